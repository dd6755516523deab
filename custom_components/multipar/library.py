"""The library comes as a wheel in this folder, because its name on PyPI belongs to others."""

import hashlib
import shutil
import sys
import tempfile
import zipfile
from pathlib import Path

from homeassistant.exceptions import ConfigEntryError

from .const import DOMAIN


def unpack(folder: Path) -> None:
    """Unpack the wheel below `folder`, unless it is there, and put it first on the import path."""
    here = Path(__file__).parent
    wheels = list(here.glob("multipar-*.whl"))
    if len(wheels) != 1:
        raise ConfigEntryError(
            translation_domain=DOMAIN,
            translation_key="no_wheel",
            translation_placeholders={"folder": str(here)},
        )
    home = folder / "multipar-component"
    target = home / hashlib.sha256(wheels[0].read_bytes()).hexdigest()[:16]
    if not target.is_dir():
        shutil.rmtree(home, ignore_errors=True)
        home.mkdir(parents=True, exist_ok=True)
        # It gets its name only when it is whole.
        scratch = Path(tempfile.mkdtemp(dir=home))
        with zipfile.ZipFile(wheels[0]) as wheel:
            wheel.extractall(scratch)
        scratch.rename(target)
    if str(target) not in sys.path:
        sys.path.insert(0, str(target))
