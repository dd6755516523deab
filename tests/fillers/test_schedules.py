"""A schedule fires at just the times that it says. Today is Monday, 1 March 2027."""

import calendar
import datetime
import functools
import random
import zoneinfo

import pytest
from dateutil.rrule import rrulestr

from multipar import Case, Caseframe, Domain, Parser, Repeat
from multipar.wording import spoken

NOW = datetime.datetime(2027, 3, 1, 9, 20)
DAY = datetime.timedelta(days=1)
HORIZON = NOW + 100 * DAY
NAMES = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"]
PLACES = {"first": 0, "second": 1, "third": 2, "last": -1}


@functools.cache
def parser(language="en"):
    case = Case("rule", Repeat(), required=True)
    return Parser(Domain("jobs", [Caseframe("run", ["zz"], [case])], language=language))


def parse(text, language="en", zone=None):
    return parser(language).parse(f"zz {text}", {"now": NOW.isoformat(), "timezone": zone})


def listed(items):
    *others, last = items
    return f"{', '.join(others)} and {last}" if others else last


def in_month(day, weekdays):
    days = range(1, calendar.monthrange(day.year, day.month)[1] + 1)
    return [n for n in days if day.replace(day=n).weekday() in weekdays]


def weekly(chance):
    """Words for some days of each week, and whether a day is one of them."""
    days = sorted(chance.sample(range(7), chance.randint(1, 3)))
    names, (first, last) = listed([NAMES[n] for n in days]), sorted(chance.sample(range(7), 2))
    return chance.choice(
        [
            (f"every {names}", lambda day: day.weekday() in days),
            (f"every day except {names}", lambda day: day.weekday() not in days),
            (f"every weekday but {names}", lambda day: day.weekday() in {*range(5)} - {*days}),
            (f"{NAMES[first]} through {NAMES[last]}", lambda day: first <= day.weekday() <= last),
            ("daily", lambda day: True),
        ]
    )


def monthly(chance):
    (word, place), weekday = chance.choice([*PLACES.items()]), chance.randrange(7)
    dates = sorted(chance.sample(range(4, 21), chance.randint(1, 3)))
    return chance.choice(
        [
            (
                f"on the {listed([f'{n}th' for n in dates])} of every month",
                lambda day: day.day in dates,
            ),
            (
                f"the {word} {NAMES[weekday]} of every month",
                lambda day: day.day == in_month(day, [weekday])[place],
            ),
            (
                f"the {word} weekday of each month",
                lambda day: day.day == in_month(day, range(5))[place],
            ),
        ]
    )


def clocks(chance, is_even):
    """Words for times of day, and their minutes since midnight."""
    hours, shared = sorted(chance.sample(range(24), chance.randint(1, 3))), chance.choice([0, 30])
    times = [(hour, shared if is_even else chance.choice([0, 15, 30])) for hour in hours]
    texts = [f"{h % 12 or 12}{f':{m}' * bool(m)}{'ap'[h // 12]}m" for h, m in times]
    return f"at {listed(texts)}", [60 * hour + minute for hour, minute in times]


def limits(chance):
    """Words for a start or an end, with the first moment and the one after the last."""
    count, day = chance.randint(40, 60), datetime.datetime(2027, 4, chance.randint(10, 30))
    return chance.choice(
        [
            ("", NOW, HORIZON),
            (f"for {count} days", NOW, NOW + count * DAY),
            (f"until April {day.day}", NOW, day + DAY),
            (f"starting April {day.day}", day, HORIZON),
            (f"from March 9 to April {day.day}", datetime.datetime(2027, 3, 9), day + DAY),
        ]
    )


def schedule(chance):
    """A wording, and all the times that it says."""
    kind = chance.choice([weekly, weekly, monthly])
    (days, is_due), (hours, minutes) = kind(chance), clocks(chance, kind is monthly)
    if chance.random() < 0.15:
        weekday, hour = chance.randrange(7), chance.randint(1, 4)
        days, is_due = f"every {NAMES[weekday]} night", lambda day: day.weekday() == weekday
        hours, minutes = f"at {hour}am", [60 * (24 + hour)]
    limit, start, end = limits(chance)
    midnights = filter(is_due, (datetime.datetime(2027, 2, 28) + n * DAY for n in range(103)))
    times = (day + datetime.timedelta(minutes=m) for day in midnights for m in minutes)
    return f"{days} {hours} {limit}", [time for time in times if start <= time < end]


@pytest.mark.parametrize("name", [None, "America/New_York", "Pacific/Auckland"])
def test_a_schedule_fires_at_just_the_times_that_it_says(name):
    chance, zone = random.Random(name or ""), name and zoneinfo.ZoneInfo(name)
    for _ in range(30):
        text, times = schedule(chance)
        result = parse(text, zone=name)
        assert result.status == "ok", text
        rule = rrulestr(result.parses[0].cases["rule"], dtstart=NOW.replace(tzinfo=zone))
        fired = rule.between(NOW.replace(tzinfo=zone), HORIZON.replace(tzinfo=zone), inc=True)
        assert [time.replace(tzinfo=None) for time in fired] == times, text


@pytest.mark.parametrize(
    ("text", "rule"),
    [
        ("daily at 7 and 10 pm", "FREQ=DAILY;BYHOUR=19,22;BYMINUTE=0"),
        ("twice a day at 9 and 5pm", "FREQ=DAILY;BYHOUR=9,17;BYMINUTE=0"),
        ("daily at 9, 12 and 5pm", "FREQ=DAILY;BYHOUR=9,12,17;BYMINUTE=0"),
        ("every 4 hours from 8am to 8pm", "FREQ=DAILY;BYHOUR=8,12,16,20;BYMINUTE=0"),
        ("every Mon-Wed", "FREQ=WEEKLY;BYDAY=MO,TU,WE"),
        ("every quarter", "FREQ=MONTHLY;INTERVAL=3"),
        ("every day for 3 days", "FREQ=DAILY;UNTIL=20270304T091959"),
        (
            "every other Monday starting Wednesday",
            "DTSTART:20270308T000000\nRRULE:FREQ=WEEKLY;INTERVAL=2;BYDAY=MO",
        ),
    ],
)
def test_rules(text, rule):
    result = parse(text)
    assert (result.status, result.parses[0].cases["rule"]) == ("ok", rule)


def test_german():
    [meant] = parse("täglich außer sonntags um 9 und 17 Uhr ab morgen", "de").parses
    assert meant.cases["rule"] == (
        "DTSTART:20270302T090000\nRRULE:FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR,SA;BYHOUR=9,17;BYMINUTE=0"
    )


@pytest.mark.parametrize(
    "text",
    [
        "every year on the 15th",
        "every February 30",
        "every month on Monday",
        "every third Friday",
        "every Monday except Monday",
        "the first weekend of every month",
        "on the 1st of every month at 9am and 5:30pm",
        "every Friday night at 11pm and 1am",
        "every day at 9am UTC",
        "every day until yesterday",
    ],
)
def test_what_no_one_rule_holds_is_asked_about(text):
    assert parse(text).question


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("daily at 9am and 5:30pm", "every day at 9:00 am and 5:30 pm"),
        (
            "the last weekday of every month at 9am and 5pm",
            "every month on last working day at 9:00 am and 5:00 pm",
        ),
        (
            "daily starting tomorrow until Friday",
            "every day starting Tuesday 2 March 2027 until Friday 5 March 2027",
        ),
    ],
)
def test_a_rule_in_words(text, words):
    [meant] = parse(text, zone="America/New_York").parses
    assert spoken(parser().domain, meant.reading) == f"zz {words}"
