"""A user's commands and lists may change between a question and its answer."""

from typing import Any

from multipar.dialogue.memory import Memory, Suspended
from multipar.model import Case, Domain, Parse, Values
from multipar.model.nesting import mapped


def forget_forbidden(domain: Domain, memory: Memory) -> bool:
    """Drop what a user's own domain lacks from their memory. True if a question is among that."""
    if not domain.is_narrowed:
        return False
    if not all(is_allowed(domain, parse) for parse in memory.earlier):
        memory.earlier, memory.is_latest, memory.done = (), False, None
    pending = memory.pending
    asked = (
        pending.commands if isinstance(pending, Suspended) else pending.parses if pending else ()
    )
    if all(is_allowed(domain, parse) for parse in asked):
        return False
    memory.pending = None
    return True


def is_allowed(domain: Domain, parse: Parse) -> bool:
    """Whether a user has each command of a parse, and its values in their own lists."""
    unlisted = []

    def noted(case: Case, value: Any) -> Any:
        if isinstance(case.filler, str) and case.filler in domain.own_lists:
            values = domain.fillers[case.filler]
            if isinstance(values, Values) and not {value, None} & domain.compiled(_listed, values):
                unlisted.append(value)
        return value

    for command in (parse, *parse.then):
        if (frame := domain.frame(command.frame)) is None:
            return False
        mapped(domain, frame, command.reading.cases, noted)
    return not unlisted


def _listed(_: Domain, values: Values) -> frozenset[Any]:
    return frozenset(entry.value for entry in values.entries)
