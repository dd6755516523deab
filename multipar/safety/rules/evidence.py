"""Whether enough of a sentence speaks for a reading. With enough repairs, anything is a command."""

from collections.abc import Iterator

from multipar.model import Caseframe, Gap, Reading
from multipar.safety.account import Account
from multipar.safety.findings import Finding
from multipar.safety.repair_kinds import kind_of
from multipar.safety.repair_kinds.guess_doubts import of_unmarked
from multipar.text import Doubt, Repair, Span


def judge(account: Account) -> Iterator[Finding]:
    """Refuses a reading that too little speaks for, and asks if only its values do."""
    reading, repairs = account.reading, account.repairs
    if not (repairs or reading.then):
        return
    for command, span in account.commands:
        if command.is_fragment:
            is_lacking = _is_bare_guess(account, span)
        else:
            # In "stop the fan and the pump", a bare name is no command of its own.
            is_bare = bool(reading.then) and not _has_wording(account, span)
            is_lacking = is_bare or _has_foreign_object(account, command, span)
        if is_lacking:
            yield Finding(span, refuses=True)
    yield from (Finding(r.span, refuses=True) for r in repairs if _takes_count(account, r))
    if reading.is_fragment:
        return
    if account.level and _is_mostly_guessed(account):
        yield Finding(account.whole, refuses=True)
    # With nothing but values left, the dropped words were all that said what to do.
    for repair in repairs:
        is_dropped = repair.kind == "retracted" or (repair.kind == "skipped" and repair.doubt)
        if is_dropped and not account.wording:
            yield Finding(repair.span)


def _takes_count(account: Account, repair: Repair) -> bool:
    """Whether a marker is supplied for the number before a noun: "two teas" is not for table 2."""
    words, at = account.words, account.positions(repair.end, repair.end).start
    if not (repair.kind == "omitted" and repair.role == "marker" and words.is_number(at)):
        return False
    phrases = (use for use in account.uses if isinstance(use.filler, Caseframe))
    starts = (account.positions(use.start, use.end).start for use in phrases)
    return at + 1 in starts and not (words[at].trail or words.is_in(at + 1, "determiner"))


def _is_mostly_guessed(account: Account) -> bool:
    repairs = account.repairs
    guessed = [*account.reading.free, *(r.span for r in repairs if kind_of(r).is_guess)]
    guesses = sum(r.kind == "skipped" and r.doubt >= Doubt.REAL for r in repairs)
    guesses += sum(repair.kind in ("unknown", "omitted") for repair in repairs)
    return len(account.words_outside(guessed)) < max(guesses, 1)


def _has_foreign_object(account: Account, command: Reading, span: Span) -> bool:
    """With unknown words in place of its object, a request is about something else."""
    domain = account.words.domain
    frame = domain.frame(command.frame)
    if frame is None or frame.templates or not command.has_gaps:
        return False
    said = {use.case: use.value for use in account.uses}
    unsaid = (case for case in frame.cases if case.required and case.key not in said)
    # A noun phrase or a flag shows that the sentence is in the domain's own words.
    anchors = (c.key for c in frame.cases if c.filler is None or domain.nouns(c.filler))
    heads = (use.end for use in account.uses if use.role == "head" and use.start >= span[0])
    start = min(heads, default=span[0])
    return (
        any(command.cases.get(case.key) == Gap("missing") for case in unsaid)
        and not any(key in said and _is_understood(said[key]) for key in anchors)
        and any(_is_stray(account, r) for r in account.repairs if start <= r.start <= span[1])
    )


def _is_understood(value: object) -> bool:
    return not isinstance(value, Gap) or value.reason == "unresolved"


def _is_stray(account: Account, repair: Repair) -> bool:
    """Whether unknown words were passed over, or taken for a name or text on no evidence."""
    if repair.kind == "skipped":
        return repair.role in ("minor", "unknown")
    return repair.role == "marker" and any(of_unmarked(account, repair.end))


def _has_wording(account: Account, span: Span) -> bool:
    words, (start, end) = account.words, span
    own = (at for at in account.wording if start <= words[at].start < end)
    return any(not words.is_in(at, "then") for at in own)


def _unmarked_guesses(account: Account, span: Span) -> list[int]:
    """Where a command has a name, text or unknown value that no word of its own announces."""
    words, wording = account.words, account.wording
    starts = (account.positions(*free).start for free in account.reading.free)
    inside = (at for at in starts if span[0] <= words[at].start < span[1])
    opening = {at for at in wording if words.key(at) in words.pack["ellipsis"].words}
    markers = [at for at in wording if at not in opening and span[0] <= words[at].start]
    return [at for at in inside if not any(marker < at for marker in markers)]


def _is_bare_guess(account: Account, span: Span) -> bool:
    """Whether a fragment with no opening such as "and" rests on words that could be anything."""
    is_bare = any(r.role == "ellipsis" and r.start < span[1] for r in account.repairs)
    return is_bare and not span[0] and bool(_unmarked_guesses(account, span))
