"""Rasa's NLU files, and the files that examples are added to."""

from concurrent.futures import ThreadPoolExecutor

import pytest

from multipar import DomainError, Limits, Pattern, Values, load
from multipar.formats.rasa_writer import add_example
from multipar.text.marks import Example, Mark, read_example

NLU = """\
version: "3.1"
nlu:
- intent: travel/book
  metadata: {team: trips}
  examples: |
    - fly from [Oslo]{"entity": "city", "role": "origin"} to [NYC](city:New York)
    # a comment
    - visit [Rome](city) and [Lima]{"entity": "city", "group": "2"}

    - flight [AB123](code): yes, "now"
- intent: greet
  examples:
  - text: |
      hello there
    metadata: {sentiment: neutral}
  - text: hi
- synonym: New York
  examples: |
    - the big apple
- lookup: city
  examples: |
    - Cairo
- regex: code
  examples: |
    - [A-Z]{2}\\d+
stories:
- story: ignored
"""


@pytest.fixture
def file(tmp_path):
    (path := tmp_path / "nlu.yml").write_text(NLU)
    return path


@pytest.mark.parametrize(
    "marked, text, marks",
    [
        ("to [Oslo](city) now", "to Oslo now", [Mark("city", 3, 7)]),
        ("[NYC](city:New York)", "NYC", [Mark("city", 0, 3, "New York")]),
        ('[two]{"entity": "n", "value": 2}', "two", [Mark("n", 0, 3, 2)]),
        ('[a]{"entity": "city", "role": "to"}', "a", [Mark("to", 0, 1, None, "city")]),
        ('[a][{"entity": "x"}, {"entity": "y"}]', "a", [Mark("x", 0, 1)]),
        ("a [b] (c)", "a [b] (c)", []),
    ],
)
def test_marks(marked, text, marks):
    assert read_example(marked) == (text, tuple(marks))


def test_an_intent_is_a_frame_and_a_role_a_case(file):
    book, greet = load(file).frames
    assert (book.name, greet.examples) == ("travel/book", ("hello there", "hi"))
    cases = [(case.name, case.repeatable) for case in book.cases]
    assert cases == [("origin", False), ("city", True), ("code", False)]
    assert book.marked[2].text == 'flight AB123: yes, "now"'


def test_synonyms_lookups_and_regexes_become_fillers(file):
    domain = load(file)
    origin, city, code = (domain.kinds(case.filler) for case in domain.frames[0].cases)

    def listed(kinds):
        entries = (e for kind in kinds if isinstance(kind, Values) for e in kind.entries)
        return {say: entry.value for entry in entries for say in entry.say}

    synonyms = dict.fromkeys(["New York", "NYC", "the big apple"], "New York")
    assert listed(city) == {**synonyms, "Cairo": None}
    assert "Cairo" in listed(origin)
    assert [kind.regex.pattern for kind in code if isinstance(kind, Pattern)] == [r"[A-Z]{2}\d+"]


def test_installed_packages_in_a_folder_are_not_read(tmp_path):
    (tmp_path / "nlu.yml").write_text("nlu:\n- intent: greet\n  examples: |\n    - hello\n")
    for folder in ("env/lib", "node_modules"):
        (tmp_path / folder).mkdir(parents=True)
        (tmp_path / folder / "other.yml").write_text("{broken")
    (tmp_path / "env" / "pyvenv.cfg").touch()
    assert [frame.name for frame in load(tmp_path).frames] == ["greet"]


def test_a_projects_folder(file, tmp_path):
    (tmp_path / "config.yml").write_text("language: de\npipeline: []\n")
    (tmp_path / "domain.yml").write_text("intents: [greet]\nresponses: {}\n")
    (tmp_path / "more.yml").write_text("nlu:\n- intent: greet\n  examples: |\n    - good day\n")
    domain = load(tmp_path)
    assert domain.language == "de"
    assert set(domain.frame("greet").examples) == {"hello there", "hi", "good day"}


@pytest.mark.parametrize(
    "body, message",
    [
        ("nlu:\n", "1:1: there is no intent with examples"),
        ("", "1:1: the file is empty"),
        ("nlu:\n- intnet: a\n", "2:3: .* unknown key 'intnet'. Did you mean 'intent'"),
        ("nlu:\n- intent: a\n  examples: |\n    - ok\n    oops\n", "5: each example starts with"),
        ("nlu:\n- intent: a\n  examples: |\n    - [a]{entity}\n", "4: the mark .* not valid JSON"),
        ("nlu:\n- intent: a\n  examples:\n  - {metadata: 1}\n", "4:5: this example has no 'text'"),
        (
            "nlu:\n- intent: a\n  examples: |\n    - [a](b)\n- regex: b\n  examples: |\n    - (\n",
            "7: the pattern .* no regular expression",
        ),
    ],
)
def test_mistakes_have_their_place(file, body, message):
    file.write_text(body)
    with pytest.raises(DomainError, match=f"nlu.yml:{message}"):
        load(file)


def test_a_mark_that_is_nested_too_deep(file):
    file.write_text(f'nlu:\n- intent: a\n  examples: |\n    - [a]{{"b": {"[" * 9000}}}\n')
    with pytest.raises(DomainError, match=r"nlu.yml:4: the mark .* not valid JSON"):
        load(file)


def test_an_example_is_no_longer_than_a_sentence(file):
    file.write_text(f"nlu:\n- intent: a\n  examples: |\n    - {'b' * 10_001}\n")
    with pytest.raises(DomainError, match=r"nlu.yml:4: .* 10,000 characters .*\(characters\)"):
        load(file)
    assert load(file, limits=Limits(characters=10_001)).frame("a").examples == ("b" * 10_001,)


@pytest.mark.parametrize(
    "text", ["    - b\n" * 1000, f"    - {'b' * 100_000}\n"], ids=["lines", "long"]
)
def test_an_alias_counts_as_the_text_that_it_stands_for(file, text):
    file.write_text(f"x: &e |\n{text}nlu:\n" + "- {intent: a, examples: *e}\n" * 101)
    with pytest.raises(DomainError, match=r"more than 100,000 values \(alias_nodes\)"):
        load(file)


def test_the_limit_on_bytes_bounds_the_values(file):
    file.write_text("nlu:\n- intent: a\n  examples: |\n" + "\n" * 2_000_000 + "    - b\n")
    with pytest.raises(DomainError, match=r"nlu.yml:3:13: .* 2,000,000 values \(file_bytes\)"):
        load(file)


def test_examples_for_a_frame_that_the_domain_lacks(file):
    with pytest.raises(DomainError, match="there is no frame 'travel/book'"):
        load("mail", examples=[file])


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_adding_keeps_the_rest_of_the_file(file, encoding, newline):
    file.write_text(NLU, encoding, newline=newline)
    add_example(file, "travel/book", Example("go to\nTromsø: #1", (Mark("city", 6, 12),)))
    add_example(file, "greet", Example("yo"))
    add_example(file, "greet", Example("yo"))
    lines = file.read_bytes().decode(encoding).split(newline)
    new = ["- intent: greet", "  examples: |", "    - yo", "    - go to [Tromsø](city): #1"]
    assert lines == [
        *NLU.split("\n")[:2],
        *new[:3],
        *NLU.split("\n")[2:5],
        new[3],
        *NLU.split("\n")[5:],
    ]


def test_adding_to_a_file_with_two_kinds_of_line_ending(file):
    file.write_bytes(b"nlu:\r\n- intent: a\n  examples: |\n    - b\r\n")
    add_example(file, "a", Example("c"))
    assert file.read_bytes() == b"nlu:\r\n- intent: a\n  examples: |\n    - c\r\n    - b\r\n"


def test_many_writers_lose_nothing(tmp_path):
    path, texts = tmp_path / "new.yml", [f"example {number}" for number in range(20)]
    with ThreadPoolExecutor(8) as pool:
        list(pool.map(lambda text: add_example(path, "a: b", Example(text)), texts))
    assert set(load(path).frame("a: b").examples) == set(texts)
    assert [each.name for each in tmp_path.iterdir()] == ["new.yml"]


@pytest.mark.parametrize("body", ["multipar: 1\n", "nlu: [{intent: a, examples: [b]}]\n", "{"])
def test_a_file_that_cannot_be_added_to_stays_as_it_was(file, body):
    file.write_text(body)
    with pytest.raises(DomainError, match=r"nlu\.yml"):
        add_example(file, "a", Example("c"))
    assert file.read_text() == body
