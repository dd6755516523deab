"""The address book: vCards, or a CSV file with plain column names or those of common exports."""

import csv
import functools
import io
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from pathlib import Path

import attrs

from multipar import CommandError, DomainError
from multipar.core import Limits, Place
from multipar.domains.mail import vcards
from multipar.formats.code_pages import assuming
from multipar.formats.csv_table import find_header, parse_table
from multipar.formats.source import decode, encode, exact_codec, read_bytes, replace
from multipar.text import fold

# The field that a column holds, by the column's name in lower case.
_COLUMNS = {
    "name": r"(full|display|contact)? ?name",
    "first": r"(first|given) name",
    "last": r"(last|family) name|surname",
    "nickname": r"nickname",
    "email": r"(primary |secondary |work |home )?e?-?mail( \d)?( address| - value)?",
    "phone": r"(\w+ )?(tele)?phone( \d)?( number| - value)?|(mobile|cell|(\w+ )?fax)( number)?",
    "address": r"(postal |home )?address( \d - formatted)?",
    "birthday": r"birthday",
}
# The kind of a phone, by the words of its column or label. The first that fits counts.
_LINES = {
    "fax": "fax",
    "mobile": "mobile|cell|iphone",
    "work": "work|business|company",
    "home": "home",
}
_NO_DATE = re.compile(r"0+[/.-]0+[/.-]0+")
_HEADINGS = ("name", "email", "e-mail", "first name", "full name", "display name")
_MOST_CHARACTERS = 5_000_000
"""Of all names together, since the parser indexes them."""
_NEW_FILE = b"name,email,phone\n"
_ADDRESS = re.compile(r"(?<![^\s<>,;:])[^\s<>,;:]+@[^\s<>,;:]+")


@attrs.frozen
class Contact:
    """A person. `details` holds the values of email, phone, address and birthday."""

    name: str
    details: Mapping[str, tuple[str, ...]]
    nicknames: tuple[str, ...] = ()
    lines: Mapping[str, tuple[str, ...]] = attrs.field(factory=dict)
    """The phones of each kind: mobile, work, home, fax, and "" for those of no stated kind."""

    @property
    def emails(self) -> tuple[str, ...]:
        """The person's mail addresses."""
        return self.details.get("email", ())

    def short_names(self) -> set[str]:
        """What else the person may be called."""
        return {*self.nicknames, *self.name.replace(",", " ").split()}


class AddressBook:
    """The contacts in a file, which need not exist yet."""

    def __init__(self, path: Path, limits: Limits = Limits()) -> None:
        self.path = path
        self._limits = limits
        self.contacts = _contacts(self._data() or b"", path)

    def reload(self) -> None:
        """Read the file again."""
        try:
            self.contacts = _contacts(self._data() or b"", self.path)
        except DomainError as error:
            raise CommandError(str(error)) from None

    def find(self, name: str) -> list[Contact]:
        """Those with this address or whole name, or failing that, with this as a part of it."""
        key = fold(name)
        exact = [c for c in self.contacts if key in map(fold, (c.name, *c.emails))]
        return exact or [c for c in self.contacts if key in map(fold, c.short_names())]

    def add(
        self, fields: Mapping[str, str], write: Callable[[Path, bytes], None] = replace
    ) -> None:
        """Add a row or a card. All that is in the file stays, byte for byte."""
        self.reload()
        path = self.path.resolve()
        path.parent.mkdir(0o700, parents=True, exist_ok=True)
        try:
            before = self._data()
            if _is_vcard(before or b"", path):
                data = vcards.with_card(before or b"", fields, str(path))
            else:
                data = _with_row(before or _NEW_FILE, fields, str(path))
            with assuming(exact_codec(before or b"")):
                after = _contacts(data, path)
        except DomainError as error:
            raise CommandError(str(error)) from None
        if not {e for c in self.contacts for e in c.emails} <= {e for c in after for e in c.emails}:
            raise CommandError(f"A contact cannot be added to {path} without harming others.")
        write(path, data)
        self.contacts = after

    def _data(self) -> bytes | None:
        return read_bytes(self.path, self._limits) if self.path.exists() else None


def _is_vcard(data: bytes, path: Path) -> bool:
    """What a file holds decides. Only for one that holds nothing does its name."""
    if text := data.decode(exact_codec(data), "replace").lstrip("\ufeff").strip():
        return bool(re.search("(?:^|[\r\n])BEGIN:VCARD", text, re.IGNORECASE))
    return path.suffix.lower() in (".vcf", ".vcard")


@functools.cache
def _field(column: str) -> str | None:
    name = " ".join(column.replace("_", " ").lower().split())
    return next((field for field, names in _COLUMNS.items() if re.fullmatch(names, name)), None)


def _contacts(data: bytes, path: Path) -> list[Contact]:
    """Rows or cards with one name are one person, whose addresses are all kept."""
    people: dict[str, dict[str, list[str]]] = {}
    records = _records(data, path) if data else []
    for record in records:
        values: dict[str, list[str]] = {field: [] for field in (*_COLUMNS, *_LINES, "")}
        for field, value in _values(record):
            values[field].append(value)
        name = " ".join(
            values["name"][:1] or values["first"] + values["last"] or values["email"][:1]
        )
        if name:
            person = people.setdefault(name, {})
            for field, found in values.items():
                person.setdefault(field, []).extend(found)
    if records and not people:
        raise DomainError("no name or address can be found in this file.", Place(str(path)))
    if sum(len(n) for name, p in people.items() for n in (name, *p["nickname"])) > _MOST_CHARACTERS:
        limit = f"the limit of {_MOST_CHARACTERS:,} characters"
        raise DomainError(f"the names in this file together exceed {limit}.", Place(str(path)))
    return [
        Contact(name, _details(p), tuple(p["nickname"]), {x: tuple(p[x]) for x in (*_LINES, "")})
        for name, p in people.items()
    ]


def _records(data: bytes, path: Path) -> list[list[tuple[str, str, str]]]:
    """The values of each row or card, with their fields and labels."""
    if _is_vcard(data, path):
        return list(vcards.cards(data, str(path)))
    rows = parse_table(decode(data, str(path)), str(path), _HEADINGS)
    return [list(_cells(row.cells)) for row in rows]


def _cells(cells: Mapping[str, str]) -> Iterator[tuple[str, str, str]]:
    for column, cell in cells.items():
        if cell and (field := _field(column)):
            stem = column.removesuffix("Value")
            yield field, cell, cells.get(f"{stem}Label") or cells.get(f"{stem}Type") or column


def _values(record: Iterable[tuple[str, str, str]]) -> Iterator[tuple[str, str]]:
    for field, text, label in record:
        value = " ".join(text.split())
        if field == "email" or (field == "address" and "@" in value):
            yield from (("email", address) for address in _ADDRESS.findall(value))
        elif value and not (field == "birthday" and _NO_DATE.fullmatch(value)):
            yield field, value
            if field == "phone":
                kinds = (kind for kind, words in _LINES.items() if re.search(words, label.lower()))
                yield next(kinds, ""), value


def _details(person: Mapping[str, Iterable[str]]) -> dict[str, tuple[str, ...]]:
    fields = ("email", "phone", "address", "birthday")
    return {field: tuple(dict.fromkeys(person[field])) for field in fields if person[field]}


def _with_row(data: bytes, fields: Mapping[str, str], name: str) -> bytes:
    """A file with one more row, and with a new column for each field that has none."""
    plain = decode(data, name).split("\n")
    index, delimiter = find_header(plain, _HEADINGS, name)
    header = next(csv.reader([plain[index]], delimiter=delimiter, skipinitialspace=True))
    columns = ["name" if field == "first" else field for field in map(_field, header)]
    missing = [field for field in fields if field not in columns]
    cells = [""] * len(header) + [fields[field] for field in missing]
    for field in fields.keys() - missing:
        cells[columns.index(field)] = fields[field]

    codec = exact_codec(data)
    lines = io.StringIO(data.decode(codec, "surrogateescape"), newline="").readlines()
    heading = lines[index].rstrip("\r\n")
    ending = lines[index].removeprefix(heading) or "\n"
    lines[index] = delimiter.join([heading, *missing]) + ending
    text = io.StringIO(newline="")
    text.writelines(lines)
    text.write("" if lines[-1].endswith(("\r", "\n")) else ending)
    csv.writer(text, delimiter=delimiter, lineterminator=ending).writerow(cells)
    return encode(text.getvalue(), codec, name)
