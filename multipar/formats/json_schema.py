"""Reads the JSON Schema of a tool's arguments as parameters."""

import datetime
import inspect
from collections.abc import Callable, Iterator
from typing import Any, Literal

import attrs

from multipar.core import DomainError
from multipar.formats.nodes import Node, Report
from multipar.framing.parameters import Arg, Parameter, Thing
from multipar.model import Duration, Filler, Number, Pattern, Value, Values, When
from multipar.model.times import TimeOfDay
from multipar.text.identifiers import words_of
from multipar.text.notation import escape

_DEEPEST = 8
_FORMATS: dict[str, Callable[[], tuple[type, Filler]]] = {
    "date": lambda: (datetime.date, When(format="date")),
    "time": lambda: (datetime.time, TimeOfDay(format="time")),
    "date-time": lambda: (datetime.datetime, When(format="date-time")),
    "duration": lambda: (datetime.timedelta, Duration(format="duration")),
}

Fields = dict[str, Node]


@attrs.frozen
class SchemaReader:
    """`report` gets each optional property that cannot be said, which is left out."""

    root: Node
    report: Report | None

    def parameters(self) -> tuple[Parameter, ...]:
        """One for each property of the schema."""
        return tuple(self._properties(self._resolved(self.root), 0))

    def _properties(self, fields: Fields, depth: int) -> Iterator[Parameter]:
        required = fields["required"].texts("required") if "required" in fields else []
        properties = fields["properties"].mapping("properties") if "properties" in fields else {}
        for name, node in properties.items():
            default = inspect.Parameter.empty if name in required else None
            try:
                yield self._parameter(Parameter(name, str, default, key=name), node, depth)
            except DomainError as error:
                problem = DomainError(
                    f"{name!r} cannot be said: {error.message}", error.place or node.place
                )
                if name in required:
                    raise problem from None
                if self.report:
                    self.report(problem)

    def _parameter(self, parameter: Parameter, node: Node, depth: int) -> Parameter:
        if depth > _DEEPEST:
            raise node.error("it is nested too deeply, or refers to itself.")
        fields = self._resolved(node)
        if "description" in fields and not parameter.description:
            parameter = attrs.evolve(
                parameter, description=fields["description"].text("a description")
            )
        if "x-markers" in fields:
            parameter = attrs.evolve(
                parameter, arg=Arg(*map(escape, fields["x-markers"].texts("x-markers")))
            )
        options = self._options(fields)
        if len(options) == 1:
            return self._parameter(parameter, options[0], depth + 1)
        if entries := list(self._listed(fields, depth)):
            return attrs.evolve(
                parameter, type=Literal[tuple(e.value for e in entries)], filler=Values(entries)
            )
        if options or "properties" in fields:
            things = (self._thing(parameter, option, depth + 1) for option in options or [node])
            return attrs.evolve(parameter, type=dict, things=tuple(things))
        if "items" in fields and not parameter.is_list:
            return self._parameter(
                attrs.evolve(parameter, is_list=True), fields["items"], depth + 1
            )
        return self._simple(parameter, node, fields)

    def _simple(self, parameter: Parameter, node: Node, fields: Fields) -> Parameter:
        types = (
            [t for t in fields["type"].texts("the type") if t != "null"] if "type" in fields else []
        )
        said = {
            key: value.data() for key, value in fields.items() if isinstance(value.content, str)
        }
        match types:
            case ["boolean"]:
                return attrs.evolve(parameter, type=bool)
            case ["integer" | "number" as name]:
                step = said.get("multipleOf", 1 if name == "integer" else None)
                filler = Number(said.get("minimum"), said.get("maximum"), step=step)
                return attrs.evolve(
                    parameter, type=int if name == "integer" else float, filler=filler
                )
            case ["string"] if said.get("format") in _FORMATS:
                kind, time = _FORMATS[said["format"]]()
                return attrs.evolve(parameter, type=kind, filler=time)
            case ["string"] if "pattern" in fields:
                return attrs.evolve(parameter, filler=Pattern(fields["pattern"].text("a pattern")))
            case ["string"]:
                return parameter
        raise node.error("it has no type that words can give.")

    def _listed(self, fields: Fields, depth: int) -> Iterator[Value]:
        """The values of an `enum`, a `const`, or a choice among those."""
        nodes = fields["enum"].items("enum") if "enum" in fields else []
        for node in [fields["const"]] if "const" in fields else nodes:
            if (value := node.data()) is not None:
                others = fields["x-say"].texts("x-say") if "x-say" in fields and not nodes else []
                yield Value(value, map(escape, dict.fromkeys([*others, words_of(str(value))])))
        for option in self._options(fields) if depth <= _DEEPEST else ():
            yield from self._listed(self._resolved(option), depth + 1)

    def _thing(self, parameter: Parameter, node: Node, depth: int) -> Thing:
        fields = self._resolved(node)
        if "properties" not in fields:
            raise node.error("only listed values or objects can be alternatives.")
        own = fields["properties"].mapping("properties")
        kinds = {
            key: each for key, value in own.items() if "const" in (each := self._resolved(value))
        }
        sets: dict[str, Any] = {key: each["const"].data() for key, each in kinds.items()}
        nouns = [say for each in kinds.values() for v in self._listed(each, depth) for say in v.say]
        parts = tuple(p for p in self._properties(fields, depth) if p.name not in sets)
        name = " ".join(map(str, sets.values())) or parameter.name
        return Thing(
            name, tuple(nouns or [escape(parameter.words)]), parts, sets, parameter.description
        )

    def _options(self, fields: Fields) -> list[Node]:
        """The alternatives, without the null that only makes a value optional."""
        nodes = (
            node
            for key in ("anyOf", "oneOf", "allOf")
            if key in fields
            for node in fields[key].items(key)
        )
        return [node for node in nodes if node.data() != {"type": "null"}]

    def _resolved(self, node: Node) -> Fields:
        """The keywords of a schema, over those that its `$ref` leads to in the same schema."""
        fields = dict(node.mapping("a schema"))
        for _ in range(_DEEPEST):
            if (reference := fields.pop("$ref", None)) is None:
                return fields
            top, *path = reference.text("$ref").split("/")
            if top != "#":
                raise reference.error("a $ref has to point into the tool's own schema.")
            target = self.root
            for step in (step.replace("~1", "/").replace("~0", "~") for step in path):
                if step not in target.mapping("a schema"):
                    raise reference.error(f"there is no {step!r} for this $ref.")
                target = target.mapping("a schema")[step]
            fields = target.mapping("a schema") | fields
        raise node.error("its $ref refers to itself.")
