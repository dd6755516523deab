"""Free text that swallows a near miss of a known word loses to the reading that corrects it."""

from collections.abc import Iterable, Iterator

from multipar.repairs import cost_of
from multipar.safety.account import Account
from multipar.safety.repair_kinds import kind_of
from multipar.text import Doubt, Repair, Span, key_of, overlaps


def may_hide_slip(account: Account) -> bool:
    """Whether a costlier reading could correct words that this one takes on trust."""
    words, reach = account.words, 2 * account.words.costs.respelling
    return bool(account.texts) or any(
        repairs and cost_of(repairs) <= reach
        for span in account.reading.free
        for at in account.positions(*span)
        for _, _, repairs in words.variants(at)
    )


def unrivalled(accounts: list[Account]) -> Iterator[Account]:
    """Without the readings whose free text hides a slip, and doubting those where it may."""
    for account in accounts:
        rivals = (rival for rival in accounts if rival.words is account.words)
        contests = [(rival, _read_by(account, rival)) for rival in rivals if account.reading.free]
        contests = [(rival, repairs) for rival, repairs in contests if repairs]
        if not any(_corrects(account, rival, repairs) for rival, repairs in contests):
            yield account.doubted(Doubt.GRAVE) if contests and account.texts else account


def _read_by(account: Account, rival: Account) -> list[Repair]:
    """The light repairs by which `rival` reads words that `account` takes on trust."""
    free = account.reading.free
    if rival.reading.has_gaps or _size(rival.reading.free) >= _size(free):
        return []
    own = {(repair.kind, repair.span) for repair in account.repairs}
    inside = [
        repair
        for repair in rival.repairs
        if (repair.kind, repair.span) not in own
        and (repair.kind == "repeated" or overlaps(repair.span, free))
        and repair.role not in ("minor", "article")  # These are at home in free text.
    ]
    is_light = all(kind_of(repair).is_light and repair.doubt < Doubt.REAL for repair in inside)
    return inside if is_light and not any(_loses_name(rival, r) for r in inside) else []


def _loses_name(account: Account, repair: Repair) -> bool:
    """Whether a word with a capital would become a function word, as "Mya" would "my"."""
    words, at = account.words, account.positions(*repair.span).start
    meant = key_of(repair.text or "")
    is_minor = meant in words.pack.words and meant not in words.pack.guards
    return is_minor and 0 < at < len(words) and words[at].text.istitle()


def _corrects(account: Account, rival: Account, repairs: list[Repair]) -> bool:
    """Whether `rival` makes sense of a slip in the free text, and does not just trim it."""
    if rival.doubt >= Doubt.REAL or not _edits(account) <= _edits(rival):
        return False
    return len(rival.reading.free) < len(account.reading.free) or all(
        kind_of(repair).is_slip or _repeats_wording(rival, repair) for repair in repairs
    )


def _edits(account: Account) -> set[tuple[Span, str]]:
    return {(r.span, key_of(r.text or "")) for r in account.repairs if r.increment}


def _repeats_wording(rival: Account, repair: Repair) -> bool:
    """Whether a repeated word is one of the command's own, and no part of the free text."""
    words, twin = rival.words, rival.positions(*repair.span).stop
    is_free = repair.text == "" and overlaps(
        words.span(twin, min(twin + 1, len(words))), rival.reading.free
    )
    return repair.kind == "repeated" and not is_free


def _size(spans: Iterable[Span]) -> int:
    return sum(end - start for start, end in spans)
