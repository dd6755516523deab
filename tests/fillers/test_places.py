import pytest

from multipar import Parser, load

DOMAIN = """
multipar: 1
frames:
  pick: {heads: [pick], cases: {value: {filler: {places: }}}}
  show: {heads: [show], cases: {value: {filler: {superlative: [largest, newest]}}}}
"""


@pytest.fixture(scope="module")
def parser(tmp_path_factory):
    path = tmp_path_factory.mktemp("places") / "places.yaml"
    path.write_text(DOMAIN)
    return Parser(load(path))


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("pick 2", [2]),
        ("pick 1, 3 and 5", [1, 3, 5]),
        ("pick 2 to 5", [2, 3, 4, 5]),
        ("pick 1,3-5", [1, 3, 4, 5]),
        ("pick the first and the third through the fourth", [1, 3, 4]),
        ("pick first and lsat", [1, -1]),
        ("show the newest", {"order": "newest"}),
        ("show the 10 biggest", {"order": "largest", "count": 10}),
        ("show the latest three", {"order": "newest", "count": 3}),
    ],
)
def test_values(parser, text, value):
    result = parser.parse(text)
    assert (result.status, result.parses[0].cases) == ("ok", {"value": value})


@pytest.mark.parametrize("text", ["pick 5 to 2", "pick 1 3", "pick 1-99999", "show 3 smallest"])
def test_what_is_no_list_or_order_of_the_domain(parser, text):
    assert parser.parse(text).status == "rejected"
