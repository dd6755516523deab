"""How far to trust a repair that reads the typed letters as other ones."""

import unicodedata

from rapidfuzz.distance import OSA, Prefix

from multipar.model import Name, Syntax, Values
from multipar.repairs import Vocabulary
from multipar.safety.account import Account
from multipar.text import REVERSING, Doubt, Repair, Use, key_of

_SHORT = 4
_SHORTEST_PART = 3


def of_respelling(account: Account, repair: Repair) -> Doubt:
    """The doubt of a repair that changes letters."""
    words, typed, meant = account.words, *_letters(account, repair)
    vocabulary, pack = words.vocabulary, words.pack
    if account.is_misheard(repair) or meant.isdecimal() or meant in pack.homophones.get(typed, ()):
        return Doubt.NONE
    if (
        _symbols(typed) != _symbols(meant)
        or _drops_prefix(account, typed, meant)
        or (
            _has_graver_rival(vocabulary, typed, repair)
            and not _is_doubled_key_or_sole_verb(account, repair)
        )
        or (typed in vocabulary and typed not in pack.words)
        or (typed in pack.persons and meant in pack.guards)
    ):
        return Doubt.GRAVE
    if is_other_word(account, repair) and listed_values(account, repair):
        return Doubt.REAL
    if _is_other_name(account, repair, typed, meant):
        return Doubt.REAL
    if typed in vocabulary:
        return Doubt.SLIGHT if all(k in pack.words for k in _keys(repair)) else Doubt.REAL
    is_far = OSA.distance(typed, meant) > 1 or repair.kind == "sound_alike"
    is_slight = is_far or vocabulary.is_word(typed) or len(_keys(repair)) > 1
    if not pack.has_guards and (vocabulary.is_word(typed) or not _is_in_long_name(account, repair)):
        # A negation is often a short word, or two letters more, and here none is known.
        return Doubt.REAL if is_slight or is_short_word(account, repair) else Doubt.NONE
    if is_far and typed[:1] != meant[:1]:
        return Doubt.REAL  # People seldom get the first letter wrong and another too.
    return Doubt.SLIGHT if is_slight else Doubt.NONE


def of_respacing(account: Account, repair: Repair) -> Doubt:
    """The doubt of a repair that moves spaces."""
    words, (typed, meant) = account.words, _letters(account, repair)
    at = account.positions(*repair.span).start
    if _has_graver_rival(words.vocabulary, typed, repair) or _cuts_ending(account, repair):
        return Doubt.GRAVE
    # "no tes" may be "notes", but "no table" is hardly "notable".
    is_lost = words.is_in(at, "negation") and meant not in words.pack.guards
    if repair.kind == "joined" and is_lost and words.key(at + 1) in words.vocabulary:
        return Doubt.REAL
    if repair.kind == "split" and typed in words.vocabulary and repair.increment:
        is_grammar = all(key in words.pack.words for key in (typed, *_keys(repair)))
        return (
            Doubt.SLIGHT if is_grammar else Doubt.REAL if typed in words.pack.words else Doubt.GRAVE
        )
    is_word = repair.kind == "split" and repair.increment and words.vocabulary.is_word(typed)
    return Doubt.SLIGHT if is_word or _symbols(typed) != _symbols(meant) else Doubt.NONE


def _cuts_ending(account: Account, repair: Repair) -> bool:
    """Whether a name or a text loses its last letters, as "Rita" would to "Rit a"."""
    ends = (end for _, end in account.reading.free if repair.start < end < repair.end)
    return repair.kind == "split" and any(repair.end - end < _SHORTEST_PART for end in ends)


def of_expansion(account: Account, repair: Repair) -> Doubt:
    """The doubt of a repair that writes a short form out."""
    typed = account.typed(repair)
    if _has_graver_rival(account.words.vocabulary, typed, repair):
        return Doubt.GRAVE
    if typed in account.words.pack.abbreviations:
        return Doubt.NONE
    is_other = account.words.vocabulary.is_word(typed) and listed_values(account, repair)
    return Doubt.REAL if is_other and typed not in account.words.pack.contractions else Doubt.SLIGHT


def is_short_word(account: Account, repair: Repair) -> bool:
    """Whether a respelled word is short, and so has many real words one letter away."""
    typed, meant = _letters(account, repair)
    return repair.kind == "respelled" and len(typed) <= _SHORT and sorted(typed) != sorted(meant)


def _letters(account: Account, repair: Repair) -> tuple[str, str]:
    return account.typed(repair).replace(" ", ""), "".join(_keys(repair))


def _keys(repair: Repair) -> list[str]:
    return key_of(repair.text or "").split()


def _symbols(key: str) -> list[str]:
    """A sign such as "+" tells things apart, as a digit does."""
    return [c for c in key if unicodedata.category(c)[0] == "S" or c in "#%&*@"]


def listed_values(account: Account, repair: Repair) -> list[Use]:
    """The listed values that a repair is part of."""
    uses = account.values_over(*repair.span)
    return [use for use in uses if use.role == "value" and isinstance(use.filler, Values | Syntax)]


def _is_in_long_name(account: Account, repair: Repair) -> bool:
    """Whether a listed value's earlier words lead up to a repair, as they would to no negation."""
    return any(use.start < repair.start for use in listed_values(account, repair))


def is_other_word(account: Account, repair: Repair) -> bool:
    """Whether what was typed is a word of the language, and no mere form of what was meant."""
    vocabulary, typed, meant = (
        account.words.vocabulary,
        account.typed(repair),
        _letters(account, repair)[1],
    )
    if meant.isdecimal() or meant in vocabulary.pack.homophones.get(typed, ()):
        return False
    if _are_forms_of_one_word(typed, meant) or {typed, meant} <= vocabulary.pack.words.keys():
        return False
    return vocabulary.is_word(typed) or _is_other_compound(vocabulary, typed, meant)


def _are_forms_of_one_word(typed: str, meant: str) -> bool:
    """Whether two long words differ only in their last letter, as plurals and cases do."""
    stem = Prefix.similarity(typed, meant)
    is_extended = stem == min(len(typed), len(meant))
    return stem >= _SHORT + (not is_extended) and max(len(typed), len(meant)) == stem + 1


def _is_other_compound(vocabulary: Vocabulary, typed: str, meant: str) -> bool:
    """Whether two words share their last part, and another real word is the first: "mudroom"."""
    return OSA.distance(typed, meant) > 1 and any(
        meant.endswith(typed[cut:]) and all(map(vocabulary.is_word, (typed[:cut], typed[cut:])))
        for cut in range(_SHORTEST_PART, len(typed) - _SHORTEST_PART)
    )


def _is_other_name(account: Account, repair: Repair, typed: str, meant: str) -> bool:
    """Changing one letter of a short name gives another name: Dan may not be Don."""
    is_changed = len(typed) == len(meant) and is_short_word(account, repair)
    return is_in_name(account, repair) and (is_changed or typed in account.words.pack.persons)


def is_in_name(account: Account, repair: Repair) -> bool:
    """Whether a repair is part of a name."""
    return any(isinstance(use.filler, Name) for use in account.values_over(*repair.span))


def _drops_prefix(account: Account, typed: str, meant: str) -> bool:
    """Whether letters before the word were dropped that may negate it, as Czech "ne" does."""
    pack, prefix = account.words.pack, typed.removesuffix(meant)
    if prefix == typed or prefix == meant[: len(prefix)]:
        return False
    return len(prefix) > 1 or not pack.has_guards or prefix in pack.singles("negation")


def _is_doubled_key_or_sole_verb(account: Account, repair: Repair) -> bool:
    """Whether a key was only struck twice ("onn"), or the word has to be the verb ("clse")."""
    typed, meant = _letters(account, repair)
    if any(typed == meant[: at + 1] + meant[at:] for at in range(len(meant))):
        return True
    vocabulary = account.words.vocabulary
    rivals = [word for guess in vocabulary.guesses(typed) for word in guess.keys]
    return account.wording == list(account.positions(*repair.span)) and not any(
        vocabulary.pack.guards.get(word) == "negation" or vocabulary.are_opposite(word, meant)
        for word in rivals
    )


def _has_graver_rival(vocabulary: Vocabulary, typed: str, repair: Repair) -> bool:
    """Whether the word could as well be a reversing guard, or better another or an opposite."""
    guards, keys, cost = vocabulary.pack.guards, _keys(repair), repair.increment or 0
    if not keys or vocabulary.is_word(typed) or any(key in guards for key in keys):
        return False
    return any(
        guards.get(word) in REVERSING
        or (rival.increment < cost and (word in guards or vocabulary.are_opposite(word, keys[0])))
        for rival in vocabulary.guesses(typed)
        if rival.increment <= cost
        for word in rival.keys
    )
