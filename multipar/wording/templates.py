"""A reading in the words of its frame's templates."""

import functools
from collections.abc import Mapping
from typing import Any, NamedTuple

from multipar.model import Caseframe, Values
from multipar.reading import indexes_of
from multipar.reading.template_index import ResolvedTemplate
from multipar.text.notation import Choice, Permutation
from multipar.text.parts import Hole, Part
from multipar.wording.phraser import Phraser


class FilledPart(NamedTuple):
    """Words for a part, the cases that they say, and how many slots they leave blank."""

    text: str
    said: frozenset[str] = frozenset()
    blanks: int = 0


def by_templates(phraser: Phraser, frame: Caseframe, cases: Mapping[str, Any]) -> str | None:
    """The template that says the most of the cases, followed by those that it has no slot for."""
    options = []
    for entry in indexes_of(phraser.domain).templates.entries:
        if entry.frame is frame and entry.template.sets.items() <= cases.items():
            text, said, blanks = filled(phraser, entry, cases)
            # A template that takes a case from the context says "here", or nothing at all.
            blanks += sum(bool(need.case) and need.case not in said for need in entry.requires)
            options.append(FilledPart(text, said.union(entry.template.sets), blanks))
    if not options:
        return None
    best = min(options, key=_flaws)
    others = {key: value for key, value in cases.items() if key not in best.said}
    return ", ".join((best.text, *phraser.cases(frame, others)))


def filled(phraser: Phraser, entry: ResolvedTemplate, cases: Mapping[str, Any]) -> FilledPart:
    """The plainest sentence of one template that says as many of the cases as it can."""

    @functools.cache
    def word(part: Part) -> FilledPart:
        if isinstance(part, str):
            return FilledPart(part)
        if isinstance(part, Hole):
            if part.case in cases and _suits(phraser, entry, part, cases[part.case]):
                value = phraser.value(part.filler, cases[part.case])
                return FilledPart(value, frozenset([part.case]))
            return FilledPart(phraser.domain.pack.say("blank"), blanks=1)
        if part.kind is Choice:
            # What is optional is left out, unless it says something.
            return min(map(word, sorted(part.parts, key=bool)), key=_flaws)
        texts, said, blanks = zip(*map(word, part.parts), strict=True) if part.parts else [()] * 3
        joint = " " * (part.kind is Permutation)
        return FilledPart(joint.join(("", *texts, "")), frozenset().union(*said), sum(blanks))

    whole = word(entry.part)
    return whole._replace(text=tidied(whole.text))


def tidied(sentence: str) -> str:
    """A template's sentence with single spaces, and none after an apostrophe."""
    return " ".join(sentence.replace("' ", "'").split())


def _flaws(part: FilledPart) -> tuple[int, int]:
    return part.blanks, -len(part.said)


def _suits(phraser: Phraser, entry: ResolvedTemplate, hole: Hole, value: Any) -> bool:
    """A template for covers does not say "open" of a lamp."""
    filler = phraser.domain.filler(hole.filler)
    listed = [e for e in filler.entries if e.value == value] if isinstance(filler, Values) else []
    return not listed or not all(entry.conflicts(each.context) for each in listed)
