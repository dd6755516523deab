"""Rivals above the lowest level. An estimate has no exact level, so a slightly dearer one counts.

An *estimate* is a reading by ear or by example. The transcripts of an n-best list are rivals too.
"""

import itertools
from collections.abc import Iterator, Sequence

from multipar.model import Reading, Words, leaves
from multipar.model.numbers import ANY_NUMBER
from multipar.safety.account import Account
from multipar.safety.hearing import is_misheard
from multipar.safety.paraphrases import precedent_of
from multipar.safety.preferences import are_opposite, settled
from multipar.text import REVERSING, Doubt

_MOST_OFFERED = 5
# In edits of sound. A question is asked anyway, so it may as well offer more.
_NEARLY_AS_CLOSE = 0.65
_FOR_OPPOSITES = 1
_WORTH_OFFERING = 2
_NEARLY_AS_LIKELY = 1.6
"""In halvings: about a third as likely."""


def standing(account: Account) -> float:
    """An account's level, but a doubtful estimate gives way to the next few levels."""
    is_weak = account.doubt > Doubt.SLIGHT and _is_estimate(account)
    return account.level + account.words.costs.unknown_filler * is_weak


def reach(best: Account, is_question: bool) -> float:
    """How far above the lowest level a rival may be."""
    if _for_paraphrases(best, is_question):
        return max(best.words.costs.paraphrase * 4 / 3 + 0.25 - best.level, 0.25)
    return max(_for_estimates(best, is_question, True), _for_transcripts(best.words))


def with_rivals(best: list[Account], found: Sequence[Account], is_question: bool) -> list[Account]:
    """The best accounts, and then each rival with another meaning, the nearest first."""
    meanings = {account.reading.meaning: account for account in best}
    # Preferences settle the readings of one sentence, and each estimate is another sentence.
    for _, alike in itertools.groupby(_rivals(best[0], found, is_question), key=_sentence):
        for account in settled(list(alike)):
            if len(meanings) < _MOST_OFFERED:
                meanings.setdefault(account.reading.meaning, account)
    return list(meanings.values())


def doubt_of(account: Account) -> Doubt:
    """Another transcript may have no reading, and still show that this one has lost a word."""
    words = account.words
    for other, cost in words.alternatives.items():
        lead = words.alternatives[words] - cost
        if (lead >= -_for_transcripts(words) and _reversals(other) - _reversals(words)) or (
            lead > 0 and _numbers(other) - _numbers(words)
        ):
            return Doubt.GRAVE
    return Doubt.NONE


def _for_estimates(best: Account, is_question: bool, is_opposite: bool) -> float:
    edits: float = _FOR_OPPOSITES if is_opposite else _NEARLY_AS_CLOSE
    # What a repair of typing costs says little about sounds: "and lock" is "unlock".
    if is_question or (is_opposite and not _is_estimate(best)):
        edits = _WORTH_OFFERING
    return best.words.costs.misheard * edits if best.level and best.words.is_heard else 0


def _for_transcripts(words: Words) -> float:
    return words.costs.alternative * _NEARLY_AS_LIKELY if words.alternatives else 0


def _rivals(best: Account, found: Sequence[Account], is_question: bool) -> Iterator[Account]:
    lowest = {best.words: best.level}
    paraphrases = sorted(filter(_is_paraphrase, found), key=_sentence)
    for account in sorted(found, key=_sentence):
        gap, words = account.level - best.level, account.words
        is_other = (
            words is not best.words and lowest.setdefault(words, account.level) == account.level
        )
        if is_other and gap <= _for_transcripts(words):
            yield account
        elif _is_paraphrase(account):
            # Beside a reading by the rules, only the likeliest counts, if it says something new.
            is_news = account is paraphrases[0] and not _says_less(account.reading, best.reading)
            if _for_paraphrases(best, is_question) and (is_news or _is_paraphrase(best)):
                yield account
        elif _is_estimate(account):
            is_opposite = are_opposite(best, account)
            counts = (
                is_question
                or is_opposite
                or _is_estimate(best)
                or standing(account) == account.level
            )
            if counts and gap <= _for_estimates(best, is_question, is_opposite):
                yield account


def _is_estimate(account: Account) -> bool:
    return _is_paraphrase(account) or any(map(is_misheard, account.repairs))


def _says_less(one: Reading, other: Reading) -> bool:
    return (
        one.frame == other.frame
        and set(leaves(one.cases)) <= set(leaves(other.cases))
        and not other.has_gaps
    )


def _is_paraphrase(account: Account) -> bool:
    return precedent_of(account) is not None


def _for_paraphrases(best: Account, is_question: bool) -> float:
    """A question that only asks for a missing case has understood the sentence."""
    gaps = [gap.reason for command, _ in best.commands for _, gap in command.gaps()]
    is_understood = gaps and "unknown" not in gaps and best.doubt <= Doubt.SLIGHT
    may_offer = is_question and best.level and "learned" in best.words.strategies
    return best.words.costs.max_level if may_offer and not is_understood else 0


def _sentence(account: Account) -> tuple[float, str, list[tuple[int, int, str]]]:
    changes = [(repair.start, repair.end, repair.text or "") for repair in account.repairs]
    return account.level, account.words.text, changes


def _reversals(words: Words) -> set[str | None]:
    """The classes of a transcript's words that can turn a command into its contrary."""
    return {words.pack.guards.get(token.key) for token in words.tokens} & {*REVERSING}


def _numbers(words: Words) -> set[float]:
    found = (branch for at in range(len(words)) for branch in words.fillers(ANY_NUMBER, at))
    return {branch.value.value for branch in found if not branch.increment}
