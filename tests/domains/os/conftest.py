import os

import pytest

from multipar import Dialogue, Parser, load
from multipar.domains.os.backend import connect


@pytest.fixture(scope="session")
def parser():
    return Parser(load("os"))


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """A scratch home, so that no test touches the trash or the history of whoever runs it."""
    folder = tmp_path / "home"
    folder.mkdir()
    monkeypatch.setenv("HOME", str(folder))
    monkeypatch.setenv("XDG_DATA_HOME", str(folder / "data"))
    monkeypatch.setenv("XDG_STATE_HOME", str(folder / "state"))
    return folder


@pytest.fixture
def trash(home):
    return home / "data" / "Trash" / "files"


@pytest.fixture
def root(tmp_path):
    """A small tree, with the folder `outside` beside it."""
    files = {
        "root/notes.txt": "milk\nTODO eggs\n",
        "root/a.txt": "milk\n",
        "root/docs/notes.txt": "inner\n",
        "root/docs/old/report.pdf": "report\n",
        "root/src/main.py": "# TODO\n",
        "outside/secret.txt": "secret\n",
    }
    for name, text in files.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    (tmp_path / "root" / "backup").mkdir()
    return tmp_path / "root"


@pytest.fixture
def talk(parser, root):
    """Start a dialogue, as a function that takes turns and gives what the last one shows."""

    def start(folder=root, dry_run=False, **manner):
        dialogue = Dialogue(parser, **manner)
        connect(dialogue, folder, dry_run)

        def say(*turns):
            reply = [dialogue.say(turn) for turn in turns][-1]
            return "\n".join([*reply.lines, *filter(None, [reply.question])])

        say.dialogue = dialogue
        return say

    return start


@pytest.fixture
def say(talk):
    return talk()


@pytest.fixture
def snapshot():
    """All that is in a folder: each file's mode and content, and each link's target."""

    def take(folder):
        return {
            str(path.relative_to(folder)): os.readlink(path)
            if path.is_symlink()
            else (path.stat().st_mode, path.is_file() and path.read_bytes())
            for parent, directories, files in os.walk(folder)
            for path in (folder / parent / name for name in directories + files)
        }

    return take
