"""Every engine against brute force, on seeded random grammars."""

import itertools
import random

import attrs
import pytest
from chart_oracle import WORDS, errors_of, expanded, least_diagnoses, random_grammar, tree_count

from multipar.chart import ENGINES, Analysis, EditCosts

pytestmark = pytest.mark.filterwarnings("ignore::multipar.chart.GrammarWarning")

SEEDS = range(40)
UNEVEN = EditCosts(
    substituted=3, omitted=2, by_category={("omitted", "A"): 1, ("substituted", "B"): 2}
)
COSTS = {"plain": EditCosts(), "flat": EditCosts(phrase=1), "uneven": UNEVEN}


def sentence(rng):
    return rng.choices(WORDS * 3 + "x", k=rng.choice([0, 1, 2, 3, 3, 4, 4, 4, 5]))


def solved(grammar, words, **options):
    analysis = Analysis(grammar, words, **options)
    analysis.solve()
    return analysis


@pytest.mark.parametrize("costs", COSTS)
@pytest.mark.parametrize("unordered", [False, True], ids=["cfg", "idlp"])
def test_all_engines_give_the_least_cost_diagnoses(unordered, costs):
    for seed in SEEDS:
        rng = random.Random(f"{seed} {costs}")
        grammar = random_grammar(rng, unordered=unordered, costs=COSTS[costs])
        words = sentence(rng)
        level, expected = least_diagnoses(grammar, words)
        answers = [list(solved(grammar, words, engine=e, jobs=2).diagnoses()) for e in ENGINES]
        assert sorted(map(errors_of, answers[0])) == sorted(expected), seed
        assert all(answer == answers[0] for answer in answers), seed
        for diagnosis in answers[0]:
            assert sum(edit.cost for edit in diagnosis.edits) == level, seed
            assert Analysis(grammar, diagnosis.corrected).solved, seed


def test_the_level_is_the_edit_distance_to_the_nearest_sentence():
    from rapidfuzz.distance import Levenshtein

    strings = [list(s) for length in range(5) for s in itertools.product(WORDS, repeat=length)]
    for seed in SEEDS:
        rng = random.Random(seed)
        grammar = random_grammar(rng)
        language = [string for string in strings if Analysis(grammar, string).solved]
        words = sentence(rng)[:3]
        # Sentences of five words or more are not listed, and are at least this far away.
        horizon = 5 - len(words)
        nearest = min((Levenshtein.distance(words, s) for s in language), default=horizon)
        analysis = solved(grammar, words)
        level = analysis.level if analysis.solved else horizon
        assert min(level, horizon) == min(nearest, horizon), seed


@pytest.mark.parametrize("unordered", [False, True], ids=["cfg", "idlp"])
def test_tree_counts_are_exact(unordered):
    ambiguous = 0
    for seed in SEEDS:
        rng = random.Random(seed)
        grammar = random_grammar(rng, unordered=unordered)
        for diagnosis in itertools.islice(solved(grammar, sentence(rng)).diagnoses(), 2):
            analysis = Analysis(grammar, diagnosis.corrected)
            assert analysis.count() == tree_count(grammar, diagnosis.corrected), seed
            trees = list(itertools.islice(analysis.trees(), 30))
            assert len(set(trees)) == min(30, analysis.count()), seed
            assert all(tree.words() == diagnosis.corrected for tree in trees), seed
            ambiguous += len(trees) > 1
    assert ambiguous > 3


@pytest.mark.parametrize("engine", ["earley", "kato"])
def test_without_order_errors_an_idlp_grammar_equals_its_expansion(engine):
    for seed in SEEDS:
        rng = random.Random(seed)
        costs = attrs.evolve(EditCosts(), order=99)
        grammar, words = random_grammar(rng, unordered=True, costs=costs), sentence(rng)
        direct, spelt_out = solved(grammar, words, engine=engine), solved(expanded(grammar), words)
        assert direct.level == spelt_out.level, seed
        assert {*map(errors_of, direct.diagnoses())} == {*map(errors_of, spelt_out.diagnoses())}
