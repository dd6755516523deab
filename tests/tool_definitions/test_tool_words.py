"""The words that a tool's name, description and parameters give it."""

import pytest
from tool_helpers import NOW, TEXT, tool

from multipar import Parser, load


def described(name, description, is_harmless=True, **properties):
    hints = {"readOnlyHint": is_harmless, "destructiveHint": False}
    return tool(name, **properties) | {"description": description, "annotations": hints}


@pytest.fixture(scope="module")
def parser():
    tools = [
        described("vcs_status", "Shows the state of the tree"),
        described("vcs_diff_staged", "Shows changes that are staged"),
        described("vcs_diff_local", "Shows changes in the tree"),
        described("vcs_checkout", "Switches branches", False, branch_name=TEXT),
        described("vcs_commit", "Records a version", False, label_text=TEXT),
        described("vcs_blame", "Names who wrote each line", file_path=TEXT),
    ]
    return Parser(load(tools))


@pytest.mark.parametrize(
    ("text", "frame", "cases"),
    [
        ("show the status", "vcs_status", {}),
        ("show the state", "vcs_status", {}),
        ("vcs status", "vcs_status", {}),
        ("show staged changes", "vcs_diff_staged", {}),
        ("switch to main", "vcs_checkout", {"branch_name": "main"}),
        ("vcs commit fix vcs hooks", "vcs_commit", {"label_text": "fix vcs hooks"}),
        ("blame src/main.py", "vcs_blame", {"file_path": "src/main.py"}),
    ],
)
def test_heads_come_from_the_name_and_the_description(parser, text, frame, cases):
    result = parser.parse(text)
    assert (result.status, result.parses[0].frame, result.parses[0].cases) == ("ok", frame, cases)


@pytest.mark.parametrize(
    ("name", "description", "verb"),
    [
        ("dedupe", "Finds copies and deletes them", "find"),
        ("reserve_boat", "Make a river trip booking", "make"),
    ],
)
def test_an_opening_that_may_mislead_is_no_head(name, description, verb):
    parser = Parser(load([described(name, description, False)]))
    assert parser.complete(name[:3]) == [name.partition("_")[0]]
    assert verb not in parser.complete(verb[:3])


def test_a_path_is_no_text_that_takes_any_words(parser):
    assert parser.parse("blame of the file").status != "ok"


@pytest.mark.parametrize("text", ["find a bus from Oslo to Bergen", "find bus to Bergen from Oslo"])
def test_a_parameters_name_gives_its_preposition(text):
    definition = described("find_bus", "", from_city=TEXT, to_city=TEXT)
    result = Parser(load([definition])).parse(text, NOW)
    assert result.status == "ok"
    assert result.parses[0].cases == {"from_city": "Oslo", "to_city": "Bergen"}
