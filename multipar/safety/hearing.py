"""How far to trust a reading of words that only sound like those in the transcript."""

from collections.abc import Callable, Iterable, Iterator

from multipar.model import Values
from multipar.safety.account import Account
from multipar.sounds.tolerance import Nearness, tolerance
from multipar.text import Doubt, Repair, Span, apply_repairs, overlaps
from multipar.text.tokens import is_unspaced

# In edits of sound.
_SAME = 0.3
_ALMOST_THE_SAME = 1


def is_misheard(repair: Repair) -> bool:
    """Whether a repair was made by ear."""
    return repair.role == "heard"


def doubt_of(account: Account) -> Doubt | None:
    """The doubt of all that a reading has taken by ear. None refuses it."""
    repairs = [repair for repair in account.repairs if _goes_by_sound(account, repair)]
    if not repairs:
        return Doubt.NONE
    if any(_loses(account, r, account.words.pack.guards.get, ("negation",)) for r in repairs):
        return None
    limits = tolerance(account.words.domain)
    nearness = max(
        *(limits.of_change(*_measured(account, repair.span, [repair])) for repair in repairs),
        *(
            limits.of_value(*_measured(account, span, repairs))
            for span in _listed(account, repairs)
        ),
        *(_of_command(account, span, repairs) for _, span in account.commands),
    )
    if nearness is Nearness.FAR:
        return None
    is_sure = nearness is Nearness.NEAR and not any(_is_rash(account, r) for r in repairs)
    return Doubt.SLIGHT if is_sure else Doubt.GRAVE


def _goes_by_sound(account: Account, repair: Repair) -> bool:
    """A recogniser makes no typos, so in a transcript a respelled real word has to sound alike."""
    words = account.words
    if repair.kind == "respelled" and words.is_heard:
        return words.vocabulary.is_word(account.typed(repair))
    return is_misheard(repair)


def _is_rash(account: Account, repair: Repair) -> bool:
    """Whether one repair changes what matters too much to act on, however near it sounds."""
    words, (old, new) = account.words, _keys(account, repair)
    edits, sounds = _measured(account, repair.span, [repair])
    if any(words.vocabulary.are_opposite(one, other) for one in old for other in new):
        return True
    is_listed = any(_listed(account, [repair]))
    lost = [key for key in old if key not in words.pack.singles("article")]
    marks = [[_tells_apart(account, key, is_listed) for key in keys] for keys in (lost, new)]
    if any(map(any, marks)):
        # "For" may be 4, and "5" five. But "400" is not "for 100", however alike they sound.
        return edits > _SAME or (all(map(any, marks)) and not all(marks[1]))
    if _loses(account, repair, words.vocabulary.guard, ("negation",)) or _loses(
        account, repair, words.pack.guards.get, ("exception",)
    ):
        return True
    if _loses(account, repair, words.pack.guards.get, ("condition",)):
        return edits > _ALMOST_THE_SAME  # "Time or status" is "timer status".
    # A word that makes sense as it stands was probably said.
    makes_sense = _loses(account, repair, words.pack.guards.get, ("time", "past"))
    others = (at for at in account.positions(*repair.span) if words.key(at) not in words.vocabulary)
    makes_sense |= bool(old) and any(map(words.synonyms, others))
    return makes_sense and tolerance(words.domain).of_value(edits, sounds) > Nearness.NEAR


def _keys(account: Account, repair: Repair) -> tuple[list[str], list[str]]:
    """The words that a repair takes away, and those that it puts in."""
    words = account.words
    old = [words.key(at) for at in account.positions(*repair.span) if repair.start < repair.end]
    return old, [token.key for token in words.pack.tokenize(repair.text or "")]


def _loses(
    account: Account, repair: Repair, class_of: Callable[[str], str | None], classes: Iterable[str]
) -> bool:
    """Whether a repair takes away a guard of these classes, and puts in none like it."""
    old, new = ({*map(class_of, keys)} for keys in _keys(account, repair))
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
