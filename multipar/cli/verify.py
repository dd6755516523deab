"""`multipar verify`."""

import json
from typing import Any

import click

from multipar.cli.display import show_result
from multipar.cli.options import context_option, text_argument, with_parser
from multipar.parser import Parser


@click.command("verify")
@with_parser
@text_argument
@click.argument("name")
@click.argument("arguments", default="{}")
@click.option("--json", "as_json", is_flag=True, help="Print the answer as JSON.")
@context_option
def command(
    parser: Parser, text: str, name: str, arguments: str, as_json: bool, context: dict[str, Any]
) -> int:
    """Say whether a sentence asks for the call NAME with the JSON object ARGUMENTS.

    The exit status is 0 for ok, 1 for any other answer, and 2 for a bad domain or option.

    \b
    Example:
      multipar verify tools.json "a table for four" book_table '{"guests": 4}'
    """
    result = parser.verify(text, name, arguments, context)
    lines = [json.dumps(result.to_json(), default=str)] if as_json else show_result(result)
    click.echo("\n".join(lines))
    return 0 if result.status == "ok" else 1
