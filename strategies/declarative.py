"""Statements that give an order: "the message should be saved", "I need an email sent to Ana"."""

from multipar.core import Branch, Split, Steps, strategy
from multipar.model import Found, Reading, Words
from multipar.strategies.cases import remaining_cases
from multipar.strategies.filler import case_values
from multipar.strategies.fills import Fill, joined, reading_of
from multipar.strategies.opening import opened
from multipar.text import Match


@strategy
def declarative(words: Words) -> Steps[Reading]:
    """The object comes first and the verb is a participle, after "should be" or after a wish."""
    pack, participles = words.pack, words.domain.commands.participles
    verbs = [branch for at in range(1, len(words)) for branch in words.match(participles, at)]
    frames = dict.fromkeys(branch.value.value[0] for branch in verbs)
    if not frames:
        yield Split()
    has_obligation = any(words.match(pack["obligation"], at) for at in range(1, len(words)))
    wish: Match = yield Split(
        Branch(0, opened(words, pack["wish"])), *[Branch(0, Match(None, 0))] * has_obligation
    )
    frame, case = yield Split(
        *(Branch(0, (f, case)) for f in frames if (case := words.domain.index(f).object))
    )
    subject: Found = yield case_values(words, case, wish.end, False)
    at = yield Split(Branch(0, subject.end), *words.skips(subject.end, strays=False))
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
