"""What one condition of a description means, as an expression of `find`."""

import datetime
import math
import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from multipar.domains.os.expressions import Expression, Not, Test, all_of, any_of, negation
from multipar.domains.os.paths import literal_paths, several
from multipar.model import Date

Fields = Mapping[str, Any]

BYTES = {"c": 1, "b": 512, "k": 1 << 10, "M": 1 << 20, "G": 1 << 30}
DAY = 24 * 60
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

KINDS = {
    "image": "jpg jpeg png gif webp heic bmp tif tiff svg avif",
    "video": "mp4 mkv mov avi webm m4v mpg mpeg wmv flv",
    "audio": "mp3 wav flac ogg m4a aac opus wma",
    "document": "pdf doc docx odt rtf txt md xls xlsx ods ppt pptx odp",
    "spreadsheet": "xls xlsx ods csv",
    "presentation": "ppt pptx odp",
    "archive": "zip tar gz tgz bz2 xz 7z rar zst",
    "installer": "exe msi dmg pkg deb rpm appimage apk",
    "ebook": "epub mobi azw3",
}

_SHAPES = {"is": "{}", "starts": "{}*", "ends": "*{}", "contains": "*{}*"}
_CLOCKS = {"modified": "m", "accessed": "a", "changed": "c"}
_SPANS = {
    "minutes": ("min", 1),
    "hours": ("min", 60),
    "days": ("time", 1),
    "weeks": ("time", 7),
    "months": ("time", 30),
    "years": ("time", 365),
}
_RELATIVE = re.compile(rf"(past )?(\d+) ({'|'.join(_SPANS)})( ago)?")


class AnyCase(str):
    """A pattern made from a word such as "pdf", which people say of SCAN.PDF too."""


def globs(name: Fields) -> list[str]:
    """The patterns, any of which satisfies a condition on the name."""
    patterns = [
        re.sub(r"\*+", "*", shape.format(text))
        for key, shape in _SHAPES.items()
        for text in several(name.get(key))
    ]
    return patterns + with_extensions(several(name.get("extension")))


def with_extensions(extensions: Iterable[str]) -> list[str]:
    """The patterns for extensions, whether or not they were typed with their dot."""
    return [AnyCase(f"*.{extension.lstrip('*.')}") for extension in extensions]


def of_kind(kind: str) -> list[str]:
    """The patterns for a kind of file, such as "image" or "pdf"."""
    if kind == "screenshot":
        return [AnyCase("screenshot*"), AnyCase("screen shot*")]
    return with_extensions(KINDS.get(kind, kind).split())


def size(bounds: Fields) -> Expression:
    """A size that is exact, or lies within bounds."""
    return all_of(_size(relation, amount) for relation, amount in _bounds(bounds))


def _size(relation: str, amount: Fields) -> Expression:
    count, unit = amount["count"], amount["unit"]
    total = count * BYTES[unit]
    if relation == "exactly" and not count:
        return Test("-size", "0")
    # `find` rounds a size up to its unit, so that `-size -1M` holds for empty files only.
    if count == int(count) and (relation == "over" or (relation, unit) == ("exactly", "b")):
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
    if "from" in fields or "between" in fields:
        # In "from 2 to 6 days", the first number has the unit of the second.
        first = fields.get("over") or {**fields["under"], "count": fields["from"]}
        low, high = sorted([first, fields["under"]], key=_magnitude)
        fields = {**fields, "over": low, "under": high}
    if "hours" in fields:
        yield "under", {"count": fields["hours"], "unit": "hours"}
    for relation in ("over", "least", "under", "most", "exactly"):
        if relation in fields:
            yield relation, fields[relation]


def _magnitude(amount: Fields) -> float:
    """A size in bytes, or a span in minutes."""
    if amount["unit"] in BYTES:
        return float(amount["count"] * BYTES[amount["unit"]])
    ending, step = _SPANS[amount["unit"]]
    return _count(amount) * step * (DAY if ending == "time" else 1)


def _count(span: Fields) -> int:
    return math.prod(map(int, str(span["count"]).removesuffix(".0").split("*")))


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
    """A denied time. "Not in the last 3 days" is "over 3 days ago"."""
    match time(fields, changing):
        case lasting if "lasting" in fields:
            return lasting
        case Test(flag, str(value)) if value.startswith("-"):
            return _older(flag, int(value[1:]))
        case other:
            return negation(other)


def _older(flag: str, total: int) -> Test:
    """Days are given in minutes, because `-mtime +1` starts only at two days."""
    return Test(f"{flag[:2]}min", f"+{total * (DAY if flag.endswith('time') else 1)}")


def _age(clock: str, relation: str, span: Fields) -> Expression:
    count, unit = _count(span), span["unit"]
    if unit == "hours" and count % 24 == 0 and "*" in str(span["count"]):
        count, unit = count // 24, "days"
    ending, step = _SPANS[unit]
    flag, total, in_days = f"-{clock}{ending}", count * step, ending == "time"
    if relation == "exactly" and step > 1:
        return all_of([_age(clock, "least", span), Test(flag, f"-{total + step}")])
    if relation == "least" and not total:
        return all_of(())
    if relation == "over":
        return _older(flag, total)
    # `find` counts whole days, rounded down: `+6` starts at 7 days.
    values = {"least": f"+{total - in_days}", "exactly": f"{total}"}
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


def named(patterns: list[str], any_case: bool | None) -> Expression:
    """A name that fits one of the patterns. A pattern with a slash fits the end of the path."""
    patterns = patterns if any_case is None else [str(pattern) for pattern in patterns]
    return any_of(_named(pattern, ignores_case(pattern, any_case)) for pattern in patterns)


def ignores_case(pattern: str, any_case: bool | None) -> bool:
    """Whether case does not matter: as was said, or else as suits the pattern."""
    return isinstance(pattern, AnyCase) if any_case is None else any_case


def _named(pattern: str, any_case: bool) -> Expression:
    if pattern.endswith("/"):
        pattern = pattern.rstrip("/") or pattern
    if "/" not in pattern:
        return Test("-name", pattern, any_case)
    is_whole = pattern.startswith(("/", "*"))
    return Test("-path", pattern if is_whole else f"*/{pattern.removeprefix('./')}", any_case)
