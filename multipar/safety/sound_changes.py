"""What a repair does to the sounds of a transcript, for the rule `sounds` and for the rivals."""

from collections.abc import Iterable, Iterator

from multipar.model import Values
from multipar.safety.account import Account
from multipar.sounds.tolerance import is_homophone
from multipar.text import Repair, Span, apply_repairs


def measured(account: Account, span: Span, repairs: Iterable[Repair]) -> tuple[float, int]:
    """By how many edits these repairs change a span's sounds, and the most sounds that it has."""
    from multipar.sounds.phones import distance, sounds_of

    (start, end), words = span, account.words
    inside = [
        Repair(repair.kind, repair.start - start, repair.end - start, repair.text)
        for repair in repairs
        if start <= repair.start and repair.end <= end
    ]
    text = words.text[start:end]
    heard, said = (sounds_of(words.pack.language, t) for t in (text, apply_repairs(text, inside)))
    return distance(heard, said), max(len(heard), len(said))


def edits_of(account: Account, repair: Repair) -> float:
    """By how many edits of sound a repair changes its words."""
    return measured(account, repair.span, [repair])[0]


def sounds_the_same(account: Account, repair: Repair) -> bool:
    """Whether a recogniser could hardly tell a repair's old words from its new ones."""
    return is_homophone(*measured(account, repair.span, [repair]))


def changed_values(account: Account, repairs: list[Repair]) -> Iterator[Span]:
    """The listed values that were not heard as they are listed."""
    for use in account.uses:
        is_listed = use.role == "value" and isinstance(use.filler, Values)
        if is_listed and any(use.covers(*repair.span) for repair in repairs):
            yield use.start, use.end


def is_in_value(account: Account, repair: Repair) -> bool:
    """Whether a repair is part of a listed value."""
    return any(changed_values(account, [repair]))


def telling_words(account: Account, repair: Repair) -> list[str]:
    """The words that a repair takes away, but for those of the language's grammar."""
    return [key for key in account.old_and_new(repair)[0] if key not in account.words.pack.words]


def is_garbled(account: Account, repair: Repair) -> bool:
    """Whether some of what was heard is no word, and so cannot have been said."""
    return not all(map(account.words.vocabulary.is_word, telling_words(account, repair)))


def adds_nothing(account: Account, repair: Repair) -> bool:
    """Whether a repair leaves at most "a" or "my" in the place of its words."""
    pack, (old, new) = account.words.pack, account.old_and_new(repair)
    idle = {*pack.singles("article"), *pack.singles("determiner")}
    return bool(old) and idle.issuperset(new)


def possible_names(account: Account) -> list[Span]:
    """The words that were changed by ear, and may as well name something unlisted.

    What is no word, and sounds like a listed value, is taken to be that value.
    """
    return [
        repair.span
        for repair in filter(account.is_misheard, account.repairs)
        if telling_words(account, repair) and not sounds_the_same(account, repair)
        if not (is_garbled(account, repair) and is_in_value(account, repair))
    ]
