"""Speed on Home Assistant's grammars, beside hassil and gazetteer-matcher.

DATA is a folder with `LANGUAGE/grammar.json` and sets of labelled sentences beside it. Each row is
a first pass with fresh parsers, so whatever is built on first use counts. The two sides take turns,
fifty sentences at a time, and are timed in processor time. Each line counts with the best of three
such passes.
"""

import argparse
import gc
import json
import subprocess
import sys
import time
from pathlib import Path

from peers import Peers

from multipar import Parser, load

ROWS = ("en/clean", "de/clean", "en/noisy", "en/refuse", "en/wild")
PASSES = 3


def timed(function, *arguments):
    started = time.process_time()
    function(*arguments)
    return (time.process_time() - started) * 1000


def one_pass(path, cases, has_gazetteer):
    """The milliseconds of each case, on our side and on theirs."""
    parser, peers = Parser(load(path)), Peers(path, has_gazetteer)
    gc.collect()
    gc.freeze()
    ours, theirs = [], []
    for first in range(0, len(cases), 50):
        turn = [(case["text"], case.get("context", {})) for case in cases[first : first + 50]]
        ours += (timed(parser.parse, *sentence) for sentence in turn)
        theirs += (timed(peers.parse, *sentence) for sentence in turn)
    return ours, theirs


def row(data, name, most):
    path = data / name.partition("/")[0] / "grammar.json"
    lines = (data / f"{name}.jsonl").read_text("utf-8").splitlines()
    cases = [json.loads(line) for line in lines[:: -(-len(lines) // most)]]
    passes = [one_pass(path, cases, not name.endswith("clean")) for _ in range(PASSES)]
    ours, theirs = (list(map(min, *side)) for side in zip(*passes, strict=True))
    cells = [f"{sum(times) / len(times):.2f}" for times in (ours, theirs)]
    cells.append(f"{sum(theirs) / sum(ours):.1f}")
    cells += (f"{sorted(times)[len(times) * 99 // 100]:.1f}" for times in (ours, theirs))
    return f"| {name} | {len(cases)} | {' | '.join(cells)} |"


def process_seconds(data):
    command = [sys.executable, "-m", "multipar", "parse", data / "en" / "grammar.json"]
    times = []
    for _ in range(3):
        started = time.perf_counter()
        subprocess.run([*command, "turn on the kitchn fan"], check=True, capture_output=True)
        times.append(time.perf_counter() - started)
    return min(times)


def main():
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("data", type=Path, metavar="DATA")
    options.add_argument("rows", nargs="*", default=ROWS, metavar="LANGUAGE/SET")
    options.add_argument("--most", type=int, default=1800, help="sentences for each row")
    arguments = options.parse_args()
    print("| Set | Sentences | multipar, ms | Peer, ms | Times as fast | p99, ms | Peer p99, ms |")
    print("|---|--:|--:|--:|--:|--:|--:|")
    for name in arguments.rows:
        print(row(arguments.data, name, arguments.most), flush=True)
    seconds = process_seconds(arguments.data)
    print(f"\n`multipar parse` with the English grammar takes {seconds:.2f} s as a process.")


if __name__ == "__main__":
    main()
