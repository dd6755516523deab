"""Why Home Assistant found no device for an intent, in the words of its own agent."""

from collections.abc import Collection, Mapping
from typing import Any

from homeassistant.helpers.intent import MatchFailedError
from homeassistant.helpers.intent import MatchFailedReason as Reason

from multipar import Domain
from multipar.domains.home.error_texts import error_text, none_found, place_in

# What a text leaves out, so that it is about the constraint that failed.
_BESIDE_THE_POINT = {
    Reason.NAME: ("device_class", "domain"),
    Reason.AREA: ("floor",),
    Reason.FLOOR: ("area",),
    Reason.DOMAIN: ("entity",),
    Reason.DEVICE_CLASS: ("entity",),
    Reason.ASSISTANT: (),
}


def mismatch_text(domain: Domain, error: MatchFailedError, names: Mapping[str, str]) -> str:
    """`names` has the name of each device that the intent was given by its id."""
    wanted, reason = error.constraints, error.result.no_match_reason
    unmatched = error.result.no_match_name
    about = {
        "entity": names.get(wanted.name, wanted.name),
        "device_class": _first(wanted.device_classes),
        "domain": _first(wanted.domains),
        "area": wanted.area_name,
        "floor": wanted.floor_name,
    }
    if reason in _BESIDE_THE_POINT:
        kept = {key: value for key, value in about.items() if key not in _BESIDE_THE_POINT[reason]}
        return none_found(domain, kept, is_unexposed=reason is Reason.ASSISTANT)
    match reason:
        case Reason.INVALID_AREA:
            return error_text(domain, "no_area", area=unmatched)
        case Reason.INVALID_FLOOR:
            return error_text(domain, "no_floor", floor=unmatched)
        case Reason.FEATURE:
            return error_text(domain, "feature_not_supported")
        case Reason.STATE if wanted.states:
            return error_text(domain, "entity_wrong_state", state=_first(wanted.states))
        case Reason.DUPLICATE_NAME | Reason.MULTIPLE_TARGETS if wanted.name:
            return error_text(domain, f"duplicate_entities{place_in(about)}", **about)
        case Reason.DUPLICATE_NAME | Reason.MULTIPLE_TARGETS:
            return error_text(domain, "duplicate_targets")
    return error_text(domain, "no_intent")


def _first(items: Collection[Any] | None) -> Any:
    return next(iter(items or ()), None)
