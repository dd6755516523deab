"""Right sides as automata over daughters, so that parsers treat both kinds of rule alike.

A transition is labelled with a symbol, or with `~symbol` for a daughter that is out of order.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import cached_property

from multipar.chart.rules import Production


class State:
    """A place in the right sides of some rules.

    `completes` holds the categories whose rule may end here, and `surprise` that rule's surprise.
    `next` holds all transitions, and `legal` those that lead to no order error. At least `fewest`
    daughters are still to come, and `owed` of them are already known to be out of order.
    No daughter can follow a state that `is_last`.
    """

    completes: tuple[int, ...]
    legal: dict[int, "State"]
    next: dict[int, "State"]
    owed: int = 0
    fewest: int
    is_last: bool
    surprise: int = 0


def ordered_automaton(
    productions: Iterable[Production], surprises: Mapping[Production, int]
) -> State:
    """The smallest deterministic automaton for ordered rules: they share beginnings and ends."""
    states: dict[object, State] = {}

    def build(members: Iterable[Production], depth: int) -> State:
        ending, branches, surprise = [], defaultdict(list), 0
        for member in members:
            if len(member.daughters) == depth:
                ending.append(member.category)
                surprise = surprises.get(member, 0)
            else:
                branches[member.daughters[depth]].append(member)
        onward = {symbol: build(branch, depth + 1) for symbol, branch in branches.items()}
        key = (surprise, *ending, *onward.items())
        if key not in states:
            state = states[key] = State()
            state.completes, state.surprise = tuple(ending), surprise
            state.legal = state.next = onward
            state.is_last = not onward
            state.fewest = 0 if ending else 1 + min((s.fewest for s in onward.values()), default=0)
        return states[key]

    return build(productions, 0)


class UnorderedRule:
    """An immediate-dominance rule. Its states are made when reached; orderings never are."""

    def __init__(
        self, production: Production, precedence: Iterable[tuple[int, int]], surprise: int
    ) -> None:
        self.category = production.category
        self.surprise = surprise
        self.daughters = tuple(sorted(production.daughters))
        self.earlier: dict[int, set[int]] = {daughter: set() for daughter in self.daughters}
        for first, second in precedence:
            if first in self.earlier and second in self.earlier:
                self.earlier[second].add(first)
        # Closed under transitivity, so that a moved daughter always has a place to go.
        for middle, before_middle in self.earlier.items():
            for before in self.earlier.values():
                if middle in before:
                    before |= before_middle
        self._states: dict[object, UnorderedState] = {}
        self.root = self.state(self.daughters, frozenset())

    def state(self, remaining: tuple[int, ...], late: frozenset[int]) -> "UnorderedState":
        """The state for these daughters. It is made once, even if several threads ask."""
        key = remaining, late
        return self._states.get(key) or self._states.setdefault(key, UnorderedState(self, *key))

    def allows(self, daughters: tuple[int, ...]) -> bool:
        """Whether no daughter stands after one that it must precede."""
        return all(
            self.earlier[daughter].isdisjoint(daughters[index + 1 :])
            for index, daughter in enumerate(daughters)
        )


class UnorderedState(State):
    """The daughters that remain. Those in `late` should have preceded one that stays in place.

    Each daughter either stays or moves, and those that stay must be in a legal order. The
    cheapest path therefore moves the fewest daughters, whichever of them came first.
    """

    def __init__(self, rule: UnorderedRule, remaining: tuple[int, ...], late: frozenset[int]):
        self.rule = rule
        self.remaining = remaining
        self.late = late
        self.completes = () if remaining else (rule.category,)
        self.surprise = rule.surprise
        self.owed = sum(daughter in late for daughter in remaining)
        self.fewest = len(remaining)
        self.is_last = not remaining

    @cached_property
    def legal(self) -> dict[int, State]:  # type: ignore[override]
        return {
            daughter: self.rule.state(without(self.remaining, daughter), self.late)
            for daughter in self.remaining
            if not self.late and self.rule.earlier[daughter].isdisjoint(self.remaining)
        }

    @cached_property
    def next(self) -> dict[int, State]:  # type: ignore[override]
        onward: dict[int, State] = {}
        for daughter in self.remaining:
            rest = without(self.remaining, daughter)
            late = self.late.intersection(rest)
            overtaken = self.rule.earlier[daughter].intersection(rest)
            if daughter not in self.late:
                onward[daughter] = self.rule.state(rest, late | overtaken)
            if daughter in self.late or not overtaken <= late:
                onward[~daughter] = self.rule.state(rest, late)
        return onward


def without(symbols: tuple[int, ...], symbol: int) -> tuple[int, ...]:
    """A multiset less one of its members."""
    index = symbols.index(symbol)
    return symbols[:index] + symbols[index + 1 :]
