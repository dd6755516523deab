import json
from datetime import date, datetime, time, timedelta
from pathlib import Path
from typing import Annotated, Literal

import pytest

from multipar import App, Arg, Dialogue, Domain, DomainError, Number, Parse, Parser, Pattern, When


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("ordr two teas", ("tea", 2, False)),
        ("bring me an iced coffee please", ("coffee", 1, True)),
        ("order tea for 3, not iced", ("tea", 3, False)),
        (
            "remind me at 5pm to buy salt and pepper",
            ("buy salt and pepper", datetime(2027, 3, 1, 17)),
        ),
        ("add brown eggs, ham and milk to the todo list", (["brown eggs", "ham", "milk"], "todo")),
        ("add shopping bags", (["shopping bags"], "shopping")),
        ("set an alarm for 6:30 am", time(6, 30)),
        ("wake me tomorrow at 7am", time(7)),
        ("set a timer for an hour and a half", timedelta(minutes=90)),
        ("book a table for four on friday at 7pm", (date(2027, 3, 5), time(19), 4)),
        ("paint dark blue", (2, None)),
        ("paint red coats 2", (1, 2)),
        ('copy "my file.txt" to ~/docs', (Path("my file.txt"), Path("~/docs"))),
        ("set the volume to 3", 3.0),
        ("lights off", False),
        ("tag brown eggs", ["brown eggs"]),
    ],
)
def test_a_function_gets_its_own_types(talk, text, value):
    assert repr(talk(text).value) == repr(value)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("order beer", 'I don\'t know the drink "beer". Which drink?'),
        ("order 2.5 tea", "2.5 is out of range (whole numbers). How many?"),
        ("book a table for 40 on friday at 7pm", "40 is out of range (whole numbers, 1 to 12)."),
        ("order tea at 5", "I did not understand"),
        ("add eggs but not milk", "Did you mean"),
        ("copy everything to docs", 'I did not understand "everything".'),
        ("what is the weather", 'I did not understand "weather".'),
        ("remind me to vote from 2 to 3pm", 'I need a single time here, not "from 2 to 3pm".'),
        ("wake me on friday at 7am", 'I need just a time of day here, not "on friday at 7am".'),
    ],
)
def test_what_a_parameter_cannot_hold_is_not_acted_on(talk, text, words):
    reply = talk(text)
    assert reply.value is None
    assert (reply.question or reply.lines[0]).startswith(words)


def test_a_required_bool_is_a_question_of_yes_or_no(talk):
    assert talk("lights").question.endswith("On: yes or no?")
    assert [talk("lights", answer).value for answer in ("yes", "no", "cancel")] == [
        True,
        False,
        None,
    ]


def test_examples_teach_heads_markers_and_synonyms(talk):
    app = App("travel")

    @app.command(
        examples=[
            "please fly me from [Oslo](start) to [Rome](end) for [2](seats) people",
            "book a flight to [the capital](end:Oslo) out of [Rome](start)",
        ]
    )
    def fly(start: Literal["Oslo", "Rome"], end: Literal["Oslo", "Rome"], seats: int = 1):
        return start, end, seats

    @app.command(examples=["what have I booked"])
    def trips():
        return "none"

    assert talk("fly to Oslo from Rome for three people", app=app).value == ("Rome", "Oslo", 3)
    assert talk("book flight from Rome to the capital", app=app).value == ("Rome", "Oslo", 1)
    assert talk("what have i bookd", app=app).lines == ["none"]
    assert talk("fly Oslo Rome", app=app).value is None


def test_a_number_goes_to_the_case_whose_words_it_has(talk):
    app = App("inn")

    @app.command
    def book(adults: int, children: int = 0):
        return adults, children

    @app.command
    def order(drink: Literal["tea"], table: Annotated[int, Arg("to table")], count: int = 1):
        return count, table

    assert talk("book 3 children, 2 adults", app=app).value == (2, 3)
    assert talk("book for 2 adults and 3 children", app=app).value == (2, 3)
    assert talk("book 3 children", app=app).value is None
    assert talk("book", app=app).question == "How many adults?"
    assert talk("book", "2 adults", app=app).understood == "book 2 adults"
    assert talk("order two teas", app=app).question == "Which table?"
    assert talk("order two teas", "7", app=app).value == (2, 7)


def test_it_stands_for_the_choice_of_another_command(talk):
    app = App("gym")

    @app.command
    def book(sport: Literal["yoga", "boxing"], friend: Annotated[str, Arg("with")]):
        return sport, friend

    @app.command
    def drop(sport: Literal["yoga", "boxing"]):
        return sport

    assert talk("book with Bo", "yoga", app=app).understood == "book yoga with Bo"
    assert talk("book yoga with Bo", "drop it", app=app).value == "yoga"


def test_annotated_adds_markers_a_question_and_a_filler(talk):
    app = App("logs")

    @app.command
    def show(
        ticket: Annotated[str, Pattern(r"[A-Z]+-\d+"), Arg(question="Which ticket number?")],
        day: Annotated[date, When(prefer="past"), Arg("since"), "for another library"],
    ):
        return ticket, day

    assert talk("show since friday", app=app).question == "Which ticket number?"
    assert talk("show since friday", "AB-12", app=app).value == ("AB-12", date(2027, 2, 26))


def test_a_list_changes_at_run_time():
    app, rooms = App("house"), ["den"]

    @app.command
    def heat(room: Annotated[str, Arg(values=lambda: rooms)]):
        return room

    @app.command
    def build(room: str):
        rooms.append(room)

    dialogue, other = app.dialogue(), app.dialogue()
    assert dialogue.say("heat the attic").question == 'I don\'t know the room "attic". Which room?'
    other.say("build attic")
    assert dialogue.say("the atic").value == "attic"
    rooms.remove("den")
    assert dialogue.complete("heat the ") == ["attic"]
    assert Parser(app.domain).parse("heat the den").status == "incomplete"


def test_a_function_can_ask_for_its_dialogue_and_its_parse():
    app = App("who", max_level=0)

    @app.command
    def greet(dialogue: Dialogue, parse: Parse):
        return dialogue.context["user"], parse.frame

    assert app.dialogue(context={"user": 7}).say("greet").value == (7, "greet")
    assert app.dialogue().say("gret").failed


def test_it_builds_an_ordinary_domain(app):
    assert type(app.domain) is Domain
    order = app.domain.frame("order")
    assert order.description == "Order a drink."
    assert [(case.name, case.required) for case in order.cases[:2]] == [
        ("drink", True),
        ("count", False),
    ]


def many(*names: str): ...
def untyped(thing): ...
def mapping(table: dict[str, int]): ...
def either(amount: int | str): ...
def nested(rows: list[list[int]]): ...
def undefined(shape: "Shape"): ...  # noqa: F821
def two_texts(who: str, what: str): ...
def fraction(count: Annotated[int, Number(step=0.5)]): ...
def misfit(day: Annotated[date, Number()]): ...
def uncalled(size: Annotated[int, Number]): ...
def fixed(room: Annotated[str, Arg(values=["den"])]): ...
def bracket(room: Annotated[str, Arg("(in")]): ...


@pytest.mark.parametrize(
    ("function", "message"),
    [
        (many, "'names' takes any number"),
        (untyped, "'thing' has no type"),
        (mapping, "'table' has the type dict"),
        (either, "'amount' has the type int | str"),
        (nested, "'rows' has the type list"),
        (undefined, "'shape' has a type that cannot be evaluated"),
        (two_texts, "'what' cannot be told from 'who'"),
        (fraction, "'count' has the filler Number"),
        (misfit, "'day' has the filler Number"),
        (uncalled, "'size' has the class Number"),
        (fixed, "'room' needs a function"),
        (bracket, "'room' has the marker '(in'"),
    ],
)
def test_a_signature_that_cannot_work_is_refused_at_the_decorator(function, message):
    app = App("bad")
    with pytest.raises(DomainError) as caught:
        app.command(function)
    assert f"the parameter {message}" in caught.value.message
    assert (caught.value.place.file, app.domain.frames) == (__file__, ())


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"examples": ["pour [tea](drnk)"]}, "marks 'drnk', which is no parameter. Did you mean"),
        ({"examples": ["pour [ale](drink:beer)"]}, "'drink' cannot be 'beer'"),
        ({"name": "order"}, "two commands named 'order'"),
        ({"exmaples": []}, "no option 'exmaples'. Did you mean 'examples'"),
        ({"questions": ["<nothing>"]}, "no rule <nothing>"),
    ],
)
def test_other_mistakes_are_refused_there_too(options, message):
    def pour(drink: Literal["tea"]): ...

    app = App("bad")
    app.command(name="order")(pour)
    with pytest.raises(DomainError, match=message):
        app.command(**options)(pour)


def test_every_command_of_the_command_line_takes_an_app(multipar, tmp_path):
    (tmp_path / "cafe.py").write_text(
        "from typing import Annotated\n"
        "from multipar import App, Arg\n"
        "app = App('cafe')\n"
        "@app.command\n"
        "async def order(drink: Annotated[str, Arg(values=lambda: ['tea'])], count: int = 1):\n"
        "    return {drink: count}\n"
    )
    (tmp_path / "cases.yaml").write_text("- {text: order tea, frame: order, cases: {drink: tea}}")
    answer = json.loads(multipar("parse", "cafe:app", "ordr 2 tea", "--json").stdout)
    assert answer["parses"][0]["cases"] == {"drink": "tea", "count": 2}
    assert "as in cafe:app" in multipar("parse", "cafe.py", "order tea").stderr
    batch = multipar("batch", "cafe:app", "-", "--jobs", 2, stdin="ordr 2 tea\n")
    assert json.loads(batch.stdout)["parses"] == answer["parses"]
    shell = multipar("shell", "cafe:app", stdin="order 2\ntea\n")
    assert shell.stdout == "Which drink?\nUnderstood: order 2 tea\n{'tea': 2}\n"
    for arguments in (["explain", "order tea"], ["check"], ["test", "cases.yaml"]):
        done = multipar(arguments[0], "cafe:app", *arguments[1:])
        assert (done.returncode, done.stderr) == (0, ""), done.stdout
