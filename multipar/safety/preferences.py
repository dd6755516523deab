"""Which of the readings of one level are kept. `docs/recovery.md` lists the preferences."""

import itertools
import math
from collections import Counter
from collections.abc import Sequence

from multipar.core import charge
from multipar.model import Date, Values, When, leaves, thaw
from multipar.safety.account import Account
from multipar.text import Doubt, apply_repairs


def settled(accounts: Sequence[Account]) -> list[Account]:
    """One account for each meaning that no preference rules out, the best first."""
    if len(accounts) == 1:
        return list(accounts)
    ordered = sorted(accounts, key=lambda a: (_later(a), a.reading.rank, _unread(a), a.doubt))
    kept: list[Account] = []
    # One command beats two, unless it takes more as free text: only the user can settle that.
    for _, alike in itertools.groupby(_likeliest(ordered), key=_later):
        least = min((_unread(account)[0] for account in kept), default=math.inf)
        kept += (a for a in _preferred(list(alike)) if _unread(a)[0] < least)
    charge(len(ordered) * len(kept))
    kept += [a for a in ordered if any(are_opposite(a, winner) for winner in kept)]
    meanings: dict[object, Account] = {}
    for account in kept:
        meanings.setdefault(account.reading.meaning, account)
    return list(meanings.values())


def _later(account: Account) -> int:
    return len(account.reading.then)


def _likeliest(accounts: list[Account]) -> list[Account]:
    """Taking a head apart, or one known word for another, is a last resort."""
    plain = [
        account
        for account in accounts
        if not any(r.kind == "respelled" and r.doubt == Doubt.REAL for r in account.repairs)
        and not any(use.role == "head_end" for use in account.uses)
    ]
    return plain if any(not account.reading.has_gaps for account in plain) else accounts


def _preferred(accounts: list[Account]) -> list[Account]:
    best_rank = min((a.reading.rank for a in accounts if a.reading.rank), default=())
    accounts = [a for a in accounts if a.reading.rank in ((), best_rank)]
    charge(len(accounts) ** 2)
    accounts = [a for a in accounts if not any(_keeps_name_whole(other, a) for other in accounts)]
    least = min(map(_unread, accounts))
    accounts = [account for account in accounts if _unread(account) == least]
    fewest = min(map(_read_as_time, accounts))
    accounts = [account for account in accounts if _read_as_time(account) == fewest]
    return [a for a in accounts if not any(_attaches_higher(other, a) for other in accounts)]


def _unread(account: Account) -> tuple[int, int]:
    """How many characters a reading takes on trust, and how many it passes over."""
    text = account.words.text
    free = sum(len("".join(text[start:end].split())) for start, end in account.reading.free)
    skipped = sum(r.end - r.start for r in account.repairs if r.text == "")
    return free, skipped


def _keeps_name_whole(one: Account, other: Account) -> bool:
    """Whether `one` reads a listed value whose words `other` gives to several cases."""
    if one.reading.frame != other.reading.frame or one.reading.has_gaps or _later(one):
        return False
    listed = (use for use in one.uses if use.role == "value" and isinstance(use.filler, Values))
    cases = [use for use in other.uses if use.role == "case"]
    return any(
        len({(case.start, case.end) for case in cases if use.covers(case.start, case.end)}) > 1
        for use in listed
    )


def _read_as_time(account: Account) -> int:
    """The language's rules of time read much, so the domain's own words for it come first."""
    uses = (use for use in account.uses if use.role == "value")
    times = [account.positions(u.start, u.end) for u in uses if isinstance(u.filler, When | Date)]
    return len({at for time in times for at in time if not account.words.is_in(at, "article")})


def _attaches_higher(one: Account, other: Account) -> bool:
    """Whether `one` gives to the verb a phrase that `other` gives to the noun before it."""
    if one.reading.frame != other.reading.frame or one is other:
        return False
    ours, theirs = thaw(one.reading.cases), thaw(other.reading.cases)
    found = [list(leaves(cases)) for cases in (ours, theirs)]
    values, other_values = (Counter(repr(leaf) for _, leaf in each) for each in found)
    depth, other_depth = (sum(len(path) for path, _ in each) for each in found)
    # Between two nouns in one case there is no such preference.
    changed = [key for key in ours | theirs if ours.get(key) != theirs.get(key)]
    return values == other_values and depth < other_depth and len(changed) > 1


def are_opposite(one: Account, other: Account) -> bool:
    """Whether two readings differ by a pair of opposites."""
    if one.repairs == other.repairs:
        return False
    words = one.words
    texts = (apply_repairs(words.text, account.repairs) for account in (one, other))
    ours, theirs = ({token.key for token in words.pack.tokenize(text)} for text in texts)
    pairs = itertools.product(ours - theirs, theirs - ours)
    return any(words.vocabulary.are_opposite(*pair) for pair in pairs)
