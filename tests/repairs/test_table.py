"""What the table of repairs offers at a position."""

import attrs
import pytest

from multipar import Parser, load
from multipar.reading import indexes_of


@pytest.mark.parametrize(
    ("word", "is_word"), [("theater", True), ("form", True), ("teh", False), ("mesage", False)]
)
def test_a_frequent_typo_is_no_real_word(mail, word, is_word):
    assert indexes_of(mail.domain).vocabulary.is_word(word) is is_word


def test_a_real_word_costs_more_to_respell(house):
    def costs(text):
        variants = house.words(text).variants(0)
        return {v.keys: v.repairs[0].increment for v in variants if v.repairs}

    assert (costs("heatr")["heater",], costs("theater")["heater",]) == (1, 3)


@pytest.mark.parametrize(
    ("text", "roles"),
    [
        ("um lock", ["noise", "unknown"]),
        ("the lock", ["article"]),
        ("🙏 lock", ["emoji", "unknown"]),
        ("zorp, lock", ["address", "unknown"]),
        ("attic, lock", ["unknown"]),
        ("zorp lights", ["unknown"]),
        *((f"{word}, lock", []) for word in ("not", "nevr", "7", "🚫", "kitchen")),
    ],
)
def test_skips(house, text, roles):
    assert [skip.repair.role for skip in house.words(text).skips(0)] == roles


def test_a_domain_lists_its_own_wake_words(house, tmp_path):
    text = "marvin lock the front door"
    assert house.parse(text).status == "unsure"
    result = Parser(attrs.evolve(house.domain, wake_words=["Marvin"])).parse(text)
    assert (result.status, result.level) == ("ok", 1)
    path = tmp_path / "fi.yaml"
    path.write_text("multipar: 1\nlanguage: fi\nwake_words: [hei talo]\nframes: {a: {heads: avaa}}")
    assert Parser(load(path)).parse("hei talo, avaa").status == "ok"


def test_but_never_adds_what_it_excepts(house):
    assert house.parse("turn all lights but in the den off").status == "rejected"


def test_an_emoji_is_a_word_whatever_its_skin_tone(house):
    assert [token.key for token in house.words("ok👍🏽👍").tokens] == ["ok", "👍", "👍"]
