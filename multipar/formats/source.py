"""The one place where files are decoded, and where one is replaced."""

import codecs
import io
import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

from multipar.core import DomainError, Limits, Place

# UTF-32 comes first, because its little-endian mark begins like that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_UNDECODED = re.compile("[\udc80-\udcff]")


def read_text(path: str | os.PathLike[str], limits: Limits = Limits()) -> str:
    """The text of a file, with `\\n` for every line ending."""
    name = os.fspath(path)
    try:
        with open(path, "rb") as file:
            data = file.read(limits.file_bytes + 1)
    except OSError as error:
        raise DomainError(f"cannot read this file: {error.strerror}.", Place(name)) from None
    if len(data) > limits.file_bytes:
        raise DomainError(
            f"the file is larger than the limit of {limits.file_bytes:,} bytes (file_bytes).",
            Place(name),
        )
    return decode(data, name)


def decode(data: bytes, name: str) -> str:
    """Decode UTF-8, UTF-16 or UTF-32.

    A legacy code page cannot be told from its bytes, so it is refused, except on comment lines,
    where a wrong guess changes nothing.
    """
    encoding = _encoding(data[:4])
    try:
        text = data.decode(encoding, "surrogateescape" if encoding == "utf-8-sig" else "strict")
    except UnicodeDecodeError as error:
        message = f"the file starts as {encoding.upper()}, but is damaged at byte {error.start}."
        raise DomainError(message, Place(name)) from None
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    if _UNDECODED.search(text):
        for number, line in enumerate(text.split("\n"), 1):
            if (stray := _UNDECODED.search(line)) and not line.lstrip().startswith("#"):
                raise DomainError(undecodable(line) or "", Place(name, number, stray.start() + 1))
        text = _UNDECODED.sub("\ufffd", text)
    return text


def undecodable(line: str) -> str | None:
    """Why a line from `read_lines` cannot be trusted, if it holds bytes that were not UTF-8."""
    if stray := _UNDECODED.search(line):
        return (
            f"the byte 0x{ord(stray[0]) - 0xDC00:02X} is not UTF-8. The text seems to be in a "
            "legacy code page, such as Windows-1252: save it as UTF-8."
        )
    return None


def read_lines(stream: BinaryIO, longest: int) -> Iterator[str]:
    """The lines of a stream as they arrive, in constant memory. Each is cut after `longest`."""
    buffered = stream if isinstance(stream, io.BufferedReader) else io.BufferedReader(stream)  # type: ignore[type-var]
    head = buffered.peek(4)
    encoding = _encoding(head[:4])
    errors = "surrogateescape" if encoding == "utf-8-sig" else "replace"
    # Among line feeds, a stray carriage return must not make two lines of one.
    has_returns_only = b"\r" in head and b"\n" not in head
    text = io.TextIOWrapper(buffered, encoding, errors, None if has_returns_only else "\n")
    while line := text.readline(longest + 1):
        rest = line
        while rest and not rest.endswith("\n"):
            rest = text.readline(longest + 1)
        # Files that were joined with `cat` have a byte-order mark in the middle.
        yield line.removesuffix("\n").removesuffix("\r").removeprefix("\ufeff")


def exact_codec(data: bytes) -> str:
    """A codec that, with `surrogateescape`, turns a file into text and back into the same bytes."""
    encoding = _encoding(data[:4])
    if encoding in ("utf-16", "utf-32"):
        return f"{encoding}-{'le' if data.startswith(codecs.BOM_UTF16_LE) else 'be'}"
    return encoding.removesuffix("-sig")


def replace(path: Path, data: bytes) -> None:
    """Give a file new contents, whole or not at all."""
    import shutil
    import tempfile

    with tempfile.TemporaryDirectory(prefix=".multipar-", dir=path.parent) as scratch:
        copy = Path(scratch, path.name)
        copy.touch(0o600)
        with copy.open("wb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if path.exists():
            shutil.copymode(path, copy)
        copy.replace(path)


def _encoding(head: bytes) -> str:
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    # UTF-16 with no mark: ASCII characters then have a zero byte beside them.
    zeros = tuple(byte == 0 for byte in head)
    if zeros == (False, True, False, True):
        return "utf-16-le"
    return "utf-16-be" if zeros == (True, False, True, False) else "utf-8-sig"
