"""The filler for each type of parameter, and the way from that filler's value back to the type."""

import datetime
import decimal
import enum
import pathlib
import typing
from collections.abc import Callable, Iterable
from typing import Any, Literal, NamedTuple

import attrs

from multipar.core import DomainError, Split, Steps, strategy
from multipar.framing.parameters import Parameter
from multipar.framing.phrasing import Phrasing
from multipar.islands.senses import sorts_in
from multipar.model import (
    Amount,
    Custom,
    Duration,
    Filler,
    Found,
    FreeText,
    Money,
    Number,
    Pattern,
    Period,
    Value,
    Values,
    When,
)
from multipar.model.times import TimeFiller, TimeOfDay
from multipar.reading import Words
from multipar.text import Pack, key_of
from multipar.text.notation import escape, expand

SUPPORTED = (
    "Literal, Enum, int, float, Decimal, bool, str, datetime, date, time, timedelta, Period, "
    "Money, Path or a class with fields"
)
_FETCHING = frozenset({"play", "get"})
_EXACT_BELOW = 1e13
"""A float holds 15 digits, and so any sum of money below this."""


class Kind(NamedTuple):
    """How one type is read, and how the value that was read becomes one of that type."""

    filler: Filler
    convert: Callable[[Any], Any]


@attrs.frozen(eq=False, repr=False)
class LiveValues(Values):
    """Stands for the list that a function gives, until the domain has a name for that."""

    source: Callable[..., Iterable[Any]] = attrs.field(kw_only=True)


def kind_of(annotation: Any, pack: Pack) -> Kind:
    """The kind of any type but `bool`, whose words are those of its parameter."""
    if typing.get_origin(annotation) is Literal:
        return _choices(typing.get_args(annotation), pack)
    if isinstance(annotation, enum.EnumType):
        return _choices(annotation, pack)
    if isinstance(annotation, type) and issubclass(annotation, pathlib.PurePath):
        return Kind(_PATH, annotation)
    if not isinstance(annotation, type) or annotation not in _KINDS:
        raise DomainError(f"has the type {annotation!r}. Use {SUPPORTED}, or a list of one.")
    return _KINDS[annotation]()


def has_kind(annotation: Any) -> bool:
    """Whether a class has a filler of its own, whatever fields it may have."""
    return isinstance(annotation, type) and annotation in _KINDS


def truth(wordings: Iterable[str], pack: Pack, is_asked: bool) -> Values:
    """True for any of some phrases, and false for their denial or opposite."""
    yes = list(wordings)
    denial = "<denial>" if pack.first("denial") else escape(pack.first("negation"))
    no = [f"{denial} ({phrase})" for phrase in yes if denial]
    no += (word for word in sorted(pack.polar) if any(pack.are_opposite(word, y) for y in yes))
    if is_asked and pack.first("agreement"):
        yes, no = [*yes, pack.first("agreement")], [*no, pack.first("refusal")]
    return Values([Value(True, yes), Value(False, no)])


def plural(phrase: str, pack: Pack) -> str | None:
    """A phrase with a regular plural ending, which in English is that of a verb's third person."""
    first, space, last = phrase.rpartition(" ")
    ending = pack.inflect(last, "third_person") if last.isalpha() and last[-1] != "s" else None
    return ending and f"{first}{space}{ending}"


def is_name(parameter: Parameter, pack: Pack, otherwise: bool) -> bool:
    """Whether a string names something, as a city does, or is a text, as a message is."""
    for text in (parameter.words, parameter.description):
        if sorts := sorts_in(pack, text) - {"start", "end"}:
            return "text" not in sorts
    return otherwise


def is_known_title(parameter: Parameter, phrasing: Phrasing) -> bool:
    """Whether a title is that of something to play or to get, and not one that the user writes."""
    pack = phrasing.pack
    verbs = (key_of(expand(head, pack.rules)[0]).partition(" ")[0] for head in phrasing.heads[:1])
    classes = {name for verb in verbs for name in pack.clauses["verb_class"].get([verb])}
    return "title" in sorts_in(pack, parameter.words) and bool(classes) and classes <= _FETCHING


def is_subject(parameter: Parameter, all_of_them: Iterable[Parameter], pack: Pack) -> bool:
    """Whether a string is the only one, and required, and no path or code: what it is all about."""
    noun = key_of(parameter.words.rpartition(" ")[2])
    is_only = sum(other.type is str for other in all_of_them) == 1
    return is_only and parameter.is_required and noun not in pack.clauses.singles("identifier")


def is_count(parameter: Parameter, pack: Pack) -> bool:
    """Whether a number says how many there are of a thing."""
    return parameter.type is int and "count" in sorts_in(pack, parameter.words)


def counted_noun(parameter: Parameter, pack: Pack) -> str:
    """What a number counts: "guests" for `number_of_guests`."""
    words, leads = parameter.words.split(), pack.clauses["number_of"]
    cuts = (cut for cut in range(len(words)) if leads.get(list(map(key_of, words[:cut]))))
    return " ".join(words[max(cuts, default=0) :])


def suits(filler: Filler, own: Filler, annotation: Any) -> bool:
    """Whether a filler gives values that the type's `own` could have given."""
    if isinstance(own, FreeText | Custom):
        return not isinstance(filler, Number | Amount | When | Duration)
    if annotation is int and isinstance(filler, Number):
        parts = (filler.step, filler.low or 0, filler.multiplier, *filler.fractions)
        return all(part is not None and part % 1 == 0 for part in parts)
    if isinstance(own, Values) and isinstance(filler, Values):
        return {e.value for e in filler.entries} <= {e.value for e in own.entries}
    if isinstance(filler, When) and filler.need == "range":
        return annotation is Period
    if annotation is Period and isinstance(filler, When) and filler.need:
        return False
    return isinstance(own, Number | Amount | TimeFiller) and isinstance(own, type(filler))


def _choices(choices: Iterable[Any], pack: Pack) -> Kind:
    """A member of an `Enum` is listed by its value if that is text, and else by its name."""
    meant, entries = {}, []
    for choice in (choice for choice in choices if choice is not None):
        names = [choice]
        if isinstance(choice, enum.Enum):
            names = [choice.value] * isinstance(choice.value, str) + [choice.name.lower()]
        if not isinstance(names[0], str | int) or not key_of(str(names[0])).strip():
            raise DomainError(f"has the choice {choice!r}, which cannot be said.")
        meant[names[0]] = choice
        said = [str(name).replace("_", " ") for name in names]
        said += [pack.word_for("cardinal", choice)] * (type(choice) is int)
        entries.append(Value(names[0], map(escape, dict.fromkeys(said))))
    if not entries:
        raise DomainError("has nothing to choose from.")
    return Kind(Values(entries), meant.__getitem__)


def _decimal(value: float) -> decimal.Decimal:
    if isinstance(value, int):
        return decimal.Decimal(value)
    if abs(value) >= _EXACT_BELOW:
        raise ValueError(f"{value} has too many digits to be read exactly")
    return decimal.Decimal(f"{value:.15g}")


def _start(value: Any) -> datetime.datetime:
    return datetime.datetime.fromisoformat(value["start"]).replace(fold=value.get("fold", 0))


def _period(value: Any) -> Period:
    end = datetime.datetime.fromisoformat(value["end"]).replace(fold=value.get("end_fold", 0))
    return Period(_start(value), end)


@strategy
def _path(words: Words, at: int) -> Steps[Found]:
    """One word, or a stretch in quotes. Any word could name a file, but hardly "everything"."""
    found: Found = yield Split(*words.fillers(_WORD, at))
    if words.key(at) in words.pack.words and found.end == at + 1:
        yield Split()
    is_evident = words[at].quoted or not found.value.isalpha()
    return found if is_evident else found._replace(free=(words.span(at, found.end),))


_WORD = Pattern(".+")
_PATH = Custom(_path)
# Each parameter has a filler of its own, so that "it" is never another parameter's value.
_KINDS: dict[type, Callable[[], Kind]] = {
    int: lambda: Kind(Number(), int),
    float: lambda: Kind(Number(step=None), float),
    decimal.Decimal: lambda: Kind(Number(step=None), _decimal),
    Money: lambda: Kind(Amount(), lambda value: Money(value["amount"], value.get("currency"))),
    Period: lambda: Kind(When(need="range", prefer="past"), _period),
    str: lambda: Kind(FreeText(), str),
    datetime.datetime: lambda: Kind(When(need="time"), _start),
    datetime.date: lambda: Kind(When(need="day"), lambda value: _start(value).date()),
    datetime.time: lambda: Kind(TimeOfDay(need="time"), lambda value: _start(value).time()),
    datetime.timedelta: lambda: Kind(Duration(), lambda value: datetime.timedelta(seconds=value)),
}
