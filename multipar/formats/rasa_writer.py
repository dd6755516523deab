"""Adds an example to a file in Rasa's format, and leaves the rest of the file as it was."""

import json
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from multipar.core import DomainError, Place
from multipar.formats.nodes import Node, parse_nodes
from multipar.formats.rasa import examples_in
from multipar.formats.source import decode, encode, exact_codec, read_bytes, replace
from multipar.text.marks import Example

_HEADER = ('version: "3.1"', "nlu:")


def add_example(file: str | os.PathLike[str], frame: str, example: Example) -> None:
    """Put an example under its frame's intent, unless it is there. A missing file is made."""
    path, line = Path(file).resolve(), " ".join(str(example).split())
    with _locked(path.parent):
        old = read_bytes(path) if path.exists() else b""
        codec, name = exact_codec(old), os.fspath(file)
        text = old.decode(codec, "surrogateescape")
        before = examples_in([document := parse_nodes(decode(old, name), name)])
        if line in before.get(frame, ()):
            return
        new = encode(_with_line(text, document, frame, line), codec, name)
        after = {}
        with suppress(DomainError):
            after = examples_in([parse_nodes(decode(new, name), name)])
        if after != {**before, frame: {line, *before.get(frame, ())}}:
            problem = (
                "an example can only be added where 'nlu:' is followed by lines of '- intent:'."
            )
            raise DomainError(problem, Place(name))
        replace(path, new)


def _with_line(text: str, document: Node, frame: str, line: str) -> str:
    newline = ending[0] if (ending := re.search("\r\n?|\n", text)) else "\n"
    lines = (text.rstrip("\r\n") + newline).splitlines(keepends=True) if text else []
    if document.is_empty:
        lines += (each + newline for each in _HEADER)
    blocks = [] if document.is_empty else document.mapping("the file")["nlu"].items("'nlu'")
    for fields in (block.mapping("a block") for block in blocks):
        if "intent" in fields and fields["intent"].content == frame and "examples" in fields:
            at = fields["examples"].place.line
            if "|" in lines[at - 1] and (lead := re.match(" +- ", "".join(lines[at:]))):
                return "".join([*lines[:at], lead[0] + line + newline, *lines[at:]])
    indent = " " * (blocks[0].place.column - 3) if blocks else ""
    name = frame if re.fullmatch(r"[\w/]+", frame) else json.dumps(frame, ensure_ascii=False)
    new = (f"- intent: {name}", "  examples: |", f"    - {line}")
    at = blocks[0].place.line - 1 if blocks else len(lines)
    return "".join([*lines[:at], *(indent + each + newline for each in new), *lines[at:]])


@contextmanager
def _locked(folder: Path) -> Iterator[None]:
    """Keep other threads and processes from writing at the same time. Windows has no such lock."""
    if os.name == "nt":
        yield
        return
    import fcntl

    handle = os.open(folder, os.O_RDONLY)
    try:
        fcntl.flock(handle, fcntl.LOCK_EX)
        yield
    finally:
        os.close(handle)
