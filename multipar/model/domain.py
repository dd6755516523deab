"""A domain: caseframes, fillers, costs and strategies."""

import re
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from functools import cached_property
from typing import Any, TypeVar

import attrs

from multipar.core import Call, DomainError, Place, Strategy, suggest
from multipar.model.fillers import Filler, Values, as_tuple
from multipar.model.frames import Caseframe
from multipar.model.index import CommandIndex, FrameIndex
from multipar.model.syntax import Syntax, as_syntax
from multipar.text import Costs, Lexicon, Pack, Phrases, Vocabulary, key_of, load_pack
from multipar.text.notation import escape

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
    opposites: tuple[tuple[str, str], ...] = attrs.field(
        default=(), converter=as_tuple, kw_only=True
    )
    costs: Costs = attrs.field(factory=Costs, converter=_as_costs, kw_only=True)
    strategies: Mapping[str, Callable[..., Call] | None] = attrs.field(
        factory=dict, converter=_by_name, kw_only=True
    )
    """A new name adds a strategy, a built-in name replaces it, and None removes it."""
    annotate: Callable[[str, dict[str, Any]], Mapping[str, Any]] | None = attrs.field(
        default=None, kw_only=True
    )
    """Gives further fields for a parse, from its frame and cases."""
    backend: Callable[[], Any] | None = attrs.field(default=None, kw_only=True)
    """Gives the click command that `multipar shell` runs first, with the `Dialogue` as `obj`."""
    places: Mapping[str, Place] = attrs.field(factory=dict, converter=_as_dict, kw_only=True)
    """Where a file defines each `<rule>`, `{filler}` and `one/other` pair of opposites."""

    def __attrs_post_init__(self) -> None:
        if mistakes := list(self._mistakes()):
            raise DomainError(mistakes[0].message, mistakes[0].place, mistakes[1:])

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
        new = {n: v if isinstance(v, Filler) else Values(v) for n, v in lists.items()}
        domain = attrs.evolve(self, fillers={**self.fillers, **new})
        replaced = {self.fillers[name] for name in lists}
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
        """`build(domain, subject)`, made once and kept until `with_lists` replaces the subject."""
        made: T | None = self._compiled.get((build, subject))
        if made is None:
            made = self._compiled.setdefault((build, subject), build(self, subject))
        return made

    @property
    def is_bare_grammar(self) -> bool:
        """Whether the domain is a grammar with no meanings."""
        return self.grammar is not None and not self.frames

    def frame(self, name: str | None) -> Caseframe | None:
        """The command of this name."""
        return next((frame for frame in self.frames if frame.name == name), None)

    def filler(self, filler: Filler | str) -> Filler:
        """A filler that is given by itself or by its name."""
        if isinstance(filler, str) and filler not in self.fillers:
            raise DomainError(f"there is no filler {filler!r}.{suggest(filler, self.fillers)}")
        return self.fillers[filler] if isinstance(filler, str) else filler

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
        return self.compiled(FrameIndex, frame)

    def is_only_listed(self, key: str) -> bool:
        """Whether a word is no head, marker or other part of the frames themselves."""
        return key not in self.compiled(_frame_lexicon, None).words

    @cached_property
    def pack(self) -> Pack:
        """The language pack."""
        return load_pack(self.language)

    @cached_property
    def all_rules(self) -> Mapping[str, str]:
        """The domain's rules, over those of the language pack."""
        return {**self.pack.rules, **self.rules}

    @cached_property
    def commands(self) -> CommandIndex:
        """The indexed heads of all commands."""
        return self.compiled(_command_index, None)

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
        found: list[Filler] = [*self.frames, *self.fillers.values()]
        found += [self.grammar] if self.grammar and self.frames else []
        for filler in found:
            found += (p for p in _references(filler) if isinstance(p, Filler) and p not in found)
        return tuple(found)

    @cached_property
    def _kinds(self) -> dict[Filler | str | None, tuple[Filler, ...]]:
        return {None: ()}

    @cached_property
    def _compiled(self) -> dict[tuple[Any, Any], Any]:
        return {}

    def _mistakes(self) -> Iterator[DomainError]:
        if not isinstance(self.name, str):
            yield DomainError("a Domain's first argument is its name, and the second its frames.")
        if wrong := [x for x in self.frames if not isinstance(x, Caseframe)] + [
            x for x in self.fillers.values() if not isinstance(x, Filler)
        ]:
            yield DomainError(
                f"{wrong[0]!r:.60} is neither a Caseframe nor a filler such as Values."
            )
            return
        if not re.fullmatch(r"[A-Za-z]{2,3}([-_]\w+)*", self.language):
            yield DomainError(
                f"the language {self.language!r} is not a code such as 'en' or 'pt-BR'."
            )
        names: set[str] = set()
        for frame in self.frames:
            if frame.name in names:
                yield DomainError(f"there are two frames named {frame.name!r}.", frame.place)
            names.add(frame.name)
        if self.grammar:
            yield from self.grammar.mistakes(names)
        for filler in self.all_fillers:
            yield from self._filler_mistakes(filler)

    def _filler_mistakes(self, filler: Filler) -> Iterator[DomainError]:
        users: list[tuple[str, Any, Any]]
        if isinstance(filler, Caseframe):
            yield from filler.mistakes(self.grammar.frames.values() if self.grammar else ())
            users = [(f"case {case.name!r}", case.filler, case.place) for case in filler.cases]
        else:
            users = [(f"filler {self.name_of(filler)!r}", part, None) for part in filler.parts()]
            if self._contains(filler, filler, set()):
                yield DomainError(f"filler {self.name_of(filler)!r} is made of itself.")
        for user, used, place in users:
            if isinstance(used, str) and used not in self.fillers:
                advice = suggest(used, self.fillers)
                yield DomainError(f"{user} uses the unknown filler {used!r}.{advice}", place)
            elif not isinstance(used, str | Filler | None):
                advice = f"{used.__name__}()" if isinstance(used, type) else "Values(...)"
                yield DomainError(f"{user} has {used!r:.60} for a filler. Use {advice}.", place)

    def _contains(self, whole: Filler, sought: Filler, seen: set[Filler]) -> bool:
        for reference in whole.parts():
            part = self.fillers.get(reference) if isinstance(reference, str) else reference
            if isinstance(part, Filler) and part not in seen:
                seen.add(part)
                if part is sought or self._contains(part, sought, seen):
                    return True
        return False


def _references(filler: Filler) -> Iterable[object]:
    if isinstance(filler, Caseframe):
        local = (f for template in filler.templates for f in template.fillers.values())
        return [*(case.filler for case in filler.cases), *local]
    return filler.parts()


def _command_index(domain: Domain, _: None) -> CommandIndex:
    return CommandIndex(domain)


def _courtesies(domain: Domain, _: None) -> Phrases[None]:
    phrases = [*map(escape, domain.skip_words), domain.pack.rules.get("courtesy", "")]
    return domain.pack.compile(((phrase, None) for phrase in phrases), {}, "courtesy")


def _pooled(lexicons: list[Lexicon]) -> list[Lexicon]:
    """The small lexicons as one, since a look-up costs the same in each whatever its size."""
    small = [lexicon for lexicon in lexicons if len(lexicon.words) < _SMALL_LEXICON]
    pooled = {key: word for lexicon in reversed(small) for key, word in lexicon.words.items()}
    return [*(lexicon for lexicon in lexicons if lexicon not in small), Lexicon(pooled)]


def _filler_lexicon(domain: Domain, filler: Filler) -> Lexicon:
    return filler.lexicon(domain) or Lexicon({})


def _frame_lexicon(domain: Domain, _: None) -> Lexicon:
    commands = domain.commands
    indexed: list[Phrases[Any]] = [commands.verbs, commands.questions, commands.participles]
    for frame in domain.all_fillers:
        if isinstance(frame, Caseframe):
            index = domain.index(frame)
            indexed += (index.heads, index.markers, index.verbs)
    words = {key: word for phrases in indexed for key, word in phrases.words.items()}
    if any(frame.templates for frame in domain.frames):
        from multipar.model.matching.index import template_index

        words |= template_index(domain).words
    return Lexicon(words)
