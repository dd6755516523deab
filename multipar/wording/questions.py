"""Describes a reading, and picks the question for it from the language pack."""

from collections.abc import Callable, Sequence
from typing import Any

import attrs

from multipar.model import Amount, Case, Domain, Parse, Values, When
from multipar.model.times import TimeFiller, TimeOfDay
from multipar.text import Repair, key_of
from multipar.text.identifiers import words_of
from multipar.wording.commands import spoken
from multipar.wording.phraser import has_twin
from multipar.wording.voices import voice_of

_MOST_CHOICES = 5
_ASKED_BY_NAME = ("who", "what", "where", "when", "count")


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


def as_said(domain: Domain, parse: Parse) -> str:
    """A parse as a command: in the user's own words, mended, where they show all of it."""
    is_loose = any(repair.kind in ("paraphrased", "passed") for repair in parse.repairs)
    return (
        spoken(domain, parse.reading) if is_loose or parse.reading.is_fragment else parse.corrected
    )


def for_doubt(domain: Domain, parse: Parse) -> str:
    """The question for an `unsure` parse."""
    question = domain.pack.say("did_you_mean", command=_quoted(domain, as_said(domain, parse)))
    names = [words_of(r.category or "") for r in parse.repairs if r.kind == "unsupported"]
    if names:
        return domain.pack.say("unsupported", case=domain.pack.listed(names), question=question)
    return question


def for_choice(domain: Domain, parses: Sequence[Parse]) -> str:
    """The question for an `ambiguous` sentence."""
    names = (_quoted(domain, name) for name in told_apart(domain, parses))
    *choices, last = (f"({number}) {name}" for number, name in enumerate(names, 1))
    return domain.pack.say("choice", choices=", ".join(choices), last=last)


def told_apart(domain: Domain, parses: Sequence[Parse]) -> list[str]:
    """The choices that are offered, in the plainest wording that differs for each."""

    def described(parse: Parse) -> str:
        frame = domain.frame(parse.frame)
        about = frame and (frame.description.partition("\n")[0] or frame.name.replace("_", " "))
        return f"{spoken(domain, parse.reading)} – {about}"

    wordings: tuple[Callable[[Parse], str], ...] = (
        lambda parse: as_said(domain, parse),
        lambda parse: spoken(domain, parse.reading),
        lambda parse: spoken(domain, parse.reading, exact=True),
        described,
    )
    for wording in wordings:
        names = [wording(parse) for parse in parses[:_MOST_CHOICES]]
        if len(set(names)) == len(names):
            break
    return names


def _quoted(domain: Domain, command: str) -> str:
    return domain.pack.quoted(command.rstrip(".?!"))


def for_diagnoses(domain: Domain, parses: Sequence[Parse]) -> str:
    """The question for a bare grammar, where several diagnoses may give the same sentence."""
    distinct = list({parse.corrected: parse for parse in parses}.values())
    return for_choice(domain, distinct) if distinct[1:] else for_doubt(domain, distinct[0])


def for_gap(domain: Domain, parse: Parse) -> str:
    """The question for the first open case of an `incomplete` parse."""
    say = domain.pack.say
    command, (path, gap) = next((c, gap) for c in (parse, *parse.then) for gap in c.reading.gaps())
    if gap.reason == "partial":
        return say(f"no_{gap.hint}")
    case, name = case_at(domain, command.frame, path), path[-1].replace("_", " ").strip()
    frame = domain.frame(command.frame)
    needs_name = frame and case and has_twin(frame, case) and _is_noun(domain, name)
    unnamed = None if needs_name else _question_without_name(domain, case, name)
    asked = (case and case.question) or unnamed or say("missing", case=name)
    if gap.reason != "missing":
        text = "unknown_word" if unnamed and gap.reason == "unknown" else gap.reason
        return say(text, case=name, text=gap.text, hint=gap.hint, question=asked)
    if asked is not unnamed:
        return asked
    so_far = spoken(domain, attrs.evolve(command.reading, then=()))
    return say("so_far", command=domain.pack.quoted(so_far), question=asked)


def _question_without_name(domain: Domain, case: Case | None, name: str) -> str | None:
    """How to ask for a case whose name is no noun, such as "who" or "to", or for a time."""
    pack, kinds = domain.pack, domain.kinds(case.filler if case else None)
    if any(isinstance(kind, TimeOfDay) for kind in kinds):
        return pack.say("no_time")
    if any(isinstance(kind, When) and kind.need == "day" for kind in kinds):
        return pack.say("no_day")
    if name in _ASKED_BY_NAME:
        return pack.say(f"ask_{name}")
    if any(isinstance(k, Values) and k.entries and k.entries[0].value is True for k in kinds):
        return pack.say("yes_or_no", case=name.capitalize())
    is_noun = _is_noun(domain, name)
    is_recipient = case is not None and "indirect" in case.positions and not is_noun
    if is_recipient and any(isinstance(kind, Values) for kind in kinds):
        return pack.say("ask_who")
    for kind in kinds:
        is_evident = isinstance(kind, TimeFiller | Amount)
        if (question := voice_of(kind).question) and (is_evident or not is_noun):
            return pack.say(question)
    return None if is_noun else pack.say("ask_what")


def _is_noun(domain: Domain, name: str) -> bool:
    return not any(key_of(name) in domain.pack.singles(each) for each in ("wh", "preposition"))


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
