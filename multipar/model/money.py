"""Sums of money: the filler that reads one, and the value that an app gets."""

import functools
from decimal import Decimal
from typing import NamedTuple

import attrs

from multipar.core import DomainError
from multipar.model.fillers import Filler
from multipar.model.numbers import Number
from multipar.model.records import Record

_USUAL_PLACES = 2


class Currency(NamedTuple):
    """A currency's English name, and the decimal places of its smallest unit."""

    name: str
    places: int


@functools.cache
def currencies() -> dict[str, Currency]:
    """Those of ISO 4217 by their codes, without the metals and units of account."""
    import iso4217

    return {
        each.code: Currency(each.currency_name, each.exponent)
        for each in iso4217.Currency
        if each.exponent is not None
    }


def _as_written(amount: Decimal | float | str) -> Decimal:
    return Decimal(str(amount))


@attrs.frozen
class Money:
    """An exact amount, and the code of its currency if one was said or is the filler's own."""

    amount: Decimal = attrs.field(converter=_as_written)
    currency: str | None = None

    def __str__(self) -> str:
        return f"{self.amount:f} {self.currency or ''}".rstrip()


def _is_currency(_: object, __: object, code: str | None) -> None:
    if code is not None and code not in currencies():
        raise DomainError(f"there is no currency {code!r}. A code looks like 'EUR'.")


@attrs.frozen(eq=False)
class Amount(Filler):
    """A sum of money from `low` to `high`, as `{"amount": "5.20", "currency": "USD"}`.

    `currency` is meant where none is said, and by a word such as "dollars" that may stand for it.
    """

    currency: str | None = attrs.field(default=None, validator=_is_currency)
    low: float | None = attrs.field(default=0, kw_only=True)
    high: float | None = attrs.field(default=None, kw_only=True)
    range: Number = attrs.field(init=False, repr=False)

    @range.default
    def _range(self) -> Number:
        return Number(self.low, self.high, step=None)


def sum_of(amount: Decimal, currency: str | None) -> Record:
    """The value of an `Amount`. It has the places of its currency, and is never rounded."""
    places = currencies()[currency].places if currency else _USUAL_PLACES
    padded = f"{amount:.{places}f}"
    text = padded if Decimal(padded) == amount else f"{amount.normalize():f}"
    return Record({"amount": text, "currency": currency} if currency else {"amount": text})
