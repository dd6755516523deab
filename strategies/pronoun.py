"""Pronouns, which stand for what an earlier command was about."""

from collections.abc import Iterator

from multipar.core import Branch
from multipar.model import Caseframe, Found, Gap, Words
from multipar.text import branch_for, repairs_of


def pronouns(words: Words, frame: Caseframe, at: int) -> Iterator[Branch]:
    """A branch for a pronoun in place of the noun phrase `frame`. With no referent it is a gap."""
    for branch in words.match(words.pack["pronoun"], at):
        end = branch.value.end
        referent = next(_referents(words, frame), None)
        if referent is not None:
            yield branch.to(Found(referent, end))
        elif not branch.increment:
            repair = words.repair("open", at, end, None, words.costs.open_case)
            gap = Gap("unresolved", words.slice(at, end))
            yield branch_for(Found(gap, end), *repairs_of(branch), repair)


def _referents(words: Words, noun: Caseframe) -> Iterator[object]:
    """The values that filled such a noun phrase in earlier commands, the latest first."""
    domain = words.domain
    for reading in words.earlier:
        frame = domain.frame(reading.frame)
        for case in frame.cases if frame else ():
            if case.key in reading.cases and noun in domain.kinds(case.filler):
                value = reading.cases[case.key]
                yield value[0] if case.repeatable else value
