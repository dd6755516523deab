"""Each kind of flaw gets the same verdict, whichever reader the domain is written for.

Where the readers differ, a test gives the verdict of each.
"""

import attrs
import pytest

from multipar import (
    Branch,
    Case,
    Caseframe,
    Domain,
    DomainError,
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


def chart(rules=RULES):
    syntax = Syntax(
        read_grammar(rules),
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


READERS = (caseframes, templates, chart)
LOCK = ("lock", {"device": "door"})
STOP = ("stop", {"device": "lamp"})
FIVE = ("set", {"device": "heater", "level": 5})
REJECTED = ("rejected",)


def verdicts(parsers, text):
    """For each parser, the status and then the meanings."""
    results = [parser.parse(text) for parser in parsers]
    return [(r.status, *((parse.frame, parse.cases) for parse in r.parses)) for r in results]


def statuses(parsers, text):
    return [parser.parse(text).status for parser in parsers]


@pytest.fixture(scope="module")
def typed():
    return [Parser(reader()) for reader in READERS]


@pytest.mark.parametrize(
    ("text", "verdict"),
    [
        ("turn on lamp", ("ok", LAMP)),
        ("turn on lamp in kitchen", ("ok", KITCHEN)),
        ("turn on the lamp the kitchen", ("ok", KITCHEN)),
        ("set the heater 5", ("ok", FIVE)),
        ("turn on", ("incomplete", ("start", {}))),
        ("turn on the", ("incomplete", ("start", {}))),
        ("turn on in the kitchen", ("incomplete", ("start", {"room": "kitchen"}))),
        ("set the heater to", ("incomplete", ("set", {"device": "heater"}))),
        ("set to 5", ("incomplete", ("set", {"level": 5}))),
    ],
)
def test_a_missing_word_is_supplied_or_asked_for(typed, text, verdict):
    assert verdicts(typed, text) == [verdict] * 3


@pytest.mark.parametrize(
    ("text", "verdict"),
    [
        ("turn on the lamp kitchen", ("ok", KITCHEN)),
        ("lock", ("incomplete", ("lock", {}))),
    ],
)
def test_a_grammar_supplies_fewer_words(typed, text, verdict):
    assert verdicts(typed, text) == [verdict, verdict, REJECTED]


@pytest.mark.parametrize(
    ("text", "by_caseframes", "by_others"),
    [
        ("turn the lamp", "ambiguous", "ambiguous"),
        ("on the lamp", "ambiguous", "unsure"),
        ("turn on the lamp in the", "unsure", "incomplete"),
        ("turn on the lamp heater", "unsure", "rejected"),
        ("the heater to 5", "ok", "unsure"),
        ("kitchen the in lamp the on turn", "ok", "rejected"),
        ("the lamp", "ambiguous", "unsure"),
        ("set the heater", "incomplete", "ambiguous"),
        ("in the kitchen", "ambiguous", "rejected"),
    ],
)
def test_caseframes_read_islands_and_the_others_supply_words(typed, text, by_caseframes, by_others):
    assert statuses(typed, text) == [by_caseframes, by_others, by_others]


@pytest.mark.parametrize(
    "text",
    [
        "in the kitchen do not turn on the lamp",
        "turn the lamp not on",
    ],
)
def test_no_reordering_loses_a_negation(typed, text):
    assert verdicts(typed, text) == [REJECTED] * 3


@pytest.mark.parametrize(
    ("text", "meaning"),
    [
        ("in the kitchen turn on the lamp", KITCHEN),
        ("turn on in the kitchen the lamp", KITCHEN),
        ("turn the lamp on", LAMP),
        ("turn the lamp on in the kitchen", KITCHEN),
        ("set to 5 the heater", FIVE),
        ("to 5 set the heater", FIVE),
    ],
)
def test_a_moved_phrase_is_read_except_by_ordered_rules(typed, text, meaning):
    assert verdicts(typed, text) == [("ok", meaning), ("ok", meaning), REJECTED]


@pytest.mark.parametrize(
    "text", ["in the kitchen turn on the lamp", "turn on in the kitchen the lamp"]
)
def test_unordered_rules_read_a_moved_phrase(text):
    unordered = """
Start -> On, Object, Place
On -> "turn" "on"
Object -> "the" Device
Place -> "in" "the" Room
"""
    assert verdicts([Parser(chart(RULES + unordered))], text) == [("ok", KITCHEN)]


@pytest.mark.parametrize(
    ("text", "by_caseframes", "meaning"),
    [
        ("the lamp turn on", ("unsure", LAMP), LAMP),
        ("the door lock", ("unsure", LOCK), LOCK),
        ("on turn the lamp", ("ok", LAMP), LAMP),
    ],
)
def test_a_moved_verb_is_asked_about_where_it_could_be_a_noun(typed, text, by_caseframes, meaning):
    assert verdicts(typed, text) == [by_caseframes, ("ok", meaning), REJECTED]


@pytest.fixture(scope="module")
def heard():
    pytest.importorskip("espeakng_loader")
    return [Parser(reader(), heard=True) for reader in READERS]


@pytest.mark.parametrize(
    ("text", "verdict"),
    [
        ("Turn on the lamp.", ("ok", LAMP)),
        ("Turn on the speak her.", ("ok", ("start", {"device": "speaker"}))),
        ("Turn on the lamp in the attic.", ("incomplete", LAMP)),
        ("Do not turn on the lamb.", REJECTED),
        ("Never lock the drawer.", REJECTED),
        ("Book a table.", REJECTED),
        ([("turn on the lamp", 0.9), ("turn off the lamp", 0.05)], ("ok", LAMP)),
        ([("book a table", 0.5), ("lock the door", 0.4)], ("ok", LOCK)),
        ([("turn on the lamp", 0.5), ("turn off the lamp", 0.4)], ("ambiguous", LAMP, STOP)),
        ([("lock the door", 0.5), ("don't lock the door", 0.4)], ("unsure", LOCK)),
    ],
)
def test_transcripts_get_the_same_verdict(heard, text, verdict):
    assert verdicts(heard, text) == [verdict] * 3


@pytest.mark.parametrize(
    ("text", "meaning", "by_grammar"),
    [
        ("Turn on the lamb.", LAMP, "incomplete"),
        ("Turn on the heat her.", ("start", {"device": "heater"}), "incomplete"),
        ("Look the door.", LOCK, "unsure"),
        ("Log the door.", LOCK, "rejected"),
        ("Set the heater to for.", ("set", {"device": "heater", "level": 4}), "rejected"),
    ],
)
def test_a_grammar_is_not_searched_by_sound(heard, typed, text, meaning, by_grammar):
    assert verdicts(heard[:2], text) == [("ok", meaning)] * 2
    assert statuses([heard[2], typed[2]], text) == [by_grammar] * 2


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Turn on the lamp in the kitten.", ["ok", "ok", "incomplete"]),
        ("Turn on the lamp in the carriage.", ["ambiguous", "ambiguous", "incomplete"]),
        ("Turn on the lamb tomorrow.", ["rejected", "ambiguous", "rejected"]),
        ("Turn of the lamp.", ["ambiguous", "ambiguous", "ok"]),
    ],
)
def test_how_far_each_reader_hears(heard, text, expected):
    assert statuses(heard, text) == expected


EXAMPLES = {
    "start": [
        "power up the [lamp](device)",
        "get the [heater](device) going",
        "fire up the [speaker](device) in the [garage](room)",
        "I want the [lamp](device) running",
    ],
    "stop": [
        "kill the [lamp](device)",
        "power down the [heater](device)",
        "cut the power to the [speaker](device) in the [kitchen](room)",
        "I am done with the [lamp](device)",
    ],
    "lock": [
        "secure the [door](device)",
        "bolt the [door](device) in the [garage](room)",
        "make sure the [door](device) is locked",
    ],
    "set": [
        "adjust the [heater](device) to [20](level)",
        "I want the [speaker](device) at [5](level)",
        "bring the [lamp](device) to [50](level)",
    ],
}


def with_examples(domain, *, declare_cases=True):
    frames = [
        attrs.evolve(
            frame,
            examples=EXAMPLES[frame.name],
            cases=twin.cases if declare_cases else frame.cases,
        )
        for frame, twin in zip(domain.frames, caseframes().frames, strict=True)
    ]
    return attrs.evolve(domain, frames=frames)


@pytest.fixture(scope="module")
def learned(library):
    """`library` skips where there is no model."""
    return [Parser(with_examples(reader()), learn=True) for reader in READERS]


@pytest.mark.parametrize(
    ("text", "verdict"),
    [
        ("get the lamp going", ("ok", LAMP)),
        ("make sure that the door is bolted", ("ok", LOCK)),
        ("secure the door in the kitchen", ("ok", ("lock", {"device": "door", "room": "kitchen"}))),
        ("power it up", ("incomplete", ("start", {}))),
    ],
)
def test_paraphrases_get_the_same_verdict(learned, text, verdict):
    assert verdicts(learned, text) == [verdict] * 3
    assert {parser.parse(text).parses[0].repairs[0].kind for parser in learned} == {"paraphrased"}


@pytest.mark.parametrize(
    ("text", "allowed"),
    [
        ("do not get the lamp going", {"rejected"}),
        ("what is the capital of Peru", {"rejected"}),
        ("unlock the door", {"rejected"}),
        ("did you secure the door", {"rejected", "unsure"}),
        ("power up the heater if it rains", {"unsure", "ambiguous"}),
        ("power up the heater tomorrow", {"unsure", "ambiguous"}),
    ],
)
def test_a_guarded_or_foreign_paraphrase_is_not_acted_on(learned, text, allowed):
    assert set(statuses(learned, text)) <= allowed


@pytest.mark.usefixtures("library")
def test_a_grammar_gives_no_sentences_to_learn_from():
    for reader in caseframes, templates:
        best = Parser(reader(), learn=True).parse("the door needs bolting").parses[0]
        assert ((best.frame, best.cases), best.repairs[0].kind) == (LOCK, "paraphrased")
    with pytest.raises(DomainError, match="nothing to learn from"):
        Parser(chart(), learn=True)


@pytest.mark.usefixtures("library")
@pytest.mark.parametrize("reader", [templates, chart])
def test_an_example_cannot_mark_a_slot_or_a_category_that_is_no_declared_case(reader):
    with pytest.raises(DomainError, match="marks the unknown case 'device'"):
        Parser(with_examples(reader(), declare_cases=False), learn=True)
