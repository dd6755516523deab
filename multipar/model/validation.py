"""The mistakes that a domain can have, however it was made."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from multipar.core import DomainError, suggest
from multipar.model.fillers import Custom, Filler, FreeText, Name
from multipar.model.frames import Caseframe
from multipar.model.syntax import Syntax


def all_fillers(
    frames: Sequence[Caseframe], fillers: Mapping[str, Filler], grammar: Syntax | None
) -> tuple[Filler, ...]:
    """Every filler and frame, with or without a name."""
    found: list[Filler] = [*frames, *fillers.values()]
    found += [grammar] if grammar and frames else []
    seen = set(map(id, found))
    for part in (part for filler in found for part in _references(filler)):
        if isinstance(part, Filler) and id(part) not in seen:
            seen.add(id(part))
            found.append(part)
    return tuple(found)


def _references(filler: Filler) -> Iterable[object]:
    if isinstance(filler, Caseframe):
        local = (f for template in filler.templates for f in template.fillers.values())
        return [*(case.filler for case in filler.cases), *local]
    return filler.parts()


def mistakes(
    name: str,
    language: str,
    frames: Sequence[Caseframe],
    fillers: Mapping[str, Filler],
    grammar: Syntax | None,
) -> Iterator[DomainError]:
    """What is wrong with a domain of these parts."""
    if not isinstance(name, str):
        yield DomainError("a Domain's first argument is its name, and the second its frames.")
    wrong: list[object] = [frame for frame in frames if not isinstance(frame, Caseframe)]
    wrong += [filler for filler in fillers.values() if not isinstance(filler, Filler)]
    if wrong:
        yield DomainError(f"{wrong[0]!r:.60} is neither a Caseframe nor a filler such as Values.")
        return
    if not re.fullmatch(r"[A-Za-z]{2,3}([-_]\w+)*", language):
        yield DomainError(f"the language {language!r} is not a code such as 'en' or 'pt-BR'.")
    names: set[str] = set()
    for frame in frames:
        if frame.name in names:
            yield DomainError(f"there are two frames named {frame.name!r}.", frame.place)
        names.add(frame.name)
    if grammar:
        yield from grammar.mistakes(names)
    named = {id(filler): name for name, filler in reversed([*fillers.items()])}
    for filler in all_fillers(frames, fillers, grammar):
        if isinstance(filler, Caseframe):
            yield from filler.mistakes(grammar.frames.values() if grammar else ())
        yield from _reference_mistakes(filler, named.get(id(filler), ""), fillers)
        yield from _terminal_mistakes(filler, fillers) if isinstance(filler, Syntax) else ()


def _reference_mistakes(
    filler: Filler, name: str, fillers: Mapping[str, Filler]
) -> Iterator[DomainError]:
    users: list[tuple[str, Any, Any]]
    if isinstance(filler, Caseframe):
        users = [(f"case {case.name!r}", case.filler, case.place) for case in filler.cases]
    else:
        users = [(f"filler {name!r}", part, None) for part in filler.parts()]
        if filler in _reached(filler.parts(), fillers):
            yield DomainError(f"filler {name!r} is made of itself.")
    for user, used, place in users:
        if isinstance(used, str) and used not in fillers:
            advice = suggest(used, fillers)
            yield DomainError(f"{user} uses the unknown filler {used!r}.{advice}", place)
        elif not isinstance(used, str | Filler | None):
            advice = f"{used.__name__}()" if isinstance(used, type) else "Values(...)"
            yield DomainError(f"{user} has {used!r:.60} for a filler. Use {advice}.", place)


def _terminal_mistakes(syntax: Syntax, fillers: Mapping[str, Filler]) -> Iterator[DomainError]:
    for slot, name in syntax.slots.items():
        # These could cover any words, so the sentence could be cut up in endless ways.
        open_kinds = FreeText | Name | Caseframe | Custom | Syntax
        if any(isinstance(kind, open_kinds) for kind in _reached([name], fillers)):
            yield DomainError(
                f"the terminal {slot!r} must stand for a list, number, ordinal, date or pattern."
            )


def _reached(references: Iterable[Filler | str], fillers: Mapping[str, Filler]) -> set[Filler]:
    """The fillers referred to, and all that they are made of."""
    seen: set[Filler] = set()
    waiting = list(references)
    for reference in waiting:
        part = fillers.get(reference) if isinstance(reference, str) else reference
        if isinstance(part, Filler) and part not in seen:
            seen.add(part)
            waiting += part.parts()
    return seen
