"""Rules 1 and 2: a guard word, a near miss of one, or a digit must be accounted for."""

from collections.abc import Iterator

from multipar.repairs.skips import is_guarded
from multipar.safety.account import CORRECTING, Account
from multipar.text import Repair

_ACCOUNTING = ("head", "head_end", "named", "marker", "value")
# These take words away only by the table's rules, or leave them to `doubts`.
_KEEPING = (*CORRECTING, "repeated", "retracted", "sign", "omitted", "named", "quoted")
# A guard word inside one of these means nothing: "right now", "if you can".
_WHOLE_PHRASES = ("noise", "misspelled noise", "request", "wish", "address")


def unaccounted(account: Account) -> Iterator[int]:
    """The positions of the guarded words that a reading has lost."""
    words = account.words
    for at, token in enumerate(words.tokens):
        if is_guarded(words, at) and not _is_accounted_for(account, at, token.start, token.end):
            yield at


def _is_accounted_for(account: Account, at: int, start: int, end: int) -> bool:
    changes = [r for r in account.repairs if r.text is not None and r.start < end and start < r.end]
    if changes:
        return all(_keeps(account, repair, at) for repair in changes)
    if any(use.role in _ACCOUNTING and use.start < end and start < use.end for use in account.uses):
        return True
    return _is_in_example(account, at)


def _keeps(account: Account, repair: Repair, at: int) -> bool:
    """Whether a repair over a guarded word leaves what that word says."""
    words, key = account.words, account.words.key(at)
    if repair.kind in _KEEPING or repair.role in _WHOLE_PHRASES:
        return True
    new = [token.key for token in words.pack.tokenize(repair.text or "")]
    if repair.kind == "synonym":
        # The table may have respelled the word on the way. A guard needs another of its class.
        guards = words.pack.guards
        return key.isalpha() and (key not in guards or guards[key] in map(guards.get, new))
    if key in new or any(u.role == "named" and u.start == words[at].start for u in account.uses):
        return bool(new)
    # A strategy that rewrites word for word has made sense of a near miss.
    is_near_miss = key.isalpha() and key not in words.pack.guards
    return is_near_miss and len(new) >= len(account.positions(*repair.span))


def _is_in_example(account: Account, at: int) -> bool:
    """Whether an example of the frame has the word, between the same two others."""
    words = account.words
    frame = words.domain.frame(account.command_at(words[at].start)[0].frame)
    said = [words.key(at - 1), words.key(at), words.key(at + 1)]
    for example, _ in frame.marked if frame and not words.is_number(at) else ():
        keys = ["", *(token.key for token in words.pack.tokenize(example)), ""]
        if any(keys[start : start + len(said)] == said for start in range(len(keys))):
            return True
    return False
