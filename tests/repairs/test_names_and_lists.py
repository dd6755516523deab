"""Parts of names, lists of values and wrapped commands, in a domain that is no home."""

import pytest

from multipar import Case, Caseframe, Domain, Parser, Value, Values
from multipar.model import Template

BOATS = Values(
    [
        Value("ada", "Ada Lovelace", context={"kind": "ferry", "at": ["east pier"]}),
        Value("star", "North Star", context={"kind": "tug", "at": ["east pier"]}),
        Value("wind", "North Wind", context={"kind": "tug", "at": ["dry dock"]}),
        Value("tender", "North Wind Tender", context={"kind": "dinghy"}),
        Value("gull", "Gull B", context={"kind": "dinghy"}),
    ]
)
BOAT = Case("boat", "boat", required=True)


@pytest.fixture(scope="module", params=["heads", "templates"])
def harbour(request):
    frames = [
        Caseframe("launch", cases=[BOAT], heads="launch")
        if request.param == "heads"
        else Caseframe("launch", cases=[BOAT], templates="launch [the] {boat}"),
        Caseframe("moored", cases=[BOAT], templates="is [the] {boat} moored"),
        Caseframe("where", cases=[BOAT], templates="where is [the] {boat}"),
        Caseframe("tow", templates=Template("tow with {boat}", requires={"kind": "tug"})),
        Caseframe("paint", templates="paint it {paint}"),
        Caseframe("greet", templates=["hello", "what time is it now", "time now"]),
    ]
    return Parser(Domain("harbour", frames, {"boat": BOATS, "paint": Values(["navy blue"])}))


def boats(parser, text):
    result = parser.parse(text)
    commands = (result.parses[0], *result.parses[0].then) if result.status == "ok" else ()
    return " ".join(f"{command.frame}:{command.cases['boat']}" for command in commands)


@pytest.mark.parametrize(
    ("text", "expected", "kind"),
    [
        ("launch lovelace", "launch:ada", "described"),
        ("launch lovelase", "launch:ada", "described"),
        ("launch wind", "launch:wind", "described"),
        ("launch the ferry Ada Lovelace", "launch:ada", "described"),
        ("launch the east pier tug", "launch:star", "described"),
        ("launch the tug in the dry dock", "launch:wind", "described"),
        ("launch North Star and Ada Lovelace", "launch:star launch:ada", "distributed"),
        (
            "launch Gull B, North Star and North Wind",
            "launch:gull launch:star launch:wind",
            "distributed",
        ),
        ("launch North Star and Wind", "launch:star launch:wind", "distributed"),
        ("hello launch North Star", "launch:star", "skipped"),
        ("um, check whether the North Star is moored", "moored:star", "reordered"),
        ("do you know where the North Star is", "where:star", "reordered"),
        ("is the North Star moored now", "moored:star", "skipped"),
    ],
)
def test_mended(harbour, text, expected, kind):
    result = harbour.parse(text)
    assert boats(harbour, text) == expected
    assert kind in [repair.kind for repair in result.parses[0].repairs]
    assert result.level == sum(repair.increment for repair in result.parses[0].repairs)


@pytest.mark.parametrize(
    "text",
    [
        "launch north",
        "launch the tug",
        "launch gull C",
        "launch the dry dock ferry",
        "launch North Star and not Gull B",
        "launch North Star or Gull B",
        "paint it navy",
        "lovelace",
        "if the North Star is moored",
    ],
)
def test_not_acted_on(harbour, text):
    assert harbour.parse(text).status != "ok"


def test_a_part_may_be_one_name_of_those_that_suit(harbour):
    assert boats(harbour, "tow with east pier") == "tow:star"


def test_a_value_that_does_not_suit_is_named(harbour):
    result = harbour.parse("tow with ada lovelase")
    assert result.status == "rejected"
    assert "Lovelace" in result.reason


def test_a_description_may_be_the_cheapest_rewording():
    frames = [Caseframe("launch", "launch", [BOAT])]
    domain = Domain("harbour", frames, {"boat": BOATS}, costs={"description": 0.5})
    result = Parser(domain).parse("launch Lovelace")
    assert (result.status, result.level, result.parses[0].cases) == ("ok", 0.5, {"boat": "ada"})
