"""How far to trust a reading of words that only sound like those in the transcript."""

from collections.abc import Callable, Iterable, Iterator

from multipar.reading.clauses import NOT_ASKING
from multipar.reading.word import Word
from multipar.safety.account import Account
from multipar.safety.findings import Finding
from multipar.safety.sound_changes import (
    adds_nothing,
    changed_values,
    edits_of,
    is_garbled,
    is_in_value,
    measured,
    sounds_the_same,
    telling_words,
)
from multipar.sounds.tolerance import LONGEST_OPENING, Nearness, Tolerance
from multipar.text import Doubt, Repair, Span, overlaps
from multipar.text.tokens import is_unspaced

_SAME = 0.3
"""In edits of sound."""


def judge(account: Account) -> Iterator[Finding]:
    """Refuses words that sound too different, and asks unless they are near and change little."""
    if not account.words.is_heard:
        return
    repairs = [repair for repair in account.repairs if _goes_by_sound(account, repair)]
    for _, span in account.commands:
        if own := [repair for repair in repairs if account.command_at(repair.start)[1] == span]:
            yield from _of_command(account, span, own)


def _goes_by_sound(account: Account, repair: Repair) -> bool:
    """A recogniser makes no typos, so in a transcript a respelled real word has to sound alike."""
    if repair.kind == "respelled":
        return account.words.vocabulary.is_word(account.typed(repair))
    return account.is_misheard(repair)


def _of_command(account: Account, whole: Span, repairs: list[Repair]) -> Iterator[Finding]:
    limits = _tolerance(account, whole, repairs)
    for span, nearness in (
        *((r.span, _of_change(account, limits, r, repairs)) for r in repairs),
        *((s, _of_phrase(account, limits, s, repairs)) for s in changed_values(account, repairs)),
        (whole, limits.of_sentence(sum(edits_of(account, repair) for repair in repairs))),
    ):
        if nearness is not Nearness.NEAR:
            yield Finding(span, refuses=nearness is Nearness.FAR)
    for repair in repairs:
        is_grave = _needs_confirmation(account, limits, repair)
        yield Finding(repair.span, Doubt.GRAVE if is_grave else Doubt.SLIGHT)


def _tolerance(account: Account, whole: Span, repairs: list[Repair]) -> Tolerance:
    """Words that were taken on trust or passed over are no evidence for the rest."""
    from multipar.sounds.departures import tolerance

    def positions(spans: Iterable[Span]) -> set[int]:
        return {at for start, end in spans if start < end for at in account.positions(start, end)}

    words, free = account.words, [span for span in account.reading.free if overlaps(span, [whole])]
    passed = [repair.span for repair in account.repairs if repair.kind in ("skipped", "passed")]
    read = positions([whole]) - positions([*free, *passed])
    frame = words.domain.frame(account.command_at(whole[0])[0].frame)
    changed, is_rigid = positions(r.span for r in repairs), bool(frame and frame.templates)
    return tolerance(words, read, changed, bool(free), is_rigid)


def _of_change(account: Account, limits: Tolerance, one: Repair, every: list[Repair]) -> Nearness:
    """An opening of several words may lose a whole one, since the others show which it is."""
    is_real = not (is_garbled(account, one) or is_in_value(account, one))
    alone = limits.of_change(*measured(account, one.span, [one]), is_real)
    heads = (use for use in account.uses if use.role == "head" and use.covers(*one.span))
    best = min((alone, *(_of_phrase(account, limits, (h.start, h.end), every) for h in heads)))
    # Further on, a real word that sounds quite different may be a name that no list has.
    is_later = account.positions(*one.span).start >= LONGEST_OPENING
    may_be_name = is_real and is_later and alone is Nearness.FAR and telling_words(account, one)
    return max(best, Nearness.POSSIBLE) if may_be_name else best


def _of_phrase(account: Account, limits: Tolerance, span: Span, repairs: list[Repair]) -> Nearness:
    is_real = any(repair.span == span and not is_garbled(account, repair) for repair in repairs)
    return limits.of_phrase(*measured(account, span, repairs), is_real)


def _needs_confirmation(account: Account, limits: Tolerance, repair: Repair) -> bool:
    """Whether one repair changes what matters too much to act on, however near it sounds."""
    words, (old, new) = account.words, account.old_and_new(repair)
    edits, sounds = measured(account, repair.span, [repair])
    if any(words.vocabulary.are_opposite(one, other) for one in old for other in new):
        return True
    lost, gained = _marks(account, repair)
    if any(lost) or any(gained):
        # "For" may be 4, and "5" five. But "400" is not "for 100", however alike they sound.
        return edits > _SAME or (any(lost) and any(gained) and not all(gained))
    if _loses(account, repair, words.vocabulary.guard, ("negation", "exception")):
        return True
    if adds_nothing(account, repair) and telling_words(account, repair):
        return edits > _SAME  # "White sugar" is not "my sugar".
    if _opens_other_request(account, repair) and not sounds_the_same(account, repair):
        return True
    return _makes_sense(account, repair) and limits.of_phrase(edits, sounds) > Nearness.NEAR


def _marks(account: Account, repair: Repair) -> tuple[list[bool], list[bool]]:
    """For each old and each new word, whether it tells things apart. An article does not."""
    (old, new), articles = account.old_and_new(repair), account.words.pack.singles("article")
    named = {key for use in account.values_over(*repair.span) for _, key in use.tokens()}
    is_listed = is_in_value(account, repair)
    return (
        [_tells_apart(account, key, is_listed) for key in old if key not in articles],
        [_tells_apart(account, k, is_listed) for k in new if k not in articles or k in named],
    )


def _tells_apart(account: Account, key: str, is_listed: bool) -> bool:
    """Whether a word is a number or, in a listed value, a lone letter: "pump 2", "bell A"."""
    is_letter = is_listed and len(key) == 1 and not is_unspaced(key)
    return is_letter or any(map(str.isnumeric, key)) or account.words.pack.numerals.is_number(key)


def _opens_other_request(account: Account, repair: Repair) -> bool:
    """Whether the words show that their clause asks for nothing, or are its everyday verb."""
    words, positions = account.words, account.positions(*repair.span)
    clause = words.clause_at(positions.start) if positions else None
    if clause is None or positions.start > clause.body:
        return False
    is_verb = clause.body in positions and Word(words, clause.body).is_a("everyday_verb")
    # A template fixes all the other words, and so leaves far less to chance.
    return clause.act in NOT_ASKING or (is_verb and not account.frame.templates)


def _makes_sense(account: Account, repair: Repair) -> bool:
    """A word that makes sense as it stands was probably said."""
    words = account.words
    if _loses(account, repair, words.pack.guards.get, ("condition", "time", "past")):
        return True
    positions = account.positions(*repair.span) if repair.start < repair.end else ()
    return any(words.synonyms(at) for at in positions if words.key(at) not in words.vocabulary)


def _loses(
    account: Account, repair: Repair, class_of: Callable[[str], str | None], classes: Iterable[str]
) -> bool:
    """Whether a repair takes away a guard of these classes, and puts in none like it."""
    old, new = ({*map(class_of, keys)} for keys in account.old_and_new(repair))
    return not (old - new).isdisjoint(classes)
