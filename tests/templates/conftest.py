import json
from pathlib import Path

import pytest

from multipar import Parser, load


@pytest.fixture(scope="session")
def workshop_file():
    return Path(__file__).with_name("workshop.yaml")


@pytest.fixture(scope="session")
def workshop(workshop_file):
    return Parser(load(workshop_file))


@pytest.fixture
def grammar(tmp_path):
    """A parser for intents that are given as sentences, or as whole blocks."""

    def make(intents, language="en", **parts):
        blocks = {
            name: {"data": [body if isinstance(body, dict) else {"sentences": [body]}]}
            for name, body in intents.items()
        }
        path = tmp_path / "grammar.json"
        path.write_text(json.dumps({"language": language, "intents": blocks, **parts}), "utf-8")
        return Parser(load(path))

    return make


@pytest.fixture(scope="session")
def meaning():
    """The frame and cases that a parser would act on; None if it would not act."""

    def read(parser, text, context=None):
        result = parser.parse(text, context)
        return (result.parses[0].frame, result.parses[0].cases) if result.status == "ok" else None

    return read
