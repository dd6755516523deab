"""Each parse says where its values were said."""

import pytest

from multipar import Parser, load


def said(text, spans):
    if isinstance(spans, dict):
        return {case: said(text, inner) for case, inner in spans.items()}
    return text[slice(*spans)] if isinstance(spans[0], int) else [said(text, s) for s in spans]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            'forward the lsat unread message from Ana to Bo and Cy saying "hi there"',
            {
                "message": {"position": "lsat", "status": ["unread"], "from": ["Ana"]},
                "to": ["Bo", "Cy"],
                "body": "hi there",
            },
        ),
        ("archive the message", {"message": {}}),
        ("forward the mail from Ana to Ana, no, Bo", {"message": {"from": ["Ana"]}, "to": ["Bo"]}),
        ("list mail not from Bo", {"message": {"not": {"from": ["Bo"]}}}),
        (
            "list mail between monday and friday",
            {"message": {"since": "monday", "through": "friday"}},
        ),
        ("list mail with attachments", {"message": {"attachment": "with attachments"}}),
        ("what is Ana's phone number", {"contact": "Ana"}),
        ("forward the message", {"message": {}}),
    ],
)
def test_spans_are_shaped_like_cases(mail, text, expected):
    assert said(text, mail.parse(text).parses[0].spans) == expected


def test_each_command_of_a_compound_has_its_own(house):
    text = "lock the back door and unlock the back door"
    parse = house.parse(text).parses[0]
    assert (parse.spans, parse.then[0].spans) == ({"door": [9, 18]}, {"door": [34, 43]})
    assert parse.to_json()["then"][0]["spans"] == {"door": [34, 43]}


def test_forms_and_lists_of_names():
    text = "copy a.txt and b.txt to old"
    spans = Parser(load("os")).parse(text).parses[0].spans
    assert said(text, spans) == {"files": {"called": ["a.txt", "b.txt"]}, "to": "old"}
