"""An account in the form that users get: plain cases, their spans, and the corrected sentence."""

from typing import Any

import attrs

from multipar.model import Domain, Gap, Parse, Reading, Record, thaw
from multipar.model.arguments import arguments_of
from multipar.repairs import Repairs
from multipar.safety.account import Account
from multipar.text import Span, Use, apply_repairs


def make_parse(account: Account) -> Parse:
    """The parse of a whole sentence, with the fields that the domain adds."""
    return annotated(account.words.domain, plain_parse(account))


def annotated(domain: Domain, parse: Parse) -> Parse:
    """A parse with the fields that the domain adds."""
    annotate = domain.annotate
    if annotate is None:
        return parse
    first, *then = (
        attrs.evolve(one, details={**one.details, **annotate(one.frame or "", one.cases)})
        for one in (parse, *parse.then)
    )
    return attrs.evolve(first, then=tuple(then))


def plain_parse(account: Account) -> Parse:
    """The parse of a whole sentence, with its later commands."""
    text, repairs = account.words.text, account.repairs
    corrected = apply_repairs(text, repairs) if repairs else text
    first, *later = account.commands
    then = tuple(_command(account, *command, corrected) for command in later)
    return _command(account, *first, corrected, repairs, then)


def _command(
    account: Account,
    reading: Reading,
    span: Span,
    corrected: str,
    repairs: Repairs = (),
    then: tuple[Parse, ...] = (),
) -> Parse:
    cases, details = arguments_of(account.words.domain, reading), thaw(reading.details)
    if account.words.alternatives:
        details["heard"] = account.words.text
    uses = [
        use
        for use in dict.fromkeys(account.uses)
        if use.role in ("case", "value") and span[0] <= use.start < use.end <= span[1]
    ]
    uses.sort(key=lambda use: (use.start, -use.end, not use.case))
    spans = _fields(account.words.text, reading.cases, uses)
    return Parse(reading.frame, cases, corrected, repairs, then, details, reading, spans=spans)


def _fields(text: str, cases: Record, uses: list[Use]) -> dict[str, Any]:
    """The spans of a record's values, among `uses`, which are sorted outermost first."""
    found = ((case, _spans(text, case, value, uses)) for case, value in cases.items())
    return {case: spans for case, spans in found if spans is not None}


def _spans(text: str, case: str, value: Any, uses: list[Use]) -> Any:
    """Where a value was said, in its own shape; None if it was not."""
    if type(value) is Gap or not uses:
        return None
    use = _said_by(case, value, uses)
    inner = (
        uses if use is None else [u for u in uses if use.covers(u.start, u.end) and u is not use]
    )
    parts: Any = None
    if type(value) is Record and not _is_one_value(value, inner):
        parts = _fields(text, value, inner) or ({} if use and not value else None)
    elif type(value) is tuple:
        items = [_spans(text, case, item, inner) for item in value if type(item) is not Gap]
        parts = items if any(item is not None for item in items) else None
    if parts is not None or use is None:
        return parts
    # A case's use may begin with an article or noise, and its filler's does not.
    _, start, end, *_ = next((u for u in reversed(inner) if u.value == value), use)
    is_quoted = text[start + 1 : end - 1] == value
    return [start + is_quoted, end - is_quoted]


def _said_by(case: str, value: Any, uses: list[Use]) -> Use | None:
    """The outermost use that gives a case this value."""
    own = [use for use in uses if use.case == case]
    # A record may have been added to since it was read.
    alike = [use for use in own if use.value == value] or [
        use for use in own if type(use.value) is type(value) is Record
    ]
    if alike:
        return alike[0]
    # A filler does not know which case it is read for.
    equal = [use for use in uses if use.value == value]
    claimed = [use for use in equal if use.case]
    return next((u for u in equal if not any(c.covers(u.start, u.end) for c in claimed)), None)


def _is_one_value(value: Record, inner: list[Use]) -> bool:
    """Whether a record was said as a whole, as a pronoun's or a listed one is."""
    return bool(value) and not any(use.case for use in inner)
