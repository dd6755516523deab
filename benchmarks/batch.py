"""Large batches: the gain from a second worker, and peak memory against the number of lines.

The times are wall-clock times of the whole command, so they need two idle cores.
"""

import argparse
import itertools
import json
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import psutil

COMMANDS = (
    "send a message to {name} about room {number}",
    "show the last {number} messages from {name}",
    "forwrd the second mesage to {name} saying see page {number}",
    "delete messages from {name} about invoice {number}",
    "what is {name}'s phone number",
    "how many unread emails from {name} in the last {number} days",
)
SYLLABLES = ("ka", "lo", "mi", "ren", "so", "tu", "va", "zel", "dor", "bri", "fen", "gul")


def write_log(path, lines):
    """Mail commands that are all different, so that a cache of answers could not help."""
    names = ("".join(parts).title() for parts in itertools.product(SYLLABLES, repeat=5))
    with path.open("w") as file:
        for index, name in enumerate(itertools.islice(itertools.cycle(names), lines)):
            text = COMMANDS[index % len(COMMANDS)].format(name=name, number=2 + index % 97)
            print(json.dumps({"text": text}), file=file)


def resident(process):
    """The bytes of memory that a process and its workers hold now."""
    with suppress(psutil.Error):
        return sum(p.memory_info().rss for p in (process, *process.children(recursive=True)))
    return 0


def run(folder, lines, *options):
    """The seconds and the peak megabytes of one `multipar batch`."""
    log, answers = folder / "log", folder / "answers"
    write_log(log, lines)
    peak, started = 0, time.perf_counter()
    with answers.open("w") as output:
        command = [sys.executable, "-m", "multipar", "batch", "mail", log, *options]
        process = psutil.Popen(command, stdout=output, stderr=subprocess.PIPE)
        for tick in itertools.count():
            if process.poll() is not None:
                break
            peak = max(peak, resident(process)) if tick % 10 == 0 else peak
            time.sleep(0.05)
    seconds = time.perf_counter() - started
    with log.open() as asked, answers.open() as answered:
        texts = [(json.loads(line)["text"] for line in file) for file in (asked, answered)]
        if process.returncode or any(a != b for a, b in itertools.zip_longest(*texts)):
            sys.exit(f"The answers do not match the lines. {process.stderr.read().decode()}")
    return seconds, peak / 1e6


def on_cluster(folder, lines):
    """The same on two Dask workers that are already running. Their memory is not counted."""
    from distributed import LocalCluster

    with LocalCluster(
        n_workers=2,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address="127.0.0.1:0",
        silence_logs=50,
    ) as cluster:
        return run(folder, lines, "--scheduler", cluster.scheduler_address)


def main():
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("--lines", type=int, default=20_000, help="the size of the timed batch")
    options.add_argument("--quick", action="store_true", help="skip the run ten times as long")
    arguments = options.parse_args()
    lines = arguments.lines
    print("| Workers | Lines | Seconds | Lines a second | Against one | Peak MB, all processes |")
    print("|---|--:|--:|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        serial = run(folder, lines)

        def report(label, count, seconds, megabytes):
            gain = count / seconds / (lines / serial[0])
            cells = f"{count:,} | {seconds:.1f} | {count / seconds:.0f} | {gain:.2f} | {megabytes}"
            print(f"| {label} | {cells} |", flush=True)

        report("1", lines, serial[0], f"{serial[1]:.0f}")
        seconds, peak = run(folder, lines, "--jobs", "2")
        report("`--jobs 2`", lines, seconds, f"{peak:.0f}")
        report("`--scheduler`, 2 on loopback", lines, on_cluster(folder, lines)[0], "")
        if not arguments.quick:
            seconds, long_peak = run(folder, 10 * lines, "--jobs", "2")
            growth = f"{long_peak:.0f} ({long_peak / peak - 1:+.1%})"
            report("`--jobs 2`", 10 * lines, seconds, growth)


if __name__ == "__main__":
    main()
