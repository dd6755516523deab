"""A caseframe's usual word order, as a template.

An outline is loose: it allows any case at any turn. It only guides the search for sentences that
sound alike, and the strategies then say which of those are commands.
"""

from collections.abc import Iterable, Iterator

from multipar.model import Case, Caseframe, Domain, Filler, Forms, Values
from multipar.reading import indexes_of
from multipar.templates.automaton import Automaton
from multipar.text.notation import Choice, Sequence
from multipar.text.parts import Part, Parts, Scope

_MOST_CASES = 8
_SPARE_CASES = 2
"""For asides, and for cases that are said twice."""
_MOST_ADJECTIVES = 3
_MOST_VALUES = 4


def outline(domain: Domain, subject: Caseframe | Forms | None) -> Automaton:
    """The outline of a noun phrase or of forms, or with None that of every command."""
    writer = _Writer(domain)
    if subject is None:
        parts = [writer.command(frame) for frame in domain.frames if frame.heads or frame.questions]
    elif isinstance(subject, Forms):
        parts = [writer.phrases(phrase for form in subject.entries for phrase in form.say)]
    else:
        parts = [writer.noun_phrase(subject)]
    return Automaton(enumerate(parts))


def loose_outline(domain: Domain, _: None) -> Automaton:
    """The listed values of each command, in any order, with no head and no markers."""
    writer = _Writer(domain)
    frames = (frame for frame in domain.frames if frame.heads and not frame.destructive)
    return Automaton(enumerate(map(writer.listed_values, frames)))


class _Writer:
    def __init__(self, domain: Domain) -> None:
        self._domain = domain
        self._parts = Parts()
        self._scope = Scope(self._parts, domain.all_rules, domain.filler)

    def command(self, frame: Caseframe) -> Part:
        heads = self.phrases(phrase for head in frame.heads for phrase in head.say)
        questions = self.phrases(phrase for head in frame.questions for phrase in head.say)
        opening = self._any(
            self._row(self._maybe("request"), heads), self._row(self._maybe("embedding"), questions)
        )
        indirect = map(self._values, indexes_of(self._domain).frame(frame).indirect)
        return self._row(opening, self._any("", *indirect), self._cases(frame))

    def noun_phrase(self, noun: Caseframe) -> Part:
        index = indexes_of(self._domain).frame(noun)
        owners = (self._row(self._value(c), self._class("possessive")) for c in index.possessors)
        heads = self.phrases(phrase for head in noun.heads for phrase in head.say)
        before = self._any(self._class("determiner"), *owners, *map(self._value, index.adjectives))
        head = self._any(heads, *map(self._value, index.stand_ins))
        phrase = self._row(self._repeated(before, _MOST_ADJECTIVES), head, self._cases(noun))
        return self._any(phrase, self._class("pronoun"))

    def listed_values(self, frame: Caseframe) -> Part:
        cases = (case for case in frame.cases if case.filler and not case.silent)
        listed = (c for c in cases if isinstance(self._domain.filler(c.filler or ""), Values))
        return self._repeated(self._any(*map(self._value, listed)), _MOST_CASES)

    def phrases(self, phrases: Iterable[str]) -> Part:
        return self._any(*map(self._scope.resolve, phrases))

    def _cases(self, frame: Caseframe) -> Part:
        bare = map(self._values, indexes_of(self._domain).frame(frame).bare)
        case = self._any(self.phrases(frame.asides), *bare, *self._marked(frame))
        return self._repeated(case, min(len(frame.cases) + _SPARE_CASES, _MOST_CASES))

    def _marked(self, frame: Caseframe) -> Iterator[Part]:
        for case in (case for case in frame.cases if case.markers):
            markers = self.phrases(case.markers)
            yield markers if case.filler is None else self._row(markers, self._values(case))

    def _values(self, case: Case) -> Part:
        value = self._row(self._maybe("article"), self._value(case))
        more = self._row(self._class("and"), value)
        return self._row(value, self._repeated(more, _MOST_VALUES * case.repeatable))

    def _value(self, case: Case) -> Part:
        filler: Filler = self._domain.filler(case.filler or "")
        return self._parts.hole(filler, "", False)

    def _class(self, name: str) -> Part:
        return self.phrases(filter(None, [self._domain.pack.rules.get(name)]))

    def _maybe(self, name: str) -> Part:
        return self._any("", self._class(name))

    def _repeated(self, part: Part, most: int) -> Part:
        return self._any("", self._row(part, self._repeated(part, most - 1))) if most else ""

    def _any(self, *options: Part) -> Part:
        return self._parts.group(Choice, options)

    def _row(self, *parts: Part) -> Part:
        return self._parts.group(Sequence, (piece for part in parts for piece in (part, " ")))
