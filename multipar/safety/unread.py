"""The words that a loose reading leaves unexplained."""

from multipar.model import Values
from multipar.reading import Words, indexes_of
from multipar.reading.word import Word, each_word
from multipar.safety.account import Account

# A guard word inside one of these phrases says nothing: "if you can", "tell me if", "how much".
_IDLE = ("noise", "request", "wish", "embedding", "how_many")
_NEAR = 4
_SHORT = 4


def idle_words(words: Words) -> set[int]:
    """The positions of the words in the set phrases that the written rules know."""
    return {
        position
        for at in range(len(words))
        for name in _IDLE
        for _, end in words.exact(words.pack[name], at)
        for position in range(at, end)
    }


def in_set_phrases(words: Words) -> frozenset[int]:
    """The positions of the words that only show a clause's act, and of those in idle phrases."""
    return words.kept(_in_set_phrases, None)


def _in_set_phrases(words: Words, _: None) -> frozenset[int]:
    openings = (range(clause.start, clause.body) for clause in words.clauses)
    phrases = [range(word.at, word.phrase("idle")[1]) for word in each_word(words)]
    # A short word may be one slip from an idle one and still mean something: "mat".
    slips = (Word(words, each.start) for each in phrases if len(each) == 1)
    meant = {w.at for w in slips if not w.is_a("idle") and len(w.key) <= _SHORT}
    phrases = [each for each in phrases if each.start not in meant]
    return frozenset().union(*openings, *phrases)


def read_words(account: Account, *roles: str) -> set[int]:
    """The positions of the words in uses of these roles, or else of any head, marker or value."""
    uses = (use for use in account.uses if use.role in (roles or ("head", "marker", "value")))
    return {at for use in uses for at in account.positions(use.start, use.end)}


def unread_words(account: Account) -> list[Word]:
    """The words that are no head, marker, value or set phrase."""
    words = account.words
    idle = idle_words(words) if account.likeness else in_set_phrases(words)
    explained = read_words(account) | idle
    unread = [word for word in each_word(words) if word.at not in explained]
    return [word for word in unread if word.is_function or not _is_of_value(account, word)]


def _is_of_value(account: Account, word: Word) -> bool:
    """Whether a value that was read nearby has a word in another of its wordings."""
    if not word.is_listed:
        return False
    domain = account.words.domain
    for use in account.uses:
        positions = account.positions(use.start, use.end)
        is_near = positions.start - _NEAR <= word.at < positions.stop + _NEAR
        is_near &= word.key not in map(account.words.key, positions)
        if is_near and use.role == "value" and isinstance(use.filler, Values):
            wordings = (text for e in use.filler.entries if e.value == use.value for text in e.say)
            spellings = (each for text in wordings for each in indexes_of(domain).spellings(text))
            if any(key == word.key for spelling in spellings for key, _ in spelling):
                return True
    return False
