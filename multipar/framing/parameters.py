"""A command's parameters, whether a signature or a schema has declared them."""

import inspect
import re
from collections.abc import Callable, Iterable, Mapping
from typing import Any

import attrs

from multipar.core import DomainError, Place
from multipar.model import Filler
from multipar.text.identifiers import words_of


@attrs.frozen(init=False)
class Arg:
    """More about a parameter, inside `Annotated`.

    `markers` are the words before its value, and `question` asks for it. `values` is called before
    each turn, and gives the list that the value has to be from. If it has a parameter, it gets the
    dialogue's context, and the list is that dialogue's own.
    """

    markers: tuple[str, ...]
    question: str | None
    values: Callable[..., Iterable[Any]] | None

    def __init__(
        self,
        *markers: str,
        question: str | None = None,
        values: Callable[..., Iterable[Any]] | None = None,
    ) -> None:
        self.__attrs_init__(markers, question, values)


class ParameterError(DomainError):
    """A mistake in one parameter, which a reader may leave out."""

    parameter: "Parameter"
    """The one to leave out: the innermost that is optional, if there is one."""


@attrs.frozen(eq=False)
class Parameter:
    """A parameter, with `None`, `list` and `Annotated` taken off its type."""

    name: str
    type: Any
    default: Any
    is_list: bool = False
    arg: Arg = Arg()
    filler: Filler | None = None
    """The filler that is given in place of the type's own."""
    description: str = ""
    things: tuple["Thing", ...] = ()
    """The kinds of object that its value may be, in place of a `type`."""
    key: str | None = None
    """The name of its case, if that has to be just so."""
    bounds: Mapping[str, Any] = attrs.field(factory=dict)
    """Keywords of JSON Schema, such as `minimum`. Those about items are of a whole list."""
    tests: tuple[tuple[Callable[[Any], object], bool], ...] = ()
    """Functions that must hold for the converted value, each with whether that is a whole list."""
    is_null_if_unsaid: bool = False
    place: Place | None = None

    @property
    def is_required(self) -> bool:
        """Whether it has no default."""
        return self.default is inspect.Parameter.empty

    @property
    def case(self) -> str:
        """The name of its case, which for `from_` is "from"."""
        return self.key or self.name.rstrip("_") or self.name

    @property
    def words(self) -> str:
        """Its name as it would be said, without the signs of code or of our notation."""
        return " ".join(re.findall(r"[^\s$@#*?:()\[\]{}<>|;\\]+", words_of(self.name)))

    def error(self, problem: str, cause: DomainError | None = None) -> ParameterError:
        """A mistake in this parameter, or in the part of it that a `cause` is about."""
        inner = cause.parameter if isinstance(cause, ParameterError) else self
        culprit = self if inner.is_required else inner
        error = ParameterError(f"the parameter {self.name!r} {problem}", culprit.place)
        error.parameter = culprit
        return error


@attrs.frozen
class Thing:
    """A kind of object with parameters of its own, which is said as a noun phrase."""

    name: str
    nouns: tuple[str, ...]
    parameters: tuple[Parameter, ...]
    sets: Mapping[str, Any] = attrs.field(factory=dict)
    """What each value has that tells its kind."""
    description: str = ""
    build: Callable[[dict[str, Any]], Any] = dict
    """Makes the object from its parts, by their parameters' names."""
