"""What a negation, an exception or a condition does to a reading by islands."""

from collections.abc import Iterator

from multipar.reading import SpeechAct
from multipar.reading.clauses import ASKING, Clause, is_about_request
from multipar.reading.word import Word, each_word
from multipar.safety.account import Account
from multipar.safety.findings import Finding
from multipar.safety.repair_kinds.skip_doubts import is_near_negation
from multipar.safety.unread import read_words, unread_words
from multipar.text import REVERSING

_AFTER_JOINT = ("preposition", "exclusion", "everyday_verb", "connective", "courtesy")


def unread_reversals(account: Account) -> Iterator[Finding]:
    """One in the request binds, and so does a later clause that takes the request back."""
    words, read = account.words, read_words(account)
    for clause in words.clauses:
        yield from _of_clause(account, clause, read)
    for word in unread_words(account):
        if word.guard in REVERSING:
            yield from _of_word(account, word, read)
    for verb in each_word(words, (c.body for c in words.clauses if c.act in ASKING)):
        is_explained = verb.at in read or verb.is_a("article", "everyday_verb")
        if not is_explained and is_near_negation(words, verb.at):
            yield Finding(account.span(verb.at))


def _of_clause(account: Account, clause: Clause, read: set[int]) -> Iterator[Finding]:
    words, span = account.words, account.words.span(clause.start, clause.end)
    # A reply may open with a "no" and then give a value.
    values = read_words(account, "value") if account.reading.is_fragment else None
    is_later = clause.start > min(values or read, default=0)
    is_read = not read.isdisjoint(clause.positions)
    opening = each_word(words, range(clause.start, clause.body))
    telling = [word for word in opening if word.guard in REVERSING] or opening[-1:]
    is_opening_read = all(word.at in read for word in telling)
    match clause.act:
        case SpeechAct.WAY_OUT | SpeechAct.NO if is_later and not is_read:
            yield Finding(span, refuses=True)
        case SpeechAct.WAY_OUT if clause.end < len(words) and not words[clause.end - 1].trail:
            yield Finding(span)  # "Maybe later I'll have one."
        case SpeechAct.CONDITION if not (account.frame.harmless or is_opening_read):
            yield Finding(span, refuses=True)
        case SpeechAct.DENIAL if (is_read or is_later) and not is_opening_read:
            is_bare = all(word.is_everyday for word in each_word(words, clause.content))
            yield Finding(span, refuses=is_read or is_bare)
        case SpeechAct.DENIAL if not is_opening_read and not account.reading.is_fragment:
            # It may reach on to the end of its sentence, or be what someone has made a call of.
            if account.is_claimed or not Word(words, clause.end).opens_sentence:
                yield Finding(span)


def _of_word(account: Account, word: Word, read: set[int]) -> Iterator[Finding]:
    clause, span = word.clause, account.span(word.at)
    is_before_read = not read.isdisjoint(range(word.at + 1, clause.end))
    has_head = not read_words(account, "head").isdisjoint(clause.positions)
    is_request = clause.act in ASKING or has_head
    if word.guard == "negation":
        takes_back = clause.start > min(read, default=0) and word.is_a("cancelling")
        binds = is_before_read or takes_back or is_about_request(account.words, clause)
        if is_request or binds or _embeds_request(word, read):
            yield Finding(span, refuses=is_request)
    elif word.guard == "exception":
        # "But with milk" adds something, and "leave on Friday" excepts nothing.
        is_joint = word.is_a("connective") and word.after.is_a(*_AFTER_JOINT)
        if (is_request or is_before_read) and not (is_joint or word.is_a("everyday_verb")):
            is_all_but = word.before.is_a("unspecific", "quantity") and word.after.at in read
            yield Finding(span, refuses=is_all_but or (is_request and not is_before_read))
    elif word.is_a("or"):
        if _leaves_choice(account, word):
            yield Finding(span)
    elif is_request and not account.frame.harmless:
        yield Finding(span, refuses=True)


def _embeds_request(word: Word, read: set[int]) -> bool:
    """Whether a negation's clause only leads up to the next: "I don't think | I want one"."""
    rest = each_word(word.words, range(word.at, word.clause.end))
    following = rest[-1].after
    if rest[-1].trail or not following.exists or read.isdisjoint(following.clause.positions):
        return False
    return rest[-1].is_a("thinking")


def _leaves_choice(account: Account, word: Word) -> bool:
    """Whether an "or" stands beside a value. In "no milk or sugar" it denies both."""
    before = each_word(account.words, range(word.clause.start, word.at))
    is_denied = any(each.is_a("exclusion", "negation") for each in before)
    return not is_denied and bool(read_words(account, "value") & {word.at - 1, word.at + 1})
