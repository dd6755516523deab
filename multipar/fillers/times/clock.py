"""The times of day that clock fields may mean."""

from multipar.fillers.times.fields import Fields

DAY = 24 * 60
_HOURS_OF = {
    "morning": range(12),
    "noon": range(11, 15),
    "afternoon": range(12, 20),
    "evening": range(16, 25),
    "night": range(18, 30),
}


def minutes_of(fields: Fields) -> list[int]:
    """Each possible time, in minutes since the day began. Its night runs into the next day."""
    hour, minute = fields.get("hour", 0), fields.get("minute", 0)
    if "hhmm" in fields:
        hour, minute = divmod(fields["hhmm"], 100)
    shift = fields.get("past", 0) - fields.get("to", 0)
    times = (each * 60 + minute + shift for each in _hours(hour, fields))
    return [time + DAY * (time < 0) for time in times]


def _hours(hour: int, fields: Fields) -> list[int]:
    part = fields.get("part")
    if "midnight" in fields:
        hours = [0, 24]
    elif "half" in fields:
        hours = (
            [hour % 12 + fields["half"]] if hour <= 12 or fields["half"] == hour // 12 * 12 else []
        )
    elif not 0 < hour <= 12 or (not part and (hour == 12 or "padded" in fields)):
        hours = [hour]
    else:
        hours = [hour % 12, hour % 12 + 12]
    if part is None:
        return hours
    return sorted({h for each in hours for h in (each, each + 24) if h in _HOURS_OF[part]})
