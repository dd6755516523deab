"""One value of a reading, with what the reading makes of the words around it."""

from collections.abc import Collection
from functools import cached_property

import attrs

from multipar.fillers.sums import sums_at
from multipar.islands.senses import CaseSense, sense_of
from multipar.model import Caseframe, Number, Record
from multipar.reading import Words
from multipar.safety.account import Account, Source
from multipar.safety.findings import Finding
from multipar.safety.unread import read_words
from multipar.text import Span, Use


@attrs.frozen(slots=False)
class Said:
    """The use of the words at the positions `own`."""

    account: Account
    use: Use
    own: range

    @property
    def words(self) -> Words:
        """The whole sentence."""
        return self.account.words

    @property
    def span(self) -> Span:
        """Its characters."""
        return self.use.start, self.use.end

    @property
    def number(self) -> float:
        """That of a number or a sum, before any multiplier. A gap has 0."""
        value, filler = self.use.value, self.use.filler
        if type(value) is Record:
            return float(value["amount"])
        is_number = isinstance(filler, Number) and isinstance(value, int | float)
        return float(value / filler.multiplier) if is_number else 0

    @property
    def is_plain_sum(self) -> bool:
        """Whether none of its words show it to be money."""
        sums = sums_at(self.words, self.own.start)
        return all(each.is_plain for each in sums if each.end == self.own.stop)

    @cached_property
    def frame(self) -> Caseframe:
        """That of its command."""
        command = self.account.command_at(self.use.start)[0]
        return self.words.domain.frame(command.frame) or self.account.frame

    @cached_property
    def sense(self) -> CaseSense | None:
        """That of its case, if the command declares that itself."""
        keys = {use.case for use in self.account.values_over(*self.span)}
        senses = sense_of(self.words.domain, self.frame).cases if self.frame.cases else ()
        return next((sense for sense in senses if sense.case.key in keys), None)

    @cached_property
    def read(self) -> set[int]:
        """The positions that the reading explains. A template's use also spans what it skips."""
        account = self.account
        skips = (repair.span for repair in account.repairs if repair.kind == "skipped")
        return read_words(account).difference(*(account.positions(*span) for span in skips))

    def members(self, name: str) -> Collection[str]:
        """The words of one of the pack's classes for amounts."""
        return self.words.pack.amounts.singles(name)

    def has(self, at: int, name: str) -> bool:
        """Whether the word at a position is in such a class."""
        return self.words.key(at) in self.members(name)

    def has_piece(self, at: int, *kinds: str) -> bool:
        """Whether the word at a position is such a piece of a number."""
        return any(self.words.pack.numerals.has_piece(self.words.key(at), kind) for kind in kinds)

    def knows(self, key: str) -> bool:
        """Whether the frame's names, descriptions or examples have a word."""
        words, likeness = self.words, self.account.likeness
        if likeness and key in likeness.precedent.frame.words:
            return True
        return sense_of(words.domain, self.frame).knows(words.pack.clauses.stem(key))

    def is_spare(self, at: int) -> bool:
        """A loose reading need not read a word that its frame's own texts have."""
        return self.account.source is Source.LOOSE and self.knows(self.words.key(at))

    def stopped(self, span: Span) -> Finding:
        """Only a loose reading is asked about by its values. "Pay half?" would hide the doubt."""
        return Finding(span, refuses=self.account.source is not Source.LOOSE)
