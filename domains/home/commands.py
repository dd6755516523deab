"""One command of a reading, in the cases by which Home Assistant will find the right devices."""

from typing import Any, NamedTuple

import attrs

from multipar.domains.home.home import Home, Thing
from multipar.domains.home.language import language_data
from multipar.domains.home.reach import SELECTORS, intents, of_kinds, reached
from multipar.model import Gap, Parse, Reading, Record
from multipar.model.templates import plain_value
from multipar.reading import Words
from multipar.repairs import Repairs
from multipar.text import Doubt, apply_repairs, key_of

_FEWEST_IN_GROUP = 3


class Command(NamedTuple):
    """A reading with its devices, if it is about any, and the doubt of that choice."""

    reading: Reading
    devices: list[Thing] | None
    doubt: Doubt = Doubt.NONE

    @property
    def is_destructive(self) -> bool:
        """Whether it unlocks, or opens a door or a gate."""
        kinds = intents()["destructive"].get(self.reading.frame, [])
        return bool(of_kinds(self.devices or [], kinds))

    def with_effect(self) -> Reading:
        """The reading with its `targets`. How it picks them is then no part of its meaning."""
        reading, targets = self.reading, sorted(device.id for device in self.devices or ())
        details = {key: value for key, value in reading.details.items() if key != "targets"}
        if not targets:
            return attrs.evolve(reading, details=details, effect=None)
        picking = SELECTORS if reading.frame in intents()["reach"] else ()
        effect = {case: value for case, value in reading.cases.items() if case not in picking}
        if reading.frame in intents()["travelling"]:
            effect["area"] = reading.cases.get("area")
        details["targets"] = effect["targets"] = targets
        return attrs.evolve(reading, details=details, effect=Record(effect))


def speakers_area(home: Home, words: Words) -> str | None:
    """The id of the area in the context."""
    areas = home.find("area", plain_value(words.context.get("area", "")))
    return areas[0].id if areas else None


def resolved(home: Home, words: Words, parse: Parse, repairs: Repairs) -> Command:
    """A command of a sentence with these repairs."""
    reading = parse.reading
    gaps = {path: gap.reason for path, gap in reading.gaps()}
    if gaps:
        if gaps == {("area",): "missing"}:
            return _without_area(home, words, reading)
        # Nothing is worth asking about a kind of device that the home does not have.
        return Command(reading, [] if reached(home, parse.frame or "", {}) == [] else None)
    command = _command(home, reading)
    here = plain_value(words.context.get("area"))
    if command.devices == [] and "area" not in parse.spans and reading.cases.get("area") == here:
        return _without_area(home, words, reading)
    if command.devices and "name" in parse.spans and "area" not in reading.cases:
        name = apply_repairs(words.text, repairs, parse.spans["name"])
        return _among_namesakes(home, words, command, home.find("name", name))
    return command


def _command(home: Home, reading: Reading, dropped: str = "", **added: Any) -> Command:
    cases = {case: value for case, value in reading.cases.items() if case != dropped} | added
    return Command(attrs.evolve(reading, cases=cases), reached(home, reading.frame or "", cases))


def _without_area(home: Home, words: Words, reading: Reading) -> Command:
    """Use the only device that fits, where the speaker's area is unknown or has none."""
    is_open = type(reading.cases.get("area")) is Gap
    anywhere = _command(home, reading, "area")
    if anywhere.devices == []:
        return anywhere
    phrases = language_data(words.domain.language).get("here", ())
    said = f" {' '.join(token.key for token in words.tokens)} "
    is_bound = reading.frame in intents()["travelling"] or any(
        f" {key_of(phrase)} " in said for phrase in phrases
    )
    if is_bound or anywhere.devices is None or anywhere.devices[1:]:
        return Command(reading, None if is_open else [])
    # With no words for "here", the sentence may well have ruled out another area.
    doubt = Doubt.NONE if phrases or is_open else Doubt.REAL
    return _command(home, reading, "area", name=anywhere.devices[0].id)._replace(doubt=doubt)


def _among_namesakes(home: Home, words: Words, command: Command, namesakes: list[Thing]) -> Command:
    """Resolve a name that several devices have: to them all, or to one by its area."""
    reading, [device, *others] = command.reading, command.devices or []
    if others or len(namesakes) < 2:
        return command
    everyone = of_kinds(list(home.entities.values()), [device.domain])
    if (
        device.domain in intents()["wholesale"].get(reading.frame, ())
        and len(everyone) >= _FEWEST_IN_GROUP
        and everyone == namesakes
        and not ("floor" in reading.cases or speakers_area(home, words))
    ):
        return _command(home, reading, "name", domain=device.domain)
    if device.area is None or reading.frame in intents()["travelling"]:
        return command
    return _command(home, reading, area=home.areas[device.area].label)
