"""Finds a listed name from a part of it, or from words of its context: "Roborock", "bedroom TV"."""

from collections import defaultdict
from collections.abc import Iterator, Set
from typing import NamedTuple

from multipar.core import Branch
from multipar.model import Domain, Filler, Value, Values, leaves
from multipar.reading import Words, indexes_of
from multipar.repairs import Repairs, Variant, repairs_of
from multipar.text import Phrases, key_of
from multipar.text.notation import escape, expand
from multipar.text.phrases import Spelling

_MOST_PIECES = 6
# Too many words are one slip from a shorter piece.
_SHORTEST_MISSPELLED = 6
# A description that fits more values finds none: to offer some would make one look certain.
_MOST_FITTING = 24


class Description(NamedTuple):
    """The tokens up to `end` describe `value`. The last repair puts its name in their place."""

    value: Value
    end: int
    repairs: Repairs


class _Run(NamedTuple):
    """The pieces that were said up to `end`, and the numbers of the values that have them all."""

    pieces: tuple[str, ...]
    end: int
    slips: Repairs = ()
    fitting: Set[int] = frozenset()


class _Names:
    """The pieces of a list's names: each word of a name, and each text in its context.

    A value is a name if it has a capital or a context. Of others, such as "warm white", a part
    means something else.
    """

    def __init__(self, domain: Domain, values: Values) -> None:
        self.wordings: dict[int, list[set[str]]] = {}
        self.holders: dict[str, set[int]] = defaultdict(set)
        """The values that have each piece."""
        self.in_context: dict[str, set[int]] = defaultdict(set)
        pieces: dict[str, Spelling] = {}
        for number, entry in enumerate(values.entries):
            is_name = entry.context or any(phrase != phrase.lower() for phrase in entry.say)
            wordings = [
                s for phrase in entry.say if is_name for s in indexes_of(domain).spellings(phrase)
            ]
            if not wordings:
                continue
            self.wordings[number] = [{key for key, _ in wording} for wording in wordings]
            for key, written in (word for wording in wordings for word in wording):
                pieces[key] = [(key, written)]
                self.holders[key].add(number)
            for text in (leaf for _, leaf in leaves(entry.context) if isinstance(leaf, str)):
                for spelling in indexes_of(domain).spellings(escape(text.replace("_", " "))):
                    piece = " ".join(key for key, _ in spelling)
                    pieces[piece] = spelling
                    self.holders[piece].add(number)
                    self.in_context[piece].add(number)
        self.pieces = Phrases((spelling, piece) for piece, spelling in pieces.items())

    def plainest(self, fitting: Set[int]) -> list[int]:
        """Without the values whose name only adds to another's: "Opener Light" beside "Opener"."""
        names = {number: self.wordings[number][0] for number in sorted(fitting)}
        return [n for n, name in names.items() if not any(other < name for other in names.values())]


def lists_of_names(domain: Domain) -> list[Values]:
    """The lists whose values can be described."""
    return domain.compiled(_lists_of_names, domain)


def _lists_of_names(domain: Domain, _: Domain) -> list[Values]:
    return [values for values in domain.lists if domain.compiled(_Names, values).wordings]


def descriptions(words: Words, filler: Filler, at: int) -> list[Description]:
    """Each name of a list that the words from here on describe, but do not simply say."""
    if not isinstance(filler, Values) or filler.exact or filler.case_sensitive:
        return []
    if words.is_glued(at) or words.is_in(at, "article") or words.is_in(at, "preposition"):
        return []
    names, found = words.domain.compiled(_Names, filler), []
    for run in _runs(words, names, _Run((), at)):
        for number in (
            names.plainest(run.fitting) if _is_description(words, filler, at, run) else ()
        ):
            value = filler.entries[number]
            if (cost := _cost(words, run, value, names.wordings[number])) is not None:
                name = expand(value.say[0], words.domain.all_rules)[0]
                repair = words.repair("described", at, run.end, name, cost)
                found.append(Description(value, run.end, (*run.slips, repair)))
    return found


def _runs(words: Words, names: _Names, run: _Run) -> Iterator[_Run]:
    """Each longer run. Only a piece of the context may follow "in" or "in the"."""
    starts = [run.end]
    if run.pieces and words.is_in(run.end, "preposition") and words.is_in(run.end, "omissible"):
        starts.append(run.end + 1 + words.is_in(run.end + 1, "article"))
    for start, holders in zip(starts, (names.holders, names.in_context), strict=False):
        for branch in words.match(names.pieces, start):
            piece, end = branch.value
            fitting = holders.get(piece, set()) & run.fitting if run.pieces else holders[piece]
            if fitting and piece not in run.pieces and branch.increment <= words.costs.abbreviation:
                longer = _Run((*run.pieces, piece), end, run.slips + repairs_of(branch), fitting)
                yield longer
                if len(longer.pieces) < _MOST_PIECES and not words[end - 1].trail:
                    yield from _runs(words, names, longer)


def _is_description(words: Words, values: Values, at: int, run: _Run) -> bool:
    """Whether a run tells enough, and is not already a name or the kind of just one value."""
    if words.is_glued(run.end) or len(run.fitting) > _MOST_FITTING:
        return False
    listed = words.fillers(values, at)
    if any(b.value.end == run.end and b.increment <= words.costs.respelling for b in listed):
        return False
    piece, *others = run.pieces
    if run.slips:
        return bool(others) or len(piece) >= _SHORTEST_MISSPELLED
    return bool(others) or not any(piece in kinds for kinds in words.sole_names())


def _cost(words: Words, run: _Run, value: Value, wordings: list[set[str]]) -> float | None:
    """What it costs to take a run for a value; None if it cannot be."""
    keys = {key for piece in run.pieces for key in piece.split()}
    if any(keys >= wording for wording in wordings):
        return words.costs.description
    if _is_label(words.key(run.end)) and any(map(_is_label, wordings[0] - keys)):
        return None  # "lathe Y" is not a part of "lathe X" and a stray letter.
    telling = {key for key in keys if key[1:] and not key.isdigit()} - words.pack.words.keys()
    if len(telling) > 1 or any(map(words.indexes.is_only_listed, telling)):
        return words.costs.description
    # A word of the commands, such as "door", may name a thing of some kind, as a last resort.
    return words.costs.borrowed_word if telling and value.context else None


def _is_label(key: str) -> bool:
    """Whether a word is a lone letter or has a digit, which tell things apart."""
    return len(key) == 1 or any(map(str.isdigit, key))


def described_names(words: Words, at: int) -> Iterator[Branch]:
    """For each description here that fits just one name, a branch as `Words.rewordings` gives."""
    lists = lists_of_names(words.domain)
    found = [each for values in lists for each in descriptions(words, values, at)]
    whole = (
        Variant(tuple(key_of(repairs[-1].text or "").split()), end, repairs)
        for _, end, repairs in found
        if sum(other.end == end for other in found) == 1
    )
    return words.rewritings(at, whole)
