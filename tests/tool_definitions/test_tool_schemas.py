"""What each construct of JSON Schema is read as."""

import pytest
from tool_helpers import NOW, TEXT, talk, tool

from multipar import Parser, load

INTEGER, NUMBER = {"type": "integer"}, {"type": "number"}
COLOURS = {"type": "array", "items": {"enum": ["red", "green", "blue"]}}
NULL = {"type": "null"}
UUID = "123e4567-e89b-12d3-a456-426614174000"


@pytest.mark.parametrize(
    ("schema", "words", "value"),
    [
        (INTEGER | {"exclusiveMinimum": 0}, "1", 1),
        (INTEGER | {"minimum": 3, "multipleOf": 5}, "ten", 10),
        (INTEGER | {"minimum": 0.5}, "1", 1),
        (INTEGER | {"minimum": -(2**53), "maximum": 2**53}, "7", 7),
        (NUMBER | {"exclusiveMinimum": 0, "maximum": 1e300}, "0.5", 0.5),
        (TEXT | {"pattern": "^[A-Z]"}, "Oslo", "Oslo"),
        (TEXT | {"pattern": r"(?i)b-\d"}, "AB-12", "AB-12"),
        (TEXT | {"format": "email"}, "ana@example.org", "ana@example.org"),
        (TEXT | {"format": "uri"}, "https://example.org/a?b=1", "https://example.org/a?b=1"),
        (TEXT | {"format": "uuid"}, UUID, UUID),
        (TEXT | {"format": "date"}, "tomorrow", "2027-03-02"),
        (TEXT | {"format": "time"}, "at 5:30pm", "17:30:00"),
        (TEXT | {"format": "date-time"}, "tomorrow at 5pm", "2027-03-02T17:00:00"),
        (TEXT | {"format": "duration"}, "ten minutes", "PT600S"),
        (TEXT | {"anyOf": [{"format": "date"}, {"format": "date-time"}]}, "today", "2027-03-01"),
        ({"enum": ["auto", 2, 1.5, True, None]}, "two", 2),
        ({"enum": ["auto", 2, 1.5, True, None]}, "1.5", 1.5),
        ({"enum": ["auto", 2, 1.5, True, None]}, "true", True),
        ({"enum": [-1, 1]}, "1", 1),
        ({"enum": ["us-east-1", "in_progress"]}, "us-east-1", "us-east-1"),
        ({"enum": ["us-east-1", "in_progress"]}, "in progress", "in_progress"),
        ({"oneOf": [{"const": "s", "x-say": ["small"]}, {"const": "l"}]}, "small", "s"),
        ({"anyOf": [INTEGER, {"const": "auto"}]}, "auto", "auto"),
        ({"anyOf": [INTEGER, {"const": "auto"}]}, "4", 4),
        ({"anyOf": [TEXT, {"type": "array", "items": TEXT}]}, "tea", ["tea"]),
        ({"type": ["integer", "null"]}, "4", 4),
        ({"allOf": [INTEGER, {"minimum": 2}]}, "4", 4),
        (COLOURS | {"minItems": 2}, "red and blue", ["red", "blue"]),
        (True, "anything", "anything"),
    ],
)
def test_a_value_is_read_as_its_schema_has_it(schema, words, value):
    assert repr(talk(tool(level=schema), f"set thing {words}")) == repr({"level": value})


@pytest.mark.parametrize(
    ("schema", "words", "question", "answer", "value"),
    [
        (INTEGER | {"exclusiveMaximum": 5}, "5", "to 4)", "4", 4),
        (INTEGER | {"minimum": 3, "multipleOf": 5}, "8", "in steps of 5", "5", 5),
        (NUMBER | {"exclusiveMinimum": 0}, "0", "(more than 0)", "0.1", 0.1),
        ({"anyOf": [TEXT | {"maxLength": 3}, NULL]}, "Oslo", "at most 3 characters", "Rio", "Rio"),
        (TEXT | {"minLength": 4}, "Rio", "at least 4 characters", "Oslo", "Oslo"),
        (COLOURS | {"minItems": 2}, "red", "(at least 2)", "red and blue", ["red", "blue"]),
        (COLOURS | {"maxItems": 1}, "red and blue", "(at most 1)", "blue", ["blue"]),
        ({"type": "array", "maxItems": 1}, "ham and eggs", "(at most 1)", "ham", ["ham"]),
        (INTEGER | {"not": {"const": 13}}, "13", '"13" will not do', "14", 14),
        (TEXT | {"format": "ipv4"}, "10.0.0.999", "will not do", "10.0.0.9", "10.0.0.9"),
    ],
)
def test_a_value_that_breaks_a_bound_is_asked_for_again(schema, words, question, answer, value):
    said = f"set thing {'level ' * ('anyOf' in schema)}{words}"
    assert question in talk(tool(level=schema), said)
    assert talk(tool(level=schema), said, answer) == {"level": value}


def test_arguments_that_do_not_go_together_are_refused():
    definition = tool(required=[], width=INTEGER, height=INTEGER)
    definition["inputSchema"]["dependentRequired"] = {"width": ["height"]}
    assert talk(definition, "set thing width 3").startswith("That cannot be done: 'height' is")
    assert talk(definition, "set thing width 3 height 4") == {"width": 3, "height": 4}


def test_draft_4_has_flags_for_exclusive_bounds():
    definition = tool(level=INTEGER | {"minimum": 0, "exclusiveMinimum": True})
    definition["inputSchema"]["$schema"] = "http://json-schema.org/draft-04/schema#"
    assert "out of range" in talk(definition, "set thing 0")
    assert talk(definition, "set thing 1") == {"level": 1}


def test_a_required_null_and_a_required_const_need_not_be_said():
    definition = tool(level=INTEGER, note={"type": ["string", "null"]}, version={"const": 2})
    assert talk(definition, "set thing 3") == {"level": 3, "note": None, "version": 2}
    assert talk(definition, "set thing", "3") == {"level": 3, "note": None, "version": 2}


def test_a_moment_names_its_zone_where_that_is_known():
    definition = tool(start=TEXT | {"format": "date-time"})
    oslo = NOW | {"timezone": "Europe/Oslo"}
    said = talk(definition, "set thing tomorrow at 5pm", context=oslo)
    assert said == {"start": "2027-03-02T17:00:00+01:00"}
    corrected = talk(definition, "set thing tomorrow at 5pm", "no, on 3 July", context=oslo)
    assert corrected == {"start": "2027-07-03T17:00:00+02:00"}


def test_objects_are_noun_phrases_that_keep_their_kind():
    pizza = {"kind": {"const": "pizza"}, "count": INTEGER, "size": {"$ref": "#/$defs/size"}}
    visit = {"kind": {"const": "visit"}, "day": TEXT | {"format": "date"}}
    kinds = [{"type": "object", "properties": each} for each in (pizza, visit)]
    definition = tool("order", items={"type": "array", "items": {"anyOf": kinds}})
    definition["inputSchema"]["$defs"] = {"size": {"enum": ["small", "large"]}}
    assert talk(definition, "order two large pizzas and a visit day tomorrow") == {
        "items": [
            {"kind": "pizza", "count": 2, "size": "large"},
            {"kind": "visit", "day": "2027-03-02"},
        ]
    }
    assert "just one day" in talk(definition, "order a visit day from monday to friday")


def test_numbers_of_tools_with_like_names_keep_their_own_bounds():
    one = tool("set_fan", speed_limit=INTEGER | {"maximum": 3})
    other = tool("set_fan_speed", limit=INTEGER | {"minimum": 50})
    assert Parser(load([one, other])).parse("set fan 2").status == "ok"
