"""Every kind of filler has a sample, which it reads."""

import datetime

import pytest

import multipar.model
from multipar import App, Case, Caseframe, Domain, Parser
from multipar.model import (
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
    Repeat,
    Superlative,
    Values,
    When,
)
from multipar.model.times import TimeOfDay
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
