"""What a reply says of the open question, apart from any values that it gives."""

from multipar.islands.senses import known_stems
from multipar.reading import SpeechAct, Words
from multipar.reading.clauses import REPLIES, Clause
from multipar.reading.everyday import in_set_phrases, is_everyday, is_in, stem_at

_POLITE = frozenset({SpeechAct.THANKS, SpeechAct.FAREWELL})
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
    acts = [clause.act for clause in words.clauses]
    others = (clause for clause in words.clauses if clause.act not in _POLITE | {SpeechAct.YES})
    return SpeechAct.YES in acts and all(
        _is_harmless(words, clause, is_restated) for clause in others
    )


def says_no(words: Words) -> bool:
    """Whether a reply declines, whatever else it says."""
    acts = [clause.act for clause in words.clauses if clause.act is not SpeechAct.PAUSE]
    return acts[:1] in ([SpeechAct.NO], [SpeechAct.DENIAL]) or SpeechAct.WAY_OUT in acts


def _is_harmless(words: Words, clause: Clause, is_restated: bool) -> bool:
    if clause.act not in (SpeechAct.QUESTION, SpeechAct.REQUEST, SpeechAct.REMARK, SpeechAct.TERSE):
        return False
    if words.is_in(clause.start, "exception") or words.is_in(clause.start, "correction"):
        return False
    is_question = clause.act is SpeechAct.QUESTION or (
        clause.act is SpeechAct.REQUEST
        and any(_asks_to_know(words, at) for at in range(clause.body, clause.end))
    )
    idle, known = words.kept(in_set_phrases, None), words.domain.compiled(known_stems, None)
    for at in (at for at in range(clause.body, clause.end) if at not in idle):
        guard = words.vocabulary.guard(words.key(at))
        if (
            guard == "negation"
            or (guard and not (is_question or is_restated))
            or (words.is_number(at) and not is_restated)
        ):
            return False
        classes = words.pack.clauses["verb_class"].get([words.key(at)])
        is_listed = words.indexes.is_in_list(words.key(at)) and not is_everyday(words, at)
        is_plain = is_everyday(words, at) or (stem_at(words, at) in known and not is_listed)
        is_plain |= (
            clause.act is SpeechAct.REMARK
            and is_in(words, clause.start, "we")
            and not (is_listed or words.looks_like_name(at))
        )
        if not (is_question or is_restated) and (not is_plain or {"change", "remove"} & {*classes}):
            return False
    return True


def _asks_to_know(words: Words, at: int) -> bool:
    """Whether a word shows that a request is one for information: "tell me", "can I know"."""
    return is_in(words, at, "asking") or is_in(words, at, "informing")
