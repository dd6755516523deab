"""A frame that is not harmless needs a request. A question or a report never runs it."""

from collections.abc import Iterator

from multipar.islands.senses import sense_of
from multipar.learning.precedents import is_question
from multipar.reading import SpeechAct
from multipar.reading.clauses import ASKING
from multipar.safety.account import Account, Source
from multipar.safety.findings import Finding
from multipar.safety.unread import idle_words, read_words

_NOT_ASKING = frozenset({SpeechAct.INQUIRY, SpeechAct.REPORT, SpeechAct.THANKS})


def judge(account: Account) -> Iterator[Finding]:
    """Examples may show that people ask for a frame in some other way."""
    words, frame = account.words, account.frame
    if account.source is not Source.LOOSE:
        # The written rules have read each word, unless they have skipped those that ask.
        is_skipped = any(r.kind == "skipped" and r.doubt and not r.start for r in account.repairs)
        if is_skipped and not frame.harmless and words.clauses[0].act is SpeechAct.INQUIRY:
            yield Finding(words.span(0, words.clauses[0].body), refuses=True)
    elif account.likeness:
        yield from _of_paraphrase(account)
    elif account.reading.is_fragment:
        acts = {words.clause_at(at).act for at in read_words(account, "value")}
        is_asking = any(clause.act in ASKING for clause in words.clauses)
        if acts <= {SpeechAct.QUESTION, SpeechAct.INQUIRY} and not is_asking and not frame.harmless:
            yield Finding(account.whole, refuses=True)
    else:
        acts = {words.clause_at(at).act for at in read_words(account, "head", "value")}
        is_wanted = any(clause.act in (*ASKING, SpeechAct.QUESTION) for clause in words.clauses)
        if acts.isdisjoint(ASKING) and (
            not frame.harmless or (acts <= _NOT_ASKING and not is_wanted)
        ):
            # "I have a large tea" may be a wish in odd words.
            is_order = acts == {SpeechAct.REMARK} and "get" in sense_of(words.domain, frame).classes
            yield Finding(account.whole, refuses=not is_order)
        heads = {words.clause_at(at).act for at in read_words(account, "head")}
        if heads and heads.isdisjoint(ASKING) and not frame.harmless:
            yield Finding(account.whole, refuses=heads <= _NOT_ASKING)


def _of_paraphrase(account: Account) -> Iterator[Finding]:
    assert account.likeness
    words, frame, precedent = account.words, account.frame, account.likeness.precedent
    acts = {clause.act for clause in words.clauses}
    is_unasked = not frame.harmless and acts.isdisjoint(ASKING)
    if is_unasked and acts & _NOT_ASKING - precedent.speech_acts:
        yield Finding(account.whole, refuses=frame.has_wording)
    may_ask = precedent.frame.has_questions or (words.is_in(0, "wh") and not frame.has_wording)
    if (
        not may_ask
        and 0 not in idle_words(words)
        and is_question(words.pack, (t.key for t in words))
    ):
        yield Finding(account.span(0), refuses=is_unasked and frame.has_wording)
