"""The changes in a journal that a release wrote can be undone.

A file in `journals/` has what was `said` to a shell, its `journal`, and the `files` that it left.
`<HOME>` stands for the folder that held them.
"""

import contextlib
import hashlib
import json
import mailbox
import os
from pathlib import Path

import pytest

JOURNALS = Path(__file__).parent / "a36367a" / "journals"


@pytest.fixture
def home(tmp_path, monkeypatch):
    """A scratch home, and none of the settings of whoever runs the test."""
    folder = tmp_path.resolve() / "home"
    folder.mkdir()
    for name in [name for name in os.environ if name.startswith("MULTIPAR_")]:
        monkeypatch.delenv(name)
    monkeypatch.setenv("HOME", str(folder))
    monkeypatch.setenv("XDG_DATA_HOME", str(folder / "data"))
    return folder


def lay_out(files, home):
    for name, file in files.items():
        path = home / name
        if "link" in file:
            path.symlink_to(file["link"])
            continue
        if "text" in file:
            path.write_text(file["text"], "utf-8")
            os.utime(path, ns=(file["mtime_ns"], file["mtime_ns"]))
        else:
            path.mkdir()
        path.chmod(int(file["mode"], 8))


@pytest.fixture
def undo_all(home, multipar):
    """Put a journal and its files in place, and say "undo" to the shell once for each change."""

    def undo(name, shell, option, root):
        text = (JOURNALS / f"{name}.json").read_text("utf-8")
        saved = json.loads(text.replace("<HOME>", json.dumps(str(home))[1:-1]))
        lay_out(saved["files"], home)
        # The folder's name is spelt out, since a user's journal has to be found where it was left.
        digest = hashlib.sha256(os.fsencode(root)).hexdigest()[:16]
        folder = home / "state" / "multipar" / "undo" / f"{shell}-{digest}"
        folder.mkdir(parents=True)
        for file, change in saved["journal"].items():
            (folder / file).write_text(json.dumps(change), "ascii")
        turns = "undo\n" * (len(saved["journal"]) + 1)
        done = multipar(
            "shell", shell, option, root, "--yes", stdin=turns, XDG_STATE_HOME=str(home / "state")
        )
        shown = done.stdout + done.stderr
        assert "There is nothing to undo." in shown
        return shown

    return undo


def test_the_os_shell_undoes_a_released_journal(home, undo_all):
    tree = home / "tree"
    assert undo_all("os", "os", "--root", tree).count("Undone:") == 9
    left = {str(p.relative_to(tree)): p.is_dir() or p.read_text("utf-8") for p in tree.rglob("*")}
    assert left == {
        "a.log": "a\n",
        "café menu.txt": "tea\n",
        "docs": True,
        "docs/b.log": "b\n",
        "draft.txt": "new\n",
        "final.txt": "old\n",
        "notes.txt": "milk\n",
        "old": True,
        "old/c.txt": "c\n",
        "run.sh": "true\n",
    }
    assert (tree / "run.sh").stat().st_mode & 0o777 == 0o644
    assert (tree / "notes.txt").stat().st_mtime == 1_700_000_000
    assert sorted(os.listdir(home / "data" / "Trash" / "files")) == ["notes.txt", "today.txt"]


@pytest.mark.parametrize("kind", ["maildir", "mbox"])
def test_the_mail_shell_undoes_a_released_journal(home, undo_all, kind):
    root = home / "mail"

    def path_of(folder):
        if kind == "mbox":
            return root / folder
        return root if folder == "Inbox" else root / f".{folder}"

    def messages(folder):
        """The subjects, each with whether it is flagged."""
        if not path_of(folder).exists():
            return {}
        reader = mailbox.mbox if kind == "mbox" else mailbox.Maildir
        with contextlib.closing(reader(path_of(folder), create=False)) as box:
            return {message["Subject"]: "F" in message.get_flags() for message in box}

    shown = undo_all(kind, "mail", "--mailbox", root)
    assert shown.count("Undone:") == 8
    assert "Sent to ana@example.org. That cannot be undone." in shown
    assert messages("Inbox") == {"Lunch": False, "Ladder": False, "Budget": False}
    assert (messages("Drafts"), messages("Sent")) == ({"Keys": False}, {"Hello": False})
    assert [messages(folder) for folder in ("Archive", "Outbox", "Trash")] == [{}, {}, {}]
    assert not path_of("Trips").exists()
    assert not (home / "menu.txt").exists()
    assert (root / "contacts.csv").read_text("utf-8") == (
        "name,email\nAna,ana@example.org\nBo,bo@example.org\nCy,cy@example.org\n"
    )
