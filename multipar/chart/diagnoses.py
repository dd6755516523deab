"""Reads diagnoses off a forest, best first, and turns derivations into trees."""

from collections.abc import Collection, Iterator
from heapq import heappop, heappush
from itertools import count, islice
from typing import NamedTuple

from multipar.chart.edit_costs import KINDS, Kind
from multipar.chart.forest import Derivation, Forest, Node, Way
from multipar.chart.states import State, UnorderedRule, UnorderedState
from multipar.chart.tree import Diagnosis, Edit, Leaf, Recursion, Tree, unwind

# Words less alike than this are not misspellings of each other, and earn no better rank.
_NEAR = 0.5
# A nearer spelling outweighs any difference in the surprise of the rules.
_LIKENESS = 1 << 64


class _Error(NamedTuple):
    """An edit as numbers, so that edits can be sorted. `kind` is an index into `KINDS`."""

    start: int
    end: int
    kind: int
    symbol: int


_Key = tuple[int, tuple[_Error, ...], tuple[tuple[int, int, int], ...]]
"""What a diagnosis is sorted by: its score, its errors, and its phrases of `telling` categories.

The score is the surprise of its rules, less the likeness of its spellings. Lower is better.
"""

_FLAWLESS: _Key = 0, (), ()
_SUBSTITUTED, _OMITTED, _EXTRA, _ORDER = range(len(KINDS))


class _Ranking:
    """The diagnoses of a node that are known so far, best first, and the candidates for next.

    A candidate is a way, and a place in the ranking of each of its parts.
    """

    def __init__(self, ways: list[Way]) -> None:
        self.best: list[tuple[_Key, Derivation]] = []
        self.seen: set[object] = set()
        self.heap: list[tuple[_Key, int, tuple[int, ...]]] = []
        self.untried = [(index, (0,) * len(way)) for index, way in enumerate(ways)]


class Reader:
    """Ranks the diagnoses of one forest, and builds their trees.

    Joining the same errors to two diagnoses keeps their order. The next best of a node therefore
    comes from the next best of a part, and the others are never built. Trees with the same errors
    are one diagnosis, unless they differ in a category of `telling`, or `every_tree` is set.
    """

    def __init__(
        self, forest: Forest, telling: Collection[str] = (), *, every_tree: bool = False
    ) -> None:
        self.forest = forest
        self.every_tree = every_tree
        self.problem = forest.problem
        self.tables = forest.tables
        self.telling = {self.tables.numbers[category] for category in telling}
        self._rankings: dict[Node, _Ranking] = {}
        self._spellings: dict[tuple[int, int], tuple[str, int]] = {}
        self._trees: dict[int, tuple[Derivation, Tree | Leaf]] = {}

    def diagnoses(self) -> Iterator[Diagnosis]:
        """The diagnoses, best first, each worked out when it is asked for."""
        if not (self.forest.root.cost or self.telling or self.tables.surprises):
            yield from (Diagnosis((), self.tree(d)) for d in islice(self.forest.derivations(), 1))
            return
        for place in count():
            if not unwind(self._rank(self.forest.root, place)):
                return
            (_, errors, _), derivation = self._rankings[self.forest.root].best[place]
            yield Diagnosis(self._edits(errors), self.tree(derivation))

    def _rank(self, node: Node, place: int) -> Recursion[bool]:
        """Rank the diagnoses of a node as far as `place`. Returns whether it has so many."""
        rankings, ways = self._rankings, self.forest.ways(node)
        ranking = rankings.get(node) or rankings.setdefault(node, _Ranking(ways))
        # Every way to build a well-formed part has the same diagnosis.
        is_plain = not (node.cost or self.telling or self.every_tree)
        is_weighted = bool(self.tables.surprises)
        while len(ranking.best) <= place:
            self.problem.charge(1)
            for index, places in ranking.untried:
                key = self._own(node, ways[index])
                if is_weighted:
                    key = _joined(key, (self._surprise(node, ways[index]), (), ()))
                for part, at in zip(ways[index], places, strict=True):
                    known = part in rankings and at < len(rankings[part].best)
                    if not known and not (yield self._rank(part, at)):
                        break
                    key = _joined(key, rankings[part].best[at][0])
                else:
                    heappush(ranking.heap, (key, index, places))
                    if is_plain and not is_weighted:
                        break
            ranking.untried = []
            if not ranking.heap:
                return False
            key, index, places = heappop(ranking.heap)
            if not is_plain:
                ranking.untried = [(index, following) for following in _following(places)]
            if self.every_tree or key[1:] not in ranking.seen:
                ranking.seen.add(key[1:])
                parts = (rankings[p].best[at][1] for p, at in zip(ways[index], places, strict=True))
                ranking.best.append((key, (node, tuple(parts))))
        return True

    def _own(self, node: Node, way: Way) -> _Key:
        """The errors and marked phrases of a node itself, without those of its parts."""
        symbol, start, end, cost, _ = node
        if symbol is None:
            return 0, _extras(way[0].end, end), ()
        if not isinstance(symbol, int):
            return _FLAWLESS
        if symbol < 0:
            return 0, (_Error(start, end, _ORDER, ~symbol),), ()
        marks = ((start, end, symbol),) if symbol in self.telling else ()
        if way or not cost:
            return 0, (), marks
        if start == end:
            return 0, (_Error(start, end, _OMITTED, symbol),), marks
        extras = _extras(start, end - 1)
        if symbol in self.problem.categories[end - 1]:
            return 0, extras, marks
        _, likeness = self._spelling(symbol, end - 1)
        errors = (*extras, _Error(end - 1, end, _SUBSTITUTED, symbol))
        return -likeness * _LIKENESS, errors, marks

    def _surprise(self, node: Node, way: Way) -> int:
        """The surprise of the rule that ends in a node, or of its word or omitted phrase."""
        match node.label, way:
            case State() as state, ():
                return state.surprise
            case State() as state, (Node(label=int(last)),):
                return state.next[last].surprise
            case int(symbol), () if node.start == node.end:
                return self.tables.omission_surprises.get(symbol, 0)
            case int(symbol), ():
                return self.tables.word_surprise(symbol, self._spelling(symbol, node.end - 1)[0])
        return 0

    def _spelling(self, symbol: int, at: int) -> tuple[str, int]:
        """The word of a category that is most like the one at `at`, and how like, in percent."""
        if symbol in self.problem.categories[at]:
            return self.problem.chart.words[at], 100
        if (symbol, at) not in self._spellings:
            from rapidfuzz import distance, process

            members = self.tables.members[symbol]
            nearest = process.extractOne(
                self.problem.chart.words[at],
                members,
                scorer=distance.OSA.normalized_similarity,
                processor=str.casefold,
                score_cutoff=_NEAR,
            )
            word, likeness = nearest[:2] if nearest else (members[0], 0)
            self._spellings[symbol, at] = word, round(100 * likeness)
        return self._spellings[symbol, at]

    def _edits(self, errors: tuple[_Error, ...]) -> tuple[Edit, ...]:
        tables, edits = self.tables, []
        extras = {error.start for error in errors if error.kind == _EXTRA}
        for start, end, number, symbol in errors:
            kind: Kind = KINDS[number]
            name, words = tables.names[symbol], []
            if kind == "extra":
                edits.append(Edit(kind, start, end, None, self.problem.dropping(start, end)))
                continue
            if kind == "substituted":
                cost, words = tables.substitution[symbol], [self._spelling(symbol, start)[0]]
            elif kind == "omitted":
                filled = unwind(self._shortest(symbol, start))
                cost = tables.omission[symbol]
                words = [filled.word] if isinstance(filled, Leaf) else filled.words()
            else:
                cost = tables.moving[symbol]
                while start in extras:
                    start += 1
            edits.append(Edit(kind, start, end, name, cost, tuple(words)))
        return tuple(sorted(edits, key=lambda edit: (edit.start, edit.end)))

    def tree(self, derivation: Derivation) -> Tree:
        """The tree of a derivation of the whole sentence."""
        _, (phrase,) = derivation
        tree = unwind(self._tree(phrase))
        assert isinstance(tree, Tree)
        return tree

    def _tree(self, derivation: Derivation) -> Recursion[Tree | Leaf]:
        # Diagnoses share most of their derivations. Holding each one keeps its id its own.
        if id(derivation) in self._trees:
            return self._trees[id(derivation)][1]
        (symbol, start, end, _, _), parts = derivation
        assert isinstance(symbol, int)
        self.problem.charge(1)
        tree: Tree | Leaf
        if symbol < 0:
            tree = yield self._tree(parts[0])
        elif parts:
            children = []
            for daughter in _daughters(parts[0]):
                children.append((yield self._tree(daughter)))
            tree = Tree(self.tables.names[symbol], tuple(children), start, end)
        elif start == end:
            tree = yield self._shortest(symbol, start)
        else:
            tree = Leaf(self._spelling(symbol, end - 1)[0], end - 1, end)
            if symbol not in self.tables.words:
                tree = Tree(self.tables.names[symbol], (tree,), end - 1, end)
        self._trees[id(derivation)] = derivation, tree
        return tree

    def _shortest(self, symbol: int, at: int) -> Recursion[Tree | Leaf]:
        """A phrase with the fewest words, to stand for one that was omitted."""
        tables = self.tables
        if symbol in tables.words:
            return Leaf(tables.words[symbol], at, at)
        self.problem.charge(1)
        _, daughters, ordered = tables.shortest[symbol]
        if not ordered:
            rules = (tables.unordered[index] for index in tables.unordered_of[symbol])
            earlier = next(rule.earlier for rule in rules if rule.daughters == daughters)
            daughters = tuple(sorted(daughters, key=lambda daughter: len(earlier[daughter])))
        children = []
        for daughter in daughters:
            children.append((yield self._shortest(daughter, at)))
        return Tree(tables.names[symbol], tuple(children), at, at)


def _extras(start: int, end: int) -> tuple[_Error, ...]:
    return tuple(_Error(at, at + 1, _EXTRA, 0) for at in range(start, end))


def _following(places: tuple[int, ...]) -> list[tuple[int, ...]]:
    """The next candidates: one part moves down its ranking. None is reached in two ways."""
    match places:
        case (only,):
            return [(only + 1,)]
        case (first, 0):
            return [(first, 1), (first + 1, 0)]
        case (first, rest):
            return [(first, rest + 1)]
    return []


def _joined(first: _Key, second: _Key) -> _Key:
    if first == _FLAWLESS:
        return second
    if second == _FLAWLESS:
        return first
    return first[0] + second[0], tuple(sorted(first[1] + second[1])), first[2] + second[2]


def _daughters(rest: Derivation) -> list[Derivation]:
    """The daughters along the derivation of a rule, in an order that the rule allows."""
    (node, parts), daughters = rest, []
    while parts:
        daughters.append(parts[0])
        parts = parts[1][1] if parts[1:] else ()
    state = node.label
    return _reordered(state.rule, daughters) if isinstance(state, UnorderedState) else daughters


def _reordered(rule: UnorderedRule, daughters: list[Derivation]) -> list[Derivation]:
    """Put each daughter that is out of order at the nearest place where it may stand."""
    labelled = [(d[0].label, d) for d in daughters if isinstance(d[0].label, int)]
    placed = [(label, daughter) for label, daughter in labelled if label >= 0]
    for index, (label, daughter) in enumerate(labelled):
        if label < 0:
            symbols = [symbol for symbol, _ in placed]
            legal = (
                at
                for at in range(len(placed) + 1)
                if rule.allows((*symbols[:at], ~label, *symbols[at:]))
            )
            _, nearest = min((abs(at - index), at) for at in legal)
            placed.insert(nearest, (~label, daughter))
    return [daughter for _, daughter in placed]
