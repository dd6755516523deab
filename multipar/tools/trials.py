"""Running a file of test cases against a parser, and the report of it."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import get_args

import attrs

from multipar.core import DomainError, suggest
from multipar.formats.expectations import Expectation
from multipar.model import Parse, Result
from multipar.parser import Parser
from multipar.tools.grading import Grade, Trial, grade
from multipar.tools.noise import Flawed, flawed_forms

GRADES: tuple[Grade, ...] = get_args(Grade)
ALLOWABLE = ("asked", "missed")
"""A wrong action is never allowed."""


@attrs.frozen(repr=False)
class Report:
    """How a file of test cases went. `str()` gives what `multipar test` prints."""

    trials: tuple[Trial, ...]
    """One for each sentence of the file."""
    noisy: tuple[Trial, ...] = ()
    """One for each flawed form of those sentences."""
    allow: frozenset[str] = frozenset()

    @property
    def counts(self) -> Mapping[str, int]:
        """How many of the file's own sentences were right, asked, wrong and missed."""
        return _counts(self.trials)

    @property
    def failures(self) -> tuple[Trial, ...]:
        """The sentences that were neither right nor allowed, and the noisy ones that were wrong."""
        own = (trial for trial in self.trials if trial.grade not in ("right", *self.allow))
        return (*own, *(trial for trial in self.noisy if trial.grade == "wrong"))

    @property
    def passed(self) -> bool:
        """Whether there are no failures."""
        return not self.failures

    def __repr__(self) -> str:
        counts = ", ".join(f"{count} {name}" for name, count in self.counts.items())
        return f"<report: {counts}; {len(self.failures)} failed>"

    def __str__(self) -> str:
        return "\n".join(report_lines(self, self.failures))


def run_trials(
    parser: Parser, cases: list[Expectation], seed: int | None, allow: Collection[str]
) -> Report:
    """Try each test case and, given a `seed`, flawed forms of those that are right."""
    _check_frames(parser, cases)
    trials: list[Trial] = []
    noisy: list[Trial] = []
    for case in cases:
        if parser.domain.is_bare_grammar and not (case.fields or case.status):
            # Any words at all have a diagnosis, so a sentence by itself stands for a sound one.
            case = attrs.evolve(case, fields={"level": 0} if not case.refuse else {})
        trials.append(grade(case, parser.parse(case.text, case.context)))
        if seed is not None and trials[-1].grade == "right":
            noisy += _noisy(parser, case, trials[-1].result, seed)
    return Report(tuple(trials), tuple(noisy), frozenset(allow))


def _check_frames(parser: Parser, cases: list[Expectation]) -> None:
    """Raise for each frame that the domain lacks. That is the file's mistake, and no grade."""
    known = [frame.name for frame in parser.domain.frames]
    mistakes = [
        DomainError(f"the domain has no frame {name!r}.{suggest(str(name), known)}", case.place)
        for case in cases
        if (name := case.fields.get("frame")) is not None and name not in known
    ]
    if mistakes:
        raise DomainError(mistakes[0].message, mistakes[0].place, mistakes[1:])


def _noisy(parser: Parser, case: Expectation, clean: Result, seed: int) -> Iterator[Trial]:
    is_grammar = parser.domain.is_bare_grammar
    if clean.level != 0 if is_grammar else clean.status != "ok" and not case.refuse:
        return
    parse = None if case.refuse else clean.parses[0]
    for form in flawed_forms(parser.words(case.text, case.context), parse, seed):
        result = parser.parse(form.text, case.context)
        fields = _restored(form, case.text, result) if is_grammar else _meaning(parse)
        flawed = attrs.evolve(case, text=form.text, fields=fields, kind=form.kind)
        trial = grade(flawed, result, case.text)
        if trial.grade == "right" or not _is_sound(parser, form, result):
            yield trial


def _is_sound(parser: Parser, form: Flawed, result: Result) -> bool:
    """Whether noise has made another good sentence, which may then mean something else."""
    if form.kind != "dropped" or result.status != "ok":
        return result.level == 0 and parser.domain.is_bare_grammar
    frame = parser.domain.frame(result.parses[0].frame)
    return result.level == 0 or (frame is not None and frame.implied)


def _meaning(parse: Parse | None) -> dict[str, object]:
    if parse is None:
        return {}
    later = [{"frame": command.frame, "cases": command.cases} for command in parse.then]
    return {"frame": parse.frame, "cases": parse.cases, "then": later}


def _restored(form: Flawed, original: str, result: Result) -> dict[str, object]:
    """What a grammar should make of a flawed sentence. It cannot know which word was there."""
    words = original.split()
    for parse in result.parses if form.kind != "extra" else ():
        found = parse.corrected.split()
        if found == [*words[: form.at], *found[form.at :][:1], *words[form.at + 1 :]]:
            return {"corrected": parse.corrected}
    return {"corrected": " ".join(words)}


def report_lines(report: Report, shown: Iterable[Trial]) -> Iterator[str]:
    """The `shown` trials with their diffs, a table of grades, and the verdict."""
    for trial in shown:
        yield f"{trial.place}: {trial.grade}: {trial.text}"
        if trial.original is not None:
            yield f"    {trial.kind} noise in: {trial.original}"
        yield from (f"  {line}" for line in trial.diff)
        if said := trial.result.question or trial.result.reason:
            yield f"    {said}"
        yield ""
    yield from _table(report)
    failed = len(report.failures)
    yield f"{failed} failed" if failed else "passed"


def _table(report: Report) -> Iterator[str]:
    rows = [("cases", report.trials), *_by_kind(report.trials)]
    rows += [("with noise", report.noisy), *_by_kind(report.noisy)] if report.noisy else []
    width = max(len(label) for label, _ in rows)
    yield f"{'':{width}}" + "".join(f"{name:>8}" for name in ("total", *GRADES))
    for label, trials in rows:
        numbers = (len(trials), *_counts(trials).values())
        yield f"{label:{width}}" + "".join(f"{number:8}" for number in numbers)


def _by_kind(trials: tuple[Trial, ...]) -> list[tuple[str, tuple[Trial, ...]]]:
    kinds = sorted({trial.kind for trial in trials} - {""})
    return [(f"  {kind}", tuple(t for t in trials if t.kind == kind)) for kind in kinds]


def _counts(trials: Iterable[Trial]) -> dict[str, int]:
    counts = Counter(trial.grade for trial in trials)
    return {name: counts[name] for name in GRADES}
