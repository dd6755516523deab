"""What a model's likeness of words adds to the evidence. With no model, it adds nothing.

Opposites are alike, so likeness never picks a listed value. It only proposes one to ask about.
"""

from collections.abc import Iterator

from multipar.islands.senses import CaseSense, FrameSense, Shape, known_stems
from multipar.islands.values import Sighting
from multipar.model import Found, Values
from multipar.reading import Doubt, Words, branch_for
from multipar.reading.everyday import is_everyday, is_function_word, stem_at
from multipar.text.identifiers import words_of

# Cosines.
_SAME_THING = 0.6
_WORTH_ASKING = 0.55
_UNRELATED = 0.3
# Evidence for each unit of cosine.
_FOR_FRAME = 4.0
_FOR_CASE = 6.0
_MOST_COMPARED = 30


def is_other_noun(words: Words, frame: FrameSense, at: int) -> bool:
    """Whether a word is another for the frame's own noun, as "funds" is for "money"."""
    alike = words.strategies.alike
    if (
        alike is None
        or is_function_word(words, at)
        or stem_at(words, at) in words.domain.compiled(known_stems, None)
    ):
        return False
    return any(alike(words.key(at), noun) >= _SAME_THING for noun in frame.things)


def for_frame(words: Words, frame: FrameSense) -> float:
    """The evidence that a whole text is for a frame, beside that for others."""
    alike, about = words.strategies.alike, frame.frame.description.partition("\n")[0]
    return _FOR_FRAME * alike(words.text, f"{words_of(frame.frame.name)}. {about}") if alike else 0


def for_case(words: Words, frame: FrameSense, sighting: Sighting) -> float:
    """The evidence that a name is for its case, beside that for the frame's other names."""
    alike, text = words.strategies.alike, words.slice(sighting.start, sighting.end).lower()
    if alike is None:
        return 0
    rivals = [_fit(words, text, sense) for sense in frame.cases if sense.shape is Shape.NAME]
    usual = (sum(rivals) + _UNRELATED) / (len(rivals) + 1)
    return _FOR_CASE * (_fit(words, text, sighting.sense) - usual)


def could_fill(words: Words, sense: CaseSense, at: int) -> bool:
    """Whether a word could be meant for a case. With no model, any word could."""
    alike = words.strategies.alike
    if alike is None or sense.shape is Shape.TEXT:
        return True
    texts = [words_of(sense.case.name), *(text for text, _ in _values(words, sense))]
    return any(alike(words.key(at), text) >= _UNRELATED for text in texts)


def proposals(words: Words, frame: FrameSense) -> Iterator[Sighting]:
    """The listed values and flags that a strange word is like, each as a guess."""
    alike, known = words.strategies.alike, words.domain.compiled(known_stems, None)
    strange = [
        at
        for at in range(len(words))
        if not is_everyday(words, at) and stem_at(words, at) not in known
    ]
    for at in strange if alike else ():
        for sense in frame.cases:
            for text, value in _values(words, sense):
                if alike and (cosine := alike(words.key(at), text)) >= _WORTH_ASKING:
                    guess = words.repair("synonym", at, at + 1, text, 0, Doubt.GRAVE)
                    use = words.matched("value", at, at + 1, value)
                    yield Sighting(
                        at, sense, branch_for(Found(value, at + 1), guess, use), 1.5 + cosine
                    )


def _fit(words: Words, text: str, sense: CaseSense) -> float:
    assert words.strategies.alike
    name = words_of(sense.case.name)
    return (
        words.strategies.alike(text, name)
        + words.strategies.alike(text, sense.case.description or name)
    ) / 2


def _values(words: Words, sense: CaseSense) -> list[tuple[str, object]]:
    if sense.shape is Shape.FLAG:
        return [(words_of(sense.case.name), True)]
    lists = (kind for kind in words.domain.kinds(sense.case.filler) if isinstance(kind, Values))
    entries = [entry for kind in lists for entry in kind.entries[: _MOST_COMPARED + 1] if entry.say]
    is_short = sense.shape is Shape.LISTED and len(entries) <= _MOST_COMPARED
    return [(words.domain.plainest(e.say[0]), e.value) for e in entries] if is_short else []
