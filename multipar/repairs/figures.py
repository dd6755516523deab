"""Short ways to write figures, spelled out in the words that a domain has for them."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from multipar.repairs.matching import Matcher
from multipar.repairs.slips import Variant, rewritten
from multipar.text import key_of

_LONGEST_NUMBER = 8
_CENTS = 100
_SIXTY = 60
_AFTER_LENGTH = ("preposition", "courtesy", "noise")
_SIGNED = re.compile(r"(\D)([\d.,]+)([^\W\d_]*)")
_DASHED = re.compile(r"([$€£]?)([\d.,]+)([^\W\d_]*)(?:[-–]| [-–] )\1?([\d.,]*\d)([^\W\d_]*)")


class Rest(NamedTuple):
    """The smaller part of a length of time, up to `end`."""

    number: float
    unit: str
    end: int


def figures(words: Matcher, at: int) -> Iterator[Variant]:
    """Each of them that starts here."""
    if not (words.is_number(at) or _is_one(words, at)) or words[at].supplied:
        return
    for spell_out in (_signed_sum, _sum_with_cents, _dashed_range, _rest_of_length):
        for end, text in spell_out(words, at):
            yield rewritten(words, "sign", at, end, text, words.costs.synonym)


def _signed_sum(words: Matcher, at: int) -> Iterator[tuple[int, str]]:
    """Reads "$2k" as "2000 dollars"."""
    if not (signed := _SIGNED.fullmatch(words.key(at))):
        return
    sign, own = signed[1], tuple(filter(None, signed.groups()[1:]))
    keys = (*own, *(() if words[at].trail else _keys_from(words, at + 1)))
    numbers, count = _longest(words, keys)
    if scales := words.pack.amounts["money_scale"].get(own[1:]):
        numbers, count = [number * scales[0] for number in numbers], len(own)
    # Plain digits stay as they are, since "1.200" may be either of two numbers.
    texts = [own[0]] if count == 1 else [f"{number:.15g}" for number in numbers]
    for spoken in _names(words, sign) if count >= len(own) else ():
        yield from ((at + 1 + count - len(own), f"{text} {spoken}") for text in texts)


def _names(words: Matcher, sign: str) -> list[str]:
    """The domain's words for a sign."""
    return [text for own, text, keys in words.pack.symbols if own == sign and _knows(words, *keys)]


def _sum_with_cents(words: Matcher, at: int) -> Iterator[tuple[int, str]]:
    """Reads "5 dollars and 20 cents" as "5.20 dollars"."""
    wholes, count = _count(words, at)
    name, amounts = at + count, words.pack.amounts
    known = [key for key in _same_currency(words, words.key(name)) if _knows(words, key)]
    if not known:
        return
    start = name + 1 + words.is_in(name + 1, "and")
    cents, count = _longest(words, _keys_from(words, start))
    is_named = words.key(start + count) in amounts.singles("cent")
    if len(wholes) == len(cents) == 1 and wholes[0] % 1 == 0 and cents[0] in range(_CENTS):
        amount = f"{wholes[0]:.0f}.{cents[0]:02.0f} {known[0]}"
        is_last = start == name + 1 and start + count == len(words)
        yield from [(start + count + is_named, amount)] if is_named or is_last else ()


def _same_currency(words: Matcher, key: str) -> list[str]:
    """The words that mean what a currency's word does."""
    names = words.pack.amounts["currency"]
    codes = names.get([key])
    return [other for other in names.root if names.get([other]) == codes] if codes else []


def _dashed_range(words: Matcher, at: int) -> Iterator[tuple[int, str]]:
    """Reads "2-3k" as "from 2000 to 3000"."""
    amounts, dashed = words.pack.amounts, _DASHED.match(words.text, words[at].start)
    ends = [p + 1 for p in range(at, len(words)) if dashed and words[p].end == dashed.end()]
    if not (dashed and ends):
        return
    sign, first, scale, last, last_scale = map(key_of, dashed.groups())
    units = _names(words, sign)[:1] if sign else [""]
    lows, highs = _whole(words, first, scale or last_scale), _whole(words, last, last_scale)
    if not (lows and highs) or lows[0] >= highs[0]:
        return
    pairs = zip(amounts.singles("range_opener"), amounts.singles("range_joiner"), strict=False)
    is_opened = words.key(at - 1) in amounts.singles("range_opener")
    for opener, joiner in pairs:
        if _knows(words, opener, joiner):
            lead = "" if is_opened else f"{opener} "
            text = f"{lead}{lows[0]:.15g} {joiner} {highs[0]:.15g}"
            yield from ((ends[0], f"{text} {unit}".strip()) for unit in units)


def _rest_of_length(words: Matcher, at: int) -> Iterator[tuple[int, str]]:
    """Reads "an hour 20" as "1 hour 20 minutes"."""
    counts, size = _count(words, at)
    start = at + size + 1 + words.is_in(at + size + 1, "and")
    if counts and (rest := rest_of_length(words, start)) and _knows(words, key_of(rest.unit)):
        yield rest.end, f"{counts[0]:g} {words[at + size].text} {rest.number:g} {rest.unit}"


def _count(words: Matcher, at: int) -> tuple[list[float], int]:
    """What the number or the article here may be, and how many words it takes."""
    numbers, count = _longest(words, _keys_from(words, at))
    return ([1], 1) if _is_one(words, at) and not count else (numbers, count)


def _is_one(words: Matcher, at: int) -> bool:
    return words.pack.numerals.has_piece(words.key(at), "article")


def rest_of_length(words: Matcher, at: int) -> Rest | None:
    """A bare number right after hours or minutes, with the unit that it has."""
    amounts, before = words.pack.amounts, at - 1 - words.is_in(at - 1, "and")
    units = amounts["next_unit"].get([words.key(before)])
    is_counted = words.is_number(before - 1) or _is_one(words, before - 1)
    if not (units and is_counted) or words[at - 1].trail:
        return None
    numbers, count = _longest(words, _keys_from(words, at))
    end = at + count
    if not numbers or numbers[0] not in range(1, _SIXTY):
        return None
    if words.key(end) == key_of(units[0]) and _is_one(words, before - 1):
        return Rest(numbers[0], units[0], end + 1)  # Few templates have "an hour and 20 minutes".
    is_bare = end == len(words) or any(words.is_in(end, name) for name in _AFTER_LENGTH)
    return Rest(numbers[0], units[0], end) if is_bare else None


def _keys_from(words: Matcher, at: int) -> tuple[str, ...]:
    """The words from here on that could be part of a number."""
    keys: list[str] = []
    for position in range(at, at + _LONGEST_NUMBER):
        if not words.pack.numerals.is_part(words.key(position)):
            break
        keys.append(words.key(position))
        if words[position].trail:
            break
    return tuple(keys)


def _longest(words: Matcher, keys: tuple[str, ...]) -> tuple[list[float], int]:
    """What the longest number that some words start with may be, and how many it takes."""
    found = [n for n in words.pack.numerals.read(keys) if not n.letters] if keys else []
    count = max((n.words for n in found), default=0)
    return [n.value for n in found if n.words == count and not n.is_ordinal], count


def _whole(words: Matcher, digits: str, scale: str) -> list[float]:
    keys = (digits, scale) if scale else (digits,)
    numbers, count = _longest(words, keys)
    return numbers if count == len(keys) and len(numbers) == 1 else []


def _knows(words: Matcher, *keys: str) -> bool:
    return all(map(words.vocabulary.means_something, keys))
