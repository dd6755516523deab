"""Answers as people give them. Now is Monday, 1 March 2027, 9:00."""

import json
import random
import threading
from collections import Counter
from datetime import date, datetime, timedelta
from typing import Annotated, Literal

import pytest

from multipar import App, Arg, Confirm

NOW = {"now": "2027-03-01T09:00"}


def make(done, cards=("alpha", "beta"), portions=1):
    app = App("desk")
    card = Annotated[str, Arg(values=lambda: cards)]

    def did(*call):
        done.append(call)

    @app.command
    def pay(person: str, amount: int):
        return Confirm(f"Pay {person} {amount}?", lambda: did("pay", person, amount))

    @app.command("show [the] weather", harmless=True)
    def weather(city: str, day: date | None = None):
        did("weather", city, day and day.day)

    @app.command
    def post(text: str):
        did("post", text)

    @app.command("set [an] alarm")
    def alarm(when: datetime):
        did("alarm", f"{when:%d %H:%M}")

    @app.command(destructive=True)
    def deploy(env: Literal["staging", "production"]):
        did("deploy", env)

    @app.command
    def order(drink: Literal["tea", "coffee"], count: int = portions):
        did("order", drink, count)

    @app.command
    def move(what: card, to: Literal["doing", "done"]):
        did("move", what, to)

    @app.command
    def archive(cards: list[card]):
        did("archive", *cards)

    @app.command
    def wait(lengths: list[timedelta]):
        did("wait", len(lengths))

    return app


DONE = []
APP = make(DONE)


def talk(*turns, app=APP, state=None):
    """The last reply, and the state after it. The dialogue is saved and restored after each."""
    DONE.clear()
    for turn in turns:
        dialogue = app.dialogue(state, context=NOW)
        reply = dialogue.say(turn)
        state = json.loads(json.dumps(dialogue.state()))
    return reply, state


PAY, PAID = "pay Ana 20", [("pay", "Ana", 20)]


@pytest.mark.parametrize(
    ("turns", "done"),
    [
        *(([PAY, yes], PAID) for yes in ("Yes, that's right", "sounds good", "yup", "ok.go ahead")),
        ([PAY, "Yes. How long will it take?"], PAID),
        ([PAY, "hold on", "yes"], PAID),
        *(([PAY, no, "yes"], []) for no in ("don't", "nah", "forget it", "no, that's wrong")),
        *(([PAY, doubt], []) for doubt in ("sure?", "yes if it is free", "is that right?")),
        ([PAY, "yes but make it 30"], []),
        ([PAY, "yes but make it 30", "yes"], [("pay", "Ana", 30)]),
        ([PAY, "no, I owe her 30, not 20", "yes"], [("pay", "Ana", 30)]),
        (["show weather", "Check Half Moon Bay on the 11th"], [("weather", "Half Moon Bay", 11)]),
        (["show weather", "I'm in Oslo"], [("weather", "Oslo", None)]),
        (["show weather", "new york"], [("weather", "new york", None)]),
        (["show weather", "actually, order a tea"], [("order", "tea", 1)]),
        *((["post", other], []) for other in ("cancel that", "hold on", "what?")),
        *((["post", t], [("post", t)]) for t in ("buy milk", "call Ana about Friday", "thanks")),
        (["set an alarm at 7", "just a second"], []),
        (["set an alarm at 7", "evening"], [("alarm", "01 19:00")]),
        (["set an alarm", "next week", "Tuesday at 5pm"], [("alarm", "09 17:00")]),
        (["deploy staging", "what about production?"], [("deploy", "staging")]),
        (["order 3 coffees", "and a tea"], [("order", "coffee", 3), ("order", "tea", 1)]),
        (["wait ten minutes", "no, 5"], [("wait", 1)]),
    ],
)
def test_a_reply_does_what_it_says(turns, done):
    talk(*turns)
    assert done == DONE


def test_them_is_all_that_was_just_moved():
    talk("move alpha and beta to doing", "move them to done", "archive them")
    assert DONE[2:] == [
        ("move", "alpha", "done"),
        ("move", "beta", "done"),
        ("archive", "alpha", "beta"),
    ]
    assert "(2)" in talk("move alpha and beta to doing", "move it to done")[0].question


@pytest.mark.parametrize(("text", "line"), [("thanks!", "You're welcome."), ("bye", "Goodbye.")])
def test_a_friendly_word_gets_no_complaint(text, line):
    reply, _ = talk("order a tea", text)
    assert (reply.lines, reply.failed) == ([line], False)


def test_a_correction_says_that_the_first_stands():
    reply, _ = talk("order a tea", "no, coffee")
    assert reply.understood == "order coffee. What I did first still stands."


def test_with_nothing_near_the_commands_are_named():
    assert "I can do these: pay, show weather" in talk("zzz qqq")[0].lines[0]


@pytest.mark.parametrize(
    ("question", "change"),
    [
        ("I'd like a big tea", {"portions": 5}),
        ("go move shiny alpha to done", {"cards": ["x"]}),
    ],
)
def test_a_yes_runs_only_what_was_shown(question, change):
    reply, state = talk(question)
    assert reply.question.startswith("Did you mean")
    talk("yes", state=state)
    assert len(DONE) == 1
    reply, _ = talk("yes", app=make(DONE, **change), state=state)
    assert (DONE, reply.lines[0][:33]) == ([], "That question is no longer open, ")


def test_a_value_that_has_left_its_list_is_asked_for_again():
    _, state = talk("move alpha to doing")
    reply, _ = talk("move it to done", app=make(DONE, cards=["beta"]), state=state)
    assert (DONE, reply.question[:21]) == ([], 'I don\'t know "alpha".')


def test_two_threads_that_say_yes_pay_once():
    for _ in range(20):
        DONE.clear()
        dialogue, start = APP.dialogue(), threading.Barrier(2)
        dialogue.say(PAY)

        def agree(dialogue=dialogue, start=start):
            start.wait()
            dialogue.say("yes")

        threads = [threading.Thread(target=agree) for _ in range(2)]
        for thread in threads:
            thread.start()
        for thread in threads:
            thread.join()
        assert DONE == PAID


TURNS = """
    pay Ana 20|pay Bo|pay|35|make it 50|no, Cy|yes|yes please|sounds good|no|never mind|hold on
    what?|thanks|show the weather|I'm in Oslo|Lima on the 11th|post|buy milk
    order two teas|and a coffee
    deploy staging|what about production?|move alpha and beta to doing|move them to done|the second
    yes but make it 30|sure?|I'd like a tea|archive it
"""


def test_random_conversations_run_only_what_was_said_and_only_once():
    turns, calls = [t for line in TURNS.split("\n") for t in line.strip().split("|") if t], 0
    for seed in range(40):
        said, state, asked = "two=2 a=1", None, False
        for turn in random.Random(seed).choices(turns, k=10):
            said += f" {turn}"
            reply, state = talk(turn, state=state)
            calls += len(DONE)
            assert all(str(value) in said for _, *values in DONE for value in values if value), said
            assert max(Counter(DONE).values(), default=0) <= 1, said
            assert asked or not any(call[0] == "pay" for call in DONE), said
            asked = (reply.question or "").startswith("Pay ")
    assert calls > 80
