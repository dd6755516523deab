"""What the playground shows for a text, at one point of a conversation.

The page keeps the dialogue's state, so the server keeps nothing, and a turn can be tried out at
each key. No handler is bound.
"""

import datetime
import itertools
import json
from collections.abc import Mapping
from typing import Any

from multipar.completion import Suggestion
from multipar.dialogue import Dialogue, Reply, StateError
from multipar.model import Caseframe, Parse, Result
from multipar.parser import Parser
from multipar.safety.causes import with_rest
from multipar.safety.plain_readings import Trials
from multipar.server import snippets
from multipar.tools.mends import mends
from multipar.tools.page import render_cause, render_readings
from multipar.wording.samples import made_up_commands

_MOST_EXAMPLES = 6
_MOST_TRIED = 4


def preview(parser: Parser, text: str, context: Mapping[str, Any], state: Any) -> dict[str, Any]:
    """The suggestions, and the turn that `text` would be or else some examples."""
    try:
        dialogue, has_lapsed = Dialogue(parser, context, state=state), False
    except StateError:
        dialogue, has_lapsed, state = Dialogue(parser, context), True, None
    # The first word of a new command is no help with an open question.
    words = dialogue.complete(text) if text.strip() or not dialogue.is_waiting else []
    shown = {"has_lapsed": has_lapsed, "completions": list(map(_completion, words))}
    if not text.strip():
        return shown | {"examples": [] if state else _examples(parser, context)}
    reply = dialogue.say(text)
    shown |= {"turn": _turn(reply), "state": dialogue.state()}
    if (result := reply.result) is None:
        return shown
    readings = render_readings(result) + render_cause(result, mends(parser, result, context))
    shown |= {"answer": result.to_json(), "readings": readings}
    return shown | _snippets(parser, text, context, result, is_first=state is None)


def _completion(word: str) -> dict[str, str]:
    return {"text": word, "hint": word.hint if isinstance(word, Suggestion) else ""}


def _examples(parser: Parser, context: Mapping[str, Any]) -> list[str]:
    own = parser.for_context(context)
    examples = (_example(own, frame, context) for frame in own.domain.frames[: 3 * _MOST_EXAMPLES])
    return list(itertools.islice(filter(None, examples), _MOST_EXAMPLES))


def _example(parser: Parser, frame: Caseframe, context: Mapping[str, Any]) -> str | None:
    """A sentence that the parser takes for a frame, up to any blank in it."""
    texts = itertools.chain((e.text for e in frame.marked), made_up_commands(parser.domain, frame))
    for text in itertools.islice(texts, _MOST_TRIED):
        result = parser.parse(text.partition(parser.domain.pack.say("blank"))[0], context)
        if result.status in ("ok", "incomplete") and result.parses[0].frame == frame.name:
            return text
    return None


def _turn(reply: Reply) -> dict[str, Any]:
    result = reply.result
    if result and result.status == "ok" and not reply.question:
        first = result.parses[0]
        return {"calls": [_call(command) for command in (first, *first.then)], "lines": []}
    return {"calls": [], "lines": [*reply.lines, *filter(None, [reply.question])]}


def _call(command: Parse) -> str:
    if command.frame is None:
        return command.corrected
    values = {k: json.dumps(v, ensure_ascii=False, default=str) for k, v in command.cases.items()}
    return f"{command.frame}({', '.join(f'{name}={value}' for name, value in values.items())})"


def _snippets(
    parser: Parser, text: str, context: Mapping[str, Any], result: Result, is_first: bool
) -> dict[str, str]:
    """A test case has no conversation before it, so there is none for a turn that needs one."""
    alone = result if is_first else parser.parse(text, context)
    if alone != result or result.status in ("error", "gave_up"):
        return {}
    if parser.domain.time_fillers and "now" not in context:
        # "Tomorrow" has to mean the same day whenever the test is run.
        context = {**context, "now": datetime.datetime.now().isoformat(timespec="minutes")}
        alone = parser.parse(text, context)
    words = parser.words(text, context)
    rest = alone.cause and with_rest(words, alone.cause, Trials(words)).rest
    example = snippets.as_example(text, parser.parse(rest, context) if rest else alone)
    return {"test_case": snippets.as_test_case(alone, context), "example": example}
