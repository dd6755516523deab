"""Sentences that have a command's words, and ask for something else or for nothing."""

from datetime import datetime
from typing import Annotated, Literal

import pytest

from multipar import App, Arg, Money, Parser

app = App("lodge")


@app.command("order", "bring")
def order(drink: Literal["tea", "coffee"], count: int = 1): ...


@app.command("book [a] sauna")
def sauna(when: datetime): ...


@app.command("pay [my] bill")
def pay(amount: Money): ...


@app.command("tell")
def tell(to: Annotated[Literal["Ana", "Bo"], Arg("to")], text: str): ...


@app.command("log [a] hike")
def hike(route: str): ...


@app.command("show [the] menu", harmless=True)
def menu(drink: Literal["tea", "coffee"] | None = None): ...


OTHERS = [
    "remind me to order a tea",
    "ask him to order a tea",
    "I need permission to order a tea",
    "I need a napkin for my tea",
    "I need a mat for the sauna tomorrow at 9am",
    "I'd like a refund for my tea",
    "I want a tea towel",
    "I'd like my coffee stronger",
    "sorry about the coffee",
    "skip the tea",
    "keep the coffee",
    "bring the tea back to the kitchen",
    "Cy ordered two coffees",
    "the sauna went off",
    "the coffee was great",
    "I want to sell coffee",
    "I want to give up my sauna",
    "clean the sauna tomorrow at 2pm",
    "I want to dispute my bill of £3",
    "read the message from Ana",
    "can you open the sauna",
]


@pytest.fixture(scope="module", params=[False, True], ids=["plain", "learn"])
def parser(request):
    if request.param:
        request.getfixturevalue("library")  # It skips if there is no model.
    return Parser(app.domain, learn=request.param)


def acts(parser, text):
    result = parser.parse(text, {"now": "2027-02-10T08:00"})
    return result.status in ("ok", "incomplete") and result.parses[0].frame


def test_none_changes_anything(parser):
    assert [text for text in OTHERS if acts(parser, text) not in (False, "menu")] == []


def test_a_remark_that_only_has_a_value_shows_nothing():
    assert not acts(Parser(app.domain), "the coffee was great")


@pytest.mark.parametrize(
    "text", ["I'd like you to order a pot of tea", "I need a way to order two teas"]
)
def test_a_request_in_many_words_is_still_one(parser, text):
    assert parser.parse(text).parses[0].frame == "order"
