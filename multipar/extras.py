"""The message for an extra that is not installed."""

import importlib
from types import ModuleType

from multipar.core import SetupError


def imported(module: str, extra: str, purpose: str) -> ModuleType:
    """Import a module, or raise an error that names the extra to install."""
    try:
        return importlib.import_module(module)
    except ModuleNotFoundError as error:
        advice = f"pip install 'multipar[{extra}]'"
        raise SetupError(f"{purpose} needs the package {error.name!r}: {advice}") from None
