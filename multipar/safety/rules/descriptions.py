"""A word that describes what is wanted, and that nothing takes, makes a question."""

from collections.abc import Iterator

from multipar.islands.senses import FrameSense, Shape, known_stems, sense_of
from multipar.islands.vectors import could_fill
from multipar.reading import SpeechAct, Words
from multipar.reading.clauses import is_about_request
from multipar.reading.everyday import is_everyday, is_function_word, is_in, stem_at
from multipar.safety.account import Account
from multipar.safety.findings import Finding
from multipar.safety.unread import read_words, unread_words

_FILLED_BY_WORDS = (Shape.NAME, Shape.LISTED, Shape.FLAG, Shape.TEXT)


def judge(account: Account) -> Iterator[Finding]:
    """So does one that could fill a case which is still empty, and which nobody will ask for.

    Where such words outnumber those that were understood, the request is about something else.
    """
    if account.likeness:
        return
    words, sense = account.words, sense_of(account.words.domain, account.frame)
    if sense.is_written_out:
        unread = (at for at in unread_words(account) if _is_for_the_rules(words, at))
        yield from (Finding(account.span(at), refuses=True) for at in unread)
    found = [at for at in unread_words(account) if _may_describe(account, sense, at)]
    free = {at for span in account.reading.free for at in account.positions(*span)}
    understood = [
        at
        for at in read_words(account) - free
        if not is_function_word(words, at) or words.is_number(at)
    ]
    is_foreign = len(found) > len(understood)
    yield from (Finding(account.span(at), refuses=is_foreign) for at in found)


def _is_for_the_rules(words: Words, at: int) -> bool:
    """Whether a frame with noun phrases cannot do without a word. Its own rules would read it."""
    if words.is_in(at, "minor") or words.is_in(at, "determiner") or is_in(words, at, "praise"):
        return False
    is_remark = words.clause_at(at).act in (SpeechAct.REMARK, SpeechAct.REPORT)
    return not is_remark or (
        words.vocabulary.means_something(words.key(at)) and not is_function_word(words, at)
    )


def _may_describe(account: Account, sense: FrameSense, at: int) -> bool:
    words, stem, clause = account.words, stem_at(account.words, at), account.words.clause_at(at)
    if is_function_word(words, at) or words.is_number(at):
        return False
    values = read_words(account, "value")
    empty = [
        c
        for c in sense.cases
        if c.shape in _FILLED_BY_WORDS and c.case.key not in account.reading.cases
    ]
    is_in_request = is_about_request(words, clause) or not values.isdisjoint(
        range(clause.start, clause.end)
    )
    if stem in words.domain.compiled(known_stems, None):
        # The case was spoken of, and its value not found.
        is_label = any(stem in each.named for each in empty) and stem not in sense.nouns
        return is_label and not is_everyday(words, at)
    is_noun = stem_at(words, at + 1) in sense.nouns and at + 1 in read_words(account, "head")
    is_adjective = not (words[at].trail or words.is_in(at + 1, "preposition")) and (
        is_noun or at + 1 in values
    )
    if is_everyday(words, at):
        is_listed = at + 1 in values and words.indexes.is_in_list(words.key(at + 1))
        return (
            is_adjective
            and is_listed
            and is_in(words, at, "everyday_word")
            and not any(
                is_in(words, at, name) for name in ("praise", "everyday_verb", "about_items")
            )
        )
    has_parts = any(each.shape in (Shape.PHRASE, Shape.ITEMS) for each in sense.cases)
    return is_adjective or (
        is_in_request and (has_parts or any(could_fill(words, c, at) for c in empty))
    )
