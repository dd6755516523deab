import json
import os
import signal
import socket

import pytest

distributed = pytest.importorskip("distributed")


@pytest.fixture
def impatient(monkeypatch):
    monkeypatch.setenv("DASK_DISTRIBUTED__COMM__TIMEOUTS__CONNECT", "2s")


def local_cluster(workers):
    return distributed.LocalCluster(
        n_workers=workers,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address="127.0.0.1:0",
        silence_logs=50,
    )


@pytest.mark.slow
def test_a_worker_killed_midway_loses_and_doubles_no_line(start_batch, tmp_path):
    lines = [f"dawdle {number}" for number in range(500)]
    (tmp_path / "in").write_text("\n".join(lines))
    with local_cluster(2) as cluster:
        process = start_batch(tmp_path / "in", "--scheduler", cluster.scheduler_address)
        answers = [json.loads(process.stdout.readline()) for _ in range(100)]
        assert len([name for name in cluster.scheduler.worker_plugins if "multipar" in name]) == 1
        victim = answers[-1]["parses"][0]["process"]
        assert victim in [nanny.pid for nanny in cluster.workers.values()]
        os.kill(victim, signal.SIGKILL)
        answers += map(json.loads, process.stdout)
        assert (process.wait(), process.stderr.read()) == (0, "")
        assert not [name for name in cluster.scheduler.worker_plugins if "multipar" in name]
    assert [answer["text"] for answer in answers] == lines
    assert {answer["status"] for answer in answers} == {"ok"}
    assert answers[-1]["parses"][0]["process"] != victim


@pytest.mark.slow
def test_a_cluster_without_workers_is_reported(start_batch, impatient):
    with local_cluster(0) as cluster:
        process = start_batch("-", "--scheduler", cluster.scheduler_address)
        output, errors = process.communicate("echo\n")
    assert (process.returncode, output) == (2, "")
    assert "no workers" in errors and "Traceback" not in errors


def test_a_scheduler_that_goes_away_is_reported(start_batch, impatient):
    with local_cluster(1) as cluster:
        process = start_batch("-", "--scheduler", cluster.scheduler_address)
        print("echo\n" + "dawdle\n" * 5000, file=process.stdin, flush=True)
        assert json.loads(process.stdout.readline())["status"] == "ok"
    _, errors = process.communicate()
    assert process.returncode == 2
    assert "The scheduler at" in errors and "Traceback" not in errors


def test_an_address_where_nobody_listens_is_reported(start_batch, impatient):
    with socket.socket() as reserved:
        reserved.bind(("127.0.0.1", 0))
        process = start_batch("-", "--scheduler", f"tcp://127.0.0.1:{reserved.getsockname()[1]}")
        _, errors = process.communicate("echo\n")
    assert process.returncode == 2
    assert errors.startswith("Cannot reach a scheduler") and "Traceback" not in errors
