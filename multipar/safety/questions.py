"""Describes a reading, and picks the question or refusal for it from the language pack."""

from collections.abc import Sequence
from typing import Any

from multipar.model import Case, Domain, Parse, Words
from multipar.text import Repair

_MOST_CHOICES = 5


def describe(parse: Parse) -> str:
    """A parse's meaning on one line: `send (to: Ana, Bo)`."""
    if parse.frame is None:
        return parse.corrected
    commands = (parse, *parse.then)
    return ", then ".join(
        f"{c.frame} {_value(c.cases) if c.cases else ''}".strip() for c in commands
    )


def _value(value: Any) -> str:
    if isinstance(value, dict):
        parts = (k if v is True or v == {} else f"{k}: {_value(v)}" for k, v in value.items())
        return f"({'; '.join(parts)})"
    return ", ".join(map(_value, value)) if isinstance(value, list) else str(value)


def describe_repair(repair: Repair) -> str:
    """A repair on one line: `respelled: "message" +1`."""
    words = repair.kind.replace("_", " ")
    if repair.text:
        words += f": {repair.text}" if repair.text[0] == '"' else f': "{repair.text}"'
    if repair.example:
        words += f': like "{repair.example}"'
    if repair.category and repair.category != repair.text:
        words += f" ({repair.category})"
    return words if repair.increment is None else f"{words} +{repair.increment:g}"


def for_failure(words: Words, max_level: float) -> str:
    """The reason for a `rejected` sentence, with the words that may be to blame."""
    reason = words.pack.say("nothing_fits", domain=words.domain.name, level=max_level)
    # Templates and grammars keep their words elsewhere than in the vocabulary.
    tokens = words.tokens if words.domain.commands.verbs else ()
    unknown = [
        f'"{token.text}"'
        for token in tokens
        if token.text.isalpha() and token.text.islower() and not token.quoted
        if token.key not in words.vocabulary and not words.vocabulary.guesses(token.key)
    ]
    names = ", ".join(list(dict.fromkeys(unknown))[:_MOST_CHOICES])
    return f"{reason} {words.pack.say('unknown_words', words=names)}" if unknown else reason


def for_doubt(domain: Domain, parse: Parse) -> str:
    """The question for an `unsure` parse."""
    command = describe(parse) if parse.reading.is_fragment else f'"{parse.corrected.rstrip(".?!")}"'
    return domain.pack.say("did_you_mean", command=command)


def for_choice(domain: Domain, parses: Sequence[Parse]) -> str:
    """The question for an `ambiguous` sentence."""
    shown = parses[:_MOST_CHOICES]
    names = [f'"{parse.corrected}"' for parse in shown]
    if len(set(names)) < len(names) or shown[0].reading.is_fragment:
        names = [describe(parse) for parse in shown]
    *choices, last = (f"({number}) {name}" for number, name in enumerate(names, 1))
    return domain.pack.say("choice", choices=", ".join(choices), last=last)


def for_diagnoses(domain: Domain, parses: Sequence[Parse]) -> str:
    """The question for a bare grammar, where several diagnoses may give the same sentence."""
    distinct = list({parse.corrected: parse for parse in parses}.values())
    return for_choice(domain, distinct) if distinct[1:] else for_doubt(domain, distinct[0])


def for_gap(domain: Domain, parse: Parse) -> str:
    """The question for the first open case of an `incomplete` parse."""
    command, (path, gap) = next((c, gap) for c in (parse, *parse.then) for gap in c.reading.gaps())
    case = case_at(domain, command.frame, path)
    name = path[-1].replace("_", " ")
    asked = case.question if case and case.question else domain.pack.say("missing", case=name)
    if gap.reason == "missing":
        return asked
    if gap.reason == "partial":
        return domain.pack.say(f"no_{gap.hint}")
    return domain.pack.say(gap.reason, case=name, text=gap.text, hint=gap.hint, question=asked)


def case_at(domain: Domain, frame_name: str | None, path: Sequence[str]) -> Case | None:
    """The case that a path of names leads to, through nested frames."""
    frames = [frame] if (frame := domain.frame(frame_name)) else []
    found = None
    for name in path:
        for frame in frames:
            frames += (
                noun
                for case in frame.cases
                if case.merge
                for noun in domain.nouns(case.filler)
                if noun not in frames
            )
        found = next((case for frame in frames for case in frame.cases if case.key == name), None)
        frames = domain.nouns(found.filler) if found else frames
    return found
