"""The shapes that tools come in, and what is wrong with them."""

import copy
import json
import random
import warnings

import pytest
from tool_helpers import TEXT, loaded, tool

from multipar import DomainError, Limits, Parser, load
from multipar.tools.checks import check

CITY = {"type": "object", "properties": {"city": TEXT}, "required": ["city"]}
MCP = {"name": "getWeather", "description": "Get the weather", "inputSchema": CITY}
ANTHROPIC = {"name": "getWeather", "description": "Get the weather", "input_schema": CITY}
FUNCTION = {"name": "getWeather", "description": "Get the weather", "parameters": CITY}


@pytest.mark.parametrize(
    "shape",
    [MCP, ANTHROPIC, {"type": "function", **FUNCTION}, {"type": "function", "function": FUNCTION}],
)
def test_each_shape_gives_the_same_domain(shape, tmp_path):
    (tmp_path / "list.json").write_text(json.dumps([shape]))
    for source in ({"tools": [shape]}, [shape], tmp_path / "list.json"):
        assert load(source).tools() == [MCP]
    assert Parser(load([shape])).parse("get the weather Oslo").parses[0].cases == {"city": "Oslo"}


def test_yaml_and_json_keep_their_types(tmp_path):
    (tmp_path / "tools.yaml").write_text(
        "tools:\n- name: dim\n  inputSchema:\n    properties:\n"
        "      level: {type: [number, null], minimum: 1e-3}\n      mode: {enum: [on, off]}\n"
    )
    assert load(tmp_path / "tools.yaml").tools()[0]["inputSchema"]["properties"] == {
        "level": {"type": ["number", "null"], "minimum": 0.001},
        "mode": {"enum": ["on", "off"]},
    }


@pytest.mark.parametrize(
    ("hints", "flags"),
    [
        (None, (False, True)),
        ({"readOnlyHint": True}, (True, False)),
        ({"readOnlyHint": None, "destructiveHint": False}, (False, False)),
    ],
)
def test_a_tool_is_destructive_unless_it_says_otherwise(hints, flags):
    [frame] = load([MCP | {"annotations": hints}]).frames
    assert (frame.harmless, frame.destructive) == flags


UNSAYABLE = [
    ({"type": "object"}, "no properties"),
    ({"type": "array", "items": {"type": "array"}}, "list of lists"),
    ({"type": "array", "prefixItems": [TEXT]}, "by their places"),
    ({"type": "float"}, "no type 'float'"),
    ({"type": "string", "pattern": "("}, "no regular expression"),
    ({"type": "integer", "minimum": "one"}, "must be a number"),
    ({"type": "integer", "exclusiveMinimum": 1, "maximum": 1}, "leave no number"),
    ({"enum": [{}, ""]}, "no value that has words"),
    ({"$ref": "other.json#/a"}, "own schema"),
    ({"not": {"$ref": "other.json"}}, "own schema"),
    ({"$ref": "#/$defs/nothing"}, "there is no '$defs'"),
    ({"$ref": "#"}, "refers to itself"),
    ({"allOf": [{"$ref": "#/properties/odd"}]}, "refers to itself"),
    (False, "must be a mapping"),
]


@pytest.mark.parametrize(("schema", "problem"), UNSAYABLE)
def test_an_optional_construct_that_cannot_be_said_is_left_out(schema, problem):
    definition = tool(required=["city"], city=TEXT, odd=schema)
    domain, [mistake] = loaded(definition)
    assert problem in mistake.message
    assert str(mistake.place).startswith("data.tools[0].inputSchema.properties.odd")
    result = Parser(domain).parse("set thing Oslo")
    assert (result.status, result.parses[0].cases) == ("ok", {"city": "Oslo"})
    with pytest.warns(UserWarning, match="odd"):
        load([definition])


@pytest.mark.parametrize(("schema", "problem"), UNSAYABLE)
def test_a_required_one_costs_only_its_own_tool(schema, problem):
    domain, [mistake] = loaded(tool(odd=schema), MCP)
    assert problem in mistake.message
    assert [frame.name for frame in domain.frames] == ["getWeather"]
    with pytest.raises(DomainError, match="in the tool 'set_thing'"):
        load([tool(odd=schema), MCP])


@pytest.mark.parametrize(("schema", "problem"), [UNSAYABLE[n] for n in (0, 6, 8, 11)])
@pytest.mark.parametrize("is_defined_apart", [False, True])
def test_an_optional_part_of_an_object_is_left_out_by_itself(schema, problem, is_defined_apart):
    box = {"properties": {"kind": {"const": "box"}, "odd": schema}}
    definition = tool("pack", what=box)
    if is_defined_apart:
        definition["inputSchema"] = {"$ref": "#/$defs/a", "$defs": {"a": definition["inputSchema"]}}
    domain, [mistake] = loaded(definition)
    assert problem in mistake.message and ".odd" in str(mistake.place)
    assert Parser(domain).parse("pack a box").parses[0].cases == {"what": {"kind": "box"}}


def test_a_required_one_that_may_be_null_is_always_null():
    domain, [mistake] = loaded(tool(city=TEXT, odd={"type": ["object", "null"]}))
    assert "'odd' is left out" in mistake.message
    assert Parser(domain).parse("set thing Oslo").parses[0].cases == {"city": "Oslo", "odd": None}


def test_check_shows_both_with_their_lines(tmp_path):
    tools = [tool("one", [], odd={"type": "object"}), tool("two", odd={"type": "object"}), MCP, MCP]
    text = '{"tools": [\n' + ",\n".join(map(json.dumps, tools)) + "]}"
    (tmp_path / "tools.json").write_text(text)
    found = [(each.kind, each.place.line) for each in check(str(tmp_path / "tools.json"))]
    assert found == [("unreachable", 2), ("error", 3), ("error", 5)]


def test_every_shared_file_of_tools_passes_the_check(shared_data):
    files = sorted(shared_data.glob("*/*/tools.json"))
    assert files
    assert not [each for file in files for each in check(str(file)) if each.kind != "note"]


def test_a_tree_is_read_down_to_where_it_repeats():
    definition = tool("plant", tree={"$ref": "#/$defs/tree"})
    parts = {"kind": {"const": "oak"}, "child": {"$ref": "#/$defs/tree"}}
    definition["inputSchema"]["$defs"] = {"tree": {"properties": parts}}
    domain, [mistake] = loaded(definition)
    assert "'child' is left out: it refers to itself" in mistake.message
    assert Parser(domain).parse("plant an oak").parses[0].cases == {"tree": {"kind": "oak"}}


@pytest.mark.parametrize("keyword", ["allOf", "anyOf", "properties"])
def test_references_that_multiply_are_bounded(keyword):
    definition = tool(required=[], odd={"$ref": "#/$defs/0"}, city=TEXT)
    definitions = definition["inputSchema"]["$defs"] = {"8": TEXT}
    for depth in range(8):
        many = {f"p{number}": {"$ref": f"#/$defs/{depth + 1}"} for number in range(30)}
        definitions[str(depth)] = {keyword: many if keyword == "properties" else [*many.values()]}
    domain, [mistake] = loaded(definition, limits=Limits(alias_nodes=2000))
    assert "too many values" in mistake.message
    assert [case.name for case in domain.frames[0].cases] == ["city"]


@pytest.mark.parametrize(
    ("name", "parameter", "text"),
    [
        ("github.issues/list", "filter[state]", "github issues list filter state 3"),
        ("mcp__files__read", "$top", "mcp files read top 3"),
        ("find (beta)", "a|b", "find beta 3"),
        ("Größe_setzen", "not", "größe setzen 3"),
    ],
)
def test_odd_names_are_said_by_their_words(name, parameter, text):
    result = Parser(load([tool(name, **{parameter: {"type": "integer"}})])).parse(text)
    assert (result.parses[0].frame, result.parses[0].cases) == (name, {parameter: 3})


def places(value):
    inner = value if isinstance(value, dict) else dict(enumerate(value))
    for key, item in inner.items():
        yield value, key
        yield from places(item) if isinstance(item, dict | list) else ()


def test_a_damaged_definition_gives_a_domain_or_a_domain_error():
    pet = {"properties": {"kind": {"const": "cat", "x-say": ["kitten"]}, "age": {"minimum": 1}}}
    whole = tool(
        required=["size"],
        size={"oneOf": [{"const": "big"}, {"enum": ["tiny"]}], "x-markers": ["as"]},
        pets={"type": "array", "maxItems": 2, "items": {"anyOf": [{"$ref": "#/$defs/pet"}]}},
        code={"type": ["string", "null"], "pattern": "^a", "format": "email", "description": "A"},
        count={"allOf": [{"type": "integer", "multipleOf": 2}], "not": {"const": 4}},
    )
    whole["inputSchema"]["$defs"] = {"pet": pet}
    junk = [None, True, 0, -1.5, 10**400, "", " ", "(", "#", "<x>", [], {}, [[]], [None], {"": {}}]
    keys = ["$ref", "type", "enum", "const", "items", "required", "$schema", "$id", "", "anyOf"]
    chance, statuses = random.Random(0), set()
    for _ in range(200):
        document = {"language": "en", "tools": [copy.deepcopy(whole)]}
        holder, key = chance.choice(list(places(document)))
        key = chance.choice([key, *keys]) if type(key) is str and chance.random() < 0.4 else key
        holder[key] = chance.choice(junk)
        try:
            with warnings.catch_warnings(action="ignore"):
                parser = Parser(load(document))
        except DomainError as error:
            statuses.add("placed" if error.place else error.message)
        else:
            statuses.add(parser.parse("set thing big pets a cat count 2").status)
    assert {"placed", "ok"} <= statuses <= {"placed", "ok", "unsure", "incomplete", "rejected"}
