"""A real word is not a typo for a listed value: "theater" is not "heater"."""

from collections.abc import Iterator

from multipar.safety.account import Account
from multipar.safety.findings import Finding
from multipar.safety.repair_kinds.slip_doubts import is_in_name, is_other_word, listed_values


def judge(account: Account) -> Iterator[Finding]:
    """Refuses a reading that respells a real word to a whole listed value."""
    for repair in account.repairs:
        is_respelled = repair.kind in ("respelled", "sound_alike") and not account.is_misheard(
            repair
        )
        if is_respelled and is_other_word(account, repair) and not is_in_name(account, repair):
            values = listed_values(account, repair)
            if any((use.start, use.end) == repair.span for use in values):
                yield Finding(repair.span, refuses=True)
