"""The audit: whoever made a reading, it is refused or gets its doubts here."""

import attrs

from multipar.core import Outcome, StrategyError
from multipar.model import Ruling
from multipar.reading import Words
from multipar.repairs import cost_of
from multipar.safety.account import Account, Source
from multipar.safety.findings import Finding
from multipar.safety.parses import plain_parse
from multipar.safety.repair_kinds import with_doubts
from multipar.safety.rules import RULES
from multipar.text import Doubt, Repair

_RULES_OF = {source: [rule for rule in RULES if source in rule.sources] for source in Source}


def findings(account: Account) -> list[Finding]:
    """What the rules find, up to the first refusal."""
    found = []
    for rule in _RULES_OF[account.source]:
        for finding in rule.judge(account):
            found.append(attrs.evolve(finding, rule=rule.name))
            if finding.refuses:
                return found
    return found


class Audit:
    """Judges the outcomes of one sentence's search."""

    def __init__(self, words: Words) -> None:
        self._words = words
        self.refusals: list[Finding] = []
        """The finding by which each refused reading fell."""
        self.refused: list[Account] = []
        """Those readings, in the same order."""
        self.final: tuple[float, str] | None = None
        """The level and the reason of the first refusal of what was surely meant."""

    def __call__(self, outcome: Outcome) -> Account | None:
        """The outcome's account with its doubts; None if it is refused."""
        account = with_doubts(Account.of(self._words, outcome))
        found = findings(account)
        if supposed := [_put_in(finding) for finding in found if finding.supposed]:
            account = attrs.evolve(account, repairs=(*account.repairs, *dict.fromkeys(supposed)))
        account = account.doubted(
            max((f.doubt for f in found if not f.refuses), default=Doubt.NONE)
        )
        if found and found[-1].refuses:
            self._refuse(account, found[-1], is_final=True)
            return None
        return self._checked(account)

    def _refuse(self, account: Account, finding: Finding, is_final: bool) -> None:
        self.refusals.append(finding)
        self.refused.append(account)
        if finding.reason and is_final and not self.final and account.doubt < Doubt.REAL:
            level = cost_of(tuple(r for r in account.repairs if r.kind != "unsuited"))
            self.final = level, finding.reason

    def _checked(self, account: Account) -> Account | None:
        check = account.words.domain.check
        ruling = check(plain_parse(account), account.words) if check else None
        if ruling is None:
            return account
        if not isinstance(ruling, Ruling):
            raise StrategyError(f"a domain's check returns a Ruling or None, not {ruling!r:.60}.")
        if ruling.refuse:
            reason = ruling.refuse if isinstance(ruling.refuse, str) else ""
            finding = Finding(account.whole, refuses=True, reason=reason, rule="check")
            self._refuse(account, finding, ruling.final)
            return None
        reading = ruling.reading or account.reading
        reading = (
            attrs.evolve(reading, rank=(*ruling.rank, *reading.rank)) if ruling.rank else reading
        )
        return attrs.evolve(account, reading=reading).doubted(ruling.doubt)


def _put_in(finding: Finding) -> Repair:
    start = finding.span[0]
    return Repair("omitted", start, start, finding.supposed, 0, role="marker")
