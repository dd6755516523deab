"""What the names, descriptions and markers of a frame say about it and about its cases."""

import enum
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache, cached_property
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
from multipar.reading.word import Word
from multipar.text import Pack
from multipar.text.identifiers import words_of

ROLES = frozenset({"start", "end"})
PROPER = frozenset({"title", "person", "agent", "place"})
"""The sorts whose values are proper names."""
_SAYING_NOTHING = (
    *("minor", "preposition", "determiner", "possessive", "helping", "asking"),
    *("vague", "quantity", "and", "or", "condition"),
)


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
    phrasal_verb: tuple[str, ...]
    """The stems of a verb and its particle that start its name, as in `sign_off_date`."""

    def knows(self, stem: str) -> bool:
        """Whether its name or description has a stem."""
        return stem in self.named or stem in self.described


class Verb(NamedTuple):
    """The first word of a head, and the words that have to be said with it."""

    key: str
    stem: str
    particles: frozenset[str]
    head: Head


@attrs.frozen(eq=False, slots=False)
class FrameSense:
    """The evidence that may speak for a frame."""

    frame: Caseframe
    verbs: tuple[Verb, ...]
    classes: frozenset[str]
    """Those of its verbs, such as "seek"."""
    nouns: frozenset[str]
    """The stems of its heads' other words, and of its noun phrases."""
    wordings: frozenset[tuple[str, ...]]
    """The stems of the nouns of each head that has any."""
    things: frozenset[str]
    """The last word of each head that has an object."""
    described: frozenset[str]
    """The further stems of its description."""
    cases: tuple[CaseSense, ...]
    is_written_out: bool
    """Whether its domain has rules for noun phrases, which know better than looks can."""

    @cached_property
    def verbs_by_stem(self) -> Mapping[str, list[Verb]]:
        """Heads that were written out may have thousands of wordings."""
        found: dict[str, list[Verb]] = {}
        for verb in self.verbs:
            found.setdefault(verb.stem, []).append(verb)
        return found

    @cached_property
    def particles(self) -> frozenset[str]:
        """The words that any of its verbs needs."""
        return frozenset[str]().union(*(verb.particles for verb in self.verbs))

    @cached_property
    def verb_keys(self) -> dict[str, str]:
        """The words that its heads start with, by their stems."""
        return {verb.stem: verb.key for verb in self.verbs}

    @property
    def may_only_show(self) -> bool:
        """Whether its verbs only seek, so that its author may have forgotten `harmless`."""
        is_plain = self.frame.is_derived and not self.frame.destructive
        return is_plain and "seek" in self.classes and self.classes <= {"seek", "get"}

    def has_verb(self, stem: str) -> bool:
        """Whether one of its heads starts with a stem."""
        return stem in self.verb_keys

    def knows(self, stem: str) -> bool:
        """Whether a stem is of one of the words that the frame or its cases are told by."""
        is_own = stem in self.nouns or stem in self.described or self.has_verb(stem)
        return is_own or any(case.knows(stem) for case in self.cases)

    def shaped(self, *shapes: Shape) -> list[CaseSense]:
        """Its cases of these shapes."""
        return [case for case in self.cases if case.shape in shapes]


class DomainStems(NamedTuple):
    """The stems that all the frames of a domain are told by."""

    verbs: frozenset[str]
    nouns: frozenset[str]
    labels: frozenset[str]
    """Those of the names of the cases that take a name."""
    every: frozenset[str]


def sense_of(domain: Domain, frame: Caseframe) -> FrameSense:
    """What a frame's own words say about it."""
    return domain.compiled(_frame_sense, frame)


def stems_of(domain: Domain) -> DomainStems:
    """What the words of all its frames say about a domain."""
    return domain.compiled(_domain_stems, None)


def is_known(word: Word) -> bool:
    """Whether one of the domain's frames or cases is told by a word."""
    every = stems_of(word.words.domain).every
    return word.stem in every or len(word.stems & every) > 1


def sorts_in(pack: Pack, text: str) -> set[str]:
    """The sorts of value that some words name, such as "place" for "the city to go to"."""
    keys, named = _keys(pack, text), pack.clauses["named"]
    phrases = (keys[at:end] for at in range(len(keys)) for end in (at + 1, at + 2))
    return {sort for phrase in phrases for sort in named.get(phrase)}


def _domain_stems(domain: Domain, _: None) -> DomainStems:
    senses = [sense_of(domain, frame) for frame in domain.frames]
    cases = [case for sense in senses for case in sense.cases]
    verbs = frozenset(verb.stem for sense in senses for verb in sense.verbs)
    nouns = frozenset(stem for sense in senses for stem in sense.nouns)
    labels = frozenset(stem for case in cases if case.shape is Shape.NAME for stem in case.named)
    phrases = (filler for filler in domain.all_fillers if isinstance(filler, Caseframe))
    names = " ".join(words_of(case.name) for phrase in phrases for case in phrase.cases)
    described = (each.described for group in (senses, cases) for each in group)
    every = verbs.union(nouns, _stems(domain.pack, _keys(domain.pack, names)), *described)
    return DomainStems(verbs, nouns, labels, every)


def _frame_sense(domain: Domain, frame: Caseframe) -> FrameSense:
    pack, is_written_out = domain.pack, domain.compiled(_has_phrases, None)
    commands = indexes_of(domain).frame(frame).commands(frame.heads)
    heads = [([key for key, _ in pack.spell(text)] or [""], head) for text, head in commands]
    objects = {tuple(keys[1:]) for keys, _ in heads}
    nouns = _nouns(domain, frame) | _stems(pack, {key for keys in objects for key in keys})
    about = _keys(pack, frame.description.partition("\n")[0])
    cases = [_case_sense(domain, case, about) for case in _spoken_cases(frame)]
    telling = {tuple(_telling(pack, keys)) for keys in objects}
    wordings = (tuple(map(pack.clauses.stem, keys)) for keys in telling)
    verbs = _verbs(pack, heads, is_written_out)
    classes = _classes(pack, frame, [keys for keys, head in heads if not head.sets])
    is_bare = frame.is_derived and not nouns and classes & {"make", "remove"}
    holders = domain.compiled(_shown_things, None) if is_bare else frozenset()
    return FrameSense(
        frame,
        verbs=tuple(verbs),
        classes=classes,
        nouns=nouns,
        wordings=frozenset(filter(None, wordings)),
        things=frozenset(_telling(pack, {keys[-1] for keys in objects if keys})),
        described=(_stems(pack, about) | _shared_stems(cases) | holders) - nouns,
        cases=tuple(_with_implied_role(case, cases) for case in cases),
        is_written_out=is_written_out,
    )


def _shown_things(domain: Domain, _: None) -> frozenset[str]:
    """The nouns of the harmless frames. A bare "add" or "remove" is about what those show."""
    frames = (frame for frame in domain.frames if frame.harmless)
    heads = (h for frame in frames for h in indexes_of(domain).frame(frame).commands(frame.heads))
    return _stems(domain.pack, (key for text, _ in heads for key in _keys(domain.pack, text)[1:]))


def _verbs(
    pack: Pack, heads: Sequence[tuple[list[str], Head]], is_written_out: bool
) -> Iterator[Verb]:
    # Among many heads that were written out, a verb alone does not tell which is meant.
    every = frozenset(key for keys, _ in heads for key in keys[1:])
    if is_written_out:
        needed = every.difference(pack.singles("article"))
    else:
        needed = every.intersection(pack.singles("particle"))
    telling = set(_telling(pack, {keys[0] for keys, _ in heads}))
    distinct = dict.fromkeys((keys[0], needed.intersection(keys[1:]), h) for keys, h in heads)
    return (Verb(k, pack.clauses.stem(k), own, head) for k, own, head in distinct if k in telling)


def _classes(pack: Pack, frame: Caseframe, heads: Sequence[Sequence[str]]) -> frozenset[str]:
    found, known = set[str](), pack.singles("particle")
    for verb, *particles in {(keys[0], *(k for k in keys[1:] if k in known)) for keys in heads}:
        is_sent = verb in pack.clauses.singles("telling") and not frame.harmless
        own = pack.clauses["verb_class"].get([verb, *particles])
        found.update(name for name in own if not (is_sent and name == "seek"))
        # To "get" something is to seek it, or else to obtain it.
        if verb in pack.clauses.singles("obtaining") and not frame.harmless:
            found.add("get")
    return frozenset(found)


def _nouns(domain: Domain, frame: Caseframe) -> frozenset[str]:
    """The stems of a frame's questions, and of the heads of its object."""
    indexes = indexes_of(domain)
    index = indexes.frame(frame)
    keys = [key for text, _ in index.commands(frame.questions) for key in _keys(domain.pack, text)]
    for noun in domain.nouns(index.object.filler if index.object else None):
        keys += indexes.frame(noun).heads.words
    return _stems(domain.pack, keys)


def _spoken_cases(frame: Caseframe) -> list[Case]:
    """Those that a sentence can give, and that are not only another way to give one."""
    names = {case.name for case in frame.cases}
    return [case for case in frame.cases if not case.silent and case.into not in names]


def _shared_stems(cases: Sequence[CaseSense]) -> set[str]:
    """What the descriptions of several cases speak of is what their frame is about."""
    told = Counter(stem for case in cases for stem in case.described)
    labels = {stem for case in cases for stem in case.named}
    return {stem for stem, count in told.items() if count > 1} - labels


def _has_phrases(domain: Domain, _: None) -> bool:
    written = (frame for frame in domain.frames if not frame.is_derived)
    return any(_shape(domain, case) is Shape.PHRASE for frame in written for case in frame.cases)


def _case_sense(domain: Domain, case: Case, about: Sequence[str]) -> CaseSense:
    pack, shape = domain.pack, _shape(domain, case)
    name, description = (
        _keys(pack, text) for text in (words_of(case.name), case.description.partition("\n")[0])
    )
    named = _with_same_words(pack, _stems(pack, name))
    sorts = _sorts(domain, case, shape, description)
    if shape is Shape.FLAG:  # In "whether the room is quiet", the flag is not the room.
        verbs = [at for at, key in enumerate(description) if key in pack.clauses.singles("helping")]
        description = description[max(verbs, default=0) :]
    is_phrasal = len(name) > 1 and name[1] in pack.singles("preposition")
    return CaseSense(
        case,
        shape,
        sorts=frozenset(sorts),
        named=named,
        described=_stems(pack, description) - named,
        prepositions=frozenset(_prepositions(pack, about, named)),
        phrasal_verb=tuple(map(pack.clauses.stem, name[:2])) if is_phrasal else (),
    )


def _with_same_words(pack: Pack, stems: frozenset[str]) -> frozenset[str]:
    table = pack.clauses.members("same_word").items()
    return stems | _stems(pack, (word for word, others in table if _stems(pack, others) & stems))


def _sorts(domain: Domain, case: Case, shape: Shape, description: Sequence[str]) -> set[str]:
    """Those that a case's name gives. Its description adds what the name leaves open."""
    pack, name = domain.pack, words_of(case.name)
    sorts = sorts_in(pack, name)
    is_only_title = sorts == {"title"}
    if shape is Shape.NUMBER and any(pack.clauses.has_form(k, "people") for k in _keys(pack, name)):
        sorts.add("people")
    telling = [key for key in description if key not in pack.singles("preposition")]
    if "place" in sorts:  # "To" and "from" give a role only as the last word: "the city to go to".
        telling += description[-1:]
    described = sorts_in(pack, " ".join(telling))
    if not sorts & ROLES and not described >= ROLES:
        sorts |= described & ROLES
    if not sorts & ROLES and shape is Shape.LISTED and case.required and not case.positions:
        marker = _keys(pack, " ".join(case.markers[:1]))
        sorts |= ROLES.intersection(pack.clauses["before"].get(marker))
    if not sorts - ROLES - {"title", "count"}:
        sorts |= described - ROLES
    if not sorts - ROLES and any(isinstance(kind, Name) for kind in domain.kinds(case.filler)):
        sorts.add("person")
    if sorts & {"person", "agent", "place"} and not is_only_title:
        sorts.discard("title")
    return sorts


def _prepositions(pack: Pack, about: Sequence[str], named: frozenset[str]) -> Iterator[str]:
    """In "post a note on a board", "on" announces the board."""
    last = None
    for key in about:
        if key in pack.singles("preposition"):
            last = key
        elif last and pack.clauses.stem(key) in named:
            yield last
        elif _telling(pack, [key]):
            last = None


def _with_implied_role(sense: CaseSense, cases: Sequence[CaseSense]) -> CaseSense:
    """Of two cases that take the same values, one is the start if the other is the end."""
    others = (other for other in cases if other is not sense and other.shape is sense.shape)
    twins = [other for other in others if other.named & sense.named]
    roles = {role for twin in twins for role in twin.sorts & ROLES}
    is_implied = len(twins) == len(roles) == 1 and not sense.sorts & ROLES
    return attrs.evolve(sense, sorts=sense.sorts | (ROLES - roles)) if is_implied else sense


def _shape(domain: Domain, case: Case) -> Shape:
    kinds = domain.kinds(case.filler)
    if all(map(_is_boolean, kinds)):
        return Shape.FLAG
    if nouns := domain.nouns(case.filler):
        parts = (kind for noun in nouns for own in noun.cases for kind in domain.kinds(own.filler))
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
    for sort, shape in ((TimeFiller, Shape.TIME), (Number, Shape.NUMBER), (Values, Shape.LISTED)):
        if any(isinstance(kind, sort) for kind in kinds):
            return shape
    return Shape.OTHER


def _is_boolean(kind: object) -> bool:
    entries = kind.entries if isinstance(kind, Values) else ()
    return bool(entries) and all(type(entry.value) is bool for entry in entries)


def _keys(pack: Pack, text: str) -> list[str]:
    return [token.key for token in pack.tokenize(text)]


def _telling(pack: Pack, keys: Iterable[str]) -> list[str]:
    """Those of the words that say what something is about."""
    idle = _idle_words(pack)
    return [key for key in keys if key.isalpha() and key not in idle]


@cache
def _idle_words(pack: Pack) -> frozenset[str]:
    return frozenset(key for name in _SAYING_NOTHING for key in pack.clauses.singles(name))


def _stems(pack: Pack, keys: Iterable[str]) -> frozenset[str]:
    """Those of the telling words and of their plurals, which a stemmer does not always undo."""
    telling = _telling(pack, set(keys))
    plurals = filter(None, (pack.inflect(key, "third_person") for key in telling))
    return frozenset(map(pack.clauses.stem, (*telling, *plurals)))
