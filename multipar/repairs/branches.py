"""Branches that carry repairs, and that note which words they used."""

from typing import Any, NamedTuple, TypeAlias

from multipar.core import Branch
from multipar.text import Repair, Use

Repairs: TypeAlias = tuple[Repair, ...]


class Match(NamedTuple):
    """A phrase's value, and the position after the phrase."""

    value: Any
    end: int


def branch_for(value: Any, *parts: Branch | Repair | Use) -> Branch:
    """One branch to `value` with all that these branches, repairs and uses cost and say."""
    increment: float = 0
    repairs: Repairs = ()
    uses: tuple[Use, ...] = ()
    for part in parts:
        if isinstance(part, Branch):
            increment += part.increment
            if part.repair is not None:
                repairs += repairs_of(part)
            uses += part.notes
        elif isinstance(part, Repair):
            increment += part.increment or 0
            repairs += (part,)
        else:
            uses += (part,)
    return Branch(increment, value, repairs[0] if len(repairs) == 1 else repairs or None, uses)


def repairs_of(branch: Branch) -> Repairs:
    """The repairs of a branch, which may hold none, one or a tuple."""
    repair = branch.repair
    return repair if isinstance(repair, tuple) else () if repair is None else (repair,)


def cost_of(repairs: Repairs) -> float:
    """What repairs add to the level."""
    return sum([repair.increment or 0 for repair in repairs])
