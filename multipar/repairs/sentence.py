"""The tokens of a sentence, by position."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any

from multipar.repairs.costs import Costs
from multipar.repairs.vocabulary import Vocabulary
from multipar.text import Doubt, Repair, Span, Token, Use
from multipar.text.spans import Role

END_ZONE = 30
"""Further than this from both ends a sentence is taken to be text or a list, and is not searched
every way. That keeps the work linear in its length."""


class Sentence:
    """Tokens to be parsed. A position counts tokens; a span counts characters."""

    def __init__(
        self, text: str, tokens: Sequence[Token], vocabulary: Vocabulary, costs: Costs
    ) -> None:
        self.text = text
        self.tokens = tokens
        self.vocabulary = vocabulary
        self.pack = vocabulary.pack
        self.costs = costs
        self.seams: Sequence[int] = ()
        """The positions whose token does not follow the one before it in the text."""
        self._keys = {at: token.key for at, token in enumerate(tokens) if not token.quoted}

    def __len__(self) -> int:
        return len(self.tokens)

    def __getitem__(self, at: int) -> Token:
        return self.tokens[at]

    def __iter__(self) -> Iterator[Token]:
        return iter(self.tokens)

    def key(self, at: int) -> str:
        """The folded word at a position; empty past the ends and for text in quotes."""
        return self._keys.get(at, "")

    def is_in(self, at: int, name: str) -> bool:
        """Whether the word at a position is, by itself, in a class of the language pack."""
        return self._keys.get(at) in self.pack.singles(name)

    def is_glued(self, at: int) -> bool:
        """Whether a position lies inside a compound such as "e-mail"."""
        return at < len(self.tokens) and self.tokens[at].glued

    def is_near_end(self, at: int) -> bool:
        """Whether a position is within `END_ZONE` of the start or the end."""
        return min(at, len(self.tokens) - at) <= END_ZONE

    def is_number(self, at: int) -> bool:
        """Whether the word at a position is a numeral or has a digit."""
        return self.is_in(at, "numeral") or any(c.isnumeric() for c in self.key(at))

    def looks_like_name(self, at: int) -> bool:
        """Whether a capital, quotes or the language pack show the word here to be a name."""
        is_person = self.key(at + self.is_in(at, "own")) in self.pack.persons
        return is_person or self.tokens[at].text.istitle() or self.tokens[at].quoted

    def word_end(self, at: int) -> int:
        """The position after the word at `at`, with all that is glued to it."""
        end = at + 1
        while self.is_glued(end):
            end += 1
        return end

    def run_end(self, at: int) -> int:
        """Where the tokens from `at` on stop being neighbours in the text."""
        return next((seam for seam in self.seams if seam > at), len(self.tokens))

    def span(self, start: int, end: int) -> Span:
        """The character offsets of the tokens from `start` up to `end`."""
        if start < end:
            first, last = self.tokens[start], self.tokens[end - 1]
            if first.start <= last.start:
                return first.start, last.end
            return last.start, first.end
        offset = self.tokens[start].start if start < len(self) else self.tokens[-1].end
        return offset, offset

    def slice(self, start: int, end: int) -> str:
        """The exact text of the tokens from `start` up to `end`."""
        return self.text[slice(*self.span(start, end))]

    def repair(
        self,
        kind: str,
        start: int,
        end: int,
        text: str | None = None,
        increment: float | None = None,
        doubt: Doubt = Doubt.NONE,
        *,
        role: str = "",
    ) -> Repair:
        """A repair that reads the tokens from `start` up to `end` as `text`."""
        first, last = self.span(start, end)
        if kind == "retracted":
            last += len(self.tokens[end - 1].trail)
        return Repair(kind, first, last, text, increment, doubt, role=role)

    def matched(
        self, role: Role, start: int, end: int, value: Any = None, filler: Any = None
    ) -> Use:
        """The use of tokens in which a phrase or a filler was found."""
        # Words that a repair has put in share one span, so a span does not tell which were read.
        among = _keyed(self.tokens[start:end]) if self._is_rewritten else self.keyed
        return Use(role, *self.span(start, end), "", value, filler, among)

    @cached_property
    def keyed(self) -> frozenset[tuple[int, str]]:
        """The start and the key of each token."""
        return _keyed(self.tokens)

    @cached_property
    def _is_rewritten(self) -> bool:
        return any(token.supplied for token in self.tokens)


def _keyed(tokens: Sequence[Token]) -> frozenset[tuple[int, str]]:
    return frozenset([(token.start, token.key) for token in tokens])
