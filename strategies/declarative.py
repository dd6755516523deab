"""Statements that give an order: "the message should be saved", "I need an email sent to Ana"."""

from multipar.core import Branch, Split, Steps, per_search, strategy
from multipar.model import Caseframe, Found, Match, Reading
from multipar.reading import Trait, Words, traits
from multipar.strategies.pieces.cases import past_asides, remaining_cases
from multipar.strategies.pieces.fills import Fill, joined, reading_of
from multipar.strategies.pieces.opening import opened
from multipar.strategies.pieces.values import case_values

_LONGEST_SUBJECT = 40


@traits(Trait.SCANS)
@strategy
def declarative(words: Words) -> Steps[Reading]:
    """The object comes first and the verb is a participle, after "should be" or after a wish."""
    pack, participles = words.pack, words.indexes.commands.participles
    frames, has_obligation = _survey(words)
    if not frames:
        yield Split()
    wish: Match = yield Split(
        Branch(0, opened(words, pack["wish"])), *[Branch(0, Match(None, 0))] * has_obligation
    )
    frame, case = yield Split(
        *(Branch(0, (f, case)) for f in frames if (case := words.indexes.frame(f).object))
    )
    subject: Found = yield case_values(words, case, wish.end, False)
    at = yield Split(*past_asides(words, frame, subject.end))
    link: Match = yield Split(
        *words.match(pack["to_be" if wish.value else "obligation"], at),
        *[Branch(0, Match(None, at))] * bool(wish.value),
    )
    at = yield Split(Branch(0, link.end), *words.skips(link.end, strays=False))
    (_, head), at = yield Split(
        *(b for b in words.match(participles, at) if b.value[0][0] is frame)
    )
    rest = yield remaining_cases(words, frame, at)
    fills = yield from joined((Fill(case, subject.value, subject.free),), rest)
    return (yield from reading_of(words, frame, head, fills))


@per_search
def _survey(words: Words) -> tuple[list[Caseframe], bool]:
    """The frames whose participle is in the sentence, and whether "should be" or its like is."""
    ahead = range(1, min(len(words), _LONGEST_SUBJECT))
    verbs = (
        branch for at in ahead for branch in words.match(words.indexes.commands.participles, at)
    )
    frames = list(dict.fromkeys(branch.value.value[0] for branch in verbs))
    return frames, bool(frames) and any(words.match(words.pack["obligation"], at) for at in ahead)
