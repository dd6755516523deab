"""What a strategy says of itself, and a parser's strategies chosen by that."""

import enum
from collections.abc import Callable, Iterator, Mapping
from typing import Any, ParamSpec, TypeAlias

import attrs

from multipar.core import Call, Strategy, StrategyError

P = ParamSpec("P")
Alike: TypeAlias = Callable[[str, str], float]


class Trait(enum.Flag):
    """A strategy that reads a sentence again leaves out others by these, and none by its name."""

    NONE = 0
    NOUNS = enum.auto()
    """Reads a nested frame, and no sentence."""
    GRAMMAR_PHRASES = enum.auto()
    """Reads a grammar's phrase, and no sentence."""
    SCANS = enum.auto()
    """Looks all through the sentence, which shows nothing of what may come next."""
    RESPACES = enum.auto()
    """Cuts or joins words, and has the sentence read again."""
    REWORDS = enum.auto()
    """Puts in other words, and has the sentence read again."""
    MENDS = enum.auto()
    """Makes all such repairs as it reads, and so needs no rewritten sentence."""
    JOINS = enum.auto()
    """Reads several commands in a row."""
    SUPPOSES = enum.auto()
    """Supposes a head that was not said."""
    CONTINUES = enum.auto()
    """Reads a fragment as a change to the last command."""
    HEARS = enum.auto()
    """Reads what sounds like the sentence. With it, texts are taken for transcripts."""
    LOOSE = enum.auto()
    """Leaves words unexplained."""

    PHRASES = NOUNS | GRAMMAR_PHRASES
    REWRITES = RESPACES | REWORDS
    ESTIMATES = HEARS | LOOSE


def traits(declared: Trait) -> Callable[[Strategy[P]], Strategy[P]]:
    """Say what sort a strategy is. This decorator goes above `@strategy`."""

    def declare(strategy: Strategy[P]) -> Strategy[P]:
        if not isinstance(strategy, Strategy):
            raise StrategyError(f"{strategy!r:.60} is not a strategy. Put @traits above @strategy.")
        strategy.traits = declared
        return strategy

    return declare


def traits_of(run: object, default: Trait = Trait.NONE) -> Trait:
    """What a strategy has declared."""
    declared = getattr(run, "traits", None)
    return declared if isinstance(declared, Trait) else default


@attrs.frozen
class Installed:
    """A strategy as one parser runs it."""

    run: Callable[..., Call]
    traits: Trait

    def __call__(self, *arguments: Any) -> Call:
        return self.run(*arguments)


class Strategies(Mapping[str, Callable[..., Call]]):
    """A parser's strategies, by name."""

    def __init__(
        self, table: Mapping[str, Callable[..., Call]], alike: Alike | None = None
    ) -> None:
        self.alike = alike
        """How alike two texts are to the parser's model, from -1 to 1, if it learns."""
        self._table = dict(table)
        self._chosen: dict[tuple[Trait, bool], list[Callable[..., Call]]] = {}
        self.hears = bool(self.having(Trait.HEARS))

    @classmethod
    def of(cls, table: Mapping[str, Callable[..., Call]]) -> "Strategies":
        """Any mapping of strategies as one of these."""
        return table if type(table) is Strategies else cls(table)

    def __getitem__(self, name: str) -> Callable[..., Call]:
        return self._table[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._table)

    def __len__(self) -> int:
        return len(self._table)

    def having(self, any_of: Trait) -> list[Callable[..., Call]]:
        """Those with any of these traits."""
        return self._choose(any_of, True)

    def without(self, any_of: Trait) -> list[Callable[..., Call]]:
        """Those with none of these traits."""
        return self._choose(any_of, False)

    def _choose(self, any_of: Trait, has: bool) -> list[Callable[..., Call]]:
        if (any_of, has) not in self._chosen:
            chosen = [run for run in self._table.values() if bool(traits_of(run) & any_of) == has]
            self._chosen[any_of, has] = chosen
        return self._chosen[any_of, has]
