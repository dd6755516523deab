"""What a strategy is given: the sentence, together with the domain that reads it."""

import itertools
import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from multipar.core import Branch, Call, charge
from multipar.model.domain import Domain
from multipar.model.fillers import Filler
from multipar.model.readings import Reading
from multipar.text import Sentence, Token, key_of


class Words(Sentence):
    """The tokens of one sentence, or of a part or a rearrangement of it.

    `context` is what the application knows, and `earlier` the commands before this one, the
    latest first.
    """

    def __init__(
        self,
        text: str,
        domain: Domain,
        strategies: Mapping[str, Callable[..., Call]],
        context: Mapping[str, Any] | None = None,
        earlier: Sequence[Reading] = (),
        tokens: Sequence[Token] | None = None,
    ) -> None:
        self.is_whole = tokens is None
        """Whether these are all the tokens of `text`, in their order."""
        if tokens is None:
            tokens = _split(text) if domain.is_bare_grammar else domain.pack.tokenize(text)
        super().__init__(text, tokens, domain.vocabulary, domain.costs, domain.courtesies)
        charge(len(tokens))
        self.domain = domain
        self.strategies = strategies
        self.context: Mapping[str, Any] = context or {}
        self.earlier = earlier
        self.views: dict[tuple[Any, ...], Words] = {}
        self.readings: dict[tuple[Filler | str, int], list[Branch]] = {}
        """Each filler that was looked for, where, and what was found."""
        self._seams: Sequence[int] = ()

    def __repr__(self) -> str:
        return "words" if self.is_whole else repr(" ".join(token.text for token in self.tokens))

    def fillers(self, filler: Filler | str, at: int) -> list[Branch]:
        """A branch for each reading of a filler that starts here, to its `Found`."""
        found = self.readings.get((filler, at))
        if found is None:
            charge(2)
            found = list(self.domain.filler(filler).read(self, at)) if at < len(self.tokens) else []
            self.readings[filler, at] = found
        return found

    def view(self, *runs: tuple[int, int], after: Reading | None = None) -> "Words":
        """These runs of tokens, in this order, as a sentence that may come `after` a command."""
        if (runs, after) not in self.views:
            tokens = [token for start, end in runs for token in self.tokens[start:end]]
            earlier = self.earlier if after is None else (after, *self.earlier)
            view = Words(self.text, self.domain, self.strategies, self.context, earlier, tokens)
            view._seams = list(itertools.accumulate(end - start for start, end in runs))
            self.views[runs, after] = view
        return self.views[runs, after]

    def cut(self, at: int, offset: int) -> "Words":
        """These words, with the one at `at` cut in two after `offset` characters."""
        if (at, offset) not in self.views:
            whole = self.tokens[at]
            left, right, middle = whole.text[:offset], whole.text[offset:], whole.start + offset
            halves = (
                whole._replace(text=left, key=key_of(left), end=middle, trail=""),
                whole._replace(text=right, key=key_of(right), start=middle, glued=False),
            )
            self._rewrite((at, offset), at, at + 1, halves)
        return self.views[at, offset]

    def replaced(self, start: int, end: int, text: str) -> "Words":
        """These words, with those from `start` up to `end` read as `text`."""
        if (start, end, text) not in self.views:
            first, last = self.span(start, end)
            new = [token._replace(start=first, end=last) for token in self.pack.tokenize(text)]
            self._rewrite((start, end, text), start, end, new)
        return self.views[start, end, text]

    def _rewrite(self, key: tuple[Any, ...], start: int, end: int, new: Sequence[Token]) -> None:
        """Keep a view with `new` tokens. No slice of the text may run from one of them onward."""
        tokens = [*self.tokens[:start], *new, *self.tokens[end:]]
        view = Words(self.text, self.domain, self.strategies, self.context, self.earlier, tokens)
        shift = len(tokens) - len(self.tokens)
        moved = (seam + shift * (seam > start) for seam in self._seams)
        view._seams = sorted([*range(start + 1, start + len(new)), *moved])
        self.views[key] = view

    def run_end(self, at: int) -> int:
        """Where the tokens from `at` on stop being neighbours in the text."""
        return next((seam for seam in self._seams if seam > at), len(self.tokens))


def _split(text: str) -> list[Token]:
    """A bare grammar takes words just as they stand between white space."""
    return [Token(word[0], word[0], *word.span()) for word in re.finditer(r"\S+", text)]
