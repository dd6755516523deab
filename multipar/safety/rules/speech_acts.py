"""A frame that is not harmless needs a request. A question or a report never runs it."""

from collections.abc import Iterator

from multipar.islands.senses import sense_of
from multipar.learning.precedents import is_question
from multipar.reading import SpeechAct
from multipar.reading.clauses import ASKING, NOT_ASKING, QUESTIONS
from multipar.safety.account import Account, Source
from multipar.safety.findings import Finding
from multipar.safety.unread import idle_words, read_words

_MAY_BE_WISHES = frozenset({SpeechAct.QUESTION, SpeechAct.REMARK})


def judge(account: Account) -> Iterator[Finding]:
    """Examples may show that people ask for a frame in some other way."""
    if account.source is not Source.LOOSE:
        return _of_written(account)
    if account.likeness:
        return _of_paraphrase(account)
    return _of_reply(account) if account.reading.is_fragment else _of_request(account)


def _of_written(account: Account) -> Iterator[Finding]:
    """The written rules have read each word, unless they have skipped those that ask."""
    is_skipped = any(r.kind == "skipped" and r.doubt and not r.start for r in account.repairs)
    if is_skipped and not account.frame.harmless:
        first = account.words.clauses[0]
        if first.act in QUESTIONS and first.body > first.start:
            yield Finding(account.words.span(0, first.body), refuses=True)


def _of_reply(account: Account) -> Iterator[Finding]:
    is_asked = _acts_of(account, "value") <= QUESTIONS and _acts(account).isdisjoint(ASKING)
    if is_asked and not account.frame.harmless:
        yield Finding(account.whole, refuses=True)


def _of_request(account: Account) -> Iterator[Finding]:
    acts, heads = _acts_of(account, "head", "value") or _acts(account), _acts_of(account, "head")
    if account.frame.harmless:
        is_in_passing = not heads and account.needs_evidence and acts == {SpeechAct.REMARK}
        is_idle = acts <= NOT_ASKING or is_in_passing
        if is_idle and _acts(account).isdisjoint({*ASKING, SpeechAct.QUESTION}):
            yield Finding(account.whole, refuses=True)
        return
    if acts.isdisjoint(ASKING):
        # "I have a large tea" may be a wish in odd words.
        sense = sense_of(account.words.domain, account.frame)
        may_be_wish = not sense.classes.isdisjoint({"get", "change"}) or not account.needs_evidence
        may_be_shown = sense.may_only_show and acts == {SpeechAct.QUESTION}
        may_be_meant = may_be_shown or (may_be_wish and acts == {SpeechAct.REMARK})
        yield Finding(account.whole, refuses=not may_be_meant)
    if heads and heads.isdisjoint(ASKING):
        yield Finding(account.whole, refuses=heads <= NOT_ASKING)


def _of_paraphrase(account: Account) -> Iterator[Finding]:
    assert account.likeness
    words, frame, precedent = account.words, account.frame, account.likeness.precedent
    is_unasked = not frame.harmless and _acts(account).isdisjoint(ASKING)
    if is_unasked and account.has_only_heads:
        yield Finding(account.whole, refuses=not _acts(account) <= _MAY_BE_WISHES)
    if is_unasked and _acts(account) & (NOT_ASKING - precedent.speech_acts):
        yield Finding(account.whole, refuses=frame.has_wording)
    may_ask = precedent.frame.has_questions or (words.is_in(0, "wh") and not frame.has_wording)
    asks = 0 not in idle_words(words) and is_question(words.pack, (token.key for token in words))
    if asks and not may_ask:
        yield Finding(account.span(0), refuses=is_unasked and frame.has_wording)


def _acts(account: Account) -> set[SpeechAct]:
    return {clause.act for clause in account.words.clauses}


def _acts_of(account: Account, *roles: str) -> set[SpeechAct]:
    """The acts of the clauses that have a use of one of these roles."""
    return {account.words.clause_at(at).act for at in read_words(account, *roles)}
