"""Typos, dropped words and extra words, put where they leave the meaning of a sentence alone."""

import random
from collections.abc import Iterator
from typing import NamedTuple

from multipar.model import Parse, leaves
from multipar.reading import Words
from multipar.repairs.skips import is_protected
from multipar.text import key_of

_OF_EACH_KIND = 3
_SHORTEST_TYPO = 3


class Flawed(NamedTuple):
    """A sentence with one flaw, at the word `at`."""

    kind: str
    text: str
    at: int


def flawed_forms(words: Words, parse: Parse | None, seed: int) -> Iterator[Flawed]:
    """A few flawed forms of a sentence, which depend on nothing but it and the seed.

    `parse` is its meaning. A sentence that has none loses no word, for that might give it one.
    """
    chance = random.Random(f"{seed}:{words.text}")
    fixed = _verbatim(words, parse)
    plain = [at for at in range(len(words)) if at not in fixed and _is_plain(words, at)]
    spare = [at for at in plain if parse and len(words) > 1 and _is_spare(words, at, parse)]
    # A word that is put next to free text becomes part of it.
    gaps = [at for at in range(len(words)) if not ({at - 1, at} & fixed or words.is_glued(at))]

    def some(positions: list[int]) -> list[int]:
        return sorted(chance.sample(positions, min(len(positions), _OF_EACH_KIND)))

    for at in some([at for at in plain if len(words[at].text) >= _SHORTEST_TYPO]):
        start, end = words.span(at, at + 1)
        if typo := _typo(words, words[at].text, chance):
            yield Flawed("typo", words.text[:start] + typo + words.text[end:], at)
    for at in some(spare):
        start, end = words.span(at, at + 1)
        before, after = words.text[:start], words.text[end:]
        text = before + after.lstrip() if after[:1].isspace() else before.rstrip() + after
        yield Flawed("dropped", text, at)
    for at in some(gaps):
        start = words[at].start
        extra = _extra(words, at if at in plain and at + 1 not in fixed else None, chance)
        yield Flawed("extra", f"{words.text[:start]}{extra} {words.text[start:]}", at)


def _verbatim(words: Words, parse: Parse | None) -> set[int]:
    """The positions of free text and names, where a changed word is a changed meaning."""
    readings = (parse.reading, *parse.reading.then) if parse else ()
    spans = [span for reading in readings for span in reading.free]
    values = _value_words(words, parse) if parse else set()
    return {
        at
        for at, token in enumerate(words.tokens)
        if token.quoted
        or any(start <= token.start < end for start, end in spans)
        or (token.key in values and token.key not in words.vocabulary and token.key.isalpha())
    }


def _value_words(words: Words, parse: Parse) -> set[str]:
    values = (value for command in (parse, *parse.then) for _, value in leaves(command.cases))
    return {token.key for value in values for token in words.pack.tokenize(str(value))}


def _is_plain(words: Words, at: int) -> bool:
    """Whether a word stands alone and is sound: a second slip in one word may make any other."""
    is_sound = words.key(at) in words.vocabulary or words.domain.is_bare_grammar
    return (
        is_sound
        and words[at].text.isalpha()
        and words.word_end(at) == at + 1
        and not words[at].glued
    )


def _is_spare(words: Words, at: int, parse: Parse) -> bool:
    """Whether a word is a head, a marker or a function word, and no guard or part of a value."""
    if parse.frame is None:
        return True
    key = words.key(at)
    is_listed = words.vocabulary.means_something(key) and words.indexes.is_only_listed(key)
    is_value = key in _value_words(words, parse) or (is_listed and not words.is_in(at, "article"))
    return not (is_value or is_protected(words, at, at + 1))


def _typo(words: Words, word: str, chance: random.Random) -> str | None:
    """One slip that gives no other word. Its letter is the sentence's, whatever the script."""
    letter = chance.choice([c for c in words.text.lower() if c.isalpha()])
    at = chance.randrange(1, len(word))
    slips = [
        word[:at] + word[at + 1 :],
        word[:at] + letter + word[at:],
        word[:at] + letter + word[at + 1 :],
        word[: at - 1] + word[at] + word[at - 1] + word[at + 1 :],
    ]
    fresh = [s for s in slips if s != word and not words.vocabulary.is_word(key_of(s))]
    return chance.choice(fresh) if fresh else None


def _extra(words: Words, repeatable: int | None, chance: random.Random) -> str:
    """A noise word of the language, the next word said twice, or a word that nobody knows."""
    letters = [c for c in words.text.lower() if c.isalpha()] or ["x"]
    options = ["".join(chance.choices(letters, k=7))]
    noise = [key for key in words.pack["noise"].root if words.pack["noise"].get([key])]
    if noise := [key for key in noise if not words.vocabulary.means_something(key)]:
        options.append(chance.choice(noise))
    if repeatable is not None and not words.is_in(repeatable, "numeral"):
        options.append(words[repeatable].text)
    return chance.choice(options)
