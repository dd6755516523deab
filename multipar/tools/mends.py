"""For a rejected sentence, the changes to its domain that would make it work."""

from collections.abc import Iterator, Mapping
from typing import Any

from multipar.model import Result
from multipar.model.results import Cause
from multipar.parser import Parser
from multipar.reading import Words
from multipar.safety.account import Account
from multipar.safety.plain_readings import plain_reading
from multipar.text import Span

_MOST = 3
_MOST_TRIED = 12
_MOST_WORDS = 3
_BY_GUARD = {
    "negation": "A negation is never skipped. Mark a case that may be denied as negatable.",
    "exception": "An exception is never skipped. Mark a case that may be denied as negatable.",
    "condition": "A condition is never skipped. Give the command a case with {words} as marker.",
    "time": "Give {frame} a case whose filler is a time, to take {words}.",
}


def mends(parser: Parser, result: Result, context: Mapping[str, Any] | None) -> list[str]:
    """The likeliest first. A head, marker or synonym is named only if it has been tried out."""
    cause = result.cause
    if cause is None or parser.domain.is_bare_grammar:
        return []
    words = parser.words(result.text, context)
    return list(dict.fromkeys(_mends(parser, words, cause)))[:_MOST]


def _mends(parser: Parser, words: Words, cause: Cause) -> Iterator[str]:
    frame = f"the command {cause.frame}" if cause.frame else "the command"
    if cause.kind == "only_one":
        yield f'To take both, make that case of {frame} repeatable, and join them with "and".'
    elif cause.kind == "only_asked":
        yield "To answer such a question, add a harmless command that has it under questions."
    elif cause.kind == "not_understood":
        found = [text for span in cause.spans for text in _of_span(parser, words, cause, span)]
        yield from found or ["Add the sentence to the examples of the command that it means."]


def _of_span(parser: Parser, words: Words, cause: Cause, span: Span) -> Iterator[str]:
    frame = f"the command {cause.frame}" if cause.frame else "the command"
    said = f'"{words.text[slice(*span)]}"'
    positions = [at for at, token in enumerate(words) if span[0] <= token.start < span[1]]
    guards = [words.vocabulary.guard(words.key(at)) for at in positions]
    if guard := next((each for each in guards if each in _BY_GUARD), None):
        yield _BY_GUARD[guard].format(words=said, frame=frame)
    elif any(map(words.is_number, positions)):
        yield f"Give {frame} a case that takes {said}, or widen the range of one."
    elif len(positions) <= _MOST_WORDS:
        yield from list(_by_substitution(parser, words, span))[: _MOST - 1]
        if cause.rest:
            yield f"If {said} adds nothing, put it among the asides of {frame}."


def _by_substitution(parser: Parser, words: Words, span: Span) -> Iterator[str]:
    """Put each word that is expected in the span's place, and see what it is read as."""
    before, said, after = words.text[: span[0]], words.text[slice(*span)], words.text[span[1] :]
    tried = []
    for word in parser.complete(before, words.context)[:_MOST_TRIED]:
        if account := plain_reading(words, before + word + after):
            tried.append((account, word))
    least = min((account.level for account, _ in tried), default=0)
    for account, word in tried:
        if account.level == least and (mend := _as_used(account, span[0], said, word)):
            yield mend


def _as_used(account: Account, start: int, said: str, word: str) -> str | None:
    uses = (use for use in account.uses if use.start <= start < use.end)
    roles, frame = {use.role: use for use in uses}, account.frame
    if "case" in roles and "marker" not in roles:
        return f'Add "{said}" as a synonym of "{word}", or as a value of {roles["case"].case}.'
    if "head" in roles:
        # An unknown verb is no evidence of a wish to destroy something.
        return None if frame.destructive else f'Add "{said}" to the heads of {frame.name}.'
    later = [use for use in account.uses if use.role == "case" and use.start > start]
    if "marker" in roles and later:
        case = min(later, key=lambda use: use.start).case
        return f'Add "{said}" to the markers of the case {case}, beside "{word}".'
    return f'Add "{said}" as a synonym of "{word}".'
