"""Rule 6. Free text fits anything, so the words around it have to be all but certain."""

from collections.abc import Iterable, Iterator

from multipar.repairs import cost_of
from multipar.safety.account import CORRECTING, Account
from multipar.safety.slips import is_short_word
from multipar.text import REVERSING, Doubt, Repair, Span, key_of, overlaps

_LIGHT = (*CORRECTING, "repeated", "skipped", "retracted")
_SHORTEST_CUT = 4


def doubt_of(account: Account) -> Doubt:
    """The doubt of a repaired reading that has free text."""
    if not (account.texts and account.level) or account.reading.is_fragment:
        return Doubt.NONE
    words, repairs = account.words, account.repairs
    repaired = [repair.span for repair in repairs if repair.kind != "quoted"]
    exact = [at for at in account.wording if not overlaps(words.span(at, at + 1), repaired)]
    # Text before the command's own words may negate the command itself.
    first = min(account.wording, default=len(words))
    leading = (at for span in account.texts for at in account.positions(*span) if at < first)
    is_rash = (
        any(_is_heavy(account, r) and not _is_apart(account, r, exact) for r in repairs)
        or (not exact and any(r.doubt or is_short_word(account, r) for r in repairs))
        or any(_is_unclear_cut(account, repair, bool(exact)) for repair in repairs)
        or any(words.vocabulary.guard(words.key(at)) in REVERSING for at in leading)
    )
    return Doubt.GRAVE if is_rash else Doubt.NONE


def _is_heavy(account: Account, repair: Repair) -> bool:
    """Whether a repair is more than a slip. Those that only set the text off have own doubts."""
    starts = (start for start, _ in account.texts)
    if repair.kind in ("quoted", "open") or (repair.role == "marker" and repair.end in starts):
        return False
    return repair.kind not in _LIGHT or (repair.increment or 0) >= account.words.costs.real_word


def _is_apart(account: Account, repair: Repair, exact: list[int]) -> bool:
    """Whether two exact words of the command come before the text, and the last after a repair."""
    words = account.words
    before = [at for at in exact if words[at].end <= min(account.texts)[0]]
    return len(before) > 1 and repair.end <= words[before[-1]].start


def _is_unclear_cut(account: Account, repair: Repair, is_anchored: bool) -> bool:
    """Whether text starts or ends inside a word: "playQueen" is two words, "playground" is not."""
    if repair.kind != "split" or not overlaps(repair.span, account.texts):
        return False
    first, *_, rest = (repair.text or " ").split(" ")
    is_word = rest[:1].isupper() > first.isupper() or account.words.vocabulary.is_word(key_of(rest))
    return not (is_word or (is_anchored and len(first) >= _SHORTEST_CUT))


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
    is_light = all(repair.kind in _LIGHT and repair.doubt < Doubt.REAL for repair in inside)
    return inside if is_light else []


def _corrects(account: Account, rival: Account, repairs: list[Repair]) -> bool:
    """Whether `rival` makes sense of a slip in the free text, and does not just trim it."""
    if rival.doubt >= Doubt.REAL or not _edits(account) <= _edits(rival):
        return False
    return len(rival.reading.free) < len(account.reading.free) or all(
        repair.kind in CORRECTING or _repeats_wording(rival, repair) for repair in repairs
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
