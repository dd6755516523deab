import pytest
from mail_helpers import message
from test_mail_filing import ALL, listed
from test_mail_mime import MIXED


@pytest.mark.parametrize(
    ("which", "expected"),
    [
        ("2", ["Party"]),
        ("1, 3 and 5", ["Bicycle", "Lunch", "Modern art"]),
        ("messages 2 to 4", ["Ladder", "Modern art", "Party"]),
        ("the first and the last", ["Bicycle", "Lunch"]),
        ("the 2 oldest", ["Bicycle", "Party"]),
        ("the oldest 2", ["Bicycle", "Party"]),
        ("the newest 2", ["Ladder", "Lunch"]),
        ("the last 2", ["Ladder", "Lunch"]),
        ("the one from Cy", ["Modern art"]),
        ("the ladder", ["Ladder"]),
        ("everything", ALL),
        ("1, 3 and 9", []),
        ("those two", []),
        ("the first attachment", []),
        ("2 from Bo", []),
    ],
)
def test_short_ways_to_name_messages(maildir, talk, which, expected):
    talk(maildir)("show my messages", f"delete {which}", "yes")
    assert maildir.subjects("Trash") == expected


@pytest.mark.parametrize(
    "turns",
    [
        ["archive 2"],
        ["archive the ladder"],
        ["show messages from Bo", "archive all"],
    ],
)
def test_yes_covers_no_short_guess(maildir, talk, turns):
    talk(maildir, assume_yes=True, attended=False)(*turns)
    assert maildir.subjects() == ALL


def test_a_range_keeps_its_numbers_and_repeats_no_command(maildir, talk):
    say = talk(maildir)
    shown = say("show my messages", "archive 1", "messages 2 to 3")
    assert [line.split()[0] for line in shown.splitlines()] == ["2", "3"]
    assert listed(say("read 5")) == ["Lunch"] and maildir.subjects("Archive") == ["Bicycle"]


def test_next_goes_through_the_listing_or_by_date(box, talk):
    say = talk(box)
    assert [listed(say(turn)) for turn in ("next", "next")] == [["Bicycle"], ["Party"]]
    assert listed(say("archive it", "next")) == ["Modern art"]
    assert listed(say("previous")) == ["Bicycle"]
    assert listed(say("show messages from Bo", "read 1", "read the next message")) == ["Ladder"]
    assert say("next") == "There is no next message in the last listing.\n"


def test_folders_are_listed_and_shown_by_name(box, talk):
    say = talk(box)
    say("read the message from Cy", "delete it", "yes")
    assert say("list folders") == "Inbox       4  (4 unread)\nTrash       1\n"
    assert listed(say("show trash")) == ["Modern art"]
    assert "never removed for good" in say("empty the trash")


def test_containing_and_searching_find_subjects_and_texts(box, talk):
    box.add(message("Bo", "Lunch", 3, "Two ladders, or one ladder."))
    box.add(message("Bo", "Bicycle", 4, "A ladder."), folder="Archive")
    say = talk(box)
    assert listed(say("show messages about ladder")) == ["Ladder"]
    assert listed(say("show messages containing ladder")) == ["Lunch", "Ladder"]
    assert listed(say("search for ladders")) == ["Bicycle", "Lunch", "Ladder"]
    assert say("count messages not containing ladder").startswith("4 messages")


def test_a_topic_is_a_message_only_in_the_shell(mail, maildir, talk):
    assert mail.parse("search for pizza").status == "rejected"
    assert mail.parse("delete the alarm").status == "rejected"
    assert "Subject: Fwd: Ladder" in talk(maildir)("forward the ladder to Cy")


def test_attachments_are_saved_under_new_and_harmless_names(maildir, talk, tmp_path, monkeypatch):
    (here := tmp_path / "here").mkdir()
    monkeypatch.chdir(here)
    (here / "résumé.pdf").write_text("Mine")
    maildir.add(MIXED.replace(b"=?utf-8?q?=C3=A4.eml?=", b"../.profile"))
    say = talk(maildir)
    say("read the message with attachments", "save the attachments")
    assert {path.name: path.read_bytes() for path in here.iterdir()} == {
        "résumé.pdf": b"Mine",
        "résumé (2).pdf": b"\0\1\2",
        "profile": b"Subject: inner\n\ntext",
    }
    assert say("save the second attachment").endswith("profile (2)\n")
    assert "no directory" in say("save the attachments to nowhere")
    assert "no attachment" in say("save the attachments of the message from Cy")


def test_a_draft_grows_until_it_goes(maildir, talk, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "my plan.pdf").write_bytes(b"\0plan")
    (tmp_path / "notes.txt").write_text("One\n\nTwo\n")
    say = talk(maildir)
    assert "There is no file" in say("send a message to Ana attaching lost.pdf")
    say("send a message to Ana with the text from notes.txt", 'attach "my plan.pdf"', "bcc Bo")
    say("add a line saying Three", "change the subject to Plans", "yes")
    (sent,) = maildir.messages("Outbox")
    assert (sent["Subject"], sent["Bcc"], sent["Cc"]) == ("Plans", "Bo <bo@example.org>", None)
    assert sent.get_body().get_content() == "One\n\nTwo\nThree\n"
    (part,) = sent.iter_attachments()
    assert (part.get_filename(), part.get_content()) == ("my plan.pdf", b"\0plan")
    assert "not writing a message" in say("bcc Cy")


def test_the_text_can_be_written_in_an_editor(maildir, talk, tmp_path, monkeypatch):
    (editor := tmp_path / "editor").write_text('#!/bin/sh\nprintf "One\\nTwo\\n" >> "$1"\n')
    editor.chmod(0o700)
    monkeypatch.setenv("VISUAL", str(editor))
    talk(maildir)("send a message to Ana in the editor", "yes")
    assert [sent.get_content() for sent in maildir.messages("Outbox")] == ["One\nTwo\n"]


def test_a_pronoun_keeps_a_message_that_had_a_short_name(maildir, talk):
    say = talk(maildir)
    say("archive the oldest and then flag it")
    assert maildir.flagged("F") == [] and listed(say("show flagged mail in Archive")) == ["Bicycle"]
    assert listed(say("show my messages", "next", "read it")) == ["Party"]
    assert listed(say("what does it say")) == ["Party"]


def test_a_word_may_be_a_folder_or_a_topic(maildir, talk):
    maildir.add(message("Bo", "Ladder receipt", 2), message("Cy", "Weekly newsletter", 3))
    maildir.add(message("Bo", "Bicycle"), folder="Receipts")
    say = talk(maildir)
    assert listed(say("search for receipts")) == ["Ladder"]
    assert say("open the Receipts folder").startswith(" 1  N ")
    assert "taken to mean the folder" in say("archive the receipts")
    say("no", "move the receipts to Receipts", "yes", "delete the weekly newsletter", "yes")
    assert maildir.subjects("Receipts") == ["Bicycle", "Ladder receipt"]
    assert maildir.subjects("Trash") == ["Weekly newsletter"]


def test_attachments_are_found_by_a_word_of_their_name(maildir, talk, tmp_path):
    maildir.add(MIXED)
    say = talk(maildir)
    assert say("count messages with pdf attachments").startswith("1 message")
    assert say("count messages with zip attachments").startswith("0 messages")
    shown = say(f"save the pdf from the message about café to {tmp_path}")
    assert shown == f"Saved 1 file in {tmp_path}.\n    résumé.pdf\n"


def test_a_number_answers_which_message(maildir, talk):
    say = talk(maildir)
    assert say("show my messages", "delete").endswith("Which message?")
    say("2 and 3", "yes")
    assert maildir.subjects("Trash") == ["Modern art", "Party"]


def test_the_words_of_a_reply_are_no_topic(mail, maildir, talk):
    assert "Re: Ladder\n\nparty time\n" in talk(maildir)(
        "read the ladder", "send reply 'party time' to Bo"
    )
    assert mail.parse("reply to all saying yes").parses[0].cases == {"to": ["all"], "body": "yes"}
    assert mail.parse("reply to all saying yes").status == "ok"
