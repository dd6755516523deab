"""What a model's likeness of words adds to the evidence. With no model, it adds nothing.

Opposites are alike, so likeness never picks a listed value. It only proposes one to ask about.
"""

import itertools
from collections.abc import Iterator
from statistics import fmean

from multipar.islands.senses import CaseSense, FrameSense, Shape, is_known
from multipar.islands.sightings import Sighting, meaning
from multipar.model import Values
from multipar.reading import Doubt, Words, branch_for
from multipar.reading.word import Word, each_word
from multipar.text.identifiers import words_of

# Cosines.
_SAME_THING = 0.6
_WORTH_ASKING = 0.55
_UNRELATED = 0.3
# Evidence for each unit of cosine.
_FOR_FRAME = 4.0
_FOR_CASE = 6.0
_GUESSED = 1.5
"""The strength of a proposal, before its cosine is added."""
_MOST_COMPARED = 30


def is_other_noun(word: Word, frame: FrameSense) -> bool:
    """Whether a word is another for the frame's own noun, as "funds" is for "money"."""
    alike = word.words.strategies.alike
    if alike is None or word.is_function or is_known(word):
        return False
    if word.after.stem in frame.nouns and not word.trail:
        return False  # It tells which kind of that is meant.
    return any(alike(word.key, noun) >= _SAME_THING for noun in frame.things)


def for_frame(words: Words, frame: FrameSense) -> float:
    """The evidence that a whole text is for a frame, beside that for others."""
    alike, about = words.strategies.alike, frame.frame.description.partition("\n")[0]
    return _FOR_FRAME * alike(words.text, f"{words_of(frame.frame.name)}. {about}") if alike else 0


def for_case(words: Words, frame: FrameSense, sighting: Sighting) -> float:
    """The evidence that a name is for its case, beside that for the frame's other names."""
    alike, text = words.strategies.alike, words.slice(sighting.start, sighting.end).lower()
    if alike is None:
        return 0

    def fit(sense: CaseSense) -> float:
        name = words_of(sense.case.name)
        return fmean((alike(text, name), alike(text, sense.case.description or name)))

    usual = fmean((*map(fit, frame.shaped(Shape.NAME)), _UNRELATED))
    return _FOR_CASE * (fit(sighting.sense) - usual)


def could_fill(word: Word, sense: CaseSense) -> bool:
    """Whether a word could be meant for a case. With no model, any word could."""
    alike = word.words.strategies.alike
    if alike is None or sense.shape is Shape.TEXT:
        return True
    texts = [words_of(sense.case.name), *(text for text, _ in _values(word.words, sense))]
    return any(alike(word.key, text) >= _UNRELATED for text in texts)


def proposals(words: Words, frame: FrameSense) -> Iterator[Sighting]:
    """The listed values and flags that a strange word is like, each as a guess."""
    if (alike := words.strategies.alike) is None:
        return
    strange = (word for word in each_word(words) if not (word.is_everyday or is_known(word)))
    for word, sense in itertools.product(strange, frame.cases):
        for text, value in _values(words, sense):
            if (cosine := alike(word.key, text)) >= _WORTH_ASKING:
                branch = meaning(words, word.at, word.at + 1, value)
                guess = words.repair("synonym", word.at, word.at + 1, text, 0, Doubt.GRAVE)
                branch = branch_for(branch.value, guess, branch)
                yield Sighting(word.at, sense, branch, _GUESSED + cosine)


def _values(words: Words, sense: CaseSense) -> list[tuple[str, object]]:
    """The words for each value of a flag or of a short list."""
    if sense.shape is Shape.FLAG:
        return [(words_of(sense.case.name), True)]
    lists = (kind for kind in words.domain.kinds(sense.case.filler) if isinstance(kind, Values))
    entries = [entry for kind in lists for entry in kind.entries[: _MOST_COMPARED + 1] if entry.say]
    is_short = sense.shape is Shape.LISTED and len(entries) <= _MOST_COMPARED
    return [(words.domain.plainest(e.say[0]), e.value) for e in entries] if is_short else []
