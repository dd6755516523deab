"""The mail domain's own check of each parse."""

import itertools
from typing import Any

import attrs

from multipar.model import Caseframe, Parse, Reading, Record, Ruling, Words

# The cases that stand in place of the noun, and are listed as the cases that they mean.
_SHORT = ("lone", "nth", "ranked", "stretch", "whole", "shelved")
_NOUNLESS = (*_SHORT, "topic", "places", "next")
_ASKED = ("open", "unknown", "named")
_WAITING = ("Drafts", "Outbox")


def check(parse: Parse, words: Words) -> Ruling:
    """Spell out short ways to name messages, and refuse them where they prove too little."""
    commands = [*map(_stepped, (attrs.evolve(parse.reading, then=()), *parse.reading.then))]
    plain = [_plain(command, words) for command in commands]
    shortness = max(map(_shortness, commands))
    if not all(plain) or (shortness and _is_far_fetched(parse, words)):
        return Ruling(refuse=True)
    first, *later = filter(None, plain)
    # "Work phone number" says more as one phrase than with "work" passed over.
    rank = () if first.is_fragment else (shortness, "line" not in first.cases)
    return Ruling(reading=attrs.evolve(first, then=tuple(later)), rank=rank)


def _message(command: Reading) -> dict[str, Any]:
    message = command.cases.get("message")
    return dict(message) if type(message) is Record else {}


def _stepped(command: Reading) -> Reading:
    """As a verb, "next" says of its message what it says as an adjective."""
    cases = dict(command.cases)
    if "next" not in cases or type(cases["message"]) is not Record:
        return command
    message = Record({**cases["message"], "next": cases.pop("next")})
    return attrs.evolve(command, cases={**cases, "message": message})


def _shortness(command: Reading) -> int:
    """A reading that names its messages is better than a short one, and that than a search."""
    return 2 if command.frame == "search" else int(any(x in _message(command) for x in _NOUNLESS))


def _is_far_fetched(parse: Parse, words: Words) -> bool:
    """With no word for mail, the rest has to be clear: "the latest podcast" is no message."""
    roles = {repair.role for repair in parse.repairs}
    if "ellipsis" in roles:
        return True  # After "archive 1", "messages 2 to 5" is no order to archive them.
    if _mail_words(words):
        return "topic" in _message(parse.reading) and bool(roles & {"head", "unknown"})
    if words.is_in(0, "wh") and "shelved" not in _message(parse.reading):
        return True  # "What is 2 plus 4?"
    costs = words.costs
    return any(
        (repair.increment or 0)
        >= (costs.borrowed_word if repair.kind in _ASKED else costs.real_word)
        for repair in parse.repairs
    )


def _plain(command: Reading, words: Words) -> Reading | None:
    """The command in the cases that the back end knows, or None if it makes no sense."""
    if command.frame == "search":
        if any(start <= at < end for at in _mail_words(words) for start, end in command.free):
            return None  # "Search for mesages from Bo".
        return attrs.evolve(command, frame="list", cases={"message": Record(command.cases)})
    cases = _message(command)
    if not cases:
        return command
    if "lone" in cases and (cases.keys() - {"lone", "folder"} or _is_count(words)):
        return None
    if "position" in cases and {"whole", "ranked"} & {
        *itertools.takewhile("position".__ne__, cases)
    }:
        return None  # In "all 3" and "the oldest 3", the number is no place.
    for case in filter(cases.__contains__, _SHORT):
        meant = _meaning(case, cases.pop(case), cases)
        if any(cases.setdefault(key, value) != value for key, value in meant.items()):
            return None
    places = cases.get("places")
    if places and (
        type(places) is not tuple or len(places) < 2 or {"position", "count"} & {*cases}
    ):
        return None
    if "attachment" in cases and _shortness(command) and not _says_with(words):
        return None  # "The first attachment" is no message.
    if "topic" in cases and "from_contacts" in cases:
        return None  # "Remove Dee from my contacts".
    if command.frame == "post" and (cases.get("folder") not in _WAITING or "to" in cases):
        return None
    if cases == _message(command):
        return command
    return attrs.evolve(command, cases={**command.cases, "message": Record(cases)})


def _meaning(case: str, value: Any, others: dict[str, Any]) -> dict[str, Any]:
    if case == "ranked":
        count = {"count": value["count"]} if "count" in value else {}
        if value["order"] == "newest":
            return {"recent": True, **count}
        return {"position": others.get("position", 1), **count}
    if case == "whole":
        return (
            {}
            if value == "everything" and {"from", "subject", "folder"} & {*others}
            else {"all": True}
        )
    return (
        dict(value) if case == "stretch" else {"folder" if case == "shelved" else "position": value}
    )


def _is_count(words: Words) -> bool:
    """Whether a number alone is no place: "those two", "the one"."""
    return any(
        words.is_in(at, "pro_form")
        or (words.is_in(at, "determiner") and words.fillers("place", at + 1))
        for at in range(len(words) - 1)
    ) or words.is_in(len(words) - 1, "pro_form")


def _says_with(words: Words) -> bool:
    return any(words.is_any(at, ("with", "having", "has", "have")) for at in range(len(words)))


def _mail_words(words: Words) -> list[int]:
    """Where each word for mail starts in the text, or a slip that may be one."""
    message = words.domain.filler("message")
    assert isinstance(message, Caseframe)
    heads = words.domain.index(message).heads
    return [
        words[at].start
        for at in range(len(words))
        if words.exact(heads, at)
        or (not words.vocabulary.is_word(words.key(at)) and words.match(heads, at))
    ]
