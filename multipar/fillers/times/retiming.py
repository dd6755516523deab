"""A new time keeps what it does not say of the old: after "tomorrow at 5pm", "9 am" is tomorrow."""

import datetime
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

import attrs

from multipar.core import Branch, Split, Steps
from multipar.fillers.money import with_old_currency
from multipar.fillers.times.fields import day_of
from multipar.fillers.times.phrases import phrases_at
from multipar.fillers.times.readers import setting_of
from multipar.model import Amount, Caseframe, Domain, Gap, Record, When
from multipar.model.times import TimeOfDay
from multipar.reading import Words

_NEAR = datetime.timedelta(hours=3)
"""A bare hour that is this close to the old time is in its half of the day."""
_EARLY = {6: 6, 18: 1}
"""People say "one in the morning" and "five in the evening", some hours before these start."""
_EXACT = ("minute", "second")


def retimed(
    words: Words, frame: Caseframe, old: Mapping[str, Any], new: Mapping[str, Any]
) -> Steps[Record]:
    """The `old` cases with the `new` ones over them."""
    cases = {**old, **new}
    for case in frame.cases:
        filler = words.domain.filler(case.filler) if case.filler else None
        if isinstance(filler, Amount) and case.key in new:
            cases[case.key] = with_old_currency(words, old.get(case.key), new[case.key])
        elif isinstance(filler, When) and case.key in new and _is_time(old.get(case.key)):
            times = _times(words, filler, old[case.key], new[case.key])
            cases[case.key] = yield Split(*(Branch(0, time) for time in times))
    return Record(cases)


def says_day(words: Words, text: str) -> bool:
    """Whether the text of a time is more than a time of day."""
    alone = _alone(words, text)
    return has_day(alone, 0, len(alone))


def has_day(words: Words, start: int, end: int) -> bool:
    """The same for some words of a sentence."""
    found = (b.value for rule in ("when", "weak") for b in phrases_at(words, rule, start))
    said = [phrase.value for phrase in found if phrase.end == end]
    halves = ([f[half] for half in ("from", "until") if half in f] or [f] for f in said)
    return all(any(map(day_of, parts)) for parts in halves)


def _is_time(value: Any) -> bool:
    return value.reason == "partial" if type(value) is Gap else type(value) is Record


def _times(words: Words, filler: When, old: Any, new: Any) -> list[Any]:
    """What `new` may come to mean after `old`."""
    if filler.need == "range":
        return [new]
    if not _is_time(new):
        return [new]
    text = _text_of(words, filler, new)
    olds = _read(words, filler, old.text) if type(old) is Gap else [old]
    rivals = _read(words, filler, text)
    news = rivals if type(new) is Gap else [new]
    has_days = not isinstance(filler, TimeOfDay)
    weeks = [each for each in olds if each["grain"] == "week"]
    if weeks and day_is_only(words, text, "weekday"):
        day = moment_of(weeks[0]).date() + datetime.timedelta(moment_of(news[0]).weekday())
        return [_moved(new, news[0], day)]
    months = [each for each in olds if each["grain"] == "month"]
    if months and day_is_only(words, text, "day") and (moved := _in_month(months[0], news[0])):
        return [_moved(new, news[0], moved)]
    if type(old) is type(new) is Gap and old.hint == new.hint:
        return [new]
    if not rivals or says_day(words, text):
        days = [day for day in news if has_days and day["grain"] == "day" and "end" not in day]
        return [_on_day(t, day) for t in olds if t["grain"] in _EXACT for day in days] or [new]
    if any(each["grain"] not in ("day", "hour", *_EXACT) for each in olds):
        return [] if type(old) is Gap else [new]
    if news[0]["grain"] not in _EXACT:
        return [_in_part_of_day(each, news[0], new, has_days) for each in olds]
    now = setting_of(words, filler).now if filler.prefer == "future" else datetime.datetime.min
    kept = [_kept_day(t, day) for day in olds for t in news if _is_likely(t, rivals, day, now)]
    # "5pm" is today only because it is still to come, which "9 am" may not be.
    is_past = type(old) is type(new) and any(moment_of(time) < now for time in kept)
    return [new] if kept and (is_past or not has_days) else kept


def _in_month(month: Record, day: Record) -> datetime.date | None:
    with suppress(ValueError):  # The month may be too short.
        return moment_of(month).date().replace(day=moment_of(day).day)
    return None


def _moved(new: Any, first: Record, day: datetime.date) -> Any:
    """After "next week", "Tuesday" is on a `day` of that. `first` is what it means by itself."""
    if type(new) is not Gap:
        return _shifted(new, day - moment_of(first).date())
    return attrs.evolve(new, text=str(day)) if first["grain"] == "day" else new


def day_is_only(words: Words, text: str, field: str) -> bool:
    """Whether the text of a time gives its day by one field, which may be of any week or month."""
    alone = _alone(words, text)
    found = (branch.value for rule in ("when", "weak") for branch in phrases_at(alone, rule, 0))
    return any(day_of(each.value).keys() == {field} for each in found if each.end == len(alone))


def _kept_day(time: Record, old: Record) -> Record:
    """A time of day on the old day. Midnight is the end of that."""
    moved = _on_day(time, old)
    is_end = moment_of(time).time() == datetime.time() and moment_of(old).hour not in range(1, 12)
    return _shifted(moved, datetime.timedelta(days=is_end and old != moved))


def _text_of(words: Words, filler: When, value: Any) -> str:
    """The words that a time was read from."""
    if type(value) is Gap:
        return value.text
    views = (words, *(view for view in words.views.values() if type(view) is Words))
    found = (
        view.slice(at, branch.value.end)
        for view in views
        for (read, at), branches in view.readings.items()
        if words.domain.filler(read) is filler
        for branch in branches
        if branch.value.value == value
    )
    return max(found, key=len, default="")


def _read(words: Words, filler: When, text: str) -> list[Record]:
    """What the text of a time may mean, if no part of it is asked for."""
    alone = _alone(words, text)
    found = alone.fillers(words.domain.compiled(_needing_nothing, filler), 0)
    return [branch.value.value for branch in found if branch.value.end == len(alone)]


def _alone(words: Words, text: str) -> Words:
    return Words(text, words.domain, words.strategies, words.context)


def _needing_nothing(_: Domain, filler: When) -> When:
    return attrs.evolve(filler, need=None)


def _is_likely(time: Record, rivals: list[Record], old: Record, now: datetime.datetime) -> bool:
    """Of the two that "8" may be, one that is near the old time, or else one that is to come."""
    margin = _NEAR if old["grain"] in _EXACT else datetime.timedelta()
    first, last = moment_of(old) - margin, moment_of(old, "end") + margin
    starts = [moment_of(_kept_day(rival, old)) for rival in rivals]
    near = [start for start in starts if old["grain"] != "day" and first <= start <= last]
    return moment_of(_kept_day(time, old)) in (near or [s for s in starts if s >= now] or starts)


def _in_part_of_day(old: Record, part: Record, new: Any, has_days: bool) -> Any:
    """A part of the day leaves a time that is in it as it is, and otherwise keeps only its day."""
    part = _on_day(part, old)
    first = moment_of(part) - datetime.timedelta(hours=_EARLY.get(moment_of(part).hour, 0))
    if old["grain"] in _EXACT and first <= moment_of(old) < moment_of(part, "end"):
        return old
    if type(new) is Gap and new.hint == "time":
        return attrs.evolve(new, text=f"{moment_of(old).date()} " * has_days + new.text)
    return part


def _on_day(time: Record, day: Record) -> Record:
    return _shifted(time, moment_of(day).date() - moment_of(time).date())


def _shifted(time: Record, shift: datetime.timedelta) -> Record:
    moved = {
        end: (moment_of(time, end) + shift).isoformat() for end in ("start", "end") if end in time
    }
    return Record({**time, **moved})


def moment_of(time: Record, end: str = "start") -> datetime.datetime:
    """One end of a time. Where it has no such end, its start."""
    return datetime.datetime.fromisoformat(time.get(end, time["start"]))
