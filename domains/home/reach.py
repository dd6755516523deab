"""Which devices a command reaches, as Home Assistant would find them."""

import functools
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from multipar.domains.home.home import PLACES, Home, Thing
from multipar.formats.nodes import read_nodes
from multipar.model.fillers import as_tuple

SELECTORS = (*PLACES, "domain", "device_class")
"""The cases that pick devices. The others say what to do with them."""


@functools.cache
def intents() -> dict[str, Any]:
    """The tables of `intents.yaml`."""
    return dict(read_nodes(Path(__file__).with_name("intents.yaml")).data())


def reached(home: Home, intent: str, cases: Mapping[str, Any]) -> list[Thing] | None:
    """The devices that a command is about; None if it is about none, or that cannot be told."""
    # Older sentences say "all" where they mean no name at all.
    given = {case: cases[case] for case in SELECTORS if cases.get(case, "all") != "all"}
    if intent not in intents()["reach"]:
        name = given.get("name")
        return [home.entities[name]] if isinstance(name, str) and name in home.entities else None
    if intent in intents()["travelling"]:
        given.pop("area", None)
    places = {case: home.find(case, given[case]) for case in PLACES if case in given}
    if not all(places.values()):
        return None
    found = places.pop("name", None) or list(home.entities.values())
    for case, things in places.items():
        ids = {thing.id for thing in things}
        found = [device for device in found if getattr(device, case) in ids]
    for case in given.keys() - PLACES.keys():
        found = [device for device in found if getattr(device, case) in as_tuple(given[case])]
    if "name" in given or not (options := intents()["reach"][intent]):
        return found
    return next(filter(None, (of_kinds(found, kinds) for kinds in options)), [])


def of_kinds(devices: list[Thing], kinds: list[str]) -> list[Thing]:
    """The devices that are of any of these kinds."""
    return [device for device in devices if any(map(device.is_a, kinds))]
