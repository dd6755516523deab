"""Word frequencies, beside wordfreq's own look-up."""

import pytest
from wordfreq import zipf_frequency

from multipar.text import key_of
from multipar.text.frequencies import frequencies


@pytest.mark.parametrize(
    "word", ["љубав", "ljubav", "Његов", "џеп", "ђаво", "ноћ", "живот", "хвала"]
)
def test_serbian_is_found_in_both_scripts(word):
    expected = zipf_frequency(word, "sr", "small")
    assert expected > 3
    assert frequencies("sr")[key_of(word)] == pytest.approx(expected, abs=0.011)


def test_croatian_shares_the_list_but_not_the_script():
    assert "ljubav" in frequencies("hr")
    assert key_of("љубав") not in frequencies("hr")
