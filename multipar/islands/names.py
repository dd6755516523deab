"""Spots open names by quotes, capitals and rare words. A name ends where everyday words go on."""

from collections.abc import Iterator, Set

from multipar.islands.senses import CaseSense, FrameSense, Shape, known_stems
from multipar.islands.values import Sighting, values_at
from multipar.islands.vectors import is_other_noun
from multipar.model import ANY_NUMBER, Found, Name
from multipar.reading import SpeechAct, Words, branch_for
from multipar.reading.clauses import ends_sentence, phrase_at
from multipar.reading.everyday import is_everyday, is_function_word, is_in, stem_at

# How surely some words are a name, by their looks.
QUOTED, CAPITAL, RARE, COMMON = 3.0, 1.75, 0.75, 0.25
_IF_CARELESS = 0.25
_RARE_ZIPF = 3.7
_LONGEST_REGION = 2


def names(words: Words, frame: FrameSense, closed: Set[int]) -> Iterator[Sighting]:
    """Each stretch that may be a name, for each case that takes one. `closed` has other values."""
    senses = [sense for sense in frame.cases if sense.shape is Shape.NAME]
    has_places = any("place" in sense.sorts for sense in senses)
    closed = {
        *closed,
        *(
            at
            for at in range(len(words))
            if senses
            and is_other_noun(words, frame, at)
            and not (
                _has_capital(words, at)
                and (_has_capital(words, at - 1) or _has_capital(words, at + 1))
            )
        ),
    }
    for start, end, strength in _stretches(words, closed, has_places) if senses else ():
        yield from (named(words, sense, start, end, strength) for sense in senses)
    for sense in senses:
        for at in range(len(words)):
            yield from _listed_or_figures(words, sense, at)


def named(words: Words, sense: CaseSense, start: int, end: int, strength: float) -> Sighting:
    """Some words as a case's value, just as they were typed."""
    is_quoted = words[start].quoted and end == start + 1
    text = words[start].text if is_quoted else words.slice(start, end).removeprefix("@")
    use = words.matched("value", start, end, text, words.domain.filler(sense.case.filler or ""))
    found = Found(text, end, () if is_quoted else (words.span(start, end),))
    return Sighting(start, sense, branch_for(found, use), strength)


def _listed_or_figures(words: Words, sense: CaseSense, at: int) -> Iterator[Sighting]:
    """A name that a list knows, and an amount or a score that is kept as text."""
    for kind in words.domain.kinds(sense.case.filler):
        if isinstance(kind, Name) and kind.known:
            yield from (
                Sighting(at, sense, b, QUOTED)
                for b in values_at(words, kind.known, at)
                if not b.increment
            )
    if sense.sorts & {"money", "score", "count", "year"} and not words.is_glued(at):
        is_signed = words.key(at)[:1] in words.pack.clauses.singles("currency") and words.is_number(
            at
        )
        ends = [branch.value.end for branch in values_at(words, ANY_NUMBER, at)] + [
            at + 1
        ] * is_signed
        if ends:
            end = (
                phrase_at(words, "currency", max(ends))[1] if "money" in sense.sorts else max(ends)
            )
            yield named(words, sense, at, end, QUOTED if is_signed or end > max(ends) else 1)


def _stretches(
    words: Words, closed: Set[int], has_places: bool
) -> Iterator[tuple[int, int, float]]:
    at = 0
    while at < len(words):
        if words[at].quoted or (words.key(at).startswith("@") and at > 0):
            start, end, strength = at, at + 1, QUOTED
        elif (end := _capitals_end(words, at, closed)) > at:
            start, strength = at, _strength_of_capitals(words, at, end)
            end = _with_region(words, end, closed) if has_places else end
        elif _is_strange(words, at, closed):
            start, end = _around_strange(words, at, closed)
            end = (
                _with_region(words, end, closed)
                if has_places and words.is_in(start - 1, "preposition")
                else end
            )
            keys = [words.key(position) for position in range(start, end)]
            is_rare = any(words.vocabulary.frequency(key) < _RARE_ZIPF for key in keys)
            strength = (
                CAPITAL
                if keys[0] in words.pack.persons
                else RARE
                if is_rare or keys[1:]
                else COMMON
            )
            # Whoever writes other capitals would more likely have given one to a name.
            strength += _IF_CARELESS if words.text.islower() else -COMMON
        else:
            at += 1
            continue
        yield start, end, strength
        at = end


def _has_capital(words: Words, at: int) -> bool:
    if not 0 <= at < len(words) or words[at].quoted or words.text.isupper():
        return False
    is_pronoun = (
        words[at].text.replace("’", "'").partition("'")[0].lower()
        in words.pack.clauses.singles("we")
        and not words[at].text[1:2].isalpha()
    )
    return (
        words[at].text[0].isupper() and not is_pronoun and not words.pack.clauses.capitalises_nouns
    )


def _opens_sentence(words: Words, at: int) -> bool:
    return at == 0 or ends_sentence(words, at - 1)


def _is_domains(words: Words, at: int) -> bool:
    return stem_at(words, at) in words.domain.compiled(known_stems, None)


def _capitals_end(words: Words, start: int, closed: Set[int]) -> int:
    """The end of a run of capitals, with the small words and figures that lie inside it."""
    is_house_number = (
        words.key(start).isdecimal()
        and start not in closed
        and _has_capital(words, start + 1)
        and not words[start].trail
    )
    if not (_has_capital(words, start) or is_house_number):
        return start
    if _opens_sentence(words, start) and (is_everyday(words, start) or _is_domains(words, start)):
        is_grammar = is_function_word(words, start) and not words.is_in(start, "article")
        is_verb = is_in(words, start, "everyday_verb") and not is_in(words, start, "praise")
        is_title = words.text.istitle() and not (
            _is_domains(words, start)
            or is_in(words, start, "light_verb")
            or is_in(words, start, "verb_class")
        )
        if (
            is_grammar
            or (is_verb and not is_title)
            or words.exact(words.indexes.commands.verbs, start)
            or words[start].trail
            or not _has_capital(words, start + 1)
        ):
            return start
    end = _word_end(words, start)
    while end < len(words) and (
        not words[end - 1].trail
        or (words[end - 1].trail == "." and not ends_sentence(words, end - 1))
    ):
        link = end
        while (
            is_in(words, link, "name_link")
            or (
                words.key(link)
                and words[link].text == "I"
                and link == end
                and is_everyday(words, start)
                and is_everyday(words, link + 1)
            )
        ) and not words[link].trail:
            link += 1
        is_figure = link == end and words.key(end).isdecimal() and end not in closed
        if not (
            _has_capital(words, link)
            or is_figure
            or (
                link == end
                and _is_strange(words, end, closed)
                and words.vocabulary.frequency(words.key(end)) < _RARE_ZIPF
            )
        ):
            break
        if words.is_in(link, "courtesy"):
            break
        if link in closed and words.vocabulary.guard(words.key(link)) == "time":
            break
        end = _word_end(words, link)
    is_plain = all(
        at in closed or _is_domains(words, at) or words.is_in(at, "article")
        for at in range(start, end)
    )
    if (
        end > start + 1
        and _is_domains(words, end - 1)
        and words.key(end - 1) != stem_at(words, end - 1)
        and words.key(end - 1).endswith("s")
    ):
        end -= 1  # "Jazz Records" asks for records.
    return start if is_plain else end


def _word_end(words: Words, at: int) -> int:
    """A possessive ending is a part of a name only if the name goes on."""
    end = words.word_end(at)
    is_owner = end > at + 1 and words.is_in(end - 1, "possessive")
    return end - (
        is_owner
        and end < len(words)
        and not _has_capital(words, end)
        and not words[end - 1].trail
        and not is_function_word(words, end)
    )


def _strength_of_capitals(words: Words, start: int, end: int) -> float:
    if end > start + 1:
        return CAPITAL
    if is_everyday(words, start) and not (
        words[start].text.isupper() and len(words[start].text) > 1
    ):
        return COMMON
    is_known = (
        words.vocabulary.frequency(words.key(start)) >= _RARE_ZIPF
        and words.key(start) not in words.pack.persons
    )
    return CAPITAL if not _opens_sentence(words, start) else COMMON + RARE * (not is_known) + COMMON


def _with_region(words: Words, end: int, closed: Set[int]) -> int:
    """After a comma, a place may go on with its region: "Portland, OR"."""
    if is_in(words, end, "in_place_names") and not words[end - 1].trail:
        end += 1
    if words[end - 1].trail != "," or end in closed or end >= len(words):
        return end
    is_short_form = (
        len(words.key(end)) == 2 and words.key(end).isalpha() and not is_everyday(words, end)
    )
    is_last = end + 1 == len(words) or bool(words[end].trail) or is_function_word(words, end + 1)
    region = max(
        _capitals_end(words, end, closed),
        end + (is_short_form or (is_last and _is_strange(words, end, closed))),
    )
    is_name = words[end].text.isupper() or not is_everyday(words, end) or region > end + 1
    return region if is_name and region - end <= _LONGEST_REGION else end


def _is_strange(words: Words, at: int, closed: Set[int]) -> bool:
    """Whether a word is one that neither the language's everyday words nor the domain explain."""
    key = words.key(at)
    if (
        not key[:1].isalpha()
        or any(mark in key for mark in ".?!")
        or at in closed
        or is_everyday(words, at)
        or _is_domains(words, at)
    ):
        return False
    return not (
        words.vocabulary.guard(key)
        or key in words.indexes.frame_words
        or _is_beside_its_value(words, at, closed)
    )


def _is_beside_its_value(words: Words, at: int, closed: Set[int]) -> bool:
    """Whether a word is a part of a listed value that is said nearby in another order."""
    return words.indexes.is_in_list(words.key(at)) and not closed.isdisjoint(range(at - 3, at + 4))


def _around_strange(words: Words, at: int, closed: Set[int]) -> tuple[int, int]:
    """A run of strange words, with what is glued to them and what a preposition shows is theirs."""
    start, end = at, _word_end(words, at)
    while words.is_glued(start):
        start -= 1
    is_after_marker = words.is_in(start - 2, "preposition") and not words.is_in(
        start - 2, "infinitive"
    )
    is_adjective = is_in(words, start - 1, "everyday_word") and start - 1 not in closed
    if (
        is_adjective
        and words.is_in(start - 2, "preposition")
        and not words[start - 1].trail
        and (
            is_after_marker
            or not is_in(words, start - 1, "everyday_verb")
            or is_in(words, start - 1, "praise")
        )
    ):
        start -= 1
    elif (
        is_adjective
        and words.clause_at(at)[::2] == (SpeechAct.TERSE, start - 1)
        and not words[start - 1].trail
    ):
        start -= 1
    while end < len(words) and not words[end - 1].trail and not _has_capital(words, end):
        if not (_is_strange(words, end, closed) or is_in(words, end, "in_place_names")):
            break
        end = _word_end(words, end)
    return start, end
