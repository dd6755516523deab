"""Moving an item over the letters of a word, into and out of the holes on the way."""

import functools
import re
from collections.abc import Iterator

from multipar.core import charge
from multipar.model.fillers import Filler, FreeText, OneOf, Value, Values
from multipar.model.matching.automaton import Node
from multipar.model.matching.index import Listing, listing
from multipar.model.matching.items import Errand, Fill, Item, Opening, Repairs, Step
from multipar.model.matching.letters import JOINT, MINUS, SPACE, letters_of_key
from multipar.model.matching.parts import Hole
from multipar.model.numbers import Number
from multipar.model.records import Gap
from multipar.model.words import Words
from multipar.text import Repair, key_of
from multipar.text.numbers import read_digits
from multipar.text.tokens import is_unspaced

_DIGITS = re.compile(rf"(?<![\d{MINUS}])(?<!\d[.,])[{MINUS}]?\d+(?:[.,]\d+)*")
_BREAKS = SPACE + JOINT

Arrival = tuple[Item | Errand, Repairs]


class Speller:
    """Spells the tokens of one sentence into the automata. It assumes nothing by itself."""

    def __init__(self, words: Words, ignore_whitespace: bool) -> None:
        self.words = words
        self.steps = [
            Step(letters_of_key(token.key), at, at + 1) for at, token in enumerate(words.tokens)
        ]
        """Each token as it was typed."""
        self.breaks = [SPACE] * (len(words) + 1)
        """What stands before each position: the end of a word, or what may be one."""
        is_plain = words.text.isascii() and not ignore_whitespace
        for at in range(1, len(words)):
            before, token = words.tokens[at - 1 : at + 1]
            if before.key == JOINT and token.key[:1].isdigit():
                self.steps[at - 1] = Step(MINUS, at - 1, at)
            if token.glued or (
                not is_plain and (ignore_whitespace or is_unspaced(before.key + token.key))
            ):
                self.breaks[at] = JOINT
        self._fillers: dict[Hole, list[tuple[Filler, Listing | None]]] = {}

    @functools.cached_property
    def closed_steps(self) -> list[Step]:
        """Each token as it was typed, where it may not start free text."""
        return [step._replace(is_literal=False) for step in self.steps]

    def fillers(self, hole: Hole) -> list[tuple[Filler, Listing | None]]:
        """What can fill a hole, each with its wordings if it has any."""
        if hole not in self._fillers:
            domain = self.words.domain
            self._fillers[hole] = [
                (kind, listing(domain, kind) if has_listing(kind) else None)  # type: ignore[arg-type]
                for kind in self._options(hole.filler)
            ]
        return self._fillers[hole]

    def _options(self, reference: Filler | str) -> list[Filler]:
        filler = self.words.domain.filler(reference)
        if isinstance(filler, OneOf):
            return [kind for option in filler.options for kind in self._options(option)]
        return [filler]

    def read(self, item: Item, step: Step) -> list[Arrival]:
        """Where a step takes an item, each with the repairs that this needs."""
        found: list[Arrival] = []
        self._spell(item, step, 0, found)
        return found

    def filled(self, item: Item, fill: Fill, end: int) -> Item | None:
        """The item after a hole at `item` that the tokens up to `end` fill."""
        after = item.node[fill.hole]
        node = after and after[self.breaks[end]]
        return node and Item(end, node, None, (*item.fills, fill), item.detour)

    def _spell(self, item: Item, step: Step, start: int, found: list[Arrival]) -> None:
        node: Node | None = item.node
        letters, opening = step.letters, item.opening
        for offset in range(start, len(letters)):
            assert node is not None
            if node.holes:
                self._open(
                    item if node is item.node else item._replace(node=node), step, offset, found
                )
            elif opening and node.ends and offset > start and letters[offset - 1] not in _BREAKS:
                for closed, repairs in self._closed(item, node, self._offset(step, offset)):
                    self._spell(closed, _with(step, repairs), offset, found)
            if (node := node[letters[offset]]) is None:
                return
        self._cross(item, node, step, found)

    def _cross(self, item: Item, node: Node | None, step: Step, found: list[Arrival]) -> None:
        """Pass from the end of a token to the start of the next."""
        node = node and node[self.breaks[step.end]]
        if node is None:
            return
        if item.opening and node.ends:
            for closed, repairs in self._closed(item, node, self.words[step.end - 1].end):
                self._cross(closed, closed.node, _with(step, repairs), found)
            if len(node.onward) == 1:
                return
        found.append((Item(step.end, node, item.opening, item.fills, item.detour), step.repairs))

    def _closed(self, item: Item, node: Node, end: int) -> Iterator[tuple[Item, Repairs]]:
        """The template's item after each value that is complete at `node`."""
        assert item.opening is not None
        waiting, hole, filler, listed, start = item.opening
        after = waiting[hole]
        assert after is not None
        for number in node.ends:
            value = listed.values[number]
            repairs: Repairs = ()
            if isinstance(value, Value):
                fill = Fill(hole, "listed", value, start, end)
            else:
                assert isinstance(filler, Number)
                fill, repairs = self._number(Fill(hole, "numeral", value, start, end), filler)
            yield Item(item.at, after, None, (*item.fills, fill), item.detour), repairs

    def _open(self, item: Item, step: Step, offset: int, found: list[Arrival]) -> None:
        letter = step.letters[offset]
        for hole in item.node.holes:
            for filler, listed in self._fillers.get(hole) or self.fillers(hole):
                if listed and letter in (root := listed.automaton.root).onward and letter != SPACE:
                    opening = Opening(item.node, hole, filler, listed, self._offset(step, offset))
                    inside = Item(item.at, root, opening, item.fills, item.detour)
                    self._spell(inside, step, offset, found)
                if isinstance(filler, Values):
                    continue
                if isinstance(filler, Number):
                    if filler.digits and not letter.isalpha():
                        self._digits(item, hole, filler, step, offset, found)
                elif is_wildcard(filler):
                    self._free_text(item, hole, step, offset, found)
                elif not (offset or step.repairs):
                    found.append((Errand(item, hole, filler), ()))

    def _digits(
        self, item: Item, hole: Hole, filler: Number, step: Step, offset: int, found: list[Arrival]
    ) -> None:
        match, after = _DIGITS.match(step.letters, offset), item.node[hole]
        if match and after:
            span = self._offset(step, offset), self._offset(step, match.end())
            for number in read_digits(match[0].replace(MINUS, "-")):
                fill, repairs = self._number(Fill(hole, "digits", number, *span), filler)
                closed = Item(item.at, after, None, (*item.fills, fill), item.detour)
                self._spell(closed, _with(step, repairs), match.end(), found)

    def _number(self, fill: Fill, filler: Number) -> tuple[Fill, Repairs]:
        hole, kind, number, start, end = fill
        if number in filler:
            return Fill(hole, kind, number * filler.multiplier, start, end), ()
        gap = Gap("out_of_range", self.words.text[start:end], filler.bounds)
        repair = Repair("out_of_range", start, end, None, self.words.costs.unknown_filler)
        return Fill(hole, "gap", gap, start, end), (repair,)

    def _free_text(
        self, item: Item, hole: Hole, step: Step, offset: int, found: list[Arrival]
    ) -> None:
        """Each stretch from here to the end of a word, or to letters that the template adds."""
        after, words = item.node[hole], self.words
        if after is None or not step.is_literal or not _may_start_text(step, offset, words):
            return
        start, detour = self._offset(step, offset), item.detour
        last = detour.end if detour and item.at < detour.end else words.run_end(item.at)
        suffixes = self._first_letters(after)
        charge(last - item.at)
        for at in range(step.end - 1, last):
            current = step if at < step.end else _with(self.steps[at], step.repairs)
            cuts = range(offset + 1 if at < step.end else 1, len(current.letters))
            for cut in (c for c in cuts if current.letters[c] in suffixes) if suffixes else ():
                fills = (*item.fills, Fill(hole, "free", None, start, self._offset(current, cut)))
                self._spell(Item(at, after, None, fills, detour), current, cut, found)
            node = after if words.is_glued(at + 1) else after[self.breaks[at + 1]]
            if node is not None:
                closes = words[at].trail[:1] == ")" and "(" in words.text[start : words[at].end]
                fills = (*item.fills, Fill(hole, "free", None, start, words[at].end + closes))
                found.append((Item(at + 1, node, None, fills, detour), step.repairs))

    def _first_letters(self, node: Node) -> set[str | Hole]:
        """The letters with which a template goes on inside a word, its own or a list's."""
        letters = set(node.onward)
        for hole in node.holes:
            for filler, listed in self.fillers(hole):
                if listed and isinstance(filler, Values):
                    letters.update(listed.automaton.root.onward)
        return letters - {SPACE, MINUS}

    def _offset(self, step: Step, offset: int) -> int:
        """The place in the text of a step's letter."""
        token = self.words.tokens[step.at]
        if not offset:
            return token.start
        if step.repairs:
            offset -= step.letters.count(SPACE, 0, offset)
        if offset >= len(token.key):
            return self.words.tokens[step.end - 1].end
        if token.text.isascii() and len(token.text) == len(token.key):
            return token.start + token.quoted + offset
        for count, character in enumerate(token.text):
            offset -= len(key_of(character))
            if offset < 0:
                return token.start + token.quoted + count
        return token.end


def has_listing(filler: Filler) -> bool:
    """Whether a filler has a closed set of wordings."""
    return isinstance(filler, Values) or (isinstance(filler, Number) and filler.words)


def is_wildcard(filler: Filler) -> bool:
    """Whether a filler takes any text, with no rules of its own."""
    return isinstance(filler, FreeText) and not (filler.rest or filler.guarded or filler.strict)


def _may_start_text(step: Step, offset: int, words: Words) -> bool:
    if not offset:
        return not step.repairs and bool(step.letters.strip(_BREAKS))
    has_lead = bool(step.letters[:offset].strip(_BREAKS))
    return has_lead and step.letters[offset] not in _BREAKS and not words[step.at].quoted


def _with(step: Step, repairs: Repairs) -> Step:
    return step._replace(repairs=step.repairs + repairs) if repairs else step
