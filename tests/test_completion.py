"""What may come next, the most useful first."""

from pathlib import Path

import pytest
from prompt_toolkit.completion import CompleteEvent
from prompt_toolkit.document import Document

from multipar import Dialogue, Parser, load
from multipar.cli.prompt import _Expected

EXAMPLES = Path(__file__).parents[1] / "examples"


@pytest.fixture(scope="module")
def pizza():
    return Parser(load(EXAMPLES / "pizza.yaml"))


@pytest.fixture(scope="module")
def home():
    return Parser(load(EXAMPLES / "home.yaml"))


def test_main_verbs_come_before_their_synonyms(mail, pizza, home):
    assert mail.complete("")[:3] == ["send", "reply", "forward"]
    assert pizza.complete("") == ["order", "cancel", "print", "bring", "how"]
    assert home.complete("") == ["turn", "set", "switch"]


def test_what_a_required_case_needs_comes_first(mail, pizza):
    assert mail.complete("forward the ")[0] == "message"
    assert mail.complete("forward the last message ")[0] == "to"
    assert pizza.complete("order a small pizza ") == ["to", "with", "for"]


def test_a_sample_shows_where_a_number_or_a_time_goes(pizza, home):
    reminders = Parser(load(EXAMPLES / "reminders/reminders.yaml"))
    for parser, text, sample, hint in [
        (pizza, "order a pizza to table ", "1", "table: 1 to 20"),
        (home, "set the desk lamp to ", "0", "brightness: 0 to 100"),
        (reminders, "wake me up at ", "tomorrow at 3pm", "when"),
    ]:
        hints = {word: getattr(word, "hint", "") for word in parser.complete(text)}
        assert hints[sample] == hint


def test_the_shell_shows_the_hint_and_writes_the_sample(pizza):
    typed = Document("order a pizza to table ")
    [shown] = _Expected(Dialogue(pizza)).get_completions(typed, CompleteEvent())
    assert (shown.text, shown.display_text) == ("1", "1 (table: 1 to 20)")


def test_it_goes_on_after_a_typo(mail, home):
    assert mail.complete("forwrd the last mesage ")[0] == "to"
    assert mail.complete("forwr") == ["forward"]
    assert home.complete("trun on the ") == ["desk"]


def test_a_case_that_has_its_value_is_not_offered_again(pizza, house):
    assert pizza.complete("order a small ") == ["pizza", "pizzas"]
    assert pizza.complete("order a pizza to table 4 ") == []
    assert house.complete("lock the back door ") == []
    assert house.complete("lock the back door and lock the ") == ["back", "front"]
