"""Which words may be passed over. Guard words, numbers and the domain's own words never are."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from multipar.core import Branch
from multipar.text.repairs import Doubt

if TYPE_CHECKING:
    from multipar.text.sentence import Sentence

_LONGEST_REPEAT = 6
_PUNCTUATION = ".,;:!?-–—…\"'()"


def light_skips(words: "Sentence", at: int) -> Iterator[Branch]:
    """Courtesies, noise, lone punctuation, repetitions and false starts."""
    costs, key = words.costs, words.key(at)
    if key and not key.strip(_PUNCTUATION):
        yield _skip(words, "skipped", at, at + 1, costs.courtesy)
    for phrases, cost in ((words.courtesies, costs.courtesy), (words.pack["noise"], costs.noise)):
        for branch in words.match(phrases, at):
            end = branch.value.end
            if words.is_glued(end):
                continue
            if branch.repair is None:
                meaningful = end == at + 1 and words.vocabulary.means_something(key)
                if phrases is words.courtesies or not (meaningful or _is_modifier(words, at)):
                    yield _skip(words, "skipped", at, end, cost)
            elif _is_misspelled_noise(words, at, end, branch):
                yield _skip(words, "skipped", at, end, cost + branch.increment)
    for again in range(at + 1, at + _LONGEST_REPEAT + 1):
        if key and words.key(again) == key and not words.is_glued(again):
            yield from _repetition(words, at, again)


def _is_modifier(words: "Sentence", at: int) -> bool:
    """Inside a phrase, an assistant's name calls nobody: "delete google files"."""
    if not (0 < at < len(words) - 1 and words.is_in(at, "vocative")):
        return False
    is_set_off = words[at - 1].trail or words[at].trail or words.key(at + 1) in words.pack.words
    return (
        not is_set_off
        and not words.match(words.pack["noise"], at - 1)
        and not words.is_in(at - 1, "courtesy")
    )


def _is_misspelled_noise(words: "Sentence", at: int, end: int, branch: Branch) -> bool:
    """One slip in a long word that is not as near to anything that matters."""
    unknown = [key for key in map(words.key, range(at, end)) if key not in words.vocabulary]
    if len(unknown) != 1 or isinstance(branch.repair, tuple):
        return False
    if branch.repair.kind == "expanded":
        return unknown[0] in words.pack.abbreviations
    near = branch.increment <= words.costs.respelling and len(unknown[0]) > 4
    return near and not words.vocabulary.guard(unknown[0]) and not words[at].text.istitle()


def _repetition(words: "Sentence", at: int, again: int) -> Iterator[Branch]:
    """The words from `at` up to `again` are said anew, whole or after breaking off."""
    first = [words.key(position).rstrip("-") for position in range(at, again)]
    second = [words.key(position).rstrip("-") for position in range(again, 2 * again - at)]
    if first == second:
        # "five five" could be 55.
        is_numeral = words.is_in(at, "numeral") and not words.is_in(at, "article")
        doubt = Doubt.REAL if is_numeral else Doubt.SLIGHT if first[0].isdecimal() else Doubt.NONE
        doubt = doubt if len(first) == 1 else Doubt.NONE
        yield _skip(words, "repeated", at, again, words.costs.repetition, doubt)
        return
    lost = [
        position
        for position, old, new in zip(range(at, again), first, second, strict=True)
        if not (old and new.startswith(old) and (old == new or old not in words.pack.guards))
    ]
    if all(words.is_in(position, "article") or words.is_in(position, "noise") for position in lost):
        yield _skip(words, "repeated", at, again, words.costs.retraction)


def stray_skips(words: "Sentence", at: int) -> Iterator[Branch]:
    """A function word that is out of place, or a word that nobody knows."""
    end = words.word_end(at)
    if is_protected(words, at, end):
        return
    if end == at + 1 and words.is_in(at, "minor"):
        # Dropping "is" or "should" can turn a question into an order.
        asks = words.is_in(at, "auxiliary") or words.is_in(at, "wh")
        doubt = Doubt.REAL if asks else Doubt.NONE if words.is_in(at, "article") else Doubt.SLIGHT
        yield _skip(words, "skipped", at, end, words.costs.function_word, doubt)
    elif not any(words.vocabulary.means_something(words.key(p)) for p in range(at, end)):
        blind = not words.pack.has_guards or _is_near_meaning(words, at)
        is_name = at > 0 and words[at].text.istitle()
        doubt = Doubt.GRAVE if blind or is_name else Doubt.REAL
        yield _skip(words, "skipped", at, end, words.costs.unknown_word, doubt)


def is_protected(words: "Sentence", at: int, end: int) -> bool:
    """Whether tokens hold a guard word, a misspelled or broken one, a number or a literal."""
    guards = words.pack.guards
    for position in range(at, end):
        key = words.key(position)
        if not key.isalpha() and (not key or any(c.isnumeric() or c in "@/.*" for c in key)):
            return True
        before, after = words.key(position - 1), words.key(position + 1)
        is_piece = key not in words.vocabulary and (before + key in guards or key + after in guards)
        if is_piece or words.vocabulary.guard(key):
            return True
    return False


def _is_near_meaning(words: "Sentence", at: int) -> bool:
    vocabulary, key = words.vocabulary, words.key(at)
    return key not in vocabulary and any(
        guess.increment <= words.costs.respelling
        and all(vocabulary.means_something(w) and w not in words.pack.words for w in guess.keys)
        for guess in vocabulary.guesses(key)
    )


def _skip(
    words: "Sentence", kind: str, at: int, end: int, cost: float, doubt: Doubt = Doubt.NONE
) -> Branch:
    return Branch(cost, end, words.repair(kind, at, end, "", cost, doubt))
