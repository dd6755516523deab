"""Messages that are being written. No text that goes into one can add a header to it."""

import email.policy
import email.utils
import re
from collections.abc import Iterable, Iterator, Sequence
from email.message import EmailMessage

import attrs

from multipar import CommandError
from multipar.domains.mail.mime import Address, Attachment, Content, Headers

_POLICY = email.policy.default.clone(cte_type="7bit", refold_source="none")
_ATOM = r"[A-Za-z0-9!#$%&'*+/=?^_`{|}~-]+"
_ADDRESS = re.compile(rf"{_ATOM}(\.{_ATOM})*@[A-Za-z0-9-]+(\.[A-Za-z0-9-]+)*")
_MESSAGE_ID = re.compile(r"<[!-;=?-~]{1,900}>")
_BREAKS = re.compile("[\\s\0-\x1f\x7f-\x9f]+")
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

    @property
    def recipients(self) -> list[str]:
        """The addresses for the envelope. Raises for one that mail cannot be sent to."""
        return list(dict.fromkeys(checked(person.address) for person in (*self.to, *self.cc)))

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
        """The message in seven-bit form, which every server takes."""
        message = EmailMessage(_POLICY)
        # Raw, because refolding can put a comma of a name outside its quotes, and breaks long ids.
        for name, people in self._people():
            message.set_raw(name, ",\n ".join(map(_formatted, people)))
        message["Subject"] = one_line(self.subject)
        message["Date"] = email.utils.localtime()
        domain = checked(self.sender.address).partition("@")[2]
        message.set_raw("Message-ID", email.utils.make_msgid(domain=domain))
        if self.answers and (parent := _MESSAGE_ID.findall(self.answers.identifier)[:1]):
            earlier = _MESSAGE_ID.findall(self.answers.references)[-_MOST_REFERENCES:]
            message.set_raw("In-Reply-To", parent[0])
            message.set_raw("References", "\n ".join(earlier + parent))
        message.set_content("\n\n".join(filter(None, (self.body, self.quoted))))
        for name, kind, data in self.attachments:
            # A container may not be encoded, so it travels as a plain file.
            is_simple = re.fullmatch(r"(?!message/|multipart/)[a-z]+/[a-z0-9.+-]+", kind)
            main, sub = (kind if is_simple else "application/octet-stream").split("/")
            message.add_attachment(data, maintype=main, subtype=sub, filename=one_line(name))
        return message.as_bytes()

    def _people(self) -> list[tuple[str, Sequence[Address]]]:
        headers = (("From", [self.sender]), ("To", self.to), ("Cc", self.cc))
        return [(name, people) for name, people in headers if people]


def one_line(text: str) -> str:
    """Text for a header. An encoded word is broken up, as it could hide a newline."""
    return _BREAKS.sub(" ", text).strip().replace("=?", "= ?")


def checked(address: str) -> str:
    """An address in the form that servers take."""
    local, _, domain = address.rpartition("@")
    try:
        plain = f"{local}@{domain.encode('idna').decode()}"
    except UnicodeError:
        plain = ""
    if not _ADDRESS.fullmatch(plain) or "=?" in plain:
        raise CommandError(f"{address!r} is not an address that mail can be sent to.")
    return plain


def _formatted(person: Address) -> str:
    return email.utils.formataddr((one_line(person.name)[:100], checked(person.address)))


def prefixed(prefix: str, subject: str) -> str:
    """A subject with "Re:" or "Fwd:" before it, once."""
    return subject if subject.lower().startswith(prefix.lower()) else f"{prefix} {subject}"


def quotation(headers: Headers, content: Content) -> str:
    """A message as it is quoted below a reply."""
    lines = (f"> {line}".rstrip() for line in content.text.split("\n"))
    return "\n".join([f"{', '.join(map(str, headers.senders))} wrote:", *lines])


def in_full(headers: Headers, content: Content) -> Iterable[str]:
    """A message as it is shown, and as it is forwarded."""
    people = (("From", headers.senders), ("To", headers.to), ("Cc", headers.cc))
    yield from (f"{name}: {', '.join(map(str, some))}" for name, some in people if some)
    if headers.date:
        yield f"Date: {headers.date:%a %d %b %Y %H:%M}"
    yield f"Subject: {headers.subject}"
    yield from (f"Attached: {name} ({len(data):,} bytes)" for name, _, data in content.attachments)
    yield from ("", *content.text.split("\n"))
