"""Well-formed sentences, and each kind of recovery."""

import datetime

import pytest

from multipar import Date, Parser


def only(parser, text, status="ok"):
    result = parser.parse(text)
    assert result.status == status, result
    return result.parses[0]


def test_the_papers_examples(mail):
    events = []
    clean = mail.parse("Mail message to Paul@CMUA", trace=events.append)
    assert (clean.level, clean.parses[0].frame, clean.parses[0].cases) == (
        0,
        "send",
        {"to": ["Paul@CMUA"]},
    )
    assert {event.level for event in events if event.kind == "run"} == {0}

    terse = mail.parse("Mail message Paul@CMUA")
    assert (terse.status, terse.level, terse.parses[0].cases) == ("ok", 5, clean.parses[0].cases)

    events = []
    saved = mail.parse("Mail message should be saved", trace=events.append)
    assert (saved.status, saved.level, saved.parses[0].frame) == ("ok", 0, "save")
    finders = {
        e.call.strategy.name
        for e in events
        if e.kind == "result" and e.detail == saved.parses[0].reading
    }
    assert finders == {"declarative", "sentence"}


@pytest.mark.parametrize(
    ("text", "frame", "cases"),
    [
        ("send a message to Ana, Bo and Cy", "send", {"to": ["Ana", "Bo", "Cy"]}),
        ("send Ana Lopez a note cc Bo", "send", {"to": ["Ana Lopez"], "cc": ["Bo"]}),
        ("I need an email sent to Ana", "send", {"to": ["Ana"]}),
        (
            "email my boss about the trip to Oslo",
            "send",
            {"to": ["my boss"], "subject": "the trip to Oslo"},
        ),
        ("write to Bo saying don't  wiat, ok?", "send", {"to": ["Bo"], "body": "don't  wiat, ok?"}),
        (
            "could you reply to Ana's last message",
            "reply",
            {"message": {"from": ["Ana"], "position": -1}},
        ),
        (
            "forward the mail from Ana to Bo",
            "forward",
            {"message": {"from": ["Ana"]}, "to": ["Bo"]},
        ),
        ("did Ana write today?", "list", {"message": {"from": ["Ana"], "date": "today"}}),
        ("any new mail?", "list", {"message": {"status": ["unread"]}}),
        ("did I email Bo", "list", {"message": {"folder": "Sent", "to": ["Bo"]}}),
        (
            "list mail from Ana or Bo in the past two days",
            "list",
            {"message": {"from": ["Ana", "Bo"], "date": "past 2 days"}},
        ),
        (
            "read the 2nd message that Ana sent",
            "read",
            {"message": {"position": 2, "from": ["Ana"]}},
        ),
        (
            "list sent mail older than 3 days",
            "list",
            {"message": {"folder": "Sent", "before": "3 days ago"}},
        ),
        ("list mail without attachments", "list", {"message": {"not": {"attachment": True}}}),
        ("open the third one", "read", {"message": {"position": 3}}),
        (
            "how many messages which are flagged do I have",
            "count",
            {"message": {"status": ["flagged"]}},
        ),
        (
            "delete all messages that are not from Ana",
            "delete",
            {"message": {"all": True, "not": {"from": ["Ana"]}}},
        ),
        ("the message from Bo must be thrown away", "delete", {"message": {"from": ["Bo"]}}),
        (
            "move yesterday's mail to Receipts",
            "move",
            {"message": {"date": "yesterday"}, "folder": "Receipts"},
        ),
        ("save the message to Receipts", "save", {"message": {}, "folder": "Receipts"}),
        (
            "mark the last message as unread",
            "mark",
            {"message": {"position": -1}, "status": "unread"},
        ),
        (
            "what's Ana Lopez's phone number",
            "find_contact",
            {"contact": "Ana Lopez", "field": "phone"},
        ),
        (
            "add Bo at bo@example.org to my contacts",
            "add_contact",
            {"contact": "Bo", "address": "bo@example.org"},
        ),
    ],
)
def test_well_formed_sentences_need_no_repair(mail, text, frame, cases):
    parse = only(mail, text)
    assert (parse.frame, parse.cases, parse.repairs) == (frame, cases, ())


@pytest.mark.parametrize(
    ("text", "corrected", "kinds"),
    [
        ("send a mesage to Ana", "send a message to Ana", ["respelled"]),
        ("mail mesage to Paul@CMUA", "mail message to Paul@CMUA", ["respelled"]),
        ("list messages form Ana", "list messages from Ana", ["respelled"]),
        ("list messages frmo Ana", "list messages from Ana", ["respelled"]),
        ("email Ana abuot lunch", "email Ana about lunch", ["respelled"]),
        ("right a message to Ana", "write a message to Ana", ["sound_alike"]),
        ("fwd the last msg to Bo", "forward the last message to Bo", ["expanded"] * 2),
        ("for ward the message to Bo", "forward the message to Bo", ["joined"]),
        ("read thelast message", "read the last message", ["split"]),
        ("sendthe message toZed", "send the message to Zed", ["split"] * 2),
        ("forward thw message to Bo", "forward the message to Bo", ["respelled"]),
        ("move the message to Jnuk", "move the message to junk", ["respelled"]),
        ("email m y sister", "email my sister", ["joined"]),
        ("email ana at example dot org", "email ana@example.org", ["joined"]),
        ("forward the message Bo", "forward the message to Bo", ["omitted"]),
        ("unread mail from Ana", "show unread mail from Ana", ["omitted"]),
        ("read the latest from Ana", "read the latest message from Ana", ["omitted"]),
        ("hey, um, send a message to, uh, Ana", "send a message to, Ana", ["skipped"] * 3),
        ("send the frobbed message to Ana", "send the message to Ana", ["skipped"]),
        ("send a message to to Ana", "send a message to Ana", ["repeated"]),
        ("send a mess- send a message to Ana", "send a message to Ana", ["repeated"]),
        ("send a message to Ana, no, Bo", "send a message to Bo", ["retracted"]),
        ("send a message to Ana, I mean to Bo", "send a message to Bo", ["retracted"]),
        (
            "save the message, no, forward the message to Bo",
            "forward the message to Bo",
            ["retracted"],
        ),
        ("to Ana send a message saying hi", "send to Ana a message saying hi", ["reordered"]),
        ("from Ana, list the messages", "list the messages from Ana", ["reordered"]),
        ("what is the door code in Ana's message", "what is the Ana's message", ["skipped"]),
    ],
)
def test_recovery(mail, text, corrected, kinds):
    parse = only(mail, text)
    assert (parse.corrected, [repair.kind for repair in parse.repairs]) == (corrected, kinds)
    again = mail.parse(corrected)
    assert (again.level, again.parses[0].frame, again.parses[0].cases) == (
        0,
        parse.frame,
        parse.cases,
    )


def test_names_are_corrected_against_an_address_book(mail):
    parser = Parser(mail.domain)
    parser.set_lists(
        {"contacts": {"Ana Lopez": ["Ana"], "Ana Berg": ["Ana"], "Priya": [], "Don": []}}
    )
    assert only(parser, "email Pryia").cases == {"to": ["Priya"]}
    assert only(parser, "email ana lopes").cases == {"to": ["Ana Lopez"]}
    assert only(parser, "email Zed").cases == {"to": ["Zed"]}
    assert only(parser, "email Dan").cases == {"to": ["Dan"]}
    assert [p.cases["to"] for p in parser.parse("email Ana").parses] == [
        ["Ana Lopez"],
        ["Ana Berg"],
    ]
    assert only(mail, "email Pryia").cases == {"to": ["Pryia"]}


def test_a_compound_is_split_but_free_text_is_not(mail, house):
    parse = only(mail, "read Ana's message and then delete it")
    assert [(c.frame, c.cases) for c in parse.then] == [("delete", {"message": {"from": ["Ana"]}})]
    assert only(house, "add salt and pepper to the wish list").cases["item"] == "salt and pepper"
    assert only(house, "lock the front door and the back door").then[0].cases == {
        "door": "back door"
    }
    only(mail, "email Bo saying read this and delete the last message", "ambiguous")


@pytest.mark.parametrize(
    ("words", "value", "start", "end"),
    [
        ("yesterday", "yesterday", "2025-03-04T00:00", "2025-03-05T00:00"),
        ("on friday", "friday", "2025-02-28T00:00", "2025-03-01T00:00"),
        ("last week", "last week", "2025-02-24T00:00", "2025-03-03T00:00"),
        ("in the last ninety minutes", "past 90 minutes", "2025-03-05T09:00", "2025-03-05T10:30"),
        ("from 3 days ago", "3 days ago", "2025-03-02T00:00", "2025-03-03T00:00"),
        ("from February 29th", "--02-29", "2024-02-29T00:00", "2024-03-01T00:00"),
        ("in december", "--12", "2024-12-01T00:00", "2025-01-01T00:00"),
        ("dated 2023-07-01", "2023-07-01", "2023-07-01T00:00", "2023-07-02T00:00"),
        ("at 9:15 am", "09:15", "2025-03-05T09:15", "2025-03-05T10:15"),
    ],
)
def test_dates(mail, words, value, start, end):
    assert only(mail, f"list mail {words}").cases == {"message": {"date": value}}
    period = Date.period(value, datetime.datetime(2025, 3, 5, 10, 30))
    assert period == tuple(map(datetime.datetime.fromisoformat, (start, end)))


def test_work_grows_no_faster_than_free_text(mail):
    words = "please tell them about the list from Ana to Bo and that "
    short, long = (mail.parse(f"emial Cy saying {words * count}").steps for count in (10, 100))
    assert long <= 10 * short < 100_000
    assert mail.parse("list the " + "five " * 40 + "messages").steps < 30_000


def test_a_date_may_be_an_owner(mail):
    assert only(mail, "list yesterday's messages").cases == {"message": {"date": "yesterday"}}
