"""The built-in strategies use only what the manual names, and are told apart by their traits."""

import ast
import re
from pathlib import Path

import pytest

from multipar import MultiparError, Parser, Split, load, strategy
from multipar.reading import Trait, traits
from multipar.strategies import heard, imperative

ROOT = Path(__file__).parents[2]
MANUAL = (ROOT / "docs" / "strategies.md").read_text("utf-8")
KIT = MANUAL.partition("## The kit")[2].partition("\n## ")[0]
API = (ROOT / "docs" / "api.md").read_text("utf-8")
MODULES = {
    "multipar.reading.word",
    "multipar.core",
    "multipar.model",
    "multipar.reading",
    "multipar.fillers",
}
ENGINES = {
    "chart": {"chart", "terminals", "diagnoses"},
    "templates": {"template", "guesses"},
    "islands": {"islands", "claimed", "loose_reply", "placing", "sightings", "guesses", "changes"},
    "sounds": {"heard"},
    "learning": {"learned", "guesses"},
}
SOURCES = [path for path in (ROOT / "strategies").rglob("*.py") if path.stem != "__init__"]


def is_named(name, text):
    return any(re.search(rf"\b{name}\b", code) for code in re.findall("`(.*?)`", text))


def outside_the_kit(source, stem):
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.ImportFrom) and node.module.startswith("multipar."):
            folder = node.module.split(".")[1]
            if folder != "strategies" and stem not in ENGINES.get(folder, ()):
                named = KIT + API * (folder == "model") if node.module in MODULES else ""
                yield from (alias.name for alias in node.names if not is_named(alias.name, named))
        elif isinstance(node, ast.Attribute):
            owner = getattr(node.value, "id", None) or getattr(node.value, "attr", None)
            if owner in ("words", "view") and not re.search(rf"`words\.{node.attr}\b", KIT):
                yield node.attr


@pytest.mark.parametrize("path", SOURCES, ids=lambda path: path.stem)
def test_a_built_in_uses_only_the_kit(path):
    assert list(outside_the_kit(path.read_text("utf-8"), path.stem)) == []


def test_a_step_outside_the_kit_is_seen():
    source = "from multipar.repairs import cost_of\nwords.seams\nwords.key(0)"
    assert list(outside_the_kit(source, "mine")) == ["cost_of", "seams"]


def test_the_manual_has_each_trait():
    assert [trait.name for trait in Trait if f"`{trait.name}`" not in MANUAL] == []


def test_a_wrapped_strategy_keeps_its_traits():
    pytest.importorskip("espeakng_loader")

    @strategy
    def wrapper(words):
        return (yield heard(words))

    assert Parser(load("mail").with_strategies(heard=wrapper), heard=True).words("a").is_heard
    assert not Parser(load("mail").with_strategies(heard=wrapper)).words("a").is_heard


@pytest.mark.parametrize(("declared", "commands"), [(Trait.NONE, 2), (Trait.SUPPOSES, 0)])
def test_a_declared_trait_decides_where_a_strategy_runs(declared, commands):
    @traits(declared)
    @strategy
    def slang(words):
        if words.key(0) != "peep":
            yield Split()
        return (yield imperative(words.replaced(0, 1, "read")))

    parser = Parser(load("mail").with_strategies(slang), max_level=0)
    assert parser.parse("peep the last message").status == "ok"
    parses = parser.parse("read the first message and peep the last message").parses
    assert sum(1 + len(parse.then) for parse in parses) == commands


def test_traits_go_above_strategy():
    with pytest.raises(MultiparError, match="above @strategy"):
        traits(Trait.SCANS)(len)
