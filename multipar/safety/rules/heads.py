"""A reading by islands needs a word for its frame, and none for doing something else."""

from collections.abc import Iterator

from multipar.islands.frame_evidence import classes_of
from multipar.islands.senses import FrameSense, Shape, known_stems, sense_of
from multipar.islands.vectors import is_other_noun
from multipar.model import Gap
from multipar.reading import SpeechAct, Words
from multipar.reading.clauses import ASKING, Clause
from multipar.reading.everyday import is_everyday, is_function_word, is_in, stem_at
from multipar.safety.account import Account
from multipar.safety.findings import Finding
from multipar.safety.unread import read_words, unread_words
from multipar.text import Doubt

_OBTAINING = frozenset({"get", "make", "play"})
"""The classes of the verbs that a wish with no verb may stand for: "I'd like a tea"."""
_UNDOING = frozenset({"remove", "change"})
_MOST_BEFORE_OBJECT = 5
_MOST_OF_ONE_CLASS = 1


def judge(account: Account) -> Iterator[Finding]:
    """Refuses a request with another verb or object, and asks where only values speak for it."""
    if account.likeness or account.reading.is_fragment:
        return
    words, sense = account.words, sense_of(account.words.domain, account.frame)
    heads, read = read_words(account, "head"), read_words(account)
    verbs = [at for at in sorted(heads) if _is_verb(words, sense, at)]
    for clause in words.clauses:
        is_read = not read.isdisjoint(range(clause.start, clause.end))
        if clause.act in ASKING and is_read and clause.body not in read:
            yield from _other_verb(account, sense, clause, bool(verbs))
    has_own_verb = any(stem_at(words, at) == verb.stem for at in verbs for verb in sense.verbs)
    is_opened = any(words.clause_at(at).body >= at for at in verbs) and has_own_verb
    if sense.is_written_out and (
        account.doubt > Doubt.SLIGHT or not (is_opened or (sense.frame.implied and not verbs))
    ):
        yield Finding(account.whole, refuses=True)
    values = {use.case for use in account.uses if use.role == "case"}
    if not (any(_is_noun(words, sense, at) for at in heads) or _has_object(account, sense)):
        yield from _without_noun(account, sense, verbs, has_own_verb, len(values))
    others = {
        verb.stem for frame in words.domain.frames for verb in sense_of(words.domain, frame).verbs
    }
    for at in unread_words(account) if not verbs else ():
        if (
            stem_at(words, at) in others
            and not is_everyday(words, at)
            and not sense.knows(stem_at(words, at))
        ):
            yield Finding(account.span(at), refuses=True)
    if not verbs and not (
        sense.frame.harmless or sense.frame.implied or sense.classes & _OBTAINING
    ):
        is_plain = len(values) > 1 and not sense.classes & _UNDOING
        yield Finding(account.whole, Doubt.NONE if is_plain else Doubt.GRAVE)


def _without_noun(
    account: Account, sense: FrameSense, verbs: list[int], has_own_verb: bool, values: int
) -> Iterator[Finding]:
    """What follows where nothing says what a request is about."""
    words, is_whole = account.words, not account.reading.has_gaps
    others = (sense_of(words.domain, f) for f in words.domain.frames if f is not sense.frame)
    is_sole = sum(bool(other.classes & sense.classes) for other in others) <= _MOST_OF_ONE_CLASS
    # "Transfer" says enough by itself, and "find" or "make" does not.
    is_telling = (
        has_own_verb
        and (not sense.wordings or "seek" not in sense.classes)
        and not all(is_in(words, at, "light_verb") for at in verbs)
    )
    if verbs and (foreign := _foreign_object(words, verbs[0], read_words(account))):
        yield Finding(account.span(foreign), refuses=not is_telling)
    elif verbs:
        # A general verb is worth a question about what is missing, and no more.
        if not (is_telling or (is_sole and (values or not is_whole))):
            yield Finding(account.whole, refuses=True)
    elif not (values > 1 and is_whole) and not (
        values and is_sole and sense.frame.harmless and not sense.is_written_out
    ):
        yield Finding(account.whole, refuses=True)


def _is_noun(words: Words, sense: FrameSense, at: int) -> bool:
    """Whether a word is the frame's noun, or a telling one of its description."""
    stem = stem_at(words, at)
    is_own = any(stem in wording[-1:] for wording in sense.wordings) or is_other_noun(
        words, sense, at
    )
    return is_own or (
        stem in sense.nouns | sense.described
        and not is_everyday(words, at)
        and not _is_verb(words, sense, at)
    )


def _is_verb(words: Words, sense: FrameSense, at: int) -> bool:
    is_own = any(verb.stem == stem_at(words, at) for verb in sense.verbs)
    return is_own or not sense.classes.isdisjoint(classes_of(words, at))


def _has_object(account: Account, sense: FrameSense) -> bool:
    """A listed value or a noun phrase that the frame cannot do without says what it is about."""
    said = {use.case for use in account.uses if type(use.value) is not Gap}
    telling = (Shape.LISTED, Shape.ITEMS, Shape.PHRASE)
    return any(
        each.case.required and each.shape in telling and each.case.key in said
        for each in sense.cases
    )


def _other_verb(
    account: Account, sense: FrameSense, clause: Clause, has_verb: bool
) -> Iterator[Finding]:
    """What follows from an unread word where a request has its verb."""
    words, at = account.words, clause.body
    if at == clause.end or is_function_word(words, at) or is_in(words, at, "light_verb"):
        return
    span, classes = account.span(at), set(classes_of(words, at))
    own = {
        words.domain.plainest(text).partition(" ")[0].lower()
        for verb in sense.verbs
        for text in verb.head.say
    }
    is_contrary = any(words.vocabulary.are_opposite(words.key(at), key) for key in own)
    if is_contrary or (classes & _UNDOING and not classes & sense.classes):
        yield Finding(span, refuses=True)
    elif has_verb:
        return
    elif words.exact(words.indexes.commands.verbs, at) or classes - sense.classes - {"seek", "get"}:
        yield Finding(span, refuses=True)
    elif not is_everyday(words, at):
        if (
            clause.act is SpeechAct.TERSE
            or words.is_in(at + 1, "determiner")
            or words.is_in(at - 1, "infinitive")
            or not words.is_in(at - 1, "preposition")
        ):
            yield Finding(span, refuses=not sense.frame.harmless)
    elif (
        is_in(words, at, "everyday_verb")
        and not sense.frame.harmless
        and not is_in(words, at, "wish_verb")
    ):
        yield Finding(span)


def _foreign_object(words: Words, verb: int, read: set[int]) -> int | None:
    """The position of the verb's object, if that is a word which the domain has no use for."""
    clause = words.clause_at(verb)
    for at in range(verb + 1, min(clause.end, verb + _MOST_BEFORE_OBJECT)):
        if (
            at in read
            or is_in(words, at, "subordinator")
            or (words.is_in(at, "preposition") and at > verb + 1)
        ):
            break
        if not is_everyday(words, at) and stem_at(words, at) not in words.domain.compiled(
            known_stems, None
        ):
            return at
    return None
