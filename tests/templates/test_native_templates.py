"""Templates in multipar's own domains, beside heads and over every kind of filler."""

import pytest

from multipar import Case, Caseframe, Date, Domain, DomainError, Name, Parser, Values, load
from multipar.model import Template

YAML = """
multipar: 1
fillers:
  size: [small, large]
  topping: [olives, basil]
  pizza: {noun: {heads: [pizza], cases: {size: size}}}
frames:
  order:
    heads: [order]
    cases:
      food: {filler: pizza, required: true}
      extra: {filler: topping, markers: [with], repeatable: true}
    templates:
      - "{food} sounds good [with {extra} [plus {extra}]]"
      - "i am starving"
      - {say: ["the usual [again]"], sets: {food: usual}, requires: {known: true}}
"""


@pytest.fixture(scope="module")
def pizzeria(tmp_path_factory):
    path = tmp_path_factory.mktemp("pizzeria") / "pizzeria.yaml"
    path.write_text(YAML)
    return Parser(load(path))


def test_a_slot_may_be_a_case_with_a_noun_phrase(pizzeria, meaning):
    expected = ("order", {"food": {"size": "large"}, "extra": ["olives", "basil"]})
    assert meaning(pizzeria, "order a large pizza with olives and basil") == expected
    result = pizzeria.parse("a lrage pizza suonds good with olives plus basil")
    assert (result.status, result.level, result.parses[0].cases) == ("ok", 2, expected[1])
    assert result.parses[0].corrected == "a large pizza sounds good with olives plus basil"


def test_a_required_case_that_a_template_lacks_is_asked_for(pizzeria):
    result = pizzeria.parse("i am starving")
    assert (result.status, result.question) == ("incomplete", "Which food?")


def test_a_template_may_set_cases_and_need_a_context(pizzeria, meaning):
    assert meaning(pizzeria, "the usual", {"known": True}) == ("order", {"food": "usual"})
    assert meaning(pizzeria, "the usual") is None


def test_templates_in_python(meaning):
    visit = Caseframe(
        "visit",
        cases=[Case("who", Name()), Case("when", Date())],
        templates=[Template("{who} drops by {when} [for {meal}]", sets={"guests": 1})],
    )
    parser = Parser(Domain("diary", [visit], {"meal": Values(["tea"])}))
    cases = {"who": "Ana", "when": "tomorrow", "meal": "tea", "guests": 1}
    assert meaning(parser, "Ana dorps by tomorrow for tea") == ("visit", cases)


def test_an_unknown_slot_is_a_mistake():
    frame = Caseframe("visit", cases=[Case("guest", Name())], templates="see {gest}")
    with pytest.raises(DomainError, match=r"neither a case nor a filler\. Did you mean 'guest'"):
        Parser(Domain("diary", [frame]))
