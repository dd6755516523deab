"""Speed on Home Assistant's grammars, beside hassil and gazetteer-matcher.

DATA is a folder with `LANGUAGE/grammar.json` and sets of labelled sentences beside it. Each row is
a first pass with fresh parsers, so whatever is built on first use counts. The two sides take turns,
fifty sentences at a time, and are timed in processor time.
"""

import argparse
import gc
import json
import subprocess
import sys
import time
from pathlib import Path

from gazetteer_matcher import GazetteerMatcher
from hassil import Intents, recognize_best

from multipar import Parser, load

ROWS = ("en/clean", "de/clean", "en/noisy", "en/refuse", "en/wild")


def gazetteer(grammar):
    """gazetteer-matcher with the home that a grammar lists."""
    lists = {name: grammar["lists"][name]["values"] for name in ("name", "area", "floor")}
    entities = {
        f"{value['context']['domain']}.{index}": {"name": value["in"], **value["context"]}
        for index, value in enumerate(lists["name"])
    }
    return GazetteerMatcher(
        home={
            "areas": {name: {"name": name} for name in (*lists["area"], "Here")},
            "floors": {name: {"name": name} for name in lists["floor"]},
            "entities": entities,
        }
    )


def peer(path, with_fallback):
    """hassil, and for a sentence that it rejects, gazetteer-matcher."""
    grammar = json.loads(path.read_text("utf-8"))
    intents = Intents.from_dict(grammar)
    # hassil parses its templates on first use. That is loading, so it is not timed.
    for intent in intents.intents.values():
        for block in intent.data:
            assert block.sentences
    fallback = gazetteer(grammar) if with_fallback else None

    def recognise(text, context):
        found = recognize_best(text, intents, intent_context=context)
        if found is None and fallback is not None:
            fallback.interpret(text, context_area=context.get("area"))

    return recognise


def timed(function, *arguments):
    started = time.process_time()
    function(*arguments)
    return (time.process_time() - started) * 1000


def row(data, name, most):
    path = data / name.partition("/")[0] / "grammar.json"
    lines = (data / f"{name}.jsonl").read_text("utf-8").splitlines()
    cases = [json.loads(line) for line in lines[:: -(-len(lines) // most)]]
    parser, recognise = Parser(load(path)), peer(path, not name.endswith("clean"))
    gc.collect()
    gc.freeze()
    ours, theirs = [], []
    for first in range(0, len(cases), 50):
        turn = [(case["text"], case.get("context", {})) for case in cases[first : first + 50]]
        ours += (timed(parser.parse, *sentence) for sentence in turn)
        theirs += (timed(recognise, *sentence) for sentence in turn)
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
