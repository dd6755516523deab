"""Spots open names by quotes, capitals and rare words. A name ends where everyday words go on."""

import re
from collections.abc import Iterator, Set
from typing import NamedTuple

from multipar.islands.senses import CaseSense, FrameSense, Shape, is_known
from multipar.islands.sightings import (
    CAPITAL,
    COMMON,
    FIGURE,
    QUOTED,
    RARE,
    RARE_ZIPF,
    Sighting,
    as_typed,
)
from multipar.islands.values import has_currency_sign, values_at
from multipar.islands.vectors import is_other_noun
from multipar.model import ANY_NUMBER, Name
from multipar.reading import SpeechAct, Words
from multipar.reading.clauses import phrase_at
from multipar.reading.word import Word, each_word

_LONGEST_REGION = 2
_LONGEST_ADDRESS = 6
_NEAR = 3
_PATH = re.compile(r"\S*/\S*[a-z]\S*|[\w-]+\.([a-z]\w{0,3})")
_CODE = re.compile(r".@.|\d{4}|[^\W\d_]-?\d")
_FIGURES = frozenset({"money", "score", "count", "year"})


def names(words: Words, frame: FrameSense, closed: Set[int]) -> Iterator[Sighting]:
    """Each stretch that may be a name, for each case that takes one. `closed` has other values."""
    senses = frame.shaped(Shape.NAME)
    if not senses:
        return
    every = each_word(words)
    nouns = {word.at for word in every if is_other_noun(word, frame) and not _is_in_title(word)}
    has_places = any("place" in sense.sorts for sense in senses)
    if frame.shaped(Shape.NUMBER) and all("person" in sense.sorts for sense in senses):
        nouns |= {word.at for word in every if word.is_number}  # No figure is in a person's name.
    spotter = _Spotter(words, {*closed, *nouns}, has_places, is_alone=len(senses) == 1)
    for stretch in spotter.stretches():
        yield from (as_typed(words, sense, *stretch) for sense in senses)
    for sense in senses:
        for word in every:
            yield from _listed(word, sense)
            yield from _figures(word, sense)
            yield from _codes(word, sense)


def _listed(word: Word, sense: CaseSense) -> Iterator[Sighting]:
    for kind in word.words.domain.kinds(sense.case.filler):
        if isinstance(kind, Name) and kind.known:
            exact = (b for b in values_at(word.words, kind.known, word.at) if not b.increment)
            yield from (Sighting(word.at, sense, branch, QUOTED) for branch in exact)


def _figures(word: Word, sense: CaseSense) -> Iterator[Sighting]:
    """An amount or a score that is kept as text."""
    words, at = word.words, word.at
    if sense.sorts.isdisjoint(_FIGURES) or words.is_glued(at):
        return
    is_signed = has_currency_sign(word) and word.is_number
    ends = (branch.value.end for branch in values_at(words, ANY_NUMBER, at))
    if (end := max(ends, default=at + is_signed)) > at:
        whole = phrase_at(words, "currency", end)[1] if "money" in sense.sorts else end
        yield as_typed(words, sense, at, whole, QUOTED if is_signed or whole > end else FIGURE)


def _codes(word: Word, sense: CaseSense) -> Iterator[Sighting]:
    """An address with an "@", or a word of several digits or of letters and digits."""
    words = word.words
    if "code" in sense.sorts and not words.is_glued(word.at):
        end = words.word_end(word.at)
        if _CODE.search(words.slice(word.at, end)):
            yield as_typed(words, sense, word.at, end, QUOTED)


class _Stretch(NamedTuple):
    start: int
    end: int
    strength: float


class _Spotter(NamedTuple):
    words: Words
    closed: Set[int]
    """The positions that something else explains."""
    has_places: bool
    is_alone: bool
    """Whether just one case takes a name, so that no word within one can announce another."""

    def stretches(self) -> Iterator[_Stretch]:
        at = 0
        while at < len(self.words):
            word = Word(self.words, at)
            stretch = _by_signs(word) or self._by_capitals(word) or self._by_street(word)
            stretch = stretch or self._by_rarity(word)
            if stretch := self._after_naming(word, stretch):
                yield stretch
            at = stretch.end if stretch else at + 1

    def _after_naming(self, first: Word, found: _Stretch | None) -> _Stretch | None:
        """After "called", everyday words are a name too, up to the next function word."""
        leads = each_word(self.words, range(max(0, first.at - _NEAR), first.at))
        if first.is_quoted or not any(w.phrase("naming")[1] == first.at for w in leads):
            return found
        word = Word(self.words, found.end if found else first.at)
        while self._is_named_too(word) or (word.at > first.at and self._links_name(word)):
            if word.before.trail and word.at > first.at:
                break
            word = word.after
        return _Stretch(first.at, word.at, CAPITAL) if word.at > first.at else None

    def _is_named_too(self, word: Word) -> bool:
        return not (word.is_function or word.at in self.closed or word.has_form("past"))

    def _links_name(self, word: Word) -> bool:
        """As "up" does in "called pick up milk"."""
        is_small = word.is_a("preposition", "particle", "article") and word.at not in self.closed
        following = word.after.after if word.after.is_a("article") else word.after
        return self.is_alone and is_small and self._is_named_too(following)

    def _by_street(self, first: Word) -> _Stretch | None:
        """A number and a few words that end as an address does: "12 mill road"."""
        if not (self.has_places and self._is_figure(first)):
            return None
        for word in each_word(self.words, range(first.at + 1, first.at + _LONGEST_ADDRESS)):
            if word.before.trail or word.is_function:
                return None
            if word.is_a("street") and word.at > first.at + 1:
                return _Stretch(first.at, _past_unit(word.after), CAPITAL)
        return None

    def _by_capitals(self, first: Word) -> _Stretch | None:
        end = self._capitals_end(first)
        if end == first.at:
            return None
        strength = CAPITAL if end > first.at + 1 else _strength_of_capital(first)
        if first.is_number:
            end = _past_unit(Word(self.words, end))
        return _Stretch(first.at, self._past_region(end), strength)

    def _capitals_end(self, first: Word) -> int:
        """The end of a run of capitals, with the small words and figures that lie inside it."""
        is_house_number = self._is_figure(first) and not first.trail and _has_capital(first.after)
        if not (_has_capital(first) or is_house_number) or _is_only_first(first):
            return first.at
        end = _word_end(first)
        while following := self._continuation(first, Word(self.words, end)):
            end = _word_end(following)
        run = each_word(self.words, range(first.at, end))
        if all(w.at in self.closed or is_known(w) or w.is_a("article") for w in run):
            return first.at
        if run[1:] and is_known(run[-1]) and run[-1].has_form("plural") and not _is_rare(run[-2]):
            return end - 1  # "Jazz Records" asks for records.
        return end

    def _continuation(self, first: Word, word: Word) -> Word | None:
        """The word with which a name goes on: this one, or the one after an "of"."""
        is_short_form = word.before.trail == "." and not word.opens_sentence
        if not word.exists or (word.before.trail and (word.is_everyday or not is_short_form)):
            return None
        linked = word
        if word.text == "I" and not word.trail and first.is_everyday and word.after.is_everyday:
            linked = word.after
        # Only in a title does an everyday word have a capital.
        is_title = not self.has_places and (word.before.is_everyday or word.after.is_everyday)
        if (
            is_title
            and word.is_a("in_titles")
            and not word.trail
            and word.after.at not in self.closed
        ):
            linked = word.after
        while linked.is_a("name_link") and not linked.trail:
            linked = linked.after
        if linked.is_a("courtesy") or (linked.at in self.closed and linked.guard == "time"):
            return None
        if _has_capital(linked):
            return linked
        describes = not (self.has_places and first.before.is_a("preposition"))
        describes &= not (word.trail or word.after.is_function or word.has_form("gerund"))
        is_odd = self._is_figure(word) or (self._is_strange(word) and (_is_rare(word) or describes))
        return word if linked is word and is_odd else None

    def _past_region(self, end: int) -> int:
        """After a comma, a place may go on with its region: "Portland, OR"."""
        if not self.has_places:
            return end
        word = Word(self.words, end)
        if word.is_a("in_place_names") and not word.before.trail:
            word = word.after
        if word.at in self.closed or not word.exists:
            return word.at
        is_short_form = len(word.key) == 2 and word.key.isalpha() and not word.is_everyday
        if word.before.trail != ",":
            return word.at + (is_short_form and not word.before.trail)
        is_last = bool(word.trail) or word.after.is_function
        length = self._capitals_end(word) - word.at
        if not length and (is_short_form or (is_last and self._is_strange(word))):
            length = 1
        is_name = word.text.isupper() or not word.is_everyday or length > 1
        return word.at + length if is_name and length <= _LONGEST_REGION else word.at

    def _by_rarity(self, word: Word) -> _Stretch | None:
        """A run of strange words, with what is glued to them."""
        if not self._is_strange(word) or self._is_relation(word):
            return None
        first, end = self._first_of(word), _word_end(word)
        while following := self._going_on(first, Word(self.words, end)):
            end = _word_end(following)
        if first.before.is_a("preposition"):
            end = self._past_region(end)
        if first.is_person:
            strength = CAPITAL
        else:
            strength = RARE if end > first.at + 1 or _is_rare(first) else COMMON
        # Whoever writes other capitals would more likely have given one to a name.
        return _Stretch(
            first.at, end, strength + (COMMON if self.words.text.islower() else -COMMON)
        )

    def _is_relation(self, word: Word) -> bool:
        """In "my son jo", the name is the last word."""
        is_own = word.is_person and word.before.is_a("own") and not word.trail
        return is_own and self._is_strange(word.after)

    def _first_of(self, word: Word) -> Word:
        """An everyday word may start a name, after a preposition or in a clause with no verb."""
        first = word
        while self.words.is_glued(first.at):
            first = first.before
        before = first.before
        if before.is_a("title") and not before.trail.strip("."):
            return first if before.before.is_a("own") else before
        if not before.is_a("everyday_word") or before.at in self.closed or before.trail:
            return first
        if self.has_places and before.is_a("starts_place") and not before.before.is_a("article"):
            return before
        if before.before.is_a("preposition"):
            is_verb = before.before.is_a("infinitive") and before.is_a("everyday_verb")
            if not is_verb or before.is_a("praise"):
                return before
        clause = word.clause
        return before if clause.act is SpeechAct.TERSE and clause.body == before.at else first

    def _going_on(self, first: Word, word: Word) -> Word | None:
        """The word with which a name in lower case goes on: this one, or one after an owner."""
        if word.before.trail or _has_capital(word):
            return None
        if word.is_a("possessive") and self.has_places and self._is_strange(word.after):
            return word.after
        is_link = word.is_a("name_link") and not word.key.isalpha() and self._is_strange(word.after)
        goes_on = is_link or self._is_strange(word) or word.is_a("in_place_names")
        return word if goes_on or self._ends_place(first, word) else None

    def _ends_place(self, first: Word, word: Word) -> bool:
        """With no capitals to go by, a verb that ends the text after a place is a part of that."""
        is_last = word.at == len(self.words) - 1 and self.words.text.islower()
        is_verb = word.is_a("everyday_verb") and not (word.is_function or is_known(word))
        is_led = first.before.is_a("preposition", "nearness")
        return self.has_places and is_last and is_verb and is_led

    def _is_figure(self, word: Word) -> bool:
        return word.key.isdecimal() and word.at not in self.closed

    def _is_strange(self, word: Word) -> bool:
        """Whether neither the language's everyday words nor the domain explain a word."""
        if not word.key[:1].isalpha() or any(mark in word.key for mark in ".?!"):
            return False
        if word.at in self.closed or word.is_everyday or word.guard:
            return False
        if is_known(word) or word.key in self.words.indexes.frame_words:
            return False
        # A part of a listed value may be said near the rest of it, in another order.
        near = range(word.at - _NEAR, word.at + _NEAR + 1)
        return not word.is_listed or self.closed.isdisjoint(near)


def _by_signs(word: Word) -> _Stretch | None:
    """What stands in quotes, "@ana", and a path."""
    if word.is_quoted or (word.key.startswith("@") and word.at > 0):
        return _Stretch(word.at, word.at + 1, QUOTED)
    # In "thanks.can you", the dot lacks its space.
    path = _PATH.fullmatch(word.key)
    is_path = (
        path and path[1] not in word.words.pack.words and word.key not in word.words.vocabulary
    )
    return _Stretch(word.at, word.at + 1, CAPITAL) if is_path else None


def _past_unit(word: Word) -> int:
    """An address may end in the number of a flat: "#12"."""
    return word.at + (word.key.startswith("#") and word.is_number)


def _has_capital(word: Word) -> bool:
    """Whether a word has a capital that says something of it. That of "I" does not."""
    text, words = word.text, word.words
    if not text[:1].isupper() or word.is_quoted:
        return False
    if words.text.isupper() or words.pack.clauses.capitalises_nouns:
        return False
    return text[1:2].isalpha() or text[0].lower() not in words.pack.clauses.singles("we")


def _is_in_title(word: Word) -> bool:
    return _has_capital(word) and (_has_capital(word.before) or _has_capital(word.after))


def _is_only_first(word: Word) -> bool:
    """Whether a word has its capital only because a sentence starts with it."""
    words = word.words
    if not word.opens_sentence or not (word.is_everyday or is_known(word)):
        return False
    if word.trail or not _has_capital(word.after):
        return True
    if word.is_a("nearness", "indefinite") or (word.is_function and not word.is_a("article")):
        return True
    if words.exact(words.indexes.commands.verbs, word.at):
        return True
    is_title = words.text.istitle() and not (
        is_known(word) or word.is_a("light_verb", "verb_class")
    )
    return word.is_a("everyday_verb") and not word.is_a("praise") and not is_title


def _word_end(word: Word) -> int:
    """A possessive ending is a part of a name only if the name goes on."""
    following = Word(word.words, word.words.word_end(word.at))
    last = following.before
    if last.at == word.at or not last.is_a("possessive") or last.trail:
        return following.at
    return following.at if _has_capital(following) or following.is_function else last.at


def _strength_of_capital(word: Word) -> float:
    is_acronym = word.text.isupper() and len(word.text) > 1
    if word.is_everyday and not is_acronym:
        return COMMON
    if not word.opens_sentence:
        return CAPITAL
    return 2 * COMMON + (RARE if _is_rare(word) or word.is_person else 0)


def _is_rare(word: Word) -> bool:
    return word.words.vocabulary.frequency(word.key) < RARE_ZIPF
