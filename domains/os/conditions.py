"""What one condition of a description means, as an expression of `find`."""

import datetime
import math
import re
from collections.abc import Iterator, Mapping
from typing import Any

from multipar.domains.os.expressions import Expression, Not, Test, all_of, any_of, negation
from multipar.domains.os.paths import literal_paths, several
from multipar.model import Date

Fields = Mapping[str, Any]

BYTES = {"c": 1, "b": 512, "k": 1 << 10, "M": 1 << 20, "G": 1 << 30}
TYPES = {"file": "f", "directory": "d", "link": "l", "socket": "s", "pipe": "p"}
TRAITS: Mapping[str, Expression] = {
    "empty": Test("-empty"),
    "hidden": Test("-name", ".*"),
    "visible": Not(Test("-name", ".*")),
    "executable": Test("-executable"),
    "readable": Test("-readable"),
    "writable": Test("-writable"),
    "read_only": Not(Test("-perm", "/222")),
    "world_writable": Test("-perm", "-002"),
    "world_readable": Test("-perm", "-004"),
    "setuid": Test("-perm", "-4000"),
    "setgid": Test("-perm", "-2000"),
    "sticky": Test("-perm", "-1000"),
    "broken": Test("-xtype", "l"),
}

_SHAPES = {"is": "{}", "starts": "{}*", "ends": "*{}", "contains": "*{}*", "extension": "*.{}"}
_CLOCKS = {"modified": "m", "accessed": "a", "changed": "c"}
_SPANS = {
    "minutes": ("min", 1),
    "hours": ("min", 60),
    "days": ("time", 1),
    "weeks": ("time", 7),
    "months": ("time", 30),
    "years": ("time", 365),
}
_RELATIVE = re.compile(r"(past )?(\d+) (\w+)( ago)?")


def globs(name: Fields) -> list[str]:
    """The patterns, any of which satisfies a condition on the name."""
    return [
        re.sub(r"\*+", "*", shape.format(text.lstrip("*.") if key == "extension" else text))
        for key, shape in _SHAPES.items()
        for text in several(name.get(key))
    ]


def size(bounds: Fields) -> Expression:
    """A size that is exact, or lies within bounds."""
    return all_of(_size(relation, amount) for relation, amount in _bounds(bounds))


def _size(relation: str, amount: Fields) -> Expression:
    count, unit = amount["count"], amount["unit"]
    total = count * BYTES[unit]
    if relation == "exactly" and not count:
        return Test("-size", "0")
    # `find` rounds a size up to its unit, so that `-size -1M` holds for empty files only.
    if relation in ("over", "exactly") and count == int(count):
        return Test("-size", f"{'+' * (relation == 'over')}{int(count)}{unit}")
    in_bytes = {
        "over": f"+{math.floor(total)}",
        "under": f"-{math.ceil(total)}",
        "least": f"+{math.ceil(total) - 1}" if total else None,
        "most": f"-{math.floor(total) + 1}",
        "exactly": f"{round(total)}",
    }[relation]
    return Test("-size", f"{in_bytes}c") if in_bytes else all_of(())


def _bounds(fields: Fields) -> Iterator[tuple[str, Fields]]:
    if "from" in fields:
        # In "from 2 to 6 days", the first number has the unit of the second.
        yield "over", {**fields["under"], "count": fields["from"]}
    if "hours" in fields:
        yield "under", {"count": fields["hours"], "unit": "hours"}
    for relation in ("over", "least", "under", "most", "exactly"):
        if relation in fields:
            yield relation, fields[relation]


def time(fields: Fields, changing: bool) -> Expression:
    """An age, a date or a comparison with another file."""
    clock = _CLOCKS[fields["of"]]
    parts = [_age(clock, relation, span) for relation, span in _bounds(fields)]
    parts += (
        _dated(clock, k, fields[k]) for k in ("during", "since", "after", "before") if k in fields
    )
    newer = "-newer" if clock == "m" else f"-{clock}newer"
    parts += (Test(newer, path) for path in literal_paths(fields.get("newer")))
    for path in literal_paths(fields.get("older")):
        parts += [Not(Test(newer, path)), *[Not(Test("-samefile", path))] * changing]
    return all_of(parts)


def not_time(fields: Fields, changing: bool) -> Expression:
    """A denied time. As is usual with `find`, "not in the last 3 days" is "over 3 days ago"."""
    match time(fields, changing):
        case lasting if "lasting" in fields:
            return lasting
        case Test(flag, str(value)) if value.startswith("-"):
            return Test(flag, f"+{value[1:]}")
        case other:
            return negation(other)


def _age(clock: str, relation: str, span: Fields) -> Expression:
    count, unit = (
        math.prod(map(int, str(span["count"]).removesuffix(".0").split("*"))),
        span["unit"],
    )
    if unit == "hours" and count % 24 == 0 and "*" in str(span["count"]):
        count, unit = count // 24, "days"
    ending, step = _SPANS[unit]
    flag, total, in_days = f"-{clock}{ending}", count * step, ending == "time"
    if relation == "exactly" and step > 1:
        return all_of([_age(clock, "least", span), Test(flag, f"-{total + step}")])
    if relation == "least" and not total:
        return all_of(())
    # `find` counts whole days, rounded down: `+6` starts at 7 days.
    values = {"over": f"+{total}", "least": f"+{total - in_days}", "exactly": f"{total}"}
    return Test(flag, values.get(relation, f"-{total}"))


def _dated(clock: str, relation: str, date: str) -> Expression:
    if relative := _RELATIVE.fullmatch(date):
        ages = {"before": "over", "during": "under" if relative[1] else "exactly"}
        return _age(clock, ages.get(relation, "under"), {"count": relative[2], "unit": relative[3]})
    try:
        period = Date.period(date, datetime.datetime.now())
    except (OverflowError, ValueError):
        period = (datetime.datetime.max, datetime.datetime.max)
    start, end = (Test(f"-newer{clock}t", f"{moment:%Y-%m-%d %H:%M}") for moment in period)
    sides: dict[str, Expression] = {"since": start, "after": end, "before": Not(start)}
    return sides.get(relation) or all_of([start, Not(end)])


def named(patterns: list[str], any_case: bool) -> Expression:
    """A name that fits one of the patterns. A pattern with a slash fits the end of the path."""
    return any_of(_named(pattern.rstrip("/") or pattern, any_case) for pattern in patterns)


def _named(pattern: str, any_case: bool) -> Expression:
    if "/" not in pattern:
        return Test("-name", pattern, any_case)
    is_whole = pattern.startswith(("/", "*"))
    return Test("-path", pattern if is_whole else f"*/{pattern.removeprefix('./')}", any_case)
