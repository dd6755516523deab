"""Spots the values that a filler knows by their own words: listed ones, numbers and times."""

from collections import Counter
from collections.abc import Iterator

from multipar.core import Branch
from multipar.fillers.sums import sums_at
from multipar.fillers.times.readers import setting_of
from multipar.fillers.times.retiming import has_day
from multipar.islands.senses import CaseSense, FrameSense, Shape
from multipar.islands.sightings import RARE_ZIPF, SIGNED, Sighting, meaning
from multipar.model import (
    ANY_NUMBER,
    Amount,
    Domain,
    Filler,
    Found,
    Gap,
    Number,
    Record,
    Values,
    When,
)
from multipar.model.times import TimeOfDay
from multipar.reading import Words, branch_for, indexes_of, repairs_of
from multipar.reading.word import Word, each_word
from multipar.text import Phrases

_MOST_STEMMED = 500
_LONGEST_UNMENDED = 3
_PAST = When(prefer="past")
_SAID_AS_YEAR = 8.0


def closed_values(words: Words, frame: FrameSense) -> Iterator[Sighting]:
    """Each value of each case that is neither a flag, a name nor a text."""
    kinds = (kind for sense in frame.cases for kind in words.domain.kinds(sense.case.filler))
    has_clock = any(isinstance(kind, TimeOfDay) for kind in kinds)
    starts = value_starts(words)
    for sense in frame.shaped(Shape.LISTED, Shape.NUMBER, Shape.TIME, Shape.OTHER):
        for word in starts:
            for branch in values_at(words, sense.case.filler or "", word.at):
                sighting = Sighting(word.at, sense, branch)
                if _names_currency(words, sighting):
                    yield sighting._replace(strength=SIGNED)
                elif not (has_clock and _has_part_of_day(sighting)):
                    yield sighting
            if sense.shape is Shape.NUMBER and "money" in sense.sorts:
                yield from _signed_amounts(word, sense)
            if sense.shape is Shape.NUMBER and "count" in sense.sorts:
                yield from _loose_counts(word, sense)
            if sense.shape is Shape.NUMBER and "year" in sense.sorts:
                yield from _years(word, sense)
        if sense.shape is Shape.NUMBER and "people" in sense.sorts:
            yield from (each for word in each_word(words) for each in _party(word, sense))


def value_starts(words: Words) -> list[Word]:
    """An opening holds no value, though its last preposition may be the start of a time."""
    positions: list[int] = []
    for clause in words.clauses:
        if clause.body > clause.start and words.is_in(clause.body - 1, "preposition"):
            positions.append(clause.body - 1)
        positions += clause.content
    return each_word(words, positions)


def values_at(words: Words, filler: Filler | str, at: int) -> list[Branch]:
    """A filler's readings that start here, and that need no more than a slip mended."""
    return words.kept(_values_at, (filler, at))


def _values_at(words: Words, wanted: tuple[Filler | str, int]) -> list[Branch]:
    filler, at = wanted
    if words.is_glued(at) and words[at - 1].end == words[at].start:
        return []
    kinds = words.domain.kinds(filler)
    times = [kind for kind in kinds if isinstance(kind, When) and kind.need in ("day", "time")]
    found = [
        branch
        for branch in words.fillers(filler, at)
        if type(branch.value) is Found and not branch.value.free and _is_light(words, branch)
        if all(_holds(words, kind, at, branch.value) for kind in times)
    ]
    lists = (kind for kind in kinds if isinstance(kind, Values) and not kind.exact)
    return found or [branch for kind in lists for branch in _other_forms(Word(words, at), kind)]


def _is_light(words: Words, branch: Branch) -> bool:
    repairs = [repair for repair in repairs_of(branch) if repair.kind != "out_of_range"]
    if sum(repair.increment or 0 for repair in repairs) > words.costs.abbreviation:
        return False
    # Among words that nobody has listed, a real word is seldom a slip.
    changed = (words.text[r.start : r.end] for r in repairs if r.text and r.increment)
    return not any(_may_be_meant(words, text) for text in changed)


def _may_be_meant(words: Words, text: str) -> bool:
    """Real words may be, and so may three letters: many a name is one slip from "six"."""
    keys = [key for key, _ in words.pack.spell(text)]
    return len(text) <= _LONGEST_UNMENDED or all(map(words.vocabulary.is_word, keys))


def _holds(words: Words, kind: When, at: int, found: Found) -> bool:
    """Whether a time says no more than its case can hold, so that "Friday at 5" is two values."""
    value = found.value
    is_range = type(value) is Record and "end" in value
    if is_range and (kind.need == "time" or value["grain"] != "hour"):
        return False
    if isinstance(kind, TimeOfDay):
        return not (has_day(words, at, found.end) and _is_beside_date(words.domain, kind))
    is_coarse = type(value) is Gap or value["grain"] in ("day", "hour")
    return kind.need == "time" or (is_coarse and has_day(words, at, found.end))


def _is_beside_date(domain: Domain, clock: TimeOfDay) -> bool:
    """Whether a frame that has this time of day has a case for a day too."""
    fillers = ([case.filler for case in frame.cases] for frame in domain.frames)
    beside = (filler for each in fillers if clock in each for filler in each)
    return any(isinstance(filler, When) and filler.need == "day" for filler in beside)


def _has_part_of_day(sighting: Sighting) -> bool:
    """In "Friday morning at 9", the morning goes with the time of day."""
    kind, value = sighting.sense.case.filler, sighting.found.value
    is_day = isinstance(kind, When) and kind.need == "day" and type(value) is Record
    return is_day and value["grain"] == "hour" and len(sighting.positions) > 1


def _other_forms(first: Word, values: Values) -> Iterator[Branch]:
    """A listed value in another form, or by the one word that tells it from the others."""
    if first.is_everyday or len(values.entries) > _MOST_STEMMED:
        return
    words, word = first.words, first
    node = words.domain.compiled(_by_stems, values).root
    while word.key and (node := node.get(word.stem, {})):
        word = word.after
        if len(meant := node.get("", ())) == 1:
            value, text = meant[0]
            branch = meaning(words, first.at, word.at, value, values)
            repair = words.repair("synonym", first.at, word.at, text, 0)
            yield branch_for(branch.value, repair, branch)


def _by_stems(domain: Domain, values: Values) -> Phrases[tuple[object, str]]:
    spellings, stem = indexes_of(domain).spellings, domain.pack.clauses.stem
    entries = (entry for entry in values.entries if entry.value is not None)
    wordings = [
        ([key for key, _ in spelling], (entry.value, plainest))
        for entry, plainest in ((each, domain.plainest(each.say[0])) for each in entries)
        for phrase in entry.say
        for spelling in spellings(phrase)
    ]
    # A noun that most of the values end in may be left out.
    endings = {(stem(keys[-1]), meant) for keys, meant in wordings if keys[1:]}
    counts = Counter(noun for noun, _ in endings)
    shared = {noun for noun, n in counts.items() if n > 1 and 2 * n > len(values.entries)}
    short = [
        (keys[:-1], meant) for keys, meant in wordings if keys[1:] and stem(keys[-1]) in shared
    ]
    # So may all but a rare word.
    short += [
        (keys[:1], meant) for keys, meant in wordings if keys[1:] and _is_rare(domain, keys[0])
    ]
    stemmed = {(tuple(map(stem, keys)), meant): None for keys, meant in wordings + short}
    return Phrases(([(each, each) for each in stems], meant) for stems, meant in stemmed)


def _is_rare(domain: Domain, key: str) -> bool:
    is_participle = domain.pack.clauses.has_form(key, "past")
    return (
        key.isalpha()
        and not is_participle
        and indexes_of(domain).vocabulary.frequency(key) < RARE_ZIPF
    )


def has_currency_sign(word: Word) -> bool:
    """Whether a word starts with one, as "$20" does."""
    return word.key[:1] in word.words.pack.clauses.singles("currency")


def _names_currency(words: Words, sighting: Sighting) -> bool:
    if not any(isinstance(k, Amount) for k in words.domain.kinds(sighting.sense.case.filler)):
        return False
    return any(s.end == sighting.end and not s.is_plain for s in sums_at(words, sighting.start))


def _signed_amounts(word: Word, sense: CaseSense) -> Iterator[Sighting]:
    if not has_currency_sign(word):
        return
    words, at = word.words, word.at
    kinds = [kind for kind in words.domain.kinds(sense.case.filler) if isinstance(kind, Number)]
    for amount, end, *_ in (each for each in sums_at(words, at) if not each.repairs):
        number = float(amount) if amount % 1 else int(amount)
        if any(number in kind for kind in kinds):
            yield Sighting(at, sense, meaning(words, at, end, number, kinds[0]), SIGNED)


def _party(word: Word, sense: CaseSense) -> Iterator[Sighting]:
    """How many people there are, where no number says just that: "by myself"."""
    words, (count, end) = word.words, word.phrase("party")
    if not count:
        count, end = _with_speaker(word)
    kinds = (kind for kind in words.domain.kinds(sense.case.filler) if isinstance(kind, Number))
    for kind in (kind for kind in kinds if count and count in kind):
        yield Sighting(word.at, sense, meaning(words, word.at, end, count, kind), SIGNED)


def _loose_counts(word: Word, sense: CaseSense) -> Iterator[Sighting]:
    """Before a listed thing, "a couple of" is two."""
    count, end = word.phrase("loose_count")
    if count and Word(word.words, end).is_listed:
        yield Sighting(word.at, sense, meaning(word.words, word.at, end, count))


def _with_speaker(first: Word) -> tuple[int, int]:
    """The count and end of "me and two friends", "two friends and me" or "my son and I"."""
    words, start = first.words, first.phrase("speaker_and")[1]
    one = first.after
    if first.is_a("own") and (one.is_person or one.is_a("title")) and not one.trail:
        end = one.after.phrase("and_speaker")[1]
        return (2, end) if end > one.after.at else (0, first.at)
    for count, end, _ in (branch.value for branch in values_at(words, ANY_NUMBER, start)):
        noun = Word(words, end)
        is_noun = noun.exists and not noun.is_function
        stop = noun.after.phrase("and_speaker")[1] if is_noun else end
        if type(count) is int and start > first.at:
            return count + 1, end + is_noun
        if type(count) is int and stop > end + 1 and Word(words, stop - 1).clause is first.clause:
            return count + 1, stop
    return 0, first.at


def _years(word: Word, sense: CaseSense) -> Iterator[Sighting]:
    """A year that is said as a time: "last year", "three years ago", "'19"."""
    words, at, years = word.words, word.at, []
    for time in (branch.value for branch in words.fillers(_PAST, at) if not branch.increment):
        units = (words.pack["unit"].get([words.key(p)]) for p in range(at, time.end))
        if ["years"] in units:
            years.append((int(time.value["start"][:4]), time.end))
    has_apostrophe = words.text[: words[at].start].endswith(("'", "’", "‘"))
    if has_apostrophe and len(word.key) == 2 and word.key.isdecimal():
        now = setting_of(words, _PAST).now.year
        years.append((now - (now - int(word.key)) % 100, at + 1))
    for year, end in years:
        yield Sighting(at, sense, meaning(words, at, end, year), _SAID_AS_YEAR)
