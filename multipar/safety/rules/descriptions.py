"""A word that describes what is wanted, and that nothing takes, makes a question."""

from collections.abc import Iterator

from multipar.islands.senses import FrameSense, Shape, is_known, sense_of
from multipar.islands.vectors import could_fill
from multipar.reading import SpeechAct
from multipar.reading.clauses import is_about_request
from multipar.reading.word import Word, each_word
from multipar.safety.account import Account
from multipar.safety.findings import Finding
from multipar.safety.unread import read_words, unread_words

_NEAR = 5
_FILLED_BY_WORDS = (Shape.NAME, Shape.LISTED, Shape.FLAG, Shape.TEXT)


def judge(account: Account) -> Iterator[Finding]:
    """So does one that could fill a case which is still empty, and which nobody will ask for.

    Where such words outnumber those that were understood, the request is about something else.
    """
    if account.likeness:
        return
    sense, unread = sense_of(account.words.domain, account.frame), unread_words(account)
    if sense.is_written_out:
        yield from (
            Finding(account.span(w.at), refuses=account.needs_evidence)
            for w in filter(_is_for_rules, unread)
        )
    found = [word for word in unread if _may_describe(account, sense, word)]
    is_foreign = account.needs_evidence and bool(found) and len(found) > _understood(account)
    yield from (Finding(account.span(word.at), refuses=is_foreign) for word in found)


def _understood(account: Account) -> int:
    """How many words were read that say something, and that were not taken on trust."""
    free = {at for span in account.reading.free for at in account.positions(*span)}
    read = each_word(account.words, read_words(account) - free)
    return sum(word.is_number or not word.is_function for word in read)


def _is_for_rules(word: Word) -> bool:
    """Whether a frame with noun phrases cannot do without a word. Its own rules would read it."""
    if word.is_a("minor", "determiner", "praise"):
        return False
    if word.clause.act not in (SpeechAct.REMARK, SpeechAct.REPORT):
        return True
    return word.words.vocabulary.means_something(word.key) and not word.is_function


def _may_describe(account: Account, sense: FrameSense, word: Word) -> bool:
    if word.is_function or word.is_number or _is_counted(word, sense) or _is_dismissed(word):
        return False
    empty = [c for c in sense.shaped(*_FILLED_BY_WORDS) if c.case.key not in account.reading.cases]
    if is_known(word):
        # The case was spoken of, and its value not found.
        is_label = any(word.stem in each.named for each in empty) and word.stem not in sense.nouns
        return is_label and not word.is_everyday
    values, noun = read_words(account, "value"), word.after
    runs_on = not (word.trail or noun.is_a("preposition"))
    if word.is_everyday:
        narrows = word.is_a("everyday_word") and not word.is_a(
            "praise", "everyday_verb", "about_items"
        )
        return narrows and runs_on and noun.at in values and noun.is_listed
    is_own_noun = noun.stem in sense.nouns and noun.at in read_words(account, "head")
    if runs_on and (is_own_noun or noun.at in values):
        return True
    clause = word.clause
    if clause.act is SpeechAct.REMARK and word.at == clause.body and noun.is_a("preposition"):
        return False  # It is the verb of "I'm relocating to Oslo".
    if values.isdisjoint(clause.positions) and not is_about_request(account.words, clause):
        return False
    return bool(sense.shaped(Shape.PHRASE, Shape.ITEMS)) or any(could_fill(word, c) for c in empty)


def _is_dismissed(word: Word) -> bool:
    """Whether it is the "colour" of "I don't care which colour"."""
    before = each_word(word.words, range(max(word.clause.start, word.at - _NEAR), word.at))
    return any(each.phrase("indifference")[1] > each.at for each in before)


def _is_counted(word: Word, sense: FrameSense) -> bool:
    """Whether it is what one of the cases counts, as "seats" are where that is people."""
    sorts = word.words.pack.clauses["after"].get([word.key])
    return any(not case.sorts.isdisjoint(sorts) for case in sense.shaped(Shape.NUMBER))
