import os
import subprocess
import sys

import pexpect
from mail_helpers import message


def shell(tmp_path, *options):
    child = pexpect.spawn(
        sys.executable,
        ["-m", "multipar", "shell", "mail", *map(str, options)],
        env={
            **os.environ,
            "XDG_STATE_HOME": str(tmp_path),
            "TMPDIR": str(tmp_path),
            "TERM": "xterm",
            "PROMPT_TOOLKIT_NO_CPR": "1",
        },
        encoding="utf-8",
        timeout=30,
    )
    child.expect_exact("mail>")
    return child


def turn(child, line, expected):
    """Type a line, and give all that appears until the next prompt is ready."""
    child.send(f"{line}\r")
    child.expect_exact(expected)
    shown = child.before + expected
    child.expect_exact("\x1b[?2004h")
    return shown + child.before


def leave(child):
    child.sendeof()
    child.expect(pexpect.EOF)
    assert child.wait() == 0


def test_a_session_in_a_terminal(box, smtp, tmp_path):
    server = smtp()
    options = ("--smtp", server.address, "--smtp-security", "none", "--from", "sam@example.org")
    child = shell(tmp_path, "--mailbox", box.path, *options)
    assert "Understood: show messages from Ana" in turn(child, "show mesages from Ana", "Lunch")
    turn(child, "read the first message", "Bring a goat.")
    turn(child, "forward it", "Who should get it?")
    turn(child, "Bo", "Send it?")
    assert not server.received
    turn(child, "yes", "Sent to bo@example.org.")
    turn(child, "delete it", "to Trash?")
    turn(child, "yes", "Moved")
    leave(child)
    assert b"Bring a goat." in server.received[0].content
    assert (box.subjects("Trash"), box.subjects("Sent")) == (["Party"], ["Fwd: Party"])


def test_escape_codes_do_not_reach_the_terminal(maildir, tmp_path):
    subject, body = "=?utf-8?q?=1B]0;owned=07?=", "\x1b[31;5mred \x9b2J \u202eend"
    maildir.add(message("Eve\x1b[8m", subject, -1, body))
    child = shell(tmp_path, "--mailbox", maildir.path)
    shown = turn(child, "show my messages", "owned")
    shown += turn(child, "read the latest message", "end")
    shown += turn(child, "forward it to Ana", "Outbox?")
    leave(child)
    assert r"\x1b[31;5mred" in shown
    for code in ("\x1b]0;", "\x1b[31;5m", "\x1b[8m", "\x9b", "\u202e", "\x07"):
        assert code not in shown


def test_the_sample_is_a_scratch_copy(multipar, tmp_path):
    (scratch := tmp_path / "scratch").mkdir()
    script = "count my messages\ndelete all messages\ncount my messages\n"
    for _ in range(2):
        homes = {"TMPDIR": str(scratch), "XDG_STATE_HOME": str(tmp_path / "state")}
        done = multipar("shell", "mail", "--yes", stdin=script, **homes)
        assert done.returncode == 0 and "scratch copy" in done.stderr
        assert done.stdout.startswith("7 messages") and done.stdout.endswith(
            "0 messages in Inbox.\n"
        )
    assert not list(scratch.iterdir())


def test_a_path_that_is_no_mailbox_is_named(multipar, tmp_path):
    done = multipar("shell", "mail", "--mailbox", tmp_path)
    assert done.returncode == 2 and "not a Maildir" in done.stderr


def test_parsing_does_not_import_the_back_end():
    code = "import multipar, sys; multipar.load('mail'); sys.exit('mailbox' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
