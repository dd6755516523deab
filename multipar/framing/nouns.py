"""An object as a noun phrase: "two large pizzas"."""

from collections.abc import Sequence

import attrs

from multipar.framing import kinds
from multipar.framing.bindings import Binding
from multipar.framing.parameters import Thing
from multipar.model import Case, Caseframe, Values
from multipar.text import Pack


def noun_for(thing: Thing, parts: Sequence[Binding], pack: Pack) -> Caseframe:
    """The frame of an object, whose heads are its nouns and their plurals."""
    plurals = filter(None, (kinds.plural(noun, pack) for noun in thing.nouns))
    heads = dict.fromkeys([*thing.nouns, *plurals])
    cases = [_placed(part, pack) for part in parts]
    return Caseframe(thing.name, heads, cases, sets=thing.sets, description=thing.description)


def _placed(part: Binding, pack: Pack) -> Case:
    """A count or a listed part is an adjective. One that it must have may stand for the noun."""
    parameter, is_listed = part.parameter, isinstance(part.case.filler, Values)
    markers = [] if parameter.type is bool else [*parameter.arg.markers, parameter.words]
    is_marked = bool(parameter.arg.markers) and parameter.type is not bool
    is_plain = not is_marked and (is_listed or kinds.is_count(parameter, pack))
    positions = ["adjective"] * is_plain
    positions += ["head"] * (is_plain and is_listed and parameter.is_required)
    return attrs.evolve(part.case, markers=markers, positions=positions)
