"""What Home Assistant has now, in the form of a home file."""

from typing import Any

from homeassistant.components.homeassistant.exposed_entities import async_should_expose
from homeassistant.const import ATTR_DEVICE_CLASS
from homeassistant.core import HomeAssistant, State, callback
from homeassistant.helpers import area_registry, entity_registry, floor_registry

from .const import ASSISTANT
from .releases import area_of_device, names_of


@callback
def snapshot(hass: HomeAssistant) -> dict[str, Any]:
    """The exposed entities, the areas and the floors. It is cheap enough for every sentence."""
    floors = {
        floor.floor_id: _named(floor.name, *sorted(floor.aliases))
        for floor in floor_registry.async_get(hass).async_list_floors()
    }
    areas = {
        area.id: _named(area.name, *sorted(area.aliases))
        | {"floor": area.floor_id if area.floor_id in floors else None}
        for area in area_registry.async_get(hass).async_list_areas()
    }
    entities = {
        state.entity_id: _entity(hass, state, areas)
        for state in hass.states.async_all()
        if async_should_expose(hass, ASSISTANT, state.entity_id)
    }
    return {"home": 1, "entities": entities, "areas": areas, "floors": floors}


def _entity(hass: HomeAssistant, state: State, areas: dict[str, Any]) -> dict[str, Any]:
    entry = entity_registry.async_get(hass).async_get(state.entity_id)
    area = entry and (entry.area_id or area_of_device(hass, entry.device_id))
    device_class = state.attributes.get(ATTR_DEVICE_CLASS)
    return _named(*names_of(hass, entry, state)) | {
        "area": area if area in areas else None,
        "device_class": str(device_class) if device_class else None,
    }


def _named(name: str = "", *aliases: str) -> dict[str, Any]:
    return {"name": str(name), "aliases": list(aliases)}
