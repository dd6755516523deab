"""Reads the values of a closed list, and the words that stand where one could but are none."""

from collections.abc import Iterator

from multipar.core import Branch
from multipar.model import Domain, Filler, Found, FreeText, Gap, Name, Value, Values
from multipar.reading import Words, indexes_of
from multipar.reading.openings import Opening, opening
from multipar.reading.words import read
from multipar.repairs import branch_for

_LONGEST_UNKNOWN = 3


@opening.register
def _first_words(filler: Values, domain: Domain) -> Opening:
    return Opening(indexes_of(domain).phrases(filler).root.__contains__)


@read.register
def _listed(filler: Values, words: Words, at: int) -> Iterator[Branch]:
    phrases = words.indexes.phrases(filler)
    if words[at].quoted:
        keys = (key for key, _ in words.pack.spell(words[at].text))
        yield from (Branch(0, Found(entry.value, at + 1)) for entry in phrases.get(keys))
    for branch in words.match(phrases, at):
        entry, end = branch.value
        if _is_as_listed(filler, words, entry, branch, at):
            yield branch.to(
                Found(words.slice(at, end) if entry.value is None else entry.value, end)
            )


def _is_as_listed(filler: Values, words: Words, entry: Value, branch: Branch, at: int) -> bool:
    """Whether a match keeps to what an exact or a case-sensitive list demands."""
    if not (filler.exact or filler.case_sensitive):
        return True
    tokens = words.tokens[at : branch.value.end]
    if filler.exact and (branch.repair or any(token.supplied for token in tokens)):
        return False
    capitals = [c for token in tokens for c in token.text if c.isupper()]
    wordings = (found for phrase in entry.say for found in words.indexes.spellings(phrase))
    is_any_case = words.is_heard or not filler.case_sensitive
    return is_any_case or any(
        capitals == [c for _, word in wording for c in word if c.isupper()]
        and (branch.repair or [key for key, _ in wording] == [token.key for token in tokens])
        for wording in wordings
    )


def unknown_values(words: Words, filler: Filler | str, at: int) -> Iterator[Branch]:
    """A branch to a gap for each stretch here that may be a value which no list has."""
    kinds, key = words.domain.kinds(filler), words.key(at)
    lists = [kind for kind in kinds if isinstance(kind, Values)]
    is_open = any(isinstance(kind, Name | FreeText) for kind in kinds)
    if is_open or not lists or key[:1].isdigit():
        return
    if any(not branch.increment for values in lists for branch in words.fillers(values, at)):
        return
    end, cost = at, words.costs.unknown_filler
    for _ in range(_LONGEST_UNKNOWN):
        key = words.key(end)
        # The words of other values may be part of it: "pump 2", "desk lamp".
        is_content = words.indexes.is_only_listed(key) and key not in words.pack.words
        if not (key and is_content) or words.vocabulary.guard(key):
            return
        if words.synonyms(end):
            # The language knows this word, so other readings of it come first.
            cost = words.costs.unknown_filler + words.costs.unknown_word
        end = words.word_end(end)
        repair = words.repair("unknown", at, end, None, cost)
        found = Found(Gap("unknown", words.slice(at, end)), end, (repair.span,))
        yield branch_for(found, repair, words.use_of(words.domain.filler(filler), at, found))
