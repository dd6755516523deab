"""Everyday chores in a downloads folder."""

import os
import time

import pytest

# Each is a byte larger and 47 hours older than the one before it.
NAMES = ["report.pdf", "SCAN.PDF", "tax return (1).pdf", "cat.jpeg", "IMG.PNG", "clip.mov"]
NAMES += ["app/main.py", "app/lib/util.py", "app/.git/HEAD", "My Stuff/to do.txt"]


@pytest.fixture
def root(tmp_path):
    top = tmp_path / "downloads"
    for number, name in enumerate(NAMES):
        (top / name).parent.mkdir(parents=True, exist_ok=True)
        (top / name).write_text("x" * number)
        os.utime(top / name, (0, time.time() - number * 47 * 3600))
    (top / "Pictures").mkdir()
    (top / "shortcut").symlink_to("app/lib")
    return top


def files(top):
    return {str(path.relative_to(top)) for path in top.rglob("*") if path.is_file()}


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("find pdfs", ["./SCAN.PDF", "./report.pdf", "./tax return (1).pdf"]),
        ("find images", ["./IMG.PNG", "./cat.jpeg"]),
        ("show my photos and videos", ["./IMG.PNG", "./cat.jpeg", "./clip.mov"]),
        ("find files in shortcut", ["shortcut/util.py"]),
        ("find files of exactly 1 MB", []),
        ("find pdfs older than 1 day", ["./SCAN.PDF", "./tax return (1).pdf"]),
        ("find files modified between 48 and 46 hours ago", ["./SCAN.PDF"]),
        ("the 2 biggest files", ["./My Stuff/to do.txt", "./app/lib/util.py"]),
        ("show me the newest file", ["./report.pdf"]),
        ("what is the oldest pdf?", ["./tax return (1).pdf"]),
        ("which is the biggest folder?", ["./app"]),
        ("list the pdfs sorted by size", ["./tax return (1).pdf", "./SCAN.PDF", "./report.pdf"]),
        ("list app by date", ["lib/", "main.py"]),
        ("what's in My Stuff?", ["to do.txt"]),
        ("where is my tax return?", ["./tax return (1).pdf"]),
        ("which pdf is the newest?", ["./report.pdf"]),
        ("what was modified in the last hour?", ["./report.pdf"]),
        ("where is my scan?", ["./SCAN.PDF"]),
    ],
)
def test_questions(say, text, names):
    reply = say.dialogue.say(text)
    assert reply.result.status == "ok"
    assert [line.split("  ")[-1] for line in reply.lines] == (names or ["No files match."])


def test_a_listing_has_sizes_and_dates(say, root):
    os.utime(root / "app/lib/util.py", (0, time.mktime((2024, 2, 29, 13, 5, 0, 0, 0, -1))))
    assert say("list app/lib with sizes and dates") == "       7 B  2024-02-29 13:05  util.py"


def test_going_back_retraces_the_way(say, root):
    assert say("go to app", "go to lib", "go back") == str(root / "app")
    assert say("go back") == str(root)
    assert say("go back") == "You have been in no other directory."


@pytest.mark.parametrize(
    ("text", "gone", "new"),
    [
        ("move report.pdf to the Invoices folder", ["report.pdf"], ["Invoices/report.pdf"]),
        ("move report.pdf to Invoices", ["report.pdf"], ["Invoices/report.pdf"]),
        ("move app/lib to the Old Code folder", ["app/lib/util.py"], ["Old Code/lib/util.py"]),
        ("move report.pdf to the trash", ["report.pdf"], []),
        ("rename all .jpeg files to .jpg", ["cat.jpeg"], ["cat.jpg"]),
        ("rename the jpeg files to jpg", ["cat.jpeg"], ["cat.jpg"]),
        ("change .jpeg to .jpg", ["cat.jpeg"], ["cat.jpg"]),
        ("move the images to Pictures", NAMES[3:5], ["Pictures/cat.jpeg", "Pictures/IMG.PNG"]),
        ("copy cat.jpeg and IMG.PNG to app", [], ["app/cat.jpeg", "app/IMG.PNG"]),
        ("delete the pdfs", NAMES[:3], []),
        ("delete everything except pdfs", [*NAMES[3:8], NAMES[9]], []),
        ("delete all pdfs except the newest one", NAMES[1:3], []),
        ("delete tax return (1).pdf and My Stuff/to do.txt", [NAMES[2], NAMES[9]], []),
        ("delete the files with (1) in the name", [NAMES[2]], []),
        ("delete the files in app", NAMES[6:8], []),
        ("delete the files in app including hidden folders", NAMES[6:9], []),
        ("delete the files in app/.git", ["app/.git/HEAD"], []),
    ],
)
def test_changes_that_ask_first(say, root, text, gone, new):
    assert say(text).endswith("?") and files(root) == set(NAMES)
    say("yes")
    assert files(root) == set(NAMES) - set(gone) | set(new)


@pytest.mark.parametrize(
    ("text", "old", "new"),
    [
        ("move to do.txt from My Stuff to app", "My Stuff/to do.txt", "app/to do.txt"),
        ("move the videos to a new folder named Videos", "clip.mov", "Videos/clip.mov"),
        ("put the newest pdf in My Stuff", "report.pdf", "My Stuff/report.pdf"),
        ("move the files in app/lib to app", "app/lib/util.py", "app/util.py"),
        ("rename cat.jpeg to .jpg", "cat.jpeg", "cat.jpg"),
        ("change the extension of cat.jpeg to jpg", "cat.jpeg", "cat.jpg"),
    ],
)
def test_changes_to_one_file(say, root, text, old, new):
    say(text)
    assert files(root) == set(NAMES) - {old} | {new}


@pytest.mark.parametrize(
    ("answer", "moved"),
    [("1", {"main.py"}), ("2", {"main.py", "lib/util.py"}), ("3", {"main.py", "util.py"})],
)
def test_nothing_is_flattened_or_taken_from_a_hidden_directory_unasked(talk, root, answer, moved):
    say = talk(assume_yes=True)
    assert "in several directories" in say("move all files in app to Pictures")
    assert files(root) == set(NAMES)
    assert "Left out 1 item of hidden directories." in say(answer)
    assert files(root / "Pictures") == moved and (root / "app/.git/HEAD").exists()


@pytest.mark.parametrize(
    "text",
    ["delete the biggest files", "move report.pdf to the Invoices folder", "delete the scans"],
)
def test_yes_does_not_cover_a_guess(talk, root, text):
    assert talk(assume_yes=True)(text).endswith("?") and files(root) == set(NAMES)
