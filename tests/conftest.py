import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from browser import Browser

from multipar import MultiparError, Parser, load
from multipar.core.collector import collect_seldom

# These have an environment of their own: `make test-home-assistant`.
collect_ignore = ["home_assistant"]


@pytest.fixture(scope="session")
def shared_data():
    """The folder of evaluation sets, which is not part of the project."""
    folder = Path(__file__).resolve().parents[2] / "shared" / "data"
    if not folder.is_dir():
        pytest.skip("the evaluation data is not beside this checkout")
    return folder


@pytest.fixture(scope="session")
def mail():
    return Parser(load("mail"))


@pytest.fixture(scope="session")
def house():
    """A small domain of closed lists and numbers, which mail has few of."""
    return Parser(load(Path(__file__).with_name("house.yaml")))


@pytest.fixture(scope="session")
def library():
    """A domain of nothing but examples. The first use downloads the model."""
    try:
        return Parser(load(Path(__file__).parents[1] / "examples" / "library.yml"))
    except MultiparError as error:
        if "could not be downloaded" not in str(error):
            raise
        pytest.skip(str(error))


@pytest.fixture
def multipar(tmp_path):
    """Run the command in a scratch folder."""

    def run(*arguments, stdin="", **environment):
        return subprocess.run(
            [sys.executable, "-m", "multipar", *map(str, arguments)],
            input=stdin,
            capture_output=True,
            encoding="utf-8",
            cwd=tmp_path,
            env={**os.environ, "XDG_STATE_HOME": str(tmp_path), **environment},
            timeout=120,
        )

    return run


@pytest.fixture(scope="module")
def browser(tmp_path_factory):
    if not (program := shutil.which("chromium")):
        pytest.skip("chromium is not installed")
    opened = Browser(program, tmp_path_factory.mktemp("profile"))
    yield opened
    opened.close()


@pytest.fixture(scope="session", autouse=True)
def _own_state_folders(tmp_path_factory):
    """No test writes to the journals or caches of whoever runs it."""
    with pytest.MonkeyPatch.context() as patch:
        for name in ("XDG_STATE_HOME", "XDG_CACHE_HOME"):
            patch.setenv(name, str(tmp_path_factory.mktemp(name.lower())))
        yield


def pytest_configure(config):
    # Hundreds of compiled domains stay alive here, and each full collection would walk them all.
    collect_seldom()


def pytest_collection_modifyitems(items):
    for item in items:
        if "shared_data" in item.fixturenames:
            item.add_marker("slow")
