"""Corrections, and answers that fill several cases. Now is Monday, 1 March 2027, 9:30."""

from datetime import date, datetime, time, timedelta
from typing import Literal

import pytest

from multipar import (
    App,
    Case,
    Caseframe,
    CommandError,
    Confirm,
    Dialogue,
    Domain,
    Parse,
    Parser,
    When,
)

REMIND = "remind me to vote tomorrow at 5pm"


def march(day, hour):
    return datetime(2027, 3, day, hour)


@pytest.mark.parametrize(
    ("turns", "value"),
    [
        (["order two teas", "actually make it 8"], ("tea", 8, False)),
        (["order two teas", "no, coffee", "sorry, I meant 3"], ("coffee", 3, False)),
        (["order two", "no, change that to 3", "tea"], ("tea", 3, False)),
        ([REMIND, "no, 9 am"], ("vote", march(2, 9))),
        ([REMIND, "no, midnight"], ("vote", march(3, 0))),
        (["wake me at 7pm", "no, in the morning", "6"], time(6)),
        (["book a table tomorrow at 7pm", "no, friday"], (date(2027, 3, 5), time(19), 2)),
        ([REMIND, "no 9 am"], ("vote", march(2, 9))),
        ([REMIND, "no, friday"], ("vote", march(5, 17))),
        ([REMIND, "no, friday at noon"], ("vote", march(5, 12))),
        ([REMIND, "actually make it 8"], ("vote", march(2, 20))),
        ([REMIND, "no, in the morning", "9"], ("vote", march(2, 9))),
        ([REMIND, "help", "and at 6pm"], ("vote", march(2, 18))),
        (["remind me to vote at 5pm", "no, 9 am"], ("vote", march(2, 9))),
        (["remind me to vote on friday", "no, 9 am"], ("vote", march(5, 9))),
        (["remind me tomorrow at 5pm", "no, 9 am", "vote"], ("vote", march(2, 9))),
        (["remind me to vote on friday at 5", "no, 9 am"], ("vote", march(5, 9))),
        (["wake me at 7am", "actually make it 8"], time(8)),
        (["set a timer for 10 minutes", "make it 8"], timedelta(minutes=8)),
        (["order", "no, add eggs"], (["eggs"], "shopping")),
    ],
)
def test_a_correction_changes_the_open_or_the_last_command(talk, turns, value):
    assert talk(*turns).value == value


@pytest.mark.parametrize(
    "turns",
    [
        ["order coffee", "no tea"],
        ["order coffee", "no thanks"],
        ["order coffee", "no, not tea"],
        ["order coffee", "no, tea tomorrow"],
        ["order coffee", "sing a song", "no, tea"],
        ["call Ana", "no way"],
        ["call Ana", "sorry, I was wrong"],
        ["add eggs and milk", "no, bread"],
        [REMIND, "actually make it 11"],
        ["wake me at 7am", "no, friday"],
        ["set a timer for 2 hours", "make it 90"],
        ["wake me on friday", "7am"],
        ["no, 9 am"],
    ],
)
def test_an_unclear_correction_is_not_acted_on(talk, turns):
    reply = talk(*turns)
    assert reply.value is None
    assert reply.question or reply.failed


def test_thanks_are_no_fragment(talk):
    reply = talk("call Ana", "and thanks again")
    assert (reply.value, reply.lines) == (None, ["You're welcome."])


def test_a_number_that_suits_two_cases_is_asked_about(talk):
    turns = ("book a table for 4 tomorrow at 7pm", "make it 8")
    assert "(2)" in talk(*turns).question
    meant = {talk(*turns, place).value for place in ("the first", "the second")}
    assert meant == {(date(2027, 3, 2), time(20), 4), (date(2027, 3, 2), time(19), 8)}


def test_and_before_another_command_is_no_text_for_the_last(talk):
    assert talk("call Ana", "and order tea").value == ("tea", 1, False)


@pytest.mark.parametrize(
    ("turns", "value"),
    [
        (["remind me", "ring mum tomorrow at 5pm"], ("ring mum", march(2, 17))),
        (["remind me", "vote tomorrow", "5pm"], ("vote", march(2, 17))),
        (["remind me to vote tomorrow morning", "9"], ("vote", march(2, 9))),
        (["remind me tomorrow at 5pm", "wait for the bus"], ("wait for the bus", march(2, 17))),
        (["order", "two iced teas"], ("tea", 2, True)),
        (["book a table", "friday at 8pm for 3"], (date(2027, 3, 5), time(20), 3)),
        (["remind me to vote at 5", "5pm"], ("vote", march(1, 17))),
        (["remind me to vote at 5", "am"], ("vote", march(2, 5))),
        (["remind me to vote at 5", "in the morning"], ("vote", march(2, 5))),
    ],
)
def test_an_answer_may_fill_several_cases(talk, turns, value):
    assert talk(*turns).value == value


def test_a_text_that_is_also_a_command_is_asked_about(talk):
    turns = ("remind me at 5pm", "call mum")
    assert talk(*turns).question.endswith('at 5:00 pm" or (2) "call mum"?')
    assert [talk(*turns, place).value for place in "12"] == [("call mum", march(1, 17)), "mum"]


def test_a_command_with_a_gap_is_not_taken_for_text_unasked(talk):
    assert talk("add", "set timer").question.startswith('Do you mean (1) "add set timer" or')


def test_a_value_for_some_other_command_does_not_drop_the_question(talk):
    assert talk("set timer", "5").question.endswith("For how long?")


def test_second_thoughts_are_no_new_value(talk):
    assert talk("order", "actually, never mind").lines == ["Nothing was done."]
    assert talk("call Ana", "actually, never mind").question is None


def test_an_answer_that_replaces_another_value_is_asked_about(talk):
    assert talk("order two", "three teas").question == 'Did you mean "order 3 tea"?'


def test_a_doubt_outlasts_several_questions(house):
    dialogue = Dialogue(house)
    replies = [dialogue.say(turn) for turn in ("heat gently the attic", "den", "20")]
    assert replies[-1].question == 'Did you mean "heat den to 20"?'


def test_a_handler_learns_what_is_corrected_only_if_that_was_done(talk):
    app = App("cafe")

    @app.command
    def order(count: int, parse: Parse):
        if count > 9:
            raise CommandError("Too many.")
        done = {"count": count, "corrects": parse.details.get("corrects")}
        return Confirm("So many?", lambda: done) if count > 5 else done

    def corrects(*turns):
        return talk(*turns, app=app).value["corrects"]

    assert corrects("order 2", "no, 3") == {"count": 2}
    assert corrects("order 2", "no, 10", "no, 6", "yes") == {"count": 2}
    assert corrects("order 2", "order 3") is None
    assert corrects("order 2", "and 3") is None
    assert corrects("order 10", "no, 3") is None
    assert corrects("order 6", "no, 3") is None


def test_a_destructive_command_is_not_corrected_unasked(talk):
    app = App("jobs")

    @app.command(destructive=True)
    def kill(job: int):
        return job

    assert talk("kill 7", "no, 8", app=app).question == 'Did you mean "kill 8"?'


def test_a_listed_none_is_an_answer(talk):
    app = App("grill")

    @app.command
    def grill(sauce: Literal["none", "hot"]):
        return sauce

    assert talk("grill", "none", app=app).value == "none"


def test_a_case_of_a_noun_phrase_is_corrected(mail):
    dialogue = Dialogue(mail)
    dialogue.say("show unread mail from Ana")
    reply = dialogue.say("no, from Bo")
    assert reply.result.parses[0].cases == {"message": {"status": ["unread"], "from": ["Bo"]}}
    assert reply.understood == "show unread message from Bo"


def test_help_leaves_the_question_open(talk):
    reply = talk("order two", "help please")
    assert reply.lines[0].split() == ["order", "Order", "a", "drink.", '"order', 'tea"']
    assert reply.question == "Which drink?"
    assert talk("order two", "help bring", "tea").value == ("tea", 2, False)


def test_a_time_with_a_named_filler_keeps_its_day():
    frame = Caseframe("wake", ["wake me"], [Case("when", "moment")])
    parser = Parser(Domain("d", [frame], {"moment": When()}))
    dialogue = Dialogue(parser, {"now": "2027-03-01T09:30"})
    dialogue.say("wake me on friday at 5pm")
    assert dialogue.say("no, 6pm").understood == "wake me on Friday 5 March 2027 at 6:00 pm"
