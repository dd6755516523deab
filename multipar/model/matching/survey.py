"""What is worked out once about a flawed sentence, whatever template it may turn out to fit."""

import functools
from collections.abc import Collection, Iterator

import attrs

from multipar.model.domain import Domain
from multipar.model.fillers import Values
from multipar.model.matching import synonyms, variants
from multipar.model.matching.index import template_index
from multipar.model.matching.items import Step
from multipar.model.matching.retractions import retractions
from multipar.model.words import Words
from multipar.text import Doubt, Repair, key_of

Skip = tuple[int, Repair]
"""The position after some words, and the repair that passes over them."""

_SHORT = 3
HOPELESS = 2
"""So many stretches of unknown words that no guess at a template is worth making."""


class Survey:
    """The repairs that each position allows. Each is found when an item first asks for it."""

    def __init__(self, words: Words) -> None:
        self.words = words
        self.single_slips = functools.cache(lambda at: list(variants.single_slips(words, at)))
        self.double_slips = functools.cache(self._double_slips)
        self.synonyms = functools.cache(lambda at: list(synonyms.synonyms(words, at)))
        self.noise = functools.cache(lambda at: list(self._noise(at)))
        self.strays = functools.cache(lambda at: list(self._strays(at)))
        self._stretches = [0]

    def _double_slips(self, at: int) -> list[Step]:
        repeated = variants.repeated_slips(self.words, at, self.single_slips)
        return [*variants.double_slips(self.words, at), *repeated]

    def _noise(self, at: int) -> Iterator[Skip]:
        words, key = self.words, self.words.key(at)
        skips = [(skip.value, skip.repair) for skip in words.skips(at, strays=False)]
        # In a run of one word, every longer stretch is repeated too.
        longer = [skip for skip in skips if skip[1].kind == "repeated"][1:]
        for end, repair in (skip for skip in skips if skip not in longer):
            is_shaky = repair.kind == "skipped" and self._is_near_meaning(at)
            yield end, attrs.evolve(repair, doubt=Doubt.REAL) if is_shaky else repair
        # The text layer spares a noise word that the domain knows, but "[now]" means nothing.
        if words.is_in(at, "noise") and key in words.domain.compiled(_always_optional, None):
            yield at + 1, words.repair("skipped", at, at + 1, "", words.costs.noise)

    def _is_near_meaning(self, at: int) -> bool:
        """Whether what looks like misspelled noise could be a slip for a template's word."""
        from rapidfuzz.distance import OSA

        words, key = self.words, self.words.key(at)
        if key in words.vocabulary or key in words.pack.abbreviations:
            return False
        own = template_index(words.domain).words.keys() - words.pack.words.keys()
        is_near = any(OSA.distance(key, word, score_cutoff=2) <= 2 for word in own)
        return is_near and not words.match(words.courtesies, at)

    def looks_flawed(self, at: int) -> bool:
        """Whether there is any sign of a slip here, as there must be to cut free text short."""
        words, key, following = self.words, self.words.key(at), self.words.key(at + 1)
        if not following or key == following or key + following in words.vocabulary:
            return bool(key)
        is_unknown = not words.vocabulary.is_word(key) or not words.vocabulary.is_word(following)
        return is_unknown or key in words.pack["noise"].root or key in words.pack.everyday

    def requests(self, at: int) -> Iterator[Skip]:
        """The ways of asking that may open a command: "I need you to"."""
        words = self.words
        for name, doubt in (("request", Doubt.NONE), ("wish", Doubt.SLIGHT)):
            for _, end in words.exact(words.pack[name], at):
                yield end, words.repair("skipped", at, end, "", words.costs.noise, doubt)

    def _strays(self, at: int) -> Iterator[Skip]:
        words = self.words
        for skip in words.skips(at)[len(words.skips(at, strays=False)) :]:
            if skip.increment < words.costs.unknown_word and self._may_matter(at):
                cost = words.costs.unknown_word
                yield skip.value, words.repair("skipped", at, skip.value, "", cost, Doubt.REAL)
            else:
                yield skip.value, skip.repair
        yield from self._retractions.get(at, ())
        # "turn off the light off"
        if words.is_in(at, "particle") and at == len(words) - 1 and self._was_said(at):
            yield at + 1, words.repair("repeated", at, at + 1, "", words.costs.retraction)

    def _was_said(self, at: int) -> bool:
        """Whether the sentence has had this particle before, and no other."""
        words = self.words
        earlier = {words.key(p) for p in range(at) if words.is_in(p, "particle")}
        return earlier == {words.key(at)}

    def _may_matter(self, at: int) -> bool:
        """Whether a function word may be a slip that reverses: "of" for "off", or "ever"."""
        words, key = self.words, self.words.key(at)
        keys = {key for variant in words.variants(at) for key in variant.keys}
        negations = words.pack.singles("negation") if len(key) > _SHORT else ()
        return not keys.isdisjoint(words.pack.singles("particle")) or any(
            key in (word[1:], word[:-1]) for word in negations
        )

    @functools.cached_property
    def _retractions(self) -> dict[int, list[Skip]]:
        return retractions(self.words)

    def unknown_from(self, at: int) -> int:
        """How many stretches of words from here on nothing but free text or a guess could take."""
        counts, words = self._stretches, self.words
        while len(counts) <= len(words) - at and counts[-1] < HOPELESS:
            position = len(words) - len(counts)
            count = counts[-1]
            if self._is_unknown(position):
                is_guard = words.key(position) in words.pack.guards
                count += HOPELESS if is_guard else not self._is_unknown(position + 1)
            counts.append(count)
        return counts[min(len(words) - at, len(counts) - 1)]

    def _is_unknown(self, at: int) -> bool:
        words, key = self.words, self.words.key(at)
        if not key.isalpha() or words.vocabulary.means_something(key) or at in self._accounted_for:
            return False
        if key in words.pack.words:
            return key in words.pack.guards and not words.is_in(at, "numeral")
        if words.key(at - 1) + key in words.vocabulary:
            return False
        return not any(
            variant.repair and variant.repair.doubt < Doubt.SLIGHT for variant in words.variants(at)
        )

    @functools.cached_property
    def _accounted_for(self) -> set[int]:
        """The positions inside synonyms and corrections."""
        words, found = self.words, set[int]()
        for phrases in (words.pack.synonyms, words.pack["correction"]):
            for at in (at for at in range(len(words)) if words.key(at) in phrases.root):
                found.update(p for _, end in words.exact(phrases, at) for p in range(at, end))
        return found

    @functools.cached_property
    def markers(self) -> Collection[str]:
        """The words that announce a slot, as the templates show them."""
        return self.words.domain.compiled(_markers, None)

    @functools.cached_property
    def omissible(self) -> Collection[str]:
        """The function words that may be missing; with no pack, the markers."""
        return self.words.pack.singles("omissible") or self.markers

    @functools.cached_property
    def inside_names(self) -> set[int]:
        """The positions between the words of a listed value."""
        words, domain = self.words, self.words.domain
        lists = [f.phrases(domain) for f in domain.all_fillers if isinstance(f, Values)]
        return {
            position
            for at in range(len(words))
            for phrases in lists
            if words.key(at + 1) in phrases.root.get(words.key(at), ())
            for _, end in words.exact(phrases, at)
            for position in range(at + 1, end)
        }

    @functools.cached_property
    def has_numbers(self) -> bool:
        """Whether there is a number, whose meaning depends on the words that it stands by."""
        words = self.words
        return any(
            words.is_in(at, "numeral") or words.key(at)[-1:].isdigit() for at in range(len(words))
        )


def _markers(domain: Domain, _: None) -> dict[str, None]:
    found = (marker for frame in domain.frames for case in frame.cases for marker in case.markers)
    return dict.fromkeys(sorted(key for key in map(key_of, found) if key.isalpha()))


def _always_optional(domain: Domain, _: None) -> set[str]:
    index = template_index(domain)
    return index.words.keys() - index.required_words()
