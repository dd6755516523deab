"""hassil as Home Assistant calls it: merged sources, preferences, literal values and responses."""

import hassil
import pytest
from home_assistant_intents import get_intents

from multipar import DomainError, Parser, load
from multipar.responses import render


def data(sentences, **parts):
    blocks = {k: v if isinstance(v, dict) else {"sentences": [v]} for k, v in sentences.items()}
    return {"language": "en", "intents": {k: {"data": [v]} for k, v in blocks.items()}, **parts}


def test_a_mapping_and_a_folder_are_merged(tmp_path, meaning):
    (tmp_path / "tea.yaml").write_text("intents: {Tea: {data: [{sentences: ['<turn> on tea']}]}}")
    (tmp_path / "words.yaml").write_text("skip_words: [pronto]")
    parser = Parser(load([get_intents("en"), tmp_path]))
    assert meaning(parser, "switch on tea pronto") == ("Tea", {})
    assert meaning(parser, "what time is it") == ("HassGetCurrentTime", {})


def test_plain_data_keeps_its_types(meaning):
    slots = {"a": 1e-07, "b": "1", "c": True, "d": None, "e": "on", "f": -3}
    parser = Parser(load(data({"A": {"sentences": ["go"], "slots": slots}})))
    assert meaning(parser, "go") == ("A", slots)


def test_a_mistake_in_a_mapping_has_the_way_to_it():
    with pytest.raises(DomainError, match=r"data\.intents\.A\.data\[0\]\.sentences\[0\]: '\('"):
        load(data({"A": "go (on"}))
    with pytest.raises(DomainError, match=r"data\.skip_words: a set is no plain data"):
        load(data({"A": "go"}, skip_words={"x"}))
    with pytest.raises(TypeError, match="load takes"):
        load(None)


@pytest.mark.parametrize(
    "settings",
    [
        {},
        {"best_slot_name": "name"},
        {"best_metadata_key": "own"},
        {"best_slot_name": "name", "best_metadata_key": "own"},
    ],
)
def test_preferences_are_hassils(meaning, settings):
    own = {"sentences": ["start {text}"], "metadata": {"own": True}}
    grammar = data(
        {
            "Area": "start {area} light",
            "Short": "start {area} {name}",
            "Long": "start {name}",
            "Own": own,
        },
        lists={
            "area": {"values": ["hall"]},
            "name": {"values": ["light", "hall light"]},
            "text": {"wildcard": True},
        },
    )
    best = hassil.recognize_best("start hall light", hassil.Intents.from_dict(grammar), **settings)
    parser = Parser(load([grammar, {"settings": settings}]))
    assert meaning(parser, "start hall light")[0] == best.intent.name


NAMES = [{"in": "lamp [2", "out": "lamp"}, {"in": "tom | jerry", "out": "cats"}]


@pytest.mark.parametrize(
    "names",
    [
        {"values": NAMES, "allow_template": False},
        {"values": [{**name, "allow_template": False} for name in NAMES]},
    ],
)
def test_literal_values(meaning, names):
    grammar, later = data({"A": "start {name}"}), Parser(load(data({"A": "start {name}"})))
    later.set_lists({"name": names})
    for parser in (later, Parser(load({**grammar, "lists": {"name": names}}))):
        assert meaning(parser, "start Lamp [2") == ("A", {"name": "lamp"})
        assert meaning(parser, "start Tom | Jerry") == ("A", {"name": "cats"})
        assert meaning(parser, "start tom") is None


@pytest.mark.parametrize(
    "rules",
    [
        {"items": "{item}[ and <items>]"},
        {"items": "[<items> and ]{item}"},
        {"items": "{item}[ <more>]", "more": "and <items>"},
    ],
)
def test_recursive_rules(rules):
    lists = {"item": {"values": ["tea", "milk", "bread"]}}
    parser = Parser(load(data({"Buy": "buy <items>"}, expansion_rules=rules, lists=lists)))
    [parse] = parser.parse("buy tea and mlik and bread").parses
    assert parse.cases == {"item": "bread"}
    assert parse.details == {"repeated": {"item": ["tea", "milk", "bread"]}}


def test_a_rule_that_never_ends_is_a_mistake():
    with pytest.raises(DomainError, match="<a> refers to itself, and never ends"):
        load(data({"A": "go [<a>]"}, expansion_rules={"a": "on <a>"}))


def test_mistakes_can_be_reported_and_left_out(tmp_path, meaning):
    (tmp_path / "broken.yaml").write_text("intents: [")
    grammar = data(
        {
            "Good": "go",
            "Unknown": "stop <it>",
            "Open": "run (",
            "Ruled": "hop <bad>",
            "Listed": "eat {x}",
        },
        expansion_rules={"bad": "[a"},
        lists={"x": {"values": ["<nothing>"]}},
    )
    with pytest.raises(DomainError):
        load(grammar)
    mistakes = []
    parser = Parser(load([grammar, tmp_path, {"intents": []}], report=mistakes.append))
    assert [frame.name for frame in parser.domain.frames] == ["Good", "Listed"]
    assert meaning(parser, "go") == ("Good", {})
    assert len(mistakes) == 7
    assert all(mistake.place for mistake in mistakes)


def rendered(template, text, **variables):
    grammar = data(
        {"Say": {"sentences": ["paint it {color}", "say {text}"], "response": "it"}},
        lists={"color": {"values": [{"in": "scarlet", "out": "red"}]}, "text": {"wildcard": True}},
        responses={"intents": {"Say": {"it": template}}},
    )
    parser = Parser(load(grammar))
    return render(parser.domain, parser.parse(text), **variables)


def test_responses_are_rendered():
    template = "{{ slots.color | capitalize }}\n  it is, {{ who }}"
    assert rendered(template, "paint it scarlte", who="Bo") == "Scarlet it is, Bo"
    assert rendered("{{ slots.text }}", "say {{ 6 * 7 }}") == "{{ 6 * 7 }}"
    assert rendered("never", "frobnicate") == ""


@pytest.mark.parametrize("template", ["{{ ''.__class__.__mro__ }}", "{% if %}", "{{ 1 / 0 }}"])
def test_a_response_that_fails_or_leaves_the_sandbox_is_a_mistake(template):
    with pytest.raises(DomainError, match="cannot be rendered"):
        rendered(template, "say hello")
