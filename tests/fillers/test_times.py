"""Times, lengths of time and schedules. Today is Monday, 1 March 2027, at nine in the morning."""

import datetime
import functools
import random
import zoneinfo
from pathlib import Path

import pytest
from dateutil.rrule import rrulestr

from multipar import (
    App,
    Case,
    Caseframe,
    Date,
    Dialogue,
    Domain,
    DomainError,
    Duration,
    Number,
    Parser,
    Repeat,
    When,
    load,
)

NOW = {"now": "2027-03-01T09:00"}
REMINDERS = Parser(load(Path(__file__).parents[2] / "examples/reminders/reminders.yaml"))


@functools.cache
def parser(kind=When, language="en", **settings):
    case = Case("value", kind(**settings), required=True)
    return Parser(Domain("times", [Caseframe("read", ["zz"], [case])], language=language))


def read(text, *arguments, context=NOW, **settings):
    result = parser(*arguments, **settings).parse(f"zz {text}", context)
    return result.status, [parse.cases.get("value") for parse in result.parses]


def short(value):
    ends = (value[name].removesuffix(":00") for name in ("start", "end") if name in value)
    return "/".join(end.removeprefix("2027-").removesuffix("T00:00") for end in ends)


def when(text, language="en", **settings):
    status, values = read(text, When, language, **settings)
    return " ".join([status, *sorted(map(short, values))])


@pytest.mark.parametrize(
    ("text", "answer"),
    [
        ("3:30pm", "ok 03-01T15:30"),
        ("8am", "ok 03-02T08:00"),
        ("7:15 tonight", "ok 03-01T19:15"),
        ("tonight at 1", "ok 03-02T01:00"),
        ("today at 5", "ok 03-01T17:00"),
        ("quarter to one in the afternoon", "ok 03-01T12:45"),
        ("07:15", "ok 03-02T07:15"),
        ("2027-03-05T10:00", "ok 03-05T10:00"),
        ("2018-09-23", "ok 2018-09-23"),
        ("Mar 21", "ok 03-21"),
        ("fridya", "ok 03-05"),
        ("next monday", "ok 03-08"),
        ("the day after tomorrow", "ok 03-03"),
        ("a week from tomorrow", "ok 03-09"),
        ("two fridays from now", "ok 03-12"),
        ("monday in two weeks", "ok 03-15"),
        ("the 31st of next month", "rejected"),
        ("february 29", "ok 2028-02-29"),
        ("the last friday of march", "ok 03-26"),
        ("easter monday", "ok 03-29"),
        ("in an hour and a half", "ok 03-01T10:30"),
        ("in 1 1/2 hours", "ok 03-01T10:30"),
        ("Feb '25", "ok 2025-02-01"),
        ("March 3, '25", "ok 2025-03-03"),
        ("Oct '24 to Jan '25", "ok 2024-10-01/2025-02-01"),
        ("tomorrow morning", "ok 03-02T06:00/03-02T12:00"),
        ("from 6:00 to 9pm", "ok 03-01T18:00/03-01T21:00"),
        ("friday from 10pm to 2am", "ok 03-05T22:00/03-06T02:00"),
        ("july 13-15", "ok 07-13/07-16"),
        ("from november to march", "ok 11-01/2028-04-01"),
        ("from 2014 to 2018", "ok 2014-01-01/2019-01-01"),
        ("at 5", "ambiguous 03-01T17:00 03-02T05:00"),
        ("half past seven", "ambiguous 03-01T19:30 03-02T07:30"),
        ("monday", "ambiguous 03-01 03-08"),
        ("5/12", "ambiguous 05-12 12-05"),
        ("25/12", "ok 12-25"),
        ("tuesday march 3", "unsure 03-03"),
        ("friday february 26", "ok 02-26"),
        ("end of sunday", "ok 03-07T23:59:59"),
        ("june two thousand nineteen", "ok 2019-06-01"),
        ("0800 hours", "ok 03-02T08:00"),
        ("this coming weekend", "ok 03-06/03-08"),
        ("from 3pm until tomorrow 4pm", "ok 03-01T15:00/03-02T16:00"),
        ("from 3pm until 4pm tomorrow", "ok 03-02T15:00/03-02T16:00"),
        ("from nov to march 2020", "ok 2019-11-01/2020-04-01"),
        ("3-15", "unsure 03-02T03:00/03-02T15:00"),
        ("in twenty nineteen", "ok 2019-01-01"),
        ("friday after next", "ok 03-12"),
        ("the last 2 weeks", "unsure 02-15/03-01T09:00"),
        ("the end of march", "unsure 03-31"),
        ("in 9999 years", "rejected"),
        ("13am", "rejected"),
    ],
)
def test_english(text, answer):
    assert when(text) == answer


@pytest.mark.parametrize(
    ("text", "answer"),
    [
        ("morgen früh um halb acht", "ok 03-02T07:30"),
        ("Freitagabend um viertel vor 9", "ok 03-05T20:45"),
        ("am 5.12.", "ok 12-05"),
        ("übermorgen um 18 Uhr 30", "ok 03-03T18:30"),
        ("in einer halben Stunde", "ok 03-01T09:30"),
        ("in einer dreiviertel Stunde", "ok 03-01T09:45"),
        ("in eindreiviertel Stunden", "ok 03-01T10:45"),
        ("in einer 1/2 Stunde", "ok 03-01T09:30"),
        ("morgen Mittag um halb eins", "ok 03-02T12:30"),
        ("vor drei Tagen", "ok 02-26"),
        ("nächste Woche Dienstag", "ok 03-09"),
        ("vom 3. bis 5. Mai", "ok 05-03/05-06"),
    ],
)
def test_german(text, answer):
    assert when(text, "de") == answer


def test_settings():
    assert when("friday", prefer="past") == "ok 02-26"
    assert when("5/12", order="dmy") == when("5/12", "en-GB") == when("5/12", "fr") == "ok 12-05"
    assert when("5/12", "en-US") == "ok 05-12"
    assert when("5pm EST", zone="Europe/Oslo") == "ok 03-01T23:00"
    assert when("5pm EST").startswith("unsure")
    assert when("march 28 at 2:30 am", zone="Europe/Oslo") == "unsure 03-28T02:30"
    assert parser(When, need="day").parse("zz 5pm", NOW).question == "On which day?"


@pytest.mark.parametrize(
    ("text", "answer"),
    [
        ("9am UTC-3", "ok 03-01T13:00"),
        ("15:00 GMT+5:30", "ok 03-01T10:30"),
        ("2027-03-04T15:00:00-05:00", "ok 03-04T21:00"),
        ("2027-03-04T15:00:00.000+09:00", "ok 03-04T07:00"),
        ("8pm AEST", "ok 03-01T11:00"),
        ("9am Tokyo time", "ok 03-02T01:00"),
        ("15:00-17:00", "ok 03-01T15:00/03-01T17:00"),
        ("5pm IST", "ambiguous 03-01T12:30 03-01T16:00 03-01T18:00"),
    ],
)
def test_zones(text, answer):
    assert when(text, zone="Europe/Oslo") == answer


@pytest.mark.parametrize("zone", ["WEST", "ACDT", "NEST", "ship time"])
def test_an_unknown_zone_is_neither_respelled_nor_lost(zone):
    assert read(f"8pm {zone}", zone="Europe/Oslo")[0] != "ok"


@pytest.mark.parametrize(
    ("text", "starts"),
    [
        ("January and March 2025", "2025-01-01 2025-03-01"),
        ("Q1 and Q3 last year", "2026-01-01 2026-07-01"),
        ("the 3rd and 5th of May 2025", "2025-05-03 2025-05-05"),
        ("January 2025 and March", "2025-01-01 2025-03-01"),
        ("May 2024 and July 2025", "2024-05-01 2025-07-01"),
    ],
)
def test_the_dates_of_a_list_share_their_year(text, starts):
    [first] = parser(prefer="past").parse(f"zz {text}", NOW).parses
    assert " ".join(short(parse.cases["value"]) for parse in (first, *first.then)) == starts


@pytest.mark.parametrize(
    ("text", "answer"),
    [
        ("last month", "ok 02-01/03-01"),
        ("Q3", "ok 2026-07-01/2026-10-01"),
        ("the first half of 2026", "ok 2026-01-01/2026-07-01"),
        ("H2 '25", "ok 2025-07-01/2026-01-01"),
        ("year to date", "ok 01-01/03-01T09:00"),
        ("since January", "ok 01-01/03-01T09:00"),
        ("before 5pm", "ok 03-01/03-01T17:00"),
        ("yesterday after 5pm", "ok 02-28T17:00/03-01"),
        ("before 2020", "ok 0001-01-01/2020-01-01"),
        ("after February", "ok 03-01/9999-12-31T23:59:59.999999"),
        ("May 5 to 20", "ok 2026-05-05/2026-05-21"),
        ("Jan-Mar 2025", "ok 2025-01-01/2025-04-01"),
        ("before 5pm yesterday", "ambiguous 0001-01-01/02-28T17:00 02-28/02-28T17:00"),
    ],
)
def test_periods(text, answer):
    assert when(text, need="range", prefer="past") == answer


@pytest.mark.parametrize(("minutes", "fold"), [(15, 0), (45, 1)])
def test_an_hour_that_comes_twice_is_told_apart(minutes, fold):
    app, zone = App("clock"), zoneinfo.ZoneInfo("Europe/Oslo")

    @app.command
    def wake(when: datetime.datetime):
        return when.replace(tzinfo=zone)

    now = datetime.datetime(2027, 10, 31, 2, 30, tzinfo=zone)
    dialogue = app.dialogue(context={"now": now.isoformat(), "timezone": zone.key})
    time = dialogue.say(f"wake in {minutes} minutes").value
    assert (time.fold, time.timestamp() - now.timestamp()) == (fold, 60 * minutes)


@pytest.mark.parametrize("settings", [{"prefer": "soon"}, {"zone": "Mars"}, {"order": "ymd"}])
def test_a_wrong_setting_is_named(settings):
    with pytest.raises(DomainError, match=next(iter(settings.values()))):
        When(**settings)


@pytest.mark.parametrize("context", [{"now": "noon"}, {"now": 5}, {"timezone": "../x"}])
def test_a_wrong_context_is_an_error(context):
    result = parser().parse("zz today", context)
    assert result.status == "error"
    assert next(iter(context)) in result.reason


@pytest.mark.parametrize(
    ("text", "seconds"),
    [
        ("1h30", 5400),
        ("half an hour", 1800),
        ("2 days and 3 hours", 183_600),
        (".5 hours", 1800),
        ("2 1/2 minutes", 150),
        ("2 minutes 30", 150),
    ],
)
def test_durations(text, seconds):
    assert read(text, Duration) == ("ok", [seconds])


@pytest.mark.parametrize(
    ("language", "text", "rule"),
    [
        ("en", "every 90 minutes", "FREQ=MINUTELY;INTERVAL=90"),
        ("en", "every monday and thursday", "FREQ=WEEKLY;BYDAY=MO,TH"),
        ("en", "the last friday of every month", "FREQ=MONTHLY;BYDAY=-1FR"),
        ("en", "every march 3rd", "FREQ=YEARLY;BYMONTH=3;BYMONTHDAY=3"),
        ("en", "daily at noon 3 times", "FREQ=DAILY;BYHOUR=12;BYMINUTE=0;COUNT=3"),
        ("en", "every day until friday", "FREQ=DAILY;UNTIL=20270305T235959"),
        ("en", "twice a day", None),
        ("de", "jeden zweiten Montag", "FREQ=WEEKLY;INTERVAL=2;BYDAY=MO"),
        ("de", "samstags um 18 Uhr", "FREQ=WEEKLY;BYDAY=SA;BYHOUR=18;BYMINUTE=0"),
    ],
)
def test_schedules(language, text, rule):
    status, rules = read(text, Repeat, language)
    assert (rules[0] if status == "ok" else None) == rule
    assert not rule or rrulestr(rule, dtstart=datetime.datetime(2027, 3, 1))[0]


@pytest.mark.parametrize(
    ("text", "name", "start"),
    [
        ("7:15", "07:15", "03-01T07:15"),
        ("7:15 tonight", "19:15", "03-01T19:15"),
        ("tomorrow morning", "tomorrow morning", "03-02T06:00"),
        ("yesterday at 5pm", "yesterday 17:00", "02-28T17:00"),
        ("last wek", "last week", "02-22T00:00"),
        ("next friday", "next friday", "03-12T00:00"),
        ("in 3 days", "in 3 days", "03-04T00:00"),
        ("may 2026", "2026-05", "2026-05-01T00:00"),
        ("the past two hours", "past 2 hours", "03-01T07:00"),
    ],
)
def test_dates_have_names(text, name, start):
    assert read(text, Date) == ("ok", [name])
    period = Date.period(name, datetime.datetime.fromisoformat(NOW["now"]))
    assert period[0].isoformat().endswith(f"{start}:00")


def test_an_article_does_not_settle_which_week_is_meant():
    status, names = read("the last week", Date)
    assert (status, sorted(names)) == ("ambiguous", ["last week", "past 1 weeks"])


@pytest.mark.parametrize("kind", [Date, When])
def test_two_cases_share_the_half_of_the_day(kind):
    cases = [Case("start", kind(), ["from"]), Case("end", kind(), ["to"])]
    court = Parser(Domain("court", [Caseframe("book", ["book"], cases)]))
    result = court.parse("book from 6:00 to 9pm", NOW)
    assert result.status == "ok"
    start, end = map(str, result.parses[0].cases.values())
    assert "18:00" in start
    assert "21:00" in end


@pytest.mark.parametrize(
    ("text", "readings"),
    [
        ("from the 3rd to the 7th of may", ["05-03 05-07"]),
        ("from friday to sunday", ["03-05 03-07"]),
        ("from friday to tuesday", ["03-05 03-02", "03-05 03-09"]),
        ("from tomorrow 5pm to 3pm", ["03-02T17:00 03-02T15:00"]),
    ],
)
def test_two_cases_share_their_days(text, readings):
    cases = [Case("start", When(), ["from"]), Case("end", When(), ["to"])]
    result = Parser(Domain("inn", [Caseframe("book", ["book"], cases)])).parse(f"book {text}", NOW)
    assert sorted(" ".join(map(short, p.cases.values())) for p in result.parses) == readings


def test_a_spare_number_is_no_hour():
    cases = [Case("sum", Number(), required=True), Case("when", When(), positions=["bare"])]
    bank = Parser(Domain("bank", [Caseframe("pay", ["pay"], cases)]))
    assert bank.parse("pay twenty twenty", NOW).status == "unsure"
    assert bank.parse("pay 20 friday", NOW).parses[0].cases["sum"] == 20


@pytest.mark.parametrize(
    ("text", "status", "what", "start"),
    [
        ("call the bank tomorow", "ok", "call the bank", "03-02"),
        ("turn the heating on tomorrow", "ok", "turn the heating on", "03-02"),
        ("read chapter 5 tomorrow", "ok", "read chapter 5", "03-02"),
        ("call April", "unsure", "call April", None),
        ("get some sun", "ok", "get some sun", None),
        ('"buy the sunday paper"', "ok", "buy the sunday paper", None),
        ("buy the sunday paper", "unsure", "buy the sunday paper", None),
        ("call Bo after lunch", "unsure", "call Bo after lunch", None),
        ("stretch twice a day", "unsure", "stretch twice a day", None),
        ("pay before friday", "unsure", "pay before", "03-05"),
        ("call Bo on wednesday and friday", "unsure", "call Bo on wednesday", "03-05"),
    ],
)
def test_a_time_beside_free_text(text, status, what, start):
    result = REMINDERS.parse(f"remind me to {text}", NOW)
    cases = result.parses[0].cases
    assert (result.status, cases["what"]) == (status, what)
    assert (short(cases["when"]) if "when" in cases else None) == start


@pytest.mark.parametrize(
    ("turns", "expected"),
    [
        (["set an alarm for tomorrow", "7am"], "2027-03-02T07:00:00"),
        (["set an alarm for tomorrow morning", "7"], "2027-03-02T07:00:00"),
        (["wake me at 7", "the second"], "2027-03-01T19:00:00"),
        (["remind me to stretch every evening", "at 8"], "FREQ=DAILY;BYHOUR=20;BYMINUTE=0"),
    ],
)
def test_the_missing_part_is_asked_for(turns, expected):
    dialogue = Dialogue(REMINDERS, context=NOW)
    first, second = map(dialogue.say, turns)
    assert first.question
    assert second.question is None
    assert expected in second.lines[0]


FORMS = [
    ("en", "{t:%Y-%m-%d %H:%M}"),
    ("en", "{t:%B} {t.day}, {t.year} at {t:%I:%M %p}"),
    ("en", "{t:%I.%M%p} on {t:%A} {t.day} {t:%b %Y}"),
    ("en-US", "{t.month}/{t.day}/{t.year} {t:%I:%M %p}"),
    ("de", "am {t:%d.%m.%Y} um {t:%H:%M} Uhr"),
]


@pytest.mark.parametrize(("language", "form"), FORMS)
def test_a_printed_time_reads_back(language, form):
    chance = random.Random(form)
    for _ in range(40):
        first = datetime.datetime(chance.choice([2023, 2024, 2028]), chance.randint(1, 12), 1)
        time = first + datetime.timedelta(minutes=chance.randint(-3000, 3000))
        status, values = read(form.format(t=time), When, language)
        is_open = "%H" in form and time.hour in (10, 11)  # These may be said of the evening too.
        assert status == ("ambiguous" if is_open else "ok"), form.format(t=time)
        assert values[0] == {"start": time.isoformat(), "grain": "minute"}


@pytest.mark.parametrize("day", ["2027-03-27", "2027-10-30", "2028-02-28", "2027-12-31"])
def test_offsets_cross_month_ends_and_clock_changes(day):
    chance, zone = random.Random(day), zoneinfo.ZoneInfo("Europe/Oslo")
    for _ in range(25):
        now = datetime.datetime.fromisoformat(f"{day}T{chance.randrange(24):02}:10")
        hours, days = chance.randint(1, 60), chance.randint(1, 400)
        context = {"now": now.isoformat(), "timezone": zone.key}
        instant = now.replace(tzinfo=zone).timestamp() + 3600 * hours
        later = datetime.datetime.fromtimestamp(instant, zone).replace(tzinfo=None)
        assert read(f"in {hours} hours", context=context)[1][0]["start"] == later.isoformat()
        start = read(f"in {days} days at 6pm", context=context)[1][0]["start"]
        assert start == f"{now.date() + datetime.timedelta(days)}T18:00:00"
