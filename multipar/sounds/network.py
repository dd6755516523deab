"""What a domain can say, word by word. Only the states that a search reaches are ever made."""

import functools
import weakref
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import TypeAlias

import attrs

from multipar.model import Caseframe, Domain, Filler, Forms, Name, Number, OneOf, Values
from multipar.model.numbers import ANY_NUMBER
from multipar.reading import indexes_of
from multipar.sounds.outlines import loose_outline, outline
from multipar.sounds.phones import sounds_of
from multipar.templates.automaton import Node
from multipar.templates.letters import JOINT, SPACE
from multipar.templates.listings import automaton_of, listing

_DEEPEST = 3
_MOST_NUMBERS = 200
# Past this many states, the network is dropped and made again, so that memory stays flat.
_MOST_STATES = 20_000

Source: TypeAlias = Node | Filler
"""A node of an automaton, or a filler that is left to read the transcript as it stands."""


@attrs.frozen(eq=False)
class Position:
    """A source of words, and where the sentence goes on once its value is complete."""

    source: Source
    then: "Position | None"
    depth: int


class State:
    """All the positions that some words lead to."""

    def __init__(self, positions: Iterable[Position]) -> None:
        self.sources: dict[Source, list[Position | None]] = defaultdict(list)
        for position in positions:
            self.sources[position.source].append(position.then)
        self.steps: dict[str | tuple[Filler, ...], tuple[State, bool]] = {}

    @functools.cached_property
    def ends(self) -> frozenset[int]:
        """The numbers of the templates and outlines that are complete here."""
        nodes = (s for s, thens in self.sources.items() if isinstance(s, Node) and None in thens)
        return frozenset(number for node in nodes for number in node.ends)


class Network:
    """Joins a domain's templates, the outlines of its caseframes, and its lists."""

    def __init__(self, domain: Domain) -> None:
        self._domain = weakref.ref(domain)
        self._positions: dict[tuple[Source, Position | None], Position] = {}
        self._reached: dict[Position, list[Position]] = {}
        self._states: dict[frozenset[Position], State] = {}
        self._ways: dict[Filler | str, list[Source]] = {}
        self.sounds_of = functools.cache(self._sounds_of)
        self._outlines = domain.compiled(outline, None)
        roots = automaton_of(domain).root, self._outlines.root
        self.start = self._state(self._position(root, None) for root in roots)

    def __len__(self) -> int:
        return len(self._states)

    @property
    def domain(self) -> Domain:
        """The domain, which outlives its network."""
        domain = self._domain()
        assert domain is not None
        return domain

    @functools.cached_property
    def loose_start(self) -> State:
        """Where a sentence starts of which only the listed values are known."""
        return self._state([self._position(self.domain.compiled(loose_outline, None).root, None)])

    def after_word(self, state: State, word: str) -> tuple[State, bool]:
        """Where a word leads, and whether it says something that the state does not show."""
        if word not in state.steps:
            nodes = [s for s in state.sources if isinstance(s, Node) and word in s.words]
            positions = [
                self._position(node.after_word(word), then)
                for node in nodes
                for then in state.sources[node]
            ]
            # A template's own words decide its node. Those of lists and outlines do not.
            is_telling = any(p.then for p in positions) or any(n in self._outlines for n in nodes)
            is_article = word in self.domain.pack.singles("article")
            state.steps[word] = self._state(positions), is_telling and not is_article
        return state.steps[word]

    def after_value(self, state: State, fillers: tuple[Filler, ...]) -> tuple[State, bool]:
        """Where words lead that these fillers have read."""
        if fillers not in state.steps:
            thens = (then for filler in fillers for then in state.sources[filler] if then)
            state.steps[fillers] = self._state(thens), True
        return state.steps[fillers]

    def written(self, word: str) -> str:
        """How a word of an automaton is written."""
        spelling, clitics = indexes_of(self.domain).vocabulary.written, self.domain.pack.clitics
        parts = (
            f"'{part}" if at and part in clitics else f" {spelling(part) or part}"
            for at, part in enumerate(word.split(JOINT))
        )
        return spelling(word.replace(JOINT, "")) or "".join(parts).strip()

    def _sounds_of(self, word: str) -> bytes:
        return sounds_of(self.domain.language, self.written(word))

    def _position(self, source: Source, then: Position | None) -> Position:
        return self._positions.get((source, then)) or self._positions.setdefault(
            (source, then), Position(source, then, then.depth + 1 if then else 0)
        )

    def _state(self, positions: Iterable[Position]) -> State:
        key = frozenset().union(*map(self._reached_from, positions))
        return self._states.get(key) or self._states.setdefault(key, State(key))

    def _reached_from(self, position: Position) -> list[Position]:
        """A position, and those that it leads to with no word said: into values, and out."""
        if position not in self._reached:
            positions, seen = [position], {position}
            for each in positions:
                unseen = set(self._beside(each)) - seen
                seen |= unseen
                positions += unseen
            self._reached[position] = list(filter(_leads_on, positions))
        return self._reached[position]

    def _beside(self, position: Position) -> Iterator[Position]:
        node, then = position.source, position.then
        if not isinstance(node, Node):
            return
        if node.ends and then:
            yield then
        for hole in node.holes if position.depth < _DEEPEST else ():
            if (filled := node[hole]) and (after := filled[SPACE]):
                if hole.filler not in self._ways:
                    self._ways[hole.filler] = list(_sources(self.domain, hole.filler))
                waiting = self._position(after, then)
                yield from (self._position(source, waiting) for source in self._ways[hole.filler])


def _sources(domain: Domain, reference: Filler | str) -> Iterator[Source]:
    """Where the words of a filler's values come from."""
    match filler := domain.filler(reference):
        case Caseframe() | Forms():
            yield domain.compiled(outline, filler).root
        case Values(exact=False):
            yield listing(domain, filler).automaton.root
        case Number():
            # A recogniser writes a long number in digits, so a wide range needs only short ones.
            spelled = filler if len(filler.members()) <= _MOST_NUMBERS else ANY_NUMBER
            yield from (listing(domain, spelled).automaton.root, filler)
        case OneOf() | Name():
            yield from (source for part in filler.parts() for source in _sources(domain, part))
            yield from [filler] * isinstance(filler, Name)
        case _:
            yield filler


def _leads_on(position: Position) -> bool:
    """Whether something can be said at a position, or the sentence may end there."""
    node = position.source
    return not isinstance(node, Node) or bool(node.words or (node.ends and not position.then))


# Not in `Domain.compiled`, which would hand a network on to a domain with other lists.
_NETWORKS: "weakref.WeakKeyDictionary[Domain, Network]" = weakref.WeakKeyDictionary()


def network_of(domain: Domain) -> Network:
    """The network of a domain, kept for as long as it lives."""
    network = _NETWORKS.get(domain)
    if network is None or len(network) > _MOST_STATES:
        network = _NETWORKS[domain] = Network(domain)
    return network
