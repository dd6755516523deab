"""Questions: "how many messages are there?", "any new mail?", "did Ana write today?"."""

from multipar.core import Branch, Split, Steps, strategy
from multipar.model import Case, Caseframe, Head, Reading
from multipar.reading import Words, indexes_of
from multipar.strategies.noun_phrase import UNNAMED, qualifiers, through_head
from multipar.strategies.pieces.cases import remaining_cases
from multipar.strategies.pieces.clause import subject_and_verb
from multipar.strategies.pieces.fills import Fill, Filled, assemble, joined, nominal_of, reading_of
from multipar.strategies.pieces.opening import opened


@strategy
def question(words: Words) -> Steps[Reading]:
    """Only a frame that lists `questions` answers one, so no question is taken for an order."""
    domain = words.domain
    events = [
        Branch(0, _about_event(words, frame, case, noun))
        for frame in domain.frames
        if frame.implied and frame.questions and (case := indexes_of(domain).frame(frame).object)
        if (noun := nominal_of(words, case)) and indexes_of(domain).frame(noun).verbs
    ]
    reading: Reading = yield Split(Branch(0, _with_opening(words)), *events)
    return reading


@strategy
def _with_opening(words: Words) -> Steps[Reading]:
    (frame, head), at = yield opened(words, words.indexes.commands.questions, "embedding")
    fills = yield remaining_cases(words, frame, at)
    return (yield from reading_of(words, frame, head, fills))


@strategy
def _event(words: Words, noun: Caseframe) -> Steps[Filled]:
    """ "Did Ana write", or with no subject, "who wrote"."""
    kinds = (words.pack["event_question"], words.pack["who"])
    kind, at = yield Split(*(Branch(0, opened(words, kind, "embedding")) for kind in kinds))
    if kind == "who":
        verbs = words.match(words.indexes.frame(noun).verbs, at)
        _, end = yield Split(*(verb for verb in verbs if not verb.value.value.silent))
        return Filled((), end)
    event: Filled = yield subject_and_verb(words, noun, at)
    return event


@strategy
def _about_event(words: Words, frame: Caseframe, case: Case, noun: Caseframe) -> Steps[Reading]:
    """Whether something happened is asked as whether the thing that it made exists."""
    event: Filled = yield _event(words, noun)
    between: Filled = yield qualifiers(words, noun, event.end)
    head, before, at = yield Split(
        Branch(0, through_head(words, noun, between.end)), Branch(0, (None, (), between.end))
    )
    # "Did Ana write?" needs no noun, but "did I get one from Ana?" could be about anything.
    if head is None and any(not fill.case or fill.case.silent for fill in event.fills):
        yield Split()
    after: Filled = (yield qualifiers(words, noun, at)) if head else Filled((), at)
    fills = event.fills
    for more in (between.fills, before, after.fills):
        fills = yield from joined(fills, more)
    thing = yield from assemble(words, noun, head or UNNAMED, fills, after.end)
    rest = yield remaining_cases(words, frame, after.end)
    fills = yield from joined((Fill(case, (thing.value,), thing.free),), rest)
    return (yield from reading_of(words, frame, Head(()), fills))
