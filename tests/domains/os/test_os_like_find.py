"""On generated phrases, the back end does what GNU `find` does with the printed command."""

import grp
import os
import pwd
import random
import shutil
import subprocess
import time

import pytest

pytestmark = pytest.mark.skipif(
    b"GNU" not in subprocess.run(["find", "--version"], capture_output=True).stdout,
    reason="needs GNU find",
)

DAY = 86400
STEMS = ["a", "ab", "Notes", "notes", "x y", "-rf", "$(x)", ".hid", "é1", "b[1]"]
FOLDERS = ["", "docs", "docs/old", "docs/old/deep", "src", "src/.git", "my files"]
# None of these is within half a minute of a whole minute, so the clock may run on.
AGES = [20, 200, 3500, 5420, DAY + 5420, 2 * DAY + 20, 3 * DAY + 920, 8 * DAY + 20, 40 * DAY + 20]
SIZES = [0, 0, 1, 511, 512, 1023, 1024, 1025, 2048, 5000, 20000]

HEADS = [
    *["files", "files", "everything", "directories", "files and directories", "symbolic links"],
    *["txt files", "*.c and *.h files", "empty files", "empty folders", "hidden files"],
    *["non-empty files", "visible files", "executable files", "broken links", "read only files"],
]
PLACES = [
    *["", "", "in docs", "under docs/ and src", 'in "my files"', "in docs/*", "directly in docs"],
    *["in docs and one level down", "in src only", "at depth 2", "at least 3 levels deep"],
]
CONDITIONS = [
    "named {name}",
    "named {name} ignoring case",
    "not named {name}",
    'starting with "{piece}"',
    'that do not end in "{piece}"',
    'with "{piece}" in their names',
    "with spaces in their names",
    "with the extension c or txt",
    "{relation} {size}",
    "that are not larger than {size}",
    "between 1 and 3 kB",
    "{event} {ago} {span} ago",
    "{event} in the last {span}",
    "not {event} in the last {span}",
    "older than {span}",
    "modified {date}",
    "newer than mark.ref",
    "accessed before mark.ref",
    "owned by {user}",
    "not owned by user 54321",
    "of the group {group}",
    "with permissions 644",
    "that are world writable",
    "that are not hidden",
    'containing "needle"',
    "not in docs/old",
]
EXCEPTIONS = ["", "", "", "except old", "except the c files", "except docs/old", "but not *.txt"]


def plant(top):
    rng, now = random.Random(1), time.time()
    for folder in [*FOLDERS, "void", "docs/void"]:
        (top / folder).mkdir(parents=True, exist_ok=True)
    names = (
        f"{rng.choice(STEMS)}{n}{rng.choice(['.txt', '.c', '.h', '.TXT', ''])}" for n in range(70)
    )
    for name in [*names, "notes", "Notes.txt"]:
        path = top / rng.choice(FOLDERS) / name
        path.write_bytes(rng.choice([b"", b"a needle"]).ljust(size := rng.choice(SIZES))[:size])
        path.chmod(rng.choice([0o644, 0o644, 0o755, 0o666, 0o444, 0o600]))
    (top / "mark.ref").touch()
    (top / "src" / "to-docs").symlink_to("../void")
    (top / "docs" / "dangling").symlink_to("nowhere")
    for path in sorted(top.rglob("*")):
        times = (now - rng.choice(AGES), now - rng.choice(AGES))
        os.utime(path, times, follow_symlinks=False)


def phrases(seed, count, conditions=CONDITIONS):
    rng = random.Random(seed)
    choices = {
        "name": ["notes", "a*", "*.txt", "?1*", '"[a-b]*.c"', '"[^a]*"', r"'b\[*'", "old"],
        "piece": ["a", "1", "tes", ".c", "-r"],
        "relation": ["larger than", "smaller than", "of at least", "of at most", "of exactly"],
        "size": ["1 kB", "1024 bytes", "1MB", "2k", "5000 bytes", "0.5 kB", "1 block"],
        "event": ["modified", "accessed", "changed"],
        "ago": ["more than", "less than", "exactly", "at least", "at most"],
        "span": ["1 day", "2 days", "3 days", "4 minutes", "59 minutes", "1 hour", "1 week"],
        "date": ["today", "yesterday", "before last week", "since monday", "after 2020-01-01"],
        "user": [pwd.getpwuid(os.getuid()).pw_name],
        "group": [grp.getgrgid(os.getgid()).gr_name],
    }
    for _ in range(count):
        wanted = " and ".join(rng.sample(conditions, rng.choice([0, 1, 1, 1, 2])))
        parts = [rng.choice(HEADS), rng.choice(PLACES), wanted, rng.choice(EXCEPTIONS)]
        text = " ".join(filter(None, parts))
        yield text.format(**{key: rng.choice(options) for key, options in choices.items()})


def run(command, folder):
    environment = {**os.environ, "LC_ALL": "C.UTF-8"}
    return subprocess.run(
        ["sh", "-c", command], cwd=folder, capture_output=True, text=True, env=environment
    )


def test_the_same_files_are_selected(talk, tmp_path):
    plant(top := tmp_path / "tree")
    times = {path: path.lstat() for path in (top, *top.rglob("*"))}
    dialogue, compared, fruitful = talk(top).dialogue, 0, 0
    # Reading a file or a directory moves its access time, so these are put back each time.
    for phrase in phrases(1, 180):
        if "accessed" in phrase:
            _restore(times)
        reply = dialogue.say(f"find {phrase}")
        dialogue.cancel()
        if reply.result.status != "ok":
            assert reply.result.status == "ambiguous", phrase
            continue
        if "accessed" in phrase:
            _restore(times)
        command = reply.result.parses[0].details["command"]
        done = run(command, top)
        assert not done.stderr, command
        expected = sorted(done.stdout.splitlines())
        assert sorted(reply.lines) == (expected or ["No files match."]), (phrase, command)
        compared, fruitful = compared + 1, fruitful + bool(expected)
    assert compared > 150 and fruitful > 70


@pytest.mark.parametrize(
    "text",
    [
        "delete the 3 biggest files",
        "delete all txt files except the 2 oldest files",
        "move the newest file to void",
        "copy the oldest file to first.bak",
        "rename the smallest file to tiny",
        "rename all txt files to .md",
        "delete the txt files older than 1 day",
    ],
)
def test_the_shown_command_does_the_same(talk, tmp_path, snapshot, text):
    ours, theirs = tmp_path / "ours", tmp_path / "theirs"
    for top in (ours, theirs):
        for number, name in enumerate(["a b.txt", "-c.TXT", "d/e.txt", "d/$(f).TXT", "void/g"]):
            (top / name).parent.mkdir(parents=True, exist_ok=True)
            (top / name).write_text("x" * number)
            os.utime(top / name, (0, time.time() - number * 0.7 * DAY))
    before = snapshot(ours)
    command = talk(ours, dry_run=True)(text).splitlines()[0].removeprefix("Like: ")
    talk(ours, assume_yes=True)(text)
    assert not run(command, theirs).stderr
    assert before != snapshot(ours) == snapshot(theirs)


def _restore(times):
    for path, status in times.items():
        os.utime(path, ns=(status.st_atime_ns, status.st_mtime_ns), follow_symlinks=False)


@pytest.mark.parametrize(
    "verb",
    [
        "delete {}",
        "move {} to void side by side",
        "copy {} to void side by side",
        "change the mode of {} to u=rw,g+X",
    ],
)
def test_the_same_files_are_changed(talk, tmp_path, snapshot, verb):
    plant(original := tmp_path / "tree")
    before, changed = snapshot(original), 0
    timeless = [c for c in CONDITIONS if not any(w in c for w in ("{event}", "accessed"))]
    for phrase in [p for p in phrases(2, 35, timeless) if p.split(" in ")[0].count("files") == 1]:
        ours, theirs = tmp_path / "ours", tmp_path / "theirs"
        for twin in (ours, theirs):
            shutil.rmtree(twin, ignore_errors=True)
            shutil.copytree(original, twin, symlinks=True)
        text = verb.format(phrase.replace("files", "files including hidden folders", 1))
        shown = talk(ours, dry_run=True)(text)
        reply = talk(ours, assume_yes=True).dialogue.say(text)
        after = snapshot(ours)
        if reply.failed or reply.question or "and directories" in phrase:
            continue
        command = shown.splitlines()[0].partition("Like: ")[2]
        run(command, theirs)
        # `cp` applies the umask to its copies, where the back end keeps their modes.
        contents = [{k: v[1] for k, v in tree.items()} for tree in (after, snapshot(theirs))]
        assert contents[0] == contents[1], (phrase, command)
        assert "copy" in verb or after == snapshot(theirs), (phrase, command)
        changed += after != before
    assert changed > 8
