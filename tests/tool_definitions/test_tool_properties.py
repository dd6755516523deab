"""Seeded properties of schemas and domains."""

import json
import random
import warnings
from pathlib import Path

import jsonschema
import pytest
from tool_helpers import NOW, TEXT, tool

from multipar import Parser, load
from multipar.wording.samples import domain_samples

ROOT = Path(__file__).parents[2]
NUMBERS = ["0", "1", "2.5", "five", "6", "10", "-3", "0.3", "100"]
TEXTS = ["Oslo", "tea", "brown rice", "AB-12", "ana@example.org", '"a b"', "x"]
TIMES = ["tomorrow", "at 5pm", "friday at 7am", "ten minutes", "from monday to friday"]
COLOURS = ["red", "green", "blue", "two", "true"]


def some(chance, **options):
    return {key: chance.choice(values) for key, values in options.items() if chance.random() < 0.4}


def drawn(chance, room=2):
    """A schema, and a function that gives words for it. They may well break its bounds."""
    kind = chance.choice(
        ["number", "text", "time", "listed", *["list", "null", "noun"] * bool(room)]
    )
    if kind == "number":
        low, high = [0, 1, 2.5], [6, 10, 99.5]
        bounds = some(chance, minimum=low, exclusiveMinimum=low, maximum=high)
        bounds |= some(chance, exclusiveMaximum=high, multipleOf=[0.1, 0.5, 5])
        schema, words = {"type": chance.choice(["integer", "number"]), **bounds}, NUMBERS
    elif kind == "text":
        bounds = some(chance, minLength=[2, 4], maxLength=[4, 20], pattern=["^[A-Z]", "a", r"\d$"])
        schema, words = TEXT | bounds | some(chance, format=["email", "password"]), TEXTS
    elif kind == "time":
        schema = TEXT | {"format": chance.choice(["date", "time", "date-time", "duration"])}
        words = TIMES
    elif kind == "listed":
        schema, words = {"enum": ["red", "green", 2, True]} | some(chance, type=["string"]), COLOURS
    else:
        inner, say = drawn(chance, 0 if kind == "list" else room - 1)
        if kind == "null":
            return {"anyOf": [inner, {"type": "null"}]}, say
        if kind == "noun":
            parts = {"kind": {"const": "box"}, "label": inner}
            return {"properties": parts, "required": list(parts)}, lambda: f"box label {say()}"
        if inner.get("format") == "duration":
            return inner, say
        bounds = some(chance, minItems=[1, 2], maxItems=[2], uniqueItems=[True])
        schema = {"type": "array", "items": inner, **bounds}
        return schema, lambda: " and ".join(say() for _ in range(chance.randint(1, 3)))
    return schema, lambda: chance.choice(words)


def validator(schema):
    formats = jsonschema.FormatChecker(["date", "email"])
    return jsonschema.Draft202012Validator(schema, format_checker=formats)


def test_an_ok_parse_of_a_tool_suits_its_schema():
    chance, count = random.Random(0), 0
    for _ in range(40):
        parts = {name: drawn(chance) for name in ("width", "height")}
        required = [name for name in parts if chance.random() < 0.5]
        definition = tool(required=required, **{name: part[0] for name, part in parts.items()})
        parser, judge = Parser(load([definition])), validator(definition["inputSchema"])
        for _ in range(8):
            said = (f"{name} {say()}" for name, (_, say) in parts.items() if chance.random() < 0.7)
            result = parser.parse(" ".join(["set thing", *said]), NOW)
            if result.status == "ok":
                judge.validate(result.parses[0].cases)
                count += bool(result.parses[0].cases)
    assert count > 30


@pytest.mark.parametrize(
    "source",
    [
        *("mail", "os", "tests/house.yaml", "examples/pizza.yaml", "examples/home.yaml"),
        *("examples/calculator.yaml", "examples/reminders/reminders.yaml"),
    ],
)
def test_the_tools_of_any_domain_accept_its_parses_and_load_again(source):
    domain = load(ROOT / source if "/" in source else source)
    empty = [name for name, each in domain.fillers.items() if getattr(each, "entries", 1) == ()]
    domain = domain.with_lists({name: ["porch", "den"] for name in empty})
    tools = domain.tools()
    assert json.loads(json.dumps(tools)) == tools
    with warnings.catch_warnings(action="ignore"):
        assert load({"tools": tools}).tools() == tools
    judges, parser = {t["name"]: validator(t["inputSchema"]) for t in tools}, Parser(domain)
    samples = list(domain_samples(domain))
    drawn_samples = random.Random(0).sample(samples, min(len(samples), 12))
    results = [parser.parse(each.text, {**NOW, **(each.context or {})}) for each in drawn_samples]
    parses = [result.parses[0] for result in results if result.status == "ok"]
    assert parses
    for parse in parses:
        judges[parse.frame].validate(parse.cases)


def test_a_loaded_tool_is_given_back_as_a_copy():
    domain = load([tool(city=TEXT)])
    domain.tools()[0]["inputSchema"]["properties"].clear()
    assert domain.tools()[0]["inputSchema"]["properties"] == {"city": TEXT}
