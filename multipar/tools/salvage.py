"""Loading a domain in spite of its mistakes, so that one check can report all that is wrong.

Whatever a reader refuses is cut out, and the rest is read again. Errors that only follow from
a cut are not reported.
"""

import re
import warnings
from collections.abc import Iterator
from pathlib import Path

import attrs

from multipar import loading
from multipar.chart import GrammarWarning
from multipar.core import DomainError, Limits, Place
from multipar.formats.nodes import Node
from multipar.formats.source import read_text
from multipar.formats.tool_definitions import LeftOut
from multipar.model import Domain
from multipar.parser import Parser
from multipar.tools.findings import Finding, Kind

_MOST_ROUNDS = 25


@attrs.define
class Salvage:
    """A domain as far as it can be read. This base class, for Python code, cuts nothing."""

    source: str
    limits: Limits
    domain: Domain | None = None
    errors: list[Finding] = attrs.field(factory=list)
    damaged: set[Place] = attrs.field(factory=set)
    """The places of the things that have lost a part."""
    lost_words: set[str] = attrs.field(factory=set)
    """Every name in what was cut out."""

    def run(self) -> None:
        """Read and cut in turn, until the domain loads or nothing more can be cut."""
        for _ in range(_MOST_ROUNDS):
            try:
                with warnings.catch_warnings(action="ignore", category=GrammarWarning):
                    # Making a parser compiles the phrases, which brings out the last errors.
                    self.domain = Parser(self._read()).domain
                return
            except DomainError as error:
                mistakes = (error, *error.others)
            own = [mistake for mistake in mistakes if not self._follows_from_cut(mistake)]
            self.errors += (Finding("error", mistake.message, mistake.place) for mistake in own)
            if not sum(self._cut(mistake.place) for mistake in mistakes if mistake.place):
                return

    def spoils(self, finding: Finding) -> bool:
        """Whether a finding about what is left may be untrue of the domain as it was meant."""
        if finding.name:
            is_suggested = any(f"mean {finding.name!r}" in error.message for error in self.errors)
            return is_suggested or finding.name in self.lost_words
        return bool({finding.place, finding.other} & self.damaged)

    def _read(self) -> Domain:
        return loading.load(self.source, limits=self.limits)

    def _cut(self, place: Place) -> bool:
        return False

    def _follows_from_cut(self, mistake: DomainError) -> bool:
        return False

    def _lose(self, text: str) -> None:
        self.lost_words.update(re.findall(r"\w+", text), re.findall(r"[-\w/^]+", text))


@attrs.define
class _GrammarSalvage(Salvage):
    """Puts a sound rule in the place of each broken one."""

    _lines: list[str] | None = None

    def _read(self) -> Domain:
        if self._lines is None:
            self._lines = read_text(self.source, self.limits).split("\n")
        return loading.grammar_domain("\n".join(self._lines), Path(self.source))

    def _cut(self, place: Place) -> bool:
        lines, first = self._lines or [], place.line - 1
        if not 0 <= first < len(lines) or not lines[first]:
            return False
        last = first
        while first and lines[first - 1].rstrip().endswith("\\"):
            first -= 1
        while last + 1 < len(lines) and lines[last].rstrip().endswith("\\"):
            last += 1
        text = " ".join(lines[first : last + 1])
        self._lose(text)
        is_weighted = any(re.search(r"\[[\d.]+\]\s*$", line) for line in lines)
        stand_in = _stand_in(text, " [1]" * is_weighted)
        lines[first : last + 1] = [stand_in * (stand_in != text)] + [""] * (last - first)
        return True

    def _follows_from_cut(self, mistake: DomainError) -> bool:
        is_about_whole = mistake.place is None or not mistake.place.line
        return bool(self.errors) and is_about_whole


def _stand_in(statement: str, weight: str) -> str:
    """A sound rule that defines and uses the categories that a broken one does."""
    bare = re.sub(r"\"[^\"]*\"?|'[^']*'?|#.*|->|\[[^]]*\]", " ", statement)
    category, *daughters = re.findall(r"\w[-\w/^]*", bare) or [""]
    is_rule = "->" in statement or not re.search("[%<]", bare)
    sides = " | ".join(side + weight for side in ('"?"', *daughters))
    return f"{category} -> {sides}" if category and is_rule else ""


@attrs.define
class _DocumentSalvage(Salvage):
    """Cuts values out of YAML or JSON."""

    _documents: list[Node] | None = None
    _lost_definitions: set[str] = attrs.field(factory=set)

    def _read(self) -> Domain:
        if self._documents is None:
            self._documents = loading.read_documents(Path(self.source), self.limits)
        report = self._note if any(map(loading.is_tools, self._documents)) else None
        return loading.document_domain(self._documents, Path(self.source), (), self.limits, report)

    def _note(self, mistake: DomainError) -> None:
        """The reader of tools leaves out by itself what it cannot use."""
        kind: Kind = "unreachable" if isinstance(mistake, LeftOut) else "error"
        self.errors.append(Finding(kind, mistake.message, mistake.place))

    def _cut(self, place: Place) -> bool:
        return any(self._cut_below(root, place, 0) for root in self._documents or ())

    def _cut_below(self, node: Node, place: Place, depth: int) -> bool:
        """Cut the innermost values at `place`. An alias may have put them in several parents."""
        children = _children(node)
        is_cut = sum(self._cut_below(child, place, depth + 1) for _, child in children) > 0
        for key, child in reversed(children) if not is_cut else ():
            if place in (child.place, child.key_place):
                self._lose(" ".join(_scalars(child)))
                # The keys below those of the sections are the names that a file defines.
                self._lost_definitions.update([str(key)] if depth == 1 else [])
                node.content.pop(key)  # type: ignore[union-attr, arg-type]
                is_cut = True
        if is_cut:
            self.damaged.update(filter(None, (node.place, node.key_place)))
        return is_cut

    def _follows_from_cut(self, mistake: DomainError) -> bool:
        mentioned = set(re.findall(r"['<{]([^'<>{}]+)['>}]", mistake.message))
        return mistake.place in self.damaged or bool(mentioned & self._lost_definitions)


def _children(node: Node) -> list[tuple[str | int, Node]]:
    if isinstance(node.content, str):
        return []
    return [*node.content.items()] if isinstance(node.content, dict) else [*enumerate(node.content)]


def _scalars(node: Node) -> Iterator[str]:
    if isinstance(node.content, str):
        yield node.content
    for _, child in _children(node):
        yield from _scalars(child)


def salvage(source: str, limits: Limits) -> Salvage:
    """Load what `load(source)` would, and note the errors instead of raising them."""
    kind = Salvage
    if loading.is_path(source):
        kind = _GrammarSalvage if loading.is_grammar(Path(source)) else _DocumentSalvage
    salvaged = kind(source, limits)
    salvaged.run()
    return salvaged
