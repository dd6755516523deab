"""A made-up home in Home Assistant's test harness. `make test-home-assistant` runs these."""

import pytest
from homeassistant.components import conversation
from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from homeassistant.core import Context
from homeassistant.helpers import area_registry, device_registry, entity_registry, floor_registry
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import MockConfigEntry, async_mock_service

import custom_components  # noqa: F401  Before the harness puts its own in its place.

ALL_FEATURES = 2**23 - 1
FLOORS = {"Kitchen": "Downstairs", "Garage": "Downstairs", "Study": "Upstairs", "Attic": "Upstairs"}
# The id, name, area, state and class of each entity.
ENTITIES = [
    ("light.kitchen", "Kitchen Light", "Kitchen", "off", None),
    ("light.counter", "Counter Strip", "Kitchen", "on", None),
    ("light.desk", "Desk Lamp", "Study", "off", None),
    ("light.study_ceiling", "Ceiling Light", "Study", "off", None),
    ("light.attic_ceiling", "Ceiling Light", "Attic", "off", None),
    ("switch.kettle", "Kettle", "Kitchen", "off", None),
    ("switch.odd", "Tom | Jerry [2 {{ 6 * 7 }}", None, "off", None),
    ("fan.attic", "Whirly", "Attic", "off", None),
    ("cover.garage", "Roller", "Garage", "closed", "garage"),
    ("cover.study", "Velux", "Study", "open", "blind"),
    ("valve.garden", "Sprinkler", None, "closed", "water"),
    ("lock.front", "Front Door", "Kitchen", "locked", None),
    ("climate.study", "Radiator", "Study", "heat", None),
    ("media_player.kitchen", "Radio", "Kitchen", "playing", "speaker"),
    ("media_player.study", "Projector", "Study", "paused", "tv"),
    ("vacuum.robot", "Roborock S7", "Kitchen", "docked", None),
    ("scene.dinner", "Dinner", "Kitchen", "unknown", None),
    ("script.party", "Party Mode", None, "off", None),
    ("sensor.outside", "Outside Humidity", None, "61", "humidity"),
]
SERVICES = {
    "light": "turn_on turn_off",
    "switch": "turn_on turn_off",
    "fan": "turn_on turn_off",
    "cover": "open_cover close_cover set_cover_position",
    "valve": "open_valve close_valve set_valve_position",
    "lock": "lock unlock",
    "climate": "set_temperature turn_on turn_off",
    "media_player": "turn_on turn_off media_pause media_play media_next_track "
    "media_previous_track volume_set",
    "vacuum": "start return_to_base",
    "scene": "turn_on",
    "script": "turn_on",
}


class Home:
    """Speaks to an agent, and sees which services that calls."""

    def __init__(self, hass, entry, calls, devices):
        self.hass, self.entry = hass, entry
        self._calls, self.devices = calls, devices
        self.conversation_id = None

    async def say(self, text, area=None, agent="conversation.multipar", language="en", **more):
        """The service calls that a sentence makes. `result` and `speech` hold the answer."""
        self.result = await conversation.async_converse(
            self.hass,
            text,
            self.conversation_id,
            Context(),
            language,
            agent,
            **{"device_id": self.devices.get(area), **more},
        )
        self.conversation_id = self.result.conversation_id
        self.speech = self.result.response.speech.get("plain", {}).get("speech", "")
        return await self.done()

    def add_satellite(self, device):
        """The id of a new satellite entity, which belongs to the device of that area."""
        entities, device_id = entity_registry.async_get(self.hass), self.devices[device]
        entry = entities.async_get_or_create(
            "assist_satellite", "test", "ear", device_id=device_id, original_name="Ear"
        )
        return entry.entity_id

    async def done(self, background=False):
        """The service calls since the last look. With `background`, all timers run out first."""
        await self.hass.async_block_till_done(wait_background_tasks=background)
        made = [call for calls in self._calls for call in calls]
        for calls in self._calls:
            calls.clear()
        # Home Assistant also asks the light service to dim an area's covers, which does nothing.
        return sorted(_described(c) for c in made if f"{c.domain}." in str(c.data["entity_id"]))


def _described(call):
    data = dict(call.data)
    target = data.pop("entity_id")
    values = (f"{k}={float(v) if isinstance(v, int) else v}" for k, v in sorted(data.items()))
    return " ".join([call.service, *([target] if isinstance(target, str) else target), *values])


@pytest.fixture
async def bare(hass, enable_custom_integrations, tmp_path):
    """Home Assistant with its default agent, and a scratch folder for its configuration."""
    hass.config.config_dir = str(tmp_path)
    for name in ("homeassistant", "conversation"):
        assert await async_setup_component(hass, name, {})
    return hass


@pytest.fixture
async def home(bare):
    hass, entities = bare, entity_registry.async_get(bare)
    for name in SERVICES:
        assert await async_setup_component(hass, name, {})
    await hass.async_block_till_done()
    calls = [async_mock_service(hass, d, s) for d, names in SERVICES.items() for s in names.split()]
    owner = MockConfigEntry(domain="test", entry_id="owner")
    owner.add_to_hass(hass)
    floors = {n: floor_registry.async_get(hass).async_create(n) for n in set(FLOORS.values())}
    areas, satellites, devices = {}, {}, device_registry.async_get(hass)
    for name, floor in FLOORS.items():
        area = area_registry.async_get(hass).async_create(name, floor_id=floors[floor].floor_id)
        device = devices.async_get_or_create(
            config_entry_id=owner.entry_id, identifiers={("test", name)}
        )
        devices.async_update_device(device.id, area_id=area.id)
        areas[name], satellites[name] = area.id, device.id
    for entity_id, name, area, state, device_class in ENTITIES:
        domain, key = entity_id.split(".")
        entities.async_get_or_create(
            domain, "test", key, suggested_object_id=key, original_name=name
        )
        entities.async_update_entity(entity_id, area_id=areas.get(area))
        attributes = {"friendly_name": name, "supported_features": ALL_FEATURES}
        attributes |= {"device_class": device_class} if device_class else {}
        hass.states.async_set(entity_id, state, {**attributes, "current_temperature": 19})
        async_expose_entity(hass, "conversation", entity_id, True)
    entry = MockConfigEntry(domain="multipar")
    entry.add_to_hass(hass)
    assert await hass.config_entries.async_setup(entry.entry_id)
    await hass.async_block_till_done()
    return Home(hass, entry, calls, satellites)
