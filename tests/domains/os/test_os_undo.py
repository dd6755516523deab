"""Taking changes back."""

import json
import os
import urllib.parse

import pytest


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
    assert say("forget the last change", "undo").endswith("Undone: Made x.")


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


def test_a_file_that_went_before_the_yes_stops_all(say, root):
    say("move a.txt and notes.txt to backup")
    (root / "notes.txt").unlink()
    assert say("yes") == f"{root}/notes.txt: No such file or directory"
    assert os.listdir(root / "backup") == []


def test_a_change_that_stopped_half_way_is_undone(say, root):
    os.mkfifo(root / "pipe")
    shown = say("copy a.txt and pipe to backup", "yes")
    assert shown.endswith('can be copied. Stopped with 1 item done. "Undo" takes that back.')
    assert os.listdir(root / "backup") == ["a.txt"]
    assert say("undo") == "Undone: Copied 2 files. (Stopped with 1 item done.)"
    assert os.listdir(root / "backup") == []


def test_undo_asks_unless_it_takes_this_shells_last_command(talk, root):
    one, other = talk(), talk()
    one("mkdir x", "mkdir w"), other("mkdir z")
    asked = "\nThat was not this shell's last command.\nUndo this?"
    assert one("undo") == f"Made z.{asked}" and (root / "z").exists()
    assert other("undo") == "Undone: Made z."
    assert one("yes") == "Another shell has taken that back in the meantime."
    assert one("undo") == "Undone: Made w."
    assert one("undo") == f"Made x.{asked}"


@pytest.mark.parametrize("field", ["steps", "plan"])
def test_damaged_steps_are_reported(say, home, field):
    say("mkdir x")
    (path,) = (home / "state").rglob("*.json")
    path.write_text(json.dumps({**json.loads(path.read_text()), field: [["moved"]]}))
    assert say("undo").startswith(f"{path} is damaged.")


def test_a_shell_with_no_place_for_a_journal_says_so(say, home):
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
