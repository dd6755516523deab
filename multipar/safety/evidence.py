"""Whether enough of a sentence speaks for a reading. With enough repairs, anything is a command."""

from multipar.safety.account import Account
from multipar.text import Doubt, Span

_GAPS = ("unknown", "out_of_range", "open", "described", "unsuited")


def is_lacking(account: Account) -> bool:
    """Whether too little speaks for a reading to offer it at all."""
    if account.reading.then and not all(
        command.is_fragment or _has_wording(account, span) for command, span in account.commands
    ):
        return True  # In "stop the fan and the pump", a bare name is no command of its own.
    if any(_is_bare_guess(account, span) for c, span in account.commands if c.is_fragment):
        return True
    if account.reading.is_fragment or not account.level:
        return False
    repairs = account.repairs
    guessed = [*account.reading.free, *(r.span for r in repairs if r.kind in _GAPS)]
    guesses = sum(r.kind == "skipped" and r.doubt >= Doubt.REAL for r in repairs)
    guesses += sum(repair.kind in ("unknown", "omitted") for repair in repairs)
    return len(account.words_outside(guessed)) < max(guesses, 1)


def doubt_of(account: Account) -> Doubt:
    """The doubt of a reading as a whole, beyond that of its repairs."""
    if account.reading.is_fragment:
        return Doubt.NONE
    # With nothing but values left, the dropped words were all that said what to do.
    drops = (r.kind == "retracted" or (r.kind == "skipped" and r.doubt) for r in account.repairs)
    return Doubt.GRAVE if any(drops) and not account.wording else Doubt.NONE


def _has_wording(account: Account, span: Span) -> bool:
    words, (start, end) = account.words, span
    own = (at for at in account.wording if start <= words[at].start < end)
    return any(not words.is_in(at, "then") for at in own)


def _unmarked_guesses(account: Account, span: Span) -> list[int]:
    """Where a command has a name, text or unknown value that no word of its own announces."""
    words, wording = account.words, account.wording
    starts = (account.positions(*free).start for free in account.reading.free)
    inside = (at for at in starts if span[0] <= words[at].start < span[1])
    opening = {at for at in wording if words.key(at) in words.pack["ellipsis"].words}
    markers = [at for at in wording if at not in opening and span[0] <= words[at].start]
    return [at for at in inside if not any(marker < at for marker in markers)]


def _is_bare_guess(account: Account, span: Span) -> bool:
    """Whether a fragment with no opening such as "and" rests on words that could be anything."""
    is_bare = any(r.role == "ellipsis" and r.start < span[1] for r in account.repairs)
    return is_bare and not span[0] and bool(_unmarked_guesses(account, span))
