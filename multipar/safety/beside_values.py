"""What stands against a value and would change it: a unit, a scale, a direction or a zone.

The fillers read all that they can of this. Here a reading is stopped that has left some out.
"""

import re
from collections.abc import Collection, Iterator
from functools import cached_property

import attrs

from multipar.fillers.money import currency_at, sums_at
from multipar.fillers.number_ranges import later_end
from multipar.fillers.numbers import scales_from
from multipar.islands.senses import CaseSense, Shape, sense_of
from multipar.model import Amount, Caseframe, Duration, Number, Record, When
from multipar.model.times import TimeFiller
from multipar.reading import Words
from multipar.repairs.figures import rest_of_length
from multipar.safety.account import Account, Source
from multipar.safety.findings import Finding
from multipar.safety.unread import read_words
from multipar.text import Span, Use, key_of, overlaps

_MEASURES = ("unit", "unit_sign", "cent", "cent_sign", "money_scale")
_ZONE = re.compile(r"[A-Z]{1,4}T|MSK|WIB")
_CODE = re.compile(r"[A-Z]{3}")
_LONGEST_PLACE = 3


def findings(account: Account) -> Iterator[Finding]:
    """All that is wrong beside a reading's numbers, sums and times."""
    for use in (use for use in account.uses if use.role == "value"):
        if isinstance(use.filler, Number | Amount | TimeFiller):
            own = account.positions(use.start, use.end)
            yield from _Value(account, use, own).findings() if own else ()
    if account.repairs:
        yield from map(Finding, _lost_rests(account))


@attrs.frozen(slots=False)
class _Value:
    """One value of a reading, at the positions `own`."""

    account: Account
    use: Use
    own: range

    def findings(self) -> Iterator[Finding]:
        filler, span = self.use.filler, (self.use.start, self.use.end)
        if isinstance(filler, When) and self._has_unknown_zone():
            yield Finding(span)
        if isinstance(filler, Number | Duration) and self._is_level():
            yield from self._steps()
        if isinstance(filler, Number | Amount):
            doubts = (self._lacks_unit, self._is_share, self._lacks_scale, self._may_be_no_amount)
            yield from [self._stopped(span)] if any(doubt() for doubt in doubts) else ()
        if isinstance(filler, Amount) and self._is_stray_number():
            yield self._stopped(span)

    def _stopped(self, span: Span) -> Finding:
        """Only a loose reading is asked about by its values. "Pay half?" would hide the doubt."""
        return Finding(span, refuses=self.account.source is not Source.LOOSE)

    # Directions

    def _is_level(self) -> bool:
        """Whether its case is something to set, and no marker such as "to" says that it is set."""
        words, sense, filler = self._words, self._sense, self.use.filler
        before = self.own.start - 1
        while words.is_in(before, "article") or _is(words, before, "roughly"):
            before -= 1
        if _is(words, before, "level_marker") or _is(words, self.own.start, "level_marker"):
            return False
        if sense and sense.sorts & {"count", "people"}:
            return False
        markers = map(words.domain.plainest, sense.case.markers) if sense else ()
        is_bounded = isinstance(filler, Number) and filler.high is not None
        return is_bounded or any(key_of(m) in _class(words, "level_marker") for m in markers)

    def _steps(self) -> Iterator[Finding]:
        """ "Up 2", "by 2" and "+2" say by how much, unless the command's own words are those."""
        account, words, start = self.account, self._words, self.own.start
        directions = [*self._directions(), *[start - 1] * _is(words, start - 1, "step_marker")]
        put_in = (r for r in account.repairs if r.text and r.end <= self.use.start)
        has_marker_put_in = any(
            key_of(r.text or "") in _class(words, "level_marker") for r in put_in
        )
        for at in directions:
            if self._is_dropped(at):
                yield self._stopped(account.span(at))
            elif has_marker_put_in:
                yield Finding(account.span(at))
        if words.key(start)[:1] == "+" or words.pack.numerals.has_piece(words.key(start), "plus"):
            yield from [self._stopped(account.span(start))] if self._is_set_by_marker() else ()

    def _is_set_by_marker(self) -> bool:
        return self._sense is not None and bool(self._sense.case.markers)

    def _directions(self) -> Iterator[int]:
        account, words = self.account, self._words
        command = account.positions(*account.command_at(self.use.start)[1])
        found = [at for at in command if _is(words, at, "step")]
        phrases = (words.exact(words.pack.amounts["no_step"], at) for at in command if found)
        idle = {match.end - 1 for each in phrases for match in each}
        return (at for at in found if at not in idle and not account.values_over(*account.span(at)))

    def _is_dropped(self, at: int) -> bool:
        """Whether a direction was passed over, or was read as a word that has none."""
        account, words = self.account, self._words
        if at not in self._read:
            return not self._is_known(at) or self._is_taught_as_level()
        over = (r for r in account.repairs if r.text and r.start <= words[at].start < r.end)
        kept = {*_class(words, "step"), *_class(words, "step_marker")}
        return any(kept.isdisjoint(account.old_and_new(repair)[1]) for repair in over)

    def _is_taught_as_level(self) -> bool:
        if not self.account.likeness:
            return False
        lessons = self.account.likeness.precedent.act
        return 2 * sum(lessons.words[k] for k in _class(self._words, "level_marker")) > lessons.size

    # Units and scales

    def _lacks_unit(self) -> bool:
        """Whether a unit after it went unread, or a currency is not the command's own."""
        words, after = self._words, self.own.stop
        if words[after - 1].trail:
            after = len(words)
        codes = self._currency(after)
        if isinstance(self.use.filler, Number) and codes and (own := self._own_currencies()):
            return own.isdisjoint(codes)
        if after == len(words) or after in self._read or self._is_known(after):
            return False
        if _is(words, after, "degree"):
            return not any(map(self._knows, _class(words, "in_degrees")))
        is_scale = words.pack.numerals.has_piece(words.key(after), "scale")
        is_currency = bool(currency_at(words, after) or _CODE.fullmatch(words[after].text))
        return is_scale or is_currency or any(_is(words, after, name) for name in _MEASURES)

    def _currency(self, after: int) -> set[str]:
        """The codes that a sign before its digits or a word after them may stand for."""
        sign = _class_values(self._words, "currency_sign", self._words.key(self.own.start)[:1])
        return {*sign, *(code for match in currency_at(self._words, after) for code in match.value)}

    def _own_currencies(self) -> set[str]:
        words = self._words
        return {
            code
            for name in ("currency", "currency_sign")
            for key in _class(words, name)
            if key not in words.pack.words
            if words.vocabulary.means_something(key) or self._knows(key)
            for code in _class_values(words, name, key)
        }

    def _is_share(self) -> bool:
        """ "Half" and "a third" are parts of something that was not said."""
        words, own, filler = self._words, self.own, self.use.filler
        is_in_words = all(words.key(at).isalpha() for at in own)
        if not (is_in_words and 0 < self._number < 1) or self._has_piece("point", "inner_point"):
            return False
        if isinstance(filler, Amount):
            return self._is_plain_sum()
        if filler.multiplier != 1 or (filler.high is not None and filler.high <= 1):
            return False
        noun = own.stop + words.is_in(own.stop, "article")
        if noun in self._read and not words.is_in(noun, "preposition"):
            return False  # "Half an hour" has its unit.
        has_count = not words.pack.numerals.has_piece(words.key(own.start), "fraction")
        return not has_count or len(self._frame.cases) > 1 or self._frame.destructive

    def _lacks_scale(self) -> bool:
        """Whether it may be the first end of a range, and has not taken the scale of the last."""
        words, own = self._words, self.own
        if not (_is(words, own.stop, "range_joiner") and isinstance(self.use.filler, Number)):
            return False
        is_opened = later_end(words, own.start, own.stop) is not None
        is_paired = any(
            isinstance(other.filler, Number) and other.filler.high == self.use.filler.high
            for other in self.account.uses
            if own.stop + 1 < len(words) and other.start == words[own.stop + 1].start
        )
        is_range = is_opened or (is_paired and not words.is_in(own.stop, "and"))
        said = self._number / self.use.filler.multiplier
        return is_range and 1 not in scales_from(words, said, own.stop + 1)

    def _may_be_no_amount(self) -> bool:
        """ "#2 coffee" may be one coffee, and "2 grand pianos" two."""
        words, own, sense = self._words, self.own, self._sense
        if not (isinstance(self.use.filler, Number) and sense and "count" in sense.sorts):
            return False
        is_short = words.pack.numerals.has_piece(words.key(own.stop - 1), "short_scale")
        is_before_text = any(
            self.account.positions(*t).start == own.stop for t in self.account.texts
        )
        return words.key(own.start).startswith("#") or (is_short and is_before_text)

    def _is_stray_number(self) -> bool:
        """Whether a sum with no currency or marker may be a count, or the end of a text."""
        account, own, sense = self.account, self.own, self._sense
        if (
            sense is None
            or not self._is_plain_sum()
            or own.start - 1 in read_words(account, "marker")
        ):
            return False
        given = account.command_at(self.use.start)[0].cases
        others = sense_of(self._words.domain, self._frame).cases
        has_count = any(
            "count" in o.sorts and o.shape is Shape.NUMBER and o.case.key not in given
            for o in others
        )
        if sense.case.required:
            return has_count and own.stop in read_words(account, "value")
        is_after_text = any(account.positions(*text).stop == own.start for text in account.texts)
        return has_count or is_after_text

    # Zones

    def _has_unknown_zone(self) -> bool:
        """ "5pm WAT" and "5pm ship time" are not local."""
        words, value, after = self._words, self.use.value, self.own.stop
        if type(value) is not Record or value["grain"] not in ("minute", "second"):
            return False
        if after == len(words) or after in read_words(self.account, "head", "marker"):
            return False
        if _ZONE.fullmatch(words[after].text) and not words.text.isupper():
            return not words.vocabulary.means_something(words.key(after))
        if words[after - 1].trail or after in self._read or _is(words, after, "own_zone"):
            return False
        is_place = words.key(after) not in words.pack.words
        ends = range(after + 1, after + _LONGEST_PLACE)
        return is_place and any(_is(words, at, "after_zone") for at in ends)

    # What the questions above share

    @property
    def _words(self) -> Words:
        return self.account.words

    @cached_property
    def _read(self) -> set[int]:
        return read_words(self.account)

    @cached_property
    def _frame(self) -> Caseframe:
        command = self.account.command_at(self.use.start)[0]
        return self._words.domain.frame(command.frame) or self.account.frame

    @cached_property
    def _sense(self) -> CaseSense | None:
        """That of its case, unless a template's slot or a noun phrase has it."""
        keys = {use.case for use in self.account.values_over(self.use.start, self.use.end)}
        senses = sense_of(self._words.domain, self._frame).cases if self._frame.cases else ()
        return next((sense for sense in senses if sense.case.key in keys), None)

    @property
    def _number(self) -> float:
        value = self.use.value
        if type(value) is Record:
            return float(value["amount"])
        return value if isinstance(value, int | float) else 0

    def _is_plain_sum(self) -> bool:
        sums = sums_at(self._words, self.own.start)
        return all(each.is_plain for each in sums if each.end == self.own.stop)

    def _has_piece(self, *kinds: str) -> bool:
        has_piece = self._words.pack.numerals.has_piece
        return any(has_piece(self._words.key(at), kind) for at in self.own for kind in kinds)

    def _is_known(self, at: int) -> bool:
        """A loose reading need not read a word that its frame's own texts have."""
        return self.account.source is Source.LOOSE and self._knows(self._words.key(at))

    def _knows(self, key: str) -> bool:
        words, likeness = self._words, self.account.likeness
        if likeness and key in likeness.precedent.frame.words:
            return True
        return sense_of(words.domain, self._frame).knows(words.pack.clauses.stem(key))


def _lost_rests(account: Account) -> Iterator[Span]:
    """The 20 of "an hour 20" is minutes, and no repair may make anything else of it."""
    words = account.words
    for at in range(2, len(words)):
        if words.is_number(at) and (rest := rest_of_length(words, at)):
            start, end = words.span(at - 1, rest[2])
            is_time = any(isinstance(u.filler, TimeFiller) for u in account.values_over(start, end))
            near = [r for r in account.repairs if overlaps((start - 1, end + 1), [r.span])]
            if near and not (is_time or any(key_of(rest[1]) in (r.text or "") for r in near)):
                yield start, end


def _is(words: Words, at: int, name: str) -> bool:
    return words.key(at) in _class(words, name)


def _class(words: Words, name: str) -> Collection[str]:
    return words.pack.amounts.singles(name)


def _class_values(words: Words, name: str, key: str) -> list[str]:
    return [code for codes in words.pack.amounts[name].get([key]) for code in codes.split()]
