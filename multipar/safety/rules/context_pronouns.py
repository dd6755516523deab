"""A pronoun is not skipped in favour of a value from the caller's context."""

from collections.abc import Iterator

from multipar.safety.account import Account
from multipar.safety.findings import Finding
from multipar.safety.repair_kinds.skip_doubts import skips_pronoun_for_context


def judge(account: Account) -> Iterator[Finding]:
    """Where the pronoun has nothing else to mean, the skip's doubt makes a question instead."""
    for repair in account.repairs if account.words.earlier or account.reading.then else ():
        if skips_pronoun_for_context(account, repair):
            yield Finding(repair.span, refuses=True)
