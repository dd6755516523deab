"""An app of nothing but function names and types, with no heads, markers or flags."""

from datetime import time
from typing import Literal

import pytest

from multipar import App

app = App("helper")
Room = Literal["kitchen", "hall"]


@app.command
def turn_on_lights(room: Room):
    return "on", room


@app.command
def turn_off_lights(room: Room):
    return "off", room


@app.command
def get_forecast(city: str):
    return city


@app.command
def complete_task(id: int):
    return id


@app.command
def set_alarm(at: time):
    return at.hour


@app.command
def send_money(recipient: str, amount: int):
    return recipient, amount


@app.command
def call_courier(destination: str, at: time | None = None):
    return destination


@pytest.mark.parametrize(
    ("turns", "value"),
    [
        (["lights on in the kitchen"], ("on", "kitchen")),
        (["switch off the hall light"], ("off", "hall")),
        (["could you switch the hall light on please"], ("on", "hall")),
        (["complete 4"], 4),
        (["alarm at 8 tomorrow morning"], 8),
        (["pay Jonas 15"], ("Jonas", 15)),
        (["I need a courier to 10 Mill Street at 5pm"], "10 Mill Street"),
        (["what's the forecast in Bergen?", "yes"], "Bergen"),
        (["how's the forecast", "Bergen", "yes"], "Bergen"),
    ],
)
def test_what_the_function_gets(turns, value):
    dialogue = app.dialogue(context={"now": "2027-02-10T09:00"})
    values = [dialogue.say(text).value for text in turns]
    assert values == [None] * (len(turns) - 1) + [value]
