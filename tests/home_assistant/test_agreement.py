"""The agent beside Home Assistant's own: the same sentences, names, areas and errors."""

import inspect
import itertools
import re
from unittest.mock import patch

import pytest
from homeassistant.components import conversation
from homeassistant.components.conversation.default_agent import DefaultAgent
from homeassistant.helpers import device_registry, entity_registry, intent
from homeassistant.helpers.intent import MatchFailedReason as Reason

DEFAULT = conversation.HOME_ASSISTANT_AGENT
KITCHEN_ON = ["turn_on light.counter", "turn_on light.kitchen"]
STUDY_ON = ["turn_on light.desk", "turn_on light.study_ceiling"]
# A direction with no "to" may be a step, so it is asked about. Each has the answer for that.
STEPS = {"en": ("increase|decrease|raise|lower", "yes"), "fr": ("baiss|mont|augment|dimin", "oui")}

needs_satellites = pytest.mark.skipif(
    "satellite_id" not in inspect.signature(conversation.async_converse).parameters,
    reason="this release does not say which satellite has heard a sentence",
)
needs_computed_names = pytest.mark.skipif(
    not hasattr(entity_registry, "COMPUTED_NAME"), reason="in this release a name is no alias"
)


async def both(home, text, area=None, **more):
    """The service calls that both agents make."""
    expected = await home.say(text, area, DEFAULT, **more)
    assert await home.say(text, area, **more) == expected, home.speech
    home.conversation_id = None
    return expected


def samples(home, language, source):
    """Sentences from each template of the packaged ones, or of ours."""
    from custom_components.multipar.snapshot import snapshot
    from multipar import load
    from multipar.wording.samples import template_samples

    data = {**snapshot(home.hass), "language": language}
    # The default agent cannot match the punctuation in this name.
    del data["entities"]["switch.odd"]
    domain = load(data)
    frames = [frame for frame in domain.frames if not re.search("Timer|Get|List", frame.name)]
    templates = [t for frame in frames for t in frame.templates if source in str(t.place)]
    return [[s.text for s in itertools.islice(template_samples(domain, t), 6)] for t in templates]


async def differences(home, language, texts):
    """For each sentence on which the default agent acts, what ours does otherwise, or None."""
    found = []
    for text, area in zip(texts, itertools.cycle(["Kitchen", "Study", None, "Attic"])):
        home.conversation_id = None
        if expected := await home.say(text, area, DEFAULT, language):
            done = await home.say(text, area, language=language)
            if not done and (yes := STEPS.get(language)) and re.search(yes[0], text):
                done = await home.say(yes[1], area, language=language)
            found.append(None if done == expected else (text, area, expected, done, home.speech))
    return found


@pytest.mark.parametrize(("language", "step"), [("en", 1), ("fr", 3)])
async def test_clean_sentences_do_what_they_do_with_the_default_agent(home, language, step):
    packaged = samples(home, language, "home-assistant-intents")[::step]
    # Nobody writes "four hundredk", which the templates allow.
    texts = [text for own in packaged for text in own[1:3] if not text.endswith("hundredk")]
    found = await differences(home, language, texts)
    assert len(found) > 50
    assert not any(found), "\n".join(map(str, filter(None, found)))


@pytest.mark.parametrize("language", ["en", "de", "fr", "nl"])
async def test_our_sentences_leave_the_packaged_ones_their_meaning(home, language):
    texts = itertools.chain(*samples(home, language, "multipar.home"))
    # Where no sentence fits, newer releases guess: "the light on my upstairs off" turns it on.
    with patch.object(DefaultAgent, "_async_gazetteer_fallback", return_value=None, create=True):
        found = await differences(home, language, texts)
    assert found
    assert not any(found), "\n".join(map(str, filter(None, found)))


@pytest.mark.parametrize("area", ["Kitchen", "Study"])
async def test_all_means_what_it_does_to_the_default_agent(home, area):
    for text in ("turn on all the lights", "turn off all the lights", "switch every light on"):
        assert await both(home, text, area)


async def test_all_the_lights_of_a_room_without_any_are_not_the_houses(home):
    await both(home, "turn on all the lights", "Garage")


@needs_satellites
async def test_a_satellites_area_comes_before_its_devices(home):
    satellite = home.add_satellite(device="Kitchen")
    assert await both(home, "turn on the lights", "Attic", satellite_id=satellite) == KITCHEN_ON
    entity_registry.async_get(home.hass).async_update_entity(satellite, area_id="study")
    assert await both(home, "turn on the lights", "Kitchen", satellite_id=satellite) == STUDY_ON
    assert await both(home, "turn on the ceiling light", satellite_id=satellite) == STUDY_ON[1:]
    called = home.result.response.intent
    assert (called.satellite_id, called.device_id) == (satellite, home.devices["Kitchen"])


@needs_computed_names
@pytest.mark.parametrize("aliases", [["Secret Gate"], []])
async def test_a_name_that_was_removed_unlocks_nothing(home, aliases):
    entities = entity_registry.async_get(home.hass)
    entities.async_update_entity("lock.front", aliases=aliases, area_id=None)
    assert await both(home, "unlock the front door") == []
    assert await both(home, "unlock the secret gate") == ["unlock lock.front"] * len(aliases)
    await home.say("unlock the front door")
    assert await home.say("yes") == []


@needs_computed_names
async def test_a_computed_name_is_known(home):
    device = home.devices["Study"]
    device_registry.async_get(home.hass).async_update_device(device, name_by_user="Lumina")
    entities = entity_registry.async_get(home.hass)
    entities.async_update_entity("light.desk", device_id=device, area_id=None)
    assert await both(home, "turn on the lumina desk lamp") == ["turn_on light.desk"]


@pytest.mark.skipif(
    not hasattr(device_registry, "ChildDeviceEntry"), reason="this release has no child devices"
)
async def test_a_child_device_is_in_its_parents_area(home):
    child = device_registry.async_get(home.hass).async_get_or_create_child(
        config_entry_id="owner",
        identifiers={("test", "child")},
        parent_device_id=home.devices["Garage"],
    )
    entities = entity_registry.async_get(home.hass)
    entities.async_update_entity("light.desk", device_id=child.id, area_id=None)
    assert await both(home, "turn on the garage lights") == ["turn_on light.desk"]
    assert await both(home, "turn on the lights", device_id=child.id) == ["turn_on light.desk"]


class Failing(intent.IntentHandler):
    """An intent that finds no device, for a reason of the test's choice."""

    intent_type = "HassTurnOn"

    def __init__(self, reason, wanted):
        self.reason, self.wanted = reason, wanted

    async def async_handle(self, called):
        wanted = {"name": called.slots["name"]["value"], **self.wanted}
        unmatched = {
            Reason.INVALID_AREA: wanted.get("area_name"),
            Reason.INVALID_FLOOR: wanted.get("floor_name"),
            Reason.DUPLICATE_NAME: wanted["name"],
        }
        result = intent.MatchTargetsResult(
            False, self.reason, no_match_name=unmatched.get(self.reason)
        )
        raise intent.MatchFailedError(result, intent.MatchTargetsConstraints(**wanted))


@pytest.mark.skipif(
    not hasattr(conversation.default_agent, "_NO_TARGET_ERRORS"),
    reason="this release's own agent words only some of the reasons",
)
async def test_each_reason_for_a_failed_match_is_worded_as_by_the_default_agent(home):
    everything = {"domains": ["switch"], "states": ["on"], "area_name": "Den", "floor_name": "Top"}
    variations = [
        everything,
        everything | {"device_classes": ["outlet"], "name": None},
        everything | {"area_name": None},
        everything | {"floor_name": None, "name": None},
    ]
    for reason, wanted in itertools.product(Reason, variations):
        intent.async_register(home.hass, Failing(reason, wanted))
        await home.say("turn on the kettle", agent=DEFAULT)
        expected = home.speech, home.result.response.error_code
        await home.say("turn on the Kettle")
        assert (home.speech, home.result.response.error_code) == expected, (reason, wanted)
        assert wanted is not everything or "understand" not in home.speech


async def test_a_failed_match_names_the_device_and_not_its_id(home):
    intent.async_register(home.hass, Failing(Reason.ASSISTANT, {}))
    await home.say("turn on the Ketle")
    assert home.speech.lower() == "sorry, kettle is not exposed"
