"""A short answer to the question about an open case: "Ana", "to Ana and Bo, please"."""

import attrs

from multipar.core import Branch, Split, Steps, strategy
from multipar.model import Case, Found, Gap, Reading, Record, Words
from multipar.model.records import with_value
from multipar.strategies.pieces.cases import past_asides
from multipar.strategies.pieces.values import case_values


@strategy
def answer(words: Words, asked: Reading, path: tuple[str, ...], case: Case) -> Steps[Reading]:
    """The reading `asked`, with the words as the value of the `case` at `path`."""
    markers = words.pack.compile(
        ((marker, None) for marker in case.markers), words.domain.all_rules
    )
    at = yield Split(
        Branch(0, 0), *(b.to(b.value.end) for b in words.match(markers, 0) if not b.repair)
    )
    found: Found = yield case_values(words, case, at, True)
    end = yield Split(*past_asides(words, words.domain.frame(asked.frame), found.end))
    if end < len(words):
        yield Split()
    if case.merge and type(found.value[0]) is Record:
        others = {key: old for key, old in _at(asked, path[:-1]).items() if key != case.key}
        cases = with_value(asked.cases, path[:-1], Record({**others, **found.value[0]}))
    elif case.repeatable:
        old = _at(asked, path[:-1])[case.key]
        kept = tuple(v for v in old if type(v) is not Gap) if type(old) is tuple else ()
        cases = with_value(asked.cases, path, kept + found.value)
    else:
        cases = with_value(asked.cases, path, found.value[0])
    return attrs.evolve(asked, cases=cases, free=found.free, rank=(), is_fragment=True)


def _at(reading: Reading, path: tuple[str, ...]) -> Record:
    cases = reading.cases
    for name in path:
        cases = cases[name][0] if type(cases[name]) is tuple else cases[name]
    return cases
