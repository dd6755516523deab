"""`App`: a set of functions, the domain that they make, and dialogues that call them."""

import functools
import sys
import types
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, TypeVar, overload

import attrs

from multipar.app.commands import Command, command_of
from multipar.app.lists import Lists
from multipar.core import DomainError, Strategy
from multipar.dialogue import Dialogue
from multipar.framing.bindings import Binding
from multipar.framing.frames import COSTS
from multipar.framing.misfits import check as check_misfits
from multipar.model import Costs, Domain, Parse, Ruling
from multipar.model.arguments import arguments_of
from multipar.parser import Parser
from multipar.reading import Words, indexes_of

F = TypeVar("F", bound=Callable[..., Any])
Check = Callable[[Parse, Words], Ruling | None]

_OF_THE_DOMAIN = ("synonyms", "wake_words", "skip_words", "opposites", "annotate")


class App:
    """A command interface made of functions.

    Its `Domain` gets the named arguments, and `synonyms`, `wake_words`, `skip_words`, `opposites`
    and `annotate`. Other options go to its `Parser`.
    """

    def __init__(
        self,
        name: str,
        *,
        language: str = "en",
        texts: Mapping[str, str] | None = None,
        strategies: Iterable[Strategy[...]] | Mapping[str, Any] = (),
        check: Check | None = None,
        costs: Costs | Mapping[str, float] | None = None,
        **options: Any,
    ) -> None:
        self._commands: dict[str | None, Command] = {}
        self._bindings: dict[str | None, Sequence[Binding]] = {}
        own = functools.partial(check_misfits, self._bindings)
        self._domain = Domain(
            name,
            language=language,
            texts=texts or {},
            strategies=strategies,
            costs=costs if isinstance(costs, Costs) else {**COSTS, **(costs or {})},
            check=functools.partial(_both, own, check) if check else own,
            backend=self._backend,
            **{key: options.pop(key) for key in _OF_THE_DOMAIN if key in options},
        )
        self._options = options
        self._lists = Lists()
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
        a `Caseframe`, such as `examples`, `questions`, `destructive`, `harmless` and `allowed`.
        """

        def add(function: F, heads: tuple[str, ...] = heads, depth: int = 1) -> F:
            # Annotations in quotes may name what is local to the place of the definition.
            names = dict(sys._getframe(depth).f_locals)
            self._add(command_of(function, heads, self._domain, names, **options))
            return function

        return add(heads[0], (), 2) if len(heads) == 1 and callable(heads[0]) else add

    @property
    def domain(self) -> Domain:
        """The domain of the commands so far, with its shared lists as they are now."""
        if changed := self._lists.changed(self._domain):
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
        name, old = command.frame.name, self._domain
        if name in self._commands:
            problem = f"there are two commands named {name!r}. Give one of them another name=."
            raise DomainError(problem, command.frame.place)
        lists = self._lists.copy()
        frame = lists.adopted(command.frame, {*old.fillers, *command.fillers})
        domain = attrs.evolve(
            old,
            frames=(*old.frames, frame),
            fillers={**old.fillers, **command.fillers, **lists.fillers()},
            own_lists=lists.own,
        )
        # A mistake in a phrase raises here.
        indexes_of(domain).frame(frame).commands(frame.questions)
        self._domain, self._lists, self._parser = domain, lists, None
        self._commands[name], self._bindings[name] = command, command.bindings

    def _connect(self, dialogue: Dialogue) -> None:
        for command in self._commands.values():
            dialogue.bind(command.frame.name, types.MethodType(command.handler, dialogue))
        dialogue.prepare = self._update

    def _update(self, parser: Parser) -> None:
        if changed := self._lists.changed(parser.domain):
            parser.set_lists(changed)

    def _backend(self) -> Any:
        import click

        return click.command(self._domain.name)(click.pass_obj(self._connect))


def _both(first: Check, second: Check, parse: Parse, words: Words) -> Ruling | None:
    """The `second` check sees a parse as the `first` has let it through."""
    ruling = first(parse, words)
    if ruling is None:
        return second(parse, words)
    if ruling.refuse or ruling.reading is None:
        return ruling
    cases = arguments_of(words.domain, ruling.reading)
    later = second(attrs.evolve(parse, cases=cases, reading=ruling.reading), words)
    if isinstance(later, Ruling) and later.reading is None:
        return attrs.evolve(later, reading=ruling.reading)
    return ruling if later is None else later
