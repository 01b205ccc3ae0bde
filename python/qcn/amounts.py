"""Amounts of time, on their way to the library and back."""

from __future__ import annotations

import datetime
import numbers
from decimal import Decimal
from typing import Any

from .errors import Error

Amount = str | int | float | Decimal | datetime.timedelta
Amounts = Amount | tuple[Amount | None, Amount | None]
Number = int | Decimal  # exact, and in seconds if the network has units


def amount_text(value: Any) -> str:
    """A timedelta, of Python, pandas or NumPy, or a number, as the library reads it."""
    if type(value).__name__ == "timedelta64" and str(value) != "NaT":
        count, unit = str(value).split(" ", 1)  # NumPy names the unit, which may be months
        places = {"microseconds": 6, "nanoseconds": 9}.get(unit)
        return f"{Decimal(f'{count}E-{places}'):f} seconds" if places else str(value)
    if isinstance(value, datetime.timedelta):
        nanoseconds = value // datetime.timedelta(microseconds=1) * 1000 + getattr(value, "nanoseconds", 0)
        return f"{Decimal(f'{nanoseconds}E-9'):f} seconds"
    if isinstance(value, str):
        return value
    if isinstance(value, bool) or not isinstance(value, numbers.Real | Decimal):
        raise TypeError(f"expected a number, a timedelta or a text such as '40 minutes', not {value!r}")
    # A float stands for the shortest decimal that prints as it.
    is_printed_as_decimal = isinstance(value, Decimal) or "/" not in str(value)
    exact = Decimal(str(value if is_printed_as_decimal else float(value)))
    if not exact.is_finite() or len(f"{exact:f}".partition(".")[2].rstrip("0")) > 9:
        raise Error(f"an amount has at most 9 decimal places, so round {value}; for no bound, give None")
    return f"{exact:f}"


def range_text(amounts: Amounts) -> tuple[str, bool]:
    """The text of the range, and whether it has no least."""
    if not isinstance(amounts, tuple | list):
        return amount_text(amounts), False
    if len(amounts) != 2 or all(each is None for each in amounts):
        raise Error("a range is a pair of a least and a most, of which one may be None")
    least, most = amounts
    bounds = [f"{words} {amount_text(each)}" for words, each in (("at least", least), ("at most", most))
              if each is not None]
    return " and ".join(bounds), least is None
