"""Reads places in a list ("1, 3 and 5 to 7") and in an order ("the 10 largest")."""

import re
from collections.abc import Iterator

from multipar.core import Branch, charge
from multipar.model import Domain, Found, Number, OneOf, Ordinal, Places, Record, Superlative
from multipar.model.numbers import ANY_NUMBER, ANY_ORDINAL
from multipar.reading import Words
from multipar.reading.openings import Opening, opening
from multipar.reading.words import read
from multipar.repairs import branch_for

_COUNT = Number(1)
_PLACE = OneOf(Ordinal(), _COUNT)
_LONGEST_RANGE = 10_000
_IN_ONE_WORD = re.compile(r"[1-9][0-9]{0,8}(?:[-–,][1-9][0-9]{0,8})+")


@opening.register
def _first_place(_: Places, domain: Domain) -> Opening:
    return Opening(fillers=[ANY_NUMBER, ANY_ORDINAL])


@opening.register
def _first_of_top(_: Superlative, domain: Domain) -> Opening:
    return Opening(domain.pack["superlative"].root.__contains__, [ANY_NUMBER])


@read.register
def _places(_: Places, words: Words, at: int) -> Iterator[Branch]:
    """Only the whole list is a reading, so that no place is left for another case to take."""
    so_far = None
    while item := _range(words, at):
        charge(1)
        places, end, _free = item.value
        earlier = so_far.value.value if so_far else ()
        found = Found(tuple(dict.fromkeys((*earlier, *places))), end)
        so_far = branch_for(found, *filter(None, (so_far, item)))
        at = max((match.end for match in words.exact(words.pack["and"], end)), default=end)
        if at == end and words[end - 1].trail != ",":
            break
        at += words.is_in(at, "article")
    yield from [so_far] if so_far else []


def _range(words: Words, at: int) -> Branch | None:
    """One place, or all from one to another."""
    if _IN_ONE_WORD.fullmatch(words.key(at)) and not re.search(r",0|,\d{3}", words.key(at)):
        ends = [[*map(int, re.split("[-–]", part))] for part in words.key(at).split(",")]
        runs = [_run(pair[0], pair[-1]) if len(pair) <= 2 else () for pair in ends]
        return Branch(0, Found(sum(runs, ()), at + 1)) if all(runs) else None
    first = _place(words, at)
    if first is None:
        return None
    for _, start in words.exact(words.pack["through"], first.value.end):
        if last := _place(words, start + words.is_in(start, "article")):
            run = _run(first.value.value, last.value.value)
            return branch_for(Found(run, last.value.end), first, last) if run else None
    return first.to(Found((first.value.value,), first.value.end))


def _place(words: Words, at: int) -> Branch | None:
    found = [branch for branch in words.fillers(_PLACE, at) if isinstance(branch.value.value, int)]
    return min(found, key=lambda branch: (branch.increment, -branch.value.end), default=None)


def _run(first: int, last: int) -> tuple[int, ...]:
    return tuple(range(first, last + 1)) if 0 < first <= last < first + _LONGEST_RANGE else ()


@read.register
def _superlative(filler: Superlative, words: Words, at: int) -> Iterator[Branch]:
    for before in (None, *_counts(words, at)):
        start = before.value.end if before else at
        for word in words.match(words.pack["superlative"], start):
            order, end = word.value
            if filler.orders and order not in filler.orders:
                continue
            for count in [before] if before else (None, *_counts(words, end)):
                if count is None:
                    yield word.to(Found(Record({"order": order}), end))
                else:
                    value = Record({"order": order, "count": count.value.value})
                    yield branch_for(Found(value, max(end, count.value.end)), word, count)


def _counts(words: Words, at: int) -> list[Branch]:
    return [branch for branch in words.fillers(_COUNT, at) if isinstance(branch.value.value, int)]
