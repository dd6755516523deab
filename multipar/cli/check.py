"""`multipar check`."""

from collections import Counter
from typing import get_args

import click

from multipar.cli.options import encoding_option, limits_option, lists_option
from multipar.cli.terminal import printable, styled
from multipar.core import Limits
from multipar.tools.checks import check
from multipar.tools.findings import Kind

_COLOURS = {"error": "red", "note": "cyan"}


@click.command("check")
@click.argument("domain")
@click.option(
    "--ignore",
    type=click.Choice([kind for kind in get_args(Kind) if kind != "error"]),
    multiple=True,
    metavar="KIND",
    help=f"Leave out one kind of finding: {', '.join(get_args(Kind)[1:])}.",
)
@limits_option
@lists_option
@encoding_option
def command(domain: str, ignore: tuple[str, ...], limits: Limits, lists: tuple[str, ...]) -> int:
    """List all the mistakes of a domain, each with its file and line.

    These are errors, undefined and unused names, unreachable rules, frames that accept the same
    sentence, opposites one typo apart, and examples that do not parse. The exit status is 0 if
    there are only notes, 1 for other findings, and 2 if the domain does not load.

    \b
    Examples:
      multipar check mail
      multipar check sentences.yaml --ignore unused
    """
    findings = [finding for finding in check(domain, lists, limits) if finding.kind not in ignore]
    for finding in findings:
        kind = styled(finding.kind, fg=_COLOURS.get(finding.kind, "yellow"), bold=True)
        place = printable(str(finding.place or domain))
        click.echo(f"{place}: {kind}: {printable(finding.message)}")
    faults = Counter(finding.kind for finding in findings if finding.kind != "note")
    counts = ", ".join(f"{count} {kind}" for kind, count in faults.most_common())
    click.echo(f"Found: {counts}." if faults else styled("No mistakes found.", fg="green"))
    return 2 if faults["error"] else 1 if faults else 0
