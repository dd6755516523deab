"""A domain: caseframes, fillers, costs and strategies."""

from collections.abc import Callable, Hashable, Iterable, Mapping
from functools import cached_property
from typing import Any, TypeVar

import attrs

from multipar.core import Call, DomainError, Place, Strategy, suggest
from multipar.model.fillers import Filler, Values, as_tuple
from multipar.model.frames import REFERENTS, Case, Caseframe
from multipar.model.hints import HintWriter
from multipar.model.results import Parse, Ruling
from multipar.model.schemas import SchemaWriter
from multipar.model.syntax import Syntax, as_syntax
from multipar.model.times import TimeFiller
from multipar.model.validation import all_fillers, mistakes
from multipar.repairs import Costs
from multipar.text import Pack, load_pack
from multipar.text.notation import expand
from multipar.text.texts import check_text

K = TypeVar("K", bound=Hashable)
T = TypeVar("T")
HINT_BUDGET = 200
"""Whisper keeps the last 223 tokens of a prompt."""


def _as_dict(items: Mapping[str, Any]) -> dict[str, Any]:
    return dict(items)


def _as_costs(costs: Costs | Mapping[str, float]) -> Costs:
    return costs if isinstance(costs, Costs) else Costs(**costs)


def _by_name(strategies: Mapping[str, Any] | Iterable[Strategy[...]]) -> dict[str, Any]:
    if isinstance(strategies, Mapping):
        return dict(strategies)
    return {strategy.name: strategy for strategy in strategies}


@attrs.frozen(eq=False, repr=False, slots=False)
class Domain:
    """All that a parser knows. It never changes: `with_lists` gives a new one."""

    name: str
    frames: tuple[Caseframe, ...] = attrs.field(default=(), converter=as_tuple)
    fillers: Mapping[str, Filler] = attrs.field(factory=dict, converter=_as_dict)
    """Fillers by name. A caseframe among them is a noun phrase."""
    grammar: Syntax | None = attrs.field(default=None, converter=as_syntax, kw_only=True)
    """A grammar of whole sentences. In a domain with no frames, answers are its diagnoses."""
    language: str = attrs.field(default="en", kw_only=True)
    rules: Mapping[str, str] = attrs.field(factory=dict, converter=_as_dict, kw_only=True)
    """Pieces of notation that phrases and templates refer to as `<name>`."""
    skip_words: tuple[str, ...] = attrs.field(default=(), converter=as_tuple, kw_only=True)
    """Courtesies, beside those of the language pack, that may be passed over anywhere."""
    wake_words: tuple[str, ...] = attrs.field(default=(), converter=as_tuple, kw_only=True)
    """The names that people call the listener by, which are noise."""
    texts: Mapping[str, str] = attrs.field(factory=dict, converter=_as_dict, kw_only=True)
    """Texts for end users by name, in place of those of the language pack."""
    opposites: tuple[tuple[str, str], ...] = attrs.field(
        default=(), converter=as_tuple, kw_only=True
    )
    synonyms: Mapping[str, Any] = attrs.field(factory=dict, converter=_as_dict, kw_only=True)
    """What the domain says, with other phrases for it, beside those of the language pack."""
    responses: Mapping[str, Any] = attrs.field(factory=dict, converter=_as_dict, kw_only=True)
    """The `responses` of a hassil file, which `multipar.responses` renders."""
    costs: Costs = attrs.field(factory=Costs, converter=_as_costs, kw_only=True)
    strategies: Mapping[str, Callable[..., Call] | None] = attrs.field(
        factory=dict, converter=_by_name, kw_only=True
    )
    """A new name adds a strategy, a built-in name replaces it, and None removes it."""
    learns: bool = attrs.field(default=False, kw_only=True)
    """Whether its frames need their examples to be understood, though it has strategies too."""
    annotate: Callable[[str, dict[str, Any]], Mapping[str, Any]] | None = attrs.field(
        default=None, kw_only=True
    )
    """Gives further fields for a parse, from its frame and cases."""
    check: Callable[[Parse, Any], Ruling | None] | None = attrs.field(default=None, kw_only=True)
    """Gets each parse that passes the audit, with its `Words`. None accepts it as it is."""
    backend: Callable[[], Any] | None = attrs.field(default=None, kw_only=True)
    """Gives the click command that `multipar shell` runs first, with the `Dialogue` as `obj`."""
    own_lists: Mapping[str, Callable[[Mapping[str, Any]], Iterable[Any]]] = attrs.field(
        factory=dict, converter=_as_dict, kw_only=True
    )
    """For each named list that differs from user to user, what gives its values for a context."""
    is_narrowed: bool = attrs.field(default=False, kw_only=True)
    """Whether it is a domain as one user has it, so that no context changes it further."""
    places: Mapping[str, Place] = attrs.field(factory=dict, converter=_as_dict, kw_only=True)
    """Where a file defines each `<rule>`, `{filler}` and `one/other` pair of opposites."""

    def __attrs_post_init__(self) -> None:
        found = list(mistakes(self.name, self.language, self.frames, self.fillers, self.grammar))
        if found:
            raise DomainError(found[0].message, found[0].place, found[1:])
        for name, text in self.texts.items():
            check_text(name, text)

    def __repr__(self) -> str:
        return f"<domain {self.name}>"

    def __getstate__(self) -> dict[str, Any]:
        return {field.name: getattr(self, field.name) for field in attrs.fields(Domain)}

    def with_lists(self, lists: Mapping[str, Any]) -> "Domain":
        """This domain with other values in the named lists. Nothing else is compiled again."""
        known = [name for name, filler in self.fillers.items() if isinstance(filler, Values)]
        for name in lists:
            if name not in self.fillers:
                raise DomainError(f"there is no list named {name!r}.{suggest(name, known)}")
        new = {name: _refilled(self.fillers[name], values) for name, values in lists.items()}
        domain = attrs.evolve(self, fillers={**self.fillers, **new})
        replaced = {self, *(self.fillers[name] for name in lists)}
        kept = self._compiled.copy().items()
        domain._compiled.update({key: made for key, made in kept if key[1] not in replaced})
        return domain

    def take_indexes(self, other: "Domain") -> None:
        """Keep what another domain has compiled of the lists that both have, and nothing else."""
        lists, made = set(self.lists), other._compiled.copy().items()
        self._compiled.update({key: each for key, each in made if key[1] in lists})

    def with_strategies(
        self, *added: Strategy[...], **named: Callable[..., Call] | None
    ) -> "Domain":
        """A copy with more strategies. A built-in name replaces one, or with None removes it."""
        for strategy in added:
            if not isinstance(strategy, Strategy):
                raise DomainError(f"{strategy!r:.60} is not a strategy. Is @strategy missing?")
        table = {**self.strategies, **{strategy.name: strategy for strategy in added}, **named}
        return attrs.evolve(self, strategies=table)

    def tools(self) -> list[dict[str, Any]]:
        """Each command as a tool in MCP's shape, whose schema accepts the cases of its parses."""
        return [SchemaWriter(self.fillers, self.all_rules).tool(frame) for frame in self.frames]

    def hints(self, budget: int = HINT_BUDGET) -> str:
        """Its own words, to prime a speech recogniser with, in about `budget` tokens at most."""
        if not isinstance(budget, int) or budget < 0:
            raise ValueError(f"budget must be a whole number of tokens, not {budget!r:.60}")
        writer = HintWriter(self.pack, self.fillers, self.all_rules)
        return writer.text(self.frames, self.all_fillers, budget)

    def compiled(self, build: Callable[["Domain", K], T], subject: K) -> T:
        """`build(domain, subject)`, made once and kept until `with_lists` replaces the subject.

        For what depends on all the lists, the subject is the domain itself.
        """
        made: T | None = self._compiled.get((build, subject))
        if made is None:
            made = self._compiled.setdefault((build, subject), build(self, subject))
        return made

    @property
    def is_bare_grammar(self) -> bool:
        """Whether the domain is a grammar with no meanings."""
        return self.grammar is not None and not self.frames

    @property
    def has_only_examples(self) -> bool:
        """Whether nothing but examples says how its frames are asked for."""
        has_rules = self.grammar or self.strategies or any(f.has_wording for f in self.frames)
        return bool(self.frames) and not has_rules

    @cached_property
    def is_personal(self) -> bool:
        """Whether its commands or its lists depend on who is speaking."""
        is_open = bool(self.own_lists) or any(frame.allowed for frame in self.frames)
        return is_open and not self.is_narrowed

    def frame(self, name: str | None) -> Caseframe | None:
        """The command of this name."""
        return self._referents if name == REFERENTS else self._frames_by_name.get(name)

    def filler(self, filler: Filler | str) -> Filler:
        """A filler that is given by itself or by its name."""
        if not isinstance(filler, str):
            return filler
        if filler not in self.fillers:
            raise DomainError(f"there is no filler {filler!r}.{suggest(filler, self.fillers)}")
        return self.fillers[filler]

    def kinds(self, filler: Filler | str | None) -> tuple[Filler, ...]:
        """A filler, and all that it is made of. The cases of a nested frame do not count."""
        if filler not in self._kinds:
            whole = self.filler(filler or "")
            parts = (kind for part in whole.parts() for kind in self.kinds(part))
            self._kinds[filler] = (whole, *parts)
        return self._kinds[filler]

    def nouns(self, filler: Filler | str | None) -> list[Caseframe]:
        """The noun phrases that a filler can be."""
        return [kind for kind in self.kinds(filler) if isinstance(kind, Caseframe)]

    def name_of(self, filler: Filler) -> str:
        """The name of a filler, if it has one."""
        return next((name for name, other in self.fillers.items() if other is filler), "")

    def plainest(self, phrase: str) -> str:
        """The wording of a phrase that has no optional words, and each first choice."""
        return next(iter(expand(phrase, self.all_rules)), "")

    @cached_property
    def pack(self) -> Pack:
        """The language pack."""
        return load_pack(self.language, self.wake_words, tuple(self.texts.items()))

    @cached_property
    def all_rules(self) -> Mapping[str, str]:
        """The domain's rules, over those of the language pack."""
        return {**self.pack.rules, **self.rules}

    @cached_property
    def lists(self) -> list[Values]:
        """Every closed list, with or without a name."""
        return [filler for filler in self.all_fillers if isinstance(filler, Values)]

    @cached_property
    def time_fillers(self) -> list[TimeFiller]:
        """Every filler for times, lengths of time and schedules."""
        return [filler for filler in self.all_fillers if isinstance(filler, TimeFiller)]

    @cached_property
    def all_fillers(self) -> tuple[Filler, ...]:
        """Every filler and frame, with or without a name."""
        return all_fillers(self.frames, self.fillers, self.grammar)

    @cached_property
    def _frames_by_name(self) -> dict[str | None, Caseframe]:
        return {frame.name: frame for frame in self.frames}

    @cached_property
    def _referents(self) -> Caseframe:
        """A case for each case of each command. Being silent, none can be filled by a sentence."""
        cases = (
            Case(
                f"{number} {case.key}", case.filler, repeatable=True, silent=True, positions="head"
            )
            for number, case in enumerate(case for frame in self.frames for case in frame.cases)
            if case.filler is not None
        )
        return Caseframe(REFERENTS, cases=cases)

    @cached_property
    def _kinds(self) -> dict[Filler | str | None, tuple[Filler, ...]]:
        return {None: ()}

    @cached_property
    def _compiled(self) -> dict[tuple[Any, Any], Any]:
        return {}


def _refilled(old: Filler, values: Any) -> Filler:
    """A list with other values. One that was exact or case-sensitive stays so."""
    new = values if isinstance(values, Filler) else Values(values)
    if not (isinstance(old, Values) and isinstance(new, Values)):
        return new
    is_exact, has_case = old.exact or new.exact, old.case_sensitive or new.case_sensitive
    return attrs.evolve(new, exact=is_exact, case_sensitive=has_case)
