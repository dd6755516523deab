"""Taking changes back."""

import json
import os
import urllib.parse

import pytest

from multipar.domains.journal import Journal
from multipar.domains.os import storage


@pytest.mark.parametrize(
    "text",
    [
        "move a.txt to backup",
        "move a.txt to notes.txt",
        "move a.txt to a new folder called x/y",
        "rename docs to papers",
        "rename all txt files to .md",
        "copy docs to backup",
        "copy a.txt to notes.txt",
        "delete docs and a.txt",
        "mkdir x/y/z",
        "link a.txt to b.txt",
        "make a hard link to a.txt called b.txt",
        "touch a.txt and new.txt",
        "recursively change the mode of docs to 700",
    ],
)
def test_each_change_is_undone_after_a_restart(talk, root, snapshot, text):
    os.utime(root / "a.txt", (5, 5))
    before = snapshot(root)
    talk(assume_yes=True)(text)
    assert snapshot(root) != before
    assert "Undone: " in talk(assume_yes=True)("undo")
    assert snapshot(root) == before and (root / "a.txt").stat().st_mtime == 5
    assert talk()("undo") == "There is nothing to undo."


def test_changes_are_undone_from_the_last_to_the_first(talk, root, snapshot, trash):
    before, say = snapshot(root), talk(assume_yes=True)
    say("copy docs to papers", "move a.txt to papers", "touch papers/a.txt", "delete papers")
    assert [say("undo").count("Undone") for _ in range(4)] == [1, 1, 1, 1]
    assert snapshot(root) == before
    assert os.listdir(trash.parent / "info") == ["papers.trashinfo"]


@pytest.mark.parametrize(
    ("path", "reason"),
    [
        ("new/a.txt", "new/a.txt has changed since"),
        ("a.txt", "would replace a newer file"),
        ("new/late.txt", "new has got new files"),
    ],
)
def test_nothing_is_undone_if_the_files_have_changed(talk, root, snapshot, path, reason):
    say = talk(assume_yes=True)
    say("mkdir x", "move a.txt and notes.txt to a new folder called new")
    (root / path).write_text("newer work")
    before = snapshot(root)
    assert reason in say("undo") and snapshot(root) == before
    assert say("forget the last change", "undo") == "Undone: Made x."


def test_the_current_directory_is_not_undone(say):
    assert "is the current directory" in say("mkdir x", "go to x", "undo")


def test_an_emptied_trash_is_reported(say, trash):
    say("delete a.txt", "yes")
    (trash / "a.txt").unlink()
    assert "a.txt is no longer in the trash" in say("undo")


def test_undoing_several_files_asks_and_looks_again(talk, say, root):
    say("move a.txt and notes.txt to backup", "yes")
    assert "Nothing was changed" in talk(dry_run=True)("undo")
    assert say("undo") == "Moved 2 files.\n  a.txt\n  notes.txt\nUndo this?"
    (root / "a.txt").write_text("newer work")
    assert "Nothing was undone" in say("yes")
    assert sorted(os.listdir(root / "backup")) == ["a.txt", "notes.txt"]


def test_a_change_that_stopped_half_way_is_undone(say, root):
    say("move a.txt and notes.txt to backup")
    (root / "notes.txt").unlink()
    assert "Stopped after 1 of 2" in say("yes")
    assert "Undone" in say("undo") and (root / "a.txt").exists()


def test_an_undo_that_stopped_half_way_goes_on(talk, root, snapshot, monkeypatch):
    before, say, move = snapshot(root), talk(assume_yes=True), storage.move
    say("move a.txt and notes.txt to backup")
    with monkeypatch.context() as patch:
        patch.setattr(storage, "move", lambda a, b: move(a, b + "/no/way" * b.endswith("/a.txt")))
        assert "No such file" in say("undo")
    assert "Undone" in say("undo") and snapshot(root) == before


def test_damaged_steps_are_reported(say, root):
    path = Journal("os", root).record("Moved.", [["moved"]]).path
    assert json.loads(path.read_text())["version"] == 1
    assert say("undo").startswith(f"{path} is damaged.")


def test_a_journal_that_cannot_be_written_is_reported(say, home):
    (home / "state").touch()
    assert say("mkdir x").startswith("Made x.\nThis cannot be undone.")


@pytest.mark.parametrize("name", ["n" * 249 + ".txt", "é" * 124 + "x.txt"])
def test_the_longest_names_go_to_the_trash_and_back(talk, root, trash, snapshot, name):
    for folder in ("docs", "src"):
        (root / folder / name).write_text(folder)
    before, say = snapshot(root), talk(assume_yes=True)
    assert say("delete all txt files").endswith("Moved 5 items to the trash.")
    notes = "".join(path.read_text() for path in (trash.parent / "info").iterdir())
    assert f"Path={urllib.parse.quote(str(root / 'src' / name))}\n" in notes
    say("undo")
    assert snapshot(root) == before and not os.listdir(trash)
