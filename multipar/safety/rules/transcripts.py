"""Another transcript may have no reading, and still show that this one has lost a word."""

from collections.abc import Iterator

from multipar.model import ANY_NUMBER
from multipar.reading import Words
from multipar.safety.account import Account
from multipar.safety.findings import Finding
from multipar.text import REVERSING

_NEARLY_AS_LIKELY = 1.6
"""In halvings of a transcript's chance: about a third as likely."""


def judge(account: Account) -> Iterator[Finding]:
    """Asks if one that is nearly as likely has a negation more, or a likelier one a number."""
    words = account.words
    for other, cost in words.alternatives.items():
        lead = words.alternatives[words] - cost
        has_reversal = lead >= -transcripts_reach(words) and _reversals(other) - _reversals(words)
        if has_reversal or (lead > 0 and _numbers(other) - _numbers(words)):
            yield Finding(account.whole)


def transcripts_reach(words: Words) -> float:
    """How much dearer another transcript may be, and still count."""
    return words.costs.alternative * _NEARLY_AS_LIKELY if words.alternatives else 0


def _reversals(words: Words) -> set[str | None]:
    """The classes of a transcript's words that can turn a command into its contrary."""
    return {words.pack.guards.get(token.key) for token in words.tokens} & {*REVERSING}


def _numbers(words: Words) -> set[float]:
    found = (branch for at in range(len(words)) for branch in words.fillers(ANY_NUMBER, at))
    return {branch.value.value for branch in found if not branch.increment}
