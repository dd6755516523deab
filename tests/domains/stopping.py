"""Stopping an action at its steps in turn, in a child process."""

import contextlib
import errno
import gc
import itertools
import os
import random
import shutil
import signal
import sys
import traceback
import warnings

from multipar import CommandError

_CHANGES = {
    *("os.rename", "os.remove", "os.mkdir", "os.rmdir", "os.link", "os.symlink"),
    *("os.chmod", "os.utime", "os.truncate", "fsync"),
}
_NEEDS_ROOM = {"open", "os.mkdir", "fsync"}
_SHARE = 0.2
_FINISHED, _STOPPED = 0, 3


def in_child(action):
    """Run an action, which may give an exit status, in a copy of this process."""
    with warnings.catch_warnings(action="ignore", category=DeprecationWarning):
        child = os.fork()
    if child == 0:
        status = 1
        gc.disable()  # It would make the child copy every page.
        try:
            status = action() or 0
        except BaseException:
            traceback.print_exc()
            sys.stderr.flush()
        finally:
            os._exit(status)
    return os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])


def agreed(dialogue):
    """What a yes to the open question would do. Parsing the word would take most of the time."""
    action = dialogue._memory.pending.asked.action

    def run():
        with contextlib.suppress(CommandError, OSError):
            list(action())

    return run


def stopped_at(fatal, how, action):
    """Whether the action has so many steps, and so was stopped before the one of that number."""
    steps, is_hit = itertools.count(), False

    def hook(event, arguments):
        nonlocal is_hit
        is_writing = event == "open" and arguments[2] & os.O_CREAT
        if not (is_writing or event in _CHANGES):
            return
        if event == "os.mkdir" and os.path.isdir(arguments[0]):
            return
        if event == "os.remove" and not os.path.lexists(arguments[0]):
            return
        if next(steps) == fatal or (is_hit and how == "full disk" and event in _NEEDS_ROOM):
            is_hit = True
            if how == "kill":
                os.kill(os.getpid(), signal.SIGKILL)
            code = errno.ENOSPC if how == "full disk" else errno.EIO
            raise KeyboardInterrupt if how == "ctrl-c" else OSError(code, os.strerror(code))

    def run():
        os.fsync = lambda _: sys.audit("fsync")
        sys.addaudithook(hook)
        try:
            action()
        except KeyboardInterrupt:
            assert is_hit
        return _STOPPED if is_hit else _FINISHED

    status = in_child(run)
    assert status in (_FINISHED, -signal.SIGKILL if how == "kill" else _STOPPED), (fatal, how)
    return status != _FINISHED


def stops(folder, action, seed, is_thorough):
    """Stop an action at step after step. `folder` is reset after each stop has been looked at.

    With STOPS=all in the environment, each step gets a kill and each kind of error. Otherwise it
    gets a kill and one error if the test `is_thorough`, and else a few steps get one of these.
    """
    chance, errors = random.Random(seed), ["error", "full disk", "ctrl-c"]
    is_all = os.environ.get("STOPS") == "all"
    saved = folder.with_name(f"{folder.name}-saved")
    shutil.copytree(folder, saved, symlinks=True)
    for fatal in itertools.count():
        ways = ["kill", *(errors if is_all else [chance.choice(errors)])]
        if not (is_all or is_thorough):
            ways = [chance.choice(ways)] * (chance.random() < _SHARE)
        for how in ways:
            is_stopped = stopped_at(fatal, how, action)
            yield fatal, how
            if not is_stopped:
                assert fatal > 5
                return
            shutil.rmtree(folder)
            shutil.copytree(saved, folder, symlinks=True)
