import pytest

from multipar import CommandError
from multipar.domains.journal import Journal


@pytest.fixture
def journal(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_STATE_HOME", str(tmp_path / "state"))
    return lambda root="a": Journal("os", tmp_path / root)


def test_changes_come_back_latest_first_after_a_restart(journal):
    journal().record("one", [1])
    second = journal().record("two", [{"name": "\udcff"}])
    assert (journal().last(), journal("b").last()) == (second, None)
    assert second.path.stat().st_mode & 0o077 == 0
    journal().forget(second)
    assert journal().last().summary == "one"


def test_only_the_latest_changes_are_kept(journal):
    for number in range(205):
        journal().record(str(number), [])
    assert (len(list(journal().folder.iterdir())), journal().last().summary) == (200, "204")


@pytest.mark.parametrize(
    ("text", "message"),
    [("[", "is damaged"), ('{"version": 2, "summary": "", "steps": []}', "format version 2")],
)
def test_a_change_that_cannot_be_read_is_named(journal, text, message):
    journal().record("one", []).path.write_text(text)
    with pytest.raises(CommandError, match=message):
        journal().last()
