"""The parser: one search for each sentence, and all and only the parses of its lowest level."""

import copy
import functools
import os
import re
import time
from collections.abc import Callable, Generator, Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

import attrs

from multipar import completion
from multipar.chart.engines import ENGINES, check_engine
from multipar.core import BudgetExhausted, Call, Event, Limits, search
from multipar.core.errors import WorkerError
from multipar.extras import imported
from multipar.model import Caseframe, Domain, Parse, Reading, Repeat, Result, When
from multipar.model.arguments import ArgumentError
from multipar.model.times import now_in, zone_named
from multipar.personal import Views, with_stand_ins
from multipar.proposals import Propose, Proposer, claim_of
from multipar.reading import Words, indexes_of
from multipar.safety.verdict import decide
from multipar.strategies import sentence, strategies_for
from multipar.strategies.alternatives import alternatives
from multipar.strategies.claimed import claimed
from multipar.text.n_best import Alternative, Alternatives, ranked

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from multipar.learning.learner import Learner

_MOST_LEARNERS = 16
_CONTROL = re.compile("[\0-\x08\x0e-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff]")


class Parser:
    """Parses sentences of one domain. It keeps nothing between them, so threads may share it.

    `max_level` overrides the domain's level limit. `engine` names the recovery engine for its
    grammars, and `jobs` the workers of the parallel one. `heard` says that the texts come from a
    speech recogniser. `learn` turns on the understanding of paraphrases: it is True, or a model's
    name or folder, or a function that gives a vector for each of a list of texts. The model gets
    `model_prefix` before each sentence. `propose(text, tools)` gives calls for a sentence that
    nothing else can read, and each is verified.
    """

    def __init__(
        self,
        domain: Domain,
        *,
        max_level: float | None = None,
        limits: Limits = Limits(),
        engine: str = ENGINES[0],
        jobs: int | None = None,
        heard: bool = False,
        learn: bool | str | os.PathLike[str] | Callable[[list[str]], Any] = False,
        model_prefix: str = "",
        propose: Propose | None = None,
    ) -> None:
        if not isinstance(domain, Domain):
            raise TypeError(f"Parser takes a Domain, not {domain!r:.60}. Try Parser(load(...)).")
        if max_level is not None and not max_level >= 0:
            raise ValueError(f"max_level must be 0 or more, not {max_level!r}")
        if jobs is not None and jobs < 1:
            raise ValueError(f"jobs must be 1 or more, not {jobs!r}")
        if propose is not None and not callable(propose):
            raise TypeError(f"propose takes a function of a text and tools, not {propose!r:.60}.")
        check_engine(engine)
        self.domain = domain
        self.max_level = domain.costs.max_level if max_level is None else max_level
        self.limits = limits
        self._engine, self._jobs, self._is_heard = engine, jobs, heard
        self._model = learn or domain.learns or domain.has_only_examples
        self._model_prefix = model_prefix
        self._proposer = Proposer(propose) if propose else None
        self._views: Views[Parser] = Views()
        self._learners: dict[tuple[Caseframe, ...], Learner] = {}
        self.learner = self._learner_of(domain) if self._model else None
        """The model that was trained on the domain's examples, if it learns."""
        self._compile()

    def _compile(self) -> None:
        chosen = functools.partial(strategies_for, is_heard=self._is_heard, learner=self.learner)
        self._strategies = self._own = chosen(self.domain, self._engine, self._jobs)
        if self._proposer:
            self._strategies = chosen(
                self.domain, self._engine, self._jobs, proposer=self._proposer
            )
        if self._is_heard:
            imported("multipar.sounds.beam", "speech", "hearing").prepare(self.domain)
        # Compiled now, so that a mistake raises here and not in `parse`.
        _ = indexes_of(self.domain).vocabulary

    def _learner_of(self, domain: Domain) -> "Learner":
        """One for each set of commands. It is never shown a user's own list."""
        if (learner := self._learners.get(domain.frames)) is None:
            module = imported("multipar.learning.learner", "learn", "learning from examples")
            shown = with_stand_ins(domain, self.domain.own_lists)
            learner = module.Learner(shown, self._model, self._model_prefix)
            recent = [*self._learners.items()][1 - _MOST_LEARNERS :]
            self._learners = dict([*recent, (domain.frames, learner)])
        return learner

    def for_context(self, context: Mapping[str, Any] | None) -> "Parser":
        """The parser of just the commands and the lists that there are in a context."""
        if not self.domain.is_personal:
            return self
        return self._views.of(self.domain, context or {}, self._narrowed)

    def _narrowed(self, domain: Domain) -> "Parser":
        parser = copy.copy(self)
        parser.domain, parser._views, parser._learners = domain, Views(), {}
        parser.learner = self._learner_of(domain) if self._model and domain.frames else None
        parser._compile()
        return parser

    def unaided(self) -> "Parser":
        """The same parser without its `propose` function; itself, if it has none."""
        if self._proposer is None:
            return self
        parser = copy.copy(self)
        parser._proposer, parser._strategies, parser._views = None, self._own, Views()
        return parser

    def set_lists(self, lists: Mapping[str, Any]) -> None:
        """Replace the values of the named lists. A parse that is under way keeps the old ones."""
        domain = self.domain.with_lists(lists)
        _ = indexes_of(domain).vocabulary
        self.domain = domain

    def parse(
        self,
        text: str | Alternatives,
        context: Mapping[str, Any] | None = None,
        *,
        earlier: Sequence[Parse] = (),
        trace: Callable[[Event], object] | None = None,
    ) -> Result:
        """Read one sentence. Whatever the text is, the answer is a `Result` and not an exception.

        `text` may be a speech recogniser's n-best list. `context` is what templates may require.
        `earlier` holds the commands that pronouns and fragments may refer to, the latest first.
        `trace` gets every event of the search.
        """
        if (own := self.for_context(context)) is not self:
            return own.parse(text, context, earlier=earlier, trace=trace)
        started = time.perf_counter()
        choices = [Alternative(text, 0)] if isinstance(text, str) else ranked(text)
        objections = (self._objection(choice.text) for choice in choices)
        if reason := next(filter(None, objections), None) or self._objection_to(context or {}):
            result = Result(choices[0].text, "error", reason=reason)
        elif isinstance(text, str) or self.domain.is_bare_grammar:
            readings = [parse.reading for parse in earlier]
            words = self.words(choices[0].text, context, readings)
            result = self.run(words, trace=trace)
            words.release()
        else:
            words = self._transcripts(choices, context, [parse.reading for parse in earlier])
            result = self.run(words, alternatives(tuple(words.alternatives.items())), trace)
        return attrs.evolve(result, ms=(time.perf_counter() - started) * 1000)

    def verify(
        self,
        text: str,
        name: str,
        arguments: Mapping[str, Any] | str | None = None,
        context: Mapping[str, Any] | None = None,
    ) -> Result:
        """Whether a text asks for just this call. A bad call gives a `Result`, as a bad text does.

        `arguments` are as a parse's `cases` has them, or JSON text.
        """
        started, own = time.perf_counter(), self.for_context(context).unaided()
        if reason := self._objection(text) or self._objection_to(context or {}):
            return Result(text, "error", reason=reason)
        words = own.words(text, context)
        try:
            call = claimed(words, claim_of(words, name, arguments))
        except ArgumentError as error:
            return Result(text, "rejected", reason=words.pack.say("bad_call", problem=error))
        result = own.run(words, call)
        words.release()
        return attrs.evolve(result, ms=(time.perf_counter() - started) * 1000)

    def parse_many(
        self,
        sentences: Iterable[str | tuple[str | Alternatives, Mapping[str, Any] | None]],
        *,
        jobs: int | None = None,
        executor: "Executor | None" = None,
        progress: bool = False,
    ) -> Generator[Result, None, None]:
        """A result for each text or (text, context) pair, in order and in constant memory.

        `jobs` starts that many processes, which end with the generator. With an `executor`, it
        says how many workers that has. `progress` shows a bar if standard error is a terminal.
        """
        from multipar.batch.library import results

        if isinstance(sentences, str):
            raise TypeError("parse_many takes an iterable of texts. For one text, call parse.")
        if jobs is not None and jobs < 1:
            raise ValueError(f"jobs must be 1 or more, not {jobs!r}")
        if self._engine == "parallel" and (executor or (jobs or 1) > 1):
            raise ValueError("the parallel engine has its own workers: give jobs to Parser.")
        return results(self, sentences, jobs, executor, progress)

    def words(
        self, text: str, context: Mapping[str, Any] | None = None, earlier: Sequence[Reading] = ()
    ) -> Words:
        """A sentence in the form that strategies take, for running one of them with `search`."""
        own = self.for_context(context)
        return Words(text, own.domain, own._strategies, context, earlier)

    def complete(
        self, text: str, context: Mapping[str, Any] | None = None, *, earlier: Sequence[Parse] = ()
    ) -> list[str]:
        """The words that may finish the last word of `text`, or follow it if it ends in a space."""
        if self._objection(text):
            return []
        own, readings = self.for_context(context), [parse.reading for parse in earlier]
        return completion.complete(own.domain, own._strategies, text, context, readings)

    def run(
        self, words: Words, call: Call | None = None, trace: Callable[[Event], object] | None = None
    ) -> Result:
        """Search `call`, by default all of the domain's strategies, and judge what it finds."""
        if not words and not words.domain.is_bare_grammar:
            return Result(words.text, "rejected", reason=words.pack.say("no_words"))
        run = search(
            call or sentence(words), self.max_level, max_steps=self.limits.steps, trace=trace
        )
        try:
            with run:
                result = decide(words, run)
        except BudgetExhausted:
            reason = words.pack.say("gave_up", steps=self.limits.steps, level=run.level)
            result = Result(words.text, "gave_up", reason=reason)
        except WorkerError as error:
            result = Result(words.text, "error", reason=str(error))
        return attrs.evolve(result, steps=run.steps)

    def _transcripts(
        self, choices: list[Alternative], context: Mapping[str, Any] | None, earlier: list[Reading]
    ) -> Words:
        """The words of the likeliest transcript that has any, with the others as alternatives."""
        cost = self.domain.costs.alternative
        every = {
            self.words(text, context, earlier): round(cost * halvings, 2)
            for text, halvings in choices
        }
        usable = {words: cost for words, cost in every.items() if words and cost <= self.max_level}
        for words in usable:
            words.alternatives = usable
        return next(iter(usable or every))

    def _objection(self, text: str) -> str | None:
        say, limits = self.domain.pack.say, self.limits
        if len(text) > limits.characters:
            return say("too_many_characters", limit=limits.characters)
        if self.domain.is_bare_grammar and len(text.split()) > limits.grammar_words:
            return say("too_many_words", limit=limits.grammar_words)
        if control := _CONTROL.search(text):
            code = ord(control[0])
            name = "control_character" if code < 0xD800 else "undecodable_byte"
            return say(name, code=code, offset=control.start())
        return None

    def _objection_to(self, context: Mapping[str, Any]) -> str | None:
        if not any(isinstance(filler, When | Repeat) for filler in self.domain.time_fillers):
            return None
        if now_in(context) is None:
            return self.domain.pack.say("bad_now", value=context["now"])
        if (zone := context.get("timezone")) is not None and zone_named(zone) is None:
            return self.domain.pack.say("bad_timezone", value=zone)
        return None
