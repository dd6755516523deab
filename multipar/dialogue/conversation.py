"""The turns of one user's conversation, and the question that is open between them."""

import functools
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

import attrs

from multipar.core import DomainError, suggest
from multipar.dialogue import answers
from multipar.dialogue.replies import Choose, CommandError, Confirm, Handler, Output, Reply
from multipar.model import Parse, Result, Words
from multipar.parser import Parser
from multipar.safety import questions, verdict


@attrs.frozen
class _Suspended:
    """A command that waits for a yes or a choice, and the rest of its compound."""

    confirm: Confirm | Choose
    later: Sequence[Parse]
    is_repaired: bool


class Dialogue:
    """One user's conversation with a domain.

    `assume_yes` answers a handler's `Confirm` for a command that needed no repair. Where nobody
    is `attended`, as in a script, any other `Confirm` is refused.
    """

    def __init__(
        self,
        parser: Parser,
        context: Mapping[str, Any] | None = None,
        *,
        assume_yes: bool = False,
        attended: bool = True,
    ) -> None:
        if not isinstance(parser, Parser):
            raise TypeError(f"Dialogue takes a Parser, not {parser!r:.60}. Try Parser(domain).")
        self.parser = parser
        self.context = dict(context or {})
        self.assume_yes = assume_yes
        self.attended = attended
        self._handlers: dict[str | None, Handler] = {}
        self._earlier: tuple[Parse, ...] = ()
        self._pending: Result | _Suspended | None = None

    def bind(self, frame: str, handler: Handler) -> None:
        """Have `handler(parse)` carry out a frame. It returns text, lines, a `Confirm` or None."""
        if self.parser.domain.frame(frame) is None:
            names = (known.name for known in self.parser.domain.frames)
            raise DomainError(f"there is no frame {frame!r} to bind.{suggest(frame, names)}")
        self._handlers[frame] = handler

    @property
    def is_waiting(self) -> bool:
        """Whether a question is open."""
        return self._pending is not None

    def cancel(self) -> None:
        """Drop the open question, and with it the command."""
        self._pending = None

    def complete(self, text: str) -> list[str]:
        """What may come next in `text`, at this point of the conversation."""
        return self.parser.complete(text, self.context, earlier=self._earlier)

    def say(self, text: str) -> Reply:
        """Take one turn: a command, or an answer to the open question."""
        pending, self._pending = self._pending, None
        result = self.parser.parse(text, self.context, earlier=self._earlier)
        if pending is None or result.status == "error":
            return self._respond(result)
        words = self.parser.words(text, self.context, [p.reading for p in self._earlier])
        if answers.is_only(words, "refusal"):
            return Reply(lines=[words.pack.say("nothing_done")])
        if isinstance(pending, _Suspended):
            if action := _granted(pending.confirm, words):
                return self._resume(action, pending)
        elif reply := self._answer(pending, words, result):
            return reply
        if not result.parses:
            return self._ask_again(pending)
        # A new command takes the place of the one that was asked about, which is never done.
        return attrs.evolve(self._respond(result), failed=True)

    def _answer(self, asked: Result, words: Words, command: Result) -> Reply | None:
        """The reply, if the words answer the question and are not better read as a `command`."""
        if asked.status == "unsure":
            return (
                self._accept(asked, asked.parses[0])
                if answers.is_only(words, "agreement")
                else None
            )
        if command.status == "ok" and command.level == 0:
            return None
        if asked.status == "ambiguous":
            parse = answers.chosen(words, asked.parses)
            return self._accept(asked, parse) if parse else None
        first = asked.parses[0]
        result = answers.filled(self.parser, first, asked.text, words, self.context)
        if result is None or (
            command.parses and result.text == words.text and _is_better(command, result)
        ):
            return None
        if result.status == "ok" and verdict.is_doubtful(self.parser.domain, first):
            result = attrs.evolve(
                result,
                status="unsure",
                question=questions.for_doubt(self.parser.domain, result.parses[0]),
            )
        return self._respond(result, questions.describe(result.parses[0]))

    def _accept(self, asked: Result, parse: Parse) -> Reply:
        """Go on with a parse that the user has picked."""
        is_open = parse.reading.has_gaps
        question = questions.for_gap(self.parser.domain, parse) if is_open else None
        status: Any = "incomplete" if is_open else "ok"
        result = attrs.evolve(asked, status=status, parses=(parse,), question=question)
        return self._respond(
            result, parse.corrected if parse.repairs else questions.describe(parse)
        )

    def _respond(self, result: Result, understood: str | None = None) -> Reply:
        if result.question:
            self._pending = result
            return Reply(question=result.question, result=result)
        if result.status != "ok":
            return Reply(lines=[result.reason or ""], failed=True, result=result)
        parse = result.parses[0]
        reply = Reply(understood or (parse.corrected if parse.repairs else None), result=result)
        first = attrs.evolve(parse, then=(), reading=attrs.evolve(parse.reading, then=()))
        self._carry_out((first, *parse.then), reply.understood is not None, reply)
        return reply

    def _ask_again(self, pending: Result | _Suspended) -> Reply:
        self._pending = pending
        question = pending.question if isinstance(pending, Result) else pending.confirm.question
        return Reply(lines=[self.parser.domain.pack.say("no_answer")], question=question)

    def _resume(self, action: Callable[[], Output], waiting: _Suspended) -> Reply:
        reply = Reply()
        if self._perform(action, waiting.later, waiting.is_repaired, reply):
            self._carry_out(waiting.later, waiting.is_repaired, reply)
        return reply

    def _carry_out(self, commands: Sequence[Parse], is_repaired: bool, reply: Reply) -> None:
        for done, command in enumerate(commands, 1):
            self._earlier = (command,)
            handler = self._handlers.get(command.frame, questions.describe)
            if not self._perform(
                functools.partial(handler, command), commands[done:], is_repaired, reply
            ):
                return

    def _perform(
        self, action: Callable[[], Output], later: Sequence[Parse], is_repaired: bool, reply: Reply
    ) -> bool:
        """Run an action into `reply`, and say whether it is finished."""
        try:
            output = action()
            while isinstance(output, Confirm | Choose):
                reply.lines += output.preview
                if isinstance(output, Choose) or not self.assume_yes or is_repaired or output.guess:
                    self._suspend(_Suspended(output, later, is_repaired), reply)
                    return False
                output = output.action()
            if isinstance(output, Mapping) or not isinstance(output, Iterable | None):
                raise TypeError(
                    f"a handler returns text, lines, a Confirm or None, not {output!r:.60}"
                )
            for line in output.split("\n") if isinstance(output, str) else output or ():
                reply.lines.append(line)  # One by one, so that an error keeps what came before it.
        except (CommandError, OSError) as error:
            reply.lines.append(_explain(error))
            reply.failed = True
        return not reply.failed

    def _suspend(self, waiting: _Suspended, reply: Reply) -> None:
        if self.attended:
            self._pending, reply.question = waiting, waiting.confirm.question
            return
        is_sure = not (
            waiting.is_repaired or isinstance(waiting.confirm, Choose) or waiting.confirm.guess
        )
        name = "needs_yes" if is_sure else "needs_user"
        reply.lines.append(self.parser.domain.pack.say(name, question=waiting.confirm.question))
        reply.failed = True


def _granted(asked: Confirm | Choose, words: Words) -> Callable[[], Output] | None:
    """The action that the words agree to, or pick."""
    if isinstance(asked, Choose):
        return answers.placed(words, asked.actions)
    return asked.action if answers.is_only(words, "agreement") else None


def _is_better(command: Result, answer: Result) -> bool:
    return command.status == "ok" and (command.level or 0) <= (answer.level or 0)


def _explain(error: Exception) -> str:
    if isinstance(error, OSError) and error.strerror:
        return f"{error.filename}: {error.strerror}" if error.filename else error.strerror
    return str(error)
