"""Keeps a paraphrase that the user has confirmed, as an example to learn from."""

import os
from collections.abc import Iterator

from multipar.core import DomainError
from multipar.formats.rasa_writer import add_example
from multipar.model import Caseframe, Domain, Parse, Result
from multipar.text.marks import Example, Mark, read_example


def keep_paraphrase(file: str | os.PathLike[str], domain: Domain, result: Result) -> None:
    """Add a result's sentence to a file of examples, if it was read as a paraphrase."""
    parse = result.parses[0]
    frame = domain.frame(parse.frame)
    if frame is None or all(repair.kind != "paraphrased" for repair in parse.repairs):
        return
    # Beside plain examples, one with marks would be all that a tagger had to go by.
    is_marked = any(example.marks for example in frame.lessons)
    marks = sorted(_marks(frame, parse) if is_marked else (), key=lambda mark: mark.start)
    example = Example(result.text, tuple(marks))
    # Brackets in the user's own words must not turn into marks.
    if _reads_back(example):
        add_example(file, frame.name, example)


def _marks(frame: Caseframe, parse: Parse) -> Iterator[Mark]:
    for case in (case for case in frame.cases if case.name in parse.spans):
        spans = parse.spans[case.name] if case.repeatable else [parse.spans[case.name]]
        yield from (Mark(case.name, *span) for span in spans if isinstance(span, list))


def _reads_back(example: Example) -> bool:
    try:
        return read_example(str(example)) == example
    except DomainError:
        return False
