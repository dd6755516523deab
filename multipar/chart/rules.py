"""The data that a grammar is made of, and what can be learnt from its rules alone."""

import heapq
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

import attrs

from multipar.core.errors import DomainError, Place

MAX_DAUGHTERS = 100


@attrs.frozen
class Terminal:
    """A word on the right side of a rule. A plain string there names a category."""

    word: str

    def __str__(self) -> str:
        return f"'{self.word}'" if '"' in self.word else f'"{self.word}"'


def _daughters(daughters: Iterable[str | Terminal]) -> tuple[str | Terminal, ...]:
    if isinstance(daughters, str | Terminal):
        raise DomainError(f"the daughters of a rule are a list, not {daughters!r}")
    return tuple(daughters)


@attrs.frozen
class Rule:
    """`category -> daughters`. Unless `ordered`, the daughters are a multiset.

    `weight` is the rule's probability. It ranks trees and diagnoses, and rules none out.
    """

    category: str
    daughters: tuple[str | Terminal, ...] = attrs.field(converter=_daughters)
    ordered: bool = attrs.field(default=True, kw_only=True)
    weight: float | None = attrs.field(default=None, kw_only=True)
    place: Place | None = attrs.field(default=None, kw_only=True, eq=False, repr=False)

    def __attrs_post_init__(self) -> None:
        if self.weight is not None and not 0 <= self.weight <= 1:
            raise DomainError(f"a weight is from 0 to 1, not {self.weight:g}", self.place)
        if len(self.daughters) > MAX_DAUGHTERS:
            raise DomainError(
                f"a rule for {self.category!r} has {len(self.daughters)} daughters; "
                f"the limit is {MAX_DAUGHTERS}",
                self.place,
            )


class Production(NamedTuple):
    """A rule whose symbols have been numbered."""

    category: int
    daughters: tuple[int, ...]
    ordered: bool


def cheapest(
    productions: Sequence[Production], given: Mapping[int, int]
) -> tuple[dict[int, int], dict[int, Production]]:
    """The least total of `given` weights that each symbol can derive, and by which production.

    This is Knuth's extension of Dijkstra's algorithm. Symbols that derive nothing are left out.
    """
    uses = defaultdict(list)
    for index, production in enumerate(productions):
        for daughter in production.daughters:
            uses[daughter].append(index)
    unsettled = [len(production.daughters) for production in productions]
    totals = [0] * len(productions)
    agenda = [(weight, -1, symbol) for symbol, weight in given.items()]
    agenda += [(0, index, p.category) for index, p in enumerate(productions) if not p.daughters]
    heapq.heapify(agenda)
    weights: dict[int, int] = {}
    witnesses = {}
    while agenda:
        weight, index, symbol = heapq.heappop(agenda)
        if symbol in weights or (index >= 0 and symbol in given):
            continue
        weights[symbol] = weight
        if index >= 0:
            witnesses[symbol] = productions[index]
        for use in uses[symbol]:
            totals[use] += weight
            unsettled[use] -= 1
            if not unsettled[use] and productions[use].category not in weights:
                heapq.heappush(agenda, (totals[use], use, productions[use].category))
    return weights, witnesses


def cyclic(productions: Iterable[Production], nullable: frozenset[int]) -> frozenset[int]:
    """The categories that can derive just themselves, and perhaps others. Empty if none can."""
    links: set[tuple[int, int]] = set()
    for category, daughters, _ in productions:
        solid = [daughter for daughter in daughters if daughter not in nullable]
        if len(solid) <= 1:
            links.update((category, daughter) for daughter in solid or daughters)
    while True:
        inner = {mother for mother, _ in links} & {daughter for _, daughter in links}
        kept = {link for link in links if inner.issuperset(link)}
        if kept == links:
            return frozenset(inner)
        links = kept
