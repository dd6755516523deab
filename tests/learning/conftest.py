from pathlib import Path

import pytest

from multipar import MultiparError, Parser, load

LIBRARY = Path(__file__).parents[2] / "examples" / "library.yml"


@pytest.fixture(scope="session")
def library():
    """A domain of nothing but examples. The first use downloads the model."""
    try:
        return Parser(load(LIBRARY))
    except MultiparError as error:
        if "could not be downloaded" not in str(error):
            raise
        pytest.skip(str(error))
