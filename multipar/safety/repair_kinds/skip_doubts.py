"""How far to trust a repair that passes over words."""

from rapidfuzz.distance import OSA

from multipar.model import Caseframe
from multipar.reading import Words
from multipar.repairs.skips import is_slip_for_domain_word, may_be_particle
from multipar.safety.account import Account
from multipar.text import Doubt, Repair

_SHORT = 3
_BY_ROLE = {
    "noise": Doubt.NONE,
    "request": Doubt.NONE,
    "wish": Doubt.SLIGHT,
    "address": Doubt.SLIGHT,
    "hedge": Doubt.SLIGHT,
    "emoji": Doubt.SLIGHT,
    "padding": Doubt.REAL,
}


def of_skip(account: Account, repair: Repair) -> Doubt:
    """The doubt of words that were skipped."""
    words, positions = account.words, account.positions(*repair.span)
    if _stands_for_marker(account, repair) or skips_pronoun_for_context(account, repair):
        return Doubt.GRAVE
    if repair.role == "misspelled noise":
        return Doubt.REAL if _is_near_domain_word(words, positions.start) else Doubt.NONE
    if repair.role in _BY_ROLE:
        return _BY_ROLE[repair.role]
    return max((_of_word(account, at) for at in positions), default=Doubt.NONE)


def of_repetition(account: Account, repair: Repair) -> Doubt:
    """The doubt of words that were said twice. "five five" could be 55."""
    words, positions = account.words, account.positions(*repair.span)
    if len(positions) != 1 or words.is_in(positions.start, "article"):
        return Doubt.NONE
    if words.is_in(positions.start, "numeral"):
        return Doubt.REAL
    return Doubt.SLIGHT if words.key(positions.start).isdecimal() else Doubt.NONE


def of_retraction(account: Account, repair: Repair) -> Doubt:
    """The doubt of words that were taken back. A lone "no" may as well deny what follows it."""
    words, corrections = account.words, account.words.pack["correction"]
    positions = account.positions(*repair.span)
    found = [(at, end) for at in positions[1:] for _, end in words.exact(corrections, at)]
    at, end = max(found, key=lambda pair: (pair[1], -pair[0]), default=(0, 0))
    if end != at + 1 or words[at].trail or not words.is_in(at, "negation"):
        return Doubt.NONE
    # "with ham, no olives" denies, and "the lamp no the heater" cannot.
    is_phrase = words.is_in(end, "article") or words.is_in(end, "preposition")
    is_new = is_phrase or words.is_number(end) or words.looks_like_name(end)
    return Doubt.SLIGHT if is_new else Doubt.REAL


def skips_pronoun_for_context(account: Account, repair: Repair) -> bool:
    """Whether a pronoun was skipped in a command that takes a value from the context instead."""
    words = account.words
    if repair.kind != "skipped" or repair.role in ("noise", "request"):
        return False
    return any(use.role == "context" and use.covers(*repair.span) for use in account.uses) and any(
        words.is_in(at, name) and not words.is_in(at, "article")
        for at in account.positions(*repair.span)
        for name in ("pronoun", "personal_pronoun", "pointer")
    )


def _of_word(account: Account, at: int) -> Doubt:
    words = account.words
    if words.is_in(at, "noise") or words.is_in(at, "courtesy"):
        return Doubt.NONE
    if is_near_negation(words, at):
        return Doubt.GRAVE
    if words.is_in(at, "minor"):
        # Dropping "is" can turn a question into an order, and "of" may have been "off".
        if words.is_in(at, "auxiliary") or words.is_in(at, "wh") or may_be_particle(words, at):
            return Doubt.REAL
        return Doubt.NONE if words.is_in(at, "article") else Doubt.SLIGHT
    if not words.pack.has_guards or is_slip_for_domain_word(words, at):
        return Doubt.GRAVE  # It could be a negation that the pack lacks, or a word of the domain.
    names = (span for span in account.reading.free if span not in account.texts)
    is_before_name = any(account.positions(*span).start == at + 1 for span in names)
    if is_before_name or (at > 0 and words[at].text.istitle()):
        return Doubt.GRAVE  # It may be a name, or a part of one.
    return Doubt.SLIGHT if _describes_nothing(account, at) else Doubt.REAL


def is_near_negation(words: Words, at: int) -> bool:
    """Whether a real word is a negation with one end clipped, as "ever" is."""
    key = words.key(at)
    negations = words.pack.singles("negation") if len(key) > _SHORT else ()
    return any(key in (word[1:], word[:-1]) for word in negations)


def _is_near_domain_word(words: Words, at: int) -> bool:
    """Whether what looks like misspelled noise is within two edits of a head or a marker."""
    key = words.key(at)
    if key in words.vocabulary or key in words.pack.abbreviations:
        return False
    own = (word for word in words.indexes.frame_words if word not in words.pack.words)
    return any(OSA.distance(key, word, score_cutoff=2) <= 2 for word in own)


def _describes_nothing(account: Account, at: int) -> bool:
    """Whether a word stands in a noun phrase that has no case which it could narrow down."""
    nouns = (use.filler for use in account.values_over(*account.words.span(at, at + 1)))
    return any(isinstance(n, Caseframe) and all(case.silent for case in n.cases) for n in nouns)


def _stands_for_marker(account: Account, repair: Repair) -> bool:
    """Whether a marker was supplied beside a skipped word that may be another one: "too 40"."""
    words, positions = account.words, account.positions(*repair.span)
    omitted = (r for r in account.repairs if r.kind == "omitted" and r.role == "marker")
    if not any(
        account.positions(*r.span).start in (positions.start, positions.stop) for r in omitted
    ):
        return False
    prepositions = words.pack.singles("preposition")
    readings = (variant.keys for at in positions for variant in words.variants(at))
    return any(key in prepositions for keys in readings for key in keys)
