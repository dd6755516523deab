"""A frame that has nothing but examples of orders is not run by talk about it."""

import pytest

from multipar import Parser, load

RINSE = [
    "rinse the [tank](part)",
    "flush out the [filter](part)",
    "give the [pump](part) a rinse",
    "I need the [tank](part) flushed",
    "wash the [pump](part) through",
    "do a rinse of the [filter](part)",
]
SEAL = ["seal the hatch", "lock the hatch", "put a lock on the hatch", "I want the hatch sealed"]
LEVEL = ["what is the water level", "check the level", "tell me the level", "level please"]


@pytest.fixture(scope="module")
def plant(library):
    cases = {"part": {"filler": ["tank", "filter", "pump"], "required": True}}
    frames = {
        "rinse": {"cases": cases, "examples": RINSE},
        "seal": {"examples": SEAL},
        "level": {"examples": LEVEL},
    }
    return Parser(load({"multipar": 1, "frames": frames}))


@pytest.mark.parametrize(
    "text",
    [
        "remind me to rinse the tank",
        "tell Bo to flush the pump",
        "who rinsed the filter",
        "Ana rinsed the filter",
        "the tank was rinsed",
        "should I rinse the pump",
        "replace the filter",
        "write a script to rinse the tank",
        "the hatch is sealed",
        "I need a new hatch",
        "take the lock off the hatch",
        "rinse the tank and pump",
    ],
)
def test_talk_is_not_acted_on(plant, text):
    result = plant.parse(text)
    assert result.status != "ok" or result.parses[0].then


@pytest.mark.parametrize("text", ["please flush the filter", "could you rinse out the pump"])
def test_an_order_in_other_words_is(plant, text):
    result = plant.parse(text)
    assert (result.status, result.parses[0].frame) == ("ok", "rinse")
