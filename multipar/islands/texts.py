"""Finds a command's text, or a title in everyday words: what is left once the values are gone."""

from collections.abc import Iterator, Sequence, Set
from typing import NamedTuple

from multipar.islands.senses import CaseSense, FrameSense, Shape, is_known
from multipar.islands.sightings import CAPITAL, ENOUGH, LEFT, QUOTED, READ, Sighting, as_typed
from multipar.islands.spotting import Island, Offer
from multipar.islands.vectors import is_other_noun
from multipar.model import Found
from multipar.reading import FrameIndex, Words
from multipar.reading.clauses import REPLIES, Clause
from multipar.reading.word import Word, each_word

_LONGEST_OBJECT = 4
_MOST_IDLE = 3
"""So many small words may stand between the words of a head, or of the values after it."""


def texts(
    words: Words, frame: FrameSense, islands: Sequence[Island], head: Set[int]
) -> Iterator[Sighting]:
    """The texts of a frame whose verb and nouns are at `head`."""
    sure = [each.best for each in islands if _is_sure(words, frame, each)]
    rest = _Rest(words, frame, {at for offer in sure for at in offer.positions}, head)
    bare = words.indexes.frame(frame.frame).bare
    for sense in frame.cases:
        case, found = sense.case, None
        if sense.shape is Shape.TEXT:
            # Any words are a text, so one that could be left out has to follow the command.
            is_expected = case.required or (case in bare and rest.is_after_verb)
            found = rest.text(sense, needs_marker=not is_expected)
        elif sense.shape is Shape.NAME and case.required and not _has_name(words, sense, sure):
            found = rest.title(sense) if "title" in sense.sorts or case in bare else None
        if found:
            yield from rest.items(found) if case.repeatable else [found]


def aside_start(value: Word) -> int:
    """Where the "and give it" or "and make it" before a value starts; else the value's position."""
    verb = value.before.before
    is_aside = value.before.is_a("pronoun") and verb.is_a("handing") and verb.before.is_a("and")
    return verb.before.at if is_aside else value.at


def is_placeholder(said: Sequence[Word], frame: FrameSense, sense: CaseSense) -> bool:
    """Whether some words only say what kind of thing is wanted, as "a song" and "something" do."""
    *before, noun = said
    if noun.is_a("unnamed") and not noun.is_capitalised:
        return all(word.stem in frame.nouns for word in before)
    is_indefinite = any(word.is_a("indefinite") for word in (said[0].before, *before))
    is_told = noun.stem in frame.nouns | frame.described | sense.named and not noun.is_capitalised
    return is_indefinite and is_told and all(w.is_a("praise", "indefinite") for w in before)


def _is_sure(words: Words, frame: FrameSense, island: Island) -> bool:
    """Whether an island is a value even beside a text, which a lower-case name could be part of."""
    best = island.best
    if words[island.start].quoted and len(best.positions) == 1 and frame.shaped(Shape.TEXT):
        return False
    if best.sense.shape is Shape.NAME:
        return island.strength >= CAPITAL and best.evidence > ENOUGH
    return best.evidence >= ENOUGH


def _has_name(words: Words, sense: CaseSense, sure: Sequence[Offer]) -> bool:
    own = (at for offer in sure if offer.sense is sense for at in offer.positions)
    return any(word.is_capitalised for word in each_word(words, own))


def _is_definite(own: Sequence[Word]) -> bool:
    """Whether a few words name one thing, as "the whole team" does, and not "it" or "a friend"."""
    is_unspecific = own[0].is_a("indefinite", "quantity", "unspecific") or own[0].guard
    is_pronoun = len(own) == 1 and own[0].is_function
    has_phrase = any(
        word.is_a("preposition", "nearness") and not word.is_a("name_link") for word in own
    )
    is_label = is_known(own[-1])  # "The file" only says what is wanted.
    is_other = is_unspecific or is_pronoun or has_phrase or is_label
    return len(own) <= _LONGEST_OBJECT and not is_other


class _Rest(NamedTuple):
    """A sentence without its values and its head."""

    words: Words
    frame: FrameSense
    values: Set[int]
    head: Set[int]

    def text(self, sense: CaseSense, needs_marker: bool) -> Sighting | None:
        """What stands in quotes, or after the case's marker, or else after the head."""
        for word in each_word(self.words):
            if word.is_quoted and word.at not in self.values:
                return self._read(sense, word.at, word.at + 1, QUOTED + 1)
        if (start := self._marked_start(sense)) is not None:
            return self._read(sense, start, self._end(start), QUOTED)
        if needs_marker:
            return None
        start = self._start()
        return self._read(sense, start, self._before_holder(start, self._end(start)), READ)

    def _before_holder(self, start: int, end: int) -> int:
        """After "put", an "on my calendar" says where, and is no part of the text."""
        last = each_word(self.words, range(start + 1, end - 2))[-_MOST_IDLE:]
        links = (word.at for word in last if word.is_a("placing") and word.after.is_a("own"))
        return max(links, default=end) if Word(self.words, start - 1).is_a("placing_verb") else end

    def items(self, whole: Sighting) -> Iterator[Sighting]:
        """The texts of a list, which ands and commas part."""
        own, start = each_word(self.words, whole.positions), whole.start
        cuts = (w.at for w in own[1:] if w.is_a("and") or w.before.trail == ",")
        for end in (*cuts, whole.end):
            start += Word(self.words, start).is_a("and")
            if start < end and (item := self._read(whole.sense, start, end, whole.strength)):
                yield item
            start = end

    def title(self, sense: CaseSense) -> Sighting | None:
        """A verb's object, if it is neither the frame's own noun nor as vague as "something"."""
        own = self._object() if self.head else []
        if not own or own[0].is_a("preposition"):
            return None
        # Where a head is nothing but a verb, no noun of its own could be the object.
        is_sole_object = not self.frame.wordings and sense.case is self._index.object
        if not (is_sole_object or "title" in sense.sorts):
            return None
        is_name = _is_definite(own) if is_sole_object else self._is_title(own)
        strength = READ if is_sole_object else LEFT
        return as_typed(self.words, sense, own[0].at, own[-1].at + 1, strength) if is_name else None

    @property
    def is_after_verb(self) -> bool:
        """Whether the head has one of the frame's own verbs."""
        return any(self.frame.has_verb(word.stem) for word in each_word(self.words, self.head))

    @property
    def _index(self) -> FrameIndex:
        return self.words.indexes.frame(self.frame.frame)

    def _is_title(self, own: Sequence[Word]) -> bool:
        if own[0].is_a("determiner", "pronoun") or any(map(self._is_vague, own)):
            return False
        if own[0].is_function and all(word.is_everyday for word in own):
            return False
        is_plain = len(own) == 1 and self.words.vocabulary.is_common(own[0].key)
        return not is_plain or self.words.text.islower()

    def _read(self, sense: CaseSense, start: int, end: int, strength: float) -> Sighting | None:
        """The shortest reading of the case's filler that has all those words."""
        words = self.words
        said = each_word(words, range(start, end))
        if all(word.is_function for word in said) or is_placeholder(said, self.frame, sense):
            return None
        readings = words.fillers(sense.case.filler or "", start)
        fitting = (b for b in readings if type(b.value) is Found and b.value.end >= end)
        branch = min(fitting, key=lambda each: (each.value.end, each.increment), default=None)
        return Sighting(start, sense, branch, strength) if branch else None

    def _marked_start(self, sense: CaseSense) -> int | None:
        words, markers = self.words, self._index.markers
        for at in (at for c in words.clauses for at in c.content if at not in self.values):
            if ends := [end for case, end in words.exact(markers, at) if case is sense.case]:
                return max(ends)
        labels = (word.at + 1 for word in each_word(words) if word.is_a("title_label"))
        return next(labels, None) if "title" in sense.sorts and not sense.case.required else None

    def _start(self) -> int:
        """After the verb, the nouns and the values that follow it, and a word such as "saying"."""
        words = self.words
        first = start = min(self.head, default=words.clauses[0].body)
        written = words.exact(words.indexes.commands.verbs, first)
        end = max((match.end for match in written if match.value[0] is self.frame.frame), default=0)
        for word in each_word(words, range(first, len(words))):
            is_idle = word.is_a("minor", "courtesy", "praise", "preposition")
            if word.at in self.head or word.at in self.values or word.at < end:
                start = word.at + 1
            elif not is_idle or word.at >= start + _MOST_IDLE:
                break
            if ":" in word.trail:
                return word.at + 1
        word = Word(words, start)
        while word.is_a("courtesy") or word.key in ("-", "–"):
            word = word.after
        return word.phrase("text_opener")[1]

    def _end(self, start: int) -> int:
        """Before the thanks, the courtesies and the other values with which the sentence ends."""
        clauses = self.words.clauses
        last = end = [c for c in clauses if c.start <= start or not self._is_aside(c)][-1].end
        for word in each_word(self.words, reversed(range(start + 1, last))):
            is_at_end = word.at == end - 1
            is_explained = word.at in self.values or word.at in self.head
            if is_explained or (is_at_end and word.is_a("courtesy")):
                end = word.at
            elif end == last or not word.is_a("preposition", "determiner", "and"):
                break
            elif not word.is_a("particle") or (is_at_end and word.after.is_a("determiner")):
                end = word.at
        return end if end == last else max(aside_start(Word(self.words, end)), start + 1)

    def _is_aside(self, clause: Clause) -> bool:
        """Whether a clause is a set phrase, or there for its values: "..., and make it urgent"."""
        rest = each_word(self.words, (at for at in clause.content if at not in self.values))
        gives_values = len(rest) < len(clause.content) and all(w.is_everyday for w in rest)
        return gives_values or clause.act in REPLIES

    def _object(self) -> list[Word]:
        verb, own = Word(self.words, min(self.head)), list[Word]()
        if verb.stem in self.frame.nouns | self.frame.described and not verb.is_a("verb_class"):
            return own
        word = verb.after
        while word.is_a("lead"):
            word = word.after
        while word.exists and word.at not in self.values and not word.is_a("courtesy"):
            is_marker = self.words.exact(self._index.markers, word.at) and not self.frame.wordings
            if own and (word.before.trail or word.clause.start == word.at or is_marker):
                break
            own.append(word)
            word = word.after
        while own and own[-1].is_a("article", "own", "preposition", "possessive"):
            own.pop()
        return own

    def _is_vague(self, word: Word) -> bool:
        is_own = self.frame.knows(word.stem) or is_other_noun(word, self.frame)
        return is_own or word.is_a("subordinator")
