"""Handing a message to an SMTP server."""

import base64
import contextlib
import os
import re
import smtplib
import ssl
from collections.abc import Sequence

import attrs

from multipar import CommandError
from multipar.domains.mail.folders import split

PORTS = {"starttls": 587, "tls": 465, "none": 25}
"""The usual port for each kind of security."""

# Mail programs give this in place of the machine's name, which is nobody's business.
_GREETING_NAME = "[127.0.0.1]"
_GO_ON = 334


@attrs.frozen
class Server:
    """Where mail is sent. With TLS, the certificate and its name are always verified."""

    host: str
    port: int
    security: str
    user: str | None = None
    password: str = attrs.field(default="", repr=False)
    timeout: float = 30
    data_timeout: float = 600
    """How long a server may take to accept a message (RFC 5321, 4.5.3.2.6)."""

    def __str__(self) -> str:
        return f"{self.host}:{self.port}"

    def send(self, sender: str, recipients: Sequence[str], data: bytes) -> None:
        """Send to all of the recipients or to none, and otherwise raise `CommandError`."""
        is_handed_over = False
        try:
            with contextlib.closing(self._connect()) as connection:
                self._introduce(connection)
                options = self._options(connection, [sender, *recipients], data)
                _expect(connection.mail(sender, options), sender)
                for recipient in recipients:
                    _expect(connection.rcpt(recipient), recipient)
                is_handed_over = True
                _wait(connection, self.data_timeout)
                _expect(connection.data(re.sub(rb"\r\n|\r|\n", b"\r\n", data)), "the message")
                with contextlib.suppress(OSError):  # The message is accepted, whatever follows.
                    _wait(connection, self.timeout)
                    connection.quit()
        except smtplib.SMTPResponseException as error:
            said = error.smtp_error
            text = said.decode(errors="replace") if isinstance(said, bytes) else said
            raise CommandError(f"Not sent: {self} said {error.smtp_code} {text}") from None
        except ssl.SSLCertVerificationError as error:
            problem = f"the certificate of {self} cannot be trusted ({error.verify_message})"
            raise CommandError(f"Not sent: {problem}.") from None
        except (OSError, UnicodeError) as error:
            outcome = "It may or may not have been sent" if is_handed_over else "Not sent"
            cause = str(getattr(error, "strerror", None) or error).rstrip(".")
            raise CommandError(f"{outcome}: {self}: {cause}.") from None

    def _connect(self) -> smtplib.SMTP:
        if self.security == "tls":
            context = ssl.create_default_context()
            return smtplib.SMTP_SSL(
                self.host, self.port, _GREETING_NAME, timeout=self.timeout, context=context
            )
        return smtplib.SMTP(self.host, self.port, _GREETING_NAME, self.timeout)

    def _introduce(self, connection: smtplib.SMTP) -> None:
        if self.security == "starttls":
            connection.starttls(context=ssl.create_default_context())
        connection.ehlo_or_helo_if_needed()
        if self.user and f"{self.user}{self.password}".isascii():
            connection.login(self.user, self.password)
        elif self.user:
            # smtplib logs in with ASCII only, and its error would quote from the password.
            if "PLAIN" in connection.esmtp_features.get("auth", "").upper().split():
                lines = [f"AUTH PLAIN {_base64('', self.user, self.password)}"]
            else:
                lines = ["AUTH LOGIN", _base64(self.user), _base64(self.password)]
            for line in lines:
                if (reply := connection.docmd(line))[0] != _GO_ON:
                    break
            _expect(reply, "the login")

    def _options(self, connection: smtplib.SMTP, people: Sequence[str], data: bytes) -> list[str]:
        """What to announce for a message that is not all ASCII."""
        options = []
        foreign = [address for address in people if not address.isascii()]
        if foreign or not split(data)[0].isascii():
            if not connection.has_extn("smtputf8"):
                what = foreign[0] if foreign else "a header that is not ASCII"
                raise CommandError(f"Not sent: {self} does not offer SMTPUTF8, which {what} needs.")
            options.append("SMTPUTF8")
        if not data.isascii():
            if not connection.has_extn("8bitmime"):
                raise CommandError(f"Not sent: {self} does not take 8-bit mail.")
            options.append("BODY=8BITMIME")
        return options


def _wait(connection: smtplib.SMTP, seconds: float) -> None:
    if connection.sock:
        connection.sock.settimeout(seconds)


def _base64(*texts: str) -> str:
    return base64.b64encode(os.fsencode("\0".join(texts))).decode()


def _expect(reply: tuple[int, bytes], subject: str) -> None:
    code, text = reply
    if code not in (235, 250, 251):
        raise smtplib.SMTPResponseException(code, b"%s (to %s)" % (text, subject.encode()))
