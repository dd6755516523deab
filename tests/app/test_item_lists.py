"""Lists of things and of texts, beside an app's other parameters."""

from dataclasses import dataclass
from datetime import date, time
from typing import Annotated, Literal

import pytest

from multipar import App, Arg

app = App("stall")


@dataclass
class Wrap:
    filling: Literal["bean", "egg"]
    count: int = 1
    bread: Literal["corn", "wheat"] | None = None


@dataclass
class Juice:
    fruit: Literal["apple", "pear"]
    count: int = 1


@app.command
def order(
    items: list[Wrap | Juice],
    pickup: time | None = None,
    table: Annotated[int | None, Arg("(to|for) table")] = None,
    name: Annotated[str | None, Arg("under")] = None,
):
    return items, pickup, table, name


@app.command
def invite(guests: list[str], day: date):
    return guests


@app.command("bring")
def bring(thing: Literal["napkin", "straw"], count: int = 1):
    return thing, count


@pytest.mark.parametrize(
    ("turns", "value"),
    [
        (["I'd like an egg wrap at 1pm"], ([Wrap("egg")], time(13), None, None)),
        (["I'd like a pear juice for table 4"], ([Juice("pear")], None, 4, None)),
        (["can I get a couple of apple juices"], None),
        (["can I get a couple of straws"], ("straw", 2)),
        (
            ["I'd like a wrap and a pear juice", "egg, on corn"],
            ([Wrap("egg", 1, "corn"), Juice("pear")], None, None, None),
        ),
        (["I'd like an egg wrap with avocado"], None),
        (["It's my birthday! Let me invite Ana, Bo and Cy on saturday"], ["Ana", "Bo", "Cy"]),
        (["I'd like a few straws"], None),
    ],
)
def test_what_the_function_gets(turns, value):
    dialogue = app.dialogue(context={"now": "2027-02-10T09:00"})
    assert [dialogue.say(text) for text in turns][-1].value == value


@pytest.mark.parametrize("remark", ["I have 3 kids", "I've got a couple of minutes"])
def test_a_number_in_a_remark_is_no_count(remark):
    assert app.dialogue().say(f"{remark}, get me a straw").value in (None, ("straw", 1))
