"""Examples whose values are marked up, as in `fly to [Oslo](city)`.

The marks are Rasa's: `[text](case)`, `[text](case:value)` and `[text]{"entity": "case", ...}`.
"""

import json
import re
from typing import Any, NamedTuple

from multipar.core import DomainError

_MARK = re.compile(
    r"""\[(?P<text>[^][]+)]
    (?: \((?P<case>[^:()]+) (?::(?P<value>[^()]+))? \)
      | (?P<fields> \{[^{}]*} | \[\s*\{[^][]*}\s*] ) )""",
    re.VERBOSE,
)


class Mark(NamedTuple):
    """The characters of an example that fill a case. `value` is None if it is the text as said."""

    case: str
    start: int
    end: int
    value: Any = None
    entity: str = ""
    """The kind of value, where the case is one of its roles."""


class Example(NamedTuple):
    """A sentence as it is said, and its marks."""

    text: str
    marks: tuple[Mark, ...] = ()

    def __str__(self) -> str:
        """The sentence with its marks written in."""
        text = self.text
        for case, start, end, value, _ in sorted(self.marks, key=lambda mark: -mark.start):
            fields = json.dumps({"entity": case, "value": value}, ensure_ascii=False)
            label = f"({case})" if value is None else fields
            text = f"{text[:start]}[{text[start:end]}]{label}{text[end:]}"
        return text


def read_example(marked: str) -> Example:
    """The sentence and the marks of a marked-up example. Other brackets are part of the text."""
    text, marks, done = "", [], 0
    for found in _MARK.finditer(marked):
        text += marked[done : found.start()]
        case, *rest = _label(found)
        marks.append(Mark(case, len(text), len(text) + len(found["text"]), *rest))
        text, done = text + found["text"], found.end()
    return Example(text + marked[done:], tuple(marks))


def _label(found: re.Match[str]) -> tuple[str, Any, str]:
    """A mark's case, value and entity. A role is a case. Of several labels, the first counts."""
    if found["case"]:
        return found["case"].strip(), found["value"], ""
    try:
        fields = json.loads(found["fields"])
    except (ValueError, RecursionError):
        raise DomainError(f"the mark {found[0]!r:.80} is not valid JSON.") from None
    fields = fields[0] if isinstance(fields, list) else fields
    case = fields.get("role") or fields.get("entity")
    if not isinstance(case, str):
        raise DomainError(f'the mark {found[0]!r:.80} names no "entity".')
    return case, fields.get("value"), str(fields.get("entity")) if fields.get("role") else ""
