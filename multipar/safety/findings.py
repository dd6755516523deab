"""What a rule of the audit is, and what it finds."""

from collections.abc import Callable, Iterable
from typing import TypeAlias

import attrs

from multipar.safety.account import Account, Source
from multipar.text import Doubt, Span


@attrs.frozen
class Finding:
    """Why a reading is refused, or not acted on unasked."""

    span: Span
    doubt: Doubt = Doubt.GRAVE
    refuses: bool = attrs.field(default=False, kw_only=True)
    reason: str = attrs.field(default="", kw_only=True)
    """What to tell the user, if the refused reading is surely what was meant."""
    supposed: str = attrs.field(default="", kw_only=True)
    """A word that the reading takes for granted before the span. The question shows it."""
    rule: str = attrs.field(default="", kw_only=True)


Judge: TypeAlias = Callable[[Account], Iterable[Finding]]


@attrs.frozen
class Rule:
    """One row of the table in `docs/recovery.md`."""

    name: str
    sources: frozenset[Source]
    judge: Judge
