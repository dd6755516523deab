"""The arguments and options that the commands share."""

import functools
import json
import os
import warnings
from collections.abc import Callable
from typing import Any

import attrs
import click

from multipar.chart import ENGINES, GrammarWarning
from multipar.cli.terminal import printable
from multipar.core import DomainError, Limits, suggest
from multipar.formats.code_pages import assuming
from multipar.loading import load
from multipar.model import Domain, Values
from multipar.parser import Parser

_MOST_WARNINGS = 5


def _limits(context: click.Context, parameter: click.Parameter, given: tuple[str, ...]) -> Limits:
    values = {}
    for setting in given:
        name, _, number = setting.partition("=")
        if name not in attrs.fields_dict(Limits):
            advice = suggest(name, attrs.fields_dict(Limits))
            raise click.BadParameter(f"there is no limit {name!r}.{advice}")
        if not number.isdecimal() or len(number) > 15 or int(number) < 1:
            raise click.BadParameter(f"write {name}=N, with a whole number above 0.")
        values[name] = int(number)
    return Limits(**values)


def _encoding(context: click.Context, parameter: click.Parameter, name: str | None) -> None:
    try:
        context.with_resource(assuming(name))
    except DomainError as error:
        raise click.BadParameter(error.message) from None


def _level(context: click.Context, parameter: click.Parameter, level: float | None) -> float | None:
    if level is not None and not level >= 0:
        raise click.BadParameter("a level is 0 or more.")
    return int(level) if level is not None and level.is_integer() else level


def _context(context: click.Context, parameter: click.Parameter, text: str) -> dict[str, Any]:
    try:
        value = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise click.BadParameter(f"this is not JSON: {error}.") from None
    if not isinstance(value, dict):
        raise click.BadParameter('write a JSON object, such as {"now": "2027-03-01T09:00"}.')
    return value


def _text(context: click.Context, parameter: click.Parameter, text: str) -> str:
    """In an ASCII locale, Python leaves the other bytes of an argument undecoded."""
    return text.encode("utf-8", "surrogateescape").decode("utf-8", "surrogateescape")


def _load(source: str, limits: Limits, examples: tuple[str, ...]) -> Domain:
    """Load a domain, and show the first few of its warnings."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", GrammarWarning)
        domain = load(source, limits=limits, examples=examples)
    lines = [str(warning.message) for warning in caught]
    lines += (f"{file} does not exist yet." for file in examples if not os.path.exists(file))
    if len(lines) > _MOST_WARNINGS:
        lines[_MOST_WARNINGS:] = [f"and {len(lines) - _MOST_WARNINGS} more."]
    for line in lines:
        click.echo(printable(f"warning: {line}"), err=True)
    return domain


def _with_lists(domain: Domain, files: tuple[str, ...], limits: Limits) -> Domain:
    """Apply files of lists, and warn of the lists that templates use and nothing defines."""
    for file in files:
        from multipar.formats.hassil_lists import with_lists_from

        domain = with_lists_from(domain, file, limits)
    if any(frame.templates for frame in domain.frames):
        lists = ((name, f) for name, f in domain.fillers.items() if isinstance(f, Values))
        empty = [n for n, f in lists if not f.entries and f"{{{n}}}" not in domain.places]
        if empty and not files:
            line = f"warning: no values are given for {', '.join(empty)}. Use --lists FILE."
            click.echo(printable(line), err=True)
    return domain


def _engine_jobs(arguments: dict[str, Any]) -> int | None:
    """Give `--jobs` to the parallel engine, whose workers then take one sentence at a time."""
    source = click.get_current_context().get_parameter_source("jobs")
    if source is not click.core.ParameterSource.COMMANDLINE:
        return None
    jobs: int = arguments["jobs"]
    arguments["jobs"] = 1
    return jobs


def with_parser(command: Callable[..., Any]) -> Callable[..., Any]:
    """Give a command the DOMAIN argument and its options, and call it with their `Parser`."""

    @click.argument("domain")
    @click.option(
        "--max-level",
        type=float,
        metavar="N",
        callback=_level,
        help="Try no repairs above this level.",
    )
    @limits_option
    @lists_option
    @encoding_option
    @click.option(
        "--engine",
        type=click.Choice(ENGINES),
        default=ENGINES[0],
        help="How grammars recover from errors. With parallel, --jobs counts its workers.",
    )
    @click.option("--heard", is_flag=True, help="The text comes from a speech recogniser.")
    @click.option("--learn", is_flag=True, help="Understand paraphrases of the domain's examples.")
    @click.option("--model", metavar="NAME", help="Learn with this model or folder.")
    @click.option(
        "--model-prefix", default="", metavar="TEXT", help="What the model needs before a sentence."
    )
    @click.option(
        "--examples",
        multiple=True,
        metavar="FILE",
        help="Learn from these examples too. The shell adds what you confirm to the last FILE.",
    )
    @functools.wraps(command)
    def run(
        domain: str,
        max_level: float | None,
        limits: Limits,
        lists: tuple[str, ...],
        engine: str,
        heard: bool,
        learn: bool,
        model: str | None,
        model_prefix: str,
        examples: tuple[str, ...],
        **arguments: Any,
    ) -> Any:
        jobs = _engine_jobs(arguments) if engine == "parallel" else None
        loaded = _load(domain, limits, examples)
        with assuming(language=loaded.language):
            loaded = _with_lists(loaded, lists, limits)
        parser = Parser(
            loaded,
            max_level=max_level,
            limits=limits,
            engine=engine,
            jobs=jobs,
            heard=heard,
            learn=model or learn or bool(examples or model_prefix),
            model_prefix=model_prefix,
        )
        with assuming(language=loaded.language):
            return command(parser, **arguments)

    return run


limits_option = click.option(
    "--limit",
    "limits",
    multiple=True,
    metavar="NAME=N",
    callback=_limits,
    help=f"Change a limit: {', '.join(attrs.fields_dict(Limits))}.",
)
lists_option = click.option(
    "--lists",
    multiple=True,
    metavar="FILE",
    help="Replace lists of the domain with those in a YAML or JSON file.",
)
encoding_option = click.option(
    "--encoding",
    metavar="NAME",
    callback=_encoding,
    expose_value=False,
    help="The code page of files and input that are not Unicode, such as cp1252.",
)
text_argument = click.argument("text", callback=_text)
jobs_option = click.option(
    "--jobs", type=click.IntRange(min=1), default=1, metavar="N", help="Use N worker processes."
)
context_option = click.option(
    "--context",
    default="{}",
    metavar="JSON",
    callback=_context,
    help="What the application knows.",
)
