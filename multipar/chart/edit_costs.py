"""What each kind of error costs."""

from collections.abc import Mapping
from typing import Literal, get_args

import attrs

from multipar.core.errors import DomainError, suggest

Kind = Literal["substituted", "omitted", "extra", "order"]
KINDS: tuple[Kind, ...] = get_args(Kind)


def _by_category(costs: Mapping[tuple[str, str], int]) -> dict[tuple[str, str], int]:
    return dict(costs)


@attrs.frozen(kw_only=True)
class EditCosts:
    """The penalty for one error of each kind.

    An omitted phrase costs `omitted` for each word of its shortest yield, but never more than
    `phrase`, if that is given. `by_category` maps a kind and a category to a cost of its own.
    """

    substituted: int = 1
    omitted: int = 1
    extra: int = 1
    order: int = 1
    phrase: int | None = None
    by_category: dict[tuple[str, str], int] = attrs.field(
        factory=dict, converter=_by_category, hash=False
    )

    def __attrs_post_init__(self) -> None:
        for kind, _ in self.by_category:
            if kind not in KINDS:
                raise DomainError(f"{kind!r} is not a kind of error.{suggest(kind, KINDS)}")
        for name, cost in self._named().items():
            # A free error would make the least-cost diagnoses endless.
            if type(cost) is not int or cost < 1:
                raise DomainError(f"the cost of {name} must be a whole number from 1, not {cost!r}")

    @property
    def least(self) -> int:
        """The lowest cost of one error."""
        return min(self._named().values())

    @property
    def most(self) -> int:
        """The highest cost that is set for one error."""
        return max(self._named().values())

    def of(self, kind: Kind, category: str) -> int:
        """The cost of one error of this kind in this category."""
        general: int = getattr(self, kind)
        return self.by_category.get((kind, category), general)

    def _named(self) -> dict[str, int]:
        named: dict[str, int] = {kind: getattr(self, kind) for kind in KINDS}
        if self.phrase is not None:
            named["phrase"] = self.phrase
        return named | {" ".join(key): cost for key, cost in self.by_category.items()}
