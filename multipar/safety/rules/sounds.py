"""How far to trust a reading of words that only sound like those in the transcript."""

from collections.abc import Callable, Iterable, Iterator

from multipar.model import Values
from multipar.safety.account import Account
from multipar.safety.findings import Finding
from multipar.sounds.tolerance import Nearness, tolerance
from multipar.text import Doubt, Repair, Span, apply_repairs, overlaps
from multipar.text.tokens import is_unspaced

_SAME = 0.3
"""In edits of sound."""


def judge(account: Account) -> Iterator[Finding]:
    """Refuses words that sound too different, and asks unless they are near and change little."""
    repairs = [repair for repair in account.repairs if _goes_by_sound(account, repair)]
    if not repairs:
        return
    limits = tolerance(account.words.domain)
    for span, nearness in (
        *((r.span, limits.of_change(*_measured(account, r.span, [r]))) for r in repairs),
        *((s, limits.of_value(*_measured(account, s, repairs))) for s in _listed(account, repairs)),
        *((span, _of_command(account, span, repairs)) for _, span in account.commands),
    ):
        if nearness is not Nearness.NEAR:
            yield Finding(span, refuses=nearness is Nearness.FAR)
    for repair in repairs:
        is_grave = _needs_confirmation(account, repair)
        yield Finding(repair.span, Doubt.GRAVE if is_grave else Doubt.SLIGHT)


def _goes_by_sound(account: Account, repair: Repair) -> bool:
    """A recogniser makes no typos, so in a transcript a respelled real word has to sound alike."""
    if repair.kind == "respelled":
        return account.words.vocabulary.is_word(account.typed(repair))
    return account.is_misheard(repair)


def _needs_confirmation(account: Account, repair: Repair) -> bool:
    """Whether one repair changes what matters too much to act on, however near it sounds."""
    words, (old, new) = account.words, account.old_and_new(repair)
    edits, sounds = _measured(account, repair.span, [repair])
    if any(words.vocabulary.are_opposite(one, other) for one in old for other in new):
        return True
    is_listed = any(_listed(account, [repair]))
    lost = [key for key in old if key not in words.pack.singles("article")]
    marks = [[_tells_apart(account, key, is_listed) for key in keys] for keys in (lost, new)]
    if any(map(any, marks)):
        # "For" may be 4, and "5" five. But "400" is not "for 100", however alike they sound.
        return edits > _SAME or (all(map(any, marks)) and not all(marks[1]))
    if _loses(account, repair, words.vocabulary.guard, ("negation", "exception")):
        return True
    # A word that makes sense as it stands was probably said.
    makes_sense = _loses(account, repair, words.pack.guards.get, ("condition", "time", "past"))
    others = (at for at in account.positions(*repair.span) if words.key(at) not in words.vocabulary)
    makes_sense |= bool(old) and any(map(words.synonyms, others))
    return makes_sense and tolerance(words.domain).of_value(edits, sounds) > Nearness.NEAR


def _loses(
    account: Account, repair: Repair, class_of: Callable[[str], str | None], classes: Iterable[str]
) -> bool:
    """Whether a repair takes away a guard of these classes, and puts in none like it."""
    old, new = ({*map(class_of, keys)} for keys in account.old_and_new(repair))
    return not (old - new).isdisjoint(classes)


def _tells_apart(account: Account, key: str, is_listed: bool) -> bool:
    """Whether a word is a number or, in a listed value, a lone letter: "pump 2", "bell A"."""
    is_letter = is_listed and len(key) == 1 and not is_unspaced(key)
    return is_letter or any(map(str.isnumeric, key)) or account.words.pack.numerals.is_number(key)


def _listed(account: Account, repairs: list[Repair]) -> Iterator[Span]:
    """The listed values that were not heard as they are listed."""
    for use in account.uses:
        is_listed = use.role == "value" and isinstance(use.filler, Values)
        if is_listed and any(use.covers(*repair.span) for repair in repairs):
            yield use.start, use.end


def _of_command(account: Account, span: Span, repairs: list[Repair]) -> Nearness:
    """Words that were taken on trust or passed over are no evidence for the rest."""
    free = [other for other in account.reading.free if overlaps(other, [span])]
    unread = [*free, *(repair.span for repair in account.repairs if repair.kind == "skipped")]
    tokens = ((token.start, token.end) for token in account.words.tokens)
    read = (token for token in tokens if overlaps(token, [span]) and not overlaps(token, unread))
    own = (repair for repair in repairs if account.command_at(repair.start)[1] == span)
    return tolerance(account.words.domain).of_sentence(
        sum(_measured(account, repair.span, [repair])[0] for repair in own),
        sum(_measured(account, token, [])[1] for token in read),
        bool(free),
    )


def _measured(account: Account, span: Span, repairs: list[Repair]) -> tuple[float, int]:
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
