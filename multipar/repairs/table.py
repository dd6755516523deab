"""The one table of repairs of a sentence, which serves every strategy."""

from abc import ABC, abstractmethod
from collections.abc import Hashable, Iterable, Mapping, Sequence
from functools import cached_property
from typing import Any

from multipar.core import Branch, charge
from multipar.repairs import skips, slips
from multipar.repairs.costs import Costs
from multipar.repairs.figures import figures
from multipar.repairs.matching import Matcher
from multipar.repairs.retractions import retractions
from multipar.repairs.slips import Variant
from multipar.repairs.synonyms import as_digits, signs, synonyms
from multipar.repairs.vocabulary import Vocabulary
from multipar.text import Phrases, Token


class RepairTable(Matcher, ABC):
    """The repairs that each position allows. Each is found when a strategy first asks for it."""

    def __init__(
        self,
        text: str,
        tokens: Sequence[Token],
        vocabulary: Vocabulary,
        costs: Costs,
        courtesies: Phrases[Any],
    ) -> None:
        super().__init__(text, tokens, vocabulary, costs)
        self.courtesies = courtesies
        self._skips: dict[tuple[int, bool], list[Branch]] = {}
        self._slips: dict[int, list[Variant]] = {}
        self._double_slips: dict[int, list[Variant]] = {}
        self._synonyms: dict[int, list[Variant]] = {}

    @abstractmethod
    def values_at(self, at: int) -> Iterable[tuple[Hashable, int]]:
        """The kind and the end of each value of the domain that starts here, slips allowed."""

    @abstractmethod
    def known_synonyms(self) -> Sequence[Phrases[str]]:
        """What the domain says in place of each phrase, by the pack's word and by its own."""

    @abstractmethod
    def sole_names(self) -> Sequence[Mapping[str, str]]:
        """For each list, the name of each value that is the only one of its kind, by that kind."""

    @abstractmethod
    def is_always_optional(self, key: str) -> bool:
        """Whether the domain knows a word only as one that may be left out."""

    @abstractmethod
    def is_only_in_templates(self, key: str) -> bool:
        """Whether a word is in the wording of templates, and in no list."""

    def skips(self, at: int, strays: bool = True) -> list[Branch]:
        """A branch for each way to pass over what stands here, to the position after it.

        Without `strays`, only courtesies, noise and repetitions are passed over.
        """
        found = self._skips.get((at, strays))
        if found is None:
            charge(8)
            if at >= len(self.tokens) or self.tokens[at].glued or self.tokens[at].supplied:
                found = []
            elif strays:
                found = [*self.skips(at, False), *skips.strays(self, at)]
            else:
                found = list(skips.noise(self, at, self.courtesies))
                if self.is_in(at, "noise") and self.is_always_optional(self.key(at)):
                    found.append(skips.skip(self, at, at + 1, self.costs.noise, "noise"))
                elif self.is_in(at, "noise") and self.is_only_in_templates(self.key(at)):
                    found.append(skips.skip(self, at, at + 1, self.costs.function_word, "hedge"))
            self._skips[at, strays] = found
        return found

    def strays(self, at: int) -> list[Branch]:
        """The skips here that pass over more than noise."""
        return self.skips(at)[len(self.skips(at, False)) :]

    def requests(self, at: int) -> list[Branch]:
        """A branch past each way of asking that starts here, for a reader that has no such rule."""
        return list(skips.requests(self, at))

    def is_protected(self, start: int, end: int) -> bool:
        """Whether any of these tokens is a guard, a number, in quotes, or an address or path."""
        return skips.is_protected(self, start, end)

    def retractions(self, at: int) -> Sequence[Branch]:
        """A branch past each stretch that starts here and is then taken back."""
        return self._retractions.get(at, ())

    def slips(self, at: int) -> list[Variant]:
        """The token here respelled, cut or joined to the next, into known words or any others."""
        if at not in self._slips:
            known = [variant for variant in self.variants(at) if variant.repairs]
            seen = {variant.keys for variant in known}
            others = (found for found in slips.respacings(self, at) if found.keys not in seen)
            self._slips[at] = [*known, *others]
        return self._slips[at]

    def double_slips(self, at: int) -> list[Variant]:
        """The token here with two slips at once."""
        if at not in self._double_slips:
            repeated = slips.repeated_slips(self, at, self.slips)
            self._double_slips[at] = [*slips.double_slips(self, at), *repeated]
        return self._double_slips[at]

    def synonyms(self, at: int) -> list[Variant]:
        """The phrase here in other words."""
        if at not in self._synonyms:
            self._synonyms[at] = [
                *synonyms(self, at, self.known_synonyms(), self.sole_names()),
                *as_digits(self, at),
                *signs(self, at),
                *figures(self, at),
            ]
        return self._synonyms[at]

    @cached_property
    def _retractions(self) -> Mapping[int, list[Branch]]:
        return retractions(self, self.values_at)
