"""Weighs what speaks for giving some words to a case: markers, prepositions and words nearby."""

from collections.abc import Iterator

from multipar.islands.senses import PROPER, ROLES, Shape, is_known, stems_of
from multipar.islands.sightings import CAPITAL, COMMON, ENOUGH, FIGURE, LEFT, RARE_ZIPF, READ
from multipar.islands.surroundings import Cue, Surroundings, cue_at
from multipar.islands.vectors import for_case, is_other_noun
from multipar.reading.clauses import ASKING
from multipar.reading.word import Word, each_word

_NAMED = 3.0
_MARKER = 2.5
_ROLE = 2.0
_SORT = 1.75
_DESCRIBED = 1.5
_POSITION = 1.5
_USUAL = 0.5
"""For the case that a value has where nothing else is said: a title, the start of a period."""
_OTHER_ROLE = -3.0
_BARE_HOUR = -5.0
_UNFIT = -6.0
# The share of a word's weight that is left after each word in between.
_FADING = 0.6
_PAST_FUNCTION_WORD = 0.9
_DIGITS_OF_YEAR = 4


def cues(around: Surroundings) -> list[Cue]:
    """All that speaks for a sighting's case, or against it."""
    if around.sighting.fills:
        return []
    found = [*_markers(around), *_roles(around), *_sorts(around), *_own_words(around)]
    strength = around.sighting.strength
    match around.sense.shape:
        case Shape.NUMBER if strength <= READ:
            found += _of_number(around)
        case Shape.NAME if around.first.is_number and strength == FIGURE:
            found += _of_number(around)
        case Shape.NAME:
            found += _of_name(around)
        case Shape.TIME if _is_bare_hour(around):
            found.append(Cue(_BARE_HOUR))
    return found


def _markers(around: Surroundings) -> Iterator[Cue]:
    """The nearest of the case's own markers, or its name as an option: "--env"."""
    words, sense, ends = around.words, around.sense, around.marker_ends
    markers = words.indexes.frame(around.frame.frame).markers
    for word in (around.first, *around.before):
        for case, end in words.exact(markers, word.at):
            # A marker that is the case's name counts as one of its own words.
            is_named = any(w.stem in sense.named for w in each_word(words, range(word.at, end)))
            if case is sense.case and end in ends and not is_named:
                yield Cue(_MARKER, range(word.at, end))
                return
        if word.key in sense.prepositions and word.at + 1 in ends:
            yield cue_at(word, _SORT)
            return
        if word.key.startswith("--") and words.pack.clauses.stem(word.key[2:]) in sense.named:
            yield cue_at(word, 2 * _MARKER)


def _roles(around: Surroundings) -> Iterator[Cue]:
    """Words for a start or an end, such as "from" and "until"."""
    own, shape = around.sense.sorts & ROLES, around.sense.shape
    said = list(around.announcing("before", ROLES))
    if not said and shape is Shape.NAME:
        said = list(around.announcing("loosely_before", ROLES))
    if own and said:
        role, positions = max(said, key=lambda each: (each[1].stop, len(each[1])))
        if role in own:
            yield Cue(_ROLE, positions)
        elif not _is_counterpart(around):
            yield Cue(_OTHER_ROLE)
    elif "start" in own and shape is Shape.TIME:
        yield Cue(_USUAL)


def _is_counterpart(around: Surroundings) -> bool:
    """Whoever is asked for something receives the request, though it is asked "from" them."""
    frame = around.frame
    is_sole = len([each for each in frame.shaped(Shape.NAME) if "person" in each.sorts]) == 1
    return is_sole and "person" in around.sense.sorts and "send" not in frame.classes


def _sorts(around: Surroundings) -> Iterator[Cue]:
    """Words that go with a sort of value: "in" before a place, "people" after a number."""
    words, end, is_name = around.words, around.sighting.end, around.sense.shape is Shape.NAME
    case, sorts, weight = around.sense.case, around.sense.sorts - ROLES, _SORT
    if is_name and not sorts:
        sorts, weight = frozenset({"kind"}), _SORT * _FADING
    # Whoever has given a case a preposition has said which one suits it.
    is_told = any(marker in words.pack.singles("preposition") for marker in case.markers[:1])
    is_told &= is_name and not case.positions and around.sighting.strength < CAPITAL
    for name, share in (("before", 1), ("loosely_before", 0 if is_told else _FADING)):
        if before := [positions for _, positions in around.announcing(name, sorts)]:
            yield Cue(weight * share, max(before, key=len))
            break
    after = [stop for sort, stop in words.exact(words.pack.clauses["after"], end) if sort in sorts]
    if after and not around.last.trail:
        yield Cue(_NAMED, range(end, max(after)))
    if is_name and around.first.is_person and sorts & {"person", "agent"}:
        yield Cue(_POSITION / 2)


def _own_words(around: Surroundings) -> Iterator[Cue]:
    """The words of the case's name or description nearby. Only the weightiest counts."""
    found, verb = [], around.sense.phrasal_verb
    for word in around.before:
        if verb and (word.stem, word.after.stem) == verb:
            found.append(Cue(2 * _NAMED, range(word.at, word.at + len(verb))))
    for side in (around.before, around.after):
        share = 1.0
        for word in side:
            if word.is_a("preposition") and _is_for_place(around, word):
                break
            if weight := max(_weight_of(around, stem) for stem in word.stems):
                found.append(cue_at(word, weight * share))
            share *= _PAST_FUNCTION_WORD if word.is_function else _FADING
    if found:
        yield max(found, key=lambda cue: cue.weight)
    yield from (Cue(0, cue.positions) for cue in found)


def _is_for_place(around: Surroundings, preposition: Word) -> bool:
    """In "a shop in Oslo", the name is not the shop's, if another case takes places."""
    sorts = around.words.pack.clauses["before"].get([preposition.key])
    if "place" not in sorts or "title" not in around.sense.sorts:
        return False
    return any("place" in other.sorts for other in around.frame.shaped(Shape.NAME))


def _weight_of(around: Surroundings, stem: str) -> float:
    """A word counts for less if it is the frame's own, or other cases have it too."""
    sense, frame = around.sense, around.frame
    if not sense.knows(stem):
        return 0
    is_named = stem in sense.named
    weight = _NAMED if is_named else _DESCRIBED
    if sense.shape is Shape.NAME and stem in frame.described and not is_named:
        return 0
    if sense.shape is Shape.NAME and stem in frame.nouns:
        return weight * _FADING if "title" in sense.sorts and not _tells_kind(around) else 0
    alike = frame.shaped(sense.shape)
    return weight / sum(stem in each.named if is_named else each.knows(stem) for each in alike)


def _tells_kind(around: Surroundings) -> bool:
    """In "a jazz record" and "jazz records", the word before the noun is no title."""
    noun = around.last.after
    if noun.has_form("plural") and noun.stem in around.frame.nouns:
        return True
    return around.first.before.is_a("indefinite") and not noun.is_function


def _of_name(around: Surroundings) -> Iterator[Cue]:
    """A word before a noun tells its kind, and a verb's object is a title."""
    sorts, is_adjective = around.sense.sorts - ROLES, _is_before_noun(around)
    if is_adjective and sorts <= {"kind"}:
        yield Cue(_of_adjective(around) if sorts else _POSITION)
    elif "kind" in sorts and around.first.before.is_a("indefinite") and not around.after:
        yield Cue(_POSITION / 2)  # "I'd like a comedy."
    if sorts & PROPER and (_lacks_capital(around) or _is_common_noun(around)):
        yield Cue(-_POSITION)
    if "title" in sorts and "agent" not in sorts and any(around.announcing("before", {"agent"})):
        yield Cue(_OTHER_ROLE)
    if "title" in sorts and is_adjective and _tells_kind(around):
        yield Cue(-_POSITION)
    elif "title" in sorts:
        if not is_adjective and _is_object(around):
            yield Cue(_POSITION)
        if any(word.stem in around.frame.nouns for word in around.own):
            yield Cue(_NAMED)
        elif around.sighting.strength >= CAPITAL:
            yield Cue(_USUAL)
    if _has_foreign_label(around) or ("kind" in sorts and _is_somebody(around)):
        yield Cue(_OTHER_ROLE)
    yield from _after_naming(around)
    if around.sense.case.repeatable and _is_in_list(around):
        yield Cue(_POSITION)
    if _is_wished_verb(around.first):
        yield Cue(_UNFIT)
    if "money" in sorts and not any(w.is_number for w in around.own):
        yield Cue(_UNFIT)
    yield Cue(for_case(around.words, around.frame, around.sighting))


def _after_naming(around: Surroundings) -> Iterator[Cue]:
    """With no case for a title, "called" announces any name."""
    if not any("title" in each.sorts for each in around.frame.cases):
        for word in around.before:
            if word.phrase("naming")[1] == around.first.at:
                yield Cue(_USUAL, range(word.at, around.first.at))


def _is_in_list(around: Surroundings) -> bool:
    """Whether an "and" or a comma joins it to another value."""

    def is_joined(left: Word) -> bool:
        right = left.after.after if left.after.is_a("and") else left.after
        is_parted = left.trail == "," or left.after.is_a("and")
        return is_parted and left.at in around.values and right.at in around.values

    before = around.first.before
    return is_joined(around.last) or is_joined(before.before if before.is_a("and") else before)


def _is_wished_verb(word: Word) -> bool:
    """After the "to" of "I want to", a word with no capital is a verb."""
    is_opened = word.at == word.clause.body > word.clause.start + 1
    return is_opened and word.before.is_a("infinitive") and not word.is_capitalised


def _is_somebody(around: Surroundings) -> bool:
    """A given name and a surname are no kind of thing, where another case takes people."""
    has_capitals = all(word.is_capitalised for word in around.own) and not _is_before_noun(around)
    is_full = len(around.own) > 1 and (around.first.is_person or has_capitals)
    return is_full and any(c.sorts & {"person", "agent"} for c in around.frame.shaped(Shape.NAME))


def _lacks_capital(around: Surroundings) -> bool:
    """Whether common words are in lower case, by someone who writes capitals. A title may be."""
    words, sighting = around.words, around.sighting
    if around.first.is_capitalised and not around.first.is_everyday:
        return False
    if sighting.strength > LEFT or "title" in around.sense.sorts:
        return sighting.strength <= 0
    frequencies = (words.vocabulary.frequency(words.key(at)) for at in sighting.positions)
    return not words.text.islower() and min(frequencies) >= RARE_ZIPF


def _is_common_noun(around: Surroundings) -> bool:
    """Whether it is one common word that an article leads up to, or a participle."""
    word, lead = around.first, around.first.before
    if around.sighting.strength > LEFT or len(around.sighting.positions) > 1:
        return False
    if lead.is_a("everyday_word"):
        lead = lead.before
    return lead.is_a("article", "own") or word.has_form("gerund")


def _of_adjective(around: Surroundings) -> float:
    """A noun before the frame's own noun is enough: "jazz records". A participle only praises."""
    last, is_own = around.last, around.last.after.stem in around.frame.nouns
    is_noun = not any(map(last.has_form, ("gerund", "past", "adjective")))
    return ENOUGH if is_own and is_noun else ENOUGH - COMMON / 2


def _is_before_noun(around: Surroundings) -> bool:
    if not around.after or (noun := around.after[0]).is_function:
        return False
    is_own = noun.stem in around.frame.nouns or noun.stem in around.sense.described
    return is_own or noun.is_a("everyday_word") or is_other_noun(noun, around.frame)


def _is_object(around: Surroundings) -> bool:
    verb = next((word for word in around.before if not word.is_a("minor", "infinitive")), None)
    if verb is None:
        return False
    classes = around.words.pack.clauses["verb_class"].get([verb.key])
    return around.frame.has_verb(verb.stem) or not around.frame.classes.isdisjoint(classes)


def _has_foreign_label(around: Surroundings) -> bool:
    """Beside the name of another frame's case, a name is for that."""
    labels = stems_of(around.words.domain).labels
    beside = (w.stem for w in (around.first.before, around.last.after) if not w.is_everyday)
    return any(stem in labels and not around.frame.knows(stem) for stem in beside)


def _of_number(around: Surroundings) -> Iterator[Cue]:
    """A number belongs to the noun or the unit after it."""
    last = around.last
    if not (last.is_number or last.guard == "quantity"):
        yield Cue(_NAMED)  # Its filler has read the noun too.
        return
    if "count" in around.sense.sorts and _counts_something_else(around):
        yield Cue(_UNFIT)
    if "year" in around.sense.sorts:
        yield Cue(_SORT if len(last.key) == _DIGITS_OF_YEAR else _UNFIT)
    noun = last.after
    while noun.is_a("praise") or (noun.is_a("name_link") and noun.after.is_a("measure")):
        noun = noun.after
    if around.frame.knows(last.joined_stem) or (not last.trail and _makes_time(last.after)):
        yield Cue(_UNFIT)
    elif last.trail or not _may_be_counted(noun):
        yield from _of_bare_number(around)
    elif not _is_own_noun(around, noun):
        yield from _of_other_noun(around, noun)


def _counts_something_else(around: Surroundings) -> bool:
    """In "I have three kids, so bring a tea", the thing has a count of its own."""
    clause = around.first.clause
    others = (w for w in each_word(around.words, around.values) if w.clause is not clause)
    has_own = any(word.is_listed and word.before.is_a("indefinite") for word in others)
    return has_own and clause.act not in ASKING and "people" not in around.sense.sorts


def _makes_time(word: Word) -> bool:
    is_meridiem = word.is_a("meridiem") and word.key in word.words.pack.guards
    return is_meridiem or word.is_a("ordinal_suffix", "month")


def _may_be_counted(word: Word) -> bool:
    if word.is_function and not word.is_a("measure"):
        return False
    return word.is_a("everyday_word") or not word.is_a("everyday_verb")


def _of_bare_number(around: Surroundings) -> Iterator[Cue]:
    last, sense = around.last, around.sense
    if last.is_a("pro_form") and not last.before.is_a("preposition"):
        yield Cue(_UNFIT if last.before.is_a("determiner") else -_POSITION)  # "A quiet one."
    if _has_foreign_preposition(around):
        yield Cue(-_POSITION)
    is_expected = sense.case.required and len(around.frame.shaped(Shape.NUMBER)) == 1
    if sense.case.markers and not (sense.sorts or is_expected):
        yield Cue(-_POSITION / 2)


def _has_foreign_preposition(around: Surroundings) -> bool:
    """In "a tea at 5", the number is no count."""
    before = around.first.before
    is_announced = any(_markers(around)) or any(around.announcing("before", around.sense.sorts))
    if around.sense.case.required and before.is_a("level") and not around.frame.shaped(Shape.TIME):
        return False
    return before.is_a("preposition") and not (is_announced or before.is_a("before_any_number"))


def _is_own_noun(around: Surroundings, noun: Word) -> bool:
    words, sense = around.words, around.sense
    if any(sort in sense.sorts for sort, _ in words.exact(words.pack.clauses["after"], noun.at)):
        return True
    is_named = any(word.stems & sense.named for word in around.after[:2])
    return is_named or noun.stem in sense.described - around.frame.nouns


def _of_other_noun(around: Surroundings, noun: Word) -> Iterator[Cue]:
    """Only a count may be of a thing that its case does not name."""
    is_value = noun.at in around.values
    is_thing = is_value or is_known(noun)
    is_glued = around.words.is_glued(noun.at)
    is_unit = is_glued or noun.phrase("after")[0] is not None or noun.is_a("measure")
    nouns = noun.stems.union(*(word.stems for word in around.after[:2]))
    is_rivals = any(nouns & other.named for other in around.frame.shaped(Shape.NUMBER))
    if around.last.is_a("article") and not is_value:
        yield Cue(_UNFIT)  # Where "a" is also "one", it counts only what is ordered.
    elif around.sense.sorts & {"count", "people"} and not (is_rivals or is_unit):
        if is_thing:
            yield Cue(_POSITION) if is_value else cue_at(noun, _POSITION)
    elif is_unit or is_thing:
        yield Cue(_UNFIT)
    elif not any(_markers(around)):
        yield Cue(-_POSITION)


def _is_bare_hour(around: Surroundings) -> bool:
    """A number with no "at" is more likely something else."""
    first = around.first
    return len(around.sighting.positions) == 1 and first.is_number and ":" not in first.key
