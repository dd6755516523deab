"""Understanding what people say when the parser has asked them something."""

from collections.abc import Mapping, Sequence
from typing import Any, TypeVar

import attrs

from multipar.core import Branch, Split, Steps, strategy
from multipar.fillers.times.phrases import clock_marker
from multipar.model import Number, OneOf, Ordinal, Parse, Reading, Result, Words
from multipar.parser import Parser
from multipar.safety.questions import case_at, describe
from multipar.strategies.answer import answer

T = TypeVar("T")

_PLACE = OneOf(Ordinal(), Number(1, 99))
_PADDING = ("article", "courtesy", "noise", "pro_form", "minor")


def is_only(words: Words, name: str) -> bool:
    """Whether the words are phrases of one class of the language pack, perhaps with courtesies."""
    at, seen = 0, False
    while at < len(words):
        ends = [match.end for match in words.exact(words.pack[name], at)]
        seen = seen or bool(ends)
        ends += (skip.value for skip in words.skips(at, strays=False) if not skip.increment)
        ends += (match.end for match in words.exact(words.pack["thanks"], at))
        if not ends:
            return False
        at = max(ends)
    return seen


def chosen(words: Words, parses: Sequence[Parse]) -> Parse | None:
    """The one of several parses that is picked by its place, or by words that only it has."""
    if parse := placed(words, parses):
        return parse
    said = {words[at].key for at in _content(words)}
    fitting = [parse for parse in parses if said and said <= _keys(words, parse)]
    return fitting[0] if len(fitting) == 1 else None


def placed(words: Words, options: Sequence[T]) -> T | None:
    """The option that is picked by its place: "the second", "2", "the last one"."""
    content = _content(words)
    for branch in words.fillers(_PLACE, content[0]) if content else ():
        place, end, _ = branch.value
        if end > content[-1] and isinstance(place, int) and 0 < abs(place) <= len(options):
            return options[place - 1 if place > 0 else place]
    return None


def _content(words: Words) -> list[int]:
    content = [at for at in range(len(words)) if not any(words.is_in(at, p) for p in _PADDING)]
    return content or [at for at in range(len(words)) if words.is_in(at, "numeral")]


def _keys(words: Words, parse: Parse) -> set[str]:
    text = f"{parse.corrected} {describe(parse).replace('_', ' ')}"
    return {token.key.strip("()") for token in words.pack.tokenize(text)}


def filled(
    parser: Parser, asked: Parse, sentence: str, words: Words, context: Mapping[str, Any]
) -> Result | None:
    """The command `asked`, from `sentence`, with `words` in its first gap."""
    commands = (asked.reading, *asked.reading.then)
    index, (path, gap) = next((i, gap) for i, c in enumerate(commands) for gap in c.gaps())
    frame = parser.domain.frame(commands[index].frame)
    case = case_at(parser.domain, commands[index].frame, path)
    if gap.reason == "partial":
        return _completed(parser, asked, sentence, words, context)
    if frame and frame.templates and not frame.heads:
        # Which values suit a template depends on their context, so it has to see the whole.
        return _spliced(parser, asked, sentence, words.text, context)
    if case is None:
        # A grammar's cases are known only to the grammar, so that has to see the whole too.
        return _spliced(parser, asked, sentence, words.text, context)
    result = parser.run(words, _answered(words, commands, index, path, case))
    return result if result.parses else None


@strategy
def _answered(
    words: Words, commands: tuple[Reading, ...], index: int, path: tuple[str, ...], case: Any
) -> Steps[Reading]:
    command: Reading = yield Split(Branch(0, answer(words, commands[index], path, case)))
    commands = (*commands[:index], command, *commands[index + 1 :])
    return attrs.evolve(commands[0], then=commands[1:], free=command.free)


def _completed(
    parser: Parser, asked: Parse, sentence: str, words: Words, context: Mapping[str, Any]
) -> Result | None:
    """The answer goes behind the part of the time that was said. A bare hour needs its "at"."""
    texts = (words.text, f"{clock_marker(words)} {words.text}")
    results = filter(None, (_spliced(parser, asked, sentence, text, context) for text in texts))
    return min(results, key=lambda r: (r.status == "incomplete", r.level or 0), default=None)


def _spliced(
    parser: Parser, asked: Parse, sentence: str, text: str, context: Mapping[str, Any]
) -> Result | None:
    gap = next((r for r in asked.repairs if r.kind in ("open", "unknown", "out_of_range")), None)
    if gap is None:
        return None
    parts = (
        sentence[: gap.start].rstrip(),
        text.strip().rstrip(".!"),
        sentence[gap.end :].lstrip(),
    )
    result = parser.parse(" ".join(filter(None, parts)), context)
    return result if any(parse.frame == asked.frame for parse in result.parses) else None
