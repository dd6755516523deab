import email
import email.policy
import smtplib
import socket

import click
import pytest
from aiosmtpd.smtp import AuthResult
from mail_helpers import message
from test_mail_mime import MIXED

SEND = "send a message to Ana about lunch saying see you at noon"
PLAIN = ("--smtp-security", "none")


def parsed(envelope):
    return email.message_from_bytes(envelope.content, policy=email.policy.default)


def test_without_a_server_a_confirmed_draft_goes_to_the_outbox(box, talk):
    say = talk(box)
    shown = say(SEND)
    assert "To: Ana <ana@example.org>" in shown and "see you at noon" in shown
    assert not box.raw("Outbox")
    assert "not sent" in say("yes")
    assert box.subjects("Outbox") == ["lunch"]


def test_mail_reaches_the_server_and_a_copy_is_kept(box, talk, smtp):
    server = smtp()
    say = talk(box, "--smtp", server.address, *PLAIN)
    say(SEND, "no", 'send a message to Ana cc Bo about "café" saying à bientôt', "yes")
    (envelope,) = server.received
    assert envelope.mail_from == "sam@example.org"
    assert envelope.rcpt_tos == ["ana@example.org", "bo@example.org"]
    assert parsed(envelope).get_content().strip() == "à bientôt"
    assert (box.subjects("Sent"), box.subjects("Drafts")) == (["café"], [])


@pytest.mark.parametrize("security", ["starttls", "tls"])
@pytest.mark.parametrize("trust", ["trusted", "unknown", "other name"])
def test_tls_is_verified(maildir, talk, smtp, certificate, monkeypatch, security, trust):
    server = smtp(**{"tls_context" if security == "starttls" else "ssl_context": certificate[1]})
    if trust != "unknown":
        monkeypatch.setenv("SSL_CERT_FILE", str(certificate[0]))
    address = server.address
    if trust == "other name":
        address, connect = f"mail.example.org:{server.port}", socket.create_connection
        monkeypatch.setattr(
            socket, "create_connection", lambda *_: connect(("127.0.0.1", server.port))
        )
    shown = talk(maildir, "--smtp", address, "--smtp-security", security)(SEND, "yes")
    assert len(server.received) == (trust == "trusted")
    assert ("cannot be trusted" in shown) == (trust != "trusted") == bool(maildir.raw("Drafts"))


@pytest.mark.filterwarnings("ignore:Session.login_data")
@pytest.mark.parametrize("password", ["secret", "sécret", "wrong", "wröng"])
@pytest.mark.parametrize("lacking", ["PLAIN", "LOGIN"])
def test_the_password_comes_from_the_environment(
    maildir, talk, smtp, certificate, monkeypatch, password, lacking
):
    def check(server, session, envelope, mechanism, login):
        is_right = login.login == b"sam" and login.password.decode().endswith("cret")
        return AuthResult(success=is_right, handled=False)

    server = smtp(
        tls_context=certificate[1],
        auth_required=True,
        authenticator=check,
        auth_exclude_mechanism=[lacking],
    )
    monkeypatch.setenv("SSL_CERT_FILE", str(certificate[0]))
    monkeypatch.setenv("MULTIPAR_SMTP_PASSWORD", password)
    shown = talk(maildir, "--smtp", server.address, "--smtp-user", "sam")(SEND, "yes")
    assert len(server.received) == password.endswith("cret") != len(maildir.raw("Drafts"))
    assert password not in shown and "xf6" not in shown
    with pytest.raises(click.UsageError, match="never sent without TLS"):
        talk(maildir, "--smtp", server.address, "--smtp-user", "sam", *PLAIN)


@pytest.mark.parametrize("failure", ["refused", "dropped", "recipient", "no starttls"])
def test_a_failure_keeps_the_draft(box, talk, smtp, failure):
    server = smtp()
    server.hangs_up = failure == "dropped"
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        address = f"127.0.0.1:{deaf.getsockname()[1]}" if failure == "refused" else server.address
        say = talk(box, "--smtp", address, *(() if failure == "no starttls" else PLAIN))
        shown = say(SEND.replace("Ana", "Ana and Cy") if failure == "recipient" else SEND, "yes")
    assert shown.startswith("It may or may not" if failure == "dropped" else "Not sent")
    assert "kept in Drafts" in shown and not server.received and not box.raw("Sent")
    assert [draft.get_content() for draft in box.messages("Drafts")] == ["see you at noon\n"]


@pytest.mark.parametrize("gap", ["\n", "\r\n", "\u2028", "=?utf-8?q?=0A?="])
def test_a_newline_in_a_subject_adds_no_header(maildir, talk, smtp, gap):
    server = smtp()
    say = talk(maildir, "--smtp", server.address, *PLAIN)
    say(f'send a message to Ana about "hi{gap}Bcc: eve@example.org" saying x', "yes")
    maildir.add(message("Bo", "=?utf-8?q?hi=0ABcc=3A_eve=40example.org?=", -1))
    say("reply to the latest message saying x", "yes")
    assert [envelope.rcpt_tos for envelope in server.received] == [
        ["ana@example.org"],
        ["bo@example.org"],
    ]
    for sent in map(parsed, server.received):
        assert "Bcc" not in sent and "eve@example.org" in sent["Subject"]


def test_a_reply_is_threaded_quoted_and_marked(box, talk):
    talk(box)("read the message about party", "reply saying gladly", "yes")
    (reply,) = box.messages("Outbox")
    assert (reply["To"], reply["Subject"]) == ("Ana <ana@example.org>", "Re: Party")
    assert reply["In-Reply-To"] == "<20.Ana@example.org>"
    assert reply.get_content().startswith("gladly") and "> Bring a goat." in reply.get_content()
    assert box.flagged("R") == ["Party"]


def test_who_gets_a_reply(maildir, talk):
    say = talk(maildir)
    shown = say("read the message from Cy", "reply to all saying thanks")
    assert "To: Cy <cy@example.org>\nCc: bo@example.org\n" in shown
    maildir.add(message("Dee", "News", -1, headers="Reply-To: list@example.org\n"))
    assert "To: list@example.org\n" in say("no", "reply to the latest message saying hi")
    assert "To: Dee <dee@example.org>\n" in say("no", "reply to Dee saying hi")


def test_forwarding_takes_the_attachments_along(maildir, talk):
    maildir.add(MIXED)
    talk(maildir)("forward the message with attachments to Bo saying look", "yes")
    (sent,) = maildir.messages("Outbox")
    assert sent["Subject"] == "Fwd: Café 会议"
    text = sent.get_body().get_content()
    assert text.startswith("look\n") and text.endswith("\nplain\n")
    first = next(sent.iter_attachments())
    assert (first.get_filename(), first.get_content()) == ("résumé.pdf", b"\0\1\2")


@pytest.mark.parametrize(
    "command",
    [
        "send a message to Dee saying hi",
        "send a message to Ana and Dee saying hi",
        "send a message to everyone saying hi",
        "send a message to a..b@example.org saying hi",
        "forward the message from Bo to Ana",
        "reply to Bo saying hi",
        "reply saying hi",
    ],
)
def test_nothing_is_sent_on_a_guess(maildir, talk, command):
    assert talk(maildir, assume_yes=True, attended=False)(command).strip()
    assert not maildir.raw("Outbox")


def test_a_shared_name_and_a_second_address_are_asked_about_each_time(maildir, talk):
    (maildir.home / "contacts.csv").write_text(
        "name,email\nAna North,north@example.org\n"
        "Ana South,home@example.org\nAna South,work@example.org\nBo,bo@example.org\n"
    )
    say = talk(maildir)
    assert say("forward the message from Bo to Ana").endswith("Which one?")
    assert say("the first").endswith("Which Ana?")
    assert "work@example.org" in say("the second")
    say("2", "yes")
    (sent,) = maildir.messages("Outbox")
    assert (sent["To"], sent["Subject"]) == ("Ana South <work@example.org>", "Fwd: Bicycle")
    assert say(SEND).endswith("Which Ana?")
    assert "To: Ana North" in say("never mind", "send a message to Ana North saying hi")


def test_a_reply_to_someone_with_several_messages_asks(maildir, talk):
    assert "Subject: Re: Party\n\nagreed" in talk(maildir)(
        "reply to Ana saying agreed", "the first"
    )


def test_a_blind_copy_is_in_the_envelope_and_ones_own_copy_only(box, talk, smtp):
    server = smtp()
    say = talk(box, "--smtp", server.address, *PLAIN)
    assert "Bcc: Bo <bo@example.org>" in say("send a message to Ana bcc Bo saying hi")
    say("yes")
    (envelope,) = server.received
    assert envelope.rcpt_tos == ["ana@example.org", "bo@example.org"]
    assert b"bo@" not in envelope.content and box.messages("Sent")[0]["Bcc"]
    assert "bo@" not in say("forward the message in the sent folder to Ana")


def test_what_waits_in_the_outbox_or_in_drafts_is_sent(box, talk, smtp):
    say = talk(box)
    say(SEND, "yes", "send a message to Bo bcc Ana about tea", "yes")
    assert "no --smtp server" in say("send the outbox")
    private = "Bcc: bo@example.org,\n ana@example.org\nX-Mozilla-Draft-Info: x\n"
    box.add(message("Sam", "Early", 2), message("Sam", "Late", 1, headers=private), folder="Drafts")
    server = smtp()
    say = talk(box, "--smtp", server.address, *PLAIN)
    assert say("send the outbox").endswith("Send 2 messages?")
    say("yes", "show drafts", "send draft 2", "yes")
    assert sorted(len(envelope.rcpt_tos) for envelope in server.received) == [1, 2, 3]
    assert set(parsed(server.received[-1])) == {"Date", "From", "To", "Subject", "Message-ID"}
    assert (box.subjects("Sent"), box.subjects("Drafts")) == (["Late", "lunch", "tea"], ["Early"])
    assert not box.raw("Outbox")


@pytest.mark.parametrize(
    ("address", "is_offered", "expected"),
    [
        ("a@straße.example", False, ["a@xn--strae-oqa.example"]),
        ("zoë@Bücher.example", True, ["zoë@xn--bcher-kva.example"]),
        ("zoë@example.org", False, []),
    ],
)
def test_addresses_that_are_not_ascii(maildir, talk, smtp, address, is_offered, expected):
    server = smtp(enable_SMTPUTF8=is_offered)
    shown = talk(maildir, "--smtp", server.address, *PLAIN)(f"email {address} saying hi", "yes")
    assert [to for envelope in server.received for to in envelope.rcpt_tos] == expected
    assert all(f"To: {expected[0]}".encode() in x.content for x in server.received)
    assert ("does not offer SMTPUTF8" in shown) == (not expected)


NESTED = """From: dee@example.org
Subject: Nested
Content-Type: multipart/alternative; boundary=a

--a

plain
--a
Content-Type: multipart/mixed; boundary=b

--b
Content-Type: text/html

<p>rich</p>
--b
Content-Type: application/pdf; name=a.pdf

PDF
--b
Content-Type: message/rfc822

Subject: inner
Content-Type: text/plain; charset=utf-8

café
--b--
--a
Content-Type: text/calendar; method=REQUEST; charset=utf-8

BEGIN:VCALENDAR
--a--
""".encode()


def test_forwarding_keeps_the_files_of_every_alternative(maildir, talk, smtp):
    maildir.add(NESTED)
    server = smtp()
    talk(maildir, "--smtp", server.address, *PLAIN)("forward the message about nested to Bo", "yes")
    sent = parsed(server.received[0])
    pdf, inner, calendar = sent.iter_attachments()
    assert "rich" not in sent.get_body().get_content() and pdf.get_content() == b"PDF"
    assert inner.get_content_type() == "message/rfc822"
    assert inner.get_content().get_content().strip() == "café"
    assert (calendar.get_param("method"), calendar.get_content()) == ("REQUEST", "BEGIN:VCALENDAR")


def test_the_server_has_ten_minutes_to_accept_a_message(maildir, talk, smtp, monkeypatch):
    def data(self, message, real=smtplib.SMTP.data):
        waits.append(self.sock.gettimeout())
        return real(self, message)

    waits = []
    monkeypatch.setattr(smtplib.SMTP, "data", data)
    talk(maildir, "--smtp", smtp().address, *PLAIN)(SEND, "yes")
    assert waits == [600]
