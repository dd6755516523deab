"""Going through the values of a reading together with their cases, into lists and noun phrases."""

from collections.abc import Callable, Mapping
from typing import Any

from multipar.model.domain import Domain
from multipar.model.fillers import Filler
from multipar.model.frames import Case, Caseframe
from multipar.model.records import Gap, Record


def noun_of(domain: Domain, filler: Filler | str | None, value: Any) -> Caseframe | None:
    """The noun phrase of a filler that a value is of."""
    if not isinstance(value, Mapping):
        return None
    nouns = [noun for noun in domain.nouns(filler) if noun.sets.items() <= value.items()]

    def strangers(noun: Caseframe) -> int:
        return len(value.keys() - {*noun.sets, *(case.key for case in noun.cases)})

    return min(nouns, key=strangers, default=None)


def mapped(
    domain: Domain, frame: Caseframe, cases: Record, change: Callable[[Case, Any], Any]
) -> Record:
    """The cases, with `change(case, value)` for each single value and, after its parts, noun."""
    known = {case.key: case for case in reversed(frame.cases)}

    def new(case: Case, value: Any) -> Any:
        if type(value) is tuple:
            return tuple(new(case, item) for item in value)
        noun = noun_of(domain, case.filler, value)
        if noun is not None:
            value = mapped(domain, noun, value, change)
        return value if type(value) is Gap else change(case, value)

    return Record({k: new(known[k], v) if k in known else v for k, v in cases.items()})
