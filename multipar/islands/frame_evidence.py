"""Weighs what speaks for each frame: its verb or one of the same class, its nouns, its values."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from multipar.core import charge
from multipar.islands.items import items_in
from multipar.islands.senses import FrameSense, Shape, sense_of, stems_of
from multipar.islands.sightings import ENOUGH
from multipar.islands.spotting import islands_of
from multipar.islands.vectors import for_frame, is_other_noun
from multipar.model import Domain, Head
from multipar.reading import SpeechAct, Words
from multipar.reading.clauses import ASKING, Clause, stems_in
from multipar.reading.word import Word, each_word

_OWN_VERB = 3.0
_ALIKE_VERB = 2.0
_NOUN = 1.5
_QUESTION = 1.0
"""For a frame that seeks, a question is as good as half a verb."""
_VALUE = 0.75
_HARMLESS = 0.75
_DESCRIBED = 0.5
_LIGHT_VERB = 0.5
_UNSAID = 0.45
_IN_PASSING = 0.5
"""The share of a word's weight that is left outside a request."""
_LONGEST_OBJECT = 4


class Candidate(NamedTuple):
    """A frame that a sentence may ask for."""

    sense: FrameSense
    head: Head
    evidence: float
    positions: frozenset[int]
    """Of its verb and its nouns."""
    has_own_verb: bool


class _Verb(NamedTuple):
    weight: float
    positions: tuple[int, ...]
    head: Head | None = None
    """If it is the frame's own."""


def candidates(words: Words) -> list[Candidate]:
    """The frames that anything speaks for, the likeliest first."""
    return words.kept(_candidates, None)


def _candidates(words: Words, _: None) -> list[Candidate]:
    frames = (frame for frame in words.domain.frames if frame.heads or frame.questions)
    senses = [sense_of(words.domain, frame) for frame in frames]
    every = each_word(words)
    if not any(map(_may_be_value, every)):
        stems = {stem for word in every for stem in (*word.stems, word.joined_stem)}
        classes = frozenset[str]().union(*map(classes_of, every), _sought(words))
        senses = [each for each in senses if each.classes & classes or any(map(each.knows, stems))]
    if senses and senses[0].is_written_out:
        # Rules that were written out have had their turn, so only a frame's own verb is worth one.
        said = {word.stem for word in every if word.at <= word.clause.body}
        senses = [s for s in senses if s.frame.implied or any(map(s.has_verb, said))]
    charge(len(words) * len(senses))
    found = (_candidate(words, sense) for sense in senses)
    return sorted(filter(None, found), key=lambda each: -each.evidence)


def _may_be_value(word: Word) -> bool:
    is_capitalised = word.is_capitalised and not word.opens_sentence
    is_marked = word.is_listed or word.is_number or is_capitalised or word.guard == "time"
    return is_marked or not word.is_everyday


def _sought(words: Words) -> set[str]:
    """A question stands for a verb that seeks."""
    return {"seek" for clause in words.clauses if clause.act is SpeechAct.QUESTION}


def head_words(words: Words, sense: FrameSense) -> frozenset[int]:
    """The positions of a frame's verb and nouns, in a reply that need have neither."""
    verbs = (verb for clause in words.clauses for verb in _verbs(words, sense, clause))
    return frozenset(_nouns(words, sense, [])).union(*(verb.positions for verb in verbs))


def classes_of(word: Word) -> frozenset[str]:
    """The classes of a verb, in any of its forms, or with the particle after it."""
    own = word.words.domain.compiled(_classes_by_stem, None).get(word.stem, frozenset())
    table = word.words.pack.clauses["verb_class"]
    if word.key not in table.root:
        return own
    later = each_word(word.words, range(word.at + 2, word.clause.end))
    apart = (w for w in later if w.is_a("particle") and (not w.after.exists or w.after.is_function))
    ends = (word.after, *(w for w in apart if not w.after.is_a("determiner")))
    return own.union(*(table.get([word.key, end.key]) for end in ends))


def _classes_by_stem(domain: Domain, _: None) -> dict[str, frozenset[str]]:
    pack, found = domain.pack.clauses, dict[str, frozenset[str]]()
    for key in pack["verb_class"].root:
        known = found.get(pack.stem(key), frozenset())
        found[pack.stem(key)] = known.union(pack["verb_class"].get([key]))
    return found


def _candidate(words: Words, sense: FrameSense) -> Candidate | None:
    frame = sense.frame
    is_shown = frame.harmless or sense.may_only_show
    acts = ASKING | {SpeechAct.QUESTION} if is_shown else ASKING
    asking = [clause for clause in words.clauses if clause.act in acts]
    if not (asking or frame.harmless) or _has_opposite_particle(words, sense):
        return None
    plain = next((head for head in (*frame.heads, *frame.questions) if not head.sets), None)
    verbs = (verb for verb in _weighed_verbs(words, sense, asking) if verb.head or plain)
    verb = max(verbs, key=lambda each: each.weight, default=_Verb(0, ()))
    head = verb.head or plain
    if head is None or (frame.destructive and verb.weight < _OWN_VERB):
        return None
    if sense.is_written_out and verb.head is None and not frame.implied:
        return None
    nouns = _nouns(words, sense, asking)
    # A noun that is said twice counts once.
    by_stem = {Word(words, at).stem: nouns[at] for at in sorted(nouns, key=nouns.__getitem__)}
    evidence = verb.weight + sum(by_stem.values()) + _values(words, sense)
    if evidence <= 0:
        return None
    # Of "find events" and "get event dates", the one with no noun to spare fits better.
    unsaid = (sum(stem not in by_stem for stem in wording) for wording in sense.wordings)
    evidence -= _UNSAID * min(unsaid, default=0)
    evidence += _HARMLESS * frame.harmless + for_frame(words, sense)
    positions = frozenset((*nouns, *verb.positions))
    return Candidate(sense, head, evidence, positions, has_own_verb=verb.head is not None)


def _has_opposite_particle(words: Words, sense: FrameSense) -> bool:
    """Whether "off" is said, and each of the frame's heads has "on"."""
    said = {word.key for word in each_word(words) if word.is_a("particle")}
    if not said or sense.is_written_out or any(verb.particles <= said for verb in sense.verbs):
        return False
    return any(words.vocabulary.are_opposite(a, b) for a in sense.particles for b in said)


def _weighed_verbs(words: Words, sense: FrameSense, asking: Sequence[Clause]) -> Iterator[_Verb]:
    for clause in words.clauses:
        if clause in asking and clause.act is SpeechAct.QUESTION and "seek" in sense.classes:
            yield _Verb(_QUESTION, ())
        opening = each_word(words, range(clause.start, clause.body))
        if "get" in sense.classes and any(w.phrase("signing_up")[1] > w.at for w in opening):
            yield _Verb(_ALIKE_VERB, ())
        share = 1 if clause in asking else _IN_PASSING
        yield from (v._replace(weight=v.weight * share) for v in _verbs(words, sense, clause))


def _verbs(words: Words, sense: FrameSense, clause: Clause) -> Iterator[_Verb]:
    """Each word of a clause that may be the frame's verb."""
    said = {words.key(at): at for at in clause.positions}
    for word in each_word(words, clause.positions):
        is_alike = not sense.classes.isdisjoint(classes_of(word))
        if not (is_alike or sense.has_verb(word.stem)):
            continue
        if word.is_a("light_verb") and not _is_own_light_verb(word, sense):
            if is_alike and word.at == clause.body:
                yield _Verb(_LIGHT_VERB, (word.at,))
            continue
        if word.is_listed and word.has_form("past") and word.key not in sense.verb_keys.values():
            continue  # "Closed issues" closes none.
        is_verb = _stands_as_verb(word, clause)
        is_noun = not (is_verb or word.is_listed) and _stands_as_noun(word, clause)
        if not (is_verb or is_noun) or _is_only_listed(word):
            continue
        for verb in sense.verbs_by_stem.get(word.stem, ()):
            if verb.particles <= said.keys():
                yield _Verb(_OWN_VERB, (word.at, *(said[key] for key in verb.particles)), verb.head)
        if is_alike and (is_verb or _names_action(word)):
            yield _Verb(_ALIKE_VERB, (word.at,))


def _stands_as_verb(word: Word, clause: Clause) -> bool:
    """Whether a word opens its clause, or follows "to", "and", "please" or a subject."""
    if word.at <= clause.body:
        return True
    if word.is_capitalised:
        return False
    is_led = word.before.is_a("lead", "and", "we", "helping", "then") or bool(word.before.trail)
    is_last = word.words.pack.clauses.has_verb_last and word.at == clause.end - 1
    return is_led or is_last or word.has_form("gerund")


def _stands_as_noun(word: Word, clause: Clause) -> bool:
    """Whether a word is what is wished for or made: "make a bank transfer", "I need a refund"."""
    light = stems_in(word.words.pack.clauses, "light_verb")
    before = each_word(word.words, range(clause.body, word.at))
    verbs = [each.at for each in before if each.stem in light or "make" in classes_of(each)]
    between = [each for each in before if each.at > max(verbs, default=-1)]
    if len(between) > _LONGEST_OBJECT or any(w.is_a("preposition") or w.is_quoted for w in between):
        return False
    return bool(verbs) or clause.body > clause.start or clause.act is SpeechAct.TERSE


def _names_action(word: Word) -> bool:
    """Whether a noun stands for its verb, as "a booking" does and "a list" does not."""
    return not word.is_everyday or (word.is_a("verb_class") and not word.is_a("everyday_word"))


def _is_own_light_verb(word: Word, sense: FrameSense) -> bool:
    """The emptiest are a frame's own only with its noun: "make a backup"."""
    if not word.is_a("empty_verb") and word.at == word.clause.body and not sense.is_written_out:
        return sense.has_verb(word.stem)
    following = each_word(word.words, range(word.at + 1, word.at + _LONGEST_OBJECT))
    return sense.has_verb(word.stem) and any(each.stem in sense.nouns for each in following)


def _is_only_listed(word: Word) -> bool:
    return word.is_listed and word.words.indexes.is_only_listed(word.key)


def _nouns(words: Words, sense: FrameSense, asking: Sequence[Clause]) -> dict[int, float]:
    """The weight of each word that says what the frame is about, by its position."""
    found = {}
    for clause in words.clauses:
        for word in each_word(words, clause.content):
            if weight := _weight_as_noun(word, sense):
                found[word.at] = weight if clause in asking else weight * _IN_PASSING
    return found


def _weight_as_noun(word: Word, sense: FrameSense) -> float:
    stem, joined = word.stem, {word.joined_stem, word.before.joined_stem} - {word.before.stem}
    if not sense.nouns.isdisjoint(word.stems | joined) or is_other_noun(word, sense):
        return _NOUN
    if stem not in sense.described:
        return 0
    if stem in stems_of(word.words.domain).nouns:
        return _NOUN
    return 0 if sense.has_verb(stem) or word.is_a("everyday_verb") else _DESCRIBED


def _values(words: Words, sense: FrameSense) -> float:
    """Each value that the frame has a place for speaks for it."""
    total, filled = 0.0, set()
    for each in sense.shaped(Shape.ITEMS):
        if items_in(words, sense, each.case):
            total += 2 * _VALUE
    for island in islands_of(words, sense):
        offers = (o for o in island.offers if o.evidence >= ENOUGH and o.sense not in filled)
        if offer := next(offers, None):
            filled.add(offer.sense)
            total += _VALUE * min(offer.evidence / ENOUGH, 2)
    return total
