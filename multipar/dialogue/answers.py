"""Understanding what people say when the parser has asked them something, or has just acted."""

import re
from collections.abc import Sequence

import attrs

from multipar.core import Branch, Call, Split, Steps, strategy
from multipar.fillers.times.phrases import clock_marker
from multipar.islands.frame_evidence import head_words
from multipar.islands.senses import sense_of
from multipar.model import (
    Case,
    Filler,
    FreeText,
    Gap,
    Number,
    OneOf,
    Ordinal,
    Parse,
    Reading,
    Result,
    Values,
    leaves,
)
from multipar.parser import Parser
from multipar.reading import SpeechAct, Trait, Words
from multipar.reading.word import each_word
from multipar.strategies.answer import answer
from multipar.strategies.correction import correction, opening_of
from multipar.strategies.loose_reply import loose_reply
from multipar.strategies.pieces.changes import changed
from multipar.text import overlaps
from multipar.wording import spoken
from multipar.wording.questions import case_at, told_apart

_ISO_HOUR = re.compile(r"\d{4}-\d\d-\d\dT\d\d")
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


def is_listed_answer(words: Words, asked: Result | None) -> bool:
    """Whether the words are a value that was asked for. To "Which sauce?", "none" may be one."""
    for kind in (kind for kind in _wanted(words, asked) if isinstance(kind, Values)):
        is_flag = bool(kind.entries) and kind.entries[0].value is True
        if is_flag and words.clauses[0].act in (SpeechAct.YES, SpeechAct.NO):
            return True
        if any(end == len(words) for _, end in words.exact(words.indexes.phrases(kind), 0)):
            return True
    return False


def wants_text(words: Words, asked: Result) -> bool:
    """Whether the question is for free text, so that any words could answer it."""
    return any(map(_is_text, _wanted(words, asked)[:1]))


def _is_text(kind: Filler) -> bool:
    return isinstance(kind, FreeText) and not kind.name


def _wanted(words: Words, asked: Result | None) -> tuple[Filler, ...]:
    case = _open_case(words, asked.parses[0])[2] if asked and asked.status == "incomplete" else None
    return words.domain.kinds(case.filler if case else None)


def is_bare_value(words: Words, command: Result) -> bool:
    """Whether a command is nothing but a value, which after a question is no command."""
    spans = command.parses[0].spans.values() if command.parses else ()
    said = [(span[0], span[1]) for span in spans if type(span) is list and type(span[0]) is int]
    return bool(said) and all(overlaps(words.span(at, at + 1), said) for at in _content(words))


def chosen(parser: Parser, words: Words, parses: Sequence[Parse]) -> Parse | None:
    """The parse that is picked by its place, by words that only it has, or by one of its values."""
    if (index := placed(words, len(parses))) is not None:
        return parses[index]
    said = {words[at].key for at in _content(words)}
    names = [*told_apart(words.domain, parses), *[""] * len(parses)]
    fitting = [p for p, name in zip(parses, names, strict=False) if said <= _keys(words, p, name)]
    if said and len(fitting) == 1:
        return fitting[0]
    if len(fitting := [p for p in parses if _is_at_part_of_day(words, p)]) == 1:
        return fitting[0]
    calls = (read(words, p.reading) for p in parses for read in (_restated, loose_reply))
    return among(parser.run(words, _any_of(tuple(calls))), parses)


def _is_at_part_of_day(words: Words, parse: Parse) -> bool:
    """Whether a reply is only a part of the day, and a parse has a time in that."""
    said = [words.key(at) for at in _content(words)]
    fields = dict(leaves(parse.reading.cases))
    clocks = (path[:-1] for path, grain in fields.items() if path[-1] == "grain" and grain != "day")
    starts = (fields.get((*path, "start")) for path in clocks)
    halves = {int(str(start)[11:13]) // 12 for start in starts if _ISO_HOUR.match(str(start))}
    return len(halves) == 1 and halves == {*words.pack.clauses["half_of_day"].get(said)}


def among(result: Result, parses: Sequence[Parse]) -> Parse | None:
    """The only one of `parses` that a result means too."""
    meant = {parse.reading.meaning for parse in result.parses if result.status != "unsure"}
    fitting = [parse for parse in parses if parse.reading.meaning in meant]
    return fitting[0] if len(fitting) == 1 else None


def _restated(words: Words, reading: Reading) -> Call:
    return changed(words, reading, 0)


def placed(words: Words, count: int) -> int | None:
    """The index that is picked by its place: "the second", "2", "the last one"."""
    content = _content(words)
    for branch in words.fillers(_PLACE, content[0]) if content else ():
        place, end, _ = branch.value
        if end > content[-1] and isinstance(place, int) and 0 < abs(place) <= count:
            return place - 1 if place > 0 else count + place
    return None


def _content(words: Words) -> list[int]:
    positions = range(len(words))
    content = [at for at in positions if not any(words.is_in(at, p) for p in _PADDING)]
    return content or [at for at in positions if words.is_number(at) or words.is_in(at, "meridiem")]


def _keys(words: Words, parse: Parse, name: str) -> set[str]:
    frame = (parse.frame or "").replace("_", " ")
    text = f"{parse.corrected} {name} {spoken(words.domain, parse.reading)} {frame}"
    return {token.key for token in words.pack.tokenize(text)}


def corrected(
    parser: Parser, words: Words, readings: Sequence[Reading], is_asked: bool
) -> Result | None:
    """What the words make of one of these commands, if they change it.

    A command that `is_asked` about may be changed in any words, and one that was done only after
    words such as "no" or "actually".
    """
    is_opened = opening_of(words) > 0
    calls = [correction(words, tuple(readings))] * is_opened
    if is_asked or is_opened:
        for each in readings if _reads_loosely(words) else ():
            calls.append(loose_reply(words, each, next((path[0] for path, _ in each.gaps()), None)))
    return _found(parser, words, _any_of(tuple(calls))) if calls else None


def is_loose(parse: Parse) -> bool:
    """Whether a parse has passed over the words that nothing takes."""
    return any(repair.kind == "passed" for repair in parse.repairs)


def _reads_loosely(words: Words) -> bool:
    """Whether the domain reads loosely at all."""
    return bool(words.strategies.having(Trait.LOOSE))


@strategy
def _any_of(calls: tuple[Call, ...]) -> Steps[Reading]:
    reading: Reading = yield Split(*(Branch(0, call) for call in calls))
    return reading


def is_other_command(words: Words, command: Result, frame: str | None) -> bool:
    """Whether a reply has a verb or a noun that the frame which is asked about has no use for."""
    own = words.domain.frame(frame)
    other = words.domain.frame(command.parses[0].frame) if command.parses else None
    if own is None or other is None or own is other:
        return False
    ours, theirs = sense_of(words.domain, own), sense_of(words.domain, other)
    telling = set[str]()
    if theirs.classes.isdisjoint({"seek", *ours.classes}):
        telling.update(verb.stem for verb in theirs.verbs)
    # Frames about one thing, as finding and booking it are, share most of their words.
    if theirs.nouns.isdisjoint(ours.nouns | ours.described):
        telling |= theirs.nouns
    said = (w.stem for w in each_word(words, head_words(words, theirs)) if not w.is_a("light_verb"))
    return any(stem in telling and not ours.knows(stem) for stem in said)


def filled(parser: Parser, asked: Result, words: Words) -> Result | None:
    """The command that was `asked` about, with `words` in its first gap."""
    parse = asked.parses[0]
    index, (path, gap), case = _open_case(words, parse)
    commands = (parse.reading, *parse.reading.then)
    frame = parser.domain.frame(commands[index].frame)
    # Which values suit a template depends on their context, and only a grammar knows its cases.
    if case is None or (frame and frame.templates and not frame.heads):
        return _spliced(parser, asked, words, words.text)
    result = _found(parser, words, _answered(words, commands, index, path, case))
    if gap.reason == "partial" and (result is None or is_loose(result.parses[0])):
        # The answer goes behind the part of a schedule that was said. A bare hour needs its "at".
        texts = (words.text, f"{clock_marker(words)} {words.text}")
        results = filter(None, (_spliced(parser, asked, words, text) for text in texts))
        written = (each for each in results if not (result and is_loose(each.parses[0])))
        return min(written, key=lambda r: (r.status == "incomplete", r.level or 0), default=result)
    return result


def _open_case(words: Words, parse: Parse) -> tuple[int, tuple[tuple[str, ...], Gap], Case | None]:
    """The first gap: the index of its command, its path, and its case."""
    commands = (parse.reading, *parse.reading.then)
    index, gap = next((i, gap) for i, command in enumerate(commands) for gap in command.gaps())
    return index, gap, case_at(words.domain, commands[index].frame, gap[0])


@strategy
def _answered(
    words: Words, commands: tuple[Reading, ...], index: int, path: tuple[str, ...], case: Case
) -> Steps[Reading]:
    # Any words are a text, which is taken whole. A name has to be found among them.
    is_text = any(map(_is_text, words.domain.kinds(case.filler)))
    asked = attrs.evolve(commands[index], then=())
    frame, is_listed = words.domain.frame(asked.frame), type(asked.cases.get(path[0])) is tuple
    is_of_item = len(path) == 2 and is_listed and frame is not None and frame.is_derived
    may_be_loose = _reads_loosely(words) and (len(path) == 1 or is_of_item) and not is_text
    command: Reading = yield Split(
        Branch(0, answer(words, asked, path, case)),
        *[Branch(0, loose_reply(words, asked, path[0]))] * may_be_loose,
    )
    commands = (*commands[:index], command, *commands[index + 1 :])
    return attrs.evolve(commands[0], then=commands[1:], free=command.free, is_fragment=True)


def _found(parser: Parser, words: Words, call: Call) -> Result | None:
    result = parser.run(words, call)
    return result if result.parses else None


def _is_dropped(parse: Parse, start: int, end: int) -> bool:
    """Whether a parse does without all of an answer, which then has answered nothing."""
    return any(r.text == "" and r.start <= start and end <= r.end for r in parse.repairs)


def _spliced(parser: Parser, asked: Result, words: Words, text: str) -> Result | None:
    """The sentence that was asked about, read again with `text` in its gap."""
    parse, sentence = asked.parses[0], asked.text
    gap = next((r for r in parse.repairs if r.kind in ("open", "unknown", "out_of_range")), None)
    if gap is None:
        return None
    parts = (
        sentence[: gap.start].rstrip(),
        text.strip().rstrip(".!"),
        sentence[gap.end :].lstrip(),
    )
    result = parser.parse(" ".join(filter(None, parts)), words.context)
    start = len(parts[0]) + bool(parts[0])
    if result.parses and _is_dropped(result.parses[0], start, start + len(parts[1])):
        return None
    # Templates may differ in nothing but the values that they take, so the frame may change.
    is_clear = result.status == "ok" and not (
        result.parses[0].then or result.parses[0].reading.free
    )
    return (
        result if is_clear or any(other.frame == parse.frame for other in result.parses) else None
    )
