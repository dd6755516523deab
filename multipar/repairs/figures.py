"""Short ways to write figures, spelled out in the words that a domain has for them."""

import re
from collections.abc import Iterator

from multipar.repairs.matching import Matcher
from multipar.repairs.slips import Variant, rewritten
from multipar.text import key_of

_LONGEST_NUMBER = 8
_CENTS = 100
_SIGNED = re.compile(r"(\D)([\d.,]+)([^\W\d_]*)")
_DASHED = re.compile(r"([\d.,]+)([^\W\d_]*)(?:[-–]| [-–] )([\d.,]*\d)([^\W\d_]*)")


def figures(words: Matcher, at: int) -> Iterator[Variant]:
    """Each of them that starts here."""
    if not (words.is_number(at) or _is_one(words, at)) or words[at].supplied:
        return
    for spell_out in (_signed_sum, _sum_with_cents, _dashed_range, _rest_of_length):
        for end, text in spell_out(words, at):
            yield rewritten(words, "sign", at, end, text, words.costs.synonym)


def _signed_sum(words: Matcher, at: int) -> Iterator[tuple[int, str]]:
    """ "$2k" is "2000 dollars"."""
    if not (signed := _SIGNED.fullmatch(words.key(at))):
        return
    sign, own = signed[1], tuple(filter(None, signed.groups()[1:]))
    keys = (*own, *(() if words[at].trail else _keys_from(words, at + 1)))
    numbers, count = _longest(words, keys)
    for symbol, spoken, said in words.pack.symbols:
        if symbol == sign and count >= len(own) and _knows(words, *said):
            yield from ((at + 1 + count - len(own), f"{n:.15g} {spoken}") for n in numbers)


def _sum_with_cents(words: Matcher, at: int) -> Iterator[tuple[int, str]]:
    """ "5 dollars and 20 cents" is "5.2 dollars"."""
    wholes, count = _longest(words, _keys_from(words, at))
    name, amounts = at + count, words.pack.amounts
    if not _knows(words, words.key(name)) or words.key(name) not in amounts.singles("currency"):
        return
    start = name + 1 + words.is_in(name + 1, "and")
    cents, count = _longest(words, _keys_from(words, start))
    is_named = words.key(start + count) in amounts.singles("cent")
    if len(wholes) == len(cents) == 1 and wholes[0] % 1 == 0 and cents[0] in range(_CENTS):
        amount = f"{wholes[0]:.0f}.{cents[0]:02.0f} {words[name].text}"
        is_last = start == name + 1 and start + count == len(words)
        yield from [(start + count + is_named, amount)] if is_named or is_last else ()


def _dashed_range(words: Matcher, at: int) -> Iterator[tuple[int, str]]:
    """ "2-3k" is "from 2000 to 3000"."""
    amounts, dashed = words.pack.amounts, _DASHED.match(words.text, words[at].start)
    ends = [p + 1 for p in range(at, len(words)) if dashed and words[p].end == dashed.end()]
    if not (dashed and ends):
        return
    first, scale, last, last_scale = map(key_of, dashed.groups())
    lows, highs = _whole(words, first, scale or last_scale), _whole(words, last, last_scale)
    if not (lows and highs) or lows[0] >= highs[0]:
        return
    pairs = zip(amounts.singles("range_opener"), amounts.singles("range_joiner"), strict=False)
    is_opened = words.key(at - 1) in amounts.singles("range_opener")
    for opener, joiner in pairs:
        if _knows(words, opener, joiner):
            lead = "" if is_opened else f"{opener} "
            yield ends[0], f"{lead}{lows[0]:.15g} {joiner} {highs[0]:.15g}"


def _rest_of_length(words: Matcher, at: int) -> Iterator[tuple[int, str]]:
    """ "An hour 20" is "1 hour 20 minutes"."""
    counts, size = ([1.0], 1) if _is_one(words, at) else _longest(words, _keys_from(words, at))
    start = at + size + 1 + words.is_in(at + size + 1, "and")
    if counts and (rest := rest_of_length(words, start)) and _knows(words, key_of(rest[1])):
        number, unit, end = rest
        yield end, f"{counts[0]:g} {words[at + size].text} {number:g} {unit}"


def _is_one(words: Matcher, at: int) -> bool:
    return words.pack.numerals.has_piece(words.key(at), "article")


def rest_of_length(words: Matcher, at: int) -> tuple[float, str, int] | None:
    """A bare number right after hours or minutes, with the unit that it has and its end."""
    amounts, before = words.pack.amounts, at - 1 - words.is_in(at - 1, "and")
    units = amounts["next_unit"].get([words.key(before)])
    is_counted = words.is_number(before - 1) or _is_one(words, before - 1)
    if not (units and is_counted) or words[at - 1].trail:
        return None
    numbers, count = _longest(words, _keys_from(words, at))
    following = words.key(at + count)
    is_bare = not following or words.is_in(at + count, "preposition") or following in _ends(words)
    is_part = bool(numbers) and numbers[0] in range(1, 60)
    return (numbers[0], units[0], at + count) if is_bare and is_part else None


def _ends(words: Matcher) -> set[str]:
    return {*words.pack.singles("courtesy"), *words.pack.singles("noise")}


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
