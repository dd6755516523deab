import json
import os
import sys
from pathlib import Path

import pexpect
import pytest

from multipar.cli import cli

HOUSE = Path(__file__).parents[1] / "house.yaml"


def test_parse_prints_json(multipar):
    done = multipar("parse", "mail", "mail mesage to Paul@CMUA", "--json")
    answer = json.loads(done.stdout)
    assert answer.pop("ms") > 0
    repair = {"kind": "respelled", "start": 5, "end": 11, "as": "message", "increment": 1}
    parse = {
        "frame": "send",
        "cases": {"to": ["Paul@CMUA"]},
        "spans": {"to": [[15, 24]]},
        "corrected": "mail message to Paul@CMUA",
        "repairs": [repair],
    }
    assert answer == {
        "text": "mail mesage to Paul@CMUA",
        "status": "ok",
        "level": 1,
        "parses": [parse],
    }
    assert done.returncode == 0


def test_parse_marks_each_repair_under_the_sentence(multipar):
    assert multipar("parse", "mail", "mail mesage Paul@CMUA").stdout.splitlines()[:3] == [
        "mail mesage Paul@CMUA",
        '     ~~~~~~ respelled: "message" +1',
        '            ^ omitted: "to" +5',
    ]


@pytest.mark.parametrize(
    ("arguments", "status", "words"),
    [
        (["mail", "send a message"], 1, "Who should get it?"),
        (["mail", "read the mesage", "--max-level", "0"], 1, "rejected"),
        (["mail", "read the mesage", "--limit", "steps=5"], 1, "gave_up"),
        (["mail", "read \x1b[2J"], 1, "control character"),
        (["mial", "x"], 2, "Did you mean 'mail'?"),
        (["gone.yaml", "x"], 2, "gone.yaml: there is no such file"),
        (["no.such.module:domain", "x"], 2, "cannot import"),
        (["mail", "x", "--max-level", "nan"], 2, "0 or more"),
        (["mail", "x", "--limit", "step=1"], 2, "Did you mean 'steps'?"),
        (["mail", "x", "--context", "[]"], 2, "JSON object"),
    ],
)
def test_exit_status_and_message(multipar, arguments, status, words):
    done = multipar("parse", *arguments)
    output = done.stdout + done.stderr
    assert (done.returncode, words in output) == (status, True)
    assert "Traceback" not in output
    assert "\x1b" not in output


def test_an_ascii_locale_still_reads_accents(multipar):
    ascii_only = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    done = multipar("parse", HOUSE, "turn the café sign on", "--json", **ascii_only)
    assert json.loads(done.stdout)["parses"][0]["cases"]["what"] == "Café Sign"


def test_a_domain_in_a_module_of_the_current_folder(multipar, tmp_path):
    (tmp_path / "strategies.py").write_text(
        "from multipar import *\nbot = Domain('bot', [Caseframe('ping', 'ping')])"
    )
    assert multipar("parse", "strategies:bot", "pnig").returncode == 0


@pytest.mark.parametrize("name", [None, *cli.list_commands(None)])
def test_every_help_has_an_example(name):
    assert "  multipar " in (cli.get_command(None, name) if name else cli).help


def test_the_shell_reads_a_pipe(multipar):
    done = multipar("shell", HOUSE, stdin="lokc the door\nnever mind\n\nlokc the back door\n")
    assert done.stdout.splitlines()[-2:] == [
        "Understood: lock the back door",
        "lock (door: back door)",
    ]
    assert multipar("shell", HOUSE, stdin="lock the back door\n").returncode == 0
    assert multipar("shell", HOUSE, stdin="lock\n").returncode == 1


def spawn(tmp_path, *arguments, **more):
    environment = {
        **os.environ,
        "XDG_STATE_HOME": str(tmp_path),
        "TERM": "xterm",
        "NO_COLOR": "",
        "PROMPT_TOOLKIT_NO_CPR": "1",
        **more,
    }
    return pexpect.spawn(
        sys.executable,
        ["-m", "multipar", *arguments],
        env=environment,
        encoding="utf-8",
        timeout=60,
    )


@pytest.mark.parametrize(("no_color", "is_coloured"), [("", True), ("1", False)])
def test_colour_follows_no_color(tmp_path, no_color, is_coloured):
    child = spawn(tmp_path, "parse", str(HOUSE), "lokc the back door", NO_COLOR=no_color)
    assert ("\x1b[" in child.read()) == is_coloured


def test_the_shell_has_help_completion_and_history(tmp_path):
    def start():
        child = spawn(tmp_path, "shell", str(HOUSE))
        child.expect("house>")
        return child

    child = start()
    child.send("help heat\r")
    child.expect("degrees: required; after to")
    child.expect("house>")
    child.send("lock the fr\t")
    child.expect("ont")
    child.send(" door\r")
    child.expect_exact("lock (door: front door)")
    child.expect("house>")
    child.sendeof()
    assert "Traceback" not in child.read()
    assert child.wait() == 0

    child = start()
    child.send("\x1b[A")
    child.expect("front door")
    child.sendintr()
    child.expect("house>")
    child.send("quit\r")
    child.expect(pexpect.EOF)
    assert (tmp_path / "multipar" / "house.history").stat().st_mode & 0o077 == 0
