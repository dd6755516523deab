"""Moving an item over the letters of a word, into and out of the holes on the way."""

import functools
import re
from collections.abc import Iterator

from multipar.core import charge
from multipar.model.fillers import Value, Values
from multipar.model.matching.automaton import Node
from multipar.model.matching.items import Errand, Fill, Item, Opening, Repairs, Step
from multipar.model.matching.letters import JOINT, MINUS, SPACE, letters_of_key
from multipar.model.matching.parts import Hole
from multipar.model.matching.sources import is_wildcard, sources_of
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
            Step(letters_of_key(token.key) or JOINT, at, at + 1)
            for at, token in enumerate(words.tokens)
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
        self.keeps_dead_ends = False
        """Whether free text also ends where the next word does not fit, which a repair may mend."""
        self.sources = sources_of(words.domain)

    @functools.cached_property
    def closed_steps(self) -> list[Step]:
        """Each token as it was typed, where it may not start free text."""
        return [step._replace(is_literal=False) for step in self.steps]

    def read(self, item: Item, step: Step) -> list[Arrival]:
        """Where a step takes an item, each with the repairs that this needs."""
        found: list[Arrival] = []
        self._spell(item, step, 0, found)
        return found

    def filled(self, item: Item, fill: Fill, end: int) -> Item | None:
        """The item after a hole at `item` that the tokens up to `end` fill."""
        after = item.node[fill.hole]
        node = after and after[self.breaks[end]]
        return Item(end, node, None, (*item.fills, fill), item.detour) if node else None

    def _spell(self, item: Item, step: Step, start: int, found: list[Arrival]) -> None:
        node, letters, opening = item.node, step.letters, item.opening
        for offset in range(start, len(letters)):
            if node.holes:
                self._open(item, node, step, offset, found)
            elif opening and node.ends and offset > start and letters[offset - 1] not in _BREAKS:
                for closed, repairs in self._closed(item, node, self._offset(step, offset)):
                    self._go_on(closed, _with(step, repairs), offset, found)
            if (following := node[letters[offset]]) is None:
                return
            node = following
        self._cross(item, node, step, found)

    def _go_on(self, item: Item, step: Step, offset: int, found: list[Arrival]) -> None:
        """Read on after a value that ends inside a word. As in hassil, a space may be missing."""
        self._spell(item, step, offset, found)
        letter, spaced = step.letters[offset : offset + 1], item.node[SPACE]
        if letter.isalpha() and not step.repairs and spaced and letter in spaced.onward:
            token, cut = self.words[step.at], item.fills[-1].end
            text = f"{self.words.text[token.start : cut]} {self.words.text[cut : token.end]}"
            split = (Repair("split", token.start, token.end, text, 0),)
            rest = Step(step.letters, step.at, step.end, split, False)
            self._spell(item._replace(node=spaced), rest, offset, found)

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
                fill = Fill(hole, "listed", value, start, end, number)
            else:
                assert isinstance(filler, Number)
                fill, repairs = self._number(Fill(hole, "numeral", value, start, end), filler)
            yield Item(item.at, after, None, (*item.fills, fill), item.detour), repairs

    def _open(self, item: Item, node: Node, step: Step, offset: int, found: list[Arrival]) -> None:
        """Start to fill the holes at `node`, which `item` has reached within the step."""
        at, _, _, fills, detour = item
        for hole, filler, listed in self.sources.starting(node.holes, step.letters[offset]):
            if listed:
                root = listed.automaton.root
                opening = Opening(node, hole, filler, listed, self._offset(step, offset))
                self._spell(Item(at, root, opening, fills, detour), step, offset, found)
                continue
            here = item if node is item.node else Item(at, node, None, fills, detour)
            if isinstance(filler, Number):
                self._digits(here, hole, filler, step, offset, found)
            elif is_wildcard(filler):
                self._free_text(here, hole, step, offset, found)
            elif not (offset or step.repairs):
                found.append((Errand(here, hole, filler), ()))

    def _digits(
        self, item: Item, hole: Hole, filler: Number, step: Step, offset: int, found: list[Arrival]
    ) -> None:
        match, after = _DIGITS.match(step.letters, offset), item.node[hole]
        if not (match and after):
            return
        start, end = self._offset(step, offset), self._offset(step, match.end())
        numbers = read_digits(match[0].replace(MINUS, "-"))
        if self.words.text[start - 1 : start] == "-":
            # In "to-5" the hyphen may as well be a sign.
            numbers += [-number for number in numbers if -number in filler]
        for number in numbers:
            fill, repairs = self._number(Fill(hole, "digits", number, start, end), filler)
            closed = Item(item.at, after, None, (*item.fills, fill), item.detour)
            self._go_on(closed, _with(step, repairs), match.end(), found)

    def _number(self, fill: Fill, filler: Number) -> tuple[Fill, Repairs]:
        hole, kind, number, start, end, _ = fill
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
        charge(last - item.at)
        is_joined = after.holes or len(after.onward) > 1
        for at in range(step.end - 1, last):
            if is_joined:
                current = step if at < step.end else _with(self.steps[at], step.repairs)
                for cut in self._joints(after, current, offset + 1 if at < step.end else 1):
                    fill = Fill(hole, "free", None, start, self._offset(current, cut))
                    self._spell(
                        Item(at, after, None, (*item.fills, fill), detour), current, cut, found
                    )
            node = after if words.is_glued(at + 1) else after[self.breaks[at + 1]]
            if node is not None and (self.keeps_dead_ends or self._may_go_on(node, at + 1)):
                closes = words[at].trail[:1] == ")" and "(" in words.text[start : words[at].end]
                fills = (*item.fills, Fill(hole, "free", None, start, words[at].end + closes))
                found.append((Item(at + 1, node, None, fills, detour), step.repairs))

    def _may_go_on(self, node: Node, at: int) -> bool:
        if at == len(self.steps) or node.holes:
            return True
        letter = self.steps[at].letters[0]
        is_courtesy = self.words.tokens[at].key in self.words.courtesies.root
        return letter in node.onward or is_courtesy or not letter.isalnum()

    def _joints(self, node: Node, step: Step, first: int) -> Iterator[int]:
        """Where inside a word the template could go on, with its own letters or a list's."""
        for cut, letter in enumerate(step.letters[first:], first):
            sources = self.sources.starting(node.holes, letter) if node.holes else ()
            is_listed = any(isinstance(source.filler, Values) for source in sources)
            if letter not in (SPACE, MINUS) and (is_listed or letter in node.onward):
                yield cut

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


def _may_start_text(step: Step, offset: int, words: Words) -> bool:
    if not offset:
        return not step.repairs and bool(step.letters.strip(_BREAKS))
    has_lead = bool(step.letters[:offset].strip(_BREAKS))
    return has_lead and step.letters[offset] not in _BREAKS and not words[step.at].quoted


def _with(step: Step, repairs: Repairs) -> Step:
    return step._replace(repairs=step.repairs + repairs) if repairs else step
