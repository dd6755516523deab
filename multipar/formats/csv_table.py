"""CSV, as spreadsheets save it: with commas, semicolons or tabs, and perhaps a title on top."""

import csv
import io
import itertools
import re
from collections.abc import Collection, Iterator
from typing import NamedTuple

from multipar.core import DomainError, Place

_DELIMITERS = ",;\t|"
_MOST_TITLE_LINES = 20
_FENCE = "```"
"""Ends a table that was pasted from Markdown."""


class Row(NamedTuple):
    """The cells of one record, trimmed, under the names that the header gives them."""

    cells: dict[str, str]
    place: Place


def parse_table(text: str, name: str, required: Collection[str]) -> list[Row]:
    """The records below the header, which is the first line that has any `required` column.

    Required names are in lower case and match in any case. Blank records are left out.
    """
    lines = text.split("\n")
    start, delimiter = find_header(lines, required, name)
    (header, place), *records = _records(lines, start, delimiter, name)
    for column in header:
        if column and header.count(column) > 1:
            raise DomainError(f"there are two columns named {column!r}.", place)
    return [
        Row(_named(header, cells, delimiter, place), place)
        for cells, place in records
        if any(cells) and cells not in (header, [_FENCE])
    ]


def find_header(lines: list[str], required: Collection[str], name: str) -> tuple[int, str]:
    """The index of the header's line, and the delimiter that gives it the most columns."""
    for index, line in enumerate(lines[:_MOST_TITLE_LINES]):
        splits = {mark: line.split(mark) for mark in _DELIMITERS}
        fitting = [
            mark
            for mark, cells in splits.items()
            if any(cell.strip().strip('"').strip().lower() in required for cell in cells)
        ]
        if fitting:
            return index, max(fitting, key=lambda mark: len(splits[mark]))
    wanted = " or ".join(map(repr, required))
    raise DomainError(f"there is no header line with a column {wanted}.", Place(name, 1))


def _records(
    lines: list[str], start: int, delimiter: str, name: str
) -> Iterator[tuple[list[str], Place]]:
    # Spaces after a closing quote are common, and would be an error to the strict reader.
    padding = re.compile(rf'(?<=")[ ]+(?={re.escape(delimiter)}|$)')
    text = "\n".join(padding.sub("", line) for line in lines[start:])
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True)
    place = Place(name, start + 1)
    try:
        for cells in reader:
            yield [cell.strip() for cell in cells], place
            place = Place(name, start + reader.line_num + 1)
    except csv.Error as error:
        advice = 'A cell that starts with a quote must end with one, and have "" for each inside.'
        raise DomainError(f"this is not valid CSV: {error}. {advice}", place) from None


def _named(header: list[str], cells: list[str], delimiter: str, place: Place) -> dict[str, str]:
    pairs = list(itertools.zip_longest(header, cells, fillvalue=""))
    if stray := next((cell for column, cell in pairs if cell and not column), None):
        raise DomainError(
            f"the cell {stray!r:.60} is under no column. "
            f"Put double quotes around text that has {delimiter!r} in it.",
            place,
        )
    return {column: cell for column, cell in pairs if column}
