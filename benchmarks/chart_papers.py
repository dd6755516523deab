"""The experiment of Mellish and of Kato: cycles for each phase, by kind of error and length.

A cycle takes one item off an agenda. The bottom-up parser shares rule beginnings and handles all
ends of an edge at once, so it needs fewer cycles than the papers' did.
"""

import random
from statistics import mean

from chart_common import ERRORS, UNKNOWN_WORD, Sentences, grammar_named, print_table, settle, timed

from multipar.chart import Analysis

LENGTHS = (6, 9, 12)
SENTENCES = 30


def solved(grammar, words, engine="earley"):
    analysis = Analysis(grammar, words, engine=engine)
    analysis.solve()
    return analysis


def measure(grammar, words):
    runs = [timed(solved, grammar, words, engine) for engine in ("kato", "mellish", "earley")]
    kato, mellish, earley = (analysis.engine for analysis, _ in runs)
    kato_ms, mellish_ms, earley_ms = (ms for _, ms in runs)
    analysis, _ = runs[0]
    chart = analysis.problem.chart
    return {
        "Diagnoses": len(list(analysis.diagnoses())),
        "Bottom-up": chart.cycles,
        "Kato: bidirectional": kato.edges.cycles,
        "Kato: first": kato.first,
        "Kato: all": kato.cycles,
        "Mellish: first": mellish.first,
        "Mellish: all": mellish.cycles,
        "Earley: all": earley.cycles,
        "kato": (chart.cycles + kato.edges.cycles + kato.cycles, kato_ms),
        "mellish": (chart.cycles + mellish.cycles, mellish_ms),
        "earley": (chart.cycles + earley.cycles, earley_ms),
    }


def main():
    grammar = grammar_named("english.cfg")
    sentences = Sentences(grammar, random.Random(1))
    measure(grammar, [UNKNOWN_WORD])  # Imports the engines.
    settle()
    clean, flawed, rows = [], [], []
    for length in LENGTHS:
        runs = [timed(solved, grammar, sentences.clean(length)) for _ in range(SENTENCES)]
        runs = [(analysis.problem.chart.cycles, ms) for analysis, ms in runs]
        clean += runs
        rows.append(["none", length, "", float(mean(cycles for cycles, _ in runs)), *[""] * 6])
    for error in ERRORS:
        for length in LENGTHS:
            runs = [measure(grammar, sentences.flawed(length, [error])) for _ in range(SENTENCES)]
            flawed += runs
            columns = list(runs[0])[:-3]
            rows.append([error, length, *(float(mean(r[c] for r in runs)) for c in columns)])
    print_table(f"Mean cycles over {SENTENCES} sentences.", ["Error", "Words", *columns], rows)

    totals = {"clean": clean} | {e: [r[e] for r in flawed] for e in ("kato", "mellish", "earley")}
    means = {
        name: [mean(part) for part in zip(*runs, strict=True)] for name, runs in totals.items()
    }
    claims = [
        ("Kato, all diagnoses / a clean parse", "about 4", "kato", "clean"),
        ("Mellish, all diagnoses / a clean parse", "at most 10", "mellish", "clean"),
        ("Mellish / Kato", "about 2", "mellish", "kato"),
        ("Earley, all diagnoses / a clean parse", "", "earley", "clean"),
    ]
    rows = [
        [name, claim, *(a / b for a, b in zip(means[over], means[under], strict=True))]
        for name, claim, over, under in claims
    ]
    print_table("Ratios over all phases.", ["Ratio", "The papers", "In cycles", "In time"], rows)


if __name__ == "__main__":
    main()
