"""The rules for a paraphrase, most of whose words no head, marker or value accounts for.

A word that could matter passes only where the frame's examples set a precedent for it.
"""

from multipar.learning.precedents import Precedent, Wording, class_of, is_question, setting_at
from multipar.model import Caseframe, FreeText, Name, Values
from multipar.reading import Words
from multipar.safety.account import Account
from multipar.text import REVERSING, Doubt

# A guard word inside one of these phrases says nothing: "if you can", "tell me if", "how much".
_IDLE = ("noise", "request", "wish", "embedding", "how_many")
_FREQUENT = 0.2
"""A word that this share of an act's lessons have is one of its own."""


def precedent_of(account: Account) -> Precedent | None:
    """What the examples show, if the reading is a paraphrase."""
    return next((use.value for use in account.uses if use.role == "example"), None)


def doubt_of(account: Account, precedent: Precedent) -> Doubt | None:
    """The doubt of the words that a paraphrase leaves unread. None refuses it."""
    words, frame = account.words, account.words.domain.frame(account.reading.frame)
    assert frame is not None
    idle = {position for at in range(len(words)) for position in _idle(words, at)}
    uses = (use for use in account.uses if use.role in ("head", "marker", "value"))
    read = {at for use in uses for at in account.positions(use.start, use.end)}
    unread = [at for at in range(len(words)) if at not in read and at not in idle]
    # A negation that opens the sentence is about the command, even if it was taken for a value.
    openers = (
        at for at in range(len(words)) if at not in idle and not words.is_in(at, "auxiliary")
    )
    opener = next(openers, 0)
    if _is_negation(words, opener) and not _is_shown(words, frame, precedent.frame, opener):
        return Doubt.GRAVE if words.is_in(opener, "cancelling") else None
    if (
        not all(_is_shown(words, frame, precedent.frame, at) for at in unread)
        or (0 not in idle and _asks_instead(words, frame, precedent.frame))
        or _may_be_opposite(words, precedent, unread)
        or (precedent.is_tagged and _hides_guard(account, precedent.frame))
    ):
        return Doubt.GRAVE
    may_lose = frame.has_wording and (frame.cases or frame.templates)
    return _of_lost_values(account, frame, precedent.frame, unread) if may_lose else Doubt.NONE


def _hides_guard(account: Account, wording: Wording) -> bool:
    """A tagger may run a value on over "unless I say so". In a title, such a word has a capital."""
    words = account.words
    inside = (words[at] for span in account.reading.free for at in account.positions(*span))
    return any(
        words.pack.guards.get(token.key) in REVERSING and token.key not in wording.value_words
        for token in inside
        if not token.text[0].isupper()
    )


def _asks_instead(words: Words, frame: Caseframe, wording: Wording) -> bool:
    """Whether a question was taken for an order. "How do I ...?" may be one, unless rules say."""
    if wording.has_questions or (words.is_in(0, "wh") and not frame.has_wording):
        return False
    return is_question(words.pack, (token.key for token in words.tokens))


def _idle(words: Words, at: int) -> range:
    ends = (end for name in _IDLE for _, end in words.exact(words.pack[name], at))
    return range(at, max(ends, default=at))


def _is_negation(words: Words, at: int) -> bool:
    """After an article, "stop" is a noun."""
    is_noun = words.is_in(at, "cancelling") and words.is_in(at - 1, "article")
    return words.vocabulary.guard(words.key(at)) == "negation" and not is_noun


def _is_shown(words: Words, frame: Caseframe, wording: Wording, at: int) -> bool:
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


def _may_be_opposite(words: Words, precedent: Precedent, unread: list[int]) -> bool:
    """Whether it has the opposite of one of the act's words, or none that tells the two apart."""
    own, are_opposite = precedent.act, words.vocabulary.are_opposite
    said = {words.key(at) for at in unread if not _is_plain_preposition(words, at)}
    said |= {key for at in unread for variant in words.synonyms(at) for key in variant.keys}
    frequent = [key for key, count in own.words.items() if count >= _FREQUENT * own.size]
    if any(are_opposite(key, other) for key in said - own.words.keys() for other in frequent):
        return True
    said |= {token.key for token in words.tokens}
    return not all(
        any(_tells_apart(words, key, own, other) for key in said) for other in precedent.opposites
    )


def _is_plain_preposition(words: Words, at: int) -> bool:
    return words.is_in(at, "preposition") and not words.is_in(at, "particle")


def _tells_apart(words: Words, key: str, own: Wording, other: Wording) -> bool:
    if key in words.pack.polar:
        return own.words[key] / own.size > 2 * other.words[key] / other.size
    return key in own.words and key not in other.words and key not in words.pack.words


def _of_lost_values(
    account: Account, frame: Caseframe, wording: Wording, unread: list[int]
) -> Doubt:
    """New words may be a name, a value of the domain, or one that no list has."""
    words = account.words
    content = [at for at in range(len(words)) if words.key(at) not in words.pack.words]
    new = [at for at in unread if words.key(at) not in wording.words and at in content]
    if any(_is_value(words, at) for at in new):
        return Doubt.GRAVE
    unknown = [at for at in new if not (words.key(at) in words.vocabulary or words.synonyms(at))]
    is_noun = any(words.is_in(at - 1, c) for at in unknown for c in ("determiner", "preposition"))
    is_lost = is_noun and _has_room(account, frame)
    return Doubt.REAL if is_lost or 2 * len(unknown) > len(content) else Doubt.NONE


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
