"""Reads the JSON Schema of a tool's arguments as parameters."""

import contextlib
import inspect
from collections.abc import Iterator, Sequence
from typing import Any

import attrs

from multipar.core import DomainError
from multipar.formats.nodes import Node
from multipar.formats.schema_values import bounds_of, listed_values, single_value
from multipar.formats.subschemas import Resolver, Subschema, joined, listed, plain_data
from multipar.framing.bounds import number_within
from multipar.framing.parameters import Arg, Parameter, Thing
from multipar.model import OneOf, Value, Values
from multipar.model.times import TimeFiller
from multipar.text import Pack
from multipar.text.identifiers import words_of
from multipar.text.notation import escape

_MOST_PROPERTIES, _MOST_PARTS = 200, 5000
"""Of one object, and of one tool with all its objects."""
_CHOICES = ("anyOf", "oneOf")
_NOTES = ("description", "x-markers", "x-say", "title")
_IMPLIED_TYPES = {
    "properties": "object",
    "items": "array",
    "minimum": "number",
    "maximum": "number",
}


@attrs.define
class SchemaReader:
    """Reads one tool's schema. What cannot be said raises, or if it is optional is `left_out`."""

    resolver: Resolver
    pack: Pack
    left_out: list[DomainError]
    _dialect: str = attrs.field(default="", init=False)
    _parts: int = attrs.field(default=0, init=False)

    def arguments(self) -> Thing:
        """The whole schema. Its `sets` are the required properties that have only one value."""
        root = self.resolver.root
        self._dialect = root.fields("a schema").text("$schema")
        self.resolver.weigh(root, skipped=("properties",))
        schema = self.resolver.resolved(root)
        if "object" not in (_types(schema) or ["object"]):
            raise root.error(
                f"the type of its arguments must be 'object', not {_types(schema)[0]!r:.60}."
            )
        required = _required(schema)
        kinds = {key: each for key, each in self._kinds(schema).items() if key in required}
        sets = {key: plain_data(each.keywords["const"], "data") for key, each in kinds.items()}
        return Thing("", (), tuple(self._properties(schema, sets, is_top=True)), sets)

    def _properties(
        self, schema: Subschema, sets: dict[str, Any], is_top: bool = False
    ) -> Iterator[Parameter]:
        """Those that are not in `sets`, which gains a null for each that can be nothing else."""
        required = _required(schema)
        for name, node in self._declared(schema).items():
            if name in sets:
                continue
            default = inspect.Parameter.empty if name in required else None
            parameter = Parameter(name, str, default, key=name, place=node.key_place or node.place)
            try:
                if is_top:
                    self.resolver.weigh(node)
                yield self._property(parameter, self.resolver.resolved(node, schema.trail))
            except DomainError as error:
                place = error.place or node.place
                if name in required and not self._may_be_null(node, schema):
                    raise DomainError(f"{name!r} cannot be said: {error.message}", place) from None
                sets |= {name: None} if name in required else {}
                self.left_out.append(DomainError(f"{name!r} is left out: {error.message}", place))

    def _declared(self, schema: Subschema) -> dict[str, Node]:
        """An object's properties, those of its alternatives, and any that it only requires."""
        found: dict[str, Node] = {}
        for each in (schema, *self._options(schema)):
            own = each.keywords.get("properties")
            found = found | (own.mapping("properties") if own else {}) | found
        found |= {
            name: Node({}, schema.node.place) for name in _required(schema) if name not in found
        }
        self._parts += len(found)
        if len(found) > _MOST_PROPERTIES or self._parts > _MOST_PARTS:
            limits = f"{_MOST_PROPERTIES} properties in an object, or {_MOST_PARTS:,} in all"
            raise schema.node.error(f"there are more than {limits}.")
        return found

    def _property(self, parameter: Parameter, schema: Subschema) -> Parameter:
        """A required one that may be null is optional, as in OpenAI's strict mode."""
        if not any(map(str.isalnum, parameter.words)):
            raise schema.node.error("its name has no words.")
        if parameter.is_required and self._is_nullable(schema):
            parameter = attrs.evolve(parameter, default=None, is_null_if_unsaid=True)
        if not parameter.is_required and (default := schema.keywords.get("default")):
            parameter = attrs.evolve(parameter, default=plain_data(default, "data"))
        return self._parameter(parameter, schema)

    def _parameter(self, parameter: Parameter, schema: Subschema) -> Parameter:
        if schema.mistake:
            raise schema.mistake
        keywords = schema.keywords
        if "description" in keywords and not parameter.description:
            about = keywords["description"]
            text = "" if about.is_empty else about.text("a description")
            parameter = attrs.evolve(parameter, description=text)
        if "x-markers" in keywords:
            markers = filter(self.pack.tokenize, keywords["x-markers"].texts("x-markers"))
            parameter = attrs.evolve(parameter, arg=Arg(*map(escape, markers)))
        if "const" in keywords or "enum" in keywords:
            return self._listed(parameter, schema)
        if "properties" not in keywords and (options := self._options(schema)):
            return self._any_of(parameter, options, schema)
        name, *others = _types(schema) or ["string"]
        if others:
            nodes = (Node(each, keywords["type"].place) for each in (name, *others))
            options = [schema._replace(keywords=keywords | {"type": node}) for node in nodes]
            return self._any_of(parameter, options, schema)
        bounds = {**parameter.bounds, **bounds_of(schema, "draft-04" in self._dialect)}
        parameter = attrs.evolve(parameter, bounds=bounds)
        if name == "object":
            return attrs.evolve(parameter, type=dict, things=(self._thing(parameter, schema),))
        if name == "array":
            return self._list(parameter, schema)
        if name == "null":
            raise schema.node.error("it can only be null.")
        return single_value(parameter, schema, name)

    def _listed(self, parameter: Parameter, schema: Subschema) -> Parameter:
        found = list(listed_values(schema, self.pack))
        entries = [each for each in found if isinstance(each, Value)]
        if not entries:
            raise schema.node.error("it lists no value that has words.")
        self.left_out += (
            node.error(f"a value of {parameter.name!r} is left out: it has no words.")
            for node in found
            if isinstance(node, Node)
        )
        if [type(entry.value) for entry in entries] == [bool, bool] and not parameter.is_list:
            return attrs.evolve(parameter, type=bool)
        return attrs.evolve(parameter, type=object, filler=Values(entries))

    def _list(self, parameter: Parameter, schema: Subschema) -> Parameter:
        items = schema.keywords.get("items", Node({}, schema.node.place))
        if parameter.is_list:
            raise schema.node.error("it is a list of lists.")
        if "prefixItems" in schema.keywords or isinstance(items.content, list):
            raise schema.node.error("its items are told apart only by their places.")
        inner = self.resolver.resolved(items, schema.trail)
        return self._parameter(attrs.evolve(parameter, is_list=True), inner)

    def _any_of(
        self, parameter: Parameter, options: Sequence[Subschema], schema: Subschema
    ) -> Parameter:
        read, errors = [], []
        for option in (option for option in options if not _is_null(option)):
            try:
                read.append(self._parameter(parameter, option))
            except DomainError as error:
                errors.append(error)
        if not read:
            raise errors[0] if errors else schema.node.error("it can only be null.")
        self.left_out += (
            DomainError(f"one form of {parameter.name!r} is left out: {e.message}", e.place)
            for e in errors
        )
        return _united(read, parameter.description) if read[1:] else read[0]

    def _thing(self, parameter: Parameter, schema: Subschema) -> Thing:
        closed = schema.keywords.get("additionalProperties")
        kinds = self._kinds(schema)
        sets = {key: plain_data(each.keywords["const"], "data") for key, each in kinds.items()}
        parts = tuple(self._properties(schema, sets))
        if not (parts or sets or (closed and closed.content == "false")):
            raise schema.node.error("it is an object with no properties that words can give.")
        values = (value for each in kinds.values() for value in listed_values(each, self.pack))
        nouns = [
            say for v in values if isinstance(v, Value) and type(v.value) is str for say in v.say
        ]
        if not nouns:
            title = schema.keywords["title"].text("a title") if "title" in schema.keywords else ""
            names = (words_of(name).lower() for name in (title, schema.name))
            nouns = [*(escape(name) for name in names if name[:1].isalpha()), parameter.words]
        name = " ".join(str(sets[key]) for key in kinds) or schema.name or parameter.name
        return Thing(name, tuple(dict.fromkeys(nouns)), parts, sets, parameter.description)

    def _kinds(self, schema: Subschema) -> dict[str, Subschema]:
        """An object's own properties that are a `const`. A mistake in one shows when it is read."""
        found, own = dict[str, Subschema](), schema.keywords.get("properties")
        for key, node in own.mapping("properties").items() if own else ():
            with contextlib.suppress(DomainError):
                inner = self.resolver.resolved(node, schema.trail)
                found |= {key: inner} if "const" in inner.keywords else {}
        return found

    def _options(self, schema: Subschema) -> list[Subschema]:
        """The alternatives, each with the keywords that hold for them all."""
        shared = {k: node for k, node in schema.keywords.items() if k not in (*_CHOICES, *_NOTES)}
        options = []
        for key in (key for key in _CHOICES if key in schema.keywords):
            for node in listed(schema.keywords[key], key):
                try:
                    option = self.resolver.resolved(node, schema.trail)
                except DomainError as error:
                    option = Subschema({}, node, schema.trail, mistake=error)
                options.append(option._replace(keywords=joined(option.keywords, shared)))
        return options

    def _may_be_null(self, node: Node, outer: Subschema) -> bool:
        with contextlib.suppress(DomainError):
            return self._is_nullable(self.resolver.resolved(node, outer.trail))
        return False

    def _is_nullable(self, schema: Subschema) -> bool:
        keywords = schema.keywords
        if "const" in keywords or "enum" in keywords:
            values = [keywords["const"]] if "const" in keywords else keywords["enum"].items("enum")
            return any(n.is_empty for n in values) and "null" in _named_types(schema, ["null"])
        options = self._options(schema)
        return any(map(self._is_nullable, options)) if options else "null" in _named_types(schema)


def _united(read: Sequence[Parameter], description: str) -> Parameter:
    """One parameter for several alternatives. Of those that do not mix, the most telling wins."""
    read = [each for each in read if each.is_list] or read
    if times := [each for each in read if isinstance(each.filler, TimeFiller)]:
        return times[0]
    first = attrs.evolve(read[0], description=description, bounds={})
    if things := tuple(thing for each in read for thing in each.things):
        return attrs.evolve(first, type=dict, filler=None, things=things)
    if texts := [each for each in read if each.type is str and not each.filler]:
        return texts[0]
    entries = [e for each in read if isinstance(each.filler, Values) for e in each.filler.entries]
    fillers = [
        each.filler or number_within(each.bounds, is_whole=each.type is int)
        for each in read
        if each.type is not bool and not isinstance(each.filler, Values)
    ]
    if any(each.type is bool for each in read):
        entries += (Value(truth, str(truth).lower()) for truth in (True, False))
    fillers += [Values(dict.fromkeys(entries).keys())] if entries else []
    return attrs.evolve(first, type=object, filler=OneOf(*fillers) if fillers[1:] else fillers[0])


def _required(schema: Subschema) -> list[str]:
    names = listed(schema.keywords["required"], "required") if "required" in schema.keywords else []
    return [name.text("each of required") for name in names]


def _named_types(schema: Subschema, default: Sequence[str] = ()) -> Sequence[str]:
    node = schema.keywords.get("type")
    if node is None:
        return default
    return [node.content] if isinstance(node.content, str) else node.texts("the type")


def _types(schema: Subschema) -> list[str]:
    """Its types but null, unless that is the only one. Where it names none, a keyword may."""
    implied = [name for key, name in _IMPLIED_TYPES.items() if key in schema.keywords]
    names = list(dict.fromkeys(_named_types(schema, implied[:1])))
    return [name for name in names if name != "null"] or names


def _is_null(schema: Subschema) -> bool:
    const = schema.keywords.get("const")
    return _types(schema) == ["null"] or (const is not None and const.is_empty)
