"""Finding listed phrases in a sentence, exactly or with slips in their words."""

from collections.abc import Iterator, Sequence
from typing import Any

from multipar.core import Branch, charge
from multipar.repairs.branches import Match, Repairs, branch_for
from multipar.repairs.costs import Costs
from multipar.repairs.sentence import Sentence
from multipar.repairs.slips import Variant, known_words
from multipar.repairs.vocabulary import Vocabulary
from multipar.text import Phrases, Repair, Token
from multipar.text.phrases import END, Trie

ANY_WORD = "\ue000"
"""Stands for a word that is yet to come. It matches nothing, but rules nothing out."""

_MOST_REPAIRS = 3


class Matcher(Sentence):
    """A sentence in which phrases can be looked for. Each answer is kept for whoever asks next."""

    def __init__(
        self, text: str, tokens: Sequence[Token], vocabulary: Vocabulary, costs: Costs
    ) -> None:
        super().__init__(text, tokens, vocabulary, costs)
        self.matches: dict[tuple[Phrases[Any], int], list[Branch]] = {}
        """Each set of phrases that was looked for where it could start, and what was found."""
        self._variants: dict[int, list[Variant]] = {}
        self._firsts: dict[int, list[str]] = {}

    def variants(self, at: int) -> list[Variant]:
        """The known words that the token here may be read as: itself first, then with repairs."""
        if at not in self._variants:
            self._variants[at] = list(known_words(self, at)) if self.key(at) else []
        return self._variants[at]

    def match(self, phrases: Phrases[Any], at: int) -> list[Branch]:
        """A branch for each of `phrases` that starts here, exactly or repaired, to its `Match`."""
        firsts = self._firsts.get(at) or self.first_words(at)
        if phrases.root.keys().isdisjoint(firsts) and ANY_WORD not in firsts:
            return []
        found = self.matches.get((phrases, at))
        if found is None:
            found = self.matches[phrases, at] = []
            for match, repairs in self._walk(phrases.root, at, (), True):
                uses = (self.matched(phrases.role, at, match.end),) if phrases.role else ()
                found.append(
                    branch_for(match, *repairs, *uses) if repairs else Branch(0, match, None, uses)
                )
        return found

    def exact(self, phrases: Phrases[Any], at: int) -> list[Match]:
        """The phrases that start here and need no repair."""
        found = self.match(phrases, at)
        return [branch.value for branch in found if branch.repair is None] if found else []

    def first_words(self, at: int) -> list[str]:
        """The first word of each variant here."""
        if at not in self._firsts:
            self._firsts[at] = [variant.keys[0] for variant in self.variants(at)]
        return self._firsts[at]

    def _walk(
        self, node: Trie, at: int, repairs: Repairs, may_skip: bool
    ) -> Iterator[tuple[Match, Repairs]]:
        for keys, end, more in self.variants(at):
            below = node.get(keys[0])
            for key in keys[1:]:
                below = below and below.get(key)
            if not below or len(taken := repairs + more) > _MOST_REPAIRS:
                continue
            charge(1)
            for value in below.get(END, ()):
                yield Match(value, end), taken
            if len(below) > (END in below):
                yield from self._walk(below, end, taken, may_skip)
                if may_skip and (skip := self._inner_skip(end)):
                    yield from self._walk(below, end + 1, (*taken, skip), False)

    def _inner_skip(self, at: int) -> Repair | None:
        """Inside a phrase only one word is passed over, which needs no phrase matching itself."""
        key = self.key(at)
        if key and key == self.key(at - 1):
            return self.repair("repeated", at, at + 1, "", self.costs.repetition)
        is_noise = self.is_in(at, "courtesy") or self.is_in(at, "noise")
        if is_noise and not self.vocabulary.means_something(key):
            return self.repair("skipped", at, at + 1, "", self.costs.noise, role="noise")
        return None
