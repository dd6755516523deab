import errno
import json
import os

import pytest

from multipar import CommandError
from multipar.domains.journal import Journal, Reversal


class Numbers:
    """Steps that put a number into a set."""

    def __init__(self):
        self.present = set()

    def tidy(self, plan):
        pass

    def in_effect(self, steps):
        return [step for step in steps if step in self.present]

    def extent(self, steps):
        return f"{len(steps)} of them"

    def reversal(self, steps):
        return Reversal((), lambda work: self.present.difference_update(steps) or ())


@pytest.fixture
def numbers():
    return Numbers()


@pytest.fixture
def journal(tmp_path, monkeypatch, numbers):
    monkeypatch.setenv("XDG_STATE_HOME", str(tmp_path / "state"))
    return lambda root="a": Journal("os", tmp_path / root, numbers)


def record(journal, summary, steps):
    with journal.changing(summary) as work:
        work.plan(steps)
        work.taken += steps
    return journal.last()


def test_changes_come_back_latest_first_after_a_restart(journal):
    record(journal(), "one", [1])
    second = record(journal(), "two", [{"name": "\udcff"}])
    assert journal().last() == second and second.steps == [{"name": "\udcff"}]
    assert second.path.stat().st_mode & 0o077 == 0
    journal().forget(second)
    assert journal().last().summary == "one"
    with pytest.raises(CommandError, match="nothing to undo"):
        journal("b").last()


def test_only_the_latest_changes_are_kept(journal, monkeypatch):
    monkeypatch.setattr("multipar.domains.journal._MOST_CHANGES", 20)
    for number in range(25):
        record(journal(), str(number), [number])
    assert (len(list(journal().folder.iterdir())), journal().last().summary) == (20, "24")


@pytest.mark.parametrize(
    ("text", "message"),
    [("[", "is damaged"), ("[]", "is damaged"), ('{"version": 3}', "format version 3")],
)
def test_a_change_that_cannot_be_read_is_named(journal, text, message):
    (path := record(journal(), "one", [1]).path).write_text(text)
    with pytest.raises(CommandError, match=message):
        journal().last()
    path.with_suffix(".open").touch()
    (told,) = journal().left_half_done()
    assert message in told and str(path) in told


def test_a_change_under_way_is_on_the_disk_and_left_alone_by_other_shells(journal):
    with journal().changing("one") as work:
        work.plan([1, 2])
        saved = json.loads(work.change.path.read_text())
        assert (saved["version"], saved["plan"]) == (2, [1, 2])
        assert list(journal().left_half_done()) == []
        with pytest.raises(CommandError, match="Another shell is still"):
            journal().last()


def test_a_stopped_change_is_told_of_once_with_its_place(journal, numbers):
    with pytest.raises(KeyboardInterrupt) as stop, journal().changing("Added 3.") as work:
        work.plan([1, 2, 3])
        numbers.present |= {1, 2}
        raise KeyboardInterrupt
    assert stop.value.__notes__ == ['Stopped with 2 of them done. "Undo" takes that back.']
    record(journal(), "later", [4])
    told = [
        "Left half done: Added 3. (Stopped with 2 of them done.)"
        ' "Undo" takes it back, after 1 later change.'
    ]
    assert list(journal().left_half_done(settles=False)) == told
    assert (list(journal().left_half_done()), list(journal().left_half_done())) == (told, [])


def test_nothing_is_begun_if_the_plan_does_not_fit_on_the_disk(journal, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left")

    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(CommandError, match=f"cannot be written. {journal().folder}: No space"):
        record(journal(), "one", [1])
    assert list(journal().folder.glob("*.json")) == []
