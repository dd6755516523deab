"""A sentence that sounds like the transcript, as a view of the transcript with repairs."""

import difflib
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from multipar.reading import Words
from multipar.sounds.heard_pieces import HeardPiece, Stretch
from multipar.sounds.network import network_of
from multipar.sounds.phones import distance, sounds_of
from multipar.sounds.tolerance import Nearness, tolerance
from multipar.text import Token


class Change(NamedTuple):
    """The tokens from `start` to `end` were said as `text`, which is so many edits from them."""

    start: int
    end: int
    text: str
    distance: float
    sounds: int
    """How many sounds the longer of the two has."""


def is_possible(words: Words, pieces: Sequence[HeardPiece], found: Sequence[Change]) -> bool:
    """Whether the audit could pass these changes, so that the sentence is worth reading."""
    kept = (piece for piece in pieces if isinstance(piece, Stretch) and piece.is_free)
    free = {at for stretch in kept for at in range(stretch.start, stretch.end)}
    read = " ".join(words[at].text for at in range(len(words)) if at not in free)
    edits, sounds = sum(change.distance for change in found), sounds_of(words.pack.language, read)
    limits = tolerance(words.domain)
    whole = limits.of_sentence(edits, len(sounds), bool(free))
    return max(whole, *(limits.of_change(c.distance, c.sounds) for c in found)) < Nearness.FAR


def changes(words: Words, pieces: Sequence[HeardPiece]) -> Iterator[Change]:
    """Where a sentence departs from the transcript, from left to right."""
    at, said = 0, list[str]()
    for piece in (*pieces, Stretch(len(words), len(words))):
        if isinstance(piece, Stretch):
            yield from _between(words, at, piece.start, words.pack.tokenize(" ".join(said)))
            at, said = piece.end, []
        else:
            said.append(network_of(words.domain).written(piece))


def _between(words: Words, start: int, end: int, said: Sequence[Token]) -> Iterator[Change]:
    heard = words.tokens[start:end]
    matcher = difflib.SequenceMatcher(None, [t.key for t in heard], [t.key for t in said], False)
    for tag, first, last, a, b in matcher.get_opcodes():
        if tag != "equal":
            old, new = _text(heard[first:last]), _text(said[a:b])
            both = [sounds_of(words.pack.language, text) for text in (old, new)]
            yield Change(start + first, start + last, new, distance(*both), max(map(len, both)))


def _text(tokens: Sequence[Token]) -> str:
    return "".join(t.text if t.text[0] in "'’" else f" {t.text}" for t in tokens).strip()
