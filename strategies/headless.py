"""Commands without a verb: "new mail from Ana", "I'd like a large pizza"."""

from multipar.core import Branch, Split, Steps, per_search, strategy
from multipar.model import Caseframe, Domain, Gap, Match, Reading
from multipar.reading import Repair, Trait, Words, indexes_of, traits
from multipar.strategies.pieces.cases import remaining_cases
from multipar.strategies.pieces.fills import STRAY, Fill, reading_of
from multipar.strategies.pieces.opening import opened


@traits(Trait.SCANS | Trait.SUPPOSES)
@strategy
def headless(words: Words) -> Steps[Reading]:
    """Suppose the head of an `implied` frame. If the domain has none, suppose any, and ask."""
    wish: Match = yield Split(
        Branch(0, Match(None, 0)), Branch(0, opened(words, words.pack["wish"]))
    )
    # Paying first keeps a clean sentence from looking at each frame.
    yield Split(Branch(words.costs.missing_head, None))
    frame = yield _supposed(words, wish.end)
    fills = yield remaining_cases(words, frame, wish.end)
    if STRAY in fills or not any(map(_is_evidence, fills)):
        yield Split()
    head = next(head for head in frame.heads if not head.sets)
    return (yield from reading_of(words, frame, head, fills))


@per_search
def _supposed(words: Words, at: int) -> Split:
    frames = [f for f in words.domain.compiled(_supposable, None) if _may_have_value(words, f)]
    return Split(*(Branch(0, frame, _supplied(words, frame, at)) for frame in frames))


def _may_have_value(words: Words, frame: Caseframe) -> bool:
    """Without one, no reading of a frame would have evidence. A pronoun may be any value."""
    fillers = [case.filler for case in frame.cases]
    if words.earlier or None in fillers:
        return True
    return any(words.fillers(each, at) for each in fillers if each for at in range(len(words)))


def _supposable(domain: Domain, _: None) -> list[Caseframe]:
    frames = [
        f for f in domain.frames if indexes_of(domain).frame(f).first_head and not f.destructive
    ]
    # Where the heads were made from signatures, `islands` weighs the frames and need not guess.
    guessed = [frame for frame in frames if not (frame.is_derived and domain.pack.has_clauses)]
    return [frame for frame in frames if frame.implied] or guessed


def _supplied(words: Words, frame: Caseframe, at: int) -> Repair:
    verb = words.indexes.frame(frame).first_head
    return words.repair("omitted", 0, at, verb, words.costs.missing_head, role="head")


def _is_evidence(fill: Fill) -> bool:
    """Whether a fill shows that the sentence is about this domain at all."""
    if fill.case is None or any(type(value) is Gap for value in fill.values):
        return False
    return not fill.free or not isinstance(fill.values[0], str)
