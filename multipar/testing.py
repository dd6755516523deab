"""`multipar test` for pytest: hold a domain against a file of sentences and their readings."""

import os
from collections.abc import Collection
from pathlib import Path

from multipar.core import DomainError, Place
from multipar.formats.code_pages import assuming
from multipar.formats.expectations import Expectation, read_expectations
from multipar.formats.nodes import read_nodes
from multipar.formats.rasa_tests import expectations_in
from multipar.loading import load, rasa_tests
from multipar.model import Domain
from multipar.parser import Parser
from multipar.tools.grading import Trial
from multipar.tools.trials import ALLOWABLE, Report, run_trials

__all__ = ["Report", "Trial", "assert_cases", "run_cases"]


def run_cases(
    domain: Parser | Domain | str | os.PathLike[str],
    cases: str | os.PathLike[str],
    *,
    noise: bool = False,
    seed: int = 0,
    allow: Collection[str] = (),
    encoding: str | None = None,
) -> Report:
    """Parse each sentence of the file `cases`, and grade the answers. Nothing is carried out.

    The file may be Rasa's test data, and a Rasa project's folder stands for all of its own.
    With `noise`, flawed forms of the sentences are tried too; the `seed` chooses them. `allow`
    may hold "asked" and "missed", which then are no failures. `encoding` is as for `load`.
    A bad file raises `DomainError`.
    """
    if not set(allow) <= set(ALLOWABLE):
        raise ValueError(f"allow is a list that may hold {' and '.join(ALLOWABLE)}, not {allow!r}")
    if not isinstance(domain, Parser):
        domain = Parser(domain if isinstance(domain, Domain) else load(domain, encoding=encoding))
    with assuming(encoding, domain.domain.language):
        expectations = _expectations(Path(cases), domain)
    return run_trials(domain, expectations, seed if noise else None, allow)


def _expectations(path: Path, parser: Parser) -> list[Expectation]:
    if not (files := rasa_tests(path, parser.limits)):
        return read_expectations(path, parser.limits)
    documents = [read_nodes(file, parser.limits) for file in files]
    if not (found := expectations_in(documents, parser.domain, parser.limits)):
        raise DomainError("there are no test cases here.", Place(str(path)))
    return found


def assert_cases(
    domain: Parser | Domain | str | os.PathLike[str],
    cases: str | os.PathLike[str],
    *,
    noise: bool = False,
    seed: int = 0,
    allow: Collection[str] = (),
    encoding: str | None = None,
) -> Report:
    """As `run_cases`, but any failure raises an `AssertionError` that holds all the diffs."""
    __tracebackhide__ = True
    report = run_cases(domain, cases, noise=noise, seed=seed, allow=allow, encoding=encoding)
    if not report.passed:
        raise AssertionError(str(report))
    return report
