"""Where a frame's cases stand in a sentence: a linear-chain conditional random field.

Label 0 is a word outside every case. Case n begins with label 2n + 1, and goes on with 2n + 2.
"""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple, TypeAlias

import attrs
import numpy as np
from numpy.typing import NDArray

from multipar.learning.encoders import Vectors

_PENALTY = 0.3
_VECTOR_LENGTH = 4
"""How much a word's vector counts beside its clues, each of which is 1."""
_ROUNDS = 60
_IMPOSSIBLE = -30.0

Floats: TypeAlias = NDArray[np.float64]
Marked: TypeAlias = tuple[int, int, int]
"""The number of a case, and the positions at which its words start and end."""


class Evidence(NamedTuple):
    """A sentence: for each word, its clues and its vector."""

    clues: Sequence[Sequence[str]]
    vectors: Vectors


@attrs.frozen(eq=False, slots=False)
class Tagger:
    """`weights` has a row for each clue and then for each dimension of a vector."""

    clues: NDArray[np.str_]
    weights: Floats
    transitions: Floats

    @classmethod
    def fit(
        cls, sentences: Sequence[Evidence], marks: Sequence[Sequence[Marked]], cases: int
    ) -> "Tagger":
        """Learn from sentences with their marked stretches."""
        from scipy import optimize, sparse

        clues = [word for sentence in sentences for word in sentence.clues]
        rows = {clue: row for row, clue in enumerate(dict.fromkeys(c for w in clues for c in w))}
        at, row = zip(*((at, rows[c]) for at, word in enumerate(clues) for c in word), strict=True)
        present = sparse.csr_array((np.ones(len(at)), (at, row)))
        vectors = _VECTOR_LENGTH * np.concatenate([s.vectors for s in sentences], dtype=float)
        lengths, size = np.array([len(s.clues) for s in sentences]), 2 * cases + 1
        truth = np.eye(size)[np.concatenate(list(map(_labels, lengths, marks)))]
        follows = np.delete(np.arange(len(truth)), lengths.cumsum() - lengths)
        pairs = truth[follows - 1].T @ truth[follows]

        def loss(flat: Floats) -> tuple[float, Floats]:
            transitions, by_clue, by_vector = np.split(
                flat.reshape(-1, size), [size, size + len(rows)]
            )
            scores = present @ by_clue + vectors @ by_vector
            total, chances, pair_chances = _expected(scores, lengths, transitions)
            errors = chances - truth
            slope = np.concatenate([pair_chances - pairs, present.T @ errors, vectors.T @ errors])
            fit = (scores * truth).sum() + (transitions * pairs).sum()
            return total - fit + _PENALTY / 2 * flat @ flat, slope.ravel() + _PENALTY * flat

        start = np.zeros((size + len(rows) + vectors.shape[1]) * size)
        best = optimize.minimize(
            loss, start, jac=True, method="L-BFGS-B", options={"maxiter": _ROUNDS}
        )
        transitions, weights = np.split(best.x.reshape(-1, size), [size])
        return cls(np.array(list(rows)), weights, transitions)

    def taggings(self, sentence: Evidence, most: int) -> list[tuple[float, list[Marked]]]:
        """The likeliest ways to mark a sentence, each after its probability."""
        rows = ([self._rows[c] for c in word if c in self._rows] for word in sentence.clues)
        scores = np.array([self.weights[own].sum(axis=0) for own in rows])
        scores += _VECTOR_LENGTH * sentence.vectors @ self.weights[len(self.clues) :]
        total, *_ = _expected(scores, np.array([len(scores)]), self.transitions)
        paths = _best_paths(scores, self.transitions, most)
        return [(float(np.exp(score - total)), list(_stretches(path))) for score, path in paths]

    @cached_property
    def _rows(self) -> dict[str, int]:
        return {clue: row for row, clue in enumerate(self.clues.tolist())}


def _labels(length: int, stretches: Sequence[Marked]) -> NDArray[np.intp]:
    labels = np.zeros(length, np.intp)
    for case, start, end in stretches:
        labels[start], labels[start + 1 : end] = 2 * case + 1, 2 * case + 2
    return labels


def _stretches(labels: Sequence[int]) -> Iterator[Marked]:
    for start, label in enumerate(labels):
        if label % 2:
            rest = (at for at in range(start + 1, len(labels)) if labels[at] != label + 1)
            yield label // 2, start, next(rest, len(labels))


def _barriers(size: int) -> Floats:
    """Only a case that has begun can go on. The first row serves the start of a sentence too."""
    before, after = np.indices((size, size))
    is_open = (after % 2 == 1) | (after == 0) | (before == after) | (before == after - 1)
    return np.where(is_open, 0, _IMPOSSIBLE)


def _expected(
    scores: Floats, lengths: NDArray[np.intp], transitions: Floats
) -> tuple[float, Floats, Floats]:
    """The forward-backward algorithm, for all sentences at once. `scores` has a row for each word.

    Gives the sum of their log partitions, each label's chance at each word, and how often each
    transition is expected.
    """
    barriers = _barriers(len(transitions))
    steps, peaks = np.exp(transitions + barriers), scores.max(axis=1, keepdims=True)
    odds, firsts = np.exp(scores - peaks), lengths.cumsum() - lengths
    columns = [firsts[lengths > at] + at for at in range(1, lengths.max())]
    forward, backward, sums = odds.copy(), np.ones_like(odds), np.ones_like(peaks)
    forward[firsts] *= np.exp(barriers[0])
    for words in (firsts, *columns):
        if words is not firsts:
            forward[words] *= forward[words - 1] @ steps
        sums[words] = forward[words].sum(axis=1, keepdims=True)
        forward[words] /= sums[words]
    pairs = np.zeros_like(steps)
    for words in reversed(columns):
        ahead = odds[words] * backward[words] / sums[words]
        backward[words - 1] = ahead @ steps.T
        pairs += forward[words - 1].T @ ahead
    return float((np.log(sums) + peaks).sum()), forward * backward, pairs * steps


def _best_paths(scores: Floats, transitions: Floats, most: int) -> list[tuple[float, list[int]]]:
    """A beam search, several times as wide as the number of paths that are wanted."""
    barriers = _barriers(len(transitions))
    totals, paths, steps = np.zeros(1), [list[int]()], barriers[:1]
    for own in scores:
        options = totals[:, None] + steps + own
        best = np.argsort(-options, axis=None, kind="stable")[: 4 * most]
        before, labels = np.unravel_index(best, options.shape)
        paths = [[*paths[b], label] for b, label in zip(before, labels.tolist(), strict=True)]
        totals, steps = options[before, labels], (transitions + barriers)[labels]
    return list(zip(totals.tolist(), paths, strict=True))[:most]
