"""A subject and a verb that describe a thing: "that Ana sent", "did Ana send", "I received"."""

from multipar.core import Branch, Split, Steps, strategy
from multipar.model import Caseframe, Found
from multipar.reading import Words
from multipar.strategies.pieces.fills import Fill, Filled
from multipar.strategies.pieces.values import case_values, first_values, indirect_object

_LONGEST_CLAUSE = 8


@strategy
def subject_and_verb(words: Words, frame: Caseframe, at: int) -> Steps[Filled]:
    """The subject fills the noun's case that lists the verb. An indirect object may follow."""
    verbs = words.indexes.frame(frame).verbs
    ahead = range(at + 1, min(len(words), at + _LONGEST_CLAUSE))
    cases = dict.fromkeys(branch.value.value for p in ahead for branch in words.match(verbs, p))
    case, start = yield Split(
        *(
            auxiliary.to((case, auxiliary.value))
            for auxiliary in (_auxiliaries(words, at) if cases else ())
            for case in cases
            if first_values(words, case, auxiliary.value, False)
        )
    )
    subject: Found = yield case_values(words, case, start, False)
    # The auxiliary stands on one side of the subject only: "do I have mail" is not "I have mailed".
    is_inverted = start > at or words.is_in(at - 1, "auxiliary")
    leads = [Branch(0, subject.end)] if is_inverted else _auxiliaries(words, subject.end)
    start = yield Split(*leads, *words.skips(subject.end, strays=False))
    if start > subject.end and words.exact(words.indexes.frame(frame).heads, start):
        yield Split()  # In "I have mail", the last word is the noun.
    verb = yield Split(*(b for b in words.match(verbs, start) if b.value.value is case))
    fill = Fill(case, subject.value, subject.free)
    if case.silent:
        return Filled((fill,), verb.end)
    indirect, end = yield from indirect_object(words, frame, verb.end)
    return Filled((fill, *indirect), end)


def _auxiliaries(words: Words, at: int) -> list[Branch]:
    """The position after an auxiliary verb, or here."""
    found = words.match(words.pack["auxiliary"], at)
    return [Branch(0, at), *(branch.to(branch.value.end) for branch in found)]
