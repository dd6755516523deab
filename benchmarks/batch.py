"""Large batches: the gain from a second worker, and peak memory against the number of lines.

The times are wall-clock times of the whole command, so they need two idle cores.
"""

import argparse
import itertools
import json
import os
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
# Quick to parse, which keeps 200,000 lines within a few minutes.
SHORT_COMMANDS = ("mail {name}", "email {name}@example.org", "reply to {name}")
SYLLABLES = ("ka", "lo", "mi", "ren", "so", "tu", "va", "zel", "dor", "bri", "fen", "gul")


def write_log(path, commands, lines):
    """Mail commands that are all different, so that a cache of answers could not help."""
    names = ("".join(parts).title() for parts in itertools.product(SYLLABLES, repeat=5))
    with path.open("w") as file:
        for index, name in enumerate(itertools.islice(itertools.cycle(names), lines)):
            text = commands[index % len(commands)].format(name=name, number=2 + index % 97)
            print(json.dumps({"text": text}), file=file)


def resident(process):
    """The bytes of memory that a process and its workers hold now."""
    with suppress(psutil.Error):
        return sum(p.memory_info().rss for p in (process, *process.children(recursive=True)))
    return 0


def processor_seconds():
    return sum(os.times()[2:4])


def run(log, *options):
    """The seconds, processor seconds and peak megabytes of one `multipar batch`."""
    answers = log.with_name("answers")
    peak, started, used = 0, time.perf_counter(), processor_seconds()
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
    return seconds, processor_seconds() - used, peak / 1e6


def on_cluster(log):
    """The seconds on two Dask workers that are already running."""
    from distributed import LocalCluster

    with LocalCluster(
        n_workers=2,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address="127.0.0.1:0",
        silence_logs=50,
    ) as cluster:
        return run(log, "--scheduler", cluster.scheduler_address)[0]


def speed(log, lines):
    write_log(log, COMMANDS, lines)
    print(f"| {lines:,} mail commands | Seconds | Speed-up | Processor seconds |")
    print("|---|--:|--:|--:|")
    serial, used, _ = run(log)
    print(f"| One process | {serial:.1f} | 1.00 | {used:.1f} |", flush=True)
    seconds, used, _ = run(log, "--jobs", "2")
    print(f"| `--jobs 2` | {seconds:.1f} | {serial / seconds:.2f} | {used:.1f} |", flush=True)
    seconds = on_cluster(log)
    print(f"| `--scheduler`, 2 local workers | {seconds:.1f} | {serial / seconds:.2f} | |\n")


def memory(log, lines):
    print("| Short commands, `--jobs 2` | Peak MB, all processes | Growth |")
    print("|---|--:|--:|")
    peaks = []
    for count in (lines, 10 * lines):
        write_log(log, SHORT_COMMANDS, count)
        peaks.append(run(log, "--jobs", "2")[2])
        print(f"| {count:,} | {peaks[-1]:.1f} | {peaks[-1] / peaks[0] - 1:+.1%} |", flush=True)


def main():
    tables = {"speed": speed, "memory": memory}
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("--only", choices=tables, help="print one table")
    options.add_argument(
        "--lines", type=int, default=20_000, help="memory also takes ten times this"
    )
    arguments = options.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        for name in [arguments.only] if arguments.only else tables:
            tables[name](Path(scratch, "log"), arguments.lines)


if __name__ == "__main__":
    main()
