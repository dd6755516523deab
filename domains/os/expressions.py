"""Expressions of `find`. The printed command and the back end both go by them."""

import shlex
from collections.abc import Iterable, Iterator
from typing import NamedTuple, TypeAlias

import attrs

from multipar.domains.os.paths import Typed

TEXT = "-exec"
"""The flag of the test for a text inside a file, which `find` leaves to `grep`."""


class Test(NamedTuple):
    """One test, such as `-size +10k`."""

    flag: str
    value: str | Typed | None = None
    any_case: bool = False


@attrs.frozen
class Not:
    """True where its part is false."""

    part: "Expression"


@attrs.frozen
class AllOf:
    """True where all of its parts are."""

    parts: tuple["Expression", ...]


@attrs.frozen
class AnyOf:
    """True where one of its parts is."""

    parts: tuple["Expression", ...]


Expression: TypeAlias = Test | Not | AllOf | AnyOf


def all_of(parts: Iterable[Expression]) -> Expression:
    """The conjunction, in its plainest form."""
    flat = (p for part in parts for p in (part.parts if isinstance(part, AllOf) else [part]))
    distinct = tuple(dict.fromkeys(flat))
    return distinct[0] if len(distinct) == 1 else AllOf(distinct)


def any_of(parts: Iterable[Expression]) -> Expression:
    """The disjunction, in its plainest form."""
    flat = (p for part in parts for p in (part.parts if isinstance(part, AnyOf) else [part]))
    distinct = tuple(dict.fromkeys(flat))
    return distinct[0] if len(distinct) == 1 else AnyOf(distinct)


def negation(expression: Expression) -> Expression:
    """The contrary, in its plainest form."""
    if isinstance(expression, AnyOf):
        return all_of(map(negation, expression.parts))
    return expression.part if isinstance(expression, Not) else Not(expression)


def tests_in(expression: Expression) -> Iterator[Test]:
    """Every test, however deep."""
    if isinstance(expression, Test):
        yield expression
    else:
        for part in [expression.part] if isinstance(expression, Not) else expression.parts:
            yield from tests_in(part)


def for_shell(expression: Expression) -> str:
    """The expression as arguments of `find`."""
    match expression:
        case Not(AllOf(parts)):
            return rf"! \( {for_shell(AllOf(parts)) or '-true'} \)"
        case Not(part):
            return f"! {for_shell(part)}"
        case AllOf(parts):
            return " ".join(map(for_shell, parts))
        case AnyOf(parts):
            return rf"\( {' -o '.join(for_shell(part) or '-true' for part in parts)} \)"
    flag, value, any_case = expression
    if value is None:
        return flag
    word = value.for_shell() if isinstance(value, Typed) else shlex.quote(value)
    if flag == TEXT:
        return rf"-exec grep -{'i' * any_case}qsF -e {word} {{}} \;"
    return f"-{'i' * any_case}{flag[1:]} {word}"


def reads_files(expression: Expression) -> bool:
    """Whether an expression looks at the text in files."""
    return any(test.flag == TEXT for test in tests_in(expression))
