"""The readings of a paraphrase for one frame: by its cases, or by its templates."""

from collections import defaultdict
from collections.abc import Hashable, Iterator
from typing import TYPE_CHECKING, NamedTuple

from multipar.core import Branch, Steps, per_search, strategy, within
from multipar.islands.senses import CaseSense, Shape, sense_of
from multipar.islands.sightings import Sighting
from multipar.islands.spotting import Island, weighed
from multipar.learning.lessons import Act, act_of
from multipar.model import Case, Caseframe, Domain, Found, Gap, Head, Reading
from multipar.reading import Use, Words, branch_for, indexes_of
from multipar.strategies.pieces.fills import nominal_of, reading_of
from multipar.strategies.pieces.placing import joined_fills, place
from multipar.strategies.pieces.sightings import sightings
from multipar.templates import meanings
from multipar.templates.by_values import Spotter

# These modules need an extra, so `Parser` imports them when it is asked to learn.
if TYPE_CHECKING:
    from multipar.learning.confidence import Judgement
    from multipar.learning.encoders import Encoded
    from multipar.learning.learner import Learner

# A tagging's probability, and its share of the likeliest one's.
_SURE_TAGGING = 0.62
_POSSIBLE_TAGGING = 0.05
_TAGGED = 5.5
"""The evidence that a tag is, beside that of markers and roles."""
# Scores of an act.
_SURE_ACT = 0.15
_POSSIBLE_ACT = 0.06
_MARGIN_OF_ACTS = 0.12


class Guess(NamedTuple):
    """A branch to a reading, with the repairs and uses of its values."""

    branch: Branch
    act: Act
    confidence: float
    is_clear: bool
    """Whether it is clearly the best reading of its frame."""
    values: int = 0
    """How many of its words a template's slot takes, and nothing else could explain."""


def by_cases(
    words: Words, learner: "Learner", judged: "Judgement", encoded: "Encoded"
) -> Steps[list[Guess]]:
    """A reading for each likely way to tag the sentence."""
    act, (best, second, *_) = next(iter(judged.acts)), (*judged.acts.values(), -1)
    chances: dict[Reading, float] = defaultdict(float)
    branches: dict[Reading, Branch] = {}
    for probability, stretches in learner.taggings(words, encoded, judged.frame):
        for whole in (
            yield within(_assembled(words, act, tuple(stretches)), words.costs.max_level)
        )[:1]:
            chances[whole.value] += probability
            branches.setdefault(whole.value, whole)
    is_act_clear = best - second >= _MARGIN_OF_ACTS
    return [
        Guess(
            branches[reading], act, judged.score * chance, is_act_clear and chance >= _SURE_TAGGING
        )
        for reading, chance in chances.items()
        if chance >= _POSSIBLE_TAGGING * max(chances.values())
    ]


@strategy
def _assembled(words: Words, act: Act, tagged: tuple[tuple[Case, int, int], ...]) -> Steps[Reading]:
    """A harmless frame may leave its nouns unsaid. Another needs what all of its heads need."""
    frame, sets = act.frame, dict(act.sets)
    offers = yield from place(words, (yield _islands(words, frame, tagged)))
    fills = yield from joined_fills(words, frame, offers)
    heads = (*frame.heads, *frame.questions)
    is_needy = all(head.needs for head in heads) and not frame.harmless
    needs = [need for head in heads for need in head.needs] if is_needy else []
    if frame.harmless:
        sets = {c.key: {} for c in frame.cases if c.required and nominal_of(words, c)} | sets
    return (yield from reading_of(words, frame, Head((), sets=sets, needs=needs), fills))


@strategy
def _islands(
    words: Words, frame: Caseframe, tagged: tuple[tuple[Case, int, int], ...]
) -> Steps[tuple[Island, ...]]:
    """A tag is one more piece of evidence, and says how far a name goes."""
    sense = sense_of(words.domain, frame)
    owners = {each.case.key: each for each in sense.cases}
    marked = [
        _tagged(words, owners[case.key], start, end)
        for case, start, end in tagged
        if case.key in owners
    ]
    inside = {at for each in marked for at in each.positions}
    others = yield from sightings(words, sense)
    if not frame.has_wording:  # Only the examples show what is a value, but not whose it is.
        stretches = {each.positions for each in marked}
        others = [each for each in others if each.positions in stretches]
    others = [each for each in others if not each.found.free or inside.isdisjoint(each.positions)]
    return weighed(words, sense, [*marked, *others])


def _tagged(words: Words, sense: CaseSense, start: int, end: int) -> Sighting:
    """A stretch as its case's filler reads it. A listed value comes before free text."""
    case, text, span = sense.case, words.slice(start, end), words.span(start, end)
    readings = (b for b in words.fillers(case.filler or "", start) if type(b.value) is Found)
    whole = [b for b in readings if b.value.end == end and not b.value.free]
    if case.filler is None:
        best = Branch(0, Found(True, end))
    elif sense.shape in (Shape.TEXT, Shape.NAME):
        exact = (branch for branch in whole if not branch.increment)
        best = next(exact, Branch(0, Found(text, end, (span,))))
    else:
        unknown = Branch(0, Found(Gap("unknown", text), end, (span,)))
        best = min(whole, key=lambda branch: branch.increment, default=unknown)
    use = Use("value", *span, case.key, best.value.value)
    return Sighting(start, sense, branch_for(best.value, best, use), _TAGGED)


def by_templates(words: Words, learner: "Learner", judged: "Judgement") -> Iterator[Guess]:
    """The readings of the frame's templates that take the most values, by their acts' scores."""
    numbers = words.domain.compiled(_templates_of_acts, None)
    # An example names a frame and none of its templates, so it speaks for them all.
    shared = sum(score for act, score in judged.acts.items() if act not in numbers)
    guesses: dict[Hashable, Guess] = {}
    scores: dict[Hashable, float] = defaultdict(lambda: shared)
    for act, score in judged.acts.items():
        if act in numbers and score + shared > 0:
            for meaning, guess in _fitting(words, learner, act, numbers[act]).items():
                guesses.setdefault(meaning, guess)
                scores[meaning] += score
    most = max((guess.values for guess in guesses.values()), default=0)
    scores = {meaning: s for meaning, s in scores.items() if guesses[meaning].values == most}
    first = max([*scores.values(), 0])
    # As under the rules, a less likely reading that lacks a value is no rival.
    rivals = [s for m, s in scores.items() if s == first or not guesses[m].branch.value.has_gaps]
    second = sorted([*rivals, 0, 0], reverse=True)[1]
    for meaning, score in scores.items():
        if score >= max(first / 2, _POSSIBLE_ACT):
            is_ahead = score == first and first - second >= min(_MARGIN_OF_ACTS, first / 2)
            is_clear = is_ahead and score >= _SURE_ACT
            yield guesses[meaning]._replace(confidence=score, is_clear=is_clear)


def _fitting(
    words: Words, learner: "Learner", act: Act, numbers: list[int]
) -> dict[Hashable, Guess]:
    """The readings of an act's templates that fit the sentence best, by their meanings."""
    fits = [(_fit(words, learner, act, c), c) for c in _spotter(words).candidates(numbers)]
    best, found = max((fit for fit, _ in fits), default=(0,)), dict[Hashable, Guess]()
    for candidate in (candidate for fit, candidate in fits if fit == best):
        reading = meanings.reading(words, candidate)
        uses = (use for use in meanings.uses(words, candidate) if use.role != "head")
        branch = branch_for(reading, *candidate.repairs, *uses)
        found.setdefault(reading.meaning, Guess(branch, act, 0, False, best[0]))
    return found


def _fit(
    words: Words, learner: "Learner", act: Act, candidate: meanings.Candidate
) -> tuple[int, ...]:
    """More words that only a value explains, then no gap, more words, and usual neighbours."""
    neighbours = learner.wording(act).neighbours
    taken = [
        (
            fill.hole.case,
            [at for at, t in enumerate(words) if fill.start <= t.start < fill.end],
        )
        for fill in candidate.fills
    ]
    inside = [at for _, own in taken for at in own]
    return (
        sum(words.is_number(at) or words.indexes.is_only_listed(words.key(at)) for at in inside),
        not candidate.has_gaps,
        len(inside),
        # The word after a value is often its unit, and so says more.
        sum(
            ((-1, words.key(own[0] - 1)) in neighbours[case])
            + 2 * ((1, words.key(own[-1] + 1)) in neighbours[case])
            for case, own in taken
            if own
        ),
    )


@per_search
def _spotter(words: Words) -> Spotter:
    return Spotter(words)


def _templates_of_acts(domain: Domain, _: None) -> dict[Act, list[int]]:
    numbers = defaultdict(list)
    for number, entry in enumerate(indexes_of(domain).templates.entries):
        numbers[act_of(entry)].append(number)
    return dict(numbers)
