"""Every kind of filler has a sample, which it reads."""

import datetime
from typing import Annotated

import annotated_types as at
import pytest

import multipar.model
from multipar import App, Case, Caseframe, Domain, Money, Parser
from multipar.model import (
    Amount,
    Date,
    Duration,
    Filler,
    Forms,
    FreeText,
    Name,
    Number,
    OneOf,
    Ordinal,
    Pattern,
    Places,
    Reading,
    Repeat,
    Superlative,
    Values,
    When,
)
from multipar.model.times import TimeOfDay
from multipar.wording import spoken
from multipar.wording.sampler import Sampler
from multipar.wording.samples import domain_samples


class Deadline(When):
    """A user's own subclass."""


# A filler that reads none of the stock words takes a word from the examples.
EXAMPLE = "pick the twenty largest"
FILLERS = [
    *(Values(["tea"]), Pattern(r"\d{3}"), FreeText(), Name(), OneOf(Number(), Name())),
    *(Number(1, 9), Number(20, 30, digits=False), Ordinal(), Places()),
    *(Superlative(), Superlative(["largest"]), Forms("about {size}"), Caseframe("cup", "cup")),
    *(Date(), Date(age=True), When(), TimeOfDay(), Deadline(), Duration(), Repeat()),
    *(Amount(), Amount("JPY", low=500), Amount(high=1), When(need="range"), When(need="day")),
    *(Number(high=0), Number(low=None, high=-7.5), Number(1_234_567), Number(0, 1, step=None)),
    Number(1, 10**6, step=7),
]


def domain_with(filler, language="en"):
    frame = Caseframe("pick", "pick", [Case("thing", filler, required=True)], examples=[EXAMPLE])
    return Domain("shop", [frame], {"size": Number()}, language=language)


def test_every_kind_of_filler_is_tried():
    exported = (getattr(multipar.model, name) for name in multipar.model.__all__)
    kinds = {kind for kind in exported if isinstance(kind, type) and issubclass(kind, Filler)}
    untried = kinds - {type(filler) for filler in FILLERS}
    assert {kind.__name__ for kind in untried} == {"Filler", "Custom", "Syntax"}


@pytest.mark.parametrize("filler", FILLERS, ids=lambda filler: type(filler).__name__)
def test_a_filler_reads_its_sample(filler):
    domain = domain_with(filler)
    result = Parser(domain).parse(next(domain_samples(domain)).text)
    assert (result.status, result.level) == ("ok", 0)


@pytest.mark.parametrize("language", ["en", "de", "fr", "sw"])
def test_a_time_of_day_has_a_sample_in_any_language(language):
    domain = domain_with(TimeOfDay(), language)
    result = Parser(domain).parse(f"pick {Sampler(domain).value(TimeOfDay())}")
    assert "T15:00" in result.parses[0].cases["thing"]["start"]


@pytest.mark.parametrize("bounds", [at.Gt(5), at.Lt(0.5), at.Interval(gt=0, lt=1), at.Gt(10**7)])
@pytest.mark.parametrize("kind", [float, Money])
def test_a_sample_keeps_to_the_bounds_of_an_app(kind, bounds):
    app = App("shop")

    @app.command
    def pick(price: Annotated[kind, bounds]): ...

    assert app.dialogue().parser.parse(next(domain_samples(app.domain)).text).status == "ok"


@pytest.mark.parametrize(
    ("name", "words"),
    [("--05-05", "on 5 May"), ("--05", "May"), ("--12-24 18:00", "on 24 December 18:00")],
)
def test_a_date_without_a_year_is_worded(name, words):
    domain = domain_with(Date())
    assert spoken(domain, Reading("pick", {"thing": name})) == f"pick {words}"
    assert Parser(domain).parse(f"pick {words}").parses[0].cases == {"thing": name}


def test_a_question_for_a_subclass_is_that_of_its_base():
    own, plain = (Parser(domain_with(kind())).parse("pick") for kind in (Deadline, When))
    assert own.question == plain.question


@pytest.mark.usefixtures("library")
def test_an_app_with_a_time_of_day_can_learn():
    app = App("clock", learn=True)

    @app.command("wake me")
    def wake(at: datetime.time): ...

    parser = app.dialogue().parser
    assert parser.parse("wake me at 7 am").status == "ok"
    assert parser.parse("could you get me up by 7 am").status != "error"
