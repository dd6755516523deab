"""The sounds of a transcript, against which many words are aligned at once.

A *row* has a cost for each position among the sounds: that of the best alignment which ends there
or, if it is read backwards, starts there.
"""

import itertools
import re
from collections.abc import Sequence
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from multipar.reading import Words
from multipar.sounds.phones import CONFUSION, LOSS, sounds_of

Rows: TypeAlias = NDArray[np.float32]

_CONFUSION = np.array(CONFUSION, np.float32)
_LOSS = np.array(LOSS, np.float32)
_GUARDED = 2.5
_TWO_NUMBERS = re.compile(r"(\d+)[-.:](\d+)")


class Transcript:
    """`starts` holds the position of each token among the sounds, and then their number."""

    def __init__(self, words: Words) -> None:
        spoken = [_spoken(words, at) for at in range(len(words))]
        self.starts = [0, *itertools.accumulate(len(sounds) for sounds, _ in spoken)]
        phones = np.frombuffer(b"".join(sounds for sounds, _ in spoken), np.uint8)
        self._extra = np.array([cost for _, costs in spoken for cost in costs], np.float32)
        weights = np.repeat([_weight(words, at) for at in range(len(words))], np.diff(self.starts))
        self._extra *= weights
        self._confusion = (_CONFUSION[:, phones] * weights).astype(np.float32)
        self.first_row: Rows = _summed(self._extra)
        """The row before any word is said."""

    def __len__(self) -> int:
        return self.starts[-1]

    def forward(self, rows: Rows, words: Sequence[bytes]) -> Rows:
        """Each row after its word has been said."""
        return _aligned(rows, words, self._confusion, self._extra)

    def backward(self, row: Rows, words: Sequence[bytes]) -> Rows:
        """For each word, the cost from each position on, if `row` holds the costs after it."""
        rows = np.broadcast_to(row[::-1], (len(words), len(row)))
        reverse = [word[::-1] for word in words]
        return _aligned(rows, reverse, self._confusion[:, ::-1], self._extra[::-1])[:, ::-1]


def _spoken(words: Words, at: int) -> tuple[bytes, list[float]]:
    """A token's sounds, and what it costs to take each for one that nobody said."""
    language, text = words.pack.language, words[at].text
    sounds = sounds_of(language, text)
    costs = [LOSS[phone] for phone in sounds]
    if numbers := _TWO_NUMBERS.fullmatch(text):
        # A recogniser writes "for five" as "4.5" without having heard a "point".
        first, last = (len(sounds_of(language, number)) for number in numbers.groups())
        costs[first:-last] = [0] * len(costs[first:-last])
    return sounds, costs


def _weight(words: Words, at: int) -> float:
    """The factor on a token's edits. It keeps the search off numbers and negations."""
    return _GUARDED if words.is_number(at) or words.is_in(at, "negation") else 1


def _summed(costs: Rows) -> Rows:
    return np.concatenate([[0], costs.cumsum()]).astype(np.float32)


def _aligned(rows: Rows, words: Sequence[bytes], confusion: Rows, extra: Rows) -> Rows:
    """The edit distance's recurrence, one phone of every word at a time.

    With the cost of all earlier sounds taken off each position, passing over sounds is free, and
    so is a running minimum. The longest words go first, so that those still going are a slice.
    """
    order = sorted(range(len(words)), key=lambda number: -len(words[number]))
    passed, taken = _summed(extra), confusion - extra
    table = rows[order] - passed
    for column in itertools.zip_longest(*(words[number] for number in order)):
        phones = np.frombuffer(bytes(column[: len(column) - column.count(None)]), np.uint8)
        going = table[: len(phones)]
        heard = going[:, :-1] + taken[phones]
        going += _LOSS[phones, None]
        np.minimum(going[:, 1:], heard, out=going[:, 1:])
        np.minimum.accumulate(going, axis=1, out=going)
    aligned: Rows = np.empty_like(table)
    aligned[order] = table + passed
    return aligned
