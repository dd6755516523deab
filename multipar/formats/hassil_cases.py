"""The cases of an intent, as its templates show them: a slot's lists, and the words before it."""

import contextlib
import functools
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from multipar.core import DomainError
from multipar.model import Case, Filler, OneOf, Template
from multipar.model.numbers import inline_range
from multipar.text import Pack, key_of
from multipar.text.notation import Choice, escape
from multipar.text.parts import Group, Hole, Part, Parts, Scope

_MOST_MARKERS = 12


class _Outline(NamedTuple):
    """What a part means for the markers of the slots in it and after it. Articles do not count."""

    is_optional: bool
    lasts: frozenset[str] = frozenset()
    """The words that it may end in."""
    firsts: frozenset[Hole] = frozenset()
    """The slots that it may start with."""
    marked: frozenset[tuple[Hole, str]] = frozenset()
    """Each slot in it with each word that stands before it, and with the empty word."""


class CaseFinder:
    """Derives cases. `undefined` collects the lists that templates use and no file defines."""

    def __init__(self, pack: Pack, rules: Mapping[str, str], lists: Mapping[str, Filler]) -> None:
        self._pack = pack
        self._rules = rules
        self._lists = lists
        self._parts = Parts()
        self._shared = Scope(self._parts, rules, self._filler)
        self._outline = functools.cache(self._find_outline)
        self._range = functools.cache(inline_range)
        self.undefined: dict[str, None] = {}

    def cases(self, templates: Sequence[Template]) -> list[Case]:
        """A case for each slot of these templates, with its commonest marker first."""
        marked = Counter[tuple[Hole, str]]()
        for template in templates:
            # Mistakes are reported when the domain's templates are indexed.
            with contextlib.suppress(DomainError):
                marked.update(self._outline(self._scope(template).resolve(template.text)).marked)
        fillers: dict[str, dict[Filler | str, None]] = defaultdict(dict)
        markers: dict[str, Counter[str]] = defaultdict(Counter)
        for hole, word in sorted(marked, key=lambda pair: (pair[0].number, pair[1])):
            if not hole.capture:
                fillers[hole.case][hole.filler] = None
                markers[hole.case][word] += marked[hole, word]
        return [
            Case(
                name, OneOf(*used) if len(used) > 1 else next(iter(used)), self._best(markers[name])
            )
            for name, used in fillers.items()
        ]

    def check(self, template: Template) -> None:
        """Raise if a template uses a rule that is unknown or never ends."""
        self._scope(template).resolve(template.text)

    def _best(self, counts: Counter[str]) -> list[str]:
        words = [word for word, _ in counts.most_common() if len(word) > 1 and word.isalpha()]
        if prepositions := self._pack.singles("preposition"):
            words = [word for word in words if key_of(word) in prepositions]
        return [escape(word) for word in words[:_MOST_MARKERS]]

    def _scope(self, template: Template) -> Scope:
        if not (template.rules or template.fillers):
            return self._shared
        rules = {**self._rules, **template.rules}
        return Scope(
            self._parts, rules, lambda name: template.fillers.get(name) or self._filler(name)
        )

    def _filler(self, name: str) -> Filler | str:
        if name in self._lists:
            return name
        if not (numbers := self._range(name)):
            self.undefined[name] = None
        return numbers or name

    def _find_outline(self, part: Part) -> _Outline:
        if isinstance(part, Hole):
            return _Outline(False, firsts=frozenset({part}), marked=frozenset({(part, "")}))
        if isinstance(part, Group):
            inner = [self._outline(each) for each in part.parts]
            return _either(inner) if part.kind is Choice else functools.reduce(_in_turn, inner)
        articles = self._pack.singles("article")
        words = [word for word in part.split() if key_of(word) not in articles]
        return _Outline(not words, frozenset(words[-1:]))


def _either(options: list[_Outline]) -> _Outline:
    optional, *sets = zip(*options, strict=True)
    return _Outline(any(optional), *(frozenset().union(*each) for each in sets))


def _in_turn(left: _Outline, right: _Outline) -> _Outline:
    return _Outline(
        left.is_optional and right.is_optional,
        right.lasts | left.lasts if right.is_optional else right.lasts,
        left.firsts | right.firsts if left.is_optional else left.firsts,
        left.marked.union(right.marked, [(h, word) for h in right.firsts for word in left.lasts]),
    )
