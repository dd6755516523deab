"""`multipar check`."""

import re
from pathlib import Path

import pytest

from multipar.tools.checks import check

NATIVE = """\
multipar: 1
opposites: [[lock, unlokc]]
rules:
  spare: [<leftover>]
  leftover: [foo]
fillers:
  sizes: [small, large]
  toppings: {values: {ham: [bacon], pork: [bacon]}}
  colours: [red]
  doors: [front door]
  broken: {numbr: {low: 1}}
frames:
  order:
    heads: [order]
    cases:
      size: {filler: sizs}
      topping: {filler: toppings, marker: [with], requird: yes}
      count: broken
  lock:
    heads: [lock, secure]
    examples: [lock the moon]
    cases: {door: {filler: doors, required: yes}}
  guard:
    heads: [secure, watch]
    cases: {door: {filler: doors, required: yes}}
  demolish:
    destructive: yes
    heads: [sock]
    cases: {door: {filler: doors, required: yes}}
  mute:
    cases: {door: doors}
  sing:
    heads: ["<nope>", "(sing"]
"""
HASSIL = """\
language: en
intents:
  TurnOn:
    data:
      - sentences:
          - "<turn> on [the] {name}"
          - "start [the] {nmae}"
          - "<swich> {name} on"
          - "turn (on {name}"
  Heat:
    data:
      - sentences: ["turn on [the] heater"]
      - sentence: ["warm up"]
  Play:
    data:
      - sentences: ["play {query}"]
      - sentences: ["resume"]
        requires_context: {kind: tv}
        excludes_context: {kind: tv}
  Music:
    data:
      - sentences: ["play music"]
expansion_rules:
  turn: (turn|switch)
  switch: flip
  idle: "{colour}"
lists:
  name: {values: [heater, lamp]}
  colour: {values: [red]}
  query: {wildcard: true}
"""
GRAMMAR = """\
S -> NP VP | S Loop
NP -> Det Nuon | "we"
VP -> V NP | V
Det "the"
Noun -> "cat"
V -> "see
Loop -> "a" Loop
Island -> Shore
Shore -> "x"
"""


@pytest.fixture
def findings(tmp_path):
    def of(text, name="domain.yaml", **options):
        (tmp_path / name).write_text(text)
        return check(str(tmp_path / name), **options)

    return of


def lines(findings):
    return [(finding.place.line, finding.kind) for finding in findings]


def frames(*heads, more=""):
    """A domain with a frame for each head."""
    return f"multipar: 1\n{more}frames:\n" + "".join(f"  {h}: {{heads: [{h}]}}\n" for h in heads)


def test_one_run_finds_every_mistake_of_a_domain_file_and_none_that_follow(findings):
    found = findings(NATIVE)
    assert lines(found) == [
        *((2, "undefined"), (4, "unused"), (5, "unreachable"), (8, "overlap"), (9, "unused")),
        *((11, "error"), (16, "error"), (17, "error"), (17, "error")),
        *((19, "example"), (19, "overlap"), (19, "opposites")),
        *((30, "error"), (33, "error"), (33, "error")),
    ]
    assert found[10].message == (
        """'lock' and 'guard' (line 23) both accept "secure front door", """
        "so the parser has to ask."
    )
    assert '"sock front door" for "lock front door" is done as demolish' in found[11].message


def test_one_run_finds_every_mistake_of_a_hassil_file(findings):
    found = findings(HASSIL)
    assert lines(found) == [
        *((6, "overlap"), (7, "undefined"), (8, "error"), (9, "error"), (13, "error")),
        *((17, "unreachable"), (26, "unused"), (29, "unreachable")),
    ]
    assert found[0].message.endswith("""(line 12) both accept "turn on heater", and 'Heat' wins.""")
    assert found[1].message == "there is no list 'nmae'. Did you mean 'name'?"


@pytest.mark.parametrize("name", ["grammar.cfg", "grammar.idlp"])
def test_one_run_finds_every_mistake_of_a_grammar(findings, name):
    found = findings(GRAMMAR, name)
    assert lines(found) == [
        *((2, "undefined"), (4, "error"), (5, "unused"), (6, "error")),
        *((7, "unreachable"), (8, "unused"), (9, "unreachable")),
    ]
    assert found[0].message == "the category 'Nuon' has no rule. Did you mean 'Noun'?"


def test_a_folder_is_checked_file_by_file(tmp_path):
    (tmp_path / "_common.yaml").write_text("language: en\nexpansion_rules:\n  idle: x\n")
    (tmp_path / "go.yaml").write_text('intents:\n  Go:\n    data: [{sentences: [go, "<run>"]}]\n')
    found = [(Path(f.place.file).name, f.place.line, f.kind) for f in check(str(tmp_path))]
    assert found == [("_common.yaml", 3, "unused"), ("go.yaml", 3, "error")]


def test_lists_of_run_time_are_undefined_until_given_and_hide_no_overlap(findings, tmp_path):
    text = "language: en\nintents:\n" + "".join(
        f'  {name}: {{data: [{{sentences: ["clean {{area}}"]}}]}}\n' for name in ("Mop", "Sweep")
    )
    assert sorted(finding.kind for finding in findings(text)) == ["overlap", "undefined"]
    (tmp_path / "lists.yaml").write_text("area: [hall]\n")
    [overlap] = findings(text, lists=[str(tmp_path / "lists.yaml")])
    assert '"clean hall"' in overlap.message


def test_a_template_that_always_loses_is_unreachable(findings):
    text = """\
language: en
intents:
  Any: {data: [{sentences: ["start {name}"]}]}
  One: {data: [{sentences: ["start pump"]}]}
lists: {name: {values: [pump]}}
"""
    assert lines(findings(text)) == [(3, "overlap"), (3, "unreachable")]


def test_opposites_one_typo_apart_are_a_fault(findings):
    assert findings(frames("sail", "bail")) == []
    [found] = findings(frames("sail", "bail", more="opposites: [[sail, bail]]\n"))
    assert found.kind == "opposites"
    assert found.message.startswith("'bail' and 'sail' are one typo apart")


def test_opposites_that_the_parser_keeps_apart_are_only_a_note(findings):
    [found] = findings(frames("lock", "unlock"))
    assert (found.kind, '"ulock"' in found.message) == ("note", True)


def test_frames_of_a_grammar_overlap(findings):
    text = """\
multipar: 1
frames: {halt: {}, pause: {}}
grammar:
  frames: {Halt: halt, Pause: pause}
  rules: |
    S -> Halt | Pause
    Halt -> "halt" | "freeze"
    Pause -> "pause" | "freeze"
    Spare -> "x"
"""
    overlap, unused = findings(text)
    assert (overlap.kind, '"freeze"' in overlap.message) == ("overlap", True)
    assert lines([unused]) == [(9, "unused")]


def test_names_that_a_domains_own_code_looks_up_are_used(multipar, tmp_path):
    (tmp_path / "own.py").write_text("""\
from multipar import Caseframe, Domain, Split, Values, strategy

@strategy
def guess(words):
    yield Split(*words.fillers("hints", 0)[:0])

fillers = dict(hints=Values(["a"]), spare=Values(["b"]))
domain = Domain("own", [Caseframe("go", "go")], fillers, strategies=dict(guess=guess))
""")
    done = multipar("check", "own:domain")
    assert (
        done.stdout == "own:domain: unused: the filler 'spare' is never used.\nFound: 1 unused.\n"
    )


@pytest.mark.parametrize("text", ["", "[1, 2", "- a\n- b\n", "frames: {}\n", "multipar: 2\n"])
def test_a_file_that_is_no_domain_gives_one_error(findings, text):
    assert [finding.kind for finding in findings(text)] == ["error"]


def test_the_exit_status_tells_notes_from_faults_from_errors(multipar, tmp_path):
    (tmp_path / "note.yaml").write_text(frames("lock", "unlock"))
    (tmp_path / "fault.yaml").write_text(frames("go", more="rules: {idle: [x]}\n"))
    assert multipar("check", "note.yaml").returncode == 0
    done = multipar("check", "fault.yaml")
    assert done.stdout.startswith("fault.yaml:2:9: unused: the rule <idle> is never used.\n")
    assert done.returncode == 1
    assert multipar("check", "fault.yaml", "--ignore", "unused").returncode == 0
    assert multipar("check", "absent.yaml").returncode == 2


@pytest.mark.slow
@pytest.mark.parametrize("name", ["mail", "os"])
def test_the_built_in_domains_are_clean(name):
    assert [finding.message for finding in check(name) if finding.kind != "note"] == []


def test_a_custom_filler_names_the_command_that_works(multipar, tmp_path):
    (tmp_path / "d.yaml").write_text(
        "multipar: 1\nframes: {roll: {heads: roll, cases: {dice: {filler: {custom: dice}}}}}\n"
    )
    advice = multipar("check", "d.yaml").stdout
    line, module, command = re.search(r"`(.*)`.* (\w+\.py).*: multipar (.*)", advice).groups()
    (tmp_path / module).write_text(
        f"from multipar import *\n@strategy\ndef dice(words, at):\n    yield Split()\n{line}\n"
    )
    assert multipar(*command.split()).stdout == "No mistakes found.\n"
