"""A domain's templates with their rules and slots resolved, and the words that they can spell."""

import functools
import unicodedata
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import Any

import attrs

from multipar.core import DomainError, suggest
from multipar.model.fillers import Filler
from multipar.model.frames import Caseframe
from multipar.model.numbers import inline_range
from multipar.model.templates import Condition, Template, conditions, plain_value
from multipar.text import Pack, key_of
from multipar.text.parts import Part, Parts, Scope
from multipar.text.template_words import words_of


@attrs.frozen(eq=False, slots=False)
class ResolvedTemplate:
    """A template as it was resolved in its domain."""

    frame: Caseframe
    template: Template
    part: Part

    @functools.cached_property
    def requires(self) -> tuple[Condition, ...]:
        """What the context must hold."""
        return conditions(self.template.requires)

    @functools.cached_property
    def excludes(self) -> tuple[Condition, ...]:
        """What the context must not hold."""
        return conditions(self.template.excludes)

    @functools.cached_property
    def spellings(self) -> frozenset[str]:
        """Its words, with their accents."""
        return frozenset(map(spelling_of, words_of([self.part])))

    def conflicts(self, context: Mapping[str, Any]) -> bool:
        """Whether a context rules the template out, whatever else is added to it."""
        for key, values, _ in self.requires:
            if values is not None and key in context and plain_value(context[key]) not in values:
                return True
        return any(
            key in context and plain_value(context[key]) in (values or (None,))
            for key, values, _ in self.excludes
        )


def spelling_of(word: str) -> str:
    """A word without its case, but with its accents."""
    return unicodedata.normalize("NFC", word).lower()


class TemplateIndex:
    """All the templates of a domain. It knows lists by name only, so it outlives them."""

    def __init__(
        self,
        frames: Iterable[Caseframe],
        pack: Pack,
        rules: Mapping[str, str],
        filler_names: Collection[str],
    ) -> None:
        self.entries = list(_Resolver(rules, filler_names).entries(frames))
        self.ignores_whitespace = any(entry.template.ignore_whitespace for entry in self.entries)
        self.words: dict[str, str] = {}
        """How each word is written, by its key."""
        spellings = defaultdict(set)
        for word in words_of(entry.part for entry in self.entries):
            for key, written in pack.spell(word):
                self.words.setdefault(key, written)
            spellings[key_of(word)].add(spelling_of(word))
        self.homographs = {key: found for key, found in spellings.items() if len(found) > 1}
        """The words that only their accents tell apart."""

    @functools.cached_property
    def always_optional(self) -> set[str]:
        """The keys of the words that stand nowhere outside an optional."""
        required = words_of((entry.part for entry in self.entries), optionals=False)
        return self.words.keys() - set(map(key_of, required))


class _Resolver:
    def __init__(self, rules: Mapping[str, str], filler_names: Collection[str]) -> None:
        self._rules = rules
        self._filler_names = filler_names
        self._parts = Parts()
        self._scopes: dict[tuple[Any, ...], Scope] = {}
        self._inline_range = functools.cache(inline_range)

    def entries(self, frames: Iterable[Caseframe]) -> Iterator[ResolvedTemplate]:
        mistakes = []
        for frame in frames:
            for template in frame.templates:
                try:
                    yield ResolvedTemplate(
                        frame, template, self._scope(frame, template).resolve(template.text)
                    )
                except DomainError as error:
                    message = f"in frame {frame.name!r}, {error.message}"
                    mistakes.append(DomainError(message, template.place or frame.place))
        if mistakes:
            raise DomainError(mistakes[0].message, mistakes[0].place, mistakes[1:])

    def _scope(self, frame: Caseframe, template: Template) -> Scope:
        spaced = not template.ignore_whitespace
        key = (frame, spaced, tuple(template.rules.items()), tuple(template.fillers.items()))
        if key not in self._scopes:
            rules = {**self._rules, **template.rules}
            filler_of = functools.partial(self._filler, frame, template)
            self._scopes[key] = Scope(self._parts, rules, filler_of, spaced)
        return self._scopes[key]

    def _filler(self, frame: Caseframe, template: Template, name: str) -> Filler | str:
        if name in template.fillers or name in self._filler_names:
            return template.fillers.get(name, name)
        cases = {case.name: case.filler for case in frame.cases if case.filler is not None}
        if filler := cases.get(name) or self._inline_range(name):
            return filler
        advice = suggest(name, {*cases, *self._filler_names})
        raise DomainError(f"{{{name}}} is neither a case nor a filler.{advice}")
