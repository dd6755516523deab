"""Each kind of flaw gets the same verdict, whichever reader the domain is written for."""

import pytest

from multipar import (
    Branch,
    Case,
    Caseframe,
    Domain,
    Number,
    Parser,
    Reading,
    Split,
    Values,
    strategy,
)
from multipar.formats.cfg import read_grammar
from multipar.model import Gap, Syntax
from multipar.text import Phrases

FILLERS = {
    "device": Values(["lamp", "heater", "speaker", "door"]),
    "room": Values(["kitchen", "bedroom", "garage"]),
    "level": Number(0, 100),
}
HEADS = {"start": "turn on", "stop": "turn off", "lock": "lock", "set": "set"}
DEVICE = Case("device", "device", required=True)
ROOM = Case("room", "room", ["in"])
LEVEL = Case("level", "level", ["to"], required=True)
RULES = """
S -> Start | Stop | Lock | Set
Start -> "turn" "on" Thing
Stop -> "turn" "off" Thing
Lock -> "lock" Thing
Set -> "set" "the" Device "to" Level
Thing -> "the" Device | "the" Device "in" "the" Room
Device -> "{device}"
Room -> "{room}"
Level -> "{level}"
"""


def caseframes():
    frames = [
        Caseframe(name, [head], [DEVICE, LEVEL if name == "set" else ROOM])
        for name, head in HEADS.items()
    ]
    return Domain("twin", frames, FILLERS)


def templates():
    ends = {"set": "to {level}"}
    frames = [
        Caseframe(name, templates=f"{head} [the] {{device}} {ends.get(name, '[in [the] {room}]')}")
        for name, head in HEADS.items()
    ]
    return Domain("twin", frames, FILLERS)


def chart():
    syntax = Syntax(
        read_grammar(RULES),
        frames={name.title(): name for name in HEADS},
        cases={name.title(): name for name in FILLERS},
    )
    return Domain("twin", [Caseframe(name) for name in HEADS], FILLERS, grammar=syntax)


def phrases(**texts):
    return Phrases(([(word, word) for word in text.split()], name) for name, text in texts.items())


COMMANDS, THE, MARKERS = phrases(**HEADS), phrases(the="the"), phrases(room="in", level="to")


@strategy
def after_skips(words, at):
    skipped = yield Split(Branch(0, None), *words.skips(at))
    return at if skipped is None else (yield after_skips(words, skipped))


@strategy
def value(words, case, at):
    at = yield after_skips(words, at)
    at = yield Split(Branch(0, at), *(b.to(b.value.end) for b in words.match(THE, at)))
    at = yield after_skips(words, at)
    unknown = []
    if at < len(words) and words.key(at) not in words.vocabulary:
        repair = words.repair("unknown", at, at + 1)
        unknown = [Branch(words.costs.unknown_filler, (Gap("unknown"), at + 1), repair)]
    found, end, *_ = yield Split(*words.fillers(case, at), *unknown)
    return found, (yield after_skips(words, end))


@strategy
def own(words):
    """A user's reader. It asks `words` for repairs, and knows no rule of safety."""
    at = yield after_skips(words, 0)
    at = yield Split(
        Branch(0, at), *(b.to(b.value.end) for b in words.match(words.pack["request"], at))
    )
    frame, at = yield Split(*words.match(COMMANDS, at))
    device, at = yield value(words, "device", at)
    cases = {"device": device}
    if at < len(words):
        case, at = yield Split(*words.match(MARKERS, at))
        cases[case], at = yield value(words, case, at)
    if at < len(words):
        yield Split()
    return Reading(frame, cases)


def users():
    removed = dict.fromkeys(("imperative", "declarative", "reordered", "headless"))
    return caseframes().with_strategies(own, **removed)


@pytest.fixture(scope="module", params=[caseframes, templates, chart, users])
def parser(request):
    return Parser(request.param())


LAMP = ("start", {"device": "lamp"})
KITCHEN = ("start", {"device": "lamp", "room": "kitchen"})


@pytest.mark.parametrize(
    ("text", "meaning"),
    [
        ("turn on the lamp in the kitchen", KITCHEN),
        ("trun on the lmap in the kitchn", KITCHEN),
        ("please turn on the lamp", LAMP),
        ("um turn on the lamp thanks", LAMP),
        ("could you turn on the lamp", LAMP),
        ("Zorp, turn on the lamp", LAMP),
        ("turn on the lamp 🙏", LAMP),
        ("turn on the the lamp", LAMP),
        ("turn on turn on the lamp", LAMP),
        ("turnon thelamp", LAMP),
        ("turn on thelamp inthe kitchen", KITCHEN),
        ("turn on the la mp", LAMP),
        ("turn on thelmap", LAMP),
        ("turn on thela mp", LAMP),
        ("turnturn on the lamp", LAMP),
        ("shut off the lamp", ("stop", {"device": "lamp"})),
        ("switch on the lmap", LAMP),
        ("turn on the heater, no, the lamp", LAMP),
        ("turn on the heater no the lamp", LAMP),
        ("lock the door, no, turn on the lamp", LAMP),
        ("set the heater to fifty, no, sixty", ("set", {"device": "heater", "level": 60})),
        ("sat the heater to 5", ("set", {"device": "heater", "level": 5})),
    ],
)
def test_a_slip_is_mended(parser, text, meaning):
    result = parser.parse(text)
    assert result.status == "ok", result
    assert (result.parses[0].frame, result.parses[0].cases) == meaning


@pytest.mark.parametrize(
    ("text", "status"),
    [
        ("do not turn on the lamp", "rejected"),
        ("dnot turn on the lamp", "rejected"),
        ("nevr lock the door", "rejected"),
        ("🚫 lock the door", "rejected"),
        ("turn on the lamp tomorrow", "rejected"),
        ("turn on the lamp if it rains", "rejected"),
        ("if it rains, actually, turn on the lamp", "rejected"),
        ("turn on the lamp 5", "rejected"),
        ("turn on the lamp heater", "rejected"),
        ("book a table", "rejected"),
        ("ever lock the door", "unsure"),
        ("turn on the lamp gently", "unsure"),
        ("turn on the lamp no heater", "unsure"),
        ("turn on the lamp+", "unsure"),
        ("set the heater to five five", "unsure"),
        ("turn on the theater", "incomplete"),
        ("turn off the sweater", "incomplete"),
        ("turn on the lamp in the mudroom", "incomplete"),
        ("turn on the lamp in the attic", "incomplete"),
        ("set the heater to 500", "incomplete"),
        ("turn onf the lamp", "ambiguous"),
    ],
)
def test_a_guess_is_not_acted_on(parser, text, status):
    assert parser.parse(text).status == status


def test_spans_point_at_what_was_typed(parser):
    text = "um, turn on the heater, no, the lmap in the kitchen"
    spans = parser.parse(text).parses[0].spans
    assert {case: text[slice(*span)] for case, span in spans.items()} == {
        "device": "lmap",
        "room": "kitchen",
    }
