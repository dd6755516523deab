"""The arguments and options that the commands share."""

import functools
import gc
import json
from collections.abc import Callable
from typing import Any

import attrs
import click

from multipar.core import Limits, suggest
from multipar.loading import load
from multipar.parser import Parser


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
        raise click.BadParameter('write a JSON object, such as {"area": "Kitchen"}.')
    return value


def with_parser(command: Callable[..., Any]) -> Callable[..., Any]:
    """Give a command the DOMAIN argument and its options, and call it with the `Parser` they make."""

    @click.argument("domain")
    @click.option(
        "--max-level",
        type=float,
        metavar="N",
        callback=_level,
        help="Try no repairs above this level.",
    )
    @click.option(
        "--limit",
        "limits",
        multiple=True,
        metavar="NAME=N",
        callback=_limits,
        help=f"Change a limit: {', '.join(attrs.fields_dict(Limits))}.",
    )
    @functools.wraps(command)
    def run(domain: str, max_level: float | None, limits: Limits, **arguments: Any) -> Any:
        parser = Parser(load(domain, limits=limits), max_level=max_level, limits=limits)
        # The domain lives as long as the process, so the collector need not walk it again.
        gc.freeze()
        return command(parser, **arguments)

    return run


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
