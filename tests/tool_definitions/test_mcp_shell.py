"""The example against real servers, where its own dependencies are installed."""

import subprocess
import sys
from pathlib import Path

import pytest

EXAMPLE = Path(__file__).parents[2] / "examples" / "mcp_shell.py"


def typed(lines, server, *fixed, folder=None):
    pytest.importorskip(server)
    command = [sys.executable, EXAMPLE, *fixed, sys.executable, "-m", server]
    return subprocess.check_output(command, input="\n".join(lines), text=True, cwd=folder)


def test_git(tmp_path):
    def git(*words):
        return subprocess.check_output(["git", *words], text=True, cwd=tmp_path)

    pytest.importorskip("mcp_server_git")
    git("init")
    git("-c", "user.name=t", "-c", "user.email=t@example.org", "commit", "--allow-empty", "-m.")
    (tmp_path / "notes.txt").touch()
    lines = ["create a branch called dev", "switch to dev", "add notes.txt", "reset", "no"]
    output = typed(
        [*lines, 'commit "add the notes"'], "mcp_server_git", "repo_path=.", folder=tmp_path
    )
    assert "Run git_reset {}?\nNothing was done." in output
    shown = git("show", "--format=%s", "--name-only", "dev")
    assert shown.splitlines() == ["add the notes", "", "notes.txt"]


def test_time():
    assert "+09:00" in typed(["what time is it in Asia/Tokyo"], "mcp_server_time")
