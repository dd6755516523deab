"""What marked-up examples teach a command: heads, markers, asides and synonyms."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import Any

import attrs

from multipar.text import Pack, Token
from multipar.text.marks import Example
from multipar.text.notation import escape, expand

_OPENINGS = ("request", "courtesy", "greeting")
_SPARE = ("article", "courtesy", "and")


@attrs.define
class Phrasing:
    """The phrases of one command. Each example adds the words around its marks."""

    pack: Pack
    heads: list[str]
    markers: dict[str, list[str]] = attrs.field(factory=lambda: defaultdict(list))
    bare: set[str] = attrs.field(factory=set)
    """The cases that an example has with no marker."""
    asides: list[str] = attrs.field(factory=list)
    endings: dict[str, list[str]] = attrs.field(factory=lambda: defaultdict(list))
    """The words that end an example, by the case that they follow."""
    wordings: dict[str, list[tuple[str, Any]]] = attrs.field(factory=lambda: defaultdict(list))
    """The marked words of each case, with the value that the mark gives them."""

    def learn(self, example: Example) -> None:
        """In "add [eggs](item) to the [todo](list) list", "to" is a marker and "list" an ending."""
        tokens, done, last = self.pack.tokenize(example.text), 0, None
        for case, start, end, value, *_ in example.marks:
            between = [token for token in tokens if done <= token.start and token.end <= start]
            words = self._trimmed(between if last else self._after_head(between))
            self.wordings[case].append((escape(example.text[start:end]), value))
            if words or case != last:
                self._learn_marker(case, words)
            done, last = end, case
        rest = [token for token in tokens if done <= token.start]
        if last:
            self._add(self.endings[last], self._trimmed(rest))
        else:
            self._add(self.heads, self._opened(rest))

    def _after_head(self, words: list[Token]) -> list[Token]:
        """A head is the known one or the first word, and runs on to a preposition or an article."""
        words = self._opened(words)
        known = (text for head in self.heads for text in expand(head, self.pack.rules))
        end = self._longest(words, ([key for key, _ in self.pack.spell(text)] for text in known))
        is_known, end = end > 0, end or min(len(words), 1)
        while end < len(words) and self._goes_on_head(words[end], is_known):
            end += 1
        self._add(self.heads, self._trimmed(words[:end]) if end > 1 else words[:end])
        return words[end:]

    def _goes_on_head(self, word: Token, is_known: bool) -> bool:
        if is_known:
            return self._is(word, "minor") and not self._is(word, "preposition", *_SPARE)
        return self._is(word, "particle") or not self._is(word, "preposition")

    def _learn_marker(self, case: str, words: list[Token]) -> None:
        """The marker starts at the last preposition. What stands before that says nothing."""
        start = max((at for at, w in enumerate(words) if self._is(w, "preposition")), default=0)
        self._add(self.asides, words[:start])
        self._add(self.markers[case], words[start:])
        if not words:
            self.bare.add(case)

    def _opened(self, words: list[Token]) -> list[Token]:
        """Without "please" or "could you", which any command may start with."""
        openings = (text.lower().split() for n in _OPENINGS for text in self.pack[n].endings())
        length = self._longest(words, openings)
        return self._opened(words[length:]) if 0 < length < len(words) else words

    def _trimmed(self, words: list[Token]) -> list[Token]:
        kept = [at for at, word in enumerate(words) if not self._is(word, *_SPARE)]
        return words[kept[0] : kept[-1] + 1] if kept else []

    def _add(self, phrases: list[str], words: Sequence[Token]) -> None:
        text = "".join(
            " " * (not word.glued)
            + (f"[{escape(word.text)}]" if self._is(word, "article") else escape(word.text))
            for word in words
        ).strip()
        phrases += [text] if text and text not in phrases else []

    def _is(self, word: Token, *classes: str) -> bool:
        return any(word.key in self.pack.singles(name) for name in classes)

    @staticmethod
    def _longest(words: list[Token], phrases: Iterable[list[str]]) -> int:
        """The length of the longest phrase that the words start with."""
        keys = [word.key for word in words]
        return max((len(p) for p in phrases if keys[: len(p)] == p), default=0)
