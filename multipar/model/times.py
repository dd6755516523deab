"""The fillers for times, lengths of time and schedules."""

import datetime
import zoneinfo
from collections.abc import Mapping
from typing import Any

import attrs

from multipar.core import DomainError
from multipar.model.fillers import Filler


def _one_of(*allowed: str | None) -> Any:
    def check(_: object, field: "attrs.Attribute[Any]", value: object) -> None:
        if value not in allowed:
            names = " or ".join(map(repr, filter(None, allowed)))
            raise DomainError(f"{field.name!r} must be {names}, not {value!r}.")

    return attrs.field(default=allowed[0], validator=check)


def _is_zone(_: object, __: object, name: str | None) -> None:
    if name is not None and zone_named(name) is None:
        raise DomainError(f"there is no time zone {name!r}. A name looks like 'Europe/Oslo'.")


@attrs.frozen(eq=False, kw_only=True)
class TimeFiller(Filler):
    """The base of the fillers that the language's rules of time read."""


@attrs.frozen(eq=False, kw_only=True)
class Dated(TimeFiller):
    """A filler that may hold a day. `order` says whether 5/12 is "dmy" or "mdy"."""

    order: str | None = _one_of(None, "dmy", "mdy")


@attrs.frozen(eq=False, kw_only=True)
class When(Dated):
    """A moment or a range, as `{"start": ..., "grain": ...}` in local time, and an "end".

    It counts from `context["now"]`, and looks forward unless it is told to `prefer` the past.
    `need` asks for the "time" or the "day" where that was not said. A "range" always has an end,
    and may be open, as "since May" is. `zone` is the local time zone, if `context["timezone"]`
    names none. With a `format` of JSON Schema, a parse has that text.
    """

    prefer: str = _one_of("future", "past")
    need: str | None = _one_of(None, "time", "day", "range")
    zone: str | None = attrs.field(default=None, validator=_is_zone)
    format: str | None = _one_of(None, "date", "time", "date-time")


@attrs.frozen(eq=False, kw_only=True)
class TimeOfDay(When):
    """A `When` whose day is of no account, and is not shown."""


@attrs.frozen(eq=False, kw_only=True)
class Duration(TimeFiller):
    """A length of time in seconds. A month counts as 30 days, and a year as 365.

    With the `format` "duration", a parse has a text such as `PT90S`.
    """

    format: str | None = _one_of(None, "duration")


@attrs.frozen(eq=False, kw_only=True)
class Repeat(Dated):
    """A schedule, as a recurrence rule of RFC 5545: `FREQ=WEEKLY;BYDAY=MO`."""


@attrs.frozen
class Period:
    """Local time from `start` until just before `end`. An open side is `datetime.min` or `max`."""

    start: datetime.datetime
    end: datetime.datetime

    def __contains__(self, time: datetime.date) -> bool:
        """A day is in a period if its first moment is."""
        if not isinstance(time, datetime.datetime):
            time = datetime.datetime.combine(time, datetime.time())
        return self.start <= time < self.end


def zone_named(name: object) -> datetime.tzinfo | None:
    """The time zone of this name, if there is one."""
    try:
        return zoneinfo.ZoneInfo(name) if isinstance(name, str) else None
    except (KeyError, ValueError, OSError):
        return None


def now_in(context: Mapping[str, Any]) -> datetime.datetime | None:
    """The time that a context gives, or else the clock's. None if what it gives is no time."""
    now = context.get("now")
    if now is None:
        return datetime.datetime.now(datetime.UTC)
    try:
        return now if isinstance(now, datetime.datetime) else datetime.datetime.fromisoformat(now)
    except (TypeError, ValueError):
        return None
