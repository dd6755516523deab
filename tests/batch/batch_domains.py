"""A domain whose commands act on the process that parses them."""

import os
import signal
import time
from pathlib import Path

from multipar import Case, Caseframe, Domain, FreeText


def _act(frame, cases):
    if frame == "perish":
        os.kill(os.getpid(), signal.SIGKILL)
    if frame == "stumble" and not (marker := Path(os.environ["BATCH_MARKER"])).exists():
        marker.touch()
        os.kill(os.getpid(), signal.SIGKILL)
    if frame == "complain":
        raise LookupError("a fault in the domain")
    if frame == "sleep":
        time.sleep(600)
    if frame == "dawdle":
        time.sleep(0.01)
    return {"process": os.getpid()}


def load():
    words = Case("words", FreeText())
    names = ("echo", "perish", "stumble", "complain", "sleep", "dawdle")
    frames = [Caseframe(name, heads=[name], cases=[words]) for name in names]
    # A lambda, which plain pickle refuses.
    return Domain("antics", frames, annotate=lambda frame, cases: _act(frame, cases))
