"""Fuzz a reader or the parser with atheris, which is installed by hand. CI does not run this.

    python tests/fuzz.py TARGET -max_total_time=180

Only the project's own errors may come out. Turn each finding into a test.
"""

import contextlib
import io
import random
import re
import sys
import tempfile
import warnings
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["multipar"]):
    from multipar import Limits, MultiparError, Parser, load
    from multipar.domains.mail.contacts import AddressBook
    from multipar.formats.code_pages import Assumption
    from multipar.formats.expectations import read_expectations
    from multipar.formats.hassil_lists import with_lists_from
    from multipar.formats.rasa_writer import add_example
    from multipar.formats.requests import read_requests
    from multipar.text.marks import read_example

ROOT = Path(__file__).parents[1]
SCRATCH = Path(tempfile.mkdtemp())
PARSERS = [Parser(load(source)) for source in ("mail", "os", ROOT / "examples/home.yaml")]
PIECES = re.compile(rb"\w+|\s+|.", re.DOTALL)
RASA = b"""nlu:
- intent: greet
  examples: |
    - hi [Al](name:al) of [NY]{"entity": "city", "value": "x", "role": "from", "group": "1"}
- intent: a/b
  examples:
  - text: bye
    metadata: {a: b}
- synonym: al
  examples: |
    - Albert
- lookup: city
  examples: |
    - Rome
- regex: zip
  examples: |
    - [0-9]{5}
"""
VCARD = b"""BEGIN:VCARD
VERSION:2.1
N;CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE:A;Zo=
=C3=AB
FN;CHARSET=Windows-1252:Zo\xeb A
NICKNAME;ENCODING=b:Wm8=
item1.TEL;TYPE="cell,voice":1
item1.X-ABLabel:Mobile
ADR:;;Road\\, 2;Town
BDAY;X-APPLE-OMIT-YEAR=1604:1604-01-02
ORG:Firm
PHOTO:AAAA
 AAAA
EMAIL:z@example.org
END:VCARD
"""


def saved(data, suffix):
    path = SCRATCH / f"input{suffix}"
    path.write_bytes(data)
    return path


def domain(suffix):
    def run(data):
        parser = Parser(load(saved(data, suffix)), limits=Limits(steps=3000))
        for text in ("turn on the lights in the den", "order a lrage pizza", "rosam amat non"):
            parser.parse(text).to_json()

    return run


def examples(data):
    """Training is slow, and sees only what has been read."""
    load(path := saved(data, ".yml"))
    add_example(path, "greet", read_example("hello [you](name)"))


def sentence(data):
    text = data.decode("utf-8", "surrogateescape")
    PARSERS[len(data) % len(PARSERS)].parse(text).to_json()
    for token in PARSERS[0].domain.pack.tokenize(text):
        assert token.text in text[token.start : token.end]


def sheets(data):
    readers = [lambda s=s: read_expectations(saved(data, s)) for s in (".yaml", ".jsonl", ".csv")]
    readers += [
        lambda: AddressBook(saved(data, ".csv")),
        lambda: list(read_requests(io.BytesIO(data), assumption=Assumption())),
        lambda: Parser(with_lists_from(PARSERS[2].domain, str(saved(data, ".yaml")))),
    ]
    for read in readers:
        with contextlib.suppress(MultiparError):
            read()


def vcards(data):
    book = AddressBook(saved(data, ".vcf"))
    book.add({"name": "Zoë; Jr", "email": "new@example.org"})
    assert book.find("new@example.org")


def samples(*patterns):
    return [path.read_bytes() for pattern in patterns for path in ROOT.glob(pattern)]


def blocks(page, language):
    return re.findall(f"```{language}\n(.*?)```".encode(), (ROOT / page).read_bytes(), re.DOTALL)


TARGETS = {
    "native": (
        domain(".yaml"),
        [*samples("tests/house.yaml", "examples/[pc]*.yaml"), *blocks("docs/domains.md", "yaml")],
    ),
    "hassil": (
        domain(".yaml"),
        [*samples("examples/home.yaml"), *blocks("docs/hassil.md", "yaml")],
    ),
    "grammar": (domain(".idlp"), [*samples("examples/*.idlp"), b"%start S\nS -> 'a' S | \\\n B\n"]),
    "weights": (domain(".pcfg"), [b"S -> 'rosam' A [0.5] | [.5]\nA -> S 'non' [1e-3] | A [1]\n"]),
    "home": (domain(".yaml"), blocks("docs/home-assistant.md", "yaml")),
    "examples": (examples, [RASA]),
    "vcards": (vcards, [VCARD]),
    "sheets": (
        sheets,
        [
            *blocks("docs/debugging.md", "(?:yaml|csv)"),
            *samples("domains/mail/sample/*.csv"),
            b'{"text": "a", "context": {"b": 1}, "frame": "c", "cases": {"d": [2]}}\nplain\n',
            b"name: [lamp, {in: 'fan[s]', out: 1, context: {domain: fan}}]\n",
        ],
    ),
    "sentence": (
        sentence,
        [e.encode() for p in PARSERS for frame in p.domain.frames for e in frame.examples],
    ),
}


def main():
    target, seeds = TARGETS[sys.argv[1]]
    corpus = SCRATCH / "corpus"
    corpus.mkdir()
    for number, seed in enumerate(seeds):
        (corpus / str(number)).write_bytes(seed)
    stock = [piece for seed in seeds for piece in PIECES.findall(seed)]
    stock += [
        b"",
        b"[]",
        b"{}",
        b"~",
        b"0",
        b"-1",
        b"0.5",
        b"9" * 30,
        b"''",
        b"(a|b)",
        b"{a}",
        b"<a>",
    ]

    def mutate(data, most, seed):
        """Swap whole words half of the time, since changed bytes seldom leave a file readable."""
        rng, pieces = random.Random(seed), PIECES.findall(data)
        if not pieces or rng.random() < 0.5:
            return atheris.Mutate(data, most)
        pieces[rng.randrange(len(pieces))] = rng.choice(stock)
        return b"".join(pieces)[:most]

    def run(data):
        with contextlib.suppress(MultiparError):
            target(data)

    warnings.simplefilter("ignore")
    options = [f"-artifact_prefix={SCRATCH}/", "-timeout=20", *sys.argv[2:], str(corpus)]
    atheris.Setup([sys.argv[0], *options], run, custom_mutator=mutate)
    atheris.Fuzz()


if __name__ == "__main__":
    main()
