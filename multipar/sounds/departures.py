"""A sentence that sounds like the transcript, as a view of the transcript with repairs."""

import difflib
import itertools
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from multipar.reading import Words
from multipar.sounds.heard_pieces import HeardPiece, Stretch
from multipar.sounds.network import network_of
from multipar.sounds.phones import distance, sounds_of
from multipar.sounds.tolerance import LONGEST_OPENING, Nearness, Tolerance
from multipar.text import Token

_ROUNDING = 1e-6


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
    kept = [piece for piece in pieces if isinstance(piece, Stretch)]
    unread = _positions(stretch for stretch in kept if stretch.is_free or stretch.is_passed)
    read = set(range(len(words))) - unread
    has_free_text = any(stretch.is_free for stretch in kept)
    is_rigid = bool(words.indexes.templates.entries)
    limits = tolerance(words, read, _positions(found), has_free_text, is_rigid)
    whole = limits.of_sentence(sum(change.distance for change in found))
    # A change among the first words is measured with the whole head, which only a reading shows.
    later = (limits.of_change(c.distance, c.sounds) for c in found if c.end > LONGEST_OPENING)
    return max((whole, *later)) < Nearness.FAR


def tolerance(
    words: Words, read: set[int], changed: set[int], has_free_text: bool, is_rigid: bool
) -> Tolerance:
    """The limits for a command of which these tokens were read, and some of them as others."""
    plain = (at for at in read - changed if words.key(at) not in words.pack.words)
    return Tolerance(
        _count_sounds(words, read), _count_sounds(words, plain), has_free_text, is_rigid
    )


def _count_sounds(words: Words, positions: Iterable[int]) -> int:
    """How many sounds the tokens at these positions have."""
    return sum(len(sounds_of(words.pack.language, words[at].text)) for at in positions)


def _positions(runs: Iterable[Stretch | Change]) -> set[int]:
    return {at for run in runs for at in range(run.start, run.end)}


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
            yield from _parted(words, start + first, start + last, said[a:b])


def _parted(words: Words, start: int, end: int, said: Sequence[Token]) -> Iterator[Change]:
    """A change, cut wherever a word ends in both: "rose 12" is "roast", and "twelve"."""
    whole = _change(words, start, end, said)
    for at, cut in itertools.product(range(start + 1, end), range(1, len(said))):
        if words.is_glued(at) or said[cut].glued:
            continue
        halves = (start, at, said[:cut]), (at, end, said[cut:])
        if sum(_change(words, *half).distance for half in halves) <= whole.distance + _ROUNDING:
            for half in halves:
                yield from _parted(words, *half)
            return
    yield whole


def _change(words: Words, start: int, end: int, said: Sequence[Token]) -> Change:
    old, new = _text(words.tokens[start:end]), _text(said)
    both = [sounds_of(words.pack.language, text) for text in (old, new)]
    return Change(start, end, new, distance(*both), max(map(len, both)))


def _text(tokens: Sequence[Token]) -> str:
    return "".join(t.text if t.text[0] in "'’" else f" {t.text}" for t in tokens).strip()
