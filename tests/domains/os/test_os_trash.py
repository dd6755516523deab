"""The trash, by the specification of freedesktop.org."""

import os
import resource
import signal
from pathlib import Path

import pytest
from stopping import in_child

from multipar.domains.os import trash as trash_module


@pytest.fixture
def volume(root, monkeypatch):
    """Make the root look like the top of another file system."""
    real = Path.stat

    def stat(path, **options):
        fields = [*real(path, **options)]
        fields[2] += path.is_relative_to(root)
        return os.stat_result(fields)

    monkeypatch.setattr(Path, "stat", stat)
    monkeypatch.setattr(os.path, "ismount", lambda path: path == root)
    return root


@pytest.mark.parametrize(
    ("shared", "used"),
    [("sticky", ".Trash/{}"), ("plain", ".Trash-{}"), ("link", ".Trash-{}"), (None, ".Trash-{}")],
)
def test_another_volume_has_its_own_trash_with_relative_paths(say, volume, shared, used):
    if shared:
        (folder := volume / ("elsewhere" if shared == "link" else ".Trash")).mkdir()
        folder.chmod(0o777 if shared == "plain" else 0o1777)
    if shared == "link":
        (volume / ".Trash").symlink_to(folder)
    say("delete docs/notes.txt", "yes")
    note = volume / used.format(os.getuid()) / "info" / "notes.txt.trashinfo"
    assert "\nPath=docs/notes.txt\n" in note.read_text()
    say("undo")
    assert (volume / "docs" / "notes.txt").exists() and not note.exists()


def test_a_full_disk_leaves_no_empty_note(say, root, trash):
    put = trash_module.put

    def put_with_no_room(*arguments):
        resource.setrlimit(resource.RLIMIT_FSIZE, (0, 0))
        return put(*arguments)

    def run():
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        trash_module.put = put_with_no_room
        assert say("delete a.txt", "yes") == "a.txt: File too large"

    assert in_child(run) == 0
    assert os.listdir(trash.parent / "info") == [] and (root / "a.txt").exists()


def test_a_place_that_is_taken_after_it_was_planned_is_left_alone(say, root, trash, monkeypatch):
    put = trash_module.put

    def put_too_late(*arguments):
        (trash / "a.txt").write_text("another's")
        return put(*arguments)

    monkeypatch.setattr(trash_module, "put", put_too_late)
    say("delete a.txt", "yes")
    assert sorted(path.read_text() for path in trash.iterdir()) == ["another's", "milk\n"]
    say("undo")
    assert ((root / "a.txt").read_text(), os.listdir(trash)) == ("milk\n", ["a.txt"])
