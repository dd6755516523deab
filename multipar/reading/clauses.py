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
QUESTIONS = frozenset({SpeechAct.QUESTION, SpeechAct.INQUIRY})
"""The acts that ask to be told something."""
NOT_ASKING = frozenset({SpeechAct.INQUIRY, SpeechAct.REPORT, SpeechAct.THANKS})
"""The acts that speak of a command, and cannot be one in odd words."""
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
_AFTER_REQUEST = ("request", "question", "inquiry", "denial")
"""The openers that may follow that of a request, and then decide: "can you tell me how to"."""
_AFTER_REPLY = ("opener", "connective", "gratitude", "farewell", "way_out", "dissent", "pause")


class Clause(NamedTuple):
    """The tokens from `start` up to `end`. Those before `body` only show the act."""

    act: SpeechAct
    start: int
    body: int
    end: int

    @property
    def positions(self) -> range:
        """All of its tokens."""
        return range(self.start, self.end)

    @property
    def content(self) -> range:
        """Those after its opening."""
        return range(self.body, self.end)


def clauses_of(words: Matcher, heads: Phrases[Any]) -> Iterator[Clause]:
    """The clauses of a text. One that starts with a domain's own head is a request."""
    cutter, at = _Cutter(words, heads), 0
    while at < len(words):
        clause = cutter.reply(at) or cutter.clause(at)
        yield clause
        at = clause.end


def is_about_request(words: Matcher, clause: Clause) -> bool:
    """Whether a clause asks for something, or says more of that: "It has to be cheap"."""
    if clause.act is not SpeechAct.REMARK or clause.start == 0:
        return clause.act in ASKING
    opening = [words.key(at) for at in range(clause.start, clause.body)]
    spelled_out = (part for key in opening for part in words.pack.contractions.get(key, (key,)))
    return any(key in words.pack.singles("pronoun") for key in spelled_out)


def phrase_at(words: Matcher, name: str, at: int) -> tuple[Any, int]:
    """The value and the end of the longest phrase here of a class for clauses, or None and `at`."""
    found: tuple[Any, int] = None, at
    for branch in words.match(words.pack.clauses[name], at):
        value, end = branch.value
        is_cut = words.is_glued(end) or any(ends_sentence(words, p) for p in range(at, end - 1))
        if end > found[1] and not is_cut and _is_as_typed(words, branch):
            found = value, end
    return found


def _is_as_typed(words: Matcher, branch: Branch) -> bool:
    """Whether a match has needed no more than one slip mended, or a courtesy passed over."""
    kinds = {repair.kind for repair in repairs_of(branch)}
    return branch.increment <= words.costs.respelling and not kinds & {"split", "joined"}


def ends_sentence(words: Matcher, at: int) -> bool:
    """Whether a full stop or its like follows a token. That of "Dr." or "St. Louis" is none."""
    token = words[at]
    if _FULL_STOPS.isdisjoint(token.trail) or words.is_in(at, "title"):
        return False
    return not (token.trail == "." and len(token.text) < 3 and token.text.istitle())


class _Cutter:
    def __init__(self, words: Matcher, heads: Phrases[Any]) -> None:
        self._words = words
        self._heads = heads
        self._pack = words.pack.clauses

    def reply(self, start: int) -> Clause | None:
        """A set phrase that stands by itself, such as "never mind" or "that sounds right"."""
        for at in dict.fromkeys((start, self._past(start, "connective", "courtesy"))):
            ends = {act: self._end(act.value, at) for act in _SET_REPLIES}
            ends[SpeechAct.YES] = self._approval_end(at)
            fitting = [act for act, end in ends.items() if self._stands_alone(act, at, end)]
            if fitting:
                act = max(fitting, key=ends.__getitem__)
                end, trail = ends[act], self._words[ends[act] - 1].trail
                end = end if trail else self._past(end, "courtesy")
                if self._is_punctuation(end):
                    end, trail = end + 1, self._words.key(end)
                is_asked = act is SpeechAct.YES and "?" in trail
                return Clause(SpeechAct.QUESTION if is_asked else act, start, end, end)
        return None

    def clause(self, start: int) -> Clause:
        """The clause that starts here, up to a full stop or to where another one opens."""
        words = self._words
        act, body = self._opening(self._past_lead_in(start))
        end = max(body, start + 1)
        if act is SpeechAct.QUESTION and self._is(body, "we") and not words[body - 1].trail:
            end += 1  # The subject of "what do we need" opens nothing.
        while end < len(words) and not ends_sentence(words, end - 1) and not self._opens(end):
            end += 1
        return Clause(act or self._act_by_verb(body, end), start, body, end)

    def _opening(self, at: int) -> tuple[SpeechAct | None, int]:
        """The act that the opening words show, and the position after them."""
        name, body = phrase_at(self._words, "opener", at)
        act = SpeechAct(name) if name else None
        if act is SpeechAct.REQUEST:
            return self._after_request(body)
        if self._head_end(at) >= max(body, at + 1):
            return SpeechAct.REQUEST, at
        return self._after_subject(at, body) if act is SpeechAct.REMARK else act, body

    def _after_request(self, body: int) -> tuple[SpeechAct, int]:
        """Openers pile up: "I'd like you to help me to"."""
        words, act = self._words, SpeechAct.REQUEST
        while act is SpeechAct.REQUEST and body < len(words):
            if ends_sentence(words, body - 1) or self._head_end(body) > body:
                break
            name, end = phrase_at(words, "opener", body)
            if name in _AFTER_REQUEST:
                act, body = SpeechAct(name), end
            elif (end := self._end("lead", body)) > body:
                body = end
            else:
                break
        return act, body

    def _after_subject(self, start: int, body: int) -> SpeechAct:
        """The verb tells "I ordered" from "I'm ordering" and "I'm tired"."""
        words, verb = self._words, self._past(body, "perfect")
        if self._end("we_are", start) == body:
            gerunds = (self._pack.inflect(key, "gerund") for key in self._heads.root)
            if words.key(body) in gerunds:
                return SpeechAct.REQUEST
        if verb == body and self._is(body - 1, "helping"):
            return SpeechAct.REMARK
        if verb > body and self._pack.has_verb_last:
            verb = len(words) - 1
        is_past = self._pack.has_form(words.key(verb), "past")
        return SpeechAct.REPORT if is_past else SpeechAct.REMARK

    def _act_by_verb(self, body: int, end: int) -> SpeechAct:
        """The act of a clause that has no opener."""
        words, is_helping = self._words, self._is(body, "helping")
        if self._is(body, "everyday_verb") and not is_helping:
            is_subject = self._is(body + 1, "helping") and body + 1 < end
            return SpeechAct.REMARK if is_subject else SpeechAct.REQUEST
        if self._is(body, "asking") or (is_helping and not self._is(body, "light_verb")):
            return SpeechAct.QUESTION
        if any(self._end("wish_ending", at) > at for at in range(body + 1, end)):
            return SpeechAct.REQUEST
        if self._is_exclamation(body, end):
            return SpeechAct.REMARK
        for at in range(body, end):
            if self._is(at, "subordinator"):
                break
            if at > body and words[at].text.istitle():
                continue
            if self._is(at, "finite") and not words.is_number(at - 1):
                return SpeechAct.REMARK
            if self._is_past_verb(at, body):
                return SpeechAct.REPORT
        return SpeechAct.TERSE

    def _is_exclamation(self, start: int, end: int) -> bool:
        """As "long day" is, which names no time, and "next week" and "two days" are not."""
        adjective = self._words.key(end - 2)
        is_plain = adjective.isalpha() and adjective not in self._words.pack.words
        return 2 <= end - start <= 3 and is_plain and self._is(end - 1, "remarked_on")

    def _is_past_verb(self, at: int, start: int) -> bool:
        """As in "Ana booked a table" and "the alarm went off", and not in "two booked tables"."""
        words, pack = self._words, self._pack
        is_adjective = self._is(at - 1, "article") or words.is_number(at - 1)
        has_object = self._is(at + 1, "determiner") or words.is_number(at + 1)
        has_subject = at > start + 1 and self._is(start, "definite", "own")
        if is_adjective or not (has_object or (has_subject and self._is(at + 1, "particle"))):
            return False
        stem = pack.stem(words.key(at))
        stems = (*stems_in(pack, "everyday_verb"), *map(pack.stem, self._heads.root))
        return (stem in stems or has_subject) and pack.has_form(words.key(at), "past")

    def _opens(self, at: int) -> bool:
        """Whether a new clause starts here, in the midst of a sentence."""
        words, has_pause = self._words, bool(self._words[at - 1].trail)
        if words.is_glued(at) or (self._is(at - 1, "connective") and not has_pause):
            return False
        first = self._past(at, "connective", "courtesy")
        is_set_off = has_pause or (first > at and not self._is(at, "courtesy"))
        if not is_set_off and self._is_part_of_name(at):
            return False
        name, end = phrase_at(words, "opener", first)
        if name == "condition" and self._end("idle", first) >= end:
            return False
        if is_set_off:
            is_order = has_pause and self._is(first, "everyday_verb")
            is_consequence = has_pause and self._is(at, "therefore")
            return bool(name) or is_order or is_consequence or self.reply(at) is not None
        if self._end("gratitude", at) > at or self._end("way_out", at) > at + 1:
            return self.reply(at) is not None
        # With no pause, only a subject or a question shows it, and "that" goes on with a noun.
        if name in (None, "denial") or self._is(at, "subordinator"):
            return False
        has_subject = end > first + 1 or self._is(first, "we") or "'" in words[first].text
        goes_on = self._is(at - 1, "subordinator", "infinitive", "we")
        return (has_subject or name == "condition") and not goes_on

    def _is_part_of_name(self, at: int) -> bool:
        text = self._words[at].text
        return text.istitle() and len(text) > 1 and "'" not in text and not self._is(at, "we")

    def _stands_alone(self, act: SpeechAct, start: int, end: int) -> bool:
        """Not in "no onions", which denies the onions, nor in "right side"."""
        words, pack = self._words, self._words.pack
        if end == start or (act is SpeechAct.PAUSE and self._end("opener", start) > end):
            return False
        is_do_not = self._is(end - 1, "negation") and not self._is(end - 1, "refusal")
        if is_do_not and end < len(words) and not words[end - 1].trail:
            return self._past(end, "courtesy", "gratitude") == len(words)
        if self._is_boundary(end):
            return True
        if end > start + 1 or words.key(start) not in map(pack.first, ("agreement", "refusal")):
            return False
        is_new = words.key(end) in pack.words or words.is_number(end)
        return act is SpeechAct.YES or is_new or self._is(end, "everyday_verb")

    def _is_boundary(self, at: int) -> bool:
        words = self._words
        if at == len(words) or words[at - 1].trail or self._is_punctuation(at):
            return True
        at = self._past(at, "courtesy")
        return at == len(words) or any(self._end(name, at) > at for name in _AFTER_REPLY)

    def _is_punctuation(self, at: int) -> bool:
        """Whether a comma or a full stop stands by itself, after a space."""
        key = self._words.key(at)
        return bool(key) and (_FULL_STOPS | {","}).issuperset(key)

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
            if at == 0 and words.key(at).startswith("@"):
                end = 1
            else:
                end = max(self._end(name, at) for name in ("connective", "courtesy", "noise"))
            is_opened = max(self._end("opener", at), self._head_end(at)) >= end
            if is_opened or end == len(words) or ends_sentence(words, end - 1):
                break
            at = end
        return at

    def _past(self, at: int, *names: str) -> int:
        while (end := max(self._end(name, at) for name in names)) > at:
            at = end
        return at

    def _end(self, name: str, at: int) -> int:
        return phrase_at(self._words, name, at)[1]

    def _head_end(self, at: int) -> int:
        return max((match.end for match in self._words.exact(self._heads, at)), default=at)

    def _is(self, at: int, *names: str) -> bool:
        return any(self._words.key(at) in self._pack.singles(name) for name in names)


@functools.cache
def stems_in(pack: Pack, name: str) -> frozenset[str]:
    """The stems of the single words of a class."""
    return frozenset(map(pack.stem, pack.singles(name)))
