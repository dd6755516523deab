"""`multipar shell os` as a process: at a terminal, on a pipe, and killed."""

import os
import subprocess
import sys

import pexpect
import pytest

SHELL = [sys.executable, "-m", "multipar", "shell", "os"]
SNEAKY = "\x1b]0;owned\x07\x1b[31m\nred.txt"


@pytest.fixture
def terminal(root):
    environment = {**os.environ, "TERM": "xterm", "NO_COLOR": "1", "PROMPT_TOOLKIT_NO_CPR": "1"}
    child = pexpect.spawn(
        SHELL[0], SHELL[1:], cwd=root, env=environment, encoding="utf-8", timeout=60
    )
    child.expect_exact("os>")
    yield child
    child.close(force=True)


def enter(terminal, keys, expected, prompt="os>"):
    """Type a line, and give all that is written up to the next prompt."""
    terminal.send(f"{keys}\r")
    terminal.expect_exact(expected)
    written = terminal.before
    terminal.expect_exact(prompt)
    return written + expected + terminal.before


def piped(root, text, *options):
    return subprocess.run(
        [*SHELL, "--root", root, *options], input=text, capture_output=True, text=True, timeout=60
    )


def test_a_session_at_a_terminal(terminal, root, trash):
    enter(terminal, "help", "make_directory")
    shown = enter(terminal, "fnid the pdf fiels", "./docs/old/report.pdf")
    assert "Understood: find the pdf files" in shown
    enter(terminal, "move them", "Where to?", "?")
    enter(terminal, "backup", "Moved")
    enter(terminal, "delete notse.txt", 'Did you mean "notes.txt"?', "?")
    enter(terminal, "yes", "to the trash?", "?")
    enter(terminal, "no", "Nothing was done.")
    enter(terminal, "delete a.txt", "to the trash?", "?")
    enter(terminal, "yes", "Moved 1 item")
    terminal.send("show note\t")
    terminal.expect_exact("s.txt")
    enter(terminal, "", "TODO eggs")
    terminal.sendeof()
    terminal.expect(pexpect.EOF)
    assert terminal.wait() == 0
    assert os.listdir(root / "backup") == ["report.pdf"] and os.listdir(trash) == ["a.txt"]


def test_escape_codes_do_not_reach_the_terminal(terminal, root):
    (root / "backup" / SNEAKY).write_text("\x1b]0;owned\x07needle")
    written = enter(terminal, "list backup", "red.txt")
    written += enter(terminal, "show backup/*", "needle")
    written += enter(terminal, "find files in backup", "red.txt")
    written += enter(terminal, "delete backup/*", "to the trash?", "?")
    written += enter(terminal, "no", "Nothing was done.")
    assert written.count(r"\x1b]0;owned\x07") == 4
    assert "\x1b]0;" not in written and "\x1b[31m" not in written


def test_a_pipe_needs_yes_to_destroy(root):
    script = "copy a.txt to backup\ndelete a.txt\nyes\n"
    refused = piped(root, script)
    assert refused.returncode == 1 and "needs --yes" in refused.stdout
    assert (root / "a.txt").exists() and (root / "backup" / "a.txt").exists()
    repaired = piped(root, "dlete a.txt\n", "--yes")
    assert repaired.returncode == 1 and (root / "a.txt").exists()
    assert piped(root, "delete a.txt\n", "--yes", "--dry-run").returncode == 0
    assert (root / "a.txt").exists()
    assert piped(root, "delete a.txt\n", "--yes").returncode == 0
    assert not (root / "a.txt").exists()


def test_names_stay_on_one_line_in_a_pipe(root):
    (root / "backup" / SNEAKY).touch()
    (root / "backup" / os.fsdecode(b"z\xff")).touch()
    lines = piped(root, "list backup\n").stdout.splitlines()
    assert lines == [r"\x1b]0;owned\x07\x1b[31m\nred.txt", r"z\udcff"]


def test_a_kill_among_many_moves_is_told_of_and_undone(root):
    names = {f"{number}.log" for number in range(3000)}
    for name in names:
        (root / "src" / name).write_text(name)
    with subprocess.Popen([*SHELL, "--root", root, "--yes"], stdin=subprocess.PIPE) as shell:
        shell.stdin.write(b"move the log files in src to backup\n")
        shell.stdin.close()
        while not (root / "backup" / "0.log").exists():
            assert shell.poll() is None
        shell.kill()
    assert sorted(path.read_text() for path in root.rglob("*.log")) == sorted(names)
    moved = len(os.listdir(root / "backup"))
    restart = piped(root, "undo\n", "--yes")
    told = f"\nLeft half done: Moved 3,000 files. (Stopped with {moved:,} item"
    assert moved == len(names) or told in restart.stderr
    assert (set(os.listdir(root / "src")), os.listdir(root / "backup")) == ({*names, "main.py"}, [])
