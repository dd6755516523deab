"""Reading messages as they come: with MIME, encoded headers, any charset, and mistakes.

The lenient `compat32` parser is used, since the strict one raises on headers that real mail has.
"""

import contextlib
import datetime
import email
import email.parser
import email.policy
import email.utils
import re
from collections.abc import Iterator
from email.message import Message
from html.parser import HTMLParser
from typing import Any, NamedTuple

import attrs

_BLOCKS = re.compile(r"br|p|div|tr|li|h\d|blockquote|table")
# Newer Pythons give no address at all for a header with one flaw, such as an unquoted comma.
_LENIENT: dict[str, Any] = (
    {"strict": False} if hasattr(email.utils, "supports_strict_parsing") else {}
)
_INVISIBLE = ("script", "style", "title")


class Address(NamedTuple):
    """Someone in a header. The name may be empty."""

    name: str
    address: str

    def __str__(self) -> str:
        return f"{self.name} <{self.address}>" if self.name else self.address


@attrs.frozen
class Headers:
    """What is known of a message without reading its body. The date is in local time."""

    senders: tuple[Address, ...]
    reply_to: tuple[Address, ...]
    to: tuple[Address, ...]
    cc: tuple[Address, ...]
    subject: str
    date: datetime.datetime | None
    identifier: str
    references: str


class Attachment(NamedTuple):
    """A part that is not the text of its message."""

    name: str
    content_type: str
    data: bytes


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

    senders, reply_to, to, cc = (
        _addresses(fields.get(name, [])) for name in ("from", "reply-to", "to", "cc")
    )
    subject, date = _header_text(first("subject")), _local_time(first("date"))
    references = first("references") or first("in-reply-to")
    return Headers(senders, reply_to, to, cc, subject, date, first("message-id"), references)


def read_content(data: bytes) -> Content:
    """The text of a message, made from HTML if it has no other, and its attachments."""
    texts, attachments = [], []
    try:
        parts = list(_leaves(email.message_from_bytes(data)))
    except RecursionError:
        return Content("", [Attachment("message.eml", "application/octet-stream", data)])
    for part in parts:
        kind, name = part.get_content_type(), _file_name(part)
        is_inline = not name and part.get_content_disposition() != "attachment"
        if is_inline and (kind in ("text/plain", "text/html") or kind.startswith("multipart/")):
            text = _decoded(_payload(part), part.get_content_charset())
            texts.append(_html_text(text) if kind == "text/html" else text)
        else:
            attachments.append(Attachment(name or kind, kind, _payload(part)))
    return Content("\n".join(texts).replace("\r\n", "\n").strip("\n"), attachments)


def _leaves(part: Message) -> Iterator[Message]:
    children = part.get_payload() if part.is_multipart() else None
    if part.get_content_maintype() != "multipart" or not isinstance(children, list):
        yield part
        return
    parts = [child for child in children if isinstance(child, Message)]
    if part.get_content_subtype() == "alternative":
        plain = [p for p in parts if p.get_content_type() == "text/plain" and _payload(p).strip()]
        others = [p for p in parts if p.get_content_type() != "text/plain"]
        parts = (plain or others)[:1]
    for child in parts:
        yield from _leaves(child)


def _payload(part: Message) -> bytes:
    if part.is_multipart():
        return part.as_bytes().partition(b"\n\n")[2]
    payload = part.get_payload(decode=True)
    return payload if isinstance(payload, bytes) else b""


def _file_name(part: Message) -> str:
    # The strict parser alone reads names that are not ASCII, in each of their three forms.
    for header, value in part.raw_items():
        if header.lower() in ("content-disposition", "content-type"):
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
    return " ".join(value.split())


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
        return date.replace(tzinfo=date.tzinfo or datetime.UTC).astimezone().replace(tzinfo=None)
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
