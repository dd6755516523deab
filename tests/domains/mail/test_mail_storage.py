import os

import pytest
from mail_helpers import Scratch, message

from multipar import CommandError
from multipar.domains.mail.folder_tree import Tree
from multipar.domains.mail.store import Store


def test_a_move_changes_no_byte_of_a_message(box):
    odd = b"X-Odd:   two  spaces\n\tfolded\nDate: 1 Jan 2001 10:00 +0000\n\n\xff\xfe\n>From me\n"
    box.add(odd)
    store = Store(Tree(box.path))
    letters = store.letters(["Inbox"])[:1]
    store.move(letters, "Archive")
    assert box.raw("Archive")[0].replace(b"Status: O\n", b"") == odd


def test_half_a_message_in_an_mbox_does_not_swallow_the_next(tmp_path):
    box = Scratch(tmp_path, "mbox")
    box.folder("Trash").write_bytes(b"From x Mon Jan  1 00:00:00 2001\nSubject: Half\n\nof a li")
    store = Store(Tree(box.path))
    store.move(store.letters(["Inbox"])[:1], "Trash")
    assert box.subjects("Trash") == ["Bicycle", "Half"]


def test_a_lock_of_a_living_program_is_respected(tmp_path, monkeypatch):
    monkeypatch.setattr("multipar.domains.mail.locks._LOCK_SECONDS", 0)
    box = Scratch(tmp_path, "mbox")
    (tmp_path / "mail.lock").write_text(str(os.getpid()))
    store = Store(Tree(box.path))
    with pytest.raises(CommandError, match="locked"):
        store.move(store.letters(["Inbox"]), "Trash")
    assert len(box.raw()) == 5 and (tmp_path / "mail.lock").exists()


def test_identical_messages_are_two(box):
    box.add(*[message("Dee", "Twin", 50)] * 2)
    store = Store(Tree(box.path))
    store.move(store.letters(["Inbox"])[:1], "Trash")
    assert box.subjects().count("Twin") == box.subjects("Trash").count("Twin") == 1


def test_a_folder_that_is_a_link_to_the_inbox_takes_nothing(box):
    box.folder("Archive").symlink_to(box.path)
    store = Store(Tree(box.path))
    with pytest.raises(CommandError, match="same folder"):
        store.move(store.letters(["Inbox"]), "Archive")
    assert len(box.raw()) == 5


def test_a_directory_of_folders_and_what_is_no_mailbox(box, tmp_path):
    box.path.rename(tmp_path / "INBOX")
    assert len(Store(Tree(tmp_path)).letters(["Inbox"])) == 5
    (tmp_path / "notes").write_text("Not mail.\n")
    with pytest.raises(CommandError, match="not a Maildir"):
        Store(Tree(tmp_path / "notes"))
    store = Store(Tree(tmp_path))
    with pytest.raises(FileExistsError):
        store.move(store.letters(["Inbox"]), "notes")
    assert (tmp_path / "notes").read_text() == "Not mail.\n"


def test_mail_that_comes_during_the_wait_for_a_lock_is_kept(tmp_path, monkeypatch):
    box, other = Scratch(tmp_path, "mbox"), tmp_path / "rewritten"
    (tmp_path / "mail.lock").write_text(str(os.getpid()))

    def finish(_):
        other.write_bytes(box.path.read_bytes() + b"From x\n" + message("Dee", "New"))
        other.replace(box.path)
        (tmp_path / "mail.lock").unlink()

    monkeypatch.setattr("time.sleep", finish)
    store = Store(Tree(box.path))
    store.move(store.letters(["Inbox"]), "Trash")
    assert box.subjects() == ["New"]
