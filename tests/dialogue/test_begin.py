"""What a program can tell a dialogue: a command to begin, and what pronouns mean."""

import asyncio
import json
from datetime import date
from pathlib import Path
from typing import Annotated, Literal

import annotated_types as at
import pytest

from multipar import App, Arg, Confirm, Dialogue, Number, Parser, load
from multipar.dialogue import ArgumentError

NOW = {"now": "2027-03-01T09:30"}


@pytest.fixture
def app():
    app, cards = App("inn"), ["laundry", "roof"]
    card_type = Annotated[str, Arg(values=lambda: cards)]

    @app.command
    def book(
        guests: Annotated[int, Number(1, 12)],
        day: date,
        area: Literal["garden", "bar"] = "bar",
        note: Annotated[str, Arg("noting"), at.MaxLen(5)] = "",
    ):
        return guests, day.isoformat(), area

    @app.command
    def close(card: card_type):
        return Confirm(f"Close {card}?", lambda: f"{card} closed")

    @app.command
    def show(card: card_type):
        return card

    @app.command
    def create(title: str, dialogue: Dialogue):
        cards.append(title)
        dialogue.refer(card=title)

    @app.command("list cards")
    def list_cards(dialogue: Dialogue):
        dialogue.refer(card=cards)

    @app.command
    def celebrate(dialogue: Dialogue):
        return dialogue.begin("book", {"guests": 8})

    @app.command
    async def feast(dialogue: Dialogue):
        return await dialogue.begin_async("book", {"guests": 9, "day": "2027-03-05"})

    return app


def again(app, dialogue):
    return app.dialogue(json.loads(json.dumps(dialogue.state())), context=NOW)


def test_a_whole_command_is_carried_out_and_can_be_corrected(app):
    dialogue = app.dialogue(context=NOW)
    assert dialogue.begin("book", {"guests": 2, "day": "2027-03-05"}).value[:2] == (2, "2027-03-05")
    assert dialogue.say("no, garden").value == (2, "2027-03-05", "garden")


def test_what_is_missing_is_asked_for_in_any_process(app):
    dialogue = app.dialogue(context=NOW)
    assert dialogue.begin("book").question == "How many guests?"
    assert dialogue.begin("book", {"guests": 2, "day": None}).question.endswith("On which day?")
    assert again(app, dialogue).say("tomorrow").value == (2, "2027-03-02", "bar")


def test_a_handler_still_confirms(app):
    dialogue = app.dialogue()
    assert dialogue.begin("close", {"card": "roof"}).question == "Close roof?"
    assert again(app, dialogue).say("yes").value == "roof closed"


def test_in_an_event_loop(app):
    async def converse(dialogue):
        asked = await dialogue.begin_async("book", {"day": date(2027, 3, 5)})
        return asked.question, (await dialogue.say_async("four")).value

    assert asyncio.run(converse(app.dialogue())) == ("How many guests?", (4, "2027-03-05", "bar"))


def test_a_handler_can_begin_a_command(app):
    dialogue = app.dialogue(context=NOW)
    assert dialogue.say("celebrate").question.endswith("On which day?")
    assert dialogue.say("tomorrow").value == (8, "2027-03-02", "bar")
    reply = asyncio.run(asyncio.wait_for(dialogue.say_async("feast"), 10))
    assert reply.value == (9, "2027-03-05", "bar")
    assert dialogue.state()["done"]["guests"] == 9


@pytest.mark.parametrize(
    ("command", "arguments", "message"),
    [
        ("bok", {}, "no command 'bok'. Did you mean 'book'"),
        ("book", [2], "must be a mapping"),
        ("book", {"guest": 2}, "no case 'guest'. Did you mean 'guests'"),
        ("book", {"guests": 40}, "book.guests cannot be 40. It takes a whole number from 1"),
        ("book", {"guests": "2"}, "book.guests cannot be '2'"),
        ("book", {"guests": True}, "book.guests cannot be True"),
        ("book", {"guests": float("nan")}, "book.guests cannot be nan"),
        ("book", {"day": "friday"}, "such as 2027-03-02"),
        ("book", {"day": "2027-03-05T17:00"}, "such as 2027-03-02"),
        ("book", {"area": "gardn"}, "Did you mean 'garden'"),
        ("book", {"area": {"bar"}}, "book.area cannot be"),
        ("book", {"note": "far too long"}, "book.note does not suit: .* too long"),
    ],
)
def test_values_that_do_not_suit_raise_and_change_nothing(app, command, arguments, message):
    dialogue = app.dialogue()
    dialogue.say("close roof")
    before = dialogue.state()
    with pytest.raises(ArgumentError, match=message):
        dialogue.begin(command, arguments)
    assert dialogue.state() == before


def test_it_means_what_a_handler_says_until_the_next_command(app):
    dialogue = app.dialogue()
    for text in ("show roof", "create gutters", "help", "dance"):
        dialogue.say(text)
    assert again(app, dialogue).say("close it").question == "Close gutters?"
    dialogue.say("show")
    assert dialogue.say("it").value == "gutters"
    dialogue.say("show laundry")
    assert dialogue.say("show it").value == "laundry"


def test_fragments_and_corrections_are_still_about_the_last_command(app):
    dialogue = app.dialogue(context=NOW)
    dialogue.say("book 2 guests tomorrow")
    dialogue.refer(card="roof")
    assert dialogue.say("actually make it 4 guests").value == (4, "2027-03-02", "bar")
    dialogue.refer(card="roof")
    assert dialogue.say("and on friday?").value == (4, "2027-03-05", "bar")


def test_of_several_referents_none_is_picked_by_a_guess(app):
    dialogue = app.dialogue()
    dialogue.say("list cards")
    result = again(app, dialogue).say("show it").result
    assert result.status == "ambiguous"
    assert [parse.cases["card"] for parse in result.parses] == ["laundry", "roof"]


@pytest.mark.parametrize(
    ("cases", "message"),
    [({"crad": "roof"}, "no command has a case 'crad'"), ({"card": "moon"}, "cannot be 'moon'")],
)
def test_a_referent_has_to_suit_a_case(app, cases, message):
    with pytest.raises(ArgumentError, match=message):
        app.dialogue().refer(**cases)


def test_a_referent_for_a_template():
    home = load(Path(__file__).parents[2] / "examples" / "home.yaml")
    dialogue = Dialogue(Parser(home.with_lists({"name": ["desk lamp", "fan"]})))
    dialogue.refer(name="fan")
    assert dialogue.say("turn it on").result.parses[0].cases == {"name": "fan"}
