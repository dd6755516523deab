"""A text holds no part of a head, and nothing that another case would take."""

from collections.abc import Iterator

from multipar.islands.senses import Shape, sense_of
from multipar.islands.spotting import ENOUGH, islands_of
from multipar.model import Number
from multipar.reading.everyday import is_in, stem_at
from multipar.safety.account import Account
from multipar.safety.findings import Finding

_LONGEST_VALUE = 3


def judge(account: Account) -> Iterator[Finding]:
    """Refuses such a reading, and asks where a text starts with the unit of a number before it."""
    words = account.words
    for span in account.texts:
        own = account.positions(*span)
        if not own:
            continue
        is_courtesy = (
            all(words.is_in(at, "courtesy") for at in own) and not account.reading.is_fragment
        )
        if is_courtesy or _is_inside_head(account, own) or _ends_in_value(account, own):
            yield Finding(span, refuses=True)
        numbers = (use for use in account.uses if isinstance(use.filler, Number))
        is_after_number = any(account.positions(u.start, u.end).stop == own.start for u in numbers)
        if (
            is_after_number
            and len(own) > 1
            and (is_in(words, own.start, "measure") or is_in(words, own.start, "currency"))
        ):
            yield Finding(
                account.span(own.start),
                refuses=is_in(words, own.start, "currency") and not account.is_by_islands,
            )


def _is_inside_head(account: Account, own: range) -> bool:
    """In "create a new task", "a new" is no title. A particle may follow a text: "turn it on"."""
    ends = (account.positions(u.start, u.end).start for u in account.uses if u.role == "head_end")
    return any(at >= own.stop and not account.words.is_in(at, "particle") for at in ends)


def _ends_in_value(account: Account, own: range) -> bool:
    """Whether a listed value and a word for its empty case end a text: "..., high priority"."""
    words, last = account.words, own[1:][-_LONGEST_VALUE:]
    if account.reading.then or not any(words.indexes.is_in_list(words.key(at)) for at in last):
        return False
    sense = sense_of(words.domain, account.frame)
    for best in (island.offers[0] for island in islands_of(words, sense)):
        case = best.sense
        if case.shape in (Shape.LISTED, Shape.FLAG) and case.case.key not in account.reading.cases:
            start, is_labelled = min(best.positions), len(best.positions) > 1
            is_set_off = start > own.start and words[start - 1].trail == ","
            is_named = is_labelled and any(
                stem_at(words, at) in case.named for at in best.positions
            )
            if (
                start > own.start
                and max(best.positions) == own[-1]
                and best.evidence >= ENOUGH
                and (is_set_off or is_named)
            ):
                return True
    return False
