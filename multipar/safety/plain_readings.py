"""Whether words that multipar has put together would be understood, before it offers them."""

from contextlib import suppress

from multipar.core import BudgetExhausted, search
from multipar.reading import Trait, Words
from multipar.safety.account import Account
from multipar.safety.audit import Audit
from multipar.safety.repair_kinds import kind_of
from multipar.strategies import sentence
from multipar.text import Doubt, Repair

_STEPS = 3_000
_GUESSING = Trait.ESTIMATES | Trait.SUPPOSES | Trait.CONTINUES | Trait.REWRITES


def plain_reading(beside: Words, text: str, level: float | None = None) -> Account | None:
    """The first reading of `text` that passes the audit, and that guesses at none of its words.

    The domain and the context are those of the words `beside`. By default one case may be open.
    """
    words = Words(text, beside.domain, beside.strategies, beside.context, beside.earlier)
    if level is None:
        level = words.costs.open_case + words.costs.respelling
    if not words:
        return None
    run = search(sentence(words, _GUESSING), level, max_steps=_STEPS)
    try:
        with suppress(BudgetExhausted):
            accounts = filter(None, map(Audit(words), run))
            return next((a for a in accounts if all(map(_is_plain, a.repairs))), None)
    finally:
        run.close()
    return None


def _is_plain(repair: Repair) -> bool:
    is_unsaid = repair.kind == "open" or (repair.kind == "omitted" and repair.role == "noun")
    return is_unsaid or (kind_of(repair).is_light and repair.doubt <= Doubt.SLIGHT)
