"""A number or a time is read whole or not at all, and free text does not hide one."""

from collections.abc import Iterator

from multipar.fillers.numbers import read_numbers
from multipar.fillers.sums import sums_at
from multipar.fillers.times.fields import Fields, day_of, has_clock
from multipar.fillers.times.phrases import LONGEST, phrases_at
from multipar.fillers.times.retiming import has_day
from multipar.islands.senses import Shape, sense_of
from multipar.model import Amount, Case, Date, FreeText, Number, Ordinal, Repeat, Values, When
from multipar.model.numbers import ANY_NUMBER, ANY_ORDINAL
from multipar.model.times import TimeFiller, TimeOfDay
from multipar.reading import Words
from multipar.reading.word import Word, each_word
from multipar.safety import beside_values
from multipar.safety.account import Account
from multipar.safety.findings import Finding
from multipar.text import REVERSING, Use

_LONGEST_NUMBER = 8
_LONGEST_ENDING = 3


def judge(account: Account) -> Iterator[Finding]:
    """Refuses a reading that cuts a number or a time, or leaves its own time in its text.

    Asks about any other time inside free text, about a guard between the text and a time, and
    about what `beside_values` finds.
    """
    for use in account.uses:
        if use.role == "value" and _is_cut(account, use):
            yield Finding((use.start, use.end), refuses=True)
    yield from beside_values.findings(account)
    for at, is_sure in _swallowed(account):
        if is_sure or account.texts:
            yield Finding(account.span(at), refuses=is_sure)
    if account.texts:
        yield from (Finding(account.span(at)) for at in _guards_beside_times(account))


def _is_cut(account: Account, use: Use) -> bool:
    if isinstance(use.filler, TimeFiller):
        faults = (_is_piece_of_time, _takes_from_text, _is_clock_for_day, _is_party_as_hour)
        return any(fault(account, use) for fault in faults)
    if isinstance(use.filler, Amount):
        return _is_piece_of_sum(account, use)
    return isinstance(use.filler, Number | Ordinal) and _is_piece_of_number(account, use)


def _is_clock_for_day(account: Account, use: Use) -> bool:
    """Where another case takes the time of day, "at 2:30" is no day."""
    if not (isinstance(use.filler, When) and use.filler.need == "day"):
        return False
    own = account.positions(use.start, use.end)
    has_clock_case = _cases(account, use.start, TimeOfDay)
    return bool(has_clock_case and own) and not has_day(account.words, own.start, own.stop)


def _is_party_as_hour(account: Account, use: Use) -> bool:
    """Where a case counts people, "for six" is no time."""
    own = each_word(account.words, account.positions(use.start, use.end))
    number = own[-1] if 0 < len(own) <= 2 and not account.reading.is_fragment else None
    if not (number and number.key.isalnum() and account.words.fillers(ANY_NUMBER, number.at)):
        return False
    if "people" not in account.words.pack.clauses["before"].get([number.before.key]):
        return False
    counts = sense_of(account.words.domain, account.frame).shaped(Shape.NUMBER)
    return any("people" in c.sorts and c.case.key not in account.reading.cases for c in counts)


def _is_piece_of_sum(account: Account, use: Use) -> bool:
    own = account.positions(use.start, use.end)
    return any(
        _loses_rest(account, use, range(start, found.end))
        for start in range(max(0, own.start - _LONGEST_NUMBER), own.start + 1)
        for found in sums_at(account.words, start)
        if found.end >= own.stop
    )


def _is_piece_of_number(account: Account, use: Use) -> bool:
    words, own = account.words, account.positions(use.start, use.end)
    is_part = words.pack.numerals.is_part
    if not own or not (is_part(words.key(own.start - 1)) or is_part(words.key(own.stop))):
        return False
    for start in range(max(0, own.start - _LONGEST_NUMBER), own.start + 1):
        if words.pack.numerals and words.key(start).isalpha() and not is_part(words.key(start)):
            continue
        found = (*read_numbers(words, start, ANY_NUMBER, True), *words.fillers(ANY_ORDINAL, start))
        for end in {b.value.end for b in found if not b.increment and b.value.end >= own.stop}:
            if _loses_rest(account, use, range(start, end)):
                return True
    return False


def _is_piece_of_time(account: Account, use: Use) -> bool:
    words, own = account.words, account.positions(use.start, use.end)
    rules = ["moment"]
    if isinstance(use.filler, When | Repeat):
        rules = ["when", "lasting"]
        if _cases(account, use.start, Repeat):
            rules.append("schedule")
        if isinstance(use.filler, When) and use.filler.need == "range":
            rules.append("open_range")
    return any(
        _loses_rest(account, use, range(start, end))
        for start in range(max(0, own.start - LONGEST), own.start + 1)
        for rule in rules
        for end, _ in _phrases(words, rule, start)
        if end >= own.stop
    )


def _phrases(words: Words, rule: str, at: int) -> list[tuple[int, Fields]]:
    """The phrases that start here, with one slip at most."""
    found = phrases_at(words, rule, at)
    return [(b.value.end, b.value.value) for b in found if b.increment <= words.costs.respelling]


def _loses_rest(account: Account, use: Use, whole: range) -> bool:
    """Whether the other words of a longer phrase go unread, or are read as something alike.

    They may be the command's own words, a listed value, or another case.
    """
    words, own = account.words, account.positions(use.start, use.end)
    first, last = words.span(whole.start, whole.stop)
    others = [
        other
        for other in account.uses
        if other.role == "value" and other.start < last and first < other.end
        if not (other.covers(use.start, use.end) or use.covers(other.start, other.end))
    ]
    alike = [o for o in others if isinstance(o.filler, Number | Ordinal | Amount | TimeFiller)]
    if any(other.start < first or last < other.end for other in alike):
        return False  # The longer phrase is itself cut out of two values.
    if any(_is_same_value(account, use, other) for other in alike):
        return True
    kept = [*alike, *(other for other in others if isinstance(other.filler, Values))]
    kept += (other for other in account.uses if other.role in ("head", "head_end", "marker"))
    skipped = [repair for repair in account.repairs if repair.text == ""]
    return any(
        not any(other.covers(*words.span(at, at + 1)) for other in kept)
        or any(r.start <= words[at].start < r.end and r.role == "unknown" for r in skipped)
        for at in whole
        if at not in own and not _is_spare(account, at)
    )


def _is_spare(account: Account, at: int) -> bool:
    """Whether a word is an ending, was passed over as saying nothing, or was taken back."""
    if account.words.is_in(at, "possessive"):
        return True
    start = account.words[at].start
    over = (repair for repair in account.repairs if repair.start <= start < repair.end)
    return any(r.text == "" and r.role != "unknown" for r in over)


def _is_same_value(account: Account, one: Use, other: Use) -> bool:
    """Whether nothing in the reading tells two parts of a phrase apart."""
    if account.command_at(one.start) is not account.command_at(other.start):
        return True
    if _case_of(account, one) == _case_of(account, other):
        return True
    between = account.positions(min(one.end, other.end), max(one.start, other.start))
    return not between and not any(isinstance(use.filler, TimeFiller) for use in (one, other))


def _case_of(account: Account, use: Use) -> set[str]:
    return {other.case for other in account.values_over(use.start, use.end)}


def _takes_from_text(account: Account, use: Use) -> bool:
    """Whether a time takes the last word of a text: "call April", "turn it on | tomorrow"."""
    words, own = account.words, account.positions(use.start, use.end)
    ends = [text.stop for text in _texts(account)]
    if own.start in ends:
        is_linked = any(_is_linked_to_text(account, at) for at in (own.start - 1, own.start))
        return isinstance(use.filler, When) and (is_linked or not _is_evident(words, own))
    is_particle = own.start - 1 in ends and words.is_in(own.start - 1, "particle")
    return is_particle and all(end != own.stop for end, _ in _phrases(words, "when", own.start - 1))


def _is_linked_to_text(account: Account, at: int) -> bool:
    """Whether a preposition makes a time a part of the text: "move the meeting to Friday"."""
    words = account.words
    cases = _cases(account, words[at].start, (When, Date))
    markers = (
        key
        for case in cases
        for marker in case.markers
        for key, _ in words.pack.spell(words.domain.plainest(marker))
    )
    is_range = any(
        end > at + 2 and "until" in fields for end, fields in _phrases(words, "when", at)
    )
    is_about = words.is_number(at + 1) and not words.is_in(at, "infinitive")
    return (
        Word(words, at).is_a("time_of_text")
        and words.key(at) not in markers
        and not (is_range or is_about)
    )


def _is_evident(words: Words, phrase: range) -> bool:
    """Whether words are a time even in the midst of others, as "sun", "May" and "5" are not."""
    has_guard = any(words.vocabulary.guard(words.key(at)) or words.is_number(at) for at in phrase)
    is_strong = any(b.value.end == phrase.stop for b in phrases_at(words, "when", phrase.start))
    return is_strong and (has_guard or words.is_in(phrase.start, "preposition"))


def _texts(account: Account) -> list[range]:
    """The positions of each free text that a time could have been part of."""
    uses = (u for u in account.uses if u.role == "value" and isinstance(u.filler, FreeText))
    texts = (account.positions(use.start, use.end) for use in uses if not use.filler.rest)
    return [text for text in texts if text]


def _cases(account: Account, offset: int, kind: type | tuple[type, ...]) -> list[Case]:
    """The cases of this kind of filler that the command around an offset has."""
    domain = account.words.domain
    frame = domain.frame(account.command_at(offset)[0].frame)
    cases = frame.cases if frame else ()
    return [c for c in cases if any(isinstance(k, kind) for k in domain.kinds(c.filler))]


def _swallowed(account: Account) -> Iterator[tuple[int, bool]]:
    """Where a text has a time that may be the command's, and whether it surely is."""
    words = account.words
    for text in _texts(account) if words.domain.time_fillers else ():
        offset = words[text.start].start
        moments, repeats = (_cases(account, offset, k) for k in ((When, Date), Repeat))
        given = account.command_at(offset)[0].cases
        if moments and not any(case.key in given for case in (*moments, *repeats)):
            # No rule reads "after lunch" or "next summer", but they are times all the same.
            ending = text[1:][-_LONGEST_ENDING:]
            ending = range(0) if any(_is_linked_to_text(account, at) for at in ending) else ending
            yield from (
                (at, False) for at in ending if words.pack.guards.get(words.key(at)) == "time"
            )
        linked = [
            at
            for at in text
            if moments
            and _is_linked_to_text(account, at)
            and any(end == text.stop for p in (at, at + 1) for end, _ in _phrases(words, "when", p))
        ]
        text = range(text.start, min(linked, default=text.stop))
        after = text.start
        for at in text if moments or repeats else ():
            ends = [end for end, _ in _phrases(words, "schedule", at) if end <= text.stop]
            if ends and not any(case.key in given for case in repeats):
                found = (b for case in repeats for b in words.fillers(case.filler or "", at))
                yield at, at > text.start and text.stop in ends and any(found)
            after = max(after, *ends, 0)
            for end, fields in _phrases(words, "when", at) if moments and at >= after else ():
                if end <= text.stop and _is_evident(words, range(at, end)):
                    is_wanted = _is_wanted(account, moments, offset, fields)
                    if is_wanted or words.is_in(at, "preposition"):
                        is_last = end == text.stop or _is_before_case(account, moments, end)
                        yield at, is_wanted and is_last and at > text.start


def _is_before_case(account: Account, moments: list[Case], at: int) -> bool:
    """Whether a time is required, and a marker starts here: "lunch at noon | in room 2"."""
    markers = account.words.exact(account.words.indexes.frame(account.frame).markers, at)
    is_open = any(case and case.key not in account.reading.cases for case, _ in markers)
    return is_open and any(case.required for case in moments)


def _is_wanted(account: Account, cases: list[Case], offset: int, fields: Fields) -> bool:
    """Whether a time says what the command's own times do not: a day, or a time of day."""
    start, end = account.command_at(offset)[1]
    said = [
        found
        for use in account.uses
        if isinstance(use.filler, When | Date | Repeat) and start <= use.start < end
        for at in account.positions(use.start, use.end)
        for rule in ("start", "weak", "range", "schedule")
        for _, found in _phrases(account.words, rule, at)
    ]
    if not said:
        return any(not case.silent for case in cases)
    has_time = any(has_clock(each) or each.keys() & {"by", "now"} for each in said)
    if has_clock(fields) or not day_of(fields):
        return not has_time
    return not any(map(day_of, said))


def _guards_beside_times(account: Account) -> Iterator[int]:
    """In "to call Ida but not tomorrow", the end of the text is about the time."""
    words, guard = account.words, account.words.vocabulary.guard
    times = (u for u in account.uses if u.role == "value" and isinstance(u.filler, TimeFiller))
    starts = {account.positions(use.start, use.end).start for use in times}
    return (
        text[-1]
        for text in _texts(account)
        if guard(words.key(text[-1])) in (*REVERSING, "time") and not words.is_in(text[-1], "unit")
        if len(text) == 1 or not words[text[-1]].text.isupper() or words.text.isupper()
        if text.stop in starts
        or (text.stop + 1 in starts and words.is_in(text.stop, "preposition"))
    )
