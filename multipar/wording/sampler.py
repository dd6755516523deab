"""Draws one wording of a phrase, a template, a frame or a filler by chance."""

import functools
import random
from collections.abc import Callable, Iterable, Sequence
from typing import Any, TypeVar

from multipar.model import (
    Case,
    Caseframe,
    Domain,
    Filler,
    Forms,
    FreeText,
    Head,
    Number,
    OneOf,
    Syntax,
    Values,
    thaw,
)
from multipar.reading import Words, indexes_of
from multipar.reading.template_index import ResolvedTemplate
from multipar.text.notation import Choice, Permutation
from multipar.text.numbers import spell_numbers
from multipar.text.parts import Hole, Part, Parts, Scope
from multipar.wording.voices import digits, usual_number, voice_of

T = TypeVar("T")

_DEEPEST = 5
_SHARE_OF_FULLER_NOUNS = 0.3
_SHARE_IN_DIGITS = 0.75
STOCK = ("Xq", "xq", "7", "123", "1234", "555-0123", "xq@example.org", "xq/z.y", "A1", '"xq"')
"""Words to try on patterns, free text, names and a user's own fillers, which list no values."""


class Unsayable(Exception):
    """A filler has no value that can be made up, such as a list that is filled at run time."""


class Sampler:
    """Draws the same wordings for the same seed. Values `are_marked` up as in an example."""

    def __init__(
        self, domain: Domain, seed: int = 0, are_marked: bool = False, stock: Sequence[str] = STOCK
    ) -> None:
        self.domain = domain
        self.chance = random.Random(seed)
        self._are_marked = are_marked
        self._stock = stock
        self._resolve = functools.cache(Scope(Parts(), domain.all_rules, str).resolve)
        self._words_read_by = functools.cache(self._try_words)

    def pick(self, options: Sequence[T]) -> T:
        """One of the options."""
        if not options:
            raise Unsayable
        return self.chance.choice(options)

    def command(self, frame: Caseframe, wording: str, head: Head, is_fuller: bool) -> str:
        """One wording of a head, with the cases that must be there and perhaps one more."""
        cases = self._cases(frame, head, is_fuller)
        return " ".join([wording, *(self._case(case, _DEEPEST) for case in cases)])

    def value(self, reference: Filler | str, room: int = _DEEPEST) -> str:
        """Words that a filler reads, in which fillers are nested `room` deep at most."""
        if not room:
            raise Unsayable
        match filler := self.domain.filler(reference):
            case OneOf():
                return self.value(self.pick(filler.options), room)
            case Caseframe():
                return self._noun(filler, room - 1)
            case Syntax():
                return self._derivation(filler, filler.grammar.tables.start, 2 * _DEEPEST)
            case Forms():
                return self._entry(filler.entries, room)
            case Values():
                return self._marked(self._entry(filler.entries, room), "value")
        text = voice_of(filler).sample(self.domain, filler, self.pick)
        if text is None:
            text = self.pick(self._words_read_by(filler)[:2])
        return self._marked(text, "value")

    def _marked(self, text: str, case: str) -> str:
        return f"[{text}]({case})" if self._are_marked else text

    def _try_words(self, filler: Filler) -> list[str]:
        """The stock words, and those of the domain's examples, that a filler reads."""
        examples = (text for frame in self.domain.frames for text, _ in frame.marked)
        return [
            word
            for word in (*self._stock, *(word for text in examples for word in text.split()))
            if any(not b.increment for b in Words(word, self.domain, {}).fillers(filler, 0))
        ]

    def _cases(self, frame: Caseframe, head: Head, is_fuller: bool) -> list[Case]:
        names = [self.pick(head.needs)] if head.needs else []
        names += [self.pick(frame.cases).name] if is_fuller and frame.cases else []
        wanted = (case for case in frame.cases if case.required or case.name in names)
        return [case for case in wanted if case.key not in head.sets]

    def _case(self, case: Case, room: int) -> str:
        marker = self._phrase(case.markers, room) if case.markers else ""
        return f"{marker} {self.value(case.filler, room) if case.filler else ''}"

    def _noun(self, noun: Caseframe, room: int) -> str:
        head = self.pick(noun.heads)
        cases = self._cases(noun, head, self.chance.random() < _SHARE_OF_FULLER_NOUNS)
        adjectives = indexes_of(self.domain).frame(noun).adjectives
        before = [self.value(c.filler or "", room) for c in cases if c in adjectives]
        after = [self._case(case, room) for case in cases if case not in adjectives]
        return " ".join([*before, self._phrase(head.say, room), *after])

    def _derivation(self, syntax: Syntax, symbol: int, room: int) -> str:
        tables = syntax.grammar.tables
        options = [*tables.members.get(symbol, ()), *tables.expansions[symbol]]
        options += (tables.unordered[index] for index in tables.unordered_of[symbol])
        option = self.pick(options if room else [])
        if isinstance(option, str):
            return self.value(syntax.slots[option]) if option in syntax.slots else option
        return " ".join(self._derivation(syntax, part, room - 1) for part in option.daughters)

    def _entry(self, entries: Sequence[Any], room: int) -> str:
        return self._phrase(self.pick(entries).say, room - 1)

    def _phrase(self, phrases: Sequence[str], room: int) -> str:
        return self._part(self._resolve(self.pick(phrases)), room)

    def _part(self, part: Part, room: int) -> str:
        if isinstance(part, str):
            return part
        if isinstance(part, Hole):
            return self._hole(part, room)
        if part.kind is Choice:
            return self._part(self._chosen(part.parts), room)
        texts = [self._part(inner, room) for inner in part.parts]
        return f" {' '.join(self._ordered(texts))} " if part.kind is Permutation else "".join(texts)

    def _hole(self, hole: Hole, room: int) -> str:
        return self.value(hole.filler, room)

    def _chosen(self, parts: Sequence[Part]) -> Part:
        return self.pick(parts)

    def _ordered(self, texts: list[str]) -> list[str]:
        return texts


class PlainSampler(Sampler):
    """Takes the first choice each time, and makes up no name or text: its words are for people.

    Of a list, it takes a value that was `said`, if there is one.
    """

    def __init__(
        self, domain: Domain, said: Callable[[Values], Iterable[Any]] = lambda _: ()
    ) -> None:
        super().__init__(domain)
        self._said = said

    def value(self, reference: Filler | str, room: int = _DEEPEST) -> str:
        if isinstance(filler := self.domain.filler(reference), Values):
            said = list(self._said(filler))
            if entries := [entry for entry in filler.entries if entry.value in said]:
                return self._entry(entries, room)
        return super().value(reference, room)

    def pick(self, options: Sequence[T]) -> T:
        return super().pick(options[:1])

    def _try_words(self, filler: Filler) -> list[str]:
        return []

    def _cases(self, frame: Caseframe, head: Head, is_fuller: bool) -> list[Case]:
        return super()._cases(frame, head, False)

    def _case(self, case: Case, room: int) -> str:
        is_bare = case.filler and "bare" in case.positions
        return self.value(case.filler or "", room) if is_bare else super()._case(case, room)


class TemplateSampler(Sampler):
    """Draws sentences of one template, with listed values that suit its context.

    Free text is the name of its case. Any other open filler is unsayable, unless values are marked.
    """

    def __init__(
        self, domain: Domain, template: ResolvedTemplate, seed: int, are_marked: bool
    ) -> None:
        super().__init__(domain, seed, are_marked)
        self._template = template
        self._is_plain = False
        self._given: set[str] = set()

    def sentence(self, is_plain: bool) -> tuple[str, dict[str, Any]]:
        """A sentence and a context for it. The plain one has first choices, and no optionals."""
        self._is_plain, self._given = is_plain, set()
        text = self._part(self._template.part, _DEEPEST)
        wanted = (need for need in self._template.requires if need.key not in self._given)
        return text, {key: thaw(values[0]) if values else key for key, values, _ in wanted}

    def pick(self, options: Sequence[T]) -> T:
        return options[0] if self._is_plain and options else super().pick(options)

    def _chosen(self, parts: Sequence[Part]) -> Part:
        return "" if self._is_plain and "" in parts else super()._chosen(parts)

    def _ordered(self, texts: list[str]) -> list[str]:
        return texts if self._is_plain else self.chance.sample(texts, len(texts))

    def _hole(self, hole: Hole, room: int) -> str:
        name = hole.case.replace("_", " ")
        try:
            return self._marked(self._slot_value(hole.filler, name), hole.case)
        except Unsayable:
            if not self._are_marked:
                raise
            return self._marked(name, hole.case)

    def _slot_value(self, reference: Filler | str, name: str) -> str:
        match filler := self.domain.filler(reference):
            case OneOf():
                return self._slot_value(self.pick(filler.options), name)
            case Values():
                suitable = [v for v in filler.entries if not self._template.conflicts(v.context)]
                value = self.pick(suitable)
                self._given.update(value.context)
                return self._phrase(value.say, _DEEPEST).strip()
            case Number():
                return self._number(filler)
            case FreeText():
                return name
        raise Unsayable

    def _number(self, filler: Number) -> str:
        members = filler.members() or (usual_number(filler),)
        number = members[len(members) // 2] if self._is_plain else self.pick(members)
        wordings = [digits(number)] * filler.digits
        if filler.words and not (wordings and self._prefers_digits()):
            spelled = spell_numbers(filler.language or self.domain.language, [number])
            wordings = [text for text, _ in spelled] or wordings
        return self.pick(wordings)

    def _prefers_digits(self) -> bool:
        return self._is_plain or self.chance.random() < _SHARE_IN_DIGITS
