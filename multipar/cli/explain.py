"""`multipar explain`."""

import itertools
import shutil
import textwrap
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import click

from multipar.cli.display import show_meaning, show_repairs, show_result, under_words
from multipar.cli.options import context_option, text_argument, with_parser
from multipar.cli.terminal import printable, styled, width
from multipar.parser import Parser
from multipar.tools.explanation import Explanation, Remark, explain
from multipar.tools.trace import Level

_MOST_KINDS = 4
_NARROWEST = 30


@click.command("explain")
@with_parser
@text_argument
@click.option(
    "--html",
    "page",
    type=click.Path(dir_okay=False, writable=True, path_type=Path),
    metavar="FILE",
    help="Also write a page that has the whole search.",
)
@context_option
def command(parser: Parser, text: str, page: Path | None, context: dict[str, Any]) -> int:
    """Show why a sentence parsed as it did, or why it did not. Nothing is carried out.

    The exit status is 0 for ok, 1 for any other answer, and 2 for a bad call or domain.

    \b
    Examples:
      multipar explain mail "forwrd the last mesage Ana"
      multipar explain mail "delete it unless Ana wrote" --html why.html
    """
    explanation = explain(parser, text, context)
    if page:
        from multipar.tools.page import render_page

        page.write_text(render_page(explanation), "utf-8", newline="\n")
    click.echo("\n".join(_lines(explanation)))
    return 0 if explanation.result.status == "ok" else 1


def _lines(explanation: Explanation) -> Iterator[str]:
    text = explanation.result.text
    yield from show_result(explanation.result)
    yield from (printable(f"  {note}") for note in explanation.notes)
    if explanation.stops:
        remarks = (line for stop in explanation.stops for line in _remark(text, stop))
        yield from _section("Where it stopped", [printable(text), *remarks])
    if explanation.refusal:
        yield from _section("What the user is told", [printable(explanation.refusal)])
    if explanation.mends:
        yield from _section("What would make it work", map(printable, explanation.mends))
    if explanation.rivals:
        yield from _section(explanation.rivals_title, _rivals(explanation))
    if explanation.trace.levels:
        yield from _section("Levels explored", [*_levels(explanation), explanation.effort])


def _section(title: str, lines: Iterable[str]) -> Iterator[str]:
    yield ""
    yield styled(title, bold=True, underline=True)
    yield from (f"  {line}".rstrip() for line in lines)


def _rivals(explanation: Explanation) -> Iterator[str]:
    answer = explanation.result
    for number, (level, parse) in enumerate(explanation.rivals):
        lost = answer.level is not None and level <= answer.level
        yield from [""] * bool(number)
        yield styled(f"level {level:g}" + ", set aside by a preference" * lost, fg="yellow")
        yield from show_repairs(answer.text, parse) if parse.repairs else ()
        yield from show_meaning(parse)


def _levels(explanation: Explanation) -> Iterator[str]:
    yield styled("level    steps    calls  cache hits  readings  repairs tried", dim=True)
    explored = explanation.trace.explored.items()
    # Levels at which nothing came of the work share a line.
    for _, run in itertools.groupby(explored, lambda item: _is_idle(item[1]) or item):
        numbers, levels = zip(*run, strict=True)
        name = f"{numbers[0]:g}" + f"-{numbers[-1]:g}" * (len(numbers) > 1)
        steps = sum(level.steps for level in levels)
        calls, hits = (sum(level.count(kind) for level in levels) for kind in ("call", "hit"))
        kinds = levels[0].repairs.most_common(_MOST_KINDS)
        tried = ", ".join(f"{count} {kind.replace('_', ' ')}" for kind, count in kinds)
        yield printable(f"{name:>5}{steps:9,}{calls:9,}{hits:12,}{levels[0].readings:10,}  {tried}")


def _is_idle(level: Level) -> bool:
    return not (level.readings or level.repairs)


def _remark(text: str, remark: Remark) -> Iterator[str]:
    """A remark under its words, wrapped so that it stays beside its mark."""
    indent = width(printable(text[: remark.start])) + max(width(text[remark.start : remark.end]), 1)
    room = max(shutil.get_terminal_size((100, 0)).columns - indent - 4, _NARROWEST)
    first, *rest = textwrap.wrap(remark.text, room, break_on_hyphens=False)
    yield under_words(text, remark.start, remark.end, first)
    yield from (" " * (indent + 1) + styled(line, fg="cyan") for line in rest)
