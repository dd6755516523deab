"""A domain: caseframes, fillers, costs and strategies."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping
from functools import cached_property
from typing import Any, TypeVar

import attrs

from multipar.core import Call, DomainError, Place, Strategy, suggest
from multipar.model.fillers import Filler, Value, Values, as_tuple
from multipar.model.frames import Caseframe
from multipar.model.index import CommandIndex, FrameIndex
from multipar.model.results import Parse, Ruling
from multipar.model.syntax import Syntax, as_syntax
from multipar.model.template_index import TemplateIndex
from multipar.model.times import TimeFiller
from multipar.model.validation import all_fillers, mistakes
from multipar.repairs import Costs, Lexicon, Vocabulary
from multipar.text import Pack, Phrases, key_of, load_pack
from multipar.text.notation import escape, expand
from multipar.text.phrases import Spelling
from multipar.text.texts import check_text

K = TypeVar("K", bound=Hashable)
T = TypeVar("T")

_SMALL_LEXICON = 200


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
    annotate: Callable[[str, dict[str, Any]], Mapping[str, Any]] | None = attrs.field(
        default=None, kw_only=True
    )
    """Gives further fields for a parse, from its frame and cases."""
    check: Callable[[Parse, Any], Ruling | None] | None = attrs.field(default=None, kw_only=True)
    """Gets each parse that passes the audit, with its `Words`. None accepts it as it is."""
    backend: Callable[[], Any] | None = attrs.field(default=None, kw_only=True)
    """Gives the click command that `multipar shell` runs first, with the `Dialogue` as `obj`."""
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

    def with_strategies(
        self, *added: Strategy[...], **named: Callable[..., Call] | None
    ) -> "Domain":
        """A copy with more strategies. A built-in name replaces one, or with None removes it."""
        for strategy in added:
            if not isinstance(strategy, Strategy):
                raise DomainError(f"{strategy!r:.60} is not a strategy. Is @strategy missing?")
        table = {**self.strategies, **{strategy.name: strategy for strategy in added}, **named}
        return attrs.evolve(self, strategies=table)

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

    def frame(self, name: str | None) -> Caseframe | None:
        """The command of this name."""
        return self._frames_by_name.get(name)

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

    def index(self, frame: Caseframe) -> FrameIndex:
        """The indexed phrases of one frame."""
        return self.compiled(_frame_index, frame)

    def phrases(self, values: Values) -> Phrases[Value]:
        """The entries of a list, indexed."""
        return self.compiled(_index_values, values)

    def terminals(self, syntax: Syntax) -> Phrases[str]:
        """The terminals of a grammar that stand for themselves, indexed."""
        return self.compiled(_index_terminals, syntax)

    def spellings(self, phrase: str) -> list[Spelling]:
        """The words of each wording of a phrase."""
        return self.compiled(_spellings, phrase)

    def plainest(self, phrase: str) -> str:
        """The wording of a phrase that has no optional words, and each first choice."""
        return next(iter(expand(phrase, self.all_rules)), "")

    def is_in_list(self, key: str) -> bool:
        """Whether a listed value has this word."""
        return any(key in words for words in self._listed_words)

    def is_only_listed(self, key: str) -> bool:
        """Whether a word is no head, marker or other part of the frames themselves."""
        return key not in self.frame_words

    @cached_property
    def frame_words(self) -> Mapping[str, str]:
        """How each word of the heads, markers and templates is written, by its key."""
        return self.compiled(_frame_lexicon, None).words

    @cached_property
    def pack(self) -> Pack:
        """The language pack."""
        return load_pack(self.language, self.wake_words, tuple(self.texts.items()))

    @cached_property
    def all_rules(self) -> Mapping[str, str]:
        """The domain's rules, over those of the language pack."""
        return {**self.pack.rules, **self.rules}

    @cached_property
    def commands(self) -> CommandIndex:
        """The indexed heads of all commands."""
        return self.compiled(_command_index, None)

    @cached_property
    def templates(self) -> TemplateIndex:
        """The resolved templates of all commands."""
        return self.compiled(_template_index, None)

    @cached_property
    def lists(self) -> list[Values]:
        """Every closed list, with or without a name."""
        return [filler for filler in self.all_fillers if isinstance(filler, Values)]

    @cached_property
    def time_fillers(self) -> list[TimeFiller]:
        """Every filler for times, lengths of time and schedules."""
        return [filler for filler in self.all_fillers if isinstance(filler, TimeFiller)]

    @cached_property
    def sole_names(self) -> list[dict[str, str]]:
        """For each list, the name of each value that is the only one of its kind, by that kind."""
        return [names for values in self.lists if (names := self.compiled(_sole_names, values))]

    @cached_property
    def courtesies(self) -> Phrases[None]:
        """All that may be passed over for nothing."""
        return self.compiled(_courtesies, None)

    @cached_property
    def vocabulary(self) -> Vocabulary:
        """Every word of the domain and its language pack."""
        listed = (self.compiled(_filler_lexicon, filler) for filler in self.all_fillers)
        lexicons = _pooled([self.compiled(_frame_lexicon, None), *listed])
        opposites = (frozenset(map(key_of, pair)) for pair in self.opposites)
        return Vocabulary(self.pack, lexicons, self.costs, opposites)

    @cached_property
    def all_fillers(self) -> tuple[Filler, ...]:
        """Every filler and frame, with or without a name."""
        return all_fillers(self.frames, self.fillers, self.grammar)

    @cached_property
    def _frames_by_name(self) -> dict[str | None, Caseframe]:
        return {frame.name: frame for frame in self.frames}

    @cached_property
    def _listed_words(self) -> list[Mapping[str, str]]:
        return [
            each.words for each in _pooled([self.compiled(_filler_lexicon, v) for v in self.lists])
        ]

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


def _frame_index(domain: Domain, frame: Caseframe) -> FrameIndex:
    return FrameIndex(frame, domain.pack, domain.all_rules, is_nominal=frame not in domain.frames)


def _command_index(domain: Domain, _: None) -> CommandIndex:
    return CommandIndex(domain.pack, map(domain.index, domain.frames))


def _template_index(domain: Domain, _: None) -> TemplateIndex:
    return TemplateIndex(domain.frames, domain.pack, domain.all_rules, set(domain.fillers))


def _index_values(domain: Domain, values: Values) -> Phrases[Value]:
    entries = ((phrase, entry) for entry in values.entries for phrase in entry.say)
    # `Words.fillers` notes the use, with its value.
    return domain.pack.compile(entries, domain.all_rules, domain.name_of(values), role=None)


def _index_terminals(domain: Domain, syntax: Syntax) -> Phrases[str]:
    return Phrases(((domain.pack.spell(word), word) for word in syntax.terminals), "word", "head")


def _spellings(domain: Domain, phrase: str) -> list[Spelling]:
    return [domain.pack.spell(text) for text in expand(phrase, domain.all_rules)]


def _sole_names(domain: Domain, values: Values) -> dict[str, str]:
    """A value's kinds are the texts in its context."""
    by_kind: dict[str, dict[object, Value]] = defaultdict(dict)
    for entry in values.entries:
        for kind in entry.context.values():
            if isinstance(kind, str) and entry.say:
                by_kind[kind].setdefault(entry.value, entry)
    sole = {kind: [*entries.values()] for kind, entries in by_kind.items() if len(entries) == 1}
    wordings = ((kind, expand(entry.say[0], domain.all_rules)) for kind, [entry] in sole.items())
    return {key_of(kind): texts[0] for kind, texts in wordings if texts}


def _courtesies(domain: Domain, _: None) -> Phrases[None]:
    phrases = [*map(escape, domain.skip_words), domain.pack.rules.get("courtesy", "")]
    return domain.pack.compile(((phrase, None) for phrase in phrases), {}, "courtesy")


def _pooled(lexicons: list[Lexicon]) -> list[Lexicon]:
    """The small lexicons as one, since a look-up costs the same in each whatever its size."""
    small = [lexicon for lexicon in lexicons if len(lexicon.words) < _SMALL_LEXICON]
    pooled = {key: word for lexicon in reversed(small) for key, word in lexicon.words.items()}
    return [*(lexicon for lexicon in lexicons if lexicon not in small), Lexicon(pooled)]


def _filler_lexicon(domain: Domain, filler: Filler) -> Lexicon:
    if isinstance(filler, Values):
        return Lexicon(domain.phrases(filler).words)
    try:
        spellings = [found for phrase in filler.wordings() for found in domain.spellings(phrase)]
    except DomainError as error:
        name = domain.name_of(filler)
        raise DomainError(error.message, error.place or domain.places.get(f"{{{name}}}")) from None
    return Lexicon({key: word for spelling in spellings for key, word in spelling})


def _frame_lexicon(domain: Domain, _: None) -> Lexicon:
    commands = domain.commands
    indexed: list[Phrases[Any]] = [commands.verbs, commands.questions, commands.participles]
    for frame in domain.all_fillers:
        if isinstance(frame, Caseframe):
            index = domain.index(frame)
            indexed += (index.heads, index.markers, index.verbs)
    words = {key: word for phrases in indexed for key, word in phrases.words.items()}
    return Lexicon(words | domain.templates.words)
