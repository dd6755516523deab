"""Spots the values that a filler knows by their own words: listed ones, numbers and times."""

from collections import Counter
from collections.abc import Iterator
from typing import Any, NamedTuple

from multipar.core import Branch
from multipar.fillers.money import sums_at
from multipar.fillers.times.readers import setting_of
from multipar.fillers.times.retiming import says_day
from multipar.islands.senses import CaseSense, FrameSense, Shape
from multipar.model import Amount, Domain, Filler, Found, Gap, Number, Record, Values, When
from multipar.model.times import TimeOfDay
from multipar.reading import Words, branch_for, indexes_of, repairs_of
from multipar.reading.everyday import is_everyday, is_function_word, is_in, stem_at
from multipar.text import Phrases

_MOST_STEMMED = 500
_LONGEST_DENIAL = 4
_PLAIN = 2
_SUM = 5
_PAST = When(prefer="past")


class Sighting(NamedTuple):
    """Words from `start` on that a case could take. The branch leads to their `Found`."""

    start: int
    sense: CaseSense
    branch: Branch
    strength: float = _PLAIN
    """How surely they are a value at all, whatever stands around them."""
    fills: tuple[Any, ...] = ()
    """If a strategy has read them, all that it has filled."""

    @property
    def end(self) -> int:
        """The position after them."""
        end: int = self.branch.value.end
        return end


def closed_values(words: Words, frame: FrameSense) -> Iterator[Sighting]:
    """Each value of each case that is neither a name nor a text."""
    starts = [
        at
        for clause in words.clauses
        for at in range(_first(words, clause.start, clause.body), clause.end)
    ]
    has_clock = any(
        isinstance(k, TimeOfDay) for s in frame.cases for k in words.domain.kinds(s.case.filler)
    )
    for sense in frame.cases:
        for at in starts:
            if sense.shape is Shape.FLAG:
                yield from _flag(words, frame, sense, at)
            elif sense.shape in (Shape.LISTED, Shape.NUMBER, Shape.TIME, Shape.OTHER):
                yield from (
                    Sighting(at, sense, b, _strength(words, sense, at, b.value.end))
                    for b in values_at(words, sense.case.filler or "", at)
                    if not (has_clock and _is_part_of_day(sense, b.value, at))
                )
            if sense.shape is Shape.NUMBER:
                yield from (*_signed_amount(words, sense, at), *_year(words, sense, at))


def _strength(words: Words, sense: CaseSense, at: int, end: int) -> float:
    """A sum that names its currency is no other case's value."""
    takes_sums = any(isinstance(kind, Amount) for kind in words.domain.kinds(sense.case.filler))
    is_sum = takes_sums and any(s.end == end and not s.is_plain for s in sums_at(words, at))
    return _SUM if is_sum else _PLAIN


def _is_part_of_day(sense: CaseSense, found: Found, at: int) -> bool:
    """In "Friday morning at 9", the morning goes with the time of day."""
    is_day = isinstance(sense.case.filler, When) and sense.case.filler.need == "day"
    return (
        is_day
        and type(found.value) is Record
        and found.value["grain"] == "hour"
        and found.end > at + 1
    )


def _first(words: Words, start: int, body: int) -> int:
    """An opening holds no value, though its last preposition may be the start of a time."""
    return body - (body > start and words.is_in(body - 1, "preposition"))


def values_at(words: Words, filler: Filler | str, at: int) -> list[Branch]:
    """A filler's readings that start here, and that need no more than a slip mended."""
    return words.kept(_values_at, (filler, at))


def _values_at(words: Words, wanted: tuple[Filler | str, int]) -> list[Branch]:
    (filler, at), kinds = wanted, words.domain.kinds(wanted[0])
    if words.is_glued(at) and words[at - 1].end == words[at].start:
        return []
    found = [
        branch
        for branch in words.fillers(filler, at)
        if type(branch.value) is Found and not branch.value.free and _is_light(words, branch)
        if all(_suits(words, kind, at, branch.value) for kind in kinds if isinstance(kind, When))
    ]
    lists = (kind for kind in kinds if isinstance(kind, Values) and not kind.exact)
    return found or [branch for values in lists for branch in _other_form(words, values, at)]


def _is_light(words: Words, branch: Branch) -> bool:
    repairs = [repair for repair in repairs_of(branch) if repair.kind != "out_of_range"]
    if sum(repair.increment or 0 for repair in repairs) > words.costs.abbreviation:
        return False
    changed = (
        words.pack.spell(words.text[r.start : r.end]) for r in repairs if r.text and r.increment
    )
    # Among words that nobody has listed, a real word is seldom a slip.
    return not any(all(words.vocabulary.is_word(key) for key, _ in keys) for keys in changed)


def _suits(words: Words, kind: When, at: int, found: Found) -> bool:
    """Whether a time says no more than its case can hold, so that "Friday at 5" is two values."""
    value = found.value
    if kind.need in (None, "range"):
        return True
    if (
        type(value) is Record
        and "end" in value
        and (kind.need == "time" or value["grain"] != "hour")
    ):
        return False
    if isinstance(kind, TimeOfDay):
        return not says_day(words, words.slice(at, found.end))
    is_coarse = type(value) is Gap or value["grain"] in ("day", "hour")
    return kind.need == "time" or (is_coarse and says_day(words, words.slice(at, found.end)))


def _other_form(words: Words, values: Values, at: int) -> Iterator[Branch]:
    """A listed value in another form, or by the one word that tells it from the others."""
    if is_everyday(words, at) or len(values.entries) > _MOST_STEMMED:
        return
    node, end = words.domain.compiled(_by_stems, values).root, at
    while node := node.get(stem_at(words, end) or " ", {}):
        end += 1
        if len(meant := node.get("", ())) == 1:
            value, text = meant[0]
            repair = words.repair("synonym", at, end, text, 0)
            yield branch_for(
                Found(value, end), repair, words.matched("value", at, end, value, values)
            )


def _by_stems(domain: Domain, values: Values) -> Phrases[tuple[object, str]]:
    pack, indexes = domain.pack, indexes_of(domain)
    wordings = [
        (
            [pack.clauses.stem(key) for key, _ in spelling],
            (entry.value, domain.plainest(entry.say[0])),
        )
        for entry in values.entries
        if entry.value is not None
        for phrase in entry.say
        for spelling in indexes.spellings(phrase)
    ]
    nouns = Counter(
        noun for noun, _ in {(stems[-1], meant) for stems, meant in wordings if stems[1:]}
    )
    shared = {
        noun for noun, count in nouns.items() if count > 1 and 2 * count > len(values.entries)
    }
    short = [(stems[:-1], meant) for stems, meant in wordings if stems[1:] and stems[-1] in shared]
    return Phrases(([(stem, stem) for stem in stems], meant) for stems, meant in wordings + short)


def _signed_amount(words: Words, sense: CaseSense, at: int) -> Iterator[Sighting]:
    """A number with the sign of a currency before it: "$20"."""
    key = words.key(at)
    if key[:1] in words.pack.clauses.singles("currency") and "money" in sense.sorts:
        numbers = [
            kind for kind in words.domain.kinds(sense.case.filler) if isinstance(kind, Number)
        ]
        for amount, end, *_ in (each for each in sums_at(words, at) if not each.repairs):
            number = float(amount) if amount % 1 else int(amount)
            if any(number in kind for kind in numbers):
                use = words.matched("value", at, end, number, numbers[0])
                yield Sighting(at, sense, branch_for(Found(number, end), use), _SUM)


def _year(words: Words, sense: CaseSense, at: int) -> Iterator[Sighting]:
    """A year that is said as a time: "last year", "three years ago", "'19"."""
    if "year" not in sense.sorts:
        return
    times = (b.value for b in words.fillers(_PAST, at) if not b.increment)
    years = [
        (int(t.value["start"][:4]), t.end)
        for t in times
        if any(words.pack["unit"].get([words.key(p)]) == ["years"] for p in range(at, t.end))
    ]
    key, now = words.key(at), setting_of(words, _PAST).now.year
    if (
        len(key) == 2
        and key.isdecimal()
        and words.text[: words[at].start].endswith(("'", "’", "‘"))
    ):
        years.append((now - (now - int(key)) % 100, at + 1))
    for year, end in years:
        yield Sighting(
            at, sense, branch_for(Found(year, end), words.matched("value", at, end, year)), 8
        )


def _flag(words: Words, frame: FrameSense, sense: CaseSense, at: int) -> Iterator[Sighting]:
    """A flag is said by its marker, or by a word of its name or description."""

    def is_own(position: int) -> bool:
        stem = stem_at(words, position)
        is_shared = stem in frame.nouns or any(
            stem in other.named for other in frame.cases if other is not sense
        )
        is_told = stem in sense.named or (stem in sense.described and stem not in frame.described)
        return is_told and not is_shared and not is_function_word(words, position)

    case, end = sense.case, at
    while is_own(end):
        end += 1
    if all(is_everyday(words, position) for position in range(at, end)) and end - at < len(
        sense.named
    ):
        end = at
    if case.filler is None:
        markers = words.exact(words.indexes.frame(frame.frame).markers, at)
        end = max((match.end for match in markers if match.value is case), default=at)
    else:
        said = (
            b
            for b in values_at(words, case.filler, at)
            if not (is_in(words, at, "approval") or words.is_in(at, "refusal"))
            or b.value.end > at + 1
        )
        yield from (Sighting(at, sense, branch) for branch in said)
    if end > at:
        clause = words.clause_at(at)
        before = range(max(clause.start, at - _LONGEST_DENIAL), at)
        start = next(
            (p for p in before if words.is_in(p, "negation") or is_in(words, p, "exclusion")), at
        )
        if start == at or case.filler is not None:
            use = words.matched("value", start, end, start == at)
            yield Sighting(start, sense, branch_for(Found(start == at, end), use))
