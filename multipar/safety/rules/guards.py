"""A guard word, a near miss of one, or a digit has to be accounted for."""

from collections.abc import Iterable, Iterator

from multipar.repairs.skips import is_guarded
from multipar.safety.account import Account, Source
from multipar.safety.declared_uses import is_borne_out
from multipar.safety.findings import Finding
from multipar.safety.precedents import unshown_guards
from multipar.safety.repair_kinds import kind_of
from multipar.safety.reversals import unread_reversals
from multipar.safety.unread import read_words
from multipar.text import Repair, Use, overlaps

_ACCOUNTING = ("head", "head_end", "named", "marker", "value")


def judge(account: Account) -> Iterator[Finding]:
    """A reading that loses one is refused. A paraphrase may have its like in the examples."""
    if account.likeness:
        yield from unshown_guards(account, account.likeness.precedent)
        yield from unread_reversals(account) if account.has_only_heads else ()
        return
    positions: Iterable[int] = range(len(account.words))
    if account.source is Source.LOOSE:
        yield from unread_reversals(account)
        positions = sorted(read_words(account))
    for at in positions:
        if is_guarded(account.words, at) and not _is_accounted_for(account, at):
            yield Finding(account.span(at), refuses=True)


def _is_accounted_for(account: Account, at: int) -> bool:
    start, end = account.span(at)
    repairs = [repair for repair in account.repairs if repair.start < end and start < repair.end]
    removals = [r for r in repairs if r.text == "" and r.start <= start and end <= r.end]
    if removals:
        return any(kind_of(repair).holds(account, repair) for repair in removals)
    if changes := [repair for repair in repairs if repair.text]:
        are_true = all(kind_of(repair).holds(account, repair) for repair in changes)
        return are_true and _is_read(account, at, changes)
    openers = (repair for repair in repairs if repair.kind == "revised")
    return (
        _is_read(account, at, [])
        or any(kind_of(repair).holds(account, repair) for repair in openers)
        or _is_in_example(account, at)
    )


def _is_read(account: Account, at: int, changes: list[Repair]) -> bool:
    """Whether a use has the token, or what a repair has made of it."""
    token = account.words[at]
    spans = [account.span(at), *(repair.span for repair in changes)]
    uses = [u for u in account.uses if u.role in _ACCOUNTING and overlaps((u.start, u.end), spans)]
    if any(
        is_borne_out(account, use)
        if use.matched is None
        else (token.start, token.key) in use.matched
        for use in uses
        if use.start < token.end and token.start < use.end
    ):
        return True
    return any(_is_new_text_read(account, repair, uses) for repair in changes)


def _is_new_text_read(account: Account, repair: Repair, uses: list[Use]) -> bool:
    matched = (token for use in uses for token in use.tokens())
    read = {key for start, key in matched if repair.start <= start < repair.end}
    new = account.old_and_new(repair)[1]
    guarded = (k for k in new if k in account.words.pack.guards or any(map(str.isnumeric, k)))
    return bool(read) and read.issuperset(guarded)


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
