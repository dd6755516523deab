import subprocess
import sys
from pathlib import Path

import pytest

from multipar import Parser, load
from multipar.testing import assert_cases

EXAMPLES = Path(__file__).parents[1] / "examples"


@pytest.mark.parametrize(
    ("script", "ending"),
    [
        ("pizza.py", "Coming to table 5.\n> how much do we owe?\n24 euros.\n"),
        ("shifted.py", "ok 4 read the first message\n"),
        ("home.py", "\nok {'name': 'porch light'}\n"),
    ],
)
def test_scripts(script, ending):
    assert subprocess.check_output([sys.executable, EXAMPLES / script], text=True).endswith(ending)


def test_the_pizza_domain_is_the_same_in_yaml_and_python(monkeypatch):
    monkeypatch.syspath_prepend(EXAMPLES)
    text = "bring a lrage pizza with ham to table four"
    one, other = (
        Parser(load(source)).parse(text) for source in (EXAMPLES / "pizza.yaml", "pizza:domain")
    )
    assert one == other
    assert one.parses[0].cases == {"pizza": {"size": "large", "toppings": ["ham"]}, "table": 4}


def test_a_grammar_as_a_filler():
    result = Parser(load(EXAMPLES / "calculator.yaml")).parse("add two plsu three plus 4")
    assert (result.status, result.parses[0].cases) == ("ok", {"terms": [2, 3, 4]})


def test_a_free_order_grammar():
    parser = Parser(load(EXAMPLES / "latin.idlp"))
    assert parser.parse("rosam non puella amat").level == 0
    result = parser.parse("rosam amat puella non")
    assert result.level == 1
    assert "order" in {repair.kind for parse in result.parses for repair in parse.repairs}


def test_reminders():
    folder = EXAMPLES / "reminders"
    assert assert_cases(folder / "reminders.yaml", folder / "cases.jsonl").passed
