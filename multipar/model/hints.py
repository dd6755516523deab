"""What people say to a domain: its heads, values and markers, and the words of its templates."""

from collections.abc import Iterable, Iterator, Mapping

from multipar.model.fillers import Filler, Values
from multipar.model.frames import Caseframe
from multipar.text.hints import Hint
from multipar.text.notation import expand
from multipar.text.parts import Parts, Scope
from multipar.text.template_words import words_of


def hints_of(fillers: Iterable[Filler], rules: Mapping[str, str]) -> Iterator[Hint]:
    """The phrases of these frames and fillers, each in every wording."""
    for filler in fillers:
        if isinstance(filler, Caseframe):
            yield from map(Hint, _wordings(_phrases(filler), rules))
            yield from map(Hint, _template_words(filler, rules))
        elif isinstance(filler, Values):
            phrases = (phrase for entry in filler.entries for phrase in entry.say)
            yield from (Hint(text, is_value=True) for text in _wordings(phrases, rules))
        else:
            yield from map(Hint, _wordings(filler.wordings(), rules))


def _phrases(frame: Caseframe) -> Iterator[str]:
    for head in (*frame.heads, *frame.questions):
        yield from head.say
    for case in frame.cases:
        yield from case.markers


def _wordings(phrases: Iterable[str], rules: Mapping[str, str]) -> Iterator[str]:
    return (" ".join(text.split()) for phrase in phrases for text in expand(phrase, rules))


def _template_words(frame: Caseframe, rules: Mapping[str, str]) -> list[str]:
    """A template has too many wordings to list. Its slots stay names, which nothing looks up."""
    parts = Parts()
    return words_of(
        Scope(parts, {**rules, **template.rules}, str).resolve(template.text)
        for template in frame.templates
    )
