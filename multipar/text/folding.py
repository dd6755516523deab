"""Folding: the form in which words are compared, whatever their case, accents or width."""

import re
import unicodedata

# Accents and vowel points are dropped. The marks of Indic scripts, Thai and kana spell other
# sounds, and stay.
_ORNAMENT = re.compile("[\u0300-\u036f\u0591-\u05bd\u05bf-\u05c7\u0640\u064b-\u065f\u0670\ufe0f]")
_SKIN_TONES = range(0x1F3FB, 0x1F400)
_PLAIN = {
    **dict.fromkeys("’‘ʼ`´′", "'"),
    **dict.fromkeys("‐‑‒–—−", "-"),
    "ı": "i",
    "ł": "l",
    "ø": "o",
    "đ": "d",
    "œ": "oe",
    "æ": "ae",
}


class _Table(dict[int, str]):
    """A translation table that works out each character when it first meets it."""

    def __missing__(self, code: int) -> str:
        character = chr(code)
        if unicodedata.category(character) == "Cf" or code in _SKIN_TONES:
            folded = ""
        elif character.isdecimal():
            folded = str(unicodedata.decimal(character))
        elif character in _PLAIN or unicodedata.category(character) == "No":
            # Superscripts and fractions would turn into other numbers: 2² is not 22.
            folded = _PLAIN.get(character, character)
        else:
            parts = _ORNAMENT.sub("", unicodedata.normalize("NFKD", character)).casefold()
            folded = "".join(_PLAIN.get(part, part) for part in parts)
        if code < 0x10000:
            self[code] = folded
        return folded


_TABLE = _Table()


def fold(text: str) -> str:
    """Fold each character by itself, so that offsets can be traced back through the result."""
    return text.lower() if text.isascii() and "`" not in text else text.translate(_TABLE)
