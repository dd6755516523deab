"""The readers of `When`, `Date`, `Duration` and `Repeat`."""

import datetime
from collections.abc import Iterator, Mapping

from multipar.core import Branch, per_search
from multipar.fillers.times import between, lists, ranges
from multipar.fillers.times.fields import Fields, Setting, Stretch, day_of, has_clock
from multipar.fillers.times.lengths import seconds_of
from multipar.fillers.times.names import length_name, names_of
from multipar.fillers.times.open_ranges import open_periods
from multipar.fillers.times.phrases import is_word_of, phrases_at
from multipar.fillers.times.schedules import lacks_hour, rules_for
from multipar.model import Caseframe, Date, Domain, Duration, Found, Gap, Record, Repeat, When
from multipar.model.times import now_in, zone_named
from multipar.reading import Words, indexes_of
from multipar.reading.words import read
from multipar.repairs import branch_for
from multipar.text import Repair, key_of

_DATE_CLASSES = ("day", "weekday", "month", "unit", "meridiem")
_LONGEST_LEAD = 5
_YEAR_DIGITS = 4
_LONGER_THAN_A_DAY = ("week", "month", "quarter", "year")


@read.register
def _when(filler: When, words: Words, at: int) -> Iterator[Branch]:
    setting = setting_of(words, filler)
    needs_range = filler.need == "range"
    phrases = [*_with_weak(words, filler, at)]
    phrases += phrases_at(words, "open_range", at) if needs_range else ()
    meant = {branch: _periods(words, at, branch.value, setting) for branch in phrases}
    for branch, periods in meant.items():
        fields, end, _ = branch.value
        if any(_is_plainer(other, branch, meant) for other in meant):
            continue
        if periods and _lacks(filler.need, fields, periods[0]):
            lacks_day = periods[0].grain in _LONGER_THAN_A_DAY
            yield _partial(words, branch, at, "day" if lacks_day else filler.need or "")
            continue
        if needs_range and any(map(_is_instant, periods)):
            yield _unfit(words, branch, at)
            continue
        for period in dict.fromkeys(periods):
            found = branch.to(Found(_value(period, needs_range), end))
            doubt = words.repair("assumed", at, end, None, 0)
            yield branch_for(found.value, found, doubt) if period.is_doubtful else found


def _periods(words: Words, at: int, phrase: Found, setting: Setting) -> list[Stretch]:
    fields, end, _ = phrase
    if "side" in fields:
        return list(open_periods(fields, setting))
    as_end = between.periods(words, at, end, fields, setting)
    return as_end or ranges.periods_of(lists.completed(words, at, end, fields), setting)


@read.register
def _date(filler: Date, words: Words, at: int) -> Iterator[Branch]:
    if not any(_may_be_date(words, near) for near in range(at, at + _LONGEST_LEAD)):
        return  # The rules are not even loaded.
    if filler.age:
        for branch in phrases_at(words, "duration", at):
            if length := length_name(branch.value.value):
                yield branch.to(Found(f"{length} ago", branch.value.end))
        return
    order = filler.order or words.pack.date_order
    for branch in _with_weak(words, filler, at):
        fields, end, _ = branch.value
        said = between.halves(words, at, end, fields) or [lists.completed(words, at, end, fields)]
        names = (name for each in said for name in names_of(each, order))
        yield from (branch.to(Found(name, end)) for name in dict.fromkeys(names))


@read.register
def _duration(_: Duration, words: Words, at: int) -> Iterator[Branch]:
    for branch in phrases_at(words, "lasting", at):
        if (seconds := seconds_of(branch.value.value)) is not None:
            yield branch.to(Found(seconds, branch.value.end))


@read.register
def _repeat(filler: Repeat, words: Words, at: int) -> Iterator[Branch]:
    phrases = phrases_at(words, "schedule", at)
    meant = {b: dict.fromkeys(rules_for(b.value.value, setting_of(words, filler))) for b in phrases}
    held = {branch.value.end for branch, rules in meant.items() if rules}
    for branch, rules in meant.items():
        fields, end, _ = branch.value
        if rules and lacks_hour(fields):
            yield _partial(words, branch, at, "time")
        elif end in held:
            yield from (branch.to(Found(rule, end)) for rule in rules)
        elif "often" not in fields:
            yield _unfit(words, branch, at)


@per_search
def setting_of(words: Words, filler: When | Repeat) -> Setting:
    """The local time, and the filler's settings."""
    own = filler if isinstance(filler, When) else When(order=filler.order)
    zone = zone_named(words.context.get("timezone") or own.zone)
    now = now_in(words.context) or datetime.datetime.now(datetime.UTC)
    if words.context.get("now") is None:
        from dateutil.tz import tzlocal

        zone = zone or tzlocal()
    now = now.astimezone(zone) if now.tzinfo and zone else now
    return Setting(
        now.replace(tzinfo=None, microsecond=0),
        1 if own.prefer == "future" else -1,
        own.order or words.pack.date_order,
        zone or now.tzinfo,
    )


def _is_plainer(one: Branch, other: Branch, meant: Mapping[Branch, list[Stretch]]) -> bool:
    """Whether a phrase is the better reading of another's words.

    "2018-09-23" is no range, and "Easter Monday" no Easter that falls on a Monday.
    """
    if one.value.end != other.value.end or one.increment > other.increment or not meant[one]:
        return False
    ours, theirs = one.value.value, other.value.value
    if any(period.is_doubtful for period in meant[one]):
        return False
    is_one_day = "from" in theirs and "from" not in ours and "to" not in ours
    return is_one_day or all(period.is_doubtful for period in meant[other])


def _may_be_date(words: Words, at: int) -> bool:
    """Whether a word is one that nearly every date has, which "last" and a plain "3" are not."""
    key = words.key(at)
    if key.isdecimal() or words.pack.numerals.is_number(key):
        return len(key) == _YEAR_DIGITS or words.is_in(at - 1, "preposition")
    telling = words.domain.compiled(_telling_words, None)
    return any(map(str.isdigit, key)) or any(
        not telling.isdisjoint(variant.keys) for variant in words.variants(at)
    )


def _telling_words(domain: Domain, _: None) -> set[str]:
    endings = (phrase for name in _DATE_CLASSES for phrase in domain.pack[name].endings())
    return {key_of(phrase).split()[-1] for phrase in endings}


def _with_weak(words: Words, filler: When | Date, at: int) -> Iterator[Branch]:
    """The phrases that start here, with those that only the words around them show to be times.

    "5" is a time after "at", and "May" or "2020" after "in". A `Date` always takes a month.
    """
    strong = phrases_at(words, "when" if isinstance(filler, When) else "moment", at)
    yield from strong
    taken = {branch.value.end for branch in strong if not branch.increment}
    for branch in phrases_at(words, "weak", at):
        fields, end, _ = branch.value
        is_clock = has_clock(fields)
        if isinstance(filler, Date):
            is_likely = "month" in fields and not is_clock
        else:
            is_likely = _is_expected(words, filler, at, end)
            is_likely &= is_clock or not is_word_of(words, "at", at - 1)
        is_likely |= is_clock and between.is_settled(words, at, end, fields)
        if is_word_of(words, "at" if is_clock else "since", at - 1) or (
            is_likely and end not in taken
        ):
            yield branch


def _is_expected(words: Words, filler: When, at: int, end: int) -> bool:
    """Whether a phrase follows a marker for its filler, or is all that follows the command."""
    before = words.key(at - 1)
    if before in words.domain.compiled(_marker_ends, filler):
        return True
    return end == len(words) and (at == 0 or before in words.indexes.frame_words)


def _marker_ends(domain: Domain, filler: When) -> set[str]:
    frames = (frame for frame in domain.all_fillers if isinstance(frame, Caseframe))
    cases = (c for frame in frames for c in frame.cases if filler in domain.kinds(c.filler))
    markers = (marker for case in cases for marker in case.markers)
    return {
        spelling[-1][0] for marker in markers for spelling in indexes_of(domain).spellings(marker)
    }


def _lacks(need: str | None, fields: Fields, period: Stretch) -> bool:
    if need == "time":
        return period.grain not in ("minute", "second")
    said = [fields, *(fields[end] for end in ("from", "until") if end in fields)]
    has_day = any(day_of(each).keys() - ranges.OWN for each in said)
    return need == "day" and (not has_day or period.grain in _LONGER_THAN_A_DAY)


def _partial(words: Words, branch: Branch, at: int, missing: str) -> Branch:
    """A gap for a time that lacks a part. The answer goes where its repair is."""
    end = branch.value.end
    offset = words.span(at, end)[1]
    gap = Gap("partial", words.slice(at, end), missing)
    return branch_for(Found(gap, end), branch, Repair("open", offset, offset, None, 0))


def _unfit(words: Words, branch: Branch, at: int) -> Branch:
    """A gap for a phrase that its filler has no value for."""
    end = branch.value.end
    repair = words.repair("out_of_range", at, end, None, words.costs.unknown_filler)
    return branch_for(Found(Gap("unfit", words.slice(at, end)), end), branch, repair)


def _is_instant(period: Stretch) -> bool:
    return not period.is_range and period.grain in ("minute", "second")


def _value(period: Stretch, needs_end: bool) -> Record:
    value: dict[str, object] = {"start": period.start.isoformat()}
    if period.is_range or needs_end:
        value["end"] = period.end.isoformat()
    folds = {"fold": period.start.fold, "end_fold": period.is_range and period.end.fold}
    return Record(value | {"grain": period.grain} | {name: 1 for name in folds if folds[name]})
