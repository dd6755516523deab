"""Cuts a text into clauses, and tells what each one does. The rules are the language pack's."""

import enum
import functools
from collections.abc import Iterator
from typing import Any, NamedTuple

from multipar.core import Branch
from multipar.repairs import repairs_of
from multipar.repairs.matching import Matcher
from multipar.text import Pack, Phrases


class SpeechAct(enum.Enum):
    """What a clause does."""

    REQUEST = "request"
    """An order, a wish or a polite question."""
    TERSE = "terse"
    """Words with no verb: "two teas"."""
    DENIAL = "denial"
    """A wish that something not be done."""
    QUESTION = "question"
    """For information."""
    INQUIRY = "inquiry"
    """About doing something: "how do I", "is it safe to"."""
    REPORT = "report"
    CONDITION = "condition"
    REMARK = "remark"
    YES = "approval"
    NO = "dissent"
    WAY_OUT = "way_out"
    PAUSE = "pause"
    THANKS = "gratitude"
    FAREWELL = "farewell"


ASKING = frozenset({SpeechAct.REQUEST, SpeechAct.TERSE})
"""The acts that ask for something to be done."""
_SET_REPLIES = (
    SpeechAct.WAY_OUT,
    SpeechAct.NO,
    SpeechAct.THANKS,
    SpeechAct.FAREWELL,
    SpeechAct.PAUSE,
)
REPLIES = frozenset({SpeechAct.YES, *_SET_REPLIES})
"""The acts of set phrases, which hold no value."""

_FULL_STOPS = frozenset(".?!;…")


class Clause(NamedTuple):
    """The tokens from `start` up to `end`. Those before `body` only show the act."""

    act: SpeechAct
    start: int
    body: int
    end: int


def clauses_of(words: Matcher, heads: Phrases[Any]) -> Iterator[Clause]:
    """The clauses of a text. One that starts with a domain's own head is a request."""
    cutter, at = _Cutter(words, heads), 0
    while at < len(words):
        clause = cutter.reply(at) or cutter.clause(at)
        yield clause
        at = clause.end


def is_about_request(words: Matcher, clause: Clause) -> bool:
    """Whether a clause asks for something, or says more of that: "It has to be cheap"."""
    is_about_it = any(
        words.is_in(at, "pronoun")
        or any(
            key in words.pack.singles("pronoun")
            for key in words.pack.contractions.get(words.key(at), ())
        )
        for at in range(clause.start, clause.body)
    )
    return clause.act in ASKING or (
        clause.act is SpeechAct.REMARK and clause.start > 0 and is_about_it
    )


def phrase_at(words: Matcher, name: str, at: int) -> tuple[Any, int]:
    """The value and the end of the longest phrase here of a class for clauses, or None and `at`."""
    found: tuple[Any, int] = None, at
    for branch in words.match(words.pack.clauses[name], at):
        value, end = branch.value
        is_whole = not words.is_glued(end) and not any(
            ends_sentence(words, p) for p in range(at, end - 1)
        )
        if end > found[1] and is_whole and _is_as_typed(words, branch):
            found = value, end
    return found


def _is_as_typed(words: Matcher, branch: Branch) -> bool:
    """Whether a match has needed no more than one slip mended, or a courtesy passed over."""
    kinds = {repair.kind for repair in repairs_of(branch)}
    return branch.increment <= words.costs.respelling and not kinds & {"split", "joined"}


def ends_sentence(words: Matcher, at: int) -> bool:
    """Whether a full stop or its like follows a token. That of "Dr." or "St. Louis" is none."""
    token = words[at]
    is_short_form = token.trail == "." and len(token.text) < 3 and token.text.istitle()
    return not _FULL_STOPS.isdisjoint(token.trail) and not (
        is_short_form or words.is_in(at, "title")
    )


class _Cutter:
    def __init__(self, words: Matcher, heads: Phrases[Any]) -> None:
        self._words = words
        self._heads = heads

    def reply(self, start: int) -> Clause | None:
        """A set phrase that stands by itself, such as "never mind" or "that sounds right"."""
        words = self._words
        for at in dict.fromkeys((start, self._past(start, "connective", "courtesy"))):
            ends = [(self._end(act.value, at), act) for act in _SET_REPLIES]
            ends.append((self._approval_end(at), SpeechAct.YES))
            fitting = [
                (end, act) for end, act in ends if end > at and self._stands_alone(act, at, end)
            ]
            if fitting:
                end, act = max(fitting, key=lambda each: each[0])
                is_asked = act is SpeechAct.YES and "?" in words[end - 1].trail
                end = end if words[end - 1].trail else self._past(end, "courtesy")
                return Clause(SpeechAct.QUESTION if is_asked else act, start, end, end)
        return None

    def clause(self, start: int) -> Clause:
        """The clause that starts here, up to a full stop or to where another one opens."""
        words, first = self._words, self._past_lead_in(start)
        act, body = self._opening(first)
        end = max(body, start + 1)
        while end < len(words) and not ends_sentence(words, end - 1) and not self._opens(end):
            end += 1
        return Clause(act or self._act_by_verb(body, end), start, body, end)

    def _opening(self, at: int) -> tuple[SpeechAct | None, int]:
        """The act that the opening words show, and the position after them."""
        words = self._words
        name, body = phrase_at(words, "opener", at)
        act = SpeechAct(name) if name else None
        head = max((match.end for match in words.exact(self._heads, at)), default=at)
        if head > at and head >= body and act is not SpeechAct.REQUEST:
            return SpeechAct.REQUEST, at
        if act is SpeechAct.REMARK:
            verb = self._past(body, "perfect")
            is_last = words.pack.clauses.has_verb_last and verb > body
            is_past = words.pack.clauses.has_form(
                words.key(len(words) - 1 if is_last else verb), "past"
            )
            is_state = verb == body and self._is(body - 1, "helping")
            if self._end("we_are", at) == body and words.key(body) in {
                words.pack.inflect(key, "gerund") for key in self._heads.root
            }:
                return SpeechAct.REQUEST, body  # "I'm ordering two teas."
            return SpeechAct.REPORT if is_past and not is_state else act, body
        while act is SpeechAct.REQUEST and body < len(words) and not ends_sentence(words, body - 1):
            name, end = phrase_at(words, "opener", body)
            if name in ("request", "question", "inquiry", "denial") and not words.exact(
                self._heads, body
            ):
                act, body = SpeechAct(name), end
            elif (end := self._end("lead", body)) > body and not words.exact(self._heads, body):
                body = end
            else:
                break
        return act, body

    def _act_by_verb(self, body: int, end: int) -> SpeechAct:
        """The act of a clause that has no opener."""
        words = self._words
        if self._is(body, "everyday_verb") and not self._is(body, "helping"):
            is_subject = self._is(body + 1, "helping") and body + 1 < end
            return SpeechAct.REMARK if is_subject else SpeechAct.REQUEST
        if self._is(body, "asking") or (
            self._is(body, "helping")
            and words.key(body) not in words.pack.clauses.singles("light_verb")
        ):
            return SpeechAct.QUESTION
        if any(self._end("wish_ending", at) > at for at in range(body + 1, end)):
            return SpeechAct.REQUEST
        for at in range(body, end):
            if self._is(at, "subordinator"):
                break
            if at > body and words[at].text.istitle():
                continue
            if self._is(at, "finite") and not words.is_number(at - 1):
                return SpeechAct.REMARK
            is_verb = words.pack.clauses.stem(words.key(at)) in verb_stems(words.pack) | {
                *map(words.pack.clauses.stem, self._heads.root)
            }
            is_adjective = words.is_in(at - 1, "article") or words.is_number(at - 1)
            if (
                is_verb
                and not is_adjective
                and words.pack.clauses.has_form(words.key(at), "past")
                and words.is_in(at + 1, "determiner")
            ):
                return SpeechAct.REPORT
        return SpeechAct.TERSE

    def _opens(self, at: int) -> bool:
        """Whether a new clause starts here, in the midst of a sentence."""
        words = self._words
        if words.is_glued(at) or (self._is(at - 1, "connective") and not words[at - 1].trail):
            return False
        first = self._past(at, "connective", "courtesy")
        is_set_off = bool(words[at - 1].trail) or (first > at and not words.is_in(at, "courtesy"))
        if (
            words[at].text.istitle()
            and not is_set_off
            and not self._is(at, "we")
            and len(words[at].text) > 1
            and "'" not in words[at].text
        ):
            return False  # It is a part of a name.
        name, end = phrase_at(words, "opener", first)
        if name == "condition" and self._end("idle", first) >= end:
            return False
        if is_set_off:
            is_order = bool(words[at - 1].trail) and self._is(first, "everyday_verb")
            return bool(name) or is_order or self.reply(at) is not None
        if self._end("gratitude", at) > at or self._end("way_out", at) > at + 1:
            return self.reply(at) is not None
        # With no pause, only a subject or a question shows it, and "that" goes on with a noun.
        is_relative = self._is(at, "subordinator") or self._is(at - 1, "subordinator")
        has_subject = name == "condition" or (
            name not in (None, "denial")
            and (end > first + 1 or self._is(first, "we") or "'" in words[first].text)
        )
        return (
            has_subject
            and not is_relative
            and not words.is_in(at - 1, "infinitive")
            and not self._is(at - 1, "we")
        )

    def _stands_alone(self, act: SpeechAct, start: int, end: int) -> bool:
        words = self._words
        if self._is_boundary(end):
            return True
        # "No onions" denies the onions, and "right side" is no yes.
        is_plain = end == start + 1 and words.key(start) in {
            words.pack.first("agreement"),
            words.pack.first("refusal"),
        }
        is_new = (
            words.key(end) in words.pack.words
            or words.is_number(end)
            or self._is(end, "everyday_verb")
        )
        return is_plain and (act is SpeechAct.YES or is_new)

    def _is_boundary(self, at: int) -> bool:
        words = self._words
        if at == len(words) or words[at - 1].trail:
            return True
        at = self._past(at, "courtesy")
        starts = ("opener", "connective", "gratitude", "farewell", "way_out", "dissent")
        return at == len(words) or any(self._end(name, at) > at for name in starts)

    def _approval_end(self, start: int) -> int:
        """The end of a run of approving and idle words that has an approving one."""
        name, opened = phrase_at(self._words, "opener", start)
        first = self._end("approval", start)
        if name in ("question", "inquiry") and opened > first:
            return start
        at, end, is_approved = start, first, False
        while at < len(self._words):
            approval, assent = self._end("approval", at), self._end("assent", at)
            is_approved |= approval > at and approval >= assent
            if max(approval, assent) == at:
                break
            at = max(approval, assent)
            if is_approved and self._is_boundary(at):
                end = at
            if self._words[at - 1].trail:
                break
        return end

    def _past_lead_in(self, at: int) -> int:
        """Past "and", "hello", "please" and "@bot"."""
        words = self._words
        while at < len(words) - 1:
            if self._end("opener", at) > at or words.exact(self._heads, at):
                break
            ends = [self._end(name, at) for name in ("connective", "courtesy", "noise")]
            ends.append(at + (at == 0 and words.key(at).startswith("@")))
            if max(ends) == at or max(ends) == len(words) or ends_sentence(words, max(ends) - 1):
                break
            at = max(ends)
        return at

    def _past(self, at: int, *names: str) -> int:
        while (end := max(self._end(name, at) for name in names)) > at:
            at = end
        return at

    def _end(self, name: str, at: int) -> int:
        return phrase_at(self._words, name, at)[1]

    def _is(self, at: int, name: str) -> bool:
        return self._words.key(at) in self._words.pack.clauses.singles(name)


@functools.cache
def verb_stems(pack: Pack) -> frozenset[str]:
    """The stems of the language's everyday verbs."""
    return frozenset(map(pack.clauses.stem, pack.clauses.singles("everyday_verb")))
