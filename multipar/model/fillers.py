"""Fillers: the kinds of thing that can be a case's value. `multipar.fillers` reads them."""

import re
from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import Any, NamedTuple

import attrs

from multipar.core import Call, DomainError
from multipar.model.records import Record, freeze
from multipar.text import Span
from multipar.text.notation import escape


class Found(NamedTuple):
    """A filler's hashable value, and the position after it.

    `free` holds the character spans that were taken on trust, as free text or as a name.
    """

    value: Any
    end: int
    free: tuple[Span, ...] = ()


class Filler:
    """The base of all fillers."""

    def wordings(self) -> Iterable[str]:
        """The phrases whose words this filler gives a meaning."""
        return ()

    def parts(self) -> Iterable["Filler | str"]:
        """The fillers that this one is made of."""
        return ()

    def completions(self, context: Mapping[str, Any], partial: str) -> Iterable[str]:
        """Values that no list holds, but the context does, with which `partial` may go on."""
        return ()


def as_tuple(items: Any) -> tuple[Any, ...]:
    """A converter for fields that take one thing or several."""
    return tuple(items) if isinstance(items, Iterable) and not isinstance(items, str) else (items,)


def as_record(items: Mapping[str, Any] | None) -> Record:
    """A converter for fields that take plain data."""
    return items if isinstance(items, Record) else Record(items) if items else _NOTHING


_NOTHING = Record()


@attrs.frozen(cache_hash=True)
class Value:
    """A listed value, and the phrases that mean it. None stands for the phrase as it was said."""

    value: Hashable = attrs.field(converter=freeze)
    say: tuple[str, ...] = attrs.field(converter=as_tuple)
    context: Record = attrs.field(default=None, converter=as_record, kw_only=True)
    """Added to the context that templates may require or exclude."""
    metadata: Record = attrs.field(default=None, converter=as_record, kw_only=True)


def _entries(values: "Iterable[str | Value] | Mapping[Any, Any]") -> tuple[Value, ...]:
    if isinstance(values, Mapping) and list(values) == ["values"]:
        return _entries(values["values"])
    if isinstance(values, Mapping) and set(values) == {"values", "allow_template"}:
        return tuple(_entry(value, values["allow_template"]) for value in values["values"])
    if isinstance(values, Mapping):
        return tuple(
            Value(value, (escape(str(value)), *as_tuple(synonyms or ())))
            for value, synonyms in values.items()
        )
    return tuple(map(_entry, as_tuple(values)))


def _entry(value: Any, allow_template: bool = True) -> Value:
    if isinstance(value, Value):
        return value
    if not isinstance(value, Mapping):
        return Value(value, escape(str(value)))
    if not isinstance(value.get("in"), str):
        raise DomainError(f"the listed value {value!r:.80} has no text under 'in'.")
    context, metadata = value.get("context"), value.get("metadata")
    say = value["in"] if value.get("allow_template", allow_template) else escape(value["in"])
    return Value(value.get("out"), say, context=context, metadata=metadata)


@attrs.frozen(eq=False, repr=False)
class Values(Filler):
    """A closed list: of texts, of `Value`s, or a mapping from each value to its synonyms.

    hassil's forms will do too: `{"in": ..., "out": ...}` for a value, `{"values": [...]}` for all.
    In either, `"allow_template": False` says that "in" is plain text.
    An `exact` list's values are never repaired. A `case_sensitive` one's must have their capitals.
    """

    entries: tuple[Value, ...] = attrs.field(default=(), converter=_entries)
    exact: bool = attrs.field(default=False, kw_only=True)
    case_sensitive: bool = attrs.field(default=False, kw_only=True)

    def __repr__(self) -> str:
        return f"<{len(self.entries)} values>"


def _regex(source: "str | re.Pattern[str]") -> re.Pattern[str]:
    try:
        return re.compile(source)
    except (re.error, RecursionError, OverflowError) as error:
        raise DomainError(f"the pattern {source!r} is no regular expression: {error}.") from None


@attrs.frozen(eq=False)
class Pattern(Filler):
    """One word, or one stretch in quotes, that matches a regular expression. It is kept exactly.

    If it may be `spoken`, "ana at example dot org" is read as one word.
    """

    regex: re.Pattern[str] = attrs.field(converter=_regex)
    spoken: bool = attrs.field(default=False, kw_only=True)


@attrs.frozen(eq=False, kw_only=True)
class FreeText(Filler):
    """Any words, as an exact slice of the input.

    With `rest` it runs to the end of the sentence. Where it is `guarded`, a negation, exception or
    condition inside it may as well be about the command, so the parse asks. Where it is
    `strict`, so may a word of time or quantity. Quotes settle all of this.
    A `name`, such as a city, is cut out of the words around it.
    """

    rest: bool = False
    guarded: bool = False
    strict: bool = False
    name: bool = False


@attrs.frozen(eq=False)
class Name(Filler):
    """The name of a person or thing, kept as typed.

    `known` is a list, or the name of one, against which names are completed and corrected. Where
    nothing else shows that a person is meant, `familiar` allows only those, and names that start
    with a common given name. An unlisted name has `longest` words at most, titles and initials
    aside.
    """

    known: Filler | str | None = None
    familiar: bool = attrs.field(default=False, kw_only=True)
    longest: int = attrs.field(default=4, kw_only=True)

    def parts(self) -> Iterable[Filler | str]:
        return () if self.known is None else (self.known,)


@attrs.frozen(eq=False, init=False)
class OneOf(Filler):
    """Any of several fillers, each given by itself or by its name."""

    options: tuple[Filler | str, ...]

    def __init__(self, *options: Filler | str) -> None:
        self.__attrs_init__(options)

    def parts(self) -> Iterable[Filler | str]:
        return self.options


@attrs.frozen(eq=False)
class Custom(Filler):
    """A strategy of your own, `strategy(words, at)`, that returns a `Found` or `(value, end)`.

    `words` are the words that it gives a meaning: they are respelled to, and never skipped.
    """

    strategy: Callable[[Any, int], Call]
    words: tuple[str, ...] = attrs.field(default=(), converter=as_tuple, kw_only=True)

    def wordings(self) -> Iterable[str]:
        return self.words
