"""The time zones that a phrase may name: by an offset, by a short form or by a city."""

import datetime
import zoneinfo
from collections.abc import Iterator

import attrs

from multipar.core import Branch
from multipar.fillers.times.fields import Fields
from multipar.model import Filler, Found
from multipar.model.times import zone_named
from multipar.reading import Words
from multipar.reading.words import read

_AREAS = ("Europe", "America", "Asia", "Australia", "Africa", "Pacific", "Atlantic")
_LONGEST_CITY = 3


@attrs.frozen(eq=False)
class ZoneCity(Filler):
    """A zone's own name, or its city before the rules' `<local_time>`: "Tokyo time"."""


@read.register
def _city(_: ZoneCity, words: Words, at: int) -> Iterator[Branch]:
    if "/" in words.key(at) and zone_named(words[at].text):
        yield Branch(0, Found(words[at].text, at + 1))
    endings = {spelling[0][0] for spelling in words.indexes.spellings("<local_time>")}
    for end in range(at + 1, at + 1 + _LONGEST_CITY):
        city = "_".join(words.key(p).title() for p in range(at, end))
        if words.key(end) in endings and city.replace("_", "").isalpha():
            names = [name for area in _AREAS if zone_named(name := f"{area}/{city}")]
            yield from (Branch(0, Found(name, end + 1)) for name in names[:1])


def zone_of(said: str | Fields) -> datetime.tzinfo:
    """The zone of the field `zone`."""
    if isinstance(said, str):
        return zoneinfo.ZoneInfo(said)
    hours, minutes = divmod(said.get("hhmm", 0), 100)
    ahead = datetime.timedelta(hours=said.get("hour", hours), minutes=said.get("minute", minutes))
    return datetime.timezone(said["sign"] * ahead)
