import datetime
import re

import pytest
from mail_helpers import message

from multipar.domains.mail.check import _SHORT

ALL = ["Bicycle", "Ladder", "Lunch", "Modern art", "Party"]


def listed(shown):
    return re.findall(r"Bicycle|Ladder|Lunch|Modern art|Party", shown)


@pytest.mark.parametrize(
    ("description", "expected"),
    [
        ("my messages", ["Bicycle", "Party", "Modern art", "Ladder", "Lunch"]),
        ("messages from Bo", ["Bicycle", "Ladder"]),
        ("messages from bo@example.org or Cy", ["Bicycle", "Modern art", "Ladder"]),
        ("all messages except from Ana or Bo", ["Modern art"]),
        ("messages addressed to Bo", ["Modern art"]),
        ("messages about art", ["Modern art"]),
        ("messages about the party", ["Party"]),
        ("messages containing goat", ["Party"]),
        ("messages from today", ["Lunch"]),
        ("messages since yesterday", ["Ladder", "Lunch"]),
        ("messages after yesterday", ["Lunch"]),
        ("messages before yesterday", ["Bicycle", "Party", "Modern art"]),
        ("messages from the past 12 days", ["Modern art", "Ladder", "Lunch"]),
        ("messages between 20 days ago and 10 days ago", ["Party", "Modern art"]),
        ("messages older than 12 days", ["Bicycle", "Party"]),
        ("the last 2 messages", ["Ladder", "Lunch"]),
        ("the first 2 messages", ["Bicycle", "Party"]),
        ("the latest message", ["Lunch"]),
        ("the second message from Bo", ["Ladder"]),
        ("message 3", ["Modern art"]),
        ("messages with attachments", []),
        ("messages in the trash", []),
    ],
)
def test_descriptions(maildir, talk, description, expected):
    shown = talk(maildir)(f"show {description}")
    assert listed(shown) == expected
    assert expected or shown.startswith("No messages")


def test_a_range_of_weekdays_ends_on_its_last_day(maildir, talk):
    first, last = (f"{datetime.datetime.now() - datetime.timedelta(n):%A}" for n in (6, 1))
    assert listed(talk(maildir)(f"show messages between {first} and {last}")) == ["Ladder"]


def test_every_case_of_a_message_is_known_to_the_back_end(mail):
    cases = mail.domain.filler("message").cases
    assert {case.key for case in cases if not case.silent and not case.merge} == {
        *("from", "to", "subject", "folder", "status", "attachment", "from_contacts"),
        *("date", "since", "after", "before", "position", "recent", "count", "all"),
        *("topic", "next", "file_name", *{*_SHORT} - {"lone"}),
    }


def test_reading_marks_and_flags_are_those_that_other_programs_read(box, talk):
    say = talk(box)
    assert "Bring a goat." in say("read the message about party")
    say("flag the messages from Bo", "unflag the message about ladder")
    assert (box.flagged("S"), box.flagged("F")) == (["Party"], ["Bicycle"])
    assert say("how many unread messages do I have").startswith("4 messages")
    assert listed(say("show flagged messages")) == ["Bicycle"]
    say("move it to Archive", "move it to Inbox")
    assert box.flagged("F") == ["Bicycle"]
    say("mark all messages as unread")
    assert (box.flagged("S"), box.subjects()) == ([], ALL)


def test_deleting_asks_and_goes_to_the_trash(box, talk):
    say = talk(box)
    assert listed(say("delete the messages from Bo")) == ["Bicycle", "Ladder"]
    say("no")
    assert box.subjects() == ALL
    say("delete the messages from Bo", "yes")
    assert box.subjects("Trash") == ["Bicycle", "Ladder"]
    assert box.subjects() == ["Lunch", "Modern art", "Party"]
    assert "already in Trash" in say("delete them")


def test_saving_keeps_the_original_and_a_new_folder_is_asked_about(box, talk):
    say = talk(box)
    say("save the message from Cy")
    assert (box.subjects("Archive"), box.subjects()) == (["Modern art"], ALL)
    assert "new folder" in say("move the latest message to Projects")
    assert listed(say("yes", "show messages in Projects")) == ["Lunch"]
    assert "cannot be a folder" in say('move it to "../out"')


def test_numbers_stay_with_the_listing_while_the_mailbox_changes(box, talk):
    say = talk(box)
    say("show messages from Ana")
    box.add(message("Ana", "Older", 40))
    say("delete the first message", "yes", "delete the second message", "yes")
    assert box.subjects("Trash") == ["Lunch", "Party"]
    assert "no such message" in say("delete the third message")


def test_age_is_not_a_place_in_the_listing(maildir, talk):
    say = talk(maildir)
    assert listed(say("show messages from Ana", "read the oldest message")) == ["Bicycle"]
    assert listed(say("read the second newest message")) == ["Ladder"]


def test_a_pronoun_keeps_the_messages_and_a_repeated_phrase_looks_again(box, talk):
    say = talk(box)
    say("mark the unread messages from Bo as read")
    box.add(message("Bo", "Later", 0.5))
    say("move them", "Archive", "yes")
    assert box.subjects("Archive") == ["Bicycle", "Ladder"]
    say("delete the latest message", "yes", "delete the latest message", "yes")
    assert box.subjects("Trash") == ["Later", "Lunch"]


@pytest.mark.parametrize(
    "turns",
    [
        ["show messages from Bo and delete them"],
        ["show messages from Bo and then delete those messages"],
        ["show messages from Bo", "delete all those messages"],
    ],
)
def test_pointing_back_never_takes_the_whole_inbox(maildir, talk, turns):
    talk(maildir)("show messages from Ana", *turns, "yes")
    assert maildir.subjects("Trash") == ["Bicycle", "Ladder"]


@pytest.mark.parametrize(
    "turns",
    [
        ["delete the message from Bo"],
        ["delete the message from Bo and show my messages"],
        ["delete Bo's email"],
        ["show messages from Bo", "delete it"],
        ["delete this message"],
        ["delete messages"],
        ["delete 2 messages"],
        ["delete the latest messages"],
        ["delete all recent messages from Bo"],
        ["delete all replies"],
        ["delete the messages from Dee"],
        ["delete all messages except from Dee"],
        ["delete the messages about goat"],
        ["delete the mesages from Bo"],
        ["don't delete the messages from Bo"],
        ["did you delete the messages from Bo"],
    ],
)
def test_yes_covers_no_guess(maildir, talk, turns):
    talk(maildir, assume_yes=True, attended=False)(*turns)
    assert maildir.subjects() == ALL


def test_yes_covers_a_clear_command(maildir, talk):
    talk(maildir, assume_yes=True, attended=False)("delete all messages except from Ana")
    assert maildir.subjects() == ["Lunch", "Party"]


def test_a_message_that_has_gone_is_never_taken_for_another(box, talk):
    say = talk(box)
    say("show my messages", "delete the first message")
    with box.open() as other:
        other.remove(next(key for key, m in other.items() if m["Subject"] == "Bicycle"))
    assert "Another program has changed Inbox" in say("yes")
    assert box.subjects() == ALL[1:]


def test_folders_with_other_names_serve_as_the_standard_ones(box, talk):
    box.add(message("Cy", "Old"), folder="Deleted Items")
    talk(box)("delete the message from Cy", "yes")
    assert box.subjects("Deleted Items") == ["Modern art", "Old"]
    assert not box.folder("Trash").exists()


def test_no_word_that_narrows_a_delete_is_dropped(maildir, talk):
    maildir.add(message("Dee", "Hello", 2), message("Dee", "Re: Hello", 3))
    say = talk(maildir, assume_yes=True, attended=False)
    say("delete all replies")
    assert maildir.subjects("Trash") == ["Re: Hello"]
    say("read the message about ladder", "delete the messages from Bo since I last checked")
    assert maildir.subjects("Trash") == ["Bicycle", "Re: Hello"]
    say("delete all messages from my contacts")
    assert maildir.subjects() == ["Hello"]


def test_a_sender_outside_the_address_book_is_pointed_out(maildir, talk):
    maildir.add(message("Dee", "Hello"))
    shown = talk(maildir)("show messages from Dee")
    assert "address book" in shown and "dee@example.org" in shown and "Hello" in shown


@pytest.mark.parametrize("answer", ["the second", "2", "the last one"])
def test_one_of_several_is_asked_for(box, talk, answer):
    say = talk(box)
    shown = say("delete the message from Bo")
    assert listed(shown) == ["Bicycle", "Ladder"] and shown.endswith("Which one?")
    assert say("yes").endswith("Which one?")
    assert listed(say(answer)) == ["Ladder"]
    say("yes")
    assert box.subjects("Trash") == ["Ladder"]
    assert listed(say("read it")) == ["Ladder"]


@pytest.mark.parametrize("listing", ["list messages", "list all messages", "list 3 messages"])
@pytest.mark.parametrize(
    "text", ["delete this", "flag that", "delete it", "move that to Archive", "delete that one"]
)
def test_a_singular_pronoun_is_one_message(maildir, talk, listing, text):
    assert talk(maildir)(listing, text).endswith("messages match. Which one?")


def test_that_in_a_description_is_no_pronoun(maildir, talk):
    say = talk(maildir)
    assert "2 messages to Trash?" in say("delete the messages that came from Bo")
    assert "Marked 2 messages" in say("no", "list the messages that came from Bo", "flag those")
