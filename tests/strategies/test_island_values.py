"""Flags, names and addresses, as they stand in people's own sentences."""

from datetime import date, time

import pytest

from multipar import App

app = App("town")


@app.command("find [a] flat", harmless=True)
def flat(area: str, furnished: bool | None = None, child_friendly: bool | None = None):
    return locals()


@app.command("order [a] lemonade")
def lemonade(sugar_free: bool = False, private: bool | None = None):
    return locals()


@app.command("call [a] courier")
def courier(destination: str, day: date | None = None):
    return locals()


@app.command("find [a] play", harmless=True)
def play(genre: str | None = None, actor: str | None = None, director: str | None = None):
    return locals()


@app.command("book [a] tour")
def tour(city: str, number_of_people: int, at: time | None = None):
    return locals()


@app.command("find [a] boat", harmless=True)
def boat(start_date: date, end_date: date):
    return start_date.day, end_date.day


def said(*turns):
    dialogue = app.dialogue(context={"now": "2027-03-01T09:00"})
    value = [dialogue.say(text) for text in turns][-1].value
    if not isinstance(value, dict):
        return value
    return {name: each for name, each in value.items() if each is not None}


@pytest.mark.parametrize(
    ("text", "cases"),
    [
        ("I'm after an unfurnished flat in Turku", {"area": "Turku", "furnished": False}),
        ("I need a child-friendly flat in Turku", {"area": "Turku", "child_friendly": True}),
        ("I'd like a lemonade with no sugar", {"sugar_free": True}),
        ("I am stuck, so call a courier to 12 mill road", {"destination": "12 mill road"}),
        ("I want to see a play starring Ada Lindqvist", {"actor": "Ada Lindqvist"}),
        ("I want a tour of Turku, three tickets", {"city": "Turku", "number_of_people": 3}),
        ("Me and my two friends want a tour of Turku", {"city": "Turku", "number_of_people": 3}),
        ("I want a tour of Turku. It's just me.", {"city": "Turku", "number_of_people": 1}),
        (
            "I'd like a tour of Turku for 7 at 7pm",
            {"city": "Turku", "number_of_people": 7, "at": time(19)},
        ),
        ("Any boats from Monday next week until March 12th?", (8, 12)),
        ("I'd like a public lemonade", {"sugar_free": False, "private": False}),
        ("I'm relocating to Turku and need a flat there", {"area": "Turku"}),
        ("I can't remember which flats there are. Find one in Turku.", {"area": "Turku"}),
        ("I would be needing a flat in Turku,can you help", {"area": "Turku"}),
        ("I'm looking for a flat in Portland, OR", {"area": "Portland, OR"}),
    ],
)
def test_a_request(text, cases):
    assert said(text) == cases


def test_a_flag_is_not_set_by_the_thing_that_it_lacks():
    assert said("I'd like a lemonade with sugar") != {"sugar_free": True}


def test_indifference_denies_nothing():
    assert said("I don't mind a furnished flat in Turku") != {"area": "Turku", "furnished": False}


@pytest.mark.parametrize("answer", ["Around Turku", "Turku. I would love that."])
def test_a_name_that_opens_an_answer(answer):
    assert said("find a flat", answer) == {"area": "Turku"}


def test_a_short_word_is_not_taken_for_a_number():
    assert said("I want a tour of Turku with sia") != {"city": "Turku", "number_of_people": 6}


@pytest.mark.parametrize("answer", ["look in half moon bay", "maybe try in mountain view"])
def test_a_name_with_no_capitals_is_not_cut_short(answer):
    assert said("find a flat", answer) in (None, {"area": answer.partition(" in ")[2]})


def test_a_vague_time_is_asked_for():
    assert app.dialogue().say("I want to look for a boat soon").question == "Which start date?"
