"""What differs between the releases of Home Assistant, from 2025.4 on."""

import inspect
from collections.abc import Callable
from typing import Any

from homeassistant.components.conversation import ConversationInput
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import device_registry, intent
from homeassistant.helpers.entity_registry import RegistryEntry


def accepted(function: Callable[..., Any], **arguments: Any) -> dict[str, Any]:
    """Those of the arguments that a function takes in this release."""
    parameters = inspect.signature(function).parameters
    return {name: value for name, value in arguments.items() if name in parameters}


def satellite_of(said: ConversationInput) -> str | None:
    """The id of the entity that heard a sentence, in a release that tells it."""
    return getattr(said, "satellite_id", None)


def names_of(hass: HomeAssistant, entry: RegistryEntry | None, state: State) -> list[str]:
    """What an entity may be called. In newer releases a user can remove its name, or all names."""
    if hasattr(intent, "async_get_entity_aliases"):
        return intent.async_get_entity_aliases(hass, entry, state=state)
    return [state.name, *sorted(entry.aliases if entry else ())]


def area_of_device(hass: HomeAssistant, device_id: str | None) -> str | None:
    """The id of a device's area. In newer releases, that may be its parent's."""
    device = device_registry.async_get(hass).async_get(device_id) if device_id else None
    if device and hasattr(device_registry, "async_get_effective_area_id"):
        return device_registry.async_get_effective_area_id(hass, device)
    return device.area_id if device else None
