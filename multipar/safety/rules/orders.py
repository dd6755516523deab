"""Where a frame's examples are all orders, a paraphrase has to be one, and of the same kind."""

from collections.abc import Iterator

from multipar.islands.frame_evidence import classes_of
from multipar.learning.precedents import Orders
from multipar.reading import SpeechAct
from multipar.reading.clauses import ASKING, Clause
from multipar.reading.word import Word, each_word
from multipar.safety.account import Account
from multipar.safety.findings import Finding
from multipar.safety.unread import read_words

_NEUTRAL = frozenset({"get"})
"""Verbs of this class may ask for anything."""


def judge(account: Account) -> Iterator[Finding]:
    """A model finds "who restarted it" and "remind me to restart it" much like "restart it"."""
    orders = account.likeness and account.likeness.precedent.orders
    if not orders or account.frame.harmless:
        return
    asking = [clause for clause in account.words.clauses if _is_order(account, clause)]
    if not (asking or orders.among_questions):
        yield Finding(account.whole)
    for clause in asking if len(asking) == 1 else ():
        verb = Word(account.words, clause.body)
        if _is_other_verb(account, verb, orders) or _lacks_action(account, clause, orders):
            yield Finding(account.span(min(verb.at, len(account.words) - 1)))
        yield from (Finding(account.span(w.at)) for w in _restoring(account, clause))


def _is_order(account: Account, clause: Clause) -> bool:
    """A remark is one if it tells of a need. Words with no opening may hide a report."""
    said = each_word(account.words, clause.positions)
    if clause.act is SpeechAct.REMARK:
        return any(word.is_a("needing") for word in said)
    if clause.act is SpeechAct.TERSE:
        values = read_words(account, "value")
        return not any(_is_finite(word) for word in said[1:] if word.at not in values)
    return clause.act in ASKING


def _is_finite(word: Word) -> bool:
    """As in "Ana restarted it" and "it keeps restarting"."""
    if word.is_function or word.before.is_function:
        return False
    return word.has_form("past") or (word.has_form("gerund") and word.before.has_form("plural"))


def _is_other_verb(account: Account, verb: Word, orders: Orders) -> bool:
    """Whether the language knows a verb to do something that none of the examples' verbs do."""
    assert account.likeness
    if verb.stem in orders.verbs or verb.key in account.likeness.precedent.frame.words:
        return False
    rest = each_word(verb.words, range(verb.at + 1, verb.clause.end))
    is_embedding = any(w.is_a("infinitive") and w.after.stem in orders.verbs for w in rest)
    is_governing = verb.is_a("delegating") or not verb.is_function
    if is_embedding and is_governing and not verb.is_a("wish_verb", "light_verb"):
        return True
    classes = classes_of(verb)
    is_plain = verb.is_a("empty_verb") or classes & (orders.classes | _NEUTRAL)
    return bool(classes) and not is_plain


def _lacks_action(account: Account, clause: Clause, orders: Orders) -> bool:
    """Whether a wish names only a thing that the examples act on: "I need a new card"."""
    assert account.likeness
    said, known = each_word(account.words, clause.content), account.likeness.precedent.frame.words
    if clause.body == clause.start or not (said and said[0].is_a("indefinite")):
        return False
    if read_words(account, "value") or any(word.stem in orders.verbs for word in said):
        return False
    return all(word.is_everyday or word.key in known for word in said)


def _restoring(account: Account, clause: Clause) -> Iterator[Word]:
    """The "back" of "turn it back on", and an "off" where the examples have only "on"."""
    assert account.likeness
    known, vocabulary = account.likeness.precedent.frame.words, account.words.vocabulary
    for word in each_word(account.words, clause.content):
        if word.key in known:
            continue
        is_back = word.is_a("sending_off") and word.after.is_a("particle")
        is_removal = word.is_a("sending_off") and word.after.is_a("own", "definite")
        if is_back or (is_removal and any(vocabulary.are_opposite(word.key, key) for key in known)):
            yield word
