"""Whether words that multipar has put together would be understood, before it offers them."""

from contextlib import suppress

from multipar.core import BudgetExhausted, search
from multipar.model import Domain
from multipar.reading import Trait, Words
from multipar.safety.account import Account
from multipar.safety.audit import Audit
from multipar.safety.repair_kinds import kind_of
from multipar.strategies import sentence
from multipar.text import Doubt, Repair

_STEPS = 3_000
_MOST_VERDICTS = 512
_GUESSING = Trait.ESTIMATES | Trait.SUPPOSES | Trait.CONTINUES | Trait.REWRITES


class Trials:
    """Reads other texts in the domain and the context of the words `beside`, within one budget."""

    def __init__(self, beside: Words, steps: int = _STEPS) -> None:
        self._beside = beside
        self.steps_left = steps

    def reading(self, text: str, level: float | None = None) -> Account | None:
        """The first that passes the audit and guesses at no word. By default a case may be open."""
        beside = self._beside
        if self.steps_left <= 0 or not text.strip():
            return None
        words = Words(text, beside.domain, beside.strategies, beside.context, beside.earlier)
        if level is None:
            level = words.costs.open_case + words.costs.respelling
        run = search(sentence(words, _GUESSING), level, max_steps=self.steps_left)
        try:
            with run, suppress(BudgetExhausted):
                accounts = filter(None, map(Audit(words), run if words else ()))
                return next((a for a in accounts if all(map(_is_plain, a.repairs))), None)
        finally:
            self.steps_left -= run.steps + len(words)
        return None


def plain_reading(beside: Words, text: str, level: float | None = None) -> Account | None:
    """One trial with a budget of its own."""
    return Trials(beside).reading(text, level)


def is_accepted(beside: Words, text: str) -> bool:
    """Whether a made-up command is understood with no context. The same few are asked about."""
    known = beside.domain.compiled(_verdicts, beside.domain)
    if (verdict := known.get(text)) is None:
        if len(known) >= _MOST_VERDICTS:
            known.clear()
        alone = Words("", beside.domain, beside.strategies)
        verdict = known[text] = plain_reading(alone, text) is not None
    return verdict


def _verdicts(domain: Domain, _: Domain) -> dict[str, bool]:
    return {}


def _is_plain(repair: Repair) -> bool:
    is_unsaid = repair.kind == "open" or (repair.kind == "omitted" and repair.role == "noun")
    return is_unsaid or (kind_of(repair).is_light and repair.doubt <= Doubt.SLIGHT)
