"""The `multipar` command."""

import importlib
import os
import signal
import sys
import warnings

import click

from multipar.cli.terminal import printable
from multipar.core import DomainError, MultiparError
from multipar.core.collector import collect_seldom

# Each command is in the module of its name, imported when called, so that `parse` starts quickly.
_COMMANDS = ("parse", "verify", "batch", "shell", "serve", "explain", "check", "test", "hints")


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        command: click.Command = importlib.import_module(f"{__name__}.{cmd_name}").command
        return command


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="multipar")
def cli() -> None:
    """Understand commands that are misspelled, terse, padded or out of order.

    DOMAIN is mail, os, package.module:name, or the path of a domain file, a hassil file or
    folder, or a .cfg, .pcfg or .idlp grammar.

    \b
    Example:
      multipar parse mail "forwrd the last mesage to Ana"
    """


def _show_warning(message: Warning | str, *place: object, **more: object) -> None:
    click.echo(printable(f"warning: {message}"), err=True)


def main() -> None:
    """Run the command. Bad input ends in a message and exit status 2, never in a traceback."""
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")
    warnings.showwarning = _show_warning
    collect_seldom()
    try:
        status = cli.main(prog_name="multipar", standalone_mode=False)
        sys.stdout.flush()
    except click.ClickException as error:
        error.show()
        status = 2
    except MultiparError as error:
        for mistake in (error, *(error.others if isinstance(error, DomainError) else ())):
            click.echo(printable(str(mistake)), err=True)
        status = 2
    except (click.Abort, KeyboardInterrupt):
        status = 128 + signal.SIGINT
    except BrokenPipeError:
        # Python flushes standard output once more on its way out.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        status = 1
    except OSError as error:
        click.echo(
            printable(f"{error.filename or 'multipar'}: {error.strerror or error}"), err=True
        )
        status = 2
    sys.exit(status or 0)
