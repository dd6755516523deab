"""A Rasa project's folder: its layout, its tests, its Duckling and its buttons."""

import pytest

from multipar import Dialogue, DomainError, Parser, load
from multipar.testing import run_cases

NOW = {"now": "2027-03-01T09:00"}
FILES = {
    "config.yml": """\
language: en
pipeline:
- name: WhitespaceTokenizer
- name: DucklingEntityExtractor
  dimensions: [time, number, duration, ordinal, email, phone-number, url]
""",
    "data/nlu.yml": """\
nlu:
- intent: book
  examples: |
    - book a table for 4 tomorrow at 7pm
    - I need a table tonight
    - reserve a table for two people
    - can I get a table on Friday
- intent: subscribe
  examples: |
    - sign me up for the newsletter
    - subscribe ana@example.org to the newsletter
    - I want your newsletter
- intent: fly
  examples: |
    - fly from [Oslo]{"entity":"city","role":"from"} after [Easter]{"entity":"feast","role":"from"}
    - a flight from [NYC]{"entity": "city", "role": "from", "value": "New York"}
    - leave [Rome]{"entity":"city","role":"from"} after [Advent]{"entity":"feast","role":"from"}
    - get me a plane from [Lima]{"entity": "city", "role": "from"}
- intent: weather
  examples: |
    - weather in [Paris](place)
    - is it raining in [buenos aires](place)
    - what's the forecast for [bonn](place)
    - how is the weather in [san diego](place)
""",
    "tests/test_nlu.yml": """\
nlu:
- intent: weather
  examples: |
    - how is the weather in [nyc](place)
- intent: nlu_fallback
  examples: |
    - who painted the Night Watch
""",
    "tests/test_stories.yml": """\
stories:
- story: dinner
  steps:
  - user: |
      book a table for 6 tomorrow at 8pm
    intent: book
  - action: utter_done
""",
    "endpoints.yml": "nlu:\n  # The server.\n  url: http://localhost:5005\n",
    "deploy/cluster.yml": "kind: Service\n---\nkind: Deployment\n",
    "chart.yml": "name: {{ .Values.name }\n",
    "ci.yml": "language: python\n",
}


def written(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text)
    return folder


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    return written(tmp_path_factory.mktemp("assistant"), FILES)


@pytest.fixture(scope="module")
def parser(project):
    return Parser(load(project))


def meaning(parser, text):
    result = parser.parse(text, NOW)
    return (result.parses[0].frame, result.parses[0].cases) if result.status == "ok" else None


@pytest.mark.parametrize("data", ["data/nlu.yml", "nlu.yml"])
def test_only_the_training_data_and_the_configuration_are_read(tmp_path, data):
    files = {**FILES, "config.yml": "language: de\n"}
    files[data] = files.pop("data/nlu.yml")
    domain = load(written(tmp_path, files))
    assert domain.language == "de"
    assert [frame.name for frame in domain.frames] == ["book", "subscribe", "fly", "weather"]
    assert len(domain.frame("weather").examples) == 4


def test_another_files_language_is_not_the_projects(tmp_path):
    files = {name: text for name, text in FILES.items() if name != "config.yml"}
    assert load(written(tmp_path, files)).language == "en"


@pytest.mark.parametrize("content", [b"nlu: [", b"\xff\xfen\0l\0u"])
def test_a_broken_file_of_training_data_is_not_passed_over(tmp_path, content):
    (written(tmp_path, FILES) / "data" / "more.yml").write_bytes(content)
    with pytest.raises(DomainError, match=r"more\.yml"):
        load(tmp_path)


def test_the_projects_own_tests_are_run(project, parser, multipar):
    report = run_cases(parser, project)
    assert [(trial.place.line, trial.grade) for trial in report.trials] == [
        (4, "right"),
        (7, "right"),
        (4, "right"),
    ]
    done = multipar("test", project)
    assert (done.returncode, done.stdout.rstrip()) == (0, str(report))


@pytest.mark.parametrize(
    "intent, example",
    [
        ("weather", "weather in Paris"),
        ("weather", "weather in [Paris](place:Lyon)"),
        ("fly", "/book"),
    ],
)
def test_a_test_in_rasas_format_can_fail(parser, tmp_path, intent, example):
    written(tmp_path, {"t.yml": f"nlu:\n- intent: {intent}\n  examples: |\n    - {example}\n"})
    assert run_cases(parser, tmp_path / "t.yml").counts["wrong"] == 1


@pytest.mark.parametrize("said", ["nyc", "new york"])
def test_a_synonym_holds_for_all_entities_and_restores_capitals(parser, said):
    assert meaning(parser, f"how is the weather in {said}") == ("weather", {"place": "New York"})


def test_two_entities_with_one_role_are_two_cases(parser):
    cases = {"from_city": "Bergen", "from_feast": "Lent"}
    assert meaning(parser, "fly from Bergen after Lent") == ("fly", cases)


@pytest.mark.parametrize(
    "text, cases",
    [
        (
            "book a table for 6 on Saturday at 8pm",
            {"number": 6, "time": {"start": "2027-03-06T20:00:00", "grain": "minute"}},
        ),
        ("may I book a table for three", {"number": 3}),
        ("book a table for 2 hours", {"duration": 7200}),
        ("reserve the 3rd table", {"ordinal": 3}),
        ("book a table on the third floor", {"ordinal": 3}),
        ("book a March 3rd table", {"time": {"start": "2027-03-03T00:00:00", "grain": "day"}}),
        ("book a table on the third", {"time": {"start": "2027-03-03T00:00:00", "grain": "day"}}),
        ("book a table, my phone is 555-123-4567", {"phone-number": "555-123-4567"}),
        ("sign bo@example.org up for the newsletter", {"email": "bo@example.org"}),
        ("sign me up for the newsletter of www.example.org", {"url": "www.example.org"}),
    ],
)
def test_ducklings_dimensions_are_read(parser, text, cases):
    assert meaning(parser, text)[1] == cases


@pytest.mark.parametrize(
    "text", ["book a table at 5", "book a table for 3 or 4", "book a table but not tomorrow"]
)
def test_a_dimension_that_is_in_doubt_is_asked_about(parser, text):
    assert parser.parse(text, NOW).status == "unsure"


def test_a_dimension_that_is_not_read_gets_a_warning(tmp_path):
    config = "pipeline:\n- {name: DucklingEntityExtractor, dimensions: [volume, number]}\n"
    with pytest.warns(UserWarning, match=r"config.yml:2:\d+: the dimension 'volume' is not read"):
        domain = load(written(tmp_path, {**FILES, "config.yml": config}))
    assert [case.name for case in domain.frame("book").cases] == ["number"]


@pytest.mark.parametrize(
    "text, expected",
    [
        ("/subscribe", ("subscribe", {})),
        ('/weather{"place": "Not Oslo"}', ("weather", {"place": "Not Oslo"})),
        ('/book@0.9{"number": 2, "diet": ["vegan"]}', ("book", {"number": 2, "diet": ["vegan"]})),
        ('/weather{"place": "Oslo"', None),
        ('/weather{"place": NaN}', None),
        ('/weather{"place": "\\ud800"}', None),
        ('/wether{"place": "Oslo"}', None),
        ('/book{"time": "soon"}', None),
    ],
)
def test_a_buttons_payload_is_taken_whole_or_not_at_all(parser, text, expected):
    assert meaning(parser, text) == expected


def test_a_payload_answers_a_question(parser):
    dialogue = Dialogue(parser, NOW)
    assert dialogue.say("book a table at 5").question
    assert dialogue.say('/book{"number": 2}').lines == ["book (number: 2)"]
