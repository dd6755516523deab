"""The words that a search has looked for at the end of a sentence, each with its rank."""

import enum
import operator
from collections import Counter
from collections.abc import Iterator
from typing import Any, NamedTuple

from multipar.completion.progress import Progress, Slot
from multipar.model import Domain, Filler, Number
from multipar.model.times import Dated, TimeFiller
from multipar.reading import Trait, Words, indexes_of
from multipar.text import Phrases, key_of
from multipar.text.phrases import END, Trie
from multipar.wording.phraser import Phraser
from multipar.wording.templates import filled
from multipar.wording.voices import voice_of

_TIME_WORDS = ("day", "weekday", "month")
_AFTER_ALL = 1_000_000


class Suggestion(str):
    """A sample that stands for any number or time. Its `hint` says what goes there."""

    hint = ""


class Rank(enum.IntEnum):
    """Why a word is offered. The lowest comes first."""

    CONTEXT = enum.auto()
    """A value that the application knows, such as the name of a file."""
    NEEDED = enum.auto()
    """It goes on with a phrase, or is the plainest way to a required case."""
    MAIN = enum.auto()
    """A command's main verb, an optional case's first marker, or a sample."""
    OTHER = enum.auto()


class Offer(NamedTuple):
    """A word that starts or goes on with `phrase`. `place` orders those of one rank."""

    word: str
    rank: Rank
    place: int = 0
    slot: Slot | None = None
    phrase: str = ""


def offers_in(words: Words, progress: Progress, partial: str) -> Iterator[Offer]:
    """All that begins with `partial`, and that was looked for at the last position."""
    last, start = len(words) - 1, key_of(partial)
    for phrases, at in list(words.matches):
        if at <= last and _is_offered(words, phrases, bool(start) or at < last):
            yield from _of_phrases(words, progress, phrases, at, start)
    for filler, at in list(words.readings):
        if at == last:
            yield from _of_filler(words, progress, words.domain.filler(filler), partial)
    if words.is_whole and words.indexes.templates.entries and words.strategies.having(Trait.MENDS):
        yield from _of_templates(words, partial)


def _is_offered(words: Words, phrases: Phrases[Any], is_begun: bool) -> bool:
    """The domain's own words always are. Of the language's, only ordinals once begun."""
    if phrases is words.courtesies or phrases.label in ("verb", "synonym"):
        return False
    if phrases is words.pack[phrases.label]:
        return is_begun and phrases.label == "ordinal"
    return phrases.label != "number"


def _of_phrases(
    words: Words, progress: Progress, phrases: Phrases[Any], at: int, start: str
) -> Iterator[Offer]:
    last = len(words) - 1
    node = phrases.node(map(words.key, range(at, last)))
    for key in (key for key in node if key != END and key.startswith(start)):
        word = phrases.words[key]
        ending, value = _shortest_ending(phrases, node[key])
        slot = progress.slot_of(phrases, value)
        if at < last and END not in node and not words.is_in(last - 1, "article"):
            rank, place = Rank.NEEDED, 0
        else:
            rank, place = _of_slot(words, progress, slot, key) if slot else _of_verb(words, key)
        yield Offer(word, rank, place, slot, f"{word} {ending}".strip())


def _shortest_ending(phrases: Phrases[Any], node: Trie) -> tuple[str, Any]:
    """The words that finish a phrase from `node`, and its value."""
    ending = "" if END in node else next(phrases.endings(node))
    for word in ending.split():
        node = next(below for key, below in node.items() if phrases.words.get(key) == word)
    return ending, node[END][0]


def _of_slot(words: Words, progress: Progress, slot: Slot, key: str) -> tuple[Rank, int]:
    case = slot.path[-1]
    if not _is_plainest(words.domain, progress, slot, key):
        return Rank.OTHER, 0
    if case in progress.needed:
        return Rank.NEEDED, progress.needed.index(case)
    return (Rank.MAIN, len(slot.path)) if slot.is_marker else (Rank.OTHER, -1)


def _is_plainest(domain: Domain, progress: Progress, slot: Slot, key: str) -> bool:
    """A case's other markers and a noun's other heads say nothing new."""
    case = slot.path[-1]
    if slot.is_marker:
        is_time = any(isinstance(kind, Dated) for kind in domain.kinds(case.filler))
        is_needless = "bare" in case.positions and (is_time or case.markers[0] == case.name)
        return not is_needless and key == _first_key(domain.plainest(case.markers[0]))
    if case.markers and "bare" not in case.positions and not progress.is_announced(case):
        return False
    heads = [noun.heads[0].say[0] for noun in domain.nouns(case.filler) if noun.heads]
    return not heads or key in (_first_key(domain.plainest(head)) for head in heads)


def _of_verb(words: Words, key: str) -> tuple[Rank, int]:
    verbs = words.domain.compiled(_main_verbs, None)
    return (Rank.MAIN, verbs[key]) if key in verbs else (Rank.OTHER, 0)


def _main_verbs(domain: Domain, _: None) -> dict[str, int]:
    """The place of each command's first word, and then of those that start the most templates."""
    heads = ((*frame.heads, *frame.questions) for frame in domain.frames)
    verbs = [_first_key(domain.plainest(own[0].say[0])) for own in heads if own and own[0].say]
    templates = (filled(Phraser(domain), e, {}) for e in indexes_of(domain).templates.entries)
    starts = Counter(_first_key(template.text) for template in templates)
    verbs += (key for key, _ in starts.most_common())
    return {key: place for place, key in enumerate(dict.fromkeys(verbs))}


def _first_key(text: str) -> str:
    return key_of(text.partition(" ")[0])


def _of_filler(words: Words, progress: Progress, kind: Filler, partial: str) -> Iterator[Offer]:
    yield from (Offer(value, Rank.CONTEXT) for value in kind.completions(words.context, partial))
    for name in _TIME_WORDS if partial and isinstance(kind, Dated) else ():
        known = (word for word in words.pack[name].root if word.startswith(key_of(partial)))
        yield from (Offer(word, Rank.MAIN, _AFTER_ALL) for word in known)
    slot = None if partial else progress.slot_of(kind)
    # Before its noun, a value may need more than a sample shows: "today's messages".
    if slot is None or (slot.path[1:] and not progress.is_announced(slot.path[-1])):
        return
    if sample := _sample(words.domain, kind, slot.path[-1].name):
        rank = Rank.NEEDED if slot.path[-1] in progress.needed else Rank.MAIN
        yield Offer(sample, rank, len(slot.path), slot, sample)


def _of_templates(words: Words, partial: str) -> Iterator[Offer]:
    from multipar.templates.expecting import expectation

    expected = expectation(words, partial)
    if expected.at != len(words) - 1:
        return
    for word in expected.words:
        rank, place = _of_verb(words, key_of(word)) if expected.at == 0 else (Rank.OTHER, 0)
        yield Offer(word, rank, place)
    for hole in () if partial else expected.holes:
        samples = (_sample(words.domain, k, hole.case) for k in words.domain.kinds(hole.filler))
        yield from (Offer(sample, Rank.MAIN, _AFTER_ALL) for sample in samples if sample)


def _sample(domain: Domain, kind: Filler, case: str) -> Suggestion | None:
    if not isinstance(kind, Number | TimeFiller):
        return None
    if not (text := voice_of(kind).sample(domain, kind, operator.itemgetter(0))):
        return None
    sample = Suggestion(text)
    sample.hint = case.replace("_", " ")
    if isinstance(kind, Number) and kind.low is not None and kind.high is not None:
        sample.hint += ": " + domain.pack.say("range", low=f"{kind.low:g}", high=f"{kind.high:g}")
    return sample
