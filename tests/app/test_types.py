"""Classes, bounds and docstrings, and that every type works with every feature."""

import dataclasses
import enum
import json
import subprocess
import sys
import zlib
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from pathlib import Path
from typing import Annotated, Literal, NamedTuple, NewType, NotRequired, TypedDict

import annotated_types as at
import attrs
import jsonschema
import numpy as np
import pydantic
import pytest

from multipar import Amount, App, Arg, Date, DomainError, Money, Period, load

NOW = {"now": "2027-03-01T09:30"}


class Size(enum.Enum):
    SMALL = 1
    LARGE = 2


@dataclasses.dataclass
class Pizza:
    size: Size
    count: int = 1
    toppings: Annotated[list[Literal["ham", "olives"]], Arg("with")] = dataclasses.field(
        default_factory=list
    )


@attrs.define
class Drink:
    flavour: Literal["cola", "water"]
    _count: int = attrs.field(default=1, validator=attrs.validators.le(9))


class Crate(TypedDict):
    drink: Annotated[Drink, Arg("of")]
    due: NotRequired[date]


class Spot(NamedTuple):
    row: int


class Expense(pydantic.BaseModel):
    kind: Literal["meal"] = "meal"
    cost: Decimal = pydantic.Field(gt=0, alias="Cost", description="What was paid")
    guests: int = 0

    @pydantic.field_validator("guests")
    @classmethod
    def is_lucky(cls, guests):
        if guests == 13:
            raise ValueError("that is unlucky")
        return guests


def encode(texts):
    """A stand-in for a model: a bag of words."""
    vectors = np.zeros((len(texts), 64), np.float32)
    for row, text in enumerate(texts):
        for word in text.lower().split():
            vectors[row, zlib.crc32(word.encode()) % 64] += 1
    return vectors


def app_taking(kind, **options):
    app = App("one", **options)

    def order(what):
        return [what]

    order.__annotations__["what"] = kind
    app.command(order)
    return app


EVERY_TYPE = [
    (Literal["tea", "coffee"], "coffee", "coffee"),
    (Size, "large", Size.LARGE),
    (int, "seven", 7),
    (float, "2.5", 2.5),
    (Decimal, "19.99", Decimal("19.99")),
    (Annotated[bool, Arg("iced")], "iced", True),
    (str, "brown rice", "brown rice"),
    (datetime, "tomorrow at 5pm", datetime(2027, 3, 2, 17)),
    (date, "tomorrow", date(2027, 3, 2)),
    (time, "at 7am", time(7)),
    (timedelta, "ten minutes", timedelta(minutes=10)),
    (Annotated[str, Date()], "last week", "last week"),
    (NewType("Seat", int), "nine", 9),
    (Money, "$5.20", Money(Decimal("5.20"), "USD")),
    (Annotated[Money, Amount("EUR")], "twenty", Money(Decimal("20.00"), "EUR")),
    (Period, "last month", Period(datetime(2027, 2, 1), datetime(2027, 3, 1))),
    (Period, "before March", Period(datetime.min, datetime(2027, 3, 1))),
    (Path, "notes.txt", Path("notes.txt")),
    (list[int], "3 and 5", [3, 5]),
    (Annotated[str, Arg(values=lambda context: ["tea"])], "tea", "tea"),
    (Annotated[int, at.Gt(0), at.Le(5)], "five", 5),
    (Annotated[str, at.MaxLen(5)], "rice", "rice"),
    (Pizza, "a large pizza with ham", Pizza(Size.LARGE, toppings=["ham"])),
    (Drink | None, "two colas", Drink("cola", 2)),
    (Crate, "a crate of water due tomorrow", {"drink": Drink("water"), "due": date(2027, 3, 2)}),
    (Spot, "spot row 4", Spot(4)),
    (Expense, "a meal cost 12.50", Expense(Cost=Decimal("12.5"))),
    (list[Pizza | Drink], "two small pizzas and a cola", [Pizza(Size.SMALL, 2), Drink("cola")]),
]


@pytest.mark.parametrize(("kind", "words", "value"), EVERY_TYPE, ids=[e[1] for e in EVERY_TYPE])
def test_every_type_works_with_every_feature(talk, kind, words, value):
    plain = app_taking(kind)
    for app in (plain, app_taking(kind, learn=encode), app_taking(kind, heard=True)):
        assert repr(talk(f"order {words}", app=app).value) == repr([value])
    assert talk("order", app=plain).question
    assert talk("order", words, app=plain).value == [value]
    dialogue = plain.dialogue(context=NOW)
    assert dialogue.say("help").lines[0].startswith("order")
    assert dialogue.say("help order").lines[2].startswith("  what: required")
    assert dialogue.complete("ord") == ["order"]
    assert all(word.startswith(words[0]) for word in dialogue.complete(f"order {words[0]}"))

    cases = dialogue.say(f"order {words}").result.parses[0].cases
    [tool] = plain.domain.tools()
    jsonschema.validate(cases, tool["inputSchema"])
    assert load({"tools": [tool]}).tools() == [tool]
    assert dialogue.begin("order", json.loads(json.dumps(cases))).value == [value]


@pytest.mark.parametrize(
    ("kind", "words", "said"),
    [
        (Annotated[int, at.Interval(gt=0, lt=10)], "10", "out of range (whole numbers, 1 to 9)"),
        (Annotated[int, at.Ge(1), at.MultipleOf(6)], "7", "6 to … in steps of 6"),
        (Annotated[Decimal, at.Gt(0)], "0", "out of range (more than 0)"),
        (Annotated[Decimal, pydantic.Field(decimal_places=2)], "1.234", "in steps of 0.01"),
        (Annotated[list[int], at.MaxLen(1)], "3 and 5", "out of range (at most 1)"),
        (list[Annotated[str, at.Len(2, 3)]], "ham and eggs", "(at most 3 characters)"),
        (Annotated[date, at.Ge(date(2028, 1, 1))], "today", "what cannot be 2027-03-01."),
        (Annotated[str, at.Predicate(str.islower)], "Tea", "what cannot be Tea."),
        (Decimal, "1234567890123456.78", "too many digits"),
        (Annotated[Money, at.Gt(0), at.Le(50)], "$0", "out of range (0.01 to 50)"),
        (Period, "at 5pm", "will not do here"),
        (Expense, "a meal cost 0", "(more than 0)"),
        (Expense, "a meal cost 5 guests 13", "That cannot be done: guests: that is unlucky."),
        (Drink, "ten colas", "must be <= 9"),
    ],
)
def test_what_a_type_refuses_never_reaches_the_function(talk, kind, words, said):
    reply = talk(f"order {words}", app=app_taking(kind))
    assert reply.value is None
    assert said in (reply.question or reply.lines[0])


@dataclasses.dataclass
class Chain:
    rest: "Chain | None" = None


@dataclasses.dataclass
class Ledger:
    rows: dict[str, int]


@pytest.mark.parametrize(
    ("kind", "message"),
    [
        (Chain, "holds a Chain inside another"),
        (Ledger, "has a part 'rows' that has the type dict"),
        (Pizza | int, "has the type"),
        (Date, r"as in Annotated\[str, Date\(\)\]"),
    ],
)
def test_a_class_that_cannot_be_said_is_refused_at_the_decorator(kind, message):
    with pytest.raises(DomainError, match=message):
        app_taking(kind)


@pytest.mark.parametrize(
    "section",
    [
        "Args:\n    seats: How many people come.",
        ":param seats: How many people come.",
        "Parameters\n----------\nseats : int\n    How many people come.",
    ],
)
def test_a_docstring_describes_the_parameters(section):
    def book(seats: Annotated[int, at.Ge(1)], note: Annotated[str, at.MaxLen(9)] = ""): ...

    app, book.__doc__ = App("inn"), f"Book a table.\n\n{section}"
    app.command(book)
    [tool] = app.domain.tools()
    seats, note = tool["inputSchema"]["properties"].values()
    assert tool["description"] == "Book a table."
    assert (seats["description"], seats["minimum"]) == ("How many people come.", 1)
    assert note["maxLength"] == 9
    assert "How many people come" in app.dialogue().say("help book").lines[2]


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("swap the old plan for a new plan", ("the old plan", "a new plan")),
        ("search how to cook rice", "how to cook rice"),
    ],
)
def test_a_str_is_any_words_unless_it_says_otherwise(text, value):
    app = App("notes")

    @app.command
    def swap(old: str, other: Annotated[str, Arg("for")]):
        return old, other

    @app.command
    def search(term: str = ""):
        return term

    assert app.dialogue().say(text).value == value


def test_a_plain_app_imports_no_library_of_types():
    program = """if True:
        import dataclasses, sys, multipar
        app = multipar.App("plain")
        Box = dataclasses.make_dataclass("Box", [("count", int)])
        @app.command
        def pack(box: Box): return box.count
        assert app.dialogue().say("pack two boxes").value == 2
        print(*sys.modules)
    """
    loaded = subprocess.check_output([sys.executable, "-c", program], text=True).split()
    assert not {"pydantic", "annotated_types", "jsonschema", "docstring_parser"} & set(loaded)
