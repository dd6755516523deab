"""What a `Domain` has, an `App` has."""

from typing import Annotated, Literal

import annotated_types as at

from multipar import App, Reading, Ruling, Split, strategy


def lamps(**options):
    app = App("lamps", **options)

    @app.command
    def light(room: Literal["den", "attic"], level: Annotated[float, at.Gt(0)] = 1):
        return room

    return app.dialogue()


def test_a_strategy():
    @strategy
    def magic(words):
        if not (len(words) == 1 and words.is_any(0, ["lumos"])):
            yield Split()
        return Reading("light", {"room": "den"})

    assert lamps(strategies=[magic]).say("lumos").value == "den"


def test_a_check_comes_after_that_of_the_types():
    def check(parse, words):
        is_locked = parse.cases.get("room") == "attic"
        return Ruling(refuse="The attic is locked." * is_locked, final=True)

    dialogue = lamps(check=check)
    assert dialogue.say("light the attic").lines == ["The attic is locked."]
    assert dialogue.say("light the den").value == "den"
    assert "more than 0" in dialogue.say("light the den level 0").question


def test_synonyms_and_wake_words():
    dialogue = lamps(synonyms={"den": ["snug"]}, wake_words=["jeeves"])
    reply = dialogue.say("jeeves, light the snug")
    assert (reply.value, reply.result.status) == ("den", "ok")
    assert lamps().say("jeeves, light the snug").value is None


def test_costs_are_added_to_those_of_an_app():
    costs, usual = (lamps(costs=each).parser.domain.costs for each in ({"respelling": 2}, None))
    assert (costs.respelling, costs.open_case) == (2, usual.open_case)
