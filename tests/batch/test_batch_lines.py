import io
import json

import pytest

from multipar import Limits
from multipar.formats.requests import Request, read_requests


def requests(data, **limits):
    return list(read_requests(io.BytesIO(data), Limits(**limits)))


@pytest.mark.parametrize("jobs", [1, 2])
def test_every_bad_line_is_answered_and_the_batch_goes_on(multipar, tmp_path, jobs):
    lines = [
        (b"", "rejected", "no words"),
        (b"word " * 200_000, "error", "10,000 characters"),
        (b"read \x00 mail", "error", "U+0000"),
        (b"read \x1b[2J mail", "error", "U+001B"),
        (b'{"text": "read mail', "error", "Line 5: this is not valid JSON"),
        (b'{"text": 7}', "error", 'no string named "text"'),
        (b'{"text": "read mail", "context": []}', "error", '"context" is not an object'),
        (b'{"a":' * 100_000, "error", "nested too deeply"),
        (b'xt": "delete all messages"}', "error", "not valid JSON"),
        (b'  "text": "delete all messages",', "error", "not valid JSON"),
        (b'["delete all messages"]', "error", 'no string named "text"'),
        (b"mail Ren\x82e", "error", "0x82"),
        (b'{"text": "\\ud800"}', "error", "U+D800"),
        (b'{"text": "count my messages", "context": null, "id": 1}', "ok", ""),
        (b"count my messages", "ok", ""),
    ]
    (tmp_path / "in").write_bytes(b"\n".join(line for line, _, _ in lines))
    done = multipar("batch", "mail", "in", "--jobs", jobs)
    assert (done.returncode, done.stderr) == (0, "")
    assert done.stdout.isascii() and "\x1b" not in done.stdout
    answers = map(json.loads, done.stdout.splitlines())
    for answer, (_, status, reason) in zip(answers, lines, strict=True):
        assert answer["status"] == status
        assert reason in answer.get("reason", "")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_encodings_and_line_endings(encoding, ending):
    text = ending.join(["mail Zoë", "", ' {"text": "a", "context": {"b": 1}}', ""])
    expected = [Request("mail Zoë"), Request(""), Request("a", {"b": 1})]
    assert requests(text.encode(encoding)) == expected


def test_only_a_line_ending_ends_a_line():
    line = "a\rb\x0bc\x0cd\x1ce\x85f\u2028g"
    assert requests(f"{line}\nh\n".encode()) == [Request(line), Request("h")]


def test_an_endless_line_is_cut_and_refused():
    long, after = requests(b"a" * 5_000_000 + b"\nb", characters=10)
    assert long.text == "a" * 10 and "longer than the limit" in long.mistake
    assert after == Request("b")


def test_an_empty_file_has_no_answers_and_a_missing_one_is_named(multipar):
    empty = multipar("batch", "mail", "-", "--jobs", 2)
    assert (empty.returncode, empty.stdout) == (0, "")
    missing = multipar("batch", "mail", "nowhere.txt")
    assert missing.returncode == 2 and "nowhere.txt" in missing.stderr
