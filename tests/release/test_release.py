"""What was released keeps working.

Each folder holds the samples and the names of one release's manual. Its files never change.
"""

import pkgutil
from pathlib import Path

import pytest
from manual import run_page

HERE = Path(__file__).parent
NAMES = [name for path in HERE.glob("*/names.txt") for name in path.read_text("utf-8").split()]
# A refusal is worded for end users now. `explain` still gives the released line.
REWORDED = (
    "rejected: Nothing in pizza fits this within level 13.",
    """rejected: I did not understand "don't". You could say "cancel order".""",
)


@pytest.mark.parametrize(
    "page", sorted(HERE.glob("*/*.md")), ids=lambda page: f"{page.parent.name}/{page.name}"
)
def test_released_samples_give_what_they_showed(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    copy = tmp_path / page.name
    copy.write_text(page.read_text("utf-8").replace(*REWORDED), "utf-8")
    run_page(copy, allow_new_fields=True)


def test_released_names_can_be_imported():
    assert len(NAMES) > 100
    assert all(pkgutil.resolve_name(name) is not None for name in NAMES)
