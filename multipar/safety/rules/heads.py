"""A reading by islands needs a word for its frame, and none for doing something else."""

from collections.abc import Iterator, Sequence, Set

import attrs

from multipar.islands.frame_evidence import candidates, classes_of
from multipar.islands.senses import FrameSense, Shape, is_known, sense_of, stems_of
from multipar.islands.vectors import is_other_noun
from multipar.model import Gap
from multipar.reading import SpeechAct
from multipar.reading.clauses import ASKING, Clause
from multipar.reading.word import Word, each_word
from multipar.safety.account import Account
from multipar.safety.findings import Finding
from multipar.safety.unread import read_words, unread_words
from multipar.text import Doubt

_OBTAINING = frozenset({"get", "make", "play"})
"""The classes of the verbs that a wish with no verb may stand for: "I'd like a tea"."""
_UNDOING = frozenset({"remove", "change"})
_GENERAL = frozenset({"seek", "get"})
_MOST_BEFORE_OBJECT = 7
_LEAD = 0.75
"""The evidence that one value is."""


def judge(account: Account) -> Iterator[Finding]:
    """Refuses a request with another verb or object, and asks where only values speak for it."""
    if account.reading.is_fragment:
        return
    if account.likeness:
        yield from _of_paraphrase(account)
        return
    for finding in _findings(account):
        yield finding if account.needs_evidence else Finding(finding.span)


def _of_paraphrase(account: Account) -> Iterator[Finding]:
    """Only examples can show that another verb asks for a frame. Likeness is worth a question."""
    if not account.has_only_heads:
        return
    words, read = account.words, read_words(account)
    sense = sense_of(words.domain, account.frame)
    request = _Request(account, sense, read, [])
    is_unnamed = not (sense.frame.harmless or any(sense.has_verb(w.stem) for w in each_word(words)))
    for verb in each_word(words, (c.body for c in words.clauses if c.act in ASKING)):
        if _is_verb(verb, sense):
            continue
        if classes_of(verb) & _UNDOING or request.backs_out(verb):
            yield Finding(account.span(verb.at), refuses=True)
        elif is_unnamed and verb.exists and not _leaves_it_open(verb, sense, read):
            yield Finding(account.span(verb.at))
    if is_unnamed:
        yield from request.praises()


def _leaves_it_open(word: Word, sense: FrameSense, read: Set[int]) -> bool:
    """Whether the word that a request starts with says nothing of what is to be done."""
    is_plain = word.is_function or word.is_a("light_verb", "wish_verb", "everyday_word")
    is_general = bool(classes_of(word) & _GENERAL) and not word.is_a("only_showing")
    return is_plain or is_general or word.at in read or sense.knows(word.stem)


def _findings(account: Account) -> Iterator[Finding]:
    sense = sense_of(account.words.domain, account.frame)
    heads = each_word(account.words, sorted(read_words(account, "head")))
    request = _Request(
        account, sense, read_words(account), [w for w in heads if _is_verb(w, sense)]
    )
    yield from request.other_verbs()
    if account.needs_evidence and _is_second_best(account, sense):
        yield Finding(account.whole)
    yield from request.other_commands()
    if sense.is_written_out and (
        not request.is_opened_as_written() or _has_stray_noun(account, heads)
    ):
        yield Finding(account.whole, refuses=True)
    is_vouched_for = account.is_claimed and sense.frame.harmless and request.values > 0
    if not (is_vouched_for or any(_is_noun(word, sense) for word in heads) or request.has_object()):
        yield from request.without_noun()
    if not request.verbs:
        yield from request.without_verb()
    if not (request.has_own_verb or sense.frame.harmless):
        yield from request.praises()


@attrs.frozen
class _Request:
    account: Account
    sense: FrameSense
    read: Set[int]
    verbs: list[Word]
    """The words that were read as the frame's verb, or as one of its class."""

    @property
    def has_own_verb(self) -> bool:
        """Whether one of the verbs starts one of the frame's heads."""
        return any(self.sense.has_verb(verb.stem) for verb in self.verbs)

    @property
    def values(self) -> int:
        """How many cases are filled. Any words are a text, so one counts only in a terse clause."""
        account = self.account
        is_terse = all(clause.act is not SpeechAct.REQUEST for clause in account.words.clauses)
        # In "wake me" and "cool the den", the second word shows that the first is a verb.
        seconds = (Word(account.words, account.positions(*s).start + 1) for s in account.texts)
        is_terse &= not any(word.is_a("object_pronoun", "definite", "own") for word in seconds)
        texts = () if is_terse else {each.case.key for each in self.sense.shaped(Shape.TEXT)}
        return len({use.case for use in account.uses if use.role == "case"}.difference(texts))

    def other_verbs(self) -> Iterator[Finding]:
        """What follows from an unread word where a request has its verb."""
        for clause in self.account.words.clauses:
            word = self._main_verb(clause)
            is_request = clause.act in ASKING and not self.read.isdisjoint(clause.positions)
            is_idle = word.at in self.read or word.is_function or word.is_a("light_verb")
            if is_request and self.backs_out(word):
                yield Finding(self.account.span(word.at), refuses=True)
            elif is_request and clause.content and not is_idle:
                yield from self._other_verb(word)

    def _main_verb(self, clause: Clause) -> Word:
        """Where verbs come last, a final word in lower case is one: "den Tisch stornieren"."""
        words = self.account.words
        last = Word(words, clause.end - 1)
        is_plain = last.text.islower() and not (last.is_function or words.text.islower())
        is_last = words.pack.clauses.has_verb_last and clause.body > clause.start and is_plain
        return last if is_last and last.at not in self.read else Word(words, clause.body)

    def backs_out(self, word: Word) -> bool:
        """Whether a request that starts with a word asks to undo what the frame does."""
        is_for_it = self.sense.frame.harmless or "remove" in self.sense.classes
        end = word.phrase("backing_out")[1]
        said = each_word(word.words, range(word.at, end))
        return not (is_for_it or all(w.at in self.read or w.is_a("determiner") for w in said))

    def _other_verb(self, word: Word) -> Iterator[Finding]:
        words, sense, classes = word.words, self.sense, classes_of(word)
        span, is_harmless = self.account.span(word.at), sense.frame.harmless
        # Whoever wants to watch or hear something may well be shown what there is.
        general = _GENERAL | {"play"} if is_harmless else _GENERAL
        is_head = words.exact(words.indexes.commands.verbs, word.at)
        if "make" in classes and self.has_own_verb and not is_head:
            return  # The frame's verb is its object: "set a reminder".
        if self._is_contrary(word) or (classes & _UNDOING and not classes & sense.classes):
            yield Finding(span, refuses=True)
        elif self.verbs:
            return
        elif word.is_a("only_showing") and not is_harmless:
            yield Finding(span, refuses=True)
        elif is_head or classes - sense.classes - general:
            # Where the frame's own verb is of no class, this one may well be another for it.
            yield Finding(span, refuses=bool(is_head or sense.classes))
        elif not word.is_everyday:
            if _may_be_verb(word):
                yield Finding(span, refuses=not self._is_worth_asking())
        elif word.is_a("everyday_verb") and not (is_harmless or word.is_a("wish_verb")):
            yield Finding(span)

    def _is_worth_asking(self) -> bool:
        """Whether so much else speaks for the frame that a strange verb may be another for it."""
        account, frame = self.account, self.sense.frame
        if self.values > 1 and not (account.reading.has_gaps or frame.destructive):
            return True
        is_named = bool(read_words(account, "head")) or Word(account.words, 0).clause.body > 0
        return frame.harmless and is_named

    def other_commands(self) -> Iterator[Finding]:
        """In "pause and delete it", neither command may be passed over."""
        words, sense = self.account.words, self.sense
        for word in unread_words(self.account):
            is_joined = word.before.is_a("then") or word.at == word.clause.body
            if is_joined and word.clause.act in ASKING and not _is_verb(word, sense):
                frames = (
                    match.value[0] for match in words.exact(words.indexes.commands.verbs, word.at)
                )
                if not all(frame.harmless for frame in frames):
                    yield Finding(self.account.span(word.at), refuses=True)

    def _is_contrary(self, word: Word) -> bool:
        are_opposite = word.words.vocabulary.are_opposite
        return any(are_opposite(word.key, verb) for verb in self.sense.verb_keys.values())

    def is_opened_as_written(self) -> bool:
        """Whether the request opens with one of the frame's own heads, or needs none."""
        if self.account.doubt > Doubt.SLIGHT:
            return False
        if not self.verbs:
            return self.sense.frame.implied
        return self.has_own_verb and any(verb.at <= verb.clause.body for verb in self.verbs)

    def has_object(self) -> bool:
        """A listed value or a noun phrase that the frame requires says what it is about."""
        said = {use.case for use in self.account.uses if type(use.value) is not Gap}
        telling = self.sense.shaped(Shape.LISTED, Shape.ITEMS, Shape.PHRASE)
        return any(each.case.required and each.case.key in said for each in telling)

    def without_noun(self) -> Iterator[Finding]:
        """What follows where nothing says what a request is about."""
        account, sense, values = self.account, self.sense, self.values
        is_whole = not account.reading.has_gaps
        if not self.verbs:
            is_hinted = values > 0 and sense.frame.harmless and not sense.is_written_out
            is_enough = (values > 1 and is_whole) or (is_hinted and self._has_few_rivals())
        elif foreign := self._foreign_object():
            yield Finding(account.span(foreign.at), refuses=not self._has_telling_verb())
            return
        else:
            # A general verb is worth a question about what is missing, and no more.
            is_empty = account.texts and all(verb.is_a("empty_verb") for verb in self.verbs)
            is_hinted = values > 0 or not (is_whole or is_empty)
            is_enough = self._has_telling_verb() or (is_hinted and self._has_few_rivals())
        nouns = stems_of(account.words.domain).nouns
        others = (w for w in unread_words(account) if w.stem in nouns and not sense.knows(w.stem))
        if not is_enough or (any(others) and not (values or self._has_telling_verb())):
            yield Finding(account.whole, refuses=True)

    def _has_telling_verb(self) -> bool:
        """A verb such as "transfer" says enough by itself, and "find" or "make" does not."""
        only_seeks = bool(self.sense.wordings) and "seek" in self.sense.classes
        is_light = all(verb.is_a("empty_verb") for verb in self.verbs)
        return self.has_own_verb and not (only_seeks or is_light)

    def _has_few_rivals(self) -> bool:
        """Whether one other frame at most has verbs of the same class, or none has the values."""
        domain, sense = self.account.words.domain, self.sense
        others = (sense_of(domain, frame) for frame in domain.frames if frame is not sense.frame)
        if sum(bool(other.classes & sense.classes) for other in others) <= 1:
            return True
        found = candidates(self.account.words) if sense.frame.harmless and self.values else []
        near = [each.sense for each in found if found[0].evidence - each.evidence < _LEAD]
        return near == [sense]

    def _foreign_object(self) -> Word | None:
        """The verb's object, if that is a word which the domain has no use for."""
        verb, noun = self.verbs[0], None
        end = min(verb.clause.end, verb.at + _MOST_BEFORE_OBJECT)
        for word in each_word(verb.words, range(verb.at + 1, end)):
            opens_phrase = word.is_a("preposition") and word.at > verb.at + 1
            if word.at in self.read or opens_phrase or word.is_a("subordinator"):
                break
            if not (word.is_everyday or is_known(word)):
                noun = word
            elif word.is_a("stand_in"):
                noun = None  # In "a quiet place", the strange word only describes it.
        return noun

    def praises(self) -> Iterator[Finding]:
        """The words "great tea" ask for none."""
        for word in unread_words(self.account):
            clause = word.clause
            is_bare = clause.act is SpeechAct.TERSE and word.at == clause.start
            is_praised = is_bare and word.is_a("praise") and not word.is_a("indefinite")
            is_praised &= word.after.at in self.read and word.after.at == clause.end - 1
            if is_praised:
                yield Finding(self.account.span(word.at))

    def without_verb(self) -> Iterator[Finding]:
        """Values alone may ask to get something. Another frame's verb rules that out."""
        account, sense, frame = self.account, self.sense, self.sense.frame
        verbs = stems_of(account.words.domain).verbs
        for word in unread_words(account):
            if word.stem in verbs and not (word.is_everyday or sense.knows(word.stem)):
                yield Finding(account.span(word.at), refuses=True)
        is_wished_for = frame.harmless or frame.implied or sense.classes & _OBTAINING
        keys = {token.key for token in account.words}
        has_particle = any(verb.particles and verb.particles <= keys for verb in sense.verbs)
        if not is_wished_for and (self.values + has_particle <= 1 or sense.classes & _UNDOING):
            yield Finding(account.whole)


def _is_second_best(account: Account, sense: FrameSense) -> bool:
    """That a far likelier frame has failed is no evidence for this one."""
    found = candidates(account.words)
    own = next((each.evidence for each in found if each.sense is sense), None)
    quoted = {at for span in account.texts for at in account.positions(*span)}
    rivals = (each for each in found if not each.positions or each.positions - quoted)
    return own is not None and any(each.evidence - own >= 2 * _LEAD for each in rivals)


def _has_stray_noun(account: Account, heads: Sequence[Word]) -> bool:
    """Whether a noun stands after the values and in none. As a noun phrase it would say more."""
    cases = [account.positions(use.start, use.end) for use in account.uses if use.role == "case"]
    later = (word for word in heads if any(word.at >= each.stop for each in cases))
    return any(not (w.is_function or any(w.at in each for each in cases)) for w in later)


def _may_be_verb(word: Word) -> bool:
    """After the "for" of "I'm looking for", a strange word is a noun or an adjective."""
    is_led = word.before.is_a("preposition") and not word.before.is_a("infinitive")
    return not is_led or word.after.is_a("determiner") or word.clause.act is SpeechAct.TERSE


def _is_noun(word: Word, sense: FrameSense) -> bool:
    """Whether a word is the frame's noun, or a telling one of its description."""
    if any(word.stem == wording[-1] for wording in sense.wordings) or is_other_noun(word, sense):
        return True
    is_told = word.stem in sense.nouns or word.stem in sense.described
    return is_told and not (word.is_everyday or _is_verb(word, sense))


def _is_verb(word: Word, sense: FrameSense) -> bool:
    return sense.has_verb(word.stem) or not sense.classes.isdisjoint(classes_of(word))
