"""Rasa's test data as test cases: examples under `nlu`, and what users say in `stories`."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

from multipar.core import Limits, Place
from multipar.formats.expectations import Expectation
from multipar.formats.mistakes import located
from multipar.formats.nodes import Node
from multipar.formats.rasa import example_nodes, role_case
from multipar.model import Case, Caseframe, Domain, FreeText, Name, OneOf, Pattern, Values
from multipar.text.marks import Example, read_example
from multipar.text.notation import escape

_FALLBACK = "nlu_fallback"
_READ_AS_TEXT = (FreeText, Name, OneOf, Pattern, Values)


def expectations_in(documents: Sequence[Node], domain: Domain, limits: Limits) -> list[Expectation]:
    """What the sentences of these documents should mean in a domain."""
    examples = example_nodes(documents, limits).items()
    said = [(intent, node) for intent, nodes in examples for node in nodes]
    # A story names a retrieval intent such as "faq" without the part that picks its response.
    retrieving = {frame.name.partition("/")[0] for frame in domain.frames if "/" in frame.name}
    said += (step for document in documents for step in _steps(document))
    return [_expectation(domain, intent, node) for intent, node in said if intent not in retrieving]


def _steps(document: Node) -> Iterator[tuple[str, Node]]:
    for story in document.fields("the file").nodes("stories"):
        for node in story.fields("a story").nodes("steps"):
            step = node.fields("a step")
            if step.text("user").strip() and step.text("intent"):
                yield step.text("intent"), step["user"]


def _expectation(domain: Domain, intent: str, node: Node) -> Expectation:
    place = Place(node.place.file, node.place.line)
    with located(node.place):
        example = read_example(node.text("an example").strip())
    if (frame := domain.frame(intent)) is None and intent == _FALLBACK:
        return Expectation(example.text, place, refuse=True)
    if frame is None or example.text.startswith("/"):
        return Expectation(example.text, place, {"frame": intent})
    fields = {"frame": intent, "cases": _cases(domain, frame, example)}
    unchecked = frozenset(case.name for case in frame.cases if not _is_text(domain, case))
    return Expectation(example.text, place, fields, unchecked=unchecked)


def _is_text(domain: Domain, case: Case) -> bool:
    """Whether a mark shows a case's value. It does not for a time, nor for what Duckling finds."""
    kinds = domain.kinds(case.filler)
    is_text = any(isinstance(kind, FreeText | Name | Values) for kind in kinds)
    return is_text and all(isinstance(kind, _READ_AS_TEXT) for kind in kinds)


def _cases(domain: Domain, frame: Caseframe, example: Example) -> dict[str, Any]:
    known, found = {case.name: case for case in frame.cases}, defaultdict(list)
    for mark in example.marks:
        name = role_case(mark) if role_case(mark) in known else mark.case
        said = example.text[mark.start : mark.end]
        is_given = mark.value is not None
        found[name].append(mark.value if is_given else _value(domain, known.get(name), said))
    return {name: values if values[1:] else values[0] for name, values in found.items()}


def _value(domain: Domain, case: Case | None, said: str) -> Any:
    """The value of which some words are a synonym, or else those words."""
    lists = (k for k in domain.kinds(case.filler if case else None) if isinstance(k, Values))
    entries = (entry for kind in lists for entry in kind.entries if entry.value is not None)
    phrase = escape(said).lower()
    return next((entry.value for entry in entries if phrase in map(str.lower, entry.say)), said)
