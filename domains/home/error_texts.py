"""What a home says when a command cannot be done: Home Assistant's own words, in any language."""

from collections.abc import Mapping
from typing import Any

from multipar.core import DomainError
from multipar.domains.home.home import PLACES, Devices, Home
from multipar.domains.home.reach import intents
from multipar.model import Domain, Parse
from multipar.model.fillers import as_tuple
from multipar.responses import render_text


def error_text(domain: Domain, key: str, /, **variables: Any) -> str:
    """One of the language's `responses.errors`, or a more general one if that will not do."""
    errors = domain.responses["errors"]
    for name in (key, "no_intent"):
        try:
            if text := render_text(errors.get(name, ""), **variables):
                return text
        except DomainError:
            continue
    return domain.pack.say("nothing_done")


def names_in(domain: Domain, command: Parse) -> dict[str, str]:
    """The name of the device, area and floor for each id among a command's cases."""
    devices = domain.fillers["name"]
    assert isinstance(devices, Devices)
    parts = ((case, getattr(devices.home, part)) for case, part in PLACES.items())
    things = {case: known.get(str(command.cases.get(case))) for case, known in parts}
    return {case: thing.label for case, thing in things.items() if thing}


def no_device(domain: Domain, home: Home, intent: str, cases: Mapping[str, Any]) -> str:
    """Why a command reaches no device."""
    names = {
        "entity" if case == "name" else case: things[0].label
        for case in PLACES
        if (things := home.find(case, cases.get(case, "")))
    }
    kinds = cases.get("domain") or next(iter(intents()["reach"][intent]), "")
    names |= {"domain": as_tuple(kinds)[0], "device_class": cases.get("device_class", "")}
    return none_found(domain, names)


def none_found(domain: Domain, about: Mapping[str, Any], is_unexposed: bool = False) -> str:
    """That there is no such entity, device class or domain, in an area or on a floor."""
    what = next((key for key in ("entity", "device_class", "domain") if about.get(key)), "intent")
    ending = "_exposed" if is_unexposed else ""
    return error_text(domain, f"no_{what}{place_in(about)}{ending}", **about)


def place_in(about: Mapping[str, Any]) -> str:
    """What the key of an error has where it names an area or a floor."""
    return next((f"_in_{key}" for key in ("area", "floor") if about.get(key)), "")
