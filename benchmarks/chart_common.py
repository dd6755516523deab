"""What the chart benchmarks share: grammars, random flawed sentences, timing and tables."""

import gc
import time
from collections import defaultdict
from pathlib import Path

from multipar.chart import Analysis, Terminal
from multipar.chart.kato import Kato
from multipar.formats.cfg import read_grammar
from multipar.formats.source import read_text

GRAMMARS = Path(__file__).parent / "grammars"
UNKNOWN_WORD = "zzz"
ERRORS = (
    "delete a word",
    "add an unknown word",
    "add a known word",
    "substitute an unknown word",
    "substitute a known word",
)


def grammar_named(name):
    return read_grammar(read_text(GRAMMARS / name), name)


class Sentences:
    """Random sentences of a context-free grammar, and random errors in them."""

    def __init__(self, grammar, rng):
        self.grammar, self.rng = grammar, rng
        self.vocabulary = sorted(grammar.tables.lexicon)
        # Grouped, so that a rule is no likelier for having been spelt out in many orders.
        self.orders = defaultdict(lambda: defaultdict(list))
        for rule in grammar.rules:
            self.orders[rule.category][frozenset(rule.daughters)].append(rule.daughters)

    def clean(self, length):
        while True:
            words, symbols = [], [self.grammar.start]
            while symbols and len(words) + len(symbols) <= length:
                symbol = symbols.pop()
                if isinstance(symbol, Terminal):
                    words.append(symbol.word)
                else:
                    orders = self.rng.choice(list(self.orders[symbol].values()))
                    symbols += reversed(self.rng.choice(orders))
            if not symbols and len(words) == length:
                return words

    def flawed(self, length, errors):
        """A sentence with these errors, none of which undoes another or is harmless."""
        while True:
            words = self.clean(length)
            for error in errors:
                adds = error.startswith("add")
                at = self.rng.randrange(len(words) + adds)
                word = UNKNOWN_WORD if "unknown" in error else self.rng.choice(self.vocabulary)
                words[at : at + (not adds)] = [] if error.startswith("delete") else [word]
            if not Analysis(self.grammar, words).solve(len(errors) - 1):
                return words


def solved(grammar, words, **options):
    analysis = Analysis(grammar, words, **options)
    analysis.solve()
    return analysis


def cycles(analysis):
    """The cycles of all phases."""
    engine = analysis.engine
    completion = engine.edges.cycles if isinstance(engine, Kato) else 0
    return analysis.problem.chart.cycles + completion + engine.cycles


def timed(function, *arguments, clock=time.process_time, **options):
    """The result of a call, and its milliseconds."""
    started = clock()
    result = function(*arguments, **options)
    return result, 1000 * (clock() - started)


def settle():
    """Keep the collector from walking the grammars during a measurement, as the command does."""
    gc.collect()
    gc.freeze()


def print_table(title, header, rows):
    print(f"\n{title}\n")
    for row in (header, ["---"] * len(header), *rows):
        cells = (f"{cell:,.1f}" if isinstance(cell, float) else str(cell) for cell in row)
        print(f"| {' | '.join(cells)} |", flush=True)
