"""What end users are told."""

import re
import string
from pathlib import Path
from typing import Literal

import pytest

from multipar import App, Caseframe, Dialogue, Domain, DomainError, Limits, Parser, load
from multipar.model import Reading
from multipar.text.packs import languages, read_file
from multipar.tools.explanation import explain
from multipar.wording import spoken

EXAMPLES = Path(__file__).parents[2] / "examples"
NOW = {"now": "2027-03-01T09:30"}
REMINDERS = Parser(load(EXAMPLES / "reminders/reminders.yaml"))
# Yes, no, the second, help, and a correction's opening.
WORDS = {
    "en": ("yes", "no", "the second", "help", "no,"),
    "de": ("ja", "nein", "das zweite", "hilfe", "nein,"),
    "es": ("sí", "no", "la segunda", "ayuda", "no,"),
    "fr": ("oui", "non", "le deuxième", "aide", "non,"),
    "it": ("sì", "no", "il secondo", "aiuto", "no,"),
    "nl": ("ja", "nee", "de tweede", "help", "nee,"),
    "pl": ("tak", "nie", "drugi", "pomoc", "nie,"),
    "ru": ("да", "нет", "второй", "помощь", "нет,"),
}


def fields(text):
    return {field for _, field, _, _ in string.Formatter().parse(text) if field}


@pytest.mark.parametrize("language", languages("."))
def test_each_language_has_each_text_with_its_fields(language):
    english, texts = (read_file("texts", code, "BaseLoader") for code in ("en", language))
    assert list(texts) == list(english)
    for name, text in texts.items():
        assert text.count("|") == english[name].count("|"), name
        assert name in ("day", "clock") or fields(text) == fields(english[name]), name
    when = {"when": {"start": "2027-03-02T17:05:00", "grain": "minute"}}
    domain = Domain("r", REMINDERS.domain.frames[:1], language=language)
    assert re.search(r"\b2\b.* 2027 .*(17|5)\D+05", spoken(domain, Reading("alarm", when)))


@pytest.mark.parametrize("language", WORDS)
def test_a_dialogue_in_each_language(language):
    app, (yes, no, second, help_, rather) = App("z", language=language), WORDS[language]
    texts = read_file("texts", language, "BaseLoader")

    @app.command(destructive=True)
    def zorp(flavour: Literal["blanik", "blunik"]):
        return flavour

    def talk(*turns):
        return list(map(app.dialogue().say, turns))[-1]

    quoted = texts["quoted"].format(text="zorp blunik")
    assert talk("zorp").question == texts["missing"].format(case="flavour")
    assert quoted in talk("zorp blonik").question
    assert talk("zorp blonik", second).value == "blunik"
    assert talk("zorp blonik", no).lines == [texts["nothing_done"]]
    turns = ("zorp blanik", f"{rather} blunik")
    assert talk(*turns).question == texts["did_you_mean"].format(command=quoted)
    assert talk(*turns, yes).value == "blunik"
    assert talk(help_).lines[-1] == texts["more_help"]
    assert talk(f"{no} zorp blunik").lines[0].endswith(texts["nearest"].format(command=quoted))


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        (
            "don't lock the back door",
            'I did not understand "don\'t". You could say "lock the back door".',
        ),
        ("lock the back door tomorrow", '"tomorrow". You could say "lock the back door".'),
        ("x" * 500, f'I did not understand "{"x" * 60}…".'),
    ],
)
def test_a_refusal_names_the_words_and_the_nearest_command(house, text, reason):
    assert reason in house.parse(text).reason


def test_a_refusal_offers_the_command_that_was_named(mail):
    assert 'You could say "delete' in mail.parse("never delete the frobbed mesage").reason


def test_only_explain_speaks_of_levels(house):
    hasty = Parser(house.domain, limits=Limits(steps=5))
    for parser, start in ((house, "Nothing in house fits"), (hasty, "No answer within 5 steps")):
        assert "level" not in parser.parse("never lock it").reason
        assert explain(parser, "never lock it").result.reason.startswith(start)


def test_a_case_whose_name_is_no_noun_is_asked_for_in_other_words():
    app = App("cal")

    @app.command
    def call(who: str): ...

    @app.command
    def count(to: int): ...

    assert app.dialogue().say("call").question == 'I have "call …" so far. Who?'
    assert app.dialogue().say("count").question == 'I have "count to …" so far. How many?'


def test_choices_that_were_said_alike_are_worded_apart():
    assert REMINDERS.parse("remind me to vote at 5", NOW).question == (
        'Do you mean (1) "remind me to vote on Tuesday 2 March 2027 at 5:00 am" '
        'or (2) "remind me to vote on Monday 1 March 2027 at 5:00 pm"?'
    )
    frames = [Caseframe(name, ["play"], description=name.title()) for name in ("film", "song")]
    question = Parser(Domain("d", frames)).parse("play").question
    assert question == 'Do you mean (1) "play – Film" or (2) "play – Song"?'


@pytest.mark.parametrize(
    ("domain", "text"),
    [
        (REMINDERS.domain, "wake me every other monday at 9am"),
        (REMINDERS.domain, "set a timer for 90 minutes called tea"),
        (REMINDERS.domain, "book a meeting with Ana and Bo on friday from 2 to 3pm"),
        (load(EXAMPLES / "pizza.yaml"), "bring a large pizza with ham and olives to table four"),
        (load(EXAMPLES / "home.yaml").with_lists({"name": ["lamp"]}), "switch on the lamp"),
        (load("mail"), "forward the last unread message from Ana to Bo"),
        (load("mail"), "show mail not from Bo since monday"),
    ],
)
def test_a_command_as_it_would_be_said_means_that_command(domain, text):
    parser = Parser(domain)
    reading = parser.parse(text, NOW).parses[0].reading
    again = parser.parse(spoken(domain, reading), NOW)
    assert reading.meaning in [parse.reading.meaning for parse in again.parses], again.text


def test_a_frame_without_heads_is_said_by_an_example_with_the_right_values():
    examples = ["take me away", "fly to [Oslo](city) on [monday](day)"]
    domain = Domain("d", [Caseframe("fly", examples=examples)])
    reading = Reading("fly", {"city": "Rome", "day": "friday"})
    assert spoken(domain, reading) == "fly to Rome on friday"


def test_a_domain_replaces_any_text(tmp_path):
    file = tmp_path / "d.yaml"
    file.write_text(
        "multipar: 1\nframes: {lock: {heads: lock, cases: {door: {filler: [a], required: yes}}}}\n"
        "texts:\n  missing: Pray, what {case}?\n  nothing_done: As you wish.\n"
    )
    dialogue = Dialogue(Parser(load(file)))
    assert dialogue.say("lock").question == "Pray, what door?"
    assert dialogue.say("no").lines == ["As you wish."]
    file.write_text(file.read_text().replace("missing:", "mising:"))
    with pytest.raises(DomainError, match=r"d.yaml:4:.* no text named 'mising'. Did you mean"):
        load(file)


@pytest.mark.parametrize(
    "texts",
    [
        {"missing": "Which {thing}?"},
        {"missing": "{case.__class__}"},
        {"missing": "{case:d}"},
        {"missing": "Which {?"},
        {"missing": 3},
        {"weekdays": "Mon|Tue"},
    ],
)
def test_a_text_that_cannot_be_filled_in_is_refused(texts):
    with pytest.raises(DomainError, match=f"the text '{next(iter(texts))}'"):
        App("d", texts=texts)
