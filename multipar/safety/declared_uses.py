"""A strategy may declare that it has read some words. The reading has to show for it."""

from collections.abc import Iterator

from multipar.model import Caseframe, Gap, Reading, Record
from multipar.repairs.skips import is_guarded
from multipar.safety.account import Account
from multipar.text import Use, overlaps


def is_borne_out(account: Account, declared: Use) -> bool:
    """Whether the reading has anything that only the declared words can have said."""
    command, span = account.command_at(declared.start)
    if declared.case:
        return _gives_value(account, command, declared)
    others = [use for use in account.uses if use.matched and overlaps((use.start, use.end), [span])]
    if not any(use.role == "head" for use in others) or _has_unsaid_value(account, command):
        return True
    # Beside a head of the frame's own, "never" is no head, though "never fail to" may be one.
    words, read = account.words, {key for use in others for _, key in use.tokens()}
    return any(
        not (words.key(at) in read or words.key(at) in words.pack.words or is_guarded(words, at))
        for at in account.positions(declared.start, declared.end)
    )


def _gives_value(account: Account, command: Reading, declared: Use) -> bool:
    """Whether the reading has the case, and a value in it that no other words have given."""
    elsewhere = [
        use.value
        for use in account.uses
        if use.case == declared.case and (use.matched or use.role == "case")
    ]
    values = list(_values_of(command.cases, declared.case))
    if elsewhere:
        return values.count(declared.value) > elsewhere.count(declared.value)
    frames = (f for f in account.words.domain.all_fillers if isinstance(f, Caseframe))
    unlisted = (case.key for frame in frames for case in frame.cases if case.silent or case.merge)
    return bool(values) or declared.case in unlisted


def _values_of(cases: Record, key: str) -> Iterator[object]:
    """The values of a case, in a command and in its noun phrases."""
    for name, value in cases.items():
        for item in value if type(value) is tuple else (value,):
            if name == key:
                yield item
            if type(item) is Record:
                yield from _values_of(item, key)


def _has_unsaid_value(account: Account, command: Reading) -> bool:
    frame = account.words.domain.frame(command.frame)
    said = {use.case for use in account.uses}
    said.update(key for head in (frame.heads if frame else ()) for key in head.sets)
    values = [use.value for use in account.uses]
    return any(
        key not in said and value not in values and type(value) is not Gap
        for key, value in command.cases.items()
    )
