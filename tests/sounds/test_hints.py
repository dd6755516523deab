"""`Domain.hints()` and `multipar hints`."""

import json
import re
from pathlib import Path
from typing import Annotated

import pytest

from multipar import App, Arg, Case, Caseframe, Domain, Parser, Values, load
from multipar.text.hints import tokens_in

HERE = Path(__file__).parent


@pytest.fixture(scope="module")
def juice():
    return load(HERE / "juice.yaml")


def test_values_that_are_said_together_stand_in_commands(juice):
    samples = re.split(r"(?<=\.) ", juice.hints())
    assert samples[0] == "Blend a small mixed berry single scoop smoothie with yogurt and granola."
    results = map(Parser(juice).parse, samples)
    assert {(result.status, result.level) for result in results} == {("ok", 0)}


def test_each_word_is_there_and_not_each_combination(juice):
    hints = juice.hints()
    said = {text for values in juice.lists for entry in values.entries for text in entry.say}
    assert {word for text in said for word in text.split()} <= set(re.findall(r"\w+", hints))
    assert "soy yogurt" in hints
    assert hints.count("a bit of") == 1


def test_the_words_of_templates_and_their_lists_are_listed():
    hints = load(HERE / "greenhouse.yaml").hints().removesuffix(".").split(", ")
    assert {"deactivate", "journal", "ceiling fans", "potting shed"} <= set(hints)


def test_the_rarest_words_come_first_into_a_small_budget():
    names = Values(["table", "window", "quokka", "door", "house"])
    domain = Domain("d", [Caseframe("see", templates="see {name}")], {"name": names})
    assert domain.hints(4) == "quokka."


@pytest.mark.parametrize("budget", [0, 1, 7, 20, 45, 200])
def test_the_budget_is_kept(juice, budget):
    many = juice.hints(budget), load("mail").hints(budget)
    assert all(tokens_in(juice.pack, hints) <= budget for hints in many)
    assert all(many) or budget < 20


@pytest.mark.parametrize("budget", [-1, 2.5, "200"])
def test_a_bad_budget(juice, budget):
    with pytest.raises(ValueError, match="budget must be a whole number"):
        juice.hints(budget)


def test_a_destructive_command_is_never_written_out():
    cases = [Case("what", Values(["logs"])), Case("where", Values(["staging"]), "on")]
    frame = Caseframe("wipe", "wipe", cases, destructive=True)
    assert Domain("d", [frame]).hints() == "wipe, on, logs, staging."


def test_live_lists_and_each_users_own_are_followed():
    app, rooms = App("house"), ["scullery"]

    @app.command
    def heat(room: Annotated[str, Arg(values=lambda: rooms)]): ...

    @app.command
    def ring(friend: Annotated[str, Arg(values=lambda context: context["friends"])]): ...

    @app.command(allowed=lambda context: context["admin"])
    def fumigate(): ...

    assert "scullery" in app.domain.hints()
    rooms[:] = ["veranda"]
    parser = Parser(app.domain)
    one = parser.for_context({"friends": ["Oona"], "admin": True}).domain.hints()
    other = parser.for_context({"friends": ["Ravi"], "admin": False}).domain.hints()
    telling = {"scullery", "veranda", "Oona", "Ravi", "fumigate"}
    assert telling & set(re.findall(r"\w+", one)) == {"veranda", "Oona", "fumigate"}
    assert telling & set(re.findall(r"\w+", other)) == {"veranda", "Ravi"}


def test_the_command_takes_lists_and_a_budget(multipar, tmp_path):
    lists = tmp_path / "lists.json"
    lists.write_text(json.dumps({"lists": {"name": {"values": ["quokka"]}}}))
    done = multipar("hints", HERE / "greenhouse.yaml", "--lists", lists, "--budget", "4")
    assert (done.returncode, done.stdout) == (0, "quokka.\n")
