"""The audit binds a domain's own strategies, and hands each parse to the domain's check."""

import attrs
import pytest

from multipar import (
    Branch,
    Case,
    Caseframe,
    Domain,
    FreeText,
    MultiparError,
    Number,
    Parser,
    Reading,
    Ruling,
    Split,
    Values,
    load,
    strategy,
)
from multipar.model import Template
from multipar.strategies import imperative, template
from multipar.text import Doubt

DEVICE = Case("device", Values({"lamp": [], "heater": [], "all": ["everything"]}), required=True)
LAMPS = Domain(
    "lamps",
    [
        Caseframe("start", ["turn on"], [DEVICE, Case("level", Number(0, 100), ["to"])]),
        Caseframe("halt", ["stop"], examples=["i cannot see"]),
    ],
)


def parser_with(*strategies, **changes):
    return Parser(attrs.evolve(LAMPS, **changes).with_strategies(*strategies))


def keys(words):
    return [words.key(at) for at in range(len(words))]


@strategy
def spotter(words):
    said = keys(words)
    if "on" not in said or not {"lamp", "everything"} & {*said}:
        yield Split()
    level = {"level": 21} if "percent" in said or "%" in said else {}
    return Reading("start", {"device": "lamp" if "lamp" in said else "all", **level})


@pytest.mark.parametrize(
    ("text", "status"),
    [
        ("i would love the lamp on", "ok"),
        ("have everything on", "ok"),
        ("lamp on 21%", "ok"),
        ("do not turn on the lamp", "rejected"),
        ("lamp on, nto", "rejected"),
        ("lamp on in 5", "rejected"),
        ("lamp on 35%", "rejected"),
        ("lamp on at sunset", "rejected"),
        ("everything on except the heater", "rejected"),
    ],
)
def test_a_strategy_that_spots_keywords_gets_the_guard_and_digit_rules(text, status):
    assert parser_with(spotter).parse(text).status == status


def test_a_refused_reading_does_not_hide_the_same_one_from_another_strategy():
    result = parser_with(spotter).parse("turn on the heater, no, the lamp")
    assert (result.status, result.level, result.parses[0].cases) == ("ok", 2, {"device": "lamp"})


@strategy
def signed(words):
    dashes = [at for at in range(1, len(words) - 1) if words.key(at) == "--"]
    at = yield Split(
        *(Branch(2, at, words.repair("signature", at, len(words), "")) for at in dashes)
    )
    return (yield imperative(words.view((0, at))))


@pytest.mark.parametrize(
    ("signature", "status"),
    [
        ("Zed", "ok"),
        ("nto", "incomplete"),
        ("never", "rejected"),
        ("later", "rejected"),
        ("7", "rejected"),
    ],
)
def test_a_repair_of_any_kind_may_not_drop_a_guard(signature, status):
    parser = Parser(load("mail").with_strategies(signed))
    assert parser.parse(f"delete the last message -- {signature}").status == status


def test_a_view_may_not_drop_a_guard():
    @strategy
    def tail(words):
        return (yield imperative(words.view((1, len(words)))))

    assert parser_with(tail).parse("gently turn on the lamp").status == "ok"
    assert parser_with(tail).parse("never turn on the lamp").status == "rejected"


@pytest.mark.parametrize(
    ("reads", "text", "status"),
    [
        (lambda words: words.is_any(0, ["abort"]), "abort", "ok"),
        (lambda words: words.key(0) == "abort", "abort", "rejected"),
        (lambda words: words.is_any(0, ["the", "a", "not"]), "not", "rejected"),
        (lambda words: "stop" in keys(words), "make it stop", "ok"),
        (lambda words: "see" in keys(words), "help i cannot see", "ok"),
        (lambda words: "see" in keys(words), "i see you cannot", "rejected"),
    ],
)
def test_a_guard_is_accounted_for_by_name_by_a_head_or_by_an_example(reads, text, status):
    @strategy
    def halting(words):
        return Reading("halt") if reads(words) else (yield Split())

    assert parser_with(halting).parse(text).status == status


def test_a_strategy_may_declare_what_it_used():
    @strategy
    def dimly(words):
        if keys(words) != ["half", "light"]:
            yield Split()
        yield Split(words.use(0, 1, "level", 50))
        return Reading("start", {"device": "lamp", "level": 50})

    result = parser_with(dimly).parse("half light")
    assert (result.status, result.parses[0].spans) == ("ok", {"level": [0, 4]})


def test_slang_works_over_templates():
    @strategy
    def slang(words):
        if not words.is_any(0, ["zap"]):
            yield Split()
        yield Split(Branch(2, None, words.repair("slang", 0, 1, "turn off")))
        return (yield template(words.replaced(0, 1, "turn off")))

    frame = Caseframe("stop", cases=[DEVICE], templates="turn off [the] {device}")
    result = Parser(Domain("lamps", [frame], strategies=[slang])).parse("zap the lmap")
    assert (result.status, result.level) == ("ok", 3)
    assert result.parses[0].corrected == "turn off the lamp"


def test_a_check_accepts_doubts_and_refuses():
    def check(parse, words):
        if parse.cases["device"] == "heater":
            return Ruling(refuse=words.context.get("why", True))
        return Ruling(doubt=Doubt.REAL) if parse.cases["device"] == "all" else None

    parser = parser_with(check=check)
    texts = (f"turn on {what}" for what in ("the lamp", "everything", "the heater"))
    assert [parser.parse(text).status for text in texts] == ["ok", "unsure", "rejected"]
    assert parser.parse("turn on the heater", {"why": "It is summer."}).reason == "It is summer."


def test_a_check_ranks():
    frames = [Caseframe(name, ["secure"]) for name in ("lock", "watch")]
    assert Parser(Domain("gate", frames)).parse("secure").status == "ambiguous"
    domain = Domain("gate", frames, check=lambda parse, _: Ruling(rank=parse.frame != "watch"))
    assert [parse.frame for parse in Parser(domain).parse("secure").parses] == ["watch"]


def test_a_check_that_returns_something_else_is_told_so():
    with pytest.raises(MultiparError, match="returns a Ruling or None, not False"):
        parser_with(check=lambda *_: False).parse("turn on the lamp")


def test_a_skipped_pronoun_is_never_filled_from_the_context():
    dim = Template("set [the] brightness to {level}", requires={"room": {"slot": True}})
    frames = [
        Caseframe("start", cases=[DEVICE], templates="turn on [the] {device}"),
        Caseframe("dim", cases=[Case("level", Number(0, 100))], templates=[dim]),
    ]
    parser, here = Parser(Domain("lamps", frames)), {"room": "kitchen"}
    assert parser.parse("turn on the lamp and set the brightness to 40", here).status == "ok"
    assert parser.parse("turn on the lamp and set its brightness to 40", here).status == "rejected"
    assert parser.parse("set its brightness to 40", here).status == "unsure"


@pytest.mark.parametrize(
    ("language", "head", "text"),
    [
        ("cs", "vypni", "nevypni"),
        ("cs", "vypni", "nvypni"),
        ("tr", "sil", "silm"),
        ("en", "archive", "rearchive"),
    ],
)
def test_a_dropped_affix_may_be_a_negation(language, head, text):
    parser = Parser(Domain("one", [Caseframe("do", [head])], language=language))
    assert parser.parse(text).status == "unsure"


def test_a_supplied_marker_does_not_stand_in_for_another():
    frame = Caseframe("louder", ["raise [the] volume"], [Case("step", Number(1, 100), ["by"])])
    parser = Parser(Domain("audio", [frame]))
    assert parser.parse("raise the volume um 40").status == "ok"
    assert parser.parse("raise the volume too 40").status == "unsure"


def test_free_text_needs_a_head_that_is_no_other_real_word():
    frame = Caseframe("play", templates="mets {text}")
    parser = Parser(Domain("radio", [frame], {"text": FreeText()}, language="fr"))
    assert parser.parse("mest du jazz").status == "ok"
    assert parser.parse("mots du jour").status == "unsure"


def test_a_number_that_an_empty_case_takes_gets_no_marker_unasked():
    cases = [
        Case("count", Number(1, 9)),
        Case("dish", Values(["calzones"]), required=True),
        Case("table", Number(1, 20), "for table", required=True),
    ]
    parser = Parser(Domain("cafe", [Caseframe("order", "order", cases)]))
    assert parser.parse("order two calzones").status == "unsure"
    result = parser.parse("order calzones 12")
    assert (result.status, result.parses[0].cases) == ("ok", {"dish": "calzones", "table": 12})
