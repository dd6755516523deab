"""What other mail programs write, and expect to find."""

import os

import pytest
from mail_helpers import Scratch, message

ENVELOPE = b"From dee@example.org Thu Jan  1 00:00:00 2026\n"


@pytest.fixture
def mbox(tmp_path):
    return Scratch(tmp_path, "mbox")


def append(box, *messages):
    with box.path.open("ab") as file:
        file.writelines(ENVELOPE + data + b"\n" for data in messages)


def files(path):
    return [file for part in ("cur", "new") for file in (path / part).iterdir()]


@pytest.mark.parametrize(
    ("body", "has_length"),
    [
        ("Hi.\n\nFrom what I hear, yes.\nBye.", True),
        ("Hi.\n\nFrom what I hear, yes.\nBye.", False),
        (f"Look:\n\n{ENVELOPE.decode()}Subject: Quoted\n\nBye.", True),
    ],
)
def test_a_line_that_starts_with_from_does_not_end_a_message(mbox, talk, body, has_length):
    length = f"Content-Length: {len(body) + 1}\n" * has_length
    append(mbox, message("Dee", "Whole", 2, body, length), message("Cy", "After", 3))
    say = talk(mbox)
    assert say("count my messages").startswith("7 messages")
    say("move the message about whole to Archive")
    assert b"Bye." not in mbox.path.read_bytes() and "After" in mbox.subjects()
    assert mbox.folder("Archive").read_bytes().endswith(f"\n\n{body}\n\n".encode())
    assert body in talk(mbox)("read the message in Archive")


def test_a_wrong_length_swallows_nothing(mbox, talk):
    append(mbox, message("Dee", "Wrong", 2, headers="Content-Length: 30\n"), message("Cy", "After"))
    assert talk(mbox)("count my messages").startswith("7 messages")


def test_thunderbirds_status_is_read_and_written(mbox, talk):
    statuses = {"Opened": "0001", "Gone": "0009", "Fresh": "0010"}
    append(
        mbox,
        *(message("Cy", x, 2, headers=f"X-Mozilla-Status: {s}\n") for x, s in statuses.items()),
    )
    say = talk(mbox)
    assert "Opened" in say("show read messages") and "Gone" not in say("show my messages")
    say("read the message about fresh", "flag it", "mark the message about opened as unread")
    found = {x["Subject"]: x["X-Mozilla-Status"] for x in mbox.messages() if x["X-Mozilla-Status"]}
    assert found == {"Opened": "0000", "Gone": "0009", "Fresh": "0015"}


def test_an_mbox_with_windows_line_endings_keeps_them(mbox, talk):
    mbox.path.write_bytes(mbox.path.read_bytes().replace(b"\n", b"\r\n"))
    say = talk(mbox)
    say("flag the message from Cy", "archive it")
    assert "Modern art" in say("show flagged messages in Archive")
    for name in ("Inbox", "Archive"):
        assert b"\n" not in mbox.folder(name).read_bytes().replace(b"\r\n", b"")


@pytest.mark.parametrize("may_give_away", [True, False])
def test_a_rewritten_mbox_keeps_its_owner_group_and_mode(mbox, talk, monkeypatch, may_give_away):
    def refuse(*_):
        raise PermissionError

    if os.geteuid() == 0:
        os.chown(mbox.path, 1234, 5678)
    mbox.path.chmod(0o660)
    before = mbox.path.stat()
    if not may_give_away:
        monkeypatch.setattr(os, "chown", refuse)
    talk(mbox)("archive the message from Cy")
    after = mbox.path.stat()
    assert (after.st_uid, after.st_gid, after.st_mode) == (before.st_uid, before.st_gid, 0o100660)
    assert mbox.subjects() == ["Bicycle", "Ladder", "Lunch", "Party"]
    assert sorted(path.name for path in mbox.path.parent.iterdir()) == ["mail", "mail.folders"]


def test_a_move_keeps_the_arrival_date_and_drops_the_servers_number(maildir, talk):
    (file := maildir.path / "cur" / "1.x.host,U=17:2,S").write_bytes(message("Cy", "Synced"))
    os.utime(file, (1e9, 1e9))
    talk(maildir)("archive the message about synced")
    (moved,) = files(maildir.folder("Archive"))
    assert (moved.name, moved.stat().st_mtime) == ("1.x.host:2,S", 1e9)


def test_dovecots_keywords_get_the_letters_of_their_new_folder(maildir, talk):
    (maildir.path / "dovecot-keywords").write_text("0 Work\n1 $Junk\n")
    (maildir.path / "cur" / "1.x:2,Sab").write_bytes(message("Cy", "Tagged"))
    with maildir.open("Archive"):
        (table := maildir.folder("Archive") / "dovecot-keywords").write_text("0 Home\n1 Work\n")
    say = talk(maildir)
    say("archive the message about tagged")
    assert [file.name for file in files(maildir.folder("Archive"))] == ["1.x:2,Sbc"]
    assert table.read_text() == "0 Home\n1 Work\n2 $Junk\n"
    say("undo")
    assert (maildir.path / "cur" / "1.x:2,Sab").exists()


def test_folder_names_are_in_modified_utf7(maildir, talk):
    maildir.add(message("Cy", "Desk"), folder="B&APw-ro")
    maildir.add(message("Cy", "Lab"), folder="R&D")
    say = talk(maildir)
    assert [line.split()[0] for line in say("list folders").splitlines()] == [
        "Inbox",
        "Büro",
        "R&D",
    ]
    say("move the message about party to Büro", "move the message about lunch to Café", "yes")
    assert maildir.subjects("B&APw-ro") == ["Desk", "Party"]
    assert maildir.subjects("Caf&AOk-") == ["Lunch"]


@pytest.mark.parametrize("kind", ["maildir", "mbox"])
@pytest.mark.parametrize("separator", ["/", "."])
def test_gmails_and_nested_folders_are_found(tmp_path, talk, kind, separator):
    box = Scratch(tmp_path, kind)
    home = tmp_path / "account"
    trash, sent = (f"[Gmail]{separator}{name}" for name in ("Trash", "Sent Mail"))
    nested = "Work/Clients" if box.is_maildir else "Work.sbd/Clients"
    box.folder = lambda name: home / name
    for name in (trash, sent, nested, "Old/Archive"):
        (home / name).parent.mkdir(parents=True, exist_ok=True)
        box.add(message("Cy", "Kept"), folder=name)
    box.path = box.path.rename(home / "Inbox").parent
    before = sorted(home.iterdir())
    say = talk(box)
    say("delete the message from Cy", "yes", "move the message about party to Clients")
    say("move the message about lunch to Work/Clients")
    assert box.subjects(trash) == ["Kept", "Modern art"]
    assert box.subjects(nested) == ["Kept", "Lunch", "Party"]
    assert "Kept" in say("show sent messages") and sorted(home.iterdir()) == before
    say("archive the message about ladder")
    assert (box.subjects("Archive"), box.subjects("Old/Archive")) == (["Ladder"], ["Kept"])


def test_the_quoting_of_from_in_an_mbox_is_undone(tmp_path, talk):
    box, body = Scratch(tmp_path, "maildir"), "From here on.\n>From there.\n>>From afar."
    box.add(original := message("Dee", "Quoted", 2, body))
    (folders := tmp_path / "folders").mkdir()
    (folders / "Archive").touch()
    say = talk(box, "--folders", folders)
    say("archive the message about quoted")
    assert "\n>From here on.\n>>From there.\n>>>From afar.\n" in (folders / "Archive").read_text()
    assert f"\n{body}\n" in say("read the message in Archive")
    say("move it to the inbox")
    assert original in box.raw()
