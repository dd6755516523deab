"""A whole reading in words: by its frame's heads, or else by a template or an example."""

import functools
from collections.abc import Mapping
from typing import Any

from multipar.model import Caseframe, Domain, Gap, Reading
from multipar.text.marks import Example
from multipar.wording.phraser import Phraser
from multipar.wording.templates import by_templates


def spoken(domain: Domain, reading: Reading, exact: bool = False) -> str:
    """A command as it would be said. With `exact`, quotes show where each value ends."""
    phraser = Phraser(domain, exact)
    return functools.reduce(
        lambda first, later: domain.pack.say("sequence", first=first, later=later),
        (_command(phraser, command) for command in (reading, *reading.then)),
    )


def _command(phraser: Phraser, reading: Reading) -> str:
    frame, cases = phraser.domain.frame(reading.frame), reading.cases
    if frame is None:
        return phraser.value(None, cases)
    if frame.heads or frame.questions:
        return phraser.frame(frame, cases)
    return by_templates(phraser, frame, cases) or _by_example(phraser, frame, cases)


def _by_example(phraser: Phraser, frame: Caseframe, cases: Mapping[str, Any]) -> str:
    """The example whose marks are most like the cases, with these in place of its own values."""
    if not frame.marked:
        name = frame.description or frame.name.replace("_", " ")
        return " ".join((name, *phraser.cases(frame, cases)))
    examples = phraser.domain.compiled(_plainest_first, frame)
    text, marks = min(examples, key=lambda e: len({m.case for m in e.marks} ^ cases.keys()))
    fillers, others = {case.key: case.filler for case in frame.cases}, dict(cases)
    for case, start, end, *_ in reversed(marks):
        value = phraser.value(fillers.get(case), others.pop(case, Gap("missing")))
        text = f"{text[:start]}{value}{text[end:]}"
    return ", ".join((text, *phraser.cases(frame, others)))


def _plainest_first(_: Domain, frame: Caseframe) -> list[Example]:
    """A short example has the fewest details that the user did not say."""
    return sorted(frame.marked, key=lambda e: (any(map(str.isdigit, e.text)), len(e.text)))
