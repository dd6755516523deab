"""Chooses the phrases that tell a speech recogniser the most, within a budget of its tokens."""

import itertools
import math
import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple, TypeAlias

from multipar.text.frequencies import frequencies
from multipar.text.packs import Pack

# These three are Zipf values.
_VALUE_LEAD = 1.0
"""A misheard value spoils a command, and other words can be mended from those around them."""
_PAIR_LAG = 4.0
"""Two words that are both there already gain little by standing together."""
_ONE_TOKEN = 4.0
"""An English word that is this common is one token."""
# These two are in tokens.
_FOR_CHARACTER = {1: 0.33, 2: 0.6, 3: 1.6, 4: 3}
"""By its length in UTF-8."""
_FOR_RARE_LETTER = 0.5
_WORD_OR_SIGN = re.compile(r"[^\W\d_]+|\S")

_News: TypeAlias = tuple[str, ...]
"""What a phrase shows a recogniser: a word's key, or those of two in a row. "" is no word."""


class Hint(NamedTuple):
    """Something that people say to a domain."""

    text: str
    is_value: bool = False


def chosen_hints(pack: Pack, hints: Iterable[Hint], budget: int) -> list[str]:
    """The rarest words first get a place, each in its shortest phrase. The order stays as given."""
    hints = list(dict.fromkeys(hint for hint in hints if any(map(str.isalpha, hint.text))))
    offers = sorted(
        (rank, tokens_in(pack, f"{hint.text},"), number, news)
        for number, hint in enumerate(hints)
        for rank, news in _ranked_news(pack, hint)
    )
    chosen, shown = set[int](), set[_News]()
    for _, tokens, number, news in offers:
        if news not in shown and tokens <= budget:
            chosen.add(number)
            shown.update(each for _, each in _ranked_news(pack, hints[number]))
            budget -= tokens
    return [hints[number].text for number in sorted(chosen)]


def _ranked_news(pack: Pack, hint: Hint) -> Iterator[tuple[float, _News]]:
    """What a phrase shows, each with a rank that is the lower the sooner it would be misheard."""
    zipf, lead = frequencies(pack.language), _VALUE_LEAD * hint.is_value
    keys = [key for key, _ in pack.spell(hint.text)]
    for key in keys:
        if key.isalpha():
            yield zipf.get(key, 0) - lead, (key,)
    if hint.is_value and len(keys) == 1:
        # With only "iced coffee" before it, a recogniser would not expect "coffee" by itself.
        yield zipf.get(keys[0], 0) + _PAIR_LAG - lead, (keys[0], "")
    for pair in itertools.pairwise(keys):
        if all(key.isalpha() and key not in pack.words for key in pair):
            yield min(zipf.get(key, 0) for key in pair) + _PAIR_LAG - lead, pair


def tokens_in(pack: Pack, text: str) -> int:
    """About how many of Whisper's tokens a text is, and seldom too few."""
    return sum(_tokens_in_word(pack, word) for word in _WORD_OR_SIGN.findall(text))


def _tokens_in_word(pack: Pack, word: str) -> int:
    if pack.language.startswith("en") and word.isascii():
        zipf = frequencies(pack.language).get(word.lower(), 0)
        if zipf >= _ONE_TOKEN:
            return 1
        if not zipf:
            return math.ceil(len(word) * _FOR_RARE_LETTER)
    return math.ceil(sum(_FOR_CHARACTER[len(c.encode(errors="replace"))] for c in word))
