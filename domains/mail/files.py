"""Files outside the mailbox: those that are attached, or saved from a message."""

import itertools
import mimetypes
import os
import re
from pathlib import Path

from multipar import CommandError
from multipar.domains.mail.mime import Attachment

# Common servers take no more than this, and the whole message is built in memory.
_LARGEST_BYTES = 100_000_000
_LONGEST_NAME_BYTES = 200


def expanded(name: str) -> Path:
    """The path that the user means by a name, which may start with `~`."""
    if "\0" in name:
        raise CommandError(f"{name!r} cannot be a file's name.")
    return Path(os.path.expanduser(name))


def attachment(name: str) -> Attachment:
    """A file, to go with a message."""
    path = expanded(name)
    if not path.is_file():
        raise CommandError(f"There is no file {path.absolute()}.")
    if path.stat().st_size > _LARGEST_BYTES:
        raise CommandError(f"{path} is larger than the limit of {_LARGEST_BYTES:,} bytes.")
    kind, compression = mimetypes.guess_type(path.absolute())
    kind = kind if kind and not compression else "application/octet-stream"
    return Attachment(os.fsencode(path.name).decode(errors="replace"), kind, path.read_bytes())


def place_for(part: Attachment, directory: Path) -> Path:
    """A free path for an attachment. Its sender chose its name, so that is made harmless."""
    name = re.split(r"[/\\]", part.name)[-1]
    name = "".join(c if c.isprintable() else "_" for c in name).lstrip(".- ") or "attachment"
    stem, suffix = (text.encode(errors="replace") for text in os.path.splitext(name))
    start, end = (x.decode(errors="ignore") for x in (stem[:_LONGEST_NAME_BYTES], suffix[:20]))
    paths = (directory / f"{start}{f' ({n})' * (n > 1)}{end}" for n in itertools.count(1))
    return next(path for path in paths if not os.path.lexists(path))
