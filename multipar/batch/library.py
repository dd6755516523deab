"""A batch from Python: the work of `Parser.parse_many`."""

import functools
from collections.abc import Generator, Iterable, Mapping, Sized
from concurrent.futures import Executor
from contextlib import closing
from typing import Any, TypeAlias

from multipar.batch.stream import Parsing, answer, answers, progress_bar
from multipar.batch.workers import borrowed, processes
from multipar.formats.requests import Request
from multipar.model import Result
from multipar.text.n_best import Alternatives, ranked

Input: TypeAlias = str | tuple[str | Alternatives, Mapping[str, Any] | None]


def results(
    parser: Parsing,
    sentences: Iterable[Input],
    jobs: int | None,
    executor: Executor | None,
    progress: bool,
) -> Generator[Result, None, None]:
    """A result for each sentence, in order."""
    answerer = functools.partial(answer, parser)
    workers = None
    if executor is not None:
        workers = borrowed(answerer, executor, jobs)
    elif jobs is not None and jobs > 1:
        workers = processes(answerer, jobs)
    total = len(sentences) if isinstance(sentences, Sized) else None
    with (
        progress_bar(progress, lambda: total) as advance,
        closing(answers(answerer, map(_as_request, sentences), workers)) as stream,
    ):
        for result in stream:
            advance()
            yield result


def _as_request(sentence: Input) -> Request:
    match sentence:
        case str():
            return Request(sentence)
        case (str() as text, Mapping() | None as context):
            return Request(text, context)
        case (list() as alternatives, Mapping() | None as context):
            return Request(ranked(alternatives)[0].text, context, alternatives=alternatives)
    raise TypeError(f"parse_many takes texts or (text, context) pairs, not {sentence!r:.60}.")
