"""Sentence triggers, and commands that a timer says later."""

import pytest
from homeassistant.components.intent.timers import TIMER_DATA
from homeassistant.helpers import entity_registry
from homeassistant.setup import async_setup_component
from test_agreement import needs_satellites


@pytest.fixture
async def tea(home):
    """An automation that three sentences trigger."""
    automation = {
        "triggers": {"trigger": "conversation", "command": ["tea time", "yes", "whirly on"]},
        "actions": [
            {"action": "switch.turn_on", "data": {"entity_id": "switch.kettle"}},
            {"set_conversation_response": "Brewing"},
        ],
    }
    assert await async_setup_component(home.hass, "automation", {"automation": automation})


def timers(home):
    return list(home.hass.data[TIMER_DATA].timers.values())


@pytest.mark.parametrize("text", ["tea time", "whirly on"])
async def test_a_trigger_comes_before_any_command(home, tea, text):
    await home.say("turn on the desk lamp")
    assert await home.say(text) == ["turn_on switch.kettle"]
    assert home.speech == "Brewing"
    assert await home.say("turn it off") == []


async def test_an_answer_triggers_nothing(home, tea):
    await home.say("unlock the front")
    assert await home.say("yes") == ["unlock lock.front"]
    assert await home.say("yes") == ["turn_on switch.kettle"]


@pytest.mark.parametrize(
    ("command", "expected"),
    [
        ("unlock the front door", ["unlock lock.front"]),
        ("turn on the ligths", ["turn_on light.counter", "turn_on light.kitchen"]),
        ("tea time", ["turn_on switch.kettle"]),
    ],
)
async def test_a_clear_command_is_carried_out_later(home, tea, command, expected):
    assert await home.say(f"in 1 second {command}", "Kitchen") == []
    assert await home.done(background=True) == expected


@pytest.mark.parametrize(
    ("command", "reason"),
    [
        ("unlock the front", "I cannot ask later"),
        ("turn on the", "I cannot ask later"),
        ("turn on the garage lights", "any light in the Garage"),
        ("blorp", "blorp"),
    ],
)
async def test_what_would_not_be_carried_out_later_is_not_promised(home, command, reason):
    assert await home.say(f"in 1 second {command}", "Kitchen") == []
    assert not timers(home)
    assert home.result.response.error_code
    assert reason in home.speech


@needs_satellites
async def test_no_timer_switches_another_room_than_the_satellites(home):
    satellite = home.add_satellite(device="Kitchen")
    entity_registry.async_get(home.hass).async_update_entity(satellite, area_id="study")
    await home.say("in 1 second turn on the lights", satellite_id=satellite)
    assert not timers(home)
    await home.say("in 1 second turn on the study lights", satellite_id=satellite)
    assert await home.done(background=True) == ["turn_on light.desk", "turn_on light.study_ceiling"]
