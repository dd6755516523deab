import base64
import email
import random

import pytest

from multipar.domains.mail.drafts import Draft, in_full, quotation
from multipar.domains.mail.mime import Address, read_content, read_headers

MIXED = b"""From: =?utf-8?q?Zo=C3=AB=2C_Z?= <zoe@example.org>
Subject: =?iso-8859-1?q?Caf=E9?=
 =?utf-8?b?IOS8muiurg==?=
Date: Thu, 12 Mar 2026 15:00:00 +0100
Message-ID: <one@example.org>
Content-Type: multipart/mixed; boundary=a

--a
Content-Type: multipart/alternative; boundary=b

--b
Content-Type: text/plain; charset=utf-8

plain
--b
Content-Type: text/html

<p>rich</p>
--b--
--a
Content-Type: application/pdf
Content-Disposition: attachment; filename*=utf-8''r%C3%A9sum%C3%A9.pdf
Content-Transfer-Encoding: base64

AAEC
--a
Content-Type: message/rfc822; name="=?utf-8?q?=C3=A4.eml?="

Subject: inner

text
--a--
"""


def test_a_message_of_many_parts():
    headers, content = read_headers(MIXED), read_content(MIXED)
    assert headers.senders == (Address("Zoë, Z", "zoe@example.org"),)
    assert (headers.subject, content.text) == ("Café 会议", "plain")
    assert [(part.name, part.data) for part in content.attachments] == [
        ("résumé.pdf", b"\0\1\2"),
        ("ä.eml", b"Subject: inner\n\ntext"),
    ]


@pytest.mark.parametrize(
    ("text", "actual", "declared"),
    [
        ("Привет", "koi8-r", "koi8-r"),
        ("こんにちは", "iso-2022-jp", "ISO-2022-JP"),
        ("会议", "gb18030", "gb2312"),
        ("“5 €”", "cp1252", "iso-8859-1"),
        ("café", "utf-16", "utf-16"),
        ("café", "utf-8", "us-ascii"),
        ("café", "cp1252", "us-ascii"),
        ("café", "utf-8", "no-such-charset"),
    ],
)
def test_charsets(text, actual, declared):
    head = f"Content-Type: text/plain; charset={declared}\nContent-Transfer-Encoding: base64\n\n"
    assert read_content(head.encode() + base64.b64encode(text.encode(actual))).text == text


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252"])
def test_headers_that_were_not_encoded(encoding):
    assert read_headers("Subject: voilà café\n".encode(encoding)).subject == "voilà café"


def test_an_unquoted_comma_does_not_hide_the_sender():
    senders = read_headers(b"From: Example, Ana [x] <ana@example.org>,\n").senders
    assert "ana@example.org" in [person.address for person in senders]


def test_html_becomes_text():
    html = b"<style>p{}</style><![if x]><p>a &amp;\n b</p>c<br><a href='https://example.org'>d</a>"
    text = read_content(b"Content-Type: text/html\n\n" + html).text
    assert text == "a & b\nc\nd <https://example.org>"


def test_damaged_messages_can_be_shown_answered_and_forwarded():
    chance, me = random.Random(1), Address("", "sam@example.org")
    pieces = [bytes([b]) for b in b'\n\r\0\xff"<>;=*(,: '] + [b"=?", b"=?x?b?=0A?=", b"*0*", b""]
    for _ in range(300):
        data = bytearray(MIXED)
        for _ in range(chance.randint(1, 8)):
            at = chance.randrange(len(data))
            data[at : at + chance.randint(0, 3)] = chance.choice(pieces)
        headers, content = read_headers(bytes(data)), read_content(bytes(data))
        quoted = "\n".join([*in_full(headers, content), quotation(headers, content)])
        to = [Address(person.name, me.address) for person in headers.senders] or [me]
        draft = Draft(me, to, (), headers.subject, "", quoted, content.attachments, headers)
        assert set(email.message_from_bytes(draft.to_bytes())) <= {
            *("From", "To", "Subject", "Date", "Message-ID", "In-Reply-To", "References"),
            *("MIME-Version", "Content-Type", "Content-Transfer-Encoding"),
        }
