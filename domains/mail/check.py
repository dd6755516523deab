"""The mail domain's own check of each parse: short ways to name messages, as in "delete 2"."""

import itertools
from typing import Any

import attrs

from multipar.model import Caseframe, Gap, Parse, Reading, Record, Ruling, Values
from multipar.reading import Words

# The cases that stand in place of the noun, and are listed as the cases that they mean.
_SHORT = ("lone", "nth", "ranked", "stretch", "whole", "shelved", "qualifier")
_NOUNLESS = {*_SHORT, "topic", "places", "next"}
_TOPICS = {"topic", "qualifier"}
_ASKED = ("open", "unknown", "named")
_WAITING = ("Drafts", "Outbox")


def check(parse: Parse, words: Words) -> Ruling:
    """Spell out short ways to name messages, and refuse them where they prove too little."""
    if any(repair.role == "marker" and repair.text == "bcc" for repair in parse.repairs):
        return Ruling(refuse=True)  # A blind copy is never supposed.
    commands = [*map(_with_opening, (attrs.evolve(parse.reading, then=()), *parse.reading.then))]
    # A pronoun brings an earlier command's own record, and the back end knows it by that.
    records = {id(m): m for command in words.earlier[:1] if (m := command.cases.get("message"))}
    shortness = max(0 if id(x.cases.get("message")) in records else _shortness(x) for x in commands)
    plain = [_for_back_end(command, words, records) for command in commands]
    if not all(plain) or (shortness and _is_far_fetched(parse, words)):
        return Ruling(refuse=True)
    first, *later = filter(None, plain)
    # "Work phone number" says more as one phrase than with "work" passed over.
    rank = (shortness, "line" not in first.cases)
    has_rivals = first.frame == "find_contact" or not isinstance(
        words.domain.filler("topics"), Values
    )
    is_ranked = has_rivals and not first.is_fragment
    return Ruling(reading=attrs.evolve(first, then=tuple(later)), rank=rank if is_ranked else ())


def _message(command: Reading) -> dict[str, Any]:
    message = command.cases.get("message")
    return dict(message) if type(message) is Record else {}


def _with_opening(command: Reading) -> Reading:
    """Move what the openings "next" and "anything new" say into the message's own cases."""
    cases = dict(command.cases)
    if not {"next", "unread"} & {*cases} or type(cases["message"]) is not Record:
        return command
    said = {"next": cases.pop("next")} if "next" in cases else {"status": ("unread",)}
    cases.pop("unread", None)
    return attrs.evolve(command, cases={**cases, "message": Record({**said, **cases["message"]})})


def _shortness(command: Reading) -> int:
    """The rank of a way to name messages. With a noun it is 0, the best.

    A folder beats a topic of the same name. A search beats either alone ("search for receipts"),
    but not with more said of it ("search for receipts from Bo").
    """
    cases = _message(command).keys()
    if command.frame == "search":
        return 3
    if not cases & _NOUNLESS:
        return 0
    return 1 + ("topic" in cases) + 3 * (cases <= {"shelved", *_TOPICS})


def _is_far_fetched(parse: Parse, words: Words) -> bool:
    """Whether a sentence with no noun for mail is too unclear, as "the latest podcast" is."""
    cases, costs = _message(parse.reading).keys(), words.costs
    repairs = {name for repair in parse.repairs for name in (repair.kind, repair.role)}
    if "ellipsis" in repairs:
        return True  # After "archive 1", "messages 2 to 5" is no order to archive them.
    if cases & _TOPICS and repairs & {"head", "unknown", "split"}:
        return True
    if _mail_words(words):
        return False
    return any(
        (x.increment or 0) >= (costs.borrowed_word if x.kind in _ASKED else costs.real_word)
        for x in parse.repairs
    )


def _for_back_end(command: Reading, words: Words, records: dict[int, Any]) -> Reading | None:
    """The command in the cases that the back end knows, or None if it makes no sense."""
    if command.frame == "search":
        if any(_is_free(command, start) for start in _mail_words(words)):
            return None  # "Search for mesages from Bo".
        return attrs.evolve(command, frame="list", cases={"message": Record(command.cases)})
    if not (said := _message(command)):
        return command
    record = command.cases["message"]
    if id(record) not in records:
        cases = _spelled_out(command, words)
        records[id(record)] = record if cases == said else cases and Record(cases)
    if not (message := records[id(record)]):
        return None
    if command.frame == "post" and (message.get("folder") not in _WAITING or "to" in message):
        return None
    is_opening = command.frame == "read" and said.keys() == {"shelved"}  # "Open the Work folder".
    frame = "list" if is_opening else command.frame
    return attrs.evolve(command, frame=frame, cases={**command.cases, "message": message})


def _spelled_out(command: Reading, words: Words) -> dict[str, Any] | None:
    """The message's cases without the short ones, or None if they describe no message."""
    cases = _message(command)
    if _is_no_message(command, words):
        return None
    if "shelved" in cases and cases["shelved"] == command.cases.get("folder"):
        cases["topic"] = cases.pop("shelved")  # "Move the receipts to Receipts".
    if "qualifier" in cases:
        parts = (*cases.pop("qualifier"), cases.get("topic", ""))
        cases["topic"] = " ".join(map(str, parts)).strip()
    for case in filter(cases.__contains__, _SHORT):
        meant = _cases_for(case, cases.pop(case), cases)
        if any(cases.setdefault(key, value) != value for key, value in meant.items()):
            return None
    places = cases.get("places")
    # One place is a `position`, which another case reads.
    is_list = type(places) is tuple and len(places) > 1 and not {"position", "count"} & {*cases}
    return cases if places is None or is_list else None


def _is_no_message(command: Reading, words: Words) -> bool:
    cases = _message(command)
    own = [at for at in range(len(words)) if not _is_free(command, words[at].start)]
    if "shelved" in cases and any(type(value) is Gap for value in cases.values()):
        return True  # "Archive it" is a command, and no answer to "Which message?".
    if command.frame == "reply" and "whole" in cases:
        return True  # "Reply to all" names people.
    if command.frame == "reply" and cases.keys() & _TOPICS:
        return not any(words.is_in(at, "determiner") for at in own)  # "Reply thanks".
    if (
        "ranked" in cases
        and "count" not in cases["ranked"]
        and cases.keys() - {"ranked", "position"}
    ):
        return True  # "The latest from Ana" has its noun left out, and is read so.
    if "lone" in cases:
        # In "those two" and "the one", the number is no place.
        return any(
            words.is_in(at, "pro_form")
            or (words.is_in(at, "determiner") and words.fillers("place", at + 1))
            for at in own
        )
    if "position" in cases and {"whole", "ranked"} & {
        *itertools.takewhile("position".__ne__, cases)
    }:
        return True  # Nor is it in "all 3" and "the oldest 3", unlike "the third oldest".
    if "attachment" in cases and cases.keys() & _NOUNLESS:
        # "The first attachment" is no message, but "the first with attachments" is.
        return not any(words.is_any(at, ("with", "having", "has", "have")) for at in own)
    return "topic" in cases and "from_contacts" in cases  # "Remove Dee from my contacts".


def _cases_for(case: str, value: Any, others: dict[str, Any]) -> dict[str, Any]:
    if case == "ranked":
        count = {"count": value["count"]} if "count" in value else {}
        if value["order"] == "newest":
            return {"recent": True, **count}
        return {"position": others.get("position", 1), **count}
    if case == "whole":
        is_noun = value == "everything" and {"from", "subject", "folder"} & {*others}
        return {} if is_noun else {"all": True}
    if case == "stretch":
        return dict(value)
    return {"folder" if case == "shelved" else "position": value}


def _is_free(command: Reading, offset: int) -> bool:
    return any(start <= offset < end for start, end in command.free)


def _mail_words(words: Words) -> list[int]:
    """Where each word for mail starts in the text, or a slip that may be one."""
    message = words.domain.filler("message")
    assert isinstance(message, Caseframe)
    heads = words.indexes.frame(message).heads
    return [
        words[at].start
        for at in range(len(words))
        if words.exact(heads, at)
        or (not words.vocabulary.is_word(words.key(at)) and words.match(heads, at))
    ]
