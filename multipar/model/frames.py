"""Caseframes: what can be asked for, and the words that mark each part."""

import inspect
from collections.abc import Callable, Container, Iterable, Iterator, Mapping
from functools import cached_property
from typing import Any

import attrs

from multipar.core import DomainError, Place, suggest
from multipar.model.fillers import Filler, as_record, as_tuple
from multipar.model.records import Record
from multipar.model.templates import Template
from multipar.text.marks import Example, read_example

POSITIONS = ("bare", "indirect", "adjective", "possessive", "head")
NEGATED = "not"
"""The nested case that holds the denied cases."""
REFERENTS = "\0referents"
"""The frame of an earlier reading that is no command, and only holds what pronouns mean."""


@attrs.frozen(eq=False, repr=False)
class Case:
    """One part of a command or of a noun phrase.

    A case without a `filler` is a flag: its markers alone make it true.
    """

    name: str
    filler: Filler | str | None = None
    """A filler, or the name of one of the domain's."""
    markers: tuple[str, ...] = attrs.field(default=(), converter=as_tuple)
    required: bool = attrs.field(default=False, kw_only=True)
    repeatable: bool = attrs.field(default=False, kw_only=True)
    """Its value is a list: "to Ana, Bo and Cy"."""
    any_of: bool = attrs.field(default=False, kw_only=True)
    """The list holds alternatives, so "or" may join it."""
    negatable: bool = attrs.field(default=False, kw_only=True)
    """It may be denied, and then stands in the nested case `not`."""
    positions: tuple[str, ...] = attrs.field(default=(), converter=as_tuple, kw_only=True)
    """Where it may stand without a marker. A case with no markers or verbs needs none of these."""
    verbs: tuple[str, ...] = attrs.field(default=(), converter=as_tuple, kw_only=True)
    """Verbs whose subject fills it: with "send", "that Ana sent" and "did Ana send" do."""
    into: str | None = attrs.field(default=None, kw_only=True)
    """The name under which the parse lists it, if not its own."""
    merge: bool = attrs.field(default=False, kw_only=True)
    """The cases of its nested frame are listed as this frame's own."""
    silent: bool = attrs.field(default=False, kw_only=True)
    """It is understood, but left out of the parse."""
    question: str | None = attrs.field(default=None, kw_only=True)
    """What to ask when it is missing."""
    description: str = attrs.field(default="", kw_only=True)
    """What it is. Its words are evidence for a loose reading."""
    bounds: Record = attrs.field(default=None, converter=as_record, kw_only=True)
    """Keywords of JSON Schema that its filler does not see to, such as `maxLength`."""
    is_null_if_unsaid: bool = attrs.field(default=False, kw_only=True)
    """Whether the parse has None for it where it is not said, as a tool may demand."""
    default: str | float | None = attrs.field(default=None, kw_only=True)
    """What its handler takes if it is not said. A parse does not have it."""
    place: Place | None = attrs.field(default=None, kw_only=True)

    def __attrs_post_init__(self) -> None:
        for position in self.positions:
            if position not in POSITIONS:
                problem = f"has the unknown position {position!r}.{suggest(position, POSITIONS)}"
                raise DomainError(f"case {self.name!r} {problem}", self.place)
        if self.filler is None and (not self.markers or self.positions or self.verbs):
            raise DomainError(
                f"case {self.name!r} needs a filler, or else markers and nothing more.", self.place
            )

    @property
    def key(self) -> str:
        """The name under which the parse lists it."""
        return self.into or self.name

    def __repr__(self) -> str:
        return f"<case {self.name}>"


@attrs.frozen(eq=False, repr=False)
class Head:
    """Phrases that name a frame.

    `sets` gives cases that these phrases imply. With `needs`, they count only when one of those
    cases is filled, which keeps a general verb from claiming foreign requests.
    """

    say: tuple[str, ...] = attrs.field(converter=as_tuple)
    sets: Record = attrs.field(default=None, converter=as_record, kw_only=True)
    needs: tuple[str, ...] = attrs.field(default=(), converter=as_tuple, kw_only=True)

    def __repr__(self) -> str:
        return f"<head {', '.join(self.say[:1])}>"


def _heads(heads: str | Head | Iterable[str | Head]) -> tuple[Head, ...]:
    """Plain phrases in a row make one head, so that they do not count as different readings."""
    result: list[Head] = []
    was_plain = False
    for head in as_tuple(heads):
        is_plain = not isinstance(head, Head)
        earlier = result.pop().say if is_plain and was_plain else ()
        result.append(Head((*earlier, head)) if is_plain else head)
        was_plain = is_plain
    return tuple(result)


def _templates(templates: Any) -> tuple[Template, ...]:
    return tuple(t if isinstance(t, Template) else Template(t) for t in as_tuple(templates))


@attrs.frozen(eq=False, repr=False)
class Caseframe(Filler):
    """A command, whose heads are verbs, or, as the filler of a case, a noun phrase."""

    name: str
    heads: tuple[Head, ...] = attrs.field(default=(), converter=_heads)
    cases: tuple[Case, ...] = attrs.field(default=(), converter=as_tuple)
    questions: tuple[Head, ...] = attrs.field(default=(), converter=_heads, kw_only=True)
    """Openings of the questions that this frame answers, such as "how many"."""
    asides: tuple[str, ...] = attrs.field(default=(), converter=as_tuple, kw_only=True)
    """Phrases that may stand among the cases and add nothing."""
    templates: tuple[Template, ...] = attrs.field(default=(), converter=_templates, kw_only=True)
    destructive: bool = attrs.field(default=False, kw_only=True)
    """It cannot be undone, so even a slight doubt makes a parse `unsure`."""
    harmless: bool = attrs.field(default=False, kw_only=True)
    """It only shows things, so only a grave doubt makes a parse `unsure`."""
    implied: bool = attrs.field(default=False, kw_only=True)
    """It is what people mean when they name its object and no verb."""
    description: str = attrs.field(default="", kw_only=True)
    examples: tuple[str, ...] = attrs.field(default=(), converter=as_tuple, kw_only=True)
    """Sentences that mean it. Their values may be marked up: `fly to [Oslo](city)`."""
    paraphrases: tuple[str, ...] = attrs.field(default=(), converter=as_tuple, kw_only=True)
    """Further examples, which only learning uses."""
    allowed: Callable[[Mapping[str, Any]], object] | None = attrs.field(default=None, kw_only=True)
    """Gets the context. Where it gives a false value, the command does not exist."""
    sets: Record = attrs.field(default=None, converter=as_record, kw_only=True)
    """Cases that its value always has, such as the kind of a noun phrase."""
    definition: Mapping[str, Any] | None = attrs.field(default=None, kw_only=True)
    """The tool that it was made from, in MCP's shape."""
    is_derived: bool = attrs.field(default=False, kw_only=True)
    """Whether its cases were made from parameters, and nobody has written their wording."""
    place: Place | None = attrs.field(default=None, kw_only=True)

    def __attrs_post_init__(self) -> None:
        if not all(isinstance(case, Case) for case in self.cases):
            raise DomainError(f"the cases of frame {self.name!r} must be a list of Case objects.")
        if not (self.allowed is None or callable(self.allowed)):
            raise DomainError(f"'allowed' takes a function of the context, not {self.allowed!r}.")
        if inspect.iscoroutinefunction(self.allowed):
            raise DomainError("the function for 'allowed' cannot be async.")

    def __repr__(self) -> str:
        return f"<frame {self.name}>"

    @cached_property
    def marked(self) -> tuple[Example, ...]:
        """The examples, each as its sentence and its marks."""
        return self._read(self.examples)

    @property
    def lessons(self) -> tuple[Example, ...]:
        """The examples and the paraphrases, each as its sentence and its marks."""
        return self.marked + self._read(self.paraphrases)

    @property
    def has_wording(self) -> bool:
        """Whether there are written rules for saying it, and not only examples."""
        return bool(self.heads or self.questions or self.templates)

    def _read(self, examples: tuple[str, ...]) -> tuple[Example, ...]:
        try:
            return tuple(map(read_example, examples))
        except DomainError as error:
            raise DomainError(f"in frame {self.name!r}, {error.message}", self.place) from None

    def mistakes(self, by_grammar: Container[str] = ()) -> Iterator[DomainError]:
        """What is wrong within this frame. A grammar stands for the frames in `by_grammar`."""
        names = [case.name for case in self.cases]
        problems = [
            f"has two cases named {n!r}." for n in dict.fromkeys(names) if names.count(n) > 1
        ]
        if not (self.has_wording or self.examples or self.name in by_grammar):
            problems.append("has no heads, questions, templates or examples, so nothing means it.")
        if self.destructive and (self.harmless or self.implied):
            problems.append("is destructive, so it cannot be harmless or implied.")
        for head in (*self.heads, *self.questions):
            unknown = (name for name in head.needs if name.partition(".")[0] not in names)
            problems += (f"needs the unknown case {n!r}.{suggest(n, names)}" for n in unknown)
        for problem in problems:
            yield DomainError(f"frame {self.name!r} {problem}", self.place)
