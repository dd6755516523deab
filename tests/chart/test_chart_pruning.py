"""Pruning changes no answer of the papers' engines, and saves them most of their steps."""

import itertools
import json
import random

import attrs
import pytest
from chart_oracle import WORDS, Oracle, random_grammar

from multipar import Parser, load
from multipar.chart import ENGINES, Analysis, EditCosts, Grammar, Rule, Terminal
from multipar.chart.bounds import Bounds
from multipar.formats.cfg import read_grammar

pytestmark = pytest.mark.filterwarnings("ignore::multipar.chart.GrammarWarning")

papers_engines = pytest.mark.parametrize("engine", ENGINES[1:])
both_kinds_of_rule = pytest.mark.parametrize("unordered", [False, True], ids=["cfg", "idlp"])

COSTS = [
    EditCosts(),
    EditCosts(phrase=1),
    EditCosts(omitted=2, order=2),
    EditCosts(substituted=2, by_category={("omitted", "A"): 3, ("order", "B"): 2}),
]


def strict_grammar(rng, *, unordered, costs):
    """A grammar with no empty rule, in which the bounds rule out more than in `random_grammar`."""
    rules = [Rule(name, [Terminal(word)]) for name, word in zip("XYZ", WORDS, strict=True)]
    for category, below in [("S", "ABX"), ("A", "BXYZ"), ("B", "XYZ")]:
        for symbols in (below, below + "AB"):
            daughters = rng.choices(symbols, k=rng.randint(1, 3))
            rules.append(Rule(category, daughters, ordered=not unordered or rng.random() < 0.5))
    ranked = rng.sample("ABXYZ", 5)
    pairs = [pair for pair in itertools.combinations(ranked, 2) if rng.random() < 0.6]
    return Grammar(rules, "S", precedence=pairs if unordered else (), costs=costs)


def random_case(seed, unordered):
    rng = random.Random(seed)
    make = rng.choice([random_grammar, strict_grammar])
    grammar = make(rng, unordered=unordered, costs=rng.choice(COSTS))
    return grammar, rng.choices(WORDS * 3 + "x", k=rng.randint(1, 5))


def weighted(grammar, rng):
    rules = [attrs.evolve(rule, weight=rng.random()) for rule in grammar.rules]
    return Grammar(rules, grammar.start, precedence=grammar.precedence, costs=grammar.costs)


def answer(grammar, words, **options):
    analysis = Analysis(grammar, words, jobs=2, **options)
    analysis.solve(4)
    return analysis.level, analysis.count(), list(analysis.diagnoses())


def steps(grammar, words, **options):
    spent = []
    assert Analysis(grammar, words, charge=spent.append, **{"jobs": 2, **options}).solve()
    return sum(spent)


def layered(depth):
    """A grammar with 2 ** `depth` chains of categories from the start to its only phrase."""
    lines = [f"{name}{n} -> A{n + 1} | B{n + 1}" for n in range(depth) for name in "AB"]
    lines += [f"{name}{depth} -> 'turn' 'it' 'on'" for name in "AB"]
    return read_grammar("\n".join(lines))


@papers_engines
@both_kinds_of_rule
@pytest.mark.parametrize("has_weights", [False, True], ids=["plain", "weighted"])
def test_pruned_and_published_engines_agree(engine, unordered, has_weights):
    flawed = 0
    for number in range(30):
        seed = f"{engine} {has_weights} {number}"
        grammar, words = random_case(seed, unordered)
        if has_weights:
            grammar = weighted(grammar, random.Random(seed))
        level, _, diagnoses = pruned = answer(grammar, words, engine=engine)
        assert pruned == answer(grammar, words, engine=engine, as_published=True), seed
        flawed += bool(level and diagnoses)
    assert flawed >= 15


@both_kinds_of_rule
def test_no_bound_exceeds_the_least_cost(unordered):
    tight = 0
    for seed in range(60):
        grammar, words = random_case(seed, unordered)
        oracle, bounds = Oracle(grammar, words), Bounds(Analysis(grammar, words).problem)
        level, _ = oracle.diagnoses()
        assert level is None or bounds.ahead[0] <= level, seed
        oracle.best.pop("whole", None)
        for (symbol, start, end), (cost, _) in oracle.best.items():
            number = grammar.tables.numbers[symbol]
            assert bounds.inside(number, start, end) <= cost, seed
            if cost:
                bound = bounds.damaged(number, start, end)
                assert bound == bounds.damaged(bounds.representative(number), start, end), seed
                assert bound <= cost, seed
                tight += bound == cost > 1 and symbol in {"S", "A", "B"}
    assert tight > 100


def test_the_default_engine_has_no_published_form():
    with pytest.raises(ValueError, match="'earley' has no published form"):
        Analysis(layered(1), ["turn"], as_published=True)


@pytest.mark.parametrize("engine", ["kato", "parallel"])
def test_a_need_is_refined_once_however_many_chains_lead_to_it(engine):
    def growth(**options):
        shallow, deep = (
            steps(layered(n), ["turn", "on"], engine=engine, **options) for n in (5, 10)
        )
        return deep / shallow

    assert growth() < 3
    assert growth(as_published=True) > 20


@papers_engines
def test_a_long_rule_is_not_tried_with_every_set_of_its_daughters(engine):
    words = [f"w{n}" for n in range(14)]
    grammar, flawed = Grammar([Rule("S", map(Terminal, words))]), [*words[:11], "x", "w12"]
    assert steps(grammar, flawed, engine=engine) < 1000
    assert steps(grammar, flawed, engine=engine, as_published=True) > 5000


def test_the_steps_of_the_parallel_engine_are_the_same_in_every_run():
    grammar, words = layered(6), ["x", "turn", "on", "it"]
    assert len({steps(grammar, words, engine="parallel") for _ in range(5)}) == 1


@papers_engines
@pytest.mark.parametrize("name", ["atis", "commandtalk"])
def test_two_errors_on_a_large_grammar_fit_the_budget(shared_data, name, engine):
    folder = shared_data / "chart" / name
    domain = load(folder / "grammar.cfg")
    cases = map(json.loads, (folder / "noisy.jsonl").read_text("utf-8").splitlines())
    texts = [case["text"] for case in cases if case["expect"]["level"] == 2]
    for text in texts[:2]:
        result = Parser(domain, engine=engine, jobs=2).parse(text)
        assert (result.level, result.parses) == (2, Parser(domain).parse(text).parses)
