"""Checks for words that a single typo turns into their opposite, or into a destructive command."""

import copy
import itertools
from collections.abc import Iterator, Sequence

from multipar.model import Domain, Parse
from multipar.parser import Parser
from multipar.reading import indexes_of
from multipar.text import key_of
from multipar.tools.clashes import Tried
from multipar.tools.findings import Finding
from multipar.wording.questions import describe
from multipar.wording.samples import Sample

_MOST_TRIES = 8
_SHORTEST_STEM = 3

_Uses = dict[str, list[Sample]]
"""For each word, the samples that have it, the shortest first."""


def check_opposites(parser: Parser, tried: Sequence[Tried]) -> Iterator[Finding]:
    """Opposites that the domain does not use, and pairs of words that lie dangerously near."""
    yield from _unknown_opposites(parser.domain)
    uses: _Uses = {}
    for one in sorted(tried, key=lambda one: len(one.sample.text)):
        for token in parser.words(one.sample.text).tokens if one.is_accepted else ():
            if token.key.isalpha() and indexes_of(parser.domain).vocabulary.means_something(
                token.key
            ):
                uses.setdefault(token.key, []).append(one.sample)
    reported: set[frozenset[str]] = set()
    for word, other, edits in _near_pairs(parser.domain, uses):
        if frozenset((word, other)) not in reported:
            trials = (_try(parser, sample, word, other, edits) for sample in uses[word])
            if finding := next(filter(None, itertools.islice(trials, _MOST_TRIES)), None):
                reported.add(frozenset((word, other)))
                yield finding


def _unknown_opposites(domain: Domain) -> Iterator[Finding]:
    vocabulary = indexes_of(domain).vocabulary
    for pair in domain.opposites:
        for word in (word for word in pair if key_of(word) not in vocabulary):
            near = (guess.keys[0] for guess in vocabulary.guesses(key_of(word)))
            meant = next(filter(vocabulary.means_something, near), None)
            advice = f" Did you mean {meant!r}?" if meant else ""
            message = f"the opposite {word!r} is no word of the domain.{advice}"
            yield Finding("undefined", message, domain.places.get("/".join(pair)), name=word)


def _near_pairs(domain: Domain, uses: _Uses) -> Iterator[tuple[str, str, int]]:
    """Opposites up to two edits apart, and words one edit from a destructive command's."""
    from rapidfuzz import process
    from rapidfuzz.distance import OSA

    words = sorted(uses)
    destructive = {frame.name for frame in domain.frames if frame.destructive}
    verbs = indexes_of(domain).commands.verbs.words
    destructive_words = {
        word
        for word, samples in uses.items()
        if any(s.frame in destructive for s in samples) and (word in verbs or not verbs)
    }
    for word in words:
        near = process.extract(word, words, scorer=OSA.distance, score_cutoff=2, limit=None)
        for other, edits, _ in near:
            if _are_opposite(domain, word, other) or (edits == 1 and other in destructive_words):
                yield word, other, int(edits)


def _are_opposite(domain: Domain, word: str, other: str) -> bool:
    """A prefix reverses a word, but not a letter or two: "deb" is not the opposite of "b"."""
    stem, longer = sorted((word, other), key=len)
    is_chance = len(stem) < _SHORTEST_STEM and len(longer) > len(stem) + 1
    return indexes_of(domain).vocabulary.are_opposite(word, other) and not is_chance


def _try(parser: Parser, sample: Sample, word: str, other: str, edits: int) -> Finding | None:
    """A finding, if putting `other` for `word` in a sample gives another command."""
    token = next(token for token in parser.words(sample.text).tokens if token.key == word)

    def typed(replacement: str, max_level: float) -> tuple[str, Parse | None]:
        text = sample.text[: token.start] + replacement + sample.text[token.end :]
        limited = copy.copy(parser)
        limited.max_level = max_level
        result = limited.parse(text, sample.context)
        return text, result.parses[0] if result.status == "ok" else None

    slip, got = typed(other, 0)
    text, meant = typed(word, 0) if got else ("", None)
    if meant is None or got is None or meant.reading.meaning == got.reading.meaning:
        return None
    frame, pair = parser.domain.frame(got.frame), f"{word!r} and {other!r}"
    if edits == 1:
        turns_destructive = frame and frame.destructive and got.frame != meant.frame
        if not (turns_destructive or _are_opposite(parser.domain, word, other)):
            return None
        message = f'{pair} are one typo apart: "{slip}" for "{text}" is done as {describe(got)}.'
        return Finding("opposites", message, sample.place)
    slip, guessed = typed(_between(word, other), parser.max_level)
    if guessed is not None and guessed.reading.meaning in (
        meant.reading.meaning,
        got.reading.meaning,
    ):
        message = f'"{slip}" is one typo from both {pair}, yet is done as {describe(guessed)}.'
        return Finding("opposites", message, sample.place)
    message = f'"{slip}" is one typo from both {pair}. The parser takes it for neither.'
    return Finding("note", message, sample.place) if got.frame != meant.frame else None


def _between(word: str, other: str) -> str:
    """A spelling that is one edit from each of two words that are two apart."""
    from rapidfuzz.distance import Levenshtein

    edits = Levenshtein.editops(word, other)
    del edits[1:]
    return str(edits.apply(word, other))
