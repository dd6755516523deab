"""Never act on a guess: a test for each rule in docs/recovery.md."""

import pytest

from multipar import Case, Caseframe, Domain, Limits, Parser, Values


@pytest.mark.parametrize(
    ("text", "status"),
    [
        ("don't delete the message", "rejected"),
        ("do nto delete the message", "rejected"),
        ("donot delete the message", "rejected"),
        ("nevr delete the message", "rejected"),
        ("no, delete nothing", "rejected"),
        ("delete the message if it is old", "rejected"),
        ("delete the message tomorow at dawn", "rejected"),
        ("send the message to Ana tomorrow", "rejected"),
        ("send the message to Ana later today", "rejected"),
        ("send the message to Ana unless she calls", "rejected"),
        ("send the message to Ana or Bo", "rejected"),
        ("delete half the messages", "incomplete"),
        ("did you delete the message", "rejected"),
        ("is the message deleted", "rejected"),
        ("should I delete the message", "rejected"),
        ("how do I delete a message", "rejected"),
        ("the message should not be deleted", "rejected"),
        ("stop forwarding the mail to Bo", "rejected"),
        ("ne ver delete the message", "incomplete"),
        ("send a message to everyone but Ana", "incomplete"),
        ("send the message to Ana on monday", "unsure"),
        ("delete mail about lunch except the new ones", "unsure"),
        ("have you deleted the message", "unsure"),
        ("I deleted the message", "ambiguous"),
    ],
)
def test_guard_words_are_parsed_or_the_result_is_not_ok(mail, text, status):
    assert mail.parse(text).status == status


def test_hedges_are_noise_and_a_word_may_be_respelled_to_a_guard(mail):
    assert mail.parse("maybe just read the lsat message").parses[0].cases == {
        "message": {"position": -1}
    }


def test_digits_are_never_respelled_or_clamped(house):
    assert house.parse("turn pump 2 on").status == "rejected"
    assert house.parse("turn bell B on").status == "rejected"
    assert house.parse("heat the den to twenty one degrees").parses[0].cases["degrees"] == 21
    result = house.parse("heat the den to 210 degrees")
    assert (result.status, result.parses[0].cases) == ("incomplete", {"room": "den"})
    assert result.question == "210 is out of range (whole numbers, 5 to 30). Which degrees?"


def test_an_unknown_word_in_a_fillers_place_is_an_unknown_filler(house):
    result = house.parse("turn the lights off in the cellar")
    assert result.status == "rejected"
    result = house.parse("turn off the lights in the cellar")
    assert (result.status, result.question) == (
        "incomplete",
        'I don\'t know the room "cellar". Which room?',
    )
    assert house.parse("turn off the cellar lights").status == "unsure"


@pytest.mark.parametrize(
    "text",
    [
        "delete my alarm",
        "play the latest podcast",
        "call a taxi",
        "tell me how it ends",
        "read the news",
    ],
)
def test_foreign_requests_are_rejected(mail, text):
    assert mail.parse(text).status == "rejected"


def test_a_rejection_names_the_words_that_nothing_explains(mail):
    reason = mail.parse("never delete the frobbed mesage").reason
    assert reason.startswith('I did not understand "never" and "frobbed".')


def test_words_of_the_domain_are_not_noise(house):
    assert house.parse("lock the front door kitchen").status == "rejected"
    assert house.parse("lock the front door kitchn").status == "unsure"


@pytest.mark.parametrize(
    "text", ["turn the heater onf", "turn the nouth fan on", "nlock the back door"]
)
def test_opposites_are_never_settled(house, text):
    result = house.parse(text)
    assert (result.status, len(result.parses)) == ("ambiguous", 2)


def test_free_text_is_exact_but_hides_no_slip_in_a_flawed_sentence(house):
    assert house.parse("add teh  Milk, um, 2%").parses[0].cases == {"item": "teh  Milk, um, 2%"}
    assert house.parse("add tea to the shopping list").parses[0].cases["item"] == "tea"
    assert house.parse("add tea to the top shelf").parses[0].cases == {
        "item": "tea to the top shelf"
    }
    assert house.parse("add tea to the shoping list").parses[0].cases["item"] == "tea"
    assert house.parse("addd tea to the shoping list").parses[0].cases == {
        "item": "tea",
        "list": "shopping list",
    }


def test_a_repair_that_costs_nothing_is_listed(mail):
    result = mail.parse("please read the message")
    assert result.level == 0
    assert [r.to_json() for r in result.parses[0].repairs] == [
        {"kind": "skipped", "start": 0, "end": 6, "increment": 0}
    ]


def test_a_destructive_frame_asks_sooner(house):
    assert house.parse("lock the front door it").status == "ok"
    assert house.parse("unlock the front door it").status == "unsure"


def test_without_guard_words_skipping_is_unsure():
    frame = Caseframe("open", ["fungua"], [Case("door", Values(["mlango"]))], harmless=True)
    parser = Parser(Domain("doors", [frame], language="sw"))
    assert parser.parse("fungau mlango").status == "ok"
    assert parser.parse("fungua mlango kesho").status == "unsure"


@pytest.mark.parametrize(
    ("text", "status", "reason"),
    [
        ("", "rejected", "no words"),
        ("x" * 1_000_000, "error", "10,000 characters"),
        ("read \x1b[2J mail", "error", "U+001B, at offset 5"),
        ("read \udcff", "error", "undecodable"),
    ],
    ids=["empty", "long", "control", "surrogate"],
)
def test_bad_text_gets_an_answer(mail, text, status, reason):
    result = mail.parse(text)
    assert result.status == status
    assert reason in result.reason


@pytest.mark.parametrize("word", ["mail ", "send ", "the ", "xq "])
def test_one_word_a_thousand_times_is_refused_with_little_work(mail, word):
    result = mail.parse(word * 1000)
    assert result.status == "rejected" and result.steps < 60_000


def test_a_long_text_after_a_typo_is_not_searched_for_slips(mail):
    body = " ".join(["a few words", "that nobodyspaced", "and somemore"] * 10 + ["end"])
    padding = "word " * 40
    result = mail.parse(f"emial Ana saying {padding}{body * 10} {padding}end")
    assert result.status == "ok" and result.parses[0].cases["body"].count("somemore") == 100
    assert result.steps < 5000


def test_a_spent_budget_is_reported_as_such(mail):
    assert Parser(mail.domain, limits=Limits(steps=20)).parse("read the mesage").status == "gave_up"
    assert Parser(mail.domain, max_level=0).parse("read the mesage").status == "rejected"


@pytest.mark.parametrize(
    ("text", "status"),
    [
        ("send a message to Ana lunch", "unsure"),
        ("send zorp a message to Ana", "unsure"),
        ("move the zorp message to Archive", "unsure"),
        ("Zed, send the message", "incomplete"),
    ],
)
def test_a_name_is_neither_lost_nor_invented(mail, text, status):
    assert mail.parse(text).status == status


@pytest.mark.parametrize(
    ("text", "status"),
    [
        ("delete message 1 1", "unsure"),
        ("forward the last message to Ana, no rush", "unsure"),
        ("forward the last message to Ana, er, Bo", "unsure"),
        ("send a message to Ana about the no smoking rule", "unsure"),
        ("send a message to Ana about lunch, no, to Bo", "unsure"),
        ("read and delete the last message", "unsure"),
        ("remote the last message", "unsure"),
    ],
)
def test_near_misses_of_other_commands_are_not_acted_on(mail, text, status):
    assert mail.parse(text).status == status


@pytest.mark.parametrize(
    ("text", "frame", "cases"),
    [
        ("delete mail from Ana, actually Bo", "delete", {"message": {"from": ["Bo"]}}),
        ("email Ana, actually to Bo", "send", {"to": ["Bo"]}),
        ("tell Ana thanks", "send", {"to": ["Ana"], "body": "thanks"}),
        ("email Bo thanks for lunch", "send", {"to": ["Bo"], "body": "thanks for lunch"}),
        ("send hello to Ana", "send", {"to": ["Ana"], "body": "hello"}),
        ("reply yes to the last message", "reply", {"message": {"position": -1}, "body": "yes"}),
        ("send the last message to Bo", "forward", {"message": {"position": -1}, "to": ["Bo"]}),
        ("email a@example.org,b@example.org", "send", {"to": ["a@example.org", "b@example.org"]}),
    ],
)
def test_nothing_that_was_said_is_lost(mail, text, frame, cases):
    result = mail.parse(text)
    assert (result.status, result.parses[0].frame, result.parses[0].cases) == ("ok", frame, cases)
