"""Frames as tools in MCP's shape, each with a JSON Schema that accepts its parses' cases."""

import copy
import math
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, TypeAlias

import attrs

from multipar.model.dates import Date
from multipar.model.fillers import Filler, FreeText, Name, OneOf, Pattern, Value, Values
from multipar.model.forms import Forms, slot_of
from multipar.model.frames import NEGATED, Case, Caseframe
from multipar.model.money import Amount
from multipar.model.numbers import Number, Ordinal, Places, Superlative
from multipar.model.records import thaw
from multipar.model.slots import slots_of
from multipar.model.templates import conditions
from multipar.model.times import Duration, Repeat, TimeOfDay, When
from multipar.text import key_of
from multipar.text.identifiers import words_of
from multipar.text.notation import expand

Schema: TypeAlias = dict[str, Any]

_TEXT = {"type": "string"}
_OF_LISTS = ("minItems", "maxItems")
_ENDS = {"start": "A local time in ISO 8601", "end": "The first local time after the period"}
_TYPES = {str: "string", bool: "boolean", int: "integer", float: "number"}


@attrs.define
class SchemaWriter:
    """Writes one frame. Unless it `shows_lists`, the schema outlives the values of the lists."""

    fillers: Mapping[str, Filler]
    rules: Mapping[str, str]
    shows_lists: bool = True
    _names: dict[Caseframe, str] = attrs.field(factory=dict, init=False)
    _nouns: dict[str, Schema] = attrs.field(factory=dict, init=False)

    def tool(self, frame: Caseframe) -> dict[str, Any]:
        """The frame's own definition if it has one, or else one that is made from its cases."""
        if frame.definition is not None:
            return copy.deepcopy(dict(frame.definition))
        schema = self._object(frame)
        return {
            "name": frame.name,
            "description": frame.description.strip(),
            "inputSchema": copy.deepcopy(schema | ({"$defs": self._nouns} if self._nouns else {})),
            "annotations": {"readOnlyHint": frame.harmless, "destructiveHint": frame.destructive},
        }

    def _object(self, frame: Caseframe) -> Schema:
        ways: dict[str, list[Schema]] = defaultdict(list)
        for key, schema in self._properties(frame, (frame,)):
            ways[key].append(schema)
        properties = {key: _any_of(schemas) for key, schemas in ways.items()}
        for case in (case for case in frame.cases if case.name in properties and not case.into):
            markers = list(dict.fromkeys(map(self._plainest, case.markers)))
            notes = {"description": case.description, "x-markers": markers}
            properties[case.name] |= {key: note for key, note in notes.items() if note}
            properties[case.name] |= {} if case.default is None else {"default": case.default}
        needed = (c for c in frame.cases if c.required and not (c.silent or c.merge or c.negatable))
        required = list(dict.fromkeys([*frame.sets, *(case.key for case in needed)]))
        rest = {"required": required} if required else {}
        is_bare = not (properties or frame.examples or frame.templates) and frame in self._names
        return {"type": "object", "properties": properties, **rest} | (
            {"additionalProperties": False} if is_bare else {}
        )

    def _properties(
        self, frame: Caseframe, merging: tuple[Caseframe, ...]
    ) -> Iterator[tuple[str, Schema]]:
        """Each way to give each key a value."""
        yield from ((key, {"const": thaw(value)}) for key, value in frame.sets.items())
        for case in (case for case in frame.cases if not case.silent):
            yield from self._merged(case, merging) if case.merge else [(case.key, self._case(case))]
        denied = {c.key: {} if c.merge else self._case(c) for c in frame.cases if c.negatable}
        yield from [(NEGATED, {"type": "object", "properties": denied})] * bool(denied)
        for slot, filler in slots_of(frame, self.rules, self.fillers):
            yield from () if slot.capture else [(slot.case, self._value(filler) if filler else {})]
        implied = [head.sets for head in (*frame.heads, *frame.questions)]
        for sets in (*implied, *(template.sets for template in frame.templates)):
            yield from ((key, _listed([thaw(value)])) for key, value in sets.items())
        for template in frame.templates:
            yield from ((need.case, {}) for need in conditions(template.requires) if need.case)

    def _merged(self, case: Case, merging: tuple[Caseframe, ...]) -> Iterator[tuple[str, Schema]]:
        kinds = [case.filler]
        for kind in (self._filler(each) for each in kinds if each is not None):
            if isinstance(kind, OneOf):
                kinds += kind.options
            elif not isinstance(kind, Caseframe):
                yield from self._value(kind).get("properties", {}).items()
            elif kind not in merging:
                yield from self._properties(kind, (*merging, kind))

    def _case(self, case: Case) -> Schema:
        if case.filler is None:
            return {"type": "boolean"}
        of_list = {key: bound for key, bound in case.bounds.items() if key in _OF_LISTS}
        of_one = {key: bound for key, bound in case.bounds.items() if key not in _OF_LISTS}
        one = self._value(case.filler) | of_one
        return {"type": "array", "items": one, **of_list} if case.repeatable else one

    def _value(self, filler: Filler | str) -> Schema:
        """Of a filler of the user's own, or a grammar, nothing is known."""
        match kind := self._filler(filler):
            case Values() if self.shows_lists:
                return self._values(kind.entries)
            case Number():
                return _number(kind)
            case Amount():
                return _money(kind)
            case Pattern() if kind.regex.flags == re.UNICODE and "(?" not in kind.regex.pattern[:2]:
                return _TEXT | {"pattern": f"^(?:{kind.regex.pattern})$"}
            case Name(known=str() | Filler() as known):
                return _any_of([_TEXT, *[{}] * (self._value(known).get("type") != "string")])
            case FreeText() | Name() | Pattern() | Date() | Repeat():
                return dict(_TEXT)
            case When() | Duration():
                return _time(kind)
            case Ordinal():
                return {"type": "integer"}
            case Places():
                return {"type": "array", "items": {"type": "integer"}}
            case Superlative():
                parts = {"order": dict(_TEXT), "count": {"type": "integer"}}
                return {"type": "object", "properties": parts}
            case OneOf():
                return _any_of(map(self._value, kind.options))
            case Forms():
                return self._forms(kind)
            case Caseframe():
                return self._noun(kind)
        return {}

    def _noun(self, noun: Caseframe) -> Schema:
        if noun not in self._names:
            name = re.sub(r"[^\w-]", "_", noun.name, flags=re.ASCII)
            while name in self._names.values():
                name += "_"
            self._names[noun] = name
            about = {"description": noun.description} if noun.description else {}
            self._nouns[name] = self._object(noun) | about
        return {"$ref": f"#/$defs/{self._names[noun]}"}

    def _forms(self, forms: Forms) -> Schema:
        """A form that has one slot and no fields only says that slot's value in other words."""
        ways, fields = [], list[str]()
        for pieces, sets in forms.rows():
            slots = [(slot, piece) for piece in pieces if (slot := slot_of(piece))]
            if len(slots) != 1 or sets or slots[0][0][1] or slots[0][1].startswith("["):
                fields += [*sets, *(field for (_, field), _ in slots if field), ""]
            ways += [self._value(name) for (name, field), _ in slots if not field]
        record = {"type": "object", "properties": {field: {} for field in fields if field}}
        return _any_of([*[record] * bool(fields), *ways])

    def _values(self, entries: Iterable[Value]) -> Schema:
        """A value has its words with it where it does not spell them itself."""
        said: dict[tuple[bool, Any], list[str]] = defaultdict(list)
        for entry in entries:
            said[type(entry.value) is bool, entry.value] += entry.say
        values = [thaw(value) for _, value in said]
        if not said or (False, None) in said:
            return dict(_TEXT) if all(isinstance(value, str | None) for value in values) else {}
        if not all(map(_is_json, values)):
            return {}
        firsts = ((v, self._plainest(say[0])) for (_, v), say in said.items() if say)
        if all(type(v) is bool or _spoken(text) == _spoken(str(v)) for v, text in firsts):
            return _listed(values)
        wordings = (list(dict.fromkeys(map(self._plainest, say))) for say in said.values())
        options = [{"const": v, "x-say": say} for v, say in zip(values, wordings, strict=True)]
        return _type_of(values) | {"oneOf": options}

    def _filler(self, filler: Filler | str) -> Filler:
        return self.fillers[filler] if isinstance(filler, str) else filler

    def _plainest(self, phrase: str) -> str:
        return next(iter(expand(phrase, self.rules)), "")


def _any_of(schemas: Iterable[Schema]) -> Schema:
    """Lists of values are joined. Where one of them accepts anything, so does the whole."""
    flat = [one for s in schemas for one in (s["anyOf"] if list(s) == ["anyOf"] else [s])]
    listed = [one for one in flat if "enum" in one and one.keys() <= {"type", "enum"}]
    joined = [_listed([value for one in listed for value in one["enum"]])] if listed else []
    others = (one for one in flat if not any(one is each for each in listed))
    distinct = list({repr(one): one for one in (*others, *joined)}.values())
    if {} in distinct or not distinct:
        return {}
    return {"anyOf": distinct} if distinct[1:] else dict(distinct[0])


def _listed(values: list[Any]) -> Schema:
    distinct = list({repr(value): value for value in values}.values())
    if sorted(map(repr, distinct)) == ["False", "True"]:
        return {"type": "boolean"}
    return _type_of(distinct) | {"enum": distinct} if _is_json(distinct) else {}


def _type_of(values: list[Any]) -> Schema:
    name, *others = {_TYPES.get(type(value)) for value in values}
    return {"type": name} if name and not others else {}


def _is_json(value: Any) -> bool:
    if type(value) in (list, dict):
        return all(map(_is_json, value.values() if type(value) is dict else value))
    return value is None or type(value) in _TYPES


def _spoken(text: str) -> str:
    return key_of(words_of(text))


def _number(kind: Number) -> Schema:
    parts = (kind.step, kind.low or 0, kind.multiplier, *kind.fractions)
    is_whole = all(part is not None and part % 1 == 0 for part in parts)
    schema: Schema = {"type": "integer" if is_whole else "number"}
    high = None if kind.high is None else kind.high + max((0, *kind.fractions))
    keys = ("minimum", "maximum") if kind.multiplier > 0 else ("maximum", "minimum")
    for key, bound in zip(keys, (kind.low, high), strict=True):
        if bound is not None and math.isfinite(bound):
            schema[key] = bound * kind.multiplier
    # Validators divide in binary, so that 0.3 is no multiple of 0.1.
    if is_whole and kind.step and kind.step > 1 and (kind.low or 0) % kind.step == 0:
        schema |= {} if kind.fractions or kind.multiplier != 1 else {"multipleOf": kind.step}
    return schema


def _money(kind: Amount) -> Schema:
    """A parse has the amount as a text, which keeps it exact. A caller may give a number."""
    amount = {"anyOf": [_TEXT | {"pattern": r"^-?[0-9]+(\.[0-9]+)?$"}, _number(kind.range)]}
    default = {"default": kind.currency} if kind.currency else {}
    currency = _TEXT | {"pattern": "^[A-Z]{3}$", "description": "A code of ISO 4217"} | default
    properties = {"amount": amount, "currency": currency}
    return {"type": "object", "properties": properties, "required": ["amount"]}


def _time(kind: When | Duration) -> Schema:
    """Without a `format`, a parse has an object or seconds, and a caller may give either."""
    if kind.format:
        return _TEXT | {"format": kind.format}
    if isinstance(kind, Duration):
        return {"anyOf": [_TEXT | {"format": "duration"}, {"type": "number"}]}
    if kind.need == "range":
        ends = {name: _TEXT | {"description": text} for name, text in _ENDS.items()}
        return {"type": "object", "properties": ends | {"grain": dict(_TEXT)}, "required": [*ends]}
    formats = {"day": ["date"], "time": ["date-time"]}.get(kind.need or "", ["date-time", "date"])
    names = ["time"] if isinstance(kind, TimeOfDay) else formats
    fields = {name: dict(_TEXT) for name in ("start", "end", "grain")}
    record = {"type": "object", "properties": fields, "required": ["start", "grain"]}
    return {"anyOf": [*(_TEXT | {"format": name} for name in names), record]}
