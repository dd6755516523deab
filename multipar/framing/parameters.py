"""A command's parameters, whether a signature or a schema has declared them."""

import inspect
from collections.abc import Callable, Iterable, Mapping
from typing import Any

import attrs

from multipar.core import DomainError
from multipar.model import Filler
from multipar.text.identifiers import words_of


@attrs.frozen(init=False)
class Arg:
    """More about a parameter, inside `Annotated`.

    `markers` are the words before its value, and `question` asks for it. `values` is called before
    each turn, and gives the list that the value has to be from.
    """

    markers: tuple[str, ...]
    question: str | None
    values: Callable[[], Iterable[Any]] | None

    def __init__(
        self,
        *markers: str,
        question: str | None = None,
        values: Callable[[], Iterable[Any]] | None = None,
    ) -> None:
        self.__attrs_init__(markers, question, values)


@attrs.frozen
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
        """Its name as it would be said."""
        return words_of(self.name)

    def error(self, problem: str) -> DomainError:
        """A mistake in this parameter."""
        return DomainError(f"the parameter {self.name!r} {problem}")


@attrs.frozen
class Thing:
    """A kind of object with parameters of its own, which is said as a noun phrase."""

    name: str
    nouns: tuple[str, ...]
    parameters: tuple[Parameter, ...]
    sets: Mapping[str, Any] = attrs.field(factory=dict)
    """What each value has that tells its kind."""
    description: str = ""
