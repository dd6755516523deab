import pytest

from multipar import CommandError, Confirm, Dialogue, DomainError, Parser, load


class Talk:
    """A dialogue whose handlers note what they were told to do."""

    def __init__(self, parser, **options):
        self.done = []
        self.dialogue = Dialogue(parser, **options)
        for frame in parser.domain.frames:
            self.dialogue.bind(frame.name, self.ask_first if frame.destructive else self.note)

    def note(self, parse):
        self.done.append((parse.frame, parse.cases))

    def ask_first(self, parse):
        return Confirm("Sure?", lambda: self.note(parse), ["a preview"])

    def __call__(self, *turns):
        return [self.dialogue.say(turn) for turn in turns][-1]


@pytest.fixture
def talk(mail):
    return Talk(mail)


@pytest.mark.parametrize("answer", ["Ana", "to Ana", "um, Ana please"])
def test_a_missing_case_is_asked_for(talk, answer):
    assert talk("send a message saying hi").question == "Who should get it?"
    assert not talk.done
    talk(answer)
    assert talk.done == [("send", {"to": ["Ana"], "body": "hi"})]


def test_gaps_are_asked_for_one_at_a_time(house):
    talk = Talk(house)
    assert talk("heat").question == "Which room?"
    assert talk("the attic").question == 'I don\'t know the room "attic". Which room?'
    assert talk("lounge").question == "Which degrees?"
    assert talk("99").question == "99 is out of range (whole numbers, 5 to 30). Which degrees?"
    talk("twenty")
    assert talk.done == [("heat", {"room": "living room", "degrees": 20})]


@pytest.mark.parametrize("answer", ["the second", "2", "the last one", "south", "the south fan"])
def test_a_choice_is_made_by_place_or_by_word(house, answer):
    talk = Talk(house)
    question = talk("turn the nouth fan on").question
    assert question == 'Do you mean (1) "turn the north fan on" or (2) "turn the south fan on"?'
    talk(answer)
    assert talk.done == [("switch", {"what": "south fan", "state": "on"})]


@pytest.mark.parametrize("answer", ["yes", "the third", "the fan", "not north"])
def test_an_unclear_answer_is_asked_again(house, answer):
    talk = Talk(house)
    question = talk("turn the nouth fan on").question
    assert talk(answer).question == question
    assert not talk.done


@pytest.mark.parametrize(
    ("answer", "count"),
    [("yes", 1), ("yes please", 1), ("no", 0), ("never mind", 0), ("yes but not now", 0)],
)
def test_an_unsure_command_needs_a_yes(house, answer, count):
    talk = Talk(house)
    assert talk("turn the heater on gently").question == 'Did you mean "turn the heater on"?'
    talk(answer)
    assert len(talk.done) == count


def test_a_new_command_replaces_the_question(talk):
    talk("send a message", "count the messages")
    assert talk.done == [("count", {"message": {}})]
    assert not talk.dialogue.is_waiting


def test_a_doubtful_repair_is_still_confirmed_after_its_gap_is_filled(house):
    talk = Talk(house)
    assert talk("gently heat the den", "20").question.startswith("Did you mean")
    assert not talk.done


def test_pronouns(talk, house):
    assert talk("read it").result.status == "incomplete"
    assert talk("archive it").question == 'I don\'t know what "it" refers to. Which message?'
    talk("the message from Ana", "forward it to her")
    assert talk.done[-1] == ("forward", {"message": {"from": ["Ana"]}, "to": ["Ana"]})
    other = Talk(house)
    other("turn the heater on", "turn it off")
    assert other.done[-1] == ("switch", {"what": "heater", "state": "off"})


def test_ellipsis(talk):
    talk("list mail from Ana", "and from Bo?", "what about today?", "and Cy")
    assert [cases["message"] for _, cases in talk.done[1:]] == [
        {"from": ["Bo"]},
        {"from": ["Bo"], "date": "today"},
        {"from": ["Cy"], "date": "today"},
    ]
    assert talk("and not tomorrow").failed


def test_a_compound_waits_at_a_confirmation_and_stops_at_a_no(talk):
    reply = talk("delete the first message and count the messages")
    assert (reply.lines, reply.question, talk.done) == (["a preview"], "Sure?", [])
    talk("no")
    assert not talk.done
    talk("delete the first message and count the messages", "yes")
    assert [frame for frame, _ in talk.done] == ["delete", "count"]


@pytest.mark.parametrize(
    ("assume_yes", "text", "count"),
    [
        (False, "delete the message", 0),
        (True, "delete the message", 1),
        (True, "delte the message", 0),
        (True, "cuont the mail and delete it", 1),
    ],
)
def test_unattended_only_an_unrepaired_command_is_confirmed(mail, assume_yes, text, count):
    talk = Talk(mail, assume_yes=assume_yes, attended=False)
    talk(text, "yes")
    assert len(talk.done) == count


def test_a_failing_handler_is_reported_and_ends_the_compound(talk):
    def fail(parse):
        yield "so far"
        raise CommandError("No such message.")

    talk.dialogue.bind("read", fail)
    reply = talk("read the ninth message and archive it")
    assert (reply.lines, reply.failed, talk.done) == (["so far", "No such message."], True, [])
    with pytest.raises(DomainError, match="Did you mean 'read'"):
        talk.dialogue.bind("raed", fail)


def test_completion(house):
    assert house.complete("") == ["turn", "lock", "unlock", "heat", "add", "switch"]
    assert house.complete("lock the ") == ["back", "front"]
    assert house.complete("lock the back ") == ["door"]
    assert house.complete("turn the lights in the K") == ["kitchen"]
    assert house.complete("lock the back door and un") == ["unlock"]


def test_ones_are_among_what_the_last_command_was_about(talk):
    talk("show mail from Bo", "archive the unread ones")
    assert talk.done[-1][1]["message"] == {"from": ["Bo"], "status": ["unread"]}
    assert talk("show the last 3 messages", "archive the unread ones").question


@pytest.mark.parametrize(
    ("command", "stray"),
    [
        ("email Ana", "Perfect"),
        ("reply to the last message saying yes", "rewind"),
        ("email Ana about tea", "zorp blip"),
    ],
)
def test_an_unknown_word_is_no_fragment(talk, command, stray):
    reply = talk(command, stray)
    assert (len(talk.done), reply.result.status) == (1, "rejected")


def test_unknown_words_beside_a_value_are_no_fragment():
    parser = Parser(load("os"))
    earlier = parser.parse("delete notes.txt").parses
    assert parser.parse("unzip old.zip", earlier=earlier).status == "rejected"
    assert parser.parse("and old.zip", earlier=earlier).status == "unsure"


def test_a_fragment_with_no_opening_is_asked_about_as_a_whole(talk):
    assert talk("email Ana", "to Bo").question == 'Did you mean "send to Bo"?'
    assert len(talk.done) == 1
