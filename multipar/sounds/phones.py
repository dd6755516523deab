"""Speech sounds, and how easily a recogniser takes one for another.

A word's sounds are bytes, each the number of a phone. A distance counts edits: 1 for a phone that
is nothing like the one in its place, and less for like sounds and for weak ones that get lost.
"""

import functools
import math
import re
import unicodedata
from typing import NamedTuple

from multipar.sounds.espeak import phonemes


class _Consonant(NamedTuple):
    manner: str
    place: int
    is_voiced: bool


# How open each vowel is, and how far back it is made.
_VOWELS = {
    "i": (0, 0),
    "y": (0, 0.5),
    "ɨ": (0, 1),
    "u": (0, 2),
    "ɪ": (0.6, 0.4),
    "ʊ": (0.6, 1.7),
    "e": (1.1, 0),
    "ø": (1.2, 0.6),
    "ə": (1.4, 1),
    "o": (1.5, 2),
    "ɛ": (1.9, 0.2),
    "ʌ": (2.1, 1.3),
    "ɔ": (2.3, 2),
    "æ": (2.5, 0.3),
    "a": (2.9, 0.9),
    "ɑ": (2.9, 1.7),
}
# Each row runs from the lips to the throat. In a cell, the voiced sound stands last.
_ROWS = {
    "stop": ("pb", "", "td", "", "kɡ", "ʔ-"),
    "affricate": ("", "", "", "ʧʤ", "", ""),
    "fricative": ("fv", "θð", "sz", "ʃʒ", "xɣ", "h-"),
    "nasal": ("-m", "", "-n", "", "-ŋ", ""),
    "approximant": ("-w", "-l", "-r", "-j", "", ""),
}
_CONSONANTS = {
    phone: _Consonant(manner, place, bool(is_voiced))
    for manner, row in _ROWS.items()
    for place, cell in enumerate(row)
    for is_voiced, phone in enumerate(cell)
    if phone != "-"
}
# The rarer sounds, each with the nearest of those above.
_NEAREST = {
    "ᵻ": "ɪ",
    "ʏ": "y",
    "ʉ": "u",
    "ɯ": "u",
    "œ": "ø",
    "ɵ": "ø",
    "ɤ": "o",
    "ɘ": "ə",
    "ɐ": "ʌ",
    "ɒ": "ɑ",
    "ɚ": "ər",
    "ɜ": "ər",
    "ɹ": "r",
    "ɾ": "t",
    "ʁ": "r",
    "ʀ": "r",
    "ɻ": "r",
    "ɽ": "r",
    "g": "ɡ",
    "c": "k",
    "q": "k",
    "ɟ": "ɡ",
    "ʈ": "t",
    "ɖ": "d",
    "β": "v",
    "ʋ": "v",
    "ɸ": "f",
    "ç": "ʃ",
    "ɕ": "ʃ",
    "ʂ": "ʃ",
    "ʑ": "ʒ",
    "ʐ": "ʒ",
    "ʝ": "j",
    "χ": "x",
    "ħ": "h",
    "ɦ": "h",
    "ɲ": "n",
    "ɳ": "n",
    "ɭ": "l",
    "ɫ": "l",
    "ʎ": "l",
    "ɬ": "l",
    "ɥ": "w",
    "ʕ": "ʔ",
}
_AFFRICATES = {"tʃ": "ʧ", "dʒ": "ʤ"}
# The second half of a diphthong.
_GLIDES = {"ɪ": "j", "i": "j", "ʊ": "w", "u": "w"}
# By itself, eSpeak would read this as the name of a letter.
_UNSTRESSED = {("en", "a"): "ə"}
_NEAR_MANNERS = ({"stop", "affricate"}, {"affricate", "fricative"}, {"nasal", "approximant"})
_WEAK = {"TD": 0.25, "əhʔjwrð": 0.45, "ptdnl": 0.6}
# A stop that ends a word after a consonant is hardly said: "iced", "roast". Its capital marks it.
_UNRELEASED = {"T": "t", "D": "d"}
_FINAL_STOP = re.compile("(?<=[pbkɡʧʤfvθðszʃʒmnŋl])[td]$")

PHONES = (*_VOWELS, *_CONSONANTS, *_UNRELEASED)
_NUMBERS = {phone: number for number, phone in enumerate(PHONES)}


def _confusion(one: str, other: str) -> float:
    one, other = _UNRELEASED.get(one, one), _UNRELEASED.get(other, other)
    if one == other:
        return 0
    if one in _VOWELS and other in _VOWELS:
        return min(0.8, 0.25 + 0.2 * math.dist(_VOWELS[one], _VOWELS[other]))
    if one in _VOWELS or other in _VOWELS:
        is_semivowel = any({one, other} <= set(alike) for alike in ("jiɪ", "wuʊo", "luʊoə", "rə"))
        return 0.7 if is_semivowel else 1.2
    ours, theirs = _CONSONANTS[one], _CONSONANTS[other]
    manners = {ours.manner, theirs.manner}
    manner = 0 if len(manners) == 1 else 0.3 if manners in _NEAR_MANNERS else 0.45
    voice = 0.15 * (ours.is_voiced != theirs.is_voiced)
    return min(1, 0.2 + manner + voice + 0.3 * (ours.place != theirs.place))


CONFUSION = [[_confusion(one, other) for other in PHONES] for one in PHONES]
"""What it costs to hear one phone as another."""
LOSS = [next((loss for weak, loss in _WEAK.items() if phone in weak), 0.8) for phone in PHONES]
"""What it costs to miss a phone, or to hear it where none was said."""


@functools.lru_cache(50_000)
def sounds_of(language: str, text: str) -> bytes:
    """The phones of a text, without its stress, lengths, tones and spaces."""
    words = text.lower().split()
    if len(words) > 1:
        return b"".join(sounds_of(language, word) for word in words)
    word = "".join(words)
    phones = _UNSTRESSED.get((language[:2], word)) or "".join(
        map(_phones, phonemes(language, word))
    )
    phones = _FINAL_STOP.sub(lambda stop: stop[0].upper(), phones)
    return bytes(_NUMBERS[phone] for phone in phones)


def _phones(phoneme: str) -> str:
    letters = "".join(_NEAREST.get(c) or unicodedata.normalize("NFD", c)[0] for c in phoneme)
    letters = "".join(letter for letter in letters if letter in _NUMBERS)
    if letters[:1] in _VOWELS:
        return letters[0] + "".join(_GLIDES.get(letter, letter) for letter in letters[1:])
    return _AFFRICATES.get(letters, letters)


@functools.lru_cache(4096)
def distance(heard: bytes, said: bytes) -> float:
    """The cheapest edits that turn the sounds that were said into those that were heard."""
    row = [0.0]
    for phone in heard:
        row.append(row[-1] + LOSS[phone])
    for meant in said:
        above, row = row, [row[0] + LOSS[meant]]
        for at, phone in enumerate(heard):
            taken = above[at] + CONFUSION[meant][phone]
            row.append(min(taken, above[at + 1] + LOSS[meant], row[at] + LOSS[phone]))
    return row[-1]
