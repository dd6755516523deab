"""What the tagger is told about each word, beside its vector."""

import re
from collections.abc import Iterator, Sequence

from multipar.fillers.times.phrases import phrases_at
from multipar.model import Case, Found, FreeText, Name, OneOf
from multipar.reading import Words

_REPEATS = 3
"""A clue counts as often as it is given, and a case's own filler is the best there is."""
_CLASSES = ("preposition", "determiner", "minor", "ordinal")


def clues_of(words: Words, cases: Sequence[Case]) -> list[list[str]]:
    """For each word: itself, its neighbours, its looks, and the fillers that read it."""
    looks = [list(_looks(words, at)) for at in range(len(words))]
    for name, start, end in _read(words, cases):
        for at in range(start, end):
            looks[at].append(f"{name} {'goes on' if at > start else 'begins'}")
    padded = [["first"], *looks, ["last"]]
    return [
        [
            *dict.fromkeys(padded[at + 1]),
            *dict.fromkeys(f"after {look}" for look in padded[at]),
            *dict.fromkeys(f"before {look}" for look in padded[at + 2]),
            f"two after {words.key(at - 2)}",
            f"two before {words.key(at + 2)}",
            f"starts {words.key(at)[:3]}",
            f"ends {words.key(at)[-3:]}",
            "any",
            *[look for look in dict.fromkeys(looks[at]) if look.startswith("case ")] * _REPEATS,
        ]
        for at in range(len(words))
    ]


def _looks(words: Words, at: int) -> Iterator[str]:
    token = words[at]
    yield f"word {token.key}"
    shape = "".join("X" if c.isupper() else "x" if c.isalpha() else c for c in token.text)
    shape = re.sub(r"(.)\1+", r"\1\1", re.sub(r"\d", "0", shape))
    yield f"shape {shape if at else shape.lower()}"
    yield f"frequency {int(words.vocabulary.frequency(token.key))}"
    yield from (name for name in _CLASSES if words.is_in(at, name))
    yield from ["number"] * words.is_number(at)
    yield from ["person"] * (token.key in words.pack.persons)
    yield from ["glued"] * token.glued
    yield from ["pause"] * (bool(token.trail) and at < len(words) - 1)
    if guard := words.pack.guards.get(token.key):
        yield guard


def _read(words: Words, cases: Sequence[Case]) -> Iterator[tuple[str, int, int]]:
    """The longest times, and the stretches that a case's lists, patterns or numbers read."""
    after = 0
    for at in range(len(words)):
        found = (b for rule in ("when", "lasting") for b in phrases_at(words, rule, at))
        if at >= after and (end := max((b.value.end for b in found if not b.increment), default=0)):
            after = end
            yield "time", at, end
    for case in cases:
        for kind in words.domain.kinds(case.filler):
            for at in () if isinstance(kind, FreeText | Name | OneOf) else range(len(words)):
                for branch in words.fillers(kind, at):
                    if type(branch.value) is Found and branch.increment <= words.costs.respelling:
                        yield f"case {case.name}", at, branch.value.end
