"""Messages that are being written. No text that goes into one can add a header to it."""

import email.policy
import email.utils
import re
import unicodedata
import uuid
from collections.abc import Iterable, Iterator, Sequence
from email.message import EmailMessage

import attrs

from multipar import CommandError
from multipar.domains.mail.folders import split
from multipar.domains.mail.mime import Address, Attachment, Content, Headers

_POLICY = email.policy.default.clone(cte_type="7bit", refold_source="none")
_ATOM = r'[^\0- "(),.:;<>@[\\\]\x7f]+'
_ADDRESS = re.compile(rf"{_ATOM}(\.{_ATOM})*@[A-Za-z0-9-]+(\.[A-Za-z0-9-]+)*")
_MESSAGE_ID = re.compile(r"<[!-;=?-~]{1,900}>")
_BREAKS = re.compile("[\\s\0-\x1f\x7f-\x9f]+")
_UNFIT = re.compile(rb"\0|^[^\n]{999}", re.MULTILINE)
# Hidden recipients, and what mail programs note in a draft for themselves.
_PRIVATE = re.compile(
    rb"^(?:Bcc|Resent-Bcc|Fcc|Date|Content-Length|X-(?:Mozilla-[\w-]+|Mutt-[\w-]+|Identity-Key"
    rb"|Account-Key|UID|Keywords))[ \t]*:.*\n?(?:[ \t].*\n?)*",
    re.IGNORECASE | re.MULTILINE,
)
_MOST_REFERENCES = 20
_PREVIEW_LINES = 12


@attrs.frozen
class Draft:
    """A message to send. `quoted` follows the `body`, and `answers` is the message replied to."""

    sender: Address
    to: Sequence[Address]
    cc: Sequence[Address] = ()
    subject: str = ""
    body: str = ""
    quoted: str = ""
    attachments: Sequence[Attachment] = ()
    answers: Headers | None = None
    bcc: Sequence[Address] = ()

    @property
    def recipients(self) -> list[str]:
        """The addresses for the envelope. Raises for one that mail cannot be sent to."""
        people = (*self.to, *self.cc, *self.bcc)
        return list(dict.fromkeys(checked(person.address) for person in people))

    def preview(self) -> Iterator[str]:
        """The draft as it is shown before it is sent. Only quoted text is ever cut short."""
        yield from (f"{name}: {', '.join(map(str, people))}" for name, people in self._people())
        yield f"Subject: {one_line(self.subject) or '(none)'}"
        yield from (f"Attached: {attachment.name}" for attachment in self.attachments)
        yield from ("", *(self.body or "(no text)").split("\n"), "")
        quoted = self.quoted.split("\n") if self.quoted else []
        yield from quoted[:_PREVIEW_LINES]
        if len(quoted) > _PREVIEW_LINES:
            yield f"(and {len(quoted) - _PREVIEW_LINES} more lines)"

    def to_bytes(self) -> bytes:
        """The message as it is stored. Only an address or an attached message may not be ASCII."""
        message = EmailMessage(_POLICY)
        verbatim: dict[str, bytes] = {}

        def stand_in(data: bytes) -> str:
            """The library would encode these bytes, so they go in once it has finished."""
            verbatim[mark := uuid.uuid4().hex] = data
            return mark

        # Raw, because refolding can put a comma of a name outside its quotes, and breaks long ids.
        for name, people in self._people():
            message.set_raw(name, stand_in(",\n ".join(map(_formatted, people)).encode()))
        message["Subject"] = one_line(self.subject)
        message["Date"] = email.utils.localtime()
        domain = checked(self.sender.address).partition("@")[2]
        message.set_raw("Message-ID", email.utils.make_msgid(domain=domain))
        if self.answers and (parent := _MESSAGE_ID.findall(self.answers.identifier)[:1]):
            earlier = _MESSAGE_ID.findall(self.answers.references)[-_MOST_REFERENCES:]
            message.set_raw("In-Reply-To", parent[0])
            message.set_raw("References", "\n ".join(earlier + parent))
        message.set_content("\n\n".join(filter(None, (self.body, self.quoted))))
        for name, kind, data, parameters in self.attachments:
            is_message = kind == "message/rfc822" and not _UNFIT.search(data)
            # A container may not be encoded, so any other travels as a plain file.
            is_simple = re.fullmatch(r"(?!message/|multipart/)[a-z]+/[a-z0-9.+-]+", kind)
            main, sub = (kind if is_simple or is_message else "application/octet-stream").split("/")
            message.add_attachment(
                stand_in(data).encode() if is_message else data,
                maintype=main,
                subtype=sub,
                cte=("7bit" if data.isascii() else "8bit") if is_message else "base64",
                filename=one_line(name),
                params=dict(parameters),
            )
        whole = message.as_bytes()
        for mark, data in verbatim.items():
            whole = whole.replace(mark.encode(), data)
        return whole

    def _people(self) -> list[tuple[str, Sequence[Address]]]:
        headers = (("From", [self.sender]), ("To", self.to), ("Cc", self.cc), ("Bcc", self.bcc))
        return [(name, people) for name, people in headers if people]


def outgoing(data: bytes) -> bytes:
    """A stored draft as its readers get it: dated now, and with no trace of blind copies."""
    head, body = split(data)
    date = email.utils.format_datetime(email.utils.localtime())
    return f"Date: {date}\n".encode() + _PRIVATE.sub(b"", head) + body


def one_line(text: str) -> str:
    """Text for a header. An encoded word is broken up, as it could hide a newline."""
    return _BREAKS.sub(" ", text).strip().replace("=?", "= ?")


def checked(address: str) -> str:
    """An address in the form that servers take. Its domain follows IDNA 2008, which keeps ß."""
    local, _, domain = unicodedata.normalize("NFC", address).rpartition("@")
    try:
        if not domain.isascii():
            import idna  # Its tables are slow to load.

            domain = idna.encode(domain, uts46=True).decode()
        plain = f"{local}@{domain}"
    except UnicodeError:
        plain = ""
    if not _ADDRESS.fullmatch(plain) or "=?" in plain or not plain.isprintable():
        raise CommandError(f"{address!r} is not an address that mail can be sent to.")
    return plain


def _formatted(person: Address) -> str:
    # The library refuses an address that is not ASCII, so it is given the name alone.
    name = email.utils.formataddr((one_line(person.name)[:100], "")).removesuffix("<>")
    return f"{name}<{checked(person.address)}>" if name else checked(person.address)


def prefixed(prefix: str, subject: str) -> str:
    """A subject with "Re:" or "Fwd:" before it, once."""
    return subject if subject.lower().startswith(prefix.lower()) else f"{prefix} {subject}"


def quotation(headers: Headers, content: Content) -> str:
    """A message as it is quoted below a reply."""
    lines = (f"> {line}".rstrip() for line in content.text.split("\n"))
    return "\n".join([f"{', '.join(map(str, headers.senders))} wrote:", *lines])


def in_full(headers: Headers, content: Content, bcc: Sequence[Address] = ()) -> Iterable[str]:
    """A message as it is forwarded, or with its `bcc` as it is shown."""
    people = (("From", headers.senders), ("To", headers.to), ("Cc", headers.cc), ("Bcc", bcc))
    yield from (f"{name}: {', '.join(map(str, some))}" for name, some in people if some)
    if headers.date:
        yield f"Date: {headers.date:%a %d %b %Y %H:%M}"
    yield f"Subject: {headers.subject}"
    yield from (f"Attached: {x.name} ({len(x.data):,} bytes)" for x in content.attachments)
    yield from ("", *content.text.split("\n"))
