"""How far to trust a repair that supposes something: a word, a place, a name."""

from collections.abc import Iterator

from multipar.model import Caseframe, Number, Reading, leaves
from multipar.model.times import TimeFiller
from multipar.reading import indexes_of
from multipar.safety.account import Account
from multipar.safety.repair_kinds import skip_doubts
from multipar.text import Doubt, Repair, Span


def of_omission(account: Account, repair: Repair) -> Doubt:
    """Words that were supplied. The doubt of a name or text beside them is theirs too."""
    command, (start, _) = account.command_at(repair.start)
    frame = account.words.domain.frame(command.frame)
    match repair.role:
        case "minor":
            return Doubt.NONE
        case "marker" if frame and _needs_no_marker_elsewhere(account, frame, command, repair):
            return Doubt.REAL
        case "marker":
            return max(
                (Doubt.SLIGHT, *of_unmarked(account, repair.end, _is_required(account, repair)))
            )
        case "possessive":
            owners = (span for span in account.reading.free if span[1] <= repair.start)
            owner = max(owners, default=None)
            is_owner = owner and not account.words.text[owner[1] : repair.start].strip()
            return _of_name(account, owner, False) if owner and is_owner else Doubt.NONE
        case "noun":
            return Doubt.SLIGHT
        case "ellipsis":
            # In a compound, "and" has already shown that the fragment goes with the last command.
            return Doubt.SLIGHT if start else Doubt.REAL
    return Doubt.NONE if frame and frame.implied and not repair.start else Doubt.REAL


def _needs_no_marker_elsewhere(
    account: Account, frame: Caseframe, command: Reading, repair: Repair
) -> bool:
    """Whether an empty case takes the number as it stands: "order two teas" names no table."""
    words, at = account.words, account.positions(repair.end, repair.end).start
    if not words.is_number(at):
        return False
    domain, filled = words.domain, {name for path, _ in leaves(command.cases) for name in path}
    nouns = (noun for case in frame.cases for noun in domain.nouns(case.filler))
    indexes = map(indexes_of(domain).frame, (frame, *nouns))
    empty = (
        c for index in indexes for c in (*index.bare, *index.adjectives) if c.key not in filled
    )
    kinds = (
        kind for case in empty for kind in domain.kinds(case.filler) if isinstance(kind, Number)
    )
    return any(not branch.increment for kind in kinds for branch in words.fillers(kind, at))


def _is_required(account: Account, repair: Repair) -> bool:
    """Whether the case that starts after a repair is one that its command cannot do without."""
    frame = account.words.domain.frame(account.command_at(repair.start)[0].frame)
    keys = {use.case for use in account.uses if use.start == repair.end}
    return frame is not None and any(case.required and case.key in keys for case in frame.cases)


def of_unmarked(account: Account, offset: int, is_required: bool = False) -> Iterator[Doubt]:
    """The doubt of a name or free text that starts right after `offset` with no marker."""
    words, at = account.words, account.positions(offset, offset).start
    for span in account.reading.free:
        if account.positions(*span).start in (at, at + words.is_in(at, "article")):
            is_text = span in account.texts
            yield _of_text(account, span) if is_text else _of_name(account, span, is_required)


def _of_name(account: Account, span: Span, is_required: bool) -> Doubt:
    """How doubtful it is that words with no marker are a name."""
    words, at = account.words, account.positions(*span).start
    if words.looks_like_name(at):
        return Doubt.NONE
    is_word = words.vocabulary.is_common(words.key(at))
    return Doubt.SLIGHT if is_required and not is_word else Doubt.REAL


def _of_text(account: Account, span: Span) -> Doubt:
    """How doubtful it is that words with no marker are free text, and begin where it does."""
    words, positions = account.words, account.positions(*span)
    at = positions.start
    if words.exact(words.pack["clause_start"], at):
        return Doubt.NONE
    # An unknown first word could as well be the end of the name before it.
    is_apart = (
        any(mark in words[at - 1].trail for mark in ".:,")
        or words.key(at) in words.pack.words
        or words.key(at - 1) in words.pack.persons
    )
    has_guard = any(words.vocabulary.guard(words.key(position)) for position in positions)
    return Doubt.SLIGHT if is_apart and not has_guard else Doubt.REAL


def of_retraction(account: Account, repair: Repair) -> Doubt:
    """In "to Ana, no rush", the word after "no" does not look like a name."""
    after = account.positions(repair.end, repair.end).start
    names = (span for span in account.reading.free if span not in account.texts)
    doubts = (_of_name(account, s, False) for s in names if account.positions(*s).start == after)
    return max((skip_doubts.of_retraction(account, repair), *doubts))


def of_move(account: Account, repair: Repair) -> Doubt:
    """Before a verb, only a marker or a pause tells a case from the subject of a statement."""
    words, positions = account.words, account.positions(*repair.span)
    if words.is_in(positions.start, "preposition") or words[positions.stop - 1].trail:
        return Doubt.NONE
    if any(isinstance(use.filler, TimeFiller) for use in account.values_over(*repair.span)):
        return Doubt.NONE  # A time is the subject of nothing.
    has_verb = words.match(words.indexes.commands.verbs, positions.stop) or words.exact(
        words.pack["request"], positions.stop
    )
    return Doubt.REAL if has_verb else Doubt.SLIGHT


def of_naming(account: Account, repair: Repair) -> Doubt:
    """Words that were taken for a name although they are, or are near, something else."""
    words, positions = account.words, account.positions(*repair.span)
    key = words.key(positions.start)
    is_plain = (
        len(positions) == 1 and key not in words.vocabulary and not words.vocabulary.guard(key)
    )
    # A domain's own filler knows its names better.
    return repair.doubt or (Doubt.SLIGHT if is_plain else Doubt.REAL)


def of_assumption(_: Account, repair: Repair) -> Doubt:
    """With no span, it only stands for a cost that a strategy did not explain."""
    return Doubt.REAL if repair.start < repair.end else Doubt.NONE
