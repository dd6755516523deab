import pytest
from mail_helpers import message
from test_mail_filing import ALL
from test_mail_mime import MIXED
from test_mail_sending import PLAIN, SEND


@pytest.mark.parametrize(
    "turns",
    [
        ["delete the messages from Bo", "yes"],
        ["move the message from Cy to Projects", "yes"],
        ["save the message from Cy"],
        ["mark everything as read"],
        ["flag the message from Cy"],
        ["read the message from Cy"],
        ["create a folder called Projects"],
        ["add Dee with the address dee@example.org and phone 555-0105 to my contacts"],
    ],
)
def test_a_change_is_undone_after_a_restart(box, talk, turns):
    book = (box.home / "contacts.csv").read_bytes()
    before = sorted(box.home.iterdir())
    talk(box)(*turns)
    say = talk(box)
    assert say("undo").endswith("Undo that?")
    assert say("yes").startswith("Undone: ")
    assert (box.subjects(), box.flagged("S"), box.flagged("F")) == (ALL, [], [])
    assert (sorted(box.home.iterdir()), (box.home / "contacts.csv").read_bytes()) == (before, book)
    assert say("undo") == "There is nothing to undo.\n"


def test_changes_are_undone_one_by_one(box, talk):
    say = talk(box)
    say("read the message from Cy", "mark everything as read", "archive the message from Cy")
    say("delete it", "yes", "undo")
    assert (box.subjects("Archive"), box.subjects("Trash")) == (["Modern art"], [])
    assert say("undo").endswith("not this shell's last command.\nUndo that?")
    say("yes", "undo", "yes")
    assert (box.subjects(), box.flagged("S")) == (ALL, ["Modern art"])


def test_undo_refuses_if_a_message_has_gone(box, talk):
    say = talk(box)
    say("flag the message from Cy", "delete the messages from Bo", "yes")
    with box.open("Trash") as other:
        other.remove(other.keys()[0])
    assert "cannot be undone, as a message in Trash has since been" in say("undo")
    assert len(box.raw()) == 3
    say("yes", "undo", "yes")
    assert (len(box.raw()), box.flagged("F")) == (3, [])


def test_undo_keeps_a_copy_that_is_the_last_and_a_folder_that_has_mail(box, talk):
    say = talk(box)
    say("save the message from Cy")
    with box.open() as other:
        other.remove(next(key for key, m in other.items() if m["Subject"] == "Modern art"))
    assert "cannot be undone" in say("undo") and box.subjects("Archive") == ["Modern art"]
    say("no", "move the message about party to Projects", "yes")
    box.add(message("Dee", "Other"), folder="Projects")
    assert "Projects stays" in say("undo") and box.subjects("Projects") == ["Other"]


def test_a_saved_file_is_removed_unless_it_has_changed(maildir, talk, tmp_path):
    maildir.add(MIXED)
    say = talk(maildir)
    save = f"save résumé.pdf from the message with attachments to {tmp_path}"
    say(save, "undo")
    assert not (tmp_path / "résumé.pdf").exists()
    say(save)
    (tmp_path / "résumé.pdf").write_text("Edited")
    assert "cannot be undone" in say("undo") and (tmp_path / "résumé.pdf").read_text() == "Edited"


def test_sent_mail_is_not_undone_but_waiting_mail_is(box, talk, smtp):
    talk(box)(SEND, "yes", "undo")
    assert (box.subjects("Outbox"), box.subjects("Drafts")) == ([], ["lunch"])
    say = talk(box, "--smtp", smtp().address, *PLAIN)
    assert "cannot be undone" in say("flag the message from Cy", SEND, "yes", "undo")
    assert (box.flagged("F"), box.subjects("Sent")) == (["Modern art"], ["lunch"])


def test_restoring_puts_a_message_back_where_it_was(box, talk):
    say = talk(box)
    say("delete the message from Cy", "yes", "restore it")
    assert (box.subjects(), box.subjects("Trash"), box.subjects("Archive")) == (ALL, [], [])
    assert "not Trash" in say("restore it")
    say("move it to Projects", "yes", "delete it", "yes")
    assert "to Projects" in talk(box)("restore the message from Cy")
    assert box.subjects("Projects") == ["Modern art"]
