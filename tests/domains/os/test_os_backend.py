"""What the commands do to real files."""

import os
import stat
import subprocess

import pytest

from multipar.domains.os.changes import new_mode


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("list", "a.txt\nbackup/\ndocs/\nnotes.txt\nsrc/"),
        ("what is in docs?", "notes.txt\nold/"),
        ("find notes.txt", "./docs/notes.txt\n./notes.txt"),
        ("find the file main.py and show it", "./src/main.py\n# TODO"),
        ("show notes.txt", "milk\nTODO eggs"),
        ("how many txt files are there?", "3"),
        ("count the words in a.txt and notes.txt", "1 a.txt\n3 notes.txt\n4 total"),
        ("grep todo ignoring case", "./notes.txt:2:TODO eggs\n./src/main.py:1:# TODO"),
        (
            "compare a.txt with notes.txt",
            "--- a.txt\n+++ notes.txt\n@@ -1 +1,2 @@\n milk\n+TODO eggs",
        ),
        ("diff backup src", "Only src/main.py exists."),
        ("find files owned by nobody-at-all", 'There is no user "nobody-at-all".'),
        ("show the directory a.txt", "a.txt is not a directory."),
    ],
)
def test_looking(say, text, shown):
    assert say(text) == shown


def test_disk_usage_agrees_with_du(say, root):
    kibibytes = subprocess.check_output(["du", "-sk", "docs"], cwd=root).split()[0]
    assert say("how big is docs?").split() == [f"{int(kibibytes)}.0", "KiB", "docs"]


def test_a_pipe_is_not_read(say, root):
    os.mkfifo(root / "wait.txt")
    assert say("show wait.txt") == "wait.txt is not a regular file."
    assert say("grep milk") == "./a.txt:1:milk\n./notes.txt:1:milk"


def test_the_directory_changes(say, root):
    assert say("go to docs", "show notes.txt") == "inner"
    assert say("go up") == str(root)
    assert "leads outside" in say("go up")


def test_making_things(say, root):
    say("make a directory x/y and copy a.txt into it", "link a.txt to docs/l", "touch new.md")
    say("rename docs/notes.txt to ideas.txt", "move the pdf files to backup")
    assert (root / "x/y/a.txt").read_text() == (root / "docs/l").read_text() == "milk\n"
    assert os.readlink(root / "docs/l") == "../a.txt"
    assert (root / "new.md").read_text() == ""
    assert sorted(os.listdir(root / "docs")) == ["ideas.txt", "l", "old"]
    assert os.listdir(root / "backup") == ["report.pdf"]


@pytest.mark.parametrize(
    ("text", "preview"),
    [
        ("delete docs", "docs/ (with 3 items)"),
        ("delete all pdf files", "./docs/old/report.pdf"),
        ("copy a.txt to notes.txt", "a.txt -> notes.txt (overwrites it)"),
        ("move notes.txt to docs", "notes.txt -> docs/notes.txt (overwrites it)"),
        ("rename a.txt to notes.txt", "a.txt -> notes.txt (overwrites it)"),
        ("change the mode of a.txt to 700", "-> 700)"),
    ],
)
def test_destroying_shows_the_files_and_asks(talk, root, snapshot, text, preview):
    say, before = talk(), snapshot(root)
    assert preview in say(text) and snapshot(root) == before
    say("no")
    assert preview in talk(dry_run=True, assume_yes=True)(text)
    assert "needs --yes" in talk(attended=False)(text)
    assert "never covers" in talk(attended=False, assume_yes=True)(f"um {text}")
    assert snapshot(root) == before
    say(text, "yes")
    assert snapshot(root) != before


def test_a_dry_run_makes_nothing(talk, root, snapshot):
    say, before = talk(dry_run=True), snapshot(root)
    for text in ("mkdir x", "touch x.md", "link a.txt to x", "copy a.txt to x/", "mv a.txt b.txt"):
        assert "Nothing was changed" in say(text)
    assert snapshot(root) == before


def test_what_is_deleted_or_overwritten_is_in_the_trash(say, root, trash):
    say("copy a.txt to notes.txt", "yes", "delete src", "yes")
    assert (trash / "notes.txt").read_text() == "milk\nTODO eggs\n"
    assert (trash / "src" / "main.py").exists() and not (root / "src").exists()


def test_a_broken_link_can_be_deleted(say, root, trash):
    (root / "dead").symlink_to("nowhere")
    say("delete the broken links", "yes")
    assert sorted(os.listdir(root)) == ["a.txt", "backup", "docs", "notes.txt", "src"]
    assert [os.readlink(path) for path in trash.iterdir()] == ["nowhere"]


def test_a_description_does_not_reach_into_the_trash(talk, home, trash):
    (home / "x.txt").touch()
    say = talk(home, assume_yes=True)
    assert say("delete x.txt", "delete all txt files") == "No files match."
    assert os.listdir(trash) == ["x.txt"]


@pytest.mark.parametrize(
    ("text", "kept"),
    [
        ("don't delete notes.txt", None),
        ("did you delete notes.txt", None),
        ("delete everything except notes.txt", {"notes.txt", "docs", "docs/notes.txt"}),
        ("delete everything except ./notes.txt", {"notes.txt"}),
        ("delete all but the src folder and ./notes.txt", {"notes.txt", "src", "src/main.py"}),
        (
            "delete all but notes.txt and src",
            {"notes.txt", "docs", "docs/notes.txt", "src", "src/main.py"},
        ),
        ("delete everything except {root}/notes.txt", {"notes.txt"}),
        ("delete * except notes.txt", {"notes.txt", "docs", "docs/notes.txt"}),
        ("delete everything except notse.txt", None),
        ("delete everything except NOTES.txt", None),
        ("delete everything except my-diary.txt", None),
    ],
)
def test_notes_are_spared(talk, root, snapshot, text, kept):
    before = snapshot(root)
    talk(attended=False, assume_yes=True)(text.format(root=root))
    assert set(snapshot(root)) == (kept or set(before))


def test_an_old_directory_does_not_take_its_new_files_along(say, root):
    for path in ("docs", "docs/old", "docs/old/report.pdf"):
        os.utime(root / path, (0, 0))
    assert "Kept 1 item" in say("delete everything older than 9 days", "yes")
    assert os.listdir(root / "docs") == ["notes.txt"]


def test_only_a_person_lets_described_directories_go_with_their_files(talk, root):
    talk(assume_yes=True)("delete all directories named old")
    assert (root / "docs" / "old").exists()
    talk()("delete all directories named old", "yes")
    assert not (root / "docs" / "old").exists()


def test_an_exception_inside_a_moved_directory_is_pointed_out(talk, root):
    shown = talk(assume_yes=True)("move everything except notes.txt to backup")
    assert "./docs/notes.txt was to be left out" in shown and not os.listdir(root / "backup")


@pytest.mark.parametrize(
    "turns",
    [
        ["find the txt files", "delete it"],
        ["find the txt files", "move that to backup"],
        ["show a.txt and notes.txt", "delete this"],
        ["find notes.txt and delete it"],
    ],
)
def test_a_singular_pronoun_is_one_file(talk, root, snapshot, turns):
    before = snapshot(root)
    assert "is one thing, but" in talk(assume_yes=True)(*turns) and snapshot(root) == before


def test_pronouns_that_fit_their_files(talk, root):
    say = talk(assume_yes=True)
    assert say("find the pdf files", "delete it").endswith("Moved 1 item to the trash.")
    assert say("make a directory x and copy *.txt into it").endswith("Copied 2 files.")
    assert say("find the txt files", "delete them").endswith("Moved 5 items to the trash.")


@pytest.mark.parametrize("text", ["delete this folder", "remove this directory"])
def test_this_folder_is_the_current_one(say, text):
    assert say(text) == ". is the current directory, or holds it."


@pytest.mark.parametrize(
    "text", ["delete that folder", "delete this file", "move this folder to x"]
)
def test_one_thing_is_not_respelled_as_several(parser, text):
    result = parser.parse(text)
    assert result.status in ("rejected", "incomplete")
    assert not any(repair.kind == "respelled" for p in result.parses for repair in p.repairs)


@pytest.mark.parametrize("text", ["delete everything in docs", "delete a.txt and docs"])
def test_only_what_was_shown_is_deleted(say, root, text):
    say(text)
    (root / "docs" / "old" / "late.txt").touch()
    assert "in the meantime" in say("yes")
    assert (root / "docs" / "old" / "late.txt").exists() and (root / "a.txt").exists()


def test_two_files_never_land_on_one_name(say, root, snapshot):
    before = snapshot(root)
    assert "would both be backup/notes.txt" in say("move all txt files to backup side by side")
    assert "inside itself" in say("move docs to docs/old")
    assert "cannot have one name" in say("rename *.txt to x.md")
    assert "current directory" in say("delete .")
    assert snapshot(root) == before


def test_a_misspelled_name_is_only_suggested(talk, root, snapshot):
    before = snapshot(root)
    for text in ("delete notse.txt", "move a.txt to bakcup", "copy all py files in scr to backup"):
        assert "Did you mean" in talk(attended=False, assume_yes=True)(text)
    assert snapshot(root) == before
    say = talk()
    assert say("show dcos/notse.txt") == 'There is no "dcos". Did you mean "docs"?'
    assert say("yes", "yes") == "inner"


@pytest.mark.parametrize(
    "name", ["-rf", "a b", "$(touch x)", "a;b", "*", "b[1].txt", "files", "to"]
)
def test_odd_names_are_just_names(talk, root, snapshot, name):
    before, say = snapshot(root), talk(assume_yes=True)
    say(f'touch "{name}"', f'copy "{name}" to backup')
    assert set(snapshot(root)) - set(before) == {name, f"backup/{name}"}
    say(f'delete "{name}" and "backup/{name}"')
    assert snapshot(root) == before


def test_a_word_is_a_name_where_a_file_has_it(say, root):
    assert "Did you mean" in say("show alarm")
    (root / "alarm").write_text("7:00")
    assert say("show alarm") == "7:00"


def test_names_are_completed(say, root):
    (root / "docs" / "New plan.md").touch()
    assert "notes.txt" in say.dialogue.complete("show no")
    assert say.dialogue.complete("copy a.txt to docs/o") == ["docs/old/"]
    assert say.dialogue.complete("show docs/N") == ['"docs/New plan.md"']
    assert say.dialogue.complete("show ../outside/s") == []


@pytest.mark.parametrize(
    "text",
    [
        *["show ../outside/secret.txt", "show door/secret.txt", "show peek", "show door/*"],
        *["list door", "list door/*", "list ../outside", "find files in door/", "go to door"],
        *["find files in {outside}", "find everything in door/..", "grep secret", "show */*.txt"],
        *['find everything containing "secret"', "compare a.txt with peek", "how big is door/.?"],
        *["delete door/secret.txt", "delete door/*", "delete all txt files", "show door/secrt.txt"],
        *["move a.txt to door", "move door/secret.txt to docs", "copy a.txt to door/x.txt"],
        *["copy a.txt to peek", "copy door/secret.txt to docs", "rename a.txt to ../outside/x"],
        *["mkdir door/x", "touch door/x", "touch peek", "touch trap", "touch everything"],
        *["make a hard link to peek called x", "make a link to a.txt called door/x"],
        *["chmod 600 peek", "recursively change the mode of . to 700", "chmod 700 everything"],
        *["delete door", "delete door/", "copy docs to src", "count the lines in peek"],
    ],
)
def test_nothing_outside_the_root_is_read_or_changed(talk, root, snapshot, text):
    outside = root.parent / "outside"
    (root / "door").symlink_to(outside)
    (root / "peek").symlink_to(outside / "secret.txt")
    (root / "trap").symlink_to(outside / "new")
    (root / "src" / "docs").symlink_to(outside)
    os.utime(outside / "secret.txt", (0, 0))
    before, say = snapshot(outside), talk(assume_yes=True)
    reply = say.dialogue.say(text.format(outside=outside))
    assert reply.result.status == "ok"
    shown = "\n".join([*reply.lines, reply.question or ""])
    assert "secret" not in shown.replace("secret.txt leads", "").replace(text, "")
    assert snapshot(outside) == before and (outside / "secret.txt").stat().st_mtime == 0
    assert b"secret" not in repr([v for v in snapshot(root).values() if type(v) is tuple]).encode()


def test_a_directory_that_became_a_link_before_the_yes_is_not_entered(say, root):
    (root / "src" / "secret.txt").touch()
    say("delete src/secret.txt")
    (root / "src").rename(root / "was-src")
    (root / "src").symlink_to(root.parent / "outside")
    assert "has changed" in say("yes")
    assert (root.parent / "outside" / "secret.txt").exists()


@pytest.mark.parametrize(
    "change", ["u+x", "go-r", "a=r", "+x", "u=rwx,g=rx,o=r", "a+X", "u+s", "0640"]
)
def test_modes_change_as_with_chmod(tmp_path, change):
    path = tmp_path / "file"
    path.touch()
    for old in (0o644, 0o700, 0o066):
        path.chmod(old)
        subprocess.run(["chmod", change, path], check=True)
        assert new_mode(stat.S_IFREG | old, change) == stat.S_IMODE(path.stat().st_mode)
