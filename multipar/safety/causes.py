"""Which words are to blame for a rejected sentence.

The audit's findings name suspects, and so do the clauses and the vocabulary. A suspect is proven
if the sentence is understood without it.
"""

import itertools
from collections.abc import Iterable, Iterator, Set
from typing import NamedTuple

from multipar.model import Found, FreeText, Number, Ordinal, Values
from multipar.model.results import Cause, CauseKind
from multipar.model.times import TimeFiller
from multipar.reading import SpeechAct, Words
from multipar.reading.clauses import Clause
from multipar.safety.account import Account
from multipar.safety.audit import Audit
from multipar.safety.findings import Finding
from multipar.safety.impossible_days import impossible_day
from multipar.safety.plain_readings import plain_reading
from multipar.safety.strangers import MOST_WORDS, foreign_words, unknown_words
from multipar.safety.unread import read_words
from multipar.text import REVERSING, Span, apply_repairs
from multipar.wording import spoken

_MOST_FINDINGS = 3
_LONGEST_TRIED = 30
_LONGEST_TRIED_BY_WORD = 20
_QUESTIONS = (SpeechAct.INQUIRY, SpeechAct.QUESTION)


class _Suspect(NamedTuple):
    """The positions to blame, and those that go with them, as "at" does with a bad time."""

    blamed: frozenset[int]
    cut: frozenset[int]

    @classmethod
    def of(cls, positions: Iterable[int]) -> "_Suspect":
        return cls(blamed := frozenset(positions), blamed)


def cause_of(words: Words, audit: Audit) -> Cause:
    """The cause of a sentence that no reading has passed the `audit` for."""
    if words.domain.is_bare_grammar:
        return Cause("not_understood", _spans(words, unknown_words(words)))
    if day := impossible_day(words):
        return Cause("no_such_day", (day,))
    refused = _fullest_first(words, audit)
    return _question(words) or _proven(words, refused) or _suspected(words, refused)


def _fullest_first(words: Words, audit: Audit) -> list[tuple[Account, Finding]]:
    """The reading that explains most of a sentence is the likeliest to be what was meant."""
    pairs = zip(audit.refused, audit.refusals, strict=True)
    own = (pair for pair in pairs if pair[0].words.text == words.text)
    return sorted(own, key=lambda pair: (-len(read_words(pair[0])), pair[0].level))


def _question(words: Words) -> Cause | None:
    """In "should I delete it", the words that make a question of a command."""
    clause = words.clauses[0] if words.pack.has_clauses else None
    if clause is None or clause.act not in _QUESTIONS or not _opens_command(words, clause):
        return None
    opening = range(clause.start, clause.body)
    return _cause("only_asked", words, opening, _without(words, opening))


def _opens_command(words: Words, clause: Clause) -> bool:
    heads = words.exact(words.indexes.commands.verbs, clause.body)
    return clause.body > clause.start and any(not head.value[0].harmless for head in heads)


def _proven(words: Words, refused: list[tuple[Account, Finding]]) -> Cause | None:
    for suspect, level in _trials(words, refused) if len(words) <= _LONGEST_TRIED else ():
        if rest := _without(words, suspect.cut, level):
            if rival := _rival(words, suspect.blamed, rest):
                spans = tuple(sorted((*_spans(words, suspect.blamed), rival)))
                return Cause("only_one", spans, rest.reading.frame, _said(rest))
            return _cause("not_understood", words, suspect.blamed, rest)
    return None


def _trials(
    words: Words, refused: list[tuple[Account, Finding]]
) -> Iterator[tuple[_Suspect, float | None]]:
    """Each suspect with the level to search to. A case that is left open costs a longer search."""
    foreign = foreign_words(words)
    named = [
        _Suspect.of(_reversing(words, foreign)),
        *itertools.islice(_found(words, refused), _MOST_FINDINGS),
        _Suspect.of(unknown_words(words)),
    ]
    named = [suspect for suspect in dict.fromkeys(named) if suspect.blamed]
    positions = range(len(words)) if len(words) <= _LONGEST_TRIED_BY_WORD else ()
    singles = [_Suspect.of([at]) for at in sorted(positions, key=lambda p: (p not in foreign, -p))]
    # One word is a better answer than several, of which it is one.
    narrow = [suspect for suspect in named if len(suspect.cut) == 1]
    for suspect in dict.fromkeys((*_limiting(words, foreign), *narrow, *singles, *named)):
        yield suspect, 2 * words.costs.respelling
    yield from ((suspect, None) for suspect in named[:2])


def _limiting(words: Words, foreign: Iterable[int]) -> Iterator[_Suspect]:
    """An exception or a condition, with its words. Left in, these would say the opposite."""
    for at in foreign:
        if at and words.vocabulary.guard(words.key(at)) in ("exception", "condition"):
            yield _Suspect(frozenset([at]), frozenset(range(at, len(words))))
            return


def _found(words: Words, refused: list[tuple[Account, Finding]]) -> Iterator[_Suspect]:
    """The words that findings point at: alone, and with those that were passed over beside them."""
    for account, finding in refused:
        positions = _positions(words, finding.span)
        if len(positions) == len(words):
            continue
        blamed = frozenset(_reversing(words, positions) or positions)
        yield _Suspect(blamed, frozenset(positions))
        passed = (_positions(words, r.span) for r in account.repairs if r.kind == "passed")
        yield from (_Suspect(blamed, frozenset(run)) for run in passed if blamed < set(run))


def _suspected(words: Words, refused: list[tuple[Account, Finding]]) -> Cause:
    """Unproven: negations and unknown words, or else a finding's words, or else guard words."""
    read = read_words(refused[0][0]) if refused else set()
    foreign = foreign_words(words)
    guards = {at for at in foreign if words.vocabulary.guard(words.key(at))} - read
    unknown = unknown_words(words) - read
    if guards and _takes_any_words(words):
        unknown = set()
    found = next(_found(words, refused[:1]), _Suspect.of(())).blamed
    # "Never" is foreign to most sentences, even in a domain that has "never mind".
    reversing = _reversing(words, range(min(len(words), MOST_WORDS))) - read
    blamed = _reversing(words, foreign) | unknown or found or guards or reversing
    return Cause("not_understood", _spans(words, blamed))


def _takes_any_words(words: Words) -> bool:
    """Whether a command that is named has free text, which the unknown words may be."""
    domain, verbs = words.domain, words.indexes.commands.verbs
    heads = (head for at in range(len(words)) for head in words.exact(verbs, at))
    cases = (case for head in heads for case in head.value[0].cases if case.required)
    return any(isinstance(k, FreeText) for case in cases for k in domain.kinds(case.filler))


def _rival(words: Words, blamed: Set[int], rest: Account) -> Span | None:
    """The value that the `rest` has for a case which the blamed words could fill as well."""
    start, end = min(blamed), max(blamed) + 1
    rivals = []
    for use in rest.uses:
        if use.role == "value" and isinstance(use.filler, Values | Number | Ordinal | TimeFiller):
            found = (b.value for b in words.fillers(use.filler, start) if not b.increment)
            if any(type(each) is Found and each.end == end for each in found):
                rivals.append((use.start, use.end))
    return min(rivals, key=lambda span: abs(span[0] - words[start].start), default=None)


def _without(words: Words, cut: Iterable[int], level: float | None = None) -> Account | None:
    """The reading of the other words. Spaces keep them at their offsets."""
    text = words.text
    for start, end in _spans(words, cut):
        text = text[:start] + " " * (end - start) + text[end:]
    return plain_reading(words, text, level)


def _cause(kind: CauseKind, words: Words, blamed: Iterable[int], rest: Account | None) -> Cause:
    if rest is None:
        return Cause(kind, _spans(words, blamed))
    return Cause(kind, _spans(words, blamed), rest.reading.frame, _said(rest))


def _said(rest: Account) -> str:
    """The user's own words, mended. A command that has no values is said by its head."""
    domain, reading = rest.words.domain, rest.reading
    if not (reading.cases or reading.then) and rest.frame.heads:
        return spoken(domain, reading)
    text = " ".join(apply_repairs(rest.words.text, rest.repairs).split())
    return text.replace(" ,", ",").strip(" ,;.?!")


def _reversing(words: Words, positions: Iterable[int]) -> set[int]:
    return {at for at in positions if words.vocabulary.guard(words.key(at)) in REVERSING}


def _positions(words: Words, span: Span) -> list[int]:
    return [at for at, token in enumerate(words) if token.start < span[1] and span[0] < token.end]


def _spans(words: Words, positions: Iterable[int]) -> tuple[Span, ...]:
    """The characters of each run of neighbours. A number and its unit, as in "3pm", stay one."""
    whole = set(positions)
    for at in range(1, len(words)):
        if words.is_glued(at) and words.key(at - 1)[-1:].isdigit() and whole & {at - 1, at}:
            whole |= {at - 1, at}
    runs = itertools.groupby(enumerate(sorted(whole)), lambda pair: pair[1] - pair[0])
    ats = ([at for _, at in run] for _, run in runs)
    return tuple(words.span(run[0], run[-1] + 1) for run in ats)
