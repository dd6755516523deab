"""What a handler has said that "it" and "them" mean.

Strategies find it where they find the last command: as the first of `words.earlier`. That reading's
frame is `REFERENTS`, and each of its cases holds all the values that suit one case of the domain.
"""

import datetime
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any

from multipar.core import Limits, suggest
from multipar.dialogue.memory import Memory
from multipar.model import Case, Domain, Parse, Reading, thaw
from multipar.model.arguments import ArgumentError, value_for
from multipar.model.frames import REFERENTS
from multipar.model.slots import slots_of
from multipar.model.times import now_in
from multipar.text.n_best import Alternatives, ranked

_PRONOUNS = ("pronoun", "personal_pronoun", "pro_form")


def referents_of(
    domain: Domain, given: Mapping[str, Any], context: Mapping[str, Any]
) -> dict[str, list[Any]]:
    """The values for each name, as plain data. They have to suit a case of that name."""
    today, referents = (now_in(context) or datetime.datetime.now()).date(), {}
    known = [*_holders(domain), *_slots(domain)]
    for name, value in given.items():
        values = value if isinstance(value, list | tuple) else [value]
        advice = suggest(name, {key for key, _ in known})
        errors = [ArgumentError(f"no command has a case {name!r}.{advice}")]
        for filler in dict.fromkeys(case.filler for key, case in known if key == name):
            try:
                case = Case(name, filler)
                referents[name] = [thaw(value_for(domain, case, each, today)) for each in values]
                break
            except ArgumentError as error:
                errors.append(error)
        else:
            raise errors[-1]
    return referents


def shared_by(domain: Domain, commands: Sequence[Parse]) -> dict[str, list[Any]]:
    """What "them" means after one command was carried out for several things."""
    frame, found = domain.frame(commands[0].frame), dict[str, list[Any]]()
    is_alike = len(commands) > 1 and len({command.frame for command in commands}) == 1
    for command in commands if is_alike and frame and not frame.templates else ():
        for key, value in command.cases.items():
            values = found.setdefault(key, [])
            values += (v for v in (value if type(value) is list else [value]) if v not in values)
    return found


def recalled(domain: Domain, memory: Memory, text: str | Alternatives) -> tuple[Parse, ...]:
    """What a text may refer to. One with no pronoun may be a fragment of the last command."""
    if not (memory.referents and _has_pronoun(domain, text)):
        return memory.earlier
    # A template takes the value under its slot's own name.
    cases = {name: values[0] for name, values in memory.referents.items() if len(values) == 1}
    for key, case in _holders(domain):
        with suppress(ArgumentError):  # The case is of another type, or its list has changed.
            given = memory.referents.get(key, ())
            values = [value_for(domain, case, each, datetime.date.min) for each in given]
            cases |= {case.name: values} if values else {}
    return Parse(REFERENTS, {}, "", (), reading=Reading(REFERENTS, cases)), *memory.earlier


def _holders(domain: Domain) -> Iterator[tuple[str, Case]]:
    """Each case of `REFERENTS`, with the name of the case that it stands for."""
    frame = domain.frame(REFERENTS)
    return ((case.name.partition(" ")[2], case) for case in (frame.cases if frame else ()))


def _slots(domain: Domain) -> Iterator[tuple[str, Case]]:
    for frame in domain.frames:
        slots = slots_of(frame, domain.all_rules, domain.fillers)
        yield from ((slot.case, Case(slot.case, filler)) for slot, filler in slots if filler)


def _has_pronoun(domain: Domain, text: str | Alternatives) -> bool:
    pack, texts = domain.pack, [text] if isinstance(text, str) else [a.text for a in ranked(text)]
    for each in texts:
        keys = [token.key for token in pack.tokenize(each[: Limits().characters])]
        phrases = [keys[at:end] for at in range(len(keys)) for end in (at + 1, at + 2, at + 3)]
        if any(pack[name].get(phrase) for name in _PRONOUNS for phrase in phrases):
            return True
    return False
