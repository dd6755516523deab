"""The notation of phrases and templates: `(a|b)`, `[optional]`, `(a;b)`, `<rule>` and `{slot}`."""

import functools
import itertools
import math
import re
from collections.abc import Iterator, Mapping
from typing import TypeAlias

import attrs

from multipar.core import DomainError, Limits, suggest


@attrs.frozen
class Sequence:
    """Its parts, one after another."""

    parts: tuple["Expression", ...]


@attrs.frozen
class Choice:
    """One of its parts. An optional is a choice whose last part is the empty text."""

    parts: tuple["Expression", ...]


@attrs.frozen
class Permutation:
    """All of its parts, in any order, with spaces around each."""

    parts: tuple["Expression", ...]


@attrs.frozen
class Rule:
    """`<name>`: the expression of that name."""

    name: str


@attrs.frozen
class Slot:
    """`{filler}` or `{filler:case}`. A capture, `{filler:@name}`, is not a case."""

    filler: str
    case: str
    capture: bool = False


Expression: TypeAlias = str | Sequence | Choice | Permutation | Rule | Slot
"""Literal text is a `str`, with its spaces: `light[s]` and `light [s]` differ."""

MOST_PHRASES = 20_000

_PIECE = re.compile(r"(?:\\.|[^()\[\]{}<>|;\\])+|\{[^{}]*\}|<[^<>]*>|.", re.DOTALL)
_SPECIAL = re.compile(r"[()\[\]{}<>|;\\]")
_CLOSER = {"(": ")", "[": "]", "": ""}


def has_notation(text: str) -> bool:
    """Whether `text` is anything but literal."""
    return _SPECIAL.search(text) is not None


def escape(text: str) -> str:
    """`text` as a phrase that stands for exactly itself."""
    return _SPECIAL.sub(r"\\\g<0>", text)


@functools.lru_cache(4096)
def parse_expression(text: str, nesting: int = Limits().nesting) -> Expression:
    """Read the notation. A mistake raises a `DomainError` that has no place yet."""
    pieces = _PIECE.finditer(text)

    def mistake(problem: str, at: int) -> DomainError:
        return DomainError(f"{problem} at character {at + 1} of {text!r:.120}.")

    def group(opener: str, at: int, depth: int) -> Expression:
        if depth > nesting:
            raise mistake(f"brackets are nested more than {nesting} deep (nesting)", at)
        options: list[list[Expression]] = [[]]
        separators = ""
        for match in pieces:
            piece = match[0]
            if piece == _CLOSER[opener]:
                break
            if piece in "([":
                options[-1].append(group(piece, match.start(), depth + 1))
            elif piece in "|;":
                separators += piece
                options.append([])
            elif piece in (")", "]", "{", "}", "<", ">", "\\", "{}", "<>"):
                raise mistake(f"stray {piece!r} (a backslash makes it literal)", match.start())
            else:
                options[-1].append(_atom(piece))
        else:
            if opener:
                raise mistake(f"{opener!r} is never closed", at)
        whole = _combine([_sequence(option) for option in options], separators)
        if opener != "[":
            return whole
        return Choice((*whole.parts, "") if isinstance(whole, Choice) else (whole, ""))

    return group("", 0, 0)


def _atom(piece: str) -> Expression:
    if piece[0] == "<":
        return Rule(piece[1:-1])
    if piece[0] != "{":
        return re.sub(r"\\(.)", r"\1", piece) if "\\" in piece else piece
    filler, colon, case = piece[1:-1].partition(":")
    case = case if colon else filler
    return Slot(filler.removeprefix("@"), case.removeprefix("@"), case.startswith("@"))


def _sequence(parts: list[Expression]) -> Expression:
    return parts[0] if len(parts) == 1 else Sequence(tuple(parts)) if parts else ""


def _combine(options: list[Expression], separators: str) -> Expression:
    """Join options by their separators. Where `|` and `;` mix, they group from the left."""
    whole, at = options[0], 1
    for separator, run in itertools.groupby(separators):
        count = len(list(run))
        parts = (whole, *options[at : at + count])
        whole, at = (Choice if separator == "|" else Permutation)(parts), at + count
    return whole


def walk(expression: Expression) -> Iterator[Expression]:
    """An expression and everything in it. Rules are not followed."""
    yield expression
    if isinstance(expression, Sequence | Choice | Permutation):
        for part in expression.parts:
            yield from walk(part)


def expand(phrase: str, rules: Mapping[str, str]) -> list[str]:
    """Every wording of a phrase, the plainest first: optionals left out, first choices taken."""
    if not has_notation(phrase):
        return [phrase]

    visits = itertools.count()

    def check(count: int) -> None:
        if count > MOST_PHRASES:
            raise DomainError(
                f"the phrase {phrase!r:.80} is too large to spell out in {MOST_PHRASES:,} "
                "wordings. Make it a template, which is never expanded."
            )

    def product(parts: tuple[Expression, ...], inside: tuple[str, ...]) -> list[tuple[str, ...]]:
        options = [wordings(part, inside) for part in parts]
        check(math.prod(map(len, options)))
        return list(itertools.product(*options))

    def wordings(expression: Expression, inside: tuple[str, ...]) -> list[str]:
        # Rules that double each other make one endless wording, which no count of wordings sees.
        check(next(visits) // 10)
        match expression:
            case str():
                return [expression]
            case Sequence(parts):
                return ["".join(pieces) for pieces in product(parts, inside)]
            case Choice(parts):
                found = [text for part in parts for text in wordings(part, inside)]
                check(len(found))
                return sorted(found, key=bool)
            case Permutation(parts):
                rows = product(parts, inside)
                check(len(rows) * math.factorial(len(parts)))
                orders = (order for row in rows for order in itertools.permutations(row))
                return [f" {' '.join(order)} " for order in orders]
            case Rule(name) if name in inside or len(inside) > Limits().nesting:
                raise DomainError(f"the rule <{name}> refers to itself, or is nested too deep.")
            case Rule(name) if name in rules:
                return wordings(parse_expression(rules[name]), (*inside, name))
            case Rule(name):
                raise DomainError(f"there is no rule <{name}>.{suggest(name, rules)}")
        raise DomainError(f"the phrase {phrase!r} has a {{slot}}, which only a template may have.")

    texts = (" ".join(text.split()) for text in wordings(parse_expression(phrase), ()))
    return [text for text in dict.fromkeys(texts) if text]
