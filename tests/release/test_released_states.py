"""A dialogue that a release saved goes on.

A file in `states/` has what was `said`, the `state` after it, what is said `then`, and the `value`
of the last reply. Its name starts with the function in `speakers.py` that makes its dialogue.
"""

import functools
import json
import runpy
import sys
from pathlib import Path

import pytest

from multipar import Confirm

STATES = sorted(Path(__file__).parent.glob("*/states/*.json"))
PYTHON = f"{sys.version_info.major}.{sys.version_info.minor}"


def read(path):
    return json.loads(path.read_text("utf-8"))


def is_sealed(path):
    return "seal" in (read(path)["state"]["pending"] or {})


def name_of(path):
    return f"{path.parents[1].name}/{path.stem}"


@functools.cache
def speakers(folder):
    return runpy.run_path(str(folder / "speakers.py"))


def restored(path):
    return speakers(path.parent)[path.stem.partition("-")[0]](read(path)["state"])


@pytest.mark.parametrize("path", STATES, ids=name_of)
def test_a_released_state_goes_on(path):
    saved, dialogue = read(path), restored(path)
    assert dialogue.is_waiting == (saved["state"]["pending"] is not None)
    # A seal is made of bytecode. Under another Python the question lapses, and is asked afresh.
    if is_sealed(path) and saved["python"] != PYTHON:
        lapsed = dialogue.say(saved["then"][0])
        assert (lapsed.failed, lapsed.value) == (True, None)
        for text in saved["said"]:
            dialogue.say(text)
    reply = [dialogue.say(text) for text in saved["then"]][-1]
    assert json.loads(json.dumps(reply.value, default=str)) == saved["value"]
    assert not reply.failed
    assert not dialogue.is_waiting


@pytest.mark.parametrize("path", [*filter(is_sealed, STATES)], ids=name_of)
def test_a_released_seal_does_not_let_other_code_act(path):
    saved, dialogue, done = read(path), restored(path), []
    pending = saved["state"]["pending"]
    asked = Confirm(pending["question"], lambda: done.append("action"))
    dialogue.bind(pending["commands"][0]["frame"], lambda parse: asked)
    reply = dialogue.say(saved["then"][0])
    assert (reply.failed, reply.value, done) == (True, None, [])
