"""An explanation as one HTML file that needs nothing else.

The search is embedded as data, and the page's script draws only the rows that are opened.
"""

import base64
import hashlib
import html
import itertools
import json
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from importlib import resources
from string import Template
from typing import Any

from multipar.core import Event
from multipar.model import Gap, Parse, Result
from multipar.repairs import repairs_of
from multipar.tools.explanation import Explanation, Remark, repair_remarks
from multipar.tools.labels import label
from multipar.tools.trace import Row, Trace

_MOST_PARSES = 5
_BRACKETED = re.compile(r'\(([^\s()]+)|(\))|("(?:[^"\\]|\\.)*")|[^\s()]+')
_UNSEEN = re.compile("[\0-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")


def render_page(explanation: Explanation) -> str:
    """The whole page."""
    result = explanation.result
    page, style, script = (
        resources.files(__package__).joinpath(f"page.{suffix}").read_text("utf-8")
        for suffix in ("html", "css", "js")
    )
    data = json.dumps(_SearchData(explanation.trace).to_json(), separators=(",", ":"))
    return Template(page).substitute(
        style=style,
        script=script,
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        # With no "<" in it, the data cannot close its element.
        data=data.replace("<", "\\u003c"),
        domain=_text(explanation.domain.name),
        sentence=_text(result.text),
        status=result.status,
        level="" if result.level is None else f"level {result.level:g}",
        verdict=_text(result.question or result.reason or ""),
        notes="".join(f"<li>{_text(note)}</li>" for note in explanation.notes),
        sections="\n".join(_sections(explanation)),
        effort=_text(explanation.effort),
    )


def render_readings(result: Result) -> str:
    """A section for each of a result's first parses, with its repairs under their words."""
    sections = []
    for number, parse in enumerate(result.parses[:_MOST_PARSES], 1):
        title = f"Reading {number} of {len(result.parses)}" if result.parses[1:] else "Reading"
        sections.append(f"<section><h2>{title}</h2>{_reading(result.text, parse)}</section>")
    return "\n".join(sections)


def _text(value: object) -> str:
    """Text that is no markup, and whose control characters can be seen."""
    return html.escape(_UNSEEN.sub(lambda c: c[0].encode("unicode_escape").decode(), str(value)))


def _sections(explanation: Explanation) -> Iterator[str]:
    text, parses = explanation.result.text, explanation.result.parses
    yield render_readings(explanation.result)
    if explanation.stops:
        yield f"<section><h2>Where it stopped</h2>{_sentence(text, explanation.stops)}</section>"
    if explanation.rivals:
        rivals = "".join(
            f"<details{' open' * (not parses and not number)}><summary><b>level {level:g}</b> "
            f"{_text(label(parse.reading) if parse.frame else parse.corrected)}</summary>"
            f"{_reading(text, parse)}</details>"
            for number, (level, parse) in enumerate(explanation.rivals)
        )
        yield f"<section><h2>{explanation.rivals_title}</h2>{rivals}</section>"


def _reading(text: str, parse: Parse) -> str:
    commands = (parse, *parse.then)
    trees = "".join(_frame_tree(command) for command in commands if command.frame)
    details = [item for command in commands for item in command.details.items()]
    trees += "".join(_syntax_tree(str(tree)) for name, tree in details if name == "tree")
    facts = [("read as", parse.corrected)] * (parse.corrected != text)
    facts += (item for item in details if item[0] != "tree")
    terms = "".join(f"<dt>{_text(name)}</dt><dd>{_text(value)}</dd>" for name, value in facts)
    sentence = _sentence(text, repair_remarks(parse))
    return f'{sentence}<dl>{terms}</dl><div class="tree"><ul>{trees}</ul></div>'


def _sentence(text: str, remarks: Sequence[Remark]) -> str:
    """A grid with a column for each stretch of the text, and a row below for each remark."""
    cuts = sorted({0, len(text), *(offset for remark in remarks for offset in remark[:2])})
    column = {offset: number for number, offset in enumerate(cuts, 1)}
    cells = []
    for start, end in itertools.pairwise(cuts):
        tag = "mark" if any(r.start <= start < r.end for r in remarks) else "span"
        cells.append(f"<{tag}>{_text(text[start:end])}</{tag}>")
    for row, (start, end, words) in enumerate(remarks, 2):
        area = f"{row}/{column[start]}/auto/{max(column[end], column[start] + 1)}"
        kind = "remark" if start < end else "remark gap"
        cells.append(f'<div class="{kind}" style="grid-area:{area}"><p>{_text(words)}</p></div>')
    columns = f"grid-template-columns:repeat({len(cuts)},max-content)"
    return f'<div class="sentence" dir="auto" style="{columns}">{"".join(cells)}</div>'


def _node(kind: str, name: object, children: Iterable[str] = ()) -> str:
    below = "".join(children)
    return f'<li><span class="{kind}">{_text(name)}</span>{below and f"<ul>{below}</ul>"}</li>'


def _frame_tree(command: Parse) -> str:
    return _node("frame", command.frame, _branches(command.reading.cases))


def _branches(value: Any) -> Iterator[str]:
    if isinstance(value, Mapping):
        yield from (_node("case", name, _branches(item)) for name, item in value.items())
    elif isinstance(value, tuple):
        yield from (branch for item in value for branch in _branches(item))
    elif isinstance(value, Gap):
        yield _node("open", f"{value.reason.replace('_', ' ')} {value.text}".strip())
    else:
        yield _node("leaf", str(value).lower() if isinstance(value, bool) else value)


def _syntax_tree(bracketed: str) -> str:
    """Nested lists for a bracketed tree, without recursion: a tree may be very deep."""

    def piece(match: re.Match[str]) -> str:
        category, closes, quoted = match.groups()
        if category:
            return f'<li><span class="case">{_text(category)}</span><ul>'
        if closes:
            return "</ul></li>"
        return _node("leaf", json.loads(quoted, strict=False) if quoted else match[0])

    return "".join(map(piece, _BRACKETED.finditer(bracketed))).replace("<ul></ul>", "")


class _SearchData:
    """A trace in the compact form that `page.js` reads. Each text is stored once."""

    def __init__(self, trace: Trace) -> None:
        self._trace = trace
        self._calls = {call: number for number, call in enumerate(trace.callers)}
        self._texts: dict[str, int] = {}
        self._labelled: dict[int, int] = {}

    def to_json(self) -> dict[str, Any]:
        calls = [
            [self._label(call), -1 if caller is None else self._calls[caller]]
            for call, caller in self._trace.callers.items()
        ]
        levels = [
            {"level": number, "steps": level.steps, "rows": list(map(self._row, level.rows))}
            for number, level in self._trace.levels.items()
        ]
        return {"calls": calls, "levels": levels, "texts": list(self._texts)}

    def _row(self, row: Row) -> list[Any]:
        detail: Any
        if row.kind == "split":
            detail = list(map(self._branch, row.detail))
        elif row.kind == "branch":
            detail = self._branch(row.detail)
        else:
            detail = self._label(row.detail) if row.kind == "result" else self._calls[row.detail]
        return [row.kind, self._calls[row.call], detail]

    def _branch(self, event: Event) -> list[Any]:
        branch = event.detail
        repairs = self._number("; ".join(map(label, repairs_of(branch))))
        has_run = int(event.step in self._trace.ran)
        return [branch.increment, self._label(branch.value), repairs, event.level, has_run]

    def _label(self, value: object) -> int:
        # The trace keeps every value alive, so no id is used twice.
        if id(value) not in self._labelled:
            self._labelled[id(value)] = self._number(label(value))
        return self._labelled[id(value)]

    def _number(self, text: str) -> int:
        return self._texts.setdefault(text, len(self._texts))
