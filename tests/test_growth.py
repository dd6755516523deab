"""Work grows with the job: ten times the input takes about ten times the steps."""

import itertools
import random

import pytest

from multipar import (
    App,
    Branch,
    Case,
    Caseframe,
    Domain,
    Limits,
    Parser,
    Reading,
    Split,
    Values,
    load,
    strategy,
)

ALL = ["".join(each) for each in itertools.product("bdgkmpvz", "aeiou", "bdgkmpvz", "aou")]
WORDS = random.Random(1).sample(ALL, 400)


def shopping(count):
    app = App("shop")

    @app.command
    def add(items: list[str]): ...

    items = [f"{word}x" for word in WORDS[:count]]
    return app.domain, f"add {', '.join(items[:-1])} and {items[-1]}", {"items": items}


def recipients(count):
    addresses = [f"{word}@example.org" for word in WORDS[:count]]
    return load("mail"), f"send an email to {', '.join(addresses)}", {"to": addresses}


def frames(count):
    case = Case("colour", Values(["red", "blue"]), required=True)
    every = [Caseframe(word, [f"{word}x"], [case]) for word in WORDS[: 4 * count]]
    return Domain("many", every), "hello there", None


@pytest.mark.parametrize("job", [shopping, recipients, frames])
def test_the_steps_are_linear(job):
    steps = []
    for count in (10, 100):
        domain, text, cases = job(count)
        result = Parser(domain).parse(text)
        assert [parse.cases for parse in result.parses] == [cases] * bool(cases)
        steps.append(result.steps)
    assert steps[1] < 15 * steps[0]


def test_a_compound_that_fails_does_not_try_each_part_with_each():
    rooms = {"lists": {"area": {"values": ["kitchen", "hallway", "bedroom", "attic"]}}}
    sentences = {"sentences": ["turn on [the] {area} light[s]", "turn on [the] light[s]"]}
    parser = Parser(load({"language": "en", "intents": {"On": {"data": [sentences]}}, **rooms}))
    few = parser.parse("turn on the kitchen and hallway lights and blorp")
    many = parser.parse("turn on the kitchen and hallway and attic and bedroom lights and blorp")
    assert "ok" not in (few.status, many.status)
    assert many.steps < 6 * few.steps


def test_comparing_readings_counts_against_the_budget():
    @strategy
    def undecided(words):
        yield Split(words.use(0, 1))
        return Reading("pick", {"number": (yield Split(*(Branch(0, n) for n in range(300))))})

    domain = Domain("many", [Caseframe("pick", ["choose"])]).with_strategies(undecided)
    assert Parser(domain, limits=Limits(steps=20_000)).parse("whichever").status == "gave_up"
