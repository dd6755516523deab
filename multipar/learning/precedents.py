"""Which words the lessons show to be part of a command's own wording."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, NamedTuple, Protocol

from multipar.model import Caseframe
from multipar.reading import SpeechAct, Words, indexes_of
from multipar.reading.clauses import ASKING, QUESTIONS
from multipar.text import Pack, overlaps
from multipar.text.identifiers import words_of

if TYPE_CHECKING:  # The audit imports this module for every domain, so it stays light.
    from multipar.learning.lessons import Lesson

_MOSTLY = 0.75
_USUALLY = 0.6


class Setting(NamedTuple):
    """A word with those around it. A word of a marked value is empty, as is one past the ends."""

    before: str
    word: str
    after: str
    later: str
    is_leading: bool
    """Whether only function words come before it."""


class LessonWords:
    """The words of some lessons, outside their marked values."""

    def __init__(self, pack: Pack, lessons: Sequence["Lesson"]) -> None:
        self.size = len(lessons)
        self.words = Counter[str]()
        """How many lessons have each word."""
        self.value_words: set[str] = set()
        """The words inside the marked values."""
        self.settings: dict[str, set[Setting]] = defaultdict(set)
        """Where each guard word stands."""
        self.has_spare_values = False
        """Whether an example has a number or a time that fills no case."""
        self.neighbours: dict[str, set[tuple[int, str]]] = defaultdict(set)
        """For each case, the words that stand right before it, at -1, and after it, at 1."""
        self.has_questions = False
        # Where a frame has cases and no marks, an example's numbers and times may be values.
        shows_values = any(lesson.marks for lesson in lessons if lesson.is_example)
        for lesson in lessons:
            is_clear = lesson.is_example and (shows_values or not lesson.act.frame.cases)
            self._add(pack, lesson, is_clear)

    def _add(self, pack: Pack, lesson: "Lesson", is_clear: bool) -> None:
        tokens, marked = pack.tokenize(lesson.text), [(m.start, m.end) for m in lesson.marks]
        keys = ["" if overlaps((t.start, t.end), marked) else t.key for t in tokens]
        self.words.update(set(keys) - {""})
        self.value_words.update(t.key for t, key in zip(tokens, keys, strict=True) if not key)
        self.has_questions |= is_question(pack, keys)
        for at, key in enumerate(keys):
            if guard := class_of(pack, key):
                setting = setting_at(pack, keys, at)
                self.settings[setting.word].add(setting)
                self.has_spare_values |= is_clear and guard == "time"
        for mark in lesson.marks:
            before = [token.key for token in tokens if token.end <= mark.start]
            after = [token.key for token in tokens if token.start >= mark.end]
            self.neighbours[mark.case].update((-1, key) for key in before[-1:])
            self.neighbours[mark.case].update((1, key) for key in after[:1])


class Precedent(NamedTuple):
    """What the audit holds a paraphrase against."""

    frame: LessonWords
    act: LessonWords
    opposites: tuple[LessonWords, ...]
    """Those of the acts that are much like this one, but for a pair of opposites."""
    is_tagged: bool
    """Whether the examples show which words are values."""
    speech_acts: frozenset[SpeechAct]
    """What the clauses of the domain's examples do."""
    orders: "Orders | None" = None
    """If the frame's examples give orders, how they do."""


class Orders(NamedTuple):
    """The wording of a frame whose examples ask for something to be done, and never to be told."""

    verbs: frozenset[str]
    """The stems of the words that they start with, and of the frame's name."""
    classes: frozenset[str]
    """Those of these verbs."""
    among_questions: bool
    """Whether the frame has no cases, and its domain's examples show that people ask by talking
    about a matter: "I forgot my code"."""


class Classifier(Protocol):
    """What the audit may ask a model."""

    def sure_frames(self, words: Words) -> set[Caseframe]: ...


class Likeness(NamedTuple):
    """What a model says of a paraphrase, as the value of its `example` use."""

    precedent: Precedent
    is_clear: bool
    """Whether it is the likeliest reading by far."""
    model: Classifier


def class_of(pack: Pack, key: str) -> str | None:
    """A word's class of guard. Numbers go with times, and "one" and "first" are no numbers."""
    is_numeral = key in pack.singles("numeral") and key not in pack.singles("pro_form")
    return "time" if is_numeral or any(map(str.isnumeric, key)) else pack.guards.get(key)


def setting_at(pack: Pack, keys: Sequence[str], at: int) -> Setting:
    """The setting of a word. "Can't", "cannot" and "can not" are one word."""
    before, word, after, later = ["", *keys, "", ""][at : at + 4]
    if pack.guards.get(word) == "negation" and word not in pack.singles("cancelling"):
        word = "negation"
    return Setting(before, word, after, later, all(_is_function_word(pack, k) for k in keys[:at]))


def is_question(pack: Pack, keys: Iterable[str]) -> bool:
    """Whether a sentence opens as a question does."""
    said = (word for key in keys for word in pack.contractions.get(key, [key]))
    noise = (pack.singles("noise"), pack.singles("courtesy"))
    first, second = [*(word for word in said if not any(word in own for own in noise)), "", ""][:2]
    asks = first in pack.singles("auxiliary") and pack.guards.get(second) != "negation"
    return asks or first in pack.singles("wh") or pack.guards.get(first) == "past"


def _is_function_word(pack: Pack, key: str) -> bool:
    return key in pack.words and key not in pack.guards


def acts_of(words: Words) -> frozenset[SpeechAct]:
    """What the clauses of a text do."""
    return frozenset(clause.act for clause in words.clauses)


def share_of_orders(acts: Sequence[frozenset[SpeechAct]]) -> float:
    """The share of some examples, given by their acts, that ask for something to be done."""
    return sum(not ASKING.isdisjoint(own) for own in acts) / (len(acts) or 1)


def orders_of(frame: Caseframe, examples: Sequence[Words], in_domain: float) -> Orders | None:
    """None if any of a frame's examples is a question, or many are remarks.

    `in_domain` is the share of orders among the examples of all frames.
    """
    acts = [acts_of(each) for each in examples]
    if any(own & QUESTIONS for own in acts) or share_of_orders(acts) < _MOSTLY:
        return None
    pack = examples[0].pack.clauses
    keys = {each.key(c.body) for each in examples for c in each.clauses if c.act in ASKING}
    keys = {key for key in keys if not indexes_of(examples[0].domain).is_in_list(key)}
    keys |= {key for key, _ in pack.spell(words_of(frame.name))}
    telling = keys.difference(pack.singles("empty_verb"))
    classes = frozenset(name for key in telling for name in pack["verb_class"].get([key]))
    is_talk = not frame.cases and in_domain < _USUALLY
    return Orders(frozenset(map(pack.stem, keys)), classes, is_talk)
