"""What the names, descriptions and markers of a frame say about it and about its cases."""

import enum
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import attrs

from multipar.model import (
    Case,
    Caseframe,
    Custom,
    Domain,
    FreeText,
    Head,
    Name,
    Number,
    OneOf,
    Syntax,
    Values,
)
from multipar.model.times import TimeFiller
from multipar.reading import indexes_of
from multipar.text import Pack
from multipar.text.identifiers import words_of

ROLES = frozenset({"start", "end"})


class Shape(enum.Enum):
    """How a case's values show in a sentence."""

    FLAG = enum.auto()
    LISTED = enum.auto()
    NUMBER = enum.auto()
    TIME = enum.auto()
    NAME = enum.auto()
    TEXT = enum.auto()
    PHRASE = enum.auto()
    """Read by a strategy, as a noun phrase is."""
    ITEMS = enum.auto()
    """A list of things that have parts of their own."""
    OTHER = enum.auto()


@attrs.frozen(eq=False)
class CaseSense:
    """The evidence that may speak for a case."""

    case: Case
    shape: Shape
    sorts: frozenset[str]
    """Its sorts of value, such as "place", and its role: "start" or "end"."""
    named: frozenset[str]
    """The stems of its name."""
    described: frozenset[str]
    """The further stems of its description."""
    prepositions: frozenset[str]
    """Those that the frame's description has before this case's noun."""
    phrase: tuple[str, ...]
    """The stems of a verb and its particle, if its name starts with those, as `sign_off_date` does."""


class Verb(NamedTuple):
    """The first word of a head, and the words that have to be said with it."""

    stem: str
    particles: frozenset[str]
    head: Head


@attrs.frozen(eq=False)
class FrameSense:
    """The evidence that may speak for a frame."""

    frame: Caseframe
    verbs: frozenset[Verb]
    classes: frozenset[str]
    """Those of its verbs, such as "seek"."""
    nouns: frozenset[str]
    """The stems of its heads' other words, and of its noun phrases."""
    wordings: frozenset[tuple[str, ...]]
    """The stems of the nouns of each head that has any."""
    things: frozenset[str]
    """The last word of each head that has an object."""
    described: frozenset[str]
    cases: tuple[CaseSense, ...]

    is_written_out: bool
    """Whether its domain has rules for noun phrases, which know better than looks can."""

    def knows(self, stem: str) -> bool:
        """Whether a stem is of one of the words that the frame is told by."""
        is_own = (
            stem in self.nouns or stem in self.described or any(v.stem == stem for v in self.verbs)
        )
        return is_own or any(stem in case.named or stem in case.described for case in self.cases)


def sense_of(domain: Domain, frame: Caseframe) -> FrameSense:
    """What a frame's own words say about it."""
    return domain.compiled(_frame_sense, frame)


def known_stems(domain: Domain, _: None) -> frozenset[str]:
    """The stems of all the words that a domain's frames and cases are told by."""
    senses = [sense_of(domain, frame) for frame in domain.frames]
    own = (s.nouns | s.described | {verb.stem for verb in s.verbs} for s in senses)
    parts = (
        case for noun in domain.all_fillers if isinstance(noun, Caseframe) for case in noun.cases
    )
    names = (_stems(domain.pack, _keys(domain.pack, words_of(case.name))) for case in parts)
    return frozenset().union(*own, *names, *(c.described for s in senses for c in s.cases))


def case_names(domain: Domain, _: None) -> frozenset[str]:
    """The stems of the names of all the cases that take a name."""
    cases = (case for frame in domain.frames for case in sense_of(domain, frame).cases)
    return frozenset().union(*(case.named for case in cases if case.shape is Shape.NAME))


def sorts_in(pack: Pack, text: str) -> set[str]:
    """The sorts of value that some words name, such as "place" for "the city to go to"."""
    keys, named = [token.key for token in pack.tokenize(text)], pack.clauses["named"]
    phrases = (keys[at:end] for at in range(len(keys)) for end in (at + 1, at + 2))
    return {sort for phrase in phrases for sort in named.get(phrase)}


def _frame_sense(domain: Domain, frame: Caseframe) -> FrameSense:
    pack, index, stem = domain.pack, indexes_of(domain).frame(frame), domain.pack.clauses.stem
    verbs, classes, nouns = set(), set[str](), set[str]()
    is_written_out = domain.compiled(_has_phrases, None)
    things, wordings = set[str](), set[tuple[str, ...]]()
    for text, head in index.commands(frame.heads):
        verb, *rest = [key for key, _ in pack.spell(text)] or [""]
        particles = frozenset(key for key in rest if key in pack.singles("particle"))
        # Among many heads that were written out, a verb alone does not tell which is meant.
        others = frozenset(rest) - {*pack.singles("article")} if is_written_out else particles
        if _stems(pack, [verb]):
            verbs.add(Verb(stem(verb), others, head))
        nouns |= _stems(pack, rest)
        wordings.add(tuple(stem(key) for key in rest if _stems(pack, [key])))
        things.update(key for key in rest[-1:] if _stems(pack, [key]))
        if not head.sets:
            table = pack.clauses["verb_class"]
            classes.update(
                table.get([verb, *particles]) or (() if particles else table.get([verb]))
            )
    for text, _ in index.commands(frame.questions):
        nouns |= _stems(pack, _keys(pack, text))
    for noun in domain.nouns(index.object.filler if index.object else None):
        nouns |= _stems(pack, indexes_of(domain).frame(noun).heads.words)
    about = _keys(pack, frame.description.partition("\n")[0])
    cases = [
        c
        for c in frame.cases
        if not c.silent and not (c.into and c.into in {o.name for o in frame.cases})
    ]
    senses = [_case_sense(domain, case, about) for case in cases]
    # What the descriptions of several cases speak of is what the frame is about.
    told = Counter(stem for sense in senses for stem in sense.described)
    labels = frozenset().union(*(sense.named for sense in senses))
    shared = {stem for stem, count in told.items() if count > 1} - labels
    described = (_stems(pack, about) | shared) - nouns
    return FrameSense(
        frame,
        frozenset(verbs),
        frozenset(classes),
        frozenset(nouns),
        frozenset(wordings - {()}),
        frozenset(things),
        described,
        tuple(_paired(senses)),
        is_written_out,
    )


def _has_phrases(domain: Domain, _: None) -> bool:
    written = (frame for frame in domain.frames if not frame.is_derived)
    return any(_shape(domain, case) is Shape.PHRASE for frame in written for case in frame.cases)


def _case_sense(domain: Domain, case: Case, about: Sequence[str]) -> CaseSense:
    pack, name, shape = domain.pack, words_of(case.name), _shape(domain, case)
    description = _keys(pack, case.description.partition("\n")[0])
    keys = _keys(pack, name)
    alike = (
        word
        for word, others in pack.clauses.members("same_word").items()
        if _stems(pack, others) & _stems(pack, keys)
    )
    named = _stems(pack, [*keys, *alike])
    has_particle = keys[1:2] and keys[1] in pack.singles("preposition")
    phrase = tuple(map(pack.clauses.stem, keys[:2])) if has_particle else ()
    sorts = sorts_in(pack, name)
    if shape is Shape.NUMBER and any(
        pack.clauses.has_form(key, "people") for key in _keys(pack, name)
    ):
        sorts.add("people")
    # "To" and "from" give a role only as the last word: "the city to go to".
    telling = [k for k in description if k not in pack.singles("preposition")] + description[
        -1:
    ] * ("place" in sorts)
    more = sorts_in(pack, " ".join(telling))
    if not sorts & ROLES and not more >= ROLES:
        sorts |= more & ROLES
    if not sorts - ROLES - {"title", "count"}:
        sorts |= more - ROLES
    if any(isinstance(kind, Name) for kind in domain.kinds(case.filler)) and not sorts - ROLES:
        sorts.add("person")
    if sorts & {"person", "agent", "place"} and sorts_in(pack, name) != {"title"}:
        sorts.discard("title")
    if shape is Shape.FLAG:  # In "whether the room is quiet", the flag is not the room.
        verbs = [at for at, key in enumerate(description) if key in pack.clauses.singles("helping")]
        description = description[max(verbs, default=0) :]
    prepositions = frozenset(_prepositions(pack, about, named))
    return CaseSense(
        case,
        shape,
        frozenset(sorts),
        named,
        _stems(pack, description) - named,
        prepositions,
        phrase,
    )


def _prepositions(pack: Pack, about: Sequence[str], named: frozenset[str]) -> Iterator[str]:
    """ "Post a note on a board" shows that "on" announces the board."""
    last = None
    for key in about:
        if key in pack.singles("preposition"):
            last = key
        elif last and pack.clauses.stem(key) in named:
            yield last
        elif _stems(pack, [key]):
            last = None


def _paired(senses: list[CaseSense]) -> Iterator[CaseSense]:
    """Of two cases that take the same values, one is the start if the other is the end."""
    for sense in senses:
        twins = [
            o for o in senses if o is not sense and o.shape is sense.shape and o.named & sense.named
        ]
        roles = {role for twin in twins for role in twin.sorts & ROLES}
        is_implied = len(twins) == len(roles) == 1 and not sense.sorts & ROLES
        yield attrs.evolve(sense, sorts=sense.sorts | ROLES - roles) if is_implied else sense


def _shape(domain: Domain, case: Case) -> Shape:
    kinds = domain.kinds(case.filler)
    if not kinds or all(
        isinstance(k, Values) and k.entries and all(type(e.value) is bool for e in k.entries)
        for k in kinds
    ):
        return Shape.FLAG
    if nouns := domain.nouns(case.filler):
        parts = (
            kind for noun in nouns for part in noun.cases for kind in domain.kinds(part.filler)
        )
        is_plain = all(isinstance(kind, Values | Number | OneOf) for kind in parts)
        return Shape.ITEMS if case.repeatable and is_plain else Shape.PHRASE
    for kind in kinds:
        match kind:
            case Custom() | Syntax():
                return Shape.PHRASE
            case FreeText(name=False):
                return Shape.TEXT
            case FreeText() | Name():
                return Shape.NAME
    shapes = ((TimeFiller, Shape.TIME), (Number, Shape.NUMBER), (Values, Shape.LISTED))
    return next(
        (shape for sort, shape in shapes if any(isinstance(k, sort) for k in kinds)), Shape.OTHER
    )


def _keys(pack: Pack, text: str) -> list[str]:
    return [token.key for token in pack.tokenize(text)]


def _stems(pack: Pack, keys: Iterable[str]) -> frozenset[str]:
    """Those of the words that say what something is about."""
    clauses = pack.clauses
    idle = (
        "minor",
        "preposition",
        "determiner",
        "helping",
        "asking",
        "vague",
        "quantity",
        "and",
        "or",
        "condition",
        "possessive",
    )
    telling = (
        key
        for key in keys
        if key.isalpha() and not any(key in clauses.singles(name) for name in idle)
    )
    # A stemmer does not undo every plural.
    forms = (form for key in telling for form in (key, pack.inflect(key, "third_person")) if form)
    return frozenset(map(clauses.stem, forms))
