"""Heads that come apart around their cases."""

import pytest

from multipar import Case, Caseframe, Domain, Number, Parser, Values

FRAMES = [
    Caseframe("balance", ["check [my] balance"], [Case("account", Values(["savings"]), ["of"])]),
    Caseframe(
        "timer", ["set a timer"], [Case("minutes", Number(1, 99), ["for"])], asides=["minute[s]"]
    ),
    Caseframe(
        "louder",
        ["turn up"],
        [Case("what", Values(["radio"]), required=True), Case("level", Number(1, 99), ["to"])],
    ),
]
PARSER = Parser(Domain("mixed", FRAMES))


@pytest.mark.parametrize(
    ("text", "level", "frame", "cases"),
    [
        ("check my savings balance", 0, "balance", {"account": "savings"}),
        ("chek my savngs balanse", 3, "balance", {"account": "savings"}),
        ("set a 10 minute timer", 0, "timer", {"minutes": 10}),
        ("could you set an 8-minute timer", 0, "timer", {"minutes": 8}),
        ("turn the radio up", 0, "louder", {"what": "radio"}),
        ("turn the radio up to 9", 0, "louder", {"what": "radio", "level": 9}),
    ],
)
def test_cases_stand_inside_a_head(text, level, frame, cases):
    result = PARSER.parse(text)
    assert (result.status, result.level) == ("ok", level)
    assert (result.parses[0].frame, result.parses[0].cases) == (frame, cases)


@pytest.mark.parametrize(
    ("text", "status"),
    [
        ("turn the radio not up", "rejected"),
        ("turn the sofa up", "incomplete"),
        ("set a 500 minute timer", "incomplete"),
    ],
)
def test_the_rules_hold_inside_a_head(text, status):
    assert PARSER.parse(text).status == status


def test_only_a_noun_lets_a_case_do_without_its_marker():
    result = PARSER.parse("turn the radio 9 up")
    assert (result.status, result.level) == ("unsure", 5)
