"""The ways in which an item may depart from the sentence, each tried when the level allows it.

Slips are mended wherever they are. Guesses at structure (words moved, missing or unknown) are made
sparingly: enough of them would turn any sentence into a command.
"""

from collections.abc import Callable, Iterable, Iterator

from multipar.model.fillers import Values
from multipar.model.matching.automaton import Node
from multipar.model.matching.items import Detour, Fill, Item, Repairs, Step, cost_of
from multipar.model.matching.parts import Hole
from multipar.model.matching.sources import is_wildcard
from multipar.model.matching.spelling import Arrival, Speller
from multipar.model.matching.survey import HOPELESS, Skip, Survey
from multipar.model.records import Gap
from multipar.text import Doubt, Repair

Move = Callable[[Item, Repairs], Iterable[Arrival]]

_LONGEST_UNKNOWN = 3
_LONGEST_MOVE = 6
_LONGEST_REORDERED = 24
_MOST_REPEATS = 3
_GUESSES = ("omitted", "open", "unknown", "reordered")
_MOST_GUESSES = 2


class Recovery:
    """The moves for one sentence. Each takes an item, and the repairs that led to it."""

    def __init__(self, speller: Speller, root: Node) -> None:
        self._speller = speller
        self._root = root
        self._words = words = speller.words
        self._survey = Survey(words)
        self._costs = costs = words.costs
        slip = min(costs.respelling, costs.spacing, costs.noise, costs.repetition)
        self._mending: list[tuple[float, Move]] = [
            (min(slip, costs.abbreviation, costs.real_word, costs.retraction), self._slips),
            (min(slip + costs.respelling, costs.sound_alike), self._double_slips),
        ]
        self._rewording: list[tuple[float, Move]] = [
            (min(costs.function_word, costs.unknown_word, costs.retraction), self._strays),
            (costs.synonym, self._synonyms),
        ]
        self._marking: list[tuple[float, Move]] = [(costs.missing_marker, self._omitted_marker)]
        self._guessing: list[tuple[float, Move]] = [
            (costs.reordering, self._reordered),
            (costs.unknown_filler, self._unknown),
            *self._marking,
        ]
        self._supplying: list[tuple[float, Move]] = [
            (costs.open_case, self._open),
            (costs.missing_head, self._omitted_head),
        ]

    def moves(self, item: Item, repairs: Repairs) -> list[tuple[float, Move]]:
        """The moves that are worth trying on an item, each with the least that it costs."""
        guesses = count_guesses(repairs)
        if len(repairs) > 1 and sum(r.kind == "repeated" for r in repairs) >= _MOST_REPEATS:
            return []
        if item.opening:
            return self._mending
        if self._ends_in_free_text(item):
            # The text could as well go on. If it is all that was read, nothing is known yet.
            is_anchored = item.fills[0].start > self._words[0].start and not guesses
            return self._mending * self._survey.looks_flawed(item.at) + self._marking * is_anchored
        if guesses >= _MOST_GUESSES or (repairs and self._survey.unknown_from(item.at) >= HOPELESS):
            return self._mending
        # A guess that by itself makes the parse `unsure` gives only far-fetched questions.
        room = self._costs.unsure_level - cost_of(repairs)
        bolder = self._rewording + self._guessing + self._supplying * (not guesses)
        return self._mending + [(cost, move) for cost, move in bolder if cost < room]

    def _ends_in_free_text(self, item: Item) -> bool:
        last = item.fills[-1] if item.fills else None
        return last is not None and last.kind == "free" and last.end >= self._words[item.at - 1].end

    def _read(self, item: Item, steps: Iterable[Step]) -> Iterator[Arrival]:
        node = item.node
        for step in steps:
            if node.holes or step.letters[0] in node.onward:
                yield from self._speller.read(item, step)

    def _slips(self, item: Item, _: Repairs) -> Iterator[Arrival]:
        yield from self._read(item, self._survey.single_slips(item.at))
        skips = self._survey.noise(item.at)
        if skips and not item.opening and self._ends_in_free_text(item):
            skips = [skip for skip in skips if self._may_fit(item.node, skip[0])]
        yield from _passed(item, skips)
        if item.node is self._root and not item.detour:
            yield from _passed(item, self._survey.requests(item.at))

    def _may_fit(self, node: Node, at: int) -> bool:
        if at == len(self._words):
            return bool(node.ends)
        step = self._speller.steps[at]
        return bool(
            node.after(step.letters) or self._speller.sources.starting(node.holes, step.letters[0])
        )

    def _double_slips(self, item: Item, _: Repairs) -> Iterator[Arrival]:
        return self._read(item, self._survey.double_slips(item.at))

    def _synonyms(self, item: Item, _: Repairs) -> Iterator[Arrival]:
        return self._read(item, self._survey.synonyms(item.at))

    def _strays(self, item: Item, _: Repairs) -> Iterator[Arrival]:
        for end, repair in self._survey.strays(item.at):
            if repair.doubt < Doubt.REAL or not self._survey.unknown_from(end):
                yield item._replace(at=end), (repair,)

    def _reordered(self, item: Item, repairs: Repairs) -> Iterator[Arrival]:
        """Hold back a few words, to be read further on."""
        words, survey, at = self._words, self._survey, item.at
        if item.detour or _has(item, "free") or _has(item, "gap") or not self._is_joint(at):
            return
        is_marked = words.key(at) in survey.markers
        if len(words) > _LONGEST_REORDERED or count_guesses(repairs):
            return
        if not is_marked and survey.unknown_from(at):
            return
        # A number belongs to its neighbours, so a missing marker is as likely as a move.
        is_likely = is_marked or not survey.has_numbers
        cost = self._costs.reordering if is_likely else self._costs.missing_marker
        for end in filter(self._is_joint, range(at + 1, min(len(words), at + _LONGEST_MOVE + 1))):
            held = item._replace(at=end, detour=Detour(at, end))
            steps = [self._speller.closed_steps[end], *survey.single_slips(end)]
            arrivals = list(self._read(held, [*steps, *survey.synonyms(end)]))
            if arrivals:
                moved = words.repair("reordered", at, end, None, cost, Doubt.SLIGHT)
                yield from ((arrival, (moved, *more)) for arrival, more in arrivals)

    def _is_joint(self, at: int) -> bool:
        return not self._words.is_glued(at) and at not in self._survey.inside_names

    def _unknown(self, item: Item, _: Repairs) -> Iterator[Arrival]:
        """Words that stand where a listed value could, and are none."""
        words, end = self._words, item.at
        key = words.key(end)
        if not item.node.holes or key in words.pack.words or key[:1].isdigit() or _has(item, "gap"):
            return
        cost = self._costs.unknown_filler
        for _count in range(_LONGEST_UNKNOWN):
            key = words.key(end)
            if not (key and words.domain.is_only_listed(key)) or words.vocabulary.guard(key):
                return
            if self._survey.synonyms(end):
                # The language knows this word, so other readings of it come first.
                cost = self._costs.unknown_filler + self._costs.unknown_word
            end = words.word_end(end)
            if not self._survey.unknown_from(end):
                repair = words.repair("unknown", item.at, end, None, cost)
                gap = Gap("unknown", words.slice(item.at, end))
                yield from self._gaps(item, self._list_holes(item), gap, end, repair)

    def _open(self, item: Item, _: Repairs) -> Iterator[Arrival]:
        """A slot for which nothing was said, or a pronoun with nothing to refer to."""
        words, at = self._words, item.at
        if _has(item, "gap") or self._survey.unknown_from(at):
            return
        if at == len(words):
            yield from self._broken_off(item)
        repair = words.repair("open", at, at, None, self._costs.open_case)
        yield from self._gaps(item, item.node.holes, Gap("missing"), at, repair)
        for _pronoun, end in words.exact(words.pack["pronoun"], at):
            repair = words.repair("open", at, end, None, self._costs.open_case)
            gap = Gap("unresolved", words.slice(at, end))
            yield from self._gaps(item, self._list_holes(item), gap, end, repair)

    def _broken_off(self, item: Item) -> Iterator[Arrival]:
        """The sentence ends before a slot, which may have a marker and a unit: "for 5 minutes"."""
        markers = (item.node.after(f"{key} ") for key in self._survey.markers)
        for supplied, node in [(0, item.node), *((1, node) for node in markers if node)]:
            for hole in node.holes:
                fill = Fill(hole, "gap", Gap("missing"), *self._words.span(item.at, item.at))
                after = self._speller.filled(item._replace(node=node), fill, item.at)
                if after is None or hole.capture:
                    continue
                units = () if after.node.ends else (end for _, end in after.node.next_words())
                for more, end in [(0, after.node), *((1, end) for end in units)]:
                    cost = self._costs.open_case + (supplied + more) * self._costs.function_word
                    if end.ends:
                        repair = self._words.repair("open", item.at, item.at, None, cost)
                        yield after._replace(node=end), (repair,)

    def _list_holes(self, item: Item) -> Iterator[Hole]:
        for hole in item.node.holes:
            if any(isinstance(filler, Values) for filler in self._speller.sources.fillers(hole)):
                yield hole

    def _gaps(
        self, item: Item, holes: Iterable[Hole], gap: Gap, end: int, repair: Repair
    ) -> Iterator[Arrival]:
        for hole in holes:
            fill = Fill(hole, "gap", gap, repair.start, repair.end)
            if not hole.capture and (after := self._speller.filled(item, fill, end)):
                yield after, (repair,)

    def _omitted_marker(self, item: Item, _: Repairs) -> Iterator[Arrival]:
        survey, particles = self._survey, self._words.pack.singles("particle")
        if _has(item, "gap") or (survey.unknown_from(item.at) and item.node is self._root):
            return
        keys = (key for key in (*survey.omissible, *particles) if key[0] in item.node.onward)
        following = {key: node for key in keys if (node := item.node.after(f"{key} "))}
        for key, node in following.items():
            if survey.unknown_from(item.at) and not self._takes_text(node):
                continue
            # "on" is a mere marker in "left on the timer", but not where "off" could stand.
            is_marker = key not in particles or (
                key in survey.omissible and len(following.keys() & particles) == 1
            )
            doubt = Doubt.SLIGHT if is_marker else Doubt.REAL
            yield from self._omitted(item, key, node, self._costs.missing_marker, doubt)

    def _takes_text(self, node: Node) -> bool:
        fillers = (filler for hole in node.holes for filler in self._speller.sources.fillers(hole))
        return any(map(is_wildcard, fillers))

    def _omitted_head(self, item: Item, _: Repairs) -> Iterator[Arrival]:
        if _has(item, "gap") or _has(item, "free") or self._survey.unknown_from(item.at):
            return
        seen = set()
        for key, node in item.node.next_words():
            if node not in seen and key not in self._words.pack.guards:
                seen.add(node)
                yield from self._omitted(item, key, node, self._costs.missing_head, Doubt.REAL)

    def _omitted(
        self, item: Item, key: str, node: Node, cost: float, doubt: Doubt
    ) -> Iterator[Arrival]:
        """A missing word is believed only if what stands here then fits."""
        words, at = self._words, item.at
        after = Item(at, node, None, item.fills, item.detour)
        if at == len(words):
            arrivals: list[Arrival] = [(after, ())] if node.ends else []
        elif doubt < Doubt.REAL:
            steps = [self._speller.steps[at], *self._survey.single_slips(at)]
            arrivals = list(self._read(after, steps))
            arrivals += [(after, ())] * bool(self._survey.noise(at))
        else:
            arrivals = list(self._read(after, [self._speller.closed_steps[at]]))
        if arrivals and not words.is_glued(at):
            written = words.vocabulary.written(key) or key
            repair = words.repair("omitted", at, at, written, cost, doubt)
            yield from ((arrival, (repair, *more)) for arrival, more in arrivals)


def count_guesses(repairs: Repairs) -> int:
    """How many of these repairs are more than the mending of a slip."""
    return sum([repair.kind in _GUESSES or repair.doubt >= Doubt.REAL for repair in repairs])


def _passed(item: Item, skips: Iterable[Skip]) -> Iterator[Arrival]:
    return ((item._replace(at=end), (repair,)) for end, repair in skips)


def _has(item: Item, kind: str) -> bool:
    return any(fill.kind == kind for fill in item.fills)
