"""Diagnoses of bare grammars, as users get them."""

import itertools
import json
import math
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from multipar import Domain, Limits, Parser, load
from multipar.chart import ENGINES, Analysis
from multipar.formats.cfg import read_grammar

KATO, G1 = (Path(__file__).with_name(name) for name in ("kato.cfg", "g1.idlp"))
TEN = "S -> A, B, C, D, E, F, G, H, I, J\nA < B < C < D\n" + "".join(
    f"{word.upper()} -> '{word}'\n" for word in "abcdefghij"
)

every_engine = pytest.mark.parametrize("engine", ENGINES)


def parser_of(text, **options):
    return Parser(Domain("test", grammar=read_grammar(text)), **{"jobs": 2, **options})


def errors(result):
    return [
        [
            (repair.kind, result.text[repair.start : repair.end], repair.category)
            for repair in p.repairs
        ]
        for p in result.parses
    ]


@every_engine
def test_katos_example(engine):
    result = Parser(load(KATO), engine=engine, jobs=2).parse("the lady bought cakes an the shop")
    assert (result.status, result.level) == ("ambiguous", 1)
    assert errors(result) == [[("substituted", "an", "C")], [("substituted", "an", "P")]]


@every_engine
def test_the_examples_of_the_idlp_paper(engine):
    parser = Parser(load(G1), engine=engine, jobs=2)
    assert errors(parser.parse("a x c d")) == [[("substituted", "x", "B")]]
    result = parser.parse("c b a d")
    assert errors(result) == [[("order", "c", "C")], [("order", "a", "A")]]
    assert [parse.corrected for parse in result.parses] == ["b a c d", "a c b d"]


@every_engine
@pytest.mark.parametrize(("text", "moves"), [("d a b c", 1), ("b c d a", 1), ("c d a b", 2)])
def test_order_costs_the_fewest_moves(engine, text, moves):
    rules = "S -> 'a', 'b', 'c', 'd'\n'a' < 'b' < 'c' < 'd'"
    result = parser_of(rules, engine=engine).parse(text)
    assert result.level == moves
    assert {parse.corrected for parse in result.parses} == {"a b c d"}


@every_engine
def test_extra_words_at_both_ends(engine):
    result = parser_of("S -> 'a' 'b'", engine=engine).parse("x a b y z")
    assert errors(result) == [[("extra", word, None) for word in "xyz"]]


@every_engine
@pytest.mark.parametrize(
    ("costs", "level"),
    [("", 3), ("%cost phrase 1", 1), ("%cost omitted 2", 6), ("%cost omitted PP 2", 2)],
)
def test_the_cost_of_an_omitted_phrase(engine, costs, level):
    rules = f"S -> 'put' 'it' PP\nPP -> 'on' 'the' N\nN -> 'table'\n{costs}"
    result = parser_of(rules, engine=engine).parse("put it")
    assert (result.level, errors(result)) == (level, [[("omitted", "", "PP")]])
    assert result.parses[0].corrected == "put it on the table"


def test_an_extra_word_may_cost_by_its_category():
    parser = parser_of(
        "S -> 'go' | Neg 'a' 'b' 'c' 'd'\nNeg -> 'not'\n%cost extra Neg 3\n%cost substituted 3"
    )
    assert [parser.parse(text).level for text in ("x go", "not go")] == [1, 3]


def test_a_near_spelling_ranks_first_and_is_the_correction():
    parser = parser_of("S -> A | B\nA -> 'house' | 'garden'\nB -> 'river' | 'bridge'")
    assert [p.corrected for p in parser.parse("brigde").parses] == ["bridge", "house"]
    assert [p.corrected for p in parser.parse("gardn").parses] == ["garden", "river"]


def test_the_json_of_a_bare_grammar(multipar):
    done = multipar(
        "batch", KATO, "-", stdin="lady  bought cakes and shop and cakes\nlady , slept\n"
    )
    clean, flawed = map(json.loads, done.stdout.splitlines())
    assert (clean["status"], clean["level"], clean["trees"]) == ("ok", 0, 2)
    assert len(clean["parses"]) == 1
    assert (flawed["status"], flawed["truncated"]) == ("ok", False)
    assert flawed["parses"] == [
        {
            "tree": "(S (NP (N lady)) (VP (Vi slept)))",
            "corrected": "lady slept",
            "repairs": [{"kind": "extra", "start": 5, "end": 6, "category": None, "increment": 1}],
        }
    ]


def test_words_are_taken_as_they_stand():
    parser = parser_of("S -> 'Hi,' '(' \"it's\"")
    assert parser.parse("Hi, ( it's").parses[0].details["tree"] == '(S Hi, "(" it\'s)'
    assert parser.parse("hi, ( it's").level == 1
    assert parser.parse("").level == 3


def test_trees_are_counted_without_listing_them():
    analysis = Analysis(read_grammar("S -> S S | 'a'"), ["a"] * 30)
    assert analysis.count() == math.comb(58, 29) // 30
    assert len(set(itertools.islice(analysis.trees(), 20))) == 20


def test_a_tree_may_be_deeper_than_the_stack():
    parser = parser_of("S -> A\nA -> B\nB -> C\nC -> 'a' S | 'b'")
    assert parser.parse("a " * 290 + "b").details == {"trees": 1}


def test_output_is_capped_and_says_so():
    result = parser_of("S -> W W W\nW -> A | B | C | D | E\n" + TEN.split("D\n")[1]).parse("x x x")
    assert (len(result.parses), result.details) == (100, {"truncated": True})


def test_diagnoses_come_lazily():
    steps = []
    grammar = read_grammar("S -> W S | W\nW -> A | B\nA -> 'a'\nB -> 'b'")
    analysis = Analysis(grammar, ["x"] * 25, charge=steps.append)
    assert analysis.solve()
    assert len(list(itertools.islice(analysis.diagnoses(), 3))) == 3
    assert sum(steps) < 200_000


def test_well_formed_input_pays_nothing_for_recovery():
    results = [Parser(load(KATO), engine=e).parse("the lady slept") for e in ENGINES[:3]]
    assert len({result.steps for result in results}) == 1
    analysis = Analysis(load(KATO).grammar.grammar, ["lady", "slept"], engine="kato")
    assert analysis.advance()
    assert (analysis.level, analysis.engine.edges) == (0, None)


def test_the_default_engine_is_polynomial_in_errors_and_length():
    def steps(length):
        spent = []
        words = ["lady", "slept", *["at", "the", "the", "shop"] * length]
        analysis = Analysis(load(KATO).grammar.grammar, words, charge=spent.append)
        assert analysis.solve()
        assert analysis.level == length
        return sum(spent)

    assert steps(12) < 2**4 * steps(6)


@pytest.mark.parametrize("engine", ["earley", "kato"])
def test_ten_unordered_daughters(engine):
    result = parser_of(TEN, engine=engine).parse("j i b a x c d g f")
    assert result.level == 3
    assert result.steps < 150_000


def test_limits():
    parser = Parser(load(KATO))
    assert parser.parse("junk " * 500).status == "error"
    assert parser.parse("junk " * 100).status == "rejected"
    assert Parser(load(KATO), max_level=1).parse("the the").status == "rejected"
    for engine in ENGINES:
        hurried = Parser(load(KATO), engine=engine, jobs=2, limits=Limits(steps=60))
        assert hurried.parse("the the at at the at and and").status == "gave_up"


def test_threads_share_a_fresh_grammar():
    texts = ["j i b a x c d g f h", "a b c d e f g h i", "d a b c e f g h i j"] * 4
    expected = [parser_of(TEN).parse(text) for text in texts[:3]] * 4
    with ThreadPoolExecutor(8) as threads:
        assert list(threads.map(parser_of(TEN).parse, texts)) == expected


@pytest.mark.filterwarnings("ignore::multipar.chart.GrammarWarning")
@pytest.mark.parametrize("name", ["atis", "commandtalk"])
def test_large_grammars(shared_data, name):
    folder = shared_data / "chart" / name
    parser = Parser(load(folder / "grammar.cfg"), max_level=3)
    for kind, stride in (("clean", 1), ("noisy", 16)):
        for line in (folder / f"{kind}.jsonl").read_text("utf-8").splitlines()[::stride]:
            case = json.loads(line)
            result = parser.parse(case["text"])
            assert result.level == case["expect"]["level"]
            assert result.details.get("trees") == case["expect"].get("trees")
            assert parser.parse(result.parses[-1].corrected).level == 0
