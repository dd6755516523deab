"""The ways in which an item may depart from the sentence, each tried when the level allows it."""

import functools
from collections.abc import Callable, Collection, Iterable, Iterator

import attrs

from multipar.model.fillers import Values
from multipar.model.matching import variants
from multipar.model.matching.automaton import Node
from multipar.model.matching.items import Detour, Fill, Item, Repairs, Step
from multipar.model.matching.parts import Hole
from multipar.model.matching.retractions import retractions
from multipar.model.matching.spelling import Arrival, Speller
from multipar.model.records import Gap
from multipar.text import Doubt, Repair

Move = Callable[[Item, Repairs], Iterable[Arrival]]

_LONGEST_UNKNOWN = 3
_LONGEST_MOVE = 6
_GUESSWORK = ("omitted", "open", "unknown", "moved")


class Recovery:
    """The moves for one sentence. Each takes an item, and the repairs that led to it."""

    def __init__(self, speller: Speller) -> None:
        self._speller = speller
        self._words = words = speller.words
        self._costs = costs = words.costs
        self._single = functools.cache(lambda at: list(variants.single_slips(words, at)))
        self._double = functools.cache(lambda at: list(variants.double_slips(words, at)))
        slip = min(costs.respelling, costs.spacing, costs.noise, costs.repetition)
        self.moves: list[tuple[float, Move]] = [
            (min(slip, costs.abbreviation, costs.real_word, costs.retraction), self._slips),
            (min(costs.spacing + costs.respelling, costs.sound_alike), self._double_slips),
            (min(costs.function_word, costs.unknown_word, costs.retraction), self._strays),
            (costs.synonym, self._synonyms),
            (costs.reordering, self._reordered),
            (costs.unknown_filler, self._unknown),
            (costs.missing_marker, self._omitted_marker),
            (costs.open_case, self._open),
            (costs.missing_head, self._omitted_head),
        ]
        """Each move, with the least that it costs."""

    def _read(self, item: Item, steps: Iterable[Step]) -> Iterator[Arrival]:
        node = item.node
        for step in steps:
            if node.holes or step.letters[0] in node.onward:
                yield from self._speller.read(item, step)

    def _slips(self, item: Item, _: Repairs) -> Iterator[Arrival]:
        yield from self._read(item, self._single(item.at))
        for skip in self._words.skips(item.at, strays=False):
            yield item._replace(at=skip.value), (skip.repair,)

    def _double_slips(self, item: Item, _: Repairs) -> Iterator[Arrival]:
        return self._read(item, self._double(item.at))

    def _synonyms(self, item: Item, _: Repairs) -> Iterator[Arrival]:
        steps = variants.synonyms(self._words, item.at)
        return self._read(item, () if item.opening else steps)

    def _strays(self, item: Item, _: Repairs) -> Iterator[Arrival]:
        words = self._words
        if not item.opening:
            for skip in words.skips(item.at)[len(words.skips(item.at, strays=False)) :]:
                yield item._replace(at=skip.value), (self._careful(item.at, skip.repair),)
            for end, repair in self._retractions.get(item.at, ()):
                yield item._replace(at=end), (repair,)

    @functools.cached_property
    def _retractions(self) -> dict[int, list[tuple[int, Repair]]]:
        return retractions(self._words)

    def _careful(self, at: int, skip: Repair) -> Repair:
        """ "of" may be a slip for "off", and then passing over it would give the contrary."""
        words = self._words
        keys = [key for variant in words.variants(at) for key in variant.keys]
        if words.is_in(at, "article") or not any(key in words.pack.polar for key in keys):
            return skip
        return attrs.evolve(
            skip, increment=self._costs.unknown_word, doubt=max(skip.doubt, Doubt.REAL)
        )

    def _reordered(self, item: Item, _: Repairs) -> Iterator[Arrival]:
        """Hold back a few words, to be read further on."""
        words, at = self._words, item.at
        if item.opening or item.detour or words.is_glued(at) or _has_free_text(item):
            return
        for end in range(at + 1, min(len(words), at + _LONGEST_MOVE + 1)):
            if not words.is_glued(end):
                held = item._replace(at=end, detour=Detour(at, end))
                moved = words.repair("moved", at, end, None, self._costs.reordering, Doubt.SLIGHT)
                for arrival, repairs in self._read(held, [self._speller.steps[end]]):
                    # Free text would take whatever was in the way.
                    if isinstance(arrival, Item) and not _has_free_text(arrival):
                        yield arrival, (moved, *repairs)
                if words.key(end) in words.pack.words:
                    yield held, (moved,)

    def _unknown(self, item: Item, _: Repairs) -> Iterator[Arrival]:
        """Words that stand where a listed value could, and are none."""
        words, end = self._words, item.at
        holes = [] if _has_gap(item) else list(self._list_holes(item))
        for _count in range(_LONGEST_UNKNOWN if holes else 0):
            key = words.key(end)
            if not key or not (end > item.at or self._may_name(key)) or self._is_grammar(key):
                return
            end = words.word_end(end)
            repair = words.repair("unknown", item.at, end, None, self._costs.unknown_filler)
            gap = Gap("unknown", words.slice(item.at, end))
            yield from self._gaps(item, holes, gap, end, repair)

    def _may_name(self, key: str) -> bool:
        return key not in self._words.pack.words and not key[0].isdigit()

    def _is_grammar(self, key: str) -> bool:
        words = self._words
        return not words.domain.is_only_listed(key) or words.vocabulary.guard(key) is not None

    def _open(self, item: Item, repairs: Repairs) -> Iterator[Arrival]:
        """A slot for which nothing was said, or a pronoun with nothing to refer to."""
        words, at = self._words, item.at
        if _has_gap(item) or _is_guesswork(repairs):
            return
        repair = words.repair("open", at, at, None, self._costs.open_case)
        yield from self._gaps(item, item.node.holes, Gap("missing"), at, repair)
        for _, end in words.exact(words.pack["pronoun"], at):
            repair = words.repair("open", at, end, None, self._costs.open_case)
            gap = Gap("unresolved", words.slice(at, end))
            yield from self._gaps(item, self._list_holes(item), gap, end, repair)

    def _list_holes(self, item: Item) -> Iterator[Hole]:
        for hole in item.node.holes:
            if any(isinstance(filler, Values) for filler, _ in self._speller.fillers(hole)):
                yield hole

    def _gaps(
        self, item: Item, holes: Iterable[Hole], gap: Gap, end: int, repair: Repair
    ) -> Iterator[Arrival]:
        for hole in holes:
            fill = Fill(hole, "gap", gap, repair.start, repair.end)
            if not hole.capture and (after := self._speller.filled(item, fill, end)):
                yield after, (repair,)

    def _omitted_marker(self, item: Item, repairs: Repairs) -> Iterator[Arrival]:
        if item.opening or _has_gap(item):
            return
        following = self._markers(item.node)
        particles = following.keys() & self._words.pack.singles("particle")
        for key, node in following.items():
            # "on" is a mere marker in "left on the timer", but not where "off" could stand.
            is_marker = key not in particles or (len(particles) == 1 and key in self._omissible)
            doubt = Doubt.SLIGHT if is_marker else Doubt.REAL
            yield from self._omitted(item, key, node, self._costs.missing_marker, doubt)

    def _markers(self, node: Node) -> dict[str, Node]:
        keys = (*self._omissible, *self._words.pack.singles("particle"))
        found = ((key, node.after(f"{key} ")) for key in keys if key[0] in node.onward)
        return {key: after for key, after in found if after}

    @functools.cached_property
    def _omissible(self) -> Collection[str]:
        """The function words that may be missing; with no pack, the words before a slot."""
        words = self._words
        return words.pack.singles("omissible") or words.domain.compiled(variants.markers, None)

    def _omitted_head(self, item: Item, repairs: Repairs) -> Iterator[Arrival]:
        if not (item.opening or _has_gap(item) or _has_free_text(item) or _is_guesswork(repairs)):
            seen = set()
            for key, node in item.node.next_words():
                if node not in seen and key not in self._words.pack.guards:
                    seen.add(node)
                    yield from self._omitted(item, key, node, self._costs.missing_head, Doubt.REAL)

    def _omitted(
        self, item: Item, key: str, node: Node, cost: float, doubt: Doubt
    ) -> Iterator[Arrival]:
        words, at = self._words, item.at
        if words.is_glued(at):
            return
        after = item._replace(node=node)
        arrivals: list[Arrival] = [(after, ())] if at == len(words) and node.ends else []
        if at < len(words) and doubt < Doubt.REAL:
            arrivals.append((after, ()))
        elif at < len(words):
            # Any word could be missing, so this is believed only if the next one then fits.
            arrivals += self._read(after, [self._speller.steps[at]])
        if arrivals:
            repair = words.repair(
                "omitted", at, at, words.vocabulary.written(key) or key, cost, doubt
            )
            yield from ((arrival, (repair, *more)) for arrival, more in arrivals)


def _has_gap(item: Item) -> bool:
    return any(fill.kind == "gap" for fill in item.fills)


def _has_free_text(item: Item) -> bool:
    return any(fill.kind == "free" for fill in item.fills)


def _is_guesswork(repairs: Repairs) -> bool:
    return any(repair.kind in _GUESSWORK or repair.doubt >= Doubt.REAL for repair in repairs)
