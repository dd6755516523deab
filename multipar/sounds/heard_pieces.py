"""What a sentence may be built from, and how well each piece fits the transcript."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from multipar.core import charge
from multipar.model import Filler, Found, Number
from multipar.reading import Words
from multipar.sounds.effort import effort
from multipar.sounds.network import Network, Source
from multipar.sounds.phones import sounds_of
from multipar.sounds.transcript import Rows, Transcript
from multipar.templates.automaton import Node
from multipar.templates.letters import JOINT

# These four are in edits for each sound.
EXPECTED = 0.3
"""What the part of a transcript that has not been reached is expected to cost."""
_TRUSTED = 0.3
_NOISE = 0.2
_PASSED = 0.35
_NUMBER = 0.65
"""Recognisers know numbers well, so hearing one in other words costs so many edits more."""
_MOST_FROM_ONE_SOURCE = 50


class Stretch(NamedTuple):
    """The tokens from `start` to `end`, kept as they were heard.

    `cost` is in edits. Noise has the `increment` that passing over it will cost; a value has None.
    """

    start: int
    end: int
    cost: float = 0
    increment: float | None = None
    is_free: bool = False
    """Whether it is taken on trust, as free text or a name."""
    is_passed: bool = False
    """Whether it is left for a loose reading to pass over."""


HeardPiece: TypeAlias = str | Stretch
"""A word in an automaton's letters, or a stretch of the transcript."""


class HeardPieces(list[HeardPiece]):
    """The pieces that one search has met. Each is known by its place in this list."""

    def __init__(self, words: Words, network: Network, is_loose: bool) -> None:
        self._words = words
        self._is_loose = is_loose
        self._network = network
        self.transcript = Transcript(words)
        self._rest = EXPECTED * np.arange(len(self.transcript), -1, -1, dtype=np.float32)
        self.outlooks: Rows = np.empty((0, len(self._rest)), np.float32)
        """For each piece, the expected cost from each position where it may start to the end."""
        self.offers: dict[Source | None, NDArray[np.intp]] = {}
        """The best pieces of each source. None is the source of noise, which may stand anywhere."""
        self.stretches: dict[Source | None, set[HeardPiece]] = {}
        self._other_word = effort(words.domain).other_word
        self._heard = {token.key for token in words.tokens}
        self._numbers: dict[HeardPiece, int] = {}
        self._sounds: list[bytes] = []
        self._costs: list[float] = []

    def meet(self, sources: Iterable[Source | None]) -> None:
        """Align the pieces of each new source with the transcript, all at once."""
        offered = {s: self._pieces_of(s) for s in dict.fromkeys(sources) if s not in self.offers}
        met = dict.fromkeys(piece for pieces in offered.values() for piece in pieces)
        if new := [piece for piece in met if piece not in self._numbers]:
            self._add(new)
        for source, pieces in offered.items():
            numbers = np.array([self._numbers[piece] for piece in pieces], np.intp)
            if len(numbers) > _MOST_FROM_ONE_SOURCE:
                gains = (self.outlooks[numbers] - self._rest).min(axis=1)
                numbers = numbers[np.argsort(gains, kind="stable")[:_MOST_FROM_ONE_SOURCE]]
            self.offers[source] = numbers

    def said(self, rows: Rows, numbers: Sequence[int]) -> Rows:
        """Each row after its piece."""
        starts, passed = self.transcript.starts, self.transcript.first_row
        for at, number in enumerate(numbers):
            if isinstance(piece := self[number], Stretch):
                end, cost = starts[piece.end], rows[at, starts[piece.start]]
                rows[at, :end], rows[at, end:] = np.inf, passed[end:] - passed[end] + cost
        rows += np.array([self._costs[number] for number in numbers], np.float32)[:, None]
        return self.transcript.forward(rows, [self._sounds[number] for number in numbers])

    def as_value(self, number: int) -> Hashable:
        """What tells a piece from other values. A number has its sound, so "5" is "five"."""
        piece, words = self[number], self._words
        if isinstance(piece, Stretch) and words.is_number(piece.start):
            return sounds_of(words.pack.language, words.slice(piece.start, piece.end))
        return self._sounds[number] if isinstance(piece, str) and self._is_number(piece) else number

    def _add(self, pieces: list[HeardPiece]) -> None:
        charge(len(pieces) // 4)
        starts = self.transcript.starts
        sounds = [self._network.sounds_of(p) if isinstance(p, str) else b"" for p in pieces]
        costs = list(map(self._cost_of, pieces))
        rows = self.transcript.backward(self._rest, sounds)
        for at, piece in enumerate(pieces):
            if isinstance(piece, Stretch):
                rows[at] = np.inf
                rows[at, starts[piece.start]] = self._rest[starts[piece.end]]
        rows += np.array(costs, np.float32)[:, None]
        self.outlooks = np.concatenate([self.outlooks, rows])
        self._numbers.update((piece, number) for number, piece in enumerate(pieces, len(self)))
        self._sounds += sounds
        self._costs += costs
        self.extend(pieces)

    def _cost_of(self, piece: HeardPiece) -> float:
        if isinstance(piece, Stretch):
            return piece.cost
        if piece.replace(JOINT, "") in self._heard:
            return 0
        return self._other_word + _NUMBER * self._is_number(piece)

    def _is_number(self, word: str) -> bool:
        return word.partition(JOINT)[0] in self._words.pack.singles("numeral")

    def _pieces_of(self, source: Source | None) -> Iterable[HeardPiece]:
        if isinstance(source, Node):
            return source.words
        if source is None:
            stretches = list(self._any_words() if self._is_loose else self._noise())
        else:
            stretches = list(self._values(source))
        self.stretches[source] = set(stretches)
        return stretches

    def _noise(self) -> Iterator[Stretch]:
        words = self._words
        for at in range(len(words)):
            for skip in (*words.skips(at, strays=False), *words.requests(at)):
                if skip.increment <= words.costs.noise:
                    cost = _NOISE * self._length(at, skip.value) if skip.increment else 0
                    yield Stretch(at, skip.value, cost, skip.increment)

    def _any_words(self) -> Iterator[Stretch]:
        """The words of the language's grammar cost less, since a value seldom hides in them."""
        for at, token in enumerate(self._words):
            rate = _NOISE if token.key in self._words.pack.words else _PASSED
            yield Stretch(at, at + 1, rate * self._length(at, at + 1), 0, is_passed=True)

    def _values(self, filler: Filler) -> Iterator[Stretch]:
        words = self._words
        for at in range(len(words)):
            # Looking for misspelled numbers at every word, for every range, would be slow.
            if isinstance(filler, Number) and not words.is_number(at):
                continue
            for branch in words.fillers(filler, at):
                if type(found := branch.value) is Found and not branch.increment:
                    is_name = found.end == at + 1 and words.looks_like_name(at)
                    rate = _TRUSTED if found.free and not is_name else 0
                    cost = rate * self._length(at, found.end)
                    yield Stretch(at, found.end, cost, is_free=bool(found.free))

    def _length(self, start: int, end: int) -> int:
        return self.transcript.starts[end] - self.transcript.starts[start]
