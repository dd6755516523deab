"""What a home knows about a reading that its templates do not: the devices that it reaches."""

import attrs

from multipar.domains.home.commands import Command, resolved, speakers_area
from multipar.domains.home.error_texts import no_device
from multipar.domains.home.home import PLACES, Devices
from multipar.domains.home.reach import intents
from multipar.fillers.descriptions import descriptions
from multipar.model import Parse, Reading, Ruling, Values
from multipar.reading import Words
from multipar.text import Doubt, key_of, overlaps

_WRAPPERS = ("request", "wish", "noise")


def check(parse: Parse, words: Words) -> Ruling | None:
    """Refuse what reaches no device, and give the rest their `targets` and their effect."""
    names = words.domain.fillers["name"]
    if not isinstance(names, Devices):
        return None
    if _takes_question_for_command(parse, words):
        return Ruling(refuse=True)
    if refusal := _refusal_of_unknown(parse, words, names):
        return refusal
    home = names.home
    here = speakers_area(home, words)
    if here and any(map(_is_only_for_nowhere, (parse, *parse.then))):
        return Ruling(refuse=True)
    commands = [resolved(home, words, one, parse.repairs) for one in (parse, *parse.then)]
    for reading, devices, _ in commands:
        if devices == [] and reading.has_gaps:
            return Ruling(refuse=True)
        if devices == []:
            reason = no_device(words.domain, home, reading.frame or "", reading.cases)
            return Ruling(refuse=reason, final=True)
    doubt = max(command.doubt for command in commands)
    if any(c.is_destructive and _is_doubted(c, parse, words) for c in commands):
        doubt = Doubt.REAL
    first, *then = (command.with_effect() for command in commands)
    reading = attrs.evolve(first, then=tuple(then))
    # Of two devices that the words fit equally, people mean the one in their room.
    rank = *_rank_of_gaps(reading, words), sum(_is_named_elsewhere(c, here) for c in commands)
    return Ruling(doubt=doubt, rank=rank, reading=reading)


def _is_only_for_nowhere(command: Parse) -> bool:
    """Whether its template means the whole home just because the speaker's area is unknown."""
    return bool(command.details.get("metadata", {}).get("without_speakers_area"))


def _is_doubted(command: Command, parse: Parse, words: Words) -> bool:
    """Whether a repair has any doubt. To call a cover by its class, "the gate", leaves none."""
    if _may_skip_which(parse, words):
        return True
    classes = {device.device_class for device in command.devices or ()}
    names = words.domain.fillers.get("cover_classes")
    for repair in (repair for repair in parse.repairs if repair.doubt):
        keys = key_of(words.text[repair.start : repair.end]).split()
        said = words.indexes.phrases(names).get(keys) if isinstance(names, Values) else ()
        if repair.kind not in ("described", "synonym") or classes != {v.value for v in said}:
            return True
    return False


def _may_skip_which(parse: Parse, words: Words) -> bool:
    """Whether nothing says which device is meant, and a word in mid-sentence was skipped."""
    start, end = words.span(0, len(words))
    is_skipped = any(r.kind == "skipped" and start < r.start and r.end < end for r in parse.repairs)
    return is_skipped and parse.spans.keys().isdisjoint(PLACES)


def _rank_of_gaps(reading: Reading, words: Words) -> tuple[float, ...]:
    """A complete reading comes first, and of those with a gap, that of the foremost template.

    One is enough to ask about an unknown name, since the answer decides which intent is meant.
    """
    if not (reading.has_gaps and isinstance(reading.source, int)):
        return reading.has_gaps, 0, 0
    priority = words.indexes.templates.entries[reading.source].template.priority
    is_unknown = any((path, gap.reason) == (("name",), "unknown") for path, gap in reading.gaps())
    return True, -priority, reading.source * is_unknown


def _is_named_elsewhere(command: Command, here: str | None) -> bool:
    devices = command.devices if here and "name" in command.reading.cases else None
    return any(device.area != here for device in devices or ())


def _takes_question_for_command(parse: Parse, words: Words) -> bool:
    """Whether repairs have made a command of what was put as a question, and not as a request."""
    if all(command.frame in intents()["questions"] for command in (parse, *parse.then)):
        return False
    changes = [repair for repair in parse.repairs if repair.role not in _WRAPPERS]
    is_request = any(r.role in _WRAPPERS and r.start == words[0].start for r in parse.repairs)
    is_guess = any(repair.doubt >= Doubt.REAL or repair.kind == "unknown" for repair in changes)
    if is_guess and not is_request and words.text.rstrip().endswith(("?", "？")):
        return True
    # A paraphrase covers the whole sentence, in which only the first word shows a question.
    lost = [
        words.span(0, 1) if repair.kind == "paraphrased" else repair.span
        for repair in changes
        if repair.increment and repair.kind != "repeated"
    ]
    return any(
        (words.is_in(at, "wh") or words.is_in(at, "auxiliary"))
        and overlaps(words.span(at, at + 1), lost)
        for at in range(len(words))
    )


def _refusal_of_unknown(parse: Parse, words: Words, names: Devices) -> Ruling | None:
    """Refuse a reading that takes words of the home's own lists for an unknown device."""
    if any(
        path[-1] in ("area", "floor") for c in (parse, *parse.then) for path, _ in c.reading.gaps()
    ):
        return None
    for repair in (repair for repair in parse.repairs if repair.kind == "unknown"):
        inside = [at for at, t in enumerate(words.tokens) if repair.start <= t.start < repair.end]
        at, end = inside[0], inside[-1] + 1
        lists = map(words.indexes.phrases, words.domain.lists)
        if any(match.end == end for phrases in lists for match in words.exact(phrases, at)):
            return Ruling(refuse=True)
        fitting = [found for found in descriptions(words, names, at) if found.end == end]
        if len(fitting) == 1 and end == len(words):
            name = fitting[0].repairs[-1].text
            return Ruling(refuse=words.pack.say("unsuited", name=name), final=True)
    return None
