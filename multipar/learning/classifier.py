"""Which act a sentence means: ridge regression on its vector, its words and their letters.

Ridge regression has a closed form, so training is quick and gives the same model every time. It
also gives, exactly and at no cost, what each lesson would score had it been left out.
"""

import itertools
from collections import Counter
from collections.abc import Sequence
from functools import cached_property

import attrs
import numpy as np
from numpy.typing import NDArray

from multipar.learning.encoders import Vectors, normalised

_RIDGE = 0.3
_SHARPNESS = 2
"""How fast the likeness of two vectors falls with the angle between them."""
_MOST_LANDMARKS = 1000
_MOST_FEATURES = 2000
_LETTERS = 4
_LEXICAL_WEIGHT = 0.7
"""The length of the lexical part of a sentence's features. The other part has length 1."""


@attrs.frozen(eq=False, slots=False)
class Classifier:
    """Gives each act a score, which is near 1 for the one that is meant and near 0 for others."""

    landmarks: Vectors
    """The vectors of all lessons, or of a spread of them. A sentence is compared with each."""
    features: NDArray[np.str_]
    rarities: Vectors
    """The weight of each feature, and last that of one which no lesson has."""
    weights: Vectors
    left_out: Vectors
    """The scores of each lesson by a classifier that has not seen it."""

    @classmethod
    def fit(
        cls,
        keys: Sequence[Sequence[str]],
        vectors: Vectors,
        acts: NDArray[np.intp],
        importances: Vectors,
    ) -> "Classifier":
        """Learn from the words, the vector, the act's number and the weight of each lesson."""
        counts = Counter(feature for words in keys for feature in _features(words))
        common = dict(counts.most_common(_MOST_FEATURES))
        rarities = np.log((len(keys) + 1) / (np.array([*common.values(), 0]) + 1)) + 1
        landmarks, empty = vectors[:: -(-len(vectors) // _MOST_LANDMARKS)], np.empty(0, np.float32)
        blank = cls(landmarks, np.array(list(common)), rarities.astype(np.float32), empty, empty)
        # Nyström's method: whitened likenesses make this regression one with their kernel.
        values, axes = np.linalg.eigh(blank._likenesses(landmarks))
        whitening = axes / np.sqrt(values.clip(1e-3))
        lexical = np.array(list(map(blank._lexical, keys)))
        scale = np.sqrt(importances)[:, None]
        inputs = np.hstack([blank._likenesses(vectors) @ whitening, lexical]) * scale
        targets = np.eye(acts.max() + 1, dtype=np.float32)[acts]
        weights, leverages = _ridge(inputs, targets * scale)
        errors = (targets - inputs @ weights / scale) / (1 - leverages[:, None])
        weights[: len(landmarks)] = whitening @ weights[: len(landmarks)]
        return attrs.evolve(blank, weights=weights, left_out=targets - errors)

    def scores(self, keys: Sequence[str], vector: Vectors) -> Vectors:
        """The score of each act."""
        inputs = np.concatenate([self._likenesses(vector), self._lexical(keys)])
        present = np.flatnonzero(inputs)
        return inputs[present] @ self.weights[present]

    @cached_property
    def _columns(self) -> dict[str, int]:
        return {feature: column for column, feature in enumerate(self.features.tolist())}

    def _likenesses(self, vectors: Vectors) -> Vectors:
        likenesses: Vectors = np.exp(_SHARPNESS * (vectors @ self.landmarks.T - 1))
        return likenesses

    def _lexical(self, keys: Sequence[str]) -> Vectors:
        """Unknown features count in the length, so that the few known ones say less."""
        columns = [self._columns.get(feature, -1) for feature in _features(keys)]
        lexical = np.zeros(len(self.rarities), np.float32)
        lexical[columns] = _LEXICAL_WEIGHT * normalised(self.rarities[columns])
        return lexical[:-1]


def _features(keys: Sequence[str]) -> list[str]:
    """Words, pairs of words, and runs of letters, which see through endings and typos."""
    pairs = (f"{one} {other}" for one, other in itertools.pairwise(["^", *keys, "$"]))
    runs = (f"~{f'<{key}>'[at : at + _LETTERS]}" for key in keys for at in range(len(key) - 1))
    return list(dict.fromkeys([*keys, *pairs, *runs]))


def _ridge(inputs: Vectors, targets: Vectors) -> tuple[Vectors, Vectors]:
    """The weights, and each row's share in its own fit. The smaller Gram matrix is inverted."""
    is_wide = inputs.shape[0] <= inputs.shape[1]
    gram = inputs @ inputs.T if is_wide else inputs.T @ inputs
    inverse = np.linalg.inv(gram + _RIDGE * np.eye(len(gram))).astype(np.float32)
    if is_wide:
        return inputs.T @ (inverse @ targets), 1 - _RIDGE * inverse.diagonal()
    projected = inputs @ inverse
    return projected.T @ targets, np.einsum("ij,ij->i", projected, inputs)
