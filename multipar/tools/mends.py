"""For a rejected sentence, the changes to its domain that would make it work."""

import itertools
from collections.abc import Iterator, Mapping
from typing import Any

from multipar.model import Result
from multipar.model.results import Cause
from multipar.parser import Parser
from multipar.reading import Words
from multipar.safety.account import Account
from multipar.safety.causes import with_rest
from multipar.safety.plain_readings import Trials, plain_reading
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
    cause = with_rest(words, cause, Trials(words))
    return list(dict.fromkeys(_mends(parser, words, cause)))[:_MOST]


def _mends(parser: Parser, words: Words, cause: Cause) -> Iterator[str]:
    frame = f"the command {cause.frame}" if cause.frame else "the command"
    if cause.kind == "only_one":
        yield f'To take both, make that case of {frame} repeatable, and join them with "and".'
    elif cause.kind == "only_asked":
        yield "To answer such a question, add a harmless command that has it under questions."
    elif cause.kind == "not_understood":
        found = [text for span in cause.spans for text in _of_span(parser, words, frame, span)]
        yield from found or ["Add the sentence to the examples of the command that it means."]


def _of_span(parser: Parser, words: Words, frame: str, span: Span) -> Iterator[str]:
    before, said, after = words.text[: span[0]], words.text[slice(*span)], words.text[span[1] :]
    positions = [at for at, token in enumerate(words) if span[0] <= token.start < span[1]]
    guards = (words.vocabulary.guard(words.key(at)) for at in positions)
    if guard := next((each for each in guards if each in _BY_GUARD), None):
        yield _BY_GUARD[guard].format(words=f'"{said}"', frame=frame)
    elif any(map(words.is_number, positions)):
        yield f'Give {frame} a case that takes "{said}", or widen the range of one.'
    elif len(positions) <= _MOST_WORDS:
        substitutes = _substitutes(parser, words, before, after)
        found = (_as_used(account, span[0], said, word) for word, account in substitutes)
        yield from itertools.islice(filter(None, found), _MOST - 1)
        if plain_reading(words, before + after):
            yield f'If "{said}" adds nothing, put it among the asides of {frame}.'


def _substitutes(
    parser: Parser, words: Words, before: str, after: str
) -> Iterator[tuple[str, Account]]:
    """The expected words that do best between `before` and `after`, one for each meaning."""
    expected = parser.complete(before, words.context)[:_MOST_TRIED]
    tried = ((word, plain_reading(words, before + word + after)) for word in expected)
    accounts = {word: account for word, account in tried if account}
    best, meanings = min(map(_looseness, accounts.values()), default=None), set()
    for word, account in accounts.items():
        if _looseness(account) == best and account.reading.meaning not in meanings:
            meanings.add(account.reading.meaning)
            yield word, account


def _looseness(account: Account) -> tuple[float, int]:
    """Free text takes any words, so it shows less than a listed value does."""
    return account.level, len(account.reading.free)


def _as_used(account: Account, start: int, said: str, word: str) -> str | None:
    """How to have `said` read as the `word` that stands in its place at `start`."""
    roles = {use.role for use in account.uses if use.start <= start < use.end}
    cases = (use for use in account.uses if use.role == "case" and use.end > start)
    # The innermost case that has the word, or else the one that it announces.
    later = (use for use in cases if "marker" not in roles or use.start > start)
    case = min(later, key=lambda use: (max(use.start, start), use.end - use.start), default=None)
    if "value" in roles and case:
        return f'Add "{said}" to the values of {case.case}, or as a synonym of "{word}".'
    if "marker" in roles and case:
        return f'Add "{said}" to the markers of the case {case.case}, beside "{word}".'
    if "head" in roles and "case" not in roles:
        # An unknown verb is no evidence of a wish to destroy something.
        frame = account.frame
        return None if frame.destructive else f'Add "{said}" to the heads of {frame.name}.'
    return f'Add "{said}" as a synonym of "{word}".'
