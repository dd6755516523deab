"""A subject and a verb that describe a thing: "that Ana sent", "did Ana send", "I have received"."""

from multipar.core import Branch, Split, Steps, strategy
from multipar.model import Caseframe, Found, Words
from multipar.strategies.filler import case_values, first_values
from multipar.strategies.fills import Fill, Filled

_LONGEST_CLAUSE = 8


@strategy
def subject_and_verb(words: Words, frame: Caseframe, at: int) -> Steps[Filled]:
    """Fill the case of the noun phrase `frame` that lists the verb, with the verb's subject."""
    verbs = words.domain.index(frame).verbs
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
    start = yield Split(*_auxiliaries(words, subject.end), *words.skips(subject.end, strays=False))
    verb = yield Split(*(b for b in words.match(verbs, start) if b.value.value is case))
    return Filled((Fill(case, subject.value, subject.free),), verb.end)


def _auxiliaries(words: Words, at: int) -> list[Branch]:
    """The position after an auxiliary verb, or here."""
    found = words.match(words.pack["auxiliary"], at)
    return [Branch(0, at), *(branch.to(branch.value.end) for branch in found)]
