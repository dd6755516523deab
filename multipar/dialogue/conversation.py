"""One user's conversation: it takes each turn, and has the handlers carry out what that means."""

import contextvars
import functools
import os
import threading
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any

import attrs

from multipar.core import DomainError, suggest
from multipar.dialogue import fingerprints, outputs
from multipar.dialogue.memory import Memory, Suspended
from multipar.dialogue.outputs import Wait
from multipar.dialogue.referents import referents_of, shared_by
from multipar.dialogue.replies import Choose, CommandError, Confirm, Handler, Output, Reply
from multipar.dialogue.rights import forget_what_is_gone, is_allowed
from multipar.dialogue.state import restored, saved
from multipar.dialogue.teaching import keep_paraphrase
from multipar.dialogue.turns import Grant, Meaning, Order, Turn
from multipar.model import Parse, Result
from multipar.model.arguments import arguments_of
from multipar.parser import Parser
from multipar.proposals import HOST_LOOP
from multipar.text.n_best import Alternatives
from multipar.wording import spoken
from multipar.wording.questions import describe

if TYPE_CHECKING:
    import asyncio

_TURN = contextvars.ContextVar[object]("turn", default=None)
"""Marks the code that runs within an async turn, which must not wait for that turn's end."""


class Dialogue:
    """One user's conversation with a domain. It goes on from a `state`, if it is given one.

    `assume_yes` answers a handler's `Confirm` for a command that needed no repair. Where nobody
    is `attended`, as in a script, any other `Confirm` is refused. Each paraphrase that the user
    confirms is added to the file `examples`.
    """

    def __init__(
        self,
        parser: Parser,
        context: Mapping[str, Any] | None = None,
        *,
        assume_yes: bool = False,
        attended: bool = True,
        state: Mapping[str, Any] | None = None,
        examples: str | os.PathLike[str] | None = None,
    ) -> None:
        if not isinstance(parser, Parser):
            raise TypeError(f"Dialogue takes a Parser, not {parser!r:.60}. Try Parser(domain).")
        self.parser = parser
        self.context = dict(context or {})
        self.assume_yes = assume_yes
        self.attended = attended
        self.examples = examples
        self.prepare: Callable[[Parser], object] | None = None
        """Gets the parser before each turn, to bring its lists up to date."""
        self._handlers: dict[str | None, Handler] = {}
        self._memory = Memory() if state is None else restored(parser.domain, state)
        self._correction: _Correction | None = None
        self._lock = threading.RLock()
        self._async_lock: asyncio.Lock | None = None
        self._async_turn: object = None

    def bind(self, frame: str, handler: Handler) -> None:
        """Have `handler(parse)` carry out a frame. It may be async, and return any value."""
        if self.parser.domain.frame(frame) is None:
            names = (known.name for known in self.parser.domain.frames)
            raise DomainError(f"there is no frame {frame!r} to bind.{suggest(frame, names)}")
        self._handlers[frame] = handler

    @property
    def is_waiting(self) -> bool:
        """Whether a question is open."""
        return self._memory.pending is not None

    def cancel(self) -> None:
        """Drop the open question, and with it the command."""
        self._memory.pending = None

    def complete(self, text: str) -> list[str]:
        """What may come next in `text`, at this point of the conversation."""
        parser, memory = self._prepared(), attrs.evolve(self._memory)
        forget_what_is_gone(parser.domain, memory)
        return parser.complete(text, self.context, earlier=memory.earlier)

    def say(self, text: str | Alternatives) -> Reply:
        """Take one turn: a command, a correction, or an answer to the open question."""
        return self._taken(lambda turn: turn.read(text))

    async def say_async(self, text: str | Alternatives) -> Reply:
        """`say`, with async handlers in the caller's event loop. Turns are taken one at a time."""
        return await self._taken_async(lambda turn: turn.read(text))

    def begin(self, command: str, arguments: Mapping[str, Any] | None = None) -> Reply:
        """Go on as if a command had been said, with `arguments` as a parse's `cases` has them.

        It asks for what is missing. Values that do not suit raise `ArgumentError`.
        """
        return self._taken(lambda turn: turn.begin(command, {} if arguments is None else arguments))

    async def begin_async(self, command: str, arguments: Mapping[str, Any] | None = None) -> Reply:
        """`begin`, with async handlers in the caller's event loop."""
        given = {} if arguments is None else arguments
        return await self._taken_async(lambda turn: turn.begin(command, given))

    def refer(self, **cases: Any) -> None:
        """Say what "it" means for the cases of these names, or with a list what "them" does.

        That holds until the next command is carried out. Values that suit no such case raise
        `ArgumentError`.
        """
        with self._lock:
            self._memory.referents = referents_of(self._prepared().domain, cases, self.context)

    def state(self) -> dict[str, Any]:
        """The open question and the last command, as JSON data. The context is no part of it."""
        memory, waiting = self._memory, self._memory.pending
        if isinstance(waiting, Suspended) and waiting.asked and waiting.is_first:
            seal = self._seal(waiting.commands[0], waiting.asked)
            memory = attrs.evolve(memory, pending=attrs.evolve(waiting, seal=seal))
        if isinstance(waiting, Result) and waiting.status != "incomplete":
            memory = attrs.evolve(memory, defaults=memory.defaults or self._defaults())
        return saved(self.parser.domain, memory)

    def _defaults(self) -> str:
        commands = (each for parse in self._memory.asked_about for each in (parse, *parse.then))
        return fingerprints.of_defaults(map(self._handler, commands))

    def _lapses(self, parser: Parser) -> bool:
        """Drop the open question if a yes would no longer run what it has shown."""
        memory = self._memory
        has_changed = memory.pending is not None and memory.defaults not in (None, self._defaults())
        memory.defaults = None
        if has_changed:
            memory.pending = None
        return forget_what_is_gone(parser.domain, memory) or has_changed

    def _prepared(self) -> Parser:
        if self.prepare:
            self.prepare(self.parser)
        return self.parser.for_context(self.context)

    def _taken(self, read: Callable[[Turn], Meaning]) -> Reply:
        with self._lock:
            return outputs.finished(self._turn(read, outputs.blocked_on))

    async def _taken_async(self, read: Callable[[Turn], Meaning]) -> Reply:
        import asyncio

        if self._async_turn is not None and _TURN.get() is self._async_turn:
            return await self._turn(read, outputs.awaited)
        self._async_lock = self._async_lock or asyncio.Lock()
        async with self._async_lock:
            self._async_turn = object()
            token = _TURN.set(self._async_turn)
            try:
                return await self._turn(read, outputs.awaited)
            finally:
                self._async_turn = None
                _TURN.reset(token)

    def _read(self, read: Callable[[Turn], Meaning]) -> tuple[Meaning, bool]:
        """What a turn means, and whether its question had lapsed before it."""
        # Whoever reads a yes also closes its question, so that it runs once.
        with self._lock:
            parser = self._prepared()
            has_lapsed = self._lapses(parser)
            return read(Turn(parser, self._memory, self.context)), has_lapsed

    async def _read_in_thread(self, read: Callable[[Turn], Meaning]) -> tuple[Meaning, bool]:
        import asyncio

        token = HOST_LOOP.set(asyncio.get_running_loop())
        try:
            return await asyncio.to_thread(self._read, read)
        finally:
            HOST_LOOP.reset(token)

    async def _turn(self, read: Callable[[Turn], Meaning], wait: Wait) -> Reply:
        may_block = wait is outputs.awaited and self.parser.unaided() is not self.parser
        meaning, has_lapsed = await self._read_in_thread(read) if may_block else self._read(read)
        if isinstance(meaning, Reply):
            is_late = has_lapsed and meaning.failed and not meaning.question
            expired = self.parser.domain.pack.say("expired")
            return attrs.evolve(meaning, lines=[expired]) if is_late else meaning
        reply = meaning.reply if isinstance(meaning, Order) else Reply()
        if isinstance(meaning, Order) and meaning.is_picked:
            self._learn_from(reply)
        try:
            if isinstance(meaning, Order):
                await self._carry_out(meaning.commands, reply.understood is not None, reply, wait)
                self._refer_to_all(meaning.commands, reply)
                reply.failed |= meaning.drops_another
            else:
                await self._resume(meaning, reply, wait)
        except (CommandError, OSError) as error:
            reply.lines.append(_explain(error))
            reply.failed = True
        return reply

    def _refer_to_all(self, commands: tuple[Parse, ...], reply: Reply) -> None:
        memory = self._memory
        if not (memory.referents or memory.pending or reply.failed):
            memory.referents = shared_by(self.parser.domain, commands)

    def _learn_from(self, reply: Reply) -> None:
        """Keep a confirmed paraphrase. If that fails, say so, and let the command go on."""
        if self.examples and reply.result:
            try:
                keep_paraphrase(self.examples, self.parser.domain, reply.result)
            except (DomainError, OSError) as error:
                reply.lines.append(_explain(error))

    async def _carry_out(
        self, commands: tuple[Parse, ...], is_repaired: bool, reply: Reply, wait: Wait
    ) -> None:
        """Run commands in order, until one asks or fails."""
        memory = self._memory
        memory.earlier, memory.is_latest, memory.referents = commands[:1], True, {}
        self._correction = None
        output = await outputs.output_of(self._call(commands[0]), wait)
        await self._go_on(output, commands, is_repaired, reply, wait)

    async def _resume(self, grant: Grant, reply: Reply, wait: Wait) -> None:
        waiting, say = grant.waiting, self.parser.domain.pack.say
        command, asked = waiting.commands[0], waiting.asked
        if asked is None:
            # An action is code, which no state holds. The handler has to come to the same one.
            if not (waiting.seal or "").startswith(fingerprints.of_handler(self._handler(command))):
                raise CommandError(say("expired"))
            asked = _rereadable(await outputs.output_of(self._call(command), wait))
            if (
                not isinstance(asked, Confirm | Choose)
                or self._seal(command, asked) != waiting.seal
            ):
                reply.lines.append(say("changed"))
                return await self._go_on(asked, waiting.commands, True, reply, wait)
        action = asked.actions[grant.choice] if isinstance(asked, Choose) else asked.action
        output = await outputs.output_of(action, wait)
        return await self._go_on(output, waiting.commands, waiting.is_repaired, reply, wait, False)

    async def _go_on(
        self,
        output: Output,
        commands: tuple[Parse, ...],
        is_repaired: bool,
        reply: Reply,
        wait: Wait,
        is_first: bool = True,
    ) -> None:
        """Go on from what the first of `commands` has returned."""
        while isinstance(output := _rereadable(output), Confirm | Choose):
            reply.lines += output.preview
            is_sure = isinstance(output, Confirm) and not (is_repaired or output.guess)
            if isinstance(output, Confirm) and is_sure and self.assume_yes:
                output, is_first = await outputs.output_of(output.action, wait), False
                continue
            if not self.attended:
                name = "needs_yes" if is_sure else "needs_user"
                raise CommandError(self.parser.domain.pack.say(name, question=output.question))
            reply.question = output.question
            self._memory.pending = Suspended(
                commands=commands,
                is_repaired=is_repaired,
                question=output.question,
                choices=len(output.actions) if isinstance(output, Choose) else 0,
                asked=output,
                is_first=is_first,
            )
            return
        memory, later = self._memory, commands[1:]
        if isinstance(output, Reply):  # The handler has begun another command.
            reply.lines += output.lines
            reply.value, reply.failed = output.value, output.failed
        else:
            await outputs.show(output, reply, wait)
        if memory.pending or reply.failed:
            reply.question = memory.pending.question if memory.pending else None
            reply.failed |= bool(later)
            return
        if self._leaves_first_standing(commands[0]):
            domain = self.parser.domain
            said = reply.understood or spoken(domain, commands[0].reading)
            reply.understood = f"{said.rstrip('.!?')}. {domain.pack.say('first_stands')}"
        if later:
            memory.done = None
            # The command before it may have taken rights away.
            if self.parser.domain.is_personal and not is_allowed(self._prepared().domain, later[0]):
                raise CommandError(self.parser.domain.pack.say("expired"))
            await self._carry_out(later, is_repaired, reply, wait)
        elif memory.earlier and memory.earlier[0].reading.meaning == commands[0].reading.meaning:
            memory.done = arguments_of(self.parser.domain, commands[0].reading)

    def _leaves_first_standing(self, command: Parse) -> bool:
        """Whether a correction was carried out by a handler that has not taken the first back."""
        frame = self.parser.domain.frame(command.frame)
        is_done = command.frame in self._handlers and frame is not None and not frame.harmless
        return is_done and self._correction is not None and not self._correction.is_seen

    def _handler(self, command: Parse) -> Handler:
        return self._handlers.get(command.frame, describe)

    def _call(self, command: Parse) -> Callable[[], Output]:
        """A handler with its command, which says what it `corrects` if that has been done."""
        if (done := self._memory.done) is not None:
            self._correction = _Correction(command.details, corrects=done)
            command = attrs.evolve(command, details=self._correction)
        return functools.partial(self._handler(command), command)

    def _seal(self, command: Parse, asked: Confirm | Choose) -> str:
        handler = self._handler(command)
        return fingerprints.of_handler(handler) + fingerprints.of_question(asked, handler)


class _Correction(dict[str, Any]):
    """A correction's details. A handler that looks at `corrects` is trusted to take that back."""

    is_seen = False

    def __contains__(self, key: object) -> bool:
        self.is_seen |= key == "corrects"
        return super().__contains__(key)

    def __getitem__(self, key: str) -> Any:
        self.is_seen |= key == "corrects"
        return super().__getitem__(key)

    def get(self, key: str, default: Any = None) -> Any:
        self.is_seen |= key == "corrects"
        return super().get(key, default)


def _rereadable(output: Output) -> Output:
    """An output whose preview, if it has one, can be read more than once."""
    is_question = isinstance(output, Confirm | Choose)
    return attrs.evolve(output, preview=tuple(output.preview)) if is_question else output


def _explain(error: Exception) -> str:
    if isinstance(error, OSError) and error.strerror:
        return f"{error.filename}: {error.strerror}" if error.filename else error.strerror
    return str(error)
