"""A time keeps its zone, and a length of time its rest."""

import re
from collections.abc import Iterator

from multipar.model import Record
from multipar.model.times import TimeFiller
from multipar.repairs.figures import rest_of_length
from multipar.safety.account import Account
from multipar.safety.beside_values.said import Said
from multipar.safety.findings import Finding
from multipar.text import key_of, overlaps

_ZONE = re.compile(r"[A-Z]{1,4}T")
_LONGEST_PLACE = 2


def has_unknown_zone(said: Said) -> bool:
    """Whether words follow that no rule reads as a zone, but may be one: "WAT", "ship time"."""
    words, value, after = said.words, said.use.value, said.own.stop
    if type(value) is not Record or value["grain"] not in ("minute", "second"):
        return False
    if after == len(words) or words.vocabulary.means_something(words.key(after)):
        return False
    if _ZONE.fullmatch(words[after].text) and not words.text.isupper():
        return True
    is_place = not words[after - 1].trail and words.key(after) not in words.pack.words
    ends = range(after + 1, after + 1 + _LONGEST_PLACE)
    return is_place and any(said.has(at, "after_zone") for at in ends)


def lost_rests(account: Account) -> Iterator[Finding]:
    """The 20 of "an hour 20" is minutes, and no repair may make anything else of it."""
    words = account.words
    for at in filter(words.is_number, range(len(words))):
        if not (rest := rest_of_length(words, at)):
            continue
        start, end = words.span(at - 1, rest.end)
        is_time = any(isinstance(u.filler, TimeFiller) for u in account.values_over(start, end))
        near = [r for r in account.repairs if overlaps((start - 1, end + 1), [r.span])]
        if near and not (is_time or any(key_of(rest.unit) in (r.text or "") for r in near)):
            yield Finding((start, end))
