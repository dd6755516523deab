"""A domain's trained model, and what it makes of a sentence."""

import functools
import itertools
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple, TypeVar

import attrs
import numpy as np

from multipar.core import DomainError
from multipar.learning.classifier import Classifier
from multipar.learning.confidence import Calibration, Judgement, baseline_of
from multipar.learning.encoders import Encoded, Vectors, encoder_for
from multipar.learning.lessons import Act, Lesson, lessons_of, varied
from multipar.learning.precedents import (
    LessonWords,
    Orders,
    Precedent,
    acts_of,
    orders_of,
    share_of_orders,
)
from multipar.learning.store import Arrays, cached
from multipar.learning.tagger import Evidence, Marked, Tagger
from multipar.learning.tagger_features import clues_of
from multipar.learning.unmarked import Stretch, unmarked_values
from multipar.model import Amount, Case, Caseframe, Domain, Gap, Number
from multipar.reading import SpeechAct, Words, indexes_of
from multipar.text import key_of

Model = TypeVar("Model", Classifier, Tagger)

# Training holds a few thousand numbers for each lesson, and one more for each act.
_MOST_LESSONS, _MOST_ACTS = 50_000, 2_000
_MOST_TAGGINGS = 5
_MOST_READ = 40
_MOST_REMEMBERED = 4096
_MOST_FOR_ACTS = 500
_ALIKE = 0.7
"""Acts whose lessons are this similar could be taken for each other."""


class Tagging(NamedTuple):
    """One way to mark a sentence: each case with the positions at which it starts and ends."""

    probability: float
    stretches: list[Stretch]


class Learner:
    """Trained once, or read from the cache. It knows lists by name only, so it outlives them."""

    def __init__(self, domain: Domain, model: object, prefix: str = "") -> None:
        self._domain = domain
        self._encoder = encoder_for(model, domain.language, prefix)
        self.lessons = [
            lesson for lesson in lessons_of(domain) if domain.pack.tokenize(lesson.text)
        ]
        if not self.lessons:
            raise DomainError("there is nothing to learn from: no examples, heads or templates.")
        self.acts = list(dict.fromkeys(lesson.act for lesson in self.lessons))
        if len(self.lessons) > _MOST_LESSONS or len(self.acts) > _MOST_ACTS:
            raise DomainError(
                f"{domain.name!r} has {len(self.lessons):,} sentences for {len(self.acts):,} "
                f"commands, and learning takes at most {_MOST_LESSONS:,} for {_MOST_ACTS:,}."
            )
        numbers = {act: number for number, act in enumerate(self.acts)}
        self._act_numbers = np.array([numbers[lesson.act] for lesson in self.lessons])
        self._tagged = _tagged_cases(self.lessons)
        arrays = cached(self._content(), self._train)
        self._vectors = arrays["vectors"]
        self.classifier = _restored(Classifier, "classifier", arrays)
        self._taggers = {
            frame: _restored(Tagger, f"tagger {number}", arrays)
            for number, frame in enumerate(self._tagged)
        }
        self.calibration = Calibration(
            self.lessons, self._vectors, self.classifier.left_out, float(arrays["baseline"])
        )
        self._remembered: dict[str, Vectors] = {}
        self._precedents: dict[Act, Precedent] = {}
        self._wordings: dict[Act | Caseframe, LessonWords] = {}

    def encode(self, words: Words) -> Encoded:
        """The vectors of a sentence, or of a run of its words."""
        text = words.text if words.is_whole else words.slice(0, len(words))
        return self._encoder.encode(
            [(text, words.tokens if words.is_whole and self._taggers else ())]
        )[0]

    def judge(self, words: Words, encoded: Encoded) -> list[Judgement]:
        """The frames that a sentence may mean, the likeliest first. None if it is foreign."""
        scores = self.classifier.scores([token.key for token in words.tokens], encoded.sentence)
        return self.calibration.judged(scores, encoded.sentence)

    def taggings(self, words: Words, encoded: Encoded, frame: Caseframe) -> list[Tagging]:
        """Where a frame's cases may stand, the likeliest way first. Rules find their own."""
        marked = self._tagged.get(frame, ())
        others = [case for case in frame.cases if not (frame.has_wording or case in marked)]
        found = []
        for probability, tagged in self._taggings(words, encoded, frame):
            values, is_certain = unmarked_values(words, others, tagged)
            found.append(Tagging(probability if is_certain else probability / 2, tagged + values))
        return found

    def _taggings(self, words: Words, encoded: Encoded, frame: Caseframe) -> list[Tagging]:
        if frame not in self._taggers:
            return [Tagging(1, [])]
        cases = self._tagged[frame]
        evidence = Evidence(clues_of(words, cases), encoded.words)
        return [
            Tagging(probability, [*_with_whole_numbers(words, cases, stretches)])
            for probability, stretches in self._taggers[frame].taggings(evidence, _MOST_TAGGINGS)
        ]

    def nearest(self, encoded: Encoded, act: Act) -> str:
        """The act's lesson that is most like a sentence."""
        own = np.flatnonzero(self._act_numbers == self.acts.index(act))
        text: str = self.lessons[own[(self._vectors[own] @ encoded.sentence).argmax()]].text
        return text

    def alike(self, one: str, other: str) -> float:
        """The cosine of the vectors of two texts."""
        return float(self._vector(one) @ self._vector(other))

    def _vector(self, text: str) -> Vectors:
        if (vector := self._remembered.get(text)) is None:
            if len(self._remembered) >= _MOST_REMEMBERED:
                self._remembered.clear()
            vector = self._remembered[text] = self._encoder.encode([(text, ())])[0].sentence
        return vector

    def sure_frames(self, words: Words) -> set[Caseframe]:
        """The frames that some words surely mean."""
        return {each.frame for each in self.judge(words, self.encode(words)) if each.is_sure}

    def precedent(self, act: Act) -> Precedent:
        """What the lessons show of an act's wording."""
        if act not in self._precedents:
            own = self.wording(act)
            alike = map(self.wording, self.calibration.alike(act, _ALIKE))
            opposites = tuple(other for other in alike if self._are_opposite(own, other))
            acts = frozenset[SpeechAct]().union(*self._example_acts)
            is_tagged, orders = act.frame in self._tagged, self._orders(act.frame)
            self._precedents[act] = Precedent(
                self.wording(act.frame), own, opposites, is_tagged, acts, orders
            )
        return self._precedents[act]

    def _orders(self, frame: Caseframe) -> Orders | None:
        own = (each for each in self.lessons if each.is_example and each.act.frame is frame)
        examples = [self._words(each.text) for each in itertools.islice(own, _MOST_READ)]
        share = share_of_orders(self._example_acts)
        return orders_of(frame, examples, share) if self._domain.pack.has_clauses else None

    def wording(self, subject: Act | Caseframe) -> LessonWords:
        """The words of an act's or a frame's lessons."""
        if subject not in self._wordings:
            own = [each for each in self.lessons if subject in (each.act, each.act.frame)]
            self._wordings[subject] = LessonWords(self._domain.pack, own)
        return self._wordings[subject]

    @functools.cached_property
    def _example_acts(self) -> list[frozenset[SpeechAct]]:
        examples = (each.text for each in self.lessons[:_MOST_FOR_ACTS] if each.is_example)
        return [acts_of(self._words(text)) for text in examples]

    def _are_opposite(self, one: LessonWords, other: LessonWords) -> bool:
        ours, theirs = one.words.keys() - other.words.keys(), other.words.keys() - one.words.keys()
        listed = {*self._domain.pack.polar, *map(key_of, itertools.chain(*self._domain.opposites))}
        pairs = ((a, b) for a in ours for b in theirs if a in listed or a in b or b in a)
        return any(itertools.starmap(indexes_of(self._domain).vocabulary.are_opposite, pairs))

    def _content(self) -> str:
        """All that training depends on. Fillers are clues for the tagger."""
        lessons = (lesson[1:] for lesson in self.lessons)
        fillers = (
            [clues_of(self._words(lesson.text), cases) for lesson in self._examples(frame)]
            if any(len(self._domain.kinds(case.filler)) > 1 for case in cases)
            else [case.name for case in cases]
            for frame, cases in self._tagged.items()
        )
        numbers = self._act_numbers.tolist()
        return repr((self._encoder.fingerprint, self._domain.language, numbers, *lessons, *fillers))

    def _train(self) -> Arrays:
        encoded = self._encoder.encode([(lesson.text, ()) for lesson in self.lessons])
        vectors = np.array([each.sentence for each in encoded])
        keys = [[t.key for t in self._domain.pack.tokenize(each.text)] for each in self.lessons]
        weights = np.array([lesson.weight for lesson in self.lessons], np.float32)
        classifier = Classifier.fit(keys, vectors, self._act_numbers, weights)
        arrays = {"vectors": vectors, "baseline": np.array(baseline_of(self._encoder))}
        arrays |= _stored(classifier, "classifier")
        for number, frame in enumerate(self._tagged):
            arrays |= _stored(self._tagger(frame), f"tagger {number}")
        return arrays

    def _tagger(self, frame: Caseframe) -> Tagger:
        cases, examples = self._tagged[frame], self._examples(frame)
        examples += varied(examples, [lesson for lesson in self.lessons if lesson.is_example])
        sentences = [self._words(lesson.text) for lesson in examples]
        encoded = self._encoder.encode([(words.text, words.tokens) for words in sentences])
        return Tagger.fit(
            [
                Evidence(clues_of(w, cases), e.words)
                for w, e in zip(sentences, encoded, strict=True)
            ],
            [list(_stretches(w, e, cases)) for w, e in zip(sentences, examples, strict=True)],
            len(cases),
        )

    def _examples(self, frame: Caseframe) -> list[Lesson]:
        return [each for each in self.lessons if each.act.frame is frame and each.is_example]

    def _words(self, text: str) -> Words:
        return Words(text, self._domain, {})


def _tagged_cases(lessons: Sequence[Lesson]) -> dict[Caseframe, list[Case]]:
    """The cases that each frame's examples mark."""
    names: dict[Caseframe, set[str]] = defaultdict(set)
    for lesson in (lesson for lesson in lessons if lesson.is_example and lesson.marks):
        names[lesson.act.frame].update(mark.case for mark in lesson.marks)
    return {frame: [c for c in frame.cases if c.name in own] for frame, own in names.items()}


def _stretches(words: Words, lesson: Lesson, cases: list[Case]) -> Iterator[Marked]:
    names = [case.name for case in cases]
    for case, start, end, *_ in lesson.marks:
        inside = [at for at, t in enumerate(words.tokens) if start < t.end and t.start < end]
        if inside:
            yield names.index(case), inside[0], inside[-1] + 1


def _stored(model: Classifier | Tagger, name: str) -> Arrays:
    return {f"{name} {field}": array for field, array in attrs.asdict(model, recurse=False).items()}


def _restored(kind: type[Model], name: str, arrays: Arrays) -> Model:
    return kind(*(arrays[f"{name} {field.name}"] for field in attrs.fields(kind)))


def _with_whole_numbers(
    words: Words, cases: Sequence[Case], stretches: Sequence[tuple[int, int, int]]
) -> Iterator[Stretch]:
    """A number goes as far as its filler reads, even if no example has a scale such as "grand"."""
    starts = [*(start for _, start, _ in stretches), len(words)]
    for (number, start, end), limit in zip(stretches, starts[1:], strict=True):
        case = cases[number]
        kinds = (k for k in words.domain.kinds(case.filler) if isinstance(k, Number | Amount))
        found = (branch for kind in kinds for branch in words.fillers(kind, start))
        exact = (b.value for b in found if not b.increment or type(b.value.value) is Gap)
        ends = (each.end for each in exact if each.end <= limit)
        yield Stretch(case, start, max((end, *ends)))
