"""Whether a repair over guard words or digits is what its name says, so that none is lost."""

from collections.abc import Iterable, Iterator

from multipar.reading import Words
from multipar.repairs import Variant
from multipar.repairs.skips import is_guarded
from multipar.safety.account import Account
from multipar.text import Repair, key_of, overlaps

# A guard word inside one of these means nothing: "right now", "if you can".
_SET_PHRASES = ("noise", "misspelled noise", "request", "wish", "address")
_WRAPPERS = ("embedding", "suggestion")
_LONGEST_PHRASE = 10


def keeps_words(account: Account, repair: Repair) -> bool:
    """Each guard is in the new words too, unless a strategy has asked for it by name."""
    words, (old, new) = account.words, account.old_and_new(repair)
    named = {use.start for use in account.uses if use.role == "named" and use.matched}

    def is_kept(at: int) -> bool:
        # A strategy that rewrites word for word has made sense of a near miss.
        is_read_anew = _is_near_miss(words, at) and len(new) >= len(old)
        return words.key(at) in new or words[at].start in named or is_read_anew

    return bool(new) and all(map(is_kept, _guarded(account, repair)))


def keeps_letters(account: Account, repair: Repair) -> bool:
    """Only spaces, quotes or further words were put in or taken out."""
    letters = key_of(repair.text or "").replace(" ", "")
    is_whole = all(account.words.key(at) in letters for at in _guarded(account, repair))
    return is_whole or is_slip(account, repair)


def is_slip(account: Account, repair: Repair) -> bool:
    """The sentence's own table of repairs has this slip."""
    words, at = account.words, account.positions(*repair.span).start
    if keeps_words(account, repair) or _is_among(repair, words.variants(at)):
        return True
    contracted = words.pack.contractions.get(account.typed(repair).replace(" ", ""), ())
    is_spelled_out = bool(contracted) and [*contracted] == account.old_and_new(repair)[1]
    return is_spelled_out or _is_among(repair, (*words.slips(at), *words.double_slips(at)))


def sounds_alike(account: Account, repair: Repair) -> bool:
    """It is in the table, or was made by ear and loses no negation. `sounds` measures the rest."""
    if not account.is_misheard(repair):
        return is_slip(account, repair) or is_other_wording(account, repair)
    old, new = ({*map(account.words.pack.guards.get, keys)} for keys in account.old_and_new(repair))
    return "negation" not in old - new


def is_other_wording(account: Account, repair: Repair) -> bool:
    """The table has these words as a sign, a numeral's digits or a synonym."""
    variants = account.words.synonyms(account.positions(*repair.span).start)
    return _is_among(repair, variants) or keeps_words(account, repair)


def is_synonym(account: Account, repair: Repair) -> bool:
    """A guard needs another of its class. The table may have respelled a word on the way."""
    words, guards = account.words, account.words.pack.guards
    classes = {guards.get(key) for key in account.old_and_new(repair)[1]}
    return all(
        guards[words.key(at)] in classes
        if words.key(at) in guards
        else _is_near_miss(words, at) and is_other_wording(account, repair)
        for at in _guarded(account, repair)
    )


def is_set_phrase(account: Account, repair: Repair) -> bool:
    """Each guard is inside a courtesy, a piece of noise or a way of asking."""
    words, positions = account.words, account.positions(*repair.span)
    return keeps_words(account, repair) or all(
        any(
            at < end <= positions.stop
            for start in range(max(positions.start, at - _LONGEST_PHRASE), at + 1)
            for end in _set_phrases(words, start)
        )
        for at in _guarded(account, repair)
    )


def stands_twice(account: Account, repair: Repair) -> bool:
    """Each guard has a twin beside the repair, which is not passed over itself."""
    if repair.text != "":
        return is_slip(account, repair)
    words, own = account.words, account.positions(*repair.span)
    removed = [other.span for other in account.repairs if other.text == ""]
    reach = range(max(0, own.start - _LONGEST_PHRASE), min(len(words), own.stop + _LONGEST_PHRASE))
    kept = [at for at in reach if not overlaps(account.span(at), removed)]
    before, after = [at for at in kept if at < own.start], [at for at in kept if at >= own.stop]
    twins = {
        key.rstrip("-")
        for at in (*before[-1:], *after[: len(own)])
        for variant in (*words.variants(at), *words.slips(at))
        for key in variant.keys
    }
    keys = [words.key(at).rstrip("-") for at in _guarded(account, repair)]
    # A false start may break off inside a word: "set it to 5, set it to 50".
    may_be_cut = len(own) > 1 and bool(after) and words.key(after[0]) == words.key(own.start)
    return all(
        key in twins
        or (may_be_cut and key not in words.pack.guards and any(t.startswith(key) for t in twins))
        for key in keys
    )


def is_taken_back(account: Account, repair: Repair) -> bool:
    """The guards come before words such as "no, sorry", and something else follows those."""
    words, own = account.words, account.positions(*repair.span)
    pauses = (at for at in own if at > own.start or (at == 0 and words[own.stop - 1].trail))
    ends = [end for at in pauses for _, end in words.exact(words.pack["correction"], at)]
    ends = [end for end in ends if end <= own.stop]
    if not ends or own.stop == len(words):
        return False
    # The old value's marker stays, and the one that is said again goes.
    earlier = {words.key(at) for at in range(own.start)}
    return all(at < max(ends) or words.key(at) in earlier for at in _guarded(account, repair))


def opens_correction(account: Account, repair: Repair) -> bool:
    """A change to the last command starts with words such as "no, actually"."""
    words, own = account.words, account.positions(*repair.span)
    corrections = words.pack["correction"]
    covered = {
        at
        for start in own
        for end in (*(m.end for m in words.exact(corrections, start)), *_set_phrases(words, start))
        for at in range(start, end)
    }
    return account.reading.is_fragment and covered.issuperset(_guarded(account, repair))


def _guarded(account: Account, repair: Repair) -> list[int]:
    return [at for at in account.positions(*repair.span) if is_guarded(account.words, at)]


def _is_near_miss(words: Words, at: int) -> bool:
    return words.key(at).isalpha() and words.key(at) not in words.pack.guards


def _is_among(repair: Repair, variants: Iterable[Variant]) -> bool:
    offered = (other for variant in variants for other in variant.repairs)
    text = key_of(repair.text or "")
    return any(o.span == repair.span and key_of(o.text or "") == text for o in offered)


def _set_phrases(words: Words, at: int) -> Iterator[int]:
    """Where those that start here end."""
    for skip in (*words.skips(at, strays=False), *words.requests(at)):
        if skip.repair.role in _SET_PHRASES:
            yield skip.value
    for phrases in (words.courtesies, *(words.pack[name] for name in _WRAPPERS)):
        yield from (end for _, end in words.exact(phrases, at))
