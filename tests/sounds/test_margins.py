"""What is acted on by ear follows the margin to the next meaning, and how plain the rest is."""

from pathlib import Path

import pytest

from multipar import Parser, load

HERE = Path(__file__).parent


@pytest.fixture(scope="module")
def juice():
    return Parser(load(HERE / "juice.yaml"), heard=True)


def order(result):
    """The values of the first parse, in the order in which they were said."""
    return result.status, ", ".join(result.parses[0].cases.values())


@pytest.mark.parametrize(
    "text, values",
    [
        ("Give me a large ice smoothie.", "large, iced smoothie"),
        ("Give me a mix berry 12 ounce smoothie.", "mixed berry, twelve ounce, smoothie"),
        ("Give me a blood orange combo cha with honey.", "blood orange, kombucha, honey"),
        (
            "I'd like a 12 ounce mixed berry double scoop smoothie with soy yogurt and honey.",
            "twelve ounce, mixed berry, double scoop, smoothie, soy yogurt, honey",
        ),
    ],
)
def test_a_value_with_no_other_near_it_is_taken(juice, text, values):
    assert order(juice.parse(text)) == ("ok", values)


def test_the_plainer_the_rest_the_more_garbled_a_value_may_be(juice):
    assert order(juice.parse("Give me a mojeeter.")) == ("ambiguous", "mojito")
    plain = juice.parse("Give me a large passion fruit mojeeter with granola.")
    assert order(plain) == ("ok", "large, passion fruit, mojito, granola")


@pytest.mark.parametrize(
    "text, values",
    [
        ("May have a large lassi.", "large, lassi"),
        ("Maya have a large ice smoothie.", "large, iced smoothie"),
        ("Fetch me a large lassi.", "large, lassi"),
    ],
)
def test_a_garbled_or_unlisted_opening_loses_no_order(juice, text, values):
    assert order(juice.parse(text)) == ("ok", values)


@pytest.mark.parametrize("opening", ["We're going to have", "Hello, I was hoping for"])
def test_the_islands_take_a_misheard_value(juice, opening):
    result = juice.parse(f"{opening} a large flood orange smoothie with honey.")
    assert order(result) == ("ok", "large, blood orange, smoothie, honey")
    [parse] = result.parses
    assert {repair.kind for repair in parse.repairs} == {"passed", "sound_alike"}
    assert sum(repair.increment for repair in parse.repairs) == result.level


@pytest.mark.parametrize(
    "text",
    [
        "Don't let me have a large flood orange smoothie.",
        "She had a large flood orange smoothie.",
        "How do I make a large flood orange smoothie?",
        "Thanks for the large flood orange smoothie.",
        "Cancel the large flood orange smoothie.",
        "Let me have a large flood orange smoothie without honey.",
        "Let me have a 30 ounce flood orange smoothie.",
        "Let me have a large flood orange smoothie tomorrow.",
        "Let me have a large flood orange smoothie with chia.",
        "Give me a large passion fruit latte with granola.",
        "Give me a large smoothie with white yogurt.",
    ],
)
def test_a_plain_rest_excuses_no_other_request(juice, text):
    assert juice.parse(text).status != "ok"


def test_a_word_is_not_heard_away_where_it_may_be_part_of_a_value(juice):
    result = juice.parse("Give me a large smoothie with her yogurt.")
    assert result.status == "ambiguous"
    assert {"yogurt", "whole yogurt"} <= {parse.cases["base"] for parse in result.parses}


@pytest.mark.parametrize("text", ["Start Sandra.", "Can you tell me about the giraffe?"])
def test_with_nothing_plainly_of_the_domain_little_may_be_misheard(text):
    assert Parser(load("mail"), heard=True).parse(text).status != "ok"
