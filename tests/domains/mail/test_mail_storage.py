import itertools
import os
import signal
import subprocess
import sys

import pytest
from mail_helpers import Scratch, message

from multipar import CommandError
from multipar.domains.mail.folder_tree import Tree
from multipar.domains.mail.store import Store

# Dies at the given step among those that touch the disk. A fork spares each try its imports.
KILLED_MOVES = """
import os, signal, sys
from pathlib import Path
from multipar.domains.mail.store import Store
from multipar.domains.mail.folder_tree import Tree

def move(path, steps):
    def count(frame, event, function):
        nonlocal steps
        names = "write flush fsync link rename replace remove unlink mkdir truncate"
        if event == "c_return" and function.__name__ in names.split():
            steps -= 1
            if steps < 0:
                os.kill(os.getpid(), signal.SIGKILL)

    store = Store(Tree(path))
    letters = store.letters(["Inbox"])[:2]
    sys.setprofile(count)
    store.move(letters, "Trash")
    os._exit(0)

for line in sys.stdin:
    steps, path = line.rstrip().split(" ", 1)
    if (child := os.fork()) == 0:
        move(Path(path), int(steps))
    print(os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]), flush=True)
"""


def whole(box):
    return {(m["Subject"], m.get_content()) for f in ("Inbox", "Trash") for m in box.messages(f)}


@pytest.mark.parametrize("kind", ["maildir", "mbox"])
def test_a_kill_at_any_step_of_a_move_loses_no_message(tmp_path, kind):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen([sys.executable, "-c", KILLED_MOVES], **pipes) as mover:
        for steps in itertools.count():
            (tmp_path / str(steps)).mkdir()
            box = Scratch(tmp_path / str(steps), kind)
            before = whole(box)
            print(steps, box.path, file=mover.stdin, flush=True)
            if (status := int(mover.stdout.readline())) == 0:
                break
            assert status == -signal.SIGKILL
            assert whole(box) >= before
            # The mailbox still works. A lock that names no process has to grow old first.
            for lock in box.path.parent.rglob("*.lock"):
                if not lock.read_bytes():
                    os.utime(lock, (0, 0))
            store = Store(Tree(box.path))
            store.move(store.letters(["Inbox"]), "Trash")
            assert not box.raw() and whole(box) >= before
    assert steps > 10
    assert box.subjects("Trash") == ["Bicycle", "Party"]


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
