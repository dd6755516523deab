import contextlib
import sqlite3

import pytest
from mail_helpers import message
from test_mail_filing import listed
from test_mail_mime import MIXED

from multipar.domains.mail import index


def test_the_index_is_private_and_spares_a_second_reading(box, talk, monkeypatch):
    talk(box)("archive the message about party")
    path = index.usual_place(box.path)
    assert (path.stat().st_mode & 0o777, path.parent.stat().st_mode & 0o777) == (0o600, 0o700)
    monkeypatch.delattr(index, "read_content")
    assert listed(talk(box)("search for goat")) == ["Party"]


def test_what_other_programs_do_is_noticed(box, talk):
    say = talk(box)
    assert listed(say("search for goat")) == ["Party"]
    with box.open() as other:
        keys = {m["Subject"]: key for key, m in other.items()}
        other.remove(keys["Party"])
        other[keys["Lunch"]] = message("Ana", "Lunch", 0, "Goat cheese.")
    box.add(message("Bo", "Ladder", 2, "For the goat."))
    assert listed(say("search for goat")) == ["Ladder", "Lunch"]


def execute(statement):
    def damage(path):
        with contextlib.closing(sqlite3.connect(path)) as db, db:
            db.execute(statement)

    return damage


@pytest.mark.parametrize(
    "damage",
    [
        lambda path: path.write_bytes(b"Not a database. " * 100),
        lambda path: path.write_bytes(path.read_bytes()[:5000]),
        lambda path: (path.unlink(), path.mkdir()),
        execute("PRAGMA user_version = 99"),
        execute("DROP TABLE words"),
        execute("UPDATE messages SET senders = '['"),
        execute("UPDATE words_data SET block = x'ffffffff'"),
    ],
)
def test_a_damaged_index_is_made_anew(box, talk, damage):
    talk(box)("search for goat")
    damage(index.usual_place(box.path))
    assert listed(talk(box)("search for goat")) == ["Party"]


def test_a_long_indexing_shows_its_progress(maildir, talk, monkeypatch, capsys):
    monkeypatch.setattr(index, "_BATCH", 2)
    assert talk(maildir)("count my messages").startswith("5 messages")
    assert "Indexing 5 messages" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("text", "count"),
    [
        ("c++", 1),
        ("c#", 0),
        ("NAÏVE", 1),
        ("会议", 2),
        ("议会", 0),
        ("resume.pdf", 1),
        ("goat OR lunch", 0),
        ("go*", 0),
        ("body:(goat", 0),
        ("don't", 1),
    ],
)
def test_words_are_text_and_no_query(maildir, talk, text, count):
    maildir.add(MIXED, message("Dee", "Odd", 3, "I don't like naive C++. 今天会议。"))
    assert talk(maildir)(f'count messages containing "{text}"').startswith(f"{count} message")
