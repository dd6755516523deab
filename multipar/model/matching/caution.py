"""What may be believed of a template that fits only with repairs."""

from collections.abc import Iterable, Iterator

import attrs

from multipar.model.fillers import Span
from multipar.model.matching.meanings import Candidate
from multipar.model.words import Words
from multipar.text import REVERSING, Doubt, Repair

_CORRECTING = ("respelled", "sound_alike", "split", "joined", "expanded")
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
        if not is_anchored and (repair.doubt or (cuts_text and not _is_clear_cut(words, repair))):
            return True
    # Text before the command's own words may negate the command itself.
    first = literal[0] if literal else len(words)
    return any(words.vocabulary.guard(words.key(at)) in REVERSING for at in range(first))


def _is_clear_cut(words: Words, repair: Repair) -> bool:
    """ "playQueen" is cut rightly, and "playground" is not."""
    rest = (repair.text or "").split()[-1]
    return not rest.islower() or words.vocabulary.means_something(rest)


def _overlaps(span: Span, others: Iterable[Span]) -> bool:
    return any(start < span[1] and span[0] < end for start, end in others)


def swallowed(found: Candidate, rival: Candidate) -> list[Repair]:
    """The light repairs by which `rival` reads words that `found` takes as free text."""
    extra = [repair for repair in rival.repairs if repair not in found.repairs]
    inside = [repair for repair in extra if _overlaps((repair.start, repair.end), found.free)]
    is_light = all(repair.kind in _LIGHT and repair.doubt < Doubt.REAL for repair in inside)
    has_less = _size(rival.free) < _size(found.free)
    return inside if is_light and has_less and not rival.has_gaps else []


def corrects(found: Candidate, rival: Candidate) -> bool:
    """Whether `rival` makes sense of a slip in the free text of `found`, and not just trims it."""
    repairs = swallowed(found, rival)
    if not repairs or any(repair.doubt >= Doubt.REAL for repair in rival.repairs):
        return False
    return len(rival.free) < len(found.free) or all(r.kind in _CORRECTING for r in repairs)


def _size(spans: Iterable[Span]) -> int:
    return sum(end - start for start, end in spans)
