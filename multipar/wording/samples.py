"""Sentences that a domain accepts: to show to users, to try the parser on, and to learn from."""

import itertools
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from typing import Any, NamedTuple

from multipar.core import Place
from multipar.model import Caseframe, Domain, Forms, Gap, Head, Reading, Template, Values
from multipar.model.forms import is_optional, rows_of, slot_of
from multipar.reading import indexes_of
from multipar.text.notation import expand
from multipar.wording.commands import spoken
from multipar.wording.sampler import PlainSampler, Sampler, TemplateSampler, Unsayable
from multipar.wording.templates import tidied

_MOST_HEADS = 60
_FULLER = 30
_FEWEST_OF_A_TEMPLATE = 4
_TEMPLATE_SAMPLES = 5000
"""Shared among the templates, of which a small domain's are then tried in full."""
_DERIVATIONS = 300
_MOST_FAILURES = 20
_MOST_TEMPLATES_SHOWN = 5


class Sample(NamedTuple):
    """A sentence that is meant for `frame` in `context`, by the wording at `place`."""

    text: str
    frame: str | None
    place: Place | None
    context: Mapping[str, Any] | None = None
    template: Template | None = None
    head: Head | None = None


def domain_samples(domain: Domain) -> Iterator[Sample]:
    """Sentences for every head and template, and for the grammar. They are the same on each run."""
    sampler = Sampler(domain)
    yield from head_samples(sampler)
    templates = [template for frame in domain.frames for template in frame.templates]
    share = max(_FEWEST_OF_A_TEMPLATE, _TEMPLATE_SAMPLES // (len(templates) or 1))
    for template in templates:
        yield from itertools.islice(template_samples(domain, template), min(share, _DERIVATIONS))
    if (syntax := domain.grammar) and domain.frames:
        for _ in range(_DERIVATIONS):
            with suppress(Unsayable):
                text = " ".join(sampler.value(syntax).split())
                yield Sample(text, None, syntax.grammar.rules[0].place)


def head_samples(sampler: Sampler) -> Iterator[Sample]:
    """The barest sentence for each head, and some fuller ones."""
    worded = {
        frame: indexes_of(sampler.domain).frame(frame).commands((*frame.heads, *frame.questions))
        for frame in sampler.domain.frames
    }
    starts = Counter(word for heads in worded.values() for word in {*map(_first_word, heads)})
    for frame, heads in worded.items():
        # Of many wordings, those that start as another frame's do are the likeliest to clash.
        sampler.chance.shuffle(heads)
        heads.sort(key=lambda head: starts[_first_word(head)] == 1)
        del heads[_MOST_HEADS:]
        fuller = [(sampler.pick(heads), True) for _ in range(_FULLER) if heads]
        for (wording, head), is_fuller in [(head, False) for head in heads] + fuller:
            with suppress(Unsayable):
                text = " ".join(sampler.command(frame, wording, head, is_fuller).split())
                yield Sample(text, frame.name, frame.place, head=head)


def _first_word(worded: tuple[str, Head]) -> str:
    return worded[0].partition(" ")[0]


def template_samples(
    domain: Domain, template: Template, seed: int = 0, are_marked: bool = False
) -> Iterator[Sample]:
    """Different sentences of a template, the plainest first, until it seems to have no more."""
    entry = next(e for e in indexes_of(domain).templates.entries if e.template is template)
    sampler, frame = TemplateSampler(domain, entry, seed, are_marked), entry.frame
    seen, failures = set[str](), 0
    while failures < _MOST_FAILURES:
        is_first, failures = not (seen or failures), failures + 1
        with suppress(Unsayable):
            text, context = sampler.sentence(is_plain=is_first)
            if (text := tidied(text)) and text not in seen:
                seen.add(text)
                failures = 0
                yield Sample(text, frame.name, template.place or frame.place, context, template)


def examples_of(domain: Domain, frame: Caseframe) -> list[str]:
    """Sentences that mean a frame: its own examples, or else ones that are made from it."""
    plainest = [
        next((sample.text for sample in template_samples(domain, template)), template.text)
        for template in frame.templates[:_MOST_TEMPLATES_SHOWN]
    ]
    return [e.text for e in frame.marked] or plainest or [barest_command(domain, frame)]


def made_up_commands(
    domain: Domain, frame: Caseframe, said: Callable[[Values], Iterable[Any]] = lambda _: ()
) -> Iterator[str]:
    """Commands to show, the best first. A blank is left only where no value can be made up."""
    yield from (s.text for t in frame.templates for s in _first(template_samples(domain, t)))
    barest = barest_command(domain, frame, said)
    if domain.pack.say("blank") not in barest:
        yield barest
    for head in [head for head in (*frame.heads, *frame.questions) if head.say][:1]:
        wording = max(expand(head.say[0], domain.all_rules), key=lambda text: text.count(" "))
        with suppress(Unsayable):
            sampler = PlainSampler(domain, said)
            yield " ".join(sampler.command(frame, wording, head, False).split())
    yield barest


def _first(samples: Iterator[Sample]) -> Iterator[Sample]:
    return itertools.islice(samples, 1)


def barest_command(
    domain: Domain, frame: Caseframe, said: Callable[[Values], Iterable[Any]] = lambda _: ()
) -> str:
    """A frame's command with its required cases, and the values of each list that were `said`."""
    cases: dict[str, Any] = {}
    for case in frame.cases:
        lists = [kind for kind in domain.kinds(case.filler) if isinstance(kind, Values)]
        own = [value for values in lists for value in said(values) if value not in cases.values()]
        if case.required or (own and not case.silent):
            firsts = [entry.value for values in lists for entry in values.entries[:1]]
            nouns: list[Any] = [{} for _ in domain.nouns(case.filler)]
            cases.setdefault(case.key, [*own, *nouns, *firsts, Gap("missing")][0])
    return spoken(domain, Reading(frame.name, cases))


def form_outlines(domain: Domain, forms: Forms) -> Iterator[str]:
    """The plainest wording of each form, with the slots in capitals."""
    for phrase in (phrase for form in forms.entries for phrase in form.say):
        pieces = (piece for piece in rows_of(phrase)[0] if not is_optional(piece))
        yield " ".join(
            slot[0].upper() if (slot := slot_of(piece)) else domain.plainest(piece)
            for piece in pieces
        )
