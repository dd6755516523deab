"""Recovery on ID/LP rules directly, beside Kato's engine on the grammar with all orders spelt out.

Edges are counted over all three phases. Order errors are priced out, because the expanded grammar
has none, so both sides find the same diagnoses. Kato's engine runs as published in that comparison,
and pruned on the rule of ten daughters.
"""

import itertools
import random
from statistics import mean

from chart_common import (
    ERRORS,
    Sentences,
    cycles,
    grammar_named,
    print_table,
    settle,
    solved,
    timed,
)

from multipar import Domain, Parser
from multipar.chart import EditCosts, Grammar, Rule, Terminal

SENTENCES = 15


def expanded(grammar):
    forbidden = {(second, first) for first, second in grammar.precedence}
    rules = [
        Rule(rule.category, order)
        for rule in grammar.rules
        for order in itertools.permutations(rule.daughters)
        if forbidden.isdisjoint(itertools.combinations(order, 2))
    ]
    return Grammar(rules, grammar.start)


def recover(grammar, words, **options):
    """The level of the least-cost diagnoses, and the edges that it took to find them all."""
    analysis = solved(grammar, words, **options)
    return analysis.level, cycles(analysis)


def compare(direct, spelt_out, sentences):
    levels, edges, times = set(), [], []
    kato = {"engine": "kato", "as_published": True}
    for grammar, options in ((spelt_out, kato), (direct, kato), (direct, {"engine": "earley"})):
        runs = [timed(recover, grammar, words, **options) for words in sentences]
        levels.add(tuple(level for (level, _), _ in runs))
        edges.append(float(mean(count for (_, count), _ in runs)))
        times.append(mean(ms for _, ms in runs))
    assert len(levels) == 1, "the two grammars disagree"
    return [*edges[:2], *times]


def with_ratios(figures):
    edges, times = figures[:2], figures[2:]
    return [*edges, edges[0] / edges[1], *times[:2], times[0] / times[1], times[2]]


def ten_daughters():
    """Loading and parsing together, for one rule of ten daughters."""
    words = list("abcdefghij")
    rules = [Rule("S", map(str.upper, words), ordered=False)]
    rules += [Rule(word.upper(), [Terminal(word)]) for word in words]
    chain = list(itertools.pairwise(map(str.upper, words)))
    for name, precedence, text in [
        ("one unknown word", [], "j i h g x e d c b a"),
        ("three omitted", [], "j h g e d b a"),
        ("two unknown, one out of order", chain[:4], "b a c x e j y h g f"),
        ("wholly reversed", chain, "j i h g f e d c b a"),
    ]:
        row = [name]
        for engine in ("earley", "kato"):

            def parse(precedence=precedence, text=text, engine=engine):
                domain = Domain("ten", grammar=Grammar(rules, precedence=precedence))
                return Parser(domain, engine=engine).parse(text)

            result, ms = timed(parse)
            row += [result.status if result.level is None else result.level, ms]
        yield row


def main():
    source = grammar_named("free_order.idlp")
    direct = Grammar(source.rules, precedence=source.precedence, costs=EditCosts(order=99))
    spelt_out = expanded(source)
    rng = random.Random(1)
    sentences = Sentences(spelt_out, rng)
    settle()
    rows, measured = [], []
    for errors, length in itertools.product((1, 2), (6, 9, 12)):
        batch = [sentences.flawed(length, rng.choices(ERRORS, k=errors)) for _ in range(SENTENCES)]
        measured.append(compare(direct, spelt_out, batch))
        rows.append([errors, length, *with_ratios(measured[-1])])
    rows.append(["all", "all", *with_ratios([mean(c) for c in zip(*measured, strict=True)])])
    header = ["Errors", "Words", "Edges, expanded", "Edges, ID/LP", "Ratio"]
    header += ["ms, expanded", "ms, ID/LP", "Ratio", "ms, ID/LP by earley"]
    title = f"{len(source.rules):,} rules, or {len(spelt_out.rules):,} spelt out, with the lexicon."
    print_table(title, header, rows)
    header = ["Ten unordered daughters", "earley: level", "ms", "kato: level", "ms"]
    print_table("Loading and recovery together.", header, ten_daughters())


if __name__ == "__main__":
    main()
