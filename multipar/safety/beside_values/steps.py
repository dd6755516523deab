"""A step is no level: "turn the heating up 2 degrees" does not set it to 2."""

from collections.abc import Iterator

from multipar.model import Number
from multipar.safety.beside_values.said import Said
from multipar.safety.findings import Finding
from multipar.text import key_of


def taken_for_levels(said: Said) -> Iterator[Finding]:
    """Each "up", "by" or "+" that says by how much, unless it is the command's own word."""
    found = [] if _has_level_marker(said) else list(_steps(said))
    return iter(found if found and _is_for_levels(said) else ())


def _steps(said: Said) -> Iterator[Finding]:
    account, start = said.account, said.own.start
    has_plus = said.words.key(start).startswith("+") or said.has_piece(start, "plus")
    if has_plus and said.sense and said.sense.case.markers:
        yield said.stopped(said.span)
    put_in = (key_of(repair.text or "") for repair in account.repairs if repair.end <= said.span[0])
    is_marker_supposed = any(key in said.members("level_marker") for key in put_in)
    for at in _directions(said):
        if is_marker_supposed:
            yield Finding(account.span(at))  # The question has the "to" that was put in.
        elif _is_dropped(said, at):
            yield said.stopped(account.span(at))
        elif _is_idle_in_template(said, at):
            yield Finding(said.span, supposed=said.words.pack.amounts.first("level_marker"))


def _directions(said: Said) -> Iterator[int]:
    account, words = said.account, said.words
    if said.has(said.own.start - 1, "step_marker"):
        yield said.own.start - 1
    command = account.positions(*account.command_at(said.use.start)[1])
    for at in (at for at in command if said.has(at, "step")):
        phrases = (words.exact(words.pack.amounts["no_step"], start) for start in command)
        is_particle = any(match.end == at + 1 for each in phrases for match in each)
        if not (is_particle or account.values_over(*account.span(at))):
            yield at


def _has_level_marker(said: Said) -> bool:
    """Whether a word such as "to" leads up to the value."""
    before = said.own.start - 1
    while said.words.is_in(before, "article") or said.has(before, "roughly"):
        before -= 1
    return said.has(before, "level_marker")


def _is_for_levels(said: Said) -> bool:
    """Whether its case is something to set, as one with a bound or a marker such as "to" is."""
    sense, filler = said.sense, said.use.filler
    if sense and sense.sorts & {"count", "people"}:
        return False
    markers = map(said.words.domain.plainest, sense.case.markers) if sense else ()
    is_bounded = isinstance(filler, Number) and filler.high is not None
    return is_bounded or any(key_of(marker) in said.members("level_marker") for marker in markers)


def _is_dropped(said: Said, at: int) -> bool:
    """Whether a direction was passed over, or was read as a word that has none."""
    account = said.account
    if at not in said.read:
        return not said.is_spare(at) or _is_taught_as_level(said)
    over = (r for r in account.repairs if r.text and r.start <= said.words[at].start < r.end)
    directions = {*said.members("step"), *said.members("step_marker")}
    return any(directions.isdisjoint(account.old_and_new(repair)[1]) for repair in over)


def _is_taught_as_level(said: Said) -> bool:
    """Whether most examples of a paraphrase have a word such as "to"."""
    if not said.account.likeness:
        return False
    lessons = said.account.likeness.precedent.act
    return 2 * sum(lessons.words[key] for key in said.members("level_marker")) > lessons.size


def _is_idle_in_template(said: Said, at: int) -> bool:
    """A template with "(raise|lower) ... [to]" sets a level, whichever of the two is said."""
    words, number = said.words, said.account.reading.source
    if type(number) is not int or not words.indexes.templates.entries:
        return False
    own = {key_of(word) for word in words.indexes.templates.entries[number].spellings}
    has_opposite = any(words.pack.are_opposite(words.key(at), other) for other in own)
    sets_level = not own.isdisjoint(said.members("level_marker"))
    return has_opposite and sets_level and own.isdisjoint(said.members("step_marker"))
