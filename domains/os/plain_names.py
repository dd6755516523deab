"""Whether a word with no quotes, dot or slash may be the name of a file."""

import re

from multipar.core import per_search
from multipar.reading import Words
from multipar.text import REVERSING, Doubt

AMOUNT = re.compile(r"[-+]?[\d.,*:-]*\d[^\W\d]{0,9}")
SHORT = 4
"""A word of at most so many letters may be an extension, and is near many others by chance."""
_ADJECTIVES = ("extension", "trait")


@per_search
def doubt_as_name(words: Words, at: int, end: int, place: str) -> Doubt | None:
    """How doubtful it is that a plain word is a name; None if it cannot be one."""
    key, vocabulary = words.key(at), words.vocabulary
    if not any(character.isalnum() for character in key) and key != ".":
        return None
    if place == "bare" and _is_modified(words, at):
        return None
    if AMOUNT.fullmatch(words.slice(at, end)):
        return Doubt.NONE if place == "marked" else None
    if end > at + 1:
        is_phrase = all(words.key(position) in vocabulary for position in range(at, end))
        return Doubt.REAL if is_phrase and place != "marked" else Doubt.NONE
    if is_listed(words, "usual_name", at):
        return Doubt.NONE
    if key in words.pack.words:
        return _function_word_doubt(words, at, place)
    if place == "marked":
        return None if is_listed(words, "naming", at) else Doubt.NONE
    if is_listed(words, "no_name", at):
        return None
    if key in vocabulary:
        goes_on = words.is_in(at - 1, "and") or words.is_in(at - 1, "or")
        # In "the file filename", the first word is the label.
        is_labelled = place == "labelled" and not is_listed(words, "one", at)
        is_plain = is_labelled or (goes_on and is_listed(words, "extension", at))
        return Doubt.NONE if is_plain else Doubt.GRAVE
    if vocabulary.guard(key) in REVERSING and place == "bare":
        return Doubt.GRAVE
    if place == "bare" and _may_be_foreign(words, at):
        return Doubt.REAL
    if not is_slip(words, key):
        return Doubt.NONE
    return Doubt.GRAVE if vocabulary.guard(key) else Doubt.SLIGHT


def _may_be_foreign(words: Words, at: int) -> bool:
    """Whether the request may well be about something else: "delete alarms", "where is Rome?"."""
    key = words.key(at)
    if not key.isalpha() or len(key) < SHORT or words.is_in(at - 1, "preposition"):
        return False
    openings = (words.fillers("everyday_opening", start) for start in range(max(at - 3, 0), at))
    is_vague = any(b.value.end == at and not b.increment for found in openings for b in found)
    return is_vague or any(map(words.vocabulary.is_common, (key, key[:-1])))


def _is_modified(words: Words, at: int) -> bool:
    """Whether the word before shows this one to be a common noun: "a recipe", "all alarms"."""
    if at == 0 or words[at - 1].trail:
        return False
    commands = words.indexes.commands
    is_opened = any(words.exact(heads, 0) for heads in (commands.verbs, commands.questions))
    is_verb = (words.exact if is_opened else words.match)(commands.verbs, at - 1)
    is_adjective = not is_verb and any(words.fillers(name, at - 1) for name in _ADJECTIVES)
    is_common = words[at].text.isalpha() and words[at].text.islower()
    is_counted = is_common and words.is_in(at - 1, "quantity")
    return is_adjective or is_counted or words.is_in(at - 1, "determiner")


def _function_word_doubt(words: Words, at: int, place: str) -> Doubt | None:
    is_last = at + 1 == len(words) or words.is_in(at + 1, "preposition")
    if words.is_in(at, "article"):
        # With no noun after it, the word is no article: "copy a to b".
        return Doubt.NONE if is_last or words.is_in(at + 1, "joiner") else None
    if words.is_in(at, "noise") or words.is_in(at, "courtesy"):
        return Doubt.NONE if place != "bare" and not words.is_in(at, "courtesy") else Doubt.GRAVE
    is_grammar = any(words.is_in(at, name) for name in ("pronoun", "preposition", "minor", "wh"))
    return Doubt.GRAVE if place == "marked" and not is_grammar else None


def is_listed(words: Words, filler: str, at: int) -> bool:
    """Whether a filler reads the words here with no repair."""
    return any(not branch.increment for branch in words.fillers(filler, at))


def is_slip(words: Words, key: str) -> bool:
    """Whether a word is more likely a slip for a known word than a name."""
    return not words.vocabulary.is_word(key) and any(
        guess.kind == "respelled"
        and guess.increment <= words.costs.respelling
        and (len(key) > SHORT or sorted(key) == sorted(guess.keys[0]))
        for guess in words.vocabulary.guesses(key)
    )
