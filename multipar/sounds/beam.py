"""Finds the sentences of a domain that sound most like a transcript, by a beam search.

All beginnings grow by one piece at a time. Each carries a row of costs, one for each position in
the transcript, so no choice of where a word ends is ever made, and no template is expanded.
Beginnings that have come unequally far are compared by their *lag*: how much dearer they are than
the cheapest known way to the same position.
"""

from collections.abc import Hashable
from typing import NamedTuple

import numpy as np

from multipar.core import SetupError, charge
from multipar.model import Domain
from multipar.reading import Words
from multipar.sounds.effort import effort
from multipar.sounds.heard_pieces import EXPECTED, HeardPiece, HeardPieces
from multipar.sounds.network import State, network_of
from multipar.sounds.tolerance import SENTENCE
from multipar.sounds.transcript import Rows
from multipar.templates.automaton import Node

_SLACK = 1.0
"""In edits. A sentence's cost has more in it than the distance, to which the limits apply."""


class Sentence(NamedTuple):
    """Something that a domain can say, and by how many edits it differs from the transcript."""

    cost: float
    pieces: tuple[HeardPiece, ...]


class _Beginning(NamedTuple):
    state: State
    pieces: tuple[HeardPiece, ...]
    values: tuple[Hashable, ...]
    """What it has said that its state does not show."""


def prepare(domain: Domain) -> None:
    """Do now what the first sentence would wait for, and raise if the language has no voice."""
    if domain.is_bare_grammar:
        raise SetupError("only a domain with frames can be heard, and this is a bare grammar.")
    network = network_of(domain)
    for word in ("a", *(w for s in network.start.sources if isinstance(s, Node) for w in s.words)):
        network.sounds_of(word)


def nearest(words: Words, is_loose: bool = False) -> list[Sentence]:
    """The sentences that sound most like these words, the nearest first.

    Loose ones have only listed values, and any of the transcript's own words around them.
    """
    return _Search(words, is_loose).run()


class _Search:
    def __init__(self, words: Words, is_loose: bool) -> None:
        self._network = network_of(words.domain)
        self._pieces = HeardPieces(words, self._network, is_loose)
        self._start = self._network.loose_start if is_loose else self._network.start
        self._length = len(self._pieces.transcript)
        self._slope: Rows = EXPECTED * np.arange(self._length + 1, dtype=np.float32)
        self._cheapest = self._slope
        limits = effort(words.domain)
        self._width, self._most_lag = limits.width, limits.lag
        self._limit = self._farthest = max(SENTENCE) * self._length + _SLACK
        self._met: dict[Hashable, float] = {}
        self._found: dict[Hashable, Sentence] = {}

    def run(self) -> list[Sentence]:
        beam = [_Beginning(self._start, (), ())]
        rows = self._pieces.transcript.first_row[None]
        for _ in range(self._length):
            if not (beam and (steps := self._best_steps(beam, rows))):
                break
            beam, rows = self._taken(steps, beam, rows)
        found = (sentence for sentence in self._found.values() if sentence.cost <= self._limit)
        return sorted(found, key=lambda sentence: (sentence.cost, repr(sentence.pieces)))

    def _best_steps(self, beam: list[_Beginning], rows: Rows) -> list[tuple[int, int]]:
        """The most promising pairs of a beginning and a piece that may follow it, by number."""
        sources = [(at, s) for at, each in enumerate(beam) for s in (None, *each.state.sources)]
        self._pieces.meet(source for _, source in sources)
        offers = [self._pieces.offers[source] for _, source in sources]
        owners = np.repeat([at for at, _ in sources], list(map(len, offers)))
        pairs = np.unique(owners * len(self._pieces) + np.concatenate(offers))
        owners, pieces = np.divmod(pairs, len(self._pieces) or 1)
        charge(len(sources) + len(pairs) // 50)
        costs = (rows[owners] + self._pieces.outlooks[pieces]).min(axis=1)
        # An outlook expects an even slope, so each beginning's lead over that is taken off.
        leads = (rows - self._cheapest).min(axis=1) - (rows - self._slope).min(axis=1)
        lags = costs - self._slope[-1] + leads[owners]
        hopeful = np.flatnonzero((lags <= self._most_lag) & (costs <= self._farthest))
        best = hopeful[np.argsort(lags[hopeful], kind="stable")[: 3 * self._width]]
        return list(zip(owners[best].tolist(), pieces[best].tolist(), strict=True))

    def _taken(
        self, steps: list[tuple[int, int]], beam: list[_Beginning], rows: Rows
    ) -> tuple[list[_Beginning], Rows]:
        """The next beam. Of beginnings with the same state and values, the cheapest goes on."""
        rows = self._pieces.said(rows[[at for at, _ in steps]], [piece for _, piece in steps])
        self._lower(rows.min(axis=0))
        lags, positions = (rows - self._cheapest).min(axis=1), (rows - self._slope).argmin(axis=1)
        costs, totals = rows[np.arange(len(rows)), positions].tolist(), rows[:, -1].tolist()
        kept: dict[int, _Beginning] = {}
        for number in np.argsort(lags, kind="stable")[: np.sum(lags <= self._most_lag)].tolist():
            at, piece = steps[number]
            if costs[number] > self._limit or (
                len(kept) == self._width and totals[number] > self._limit
            ):
                continue
            longer = self._longer(beam[at], piece)
            key = (longer.state, longer.values, positions[number])
            if costs[number] < self._met.get(key, np.inf):
                self._met[key] = costs[number]
                self._finish(longer, totals[number])
                if len(kept) < self._width:
                    kept[number] = longer
        return list(kept.values()), rows[list(kept)]

    def _lower(self, row: Rows) -> None:
        """No position is dearer than a later one, or than an earlier one and the way from there."""
        cheapest = np.minimum.accumulate(np.minimum(self._cheapest, row)[::-1])[::-1]
        self._cheapest = np.minimum.accumulate(cheapest - self._slope) + self._slope

    def _longer(self, beginning: _Beginning, number: int) -> _Beginning:
        (state, pieces, values), piece = beginning, self._pieces[number]
        is_telling = False
        if isinstance(piece, str):
            state, is_telling = self._network.after_word(state, piece)
        elif piece.increment is None:
            fillers = (source for source in state.sources if not isinstance(source, Node))
            readers = tuple(f for f in fillers if piece in self._pieces.stretches[f])
            state, is_telling = self._network.after_value(state, readers)
        values = (*values, self._pieces.as_value(number)) if is_telling else values
        return _Beginning(state, (*pieces, piece), values)

    def _finish(self, whole: _Beginning, cost: float) -> None:
        key = (whole.state.ends, whole.values)
        if whole.state.ends and cost < self._found.get(key, (np.inf,))[0]:
            self._found[key] = Sentence(cost, whole.pieces)
            self._limit = min(self._limit, cost + self._most_lag)
