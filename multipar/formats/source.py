"""The one place where files are decoded, and where one is replaced."""

import codecs
import io
import os
import re
import warnings
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import BinaryIO

from multipar.core import DomainError, Limits, Place
from multipar.formats.code_pages import Assumption, CodePageWarning, assumed

# UTF-32 comes first, because its little-endian mark begins like that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_ADVICE = "Save the text as UTF-8, or name its code page, as in --encoding cp1252."
_UNDECODED = re.compile("[\udc80-\udcff]")
_BEYOND_ASCII = re.compile("[^\0-\x7f\udc80-\udcff]")
_LANGUAGE_KEY = re.compile(r"""(?m)(?:^|")language"?: *["']?([\w-]+)""")


def read_text(path: str | os.PathLike[str], limits: Limits = Limits()) -> str:
    """The text of a file, with `\\n` for every line ending."""
    return decode(read_bytes(path, limits), os.fspath(path))


def read_bytes(path: str | os.PathLike[str], limits: Limits = Limits()) -> bytes:
    """The bytes of a file that is within the limit."""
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
    return data


def decode(data: bytes, name: str) -> str:
    """Decode UTF-8, UTF-16 or UTF-32, or else a code page that was named or is usual.

    Stray bytes on comment lines are passed over, since they change nothing.
    """
    encoding = _encoding(data[:4])
    try:
        text = data.decode(encoding, "surrogateescape" if encoding == "utf-8-sig" else "strict")
    except UnicodeDecodeError as error:
        message = f"the file starts as {encoding.upper()}, but is damaged at byte {error.start}."
        raise DomainError(message, Place(name)) from None
    if stray := next(_stray_lines(text), None):
        if not (page := _code_page(data, text)):
            number, column, line = stray
            raise DomainError(undecodable(line) or "", Place(name, number, column))
        text = data.decode(page)
        if not assumed().encoding:
            _warn_of_guess(name, page)
    return _UNDECODED.sub("\ufffd", _with_line_feeds(text))


def undecodable(line: str, advice: str = _ADVICE) -> str | None:
    """Why a line from `read_lines` cannot be trusted, if it holds bytes that were not UTF-8."""
    if stray := _UNDECODED.search(line):
        return f"the byte 0x{ord(stray[0]) - 0xDC00:02X} is not UTF-8. {advice}"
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


def recoded(lines: Iterable[str], assumption: Assumption) -> Iterator[str]:
    """Lines from `read_lines`, with those that were not UTF-8 read in a code page if they fit."""
    is_guess = must_warn = not assumption.encoding
    has_unicode = False
    for line in lines:
        if not _UNDECODED.search(line):
            has_unicode = has_unicode or not line.isascii()
        elif not (is_guess and (has_unicode or _is_mostly_unicode(line))):
            data = line.encode("utf-8", "surrogateescape")
            if page := assumption.code_page_of(data):
                line = data.decode(page)
                if must_warn:
                    _warn_of_guess("the input", page)
                    must_warn = False
        yield line


def exact_codec(data: bytes) -> str:
    """A codec that, with `surrogateescape`, turns a file into text and back into the same bytes."""
    encoding = _encoding(data[:4])
    if encoding in ("utf-16", "utf-32"):
        return f"{encoding}-{'le' if data.startswith(codecs.BOM_UTF16_LE) else 'be'}"
    if encoding != "utf-8-sig":
        return encoding
    text = data.decode("utf-8", "surrogateescape")
    return (any(_stray_lines(text)) and _code_page(data, text)) or "utf-8"


def encode(text: str, codec: str, name: str) -> bytes:
    """The bytes for a file's new text, in the file's `exact_codec`."""
    try:
        return text.encode(codec, "surrogateescape")
    except UnicodeEncodeError as error:
        problem = f"the file is in {codec}, which has no {text[error.start]!r}. Save it as UTF-8."
        raise DomainError(problem, Place(name)) from None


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


def _with_line_feeds(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _stray_lines(text: str) -> Iterator[tuple[int, int, str]]:
    """The number, the column and the text of each line but comments that was not UTF-8."""
    lines = _with_line_feeds(text).split("\n") if _UNDECODED.search(text) else []
    for number, line in enumerate(lines, 1):
        if (stray := _UNDECODED.search(line)) and not line.lstrip().startswith("#"):
            yield number, stray.start() + 1, line


def _code_page(data: bytes, text: str) -> str | None:
    """The code page of a file, given what UTF-8 made of it. A domain's file names its language."""
    assumption = assumed()
    if own := _LANGUAGE_KEY.search(text):
        assumption = assumption._replace(language=own[1])
    if data.startswith(codecs.BOM_UTF8) or (_is_mostly_unicode(text) and not assumption.encoding):
        return None
    return assumption.code_page_of(data)


def _is_mostly_unicode(text: str) -> bool:
    """By chance a few bytes of a code page are UTF-8. Where most are, the text is damaged UTF-8."""
    return len(_BEYOND_ASCII.findall(text)) >= len(_UNDECODED.findall(text))


def _warn_of_guess(name: str, page: str) -> None:
    advice = "If that is wrong, name its code page with --encoding."
    warnings.warn(f"{name} is not UTF-8, and is read as {page}. {advice}", CodePageWarning, 2)


def _encoding(head: bytes) -> str:
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    # UTF-16 with no mark: ASCII characters then have a zero byte beside them.
    zeros = tuple(byte == 0 for byte in head)
    if zeros == (False, True, False, True):
        return "utf-16-le"
    return "utf-16-be" if zeros == (True, False, True, False) else "utf-8-sig"
