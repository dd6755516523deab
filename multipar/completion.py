"""What a domain expects next, for Tab completion and for explaining a failure."""

import itertools
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any

from multipar.core import BudgetExhausted, Call, search
from multipar.model import Domain, Reading
from multipar.model.times import Dated
from multipar.reading import Trait, Words
from multipar.reading.traits import traits_of
from multipar.repairs.matching import ANY_WORD
from multipar.strategies import sentence
from multipar.text import Phrases, key_of
from multipar.text.phrases import END

_MOST = 200
_STEPS = 20_000
_TIME_WORDS = ("day", "weekday", "month")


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
    words = Words(f"{text.removesuffix(partial)} {ANY_WORD}", domain, direct, context, earlier)
    run = search(sentence(words), 0, max_steps=_STEPS)
    with suppress(BudgetExhausted):
        list(run)
    start = key_of(partial)
    found = [word for view in _views(words) for word in _expected(view, start)]
    if words.indexes.templates.entries and words.strategies.having(Trait.MENDS):
        found += (word for view in _views(words) for word in _expected_by_templates(view, partial))
    values = (value for view in _views(words) for value in _values(view, partial))
    groups = (
        sorted(itertools.islice(dict.fromkeys(g), _MOST), key=key_of) for g in (values, found)
    )
    return list(dict.fromkeys(itertools.chain(*groups)))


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


def _expected(words: Words, start: str) -> Iterator[str]:
    """The words that begin with `start` and go on a phrase that was looked for."""
    last = len(words) - 1
    for phrases, at in list(words.matches):
        if _is_offered(words, phrases, bool(start) or at < last) and at <= last:
            node = phrases.node(map(words.key, range(at, last)))
            yield from (phrases.words[key] for key in node if key != END and key.startswith(start))


def _values(words: Words, partial: str) -> Iterator[str]:
    for filler, at in list(words.readings):
        if at == len(words) - 1:
            kind = words.domain.filler(filler)
            yield from kind.completions(words.context, partial)
            for name in _TIME_WORDS if partial and isinstance(kind, Dated) else ():
                yield from (w for w in words.pack[name].root if w.startswith(key_of(partial)))


def _expected_by_templates(words: Words, partial: str) -> Sequence[str]:
    from multipar.templates.expecting import expectation

    expected = expectation(words, partial)
    return expected.words if expected.at == len(words) - 1 else ()


def _is_offered(words: Words, phrases: Phrases[Any], is_begun: bool) -> bool:
    """The domain's own words always are. Of the language's, only ordinals once begun."""
    if phrases is words.courtesies or phrases.label in ("verb", "synonym"):
        return False
    if phrases is words.pack[phrases.label]:
        return is_begun and phrases.label == "ordinal"
    return phrases.label != "number"
