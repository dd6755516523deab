"""The fields that the rules set, and the periods that they come to mean."""

import datetime
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple, TypeAlias

Fields: TypeAlias = Mapping[str, Any]
"""What a phrase says. `packs/times/any.yaml` explains each field."""

CLOCK = frozenset({"hour", "minute", "second", "past", "to", "half", "padded", "colon", "hhmm"})
TIME_OF_DAY = CLOCK | {"part", "zone", "midnight"}

_CENTURIES = {20: range(70), 19: range(35, 100)}
"""The years in each century that two digits may stand for."""
_MONTHS = 12


class Stretch(NamedTuple):
    """A stretch of local time. `grain` is the unit in which it was given."""

    start: datetime.datetime
    end: datetime.datetime
    grain: str
    is_range: bool = False
    is_doubtful: bool = False


class Setting(NamedTuple):
    """From where a phrase is understood. `direction` is 1 for the future and -1 for the past."""

    now: datetime.datetime
    direction: int = 1
    order: str | None = None
    zone: datetime.tzinfo | None = None

    @property
    def today(self) -> datetime.datetime:
        """The midnight before now."""
        return self.now.replace(hour=0, minute=0, second=0, microsecond=0)

    def has_passed(self, period: Stretch) -> bool:
        """Whether a period lies wholly on the side of now that is not looked to."""
        return period.end <= self.now if self.direction > 0 else period.start > self.now


def day_of(fields: Fields) -> dict[str, Any]:
    """The fields that are about the calendar."""
    return {name: value for name, value in fields.items() if name not in TIME_OF_DAY}


def time_of(fields: Fields) -> dict[str, Any]:
    """The fields that are about the time of day."""
    return {name: value for name, value in fields.items() if name in TIME_OF_DAY}


def has_clock(fields: Fields) -> bool:
    """Whether an hour was said."""
    return "hour" in fields or "hhmm" in fields


def numbered(fields: Fields, name: str) -> list[Any]:
    """The values of the fields such as `on1` and `on2`, in their order."""
    return [fields[key] for key in sorted(fields) if key.rstrip("123456789") == name]


def plain_dates(fields: Fields, order: str | None) -> Iterator[dict[str, Any]]:
    """The fields with a whole year, and with each day and month that "5/12" may be."""
    plain = dict(fields)
    if "yy" in plain:
        year = plain.pop("yy")
        possible_centuries = [century for century, years in _CENTURIES.items() if year in years]
        for century in [plain.pop("century")] if "century" in plain else possible_centuries:
            yield from plain_dates(plain | {"year": century * 100 + year}, order)
        return
    if "left" not in plain:
        yield plain
        return
    left, right = plain.pop("left"), plain.pop("right")
    orders = {"dmy": (left, right), "mdy": (right, left)}
    possible = {name: pair for name, pair in orders.items() if pair[1] <= _MONTHS}
    for day, month in [possible[order]] if order in possible else dict.fromkeys(possible.values()):
        if (plain.get("day", day), plain.get("month", month)) == (day, month):
            yield plain | {"day": day, "month": month}
