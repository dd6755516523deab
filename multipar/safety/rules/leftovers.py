"""What a loose reading leaves unread may be a name or a value."""

from collections.abc import Iterator

from multipar.model import Caseframe, FreeText, Name, Values
from multipar.reading import Words
from multipar.safety.account import Account
from multipar.safety.findings import Finding
from multipar.safety.unread import unread_words
from multipar.text import Doubt


def judge(account: Account) -> Iterator[Finding]:
    """New words may be a name, a value of the domain, or one that no list has."""
    assert account.likeness
    words, frame, known = account.words, account.frame, account.likeness.precedent.frame.words
    if not (frame.has_wording and (frame.cases or frame.templates)):
        return
    content = [at for at in range(len(words)) if words.key(at) not in words.pack.words]
    new = [at for at in unread_words(account) if words.key(at) not in known and at in content]
    yield from (Finding(account.span(at)) for at in new if _is_value(words, at))
    unknown = [at for at in new if not (words.key(at) in words.vocabulary or words.synonyms(at))]
    for at in unknown:
        is_noun = words.is_in(at - 1, "determiner") or words.is_in(at - 1, "preposition")
        if (is_noun and _has_room(account, frame)) or 2 * len(unknown) > len(content):
            yield Finding(account.span(at), Doubt.REAL)


def _has_room(account: Account, frame: Caseframe) -> bool:
    """Whether a case that words can fill is still empty. Templates always have one."""
    empty = (case for case in frame.cases if case.key not in account.reading.cases)
    kinds = (kind for case in empty for kind in account.words.domain.kinds(case.filler))
    return bool(frame.templates) or any(isinstance(k, Values | Name | FreeText) for k in kinds)


def _is_value(words: Words, at: int) -> bool:
    key = words.key(at)
    is_listed = words.vocabulary.means_something(key) and words.indexes.is_only_listed(key)
    is_name = 0 < at < len(words) - 1 and words.looks_like_name(at)
    return is_listed or is_name or key in words.pack.persons or words[at].quoted or "@" in key
