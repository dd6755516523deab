"""A domain's templates in one automaton, and each of its lists in another."""

import functools
import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

import attrs

from multipar.core import DomainError, suggest
from multipar.model.fillers import Filler, Value, Values
from multipar.model.frames import Caseframe
from multipar.model.matching.automaton import Automaton
from multipar.model.matching.parts import Part, Parts, Scope, inline_range, no_slots
from multipar.model.matching.wording import words_of
from multipar.model.numbers import COMMON_NUMBERS, Number
from multipar.model.templates import Condition, Template, conditions
from multipar.text import key_of
from multipar.text.notation import has_notation
from multipar.text.numbers import spell_numbers

if TYPE_CHECKING:
    from multipar.model.domain import Domain


@attrs.frozen(eq=False, slots=False)
class Entry:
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


def spelling_of(word: str) -> str:
    """A word without its case, but with its accents."""
    return unicodedata.normalize("NFC", word).lower()


class TemplateIndex:
    """All the templates of a domain. It knows lists by name only, so it outlives them."""

    def __init__(self, domain: "Domain") -> None:
        self.entries = list(_Resolver(domain).entries())
        self.automaton = Automaton(enumerate(entry.part for entry in self.entries))
        self.ignores_whitespace = any(entry.template.ignore_whitespace for entry in self.entries)
        self.words: dict[str, str] = {}
        """How each word is written, by its key."""
        spellings = defaultdict(set)
        for word in words_of(entry.part for entry in self.entries):
            for key, written in domain.pack.spell(word):
                self.words.setdefault(key, written)
            spellings[key_of(word)].add(spelling_of(word))
        self.homographs = {key: found for key, found in spellings.items() if len(found) > 1}
        """The words that only their accents tell apart."""

    def required_words(self) -> set[str]:
        """The keys of the words that stand somewhere outside an optional."""
        return set(map(key_of, words_of((entry.part for entry in self.entries), optionals=False)))


class _Resolver:
    def __init__(self, domain: "Domain") -> None:
        self._domain = domain
        self._parts = Parts()
        self._scopes: dict[tuple[Any, ...], Scope] = {}
        self._inline_range = functools.cache(inline_range)

    def entries(self) -> Iterator[Entry]:
        mistakes = []
        for frame in self._domain.frames:
            for template in frame.templates:
                try:
                    yield Entry(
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
            rules = {**self._domain.all_rules, **template.rules}
            filler_of = functools.partial(self._filler, frame, template)
            self._scopes[key] = Scope(self._parts, rules, filler_of, spaced)
        return self._scopes[key]

    def _filler(self, frame: Caseframe, template: Template, name: str) -> Filler | str:
        if name in template.fillers or name in self._domain.fillers:
            return template.fillers.get(name, name)
        cases = {case.name: case.filler for case in frame.cases if case.filler is not None}
        if filler := cases.get(name) or self._inline_range(name):
            return filler
        advice = suggest(name, {*cases, *self._domain.fillers})
        raise DomainError(f"{{{name}}} is neither a case nor a filler.{advice}")


def template_index(domain: "Domain") -> TemplateIndex:
    """The domain's templates, indexed once."""
    return domain.compiled(_index_templates, None)


def _index_templates(domain: "Domain", _: None) -> TemplateIndex:
    return TemplateIndex(domain)


@attrs.frozen(eq=False)
class Listing:
    """The values of a list or the words of a range. The automaton's ends index `values`."""

    automaton: Automaton
    values: Sequence[Value | float]


def listing(domain: "Domain", filler: Values | Number) -> Listing:
    """A filler's wordings, indexed once."""
    if isinstance(filler, Values):
        return domain.compiled(_index_values, filler)
    return domain.compiled(_index_numbers, filler)


def _index_values(domain: "Domain", values: Values) -> Listing:
    scope = Scope(Parts(), domain.all_rules, no_slots)
    wordings = (
        (number, scope.resolve(phrase) if has_notation(phrase) else phrase)
        for number, entry in enumerate(values.entries)
        for phrase in entry.say
    )
    return Listing(Automaton(wordings), values.entries)


def _index_numbers(domain: "Domain", number: Number) -> Listing:
    # The common numbers are there so that one out of range is seen as such.
    numbers = tuple(sorted({*COMMON_NUMBERS, *number.members()}))
    return _spelled(number.language or domain.language, numbers)


@functools.lru_cache(64)
def _spelled(language: str, numbers: tuple[float, ...]) -> Listing:
    spelled = list(spell_numbers(language, numbers))
    wordings = enumerate(text.replace(" ", "-") for text, _ in spelled)
    return Listing(Automaton(wordings), [number for _, number in spelled])
