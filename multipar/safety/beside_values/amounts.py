"""Numbers that are not the amount which they spell: shares, ends of ranges, and names."""

from multipar.fillers.money import in_range
from multipar.fillers.number_ranges import is_joiner, is_opened
from multipar.fillers.numbers import read_numbers, scales_from
from multipar.fillers.sums import sums_at
from multipar.islands.senses import Shape, sense_of
from multipar.model import ANY_NUMBER, Amount, Number
from multipar.safety.beside_values.said import Said
from multipar.safety.beside_values.units import sign_of
from multipar.safety.unread import read_words


def is_share(said: Said) -> bool:
    """Whether it is a part of something that was not said, as "half" and "a third" are."""
    words, own, filler = said.words, said.own, said.use.filler
    is_fraction = 0 < said.number < 1 and all(words.key(at).isalpha() for at in own)
    if not is_fraction or any(said.has_piece(at, "point", "inner_point") for at in own):
        return False
    if isinstance(filler, Amount):
        return said.is_plain_sum
    if filler.multiplier != 1 or (filler.high is not None and filler.high <= 1):
        return False
    noun = own.stop + words.is_in(own.stop, "article")
    if noun in said.read and not words.is_in(noun, "preposition"):
        return False  # "Half an hour" has its unit.
    # With a count, and for a command that takes nothing else, it is just a number.
    is_sole = len(said.frame.cases) <= 1 and not said.frame.destructive
    return said.has_piece(own.start, "fraction") or not is_sole


def has_wrong_scale(said: Said) -> bool:
    """Whether it lacks the scale of a range's last end, or has it and is no end of a range."""
    words, own = said.words, said.own
    if not (said.number and is_joiner(words, own.stop)) or own.stop + 1 == len(words):
        return False
    if isinstance(said.use.filler, Number) and sign_of(said):
        sums = (each for each in sums_at(words, own.start) if each.end == own.stop)
        meant = [float(one.amount) for each in sums for one in in_range(words, own.start, each)]
        return bool(meant) and said.number not in meant
    matches = (branch.value for branch in read_numbers(words, own.start, ANY_NUMBER))
    spelled = next((match.value for match in matches if match.end == own.stop), 0)
    scales = scales_from(words, spelled, own.stop)
    if scales == [1]:
        return False
    allowed = scales if is_opened(words, own.start) else _scales_by_cases(said, scales)
    return round(said.number / spelled) not in allowed


def _scales_by_cases(said: Said, shared: list[int]) -> list[int]:
    """Two values of one filler are a range. Those of two that are alike may or may not be."""
    account, own, joint = said.account, said.use.filler, said.own.stop
    later = [use.filler for use in account.values_over(*account.span(joint + 1))]
    if said.words.is_in(joint, "and"):
        return [1]
    if own in later:
        return shared
    is_alike = any(type(other) is type(own) and other.high == own.high for other in later)
    return [] if is_alike else [1]


def may_be_no_count(said: Said) -> bool:
    """Whether it may be part of a name, as in "#2 coffee" and "2 grand pianos"."""
    account, own = said.account, said.own
    is_before_text = any(account.positions(*text).start == own.stop for text in account.texts)
    is_name = is_before_text and said.has_piece(own.stop - 1, "short_scale")
    # A case that is just called "number" may well be a label.
    is_label = said.words.key(own.start).startswith("#") and bool(said.sense and said.sense.named)
    return (is_name or is_label) and said.sense is not None and "count" in said.sense.sorts


def may_be_own_unit(said: Said) -> bool:
    """Whether its short scale may be the unit that its case is named for: "10k" for `km`."""
    letter = said.words.key(said.own.stop - 1).lstrip("0123456789.,")
    if not said.words.pack.numerals.has_piece(letter, "short_scale") or said.sense is None:
        return False
    units, stem = said.words.pack.clauses.singles("measure"), said.words.pack.clauses.stem
    return any(unit.startswith(letter) and said.sense.knows(stem(unit)) for unit in units)


def may_be_no_sum(said: Said) -> bool:
    """Whether a sum with no currency or marker may be a count, or the end of a text."""
    account, own, sense = said.account, said.own, said.sense
    if sense is None or not said.is_plain_sum or own.start - 1 in read_words(account, "marker"):
        return False
    given = account.command_at(said.use.start)[0].cases
    cases = sense_of(said.words.domain, said.frame).shaped(Shape.NUMBER)
    lacks_count = any("count" in each.sorts and each.case.key not in given for each in cases)
    if sense.case.required:
        return lacks_count and own.stop in read_words(account, "value")
    return lacks_count or any(account.positions(*text).stop == own.start for text in account.texts)
