"""Reading messages as they come: with MIME, encoded headers, any charset, and mistakes.

The lenient `compat32` parser is used, since the strict one raises on headers that real mail has.
"""

import base64
import contextlib
import datetime
import email
import email.errors
import email.parser
import email.policy
import email.utils
import mimetypes
import re
from collections.abc import Iterator
from email.message import Message
from html.parser import HTMLParser
from typing import Any, NamedTuple

_BLOCKS = re.compile(r"br|p|div|tr|li|h\d|blockquote|table")
# Newer Pythons give no address at all for a header with one flaw, such as an unquoted comma.
_LENIENT: dict[str, Any] = (
    {"strict": False} if hasattr(email.utils, "supports_strict_parsing") else {}
)
_UNFOLDED = email.policy.compat32.clone(max_line_length=None)
_WORD = re.compile(r"[A-Za-z0-9_.:-]{1,40}")
_INVISIBLE = ("script", "style", "title")


class Address(NamedTuple):
    """Someone in a header. The name may be empty."""

    name: str
    address: str

    def __str__(self) -> str:
        return f"{self.name} <{self.address}>" if self.name else self.address


class Headers(NamedTuple):
    """What is known of a message without reading its body. The date is in local time."""

    senders: tuple[Address, ...]
    reply_to: tuple[Address, ...]
    to: tuple[Address, ...]
    cc: tuple[Address, ...]
    bcc: tuple[Address, ...]
    subject: str
    date: datetime.datetime | None
    identifier: str
    references: str


class Attachment(NamedTuple):
    """A part that is not the text of its message."""

    name: str
    content_type: str
    data: bytes
    parameters: tuple[tuple[str, str], ...] = ()
    """What a reader needs besides the type, such as the charset or an invitation's method."""


class Content(NamedTuple):
    """The body of a message."""

    text: str
    attachments: list[Attachment]


def read_headers(data: bytes) -> Headers:
    """The headers at the start of `data`."""
    fields: dict[str, list[str]] = {}
    for name, value in email.parser.BytesHeaderParser().parsebytes(data).raw_items():
        fields.setdefault(name.lower(), []).append(_unescaped(" ".join(value.split())))

    def first(name: str) -> str:
        return fields.get(name, [""])[0]

    senders, reply_to, to, cc, bcc = (
        _addresses(fields.get(name, [])) for name in ("from", "reply-to", "to", "cc", "bcc")
    )
    subject, date = _header_text(first("subject")), _local_time(first("date"))
    references = first("references") or first("in-reply-to")
    return Headers(senders, reply_to, to, cc, bcc, subject, date, first("message-id"), references)


def read_content(data: bytes) -> Content:
    """The text of a message, made from HTML if it has no other, and its attachments."""
    try:
        return _content(list(_leaves(email.message_from_bytes(data))))
    except (RecursionError, ValueError, LookupError, TypeError, email.errors.MessageError):
        return Content("", [Attachment("message.eml", "application/octet-stream", data)])


def _content(parts: list[Message]) -> Content:
    texts, attachments = [], []
    for part in parts:
        kind = part.get_content_type()
        if _is_text(part):
            text = _decoded(_payload(part), part.get_content_charset())
            texts.append(_html_text(text) if kind == "text/html" else text)
        else:
            name = _file_name(part) or f"attachment{mimetypes.guess_extension(kind) or ''}"
            found = ((key, part.get_param(key)) for key in ("charset", "method"))
            kept = tuple((k, v) for k, v in found if isinstance(v, str) and _WORD.fullmatch(v))
            attachments.append(Attachment(name, kind, _payload(part), kept))
    return Content("\n".join(texts).replace("\r\n", "\n").strip("\n"), attachments)


def _is_text(part: Message) -> bool:
    kind = part.get_content_type()
    is_readable = kind in ("text/plain", "text/html") or kind.startswith("multipart/")
    return is_readable and part.get_content_disposition() != "attachment" and not _file_name(part)


def _leaves(part: Message) -> Iterator[Message]:
    """The parts that hold something. Of alternatives, one gives its text, and all their files."""
    children = part.get_payload() if part.is_multipart() else None
    if part.get_content_maintype() != "multipart" or not isinstance(children, list):
        yield part
        return
    groups = [list(_leaves(child)) for child in children if isinstance(child, Message)]
    if part.get_content_subtype() == "alternative":
        texts = [[p for p in group if _is_text(p) and _payload(p).strip()] for group in groups]
        plain = [text for text in texts if text and text[0].get_content_type() == "text/plain"]
        files = [p for group in groups for p in group if not _is_text(p)]
        groups = [next(filter(None, plain + texts), []), files]
    for group in groups:
        yield from group


def _payload(part: Message) -> bytes:
    if part.is_multipart():
        data = part.as_bytes(policy=_UNFOLDED).partition(b"\n\n")[2]
        # An attached message must not be encoded, but some programs do it.
        if str(part.get("content-transfer-encoding")).strip().lower() == "base64":
            with contextlib.suppress(ValueError):
                return base64.b64decode(data)
        return data
    payload = part.get_payload(decode=True)
    return payload if isinstance(payload, bytes) else b""


def _file_name(part: Message) -> str:
    # The strict parser alone reads names that are not ASCII, in each of their three forms.
    for header, value in part.raw_items():
        if header.lower() in ("content-disposition", "content-type"):
            if "name" not in value.lower():
                continue  # The strict parser is slow.
            with contextlib.suppress(ValueError, LookupError):
                unfolded = _unescaped(" ".join(value.split()))
                parameters = email.policy.default.header_factory(header, unfolded).params
                if name := parameters.get("filename") or parameters.get("name"):
                    return " ".join(name.split())
    return ""


def _decoded(data: bytes, charset: str | None) -> str:
    """Labels are often too narrow, wrong or missing, so likely charsets are tried in turn."""
    widened = {"iso-8859-1": "cp1252", "gb2312": "gb18030", "ks_c_5601-1987": "cp949"}
    declared = widened.get(charset or "", charset) or "ascii"
    damaged = (declared, "replace") if declared not in ("ascii", "us-ascii") else ("ascii",)
    for attempt in ((declared,), ("utf-8",), damaged):
        with contextlib.suppress(ValueError, LookupError):
            return data.decode(*attempt).encode(errors="replace").decode()
    return data.decode("cp1252", "replace")


def _unescaped(value: str) -> str:
    return _decoded(value.encode("utf-8", "surrogateescape"), None)


def _header_text(value: str) -> str:
    if "=?" in value:
        with contextlib.suppress(ValueError, LookupError):
            value = str(email.policy.default.header_factory("subject", value))
    return " ".join(value.encode(errors="replace").decode().split())


def _addresses(values: list[str]) -> tuple[Address, ...]:
    try:
        pairs = email.utils.getaddresses(values, **_LENIENT)
    except RecursionError:
        return ()
    return tuple(Address(_header_text(name), address) for name, address in pairs if address)


def _local_time(value: str) -> datetime.datetime | None:
    try:
        date = email.utils.parsedate_to_datetime(value)
        # The zone -0000 is UTC, and comes back without a zone.
        instant = date.replace(tzinfo=date.tzinfo or datetime.UTC).timestamp()
        return datetime.datetime.fromtimestamp(instant)
    except (ValueError, OverflowError, OSError):
        return None


class _TextOfHtml(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.pieces: list[str] = []
        self._is_hidden = False
        self._link = ""

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._is_hidden = tag in _INVISIBLE
        if tag == "a":
            self._link = dict(attrs).get("href") or ""
        self.pieces.append("\n" if _BLOCKS.fullmatch(tag) else " " * (tag in ("td", "th")))

    def handle_endtag(self, tag: str) -> None:
        self._is_hidden = False
        if tag == "a" and self._link and self._link != self.pieces[-1]:
            self.pieces.append(f" <{self._link}>")
        elif tag != "br" and _BLOCKS.fullmatch(tag):
            self.pieces.append("\n")

    def handle_data(self, data: str) -> None:
        if not self._is_hidden:
            self.pieces.append(re.sub(r"\s+", " ", data))


def _html_text(html: str) -> str:
    reader = _TextOfHtml()
    # Python's parser asserts on some malformed declarations, which Word is known to write.
    reader.feed(re.sub(r"<!\[[^<>]*>?", "", html))
    reader.close()
    lines = (line.strip() for line in "".join(reader.pieces).split("\n"))
    return re.sub(r"\n{3,}", "\n\n", "\n".join(lines))
