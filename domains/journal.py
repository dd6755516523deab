"""The journal of a shell's changes. It is written ahead, so that "undo" is right after any end.

A change is a file, which holds its plan before the first step is taken. A locked marker lies beside
it while a shell is at work. Progress is not noted: after a stop, the disk tells which steps were
taken, and the change is cut down to those. Taking a change back is planned in the same way.
"""

import contextlib
import errno
import hashlib
import json
import os
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple, Protocol

from multipar.core.folders import state_folder
from multipar.dialogue import CommandError, Confirm, Output
from multipar.domains import disk

VERSION = 2
_MOST_CHANGES = 200
# With these there can be no journal at all, and the shell works without one.
_NO_PLACE = (errno.EACCES, errno.EPERM, errno.EROFS, errno.ENOTDIR, errno.EEXIST)
_MALFORMED = (AttributeError, LookupError, TypeError, ValueError)


class Change(NamedTuple):
    """One command's change. Steps are plain data that only its shell understands."""

    path: Path
    summary: str
    steps: list[Any]
    """The steps that were taken."""
    plan: Sequence[Any] = ()
    """The steps that may have been begun."""
    keeps_plan: bool = False
    """Whether those are for "undo" to take back, which the steps of an undo itself are not."""
    part: str | None = None
    """How much is done, if not all: "100 messages"."""

    def __str__(self) -> str:
        return f"{self.summary} (Stopped with {self.part} done.)" if self.part else self.summary


class Reversal(NamedTuple):
    """How a change is taken back: the `names` to show first, and what does it and gives notes."""

    names: Sequence[str]
    run: Callable[["Work"], Iterable[str]]


class Steps(Protocol):
    """What a shell knows about its steps."""

    def tidy(self, plan: Sequence[Any]) -> None:
        """Clear away what a step left half made, so that each is either taken or not."""

    def in_effect(self, steps: Sequence[Any]) -> list[Any]:
        """As much of these steps as the disk shows to be taken."""

    def extent(self, steps: Sequence[Any]) -> str:
        """How much these steps do, in words."""

    def reversal(self, steps: Sequence[Any]) -> Reversal:
        """What takes these steps back. Raises if something stands in the way of any."""


class Work:
    """A change under way. Steps go to `plan` before they are begun, and to `taken` afterwards."""

    def __init__(self, change: Change, held: contextlib.ExitStack, is_held: bool = False) -> None:
        self.change = change
        self.taken: list[Any] = []
        self.warning: str | None = None
        """Why there is no journal, if there is none."""
        self.is_held = is_held
        """Whether the change has its marker, which is made when there is first a plan."""
        self._held = held

    def plan(self, steps: Sequence[Any]) -> None:
        """Put steps on the disk."""
        change = self.change = self.change._replace(plan=[*self.change.plan, *steps])
        try:
            if not self.is_held:
                change.path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
                self._held.enter_context(_holding(change.path))
                self.is_held = True
            _write(change)
        except OSError as error:
            reason = f"{change.path.parent}: {error.strerror}"
            if self.is_held or error.errno not in _NO_PLACE:
                raise CommandError(f"The journal for undo cannot be written. {reason}") from None
            self.warning = f"This cannot be undone. {reason}"


class Journal:
    """The changes that shells of one kind made under one `root`, readable only by their owner."""

    def __init__(self, shell: str, root: Path, steps: Steps) -> None:
        name = hashlib.sha256(os.fsencode(root.resolve())).hexdigest()[:16]
        self.folder = state_folder() / "undo" / f"{shell}-{name}"
        self._steps = steps
        self._own: Path | None = None
        """The change of this shell's last command, which the user still has in mind."""

    @contextlib.contextmanager
    def changing(self, summary: str, instead: list[Any] | None = None) -> Iterator[Work]:
        """Record the steps that are taken in this block, or else the steps given `instead`."""
        self._settle_abandoned()
        paths = self._paths()
        # The clock may be set back, but the order must hold.
        number = max(time.time_ns(), int(paths[-1].stem) + 1 if paths else 0)
        change = Change(self.folder / f"{number:020}.json", summary, instead or [])
        with contextlib.ExitStack() as held:
            work = Work(change._replace(keeps_plan=instead is None), held)
            try:
                with self._settling(work):
                    yield work
            except BaseException:
                self._own = work.change.path
                raise
            self._own = work.change.path if work.change.plan or instead else self._own
            self._finish(work, work.taken if instead is None else instead)
        for old in paths[: 1 - _MOST_CHANGES] if work.is_held else ():
            with contextlib.suppress(OSError):
                _remove(old)

    def left_half_done(self, settles: bool = True) -> Iterator[str]:
        """What a shell that starts has to tell. Each change is told of once, if it `settles`."""
        for path in self._marked():
            try:
                with _holding(path):
                    if not path.exists():
                        _remove(path)
                        continue
                    change = self._settled(_read(path)) if settles else _read(path)
                    if settles:
                        _marker(path).unlink()
            except _BusyError:
                continue
            except (CommandError, OSError) as error:
                yield f"A change was left half done, and cannot be looked into: {_said(error)}"
                continue
            if change.part or change.plan:
                later = sum(other > path for other in self._paths())
                when = f", after {later} later change{'s' * (later > 1)}" * bool(later)
                yield f'Left half done: {change} "Undo" takes it back{when}.'

    def last(self, settles: bool = True) -> Change:
        """The latest change that has not been taken back."""
        if not (paths := self._paths()):
            raise CommandError("There is nothing to undo.")
        if (change := _read(paths[-1])).plan and settles:
            with _holding(change.path):
                return self._settled(_read(change.path))
        return change

    def preview(self, change: Change) -> list[str]:
        """The lines that name what undoing a change would take back."""
        names = () if change.plan else self._reversal(change).names
        return [str(change), *(f"  {name}" for name in names)]

    def undo(
        self, change: Change, question: str, then: Callable[[], None] = lambda: None
    ) -> Output:
        """Take a change back. Ask, unless it is this shell's last command and names one thing."""

        def act() -> Iterator[str]:
            yield from self._take_back(change.path)
            then()

        lines = self.preview(change)
        if change.path == self._own and len(lines) <= 2:
            return act()
        note = ["That was not this shell's last command."] * (change.path != self._own)
        return Confirm(question, act, [*lines, *note])

    def forget(self, change: Change) -> None:
        """Drop a change, and leave what it did."""
        with _holding(change.path):
            _remove(change.path)

    def _take_back(self, path: Path) -> list[str]:
        with contextlib.ExitStack() as held:
            held.enter_context(_holding(path))
            try:
                if not path.exists():
                    raise CommandError("Another shell has taken that back in the meantime.")
                change = self._settled(_read(path))
                reversal = self._reversal(change)
            except CommandError:
                if not path.exists() or not _read(path).plan:
                    _marker(path).unlink()
                raise
            with self._settling(work := Work(change, held, is_held=True)), _understanding(path):
                notes = list(reversal.run(work))
            _remove(path)
        return [f"Undone: {change}", *notes]

    def _reversal(self, change: Change) -> Reversal:
        with _understanding(change.path):
            return self._steps.reversal(change.steps)

    @contextlib.contextmanager
    def _settling(self, work: Work) -> Iterator[None]:
        """If the block fails, cut the change down to what is done, and say how much that is."""
        try:
            yield
        except BaseException as error:
            note = None
            # If this fails too, the plan stays for the next command or start.
            with contextlib.suppress(CommandError, OSError):
                note = self._stopped(work, is_error=isinstance(error, Exception))
            if note and isinstance(error, CommandError | OSError):
                raise CommandError(f"{_said(error).rstrip('.')}. {note}") from None
            if note:
                error.add_note(note)
            raise

    def _stopped(self, work: Work, is_error: bool) -> str | None:
        if not work.is_held:
            self._steps.tidy(work.change.plan)
            return None
        change = self._cut_down(work.change)
        # After Ctrl-C the user cannot know that nothing was done, and "undo" must not reach past.
        if not change.steps and is_error:
            _remove(change.path)
            return None
        with contextlib.suppress(OSError):  # On a full disk the plan stays, and serves as well.
            _write(change)
            if not change.part:
                _marker(change.path).unlink()
        if not (change.part and change.steps):
            return None
        return f'Stopped with {change.part} done. "Undo" takes that back.'

    def _finish(self, work: Work, steps: list[Any]) -> None:
        """All is done, so a failure here is no error: the next command or start settles it."""
        with contextlib.suppress(CommandError, OSError):
            if len(work.taken) < len(work.change.plan):
                self._steps.tidy(work.change.plan)
            if work.is_held and steps:
                _write(Change(work.change.path, work.change.summary, steps))
                _marker(work.change.path).unlink()
            elif work.is_held:
                _remove(work.change.path)

    def _settled(self, change: Change) -> Change:
        """Cut down a change that is held, in its file too."""
        if change.plan:
            _write(change := self._cut_down(change))
        return change

    def _cut_down(self, change: Change) -> Change:
        """A change with no plan, and with only the steps that are in effect."""
        with _understanding(change.path):
            self._steps.tidy(change.plan)
            steps = self._steps.in_effect(
                [*change.steps, *(change.plan if change.keeps_plan else ())]
            )
            is_same = bool(steps) and steps == change.steps
            extent = self._steps.extent(steps) if steps else "nothing"
        return Change(change.path, change.summary, steps, part=change.part if is_same else extent)

    def _settle_abandoned(self) -> None:
        """A new change must not build on what a killed shell left half made."""
        for path in self._marked():
            with contextlib.suppress(CommandError, OSError):
                if _read(path).plan:
                    with _holding(path):
                        self._settled(_read(path))

    def _marked(self) -> list[Path]:
        return [marker.with_suffix(".json") for marker in self._paths("open")]

    def _paths(self, suffix: str = "json") -> list[Path]:
        return sorted(path for path in self.folder.glob(f"*.{suffix}") if path.stem.isdecimal())


class _BusyError(CommandError):
    """A change that a living shell is at work on."""


def _marker(path: Path) -> Path:
    """The file that shows a change to be under way, or stopped and not yet told of at a start."""
    return path.with_suffix(".open")


@contextlib.contextmanager
def _holding(path: Path) -> Iterator[None]:
    """Lock the marker of a change. The system lets go of it however the process ends."""
    while True:
        with open(os.open(_marker(path), os.O_RDWR | os.O_CREAT, 0o600), "rb") as file:
            if not disk.try_lock(file.fileno()):
                raise _BusyError("Another shell is still making a change. Try again soon.")
            if os.fstat(file.fileno()).st_nlink:  # Else its last holder has just removed it.
                yield
                return


def _read(path: Path) -> Change:
    """Version 1 has only a summary and steps, which mean the same."""
    with _understanding(path):
        data = json.loads(path.read_text("ascii"))
        if data["version"] not in (1, VERSION):
            raise CommandError(f"{path} has format version {data['version']}. Upgrade multipar.")
        plan, keeps_plan = tuple(data.get("plan", ())), bool(data.get("keeps_plan"))
        return Change(path, data["summary"], [*data["steps"]], plan, keeps_plan, data.get("part"))


def _write(change: Change) -> None:
    data = {"version": VERSION, **change._asdict()}
    del data["path"]
    disk.write(change.path, json.dumps(data).encode(), change.path.with_suffix(".tmp"))


def _remove(path: Path) -> None:
    for file in (path.with_suffix(".tmp"), path, _marker(path)):
        file.unlink(missing_ok=True)


@contextlib.contextmanager
def _understanding(path: Path) -> Iterator[None]:
    try:
        yield
    except _MALFORMED:
        raise CommandError(f"{path} is damaged. Remove it to undo earlier changes.") from None


def _said(error: Exception) -> str:
    if isinstance(error, OSError) and error.strerror:
        return f"{error.filename}: {error.strerror}" if error.filename else error.strerror
    return str(error)
