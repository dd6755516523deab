"""The `grammar` key of a domain file: rules, and the frames and cases that they stand for."""

from pathlib import Path
from typing import Any

import attrs

from multipar.chart import Grammar
from multipar.core import DomainError, Limits
from multipar.formats.cfg import read_grammar
from multipar.formats.mistakes import located
from multipar.formats.nodes import Node
from multipar.formats.source import read_text
from multipar.model import Syntax


def read_syntax(node: Node, limits: Limits) -> Syntax:
    """A grammar that is written out under `rules`, or is in a `file` beside the domain's."""
    fields = node.fields("'grammar'", ("file", "rules", "frames", "cases", "repeatable"))
    if ("file" in fields) == ("rules" in fields):
        raise node.error("a grammar has either 'rules' or the name of a 'file'.")
    if "file" in fields:
        path = Path(node.place.file).parent / fields.text("file")
        grammar = read_grammar(read_text(path, limits), str(path))
    else:
        grammar = _written_out(fields["rules"])
    names: dict[str, Any] = {
        key: {category: name.text("a name") for category, name in fields.part(key).items()}
        for key in ("frames", "cases")
    }
    with located(node.place):
        return Syntax(grammar, repeatable=fields.texts("repeatable"), **names)


def _written_out(node: Node) -> Grammar:
    """Rules in the domain file itself. YAML has taken their indentation, and so their columns."""
    text, place = node.text("'rules'"), node.place
    try:
        # A block starts on the line after its `|`.
        return read_grammar("\n" * (place.line - ("\n" not in text)) + text, place.file)
    except DomainError as error:
        first, *others = (
            DomainError(e.message, attrs.evolve(e.place or place, column=0))
            for e in (error, *error.others)
        )
        raise DomainError(first.message, first.place, others) from None
