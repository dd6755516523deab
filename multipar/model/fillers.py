"""Fillers: the kinds of thing that can be a case's value."""

import re
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

import attrs

from multipar.core import Branch, Call, DomainError, charge
from multipar.model.records import Record, freeze
from multipar.text import GUARDS, REVERSING, Doubt, Lexicon, Phrases, Repair, branch_for
from multipar.text.notation import escape

if TYPE_CHECKING:
    from multipar.model.domain import Domain
    from multipar.model.words import Words

Span: TypeAlias = tuple[int, int]


_END_ZONE = 30


class Found(NamedTuple):
    """A filler's hashable value, and the position after it.

    `free` holds the character spans that were taken on trust, as free text or as a name.
    """

    value: Any
    end: int
    free: tuple[Span, ...] = ()


class Filler:
    """The base of all fillers."""

    def read(self, words: "Words", at: int) -> Iterable[Branch]:
        """A branch for each reading that starts at `at`, to a `Found` or a call that gives one."""
        raise NotImplementedError

    def lexicon(self, domain: "Domain") -> Lexicon | None:
        """The words that this filler gives a meaning."""
        return None

    def parts(self) -> Iterable["Filler | str"]:
        """The fillers that this one is made of."""
        return ()

    def completions(self, words: "Words", partial: str) -> Iterable[str]:
        """Values that no list holds, such as names of files, with which `partial` may go on."""
        return ()


def as_tuple(items: Any) -> tuple[Any, ...]:
    """A converter for fields that take one thing or several."""
    return tuple(items) if isinstance(items, Iterable) and not isinstance(items, str) else (items,)


def as_record(items: Mapping[str, Any] | None) -> Record:
    """A converter for fields that take plain data."""
    return items if isinstance(items, Record) else Record(items) if items else _NOTHING


_NOTHING = Record()


@attrs.frozen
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
    if isinstance(values, Mapping):
        return tuple(
            Value(value, (escape(str(value)), *as_tuple(synonyms or ())))
            for value, synonyms in values.items()
        )
    return tuple(map(_entry, as_tuple(values)))


def _entry(value: Any) -> Value:
    if isinstance(value, Value):
        return value
    if not isinstance(value, Mapping):
        return Value(value, escape(str(value)))
    if not isinstance(value.get("in"), str):
        raise DomainError(f"the listed value {value!r:.80} has no text under 'in'.")
    context, metadata = value.get("context"), value.get("metadata")
    return Value(value.get("out"), value["in"], context=context, metadata=metadata)


@attrs.frozen(eq=False, repr=False)
class Values(Filler):
    """A closed list: of texts, of `Value`s, or a mapping from each value to its synonyms.

    hassil's forms will do too: `{"in": ..., "out": ...}` for a value, `{"values": [...]}` for all.
    """

    entries: tuple[Value, ...] = attrs.field(default=(), converter=_entries)

    def __repr__(self) -> str:
        return f"<{len(self.entries)} values>"

    def phrases(self, domain: "Domain") -> Phrases[Value]:
        """The entries, indexed."""
        return domain.compiled(_index_values, self)

    def lexicon(self, domain: "Domain") -> Lexicon:
        return Lexicon(self.phrases(domain).words)

    def read(self, words: "Words", at: int) -> Iterator[Branch]:
        phrases = self.phrases(words.domain)
        if words[at].quoted:
            keys = (key for key, _ in words.pack.spell(words[at].text))
            yield from (Branch(0, Found(entry.value, at + 1)) for entry in phrases.get(keys))
        for branch in words.match(phrases, at):
            entry, end = branch.value
            value = words.slice(at, end) if entry.value is None else entry.value
            yield branch.to(Found(value, end))


def _index_values(domain: "Domain", values: Values) -> Phrases[Value]:
    entries = ((phrase, entry) for entry in values.entries for phrase in entry.say)
    return domain.pack.compile(entries, domain.all_rules, domain.name_of(values))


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

    def read(self, words: "Words", at: int) -> Iterator[Branch]:
        if words[at].glued:
            return
        whole = words.word_end(at)
        # The word may be a possessor, whose ending is not part of it.
        for end in {whole, whole - (whole > at + 1 and words.is_in(whole - 1, "possessive"))}:
            text = words[at].text if words[at].quoted else words.slice(at, end)
            if self.regex.fullmatch(text):
                yield Branch(0, Found(text, end))
        yield from self._spelled_out(words, at) if self.spoken else ()

    def _spelled_out(self, words: "Words", at: int) -> Iterator[Branch]:
        text, end, symbols = words[at].text, at + 1, words.pack["symbol"]
        while (symbol := symbols.get([words.key(end)])) and words.key(end + 1).isalnum():
            text, end = f"{text}{symbol[0]}{words[end + 1].text}", end + 2
        if end > at + 3 and self.regex.fullmatch(text):
            repair = words.repair("joined", at, end, text, words.costs.spacing, Doubt.SLIGHT)
            yield branch_for(Found(text, end), repair)


@attrs.frozen(eq=False, kw_only=True)
class FreeText(Filler):
    """Any words, as an exact slice of the input.

    With `rest` it runs to the end of the sentence. Where it is `guarded`, a negation, exception or
    condition inside it may as well be about the command, so the parse asks. Where it is
    `strict`, so may a word of time or quantity. Quotes settle all of this.
    """

    rest: bool = False
    guarded: bool = False
    strict: bool = False

    def read(self, words: "Words", at: int) -> Iterator[Branch]:
        token = words[at]
        if token.glued:
            return
        if token.quoted:
            yield Branch(0, Found(token.text, at + 1))
        last = words.run_end(at)
        ends = self._ends(at, last, len(words))
        charge(len(ends))
        doubted = self._guards(words, at, last)
        for end in ends:
            if not words.is_glued(end) and not (token.quoted and end == at + 1):
                start, stop = self._span(words, at, end)
                found = Found(words.text[start:stop], end, ((start, stop),))
                if doubted is None or end <= doubted:
                    yield Branch(0, found)
                else:
                    cost = words.costs.unknown_filler
                    repair = Repair("quoted", start, stop, f'"{found.value}"', cost, Doubt.REAL)
                    yield branch_for(found, repair)

    def _ends(self, at: int, last: int, length: int) -> list[int]:
        """Long text may end only near an end of the sentence, which keeps the work linear."""
        if self.rest:
            return [last] if last == length else []
        early = range(at + 1, min(last, _END_ZONE) + 1)
        return [*early, *range(max(at + 1, early.stop, last - _END_ZONE), last + 1)]

    def _guards(self, words: "Words", at: int, end: int) -> int | None:
        """The position of the first word that makes guarded text doubtful."""
        classes = GUARDS if self.strict else REVERSING
        positions = range(at, end) if self.guarded or self.strict else ()
        return next((p for p in positions if words.vocabulary.guard(words.key(p)) in classes), None)

    def _span(self, words: "Words", at: int, end: int) -> Span:
        start, stop = words.span(at, end)
        trail = words[end - 1].trail
        if self.rest:
            return start, stop + len(trail)
        unclosed = trail[:1] == ")" and "(" in words.text[start:stop]
        return start, stop + unclosed


@attrs.frozen(eq=False, init=False)
class OneOf(Filler):
    """Any of several fillers, each given by itself or by its name."""

    options: tuple[Filler | str, ...]

    def __init__(self, *options: Filler | str) -> None:
        self.__attrs_init__(options)

    def parts(self) -> Iterable[Filler | str]:
        return self.options

    def read(self, words: "Words", at: int) -> Iterator[Branch]:
        for option in self.options:
            yield from words.fillers(option, at)


@attrs.frozen(eq=False)
class Custom(Filler):
    """A strategy of your own, `strategy(words, at)`, that returns a `Found` or `(value, end)`.

    `words` are the words that it gives a meaning: they are respelled to, and never skipped.
    """

    strategy: Callable[["Words", int], Call]
    words: tuple[str, ...] = attrs.field(default=(), converter=as_tuple, kw_only=True)

    def lexicon(self, domain: "Domain") -> Lexicon:
        entries = ((phrase, None) for phrase in self.words)
        return Lexicon(domain.pack.compile(entries, domain.all_rules).words)

    def read(self, words: "Words", at: int) -> Iterator[Branch]:
        yield Branch(0, self.strategy(words, at))
