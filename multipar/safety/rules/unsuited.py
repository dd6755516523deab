"""A listed value has to suit the template that it stands in."""

from collections.abc import Iterator

from multipar.safety.account import Account
from multipar.safety.findings import Finding
from multipar.text import apply_repairs


def judge(account: Account) -> Iterator[Finding]:
    """Such a reading is made only so that its refusal can name the value."""
    for repair in account.repairs:
        if repair.kind == "unsuited":
            name = apply_repairs(account.words.text, account.repairs, repair.span)
            reason = account.words.pack.say("unsuited", name=name) if account.wording else ""
            yield Finding(repair.span, refuses=True, reason=reason)
