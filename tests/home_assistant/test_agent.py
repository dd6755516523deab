"""The agent, as Home Assistant's users meet it."""

from datetime import timedelta
from pathlib import Path
from unittest.mock import patch

import pytest
from homeassistant.components import conversation
from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from homeassistant.helpers import area_registry, entity_registry
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import async_fire_time_changed

DEFAULT = conversation.HOME_ASSISTANT_AGENT
KITCHEN_ON = ["turn_on light.counter", "turn_on light.kitchen"]


async def test_flawed_commands(home):
    for text, area, expected in [
        ("trun on the desk lmap", None, ["turn_on light.desk"]),
        ("turn on the kitchen light", None, ["turn_on light.kitchen"]),
        ("hey, turn on the kitchen lights if you don't mind", None, KITCHEN_ON),
        ("turn on the ligths", "Kitchen", KITCHEN_ON),
        ("open the garage door", "Study", ["open_cover cover.garage"]),
        ("start Roborock", None, ["start vacuum.robot"]),
        ("turn off the study TV", None, ["turn_off media_player.study"]),
        ("turn on the fan", "Kitchen", ["turn_on fan.attic"]),
        ("turn on the celing light", "Attic", ["turn_on light.attic_ceiling"]),
        (
            "turn on the kitchen and attic lights",
            None,
            ["turn_on light.attic_ceiling", *KITCHEN_ON],
        ),
        ("dim the desk lamp to 30%", None, ["turn_on light.desk brightness_pct=30.0"]),
    ]:
        assert await home.say(text, area) == expected, text
        assert home.speech
        assert not home.result.continue_conversation


async def test_responses_are_home_assistants(home):
    for text in ("is the desk lamp on", "what is the outside humidity", "which lights are on"):
        await home.say(text, agent=DEFAULT)
        expected = home.speech
        assert await home.say(text.replace("the ", "teh ").replace("lights", "ligths")) == []
        assert home.speech == expected
    await home.say("study temperature")
    assert "19" in home.speech


async def test_a_question_continues_the_conversation(home):
    assert await home.say("turn on the") == []
    assert home.result.continue_conversation
    assert await home.say("desk lamp") == ["turn_on light.desk"]
    assert not home.result.continue_conversation
    assert await home.say("turn it off") == ["turn_off light.desk"]


async def test_namesakes_are_told_apart_by_their_area(home):
    assert await home.say("turn on the ceiling light") == []
    assert "attic" in home.speech.lower()
    assert await home.say("attic") == ["turn_on light.attic_ceiling"]


async def test_a_doubtful_unlocking_needs_a_yes_in_the_same_conversation(home):
    assert await home.say("unlock the front") == []
    asked, home.conversation_id = home.conversation_id, None
    assert await home.say("yes") == []
    home.conversation_id = asked
    assert await home.say("yes") == ["unlock lock.front"]


async def test_a_dialogue_expires(home, freezer):
    home.conversation_id = "named-by-the-caller"
    await home.say("unlock the front")
    assert home.result.continue_conversation
    freezer.tick(timedelta(minutes=11))
    async_fire_time_changed(home.hass)
    await home.hass.async_block_till_done()
    assert await home.say("yes") == []


async def test_the_agent_opens_no_session_of_its_own(home):
    # Newer releases want to know whose it is. Home Assistant has opened one already.
    with patch("homeassistant.helpers.chat_session.async_get_chat_session", side_effect=TypeError):
        assert await home.say("turn on the kettle") == ["turn_on switch.kettle"]


@pytest.mark.parametrize(
    "text",
    ["don't turn on the desk lamp", "lock the kettle", "turn on the garage lights", "\0", ""],
)
async def test_what_cannot_be_done_changes_nothing(home, text):
    assert await home.say(text) == []
    assert home.result.response.error_code
    assert home.speech


async def test_home_assistants_refusals_are_spoken(home):
    home.hass.states.async_set("media_player.kitchen", "paused")
    await home.say("pause the projector", agent=DEFAULT)
    expected = home.speech
    assert await home.say("pause the projecter") == []
    assert home.speech == expected


async def test_a_language_without_a_pack_is_refused_in_its_own_words(home):
    await home.say("blorp", agent=DEFAULT, language="fi")
    expected = home.speech
    await home.say("blorp", language="fi")
    assert home.speech == expected


async def test_only_exposed_entities_are_known(home):
    assert await home.say("turn on the kettle") == ["turn_on switch.kettle"]
    for entity_id in ("switch.kettle", "light.counter"):
        async_expose_entity(home.hass, "conversation", entity_id, False)
    assert await home.say("turn on the kettle") == []
    assert await home.say("turn on the kitchen lights") == ["turn_on light.kitchen"]
    assert await home.say("turn on the countr strip") == []
    assert "Counter" not in home.speech


async def test_exposure_is_checked_again_after_a_question(home):
    await home.say("unlock the front")
    async_expose_entity(home.hass, "conversation", "lock.front", False)
    assert await home.say("yes") == []


async def test_changes_of_names_and_areas_are_followed(home):
    assert await home.say("turn on the reading light") == []
    entities, areas = entity_registry.async_get(home.hass), area_registry.async_get(home.hass)
    aliases = type(entities.async_get("light.desk").aliases)(["Reading Light"])
    entities.async_update_entity("light.desk", aliases=aliases, area_id="garage")
    entities.async_update_entity("switch.kettle", name="Samovar")
    areas.async_update("garage", aliases={"Workshop"})
    home.hass.states.async_set("switch.kettle", "off", {"friendly_name": "Samovar"})
    assert await home.say("turn on the reading light") == ["turn_on light.desk"]
    assert await home.say("turn on the workshop lights") == ["turn_on light.desk"]
    assert await home.say("turn on the samovar") == ["turn_on switch.kettle"]


async def test_a_name_stays_text(home):
    assert await home.say("turn on jerry") == ["turn_on switch.odd"]
    await home.say("what is jerry")
    assert "{{ 6 * 7 }}" in home.speech


CUSTOM = """
language: en
intents:
  HassTurnOn:
    data:
      - sentences: ["<turn> on the kitchen light", "make some tea"]
        slots: {name: Kettle}
        response: tea
      - sentences: ["<no_such_rule> tea"]
  Praise:
    data:
      - sentences: ["praise the {name} in the {area}"]
responses:
  intents:
    HassTurnOn:
      tea: "{{ state.name }} it is"
"""


async def test_custom_sentences(home, caplog):
    script = {"Praise": {"speech": {"text": "Well done, {{ name }} of {{ area }}"}}}
    assert await async_setup_component(home.hass, "intent_script", {"intent_script": script})
    assert await home.say("make some tea") == []
    folder = Path(home.hass.config.path("custom_sentences", "en"))
    folder.mkdir(parents=True)
    (folder / "tea.yaml").write_text(CUSTOM)
    (folder / "broken.yaml").write_text("intents: [")
    assert await home.say("make smoe tea") == ["turn_on switch.kettle"]
    assert home.speech == "Kettle it is"
    assert await home.say("turn on the kitchen light") == ["turn_on switch.kettle"]
    await home.say("praise the desk lmap in the study")
    assert home.speech == "Well done, Desk Lamp of Study"
    assert "tea.yaml:9" in caplog.text
    assert "broken.yaml" in caplog.text


async def test_a_region_falls_back_to_its_language(home):
    assert await home.say("turn on the ketle", language="en-GB") == ["turn_on switch.kettle"]
    assert await home.say("turn on the kettle", language="tlh") == []
    assert home.result.response.error_code
