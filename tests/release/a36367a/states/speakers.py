"""What the states beside this file were saved from. They hold fingerprints of this code."""

from datetime import datetime
from typing import Annotated, Literal

from multipar import App, Arg, Confirm, Dialogue, Parse, Parser, load
from multipar.dialogue import Choose

CONTEXT = {"now": "2027-03-01T09:00"}

app = App("hotel")
rooms = ["garden room", "garden suite", "attic"]
Room = Annotated[str, Arg(values=lambda: rooms)]


@app.command("book")
def book(room: Room, when: datetime, guests: int = 2):
    return {"book": room, "when": when, "guests": guests}


@app.command("order")
def order(drink: Literal["tea", "coffee"], parse: Parse, count: int = 1, iced: bool = False):
    return {"order": drink, "count": count, "iced": iced, "corrects": parse.details.get("corrects")}


@app.command("fetch")
def fetch(items: list[str]):
    return {"fetch": items}


@app.command("note")
def note(text: str):
    return {"note": text}


@app.command("clear", destructive=True)
def clear(room: Room):
    return Confirm(f"Clear the {room}?", lambda: {"clear": room}, ["It has 2 bookings."])


@app.command("clean")
def clean(room: Room):
    actions = [lambda hour=hour: {"clean": room, "hour": hour} for hour in (9, 14)]
    return Choose("At which hour?", actions, ["1. 9:00", "2. 14:00"])


def hotel(state=None):
    return app.dialogue(state, context=CONTEXT)


def echo(parse):
    corrected = {"corrects": parse.details["corrects"]} if "corrects" in parse.details else {}
    return {parse.frame: parse.cases, **corrected}


def delete(parse):
    return Confirm("Delete 2 messages?", lambda: echo(parse), ["Lunch", "Your ladder"])


def read(parse):
    actions = [lambda subject=subject: {"read": subject} for subject in ("Lunch", "Your ladder")]
    return Choose("Which one?", actions, ["1. Lunch", "2. Your ladder"])


mail_parser = Parser(load("mail"))
mail_parser.set_lists({"contacts": ["Ana", "Bo", "Cy", "Joan", "John"]})


def mail(state=None):
    dialogue = Dialogue(mail_parser, CONTEXT, state=state)
    for frame in ("list", "forward", "move", "mark", "send"):
        dialogue.bind(frame, echo)
    dialogue.bind("delete", delete)
    dialogue.bind("read", read)
    return dialogue
