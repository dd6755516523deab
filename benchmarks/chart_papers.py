"""The experiment of Mellish and of Kato: cycles for each phase, by kind of error and length.

A cycle takes one item off an agenda. The bottom-up parser shares rule beginnings and handles all
ends of an edge at once, so it needs fewer cycles than the papers' did. The papers' engines run as
published, except in the rows that say "pruned". There the lookahead takes time, but no cycles.
"""

import random
from collections import defaultdict
from operator import truediv
from statistics import mean

from chart_common import (
    ERRORS,
    UNKNOWN_WORD,
    Sentences,
    cycles,
    grammar_named,
    print_table,
    settle,
    solved,
    timed,
)

LENGTHS = (6, 9, 12)
SENTENCES = 30
ENGINES = {
    "Kato": {"engine": "kato", "as_published": True},
    "Mellish": {"engine": "mellish", "as_published": True},
    "Earley": {"engine": "earley"},
    "Kato, pruned": {"engine": "kato"},
    "Mellish, pruned": {"engine": "mellish"},
}
CLEAN = "a clean parse"
RATIOS = [
    ("Kato", CLEAN, "about 4"),
    ("Mellish", CLEAN, "at most 10"),
    ("Mellish", "Kato", "about 2"),
    ("Earley", CLEAN, ""),
    ("Kato, pruned", CLEAN, ""),
    ("Mellish, pruned", CLEAN, ""),
]
"""What is divided by what, and the ratio that the papers give."""


def measure(grammar, words, totals):
    """The cycles of each phase. Each engine's cycles in all and its time are added to `totals`."""
    analyses = {}
    for name, options in ENGINES.items():
        analyses[name], ms = timed(solved, grammar, words, **options)
        totals[name].append((cycles(analyses[name]), ms))
    kato, mellish, earley = (analyses[name].engine for name in ("Kato", "Mellish", "Earley"))
    return {
        "Diagnoses": len(list(analyses["Kato"].diagnoses())),
        "Bottom-up": analyses["Kato"].problem.chart.cycles,
        "Kato: bidirectional": kato.edges.cycles,
        "Kato: first": kato.first,
        "Kato: all": kato.cycles,
        "Mellish: first": mellish.first,
        "Mellish: all": mellish.cycles,
        "Earley: all": earley.cycles,
    }


def main():
    grammar = grammar_named("english.cfg")
    sentences = Sentences(grammar, random.Random(1))
    columns = list(measure(grammar, [UNKNOWN_WORD], defaultdict(list)))  # Imports the engines.
    settle()
    totals, rows = defaultdict(list), []
    for length in LENGTHS:
        runs = [timed(solved, grammar, sentences.clean(length)) for _ in range(SENTENCES)]
        totals[CLEAN] += [(cycles(analysis), ms) for analysis, ms in runs]
        rows.append(["none", length, "", float(mean(cycles(a) for a, _ in runs)), *[""] * 6])
    for error in ERRORS:
        for length in LENGTHS:
            batch = [sentences.flawed(length, [error]) for _ in range(SENTENCES)]
            runs = [measure(grammar, words, totals) for words in batch]
            rows.append([error, length, *(float(mean(r[c] for r in runs)) for c in columns)])
    print_table(f"Mean cycles over {SENTENCES} sentences.", ["Error", "Words", *columns], rows)

    means = {
        name: [mean(part) for part in zip(*runs, strict=True)] for name, runs in totals.items()
    }
    rows = [
        [f"{over} / {under}", claim, *map(truediv, means[over], means[under])]
        for over, under, claim in RATIOS
    ]
    header = ["Ratio", "The papers", "In cycles", "In time"]
    print_table("Ratios over all phases, for all diagnoses.", header, rows)


if __name__ == "__main__":
    main()
