"""A domain as one user has it: without the commands that they may not use, and with their lists.

Such a view is a domain of its own, so nothing that reads it can show what it lacks. Views are kept
by what is in them and never by whose they are, and they share nothing but the indexes of lists.
"""

import threading
from collections.abc import Callable, Iterable, Mapping
from typing import Any, Generic, NamedTuple, TypeAlias, TypeVar

import attrs

from multipar.core import DomainError
from multipar.model import Caseframe, Domain, Filler, Values
from multipar.model.slots import slots_of

T = TypeVar("T")
Snapshot: TypeAlias = list[Any] | dict[Any, Any]

_MOST_VIEWS = 128
_MOST_VALUES = 300_000
"""Of the different lists of all the views that are kept."""


def snapshot(values: Iterable[Any]) -> Snapshot:
    """A list's values as they are now, to compare with later ones."""
    if isinstance(values, Mapping):
        return {k: list(v) if isinstance(v, list | set) else v for k, v in values.items()}
    if isinstance(values, str) or not isinstance(values, Iterable):
        raise DomainError(f"a function for values has given {values!r:.60}, which is no list.")
    return list(values)


def with_stand_ins(domain: Domain, own_lists: Iterable[str]) -> Domain:
    """A domain whose users' own lists each hold one made-up value, for making samples."""
    names = [name for name in own_lists if name in domain.fillers]
    lists = {name: [name.rstrip("_").rpartition("_")[2]] for name in names}
    return domain.with_lists(lists) if lists else domain


class _View(NamedTuple, Generic[T]):
    whole: Domain
    lists: dict[str, Snapshot]
    domain: Domain
    made: T


class Views(Generic[T]):
    """The latest views of a domain, each with what was made of it."""

    def __init__(self) -> None:
        self._views: list[_View[T]] = []
        self._lock = threading.Lock()

    def __reduce__(self) -> tuple[Any, ...]:
        return Views, ()

    def of(self, whole: Domain, context: Mapping[str, Any], make: Callable[[Domain], T]) -> T:
        """What `make` gives for the domain as it is in a context."""
        frames = tuple(f for f in whole.frames if f.allowed is None or f.allowed(context))
        hidden = _hidden_fillers(whole, frames)
        sources = whole.own_lists.items()
        lists = {name: snapshot(source(context)) for name, source in sources if name not in hidden}
        kept = self._views
        same = (v for v in kept if v.whole is whole and v.domain.frames == frames)
        if (view := next((v for v in same if v.lists == lists), None)) is None:
            domain = _narrowed(whole, frames, hidden, lists, kept)
            view = _View(whole, lists, domain, make(domain))
        with self._lock:
            views = [view, *(other for other in self._views if other is not view)]
            self._views = _within_bounds(views) if len(views) > len(self._views) else views
        return view.made


def _narrowed(
    whole: Domain,
    frames: tuple[Caseframe, ...],
    hidden: set[str],
    lists: dict[str, Snapshot],
    kept: list[_View[T]],
) -> Domain:
    fillers = {name: filler for name, filler in whole.fillers.items() if name not in hidden}
    donors = [whole]
    for name, values in lists.items():
        donor = next((view.domain for view in kept if view.lists.get(name) == values), None)
        fillers[name] = donor.fillers[name] if donor else Values(values)
        donors += [donor] if donor else []
    domain = attrs.evolve(whole, frames=frames, fillers=fillers, is_narrowed=True)
    for donor in (*donors, *(view.domain for view in kept[:1])):
        domain.take_indexes(donor)
    return domain


def _within_bounds(views: list[_View[T]]) -> list[_View[T]]:
    """The latest views. The lists of the very latest are there in any case, and do not count."""
    seen, count = set(views[0].domain.lists), 0
    for number, view in enumerate(views[:_MOST_VIEWS]):
        count += sum(len(values.entries) for values in view.domain.lists if values not in seen)
        seen.update(view.domain.lists)
        if count > _MOST_VALUES:
            return views[:number]
    return views[:_MOST_VIEWS]


def _hidden_fillers(domain: Domain, frames: tuple[Caseframe, ...]) -> set[str]:
    """The names of the fillers that only the other commands use."""
    if len(frames) == len(domain.frames):
        return set()

    def used_by(some: Iterable[Caseframe]) -> set[str]:
        return set().union(*(domain.compiled(_names_in, frame) for frame in some))

    return used_by(domain.frames) - used_by(frames)


def _names_in(domain: Domain, frame: Caseframe) -> frozenset[str]:
    found: list[Filler | str | None] = [frame]
    for each in found:
        if isinstance(each, Caseframe):
            slots = slots_of(each, domain.all_rules, domain.fillers)
            parts = [*(case.filler for case in each.cases), *(filler for _, filler in slots)]
        else:
            parts = (
                [domain.filler(each)] if isinstance(each, str) else [*each.parts()] if each else []
            )
        found += (part for part in parts if part not in found)
    return frozenset(each for each in found if isinstance(each, str))
