"""A word that describes what is wanted, and that nothing takes, makes a question."""

from collections.abc import Iterator

from multipar.islands.senses import Shape, known_stems, sense_of
from multipar.islands.vectors import could_fill
from multipar.reading.clauses import is_about_request
from multipar.reading.everyday import is_everyday, stem_at
from multipar.safety.account import Account
from multipar.safety.findings import Finding
from multipar.safety.unread import read_words, unread_words

_FILLED_BY_WORDS = (Shape.NAME, Shape.LISTED, Shape.FLAG, Shape.TEXT)


def judge(account: Account) -> Iterator[Finding]:
    """So does one that could fill a case which is still empty, and which nobody will ask for."""
    if account.likeness:
        return
    words, sense = account.words, sense_of(account.words.domain, account.frame)
    known, cases = words.domain.compiled(known_stems, None), account.reading.cases
    nouns = {at for at in read_words(account, "head") if stem_at(words, at) in sense.nouns}
    values = read_words(account, "value")
    things = nouns | values
    empty = [
        each
        for each in sense.cases
        if each.shape in _FILLED_BY_WORDS and each.case.key not in cases
    ]
    has_parts = any(each.shape in (Shape.PHRASE, Shape.ITEMS) for each in sense.cases)
    labels = frozenset().union(*(each.named for each in empty)) - sense.nouns
    for at in unread_words(account):
        clause = words.clause_at(at)
        is_in_request = is_about_request(words, clause) or not values.isdisjoint(
            range(clause.start, clause.end)
        )
        if stem_at(words, at) in labels and not is_everyday(words, at):
            yield Finding(account.span(at))  # The case was spoken of, and its value not found.
        elif not (is_everyday(words, at) or words.is_number(at) or stem_at(words, at) in known):
            is_adjective = at + 1 in things and not (
                words[at].trail or words.is_in(at + 1, "preposition")
            )
            is_open = has_parts or any(could_fill(words, each, at) for each in empty)
            if is_adjective or (is_open and is_in_request):
                yield Finding(account.span(at))
