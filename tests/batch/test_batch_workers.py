import contextlib
import itertools
import json
import multiprocessing
import os
import pty
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

import batch_domains
import psutil
import pytest

from multipar import Domain, MultiparError, Parser

SENTENCES = [f"forwrd the last {n} messages to Ana" for n in range(2, 60)] + ["", "\0", "zzz"]


def ask(process, line):
    print(line, file=process.stdin, flush=True)
    return json.loads(process.stdout.readline())


def is_running(process):
    with contextlib.suppress(psutil.NoSuchProcess):
        return process.status() != psutil.STATUS_ZOMBIE
    return False


def assert_ended(processes):
    assert processes
    deadline = time.monotonic() + 20
    while any(map(is_running, processes)) and time.monotonic() < deadline:
        time.sleep(0.02)
    assert not any(map(is_running, processes))


def test_processes_give_the_serial_results_and_end(mail):
    expected = [mail.parse(sentence) for sentence in SENTENCES]
    assert list(mail.parse_many(SENTENCES)) == expected
    before = set(multiprocessing.active_children())
    assert list(mail.parse_many(((s, {}) for s in SENTENCES), jobs=2)) == expected
    assert set(multiprocessing.active_children()) <= before


@pytest.mark.parametrize("kind", ["threads", "spawn"])
def test_any_executor_serves_and_is_left_running(mail, kind):
    spawn = multiprocessing.get_context("spawn")
    with ThreadPoolExecutor(3) if kind == "threads" else ProcessPoolExecutor(2, spawn) as executor:
        results = list(mail.parse_many(SENTENCES, executor=executor))
        assert executor.submit(abs, -1).result() == 1
    assert results == [mail.parse(sentence) for sentence in SENTENCES]


def test_an_endless_source_is_read_only_a_little_ahead(mail):
    counter = itertools.count()
    with ThreadPoolExecutor(2) as executor:
        results = mail.parse_many(("" for _ in counter), executor=executor, jobs=2)
        assert len(list(itertools.islice(results, 20_000))) == 20_000
        results.close()
    assert next(counter) < 24_000


def test_closing_the_generator_ends_busy_workers():
    before = set(multiprocessing.active_children())
    results = Parser(batch_domains.load()).parse_many(["echo", "sleep", "sleep"], jobs=2)
    assert next(results).status == "ok"
    results.close()
    assert set(multiprocessing.active_children()) <= before


@pytest.mark.parametrize("jobs", [1, 2])
@pytest.mark.parametrize(("last", "error"), [("complain", LookupError), (None, TypeError)])
def test_an_error_comes_after_the_results_before_it(jobs, last, error):
    results = Parser(batch_domains.load()).parse_many(["echo"] * 50 + [last, "echo"], jobs=jobs)
    assert len(list(itertools.islice(results, 50))) == 50
    with pytest.raises(error):
        next(results)


def test_wrong_calls_raise_at_once(mail):
    with pytest.raises(TypeError, match="call parse"):
        mail.parse_many("one text")
    with pytest.raises(ValueError, match="1 or more"):
        mail.parse_many([], jobs=0)
    with pytest.raises(ValueError, match="its own workers"):
        Parser(mail.domain, engine="parallel").parse_many([], jobs=2)


def test_a_domain_that_cannot_be_sent_says_so():
    lock = threading.Lock()
    parser = Parser(Domain("locked", annotate=lambda *_: {"held": lock.locked()}))
    with pytest.raises(MultiparError, match="cannot be sent"):
        list(parser.parse_many(["a"], jobs=2))


def test_a_script_without_a_main_guard_fails_clearly(tmp_path):
    script = tmp_path / "script.py"
    script.write_text(
        "from multipar import Parser, load\nlist(Parser(load('mail')).parse_many(['a'], jobs=2))"
    )
    done = subprocess.run([sys.executable, script], capture_output=True, text=True)
    assert "__main__" in done.stderr.splitlines()[-1]


@pytest.mark.parametrize("jobs", [1, 2])
def test_each_answer_comes_before_the_next_line_is_written(start_batch, jobs):
    process = start_batch("-", "--jobs", jobs)
    for line in ("echo one", "", "{", "echo two"):
        assert ask(process, line)["text"] == line
    assert process.communicate() == ("", "")


def test_dead_workers_lose_no_line(start_batch, tmp_path):
    lines = [f"echo {number}" for number in range(300)]
    lines[100], lines[200] = "stumble", "perish"
    process = start_batch("-", "--jobs", 2)
    output, errors = process.communicate("\n".join(lines))
    answers = [json.loads(line) for line in output.splitlines()]
    assert [answer["text"] for answer in answers] == lines
    assert [answer["text"] for answer in answers if answer["status"] != "ok"] == ["perish"]
    assert "worker died" in answers[200]["reason"]
    assert (tmp_path / "marker").exists()
    assert (process.returncode, errors) == (0, "")


@pytest.mark.parametrize("ending", ["interrupt", "closed pipe", "error", "kill"])
def test_no_process_is_left(start_batch, ending):
    process = start_batch("-", "--jobs", 2)
    assert ask(process, "echo")["parses"][0]["process"] != process.pid
    children = psutil.Process(process.pid).children(recursive=True)
    if ending == "closed pipe":
        process.stdout.close()
    lines = {"interrupt": "sleep", "error": "complain"}
    print(lines.get(ending, "echo"), file=process.stdin, flush=True)
    if ending == "interrupt":
        time.sleep(0.1)  # The second worker is now starting.
        os.killpg(process.pid, signal.SIGINT)
    if ending == "kill":
        process.kill()
    # Standard input stays open, so the command must end of itself.
    assert process.wait() == {"interrupt": 130, "kill": -9}.get(ending, 1)
    assert_ended(children)
    errors = process.stderr.read().strip()
    assert "a fault in the domain" in errors if ending == "error" else not errors


def test_a_terminal_gets_a_progress_bar(start_batch, tmp_path):
    (tmp_path / "in").write_text("echo\n" * 40)
    screen, terminal = pty.openpty()
    process = start_batch(tmp_path / "in", stderr=terminal)
    os.close(terminal)
    shown = b""
    with contextlib.suppress(OSError), open(screen, "rb", buffering=0) as reader:
        while piece := reader.read(4096):
            shown += piece
    assert b"40/40" in shown
    assert [json.loads(line)["status"] for line in process.stdout] == ["ok"] * 40
