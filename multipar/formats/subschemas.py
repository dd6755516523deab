"""The parts of one JSON Schema: following its `$ref`s and joining its `allOf`s, within bounds."""

import re
import urllib.parse
from collections.abc import Iterator
from typing import Any, NamedTuple

import attrs

from multipar.core import DomainError
from multipar.formats.nodes import Node

_DEEPEST = 24
_TOO_MUCH = "its $refs stand for too many values (alias_nodes)."
_NUMBER = re.compile(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][-+]?[0-9]+)?")
_LITERAL = ("const", "enum", "default", "examples", "example")
"""Keywords whose values are data, and no schemas."""
_BY_NAME = ("properties", "patternProperties", "dependentSchemas", "$defs", "definitions")
_DEFINITIONS = ("$defs", "definitions")


class Subschema(NamedTuple):
    """A schema's keywords, with those that its `$ref` and its `allOf` add."""

    keywords: dict[str, Node]
    node: Node
    trail: tuple[Node, ...]
    """The schemas on the way from the root, this one included."""
    name: str = ""
    """The name that it is defined under."""
    mistake: DomainError | None = None
    """Why it has no keywords, if it is an alternative that could not be resolved."""


class _Step(NamedTuple):
    """A value that is yet to be weighed."""

    node: Node
    references: tuple[Node, ...]
    role: str
    """Whether it is a "schema", holds schemas by their "names", or is mere "data"."""
    skipped: tuple[str, ...]
    is_property: bool = False


@attrs.define
class Allowance:
    """How many more values the `$ref`s of a file may stand for. One parameter gets `share`."""

    share: int
    left: int


@attrs.frozen
class Resolver:
    """Finds the subschemas of `root`. A `$ref` never leads out of it."""

    root: Node
    allowance: Allowance

    def resolved(self, node: Node, trail: tuple[Node, ...] = ()) -> Subschema:
        """The schema at a node. `true` is one without keywords."""
        if node in trail:
            raise trail[-1].error("it refers to itself.")
        if len(trail) > _DEEPEST:
            raise node.error("it is nested too deeply.")
        own = {} if node.plain and node.content == "true" else dict(node.mapping("a schema"))
        trail = (*trail, node)
        parts = [self._target(own.pop("$ref"))] if "$ref" in own else []
        parts += (
            ((part, "") for part in listed(own.pop("allOf"), "allOf")) if "allOf" in own else ()
        )
        whole = Subschema(own, node, trail)
        for part, name in parts:
            self.allowance.left -= 1
            if self.allowance.left < 0:
                raise node.error(_TOO_MUCH)
            inner = self.resolved(part, trail)
            keywords, longest = joined(whole.keywords, inner.keywords), (whole.trail, inner.trail)
            whole = Subschema(
                keywords, node, max(longest, key=len), whole.name or name or inner.name
            )
        return whole

    def weigh(self, node: Node, skipped: tuple[str, ...] = ()) -> None:
        """Raise if the `$ref`s below a schema lead astray, or stand for too many values.

        Validation follows them too, so this bounds its work. The `skipped` keywords of the schema
        itself are weighed apart.
        """
        most, count = min(self.allowance.share, self.allowance.left), 0
        stack = [_Step(node, (), "schema", skipped)]
        try:
            while stack:
                step = stack.pop()
                count += bool(step.references)
                if count > most or len(step.references) > _DEEPEST:
                    raise node.error(_TOO_MUCH)
                stack += self._below(step)
        finally:
            self.allowance.left -= min(count, most)

    def _below(self, step: _Step) -> Iterator[_Step]:
        node, references, role, skipped, is_property = step
        if isinstance(node.content, list):
            yield from (step._replace(node=item) for item in node.content)
        for key, inner in node.content.items() if isinstance(node.content, dict) else ():
            if role != "schema":
                yield step._replace(node=inner, role="schema" if role == "names" else role)
            elif key in ("$dynamicRef", "$recursiveRef"):
                raise inner.error(f"{key} is not read.")
            elif key == "$ref":
                try:
                    target = self._target(inner)[0]
                except DomainError:
                    if is_property:  # It is left out when it is read, and so is never validated.
                        continue
                    raise
                if target not in (*references, self.root):
                    yield step._replace(node=target, references=(*references, target))
            elif key not in (*_DEFINITIONS, *skipped):
                is_read = key == "properties" or (is_property and key in ("items", "allOf"))
                rest = skipped if key == "allOf" else ()
                yield _Step(inner, references, _role_below(key), rest, is_read)

    def _target(self, reference: Node) -> tuple[Node, str]:
        top, *path = reference.text("$ref").split("/")
        if top != "#":
            raise reference.error("a $ref has to point into the tool's own schema.")
        target, step = self.root, ""
        for escaped in path:
            step = urllib.parse.unquote(escaped).replace("~1", "/").replace("~0", "~")
            inner = target.content
            if isinstance(inner, list) and re.fullmatch("[0-9]{1,9}", step):
                inner = {step: inner[int(step)]} if int(step) < len(inner) else {}
            if not isinstance(inner, dict) or step not in inner:
                raise reference.error(f"there is no {step!r} for this $ref.")
            target = inner[step]
        return target, step


def joined(first: dict[str, Node], second: dict[str, Node]) -> dict[str, Node]:
    """The keywords of two schemas that both hold. Where they differ, the first's are read."""
    both = second | first
    if "properties" in first and "properties" in second:
        ours, theirs = (each["properties"].mapping("properties") for each in (first, second))
        both["properties"] = attrs.evolve(first["properties"], content=ours | theirs | ours)
    if "required" in first and "required" in second:
        names = [name for each in (first, second) for name in listed(each["required"], "required")]
        both["required"] = attrs.evolve(first["required"], content=names)
    return both


def listed(node: Node, what: str) -> list[Node]:
    """The items of what JSON Schema wants a list for. One value alone will not do."""
    if not isinstance(node.content, list):
        raise node.error(f"{what} must be a list.")
    return node.content


def plain_data(node: Node, role: str = "schema") -> Any:
    """A node as JSON has it, where 1e-3 is a number, and the `null` among types is a name."""
    if isinstance(node.content, list):
        return [plain_data(item, role) for item in node.content]
    if isinstance(node.content, str):
        if role == "type":
            return node.content
        data = node.data()
        return float(data) if node.plain and type(data) is str and _NUMBER.fullmatch(data) else data
    below = {"names": "schema", "data": "data"}.get(role)
    return {key: plain_data(item, below or _role_below(key)) for key, item in node.content.items()}


def _role_below(key: str) -> str:
    if key in _LITERAL or key.startswith("x-"):
        return "data"
    return "names" if key in _BY_NAME else "type" if key in ("type", "required") else "schema"
