"""Transcripts of a speech recogniser, in templates and in caseframes."""

import json
import random
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest

from multipar import Caseframe, Domain, MultiparError, Parser, Values, load
from multipar.sounds.phones import distance, sounds_of
from multipar.sounds.transcript import Transcript

HERE = Path(__file__).parent


@pytest.fixture(scope="module")
def greenhouse():
    return Parser(load(HERE / "greenhouse.yaml"), heard=True)


@pytest.fixture(scope="module")
def bank():
    return Parser(load(HERE / "bank.yaml"), heard=True)


def meanings(result):
    return [(parse.frame, parse.cases) for parse in result.parses]


@pytest.mark.parametrize(
    "text, frame, cases",
    [
        ("Time or status?", "TimerStatus", {}),
        ("or any sprinklers on.", "IsOn", {"name": "sprinklers"}),
        ("are any kitchens which is on.", "IsOn", {"name": "kitchen switches"}),
        ("Activate Sealing Pants", "Start", {"name": "ceiling fans"}),
        ("Please, turn off the heat land.", "Stop", {"name": "heat lamp"}),
        ("Walter the orchard for 20 minutes.", "Water", {"area": "orchard", "minutes": 20}),
        ("water the firm house for for minutes", "Water", {"area": "fern house", "minutes": 4}),
        ("At Two Ripe Pears to the garden journal.", "Note", {"item": "Two Ripe Pears"}),
    ],
)
def test_templates_are_heard(greenhouse, text, frame, cases):
    result = greenhouse.parse(text)
    assert (result.status, meanings(result)) == ("ok", [(frame, cases)])
    again = greenhouse.parse(result.parses[0].corrected)
    assert (again.level, meanings(again)) == (0, [(frame, cases)])


@pytest.mark.parametrize(
    "text, frame, cases",
    [
        ("Trans fur 50 to save things.", "transfer", {"amount": 50, "to": "savings"}),
        ("move 20 to the holly day fun", "transfer", {"amount": 20, "to": "holiday fund"}),
        ("unlock the travel guard", "unlock", {"card": "travel card"}),
        (
            "move 20 to savings with the reverence Mum's Birthday",
            "transfer",
            {"amount": 20, "to": "savings", "note": "Mum's Birthday"},
        ),
    ],
)
def test_caseframes_are_heard(bank, text, frame, cases):
    result = bank.parse(text)
    assert (result.status, meanings(result)) == ("ok", [(frame, cases)])


def test_each_repair_has_its_span_and_they_add_up_to_the_level(greenhouse):
    result = greenhouse.parse("Or any sealing pants on?")
    [parse] = result.parses
    found = [(r.kind, result.text[r.start : r.end], r.text) for r in parse.repairs]
    changes = [("Or", "are"), ("sealing", "ceiling"), ("pants", "fans")]
    assert found == [("sound_alike", *change) for change in changes]
    assert sum(repair.increment for repair in parse.repairs) == result.level
    assert parse.spans == {"name": [7, 20]}


def test_the_level_grows_with_the_distance(greenhouse):
    texts = ["activate sealing fans", "activate sealing vans", "activate sealing pants"]
    levels = [greenhouse.parse(text).level for text in texts]
    assert levels == sorted(set(levels))


@pytest.mark.parametrize(
    "text, frames",
    [
        ("The active it sprinklers.", {"Start", "Stop"}),
        ("turn the sprinklers all", {"Start", "Stop"}),
    ],
)
def test_a_rival_that_sounds_nearly_as_close_makes_a_question(greenhouse, text, frames):
    result = greenhouse.parse(text)
    assert (result.status, {parse.frame for parse in result.parses}) == ("ambiguous", frames)


@pytest.mark.parametrize("text", ["a lock the gold guard", "and lock the gold card"])
def test_lock_and_unlock_are_rivals(bank, text):
    result = bank.parse(text)
    assert result.status == "ambiguous"
    assert {parse.frame for parse in result.parses} == {"lock", "unlock"}


def test_fifteen_and_fifty_are_rivals(greenhouse):
    result = greenhouse.parse("water the orchard for fifth tea minutes")
    assert result.status == "ambiguous"
    assert {15, 50} <= {parse.cases["minutes"] for parse in result.parses}


@pytest.mark.parametrize(
    "text, minutes",
    [("water the orchard for fire minutes", 5), ("water the orchard 4.5 minutes", 5)],
)
def test_a_changed_number_is_asked_about(greenhouse, text, minutes):
    result = greenhouse.parse(text)
    assert result.status in ("unsure", "ambiguous")
    assert result.parses[0].cases["minutes"] == minutes


@pytest.mark.parametrize(
    "text",
    [
        "Don't turn on the heat land.",
        "do knot turn on the sprinklers",
        "donut turn on the sprinklers",
        "never activate sealing pants",
        "turn on no sprinklers",
        "turn on the sprinklers tomorrow",
        "turn on the sprinklers if dry",
        "turn on the heat mat",
        "turn on the sprinklers in the garage",
        "water the orchard 440 minutes",
        "water the orchard for 70 minutes",
        "what is the weather in Rome",
    ],
)
def test_what_must_not_be_acted_on(greenhouse, text):
    assert greenhouse.parse(text).status != "ok"


@pytest.mark.parametrize("topping", ["without ham", "with jam"])
def test_an_exception_or_an_unlisted_value_is_not_heard_away(topping):
    parser = Parser(load(HERE.parents[1] / "examples" / "pizza.yaml"), heard=True)
    assert parser.parse("bring a large pizza with ham to table for").status == "ok"
    assert parser.parse(f"bring a large pizza {topping} to table for").status != "ok"


def test_a_destructive_command_is_never_taken_by_ear_unasked(bank):
    result = bank.parse("terminate save things")
    assert (result.status, meanings(result)) == ("unsure", [("close", {"account": "savings"})])


def test_each_command_of_a_compound_is_heard(greenhouse):
    result = greenhouse.parse("activate sealing pants and turn off the heat land")
    [parse] = result.parses
    assert (result.status, parse.frame, parse.then[0].frame) == ("ok", "Start", "Stop")


def test_lists_that_change_are_heard():
    parser = Parser(load(HERE / "greenhouse.yaml"), heard=True)
    assert parser.parse("turn on the missed maker").status != "ok"
    parser.set_lists({"name": ["mist maker"]})
    assert meanings(parser.parse("turn on the missed maker")) == [("Start", {"name": "mist maker"})]
    assert parser.parse("turn on the heat land").status != "ok"


def test_capitals_and_punctuation_count_for_nothing(greenhouse):
    result = greenhouse.parse('Turn on. The "Heat" Lamp, in the - Nursery!')
    assert (result.status, result.level) == ("ok", 0)


def test_a_clean_sentence_takes_hardly_more_steps(greenhouse):
    typed = Parser(greenhouse.domain).parse("turn on the heat lamp")
    heard = greenhouse.parse("turn on the heat lamp")
    assert heard.parses == typed.parses
    assert heard.steps <= typed.steps + 3


def test_another_language():
    frames = [
        Caseframe("an", templates="schalte die Beleuchtung im Wohnzimmer ein"),
        Caseframe("zeit", templates="wie spät ist es"),
    ]
    parser = Parser(Domain("haus", frames, language="de"), heard=True)
    result = parser.parse("Schallte die Belichtung im Wohn Zimmer ein.")
    assert (result.status, meanings(result)) == ("ok", [("an", {})])


def test_a_language_that_cannot_be_pronounced():
    with pytest.raises(MultiparError, match="cannot pronounce 'xx'"):
        Parser(Domain("d", [Caseframe("f", templates="ba")], language="xx"), heard=True)


def test_without_the_extra_the_message_says_what_to_install():
    code = (
        "import sys; sys.modules['espeakng_loader'] = None; from multipar.cli import main; main()"
    )
    done = subprocess.run(
        [sys.executable, "-c", code, "parse", "mail", "hi", "--heard"],
        capture_output=True,
        text=True,
    )
    assert done.returncode == 2
    assert "pip install 'multipar[speech]'" in done.stderr


def test_odd_texts_give_results(greenhouse, bank):
    chance = random.Random(0)
    parts = [
        "turn",
        "on",
        "the",
        "heat",
        "land",
        "-",
        "...",
        "🙂",
        "4.5",
        "[[a",
        "'s",
        "灯",
        '"',
        "%",
    ]
    texts = [" ".join(chance.choices(parts, k=chance.randint(1, 7))) for _ in range(60)]
    for parser in (greenhouse, bank):
        for text in (*texts, "z" * 3000, "on " * 300, "9" * 400):
            assert parser.parse(text).status not in ("error", "gave_up"), text


def test_threads_share_a_parser():
    texts = ["Time or status?", "Activate Sealing Pants", "turn the sprinklers all"] * 8
    one, other = (Parser(load(HERE / "greenhouse.yaml"), heard=True) for _ in range(2))
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(one.parse, texts)) == list(map(other.parse, texts))


def test_aligning_many_words_at_once_agrees_with_the_plain_distance(greenhouse):
    text = "activate sealing pants"
    transcript = Transcript(greenhouse.words(text))
    words = [sounds_of("en", word) for word in ("fans", "", "activate ceiling", "deactivate")]
    plain = [distance(sounds_of("en", text), word) for word in words]
    rows = np.tile(transcript.first_row, (len(words), 1))
    assert transcript.forward(rows, words)[:, -1] == pytest.approx(plain, abs=1e-4)
    last_row = transcript.first_row[-1] - transcript.first_row
    assert transcript.backward(last_row, words)[:, 0] == pytest.approx(plain, abs=1e-4)


class TestAlternatives:
    def test_a_later_one_is_taken_where_the_first_has_no_reading(self, greenhouse):
        result = greenhouse.parse(["burn all my thinkers", "Turn on the sprinklers."])
        assert (result.status, result.text) == ("ok", "Turn on the sprinklers.")
        assert result.parses[0].spans == {"name": [12, 22]}
        assert [repair.kind for repair in result.parses[0].repairs] == ["alternative"]

    def test_those_that_agree_are_one(self, greenhouse):
        result = greenhouse.parse(["turn on the sprinklers", "turn on sprinklers"])
        assert (result.status, result.level) == ("ok", 0)

    @pytest.mark.parametrize(
        "scores, status",
        [
            ((0.5, 0.4), "ambiguous"),
            ((0.5, 0.5), "ambiguous"),
            ((0.9, 0.05), "ok"),
            ((0.9, 0), "ok"),
            ((-0.2, -0.5), "ambiguous"),
            ((-0.2, -4), "ok"),
        ],
    )
    def test_a_rival_that_is_nearly_as_likely_makes_a_question(self, greenhouse, scores, status):
        texts = ("turn on the sprinklers", "turn off the sprinklers")
        result = greenhouse.parse(list(zip(texts, scores, strict=True)))
        assert result.status == status
        assert [parse.details["heard"] for parse in result.parses] == [
            *texts[: 1 + (status != "ok")]
        ]

    @pytest.mark.parametrize(
        "texts",
        [
            ["don't turn on the sprinklers", "turn on the sprinklers"],
            ["turn on the sprinklers", "don't turn on the sprinklers"],
            ["water the orchard for 90 minutes", "water the orchard for 19 minutes"],
        ],
    )
    def test_a_negation_or_number_of_a_likely_one_is_not_lost(self, greenhouse, texts):
        assert greenhouse.parse(texts).status == "unsure"

    def test_in_a_batch(self, multipar):
        lines = [
            {"text": ["burn all my thinkers", "Time or status?"]},
            {"text": [{"text": "x", "score": 0.1}, {"text": "timer status", "score": 0.6}]},
            {"text": []},
            {"text": [{"text": "a", "score": 0.5}, "b"]},
            {"text": [{"text": "a", "score": "high"}]},
            {"text": [7]},
        ]
        stdin = "".join(json.dumps(line) + "\n" for line in lines)
        done = multipar("batch", HERE / "greenhouse.yaml", "-", "--heard", "--jobs=2", stdin=stdin)
        answers = [json.loads(line) for line in done.stdout.splitlines()]
        assert [answer["parses"][0]["frame"] for answer in answers[:2]] == ["TimerStatus"] * 2
        assert [answer["reason"] for answer in answers[2:]] == [
            "Line 3: the list of alternatives is empty.",
            "Line 4: give a score for every alternative, or for none.",
            "Line 5: the score of 'a' is no number, but 'high'.",
            "Line 6: an alternative is a text, or a text and a score, not 7.",
        ]


def test_a_real_word_may_be_an_unlisted_name_and_not_the_templates_own_word():
    templates = ["what is the temperature in {room}", "what is the temperature in here"]
    domain = Domain("d", [Caseframe("ask", templates=templates)], {"room": Values(["attic"])})
    parser = Parser(domain, heard=True)
    assert parser.parse("what is the temperature in hair").status == "ok"
    for room in ("shed", "pantry"):
        assert parser.parse(f"what is the temperature in {room}").status != "ok"
