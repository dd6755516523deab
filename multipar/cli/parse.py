"""`multipar parse`."""

import json
from typing import Any

import click

from multipar.cli.display import show_result
from multipar.cli.options import jobs_option, with_parser
from multipar.parser import Parser


def read_context(context: click.Context, parameter: click.Parameter, text: str) -> dict[str, Any]:
    """The value of `--context`."""
    try:
        value = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise click.BadParameter(f"this is not JSON: {error}.") from None
    if not isinstance(value, dict):
        raise click.BadParameter('write a JSON object, such as {"area": "Kitchen"}.')
    return value


@click.command("parse")
@with_parser
@click.argument("text")
@click.option("--json", "as_json", is_flag=True, help="Print the answer as JSON.")
@click.option(
    "--context",
    default="{}",
    metavar="JSON",
    callback=read_context,
    help="What the application knows.",
)
@jobs_option
def command(parser: Parser, text: str, as_json: bool, context: dict[str, Any], jobs: int) -> int:
    """Parse one sentence. Nothing is carried out.

    The exit status is 0 for ok, 1 for any other answer, and 2 for a bad call or domain.

    \b
    Example:
      multipar parse mail "forwrd the last mesage to Ana"
    """
    result = parser.parse(text, context)
    lines = [json.dumps(result.to_json(), default=str)] if as_json else show_result(result)
    click.echo("\n".join(lines))
    return 0 if result.status == "ok" else 1
