"""Which words are to blame for a rejected sentence.

Mostly that is evident: a negation, a word that the domain lacks, or a day that no calendar has.
Otherwise the audit's findings name suspects, and one is proven if the sentence is understood
without it.
"""

import itertools
from collections.abc import Iterable, Iterator, Set

from multipar.model import Found, FreeText, Number, Ordinal, Values
from multipar.model.results import Cause
from multipar.model.times import TimeFiller
from multipar.reading import Words
from multipar.reading.clauses import QUESTIONS
from multipar.safety.account import Account
from multipar.safety.audit import Audit
from multipar.safety.findings import Finding
from multipar.safety.impossible_days import impossible_day
from multipar.safety.plain_readings import Trials
from multipar.safety.strangers import MOST_WORDS, foreign_words, unknown_words
from multipar.safety.unread import read_words
from multipar.text import REVERSING, Span, apply_repairs, overlaps
from multipar.wording import spoken

_MOST_FINDINGS = 3
_LONGEST_TRIED = 12
_MOST_STRANGE = 1
"""With more strange words, no one of them is to blame."""
_LIMITING = ("exception", "condition")


def cause_of(words: Words, audit: Audit, trials: Trials) -> Cause:
    """The cause of a sentence that no reading has passed the `audit` for."""
    if words.domain.is_bare_grammar:
        return Cause("not_understood", _spans(words, unknown_words(words)))
    if day := impossible_day(words):
        return Cause("no_such_day", (day,))
    if opening := _questioning(words):
        return with_rest(words, Cause("only_asked", _spans(words, opening)), trials)
    refused = _fullest_first(words, audit)
    first = words.clauses[0] if refused and refused[0][1].rule == "speech_acts" else None
    if first and first.act in QUESTIONS and first.body > first.start:
        return Cause("only_asked", _spans(words, range(first.start, first.body)))
    read = read_words(refused[0][0]) if refused else set()
    strange = _strange(words, read)
    found = list(itertools.islice(_found(words, refused), _MOST_FINDINGS))
    is_evident = len(strange) > _MOST_STRANGE or (strange and not _takes_any_words(words))
    if not is_evident and (proven := _proven(words, [strange, *found], trials)):
        return proven
    # "Never" is foreign to most sentences, even in a domain that has "never mind".
    reversing = _reversing(words, range(min(len(words), MOST_WORDS))) - read
    blamed = next(filter(None, (strange, *found, reversing)), set())
    cause = Cause("not_understood", _spans(words, blamed))
    is_guards = blamed and all(words.vocabulary.guard(words.key(at)) for at in blamed)
    return with_rest(words, cause, trials, level=0) if is_guards else cause


def with_rest(words: Words, cause: Cause, trials: Trials, level: float | None = None) -> Cause:
    """A cause that says what the other words ask for, if they are understood."""
    rest = None if cause.rest else trials.reading(_without(words, cause.spans), level)
    return Cause(cause.kind, cause.spans, rest.frame.name, _said(rest)) if rest else cause


def _fullest_first(words: Words, audit: Audit) -> list[tuple[Account, Finding]]:
    """The reading that explains most of a sentence is the likeliest to be what was meant."""
    pairs = zip(audit.refused, audit.refusals, strict=True)
    own = (pair for pair in pairs if pair[0].words.text == words.text)
    return sorted(own, key=lambda pair: (-len(read_words(pair[0])), pair[0].level))


def _questioning(words: Words) -> range:
    """In "should I delete it", the words that make a question of a command."""
    verbs = words.indexes.commands.verbs
    clause = words.clauses[0] if verbs and words.pack.has_clauses else None
    if clause is None or clause.act not in QUESTIONS:
        return range(0)
    changes = any(not head.value[0].harmless for head in words.exact(verbs, clause.body))
    return range(clause.start, clause.body if changes else clause.start)


def _strange(words: Words, read: Set[int]) -> set[int]:
    """The guards and the unknown words. An exception or a condition answers for its own words."""
    foreign = foreign_words(words)
    classes = {at: words.vocabulary.guard(words.key(at)) for at in foreign if at not in read}
    guards = {at for at, name in classes.items() if name}
    limit = min((at for at in guards if at and classes[at] in _LIMITING), default=len(words))
    unknown = {at for at in unknown_words(words) - read if at < limit}
    if guards and _takes_any_words(words):
        unknown = set()
    grave = _reversing(words, foreign) | (guards & {limit})
    return {at for at in grave | unknown or guards if at <= limit}


def _found(words: Words, refused: list[tuple[Account, Finding]]) -> Iterator[set[int]]:
    """The words that findings point at."""
    for _, finding in refused:
        positions = _positions(words, finding.span)
        if len(positions) < len(words):
            yield _reversing(words, positions) or set(positions)


def _proven(words: Words, named: list[set[int]], trials: Trials) -> Cause | None:
    """The first suspect without which the sentence is understood."""
    for blamed, level in _suspects(words, named) if len(words) <= _LONGEST_TRIED else ():
        spans = _spans(words, blamed)
        if (rest := trials.reading(_without(words, spans), level)) is None:
            continue
        if rival := _rival(words, blamed, rest):
            return Cause("only_one", tuple(sorted((*spans, rival))), rest.frame.name, _said(rest))
        return Cause("not_understood", spans, rest.frame.name, _said(rest))
    return None


def _suspects(words: Words, named: list[set[int]]) -> Iterator[tuple[Set[int], float | None]]:
    """Each with the level to search to. One word is a better answer than several."""
    twins = list(itertools.islice(_twins(words), 1))
    yield from ((twin, None) for twin in twins)
    foreign = foreign_words(words)
    singles = ({at} for at in sorted(range(len(words)), key=lambda at: (at not in foreign, -at)))
    narrow = [each for each in named if len(each) == 1]
    every = dict.fromkeys(map(frozenset, (*narrow, *singles, *named)))
    yield from ((each, 0) for each in every if each)
    yield from ((each, None) for each in narrow[:1])


def _twins(words: Words) -> Iterator[set[int]]:
    """Each value that has another of its kind right after it: "small large"."""
    for at in range(len(words) - 1):
        for kind, end in words.values_at(at):
            if end < len(words) and any(other == kind for other, _ in words.values_at(end)):
                yield set(range(at, end))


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


def _without(words: Words, spans: Iterable[Span]) -> str:
    """The other words. Spaces keep them at their offsets."""
    text = words.text
    for start, end in spans:
        text = text[:start] + " " * (end - start) + text[end:]
    return text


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
    return [at for at, token in enumerate(words) if overlaps((token.start, token.end), [span])]


def _spans(words: Words, positions: Iterable[int]) -> tuple[Span, ...]:
    """The characters of each run of neighbours. A number and its unit, as in "3pm", stay one."""
    whole = set(positions)
    for at in range(1, len(words)):
        if words.is_glued(at) and words.key(at - 1)[-1:].isdigit() and whole & {at - 1, at}:
            whole |= {at - 1, at}
    runs = itertools.groupby(enumerate(sorted(whole)), lambda pair: pair[1] - pair[0])
    ats = ([at for _, at in run] for _, run in runs)
    return tuple(words.span(run[0], run[-1] + 1) for run in ats)
