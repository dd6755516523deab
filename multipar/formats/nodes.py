"""YAML and JSON as a tree of values that know their place in the file.

Every scalar stays text until a reader asks for a number or a flag, so `on`, `off`, `yes` and `no`
are words. Tags are ignored: nothing in a file can make this module run code.
"""

import json
import os
import re
from collections.abc import Callable, Collection, Iterator, Mapping
from decimal import Decimal
from typing import Any, TypeAlias

import attrs
import yaml

from multipar.core import DomainError, Limits, Place, suggest
from multipar.formats.source import read_text
from multipar.formats.unclosed import unclosed

_INTEGER = re.compile(r"[-+]?(0|[1-9][0-9]{0,99})")
_DECIMAL = re.compile(r"[-+]?[0-9]{1,99}\.[0-9]+")
_CONSTANTS = {"true": True, "false": False, "null": None, "~": None, "": None}
_FLAGS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}
# A value takes far more memory than its bytes in the file, so `file_bytes` bounds their number too.
_BYTES_PER_VALUE = 16
_CHARACTERS_PER_VALUE = 100

Content: TypeAlias = "str | list[Node] | dict[str, Node]"
Report: TypeAlias = Callable[[DomainError], object]
"""Gets each mistake in a part of a file that can be left out, in place of an exception."""


@attrs.define(eq=False)
class Node:
    """A scalar, list or mapping. `plain` scalars were written without quotes."""

    content: Content
    place: Place
    plain: bool = False
    key_place: Place | None = None

    def error(self, message: str) -> DomainError:
        """An error at this value."""
        return DomainError(message, self.place)

    @property
    def is_empty(self) -> bool:
        """Whether the file says nothing here."""
        return self.plain and self.content in ("", "~", "null")

    def text(self, what: str) -> str:
        """This scalar as it was written."""
        if not isinstance(self.content, str):
            raise self._mismatch(what, "text")
        return self.content

    def number(self, what: str) -> int | float:
        """This scalar as a number."""
        if not isinstance(self.content, str) or (number := _number(self.content)) is None:
            raise self._mismatch(what, "a number")
        return number

    def flag(self, what: str) -> bool:
        """This scalar as true or false."""
        if not isinstance(self.content, str) or self.content.lower() not in _FLAGS:
            raise self._mismatch(what, "true or false")
        return _FLAGS[self.content.lower()]

    def items(self, what: str) -> list["Node"]:
        """This list. A lone scalar is a list of one."""
        if isinstance(self.content, dict):
            raise self._mismatch(what, "a list")
        if isinstance(self.content, list):
            return self.content
        return [] if self.is_empty else [self]

    def texts(self, what: str) -> list[str]:
        """This list of scalars, as they were written."""
        return [item.text(f"each of {what}") for item in self.items(what)]

    def mapping(self, what: str, keys: Collection[str] | None = None) -> dict[str, "Node"]:
        """This mapping, which may have only the given `keys`."""
        if self.is_empty:
            return {}
        if not isinstance(self.content, dict):
            raise self._mismatch(what, "a mapping")
        for key, node in self.content.items():
            if keys is not None and key not in keys:
                message = f"{what} has the unknown key {key!r}.{suggest(key, keys)}"
                raise DomainError(message, node.key_place or node.place)
        return self.content

    def fields(self, what: str, keys: Collection[str] | None = None, short: str = "") -> "Fields":
        """This mapping, for reading by key. With `short`, a scalar is the value of that key."""
        is_short = short and isinstance(self.content, str)
        return Fields({short: self} if is_short else self.mapping(what, keys))

    def data(self) -> Any:
        """This value as plain data. Unquoted numbers, `true`, `false` and `null` get their type."""
        if isinstance(self.content, list):
            return [item.data() for item in self.content]
        if isinstance(self.content, dict):
            return {key: node.data() for key, node in self.content.items()}
        if not self.plain:
            return self.content
        number = _number(self.content)
        return _CONSTANTS.get(self.content.lower(), self.content) if number is None else number

    def _mismatch(self, what: str, expected: str) -> DomainError:
        kinds = {list: "a list", dict: "a mapping"}
        found = kinds.get(type(self.content)) or f"{self.content!r:.60}"
        return self.error(f"{what} must be {expected}, not {found}.")


class Fields(dict[str, Node]):
    """A mapping in which a missing key reads as empty. A mistake names its key."""

    def text(self, key: str) -> str:
        """The scalar under a key."""
        return self[key].text(repr(key)) if key in self else ""

    def texts(self, key: str) -> list[str]:
        """The list of scalars under a key."""
        return self[key].texts(repr(key)) if key in self else []

    def nodes(self, key: str) -> list[Node]:
        """The list under a key."""
        return self[key].items(repr(key)) if key in self else []

    def part(self, key: str) -> "Fields":
        """The mapping under a key."""
        return self[key].fields(repr(key)) if key in self else Fields()

    def data(self, key: str) -> dict[str, Any]:
        """The mapping under a key, as plain data."""
        return {name: node.data() for name, node in self.part(key).items()}

    def given(self, read: Callable[[Node, str], Any], *keys: str) -> dict[str, Any]:
        """Those of the keys that are there, each read by a method such as `Node.flag`."""
        return {key: read(self[key], repr(key)) for key in keys if key in self}


def _number(text: str) -> int | float | None:
    if _INTEGER.fullmatch(text):
        return int(text)
    return float(text) if _DECIMAL.fullmatch(text) else None


def read_nodes(path: str | os.PathLike[str], limits: Limits = Limits()) -> Node:
    """The one document in a YAML or JSON file."""
    return parse_nodes(read_text(path, limits), os.fspath(path), limits)


def parse_nodes(text: str, name: str, limits: Limits = Limits()) -> Node:
    """The one document in YAML or JSON `text`, which came from the file `name`."""
    if name.endswith(".json"):
        text = _as_yaml(text)
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    try:
        return _Composer(yaml.parse(text, loader), name, limits).document()
    except yaml.MarkedYAMLError as error:
        if opener := unclosed(text, error, lambda mended: yaml.parse(mended, loader)):
            line, column = opener
            sign = text.split("\n")[line][column]
            message = f"this is not valid YAML or JSON: this {sign} is never closed."
            raise DomainError(message, Place(name, line + 1, column + 1)) from None
        mark = error.problem_mark or error.context_mark
        place = Place(name, mark.line + 1, mark.column + 1) if mark else Place(name)
        raise DomainError(_advise(error, text, place), place) from None
    except (yaml.YAMLError, UnicodeError):
        stray = yaml.reader.Reader.NON_PRINTABLE.search(text)
        at = stray.start() if stray else 0
        place = Place(name, text.count("\n", 0, at) + 1, at - text.rfind("\n", 0, at))
        raise DomainError(f"the character {text[at : at + 1]!r} is not text.", place) from None


def node_of(data: Any, name: str, limits: Limits = Limits()) -> Node:
    """Plain data as a document. The place of a value is the way to it: `name.lists.area[2]`."""

    def node(value: Any, place: Place, depth: int) -> Node:
        if depth > limits.nesting:
            message = f"values are nested more than {limits.nesting} deep (nesting)."
            raise DomainError(message, Place(name))
        content: Content
        if isinstance(value, Mapping):
            content = {
                str(key): node(item, Place(f"{place}.{key}"), depth + 1)
                for key, item in value.items()
            }
        elif isinstance(value, list | tuple):
            content = [node(v, Place(f"{place}[{n}]"), depth + 1) for n, v in enumerate(value)]
        elif isinstance(value, str):
            content = value
        elif isinstance(value, int | float | None):
            written = f"{Decimal(repr(value)):f}" if type(value) is float else json.dumps(value)
            return Node(written, place, True, place)
        else:
            raise DomainError(f"a {type(value).__name__} is no plain data.", place)
        return Node(content, place, key_place=place)

    return node(data, Place(name), 1)


def merge(old: Node, new: Node) -> Node:
    """Two documents as one. Mappings are merged, lists are joined, and a new scalar wins."""
    if isinstance(old.content, dict):
        fields = dict(old.content)
        for key, node in new.mapping(f"what adds to {old.place}").items():
            fields[key] = merge(fields[key], node) if key in fields else node
        return attrs.evolve(old, content=fields)
    if isinstance(old.content, list):
        return attrs.evolve(old, content=old.content + new.items(f"what adds to {old.place}"))
    return new


def _as_yaml(text: str) -> str:
    """JSON without what YAML lacks: tabs between values, and escaped surrogate pairs."""
    escape = r"\\\\|\\u[dD][89abAB][0-9a-fA-F]{2}\\u[dD][c-fC-F][0-9a-fA-F]{2}"
    return re.sub(
        escape, lambda m: m[0] if m[0] == "\\\\" else json.loads(f'"{m[0]}"'), text
    ).replace("\t", " ")


def _advise(error: yaml.MarkedYAMLError, text: str, place: Place) -> str:
    line = "".join(text.split("\n")[place.line - 1 : place.line])
    message = f"this is not valid YAML or JSON: {error.problem} {error.context or ''}".rstrip()
    if "nesting depth" in message:
        return "values are nested too deep (nesting)."
    if line.startswith("```"):
        return f"{message}. Remove the Markdown fence."
    if re.search(r"(?m)^ *//", text):
        return f"{message}. Remove the comments that start with //."
    if ":\u00a0" in text or "-\u00a0" in text:
        return f"{message}. The file has a no-break space (U+00A0) where a plain one is needed."
    if "\t" in line:
        return f"{message}. Indent with spaces, not tabs."
    if re.search(r"[\[{*&]|: .*: ", line):
        return f"{message}. Put quotes around text that has brackets, braces or a colon."
    return f"{message}."


def _size_of(text: str) -> int:
    """How many values a scalar counts as. Each of its lines may become one, as Rasa's do."""
    return 1 + max(text.count("\n"), len(text) // _CHARACTERS_PER_VALUE)


class _Composer:
    """Builds nodes from parser events, within the limits on depth, size and aliases."""

    def __init__(self, events: Iterator[Any], name: str, limits: Limits) -> None:
        self._events = events
        self._name = name
        self._limits = limits
        self._anchors: dict[str, tuple[Node, int, int]] = {}
        self._size = 0
        self._most = max(limits.file_bytes, Limits().file_bytes) // _BYTES_PER_VALUE
        self._aliased = 0
        self._deepest = 0

    def document(self) -> Node:
        documents = [
            self._node(next(self._events), 1)
            for event in self._events
            if isinstance(event, yaml.DocumentStartEvent)
        ]
        documents = [document for document in documents if not document.is_empty]
        if len(documents) > 1:
            raise documents[1].error("the file holds a second document. Remove the '---' line.")
        return documents[0] if documents else Node("", Place(self._name, 1, 1), plain=True)

    def _node(self, event: Any, depth: int) -> Node:
        place = Place(self._name, event.start_mark.line + 1, event.start_mark.column + 1)
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event.anchor or "", place, depth)
        self._reach(depth, place)
        before = self._size
        self._grow(_size_of(event.value) if isinstance(event, yaml.ScalarEvent) else 1, place)
        if isinstance(event, yaml.ScalarEvent):
            node = Node(event.value, place, plain=not event.style)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = Node(list(self._children(depth)), place)
        else:
            node = Node(self._pairs(self._children(depth)), place)
        if event.anchor:
            self._anchors[event.anchor] = (node, self._size - before, self._deepest - depth)
        return node

    def _children(self, depth: int) -> Iterator[Node]:
        while not isinstance(event := next(self._events), yaml.CollectionEndEvent):
            yield self._node(event, depth + 1)

    def _pairs(self, children: Iterator[Node]) -> dict[str, Node]:
        inherited: dict[str, Node] = {}
        pairs: dict[str, Node] = {}
        for key in children:
            name, value = key.text("a key"), next(children)
            if name == "<<":
                for base in value.content if isinstance(value.content, list) else [value]:
                    inherited = base.mapping("what '<<' merges") | inherited
            elif name in pairs:
                first = pairs[name].key_place or key.place
                raise key.error(f"the key {name!r} is already on line {first.line}.")
            else:
                value.key_place = key.place
                pairs[name] = value
        return inherited | pairs

    def _alias(self, anchor: str, place: Place, depth: int) -> Node:
        if anchor not in self._anchors:
            raise DomainError(
                f"the alias *{anchor} has no anchor before it. If it is text, put it in quotes.",
                place,
            )
        node, size, height = self._anchors[anchor]
        self._reach(depth + height, place)
        self._grow(size, place)
        self._aliased += size
        if self._aliased > self._limits.alias_nodes:
            raise DomainError(
                f"aliases expand to more than {self._limits.alias_nodes:,} values (alias_nodes).",
                place,
            )
        return attrs.evolve(node)

    def _grow(self, size: int, place: Place) -> None:
        self._size += size
        if self._size > self._most:
            raise DomainError(f"the file has more than {self._most:,} values (file_bytes).", place)

    def _reach(self, depth: int, place: Place) -> None:
        self._deepest = max(self._deepest, depth)
        if depth > self._limits.nesting:
            message = f"values are nested more than {self._limits.nesting} deep (nesting)."
            raise DomainError(message, place)
