"""Ranges with one end: "since January", "before 5pm", "from Monday on"."""

import datetime
from collections.abc import Iterator

from multipar.fillers.times.fields import Fields, Setting, Stretch, day_of, has_clock
from multipar.fillers.times.lengths import step
from multipar.fillers.times.moments import moments

_ALL_TIME = datetime.datetime.min, datetime.datetime.max


def open_periods(fields: Fields, setting: Setting) -> Iterator[Stretch]:
    """Each period on the `side` of its `bound` that the fields may mean."""
    side, bound, day = fields["side"], dict(fields["bound"]), dict(fields.get("during", {}))
    if day and (day_of(bound) or not has_clock(bound)):
        return
    is_in_day = has_clock(bound) and not day_of(bound) and side != "since"
    if is_in_day:
        bound |= day or {"days": 0}
    looking = setting._replace(direction=-1) if side == "since" else setting
    for edge in moments(day | bound, looking):
        midnight = setting._replace(now=edge.start).today
        its_day = midnight, midnight + step("day")
        # "After 5pm on Friday" is that evening to some, and all later time to others.
        is_either = has_clock(bound) and side in ("before", "after")
        for around in [its_day] if is_in_day else [_ALL_TIME, *[its_day] * is_either]:
            start, end = _beside(edge, side, *around, setting)
            if start < end:
                yield Stretch(start, end, edge.grain, True, edge.is_doubtful)


def _beside(
    edge: Stretch, side: str, first: datetime.datetime, last: datetime.datetime, setting: Setting
) -> tuple[datetime.datetime, datetime.datetime]:
    over = edge.start if edge.grain in ("minute", "second") and not edge.is_range else edge.end
    return {
        "since": (edge.start, setting.now),
        "from": (edge.start, last),
        "after": (over, last),
        "before": (first, edge.start),
        "until": (max(first, setting.now) if setting.direction > 0 else first, over),
    }[side]
