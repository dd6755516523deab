"""The audit's tables are those of the manual, and a finding names its rule and its span."""

import re
from pathlib import Path

import pytest

from multipar import Parser, Split, load, search, strategy
from multipar.safety import rules
from multipar.safety.account import Source
from multipar.safety.audit import Audit
from multipar.safety.repair_kinds import KINDS
from multipar.strategies import imperative

MANUAL = (Path(__file__).parents[2] / "docs" / "recovery.md").read_text("utf-8")


def rows(heading):
    section = MANUAL.partition(f"## {heading}\n")[2].partition("\n## ")[0]
    lines = [line for line in section.splitlines() if line.startswith("|")][2:]
    return [[cell.strip() for cell in line.split("|")[1:-1]] for line in lines]


def test_the_manual_has_the_table_of_rules():
    def sources(cell):
        return frozenset(Source if cell == "all" else map(Source, cell.split(", ")))

    documented = [(name.strip("`"), sources(cell)) for name, cell, _ in rows("The rules")]
    assert documented == [(rule.name, rule.sources) for rule in rules.RULES]


def test_each_rule_is_one_file():
    files = {path.stem for path in Path(rules.__file__).parent.glob("[a-z]*.py")}
    assert {rule.judge.__module__.rpartition(".")[2] for rule in rules.RULES} == files
    assert all(rule.judge.__module__.endswith(rule.name) for rule in rules.RULES)


def test_each_kind_in_the_manual_is_declared():
    documented = {kind for row in rows("Costs") for kind in re.findall("`(.*?)`", row[2])}
    assert len(documented) > 15
    assert documented <= KINDS.keys()


@strategy
def all_but_the_last(words):
    if not words:
        yield Split()
    return (yield imperative(words.view((0, len(words) - 1))))


@pytest.mark.parametrize("guard", ["tomorrow", "17"])
def test_a_finding_has_its_rule_and_span(guard):
    words = Parser(load("mail")).words(f"delete the last message {guard}")
    audit = Audit(words)
    assert audit(next(search(all_but_the_last(words)))) is None
    [finding] = audit.refusals
    assert (finding.rule, words.text[slice(*finding.span)]) == ("guards", guard)
