"""An address book that is a file of vCards, in version 2.1, 3.0 or 4.0."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

import vobject  # type: ignore[import-untyped]

from multipar import DomainError
from multipar.core import Place
from multipar.formats.source import encode, exact_codec

_CARD = re.compile(r"\s*(^BEGIN:VCARD *$.*?^END:VCARD *$)\s*", re.IGNORECASE | re.M | re.DOTALL)
# Pictures and keys are large and often malformed, and are of no use here.
_BINARY = re.compile(r"^(?:PHOTO|LOGO|SOUND|KEY)[;:].*\n(?:[^:\n]*\n)*", re.IGNORECASE | re.M)
_FIELDS = {"fn": "name", "email": "email", "tel": "phone", "adr": "address", "bday": "birthday"}


def cards(text: str, name: str) -> Iterator[list[tuple[str, str, str]]]:
    """Each card's values, with their fields and labels. Raises for text that is no card."""
    at = 0
    while at < len(text):
        try:
            if not (found := _CARD.match(text, at)):
                raise ValueError("it must run from BEGIN:VCARD to END:VCARD")
            card = _BINARY.sub("", found[1])
            yield list(_values(vobject.readOne(card, allowQP="QUOTED-PRINTABLE" in card.upper())))
        except (vobject.base.VObjectError, ValueError, LookupError, TypeError) as error:
            place = Place(name, text.count("\n", 0, at) + 1)
            raise DomainError(f"this is not a vCard: {error}.", place) from None
        at = found.end()


def with_card(data: bytes, fields: Mapping[str, str], file: str) -> bytes:
    """A file with one more card, in the encoding and the line endings that it has."""
    card, name = vobject.vCard(), fields.get("name") or fields["email"]
    given, _, family = fields.get("name", "").partition(" ")
    card.add("fn").value, card.add("n").value = name, vobject.vcard.Name(family, given)
    for key, field in (("email", "email"), ("tel", "phone")):
        if field in fields:
            card.add(key).value = fields[field]
    codec = exact_codec(data)
    text = data.decode(codec, "surrogateescape")
    added = "\r\n" * (text[-1:] not in ("", "\n", "\ufeff")) + str(card.serialize())
    return data + encode(
        added if "\r" in text or not text else added.replace("\r", ""), codec, file
    )


def _values(card: Any) -> Iterator[tuple[str, str, str]]:
    for line in card.lines():
        key, value = line.name.lower(), line.value
        label = " ".join([*line.params.get("TYPE", ()), *line.singletonparams])
        if key == "n":
            yield "first", str(value), ""
        elif key == "nickname":
            yield from (("nickname", nickname, "") for nickname in value.split(","))
        elif key == "adr":
            lines = (part.strip(", ") for part in str(value).split("\n"))
            yield "address", ", ".join(filter(None, lines)), label
        elif key in _FIELDS:
            yield _FIELDS[key], str(value).removeprefix("tel:"), label
