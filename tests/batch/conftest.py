import contextlib
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest


@pytest.fixture
def start_batch(tmp_path):
    """Start `multipar batch` on the test domain, in a process group of its own."""
    started = []

    def start(*arguments, **options):
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        process = subprocess.Popen(
            [sys.executable, "-m", "multipar", "batch", "batch_domains:load", *map(str, arguments)],
            **pipes | options,
            cwd=Path(__file__).parent,
            env={**os.environ, "BATCH_MARKER": str(tmp_path / "marker"), "TERM": "xterm"},
            encoding="utf-8",
            start_new_session=True,
        )
        started.append(process)
        return process

    yield start
    for process in started:
        if process.poll() is None:
            os.killpg(process.pid, signal.SIGKILL)
        with contextlib.suppress(BrokenPipeError), process:
            pass


@pytest.fixture(autouse=True)
def _no_hang():
    def expire(*_):
        pytest.fail("the batch hangs")

    previous = signal.signal(signal.SIGALRM, expire)
    signal.alarm(60)
    yield
    signal.alarm(0)
    signal.signal(signal.SIGALRM, previous)
