"""The address book: a CSV file, with plain column names or those of common exports."""

import csv
import io
import os
import re
import shutil
import tempfile
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

import attrs

from multipar import CommandError, DomainError
from multipar.formats.source import decode, exact_codec
from multipar.formats.table import find_header, read_table
from multipar.text import fold

# The field that a column holds, by the column's name in lower case.
_COLUMNS = {
    "name": r"(full|display|contact)? ?name",
    "first": r"(first|given) name",
    "last": r"(last|family) name|surname",
    "nickname": r"nickname",
    "email": r"(primary |secondary |work |home )?e?-?mail( \d)?( address| - value)?",
    "phone": r"(\w+ )?(tele)?phone( \d)?( number| - value)?|mobile( number)?",
    "address": r"(postal |home )?address( \d - formatted)?",
    "birthday": r"birthday",
}
_HEADINGS = ("name", "email", "e-mail", "first name", "full name", "display name")
_NEW_FILE = b"name,email,phone\n"
_ADDRESS = re.compile(r"[^\s<>,;:]+@[^\s<>,;:]+")


@attrs.frozen
class Contact:
    """A person. `details` holds the values of email, phone, address and birthday."""

    name: str
    details: Mapping[str, tuple[str, ...]]
    nicknames: tuple[str, ...] = ()

    @property
    def emails(self) -> tuple[str, ...]:
        """The person's mail addresses."""
        return self.details.get("email", ())

    def short_names(self) -> set[str]:
        """What else the person may be called."""
        return {*self.nicknames, *self.name.replace(",", " ").split()}


class AddressBook:
    """The contacts in a file, which need not exist yet."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self.contacts = _read(path)

    def find(self, name: str) -> list[Contact]:
        """Those with this address or whole name, or failing that, with this as a part of it."""
        key = fold(name)
        exact = [c for c in self.contacts if key in map(fold, (c.name, *c.emails))]
        return exact or [c for c in self.contacts if key in map(fold, c.short_names())]

    def add(self, fields: Mapping[str, str]) -> None:
        """Add a row. All that is in the file stays, down to its encoding and line endings."""
        path = self._path.resolve()
        path.parent.mkdir(0o700, parents=True, exist_ok=True)
        try:
            before = _read(path)
            data = _with_row(path.read_bytes() if _has_text(path) else _NEW_FILE, fields, str(path))
            with tempfile.TemporaryDirectory(prefix=".contacts-", dir=path.parent) as scratch:
                after = _read(_written(Path(scratch, path.name), data))
                if not {e for c in before for e in c.emails} <= {
                    e for c in after for e in c.emails
                }:
                    raise CommandError(f"A row cannot be added to {path} without harming others.")
                if path.exists():
                    shutil.copymode(path, Path(scratch, path.name))
                os.replace(Path(scratch, path.name), path)
        except DomainError as error:
            raise CommandError(str(error)) from None
        self.contacts = after


def _has_text(path: Path) -> bool:
    return path.exists() and path.stat().st_size > 0


def _written(path: Path, data: bytes) -> Path:
    path.touch(0o600)
    with path.open("wb") as file:
        file.write(data)
        file.flush()
        os.fsync(file.fileno())
    return path


def _field(column: str) -> str | None:
    name = " ".join(column.replace("_", " ").lower().split())
    return next((field for field, names in _COLUMNS.items() if re.fullmatch(names, name)), None)


def _read(path: Path) -> list[Contact]:
    """Rows with one name are one person, whose addresses are all kept."""
    people: dict[str, dict[str, list[str]]] = {}
    for row in read_table(path, _HEADINGS) if _has_text(path) else ():
        values: dict[str, list[str]] = {field: [] for field in _COLUMNS}
        for field, value in _values(row.cells):
            values[field].append(value)
        name = " ".join(
            values["name"][:1] or values["first"] + values["last"] or values["email"][:1]
        )
        if name:
            person = people.setdefault(name, {})
            for field, found in values.items():
                person.setdefault(field, []).extend(found)
    return [
        Contact(name, _details(person), tuple(person["nickname"]))
        for name, person in people.items()
    ]


def _values(cells: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    for column, cell in cells.items():
        field = _field(column)
        if field == "email" or (field == "address" and "@" in cell):
            yield from (("email", address) for address in _ADDRESS.findall(cell))
        elif field and cell:
            yield field, " ".join(cell.split())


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
    return text.getvalue().encode(codec, "surrogateescape")
