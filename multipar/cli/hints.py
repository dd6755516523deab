"""`multipar hints`."""

from typing import Any

import click

from multipar.cli.options import context_option, with_parser
from multipar.cli.terminal import printable
from multipar.model.domain import HINT_BUDGET
from multipar.parser import Parser


@click.command("hints")
@with_parser
@click.option(
    "--budget",
    type=click.IntRange(min=0),
    default=HINT_BUDGET,
    show_default=True,
    metavar="N",
    help="How many tokens the recogniser has room for.",
)
@context_option
def command(parser: Parser, budget: int, context: dict[str, Any]) -> None:
    """Print the domain's own words, to prime a speech recogniser with.

    \b
    Example:
      multipar hints examples/pizza.yaml > prompt.txt
      whisper order.wav --initial_prompt "$(cat prompt.txt)"
    """
    click.echo(printable(parser.for_context(context).domain.hints(budget)))
