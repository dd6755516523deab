"""What the playground is sent."""

from pathlib import Path
from typing import Literal

import pytest
import yaml

from multipar import App, Parser, load
from multipar.safety.repair_kinds import KINDS
from multipar.server.preview import preview
from multipar.testing import assert_cases
from multipar.tools import legend

EXAMPLES = Path(__file__).parents[2] / "examples"


@pytest.mark.parametrize("name", ["home", "calculator", "pizza", "reminders/reminders"])
def test_each_command_has_an_example_that_works(name):
    parser = Parser(load(EXAMPLES / f"{name}.yaml"))
    examples = preview(parser, "", {}, None)["examples"]
    assert len(examples) == min(len(parser.domain.frames), 6)
    assert {parser.parse(text).status for text in examples} == {"ok"}


def test_a_template_whose_list_is_empty_has_a_blank():
    parser = Parser(load(EXAMPLES / "home.yaml").with_lists({"name": []}))
    assert preview(parser, "", {}, None)["examples"] == ["turn on …"]


def test_the_copied_cases_pass(tmp_path):
    parser = Parser(load(EXAMPLES / "reminders/reminders.yaml"))
    texts = ["remind me to say no: #1 tomorrow at 9am", "set a timer", "never wake me", "yes"]
    cases = "".join(preview(parser, text, {}, None)["test_case"] for text in texts)
    (tmp_path / "cases.yaml").write_text(cases, "utf-8")
    assert [case["text"] for case in yaml.safe_load(cases)] == texts
    assert all("now" in case["context"] for case in yaml.safe_load(cases))
    assert_cases(parser, tmp_path / "cases.yaml")


def test_an_example_is_marked_up_even_if_it_is_refused(house):
    for text, marked in [
        ("heat the hall to 20", "heat the [hall](room) to [20](degrees)"),
        ("heat the hall tomorrow to 20", "heat the [hall](room) tomorrow to [20](degrees)"),
    ]:
        assert yaml.safe_load(preview(house, text, {}, None)["example"]) == [marked]


def test_a_conversation_runs_no_handler_and_has_its_users_commands():
    app, done = App("desk"), []

    @app.command(allowed=lambda context: context.get("role") == "admin")
    def restart(what: Literal["website", "database"]):
        done.append(what)

    @app.command
    def ping(): ...

    parser, admin = Parser(app.domain), {"role": "admin"}
    asked = preview(parser, "restart", admin, None)
    answered = preview(parser, "website", admin, asked["state"])
    assert (answered["turn"]["calls"], done) == (['restart(what="website")'], [])
    assert "test_case" not in answered
    assert preview(parser, "website", {}, asked["state"])["turn"]["calls"] == []
    for text in ("", "reboot the website"):
        assert "restart" not in str(preview(parser, text, {}, None))


@pytest.mark.parametrize("state", [5, [], {"multipar_dialogue": 1}])
def test_a_state_that_is_no_good_starts_the_conversation_again(house, state):
    shown = preview(house, "lock the back door", {}, state)
    assert (shown["has_lapsed"], shown["answer"]["status"]) == (True, "ok")


def test_the_legend_has_every_kind_of_repair():
    assert KINDS.keys() <= legend.KINDS.keys()
