"""Moving an item over the letters of a word, into and out of the holes on the way."""

import functools
import re
from collections.abc import Iterator

from multipar.core import Branch, charge
from multipar.fillers.numbers import numerals_of, out_of_range, read_numbers
from multipar.model.fillers import Filler, Value, Values
from multipar.model.numbers import Number
from multipar.reading.words import Words
from multipar.repairs import Repairs, repairs_of
from multipar.templates.automaton import Node
from multipar.templates.items import FilledSlot, Item, Letters, OpenSlot, PendingSlot
from multipar.templates.letters import JOINT, MINUS, SPACE, letters_of_key
from multipar.templates.sources import is_wildcard, sources_of
from multipar.text import Repair, Token, fold, key_of
from multipar.text.numbers import read_digits
from multipar.text.parts import Hole
from multipar.text.tokens import is_emoji, is_unspaced

_DIGITS = re.compile(rf"(?<![\d.{MINUS}])(?<!\d,)[{MINUS}]?(?:\d+(?:[.,]\d+)*|\.\d+)")
_TWO_NUMBERS = re.compile(r"(\d+)[.:]\d")
_BREAKS = SPACE + JOINT

Arrival = tuple[Item | PendingSlot, Repairs]


class Speller:
    """Spells the tokens of one sentence into the automata. It assumes nothing by itself."""

    def __init__(self, words: Words, ignore_whitespace: bool) -> None:
        self.words = words
        self.steps = [
            Letters(letters_of_key(token.key) or JOINT, at, at + 1)
            for at, token in enumerate(words.tokens)
        ]
        """Each token as it was typed."""
        self.breaks = [SPACE] * (len(words) + 1)
        """What stands before each position: the end of a word, or what may be one."""
        is_plain = words.text.isascii() and not ignore_whitespace
        for at in range(1, len(words)):
            before, token = words.tokens[at - 1 : at + 1]
            if before.key == JOINT and token.key[:1].isdigit():
                self.steps[at - 1] = Letters(MINUS, at - 1, at)
            if token.glued or (not is_plain and (ignore_whitespace or _may_touch(before, token))):
                self.breaks[at] = JOINT
        self.keeps_dead_ends = False
        """Whether free text also ends where the next word does not fit, which a repair may mend."""
        self.sources = sources_of(words.domain)
        self._numbers: dict[tuple[object, ...], list[Branch]] = {}

    @functools.cached_property
    def closed_steps(self) -> list[Letters]:
        """Each token as it was typed, where it may not start free text."""
        return [step._replace(is_literal=False) for step in self.steps]

    def read(self, item: Item, step: Letters) -> list[Arrival]:
        """Where a step takes an item, each with the repairs that this needs."""
        found: list[Arrival] = []
        self._spell(item, step, 0, found)
        if step.letters == JOINT and item.node.holes and self.words.key(step.at) == JOINT:
            self._spell(item, step._replace(letters=MINUS), 0, found)  # A list may have "-".
        return found

    def numbers(self, item: Item, hole: Hole, filler: Number, exact: bool) -> Iterator[Arrival]:
        """The item after each number that starts with its next word, and ends with a word."""
        key = (filler.language, filler.digits, item.at, exact)
        if key not in self._numbers:
            self._numbers[key] = list(read_numbers(self.words, item.at, filler, exact))
        for branch in self._numbers[key]:
            number, end = branch.value
            # Digits alone are read letter by letter, and do not count as literal text.
            if end > item.at + 1 or not _DIGITS.fullmatch(self.steps[item.at].letters):
                slot = FilledSlot(hole, "numeral", number, *self.words.span(item.at, end))
                fill, repairs = self._number(slot, filler)
                if after := self.filled(item, fill, end):
                    yield after, (*repairs_of(branch), *repairs)

    def filled(self, item: Item, fill: FilledSlot, end: int) -> Item | None:
        """The item after a hole at `item` that the tokens up to `end` fill."""
        after = item.node[fill.hole]
        node = after and after[self.breaks[end]]
        return Item(end, node, None, (*item.fills, fill), item.moved) if node else None

    def _spell(self, item: Item, step: Letters, start: int, found: list[Arrival]) -> None:
        node, letters, open_slot = item.node, step.letters, item.open_slot
        for offset in range(start, len(letters)):
            if node.holes:
                self._open(item, node, step, offset, found)
            elif open_slot and node.ends and offset > start and letters[offset - 1] not in _BREAKS:
                for closed, repairs in self._closed(item, node, self._offset(step, offset)):
                    self._go_on(closed, _with(step, repairs), offset, found)
            if (following := node[letters[offset]]) is None:
                return
            node = following
        self._cross(item, node, step, found)

    def _go_on(self, item: Item, step: Letters, offset: int, found: list[Arrival]) -> None:
        """Read on after a value that ends inside a word. As in hassil, a space may be missing."""
        self._spell(item, step, offset, found)
        letter, spaced = step.letters[offset : offset + 1], item.node[SPACE]
        if letter.isalpha() and not step.repairs and spaced and letter in spaced.onward:
            token, cut = self.words[step.at], item.fills[-1].end
            text = f"{self.words.text[token.start : cut]} {self.words.text[cut : token.end]}"
            split = (Repair("split", token.start, token.end, text, 0),)
            rest = Letters(step.letters, step.at, step.end, split, False)
            self._spell(item._replace(node=spaced), rest, offset, found)

    def _cross(self, item: Item, node: Node | None, step: Letters, found: list[Arrival]) -> None:
        """Pass from the end of a token to the start of the next."""
        node = node and node[self.breaks[step.end]]
        if node is None:
            return
        if item.open_slot and node.ends:
            for closed, repairs in self._closed(item, node, self.words[step.end - 1].end):
                self._cross(closed, closed.node, _with(step, repairs), found)
            if len(node.onward) == 1:
                return
        found.append((Item(step.end, node, item.open_slot, item.fills, item.moved), step.repairs))

    def _closed(self, item: Item, node: Node, end: int) -> Iterator[tuple[Item, Repairs]]:
        """The template's item after each value that is complete at `node`."""
        assert item.open_slot is not None
        waiting, hole, filler, listed, start = item.open_slot
        after = waiting[hole]
        assert after is not None
        for number in node.ends:
            value = listed.values[number]
            repairs: Repairs = ()
            if isinstance(value, Value):
                fill = FilledSlot(hole, "listed", value, start, end, filler, number)
            else:
                assert isinstance(filler, Number)
                fill, repairs = self._number(FilledSlot(hole, "numeral", value, start, end), filler)
            yield Item(item.at, after, None, (*item.fills, fill), item.moved), repairs

    def _open(
        self, item: Item, node: Node, step: Letters, offset: int, found: list[Arrival]
    ) -> None:
        """Start to fill the holes at `node`, which `item` has reached within the step."""
        at, _, _, fills, moved = item
        rest = step.letters[offset:]
        for hole, filler, listed, numerals in self.sources.starting(node.holes, rest[0]):
            if numerals is not None and not numerals.may_start(rest):
                continue
            if listed:
                root = listed.automaton.root
                if _may_start_value(root, rest):
                    open_slot = OpenSlot(node, hole, filler, listed, self._offset(step, offset))
                    self._spell(Item(at, root, open_slot, fills, moved), step, offset, found)
                continue
            here = item if node is item.node else Item(at, node, None, fills, moved)
            if isinstance(filler, Number):
                self._number_from(here, hole, filler, step, offset, found)
            elif is_wildcard(filler):
                self._free_text(here, hole, filler, step, offset, found)
            elif not (offset or step.repairs):
                found.append((PendingSlot(here, hole, filler), ()))

    def _number_from(
        self,
        item: Item,
        hole: Hole,
        filler: Number,
        step: Letters,
        offset: int,
        found: list[Arrival],
    ) -> None:
        """The numbers that start at a letter: in digits, in whole words, or within one word."""
        if filler.digits and not step.letters[offset].isalpha():
            self._digits(item, hole, filler, step, offset, found)
        grammar, rest = numerals_of(self.words.domain, filler), step.letters[offset:]
        if not (filler.words and grammar and item.node[hole]):
            return
        key = rest.partition(SPACE)[0]
        if not (offset or step.repairs) and grammar.is_part(self.words.key(step.at)):
            found += self.numbers(item, hole, filler, exact=True)
        for number, words, letters, is_ordinal in grammar.read((key,)) if key.isalpha() else ():
            if not is_ordinal and (letters or offset or step.repairs):
                cut = offset + (len(key) if words else letters)
                span = self._offset(step, offset), self._offset(step, cut)
                self._after_number(
                    item, FilledSlot(hole, "numeral", number, *span), filler, step, cut, found
                )

    def _after_number(
        self,
        item: Item,
        slot: FilledSlot,
        filler: Number,
        step: Letters,
        cut: int,
        found: list[Arrival],
    ) -> None:
        fill, repairs = self._number(slot, filler)
        after = item.node[slot.hole]
        assert after is not None
        closed = Item(item.at, after, None, (*item.fills, fill), item.moved)
        self._go_on(closed, _with(step, repairs), cut, found)

    def _digits(
        self,
        item: Item,
        hole: Hole,
        filler: Number,
        step: Letters,
        offset: int,
        found: list[Arrival],
    ) -> None:
        match, after = _DIGITS.match(step.letters, offset), item.node[hole]
        if not (match and after):
            return
        start = self._offset(step, offset)
        readings = [(match[0], step)]
        # A template may itself have the point or colon between two numbers: "{h}.{m}".
        if MINUS in after.onward and (parted := _TWO_NUMBERS.match(step.letters, offset)):
            letters = f"{step.letters[: parted.end(1)]}{JOINT}{step.letters[parted.end(1) + 1 :]}"
            readings += [(parted[1], step._replace(letters=letters))] * bool(
                (n := after[JOINT]) and n.holes
            )
        for digits, spelled in readings:
            numbers = read_digits(digits.replace(MINUS, "-"), self.words.pack.groups_with_comma)
            if fold(self.words.text[start - 1 : start]) == "-":
                # In "to-5" the hyphen may as well be a sign.
                numbers += [-number for number in numbers if -number in filler]
            cut = offset + len(digits)
            for number in numbers:
                slot = FilledSlot(hole, "digits", number, start, self._offset(step, cut))
                self._after_number(item, slot, filler, spelled, cut, found)

    def _number(self, fill: FilledSlot, filler: Number) -> tuple[FilledSlot, Repairs]:
        hole, kind, number, start, end, *_ = fill
        if number in filler:
            return FilledSlot(hole, kind, number * filler.multiplier, start, end, filler), ()
        gap, repair = out_of_range(self.words, filler, (start, end))
        return FilledSlot(hole, "gap", gap, start, end), (repair,)

    def _free_text(
        self,
        item: Item,
        hole: Hole,
        filler: Filler,
        step: Letters,
        offset: int,
        found: list[Arrival],
    ) -> None:
        """Each stretch from here to the end of a word, or to letters that the template adds."""
        after, words = item.node[hole], self.words
        if after is None or not step.is_literal or not _may_start_text(step, offset, words):
            return
        start, moved = self._offset(step, offset), item.moved
        last = moved.end if moved and item.at < moved.end else words.run_end(item.at)
        charge(last - item.at)
        is_joined = after.holes or len(after.onward) > 1
        for at in range(step.end - 1, last):
            if is_joined:
                current = step if at < step.end else _with(self.steps[at], step.repairs)
                for cut in self._joints(after, current, offset + 1 if at < step.end else 1):
                    fill = FilledSlot(hole, "free", None, start, self._offset(current, cut), filler)
                    self._spell(
                        Item(at, after, None, (*item.fills, fill), moved), current, cut, found
                    )
            node = after if words.is_glued(at + 1) else after[self.breaks[at + 1]]
            if node is not None and (self.keeps_dead_ends or self._may_go_on(node, at + 1)):
                closes = words[at].trail[:1] == ")" and "(" in words.text[start : words[at].end]
                fills = (
                    *item.fills,
                    FilledSlot(hole, "free", None, start, words[at].end + closes, filler),
                )
                found.append((Item(at + 1, node, None, fills, moved), step.repairs))

    def _may_go_on(self, node: Node, at: int) -> bool:
        if at == len(self.steps) or node.holes:
            return True
        letter = self.steps[at].letters[0]
        is_courtesy = self.words.tokens[at].key in self.words.courtesies.root
        return letter in node.onward or is_courtesy or not letter.isalnum()

    def _joints(self, node: Node, step: Letters, first: int) -> Iterator[int]:
        """Where inside a word the template could go on, with its own letters or a list's."""
        for cut, letter in enumerate(step.letters[first:], first):
            sources = self.sources.starting(node.holes, letter) if node.holes else ()
            is_listed = any(isinstance(source.filler, Values) for source in sources)
            if letter not in (SPACE, MINUS) and (is_listed or letter in node.onward):
                yield cut

    def _offset(self, step: Letters, offset: int) -> int:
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


def _may_touch(before: Token, token: Token) -> bool:
    """Whether two words need no space between them."""
    return is_unspaced(before.key + token.key) or is_emoji(before.key) or is_emoji(token.key)


def _may_start_value(root: Node, letters: str) -> bool:
    """Whether a list has a value that these letters start, or that they start with."""
    node = root
    for letter in letters:
        if (following := node[letter]) is None:
            return False
        if following.ends:
            break
        node = following
    return True


def _may_start_text(step: Letters, offset: int, words: Words) -> bool:
    if not offset:
        return not step.repairs and bool(step.letters.strip(_BREAKS))
    has_lead = bool(step.letters[:offset].strip(_BREAKS))
    return has_lead and step.letters[offset] not in _BREAKS and not words[step.at].quoted


def _with(step: Letters, repairs: Repairs) -> Letters:
    return step._replace(repairs=step.repairs + repairs) if repairs else step
