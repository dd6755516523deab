"""Reading and building grammars."""

import pickle
import warnings

import pytest

from multipar import DomainError, Parser, load
from multipar.chart import Analysis, EditCosts, Grammar, GrammarWarning, Rule, Terminal
from multipar.formats.cfg import read_grammar

NLTK_FORMAT = """\
# A comment.
%start Top
Other -> 'x'
Top -> NP/sg "isn't" Adj^1 | \\
       '#' VP<a>-b |
NP/sg->'it'   # Another comment.
Adj^1 -> "|" | '"'
VP<a>-b -> "go"
"""


def test_the_format_of_nltk():
    grammar = read_grammar(NLTK_FORMAT, "g.cfg")
    assert grammar.start == "Top"
    assert grammar.rules[1:4] == (
        Rule("Top", ["NP/sg", Terminal("isn't"), "Adj^1"]),
        Rule("Top", [Terminal("#"), "VP<a>-b"]),
        Rule("Top", []),
    )
    for sentence in ("it isn't |", "it isn't \"", "# go", ""):
        assert Analysis(grammar, sentence.split()).solved
    assert not Analysis(grammar, ["x"]).solved


def test_commas_and_precedence():
    grammar = read_grammar("S -> A, A, 'b' | A A\nA<'b'\nA -> 'a'", "g.idlp")
    assert [rule.ordered for rule in grammar.rules] == [False, True, True]
    counts = [Analysis(grammar, list(words)).count() for words in ("aab", "aba", "aa", "ab")]
    assert counts == [1, 0, 1, 0]


def test_a_rule_given_twice_gives_its_trees_once():
    grammar = read_grammar("S -> A B | A B | A, B | B, A\nA -> 'a' | 'a'\nB -> 'b'")
    assert Analysis(grammar, ["a", "b"]).count() == 1


@pytest.mark.parametrize(
    ("file", "text", "message"),
    [
        ("g.cfg", "S -> 'a'\nA = 'b'", "g.cfg:2:3: expected '->' after 'A' but found '='"),
        ("g.cfg", "S -> A \\\n  'b", "g.cfg:2:3: this quotation mark is never closed"),
        ("g.cfg", "S -> A {0.5}", "g.cfg:1:8: expected a category or a quoted word"),
        ("g.cfg", "S", "g.cfg:1:2: expected '->' after 'S' but found the end of the line"),
        ("g.cfg", "'a' -> S", "g.cfg:1:1: expected a category at the start"),
        ("g.cfg", "S -> A, B", "g.cfg:1:7: ',' belongs to ID/LP grammars"),
        ("g.cfg", "%start Sentense\nSentence -> 'a'", "g.cfg:1:8: .*Did you mean 'Sentence'"),
        ("g.cfg", "%begin S", "g.cfg:1:2: expected 'start' or 'cost'"),
        ("g.cfg", "%start", "g.cfg:1:2: %start takes one category"),
        ("g.cfg", "# Nothing.", "g.cfg: the grammar has no rules"),
        ("g.cfg", "%cost extra 0", "g.cfg:1:13: expected a cost from 1"),
        ("g.cfg", "%cost omited 2", "g.cfg:1:7: .*Did you mean 'omitted'"),
        ("g.cfg", "S -> 'a'\n%cost omitted T 2", "g.cfg:2:15: no rule uses T"),
        ("g.cfg", "S -> " + "S " * 101, "g.cfg:1:1: .*101 daughters"),
        ("g.idlp", "S -> A, B C", "g.idlp:1:11: expected ','"),
        ("g.idlp", "S -> A, B,", "g.idlp:1:11: expected a category"),
        ("g.idlp", "S -> A, B\nA < B\nB < A", "g.idlp:3:1: .*contradict"),
        ("g.idlp", "S -> Subj, Verb\nSubj < Vreb", "g.idlp:2:8: .*Did you mean 'Verb'"),
    ],
)
def test_a_mistake_names_its_line_and_column(file, text, message):
    with pytest.raises(DomainError, match=message):
        read_grammar(text, file)


def test_all_mistakes_are_reported_together():
    with pytest.raises(DomainError) as caught:
        read_grammar("S 'a'\nS -> 'b'\nS -> ?")
    assert [error.place.line for error in (caught.value, *caught.value.others)] == [1, 3]


def test_an_undefined_category_is_a_warning_and_is_never_made_up():
    with pytest.warns(GrammarWarning, match="g.cfg:2:1: the category 'Missing' has no rule"):
        grammar = read_grammar("S -> 'a' 'b' 'c'\nS -> 'a' Missing", "g.cfg")
    analysis = Analysis(grammar, ["a"])
    assert analysis.solve()
    assert [diagnosis.corrected for diagnosis in analysis.diagnoses()] == [["a", "b", "c"]]


def test_a_grammar_without_sentences_rejects_everything(tmp_path):
    (tmp_path / "g.cfg").write_text("S -> S 'a'")
    with pytest.warns(GrammarWarning, match="derives no sentence"):
        assert Parser(load(tmp_path / "g.cfg")).parse("a").status == "rejected"


def test_the_constructor_checks_its_arguments():
    with pytest.raises(DomainError, match="are a list"):
        Rule("S", "NP VP")
    with pytest.raises(DomainError, match="whole number from 1"):
        EditCosts(extra=0)
    with pytest.raises(DomainError, match="unknown category 'T'"):
        Grammar([Rule("S", [])], costs=EditCosts(by_category={("omitted", "T"): 2}))


def test_a_grammar_pickles_with_its_costs_and_does_not_warn_again():
    with pytest.warns(GrammarWarning):
        grammar = read_grammar("%cost order 2\nS -> 'a', 'b' | Missing\n'a' < 'b'\n%cost extra 3")
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        analysis = Analysis(pickle.loads(pickle.dumps(grammar)), ["b", "a"])
    assert analysis.solve()
    assert analysis.level == 2


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_on_windows(tmp_path, encoding):
    (tmp_path / "G.CFG").write_bytes("S -> 'ä' \\\r\n 'b'\r\n".encode(encoding))
    assert Parser(load(tmp_path / "G.CFG")).parse("ä b").level == 0


def test_a_lack_of_memory_is_an_error_that_names_the_file(tmp_path, monkeypatch):
    def exhausted(*_):
        raise MemoryError

    monkeypatch.setattr("multipar.loading.read_grammar", exhausted)
    (tmp_path / "g.cfg").write_text("S -> 'a'")
    with pytest.raises(DomainError, match=r"not enough memory to load .*g\.cfg"):
        load(tmp_path / "g.cfg")
