"""`multipar batch`."""

import json
import sys
from typing import BinaryIO

import click

from multipar.cli.options import jobs_option, with_parser
from multipar.formats.source import read_lines
from multipar.parser import Parser


@click.command("batch")
@with_parser
@click.argument("file", type=click.File("rb"))
@jobs_option
def command(parser: Parser, file: BinaryIO, jobs: int) -> None:
    """Parse each line of FILE (- is standard input), and print one JSON answer for each.

    \b
    Example:
      multipar batch mail commands.txt > answers.jsonl
    """
    for line in read_lines(file, 8 * parser.limits.characters):
        request = json.loads(line) if line.startswith("{") else {"text": line}
        result = parser.parse(request["text"], request.get("context"))
        sys.stdout.write(json.dumps(result.to_json(), default=str) + "\n")
        sys.stdout.flush()
