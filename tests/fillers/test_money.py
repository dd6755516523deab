"""Sums of money, as a filler and in an app."""

import functools
import random
from decimal import Decimal
from typing import Annotated, Literal

import pytest

from multipar import Amount, App, Arg, Case, Caseframe, Domain, DomainError, Money, Parser, load
from multipar.model.money import currencies
from multipar.text.packs import languages, read_file


@functools.cache
def parser(language, currency):
    case = Case("sum", Amount(currency), required=True)
    return Parser(Domain("till", [Caseframe("read", ["zz"], [case])], language=language))


def read(text, language="en", currency=None):
    result = parser(language, currency).parse(f"zz {text}")
    sums = (Money(**parse.cases["sum"]) for parse in result.parses if parse.cases)
    return " or ".join(map(str, sums)) if result.status in ("ok", "ambiguous") else "?"


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("$2k", "2000.00 USD"),
        ("£3.5bn", "3500000000.00 GBP"),
        ("5m euros", "5000000.00 EUR"),
        ("$1.2 million", "1200000.00 USD"),
        ("1.200,50€", "1200.50 EUR"),
        ("USD20", "20.00 USD"),
        ("$20 CAD", "20.00 CAD"),
        ("500 yen", "500 JPY"),
        ("100 Swiss francs", "100.00 CHF"),
        ("20 forints", "20.00 HUF"),
        ("twenty dolars", "20.00 USD"),
        ("5 dollars and 20 cents", "5.20 USD"),
        ("a dollar fifty", "1.50 USD"),
        ("half a dollar", "0.50 USD"),
        ("3€05", "3.05 EUR"),
        ("50p", "0.50 GBP"),
        ("3 grand", "3000.00"),
        ("$0.125", "0.125 USD"),
        ("1.200 euros", "1200.00 EUR or 1.20 EUR"),
        ("20 kroner", "20.00 NOK or 20.00 DKK"),
        ("20 BOB", "20.00 BOB"),
        *((text, "?") for text in ("20 bob", "-$5", "half", "$5 euros", "5 yen 20 cents", "5 kg")),
        ("99999999999999999.99 dollars", "?"),
    ],
)
def test_english(text, meant):
    assert read(text) == meant


@pytest.mark.parametrize(
    ("language", "text", "meant"),
    [
        ("de", "1.200 Euro", "1200.00 EUR"),
        ("de", "1,200 Euro", "1200.00 EUR or 1.20 EUR"),
        ("de", "drei Euro fünfzig", "3.50 EUR"),
        ("fr", "2 millions d'euros", "2000000.00 EUR"),
        ("es", "cinco euros con veinte", "5.20 EUR"),
        ("it", "dieci euro e cinque centesimi", "10.05 EUR"),
        ("nl", "€ 12,50", "12.50 EUR"),
        ("fi", "12,50 €", "12.50 EUR"),
    ],
)
def test_other_languages(language, text, meant):
    assert read(text, language) == meant


@pytest.mark.parametrize(
    ("text", "meant"),
    [("20", "20.00 CAD"), ("$20", "20.00 CAD"), ("20 cents", "0.20 CAD"), ("US$20", "20.00 USD")],
)
def test_a_currency_of_its_own(text, meant):
    assert read(text, currency="CAD") == meant


def test_a_float_is_taken_as_it_was_written():
    assert Money(5.2, "EUR") == Money(Decimal("5.20"), "EUR")


def test_a_printed_sum_reads_back_exactly():
    chance, codes = random.Random(0), sorted(currencies())
    for _ in range(100):
        code = chance.choice(codes)
        places = min(currencies()[code].places, 2)
        amount = Decimal(chance.randrange(10 ** chance.randint(1, 14))).scaleb(-places)
        text = chance.choice([f"{amount:,f} {code}", f"{code} {amount:f}", f"{code}{amount:f}"])
        [parse] = parser("en", None).parse(f"zz {text}").parses
        assert Money(**parse.cases["sum"]) == Money(amount, code), text


@pytest.mark.parametrize("language", languages("amounts"))
def test_the_packs_name_only_real_currencies(language):
    data = read_file("amounts", language, "BaseLoader")
    tables = (data.get(name, {}) for name in ("currency", "currency_sign", "cent", "cent_sign"))
    codes = {code for table in tables for key in table for code in key.split()}
    assert codes
    assert codes <= {"?", *currencies()}


def test_a_domain_file_names_its_currency():
    def domain(money):
        cases = {"sum": {"filler": {"money": money}}}
        return load({"multipar": 1, "frames": {"pay": {"heads": ["pay"], "cases": cases}}})

    result = Parser(domain({"currency": "CHF", "low": None})).parse("pay -5")
    assert result.parses[0].cases == {"sum": {"amount": "-5.00", "currency": "CHF"}}
    with pytest.raises(DomainError, match="no currency 'euro'"):
        domain("euro")


@pytest.fixture(scope="module")
def ledger():
    app = App("ledger")

    @app.command("spent")
    def spend(amount: Money, purpose: Literal["rent", "coffee", "lunch"]):
        return f"{amount} {purpose}"

    @app.command
    def find(low: Annotated[Money, Arg("between")], high: Annotated[Money, Arg("and")]):
        return f"{low} {high}"

    @app.command
    def note(text: str, amount: Money | None = None):
        return f"{text}: {amount}"

    return app


@pytest.mark.parametrize(
    ("turns", "meant"),
    [
        (["I spent $2k on rent"], "2000.00 USD rent"),
        (["€23 lunch"], "23.00 EUR lunch"),
        (["spent 5 dollars on coffee"], "5.00 USD coffee"),
        (["spent 500 yen on coffee"], "500 JPY coffee"),
        (["spent 20 euros on lunch", "no, 30"], "30.00 EUR lunch"),
        (["find between 2 and 3 thousand euros"], "2000.00 EUR 3000.00 EUR"),
        (["find between $10 and 20"], "10.00 USD 20.00 USD"),
        (["note 500 yen ramen"], "ramen: 500 JPY"),
        (["note room 5"], "room 5: None"),
    ],
)
def test_in_an_app(ledger, turns, meant):
    assert [*map(ledger.dialogue().say, turns)][-1].value == meant


@pytest.mark.parametrize(
    "amount",
    [{"amount": "x"}, {"amount": -1}, {"amount": "NaN"}, {"amount": 1, "currency": "x"}, 5],
)
def test_a_program_cannot_give_what_is_no_sum(ledger, amount):
    with pytest.raises(ValueError, match="It takes a sum"):
        ledger.dialogue().begin("spend", {"amount": amount})


@pytest.mark.usefixtures("library")
def test_a_paraphrase_keeps_a_scale_that_no_example_has():
    said = ["move [50](n) to savings", "put [20](n) aside", "save [75](n) for me", "stash [5](n)"]
    frames = {
        "save": {"cases": {"n": {"filler": {"number": {}}}}, "examples": said},
        "balance": {"examples": ["what is my balance", "how much do I have", "check my funds"]},
    }
    bank = Parser(load({"multipar": 1, "frames": frames}), learn=True)
    sums = [bank.parse(f"move {n} to savings").parses[0].cases for n in ("1.5k", "3 grand")]
    assert sums == [{"n": 1500}, {"n": 3000}]
