"""Open and strict lists, and forms with several slots."""

import pytest

from multipar import Case, Caseframe, Domain, DomainError, Name, Number, Parser, Values, load
from multipar.model import Forms


def parse(filler, text, **fillers):
    frame = Caseframe("go", ["go"], [Case("value", filler, ["to"], required=True)])
    result = Parser(Domain("test", [frame], fillers)).parse(f"go to {text}")
    return result.status, [found.cases.get("value") for found in result.parses]


@pytest.mark.parametrize(
    ("text", "status", "names"),
    [
        ("Ayer", "ambiguous", ["Ayr", "Ayer"]),
        ("Bsoton", "ok", ["Boston"]),
        ("Little Rock", "ok", ["Little Rock"]),
        ("Three Rivers", "ok", ["Three Rivers"]),
        ("Not Boston", "rejected", []),
    ],
)
def test_an_open_list(text, status, names):
    answer = parse(Name(Values(["Ayr", "Boston"])), text)
    assert (answer[0], sorted(answer[1])) == (status, sorted(names))


def test_strict_lists_stay_strict_when_refilled():
    frame = Caseframe("go", ["go"], [Case("state", "states", ["to"], required=True)])
    parser = Parser(Domain("test", [frame], {"states": Values(exact=True, case_sensitive=True)}))
    parser.set_lists({"states": Values(["IN", "Texas"])})
    statuses = [parser.parse(f"go to {text}").status for text in ("IN", "in", "Texas", "Texsa")]
    assert statuses == ["ok", "rejected", "ok", "incomplete"]


def test_a_listed_name_is_not_cut_up_among_cases():
    lists = {"what": ["red wine", "wine"], "colour": ["red"]}
    cases = [Case(name, Values(values), positions=["bare"]) for name, values in lists.items()]
    result = Parser(Domain("bar", [Caseframe("get", ["get"], cases)])).parse("get red wine")
    assert (result.status, result.parses[0].cases) == ("ok", {"what": "red wine"})


@pytest.mark.parametrize(
    ("form", "text", "value"),
    [
        ("{size} {kind}", "big cat", {"size": "big", "kind": "cat"}),
        ("{n} by {n}", "2 by 3", {"n": [2, 3]}),
        ("({size:a}|the {kind:b}) one", "the cat one", {"b": "cat"}),
        ("{kind:a} [of {n:b}]", "cat of 3", {"a": "cat", "b": 3}),
        ("{kind:a} [of {n:b}]", "cat", {"a": "cat"}),
        ("{n}kg", "5kg", 5),
    ],
)
def test_forms(form, text, value):
    fillers = {"size": Values(["big"]), "kind": Values(["cat"]), "n": Number()}
    assert parse(Forms(form), text, **fillers) == ("ok", [value])


def test_an_unknown_slot_inside_a_choice_has_its_line(tmp_path):
    path = tmp_path / "bad.yaml"
    path.write_text(
        "multipar: 1\nframes:\n  go: {heads: [go], cases: {x: f}}\n"
        'fillers:\n  f: {forms: ["({nope}|b) c"]}\n'
    )
    with pytest.raises(DomainError, match=r"(?s)bad.yaml:5.*nope"):
        load(path)
