"""`multipar test` and `multipar.testing`."""

import os
import signal
import subprocess
import sys
import unicodedata
from pathlib import Path

import pytest

from multipar import DomainError, Parser, load
from multipar.testing import assert_cases, run_cases
from multipar.tools.noise import flawed_forms

HOUSE = Path(__file__).parents[1] / "house.yaml"
YAML = """\
- text: [turn on the café sign, switch the café sign on]
  frame: switch
  cases: {what: Café Sign, state: on}
- {text: heat the den, frame: heat, cases: {room: den, degrees: 20}}
- {text: "heat the hall to 21", frame: heat, cases: {room: hall, degrees: 12}}
- {text: order a pizza, frame: buy}
- {text: do not lock the front door, refuse: true}
"""
JSON_LINES = """\
{"text": "turn on the café sign", "frame": "switch", "cases": {"what": "Café Sign", "state": "on"}}
{"text": "switch the café sign on", "expect": {"frame": "switch"}}
{"text": "heat the den", "frame": "heat", "cases": {"room": "den", "degrees": 20}}
{"text": "heat the hall to 21", "frame": "heat", "cases": {"room": "hall", "degrees": 12}}
{"text": "order a pizza", "frame": "buy"}
{"text": "do not lock the front door", "refuse": true}
"""
CSV = """\
text,frame,what,state,room,degrees,refuse
turn on the café sign,switch,Café Sign,on,,,
switch the café sign on,switch,Café Sign,on,,,
heat the den,heat,,,den,20,
heat the hall to 21,heat,,,hall,12,
order a pizza,buy,,,,,
do not lock the front door,,,,,,TRUE
"""
GRADES = ["right", "right", "asked", "wrong", "missed", "right"]
SAVED = {
    "plain": lambda text: text.encode(),
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf16": lambda text: text.encode("utf-16"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "blank lines": lambda text: f"\n{text}".replace("\n", "\n\n").encode(),
    "decomposed": lambda text: unicodedata.normalize("NFD", text).encode(),
}


@pytest.fixture
def run(house, tmp_path):
    def run_file(content, name="cases.yaml", parser=house, **options):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return run_cases(parser, tmp_path / name, **options)

    return run_file


def grades(report):
    return [trial.grade for trial in report.trials]


@pytest.mark.parametrize("saved", SAVED)
@pytest.mark.parametrize("suffix", ["yaml", "jsonl", "csv"])
def test_every_format_gives_the_same_grades_however_it_was_saved(run, suffix, saved):
    text = {"yaml": YAML, "jsonl": JSON_LINES, "csv": CSV}[suffix]
    assert grades(run(SAVED[saved](text), f"cases.{suffix}")) == GRADES


@pytest.mark.parametrize(
    "text",
    [
        CSV.replace(",", ";"),
        CSV.replace(",", "\t"),
        CSV.replace(",", " , "),
        f"House, tests\n,,\n{CSV},,,\n",
        f"```csv\n{CSV}```\n",
        CSV.replace("text,frame,what,state", "Text,FRAME,What,State"),
        CSV.replace("degrees", "cases.degrees").replace(",12,", ',"12,0",'),
    ],
)
def test_tables_as_spreadsheets_save_them(run, text):
    assert grades(run(text, "cases.csv")) == GRADES


def test_a_table_holds_nested_cases_and_lists(run):
    table = (
        "text,frame,state,what.room,cases\n"
        'turn on the lights in the den and hall,switch,on,"[den, hall]",\n'
        'turn off the den lights,switch,,,"{state: off, what: {room: den}}"\n'
        "turn off the lights,switch,off,,\n"
    )
    reordered = table.replace("state,what.room,cases", "cases.state,what.room,cases")
    assert grades(run(table, "cases.csv")) == grades(run(reordered, "cases.csv")) == ["right"] * 3


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("c.csv", CSV.encode("cp850"), "c.csv:2:16: the byte 0x82 is not UTF-8"),
        ("c.csv", "sentence,frame\nx,y\n", "c.csv:1: there is no header line with a column 'text'"),
        ("c.csv", "text,frame\nadd salt, pepper,buy\n", "c.csv:2: the cell 'buy' is under no col"),
        ("c.csv", 'text\nok\n"never closed\nmore\n', "c.csv:3: this is not valid CSV"),
        ("c.csv", "text,a,a.b\nx,1,2\n", "c.csv:2: one column gives a value"),
        ("c.csv", "text,text\n", "c.csv:1: there are two columns named 'text'"),
        ("c.csv", "text,frame\n", "c.csv: the file has no test cases"),
        ("c.jsonl", '{"text": "a"}\n\n{"text": \n', "c.jsonl:3:9: this line is not JSON"),
        ("c.jsonl", '{"text": "a"}\n{"txet": "b"}\n', "c.jsonl:2: .* Did you mean 'text'"),
        (
            "c.jsonl",
            '{"text":' + "[" * 99 + "]" * 99 + "}",
            "c.jsonl:1: values are nested more than 64 deep",
        ),
        ("c.yaml", "- {text: a, frame: lokc}", "c.yaml:1: .* no frame 'lokc'. Did you mean 'lock'"),
        ("c.yaml", "- {text: a, status: fine}", "c.yaml:1:21: there is no status 'fine'"),
        ("c.yaml", "- {text: a, refuse: yes, frame: lock}", "c.yaml:1:3: .* this one has 'frame'"),
        ("c.yaml", "text: a", "c.yaml:1:1: a test file must be a list"),
        ("c.txt", "a", "c.txt: the name of a test file ends in .yaml"),
    ],
)
def test_a_bad_file_is_refused_with_its_cause_and_place(run, name, content, message):
    with pytest.raises(DomainError, match=message):
        run(content, name)


def test_all_mistakes_of_a_file_come_at_once(run):
    with pytest.raises(DomainError) as raised:
        run("- {frame: lock}\n- lock it\n- {text: a, cases: 3}\n")
    assert [error.place.line for error in (raised.value, *raised.value.others)] == [1, 3]


@pytest.mark.parametrize(
    ("case", "grade"),
    [
        ("{text: heat the den, status: incomplete, cases: {room: den}}", "right"),
        ("{text: heat the den to 20, status: incomplete}", "wrong"),
        ("{text: heat the den, frame: heat, cases: {room: hall, degrees: 20}}", "missed"),
        ("{text: heat the den to 20, cases: {room: den}}", "wrong"),
        ("{text: heat the den, refuse: yes}", "right"),
        ("{text: heat the den to 20, refuse: yes}", "wrong"),
        ("{text: order a pizza, status: rejected}", "right"),
        ("{text: lock the frnot door, level: 0}", "wrong"),
        ("{text: lock the frnot door, level: 1, corrected: lock the front door}", "right"),
        ("{text: add 007, cases: {item: 007}}", "right"),
        ("{text: add 7, cases: {item: 007}}", "wrong"),
        ("{text: turn on all lights, cases: {state: on, what: {all: true}}}", "right"),
        ("{text: lock the back door and heat the den to 9, frame: lock}", "wrong"),
        (
            "{text: lock the back door and heat the den to 9, frame: lock, then: {frame: heat}}",
            "right",
        ),
        ("{text: lock the back door and heat the den to 9, then: [{frame: buy}]}", "wrong"),
    ],
)
def test_grades(run, case, grade):
    assert grades(run(f"- {case}")) == [grade]


def test_the_command_prints_diffs_and_fails(multipar, tmp_path):
    (tmp_path / "cases.yaml").write_text(YAML, "utf-8")
    done = multipar("test", HOUSE, "cases.yaml")
    assert (
        "cases.yaml:5: wrong: heat the hall to 21\n    status: ok\n    frame: heat\n"
        "    cases.room: hall\n  - cases.degrees: 12\n  + cases.degrees: 21\n"
    ) in done.stdout
    assert " ".join(done.stdout.split()).endswith("wrong missed cases 6 3 1 1 1 3 failed")
    assert done.returncode == 1
    assert multipar("test", HOUSE, "absent.yaml").returncode == 2


def test_asking_and_missing_may_be_allowed_but_never_a_wrong_action(run):
    assert [t.grade for t in run(YAML, allow=["asked", "missed"]).failures] == ["wrong"]
    with pytest.raises(ValueError, match="asked and missed"):
        run(YAML, allow=["wrong"])


def test_assert_cases_raises_with_the_diff(tmp_path):
    (tmp_path / "good.yaml").write_text("- lock the front door\n")
    (tmp_path / "bad.yaml").write_text("- {text: lock the front door, frame: unlock}\n")
    assert assert_cases(HOUSE, tmp_path / "good.yaml").counts["right"] == 1
    with pytest.raises(AssertionError, match=r"- frame: unlock\n  \+ frame: lock"):
        assert_cases(load(HOUSE), tmp_path / "bad.yaml")


def test_noise_is_of_three_kinds_and_follows_from_the_seed_and_the_sentence(run):
    def noisy(text, **options):
        return [(t.kind, t.text) for t in run(text, noise=True, **options).noisy]

    first = noisy("- heat the kitchen to 21\n")
    assert {kind for kind, _ in first} == {"typo", "dropped", "extra"}
    assert noisy("- lock the back door\n- heat the kitchen to 21\n")[-len(first) :] == first
    assert noisy("- heat the kitchen to 21\n", seed=1) != first


@pytest.mark.parametrize("seed", range(10))
def test_noise_leaves_the_meaning_alone(house, seed):
    for text, kept in (
        ("add brown rice to the wish list", "brown rice "),
        ("heat the kitchen to 21", " 21"),
    ):
        found = list(flawed_forms(house.words(text), house.parse(text).parses[0], seed))
        assert found
        assert all(kept in variant.text and variant.text != text for variant in found)
        dropped = [set(text.split()) - set(v.text.split()) for v in found if v.kind == "dropped"]
        assert all(words <= {"add", "heat", "to", "the"} for words in dropped)


def test_noise_that_leads_to_a_wrong_action_fails(run, tmp_path):
    (tmp_path / "notes.yaml").write_text("""\
multipar: 1
frames:
  note:
    heads: [note]
    cases:
      text: {filler: {text: }}
      book: {filler: [journal], markers: [into]}
""")
    report = run(
        "- note rain into journal", parser=Parser(load(tmp_path / "notes.yaml")), noise=True
    )
    assert grades(report) == ["right"]
    assert not report.passed
    assert {(t.grade, t.original) for t in report.failures} == {("wrong", "note rain into journal")}


def test_a_grammar_is_tested_by_level_and_trees(run, tmp_path):
    (tmp_path / "g.cfg").write_text('S -> Det N "sleeps"\nDet -> "the"\nN -> "cat" | "dog"\n')
    text = """\
- the dog sleeps
- {text: the cat sleeps, trees: 1}
- {text: cat sleeps, level: 1, corrected: the cat sleeps}
- cat sleeps
"""
    report = run(text, parser=Parser(load(tmp_path / "g.cfg")), noise=True)
    assert grades(report) == ["right", "right", "right", "wrong"]
    assert {trial.kind for trial in report.noisy} == {"typo", "dropped", "extra"}
    assert {trial.grade for trial in report.noisy} <= {"right", "asked"}


def start(tmp_path, *arguments):
    (tmp_path / "cases.yaml").write_text("- {text: lock the back door, frame: unlock}\n" * 1000)
    command = [sys.executable, "-m", "multipar", *arguments]
    return subprocess.Popen(command, cwd=tmp_path, stdout=subprocess.PIPE, stderr=subprocess.PIPE)


@pytest.mark.parametrize(
    "arguments", [("test", HOUSE, "cases.yaml"), ("check", HOUSE), ("explain", HOUSE, "lock")]
)
def test_a_closed_pipe_ends_quietly(tmp_path, arguments):
    with start(tmp_path, *arguments) as process:
        process.stdout.close()
        assert process.stderr.read() == b""


def test_an_interrupt_ends_quietly(tmp_path):
    with start(tmp_path, "test", HOUSE, "cases.yaml") as process:
        # The report is larger than a pipe, so the process is still there after its first byte.
        os.read(process.stdout.fileno(), 1)
        process.send_signal(signal.SIGINT)
        assert process.communicate()[1].strip() == b""
    assert process.returncode == 130
