"""The words that a loose reading leaves unexplained."""

from multipar.reading import Words
from multipar.reading.everyday import in_set_phrases
from multipar.safety.account import Account

# A guard word inside one of these phrases says nothing: "if you can", "tell me if", "how much".
_IDLE = ("noise", "request", "wish", "embedding", "how_many")


def idle_words(words: Words) -> set[int]:
    """The positions of the words in set phrases."""
    return {
        position
        for at in range(len(words))
        for name in _IDLE
        for _, end in words.exact(words.pack[name], at)
        for position in range(at, end)
    }


def read_words(account: Account, *roles: str) -> set[int]:
    """The positions of the words in uses of these roles, or else of any head, marker or value."""
    uses = (use for use in account.uses if use.role in (roles or ("head", "marker", "value")))
    return {at for use in uses for at in account.positions(use.start, use.end)}


def unread_words(account: Account) -> list[int]:
    """The positions of the words that are no head, marker, value or set phrase."""
    words = account.words
    idle = idle_words(words) if account.likeness else words.kept(in_set_phrases, None)
    # "The one in the kitchen, the speaker": a listed value's own words may stand apart from it.
    said = {
        key
        for repair in account.repairs
        if repair.kind == "synonym"
        for key in account.old_and_new(repair)[1]
    }
    unread = set(range(len(words))) - read_words(account) - idle
    return sorted(
        at for at in unread if words.key(at) not in said or words.key(at) in words.pack.words
    )
