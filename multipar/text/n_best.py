"""A speech recogniser's n-best list: its transcripts of one utterance, with or without scores."""

import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple, TypeAlias

_MOST = 10

Alternatives: TypeAlias = Sequence[str | tuple[str, float] | Mapping[str, Any]]
"""Texts, (text, score) pairs, or mappings with a `text` and a `score`."""


class Alternative(NamedTuple):
    """A transcript, and how many times the best one's chance must be halved to give its own."""

    text: str
    halvings: float


def ranked(alternatives: Alternatives) -> list[Alternative]:
    """The likeliest few, in that order. A list that makes no sense raises `ValueError`.

    Scores are probabilities, or their natural logarithms if none is above 0. With no scores, each
    text is half as likely as the one before it.
    """
    if not alternatives:
        raise ValueError("the list of alternatives is empty.")
    texts, scores = zip(*map(_text_and_score, alternatives), strict=True)
    if all(score is None for score in scores):
        halvings = [float(place) for place in range(len(texts))]
    elif None in scores:
        raise ValueError("give a score for every alternative, or for none.")
    elif max(scores) <= 0:
        halvings = [(max(scores) - score) / math.log(2) for score in scores]
    elif min(scores) >= 0:
        halvings = [math.log2(max(scores) / score) if score else math.inf for score in scores]
    else:
        raise ValueError("scores are probabilities or their logarithms, so they have one sign.")
    return sorted(map(Alternative, texts, halvings), key=lambda each: each.halvings)[:_MOST]


def _text_and_score(alternative: object) -> tuple[str, Any]:
    match alternative:
        case str() as text:
            return text, None
        case (str() as text, score) | {"text": str() as text, "score": score}:
            if not (isinstance(score, int | float) and abs(score) < 1e300):
                raise ValueError(f"the score of {text!r:.60} is no number, but {score!r:.60}.")
            return text, score
        case {"text": str() as text}:
            return text, None
    raise ValueError(f"an alternative is a text, or a text and a score, not {alternative!r:.60}.")
