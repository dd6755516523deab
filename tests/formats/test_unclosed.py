"""A quote or a bracket that is never closed is reported where it opens."""

import pytest

from multipar import DomainError, load
from multipar.formats.nodes import parse_nodes

LATER = "cases:\n  drink: {filler: [tea, \"iced coffee\"]}\n  note: 'a note'\n"


@pytest.mark.parametrize(
    ("mistake", "column"),
    [
        ("heads: [order, bring", 8),
        ("heads: [order,\n  bring", 8),
        ("heads: {say: [order]", 8),
        ('heads: "order', 8),
        ("heads: 'order  # and so on", 8),
        ('heads: [bring, "order]', 16),
        ('heads: ["bring", "don\'t order]', 18),
    ],
)
def test_the_opener_is_named(mistake, column):
    with pytest.raises(DomainError, match="is never closed") as caught:
        parse_nodes(f"name: it's a café\n{mistake}\n{LATER}", "cafe.yaml")
    assert str(caught.value.place) == f"cafe.yaml:2:{column}"


@pytest.mark.parametrize(
    "text", ['{\n "a": "x",\n "b": 1\n "c": 2\n}', 'a: "two\n  lines"\nb: 1\n  c: 2\n']
)
def test_what_is_closed_on_a_later_line_is_not_blamed(text):
    with pytest.raises(DomainError) as caught:
        parse_nodes(text, "cafe.yaml")
    assert (caught.value.place.line, "never closed" in str(caught.value)) == (4, False)


def test_an_import_that_fails_has_its_line(tmp_path, monkeypatch):
    (tmp_path / "lacking.py").write_text("import json\nimport no_such_module\n")
    monkeypatch.syspath_prepend(tmp_path)
    with pytest.raises(DomainError, match=r"lacking\.py:2: cannot import 'lacking'"):
        load("lacking:app")
    with pytest.raises(DomainError, match=r"^cannot import 'no_such_module'"):
        load("no_such_module:app")
