"""What a negation, an exception or a condition does to a reading by islands."""

from collections.abc import Iterator

from multipar.reading import SpeechAct
from multipar.reading.clauses import ASKING, is_about_request
from multipar.reading.everyday import is_everyday, is_in
from multipar.safety.account import Account
from multipar.safety.findings import Finding
from multipar.safety.repair_kinds.skip_doubts import is_near_negation
from multipar.safety.unread import read_words, unread_words
from multipar.text import REVERSING

_AFTER_JOINT = ("preposition", "exclusion", "everyday_verb", "connective", "courtesy")


def unread_reversals(account: Account) -> Iterator[Finding]:
    """One in the request binds, and so does a later clause that takes the request back."""
    words, read = account.words, read_words(account)
    first = min(
        read_words(account, "value") or read if account.reading.is_fragment else read, default=0
    )
    for clause in words.clauses:
        span = words.span(clause.start, clause.end)
        is_read, is_later = (
            not read.isdisjoint(range(clause.start, clause.end)),
            clause.start > first,
        )
        match clause.act:
            case SpeechAct.WAY_OUT | SpeechAct.NO if is_later and not is_read:
                yield Finding(span, refuses=True)
            case SpeechAct.CONDITION if not account.frame.harmless and clause.body - 1 not in read:
                yield Finding(span, refuses=True)
            case SpeechAct.DENIAL if clause.body - 1 not in read and (is_read or is_later):
                is_bare = all(is_everyday(words, at) for at in range(clause.body, clause.end))
                yield Finding(span, refuses=is_read or is_bare)
    for at in unread_words(account):
        if (guard := words.vocabulary.guard(words.key(at))) in REVERSING:
            yield from _of_word(account, at, guard, read)
    for clause in (clause for clause in words.clauses if clause.act in ASKING):
        if (
            clause.body not in read
            and not words.is_in(clause.body, "article")
            and is_near_negation(words, clause.body)
        ):
            yield Finding(account.span(clause.body))


def _of_word(account: Account, at: int, guard: str, read: set[int]) -> Iterator[Finding]:
    words, clause = account.words, account.words.clause_at(at)
    has_later = not read.isdisjoint(range(at + 1, clause.end))
    heads = read_words(account, "head")
    is_request = clause.act in ASKING or not heads.isdisjoint(range(clause.start, clause.end))
    if guard == "negation":
        takes_back = clause.start > min(read, default=0) and words.is_in(at, "cancelling")
        if is_request or has_later or takes_back or is_about_request(words, clause):
            yield Finding(account.span(at), refuses=is_request)
    elif guard == "exception":
        # "But with milk" adds something, and "leave on Friday" excepts nothing.
        is_joint = is_in(words, at, "connective") and any(
            is_in(words, at + 1, c) for c in _AFTER_JOINT
        )
        if (is_request or has_later) and not (is_joint or is_in(words, at, "everyday_verb")):
            yield Finding(account.span(at), refuses=is_request and not has_later)
    elif words.is_in(at, "or"):
        is_denied = any(
            is_in(words, p, "exclusion") or words.is_in(p, "negation")
            for p in range(clause.start, at)
        )
        if not read_words(account, "value").isdisjoint((at - 1, at + 1)) and not is_denied:
            yield Finding(account.span(at))
    elif is_request and not account.frame.harmless:
        yield Finding(account.span(at), refuses=True)
