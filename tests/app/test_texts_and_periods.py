"""Where an app's texts begin and end, and how its times bear on each other."""

from datetime import date, datetime, time
from typing import Annotated, Literal

import pytest

from multipar import App, Arg

app = App("club")
Member = Literal["Ana", "Bo"]


@app.command("add")
def add(item: str):
    return item


@app.command("remove", destructive=True)
def remove(item: str):
    return item


@app.command("show [the] packing list", harmless=True)
def packing():
    return "the list"


@app.command("search", harmless=True)
def search(phrase: str | None = None, day: date | None = None):
    return phrase, day


@app.command("create [an] issue")
def issue(title: str, assignee: Member | None = None):
    return title, assignee


@app.command("close [the] issue")
def close(number: int):
    return number


@app.command("play")
def play(song: str, volume: int | None = None):
    return song, volume


@app.command("tell")
def tell(to: Member, text: str):
    return to, text


@app.command("remind me")
def remind(what: Annotated[str, Arg("to")], when: datetime):
    return what


@app.command("pause [my] membership")
def pause(start_date: date, end_date: date):
    return str(start_date), str(end_date)


@app.command("book [a] court")
def court(day: date, at: time, size: Literal["small", "large"] = "small"):
    return day.day, at.hour, size


@app.command("reserve [a] table")
def table(when: datetime, guests: int = 2):
    return f"{guests} on {when:%m-%d %H:%M}"


def talk(*turns):
    dialogue = app.dialogue(context={"now": "2027-02-10T09:00"})
    return [dialogue.say(text) for text in turns][-1]


@pytest.mark.parametrize(
    ("turns", "value"),
    [
        (["add wool socks to my packing list please"], "wool socks"),
        (["put boots on the packing list"], "boots"),
        (["remove the boots from the list", "yes"], "the boots"),
        (["search for rain covers"], ("rain covers", None)),
        (["create an issue called fix the net"], ("fix the net", None)),
        (["create an issue saying the net is torn"], ("the net is torn", None)),
        (["create an issue", "called Ana twice, no answer"], ("called Ana twice, no answer", None)),
        (["create an issue about the net and give it to Bo"], ("the net", "Bo")),
        (["create an issue add labels to the issue"], ("add labels to the issue", None)),
        (["close #42"], 42),
        (["play some jazz at volume 4"], ("some jazz", 4)),
        (["play a song", "Blue Moon"], ("Blue Moon", None)),
        (["tell Ana I'm running late"], ("Ana", "I'm running late")),
        (["remind me about the nets tomorrow at 9am"], "the nets"),
        (["set a reminder to book a court tomorrow at 9am"], "book a court"),
        (["pause my membership", "March 3", "until the 20th"], ("2027-03-03", "2027-03-20")),
        (["pause my membership from monday until friday"], ("2027-02-15", "2027-02-19")),
        (["I'd like a court tonight at 8"], (10, 20, "small")),
        (["I'd like a big court on Saturday morning at 9"], (13, 9, "large")),
        (["reserve a table for six", "tomorrow at 8pm"], "6 on 02-11 20:00"),
        (["reserve a table", "next week", "thursday", "7pm"], "2 on 02-18 19:00"),
        (["reserve a table tomorrow", "7 in the evening"], "2 on 02-11 19:00"),
        (["reserve a table tomorrow", "10 to 6 pm"], "2 on 02-11 17:50"),
        (["reserve a table", "in May", "the 5th at 7pm"], "2 on 05-05 19:00"),
        (["reserve a table today at 7pm", "can you make that 5 people"], "5 on 02-10 19:00"),
        (["book a court tomorrow", "half six", "evening"], (11, 18, "small")),
    ],
)
def test_what_the_function_gets(turns, value):
    assert talk(*turns).value == value


@pytest.mark.parametrize(
    "text",
    [
        "take the boots off the packing list",
        "the showers were cold today",
        "what do we need to add",
        "tell Ana to talk to Bo",
        "create an issue for me please",
        "create an issue now",
        "pause my membership from March 5 until today",
        "I want to unpause my membership",
    ],
)
def test_nothing_is_called(text):
    assert talk(text).value is None


def test_each_of_two_days_is_asked_for_by_its_name():
    assert talk("pause my membership").question == "Which start date?"
    assert talk("pause my membership", "on monday").question == "Which end date?"


def test_an_end_long_before_its_start_is_asked_for_again():
    reply = talk("pause my membership", "June 3", "March 1")
    assert reply.question == '"March 1" will not do here. Which end date?'


def test_several_numbers_of_things_are_several_commands():
    assert talk("please close issues 3 and 4").result.parses[0].then[0].cases == {"number": 4}


def test_a_greeting_is_answered():
    reply = talk("good morning")
    assert reply.lines[0].startswith("Hello. I can do these: add") and not reply.failed


def test_two_pauses_keep_the_question_open():
    assert talk("pause my membership", "hmm wait").lines == []


def test_after_a_week_the_day_is_asked_for():
    assert talk("reserve a table", "next week").question == "On which day?"


def test_what_was_done_is_said_to_stand():
    assert talk("add rope", "cancel that").lines == ["What I did first still stands."]


def test_the_words_around_an_answer_are_no_text():
    assert talk("tell", "anybody but Ana").question.endswith("Who?")
    assert talk("tell", "let's say Ana").question == "Which text?"
