"""The back end of `multipar shell os`. It works through system calls, and never through a shell."""

import os
from collections.abc import Callable
from pathlib import Path
from typing import Any

import attrs
import click

from multipar.dialogue import Confirm, Dialogue, Output
from multipar.domains.journal import Journal
from multipar.domains.os import changes, transfers, viewing
from multipar.domains.os.existing import EXISTING
from multipar.domains.os.history import History
from multipar.domains.os.jobs import Job
from multipar.domains.os.workspace import Misspelled, Workspace
from multipar.model import Parse
from multipar.reading import Words

_SINGULAR = ("it", "this", "that")
_HANDLERS: dict[str, Callable[[Job], Output]] = {
    "find": viewing.find,
    "list": viewing.list_files,
    "show": viewing.show,
    "count": viewing.count,
    "search": viewing.search,
    "disk_usage": viewing.disk_usage,
    "compare": viewing.compare,
    "change_directory": viewing.change_directory,
    "show_directory": viewing.show_directory,
    "copy": transfers.copy,
    "move": transfers.move,
    "rename": transfers.rename,
    "delete": changes.delete,
    "make_directory": changes.make_directory,
    "link": changes.link,
    "touch": changes.touch,
    "change_mode": changes.change_mode,
    "undo": changes.undo,
}


@click.command()
@click.option(
    "--root",
    type=click.Path(exists=True, file_okay=False),
    default=".",
    help="Stay inside this directory. By default it is the current one.",
)
@click.option("--dry-run", is_flag=True, help="Show what would be changed, and change nothing.")
@click.pass_obj
def command(dialogue: Dialogue, root: str, dry_run: bool) -> list[str]:
    """Work on the files inside one directory."""
    workspace = connect(dialogue, root, dry_run)
    greeting = f"Working inside {workspace.root}." + " Nothing will be changed." * dry_run
    return [greeting, *_journal(workspace).left_half_done(settles=not dry_run)]


def connect(dialogue: Dialogue, root: str | os.PathLike[str], dry_run: bool = False) -> Workspace:
    """Have a dialogue carry out its commands inside `root`, starting there."""
    real = os.path.realpath(root)
    workspace = dialogue.context[EXISTING] = Workspace(real, real)
    journal, last_files = _journal(workspace), None

    def handle(parse: Parse) -> Output:
        nonlocal last_files
        files = parse.reading.cases.get("files")
        # A pronoun brings the earlier command's own record, and a repeated phrase only its equal.
        is_earlier, last_files = files is last_files, files
        pronoun = _singular_pronoun(dialogue.parser.words(parse.corrected), parse, is_earlier)
        return _handled(Job(workspace, journal, str(parse.frame), parse.cases, dry_run, pronoun))

    for frame in _HANDLERS:
        dialogue.bind(frame, handle)
    return workspace


def _journal(workspace: Workspace) -> Journal:
    return Journal("os", Path(workspace.root), History(workspace))


def _singular_pronoun(words: Words, parse: Parse, is_earlier: bool) -> str | None:
    """The "it", "this" or "that" that follows the command's verb, and stands for its files."""
    for at in range(len(words)):
        for verb in words.exact(words.indexes.commands.verbs, at):
            is_object = verb.value[0].name == parse.frame and verb.end < len(words)
            is_pronoun = is_object and (is_earlier or verb.end == len(words) - 1)
            if is_pronoun and words.key(verb.end) in _SINGULAR and not words[verb.end].quoted:
                return words[verb.end].text
    return None


def _handled(job: Job) -> Output:
    try:
        output = _HANDLERS[job.frame](job)
    except Misspelled as slip:
        corrected = attrs.evolve(job, cases=_corrected(dict(job.cases), slip))
        question = f'{slip} Did you mean "{slip.meant}"?'
        return Confirm(question, lambda: _handled(corrected), guess=True)
    return [*output, *job.problems] if isinstance(output, list) else output


def _corrected(cases: dict[str, Any], slip: Misspelled) -> dict[str, Any]:
    """The cases with the suggested name. If the files had the slip, a new name stays as typed."""
    files = _replaced(cases.get("files"), slip)
    return {**cases, "files": files} if files != cases.get("files") else _replaced(cases, slip)


def _replaced(value: Any, slip: Misspelled, key: str = "") -> Any:
    if isinstance(value, dict):
        return {name: _replaced(item, slip, name) for name, item in value.items()}
    if isinstance(value, list):
        return [_replaced(item, slip, key) for item in value]
    if not isinstance(value, str) or key in ("type", "trait", "unit", "of", "mode", "text"):
        return value
    return "/".join(slip.meant if name == slip.typed else name for name in value.split("/"))
