"""Templates in a wrapper: "check whether the door is locked", "would you mind closing it"."""

from collections.abc import Iterator

from multipar.core import Branch, Split, Steps, strategy
from multipar.model import Domain, Reading
from multipar.reading import Repair, Words, branch_for, indexes_of
from multipar.strategies.pieces.deferred_split import deferred_split
from multipar.strategies.template import template

_LONGEST = 30


@strategy
def wrapped(words: Words) -> Steps[Reading]:
    """Take off the wrapper, and put what was in it as it would stand alone."""
    if len(words) > _LONGEST:
        yield Split()
    view = yield from deferred_split(words.costs.noise, _unwrappings(words))
    reading: Reading = yield template(view)
    return reading


def _unwrappings(words: Words) -> Iterator[Branch]:
    starts = [0]
    for at in starts:
        lead = [words.repair("skipped", 0, at, "", 0, role="request")] * (at > 0)
        for name, unwrap in (("embedding", _questions), ("suggestion", _gerunds)):
            for _, end in words.exact(words.pack[name], at):
                wrapper = words.repair("skipped", at, end, "", words.costs.noise, role="request")
                for view, *repairs in unwrap(words, end) if end < len(words) else ():
                    yield branch_for(view, *lead, wrapper, *repairs)
        openings = (*words.skips(at, strays=False), *words.requests(at))
        starts += {b.value for b in openings if b.increment <= words.costs.noise} - set(starts)


def _questions(words: Words, start: int) -> Iterator[tuple[Words, *tuple[Repair, ...]]]:
    """An indirect question as a direct one, with its auxiliary first or after its question word."""
    end = len(words)
    is_open = words.is_in(start, "wh")
    if is_open or words.is_in(start, "auxiliary"):
        yield (words.view((start, end)),)
    for at in (at for at in range(start + 1, end) if words.is_in(at, "auxiliary")):
        for target in range(start + 1, at) if is_open else [start]:
            view = words.view((start, target), (at, at + 1), (target, at), (at + 1, end))
            span, offset = words.span(at, at + 1), words[target].start
            cost = words.costs.function_word
            yield view, Repair("reordered", *span, None, cost, moved_to=offset)


def _gerunds(words: Words, start: int) -> Iterator[tuple[Words, *tuple[Repair, ...]]]:
    """The verb in its plain form."""
    if verb := words.domain.compiled(_verbs_by_gerund, None).get(words.key(start)):
        view = words.view((start, len(words))).replaced(0, 1, verb)
        yield view, words.repair("synonym", start, start + 1, verb, words.costs.synonym)


def _verbs_by_gerund(domain: Domain, _: None) -> dict[str | None, str]:
    return {
        domain.pack.inflect(key, "gerund"): word
        for key, word in indexes_of(domain).frame_words.items()
    }
