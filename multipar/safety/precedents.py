"""A guard word that a paraphrase leaves unread needs a precedent in the examples."""

from collections.abc import Iterator

from multipar.learning.precedents import LessonWords, Precedent, class_of, setting_at
from multipar.model import Caseframe
from multipar.reading import Words
from multipar.safety.account import Account
from multipar.safety.findings import Finding
from multipar.safety.unread import idle_words, unread_words
from multipar.text import REVERSING


def unshown_guards(account: Account, precedent: Precedent) -> Iterator[Finding]:
    """The guard words of a paraphrase that the examples of its frame do not have."""
    words, frame, idle = account.words, account.frame, idle_words(account.words)
    # A negation that opens the sentence is about the command, even if it was taken for a value.
    openers = (
        at for at in range(len(words)) if at not in idle and not words.is_in(at, "auxiliary")
    )
    opener = next(openers, 0)
    if _is_negation(words, opener) and not _is_shown(words, frame, precedent.frame, opener):
        yield Finding(account.span(opener), refuses=not words.is_in(opener, "cancelling"))
    for word in unread_words(account):
        if not _is_shown(words, frame, precedent.frame, word.at):
            yield Finding(account.span(word.at))
    # A tagger may run a value on over "unless I say so". In a title, such a word has a capital.
    for span in account.reading.free if precedent.is_tagged else ():
        for at in account.positions(*span):
            key, is_title = words.key(at), words[at].text[0].isupper()
            is_shown = is_title or key in precedent.frame.value_words
            if words.pack.guards.get(key) in REVERSING and not is_shown:
                yield Finding(account.span(at))


def _is_negation(words: Words, at: int) -> bool:
    """After an article, "stop" is a noun."""
    is_noun = words.is_in(at, "cancelling") and words.is_in(at - 1, "article")
    return words.vocabulary.guard(words.key(at)) == "negation" and not is_noun


def _is_shown(words: Words, frame: Caseframe, wording: LessonWords, at: int) -> bool:
    """Whether a word is no guard, or the examples have its like where it fills no case."""
    pack, keys = words.pack, [token.key for token in words.tokens]
    key, guard = keys[at], class_of(pack, keys[at])
    if guard is None or (guard == "negation" and not _is_negation(words, at)):
        return key in wording.words or not _is_negation(words, at)
    if guard == "time":
        return key in wording.words or wording.has_spare_values
    ours = setting_at(pack, keys, at)
    if guard == "past" and ours.is_leading:
        past = (s for word in pack.singles("past") for s in wording.settings.get(word, ()))
        return any(setting.is_leading for setting in past)
    if guard not in REVERSING:
        # With no rules, a frame has nothing that "all" or "first" could change.
        return key in wording.words or not frame.has_wording
    theirs = wording.settings.get(ours.word, ())
    if ours.word == "negation":
        # "Don't want" says little without the word after it.
        is_clear = ours.after not in pack.words
        return any(s.after == ours.after and (is_clear or s.later == ours.later) for s in theirs)
    return any(
        (s.is_leading and ours.is_leading) or s.after == ours.after or s.before == ours.before
        for s in theirs
    )
