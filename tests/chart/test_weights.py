"""Weighted grammars, against NLTK's probabilities."""

import itertools
import math
import random

import nltk
import pytest

from multipar import DomainError, Parser, load
from multipar.chart import ENGINES, Analysis
from multipar.formats.cfg import read_grammar
from multipar.tools.checks import check

TELESCOPE = """\
S -> NP VP [1.0]
VP -> V NP [{plain}] | VP PP [{attached}]
NP -> Det N [0.5] | NP PP [0.2] | 'I' [0.3]
PP -> P NP [1.0]
Det -> 'a' [0.2] | 'the' [0.8]
N -> 'man' [0.7] | 'lens' [.3]
V -> 'saw' [1]
P -> 'with' [1e0]
"""


@pytest.fixture
def written(tmp_path):
    def write(text, name="english.pcfg"):
        (tmp_path / name).write_text(text)
        return load(tmp_path / name)

    return write


def probability(grammar, tree):
    weights = {(rule.category, tuple(map(str, rule.daughters))): rule for rule in grammar.rules}
    keys = (
        (t.category, tuple(getattr(c, "category", None) or f'"{c.word}"' for c in t.children))
        for t in tree.subtrees()
    )
    return math.prod(weights[key].weight for key in keys)


def random_grammar(chance):
    sides = {
        "S": ["A B", "S S", "B"],
        "A": ["'x'", "'y'", "A B", "A B A", "'x' B"],
        "B": ["'y'", "'z'", "B A", "A"],
    }
    lines = []
    for category, own in sides.items():
        shares = [chance.randint(1, 20) for _ in own]
        lines += (
            f"{category} -> {s} [{n / sum(shares):.9f}]" for s, n in zip(own, shares, strict=True)
        )
    return "\n".join(lines)


@pytest.mark.parametrize(("attached", "phrase"), [(0.6, "(VP (VP"), (0.1, "(NP (NP")])
def test_the_likeliest_tree_is_the_parse(written, attached, phrase):
    domain = written(TELESCOPE.format(plain=1 - attached, attached=attached))
    result = Parser(domain).parse("I saw the man with a lens")
    assert (result.status, result.details) == ("ok", {"trees": 2})
    assert phrase in result.parses[0].details["tree"]


@pytest.mark.parametrize("seed", range(10))
def test_trees_come_in_the_order_of_their_probability(seed):
    chance = random.Random(seed)
    text, words = random_grammar(chance), chance.choices("xyz", k=4)
    grammar = read_grammar(text, "random.pcfg")
    analysis = Analysis(grammar, words)
    trees = list(analysis.trees())
    chances = [probability(grammar, tree) for tree in trees]
    assert len(set(trees)) == len(trees) == analysis.count()
    assert chances == pytest.approx(sorted(chances, reverse=True))
    best = [tree.prob() for tree in nltk.ViterbiParser(nltk.PCFG.fromstring(text)).parse(words)]
    assert [probability(grammar, d.tree) for d in analysis.diagnoses()] == pytest.approx(best)


@pytest.mark.parametrize(("seed", "engine"), list(itertools.product(range(5), ENGINES[:3])))
def test_weights_rank_the_same_diagnoses(seed, engine):
    chance = random.Random(seed)
    text = random_grammar(chance)
    plain = "\n".join(line.partition("[")[0] for line in text.splitlines())
    words = chance.sample(["x", "y", "z", "?"], 4)
    grammar, found = read_grammar(text), []
    for each in (read_grammar(plain), grammar):
        analysis = Analysis(each, words, engine=engine)
        assert analysis.solve()
        found.append(list(analysis.diagnoses()))
    before, after = (
        {tuple((e.kind, e.start, e.category) for e in d.edits) for d in f} for f in found
    )
    chances = [probability(grammar, diagnosis.tree) for diagnosis in found[1]]
    assert (before, len(found[0])) == (after, len(found[1]))
    assert chances == pytest.approx(sorted(chances, reverse=True))


def test_the_likeliest_word_is_supplied_unless_another_is_spelled_nearer(written):
    parser = Parser(written(TELESCOPE.format(plain=0.5, attached=0.5)))
    assert "I saw the man" in [parse.corrected for parse in parser.parse("I saw man").parses]
    assert parser.parse("I saw the zzz").parses[0].corrected == "I saw the man"
    assert parser.parse("I saw the lenz").parses[0].corrected == "I saw the lens"


@pytest.mark.parametrize(("free", "first"), [(0.9, "(S (A a) (B b))"), (0.1, "(S (C a b))")])
def test_unordered_rules_have_weights(free, first):
    text = f"S -> A, B [{free}] | C [{1 - free}]\nA -> 'a' [1]\nB -> 'b' [1]\nC -> 'a' 'b' [1]"
    assert str(next(Analysis(read_grammar(text), ["a", "b"]).trees())) == first


def test_a_rule_that_weighs_nothing_still_applies(written):
    assert Parser(written("S -> 'a' [0.0] | 'b' [1.0]")).parse("a").level == 0


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("g.pcfg", "S -> A [1]\nA -> 'a'", "g.pcfg:2:1: a rule for 'A' has no weight"),
        ("g.pcfg", "S -> 'a' [1.5]", "g.pcfg:1:1: a weight is from 0 to 1, not 1.5"),
        ("g.pcfg", "S -> 'a' [most]", "g.pcfg:1:10: '.' must open a weight"),
        ("g.pcfg", "S -> [0.5] 'a'", "g.pcfg:1:6: a weight must be followed by"),
        ("g.cfg", "S -> NP[NUM=?n]", "g.cfg:1:8: .* features are not supported"),
        ("g.fcfg", "% start S\nS -> NP[NUM=?n]", "g.fcfg: grammars with features are not"),
    ],
)
def test_mistakes(written, name, text, message):
    with pytest.raises(DomainError, match=message):
        written(text, name)


def test_check_finds_each_broken_rule_and_nothing_else(tmp_path):
    (file := tmp_path / "g.pcfg").write_text("S -> A B [1]\nA -> 'a [0.5]\nB -> 'b'\n")
    assert [(f.kind, f.place.line) for f in check(str(file))] == [("error", 2), ("error", 3)]
