"""A filler that is ruled out by its first word would have found nothing."""

import random

import pytest

from multipar import Case, Caseframe, Domain, Parser, Values, load
from multipar.model import Forms
from multipar.reading import indexes_of
from multipar.reading.openings import Openings
from multipar.reading.words import read


@pytest.mark.parametrize("name", ["mail", "os"])
def test_no_filler_is_ruled_out_that_reads_something(name):
    parser, chance = Parser(load(name)), random.Random(0)
    domain, ruled_out = parser.domain, 0
    bounded = domain.compiled(Openings, domain).bounded
    lists = [word for values in domain.lists for word in indexes_of(domain).phrases(values).words]
    known = [
        *lists,
        *indexes_of(domain).frame_words,
        "3",
        "2nd",
        "twenty",
        "fivee",
        "last",
        "-4",
        '"x"',
    ] * 2
    known += (word[:-1] for word in lists if len(word) > 4)
    for _ in range(60):
        words = parser.words(" ".join(chance.choices(known, k=4)))
        for filler in bounded.intersection(domain.all_fillers):
            for at in range(len(words)):
                if not words.fillers(filler, at):
                    assert not list(read(filler, words, at)), (words.text, at, filler)
                    ruled_out += (filler, at) not in words.readings
    assert ruled_out > 1000


def test_a_form_starts_with_the_new_values_of_its_list():
    fillers = {"herb": Values(["mint"]), "tea": Forms("{herb} tea")}
    parser = Parser(Domain("cafe", [Caseframe("brew", "brew", [Case("tea", "tea")])], fillers))
    assert parser.parse("brew sage tea").status != "ok"
    parser.set_lists({"herb": ["sage"]})
    assert parser.parse("brew sage tea").parses[0].cases == {"tea": "sage"}
