"""From a finished walk to a reading: context, cases, and hassil's order of preference."""

import unicodedata
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from multipar.model.readings import Reading
from multipar.model.records import Gap, Record, freeze
from multipar.model.templates import plain_value
from multipar.reading.template_index import ResolvedTemplate, TemplateIndex, spelling_of
from multipar.reading.words import Words
from multipar.repairs import Repairs
from multipar.templates.items import FilledSlot
from multipar.text import Repair, Span, Use, apply_repairs, key_of
from multipar.text.parts import Hole, parts_in_turn


class Candidate(NamedTuple):
    """A template that fits the sentence, with what fills it and what was assumed."""

    number: int
    entry: ResolvedTemplate
    fills: tuple[FilledSlot, ...]
    repairs: Repairs
    implied: tuple[tuple[str, Any], ...] = ()
    """The cases that come from the context or are left open."""

    @property
    def free(self) -> tuple[Span, ...]:
        """The spans that were taken on trust."""
        spans = [(fill.start, fill.end) for fill in self.fills if fill.kind == "free"]
        return (*spans, *(s for f in self.fills if f.kind == "found" for s in f.value.free))

    @property
    def contexts(self) -> list[Record]:
        """The contexts that its listed values bring."""
        return [fill.value.context for fill in self.fills if fill.kind in ("listed", "pronoun")]

    @property
    def has_gaps(self) -> bool:
        """Whether a case has to be asked for."""
        values = (*(fill.value for fill in self.fills), *(value for _, value in self.implied))
        return any(type(value) is Gap for value in values)


def candidate(
    words: Words,
    number: int,
    entry: ResolvedTemplate,
    fills: tuple[FilledSlot, ...],
    repairs: Repairs,
) -> Candidate | None:
    """The candidate for a template that was walked to its end, if its conditions hold."""
    contexts = [words.context, *(f.value.context for f in fills if f.kind in ("listed", "pronoun"))]
    if any(context and entry.conflicts(context) for context in contexts):
        return None
    if entry.template.keywords and not _has_keyword(words, entry, repairs):
        return None
    if repairs and _trims_open_end(words, entry, fills, repairs):
        return None
    implied = _implied(entry, fills, contexts)
    if implied is None:
        return None
    for _, value in implied:
        if type(value) is Gap:
            repairs += (words.repair("open", len(words), len(words), None, words.costs.open_case),)
    return Candidate(number, entry, fills, repairs, implied)


def unsuited(
    words: Words,
    number: int,
    entry: ResolvedTemplate,
    fills: tuple[FilledSlot, ...],
    repairs: Repairs,
) -> list[Candidate]:
    """The candidate for a template that a listed value does not suit. The audit says so."""
    if any(fill.kind in ("gap", "free") for fill in fills) or any(
        repair.kind in ("described", "synonym") for repair in repairs
    ):
        return []
    for fill in fills:
        if fill.kind == "listed" and entry.conflicts(fill.value.context):
            repair = Repair("unsuited", fill.start, fill.end, None, words.costs.runner_up)
            return [Candidate(number, entry, fills, (*repairs, repair))]
    return []


def _implied(
    entry: ResolvedTemplate, fills: tuple[FilledSlot, ...], contexts: list[Mapping[str, Any]]
) -> tuple[tuple[str, Any], ...] | None:
    """The cases that the sentence leaves to the context; None if the context will not do."""
    implied: dict[str, Any] = {}
    for key, _, case in entry.requires:
        value = next((plain_value(c[key]) for c in reversed(contexts) if key in c), None)
        if value is not None:
            implied |= {case: freeze(value)} if case else {}
        elif case and any(known.name == case for known in entry.frame.cases):
            implied[case] = Gap("missing")
        elif not any(fill.kind == "gap" and fill.value.reason != "out_of_range" for fill in fills):
            return None
    given = {fill.hole.case for fill in fills}
    for known in entry.frame.cases:
        if known.required and known.key not in entry.template.sets:
            implied.setdefault(known.name, Gap("missing"))
    return tuple((case, value) for case, value in implied.items() if case not in given)


def _has_keyword(words: Words, entry: ResolvedTemplate, repairs: Repairs) -> bool:
    said = {token.key for token in words.tokens}
    said.update(key for repair in repairs for key in key_of(repair.text or "").split())
    return not said.isdisjoint(map(key_of, entry.template.keywords))


def _trims_open_end(
    words: Words, entry: ResolvedTemplate, fills: tuple[FilledSlot, ...], repairs: Repairs
) -> bool:
    """Free text that starts or ends a template keeps the courtesies beside it, as in hassil."""
    parts = parts_in_turn(entry.part)
    for part, fill in ((parts[0], fills[:1]), (parts[-1], fills[-1:])):
        if isinstance(part, Hole) and fill and fill[0].kind == "free":
            return any(
                repair.kind == "skipped"
                and not repair.increment
                and _touches(words, repair, fill[0])
                for repair in repairs
            )
    return False


def _touches(words: Words, repair: Repair, fill: FilledSlot) -> bool:
    between = words.text[min(repair.end, fill.end) : max(repair.start, fill.start)]
    return not any(character.isalnum() for character in between)


def rank(words: Words, index: TemplateIndex, found: Candidate) -> tuple[float, ...]:
    """hassil's order: priority, the best case, fewer wildcards, more literal text, less free text.

    Accents frame these.
    """
    text, free = words.text, found.free
    spans = [(fill.start, fill.end) for fill in found.fills if fill.kind != "numeral"]
    spans += [(repair.start, repair.end) for repair in found.repairs if repair.text == ""]
    not_literal = sum(end - start - text.count(" ", start, end) for start, end in spans)
    return (
        sum(fill.kind == "pronoun" for fill in found.fills),
        _misaccented_words(words, index, found) if index.homographs else 0,
        -found.entry.template.priority,
        -_best_length(found),
        len(free),
        not_literal,
        sum(end - start for start, end in free),
        sum(_is_misaccented(words, fill) for fill in found.fills if fill.kind == "listed"),
    )


def _best_length(found: Candidate) -> int:
    """How long the value of the best case is; -1 if there is none, or only free text."""
    template = found.entry.template
    for fill in reversed(found.fills):
        if fill.hole.case == template.best_case:
            return -1 if fill.kind == "free" else fill.end - fill.start
    return 0 if template.best_case in template.sets else -1


def _misaccented_words(words: Words, index: TemplateIndex, found: Candidate) -> int:
    """How many words this template spells otherwise, though another spells them as typed."""
    count = 0
    for token in words.tokens:
        spellings = index.homographs.get(token.key, ())
        if spellings and (typed := spelling_of(token.text)) in spellings:
            own = found.entry.spellings
            is_filler = any(fill.start <= token.start < fill.end for fill in found.fills)
            count += not is_filler and typed not in own and not own.isdisjoint(spellings)
    return count


def _is_misaccented(words: Words, fill: FilledSlot) -> bool:
    typed, listed = words.text[fill.start : fill.end], "".join(fill.value.say)
    return not (typed + listed).isascii() and _accents(typed) != _accents(listed)


def _accents(text: str) -> set[str]:
    return set(filter(unicodedata.combining, unicodedata.normalize("NFD", text)))


def reading(words: Words, found: Candidate, preference: tuple[float, ...] = ()) -> Reading:
    """What a candidate means."""
    frame, template = found.entry.frame, found.entry.template
    pairs = list(_cases(words, found))
    cases = dict(pairs)
    repeated = _repeated(pairs) if len(pairs) > len(cases) else None
    cases |= {name: value for name, value in template.sets.items() if name not in cases}
    extras = {
        "repeated": repeated,
        "captures": {f.hole.case: _said(words, found, f) for f in found.fills if f.hole.capture},
        "case_metadata": {
            fill.hole.case: fill.value.metadata
            for fill in found.fills
            if fill.kind == "listed" and fill.value.metadata and not fill.hole.capture
        },
    }
    details = template.details
    if any(extras.values()):
        details = Record({**details, **{name: v for name, v in extras.items() if v}})
    return Reading(
        frame.name,
        Record(cases),
        free=found.free,
        rank=preference,
        details=details,
        source=found.number,
    )


def _repeated(pairs: list[tuple[str, Any]]) -> dict[str, list[Any]]:
    """All the values of each case that got several. As in hassil, the case keeps the last."""
    values = {name: [value for other, value in pairs if other == name] for name, _ in pairs}
    return {name: each for name, each in values.items() if len(set(each)) > 1}


def uses(words: Words, found: Candidate) -> Iterator[Use]:
    """What a candidate used its words for: each slot, and the template's own words between."""
    keys = {case.name: case.key for case in found.entry.frame.cases if case.into}
    first, last = words.span(0, len(words))
    at = first
    for fill in sorted(found.fills, key=lambda fill: fill.start):
        case = "" if fill.hole.capture else keys.get(fill.hole.case, fill.hole.case)
        yield Use("head", at, fill.start, matched=words.keyed)
        value = _value(words, found, fill)
        yield Use("value", fill.start, fill.end, case, value, fill.filler, words.keyed)
        at = fill.end
    yield Use("head", at, last, matched=words.keyed)
    for case, value in found.implied:
        if type(value) is not Gap and all(
            value not in context.values() for context in found.contexts
        ):
            yield Use("context", first, last, case, value)


def _cases(words: Words, found: Candidate) -> Iterator[tuple[str, Any]]:
    declared = {case.name: case for case in found.entry.frame.cases}
    values = [(f.hole.case, _value(words, found, f)) for f in found.fills if not f.hole.capture]
    values += found.implied
    for name, value in values:
        case = declared.get(name)
        if case is None:
            yield name, value
        elif case.merge and type(value) is Record:
            yield from value.items()
        elif case.repeatable:
            yield case.key, tuple(other for same, other in values if same == name)
        elif not case.silent:
            yield case.key, value


def _value(words: Words, found: Candidate, fill: FilledSlot) -> Any:
    if fill.kind == "free":
        return words.text[fill.start : fill.end]
    if fill.kind not in ("listed", "pronoun", "found"):
        return fill.value
    return _said(words, found, fill) if fill.value.value is None else fill.value.value


def _said(words: Words, found: Candidate, fill: FilledSlot) -> str:
    """The words of a fill, with their slips corrected."""
    repairs = () if fill.kind == "free" else found.repairs
    return apply_repairs(words.text, repairs, (fill.start, fill.end))
