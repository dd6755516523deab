"""Values that a preposition or their looks give to one parameter, or keep from it."""

from datetime import datetime
from typing import Annotated, Literal

import pytest

from multipar import App, Arg

app = App("planner")
Card = Literal["login bug", "dark mode"]


@app.command
def move(card: Card, column: Annotated[Literal["doing", "done"], Arg("to")]):
    return column


@app.command
def rename(card: Card, name: Annotated[str, Arg("to")]):
    return name


@app.command("add [an] event", "schedule")
def event(title: str, when: datetime, location: Annotated[str | None, Arg("in")] = None):
    return title, location


@app.command("track [a] parcel", harmless=True)
def track(tracking_number: str):
    return tracking_number


@pytest.mark.parametrize(
    ("turns", "value"),
    [
        (["could you move dark mode back to doing"], "doing"),
        (["move the login bug out of done"], None),
        (["change the name of the login bug to auth bug"], None),
        (["schedule a call tomorrow at 4pm in room 2", "yes"], ("a call", "room 2")),
        (["add an event called team sync on friday 10am"], ("team sync", None)),
        (["schedule something", "yoga", "monday 6pm"], ("yoga", None)),
        (["put dentist on my calendar for tuesday at 3pm", "yes"], ("dentist", None)),
        (["where is my parcel AB123456"], "AB123456"),
    ],
)
def test_what_the_function_gets(turns, value):
    dialogue = app.dialogue(context={"now": "2027-02-10T09:00"})
    assert [dialogue.say(text) for text in turns][-1].value == value
