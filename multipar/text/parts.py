"""Templates with their rules and slots resolved. Equal parts are one object, and so are shared."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any, TypeAlias

import attrs

from multipar.core import DomainError, Limits, suggest
from multipar.text.notation import (
    Choice,
    Expression,
    Permutation,
    Rule,
    Sequence,
    Slot,
    parse_expression,
)

_NESTING = Limits().nesting
_DEEPEST = 2 * _NESTING
_MOST_TURNS = 12
"""How deep a recursive rule is unrolled."""


@attrs.frozen(eq=False)
class Group:
    """A sequence, choice or permutation of parts."""

    kind: type[Sequence | Choice | Permutation]
    parts: tuple["Part", ...]


@attrs.frozen(eq=False)
class Hole:
    """A slot with its filler looked up. `number` orders holes the same way in every run."""

    filler: Any
    case: str
    capture: bool
    number: int


Part: TypeAlias = str | Group | Hole
FillerOf: TypeAlias = Callable[[str], Any]


def no_slots(name: str) -> Any:
    """The `FillerOf` for listed values."""
    raise DomainError(f"a listed value cannot have a slot, as {{{name}}} is.")


class Parts:
    """Makes each distinct group and hole once."""

    def __init__(self) -> None:
        self._groups: dict[tuple[type, tuple[Part, ...]], Group] = {}
        self._holes: dict[tuple[Any, str, bool], Hole] = {}

    def group(self, kind: type[Sequence | Choice | Permutation], parts: Iterable[Part]) -> Group:
        """The group of these parts."""
        key = (kind, tuple(parts))
        return self._groups.get(key) or self._groups.setdefault(key, Group(*key))

    def hole(self, filler: Any, case: str, capture: bool) -> Hole:
        """The hole for this filler and case."""
        key = (filler, case, capture)
        return self._holes.get(key) or self._holes.setdefault(key, Hole(*key, len(self._holes)))


class Scope:
    """Resolves notation against one set of rules and fillers."""

    def __init__(
        self, parts: Parts, rules: Mapping[str, str], filler_of: FillerOf, spaced: bool = True
    ) -> None:
        self._parts = parts
        self._rules = rules
        self._filler_of = filler_of
        self._spaced = spaced
        self._resolved: dict[tuple[str, int], Part | None] = {}

    def resolve(self, text: str) -> Part:
        """The part that a piece of notation stands for."""
        part = self._part(parse_expression(text.strip(), _NESTING), (), 0)
        assert part is not None
        return part

    def _part(self, expression: Expression, inside: tuple[str, ...], depth: int) -> Part | None:
        """None if the expression cannot do without a further turn of a recursive rule."""
        if depth > _DEEPEST:
            raise DomainError(f"rules and brackets are nested more than {_DEEPEST} deep.")
        if isinstance(expression, str):
            return expression if self._spaced else expression.replace(" ", "-")
        if isinstance(expression, Slot):
            filler = self._filler_of(expression.filler)
            return self._parts.hole(filler, expression.case, expression.capture)
        if isinstance(expression, Rule):
            return self._rule(expression.name, inside, depth)
        parts = [self._part(part, inside, depth + 1) for part in expression.parts]
        possible = [part for part in parts if part is not None]
        if len(possible) < (1 if isinstance(expression, Choice) else len(parts)):
            return None
        return self._parts.group(type(expression), possible)

    def _rule(self, name: str, inside: tuple[str, ...], depth: int) -> Part | None:
        turns = len(inside) + 1 - len({*inside, name})
        if turns >= _MOST_TURNS:
            return None
        if (name, turns) not in self._resolved:
            if name not in self._rules:
                raise DomainError(f"there is no rule <{name}>.{suggest(name, self._rules)}")
            expression = parse_expression(self._rules[name].strip(), _NESTING)
            self._resolved[name, turns] = self._part(expression, (*inside, name), depth + 1)
        if self._resolved[name, turns] is None and not turns:
            raise DomainError(f"the rule <{name}> refers to itself, and never ends.")
        return self._resolved[name, turns]


def parts_in_turn(part: Part) -> tuple[Part, ...]:
    """The parts of a sequence; anything else is a sequence of one."""
    return part.parts if isinstance(part, Group) and part.kind is Sequence else (part,)
