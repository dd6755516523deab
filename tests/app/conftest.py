import enum
import json
from datetime import date, datetime, time, timedelta
from pathlib import Path
from typing import Annotated, Literal

import pytest

from multipar import App, Arg, Number


class Colour(enum.Enum):
    RED = 1
    DARK_BLUE = 2


@pytest.fixture(scope="session")
def app():
    """Each function returns its arguments."""
    app = App("everything")

    @app.command("order", "bring")
    def order(drink: Literal["tea", "coffee"], count: int = 1, iced: bool = False):
        """Order a drink."""
        return drink, count, iced

    @app.command("remind me", examples=["remind me to [call mum](what) [tomorrow at 5pm](when)"])
    def remind(what: str, when: datetime):
        return what, when

    @app.command
    def add(items: list[str], list_: Literal["shopping", "todo"] = "shopping"):
        return items, list_

    @app.command("wake me [up]", "set [an] alarm")
    def alarm(at: time):
        return at

    @app.command("set [a] timer")
    def timer(length: timedelta, /):
        return length

    @app.command("book [a] table")
    def book(day: date, at: time, guests: Annotated[int, Arg("for"), Number(1, 12)] = 2):
        return day, at, guests

    @app.command()
    def paint(colour: Colour, *, coats: "int | None" = None):
        return colour.value, coats

    @app.command
    def copy(source: Path, to: Path):
        return source, to

    @app.command("set [the] volume")
    def volume(level: float):
        return level

    @app.command
    def lights(on: bool):
        return on

    @app.command
    def tag(labels: list[str] | None = None):
        return labels

    @app.command
    def call(who: str):
        return who

    return app


@pytest.fixture
def talk(app):
    """The last reply to some turns. The dialogue is saved and restored after each."""

    def talk(*turns, app=app):
        state = None
        for turn in turns:
            dialogue = app.dialogue(state, context={"now": "2027-03-01T09:30"})
            reply = dialogue.say(turn)
            state = json.loads(json.dumps(dialogue.state()))
        return reply

    return talk
