"""Sentences of a template, for help, for checks and for tests."""

import random
from collections.abc import Iterator
from typing import Any, NamedTuple

from multipar.model.domain import Domain
from multipar.model.fillers import FreeText, OneOf, Value, Values
from multipar.model.numbers import Number
from multipar.model.records import thaw
from multipar.model.templates import Template
from multipar.reading import indexes_of
from multipar.reading.template_index import ResolvedTemplate
from multipar.text.notation import Choice, Permutation
from multipar.text.numbers import spell_numbers
from multipar.text.parts import Hole, Part, Parts, Scope, no_slots

_MOST_FAILURES = 20


class Sample(NamedTuple):
    """A sentence, and a context in which its template applies."""

    text: str
    context: dict[str, Any]


class _NoValue(Exception):
    """A slot has no value that suits the template."""


def samples(
    domain: Domain, template: Template, seed: int = 0, are_marked: bool = False
) -> Iterator[Sample]:
    """Different sentences of a template, the plainest first, until it seems to have no more.

    Free text is the name of its case. Slots that need any other open filler give no sentence.
    If values `are_marked` up, as in an example, the name of their case stands in for those too.
    """
    entry = next(
        entry for entry in indexes_of(domain).templates.entries if entry.template is template
    )
    chance, seen, failures = random.Random(seed), set[str](), 0
    sampler = _MarkingSampler if are_marked else _Sampler
    while failures < _MOST_FAILURES:
        try:
            sample = sampler(domain, entry, chance, is_plain=not (seen or failures)).sample()
        except _NoValue:
            sample = None
        if sample is None or not sample.text or sample.text in seen:
            failures += 1
        else:
            seen.add(sample.text)
            failures = 0
            yield sample


class _Sampler:
    def __init__(
        self, domain: Domain, entry: ResolvedTemplate, chance: random.Random, is_plain: bool
    ) -> None:
        self._domain = domain
        self._entry = entry
        self._chance = chance
        self._is_plain = is_plain
        self._given: set[str] = set()

    def sample(self) -> Sample:
        text = " ".join(self._text(self._entry.part).replace("' ", "'").split())
        wanted = (need for need in self._entry.requires if need.key not in self._given)
        return Sample(text, {key: thaw(values[0]) if values else key for key, values, _ in wanted})

    def _pick(self, options: Any) -> Any:
        if not options:
            raise _NoValue
        return options[0] if self._is_plain else self._chance.choice(options)

    def _text(self, part: Part) -> str:
        if isinstance(part, str):
            return part
        if isinstance(part, Hole):
            return self._filled(part)
        if part.kind is Choice:
            return "" if self._is_plain and "" in part.parts else self._text(self._pick(part.parts))
        texts = [self._text(inner) for inner in part.parts]
        if part.kind is not Permutation:
            return "".join(texts)
        return f" {' '.join(texts if self._is_plain else self._chance.sample(texts, len(texts)))} "

    def _filled(self, hole: Hole) -> str:
        filler = self._domain.filler(hole.filler)
        while isinstance(filler, OneOf):
            filler = self._domain.filler(self._pick(filler.options))
        if isinstance(filler, Values):
            suitable = [v for v in filler.entries if not self._entry.conflicts(v.context)]
            return self._listed(self._pick(suitable))
        if isinstance(filler, Number):
            return self._number(filler)
        if isinstance(filler, FreeText):
            return hole.case.replace("_", " ")
        raise _NoValue

    def _listed(self, value: Value) -> str:
        self._given.update(value.context)
        scope = Scope(Parts(), self._domain.all_rules, no_slots)
        return self._text(scope.resolve(self._pick(value.say))).strip()

    def _number(self, filler: Number) -> str:
        members = filler.members() or (filler.low or filler.high or 1,)
        number = members[len(members) // 2] if self._is_plain else self._pick(members)
        wordings = [f"{number:.9f}".rstrip("0").rstrip(".")] * filler.digits
        if filler.words and not (wordings and (self._is_plain or self._chance.random() < 0.75)):
            spelled = spell_numbers(filler.language or self._domain.language, [number])
            wordings = [text for text, _ in spelled] or wordings
        return str(self._pick(wordings))


class _MarkingSampler(_Sampler):
    def _filled(self, hole: Hole) -> str:
        try:
            text = super()._filled(hole)
        except _NoValue:
            text = hole.case.replace("_", " ")
        return f"[{text}]({hole.case})"
