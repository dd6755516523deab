"""An app's lists. Commands with the same list share its filler, so that "it" can pass between."""

import inspect
from collections.abc import Callable, Container, Iterable
from typing import Any

import attrs

from multipar.framing.kinds import LiveValues
from multipar.model import Caseframe, Domain, Filler, OneOf, Values
from multipar.personal import Snapshot, snapshot

Source = Callable[..., Iterable[Any]]


@attrs.define
class _SharedList:
    """A list that a function gives to everyone. It is indexed again only when it has changed."""

    source: Source
    _latest: tuple[Snapshot | None, Values] = (None, Values())

    def values(self) -> Values:
        now, (seen, values) = snapshot(self.source()), self._latest
        if now != seen:
            self._latest = now, (values := Values(now))
        return values


@attrs.define
class Lists:
    """The lists of the commands so far. Those that functions give have names."""

    own: dict[str, Source] = attrs.field(factory=dict)
    """The functions that take a context."""
    _shared: dict[str, _SharedList] = attrs.field(factory=dict)
    _fixed: dict[tuple[Any, ...], Values] = attrs.field(factory=dict)

    def copy(self) -> "Lists":
        """One to add to, which a faulty command can be dropped with."""
        return Lists(dict(self.own), dict(self._shared), dict(self._fixed))

    def adopted(self, frame: Caseframe, taken: Container[str]) -> Caseframe:
        """A frame that uses these lists, which gain its new ones under names that are not taken."""
        known = dict(self._fixed)

        def shared(filler: Filler | str | None, name: str) -> Any:
            match filler:
                case LiveValues():
                    return self._name_of(filler.source, name, taken)
                case Values():
                    key = attrs.astuple(filler, recurse=False)
                    self._fixed.setdefault(key, filler)
                    return known.get(key, filler)
                case OneOf():
                    return OneOf(*(shared(option, name) for option in filler.options))
                case Caseframe():
                    cases = (
                        attrs.evolve(case, filler=shared(case.filler, f"{name}_{case.name}"))
                        for case in filler.cases
                    )
                    return attrs.evolve(filler, cases=cases)
            return filler

        adopted: Caseframe = shared(frame, frame.name)
        return adopted

    def fillers(self) -> dict[str, Values]:
        """An empty list for each name."""
        return {name: Values() for name in (*self._shared, *self.own)}

    def changed(self, domain: Domain) -> dict[str, Values]:
        """The shared lists that differ from a domain's."""
        now = {name: each.values() for name, each in self._shared.items() if name in domain.fillers}
        old = {name: getattr(domain.fillers[name], "entries", None) for name in now}
        return {name: values for name, values in now.items() if values.entries != old[name]}

    def _name_of(self, source: Source, name: str, taken: Container[str]) -> str:
        sources = self.own | {key: each.source for key, each in self._shared.items()}
        if known := next((key for key, other in sources.items() if other == source), None):
            return known
        while name in taken or name in sources:
            name += "_"
        if _takes_context(source):
            self.own[name] = source
        else:
            self._shared[name] = _SharedList(source)
        return name


def _takes_context(source: Source) -> bool:
    """Whether a function cannot be called without an argument."""
    try:
        inspect.signature(source).bind()
    except TypeError:
        return True
    except ValueError:  # Some built-in functions have no signature.
        pass
    return False
