"""hassil's format: clean sentences, files and folders, lists at run time, and mistakes."""

import itertools
import json
import pickle
from concurrent.futures import ThreadPoolExecutor

import pytest

from multipar import DomainError, Parser, Value, load
from multipar.templates import automaton
from multipar.templates.expecting import expectation
from multipar.wording.samples import template_samples

HERE = {"area": "foundry"}


@pytest.mark.parametrize(
    ("text", "frame", "cases"),
    [
        ("switch the grinder on", "On", {"name": "grinder"}),
        ("Could you turn on the grinder, please?", "On", {"name": "grinder"}),
        ("turn on lamp", "On", {"kind": "lamp", "area": "foundry"}),
        ("turn on the lamps in the storeroom", "On", {"kind": "lamp", "area": "storeroom"}),
        ("turn off off duty sign", "Off", {"name": "off duty sign"}),
        ("start joiner’s drill", "On", {"name": "Joiner's Drill"}),
        ("start kiln large", "On", {"name": "Kiln - Large"}),
        ("start kiln - large", "On", {"name": "Kiln - Large"}),
        ("START CREME GIESSER", "On", {"name": "Crème Gießer"}),
        ("start ｐｒｅｓｓ ４", "On", {"name": "press 4"}),
        ("start east-saw", "On", {"name": "east saw"}),
        ("a 7-minute countdown", "Countdown", {"minutes": 7}),
        ("countdown for twenty one minutes", "Countdown", {"minutes": 21}),
        ("chill tank to -12.5°.", "Chill", {"celsius": -12.5}),
        ("chill tank to minus three degrees", "Chill", {"celsius": -3}),
        ("chill tank to minus three point five", "Chill", {"celsius": -3.5}),
        ("cancel the foundry countdown", "Cancel", {"area": "foundry"}),
        ("cancel the glue countdown", "Cancel", {"label": "glue"}),
        ("please shout please mind  teh gap, Bo", "Shout", {"message": "please mind  teh gap, Bo"}),
        ("order Bo's glue please for foundry", "Order", {"item": "Bo's glue", "area": "foundry"}),
    ],
)
def test_clean_sentences(workshop, text, frame, cases):
    result = workshop.parse(text, HERE)
    assert (result.status, result.level) == ("ok", 0)
    assert (result.parses[0].frame, result.parses[0].cases) == (frame, cases)


def test_response_and_metadata_are_passed_through(workshop):
    assert workshop.parse("start the grinder").parses[0].details == {
        "response": "started",
        "metadata": {"priority": 2},
        "case_metadata": {"name": {"watts": 900}},
    }


def test_ranges(grammar, meaning):
    lists = {
        "down": {"range": {"from": 0, "to": 100, "step": 10, "multiplier": -0.5}},
        "fine": {"range": {"from": 1, "to": 2, "fractions": "tenths", "words": False}},
        "foreign": {"range": {"from": 1, "to": 9, "digits": False, "words_language": "de"}},
    }
    parser = grammar({"N": "(a {down}|b {fine}|c {foreign}|d {2..8,2:even})"}, lists=lists)
    accepted = {"a 30": -15, "a thirty": -15, "b 1,7": 1.7, "c drei": 3, "d four": 4}
    for text, value in accepted.items():
        assert list(meaning(parser, text)[1].values()) == [value]
    for text in ("a 35", "b 1.75", "b one", "c 3", "c three", "d 5"):
        assert parser.parse(text).level != 0


def test_local_rules_and_lists_hide_the_global_ones(grammar, meaning):
    local = {"expansion_rules": {"do": "feed"}, "lists": {"it": {"values": ["cat"]}}}
    parser = grammar(
        {"Feed": {"sentences": ["<do> {it}"], **local}, "Wash": "<do> {it}"},
        expansion_rules={"do": "wash"},
        lists={"it": {"values": ["car"]}},
    )
    assert meaning(parser, "feed cat") == ("Feed", {"it": "cat"})
    assert meaning(parser, "wash car") == ("Wash", {"it": "car"})
    assert parser.parse("wash cat").level != 0


def test_captures_escapes_keywords_and_values_without_out(grammar, meaning):
    parser = grammar(
        {
            "Greet": "{hello:@greeting} c\\|c",
            "Pick": "pick {fruit}",
            "Keyed": {"sentences": ["open [sesame]"], "required_keywords": ["Sesame"]},
        },
        lists={"hello": {"values": ["hi", "ahoy"]}, "fruit": {"values": ["plum[s]"]}},
    )
    parse = parser.parse("Ahoy c|c").parses[0]
    assert (parse.cases, parse.details) == ({}, {"captures": {"greeting": "Ahoy"}})
    assert meaning(parser, "pick plums") == meaning(parser, "pick plmus")
    assert meaning(parser, "pick plums") == ("Pick", {"fruit": "plums"})
    assert (meaning(parser, "open sesame"), meaning(parser, "open")) == (("Keyed", {}), None)


def test_context_may_be_wrapped_and_renamed(grammar, meaning):
    needs = {"room": {"slot": "area"}, "mode": {"value": ["day"]}}
    parser = grammar({"Go": {"sentences": ["go"], "requires_context": needs}})
    context = {"room": {"value": "hall", "text": "the hall"}, "mode": "day"}
    assert meaning(parser, "go", context) == ("Go", {"area": "hall"})
    assert meaning(parser, "go", context | {"mode": "night"}) is None
    assert meaning(parser, "go", {"room": "hall"}) is None


def test_preferences_among_clean_readings(grammar, meaning):
    lists = {"any": {"wildcard": True}, "kind": {"values": ["song"]}}
    intents = {"A": "hum {any}", "B": "hum {any} loudly", "C": "hum {kind} {any}", "D": "hum song"}
    parser = grammar(intents, lists=lists)
    assert meaning(parser, "hum song") == ("D", {})
    assert meaning(parser, "hum song x loudly") == ("B", {"any": "song x"})
    assert meaning(parser, "hum song x") == ("C", {"kind": "song", "any": "x"})
    assert meaning(parser, "hum songs by x") == ("A", {"any": "songs by x"})


def test_a_tie_is_ambiguous_with_hassils_choice_first(grammar):
    values = [{"in": "cover", "out": "blind"}, {"in": "cover", "out": "awning"}]
    result = grammar({"Z": "lift {x}", "A": "lift {x}"}, lists={"x": {"values": values}}).parse(
        "lift cover"
    )
    assert result.status == "ambiguous"
    assert [(parse.frame, parse.cases["x"]) for parse in result.parses][:2] == [
        ("A", "blind"),
        ("A", "awning"),
    ]


def test_a_space_may_be_missing_after_a_value_and_is_then_listed(grammar):
    parser = grammar({"Off": "{area} dark"}, lists={"area": {"values": ["yard"]}})
    result = parser.parse("yarddark")
    assert (result.level, result.parses[0].corrected) == (0, "yard dark")


def test_nothing_is_expanded(grammar, meaning):
    words = [a + b for a in "bcdfgh" for b in ("ax", "ex", "ix", "ox", "ux")]
    parser = grammar(
        {
            "Many": "go " + " ".join(f"[{word}]" for word in words),
            "Compound": "x" + "".join(f"[{word}]" for word in words),
            "Any": f"mix ({';'.join(words[:10])})",
            "Some": f"take ({';'.join(f'[{word}]' for word in words)})",
        }
    )
    assert meaning(parser, f"go {' '.join(words[::3])}") == ("Many", {})
    assert meaning(parser, f"x{''.join(words[::3])}") == ("Compound", {})
    assert meaning(parser, f"mix {' '.join(words[9::-1])}") == ("Any", {})
    assert meaning(parser, f"take {' '.join(words[::-4])}") == ("Some", {})
    assert meaning(parser, f"mix {' '.join(words[:5])}") is None


def test_a_folder_is_merged(tmp_path, meaning):
    (tmp_path / "more").mkdir()
    (tmp_path / "_common.yaml").write_text("language: en\nlists: {pet: {values: [cat]}}")
    (tmp_path / "a.yml").write_text("intents: {Feed: {data: [{sentences: ['feed {pet}']}]}}")
    more = {"intents": {"Feed": {"data": [{"sentences": ["nourish {pet}"]}]}}}
    more["lists"] = {"pet": {"values": ["dog"]}}
    (tmp_path / "more" / "b.json").write_text(json.dumps(more), "utf-16")
    parser = Parser(load(tmp_path))
    assert meaning(parser, "feed dog") == ("Feed", {"pet": "dog"})
    assert meaning(parser, "nourish cat") == ("Feed", {"pet": "cat"})


@pytest.mark.parametrize(
    ("sentence", "rest", "message"),
    [
        ("'go (on'", "", "6:11: '(' is never closed"),
        (
            "go <rul>",
            "expansion_rules: {rule: x}",
            "6:11: in frame 'Go', there is no rule <rul>. Did",
        ),
        ("go <a>", "expansion_rules: {a: x <a>}", "6:11: in frame 'Go', the rule <a> refers to it"),
        ("[the]", "", "6:11: a sentence that starts with a bracket"),
        ("go", "lists: {n: {range: {from: 5, to: 1}}}", "7:20: a range cannot run from 5"),
        ("go", "lists: {n: {range: {from: 1}}}", "needs 'from' and 'to'"),
        ("go", "lists: {n: {values: [a <b>]}}", "7:9: there is no rule <b>"),
        ("go", "lists: {n: {values: [{out: 1}]}}", "has no 'in'"),
        ("go", "lists: {n: {values: ['a {n}']}}", "cannot have a {slot}"),
        ("go", "lists: {n: {value: [a]}}", "needs 'values', 'range' or 'wildcard: true'"),
    ],
)
def test_mistakes_name_their_place(tmp_path, sentence, rest, message):
    path = tmp_path / "bad.yaml"
    head = "language: en\nintents:\n  Go:\n    data:\n      - sentences:\n"
    path.write_text(f"{head}        - {sentence}\n{rest}")
    with pytest.raises(DomainError) as caught:
        load(path)
    assert message in str(caught.value)


@pytest.mark.parametrize(
    "values",
    [
        [Value("b1", "bandsaw", context={"kind": "machine"})],
        [{"in": "band[ ]saw", "out": "b1", "context": {"kind": "machine"}}],
        {"values": [{"in": "bandsaw", "out": "b1", "context": {"kind": "machine"}}]},
    ],
)
def test_lists_change_without_compiling_the_templates(workshop_file, meaning, monkeypatch, values):
    parser = Parser(load(workshop_file))
    assert meaning(parser, "start the grinder")
    monkeypatch.delattr("multipar.reading.indexes.TemplateIndex")
    parser.set_lists({"name": values})
    assert meaning(parser, "start the bandsow") == ("On", {"name": "b1"})
    assert meaning(parser, "start the grinder") is None


@pytest.mark.parametrize(
    "text", ["pet: [cat]", "lists: {pet: {values: [{in: cat, out: cat}]}}", "pet: {cat: [puss]}"]
)
def test_lists_from_a_file(multipar, tmp_path, text):
    (tmp_path / "g.yaml").write_text(
        "language: en\nintents: {A: {data: [{sentences: ['feed {pet}']}]}}"
    )
    (tmp_path / "lists.yaml").write_text(text)
    assert "no values are given for pet" in multipar("parse", "g.yaml", "feed cat").stderr
    done = multipar("parse", "g.yaml", "feed cat", "--lists", "lists.yaml", "--json")
    assert (done.stderr, json.loads(done.stdout)["parses"][0]["cases"]) == ("", {"pet": "cat"})


def test_what_is_expected_next(workshop):
    at, words, holes = expectation(workshop.words("bolt the cake"))
    assert (at, words, {hole.case for hole in holes}) == (2, ("roof",), {"name"})
    assert workshop.complete("start the east ") == ["saw"]
    assert workshop.complete("countdown for 5 m") == ["minute", "minutes"]


def sentences(parser, count):
    for template in (t for frame in parser.domain.frames for t in frame.templates):
        yield from itertools.islice(template_samples(parser.domain, template), count)


def test_samples_are_sentences_of_their_frame(workshop):
    found = list(sentences(workshop, 6))
    assert len(found) > 60
    assert found == list(sentences(workshop, 6))
    for sample in found:
        result = workshop.parse(sample.text, sample.context)
        assert (result.level, result.parses[0].frame) == (0, sample.frame), sample.text


def test_answers_depend_on_nothing_but_the_sentence(workshop, workshop_file, multipar, monkeypatch):
    clean = [sample.text for sample in sentences(workshop, 3)]
    texts = [
        *clean,
        *(text[:5] + text[6:] for text in clean),
        *(t.partition(" ")[2] for t in clean),
    ]
    expected = [workshop.parse(text, HERE) for text in texts]
    lines = "".join(json.dumps({"text": text, "context": HERE}) + "\n" for text in texts)
    for seed in ("1", "2"):
        output = multipar("batch", workshop_file, "-", stdin=lines, PYTHONHASHSEED=seed).stdout
        answers = [json.loads(line)["parses"] for line in output.splitlines()]
        assert answers == [result.to_json()["parses"] for result in expected]
    # Nodes are dropped again and again, under the feet of the other threads.
    monkeypatch.setattr(automaton, "_MOST_NODES", 100)
    fresh = pickle.loads(pickle.dumps(Parser(load(workshop_file))))
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(lambda text: fresh.parse(text, HERE), texts[::-1])) == expected[::-1]
