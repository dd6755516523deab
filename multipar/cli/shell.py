"""`multipar shell`."""

import re
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import click

from multipar.cli.options import context_option, with_parser
from multipar.cli.terminal import printable, styled
from multipar.core.folders import state_folder
from multipar.dialogue import Dialogue, Reply
from multipar.dialogue.answers import is_only
from multipar.formats.code_pages import assumed
from multipar.formats.source import read_lines, recoded, undecodable
from multipar.parser import Parser
from multipar.text import Pack


@click.command("shell", context_settings={"ignore_unknown_options": True})
@with_parser
@click.argument("arguments", nargs=-1, type=click.UNPROCESSED, metavar="[BACK-END OPTIONS]")
@click.option("--yes", is_flag=True, help="Confirm commands that needed no repair, without asking.")
@click.option(
    "--options", "show_options", is_flag=True, help="Show the options of DOMAIN's back end."
)
@context_option
def command(
    parser: Parser,
    arguments: tuple[str, ...],
    yes: bool,
    show_options: bool,
    context: dict[str, Any],
) -> int:
    """Talk to a domain, and have its back end do the work.

    Commands come from the terminal, or one to a line from a pipe. A domain without a back end
    shows what it understood. From a pipe, the exit status is 1 if any command was not done.

    \b
    Examples:
      multipar shell mail
      multipar shell os --options
      echo "count the files" | multipar shell os --root .
    """
    attended = sys.stdin.isatty()
    examples = (None, *click.get_current_context().params["examples"])[-1]
    dialogue = Dialogue(parser, context, assume_yes=yes, attended=attended, examples=examples)
    with _backend(dialogue, ["--help"] if show_options else list(arguments)) as backend:
        greeting = backend.command.invoke(backend)
        for line in filter(None, greeting if isinstance(greeting, list) else [greeting]):
            click.echo(styled(line, dim=True), err=not attended)
        if not attended:
            return _converse(dialogue, _piped(parser))
        _converse(dialogue, _typed(dialogue))
    return 0


def _backend(dialogue: Dialogue, arguments: list[str]) -> click.Context:
    domain = dialogue.parser.domain
    backend = domain.backend() if domain.backend else click.Command(domain.name)
    context: click.Context = backend.make_context(
        f"multipar shell {domain.name}", arguments, obj=dialogue
    )
    return context


def _converse(dialogue: Dialogue, lines: Iterable[str]) -> int:
    """Take each turn, and give the exit status."""
    failed = False
    for line in lines:
        if not line.strip():
            continue
        parser, context = dialogue.parser, dialogue.context
        words = parser.words(line[: parser.limits.characters], context)
        if is_only(words, "leaving") and parser.parse(line, context).level != 0:
            break
        reply = _turn(dialogue, line)
        _show(reply, dialogue.parser.domain.pack)
        failed = failed or reply.failed
    return int(failed or dialogue.is_waiting)


def _turn(dialogue: Dialogue, line: str) -> Reply:
    if reason := undecodable(line):
        return Reply(lines=[reason], failed=True)
    try:
        return dialogue.say(line)
    except KeyboardInterrupt as interrupt:
        if not dialogue.attended:
            raise
        # A back end may have noted how far it got.
        notes = getattr(interrupt, "__notes__", [])
        return Reply(lines=[dialogue.parser.domain.pack.say("interrupted"), *notes], failed=True)


def _show(reply: Reply, pack: Pack) -> None:
    if reply.understood:
        click.echo(styled(pack.say("understood", command=reply.understood), fg="cyan"))
    for line in reply.lines or _as_lines(reply.value):
        click.echo(printable(line.expandtabs()))
    if reply.question:
        click.echo(styled(reply.question, fg="yellow"))
    sys.stdout.flush()


def _as_lines(value: Any) -> list[str]:
    """A handler's value that is no text. Each item of a list has a line."""
    items = value if isinstance(value, list | tuple) else [] if value is None else [value]
    return [line for item in items for line in str(item).splitlines()]


def _piped(parser: Parser) -> Iterator[str]:
    """These lines are carried out, so their code page is never guessed."""
    # A character takes up to four bytes, and a line that is cut must stay over the limit.
    lines = read_lines(sys.stdin.buffer, 4 * parser.limits.characters + 4)
    return recoded(lines, assumed()) if assumed().encoding else lines


def _typed(dialogue: Dialogue) -> Iterator[str]:
    from multipar.cli.prompt import session_for

    name = printable(dialogue.parser.domain.name)
    session = session_for(dialogue, _history_file(name))
    click.echo(styled(dialogue.parser.domain.pack.say("welcome"), dim=True))
    while True:
        try:
            yield session.prompt("? " if dialogue.is_waiting else f"{name}> ")
        except KeyboardInterrupt:
            dialogue.cancel()
        except EOFError:
            return


def _history_file(name: str) -> Path | None:
    """A file that only its owner can read, or None if there is no place for one."""
    path = state_folder() / f"{re.sub(r'[^-0-9A-Za-z]', '_', name)}.history"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.touch(0o600)
    except OSError:
        return None
    return path
