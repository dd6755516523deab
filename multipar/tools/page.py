"""An explanation as one HTML file that needs nothing else.

The search is embedded as data, and the page's script draws only the rows that are opened.
"""

import base64
import hashlib
import html
import itertools
import json
import re
import textwrap
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from importlib import resources
from string import Template
from typing import Any

from multipar.core import Event
from multipar.model import Gap, Parse, Result
from multipar.repairs import repairs_of
from multipar.text import Span, overlaps
from multipar.tools.explanation import Explanation, Remark, cause_remarks, repair_remarks
from multipar.tools.labels import branch_label, label
from multipar.tools.legend import legend
from multipar.tools.trace import Row, Trace

_MOST_PARSES = 5
_LONGEST_QUOTE = 60
_BRACKETED = re.compile(r'\(([^\s()]+)|(\))|("(?:[^"\\]|\\.)*")|[^\s()]+')
_QUOTED = re.compile(r'("[^"]*"|„[^“”]*[“”]|«[^»]*»|“[^”]*”)')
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
        direction=_direction(result.text),
        status=result.status,
        level="" if result.level is None else f"level {result.level:g}",
        verdict=_message(result.question or result.reason or ""),
        notes="".join(f"<li>{_message(note)}</li>" for note in explanation.notes),
        sections="\n".join(_sections(explanation)),
        legend=_legend(
            kind for level in explanation.trace.levels.values() for kind in level.repairs
        ),
        effort=_text(explanation.effort),
    )


def render_readings(result: Result) -> str:
    """A section for each of a result's first parses, and one that says what their terms mean."""
    sections, parses = [], result.parses[:_MOST_PARSES]
    for number, parse in enumerate(parses, 1):
        title = f"Reading {number} of {len(result.parses)}" if result.parses[1:] else "Reading"
        sections.append(_section(title, _reading(result.text, parse)))
    if kinds := [repair.kind for parse in parses for repair in parse.repairs]:
        sections.append(_section("Legend", _legend(kinds)))
    return "\n".join(sections)


def render_cause(result: Result, mends: Sequence[str]) -> str:
    """The words that a rejected sentence is blamed on, and what would make it work."""
    if result.cause is None:
        return ""
    blamed = _sentence(result.text, cause_remarks(result.cause))
    return _section("Why it is refused", blamed) + _mends(mends)


def _mends(mends: Sequence[str]) -> str:
    items = "".join(f"<li>{_message(mend)}</li>" for mend in mends)
    return items and _section("What would make it work", f'<ul class="mends">{items}</ul>')


def _section(title: str, content: str) -> str:
    return f"<section><h2>{title}</h2>{content}</section>"


def _legend(kinds: Iterable[str]) -> str:
    terms = (f"<dt>{_text(term)}</dt><dd>{text}</dd>" for term, text in legend(kinds).items())
    return f'<dl class="legend">{"".join(terms)}</dl>'


def _message(text: str) -> str:
    """Words whose quotations keep to themselves, whichever way they are written."""
    parts = enumerate(_QUOTED.split(text))
    return "".join(f"<bdi>{_text(part)}</bdi>" if n % 2 else _text(part) for n, part in parts)


def _text(value: object) -> str:
    """Text that is no markup, and whose control characters can be seen."""
    return html.escape(_UNSEEN.sub(lambda c: c[0].encode("unicode_escape").decode(), str(value)))


def _sections(explanation: Explanation) -> Iterator[str]:
    text, parses = explanation.result.text, explanation.result.parses
    yield render_readings(explanation.result)
    if explanation.stops:
        yield _section("Where it stopped", _sentence(text, explanation.stops))
    if explanation.refusal:
        yield _section(
            "What the user is told", f'<p dir="auto">{_message(explanation.refusal)}</p>'
        )
    yield _mends(explanation.mends)
    if explanation.rivals:
        rivals = "".join(
            f"<details{' open' * (not parses and not number)}><summary><b>level {level:g}</b> "
            f"{_text(label(parse.reading) if parse.frame else parse.corrected)}</summary>"
            f"{_reading(text, parse)}</details>"
            for number, (level, parse) in enumerate(explanation.rivals)
        )
        yield _section(explanation.rivals_title, rivals)


def _reading(text: str, parse: Parse) -> str:
    commands = (parse, *parse.then)
    trees = "".join(_frame_tree(command) for command in commands if command.frame)
    details = [item for command in commands for item in command.details.items()]
    trees += "".join(_syntax_tree(str(tree)) for name, tree in details if name == "tree")
    facts = [("read as", parse.corrected)] * (parse.corrected != text)
    facts += (item for item in details if item[0] != "tree")
    terms = "".join(
        f"<dt>{_text(name)}</dt><dd><bdi>{_text(value)}</bdi></dd>" for name, value in facts
    )
    passed = [repair.span for repair in parse.repairs if repair.kind == "passed"]
    sentence = _sentence(text, repair_remarks(parse), passed)
    return f'{sentence}<dl>{terms}</dl><div class="tree"><ul>{trees}</ul></div>'


def _sentence(text: str, remarks: Sequence[Remark], passed: Sequence[Span] = ()) -> str:
    """The text, with a number after the words of each remark, and the remarks below it.

    It stays one paragraph, so that the browser wraps it and orders its directions.
    """
    cuts = sorted({0, len(text), *(offset for remark in remarks for offset in remark[:2])})
    # A remark on all of the text would hide where the others are.
    marked = [r[:2] for r in remarks if r[:2] != (0, len(text)) or len(remarks) == 1]
    pieces = []
    for start, end in itertools.pairwise([0, *cuts]):
        tag = "del" if overlaps((start, end), passed) else "mark"
        words = _text(text[start:end])
        is_marked = words and overlaps((start, end), marked)
        pieces.append(f"<{tag}>{words}</{tag}>" if is_marked else words)
        if start < end or not pieces[1:]:
            pieces += (_number(n, r) for n, r in enumerate(remarks, 1) if r.end == end)
    rows = "".join(_remark(text, number, remark) for number, remark in enumerate(remarks, 1))
    sentence = f'<p class="sentence" dir="{_direction(text)}">{"".join(pieces)}</p>'
    return f'{sentence}<ol class="remarks">{rows}</ol>'


def _direction(text: str) -> str:
    """That of most of its letters. A browser would go by the first, which may be in a name."""
    counts = Counter(map(unicodedata.bidirectional, text))
    return "rtl" if counts["R"] + counts["AL"] > counts["L"] else "ltr"


def _number(number: int, remark: Remark) -> str:
    kind = "number" if remark.start < remark.end else "number gap"
    return f'<span class="{kind}" data-number="{number}"></span>'


def _remark(text: str, number: int, remark: Remark) -> str:
    words = textwrap.shorten(text[remark.start : remark.end], _LONGEST_QUOTE, placeholder="…")
    quote = f'<bdi class="quote" dir="{_direction(words)}">{_text(words)}</bdi> ' * bool(words)
    said = f'<span class="remark">{_message(remark.text)}</span>'
    return f"<li>{_number(number, remark)}{quote}{said}</li>"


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
        self._labelled: dict[tuple[int, object], int] = {}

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
        value = self._label(branch.value, branch_label)
        return [branch.increment, value, repairs, event.level, has_run]

    def _label(self, value: object, word: Callable[[Any], str] = label) -> int:
        # The trace keeps every value alive, so no id is used twice.
        if (id(value), word) not in self._labelled:
            self._labelled[id(value), word] = self._number(word(value))
        return self._labelled[id(value), word]

    def _number(self, text: str) -> int:
        return self._texts.setdefault(text, len(self._texts))
