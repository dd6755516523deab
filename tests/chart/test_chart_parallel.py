"""The workers of the parallel engine: reused, and never left behind."""

import json
import multiprocessing
import os
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import psutil
import pytest

from multipar import Limits, Parser, load
from multipar.chart import Analysis
from multipar.chart.pool import shut_down
from multipar.core.errors import WorkerError

KATO = Path(__file__).with_name("kato.cfg")
HARD = "the lady bought cakes an the shop at the the shop and cakes in at the shop"
ENDLESS = "lady slept " + "at the the shop and " * 50
"""A hundred errors: far more work than any test waits for."""


@pytest.fixture
def parser():
    others = set(multiprocessing.active_children())
    shut_down()
    yield Parser(load(KATO), engine="parallel", jobs=2)
    shut_down()
    assert set(multiprocessing.active_children()) <= others


def workers():
    return [p for p in multiprocessing.active_children() if p.name == "multipar-chart"]


def test_the_pool_is_reused_and_answers_equal_the_serial_ones(parser):
    serial = Parser(load(KATO))
    assert parser.parse(HARD) == serial.parse(HARD)
    first = set(workers())
    texts = ["lady slept", "", HARD, "cakes cakes the", "x lady x slept"] * 2
    with ThreadPoolExecutor(4) as threads:
        assert list(threads.map(parser.parse, texts)) == list(map(serial.parse, texts))
    assert len(first) == 2
    assert set(workers()) == first


def test_a_worker_that_died_between_sentences_is_replaced(parser):
    expected = parser.parse(HARD)
    victim = workers()[0]
    victim.kill()
    victim.join()
    assert parser.parse(HARD) == expected


def test_a_worker_that_dies_at_work_gives_an_error(parser):
    spent = []

    def sabotage(steps):
        spent.append(steps)
        if sum(spent) > 20_000:
            workers()[0].kill()

    grammar = parser.domain.grammar.grammar
    analysis = Analysis(grammar, ENDLESS.split(), engine="parallel", jobs=2, charge=sabotage)
    with pytest.raises(WorkerError, match="died"):
        analysis.solve()
    assert not workers()
    assert parser.parse(HARD).level == 3


def test_an_exhausted_budget_stops_the_workers(parser):
    hurried = Parser(
        parser.domain, engine="parallel", jobs=2, max_level=100, limits=Limits(steps=30_000)
    )
    assert hurried.parse(ENDLESS).status == "gave_up"
    assert not workers()


def test_jobs_goes_to_the_engine(multipar):
    answers = [
        json.loads(multipar("batch", KATO, "-", *flags, stdin=HARD).stdout) | {"ms": 0}
        for flags in ([], ["--engine", "parallel", "--jobs", "3"])
    ]
    assert answers[0] == answers[1]


@pytest.mark.skipif(os.name != "posix", reason="needs process groups")
@pytest.mark.parametrize("how", ["ctrl-c", "kill"])
def test_no_worker_outlives_the_command(how):
    flags = ["--engine", "parallel", "--jobs", "2", "--limit", "steps=1000000000"]
    flags += ["--max-level", "100"]
    command = [sys.executable, "-m", "multipar", "batch", str(KATO), "-", *flags]
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen(command, text=True, start_new_session=True, **pipes) as process:
        print(HARD, ENDLESS, sep="\n", file=process.stdin, flush=True)
        process.stdout.readline()
        children = psutil.Process(process.pid).children(recursive=True)
        time.sleep(0.2)
        os.killpg(process.pid, signal.SIGINT) if how == "ctrl-c" else process.kill()
        # The pipes close only when every process that holds them has ended.
        _, errors = process.communicate(timeout=30)
    assert len(children) >= 2
    assert "Traceback" not in errors
