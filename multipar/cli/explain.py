"""`multipar explain`."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import click

from multipar.cli.display import show_meaning, show_repairs, show_result, under_words
from multipar.cli.options import context_option, with_parser
from multipar.cli.terminal import printable, styled
from multipar.parser import Parser
from multipar.tools.explanation import Explanation, explain

_MOST_KINDS = 4


@click.command("explain")
@with_parser
@click.argument("text")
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
        remarks = (under_words(text, *stop) for stop in explanation.stops)
        yield from _section("Where it stopped", [printable(text), *remarks])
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
    for number, level in explanation.trace.explored.items():
        kinds = level.repairs.most_common(_MOST_KINDS)
        tried = ", ".join(f"{count} {kind.replace('_', ' ')}" for kind, count in kinds)
        yield printable(
            f"{number:5g}{level.steps:9,}{level.count('call'):9,}{level.count('hit'):12,}"
            f"{level.readings:10,}  {tried}"
        )
