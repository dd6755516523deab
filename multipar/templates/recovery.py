"""The ways in which an item may depart from the sentence, each tried when the level allows it.

Slips are mended wherever they are. Guesses at structure (words moved, missing or unknown) are made
sparingly: enough of them would turn any sentence into a command.
"""

import functools
from collections.abc import Callable, Iterable, Iterator

from multipar.core import Branch
from multipar.fillers.descriptions import descriptions
from multipar.fillers.lists import unknown_values
from multipar.fillers.numbers import numerals_of
from multipar.model import Gap, Number, Values
from multipar.reading import Words
from multipar.repairs import Repairs, Variant, cost_of
from multipar.repairs.slips import rewritten
from multipar.templates.automaton import Node
from multipar.templates.items import FilledSlot, Item, Letters, MovedWords
from multipar.templates.letters import letters_of_key
from multipar.templates.lookahead import TOO_MANY_UNKNOWN, Lookahead
from multipar.templates.sources import is_wildcard
from multipar.templates.spelling import Arrival, Speller
from multipar.text import Repair, key_of
from multipar.text.parts import Hole

Move = Callable[[Item, Repairs], Iterable[Arrival]]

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
        self._lookahead = Lookahead(words)
        self._slips_at = _spelled(lambda at: [*_contractions(words, at), *words.slips(at)])
        self._double_slips_at = _spelled(words.double_slips)
        self._synonyms_at = _spelled(words.synonyms)
        self._descriptions = functools.cache(functools.partial(descriptions, words))
        self._costs = costs = words.costs
        slip = min(costs.respelling, costs.spacing, costs.noise, costs.repetition)
        self._mending: list[tuple[float, Move]] = [
            (min(slip, costs.abbreviation, costs.real_word, costs.retraction), self._slips),
            (slip + costs.respelling, self._double_slips),
        ]
        self._rewording: list[tuple[float, Move]] = [
            (min(costs.function_word, costs.unknown_word, costs.retraction), self._strays),
            (costs.synonym, self._synonyms),
            (costs.description, self._described),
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
        guesses = self._count_guesses(repairs)
        if len(repairs) > 1 and sum(r.kind == "repeated" for r in repairs) >= _MOST_REPEATS:
            return []
        if item.open_slot:
            return [*self._mending, (self._costs.sound_alike, self._digits_and_signs)]
        if item.ends_in_free_text(self._words):
            # The text could as well go on. If it is all that was read, nothing is known yet.
            is_anchored = item.fills[0].start > self._words[0].start and not guesses
            return (
                self._mending * self._lookahead.looks_flawed(item.at) + self._marking * is_anchored
            )
        # Each name that a description fits would repeat every guess.
        is_described = any(repair.kind == "described" for repair in repairs)
        if guesses + is_described >= _MOST_GUESSES or (
            repairs and self._lookahead.unknown_from(item.at) >= TOO_MANY_UNKNOWN
        ):
            return self._mending
        # A guess that by itself makes the parse `unsure` gives only far-fetched questions.
        room = self._costs.unsure_level - cost_of(repairs)
        guessing = self._marking if is_described else self._guessing
        bolder = self._rewording + guessing + self._supplying * (not guesses)
        return self._mending + [(cost, move) for cost, move in bolder if cost < room]

    def _count_guesses(self, repairs: Repairs) -> int:
        """How many of these repairs are more than the mending of a slip."""
        return sum([is_guess(self._words, repair) for repair in repairs])

    def _read(self, item: Item, steps: Iterable[Letters]) -> Iterator[Arrival]:
        node = item.node
        for step in steps:
            if node.holes or step.letters[0] in node.onward:
                yield from self._speller.read(item, step)

    def _slips(self, item: Item, _: Repairs) -> Iterator[Arrival]:
        yield from self._read(item, self._slips_at(item.at))
        domain = self._words.domain
        for hole in item.node.holes if not item.open_slot else ():
            for filler in self._speller.sources.fillers(hole):
                if isinstance(filler, Number) and filler.words and numerals_of(domain, filler):
                    yield from self._speller.numbers(item, hole, filler, exact=False)
        skips = self._words.skips(item.at, strays=False)
        if skips and item.ends_in_free_text(self._words):
            skips = [skip for skip in skips if self._may_fit(item.node, skip.value)]
        yield from _passed(item, skips)
        if item.node is self._root and not item.moved:
            yield from _passed(item, self._words.requests(item.at))

    def _may_fit(self, node: Node, at: int) -> bool:
        if at == len(self._words):
            return bool(node.ends)
        step = self._speller.steps[at]
        return bool(
            node.after(step.letters) or self._speller.sources.starting(node.holes, step.letters[0])
        )

    def _double_slips(self, item: Item, _: Repairs) -> Iterator[Arrival]:
        return self._read(item, self._double_slips_at(item.at))

    def _synonyms(self, item: Item, _: Repairs) -> Iterator[Arrival]:
        return self._read(item, self._synonyms_at(item.at))

    def _described(self, item: Item, repairs: Repairs) -> Iterator[Arrival]:
        """A listed name, of which only a part was said, or more."""
        for hole in () if self._count_guesses(repairs) else item.node.holes:
            for filler in self._speller.sources.fillers(hole):
                for value, end, more in self._descriptions(filler, item.at):
                    span = self._words.span(item.at, end)
                    fill = FilledSlot(hole, "listed", value, *span, filler)
                    if after := self._speller.filled(item, fill, end):
                        yield after, more

    def _digits_and_signs(self, item: Item, _: Repairs) -> Iterator[Arrival]:
        """Inside a listed name, the only other words are a digit for a numeral, and a sign."""
        steps = self._synonyms_at(item.at)
        return self._read(item, (step for step in steps if step.repairs[0].kind != "synonym"))

    def _strays(self, item: Item, _: Repairs) -> Iterator[Arrival]:
        words, unknown_from = self._words, self._lookahead.unknown_from
        strays = words.strays(item.at)
        strays = [s for s in strays if s.repair.role != "unknown" or not unknown_from(s.value)]
        return _passed(item, [*strays, *words.retractions(item.at)])

    def _reordered(self, item: Item, repairs: Repairs) -> Iterator[Arrival]:
        """Hold back a few words, to be read further on."""
        words, lookahead, at = self._words, self._lookahead, item.at
        if item.moved or _has(item, "free") or _has(item, "gap") or not self._is_joint(at):
            return
        is_marked = words.key(at) in lookahead.markers
        if len(words) > _LONGEST_REORDERED or self._count_guesses(repairs):
            return
        if not is_marked and lookahead.unknown_from(at):
            return
        # A number belongs to its neighbours, so a missing marker is as likely as a move.
        is_likely = is_marked or not lookahead.has_numbers
        cost = self._costs.reordering if is_likely else self._costs.missing_marker
        for end in filter(self._is_joint, range(at + 1, min(len(words), at + _LONGEST_MOVE + 1))):
            held = item._replace(at=end, moved=MovedWords(at, end))
            steps = [self._speller.closed_steps[end], *self._slips_at(end)]
            arrivals = list(self._read(held, [*steps, *self._synonyms_at(end)]))
            if arrivals:
                repair = words.repair("reordered", at, end, None, cost)
                yield from ((arrival, (repair, *more)) for arrival, more in arrivals)

    def _is_joint(self, at: int) -> bool:
        return not self._words.is_glued(at) and at not in self._lookahead.inside_names

    def _unknown(self, item: Item, repairs: Repairs) -> Iterator[Arrival]:
        """Words that stand where a listed value could, and are none."""
        for hole in () if _has(item, "gap") else item.node.holes:
            for branch in unknown_values(self._words, hole.filler, item.at):
                gap, end, _ = branch.value
                if not self._lookahead.unknown_from(end):
                    yield from self._gaps(item, [hole], gap, end, branch.repair)

    def _open(self, item: Item, _: Repairs) -> Iterator[Arrival]:
        """A slot for which nothing was said, or a pronoun with nothing to refer to."""
        words, at = self._words, item.at
        if _has(item, "gap") or self._lookahead.unknown_from(at):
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
        markers = (item.node.after(f"{key} ") for key in self._lookahead.markers)
        for supplied, node in [(0, item.node), *((1, node) for node in markers if node)]:
            for hole in node.holes:
                fill = FilledSlot(hole, "gap", Gap("missing"), *self._words.span(item.at, item.at))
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
            fill = FilledSlot(hole, "gap", gap, repair.start, repair.end)
            if not hole.capture and (after := self._speller.filled(item, fill, end)):
                yield after, (repair,)

    def _omitted_marker(self, item: Item, _: Repairs) -> Iterator[Arrival]:
        lookahead, particles = self._lookahead, self._words.pack.singles("particle")
        if _has(item, "gap") or (lookahead.unknown_from(item.at) and item.node is self._root):
            return
        keys = (key for key in (*lookahead.omissible, *particles) if key[0] in item.node.onward)
        following = {key: node for key in keys if (node := item.node.after(f"{key} "))}
        for key, node in following.items():
            if lookahead.unknown_from(item.at) and not self._takes_text(node):
                continue
            # "on" is a mere marker in "left on the timer", but not where "off" could stand.
            is_marker = key not in particles or (
                key in lookahead.omissible and len(following.keys() & particles) == 1
            )
            role = "marker" if is_marker else "head"
            yield from self._omitted(item, key, node, self._costs.missing_marker, role)

    def _takes_text(self, node: Node) -> bool:
        fillers = (filler for hole in node.holes for filler in self._speller.sources.fillers(hole))
        return any(map(is_wildcard, fillers))

    def _omitted_head(self, item: Item, _: Repairs) -> Iterator[Arrival]:
        if _has(item, "gap") or _has(item, "free") or self._lookahead.unknown_from(item.at):
            return
        seen = set()
        for key, node in item.node.next_words():
            if node not in seen and key not in self._words.pack.guards:
                seen.add(node)
                yield from self._omitted(item, key, node, self._costs.missing_head, "head")

    def _omitted(
        self, item: Item, key: str, node: Node, cost: float, role: str
    ) -> Iterator[Arrival]:
        """A missing word is believed only if what stands here then fits."""
        words, at = self._words, item.at
        after = Item(at, node, None, item.fills, item.moved)
        if at == len(words):
            arrivals: list[Arrival] = [(after, ())] if node.ends else []
        elif role == "marker":
            steps = [self._speller.steps[at], *self._slips_at(at)]
            arrivals = list(self._read(after, steps))
            arrivals += [(after, ())] * bool(words.skips(at, strays=False))
        else:
            arrivals = list(self._read(after, [self._speller.closed_steps[at]]))
        if arrivals and not words.is_glued(at):
            written = words.vocabulary.written(key) or key
            repair = words.repair("omitted", at, at, written, cost, role=role)
            yield from ((arrival, (repair, *more)) for arrival, more in arrivals)


def is_guess(words: Words, repair: Repair) -> bool:
    """Whether a repair supposes a structure, drops an unknown word or changes a known one."""
    if repair.kind == "respelled":
        return key_of(words.text[repair.start : repair.end]) in words.vocabulary
    return repair.kind in _GUESSES or repair.role == "unknown"


def _spelled(variants_at: Callable[[int], list[Variant]]) -> Callable[[int], list[Letters]]:
    """The variants of each position in the automaton's alphabet. Free text may start in a cut."""

    @functools.cache
    def letters_at(at: int) -> list[Letters]:
        return [
            Letters(
                " ".join(map(letters_of_key, keys)), at, end, repairs, _is_cut(repairs, at, end)
            )
            for keys, end, repairs in variants_at(at)
        ]

    return letters_at


def _is_cut(repairs: Repairs, at: int, end: int) -> bool:
    return end == at + 1 and len(repairs) == 1 and repairs[0].kind == "split"


def _contractions(words: Words, at: int) -> Iterator[Variant]:
    """A contraction is a repair here, since a clean sentence must read as it does in hassil."""
    for keys, end, repairs in words.variants(at)[1:]:
        if not repairs and end == at + 1:
            yield rewritten(words, "expanded", at, end, " ".join(keys), words.costs.spacing)


def _passed(item: Item, skips: Iterable[Branch]) -> Iterator[Arrival]:
    return ((item._replace(at=skip.value), (skip.repair,)) for skip in skips)


def _has(item: Item, kind: str) -> bool:
    return any(fill.kind == kind for fill in item.fills)
