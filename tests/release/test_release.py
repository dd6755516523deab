"""What was released keeps working.

Each folder holds the samples and the names of one release's manual, and files that the release
wrote. Its files never change. A page has only the samples that no earlier folder has, and the
blocks that they build on.
"""

import pkgutil
from pathlib import Path

import pytest
from manual import run_page

from multipar import Dialogue, DomainError
from multipar.chart import Analysis, Grammar, Rule, Terminal
from multipar.core import SetupError

HERE = Path(__file__).parent
NAMES = {name for path in HERE.glob("*/names.txt") for name in path.read_text("utf-8").split()}
# A refusal is worded for end users now. `explain` still gives the released line.
REWORDED = {
    "rejected: Nothing in pizza fits this within level 13.": (
        """rejected: I did not understand "don't". You could say "cancel order"."""
    ),
    # A correction says that it has undone nothing.
    "to table 8\n": "to table 8. What I did first still stands.\n",
}


@pytest.mark.parametrize(
    "page", sorted(HERE.glob("*/*.md")), ids=lambda page: f"{page.parent.name}/{page.name}"
)
def test_released_samples_give_what_they_showed(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    copy = tmp_path / page.name
    text = page.read_text("utf-8")
    for old, new in REWORDED.items():
        text = text.replace(old, new)
    copy.write_text(text, "utf-8")
    try:
        run_page(copy, allow_new_fields=True)
    except SetupError as error:
        if not any(lack in str(error) for lack in ("could not be downloaded", "needs the package")):
            raise
        pytest.skip(str(error))


def test_released_names_can_be_imported(mail):
    # These get some of their attributes only when they are made.
    instances = {
        "multipar:Dialogue": Dialogue(mail),
        "multipar:DomainError": DomainError("a mistake"),
        "multipar:Parser": mail,
        "multipar.chart:Analysis": Analysis(Grammar([Rule("S", [Terminal("go")])]), ["go"]),
        "multipar.model:Words": mail.words("read it"),
    }

    def exists(name):
        owner, _, member = name.rpartition(".")
        if owner in instances:
            return hasattr(instances[owner], member)
        return pkgutil.resolve_name(name) is not None

    assert len(NAMES) > 200
    assert [name for name in sorted(NAMES) if not exists(name)] == []
