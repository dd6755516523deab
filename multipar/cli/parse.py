"""`multipar parse`."""

import json
from typing import Any

import click

from multipar.cli.display import show_result
from multipar.cli.options import context_option, jobs_option, text_argument, with_parser
from multipar.parser import Parser


@click.command("parse")
@with_parser
@text_argument
@click.option("--json", "as_json", is_flag=True, help="Print the answer as JSON.")
@context_option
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
