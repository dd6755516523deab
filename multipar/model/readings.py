"""What a strategy for whole commands returns."""

from collections.abc import Hashable, Iterator

import attrs

from multipar.model.fillers import as_record
from multipar.model.records import Gap, Record, leaves
from multipar.text import Span


@attrs.frozen
class Reading:
    """A frame with its cases. A bare grammar's readings have no frame."""

    frame: str | None
    cases: Record = attrs.field(default=None, converter=as_record)
    free: tuple[Span, ...] = attrs.field(default=(), kw_only=True)
    """The character spans that were taken on trust. At one level, less of them wins."""
    rank: tuple[float, ...] = attrs.field(default=(), kw_only=True)
    """Among readings that have a rank, only those with the lowest are kept."""
    details: Record = attrs.field(default=None, converter=as_record, kw_only=True)
    """Further fields of the parse, which are no part of its meaning."""
    then: tuple["Reading", ...] = attrs.field(default=(), kw_only=True)
    """The later commands of a compound."""
    is_fragment: bool = attrs.field(default=False, kw_only=True)
    """Whether part of it comes from an earlier turn, so that its words do not show all of it."""
    effect: Hashable = attrs.field(default=None, kw_only=True, repr=False)
    """What it does, if a domain's check knows that. Readings with one effect have one meaning."""
    source: Hashable = attrs.field(default=None, kw_only=True, repr=False)
    """Who made it. Equal readings are delivered only once, and the audit may refuse that one."""

    @property
    def meaning(self) -> Hashable:
        """What must differ for two readings to be ambiguous."""
        own = self.cases if self.effect is None else self.effect
        return self.frame, own, tuple(later.meaning for later in self.then)

    @property
    def has_gaps(self) -> bool:
        """Whether this command or a later one has a case that has to be asked for."""
        return any(any(command.gaps()) for command in (self, *self.then))

    def gaps(self) -> Iterator[tuple[tuple[str, ...], Gap]]:
        """Each case of this command that has to be asked for, by its path."""
        return ((path, leaf) for path, leaf in leaves(self.cases) if type(leaf) is Gap)
