"""The sentences that a domain is learned from: its examples, and samples of its own wordings."""

import itertools
import math
import random
import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from multipar.core import DomainError, suggest
from multipar.model import Caseframe, Domain, Record
from multipar.reading import indexes_of
from multipar.reading.template_index import ResolvedTemplate
from multipar.text.marks import Example, Mark, read_example
from multipar.wording.sampler import Sampler
from multipar.wording.samples import head_samples, template_samples

# Where there are examples, samples only fill in what those leave out.
_SAMPLES, _SAMPLES_BESIDE_EXAMPLES = 48, 20
_WORTH, _WORTH_BESIDE_EXAMPLES = 48, 8
"""The samples of a frame's only act weigh as much as this many examples, and more acts share."""
_VARIATIONS = 2
_ENOUGH_TO_TAG = 300
_STOCK = ("Ana", "lunch", "ana@example.org", "notes.txt", "7", "1234", "555-0123", "A1")


class Act(NamedTuple):
    """One thing that a frame is used for: its wordings that set and require the same."""

    frame: Caseframe
    sets: Record = Record()
    requires: Record = Record()


class Lesson(NamedTuple):
    """A sentence that means an act. Only an example is in a person's own words."""

    act: Act
    text: str
    marks: tuple[Mark, ...] = ()
    is_example: bool = False
    weight: float = 1


def act_of(entry: ResolvedTemplate) -> Act:
    """The act of a template. What it takes from the context is a case like any other."""
    requires = {key: values for key, values, case in entry.requires if not case}
    return Act(entry.frame, entry.template.sets, Record(requires))


def lessons_of(domain: Domain) -> list[Lesson]:
    """The same lessons on every run."""
    samples: dict[Act, dict[str, None]] = defaultdict(dict)
    for act, text in (*_of_heads(domain), *_of_templates(domain)):
        if len(samples[act]) < (_SAMPLES_BESIDE_EXAMPLES if _has_examples(act) else _SAMPLES):
            samples[act][text] = None
    acts = Counter(act.frame for act in samples)
    lessons: list[Lesson] = []
    for act, texts in samples.items():
        worth = _WORTH_BESIDE_EXAMPLES if _has_examples(act) else _WORTH
        weight = min(1, worth / math.sqrt(acts[act.frame]) / len(texts))
        lessons += (Lesson(act, *read_example(text), weight=weight) for text in texts)
    for frame in domain.frames:
        if examples := frame.lessons:
            _check_marks(frame, examples)
            lessons += (Lesson(_act_in(domain, frame, e.text), *e, True) for e in examples)
        if examples and not frame.has_wording:
            lessons.append(Lesson(Act(frame), _in_words(frame.name)))
    return lessons


def varied(examples: Sequence[Lesson], others: Sequence[Lesson]) -> Iterator[Lesson]:
    """Examples again, with values that `others` have for the same cases.

    They teach a tagger that the words around a value matter more than the value's own.
    """
    values, chance = defaultdict(list), random.Random(0)
    for lesson in others:
        for mark in lesson.marks:
            values[mark.case].append(lesson.text[mark.start : mark.end])
    marked = [lesson for lesson in examples if lesson.marks] * _VARIATIONS
    for lesson in marked[: max(0, _ENOUGH_TO_TAG - len(examples))]:
        text, marks, done = "", [], 0
        for case, start, end, *_ in lesson.marks:
            text, value = text + lesson.text[done:start], chance.choice(values[case])
            marks.append(Mark(case, len(text), len(text) + len(value)))
            text, done = text + value, end
        yield lesson._replace(text=text + lesson.text[done:], marks=tuple(marks))


def _has_examples(act: Act) -> bool:
    return bool(act.frame.examples or act.frame.paraphrases)


def _of_heads(domain: Domain) -> Iterator[tuple[Act, str]]:
    frames = {frame.name: frame for frame in domain.frames}
    for sample in head_samples(Sampler(domain, are_marked=True, stock=_STOCK)):
        assert sample.frame and sample.head
        yield Act(frames[sample.frame], sample.head.sets), sample.text


def _of_templates(domain: Domain) -> Iterator[tuple[Act, str]]:
    """Samples of each act. Its templates take turns, so that each is among them."""
    streams = defaultdict(list)
    for seed, entry in enumerate(indexes_of(domain).templates.entries):
        streams[act_of(entry)].append(template_samples(domain, entry.template, seed, True))
    for act, own in streams.items():
        turns = (sample for turn in itertools.zip_longest(*own) for sample in turn if sample)
        yield from ((act, sample.text) for sample in itertools.islice(turns, _SAMPLES))


def _act_in(domain: Domain, frame: Caseframe, text: str) -> Act:
    """An example that has a head of its frame sets what the longest such head does."""
    said = f" {' '.join(token.key for token in domain.pack.tokenize(text))} "
    setting = (head for head in (*frame.heads, *frame.questions) if head.sets)
    lengths = Counter[Record]()
    for wording, head in indexes_of(domain).frame(frame).commands(setting):
        if f" {wording.lower()} " in said:
            lengths[head.sets] = max(lengths[head.sets], len(wording))
    return Act(frame, *(sets for sets, _ in lengths.most_common(1)))


def _check_marks(frame: Caseframe, examples: tuple[Example, ...]) -> None:
    names = [case.name for case in frame.cases]
    for example in examples:
        for case in (mark.case for mark in example.marks if mark.case not in names):
            problem = f"the example {example.text!r:.60} marks the unknown case {case!r}."
            raise DomainError(
                f"in frame {frame.name!r}, {problem}{suggest(case, names)}", frame.place
            )


def _in_words(name: str) -> str:
    """The words in a frame's name, such as "pay_bill" or "faq/openingHours"."""
    return re.sub(r"[\W_]+|(?<=[a-z])(?=[A-Z])", " ", name).lower().strip()
