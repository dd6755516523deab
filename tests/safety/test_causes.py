"""A refusal blames the words that it is due to, and offers what the parser accepts."""

import random
import re
from datetime import datetime
from pathlib import Path

import pytest

from multipar import App, Parser, load
from multipar.tools.explanation import explain
from multipar.tools.mends import mends

EXAMPLES = Path(__file__).parents[2] / "examples"
NOW = {"now": "2027-01-04T09:00"}
GOOD = {
    "mail": ["delete the last message", "forward the first message to Ana", "read the new mail"],
    "pizza": ["order a large pizza with ham to table 4", "print the bill", "cancel my order"],
    "house": ["lock the back door", "turn the kitchen lights on", "heat the hall to 20 degrees"],
    "home": ["turn on the desk lamp", "set the desk lamp to 40 percent"],
}
INTRUDERS = [
    "not",
    "never",
    "unless",
    "except",
    "if",
    "tomorrow",
    "3pm",
    "17",
    "small",
    "den",
    "zorp",
]


@pytest.fixture(scope="module")
def parsers(mail, house):
    app = App("cafe")

    @app.command("book [a] table")
    def book(when: datetime, guests: int = 2): ...

    files = {name: Parser(load(EXAMPLES / f"{name}.yaml")) for name in ("pizza", "home")}
    return {"mail": mail, "house": house, "cafe": Parser(app.domain), **files}


def blamed(result):
    return [result.text[start:end] for start, end in result.cause.spans]


def advice(result):
    return re.findall('You could say "(.*)"', result.reason)


@pytest.mark.parametrize(
    ("domain", "text", "words", "told"),
    [
        ("mail", "should I delete the last message", ["should I"], "sounds like a question"),
        ("mail", "delete not the last message", ["not"], 'I did not understand "not".'),
        ("mail", "delete the last message unless Ana wrote", ["unless"], "did not understand"),
        ("pizza", "order a small large pizza", ["small", "large"], "I can take only one of"),
        ("house", "heat the hall to 20 30 degrees", ["20", "30"], "I can take only one of"),
        ("cafe", "book a table on february 30 at 7pm", ["february 30"], "no such day"),
        ("cafe", "book a table on 2027-02-29 at 7pm", ["2027-02-29"], "no such day"),
    ],
)
def test_the_refusal_and_explain_have_the_true_cause(parsers, domain, text, words, told):
    parser = parsers[domain]
    result, explanation = parser.parse(text, NOW), explain(parser, text, NOW)
    assert (blamed(result), told in result.reason) == (words, True)
    assert explanation.refusal == result.reason
    assert list(dict.fromkeys(text[start:end] for start, end, _ in explanation.stops)) == words
    assert not any('"last"' in note for note in explanation.notes)
    [command] = advice(result)
    assert parser.parse(command, NOW).status in ("ok", "incomplete")


def test_a_word_that_is_put_into_a_good_sentence_is_the_one_blamed(parsers):
    chance, refused = random.Random(30), 0
    for domain, sentences in GOOD.items():
        for sentence in sentences * 7:
            words, intruder = sentence.split(), chance.choice(INTRUDERS)
            words.insert(chance.randint(0, len(words)), intruder)
            result = parsers[domain].parse(" ".join(words))
            if result.cause:
                refused += 1
                assert intruder in blamed(result), (result.text, result.reason)
                for command in advice(result):
                    assert parsers[domain].parse(command).status == "ok", result.reason
    assert refused > 30


@pytest.mark.parametrize(
    ("domain", "text", "commands"),
    [
        ("pizza", "order a small large pizza to table 4", ["order a large pizza to table 4"]),
        ("pizza", "order a burger", ["order pizza to table 1"]),
        ("cafe", "book a table on february 30 at 7pm", ["book a table tomorrow at 3pm"]),
        ("home", "never set the frob", ["set desk lamp to 50"]),
        ("mail", "remove the stain", []),
    ],
)
def test_advice(parsers, domain, text, commands):
    assert advice(parsers[domain].parse(text, NOW)) == commands


def test_a_negation_is_blamed_though_another_command_has_it():
    frames = {"stop": {"heads": ["never mind"]}, "go": {"templates": ["go to the big hall"]}}
    result = Parser(load({"multipar": 1, "frames": frames})).parse("never go to the big")
    assert blamed(result) == ["never"]


def test_advice_never_drops_what_limits_a_destructive_command(mail):
    result = mail.parse("delete all messages unless Ana wrote")
    assert (blamed(result), advice(result)) == (["unless"], ["delete the messages from Bo"])


@pytest.mark.parametrize(
    ("domain", "text", "mend"),
    [
        ("pizza", "order a burger", 'Add "burger" as a synonym of "pizza"'),
        ("pizza", "order a small large pizza", "repeatable"),
        ("house", "lock the back door tomorrow", "Give the command lock a case whose filler is a"),
        ("house", "never lock the back door", "negatable"),
    ],
)
def test_what_would_make_it_work(parsers, domain, text, mend):
    assert mend in mends(parsers[domain], parsers[domain].parse(text), {})[0]


@pytest.mark.parametrize(
    ("text", "mend"),
    [
        ("bolt the front door", 'Add "bolt" to the heads of lock.'),
        (
            "heat the hall toward 20",
            'Add "toward" to the markers of the case degrees, beside "to".',
        ),
    ],
)
def test_a_head_or_a_marker_is_tried_out_but_no_destructive_one(house, text, mend):
    strict = Parser(house.domain, max_level=2)
    assert mends(strict, strict.parse(text), {}) == [mend]
