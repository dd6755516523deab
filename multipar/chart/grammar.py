"""A context-free or ID/LP grammar, and the tables that parsers read."""

import graphlib
import warnings
from collections.abc import Iterable, Iterator
from functools import cached_property

from multipar.chart.edit_costs import EditCosts
from multipar.chart.rules import Production, Rule, Terminal, cheapest, cyclic
from multipar.chart.states import State, UnorderedRule, ordered_automaton
from multipar.chart.weights import surprises_of, surprises_of_trees
from multipar.core.errors import DomainError, Place, suggest

Symbol = str | Terminal


class GrammarWarning(UserWarning):
    """A grammar works, but some of its rules can never be used."""


class Grammar:
    """Rules, a start category, precedence among unordered daughters, and the costs of errors.

    The start is the first rule's category unless given. A pair `(a, b)` in `precedence` puts
    `a` before `b` wherever they are daughters of one unordered rule. A grammar never changes,
    so threads can share it.
    """

    def __init__(
        self,
        rules: Iterable[Rule],
        start: str | None = None,
        *,
        precedence: Iterable[tuple[Symbol, Symbol]] = (),
        costs: EditCosts | None = None,
    ) -> None:
        self.rules = tuple(rules)
        if not self.rules:
            raise DomainError("the grammar has no rules")
        self.start = self.rules[0].category if start is None else start
        self.precedence = tuple(precedence)
        self.costs = costs or EditCosts()
        self.categories = frozenset(rule.category for rule in self.rules)
        if self.start not in self.categories:
            hint = suggest(self.start, self.categories)
            raise DomainError(f"the start category {self.start!r} has no rule.{hint}")
        check_precedence(self.precedence)
        _check_weights(self.rules)
        self.tables = Tables(self)
        self._warn()

    def __getstate__(self) -> dict[str, object]:
        # The tables are larger than the rules, and other threads may be adding states to them.
        return {name: value for name, value in vars(self).items() if name != "tables"}

    def __setstate__(self, state: dict[str, object]) -> None:
        vars(self).update(state)
        self.tables = Tables(self)

    def __repr__(self) -> str:
        return f"<grammar of {len(self.rules)} rules for {self.start}>"

    def _warn(self) -> None:
        undefined: dict[str, Place | None] = {}
        for rule in self.rules:
            for daughter in rule.daughters:
                if isinstance(daughter, str) and daughter not in self.categories:
                    undefined.setdefault(daughter, rule.place)
        mistakes = [
            DomainError(f"the category {name!r} has no rule.", place)
            for name, place in undefined.items()
        ]
        if not self.tables.has_sentences:
            message = f"the start category {self.start!r} derives no sentence."
            mistakes.append(DomainError(message, self.rules[0].place))
        for mistake in mistakes:
            warnings.warn(str(mistake), GrammarWarning, stacklevel=3)


def check_precedence(precedence: Iterable[tuple[Symbol, Symbol]]) -> None:
    """Refuse precedence rules that go round in a circle."""
    sorter: graphlib.TopologicalSorter[Symbol] = graphlib.TopologicalSorter()
    for first, second in precedence:
        sorter.add(second, first)
    try:
        sorter.prepare()
    except graphlib.CycleError as error:
        circle = " < ".join(map(str, error.args[1]))
        raise DomainError(f"the precedence rules contradict each other: {circle}") from None


def _check_weights(rules: tuple[Rule, ...]) -> None:
    """Refuse weights on only some rules. A rule without one would count as certain."""
    bare = [rule for rule in rules if rule.weight is None]
    if 0 < len(bare) < len(rules):
        message = f"a rule for {bare[0].category!r} has no weight, though others have one"
        raise DomainError(message, bare[0].place)


class Tables:
    """A grammar compiled for the chart and the engines, with words and categories numbered.

    Rules that can never be completed are left out. Rules of one word make up the lexicon: their
    category is what an error is blamed on. A word inside a longer rule is its own category.

    By symbol, `lengths` holds the fewest words and `shortest` the rule that gives them.
    `omission`, `substitution` and `moving` hold the costs of its errors.
    """

    def __init__(self, grammar: Grammar) -> None:
        self.costs = grammar.costs
        self.numbers: dict[Symbol, int] = {}
        weighted = [(self._numbered(rule), rule.weight) for rule in grammar.rules]
        self.surprises = surprises_of(weighted)
        # Where rules or words do equally well, the first is taken, so the likeliest comes first.
        productions = sorted(dict(weighted), key=lambda p: self.surprises.get(p, 0))
        self.start = self.numbers[grammar.start]
        self.names = [str(symbol) for symbol in self.numbers]
        self.words = {n: s.word for s, n in self.numbers.items() if isinstance(s, Terminal)}

        lengths, self.shortest = cheapest(productions, dict.fromkeys(self.words, 1))
        self.lengths = lengths
        self.has_sentences = self.start in lengths
        self.omission_surprises = surprises_of_trees(self.shortest, self.surprises)
        productions = [p for p in productions if all(map(lengths.__contains__, p.daughters))]
        self.nullable = frozenset(symbol for symbol, length in lengths.items() if not length)
        self.cyclic = cyclic(productions, self.nullable)

        phrasal = self._file_lexicon(productions)
        self._file_phrasal(phrasal, grammar.precedence)
        self._check_costs()
        self.omission = self._omission_costs(phrasal)
        self.substitution = {s: self.costs.of("substituted", self.names[s]) for s in self.members}
        self.moving = {
            daughter: self.costs.of("order", self.names[daughter])
            for rule in self.unordered
            for daughter in rule.daughters
        }

    def _numbered(self, rule: Rule) -> Production:
        numbers = self.numbers
        category = numbers.setdefault(rule.category, len(numbers))
        daughters = [numbers.setdefault(daughter, len(numbers)) for daughter in rule.daughters]
        if rule.ordered or len(daughters) < 2:
            return Production(category, tuple(daughters), True)
        return Production(category, tuple(sorted(daughters)), False)

    def _file_lexicon(self, productions: list[Production]) -> list[Production]:
        """Fill `lexicon` (word to categories) and `members` (its inverse); return other rules."""
        self.lexicon = {word: {symbol} for symbol, word in self.words.items()}
        self.members = {symbol: [word] for symbol, word in self.words.items()}
        phrasal = []
        for production in productions:
            if len(production.daughters) == 1 and production.daughters[0] in self.words:
                word = self.words[production.daughters[0]]
                self.lexicon[word].add(production.category)
                self.members.setdefault(production.category, []).append(word)
            else:
                phrasal.append(production)
        return phrasal

    def _file_phrasal(
        self, phrasal: list[Production], precedence: Iterable[tuple[Symbol, Symbol]]
    ) -> None:
        """Index the rules by category and by daughter.

        `expansions` and `unordered_of` hold a category's rules, and `roots` their first states.
        `uses` and `unordered_uses` hold the rules that have a daughter, and `corners` the states
        that it leads to as the first one.
        """
        pairs = [(self.numbers.get(a, -1), self.numbers.get(b, -1)) for a, b in precedence]
        self.unordered = [
            UnorderedRule(p, pairs, self.surprises.get(p, 0)) for p in phrasal if not p.ordered
        ]
        free = {(rule.category, rule.daughters): rule for rule in self.unordered}
        self.expansions: list[list[Production]] = [[] for _ in self.names]
        self.uses: list[list[tuple[Production, int]]] = [[] for _ in self.names]
        for production in phrasal:
            category, daughters, ordered = production
            twin = free and free.get((category, tuple(sorted(daughters))))
            # An order that an unordered rule allows already would count its trees twice.
            if ordered and not (twin and twin.allows(daughters)):
                self.expansions[category].append(production)
                for index, daughter in enumerate(daughters):
                    self.uses[daughter].append((production, index))

        self.roots = [
            [ordered_automaton(rules, self.surprises)] if rules else [] for rules in self.expansions
        ]
        self.unordered_of: list[list[int]] = [[] for _ in self.names]
        self.unordered_uses: list[list[int]] = [[] for _ in self.names]
        for index, rule in enumerate(self.unordered):
            for daughter in rule.earlier:
                self.unordered_uses[daughter].append(index)
            self.unordered_of[rule.category].append(index)
            self.roots[rule.category].append(rule.root)

        # From below, the rules of all categories share their beginnings.
        shared = ordered_automaton((p for rules in self.expansions for p in rules), {})
        self.corners: list[list[State]] = [[] for _ in self.names]
        for root in [shared, *(rule.root for rule in self.unordered)]:
            for symbol, following in self._left_corners(root):
                self.corners[symbol].append(following)

    def daughter_of(self, label: int) -> tuple[int, int]:
        """The symbol of a transition, and what it costs for being out of order."""
        return (~label, self.moving[~label]) if label < 0 else (label, 0)

    def word_surprise(self, symbol: int, word: str) -> int:
        """The surprise of the rule that puts a word in a category."""
        return self.surprises.get(Production(symbol, (self.numbers[Terminal(word)],), True), 0)

    @cached_property
    def begins(self) -> list[set[int]]:
        """For each symbol, the categories with a rule that can begin with it."""
        begins: list[set[int]] = [set() for _ in self.names]
        for category, roots in enumerate(self.roots):
            for root in roots:
                for symbol, _ in self._left_corners(root):
                    begins[symbol].add(category)
        return begins

    @cached_property
    def mothers(self) -> list[set[int]]:
        """For each symbol, the categories with a rule that has it as a daughter."""
        return [
            {rule.category for rule, _ in uses} | {self.unordered[n].category for n in unordered}
            for uses, unordered in zip(self.uses, self.unordered_uses, strict=True)
        ]

    @cached_property
    def right_neighbours(self) -> tuple[list[set[int]], list[set[int]]]:
        """For each symbol, the categories that it can end and the daughters that can follow."""
        ends: list[set[int]] = [set() for _ in self.names]
        followers: list[set[int]] = [set() for _ in self.names]
        for symbol, uses in enumerate(self.uses):
            for (category, daughters, _), index in uses:
                for daughter in daughters[index + 1 :]:
                    followers[symbol].add(daughter)
                    if daughter not in self.nullable:
                        break
                else:
                    ends[symbol].add(category)
        return ends, followers

    @cached_property
    def first_words(self) -> frozenset[str]:
        """The words with which a sentence can begin."""
        symbols, seen = [self.start], {self.start}
        for symbol in symbols:
            corners = {
                first for root in self.roots[symbol] for first, _ in self._left_corners(root)
            }
            symbols += corners - seen
            seen |= corners
        return frozenset(word for symbol in symbols for word in self.members.get(symbol, ()))

    def _left_corners(self, root: State) -> Iterator[tuple[int, State]]:
        """Each first daughter, and where it leads. Empty daughters may stand before it."""
        states, seen = [root], {root}
        for state in states:
            for symbol, following in state.legal.items():
                yield symbol, following
                if symbol in self.nullable and following not in seen:
                    seen.add(following)
                    states.append(following)

    def _check_costs(self) -> None:
        for kind, category in self.costs.by_category:
            if category not in self.names:
                raise DomainError(
                    f"the cost of {kind} is set for the unknown category {category!r}."
                    + suggest(category, self.names)
                )

    def _omission_costs(self, phrasal: list[Production]) -> dict[int, int]:
        costs, lengths = self.costs, self.lengths
        own = {
            symbol: costs.by_category[key]
            for symbol, length in lengths.items()
            if length and (key := ("omitted", self.names[symbol])) in costs.by_category
        }
        if own:
            words = [Production(symbol, (-1,), True) for symbol in self.members]
            totals, _ = cheapest(phrasal + words, {-1: costs.omitted, **own})
            del totals[-1]
        else:
            totals = {symbol: length * costs.omitted for symbol, length in lengths.items()}
        if costs.phrase:
            for symbol in totals.keys() - self.members.keys():
                totals[symbol] = min(totals[symbol], costs.phrase)
        return totals | own
