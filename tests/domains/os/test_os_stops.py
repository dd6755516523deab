"""Commands, and the undoing of them, stopped part way."""

import errno
import os
import random

import pytest
from stopping import agreed, stops

from multipar import Confirm
from multipar.domains.journal import Journal
from multipar.domains.os.history import History
from multipar.domains.os.workspace import Workspace

COMMANDS = [
    "delete *.log and d",
    "move *.log to old",
    "copy *.log and d to old",
    "move d and a.log to a new folder called x/y",
    "rename all log files to .txt",
    "change the mode of *.log to 700",
    "touch a.log and new.txt",
]


@pytest.fixture
def tree(home, monkeypatch):
    """Files, one of which has a twin in `old` that differs only in its mode."""
    monkeypatch.setattr(os, "fsync", lambda _: None)
    chance, top = random.Random(29), home / "tree"
    twin = chance.randbytes(9)
    files = {"a.log": twin, "old/a.log": twin, "b.log": b"", "d/c": chance.randbytes(99)}
    for name, data in files.items():
        (top / name).parent.mkdir(parents=True, exist_ok=True)
        (top / name).write_bytes(data)
        os.utime(top / name, (5, 5))
    (top / "old" / "a.log").chmod(0o600)
    return top


def cross_file_systems(monkeypatch):
    """Make each directory a file system of its own."""
    rename = os.rename

    def directory(path):
        return os.path.dirname(str(path).removesuffix("/partial"))

    def within_one(source, target):
        if directory(source) != directory(target):
            raise OSError(errno.EXDEV, "")
        rename(source, target)

    monkeypatch.setattr(os, "rename", within_one)


@pytest.fixture
def check_stops(talk, tree, home, snapshot):
    def state():
        return snapshot(tree), {path: path.stat().st_mtime for path in tree.rglob("*.log")}

    def check(text, stops_undo):
        say = talk(tree)
        assert say("mkdir z") == "Made z."
        before = state()
        assert "?" in say(text)
        if stops_undo:
            assert say("yes", "undo").endswith("Undo this?")
        unstopped = state()
        is_thorough = text == COMMANDS[0] and not stops_undo
        for stop in stops(home, agreed(say.dialogue), text, is_thorough):
            is_whole = state() == unstopped
            journal = Journal("os", tree, History(Workspace(str(tree), str(tree))))
            told = list(journal.left_half_done())
            if (change := journal.last()).summary != "Made z.":
                assert told or not change.part, stop
                asked = journal.undo(change, "Undo this?")
                assert isinstance(asked, Confirm) and list(asked.action()), stop
            else:
                assert is_whole or stops_undo, stop
            assert state() == before, stop
            trash = home / "data" / "Trash"
            notes = [note.stem for note in trash.glob("info/*") if note.read_text()]
            assert sorted(notes) == sorted(path.name for path in trash.glob("files/*")), stop
            assert len(notes) == len([*trash.glob("info/*")]), stop
            assert not notes or text.startswith(("copy", "touch")), stop
            assert journal.last().summary == "Made z.", stop

    return check


@pytest.mark.parametrize("text", COMMANDS)
def test_a_stopped_command_is_undone(check_stops, text):
    check_stops(text, stops_undo=False)


@pytest.mark.parametrize("text", COMMANDS[:3])
def test_a_stopped_undo_goes_on(check_stops, text):
    check_stops(text, stops_undo=True)


@pytest.mark.parametrize(("text", "stops_undo"), [("delete d", False), ("move *.log to old", True)])
def test_a_stop_between_file_systems_is_undone(check_stops, monkeypatch, text, stops_undo):
    cross_file_systems(monkeypatch)
    check_stops(text, stops_undo)
