"""What may come next in a sentence, the most useful first."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any

from rapidfuzz.distance import OSA

from multipar.completion.offers import Offer, Suggestion, offers_in
from multipar.completion.progress import Progress
from multipar.core import BudgetExhausted, Call, search
from multipar.model import Domain, Reading
from multipar.reading import Trait, Words
from multipar.reading.traits import traits_of
from multipar.repairs import cost_of
from multipar.repairs.matching import ANY_WORD
from multipar.strategies import sentence
from multipar.text import Repair, apply_repairs, key_of

__all__ = ["Suggestion", "complete"]

_MOST = 200
_STEPS = 20_000
_SHORTEST_MENDED = 4


def complete(
    domain: Domain,
    strategies: Mapping[str, Callable[..., Call]],
    text: str,
    context: Mapping[str, Any] | None,
    earlier: Sequence[Reading],
) -> list[str]:
    """The words that may finish the last word of `text`, or follow it after a space."""
    partial = "" if not text or text[-1].isspace() else text.split()[-1]
    direct = {name: run for name, run in strategies.items() if Trait.SCANS not in traits_of(run)}

    def searched(before: str) -> Words:
        words = Words(f"{before} {ANY_WORD}", domain, direct, context, earlier)
        with suppress(BudgetExhausted):
            list(search(sentence(words), 0, max_steps=_STEPS))
        return words

    before = text.removesuffix(partial)
    words = searched(before)
    found = _suggestions(words, partial)
    if not found and (mended := _mended(words)) != words.text:
        words = searched(mended.removesuffix(ANY_WORD))
        found = _suggestions(words, partial)
    if not found and len(partial) >= _SHORTEST_MENDED and key_of(partial) not in words.vocabulary:
        found = [word for word in _suggestions(words, "") if _starts_nearly(word, partial)]
    return found[:_MOST]


def _suggestions(words: Words, partial: str) -> list[str]:
    offers = [offer for view in _views(words) for offer in _viable(view, partial)]
    offers.sort(key=lambda offer: (offer.rank, offer.place, key_of(offer.word)))
    return list(dict.fromkeys(offer.word for offer in offers))


def _viable(words: Words, partial: str) -> Iterator[Offer]:
    progress = Progress(words)
    offers = offers_in(words, progress, partial)
    return (offer for offer in offers if progress.can_take(offer.slot, offer.phrase))


def _views(words: Words) -> list[Words]:
    """These words and all views of them that end with the word that is yet to come."""
    found = [words]
    for each in found:
        found += dict.fromkeys(
            view
            for view in each.views.values()
            if view.domain is words.domain and view not in found
            if view and view[len(view) - 1].text == ANY_WORD
        )
    return found if words and words[len(words) - 1].text == ANY_WORD else []


def _mended(words: Words) -> str:
    """The text with each unknown word read as the nearest known one."""
    repairs: list[Repair] = []
    for at in range(len(words) - 1):
        slips = [variant.repairs for variant in words.variants(at) if variant.end == at + 1]
        nearest = min(filter(None, slips), key=cost_of, default=())
        if words.key(at) not in words.vocabulary and cost_of(nearest) < words.costs.real_word:
            repairs += nearest
    return apply_repairs(words.text, repairs)


def _starts_nearly(word: str, partial: str) -> bool:
    """Whether one slip lies between what was typed and the start of a word."""
    key, typed = key_of(word), key_of(partial)
    starts = (key[: len(typed) + more] for more in (-1, 0, 1))
    return any(OSA.distance(typed, start) <= 1 for start in starts)
