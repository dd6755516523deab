"""Where a sentence was said."""

from typing import NamedTuple

from homeassistant.components.conversation import ConversationInput
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import entity_registry

from .releases import area_of_device, satellite_of


class Speaker(NamedTuple):
    """The ids of the device that heard a sentence, and of the area that it is meant for."""

    device: str | None
    area: str | None


@callback
def speaker_of(hass: HomeAssistant, said: ConversationInput) -> Speaker:
    """As in Home Assistant's own agent, a satellite's entity comes before any device."""
    satellite = satellite_of(said)
    entry = entity_registry.async_get(hass).async_get(satellite) if satellite else None
    if entry is None:
        return Speaker(said.device_id, area_of_device(hass, said.device_id))
    return Speaker(entry.device_id, entry.area_id or area_of_device(hass, entry.device_id))
