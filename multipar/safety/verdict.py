"""From a search to an answer: which level counts, and whether to act or to ask."""

import functools
from collections.abc import Sequence

from multipar.core import Outcome, Search
from multipar.model import Costs, Domain, Parse, Result, thaw
from multipar.reading import Words
from multipar.safety import hidden_slips, rivals
from multipar.safety.account import Account, repairs_on
from multipar.safety.audit import Audit
from multipar.safety.causes import cause_of
from multipar.safety.parses import make_parse
from multipar.safety.plain_readings import Trials, is_accepted
from multipar.safety.preferences import settled
from multipar.text import Doubt
from multipar.wording import questions
from multipar.wording.refusals import refusal

_STEPS_FOR_CAUSE = 1_500


def decide(words: Words, run: Search) -> Result:
    """The answer from the lowest level that has a reading which passes the audit."""
    limit, audit = run.max_level, Audit(words)
    if words.domain.is_bare_grammar:
        return _diagnosed(words, run)
    found: list[Account] = []

    def search_to(level: float) -> None:
        run.max_level = min(limit, level)
        found.extend(filter(None, map(audit, run)))

    for account in filter(None, map(audit, run)):
        found.append(account)
        run.max_level = min(run.max_level, rivals.standing(account))
    if not found:
        return _rejected(words, audit, run)
    first = min(found, key=rivals.standing)
    if first.level and any(hidden_slips.may_hide_slip(a) for a in found if a.level == first.level):
        # Once a sentence is known to be flawed, free text may not hide a further slip.
        search_to(first.level + 2 * words.costs.respelling)
        found[:] = hidden_slips.unrivalled(found)
        first = min(found, key=rivals.standing)
    best = _best(first, found)
    answer = _answer(best)
    if answer.question and rivals.wants_second_opinion(first, best):
        search_to(rivals.Rivals(first, is_question=True).level)
        if other := rivals.second_opinion(first, found):
            first, best = other, _best(other, found)
            answer = _answer(best)
    for is_question in (False, True):
        others = rivals.Rivals(first, is_question)
        if not (is_question and answer.status == "ok") and others.level > first.level:
            search_to(others.level)
            answer = _answer(others.after(best, found))
    if audit.final and _is_far_fetched(answer, audit.final[0], words.costs):
        return Result(words.text, "rejected", reason=audit.final[1])
    return answer


def _rejected(words: Words, audit: Audit, run: Search) -> Result:
    if reason := next((finding.reason for finding in audit.refusals if finding.reason), None):
        return Result(words.text, "rejected", reason=reason)
    budget = int(min(_STEPS_FOR_CAUSE, run.max_steps - run.steps))
    trials = Trials(words, budget)
    cause = cause_of(words, audit, trials)
    run.steps += budget - max(trials.steps_left, 0)
    reason = refusal(words, cause, functools.partial(is_accepted, words))
    return Result(words.text, "rejected", reason=reason, cause=cause)


def _best(first: Account, found: Sequence[Account]) -> list[Account]:
    """The readings of the same transcript that stand level with `first`, and are not ruled out."""
    level = rivals.standing(first)
    return settled([a for a in found if rivals.standing(a) == level and a.words is first.words])


def _is_far_fetched(result: Result, level: float, costs: Costs) -> bool:
    """Whether an answer is no match for a reading that was understood and refused at `level`."""
    above = (result.level or 0) - level
    if result.parses[0].reading.has_gaps:
        return above >= 0
    return above >= (costs.unknown_filler if result.status == "unsure" else costs.borrowed_word)


def _answer(accounts: Sequence[Account]) -> Result:
    words, level = accounts[0].words, accounts[0].level
    domain = words.domain
    parses = tuple(map(make_parse, accounts))
    complete = [parse for parse in parses if not parse.reading.has_gaps]
    best = (complete or parses)[0]
    # To ask for what a loose reading lacks would take the rest of it for granted.
    first = accounts[0]
    is_loose = first.is_by_islands or bool(first.likeness and first.has_only_heads)
    is_guess = is_loose and (len(parses) > 1 or first.doubt > Doubt.SLIGHT)
    if not complete and len({parse.frame for parse in parses}) == 1 and not is_guess:
        return Result(words.text, "incomplete", level, parses, questions.for_gap(domain, best))
    if len(parses) > 1:
        parses = (*complete, *(parse for parse in parses if parse.reading.has_gaps))
        return Result(words.text, "ambiguous", level, parses, questions.for_choice(domain, parses))
    if level >= domain.costs.unsure_level or is_guess or is_doubtful(domain, best):
        return Result(words.text, "unsure", level, parses, questions.for_doubt(domain, best))
    return Result(words.text, "ok", level, parses)


def is_doubtful(domain: Domain, parse: Parse) -> bool:
    """Whether one of a parse's repairs is too much of a guess for what the command does."""
    if not parse.repairs:
        return False
    frames = [domain.frame(command.frame) for command in (parse, *parse.then)]
    if any(frame and frame.destructive for frame in frames):
        tolerated = Doubt.NONE
    else:
        tolerated = Doubt.REAL if all(f and f.harmless for f in frames) else Doubt.SLIGHT
    return any(repair.doubt > tolerated for repair in parse.repairs)


def _diagnosed(words: Words, run: Search) -> Result:
    """A bare grammar means nothing, so it has no audit: each diagnosis is a parse, in its rank."""
    first = next(run, None)
    if first is None:
        return _rejected(words, Audit(words), run)
    run.max_level = first.level
    parses = tuple(_diagnosis(words, outcome) for outcome in (first, *run))
    about_all = thaw(first.value.details).get("answer", {})
    if len(parses) == 1:
        return Result(words.text, "ok", first.level, parses, details=about_all)
    question = questions.for_diagnoses(words.domain, parses)
    return Result(words.text, "ambiguous", first.level, parses, question, details=about_all)


def _diagnosis(words: Words, outcome: Outcome) -> Parse:
    details = {key: value for key, value in thaw(outcome.value.details).items() if key != "answer"}
    corrected = details.pop("corrected", words.text)
    return Parse(None, {}, corrected, tuple(repairs_on(outcome)), (), details, outcome.value)
