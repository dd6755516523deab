"""The kinds of repair: what each one claims, and how far it may be trusted.

`Repair.kind` is a string, so anyone can give a repair any name. Where one touches a guard word or a
digit, the audit therefore checks that its claim holds.
"""

from collections.abc import Callable

import attrs

from multipar.safety.account import Account
from multipar.safety.repair_kinds import claims, guess_doubts, skip_doubts, slip_doubts
from multipar.text import Doubt, Repair


def _always(doubt: Doubt) -> Callable[[Account, Repair], Doubt]:
    return lambda account, repair: doubt


@attrs.frozen
class RepairKind:
    """A name that is not in the table has the defaults."""

    name: str
    holds: Callable[[Account, Repair], bool] = claims.keeps_words
    doubt: Callable[[Account, Repair], Doubt] = _always(Doubt.NONE)
    is_slip: bool = attrs.field(default=False, kw_only=True)
    """It mends letters or spaces."""
    is_removal: bool = attrs.field(default=False, kw_only=True)
    """It passes over words."""
    is_guess: bool = attrs.field(default=False, kw_only=True)
    """Its words are no evidence for the reading."""

    @property
    def is_light(self) -> bool:
        """Whether it supposes nothing about what was meant."""
        return self.is_slip or self.is_removal


KINDS = {
    kind.name: kind
    for kind in (
        RepairKind("respelled", claims.is_slip, slip_doubts.of_respelling, is_slip=True),
        RepairKind("sound_alike", claims.sounds_alike, slip_doubts.of_respelling, is_slip=True),
        RepairKind("split", claims.keeps_letters, slip_doubts.of_respacing, is_slip=True),
        RepairKind("joined", claims.keeps_letters, slip_doubts.of_respacing, is_slip=True),
        RepairKind("expanded", claims.is_slip, slip_doubts.of_expansion, is_slip=True),
        RepairKind("skipped", claims.is_set_phrase, skip_doubts.of_skip, is_removal=True),
        RepairKind("repeated", claims.stands_twice, skip_doubts.of_repetition, is_removal=True),
        RepairKind("retracted", claims.is_taken_back, guess_doubts.of_retraction, is_removal=True),
        RepairKind("revised", claims.opens_correction),
        RepairKind("sign", claims.is_other_wording),
        RepairKind("synonym", claims.is_synonym, _always(Doubt.SLIGHT)),
        RepairKind("described", doubt=_always(Doubt.SLIGHT), is_guess=True),
        RepairKind("omitted", claims.keeps_letters, guess_doubts.of_omission),
        RepairKind("reordered", doubt=guess_doubts.of_move),
        RepairKind("named", claims.keeps_letters, guess_doubts.of_naming),
        RepairKind("quoted", claims.keeps_letters, _always(Doubt.REAL)),
        RepairKind("assumed", doubt=guess_doubts.of_assumption),
        RepairKind("unknown", is_guess=True),
        RepairKind("out_of_range", is_guess=True),
        RepairKind("open", is_guess=True),
        RepairKind("unsuited", is_guess=True),
        RepairKind("distributed"),
        RepairKind("order"),
        RepairKind("alternative"),
        RepairKind("paraphrased"),
        RepairKind("proposed"),
        RepairKind("claimed"),
        RepairKind("unsupported", doubt=_always(Doubt.GRAVE)),
        RepairKind("contradicted", doubt=_always(Doubt.GRAVE)),
        RepairKind("passed", doubt=_always(Doubt.SLIGHT)),
    )
}
_OTHER = RepairKind("")


def kind_of(repair: Repair) -> RepairKind:
    """What is declared for a repair's name."""
    return KINDS.get(repair.kind, _OTHER)


def with_doubts(account: Account) -> Account:
    """The account, with each repair as doubtful as its kind says, or more."""
    if not account.repairs:
        return account
    doubts = ((repair, kind_of(repair).doubt(account, repair)) for repair in account.repairs)
    repairs = (attrs.evolve(r, doubt=doubt) if doubt > r.doubt else r for r, doubt in doubts)
    return attrs.evolve(account, repairs=tuple(repairs))
