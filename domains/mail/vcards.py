"""An address book that is a file of vCards, in version 2.1, 3.0 or 4.0.

Only the properties that a contact needs are decoded, so no flaw in a photo or a note matters.
"""

import binascii
import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from multipar import DomainError
from multipar.core import Place
from multipar.formats.code_pages import assuming
from multipar.formats.mistakes import located
from multipar.formats.source import decode, encode, exact_codec

# A line with the lines that continue it.
_LINE = re.compile(
    r"""END:VCARD  # Files that were joined with `cat` may have no line break after it.
      | [^\s:][^\n:]*? QUOTED-PRINTABLE (?: [^\n=]++ | =\ *\n | = | \n[ \t] )*+
      | [^\s\ufeff\x1a] .*+ (?: \n[ \t] .*+ )*+""",
    re.IGNORECASE | re.VERBOSE,
)
_PROPERTY = re.compile(r'(?:([\w-]++)\.)?([^;:]++)((?:[^":]++|"[^"]*+")*+):(.*)', re.DOTALL)
_FOLD = re.compile(r"\n([ \t])")
_FOLD_IN_CHARACTER = re.compile(rb"(\r?\n[ \t])([\x80-\xbf]+)")
_CODE_PAGE = re.compile(rb"(?i);CHARSET=(?!UTF)([\w-]+)[^\n\x80-\xff]{0,999}+[\x80-\xff]")
# Programs let these run over several lines without indenting them.
_RUNS_ON = re.compile("PHOTO|LOGO|SOUND|KEY|NOTE|LABEL|X-")
_FIELDS = {"FN": "name", "EMAIL": "email", "TEL": "phone", "BDAY": "birthday"}
_NEEDED = {*_FIELDS, "N", "NICKNAME", "ADR", "ORG", "X-ABLABEL"}


class _Property(NamedTuple):
    group: str | None
    name: str
    parameters: str
    value: str


def cards(data: bytes, file: str) -> Iterator[list[tuple[str, str, str]]]:
    """Each card's values, with their fields and labels. Raises for text that is no card."""
    card: list[_Property] | None = None
    start, name, fold, depth = Place(file), "", "", 0
    for line, place in _lines(data, file):
        is_start = line.rstrip().upper() == "BEGIN:VCARD"
        if depth or (is_start and card is not None and name == "AGENT"):
            # The card of someone who acts for this person is no contact.
            depth, name = depth + is_start - (line.upper() == "END:VCARD"), ""
        elif is_start:
            if card is not None:
                break
            card, start, name, fold = [], place, "", ""
        elif card is None:
            raise DomainError("this is not a vCard, which starts with BEGIN:VCARD.", place)
        elif line.upper() == "END:VCARD":
            yield list(_values(card))
            card = None
        elif parts := _PROPERTY.fullmatch(line):
            if (name := parts[2].strip().upper()) == "VERSION":
                # Version 2.1 folds only at a space, which stays. Later ones add it.
                fold = r"\1" if parts[4].strip() == "2.1" else ""
            elif name == "AGENT":
                depth = int(parts[4].strip().upper() == "BEGIN:VCARD")
                name = "" if parts[4].strip() else name
            elif name in _NEEDED:
                parameters = _FOLD.sub("", parts[3]).upper()
                value = _decoded(parts[4], parameters, fold, place)
                card.append(_Property(parts[1], name, parameters, value))
        elif not _RUNS_ON.match(name):
            raise DomainError("this is not a vCard's line, which has the form NAME:value.", place)
    if card is not None:
        raise DomainError("this vCard has no END:VCARD.", start)


def with_card(data: bytes, fields: Mapping[str, str], file: str) -> bytes:
    """A file with one more card, in the encoding and the line endings that it has."""
    values = {field: _escaped(value) for field, value in fields.items()}
    given, _, family = values.get("name", "").partition(" ")
    values.setdefault("name", values["email"])
    lines = ["BEGIN:VCARD", "VERSION:3.0", f"N:{family};{given};;;"]
    lines += (f"{name}:{values[field]}" for name, field in _FIELDS.items() if field in values)
    with assuming(_code_page(data)):
        codec = exact_codec(_with_whole_characters(data))
    text = data.decode(codec, "surrogateescape")
    ending = "\r\n" if "\r" in text or not text else "\n"
    added = "" if text[-1:] in ("", "\n", "\ufeff") else ending
    return data + encode(added + ending.join([*lines, "END:VCARD", ""]), codec, file)


def _lines(data: bytes, file: str) -> Iterator[tuple[str, Place]]:
    with located(Place(file)), assuming(_code_page(data)):
        text = decode(_with_whole_characters(data), file)
    number, counted = 1, 0
    for found in _LINE.finditer(text):
        number, counted = number + text.count("\n", counted, found.start()), found.start()
        yield found[0], Place(file, number)


def _code_page(data: bytes) -> str | None:
    """The code page that a file declares for its bytes, as Outlook's do."""
    found = _CODE_PAGE.search(data)
    return found[1].decode() if found else None


def _with_whole_characters(data: bytes) -> bytes:
    """Move each fold out of the UTF-8 character that it cuts in two."""
    return _FOLD_IN_CHARACTER.sub(rb"\2\1", data)


def _decoded(value: str, parameters: str, fold: str, place: Place) -> str:
    """A value without its transfer encoding, and with `fold` in the place of each fold."""
    try:
        if "QUOTED-PRINTABLE" in parameters:
            data = binascii.a2b_qp(_FOLD.sub(fold, re.sub("= *\n", "", value)).encode())
        elif re.search("ENCODING=B|;BASE64", parameters):
            data = binascii.a2b_base64(value)
        else:
            return _FOLD.sub(fold, value)
        charset = re.search(r"CHARSET=([\w-]+)", parameters)
        with assuming(charset[1] if charset else None):
            return decode(data, place.file)
    except DomainError as error:
        raise DomainError(error.message, place) from None
    except ValueError:
        raise DomainError("this value is not in base64, as its line says.", place) from None


def _values(card: list[_Property]) -> Iterator[tuple[str, str, str]]:
    # Apple puts a label into a property of its own, in the group of the value.
    labels = {each.group: each.value for each in card if each.name == "X-ABLABEL"}
    for group, name, parameters, value in card:
        if name == "N":
            family, given, middle, prefix, suffix, *_ = *_split(value, ";"), *[""] * 5
            yield "first", f"{prefix} {given} {middle} {family} {suffix}", ""
        elif name == "NICKNAME":
            yield from (("nickname", nickname, "") for nickname in _split(value, ","))
        elif name == "ADR":
            box, extended, street, city, region, code, country, *_ = *_split(value, ";"), *[""] * 7
            whole = f"{box}\n{extended}\n{street}\n{city}\n{region} {code}\n{country}"
            yield "address", ", ".join(filter(None, map(str.strip, whole.split("\n")))), ""
        elif name == "BDAY" and "X-APPLE-OMIT-YEAR" in parameters:
            yield "birthday", f"--{value.partition('-')[2]}", ""
        elif name in _FIELDS:
            label = f"{parameters} {labels.get(group, '') if group else ''}"
            yield _FIELDS[name], _unescaped(value).removeprefix("tel:"), label
    # The card of a firm has no person's name.
    if not any(each.value.strip("; ") for each in card if each.name in ("FN", "N")):
        yield from (("name", " ".join(_split(x.value, ";")), "") for x in card if x.name == "ORG")


def _split(value: str, mark: str) -> list[str]:
    """The parts between the marks that have no backslash before them."""
    return list(map(_unescaped, re.findall(rf"((?:[^\\{mark}]++|\\.?)*+){mark}?", value)))


def _escaped(value: str) -> str:
    return r"\n".join(re.sub(r"[\\,;]", r"\\\g<0>", value).splitlines())


def _unescaped(value: str) -> str:
    return re.sub(r"\\([nN\\,;:])", lambda found: "\n" if found[1] in "nN" else found[1], value)
