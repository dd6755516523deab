"""What one turn means: a command, an answer, a correction or a call for help. Nothing is run."""

import datetime
from collections.abc import Mapping
from typing import Any, NamedTuple, TypeAlias

import attrs

from multipar.dialogue import answers
from multipar.dialogue.help import help_for
from multipar.dialogue.memory import Memory, Suspended
from multipar.dialogue.referents import recalled
from multipar.dialogue.replies import Reply
from multipar.model import Parse, Result
from multipar.model.arguments import arguments_of, reading_of_call
from multipar.model.times import now_in
from multipar.parser import Parser
from multipar.reading import Words
from multipar.safety import verdict
from multipar.safety.parses import annotated
from multipar.text import Doubt, Repair
from multipar.text.n_best import Alternatives
from multipar.wording import questions, spoken


class Order(NamedTuple):
    """Commands to carry out into `reply`."""

    reply: Reply
    commands: tuple[Parse, ...]
    drops_another: bool = False
    """Whether they take the place of a command that was asked about."""
    is_picked: bool = False
    """Whether the user has just said that the first is what their sentence meant."""


class Grant(NamedTuple):
    """A yes to a handler's question, or the index of the `choice` that was picked."""

    waiting: Suspended
    choice: int = 0


Meaning: TypeAlias = Reply | Order | Grant


class Turn:
    """Reads one text in the light of a dialogue's memory, and brings that up to date."""

    def __init__(self, parser: Parser, memory: Memory, context: Mapping[str, Any]) -> None:
        self._parser = parser
        self._domain = parser.domain
        self._memory = memory
        self._context = context

    def read(self, text: str | Alternatives) -> Meaning:
        """A reply, if that is all there is to do, or else what is to be carried out."""
        memory, pending = self._memory, self._memory.pending
        earlier = recalled(self._domain, memory, text)
        command = self._parser.parse(text, self._context, earlier=earlier)
        if command.status == "error":
            return self._keeping_question([command.reason or ""], failed=True, result=command)
        words = self._parser.words(command.text, self._context, [p.reading for p in earlier])
        if command.level != 0 and (lines := help_for(words)):
            return self._keeping_question(lines)
        if pending and answers.is_refusal(words, pending if isinstance(pending, Result) else None):
            memory.pending = None
            return Reply(lines=[words.pack.say("nothing_done")])
        if isinstance(pending, Suspended) and (grant := _grant(pending, words)):
            memory.pending = None
            return grant
        if correction := self._correction(words, command):
            if correction.parses[0].reading.is_fragment:
                return self._correct(correction)
            command = correction
        elif isinstance(pending, Result) and (meaning := self._answer(pending, words, command)):
            return meaning
        if pending and (not _is_meant(command) or answers.is_bare_value(words, command)):
            return self._keeping_question([words.pack.say("no_answer")])
        memory.is_latest, memory.done = False, None if command.parses else memory.done
        new = self._respond(command)
        # A new command takes the place of the one that was asked about, which is never done.
        if isinstance(new, Order):
            return new._replace(drops_another=pending is not None)
        return attrs.evolve(new, failed=new.failed or pending is not None)

    def begin(self, name: str, arguments: Mapping[str, Any]) -> Meaning:
        """What follows from a command that the program has given."""
        today = (now_in(self._context) or datetime.datetime.now()).date()
        reading = reading_of_call(self._domain, name, arguments, today)
        reading, text = attrs.evolve(reading, is_fragment=True), spoken(self._domain, reading)
        parse = Parse(name, arguments_of(self._domain, reading), text, (), reading=reading)
        parse = annotated(self._domain, parse)
        question = questions.for_gap(self._domain, parse) if reading.has_gaps else None
        self._memory.is_latest, self._memory.done = False, None
        return self._respond(
            Result(text, "incomplete" if question else "ok", 0, (parse,), question)
        )

    def _keeping_question(self, lines: list[str], **fields: Any) -> Reply:
        """A reply that leaves the open question open."""
        pending = self._memory.pending
        return Reply(lines=lines, question=pending.question if pending else None, **fields)

    def _respond(self, result: Result, is_shown: bool = False) -> Reply | Order:
        """Ask, refuse or go ahead. The command is shown if it was repaired, or if it `is_shown`."""
        self._memory.pending = result if result.question else None
        if result.question:
            return Reply(question=result.question, result=result)
        if result.status != "ok":
            return Reply(lines=[result.reason or ""], failed=True, result=result)
        parse = result.parses[0]
        understood = questions.as_said(self._domain, parse) if is_shown or parse.repairs else None
        first = attrs.evolve(parse, then=(), reading=attrs.evolve(parse.reading, then=()))
        return Order(Reply(understood, result=result), (first, *parse.then))

    def _correction(self, words: Words, command: Result) -> Result | None:
        """A correction of the open or the last command, unless a whole `command` fits as well."""
        match self._memory.pending:
            case Suspended(commands=[first, *later]):
                readings = [attrs.evolve(first.reading, then=tuple(p.reading for p in later))]
            case Result(status=status, parses=parses):
                readings = [p.reading for p in (parses if status == "ambiguous" else parses[:1])]
            case _:
                readings = [parse.reading for parse in self._memory.earlier]
        result = answers.corrected(self._parser, words, readings) if readings else None
        is_whole = bool(command.parses) and not command.parses[0].reading.is_fragment
        return None if result is None or (is_whole and _is_better(command, result)) else result

    def _correct(self, correction: Result) -> Reply | Order:
        asked = self._memory.pending
        if not isinstance(asked, Result):
            # It may as well be about something since then that was refused or dropped.
            is_sure = asked is not None or self._memory.is_latest
            return self._respond(correction if is_sure else self._doubted(correction))
        if asked.status == "ambiguous" and (parse := answers.among(correction, asked.parses)):
            return self._accept(asked, parse)
        return self._respond(self._as_doubtful_as(asked, correction))

    def _answer(self, asked: Result, words: Words, command: Result) -> Reply | Order | None:
        """What follows, if the words answer the question and are not better read as a `command`."""
        if asked.status == "unsure":
            is_yes = answers.is_only(words, "agreement")
            return self._accept(asked, asked.parses[0]) if is_yes else None
        is_plain = command.parses and all(r.kind == "open" for r in command.parses[0].repairs)
        if is_plain and (choice := self._answer_or_command(asked, words, command)):
            return choice
        if (
            command.level == 0
            and command.status == "ok"
            and not answers.is_bare_value(words, command)
        ):
            return None
        if asked.status == "ambiguous":
            parse = answers.chosen(self._parser, words, asked.parses)
            return self._accept(asked, parse) if parse else None
        result = answers.filled(self._parser, asked, words)
        if result is None or (result.text == words.text and _is_better(command, result)):
            return None
        return self._respond(self._as_doubtful_as(asked, result), is_shown=True)

    def _answer_or_command(
        self, asked: Result, words: Words, command: Result
    ) -> Reply | Order | None:
        """Ask which is meant, if the words may be both a command and the free text asked for."""
        frame = self._domain.frame(command.parses[0].frame)
        is_open = answers.wants_text(words, asked) and not (frame and frame.harmless)
        result = answers.filled(self._parser, asked, words) if is_open else None
        if result is None or result.level:
            return None
        parses = (*result.parses, *command.parses)
        question = questions.for_choice(self._domain, parses)
        return self._respond(
            attrs.evolve(result, status="ambiguous", parses=parses, question=question)
        )

    def _accept(self, asked: Result, parse: Parse) -> Reply | Order:
        """Go on with a parse that the user has picked."""
        if sum(other.corrected == parse.corrected for other in asked.parses) > 1:
            # Its words do not show which was picked.
            parse = attrs.evolve(parse, reading=attrs.evolve(parse.reading, is_fragment=True))
        if not parse.reading.has_gaps:
            picked = attrs.evolve(asked, status="ok", parses=(parse,), question=None)
            order = self._respond(picked, is_shown=True)
            return order._replace(is_picked=True) if isinstance(order, Order) else order
        question = questions.for_gap(self._domain, parse)
        return self._respond(
            attrs.evolve(asked, status="incomplete", parses=(parse,), question=question)
        )

    def _as_doubtful_as(self, asked: Result, result: Result) -> Result:
        """Carry a doubt over from a question about a gap, which did not show the command."""
        is_unseen = asked.status == "incomplete" and verdict.is_doubtful(
            self._domain, asked.parses[0]
        )
        return self._doubted(result) if is_unseen else result

    def _doubted(self, result: Result) -> Result:
        """A result that is asked about, now or once its gaps are filled."""
        first, *others = result.parses
        if result.status == "incomplete":
            doubt = Repair("assumed", 0, len(result.text), increment=0, doubt=Doubt.GRAVE)
            first = attrs.evolve(first, repairs=(*first.repairs, doubt))
            return attrs.evolve(result, parses=(first, *others))
        question = result.question or questions.for_doubt(self._domain, first)
        status = "unsure" if result.status == "ok" else result.status
        return attrs.evolve(result, status=status, question=question)


def _grant(waiting: Suspended, words: Words) -> Grant | None:
    if not waiting.choices:
        return Grant(waiting) if answers.is_only(words, "agreement") else None
    index = answers.placed(words, waiting.choices)
    return None if index is None else Grant(waiting, index)


def _is_meant(command: Result) -> bool:
    """Whether words are a command. A bare value more likely fails to answer the question."""
    is_verbless = any(r.role == "head" for parse in command.parses for r in parse.repairs)
    return command.status == "ok" or (bool(command.parses) and not is_verbless)


def _is_better(command: Result, other: Result) -> bool:
    return command.status == "ok" and (command.level or 0) <= (other.level or 0)
