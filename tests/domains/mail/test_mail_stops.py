"""Commands, and the undoing of them, stopped part way."""

import contextlib
import os
import random
import resource
import signal

import pytest
from mail_helpers import Scratch, message
from stopping import agreed, in_child, stops

from multipar.domains.journal import Journal
from multipar.domains.mail.folder_tree import Tree
from multipar.domains.mail.steps import Steps
from multipar.domains.mail.store import Store

DELETE = "delete the messages from Dee"
MARK = "flag the messages from Dee"
FILES = (
    b"From: dee@example.org\nSubject: Files\nContent-Type: multipart/mixed; boundary=b\n\n"
    b"--b\nContent-Disposition: attachment; filename=a.txt\n\nOne\n--b--\n"
)


@pytest.fixture
def scratch(tmp_path, monkeypatch):
    """Make a mailbox with three messages from Dee, of which two are the same."""
    monkeypatch.setattr(os, "fsync", lambda _: None)
    (home := tmp_path / "home").mkdir()
    monkeypatch.setenv("XDG_STATE_HOME", str(home / "state"))
    monkeypatch.setenv("XDG_CACHE_HOME", os.devnull)  # An index in memory can be forked.

    def make(kind):
        box = Scratch(home, kind)
        box.add(FILES, FILES, message("Dee", "Last", 3, "From here on.\n" * 9))
        return box

    return make


def contents(box):
    """Each folder's messages with their flags, and every other file."""
    store, paths = Store(Tree(box.path)), Tree(box.path).paths()
    found = {
        name: sorted((data, sorted(x.flags)) for x, data in store.data(store.letters([name])))
        for name in paths
    }
    others = {
        path: path.read_bytes()
        for path in box.path.parent.rglob("*")
        if path.is_file() and path not in paths.values() and path.suffix != ".lock"
        if {"state", "cur", "new"}.isdisjoint(path.parts[-4:])
    }
    return found, others


def restart(box):
    """What a new shell tells, and its journal."""
    journal = Journal("mail", box.path, Steps(Store(Tree(box.path))))
    return list(journal.left_half_done()), journal


def count(box):
    store = Store(Tree(box.path))
    return sum(len(store.flags(name)) for name in store.tree.paths())


def check_stops(box, talk, text, stops_undo=False, prepare=lambda: None):
    say = talk(box)
    say("flag the message from Cy about art")
    before = contents(box)
    assert say(text).endswith("?")
    if stops_undo:
        say("yes")
        say = talk(box)
        assert say("undo").endswith("?")
    action, is_thorough = agreed(say.dialogue), text == DELETE and not stops_undo
    for stop in stops(box.path.parent, lambda: prepare() or action(), text, is_thorough):
        told, journal = restart(box)
        assert text.startswith("copy") or count(box) == sum(map(len, before[0].values())), stop
        if not (change := journal.last()).summary.startswith('Marked "Modern art"'):
            assert told or not change.part, stop
            assert list(journal.undo(change, "Undo that?").action()), stop
        assert contents(box) == before, stop


@pytest.mark.parametrize("kind", ["maildir", "mbox"])
@pytest.mark.parametrize(
    ("text", "stops_undo"),
    [
        (DELETE, False),
        (DELETE, True),
        ("copy the messages from Dee to Archive", False),
        (MARK, False),
    ],
)
def test_a_stopped_command_is_undone(scratch, talk, kind, text, stops_undo):
    check_stops(scratch(kind), talk, text, stops_undo)


def test_a_stop_while_files_are_saved_is_undone(scratch, talk):
    box = scratch("maildir")
    check_stops(box, talk, f"save the attachments of the messages from Dee to {box.path.parent}")


def test_a_stop_while_an_mbox_is_written_over_is_undone(scratch, talk, tmp_path):
    box = scratch("mbox")

    def link():
        # With a second name the file cannot be replaced. A failure here is a step like any other.
        with contextlib.suppress(OSError):
            os.link(box.path, tmp_path / str(os.getpid()))

    check_stops(box, talk, MARK, prepare=link)


def cut_off(say, size, is_killed):
    """Say yes in a process whose files cannot grow beyond a size."""

    def run():
        signal.signal(signal.SIGXFSZ, signal.SIG_DFL if is_killed else signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))
        assert "Trash: File too large" in say("yes")

    assert in_child(run) == -signal.SIGXFSZ * is_killed


@pytest.mark.parametrize("is_killed", [False, True])
def test_half_a_message_is_taken_out_of_an_mbox(scratch, talk, is_killed):
    box = scratch("mbox")
    box.add(message("Bo", "Old", 9, "Long.\n" * 999), folder="Trash")
    before, say = [box.folder(name).read_bytes() for name in ("Inbox", "Trash")], talk(box)
    say(DELETE)
    for extra in [1, 5, *random.Random(29).sample(range(700), 4)]:
        cut_off(say, len(before[1]) + extra, is_killed)
        restart(box)
        assert [box.folder(name).read_bytes() for name in ("Inbox", "Trash")] == before, extra


def test_mail_that_comes_after_half_a_message_is_kept(scratch, talk):
    box = scratch("mbox")
    box.add(message("Bo", "Old", 9, "Long.\n" * 999), folder="Trash")
    say = talk(box)
    say(DELETE)
    cut_off(say, box.folder("Trash").stat().st_size + 90, is_killed=True)
    with box.folder("Trash").open("ab") as file:
        file.write(b"\n\nFrom x Thu Jan  1 00:00:00 2026\n" + message("Cy", "New"))
    (told,), _ = restart(box)
    assert "Moved 3 messages to Trash. (Stopped with nothing done.)" in told
    assert (box.subjects("Trash"), len(box.raw())) == (["New", "Old"], 8)


def test_a_move_within_a_maildir_is_a_rename(maildir, talk):
    def inodes(name):
        return {path.stat().st_ino for path in maildir.folder(name).glob("new/*")}

    before = inodes("Inbox")
    talk(maildir)("delete all messages", "yes")
    assert inodes("Trash") == before and len(before) == 5


@pytest.mark.parametrize("kind", ["maildir", "mbox"])
def test_two_shells_do_not_both_move_a_message(scratch, talk, monkeypatch, kind):
    monkeypatch.setattr("multipar.domains.mail.locks._LOCK_SECONDS", 0)
    box = scratch(kind)
    box.add(folder="Archive"), box.add(folder="Trash")
    one, other, plan = talk(box), talk(box), Store._plan
    one("delete all messages"), other("archive all messages")

    def race():
        Store._plan = plan
        assert "has locked" in other("yes")

    def plan_and_race(*arguments):
        assert in_child(race) == 0
        return plan(*arguments)

    monkeypatch.setattr(Store, "_plan", plan_and_race)
    one("yes")
    assert "has changed Inbox" in other("yes")
    assert [len(box.raw(name)) for name in ("Inbox", "Archive", "Trash")] == [0, 0, 8]
