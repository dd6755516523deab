"""Numbers as people say and write them, in caseframes and in templates."""

import functools
import random

import pytest
from unicode_rbnf import FormatPurpose, RbnfEngine

from multipar import Case, Caseframe, Domain, FreeText, Number, OneOf, Parser, Pattern
from multipar.model import Ordinal
from multipar.text import key_of, load_pack
from multipar.text.numbers import spell_numbers

LANGUAGES = ["en", "de", "fr", "es", "it", "nl"]


@functools.cache
def parser(language="en", reader="heads"):
    cases = [Case("value", Number(step=None), required=True)]
    frames = [
        Caseframe("read", ["zz"], cases)
        if reader == "heads"
        else Caseframe("read", cases=cases, templates="zz {value}"),
        Caseframe("pick", ["yy"], [Case("value", Ordinal(), required=True)]),
    ]
    return Parser(Domain("numbers", frames, language=language))


def value_of(text, *arguments):
    result = parser(*arguments).parse(text)
    assert result.status == "ok", result
    assert not result.parses[0].then
    return result.parses[0].cases["value"]


@pytest.mark.parametrize("reader", ["heads", "templates"])
@pytest.mark.parametrize(
    ("language", "text", "value"),
    [
        ("en", "two hundred and fifty", 250),
        ("en", "a hundred and five thousand, two hundred", 105_200),
        ("en", "fifteen hundred", 1500),
        ("en", "3 thousand", 3000),
        ("en", "2.5 million", 2_500_000),
        ("en", "half a million", 500_000),
        ("en", "a million and a half", 1_500_000),
        ("en", "two and three quarters", 2.75),
        ("en", "1 1/2", 1.5),
        ("en", "2½", 2.5),
        ("en", "point oh five", 0.05),
        ("en", ".5", 0.5),
        ("en", "–3", -3),
        ("en", "minus 9", -9),
        ("en", "1,500.25", 1500.25),
        ("en", "two dozen", 24),
        ("en", "1.5k", 1500),
        ("en", "5 k", 5000),
        ("en", "three grand", 3000),
        ("en", "twenty-two fifths", 4.4),
        ("it", "ventidue quinti", 4.4),
        ("nl", "honderd driekwart", 100.75),
        ("en", "twenty fiev", 25),
        ("en", "fourty-two", 42),
        ("de", "dreiviertel", 0.75),
        ("de", "anderthalb millionen", 1_500_000),
        ("de", "1.500,25", 1500.25),
        ("fr", "quatre-vingt-dix-sept", 97),
        ("fr", "10 000", 10_000),
        ("es", "dos millones y medio", 2_500_000),
        ("it", "centottantotto", 188),
        ("nl", "drie en een half", 3.5),
    ],
)
def test_values(reader, language, text, value):
    assert value_of(f"zz {text}", language, reader) == value


@pytest.mark.parametrize("reader", ["heads", "templates"])
@pytest.mark.parametrize("language", LANGUAGES)
def test_any_spelled_number_reads_back(language, reader):
    chance = random.Random(language)
    numbers = [chance.randrange(10 ** chance.randint(1, 12)) for _ in range(60)]
    numbers += [*range(32), -17, 0.5, 12.25, -1200]
    for text, number in spell_numbers(language, numbers):
        assert value_of(f"zz {text}", language, reader) == number, text


@pytest.mark.parametrize("language", LANGUAGES)
def test_any_spelled_ordinal_reads_back(language):
    engine, chance = RbnfEngine.for_language(language), random.Random(language)
    for number in [*range(1, 40), *(chance.randrange(40, 1000) for _ in range(60))]:
        text = engine.format_number(number, FormatPurpose.ORDINAL).text
        assert value_of(f"yy {text}", language) == number, text


@pytest.mark.parametrize(
    ("language", "text"), [("en", "21st"), ("de", "21."), ("fr", "21e"), ("es", "21º")]
)
def test_ordinals_in_digits(language, text):
    assert value_of(f"yy {text}", language) == 21


@pytest.mark.parametrize(
    ("language", "word"), [("en", "eleventh"), ("de", "siebzehnte"), ("it", "ventuno")]
)
def test_a_number_word_is_a_guard_and_is_never_respelled(language, word):
    vocabulary = parser(language).words("").vocabulary
    assert load_pack(language).numerals.is_number(key_of(word))
    assert (vocabulary.guard(word), vocabulary.guesses(word)) == ("quantity", ())


def test_digits_that_group_two_ways_are_asked_about():
    result = parser("de").parse("zz 1.500")
    assert (result.status, [p.cases["value"] for p in result.parses]) == ("ambiguous", [1500, 1.5])


@pytest.mark.parametrize(
    ("text", "status", "cases"),
    [
        ("buy two hundred nails", "incomplete", {"item": "nails"}),
        ("buy two nails", "ok", {"count": 2, "item": "nails"}),
        ("take twenty five", "incomplete", {}),
        ("take one hundred and five", "incomplete", {}),
        ("vary between one hundred and two hundred", "ok", {"low": 100, "high": 200}),
        ("wait one and a half hours", "ok", {"hours": 1}),
    ],
)
def test_a_number_is_read_whole_or_not_at_all(text, status, cases):
    fillers = {"count": Number(1, 20), "item": FreeText(), "n": Number(0, 999)}
    frames = [
        Caseframe("buy", templates="buy {count} {item}"),
        Caseframe("wait", templates="wait {count:hours} and a half hours"),
        Caseframe(
            "take", ["take"], [Case("places", OneOf("count", Number(100, 100)), repeatable=True)]
        ),
        Caseframe("vary", ["vary"], [Case("low", "n", ["between"]), Case("high", "n", ["and"])]),
    ]
    result = Parser(Domain("whole", frames, fillers)).parse(text)
    assert (result.status, result.parses[0].cases) == (status, cases)


@pytest.mark.parametrize("reader", ["heads", "templates"])
@pytest.mark.parametrize(
    ("text", "status"),
    [
        ("21°C", "ok"),
        ("21 °", "ok"),
        ("$21", "ok"),
        ("21€", "rejected"),
        ("21%", "rejected"),
        ("21°F", "rejected"),
    ],
)
def test_units_as_signs(reader, text, status):
    units, cases = "(degrees [celsius]|dollars)", [Case("value", Number(0, 99))]
    frame = Caseframe("set", ["set"], cases, asides=[units])
    frame = (
        frame
        if reader == "heads"
        else Caseframe("set", cases=cases, templates=f"set {{value}} [{units}]")
    )
    result = Parser(Domain("units", [frame])).parse(f"set {text}")
    assert result.status == status
    assert [parse.cases for parse in result.parses] == [{"value": 21}] * (status == "ok")


@pytest.mark.parametrize("text", ["#412", "# 412", "no. 412", "(#412)"])
def test_a_number_with_a_label(text):
    assert value_of(f"zz {text}") == 412


@pytest.mark.parametrize("word", ["k", "grand"])
def test_a_short_scale_alone_is_no_number(word):
    assert not load_pack("en").numerals.is_number(word)


def test_a_domain_keeps_its_own_k():
    frame = Caseframe("run", ["run"], [Case("far", Number())], asides=["k"])
    result = Parser(Domain("track", [frame])).parse("run 5k")
    assert (result.status, result.parses[0].cases) == ("ok", {"far": 5})


@pytest.mark.parametrize(
    "text", ["<kim@example.org>", "<mailto:kim@example.org|kim@example.org>", "(kim@example.org)"]
)
def test_an_address_loses_its_brackets(text):
    frame = Caseframe("invite", ["invite"], [Case("who", Pattern(r"\S+@\S+"))])
    result = Parser(Domain("chat", [frame])).parse(f"invite {text}")
    assert (result.status, result.parses[0].cases) == ("ok", {"who": "kim@example.org"})


def test_a_sign_may_be_glued_to_a_number_word():
    frames = [Caseframe("dim", templates="dim to {level}[ ]%")]
    result = Parser(Domain("lamp", frames, {"level": Number(0, 100)})).parse("dim to thirty-eight%")
    assert (result.status, result.level, result.parses[0].cases) == ("ok", 0, {"level": 38})
