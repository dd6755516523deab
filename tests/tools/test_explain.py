"""`multipar explain` in the terminal."""

from pathlib import Path

import pytest

from multipar import Limits, Parser, load
from multipar.tools.explanation import explain

HOUSE = Path(__file__).parents[1] / "house.yaml"
TEMPLATES = """\
language: en
intents:
  Start:
    data:
      - sentences: ["start [the] {name} [quietly]"]
  Lock:
    data:
      - sentences: ["lock [the] {name}"]
        requires_context: {kind: door}
lists:
  name:
    values:
      - {in: pump, out: pump, context: {kind: motor}}
      - {in: gate, out: gate, context: {kind: door}}
"""


@pytest.fixture
def templates(tmp_path):
    (tmp_path / "yard.yaml").write_text(TEMPLATES)
    return Parser(load(tmp_path / "yard.yaml"))


def stops(explanation):
    text = explanation.result.text
    return [(text[start:end], remark) for start, end, remark in explanation.stops]


def test_a_reading_comes_with_its_repairs_and_levels(multipar):
    done = multipar("explain", HOUSE, "lock the frnot door")
    lines = done.stdout.splitlines()
    assert lines[:2] == ["lock the frnot door", '         ~~~~~ respelled: "front" +1']
    assert "ok (level 1)" in lines
    assert [line.split()[0] for line in lines[lines.index("Levels explored") + 2 : -1]] == [
        "0",
        "1",
    ]
    assert "never ran" in lines[-1]
    assert (done.returncode, "\x1b" in done.stdout) == (0, False)


def test_a_failure_is_marked_where_it_stopped(multipar, tmp_path):
    done = multipar("explain", HOUSE, "lock the front door tomorrow", "--html", "why.html")
    assert "  lock the front door tomorrow\n" + " " * 22 + "~~~~~~~~ lock expected" in done.stdout
    assert '"tomorrow" is a guard word (time)' in done.stdout
    assert done.returncode == 1
    assert (tmp_path / "why.html").read_text("utf-8").startswith("<!doctype html>")


def test_a_page_that_cannot_be_written_is_a_bad_call(multipar):
    done = multipar("explain", HOUSE, "lock the front door", "--html", "nowhere/why.html")
    assert (done.returncode, done.stderr) == (2, "nowhere/why.html: No such file or directory\n")


def test_control_characters_are_written_out(multipar, tmp_path):
    done = multipar("explain", HOUSE, "lock \x1b[31m\udcff it", "--html", "why.html")
    assert (done.returncode, done.stderr) == (1, "")
    assert "\x1b" not in done.stdout + (tmp_path / "why.html").read_text("utf-8")


def test_runners_up_have_other_meanings_and_higher_levels(house):
    explanation = explain(house, "heat the hall to 20 degrees um kitchen, no, hall")
    seen = [parse.reading.meaning for parse in explanation.result.parses]
    seen += (rival.parse.reading.meaning for rival in explanation.rivals)
    assert len(seen) == len(set(seen))
    explanation = explain(house, "add salt to wish list")
    [(level, rival), *_] = explanation.rivals
    assert (level, rival.cases) == (5, {"item": "salt to", "list": "wish list"})


def test_the_nearest_reading_lies_above_the_limit(house):
    explanation = explain(Parser(house.domain, max_level=0), "lock the frnot door")
    assert explanation.result.status == "rejected"
    assert [(level, p.cases) for level, p in explanation.rivals] == [(1, {"door": "front door"})]


def test_a_stop_inside_a_noun_phrase_lists_its_markers(mail):
    [(word, remark)] = stops(explain(mail, "delete the messages unless Ana wrote"))
    assert word == "unless"
    assert remark.startswith('delete expected the end, "from", "to"')


def test_a_foreign_request_is_told_the_commands(house):
    explanation = explain(house, "never order pizza")
    assert stops(explanation) == [
        ("never", 'expected a command: "turn", "lock", "unlock", "heat" or "add"')
    ]
    assert explanation.notes[-1] == 'Not in the vocabulary: "order" and "pizza".'


def test_an_unsure_parse_names_the_repair_that_is_doubted(house):
    explanation = explain(house, "zorply unlock the front door")
    assert explanation.result.status == "unsure"
    assert explanation.notes[0].startswith('The repair skipped "zorply" is a guess')


def test_the_trace_accounts_for_the_whole_search(mail):
    events = []
    mail.parse("forwrd the last mesage to Ana", trace=events.append)
    trace = explain(mail, "forwrd the last mesage to Ana").trace
    kinds = [event.kind for event in events]
    assert sum(level.steps for level in trace.levels.values()) == kinds.count("run")
    assert sum(level.count("hit") for level in trace.levels.values()) == kinds.count("hit")
    assert list(trace.explored)[-1] < min(trace.never_ran)


def test_running_out_of_steps_is_explained(house):
    explanation = explain(Parser(house.domain, limits=Limits(steps=10)), "lock the frnot door")
    assert explanation.result.status == "gave_up"
    assert "--limit steps=N" in explanation.notes[0]


def test_a_reading_names_its_template(templates, tmp_path):
    [note] = explain(templates, "strat the pump").notes
    place = f"{tmp_path / 'yard.yaml'}:5"
    assert note == f'Read by the template "start [the] {{name}} [quietly]" of Start ({place}).'


def test_templates_stop_after_a_typo_that_they_can_mend(templates):
    assert stops(explain(templates, "strat the pump tomorrow")) == [
        ("tomorrow", 'Start expected the end or "quietly"')
    ]


def test_a_template_that_the_context_rules_out_says_so(templates):
    notes = explain(templates, "lock the pump").notes
    assert any(note.endswith("""'kind' to be "door", and it is "motor".""") for note in notes)


def test_a_grammar_gives_its_nearest_diagnosis(tmp_path):
    (tmp_path / "tiny.cfg").write_text('S -> Det "cat" "sleeps"\nDet -> "the"\n')
    explanation = explain(Parser(load(tmp_path / "tiny.cfg"), max_level=0), "teh cat sleeps")
    [(level, parse)] = explanation.rivals
    assert (level, [(r.kind, r.category) for r in parse.repairs]) == (1, [("substituted", "Det")])
    assert explanation.notes == ('Not in the vocabulary: "teh".',)
