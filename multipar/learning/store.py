"""The cache of trained models: arrays in NumPy's own format, named after what they came from."""

import hashlib
import os
import tempfile
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from multipar.core.folders import cache_folder

_VERSION = 1
"""Raised whenever the same lessons would give other arrays."""
_MOST_KEPT = 30

Arrays: TypeAlias = dict[str, NDArray[Any]]


def cached(content: str, train: Callable[[], Arrays]) -> Arrays:
    """What `train` gave for this content. A file that is missing or damaged is made again."""
    digest = hashlib.sha256(content.encode(errors="replace")).hexdigest()
    path = _folder() / f"{_VERSION}-{digest[:32]}.npz"
    # Damage shows as an error of zipfile, zlib, NumPy or the disk.
    with suppress(Exception), open(path, "rb") as file, np.load(file, allow_pickle=False) as stored:
        arrays = dict(stored)
        if arrays.pop("contents").tolist() == [digest, *arrays]:
            with suppress(OSError):
                path.touch()
            return arrays
    arrays = train()
    with suppress(OSError):  # Without a cache, only the next start is slower.
        _save(path, {**arrays, "contents": np.array([digest, *arrays])})
    return arrays


def remembered(name: str, find: Callable[[], Path]) -> Path:
    """The file that `find` last gave for this name, for as long as that is there."""
    link = _folder() / hashlib.sha256(name.encode(errors="replace")).hexdigest()[:32]
    if link.is_file():
        return link.readlink()
    found = find()
    with suppress(OSError):
        link.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        link.unlink(missing_ok=True)
        link.symlink_to(found)
    return found


def _folder() -> Path:
    return cache_folder() / "learned"


def _save(path: Path, arrays: Arrays) -> None:
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=path.parent) as scratch:
        np.savez(Path(scratch, path.name), **arrays)  # type: ignore[arg-type]
        os.replace(Path(scratch, path.name), path)
    for old in sorted(path.parent.glob("*.npz"), key=os.path.getmtime)[:-_MOST_KEPT]:
        old.unlink()
