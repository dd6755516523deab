"""The frame of a command, made from its heads and its parameters."""

import itertools
import re
from collections.abc import Container, Mapping, Sequence
from typing import NamedTuple

import attrs

from multipar.core import DomainError, suggest
from multipar.framing.bindings import Binding
from multipar.framing.case_maker import CaseMaker
from multipar.framing.parameters import Parameter
from multipar.framing.phrasing import Phrasing
from multipar.model import Case, Caseframe, Costs, Filler, Number
from multipar.text import Pack
from multipar.text.notation import expand

COSTS = {
    # "Order two teas" lacks its table, and is no order for table two.
    "open_case": Costs().missing_marker - 1,
    # The evidence for a case is a better guide than supposing that its marker is missing.
    "loose": Costs().missing_marker - 0.5,
}
"""The costs of a domain whose wording nobody has written out."""


class Framed(NamedTuple):
    """A command's frame, and the way from its cases back to the parameters."""

    frame: Caseframe
    fillers: Mapping[str, Filler]
    """The fillers that the frame refers to by name."""
    bindings: Sequence[Binding]


def framed(
    frame: Caseframe,
    heads: Sequence[str],
    parameters: Sequence[Parameter],
    pack: Pack,
    taken: Container[str] = (),
) -> Framed:
    """A bare `frame` with these heads, and a case for each parameter.

    `taken` are the names that the domain's other fillers have.
    """
    phrasing = _phrasing(frame, heads, parameters, pack)
    maker = CaseMaker(parameters, phrasing, frame.destructive, is_ordered=not frame.definition)
    bindings = maker.bindings()
    cases: list[Case] = []
    fillers: dict[str, Filler] = {}
    for binding in bindings:
        if isinstance(binding.case.filler, Number):
            key = re.sub(r"\W", "_", f"{frame.name} {binding.case.name}")
            while key in taken or key in fillers:
                key += "_"
            fillers[key] = binding.case.filler
            cases += maker.counted(binding, key)
        else:
            cases.append(binding.case)
    asides = itertools.chain(frame.asides, phrasing.asides, *phrasing.endings.values())
    frame = attrs.evolve(
        frame, heads=phrasing.heads, cases=cases, asides=dict.fromkeys(asides), is_derived=True
    )
    return Framed(frame, fillers, bindings)


def _phrasing(
    frame: Caseframe, heads: Sequence[str], cases: Sequence[Parameter], pack: Pack
) -> Phrasing:
    if not all(isinstance(head, str) and expand(head, pack.rules) for head in heads):
        raise DomainError('each head must be a phrase. Write command("order", "bring").')
    phrasing, names = Phrasing(pack, list(heads)), [parameter.case for parameter in cases]
    for example in frame.marked:
        for mark in example.marks:
            if mark.case not in names:
                problem = f"an example marks {mark.case!r}, which is no parameter."
                raise DomainError(problem + suggest(mark.case, names))
        # Without marks, nothing tells the head from the values.
        if example.marks or not cases:
            phrasing.learn(example)
    return phrasing
