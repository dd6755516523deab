"""Reads one word that matches a regular expression, typed or spelled out."""

import re
from collections.abc import Iterator

from multipar.core import Branch
from multipar.model import Found, Pattern
from multipar.reading import Words
from multipar.reading.words import read
from multipar.repairs import branch_for

_LINK = re.compile(r"<(?:mailto:)?([^<>|]*(?:@|://)[^<>|]*)(?:\|[^<>]*)?>")


@read.register
def _pattern(filler: Pattern, words: Words, at: int) -> Iterator[Branch]:
    if words[at].glued:
        return
    whole = words.word_end(at)
    # The word may be a possessor, whose ending is not part of it.
    for end in {whole, whole - (whole > at + 1 and words.is_in(whole - 1, "possessive"))}:
        text = words[at].text if words[at].quoted else _bare(words.slice(at, end))
        if filler.regex.fullmatch(text):
            yield Branch(0, Found(text, end))
    yield from _spelled_out(filler, words, at) if filler.spoken else ()


def _bare(text: str) -> str:
    """An address without the brackets and the label that mail and chat programs give it."""
    link = _LINK.fullmatch(text)
    return link[1] if link else text


def _spelled_out(filler: Pattern, words: Words, at: int) -> Iterator[Branch]:
    text, end, symbols = words[at].text, at + 1, words.pack["symbol"]
    while (symbol := symbols.get([words.key(end)])) and words.key(end + 1).isalnum():
        text, end = f"{text}{symbol[0]}{words[end + 1].text}", end + 2
    if end > at + 3 and filler.regex.fullmatch(text):
        repair = words.repair("joined", at, end, text, words.costs.spacing)
        yield branch_for(Found(text, end), repair)
