"""The devices, areas and floors of a home, and the lists of names that they give a domain."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import cached_property
from string import punctuation
from typing import Any

import attrs

from multipar.core import DomainError, suggest
from multipar.domains.home.language import language_data
from multipar.formats.nodes import Node, node_of
from multipar.model import Value, Values
from multipar.text import key_of
from multipar.text.notation import escape

PLACES = {"name": "entities", "area": "areas", "floor": "floors"}
"""The cases that say which devices are meant, each with its part of a home."""

_VERSION = 1
_MOST_CHARACTERS = 2_000_000
_KEYS = {
    "entities": ("name", "aliases", "area", "device_class"),
    "areas": ("name", "aliases", "floor"),
    "floors": ("name", "aliases"),
}


@attrs.frozen
class Thing:
    """A device, an area or a floor."""

    id: str
    names: tuple[str, ...]
    """Its name, and then its aliases. With none, it is only reached by its place or its kind."""
    area: str | None = None
    floor: str | None = None
    device_class: str | None = None

    @property
    def label(self) -> str:
        """What to call it in an answer."""
        return self.names[0] if self.names else self.id

    @property
    def domain(self) -> str:
        """The kind of a device, such as "light"."""
        return self.id.partition(".")[0]

    def is_a(self, kind: str) -> bool:
        """Whether a device is of a kind, which is a domain or "domain/device_class"."""
        return kind in (self.domain, f"{self.domain}/{self.device_class}")


@attrs.frozen(eq=False, slots=False)
class Home:
    """All that a home has, by id."""

    language: str
    entities: Mapping[str, Thing]
    areas: Mapping[str, Thing]
    floors: Mapping[str, Thing]

    def find(self, case: str, value: object) -> list[Thing]:
        """The devices, areas or floors that an id or a name stands for."""
        things: Mapping[str, Thing] = getattr(self, PLACES[case])
        if isinstance(value, str) and value in things:
            return [things[value]]
        return self._by_name.get((case, key_of(str(value))), [])

    def lists(self) -> dict[str, Values]:
        """The lists `name`, `area` and `floor`, whose values are ids."""
        devices = [_value(device, self._context(device)) for device in self.entities.values()]
        return {
            "name": Devices(devices, home=self),
            "area": Values([_value(area) for area in self.areas.values()]),
            "floor": Values([_value(floor) for floor in self.floors.values()]),
        }

    def _context(self, device: Thing) -> dict[str, Any]:
        """What templates may require of a device, and the other words that describe it."""
        kinds = language_data(self.language).get("kinds", {})
        words = [word for kind, each in kinds.items() if device.is_a(kind) for word in each]
        for place in (self.areas.get(device.area or ""), self.floors.get(device.floor or "")):
            words += place.names if place else ()
        context = {"domain": device.domain, "device_class": device.device_class, "words": words}
        return {key: value for key, value in context.items() if value}

    @cached_property
    def _by_name(self) -> dict[tuple[str, str], list[Thing]]:
        found = defaultdict(list)
        for case, part in PLACES.items():
            for thing in getattr(self, part).values():
                for key in dict.fromkeys(map(key_of, thing.names)):
                    found[case, key].append(thing)
        return dict(found)


@attrs.frozen(eq=False, repr=False)
class Devices(Values):
    """The list `name`. It carries its home, so that both are replaced at once."""

    home: Home = attrs.field(kw_only=True)


def _value(thing: Thing, context: Mapping[str, Any] | None = None) -> Value:
    return Value(thing.id, map(escape, thing.names), context=context)


def lists_of(data: Mapping[str, Any]) -> dict[str, Values]:
    """The lists of a home that is given as in a file, for `Parser.set_lists`."""
    return read_home(node_of(data, "data")).lists()


def read_home(root: Node) -> Home:
    """The home in a document."""
    fields = root.mapping("a home", ("home", "language", *_KEYS))
    for key in ("home", "language"):
        if key not in fields:
            raise root.error(f"a home needs {key!r}.")
    if fields["home"].data() not in (_VERSION, str(_VERSION)):
        raise fields["home"].error(f"this multipar reads homes of version {_VERSION}.")
    floors = {thing.id: thing for thing in _things(fields, "floors", {})}
    areas = {thing.id: thing for thing in _things(fields, "areas", floors)}
    entities = {thing.id: thing for thing in _things(fields, "entities", areas)}
    home = Home(fields["language"].text("'language'"), entities, areas, floors)
    if _size(home) > _MOST_CHARACTERS:
        limit = f"the limit of {_MOST_CHARACTERS:,} characters"
        raise root.error(f"the names in this home are together longer than {limit}.")
    return home


def _size(home: Home) -> int:
    """The characters of all names. Those of an area and a floor count again for each device."""
    areas, floors, entities = (
        {thing.id: sum(map(len, thing.names)) for thing in part.values()}
        for part in (home.areas, home.floors, home.entities)
    )
    around = (
        areas.get(d.area or "", 0) + floors.get(d.floor or "", 0) for d in home.entities.values()
    )
    return sum((*areas.values(), *floors.values(), *entities.values(), *around))


def _things(fields: Mapping[str, Node], part: str, above: Mapping[str, Thing]) -> Iterator[Thing]:
    """The things of one part of a home. They lie in those `above` them."""
    for key, node in fields[part].mapping(repr(part)).items() if part in fields else ():
        given = {k: v for k, v in node.mapping(repr(key), _KEYS[part]).items() if not v.is_empty}
        if part == "entities" and "." not in key:
            raise DomainError(f"{key!r} is no entity id, such as 'light.desk'.", node.key_place)
        if "name" not in given:
            raise node.error(f"{key!r} needs a 'name'.")
        aliases = given.pop("aliases").texts("'aliases'") if "aliases" in given else []
        texts = {name: value.text(repr(name)) for name, value in given.items()}
        for name in texts.keys() & {"area", "floor"}:
            if texts[name] not in above:
                advice = suggest(texts[name], above)
                raise given[name].error(f"there is no {name} {texts[name]!r}.{advice}")
        if "area" in texts:
            texts |= {"floor": floor} if (floor := above[texts["area"]].floor) else {}
        names = (" ".join(name.split()) for name in (texts.pop("name"), *aliases))
        spoken = tuple(name for name in dict.fromkeys(names) if key_of(name).strip(punctuation))
        yield Thing(key, spoken, **texts)
