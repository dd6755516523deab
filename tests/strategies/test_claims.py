"""`Parser.verify`, and `propose` as the dearest strategy."""

import asyncio
import json
import threading
from datetime import date
from typing import Literal

import pytest

from multipar import App, Parser, load

NOW = {"now": "2027-03-01T09:00"}


def depot(**options):
    app = App("depot", **options)

    @app.command("ship [a] parcel")
    def ship(
        to_city: str,
        from_city: str = "",
        day: date | None = None,
        speed: Literal["standard", "express"] = "standard",
        boxes: int = 1,
    ):
        return to_city, speed

    @app.command("heat")
    def heat(room: Literal["office", "hall"]):
        return room

    @app.command("wipe", destructive=True, allowed=lambda context: context.get("admin"))
    def wipe(room: Literal["office", "hall"]):
        return room

    return app


@pytest.fixture(scope="module")
def parser():
    return Parser(depot().domain)


TEXT = "Hello, could you ship a parcel from Oslo to New Delhi on Friday?"
RIGHT = {"from_city": "Oslo", "to_city": "New Delhi", "day": "2027-03-05"}


@pytest.mark.parametrize(
    ("text", "arguments", "status", "words"),
    [
        (TEXT, RIGHT, "ok", ""),
        (TEXT, json.dumps(RIGHT), "ok", ""),
        (TEXT, {**RIGHT, "to_city": "new delhi", "speed": "standard", "boxes": 1}, "ok", ""),
        (TEXT, {**RIGHT, "speed": "express"}, "unsure", "nothing for the speed"),
        (TEXT, {**RIGHT, "day": "2027-03-06"}, "rejected", "Friday"),
        (
            TEXT,
            {**RIGHT, "from_city": "New Delhi", "to_city": "Oslo"},
            "rejected",
            "does not agree",
        ),
        (TEXT, {**RIGHT, "to_city": "Delhi"}, "unsure", ""),
        (TEXT, {"to_city": "New Delhi", "day": "2027-03-05"}, "unsure", ""),
        (TEXT, {"from_city": "Oslo", "to_city": "New Delhi"}, "rejected", ""),
        ("I need to ship a parcel on Friday", {"day": "2027-03-05"}, "incomplete", "city"),
        ("I don't want to ship a parcel to Oslo", {"to_city": "Oslo"}, "rejected", ""),
        ("I already shipped a parcel to Oslo", {"to_city": "Oslo"}, "rejected", ""),
        ("How do I ship a parcel to Oslo?", {"to_city": "Oslo"}, "rejected", ""),
        ("ship a parcel to Oslo if it rains", {"to_city": "Oslo"}, "rejected", ""),
        (TEXT, {**RIGHT, "speed": "warp"}, "rejected", "ship.speed cannot be 'warp'"),
        (TEXT, {**RIGHT, "colour": "red"}, "rejected", "no case 'colour'"),
        (TEXT, "{", "rejected", "not valid JSON"),
        (TEXT, [1], "rejected", "must be a mapping"),
        ("a\0b", RIGHT, "error", "control character"),
    ],
)
def test_a_call_is_held_against_its_text(parser, text, arguments, status, words):
    result = parser.verify(text, "ship", arguments, NOW)
    assert result.status == status
    assert words in (result.question or result.reason or "")


def test_a_verified_call_has_its_spans(parser):
    spans = parser.verify(TEXT, "ship", RIGHT, NOW).parses[0].spans
    assert [TEXT[slice(*spans[key])] for key in ("from_city", "to_city")] == ["Oslo", "New Delhi"]


@pytest.mark.parametrize(("admin", "status"), [(True, "ok"), (False, "rejected")])
def test_a_tool_that_is_not_allowed_is_unknown(parser, admin, status):
    result = parser.verify("wipe the hall", "wipe", {"room": "hall"}, {"admin": admin})
    assert result.status == status
    assert parser.verify("heat the hall", "wipe", {"room": "hall"}, {"admin": True}).status != "ok"


def test_a_call_with_a_noun_phrase_is_verified():
    parser = Parser(load("mail"))
    parse = parser.parse("forward the last message to Ana").parses[0]
    assert parser.verify("forwrd the last message to Ana", "forward", parse.cases).status == "ok"
    assert parser.verify("forward the last message to Bo", "forward", parse.cases).status != "ok"


class Model:
    def __init__(self, *calls):
        self.calls, self.asked = list(calls), []

    def __call__(self, text, tools):
        self.asked.append((text, [tool["name"] for tool in tools]))
        return self.calls


HEAT = {"name": "heat", "arguments": {"room": "office"}}


def test_only_what_nothing_else_reads_is_proposed_for_and_just_once():
    model = Model(HEAT)
    dialogue = depot(propose=model).dialogue()
    for text in ("heat the hall", "could you heet the office", "heat", "office", "help", "thanks"):
        dialogue.say(text)
    dialogue.complete("brr it is ")
    assert model.asked == []
    assert dialogue.say("brr, my desk is an icebox").question.endswith('"heat office"?')
    assert dialogue.say("yes").value == "office"
    assert model.asked == [("brr, my desk is an icebox", ["ship", "heat"])]


def test_a_proposal_that_the_text_bears_out_is_acted_on():
    call = {"name": "ship", "arguments": '{"to_city": "the old harbour"}'}
    text = "I would be glad to ship a parcel, to the old harbour this time"
    assert depot().dialogue().say(text).value != ("the old harbour", "standard")
    reply = depot(propose=Model(call)).dialogue().say(text)
    assert reply.value == ("the old harbour", "standard") or "old harbour" in reply.question


@pytest.mark.parametrize("text", ["never warm the office", "I don't want to warm the office"])
def test_a_proposal_cannot_lose_a_negation(text):
    assert depot(propose=Model(HEAT)).dialogue().say(text).result.status == "rejected"


def test_a_destructive_proposal_needs_its_own_verb():
    model = Model({"name": "wipe", "arguments": {"room": "hall"}})
    reply = depot(propose=model).dialogue(context={"admin": True}).say("spruce up the hall")
    assert reply.result.status == "rejected"
    assert model.asked


@pytest.mark.parametrize("nonsense", [7, "heat", [{}], [{"name": "fly"}], [HEAT] * 9, ValueError()])
def test_nonsense_costs_only_its_branch_and_is_logged(nonsense, caplog):
    def propose(text, tools):
        if isinstance(nonsense, Exception):
            raise nonsense
        return nonsense

    assert depot(propose=propose).dialogue().say("brr").result.status == "rejected"
    assert [record.name for record in caplog.records] == ["multipar"]


def test_no_proposer_blocks_the_event_loop():
    is_free = threading.Event()

    def blocking(text, tools):
        return [HEAT] if is_free.wait(30) else []

    async def awaiting(text, tools):
        return [HEAT] if threading.current_thread() is threading.main_thread() else []

    async def ask(propose):
        turn = asyncio.create_task(depot(propose=propose).dialogue().say_async("brr"))
        await asyncio.sleep(0.01)
        is_free.set()
        return (await turn).question

    for propose in (blocking, awaiting):
        assert "heat office" in asyncio.run(ask(propose))
    assert "heat office" in depot(propose=awaiting).dialogue().say("brr").question
