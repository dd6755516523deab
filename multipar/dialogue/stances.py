"""What a reply says of the open question, apart from any values that it gives."""

from multipar.islands.senses import is_known
from multipar.reading import SpeechAct, Words
from multipar.reading.clauses import REPLIES, Clause
from multipar.reading.word import Word, each_word
from multipar.safety.unread import in_set_phrases

_POLITE = frozenset({SpeechAct.THANKS, SpeechAct.FAREWELL})
_AFTER_YES = (SpeechAct.QUESTION, SpeechAct.REQUEST, SpeechAct.REMARK, SpeechAct.TERSE)
_UNDOING = frozenset({"change", "remove"})
# Where a reply has several of these, the first counts.
_STANCES = (
    SpeechAct.WAY_OUT,
    SpeechAct.NO,
    SpeechAct.PAUSE,
    SpeechAct.YES,
    SpeechAct.FAREWELL,
    SpeechAct.THANKS,
)


def sole_stance(words: Words) -> SpeechAct | None:
    """The act of a reply that is nothing but set phrases. "Hmm, yes" is a yes."""
    acts = [clause.act for clause in words.clauses]
    if not acts or not REPLIES.issuperset(acts):
        return None
    if acts[0] is SpeechAct.PAUSE and not _POLITE.issuperset(acts[1:]):
        acts = acts[1:]
    if SpeechAct.YES in acts and SpeechAct.NO in acts[: acts.index(SpeechAct.YES)]:
        return SpeechAct.PAUSE  # "No, that's right" could mean either.
    return next(act for act in _STANCES if act in acts)


def says_yes(words: Words, is_restated: bool = False) -> bool:
    """Whether a reply agrees, and adds nothing that could be a reservation or a change.

    It may go on to thank, to ask for information, or to say in everyday words to go ahead. If it
    `is_restated`, its values are known to be those of the question.
    """
    if stance := sole_stance(words):
        return stance is SpeechAct.YES
    if not has_act(words, SpeechAct.YES):
        return False
    others = (clause for clause in words.clauses if clause.act not in _POLITE | {SpeechAct.YES})
    return all(_is_harmless(words, clause, is_restated) for clause in others)


def says_no(words: Words) -> bool:
    """Whether a reply declines, whatever else it says."""
    acts = [clause.act for clause in words.clauses if clause.act is not SpeechAct.PAUSE]
    return acts[:1] in ([SpeechAct.NO], [SpeechAct.DENIAL]) or SpeechAct.WAY_OUT in acts


def only_greets(words: Words) -> bool:
    """Whether a text is just "hi" or "good morning"."""
    first = Word(words, 0)
    return 0 < len(words) in (first.phrase("greeting")[1], first.phrase("salutation")[1])


def has_act(words: Words, act: SpeechAct) -> bool:
    """Whether one of the clauses does that."""
    return any(clause.act is act for clause in words.clauses)


def _is_harmless(words: Words, clause: Clause, is_restated: bool) -> bool:
    """Whether a clause beside a yes leaves it a yes."""
    if clause.act not in _AFTER_YES or Word(words, clause.start).is_a("exception", "correction"):
        return False
    said = each_word(words, (at for at in clause.content if at not in in_set_phrases(words)))
    if any(word.guard == "negation" for word in said):
        return False
    if is_restated:
        return True
    if any(word.is_number for word in said):
        return False
    return _asks_to_know(words, clause) or all(map(_changes_nothing, said))


def _asks_to_know(words: Words, clause: Clause) -> bool:
    """Whether a clause is a question, or a request for information: "tell me", "can I know"."""
    is_for_information = (w.is_a("asking", "informing") for w in each_word(words, clause.content))
    is_request = clause.act is SpeechAct.REQUEST and any(is_for_information)
    return is_request or clause.act is SpeechAct.QUESTION


def _changes_nothing(word: Word) -> bool:
    words, clause = word.words, word.clause
    if not _UNDOING.isdisjoint(words.pack.clauses["verb_class"].get([word.key])):
        return False
    if word.guard:
        return False
    if word.is_everyday or word.is_listed:
        return word.is_everyday
    subject = Word(words, clause.start)
    is_about_people = clause.act is SpeechAct.REMARK and subject.is_a("we", "personal_pronoun")
    return is_known(word) or (is_about_people and not words.looks_like_name(word.at))
