"""Grammars with meanings: as a domain, as a filler, and beside the caseframe strategies."""

import pickle
from pathlib import Path

import attrs
import pytest

from multipar import Case, Caseframe, Dialogue, Domain, DomainError, FreeText, Parser, load
from multipar.chart import ENGINES
from multipar.formats.cfg import read_grammar
from multipar.model import Syntax

PIZZA = Path(__file__).with_name("pizza.yaml")
ORDER = {"count": 2, "size": "large", "toppings": ["ham"]}


@pytest.fixture(scope="module")
def pizza():
    return Parser(load(PIZZA))


@pytest.mark.parametrize(
    ("text", "level"),
    [
        ("Order two large pizzas with ham!", 0),
        ("please order 2 large pizzas with ham", 0),
        ("order two lrage pizzas with ham", 1),
        ("order two large pizzsa with with ham", 2),
        ("order um two large, you know, pizzas with ham", 2),
        ("order large two pizzas with ham", 3),
        ("order with ham two large pizzas", 3),
        ("order two large pizzas ham", 5),
    ],
)
def test_rules_give_frames_and_cases(pizza, text, level):
    result = pizza.parse(text)
    [parse] = result.parses
    assert (result.status, result.level, parse.frame, parse.cases) == ("ok", level, "order", ORDER)
    assert sum(repair.increment for repair in parse.repairs) == level
    again = pizza.parse(parse.corrected)
    assert (again.level, again.parses[0].cases) == (0, ORDER)


def test_lists_synonyms_and_several_commands(pizza):
    text = "order 1 extra large pizza with funghi and olives then cancel the small pizza"
    [parse] = pizza.parse(text).parses
    assert parse.cases == {"count": 1, "size": "extra large", "toppings": ["mushrooms", "olives"]}
    assert [(later.frame, later.cases) for later in parse.then] == [("cancel", {"size": "small"})]


@pytest.mark.parametrize(
    ("text", "asked"),
    [
        ("order two pizzas", "size"),
        ("order large pizzas", "count"),
        ("order two gigantic pizzas", '"gigantic"'),
        ("order two large pizzas with anchovies", '"anchovies"'),
        ("order 50 large pizzas", "out of range"),
    ],
)
def test_a_value_is_asked_for_and_never_made_up(pizza, text, asked):
    result = pizza.parse(text)
    assert result.status == "incomplete"
    assert asked in result.question


@pytest.mark.parametrize(
    ("text", "status"),
    [
        ("don't order two large pizzas", "rejected"),
        ("order two large pizzas without ham", "rejected"),
        ("order two large pizzas witout ham", "rejected"),
        ("order two large pizzas tomorrow", "rejected"),
        ("order two three large pizzas", "rejected"),
        ("order two large small pizzas", "rejected"),
        ("order two large pizzas with ham 7", "rejected"),
        ("eat the small pizza", "rejected"),
        ("the small pizza", "unsure"),
        ("cancel the small pizza oven", "unsure"),
        ("two large pizzas", "unsure"),
    ],
)
def test_the_chart_never_acts_on_a_guess(pizza, text, status):
    assert pizza.parse(text).status == status


@pytest.mark.parametrize(
    "text", ["order two pizzas with ham", "order two gigantic pizzas with ham"]
)
def test_a_dialogue_takes_the_answer(pizza, text):
    orders = []
    dialogue = Dialogue(pizza)
    dialogue.bind("order", lambda parse: orders.append(parse.cases))
    assert dialogue.say(text).question.endswith("Which size?")
    dialogue.say("large")
    assert orders == [ORDER]


def test_two_trees_with_different_meanings_are_ambiguous():
    rules = "S -> 'call' First Last\nFirst -> N | N N\nLast -> N | N N\nN -> 'ann' | 'lee'"
    syntax = Syntax(read_grammar(rules), frames={"S": "call"}, cases={"First": "a", "Last": "b"})
    result = Parser(Domain("calls", [Caseframe("call")], grammar=syntax)).parse("call ann lee lee")
    assert (result.status, result.level) == ("ambiguous", 0)
    assert sorted(parse.cases["a"] for parse in result.parses) == ["ann", "ann lee"]


@pytest.mark.parametrize("engine", ENGINES)
def test_every_engine_works_through_the_strategy(pizza, engine):
    parser = pickle.loads(pickle.dumps(Parser(load(PIZZA), engine=engine, jobs=2)))
    text = "order large two pizas with ham"
    assert parser.parse(text) == pizza.parse(text)


def test_the_chart_recovers_no_further_than_the_winning_level(pizza, monkeypatch):
    from multipar.chart.earley import Earley

    levels = []
    monkeypatch.setattr(Earley, "explore", lambda self, level: levels.append(level))
    rules = "S -> 'track' 'a' 'b' 'c' 'd' 'e'"
    syntax = Syntax(read_grammar(rules), frames={"S": "track"})
    track = Caseframe("track", "track", [Case("x", markers="now")])
    parser = Parser(Domain("race", [track], grammar=syntax))
    assert (parser.parse("track").level, levels) == (0, [])
    assert (parser.parse("trakc").level, levels) == (1, [1])


def without_chart(parser):
    return Parser(attrs.evolve(parser.domain, strategies={"chart_phrase": None}))


def test_mail_the_chart_wins(mail):
    text = "delete the messages betwen monday friday"
    result = mail.parse(text)
    assert result.status == "ok"
    assert result.parses[0].cases == {"message": {"since": "monday", "through": "friday"}}
    assert result.parses[0].corrected == "delete the messages between monday and friday"
    assert without_chart(mail).parse(text).status == "ambiguous"


def test_mail_a_caseframe_strategy_wins(mail):
    # The chart could respell "Frida" as a day, but a name costs nothing.
    text = "forward the message from monday to Frida"
    result = mail.parse(text)
    assert result.parses[0].cases == {"message": {"date": "monday"}, "to": ["Frida"]}
    assert result == without_chart(mail).parse(text)


@pytest.mark.parametrize(
    ("words", "since", "through"),
    [
        ("from march 3 to march 9", "--03-03", "--03-09"),
        ("since last week until yesterday", "last week", "yesterday"),
        ("2026-01-05 through 2026-02-01", "2026-01-05", "2026-02-01"),
        ("between mondy um and friday", "monday", "friday"),
    ],
)
def test_mail_date_ranges(mail, words, since, through):
    result = mail.parse(f"show messages from Ana {words}")
    assert result.status == "ok"
    assert result.parses[0].cases["message"] == {
        "from": ["Ana"],
        "since": since,
        "through": through,
    }


@pytest.mark.parametrize(
    ("words", "status"),
    [
        ("between monday and not friday", "rejected"),
        ("between monday", "rejected"),
        ("monday and friday", "ambiguous"),
    ],
)
def test_mail_makes_up_no_range(mail, words, status):
    assert mail.parse(f"delete messages {words}").status == status


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("Order: order", "Ordre: order", "no category 'Ordre'. Did you mean 'Order'"),
        ("Order: order,", "Order: order, S: odrer,", "unknown frame 'odrer'"),
        ('"{amount}"', '"{amonut}"', "unknown filler 'amonut'"),
        ("[toppings]", "[topings]", "Did you mean 'toppings'"),
        ('Order -> "order"', 'Order "order"', r"pizza.yaml:20: expected '->'"),
    ],
)
def test_mistakes_in_a_domain_file(tmp_path, old, new, message):
    (tmp_path / "pizza.yaml").write_text(PIZZA.read_text().replace(old, new))
    with pytest.raises(DomainError, match=message):
        Parser(load(tmp_path / "pizza.yaml"))


def test_a_grammar_file_is_found_beside_the_domain(tmp_path):
    (tmp_path / "side.cfg").write_text("S -> 'far' Side | Side\nSide -> 'left' | 'right'")
    cases = "{side: {filler: {grammar: {file: side.cfg}}}}"
    (tmp_path / "d.yaml").write_text(f"multipar: 1\nframes:\n go: {{heads: [go], cases: {cases}}}")
    assert Parser(load(tmp_path / "d.yaml")).parse("go far lefft").parses[0].cases == {
        "side": "far left"
    }


def test_free_text_cannot_be_a_terminal():
    syntax = Syntax(read_grammar("S -> 'say' '{text}'"), frames={"S": "say"})
    with pytest.raises(DomainError, match="must stand for a list"):
        Parser(Domain("d", [Caseframe("say")], {"text": FreeText()}, grammar=syntax))
