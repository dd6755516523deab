"""`multipar batch`."""

import functools
import importlib.util
import json
import os
import stat
import sys
from contextlib import AbstractContextManager, closing
from typing import BinaryIO

import click

from multipar.batch.stream import Answerer, Workers, answer, answers, progress_bar, with_pauses
from multipar.cli.options import jobs_option, with_parser
from multipar.formats.code_pages import assumed
from multipar.formats.requests import Request, read_requests
from multipar.formats.source import read_lines
from multipar.parser import Parser


@click.command("batch")
@with_parser
@click.argument("file", type=click.Path(exists=True, dir_okay=False, allow_dash=True))
@jobs_option
@click.option("--scheduler", metavar="ADDRESS", help="Use the workers of this Dask scheduler.")
def command(parser: Parser, file: str, jobs: int, scheduler: str | None) -> None:
    """Parse each line of FILE (- is standard input), and print one JSON answer for each.

    A line is a sentence, or JSON such as {"text": "...", "context": {...}}. A bad line is answered
    with the status error, and the batch goes on. Nothing is carried out.

    \b
    Example:
      multipar batch mail commands.txt --jobs 4 > answers.jsonl
    """
    answerer = functools.partial(_json_line, parser)
    workers = _workers(answerer, jobs, scheduler)
    with _open(file) as stream:
        requests = read_requests(stream, parser.limits, assumed())
        may_block = not stat.S_ISREG(os.fstat(stream.fileno()).st_mode)
        paced = with_pauses(requests) if workers and may_block else requests
        # Where lines are typed or answers scroll by, a bar would only be in their way.
        wants_bar = not (sys.stdout.isatty() or stream.isatty())
        with (
            progress_bar(wants_bar, lambda: _count(file)) as advance,
            closing(answers(answerer, paced, workers)) as lines,
        ):
            for line in lines:
                sys.stdout.write(line)
                sys.stdout.flush()
                advance()


def _json_line(parser: Parser, request: Request) -> str:
    """Workers write the JSON too, which leaves the main process little to do."""
    return json.dumps(answer(parser, request).to_json(), default=str) + "\n"


def _workers(
    answerer: Answerer[str], jobs: int, scheduler: str | None
) -> AbstractContextManager[Workers[str]] | None:
    if scheduler is None:
        if jobs == 1:
            return None
        from multipar.batch.workers import processes

        return processes(answerer, jobs)
    if jobs > 1 or click.get_current_context().params["engine"] == "parallel":
        raise click.UsageError(
            "A cluster has its own workers: --scheduler takes no --jobs or --engine parallel."
        )
    if importlib.util.find_spec("distributed") is None:
        raise click.UsageError("--scheduler needs Dask: pip install 'multipar[cluster]'")
    from multipar.batch.cluster import cluster

    return cluster(answerer, scheduler)


def _open(file: str) -> BinaryIO:
    """Unbuffered, because a buffer cannot be closed while another thread waits for its input."""
    if file == "-":
        return open(0, "rb", buffering=0, closefd=False)
    return open(file, "rb", buffering=0)


def _count(file: str) -> int | None:
    """The number of lines, if they can be read twice."""
    if file == "-" or not os.path.isfile(file):
        return None
    with _open(file) as source:
        return sum(1 for _ in read_lines(source, 1000))
