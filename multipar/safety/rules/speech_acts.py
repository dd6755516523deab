"""A question is not taken for an order."""

from collections.abc import Iterator

from multipar.learning.precedents import is_question
from multipar.safety.account import Account
from multipar.safety.findings import Finding
from multipar.safety.unread import idle_words


def judge(account: Account) -> Iterator[Finding]:
    """ "How do I ...?" may be an order, unless the frame has written rules."""
    assert account.likeness
    words, lessons = account.words, account.likeness.precedent.frame
    may_ask = lessons.has_questions or (words.is_in(0, "wh") and not account.frame.has_wording)
    if (
        not may_ask
        and 0 not in idle_words(words)
        and is_question(words.pack, (t.key for t in words))
    ):
        yield Finding(account.span(0))
