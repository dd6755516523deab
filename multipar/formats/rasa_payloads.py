"""What the buttons of a Rasa assistant send in place of a sentence: `/inform{"city": "Oslo"}`."""

import datetime
import json
import re
from contextlib import suppress
from typing import Any

from multipar.core import MultiparError, Split, Steps, strategy
from multipar.formats.nodes import node_of
from multipar.model import Case, Domain, FreeText, Parse, Reading, Ruling
from multipar.model.arguments import value_for
from multipar.model.times import now_in
from multipar.reading import Words

_PAYLOAD = re.compile(r"/(?P<intent>[^\s{@]+)(@[0-9.]+)?\s*(?P<entities>\{.*)?", re.DOTALL)


@strategy
def payload(words: Words) -> Steps[Reading]:
    """The intent and the entities that a payload spells out."""
    reading = None
    with suppress(ValueError, RecursionError, MultiparError):
        reading = _reading(words) if words.is_whole else None
    yield Split(words.use(0, len(words))) if reading else Split()
    assert reading is not None
    return reading


def check(parse: Parse, words: Words) -> Ruling | None:
    """A faulty payload is no paraphrase, since that would lose its entities."""
    found = _PAYLOAD.fullmatch(words.text.strip())
    is_guess = any(repair.kind == "paraphrased" for repair in parse.repairs)
    return Ruling(refuse=True) if found and found["entities"] and is_guess else None


def _reading(words: Words) -> Reading | None:
    """Each entity is kept, even one that no example of the intent has. A faulty one raises."""
    found = _PAYLOAD.fullmatch(words.text.strip())
    if not (found and (frame := words.domain.frame(found["intent"]))):
        return None
    entities = _plain_data(found["entities"] or "{}")
    known = {case.name: case for case in frame.cases}
    today = (now_in(words.context) or datetime.datetime.now()).date()
    cases = {
        name: _value(words.domain, known[name], value, today) if name in known else value
        for name, value in entities.items()
    }
    return Reading(frame.name, cases)


def _plain_data(text: str) -> dict[str, Any]:
    """Python's JSON reader takes more than an answer can hold: NaN, half a character, any depth."""
    data: dict[str, Any] = json.loads(text)
    node_of(data, "the payload")
    json.dumps(data, ensure_ascii=False, allow_nan=False).encode()
    return data


def _value(domain: Domain, case: Case, value: Any, today: datetime.date) -> Any:
    """A time or a number has to be one. Where any words will do, so will any value."""
    if not any(isinstance(kind, FreeText) for kind in domain.kinds(case.filler)):
        return value_for(domain, case, value, today)
    return [value] if case.repeatable and not isinstance(value, list) else value
