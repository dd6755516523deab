"""Free text fits anything, so the words around it have to be all but certain."""

from collections.abc import Iterator

from multipar.model import FreeText
from multipar.reading import SpeechAct
from multipar.reading.word import each_word
from multipar.safety.account import Account
from multipar.safety.findings import Finding
from multipar.safety.repair_kinds import kind_of
from multipar.safety.repair_kinds.slip_doubts import is_short_word
from multipar.text import REVERSING, Repair, Span, key_of, overlaps

_SHORTEST_CUT = 4


def judge(account: Account) -> Iterator[Finding]:
    """Asks about a reading with free text that has needed more than light repairs."""
    if account.reading.is_fragment and account.level:
        names = (
            use
            for use in account.uses
            if use.role == "value" and isinstance(use.filler, FreeText) and use.filler.name
        )
        spans = ((use.start, use.end) for use in names)
        yield from (Finding(span, refuses=True) for span in spans if _is_clause(account, span))
    if not (account.texts and account.level) or account.reading.is_fragment:
        return
    words, repairs = account.words, account.repairs
    repaired = [repair.span for repair in repairs if repair.kind != "quoted"]
    exact = [at for at in account.wording if not overlaps(account.span(at), repaired)]
    for repair in repairs:
        if (
            (_is_heavy(account, repair) and not _is_apart(account, repair, exact))
            or (not exact and (repair.doubt or is_short_word(account, repair)))
            or _is_unclear_cut(account, repair, bool(exact))
        ):
            yield Finding(repair.span)
    # Text before the command's own words may negate the command itself.
    first = min(account.wording, default=len(words))
    for at in (at for span in account.texts for at in account.positions(*span) if at < first):
        if words.vocabulary.guard(words.key(at)) in REVERSING:
            yield Finding(account.span(at))


def _is_clause(account: Account, span: Span) -> bool:
    """Whether words that a reply gives for a name are more than that, as "I'm in Oslo" is."""
    words, positions = account.words, account.positions(*span)
    has_grammar = any(
        word.is_function and not word.is_capitalised for word in each_word(words, positions)
    )
    return has_grammar or any(words.clause_at(at).act is not SpeechAct.TERSE for at in positions)


def _is_heavy(account: Account, repair: Repair) -> bool:
    """Whether a repair is more than a slip. Those that only set the text off have own doubts."""
    starts = (start for start, _ in account.texts)
    if repair.kind in ("quoted", "open") or (repair.role == "marker" and repair.end in starts):
        return False
    return not kind_of(repair).is_light or (repair.increment or 0) >= account.words.costs.real_word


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
