"""`App`: a set of functions, the domain that they make, and dialogues that call them."""

import functools
import sys
import types
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, TypeVar, overload

import attrs

from multipar.app.commands import Command, command_of
from multipar.core import DomainError
from multipar.dialogue import Dialogue
from multipar.framing.case_maker import Binding
from multipar.framing.frames import COSTS
from multipar.framing.misfits import check
from multipar.model import Case, Domain, Values
from multipar.parser import Parser
from multipar.reading import indexes_of

F = TypeVar("F", bound=Callable[..., Any])


@attrs.define
class _LiveList:
    """A list that a function gives. It is indexed again only when it has changed."""

    source: Callable[[], Iterable[Any]]
    _seen: Any = None
    _values: Values = Values()

    def values(self) -> Values:
        given = self.source()
        seen = dict(given) if isinstance(given, Mapping) else list(given)
        if seen != self._seen:
            self._values, self._seen = Values(seen), seen
        return self._values


class App:
    """A command interface made of functions.

    `language` and `texts` are those of its `Domain`. Other options go to its `Parser`.
    """

    def __init__(
        self,
        name: str,
        *,
        language: str = "en",
        texts: Mapping[str, str] | None = None,
        **options: Any,
    ) -> None:
        self._commands: dict[str | None, Command] = {}
        self._bindings: dict[str | None, Sequence[Binding]] = {}
        self._domain = Domain(
            name,
            language=language,
            texts=texts or {},
            costs=COSTS,
            check=functools.partial(check, self._bindings),
            backend=self._backend,
        )
        self._options = options
        self._lists: dict[str, _LiveList] = {}
        self._parser: Parser | None = None

    def __repr__(self) -> str:
        return f"<app {self._domain.name}>"

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"_parser": None}

    @overload
    def command(self, function: F, /) -> F: ...
    @overload
    def command(self, *heads: str, **options: Any) -> Callable[[F], F]: ...
    def command(self, *heads: Any, **options: Any) -> Any:
        """A decorator that makes a function a command, and leaves it as it is.

        `heads` are the verbs, by default the function's name. `options` are a `name`, and those of
        a `Caseframe`, such as `examples`, `questions`, `destructive` and `harmless`.
        """

        def add(function: F, heads: tuple[str, ...] = heads, depth: int = 1) -> F:
            # Annotations in quotes may name what is local to the place of the definition.
            names = dict(sys._getframe(depth).f_locals)
            self._add(command_of(function, heads, self._domain.pack, names, **options))
            return function

        return add(heads[0], (), 2) if len(heads) == 1 and callable(heads[0]) else add

    @property
    def domain(self) -> Domain:
        """The domain of the commands so far, with its lists as they are now."""
        if changed := self._changed_lists(self._domain):
            self._domain = self._domain.with_lists(changed)
        return self._domain

    def dialogue(
        self,
        state: Mapping[str, Any] | None = None,
        *,
        context: Mapping[str, Any] | None = None,
        **options: Any,
    ) -> Dialogue:
        """A new conversation, or the one that a saved `state` is of. All share one parser.

        `options` are those of a `Dialogue`.
        """
        self._parser = self._parser or Parser(self.domain, **self._options)
        dialogue = Dialogue(self._parser, context, state=state, **options)
        self._connect(dialogue)
        return dialogue

    def _add(self, command: Command) -> None:
        name, lists = command.frame.name, dict(self._lists)
        if name in self._commands:
            problem = f"there are two commands named {name!r}. Give one of them another name=."
            raise DomainError(problem, command.frame.place)
        sources = {parameter.case: parameter.arg.values for parameter, _, _ in command.bindings}

        def shared(case: Case) -> Case:
            """Commands with the same list share its filler, so that "it" can pass between them."""
            if source := sources.get(case.name):
                known = (key for key, live in lists.items() if live.source == source)
                lists.setdefault(key := next(known, f"{name}_{case.name}"), _LiveList(source))
                return attrs.evolve(case, filler=key)
            if not isinstance(own := case.filler, Values):
                return case
            fixed = (other for other in self._domain.lists if not self._domain.name_of(other))
            same = (
                o
                for o in fixed
                if attrs.astuple(o, recurse=False) == attrs.astuple(own, recurse=False)
            )
            return attrs.evolve(case, filler=next(same, own))

        frame = attrs.evolve(command.frame, cases=map(shared, command.frame.cases))
        fillers = {**self._domain.fillers, **command.fillers, **{key: Values() for key in lists}}
        domain = attrs.evolve(self._domain, frames=(*self._domain.frames, frame), fillers=fillers)
        indexes_of(domain).frame(frame).commands(
            frame.questions
        )  # A mistake in a phrase raises here.
        self._domain, self._lists, self._parser = domain, lists, None
        self._commands[name], self._bindings[name] = command, command.bindings

    def _connect(self, dialogue: Dialogue) -> None:
        for command in self._commands.values():
            dialogue.bind(command.frame.name, types.MethodType(command.handler, dialogue))
        dialogue.prepare = self._update

    def _update(self, parser: Parser) -> None:
        if changed := self._changed_lists(parser.domain):
            parser.set_lists(changed)

    def _changed_lists(self, domain: Domain) -> dict[str, Values]:
        now = {name: live.values() for name, live in self._lists.items() if name in domain.fillers}
        old = {name: getattr(domain.fillers[name], "entries", None) for name in now}
        return {name: values for name, values in now.items() if values.entries != old[name]}

    def _backend(self) -> Any:
        import click

        return click.command(self._domain.name)(click.pass_obj(self._connect))
