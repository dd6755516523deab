"""What one turn means: a command, an answer, a correction or a call for help. Nothing is run."""

import datetime
from collections.abc import Mapping
from typing import Any, NamedTuple, TypeAlias

import attrs

from multipar.dialogue import answers, stances
from multipar.dialogue.help import help_for
from multipar.dialogue.memory import Memory, Suspended
from multipar.dialogue.referents import recalled
from multipar.dialogue.replies import Reply
from multipar.model import Parse, Reading, Result
from multipar.model.arguments import arguments_of, reading_of_call
from multipar.model.times import now_in
from multipar.parser import Parser
from multipar.reading import SpeechAct, Words
from multipar.safety import verdict
from multipar.safety.parses import annotated
from multipar.strategies.correction import opening_of
from multipar.text import Doubt, Repair
from multipar.text.n_best import Alternatives
from multipar.wording import questions, spoken
from multipar.wording.refusals import abilities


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
        self._aided = parser
        self._parser = parser.unaided()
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
        if meaning := self._to_set_phrases(words, command):
            return meaning
        if _wants_yes(pending) and stances.says_yes(words):
            return self._agreed()
        if correction := self._correction(words, command):
            if correction.parses[0].reading.is_fragment:
                return self._correct(correction, words)
            command = correction
        elif meaning := self._to_question(words, command):
            return meaning
        # Only now is it known that the words are no answer, and so may be worth a model's time.
        if self._aided is not self._parser and not stances.sole_stance(words):
            command = self._aided.parse(text, self._context, earlier=earlier)
        if pending and (not _is_meant(command) or answers.is_bare_value(words, command)):
            return self._not_answered(words)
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

    def _to_set_phrases(self, words: Words, command: Result) -> Meaning | None:
        """What follows from a reply that is only a no, a pause, thanks or a farewell."""
        pending, say = self._memory.pending, words.pack.say
        asked = pending if isinstance(pending, Result) else None
        if (command.status == "ok" and not pending) or answers.is_listed_answer(words, asked):
            return None
        # Thanks may be the very text that was asked for.
        is_text = asked is not None and answers.wants_text(words, asked)
        if not pending and stances.only_greets(words):
            return Reply(lines=[f"{say('hello')} {abilities(words.domain)}".strip()])
        match stances.sole_stance(words):
            case SpeechAct.NO | SpeechAct.WAY_OUT if pending:
                return self._dropping_question()
            case SpeechAct.WAY_OUT if self._memory.done is not None and not command.parses:
                return Reply(lines=[say("first_stands")], failed=True)
            case SpeechAct.PAUSE if pending and not _is_clean(command):
                return self._keeping_question([])
            case SpeechAct.THANKS if not is_text:
                return self._keeping_question([say("you_are_welcome")])
            case SpeechAct.FAREWELL if not is_text:
                dropped = self._dropping_question().lines if pending else []
                return Reply(lines=[*dropped, say("goodbye")])
            case SpeechAct.YES if not pending and stances.has_act(words, SpeechAct.THANKS):
                return Reply(lines=[say("you_are_welcome")])
        return None

    def _to_question(self, words: Words, command: Result) -> Meaning | None:
        """What follows, if the words answer the question that is open."""
        match pending := self._memory.pending:
            case Suspended(choices=count) if count:
                index = answers.placed(words, count)
                return None if index is None else self._granted(pending, index)
            case Result() if pending.status != "unsure":
                return self._answer(pending, words, command)
        return None

    def _agreed(self) -> Meaning:
        pending = self._memory.pending
        assert pending is not None
        if isinstance(pending, Suspended):
            return self._granted(pending)
        return self._accept(pending, pending.parses[0])

    def _not_answered(self, words: Words) -> Reply:
        if stances.says_no(words):
            return self._dropping_question()
        return self._keeping_question([words.pack.say("no_answer")])

    def _granted(self, waiting: Suspended, choice: int = 0) -> Grant:
        self._memory.pending = None
        return Grant(waiting, choice)

    def _dropping_question(self) -> Reply:
        self._memory.pending = None
        return Reply(lines=[self._domain.pack.say("nothing_done")])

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
        """A change to the open or the last command, unless a whole `command` fits as well."""
        pending, readings = self._memory.pending, self._changeable()
        if not readings or stances.sole_stance(words):
            return None
        if answers.is_other_command(words, command, readings[0].frame) and not opening_of(words):
            return None
        result = answers.corrected(self._parser, words, readings, _wants_yes(pending))
        is_open = isinstance(pending, Result) and pending.status == "incomplete"
        if result is None or (is_open and _is_loose(result)):
            return None  # An answer may give other cases too.
        is_whole = bool(command.parses) and not command.parses[0].reading.is_fragment
        return None if is_whole and _is_better(command, result) else result

    def _changeable(self) -> list[Reading]:
        match self._memory.pending:
            case Suspended(commands=[first, *later]):
                return [attrs.evolve(first.reading, then=tuple(each.reading for each in later))]
            case Result(status=status, parses=parses):
                return [each.reading for each in (parses if status == "ambiguous" else parses[:1])]
        return [parse.reading for parse in self._memory.earlier]

    def _correct(self, correction: Result, words: Words) -> Meaning:
        asked = self._memory.pending
        if asked and _is_shown(asked, correction.parses[0]):
            # The reply only says again what was asked, or has a value that it does not mean.
            if stances.says_yes(words, is_restated=correction.status == "ok"):
                return self._agreed()
            return self._not_answered(words)
        if not isinstance(asked, Result):
            # It may as well be about something since then that was refused or dropped.
            is_sure = asked is not None or self._memory.is_latest
            return self._respond(correction if is_sure else self._doubted(correction))
        if asked.status == "ambiguous" and (parse := answers.among(correction, asked.parses)):
            return self._accept(asked, parse)
        if asked.status == "unsure" and _is_loose(correction):
            return self._respond(self._doubted(correction))
        return self._respond(self._as_doubtful_as(asked, correction))

    def _answer(self, asked: Result, words: Words, command: Result) -> Reply | Order | None:
        """What follows, if the words answer the question and are not better read as a `command`."""
        is_plain = command.parses and all(r.kind == "open" for r in command.parses[0].repairs)
        if is_plain and (choice := self._answer_or_command(asked, words, command)):
            return choice
        frame = asked.parses[0].frame
        # The same command again, with what it lacked, keeps the values that it had.
        is_completion = (
            asked.status == "incomplete"
            and _is_clean(command)
            and command.parses[0].frame == frame
            and not answers.wants_text(words, asked)
        )
        if _is_clean(command) and not (is_completion or answers.is_bare_value(words, command)):
            return None
        if asked.status == "ambiguous":
            parse = answers.chosen(self._parser, words, asked.parses)
            return self._accept(asked, parse) if parse else None
        result = answers.filled(self._parser, asked, words)
        if result is None or (
            _is_loose(result) and answers.is_other_command(words, command, frame)
        ):
            return None
        if result.text == words.text and not is_completion and _is_better(command, result):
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


def _wants_yes(pending: Result | Suspended | None) -> bool:
    if isinstance(pending, Suspended):
        return not pending.choices
    return pending is not None and pending.status == "unsure"


def _is_clean(result: Result) -> bool:
    return result.status == "ok" and result.level == 0


def _is_loose(result: Result) -> bool:
    return bool(result.parses) and answers.is_loose(result.parses[0])


def _is_shown(asked: Result | Suspended, parse: Parse) -> bool:
    """Whether a parse means just what a yes to the question would."""
    if isinstance(asked, Suspended):
        shown = asked.commands[0]
        return not asked.choices and (parse.frame, parse.cases) == (shown.frame, shown.cases)
    return asked.status == "unsure" and parse.reading.meaning == asked.parses[0].reading.meaning


def _is_meant(command: Result) -> bool:
    """Whether words are a command. A bare value more likely fails to answer the question."""
    is_verbless = any(r.role == "head" for parse in command.parses for r in parse.repairs)
    is_guess = _is_loose(command) and command.status != "incomplete"
    return command.status == "ok" or (bool(command.parses) and not (is_verbless or is_guess))


def _is_better(command: Result, other: Result) -> bool:
    """Whether a whole command explains the words as well. A loose one has only found its values."""
    if command.status != "ok" or _is_loose(command) or (command.level or 0) > (other.level or 0):
        return False
    ours, theirs = command.parses[0], other.parses[0]
    # A loose reply to the same command keeps the cases that it does not mention.
    return not (_is_loose(other) and ours.frame == theirs.frame and ours.cases != theirs.cases)
