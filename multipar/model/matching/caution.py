"""What may be believed of a template that fits only with repairs."""

from collections.abc import Iterable, Iterator

import attrs

from multipar.model.fillers import Span
from multipar.model.matching.meanings import Candidate
from multipar.model.matching.variants import could_be_another_word
from multipar.model.words import Words
from multipar.text import REVERSING, Doubt, Repair, key_of

_CORRECTING = ("respelled", "sound_alike", "split", "joined", "expanded")
_SHORTEST_CUT = 4
_LIGHT = (*_CORRECTING, "repeated", "skipped", "retracted")


def weighed(words: Words, found: Candidate) -> Candidate | None:
    """The candidate with the doubt that it deserves, or None if too little speaks for it."""
    literal = list(_content(words, found, _filled(found)))
    if not words.is_whole and not literal:
        # In "turn off the fan and the lamp", a bare name is no command of its own.
        return None
    if not any(repair.increment for repair in found.repairs):
        return found
    guessed = [(f.start, f.end) for f in found.fills if f.kind in ("free", "gap")]
    evidence = len(list(_content(words, found, guessed)))
    unknown = sum(r.kind == "skipped" and r.doubt >= Doubt.REAL for r in found.repairs)
    unknown += sum(repair.kind in ("unknown", "omitted") for repair in found.repairs) - 1
    if evidence <= max(unknown, 0):
        return None
    if not literal and any(_drops_grammar(words, repair) for repair in found.repairs):
        return doubted(found)
    return doubted(found) if found.free and _is_rash(words, found, literal) else found


def likeliest(found: list[Candidate]) -> list[Candidate]:
    """Taking one known word for another is a last resort, even among readings of one level."""
    plain = [
        candidate
        for candidate in found
        if not any(r.kind == "respelled" and r.doubt == Doubt.REAL for r in candidate.repairs)
    ]
    return plain if any(not candidate.has_gaps for candidate in plain) else found


def doubted(found: Candidate) -> Candidate:
    """The same candidate, to be asked about."""
    *others, worst = sorted(found.repairs, key=lambda repair: repair.increment or 0)
    worst = attrs.evolve(worst, doubt=max(worst.doubt, Doubt.GRAVE))
    return found._replace(repairs=(*others, worst))


def _filled(found: Candidate) -> list[Span]:
    return [(fill.start, fill.end) for fill in found.fills]


def _content(words: Words, found: Candidate, ignored: list[Span]) -> Iterator[int]:
    """The positions of the words that were matched, but for articles and those in `ignored`."""
    spans = ignored + [(r.start, r.end) for r in found.repairs if r.text == ""]
    for at, token in enumerate(words.tokens):
        is_ignored = any(start <= token.start and token.end <= end for start, end in spans)
        if not is_ignored and not words.is_in(at, "article"):
            yield at


def _drops_grammar(words: Words, repair: Repair) -> bool:
    is_stray = repair.kind == "skipped" and repair.doubt > Doubt.NONE
    return is_stray or repair.kind == "retracted"


def _is_rash(words: Words, found: Candidate, literal: list[int]) -> bool:
    """Free text fits anything, so the words around it have to be all but certain."""
    costs = words.costs
    if any(r.kind not in _LIGHT or (r.increment or 0) >= costs.real_word for r in found.repairs):
        return True
    repaired = [(repair.start, repair.end) for repair in found.repairs]
    is_anchored = any(not _overlaps(words.span(at, at + 1), repaired) for at in literal)
    for repair in found.repairs:
        cuts_text = repair.kind == "split" and _overlaps((repair.start, repair.end), found.free)
        is_shaky = repair.doubt or could_be_another_word(words, repair)
        if (is_shaky and not is_anchored) or (
            cuts_text and not _is_clear_cut(words, repair, is_anchored)
        ):
            return True
    # Text before the command's own words may negate the command itself.
    first = literal[0] if literal else len(words)
    return any(words.vocabulary.guard(words.key(at)) in REVERSING for at in range(first))


def _is_clear_cut(words: Words, repair: Repair, is_anchored: bool) -> bool:
    """Whether a word surely falls apart as cut: "playQueen" does, and "playground" does not."""
    first, *_, rest = (repair.text or " ").split(" ")
    is_word = rest[:1].isupper() > first.isupper() or words.vocabulary.is_word(key_of(rest))
    return is_word if not is_anchored else is_word or len(first) >= _SHORTEST_CUT


def _overlaps(span: Span, others: Iterable[Span]) -> bool:
    return any(start < span[1] and span[0] < end for start, end in others)


def swallowed(words: Words, found: Candidate, rival: Candidate) -> list[Repair]:
    """The light repairs by which `rival` reads words that `found` takes as free text."""
    if rival.has_gaps or _size(rival.free) >= _size(found.free):
        return []
    inside = [
        repair
        for repair in rival.repairs
        if repair not in found.repairs
        and (repair.kind == "repeated" or _overlaps((repair.start, repair.end), found.free))
        and (repair.kind != "skipped" or _is_noise(words, repair))
    ]
    is_light = all(repair.kind in _LIGHT and repair.doubt < Doubt.REAL for repair in inside)
    return inside if is_light else []


def corrects(words: Words, found: Candidate, rival: Candidate) -> bool:
    """Whether `rival` makes sense of a slip in the free text of `found`, and not just trims it."""
    repairs = swallowed(words, found, rival)
    agrees = _edits(found) <= _edits(rival)
    if not (repairs and agrees) or any(repair.doubt >= Doubt.REAL for repair in rival.repairs):
        return False
    return len(rival.free) < len(found.free) or all(
        repair.kind in _CORRECTING or _repeats_template(words, repair, rival) for repair in repairs
    )


def _edits(found: Candidate) -> set[tuple[int, int, str]]:
    return {(r.start, r.end, key_of(r.text or "")) for r in found.repairs if r.increment}


def _repeats_template(words: Words, repair: Repair, rival: Candidate) -> bool:
    """Whether a repeated word is one of the template's, and no part of the free text."""
    twins = (token for token in words.tokens if token.start >= repair.end)
    twin = next(twins, None) if repair.text == "" else None
    is_free = twin is not None and _overlaps((twin.start, twin.end), rival.free)
    return repair.kind == "repeated" and not is_free


def _is_noise(words: Words, skip: Repair) -> bool:
    """Articles and other function words are at home in free text."""
    return skip.increment != words.costs.function_word


def _size(spans: Iterable[Span]) -> int:
    return sum(end - start for start, end in spans)
