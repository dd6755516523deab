"""What stands against a value and would change it: a direction, a unit, a scale or a zone.

The fillers read all that they can of this. Here a reading is stopped that has left some out.
"""

from collections.abc import Iterator

from multipar.model import Amount, Duration, Number, When
from multipar.safety.account import Account
from multipar.safety.beside_values import amounts, steps, times, units
from multipar.safety.beside_values.said import Said
from multipar.safety.findings import Finding

_DOUBTS = (
    (Number | Amount, units.lacks_unit),
    (Number | Amount, amounts.is_share),
    (Number | Amount, amounts.has_wrong_scale),
    (Number, units.has_other_currency),
    (Number, amounts.may_be_no_count),
    (Number, amounts.may_be_own_unit),
    (Amount, amounts.may_be_no_sum),
)


def findings(account: Account) -> Iterator[Finding]:
    """All that is wrong beside a reading's numbers, sums and times."""
    for use in account.uses:
        if use.role == "value" and isinstance(use.filler, Number | Amount | Duration | When):
            own = account.positions(use.start, use.end)
            yield from _findings(Said(account, use, own)) if own else ()
    if account.repairs:
        yield from times.lost_rests(account)


def _findings(said: Said) -> Iterator[Finding]:
    filler = said.use.filler
    if any(isinstance(filler, kind) and doubt(said) for kind, doubt in _DOUBTS):
        yield said.stopped(said.span)
    if isinstance(filler, Number | Duration):
        yield from steps.taken_for_levels(said)
    if isinstance(filler, When) and times.has_unknown_zone(said):
        yield Finding(said.span)
