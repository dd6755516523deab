"""`multipar test`."""

import re
from pathlib import Path

import click

from multipar.cli.options import with_parser
from multipar.cli.terminal import printable, styled
from multipar.loading import is_path, project_tests
from multipar.parser import Parser
from multipar.testing import run_cases
from multipar.tools import cross_validation
from multipar.tools.trials import ALLOWABLE, report_lines

_COLOURS = {r"  - |\d+ failed$": "red", r"  \+ |passed$": "green"}


@click.command("test")
@with_parser
@click.argument("cases", required=False)
@click.option("--noise", is_flag=True, help="Also try typos, dropped words and extra words.")
@click.option("--seed", type=int, metavar="N", help="Choose other noise. Implies --noise.")
@click.option(
    "--allow",
    type=click.Choice(ALLOWABLE),
    multiple=True,
    help="Do not fail on this grade. May be given twice.",
)
@click.option("--verbose", is_flag=True, help="Show all that is not right, even where it passes.")
def command(
    parser: Parser,
    cases: str | None,
    noise: bool,
    seed: int | None,
    allow: tuple[str, ...],
    verbose: bool,
) -> int:
    """Hold a domain against your own sentences and their readings.

    CASES is a YAML, JSON Lines or CSV file. Each sentence is right, asked (a question, with the
    reading on offer), wrong (ok with another meaning) or missed. The exit status is 1 if one is
    not right, or if a noisy one is wrong, and 2 for a bad file or domain.

    With no CASES, a Rasa project's own tests are run. Otherwise the domain's examples are
    cross-validated, and the exit status is 1 if one looks mislabelled.

    \b
    Example:
      echo '- {text: delete the last message, frame: delete}' > cases.yaml
      multipar test mail cases.yaml --noise
    """
    if cases is None and (cases := _project_with_tests(parser)) is None:
        return _cross_validate(parser)
    report = run_cases(parser, cases, noise=noise or seed is not None, seed=seed or 0, allow=allow)
    flawed = [trial for trial in (*report.trials, *report.noisy) if trial.grade != "right"]
    for line in report_lines(report, flawed if verbose else report.failures):
        colour = next((name for start, name in _COLOURS.items() if re.match(start, line)), None)
        click.echo(styled(line, fg=colour) if colour else printable(line))
    return 0 if report.passed else 1


def _project_with_tests(parser: Parser) -> str | None:
    source: str = click.get_current_context().params["domain"]
    return source if is_path(source) and project_tests(Path(source), parser.limits) else None


def _cross_validate(parser: Parser) -> int:
    held = cross_validation.cross_validated(parser.learner) if parser.learner else []
    if not held:
        raise click.UsageError("Give CASES, or --learn and a domain with examples.")
    for line in cross_validation.report_lines(held):
        click.echo(printable(line))
    return int(any(example.looks_mislabelled for example in held))
