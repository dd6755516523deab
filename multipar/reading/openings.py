"""Which fillers can start with a word. Most are ruled out by that alone, and are never read."""

import functools
from collections import defaultdict
from collections.abc import Callable, Iterable
from typing import NamedTuple

from multipar.model.domain import Domain
from multipar.model.fillers import Filler
from multipar.model.numbers import ANY_NUMBER, ANY_ORDINAL

_REMEMBERED_WORDS = 4096


class Opening(NamedTuple):
    """A filler starts with a word that passes `accepts`, or with one of `fillers`."""

    accepts: Callable[[str], bool] | None = None
    fillers: Iterable[Filler | str] = ()


@functools.singledispatch
def opening(filler: Filler, domain: Domain) -> Opening | None:
    """How a filler starts; None if it may start with any word, as a name may.

    A module of `multipar.fillers` registers this beside its reader.
    """
    return None


class Openings:
    """The openings of a domain's fillers, each of which is known by itself and by its names."""

    def __init__(self, domain: Domain, _: Domain) -> None:
        self._domain = domain
        self._names: dict[Filler, list[str]] = defaultdict(list)
        for name, filler in domain.fillers.items():
            self._names[filler].append(name)
        self._led: dict[Filler, list[Filler]] = defaultdict(list)
        self._tests: dict[Filler, Callable[[str], bool]] = {}
        fillers = (*domain.all_fillers, ANY_NUMBER, ANY_ORDINAL)
        unbounded = [filler for filler in fillers if not self._add(filler)]
        self.bounded = self._with_led(fillers) - self._with_led(unbounded)
        """The fillers that only some words can start."""
        self.started_by = functools.lru_cache(_REMEMBERED_WORDS)(self._started_by)

    def _add(self, filler: Filler) -> bool:
        own = opening(filler, self._domain)
        if own is None:
            return False
        if own.accepts:
            self._tests[filler] = own.accepts
        for first in own.fillers:
            self._led[self._domain.filler(first)].append(filler)
        return True

    def _started_by(self, word: str) -> frozenset[Filler | str]:
        """The bounded fillers that can start with a word."""
        return self._with_led(filler for filler, accepts in self._tests.items() if accepts(word))

    def _with_led(self, fillers: Iterable[Filler]) -> frozenset[Filler | str]:
        """These fillers and all that can start with one of them, and their names."""
        found = set(stack := list(fillers))
        while stack:
            unseen = set(self._led.get(stack.pop(), ())) - found
            found |= unseen
            stack += unseen
        return frozenset([*found, *(name for f in found for name in self._names.get(f, ()))])
