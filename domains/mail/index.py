"""An SQLite index of headers and words. It holds nothing that the mailbox does not.

Each use compares it with the folder, so what other programs do is noticed.
"""

import contextlib
import datetime
import functools
import hashlib
import json
import os
import re
import sqlite3
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any, TypeAlias, TypeVar

import click

from multipar import CommandError
from multipar.core.folders import cache_folder
from multipar.domains.mail.folders import Folder
from multipar.domains.mail.mbox import Entry
from multipar.domains.mail.mime import Address, Headers, read_content, read_headers
from multipar.text import fold

T = TypeVar("T")

VERSION = 1
EVERYWHERE = "subject senders body files"
SPACED = "[0-9a-z\u00c0-\u06ff]"
"""A letter or digit of a script that puts spaces between its words."""

# Any other character is a token by itself, so a phrase finds "C++" and 会议 exactly.
_TOKEN = re.compile(f"{SPACED}+|[^\\s\0-\x1f\"'\ud800-\udfff]")
_COLUMNS = """stamp, origin, has_attachments,
    senders, reply_to, readers, cc, bcc, subject, date, identifier, thread"""
_SCHEMA = f"""
    BEGIN IMMEDIATE;
    CREATE TABLE IF NOT EXISTS messages (
        id INTEGER PRIMARY KEY, {_COLUMNS}, key, folder, UNIQUE (folder, key));
    CREATE TABLE IF NOT EXISTS layouts (folder PRIMARY KEY, stamp, entries);
    CREATE VIRTUAL TABLE IF NOT EXISTS words USING fts5 (
        subject, senders, body, files, mark,
        tokenize = "ascii tokenchars '!#$%&()*+,-./:;<=>?@[\\]^_`{{|}}~'");
    PRAGMA user_version = {VERSION};
    COMMIT;
"""
_ADD_ROW = f"INSERT OR IGNORE INTO messages VALUES (NULL{', ?' * 14})"
_ADD_WORDS = "INSERT INTO words (rowid, subject, senders, body, files, mark) VALUES (?,?,?,?,?,'x')"
# Some damage makes the words answer with nothing, and no error. Every message has the mark.
_MISSING = "SELECT (SELECT count(*) FROM messages) - (SELECT count(*) FROM words('mark: x'))"
# A file's name need not be UTF-8, so keys and folders are stored as bytes.
_ERRORS = "surrogateescape"
_BATCH = 250
_WAIT_SECONDS = 30


Indexed: TypeAlias = tuple[Headers, bool, str | None]
"""A message's headers, whether it has attachments, and the folder that it was moved from."""


def usual_place(mailbox: Path) -> Path:
    """The file for the index of a mailbox."""
    name = hashlib.sha256(os.fsencode(mailbox.resolve())).hexdigest()[:16]
    return cache_folder() / "mail" / f"{name}.sqlite"


class Index:
    """The index in the file at `path`. Where there can be no such file, it is kept in memory."""

    def __init__(self, path: Path | None = None) -> None:
        self._path = path
        self._connection: sqlite3.Connection | None = None
        self._compared: set[Path] = set()

    def close(self) -> None:
        """Let go of the file."""
        if self._connection:
            self._connection.close()
        self._compared.clear()
        self._connection = None

    def messages(self, path: Path, folder: Folder) -> dict[str, Indexed]:
        """The messages of the folder that is open at `path`, by their keys."""

        def read(db: sqlite3.Connection) -> dict[str, Indexed]:
            rows = _rows(db, path)
            if {key: row[0] for key, row in rows.items()} != folder.stamps():
                _update(db, path, folder)
                rows = _rows(db, path)
            self._compared.add(path)
            return {key: _indexed(row) for key, row in rows.items()}

        return self._run(read)

    def search(
        self,
        path: Path,
        opened: Callable[[Path], contextlib.AbstractContextManager[Folder]],
        words: Iterable[Sequence[str]],
        columns: str,
    ) -> set[str]:
        """Among the last `messages`, the keys of those with some form of each word in `columns`."""
        either = (" OR ".join(f'"{_tokens(form)}"' for form in forms) for forms in words)
        query = " AND ".join(f"{{{columns}}}: ({forms})" for forms in either)

        def find(db: sqlite3.Connection) -> set[str]:
            if path not in self._compared:  # The index has just been made anew.
                with opened(path) as folder:
                    _update(db, path, folder)
            if db.execute(_MISSING).fetchone() != (0,):
                raise sqlite3.DatabaseError("it has lost words")
            rows = db.execute(
                "SELECT key FROM messages WHERE folder = ? AND id IN (SELECT rowid FROM words(?))",
                [_name(path), query],
            )
            return {key.decode(errors=_ERRORS) for (key,) in rows}

        return self._run(find)

    def moved(self, origin: str, old: Path, new: Path, keys: list[tuple[str, str, int]]) -> None:
        """Note moves, so that no message is read again. Each has old key, new key and stamp."""
        source, target, name = _name(old), _name(new), _bytes(origin)
        self._write(
            "UPDATE OR IGNORE messages SET folder = ?, key = ?, stamp = ?, origin = ? "
            "WHERE folder = ? AND key = ?",
            [(target, _bytes(b), stamp, name, source, _bytes(a)) for a, b, stamp in keys],
        )

    def layout(self, path: Path, stamp: str) -> list[Entry] | None:
        """Where the messages of an mbox lie, if that was noted when it had this stamp."""
        query = "SELECT entries FROM layouts WHERE folder = ? AND stamp = ?"
        return self._run(
            lambda db: next(
                (json.loads(x) for (x,) in db.execute(query, [_name(path), stamp])), None
            )
        )

    def keep_layout(self, path: Path, stamp: str, entries: list[Entry]) -> None:
        """Note where the messages of an mbox lie."""
        row = (_name(path), stamp, json.dumps(entries))
        self._write("REPLACE INTO layouts VALUES (?, ?, ?)", [row])

    def _write(self, statement: str, rows: list[Any]) -> None:
        """Write what only saves time. A failure is ignored, so that it stops no command."""
        with contextlib.suppress(CommandError):
            self._run(lambda db: db.executemany(statement, rows))

    def _run(self, action: Callable[[sqlite3.Connection], T]) -> T:
        """If the index turns out to be damaged, try with a new file, and then with none."""
        for attempt in range(3):
            try:
                self._connection = self._connection or _connect(self._path)
                with self._connection:
                    return action(self._connection)
            except (sqlite3.Error, ValueError, TypeError) as error:
                problem = f"The index {self._path or 'in memory'} cannot be used: {error}."
                if getattr(error, "sqlite_errorcode", None) == sqlite3.SQLITE_BUSY:
                    break
                self.close()
                for suffix in ("", "-journal") if self._path else ():
                    with contextlib.suppress(OSError):
                        os.remove(f"{self._path}{suffix}")
                self._path = None if attempt else self._path
        raise CommandError(problem)


def _connect(path: Path | None) -> sqlite3.Connection:
    try:
        if path:
            path.parent.mkdir(0o700, parents=True, exist_ok=True)
            path.touch(0o600)
            path.chmod(0o600)
    except OSError:
        path = None
    db = sqlite3.connect(path or ":memory:", _WAIT_SECONDS)
    try:
        (version,) = db.execute("PRAGMA user_version").fetchone()
        if not version:
            db.executescript(_SCHEMA)
        elif version != VERSION:
            raise sqlite3.DatabaseError(f"it has format version {version}")
    except sqlite3.Error:
        db.close()
        raise
    return db


def _rows(db: sqlite3.Connection, path: Path) -> dict[str, Any]:
    rows = db.execute(f"SELECT {_COLUMNS}, key FROM messages WHERE folder = ?", [_name(path)])
    return {row[-1].decode(errors=_ERRORS): row for row in rows}


def _update(db: sqlite3.Connection, path: Path, folder: Folder) -> None:
    """Drop what has gone and read what is new, in batches, so that Ctrl-C loses little."""
    name = _name(path)
    known = set(db.execute("SELECT key, stamp FROM messages WHERE folder = ?", [name]))
    present = {(_bytes(key), stamp) for key, stamp in folder.stamps().items()}
    for key, _ in known - present:
        mine = "FROM messages WHERE folder = ? AND key = ?"
        db.execute(f"DELETE FROM words WHERE rowid = (SELECT id {mine})", [name, key])
        db.execute(f"DELETE {mine}", [name, key])
    for batch in _batches([key.decode(errors=_ERRORS) for key, _ in sorted(present - known)], path):
        for row, words in [read for key in batch if (read := _read(folder, key))]:
            if (added := db.execute(_ADD_ROW, [*row, name])).rowcount:
                db.execute(_ADD_WORDS, [added.lastrowid, *words])
        db.commit()


def _batches(keys: list[str], path: Path) -> Iterator[list[str]]:
    label = f"Indexing {len(keys):,} messages in {click.format_filename(path.name)!r}"
    batches = [keys[at : at + _BATCH] for at in range(0, len(keys), _BATCH)]
    with click.progressbar(batches, label=label, file=sys.stderr, hidden=len(batches) < 2) as bar:
        yield from bar


def _read(folder: Folder, key: str) -> tuple[list[Any], list[str]] | None:
    """A message's row and words, or None if another program has just taken it away."""
    try:
        data = folder.get(key).data
    except FileNotFoundError:
        return None
    headers, (text, attachments) = read_headers(data), read_content(data)
    people = (headers.senders, headers.reply_to, headers.to, headers.cc, headers.bcc)
    date = headers.date.timestamp() if headers.date else None
    row: list[Any] = [folder.stamps()[key], None, bool(attachments), *map(json.dumps, people)]
    row += [headers.subject, date, headers.identifier, headers.references, _bytes(key)]
    senders, files = map(str, headers.senders), (part.name for part in attachments)
    return row, [*map(_tokens, (headers.subject, " ".join(senders), text, " ".join(files)))]


def _indexed(row: Any) -> Indexed:
    """The date is stored as an instant, since the local time zone may change."""
    _, origin, has_files, senders, reply_to, to, cc, bcc, subject, instant, own, thread, _ = row
    date = None if instant is None else datetime.datetime.fromtimestamp(instant)
    people = _people(senders), _people(reply_to), _people(to), _people(cc), _people(bcc)
    headers = Headers._make((*people, subject, date, own, thread))
    return headers, bool(has_files), origin and origin.decode(errors=_ERRORS)


@functools.lru_cache(50_000)
def _people(stored: str) -> tuple[Address, ...]:
    return tuple(map(Address._make, json.loads(stored)))


def _name(path: Path) -> bytes:
    return os.fsencode(path.resolve())


def _bytes(text: str) -> bytes:
    return text.encode(errors=_ERRORS)


def _tokens(text: str) -> str:
    return " ".join(_TOKEN.findall(fold(text)))
