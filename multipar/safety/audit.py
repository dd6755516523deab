"""The audit: whoever made a reading, it is refused or gets its doubts here."""

import attrs

from multipar.core import Outcome, StrategyError
from multipar.model import Ruling
from multipar.reading import Words
from multipar.repairs import cost_of
from multipar.safety import evidence, free_text, hearing, paraphrases, rivals, wholes
from multipar.safety.account import Account
from multipar.safety.doubts import with_doubts
from multipar.safety.guards import unaccounted
from multipar.safety.parses import plain_parse
from multipar.safety.skips import skips_pronoun_for_context
from multipar.safety.slips import is_unknown_value
from multipar.text import Doubt, apply_repairs


class Audit:
    """Judges the outcomes of one sentence's search."""

    def __init__(self, words: Words) -> None:
        self._words = words
        self.reasons: list[str] = []
        """What the domain's check gave as its reasons for refusing."""
        self.final: tuple[float, str] | None = None
        """The level and the reason of the first refusal of what was surely meant."""

    def __call__(self, outcome: Outcome) -> Account | None:
        """The outcome's account with its doubts; None if it is refused."""
        account = Account.of(self._words, outcome)
        if _has_refused_repair(account):
            return None
        if precedent := paraphrases.precedent_of(account):
            doubts = (paraphrases.doubt_of(account, precedent), wholes.doubt_of(account))
            return self._judged(with_doubts(account), *doubts)
        if any(True for _ in unaccounted(account)):
            return None
        doubts = (wholes.doubt_of(account), hearing.doubt_of(account))
        if None not in doubts and (account.repairs or account.reading.then):
            account = with_doubts(account)
            if evidence.is_lacking(account):
                return None
            account = account.doubted(max(evidence.doubt_of(account), free_text.doubt_of(account)))
        return self._judged(account, *doubts)

    def _judged(self, account: Account, *doubts: Doubt | None) -> Account | None:
        """The account with these doubts, if none of them is a refusal and the domain agrees."""
        if None in doubts:
            return None
        if unsuited := next((r for r in account.repairs if r.kind == "unsuited"), None):
            name = apply_repairs(account.words.text, account.repairs, unsuited.span)
            if account.wording:
                self._refuse(account, account.words.pack.say("unsuited", name=name), True)
            return None
        doubt = max(rivals.doubt_of(account), *filter(None, doubts), Doubt.NONE)
        return self._checked(account.doubted(doubt))

    def _refuse(self, account: Account, reason: str, is_final: bool) -> None:
        self.reasons.append(reason)
        if is_final and not self.final and account.doubt < Doubt.REAL:
            self.final = cost_of(tuple(r for r in account.repairs if r.kind != "unsuited")), reason

    def _checked(self, account: Account) -> Account | None:
        check = account.words.domain.check
        ruling = check(plain_parse(account), account.words) if check else None
        if ruling is None:
            return account
        if not isinstance(ruling, Ruling):
            raise StrategyError(f"a domain's check returns a Ruling or None, not {ruling!r:.60}.")
        if ruling.refuse:
            if isinstance(ruling.refuse, str):
                self._refuse(account, ruling.refuse, ruling.final)
            return None
        reading = ruling.reading or account.reading
        reading = (
            attrs.evolve(reading, rank=(*ruling.rank, *reading.rank)) if ruling.rank else reading
        )
        return attrs.evolve(account, reading=reading).doubted(ruling.doubt)


def _has_refused_repair(account: Account) -> bool:
    # Where a pronoun has nothing else to mean, the context is worth a question.
    has_referent = bool(account.words.earlier or account.reading.then)
    return any(
        is_unknown_value(account, r) or (has_referent and skips_pronoun_for_context(account, r))
        for r in account.repairs
    )
