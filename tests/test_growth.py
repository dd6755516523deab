"""Work grows with the job: ten times the input takes about ten times the steps."""

import itertools
import random

import pytest

from multipar import App, Case, Caseframe, Domain, Parser, Values, load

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
