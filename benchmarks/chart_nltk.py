"""multipar beside NLTK's LeftCornerChartParser on large grammars.

    python benchmarks/chart_nltk.py FOLDER...

Each folder holds grammar.cfg, clean.jsonl and noisy.jsonl. NLTK only fills its chart. multipar
gives a whole answer: the count of trees and one tree, or up to 100 diagnoses with a tree each.
"""

import json
import sys
import warnings
from pathlib import Path
from statistics import mean

import nltk
from chart_common import print_table, settle, timed

from multipar import Parser, load
from multipar.formats.source import read_text


def cases(path):
    return [json.loads(line) for line in read_text(path).splitlines()]


def is_right(case, result):
    expect = case["expect"]
    return (result.level, result.details.get("trees")) == (expect["level"], expect.get("trees"))


def measure(folder):
    path = folder / "grammar.cfg"
    parser, loading = timed(lambda: Parser(load(path), max_level=3))
    peer = nltk.parse.chart.LeftCornerChartParser(nltk.CFG.fromstring(read_text(path)))
    settle()
    theirs, clean, noisy, right = [], [], [], 0
    for name, times in (("clean", clean), ("noisy", noisy)):
        for case in cases(folder / f"{name}.jsonl"):
            result, ms = timed(parser.parse, case["text"])
            times.append(ms)
            right += is_right(case, result)
            if name == "clean":
                theirs.append(timed(peer.chart_parse, case["text"].split())[1])
    return [
        *(folder.name, loading, f"{right} of {len(clean) + len(noisy)}"),
        *(mean(theirs), mean(clean), mean(theirs) / mean(clean)),
        *(mean(noisy), mean(noisy) / mean(theirs), max(clean + noisy)),
    ]


def main():
    if not sys.argv[1:]:
        sys.exit(__doc__)
    warnings.simplefilter("ignore")
    header = ["Grammar", "Load", "Right", "NLTK, clean", "Clean", "Times as fast"]
    header += ["Noisy", "Noisy / NLTK clean", "Slowest"]
    rows = [measure(Path(folder)) for folder in sys.argv[1:]]
    print_table("Process time in ms; a mean for each sentence.", header, rows)


if __name__ == "__main__":
    main()
