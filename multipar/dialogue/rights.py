"""A user's commands and the domain's lists may change between one turn and the next."""

from typing import Any

import attrs

from multipar.dialogue.memory import Memory
from multipar.model import Case, Domain, Gap, Parse, Values
from multipar.model.nesting import mapped


def forget_what_is_gone(domain: Domain, memory: Memory) -> bool:
    """Take what a domain no longer has out of a memory. True if the question is among that."""
    if domain.is_narrowed and not all(is_allowed(domain, parse) for parse in memory.earlier):
        memory.earlier, memory.is_latest, memory.done = (), False, None
    memory.earlier = tuple(_with_gaps(domain, parse) for parse in memory.earlier)
    if all(is_allowed(domain, parse) for parse in memory.asked_about):
        return False
    memory.pending = None
    return True


def is_allowed(domain: Domain, parse: Parse) -> bool:
    """Whether a domain has each command of a parse, and its values in their lists."""
    commands = (parse, *parse.then)
    if any(each.frame is not None and domain.frame(each.frame) is None for each in commands):
        return False
    return all(_with_gaps(domain, each) is each for each in commands)


def _with_gaps(domain: Domain, parse: Parse) -> Parse:
    """The same parse, or one with a gap for each value that has left its list."""
    frame, gone = domain.frame(parse.frame), []

    def checked(case: Case, value: Any) -> Any:
        values = domain.fillers.get(case.filler) if isinstance(case.filler, str) else None
        if isinstance(values, Values) and {value, None}.isdisjoint(
            domain.compiled(_listed, values)
        ):
            gone.append(value)
            return Gap("unknown", str(value))
        return value

    cases = mapped(domain, frame, parse.reading.cases, checked) if frame else None
    return attrs.evolve(parse, reading=attrs.evolve(parse.reading, cases=cases)) if gone else parse


def _listed(_: Domain, values: Values) -> frozenset[Any]:
    """A domain's check may put a value's name in its place."""
    return frozenset(each for entry in values.entries for each in (entry.value, *entry.say))
