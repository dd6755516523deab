"""Speed on people's typed commands, beside an earlier commit of multipar.

DATA is a folder with sets of labelled sentences in `mail/` and `os/`. Each side runs in a process
of its own, with its own domains. They take turns, twenty sentences at a time, and are timed in
processor time on a first pass.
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


def unpack(commit, folder):
    """Lay out a commit's package in a folder, as installing it would."""
    archive = subprocess.run(["git", "archive", commit], cwd=ROOT, check=True, capture_output=True)
    subprocess.run(["tar", "--extract", "--directory", folder], input=archive.stdout, check=True)
    for name in ("strategies", "domains"):
        (folder / name).rename(folder / "multipar" / name)


def serve(domain, path):
    """Answer each line of requests with the seconds that parsing them took."""
    from multipar import Parser, load

    parser = Parser(load(Path(path) if path else domain))
    gc.collect()
    gc.freeze()
    for line in sys.stdin:
        requests = json.loads(line)
        started = time.process_time()
        for request in requests:
            parser.parse(request["text"], request.get("context"))
        print(time.process_time() - started, flush=True)


def start(domain, package):
    grammar = next(domain.glob("grammar.*"), "")
    return subprocess.Popen(
        [sys.executable, __file__, "--serve", domain.name, grammar],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        text=True,
        env=os.environ | {"PYTHONPATH": str(package)},
    )


def row(data, name, earlier):
    path = data / f"{name}.jsonl"
    requests = [json.loads(line) for line in path.read_text("utf-8").splitlines()]
    with start(path.parent, "") as ours, start(path.parent, earlier) as theirs:
        seconds = {ours: 0.0, theirs: 0.0}
        for first in range(0, len(requests), TURN):
            for side in seconds:
                print(json.dumps(requests[first : first + TURN]), file=side.stdin, flush=True)
                seconds[side] += float(side.stdout.readline())
    now, then = (1000 * spent / len(requests) for spent in seconds.values())
    return f"| {name} | {len(requests)} | {now:.2f} | {then:.2f} | {then / now:.2f} |"


def main():
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("data", type=Path, metavar="DATA")
    options.add_argument("sets", nargs="*", default=SETS, metavar="DOMAIN/SET")
    options.add_argument("--commit", default="cfef60c", help="the first release, by default")
    arguments = options.parse_args()
    print(f"| Set | Sentences | Now, ms | {arguments.commit}, ms | Times as fast |")
    print("|---|--:|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as folder:
        unpack(arguments.commit, Path(folder))
        for name in arguments.sets:
            print(row(arguments.data, name, folder), flush=True)


if __name__ == "__main__":
    serve(*sys.argv[2:]) if sys.argv[1:2] == ["--serve"] else main()
