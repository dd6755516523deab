"""Floors on the evaluation sets, a point or so under the figures in docs/figures.md."""

import runpy
import sys
from collections import Counter
from pathlib import Path

import pytest

PROGRAM = str(Path(sys.executable).with_name("multipar"))
# The least percentage that is right, and the most lines that are wrong.
FLOORS = {
    "services/*/requests": (71, 55),
    "services/b*/answers": (88, 8),
    "services/*/confirmations": (91, 0),
    "services/b*/proposals": (85, 8),
    "menus/*/orders": (88, 16),
    "mail/typed": (74, 9),
    "mail/heard": (56, 8),
    "mail/refuse": (95.7, 0),
    "os/typed": (84.7, 43),
    "os/refuse": (98.5, 1),
    "home/en/noisy": (95.6, 2),
    "home/de/noisy": (98, 0),
    "home/fr/noisy": (96.7, 0),
    "home/ru/noisy": (97.5, 1),
    "home/en/wild": (53.6, 9),
    "home/en/refuse": (76.6, 1),
    "home/en/spoken --heard": (63, 3),
    "barista/recorded --heard": (83, 6),
    "mail/typed --learn": (77, 10),
    "examples/banking/typed": (77, 10),
    "examples/banking/refuse": (90, 3),
    "examples/outings/typed": (51, 15),
    "homes/flat-en/commands": (87, 0),
    "homes/flat-de/commands": (84, 0),
    "homes/house/commands": (92, 0),
    "values/en/times": (80, 4),
    "values/de/times": (81, 2),
    "values/en/durations": (80, 0),
    **{f"values/{code}/numbers": (95, 0) for code in ("de", "en", "es", "fr", "it", "nl")},
    **{f"home/{code}/clean": (100, 0) for code in ("ar", "de", "en", "fi", "fr", "ru", "th")},
    "home/zh-CN/clean": (100, 0),
}


@pytest.fixture(scope="module")
def outcomes(shared_data):
    """How many lines of a set are right, asked about, wrong and missed."""
    score = runpy.run_path(shared_data.parent / "score")

    def count(row):
        name, *flags = row.split()
        runs = (score["run"](path, PROGRAM, flags) for path in shared_data.glob(f"{name}.jsonl"))
        return Counter(outcome for rows, _ in runs for _, _, outcome in rows)

    return count


@pytest.mark.parametrize("name", FLOORS)
def test_floor(outcomes, name, request):
    if name.startswith("examples/") or name.endswith("--learn"):
        request.getfixturevalue("library")  # It skips if there is no model.
    counts, (least_right, most_wrong) = outcomes(name), FLOORS[name]
    assert 100 * counts["right"] / counts.total() >= least_right, counts
    assert counts["wrong"] <= most_wrong, counts


def test_pitfalls_are_right_or_asked_about(outcomes, shared_data):
    names = [path.stem for path in (shared_data / "pitfalls").glob("*.jsonl")]
    failing = [n for n in names if not outcomes(f"pitfalls/{n}").keys() <= {"right", "asks"}]
    assert names
    assert not failing
