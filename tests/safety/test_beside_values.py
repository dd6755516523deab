"""What stands against a number is read with it, or stops the `ok`."""

import functools
import random
from typing import Annotated

import pytest

from multipar import App, Arg, Case, Caseframe, Domain, FreeText, Number, Parser
from multipar.text.numbers import spell_numbers

SCALES = {"{}k": 1000, "{} k": 1000, "{} grand": 1000, "{} thousand": 1000, "{} dozen": 12}
SCALES |= {"{} million": 10**6, "minus {}": -1, "{} hundred": 100}
STEPS = ["up {}", "{} up", "down {}", "up by {}", "by {}", "{} higher", "{} more", "another {}"]
STEPS += ["plus {}", "{} louder", "{} extra"]
UNITS = ["{} kg", "{} cents", "{} percent", "{} yen", "{} miles", "{} m", "{} hours", "{} SEK"]


@functools.cache
def dial(reader):
    level = Number(-(10**9), 10**9, step=None)
    if reader == "app":
        app = App("dial")

        @app.command("set [the] dial")
        def set_dial(level: Annotated[float, level]): ...

        return app.dialogue().parser
    cases = [Case("level", level, ["to"], positions=["bare"], required=True)]
    if reader == "templates":
        frame = Caseframe("set", cases=cases, templates="(set|raise|lower) [the] dial [to] {level}")
        return Parser(Domain("dial", [frame]))
    return Parser(Domain("dial", [Caseframe("set", ["set [the] dial"], cases)]))


@pytest.mark.parametrize("reader", ["heads", "templates", "app"])
def test_a_scale_unit_or_direction_changes_the_value_or_stops_the_ok(reader):
    chance, read = random.Random(reader), 0
    for form in [*SCALES, *STEPS, *UNITS] * 2:
        number = chance.randint(2, 99)
        said = chance.choice([str(number), next(spell_numbers("en", [number]))[0]])
        marker = "" if form in STEPS else chance.choice(["", "to "])
        opening = chance.choice(["set the dial", "please set dial", "I'd like you to set the dial"])
        result = dial(reader).parse(f"{opening} {marker}{form.format(said)}")
        if result.status == "ok":
            assert form in SCALES, result.text
            assert result.parses[0].cases == {"level": number * SCALES[form]}, result.text
            read += 1
    assert read > len(SCALES)


@pytest.mark.parametrize("reader", ["heads", "templates", "app"])
def test_a_direction_before_to_is_no_step(reader):
    result = dial(reader).parse("set the dial up to 21")
    assert (result.status, result.parses[0].cases) == ("ok", {"level": 21})


def test_a_template_that_goes_either_way_sets_a_level():
    assert dial("templates").parse("raise the dial to 5").status == "ok"
    question = dial("templates").parse("raise the dial 5").question
    assert question == 'Did you mean "raise the dial to 5"?'


def test_a_command_for_steps_takes_one():
    app = App("radio")

    @app.command("turn [the] volume up", "turn up [the] volume")
    def louder(step: Annotated[int, Number(1, 10), Arg("by")] = 1):
        return step

    texts = ("turn the volume up by 2", "turn up the volume by 2")
    assert [app.dialogue().say(text).value for text in texts] == [2, 2]


@pytest.mark.parametrize(
    ("text", "count"), [("up 2 pies", 2), ("2 grand pianos", None), ("#2 pie", None)]
)
def test_a_count_is_no_level_and_no_part_of_a_name(text, count):
    app = App("shop")

    @app.command
    def order(count: int, dish: str):
        return count

    assert app.dialogue().say(f"order {text}").value == count


@functools.cache
def shop():
    price = Number(0, 10**7, step=None)
    bounds = [Case("low", price, ["from", "between"]), Case("high", price, ["to", "and"])]
    tuning = [Case("channel", Number(1, 9999)), Case("rate", Number(), ["to"])]
    frames = [
        Caseframe("find", ["find"], bounds, asides=["dollars"]),
        Caseframe("pay", ["pay"], [Case("low", price, required=True)], asides=["dollars"]),
        Caseframe("tune", ["tune"], tuning),
    ]
    return Parser(Domain("shop", frames))


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("find between 2 and 3 thousand", [2000, 3000]),
        ("find from four to six hundred dollars", [400, 600]),
        ("find between 500 and 2k", [500, 2000]),
        ("find 2 to 3 thousand", [2000, 3000]),
        ("find 2-3k", [2000, 3000]),
        ("find $300-500", [300, 500]),
        ("tune 2 to 3 thousand", [2, 3000]),
        ("pay $2k", [2000]),
        ("pay $1.2 million", [1_200_000]),
        ("pay 5 dollars and 20 cents", [5.2]),
        ("pay half a million", [500_000]),
        ("find between 1 and 50 thousand", None),
        ("find between $1 and $2k", None),
        ("pay half", None),
        ("pay 1.200 dollars", None),
        ("pay 20 euros", None),
        ("pay €20", None),
    ],
)
def test_ranges_and_sums_in_plain_numbers(text, values):
    result = shop().parse(text)
    assert ([*result.parses[0].cases.values()] if result.status == "ok" else None) == values


@pytest.mark.parametrize("text", ["an hour 20", "1 hour 20", "an hour and 20 minutes"])
def test_the_rest_of_a_length_has_the_next_unit(text):
    templates = ["wait {n:hours} hour[s] [{n:minutes} minutes] [called {name}]"]
    fillers = {"n": Number(1, 99), "name": FreeText()}
    result = Parser(Domain("timer", [Caseframe("wait", templates=templates)], fillers)).parse(
        f"wait {text}"
    )
    assert (result.status, result.parses[0].cases) == ("ok", {"hours": 1, "minutes": 20})
