"""Speed on people's typed commands, beside an earlier commit of multipar.

DATA is a folder with sets of labelled sentences in `mail/` and `os/`. Each side runs in a process
of its own, with its own domains. They take turns, twenty sentences at a time, and are timed in
processor time on a first pass. Each line counts with the best of three such passes.
"""

import argparse
import gc
import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SETS = ("mail/typed", "os/typed")
TURN = 20
PASSES = 3


def unpack(commit, folder):
    """Lay out a commit's package in a folder, as installing it would."""
    archive = subprocess.run(["git", "archive", commit], cwd=ROOT, check=True, capture_output=True)
    subprocess.run(["tar", "--extract", "--directory", folder], input=archive.stdout, check=True)
    for name in ("strategies", "domains"):
        (folder / name).rename(folder / "multipar" / name)


def serve(domain, path):
    """Answer each line of requests with the seconds that parsing each took."""
    from multipar import Parser, load

    parser = Parser(load(Path(path) if path else domain))
    gc.collect()
    gc.freeze()
    for line in sys.stdin:
        seconds = []
        for request in json.loads(line):
            started = time.process_time()
            parser.parse(request["text"], request.get("context"))
            seconds.append(time.process_time() - started)
        print(json.dumps(seconds), flush=True)


def start(domain, package):
    grammar = next(domain.glob("grammar.*"), "")
    return subprocess.Popen(
        [sys.executable, __file__, "--serve", domain.name, grammar],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        text=True,
        env=os.environ | {"PYTHONPATH": str(package)},
    )


def one_pass(domain, requests, earlier):
    """The seconds of each request, on our side and on theirs."""
    with start(domain, "") as ours, start(domain, earlier) as theirs:
        seconds = {ours: [], theirs: []}
        for first in range(0, len(requests), TURN):
            for side, own in seconds.items():
                print(json.dumps(requests[first : first + TURN]), file=side.stdin, flush=True)
                own += json.loads(side.stdout.readline())
    return seconds.values()


def row(data, name, earlier):
    path = data / f"{name}.jsonl"
    requests = [json.loads(line) for line in path.read_text("utf-8").splitlines()]
    passes = [one_pass(path.parent, requests, earlier) for _ in range(PASSES)]
    now, then = (1000 * sum(map(min, *side)) / len(requests) for side in zip(*passes, strict=True))
    return f"| {name} | {len(requests)} | {now:.2f} | {then:.2f} | {then / now:.2f} |"


def main():
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("data", type=Path, metavar="DATA")
    options.add_argument("sets", nargs="*", default=SETS, metavar="DOMAIN/SET")
    options.add_argument("--commit", default="a36367a", help="the last release, by default")
    arguments = options.parse_args()
    print(f"| Set | Sentences | Now, ms | {arguments.commit}, ms | Times as fast |")
    print("|---|--:|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as folder:
        unpack(arguments.commit, Path(folder))
        for name in arguments.sets:
            print(row(arguments.data, name, folder), flush=True)


if __name__ == "__main__":
    serve(*sys.argv[2:]) if sys.argv[1:2] == ["--serve"] else main()
