"""The result of when."""

from __future__ import annotations

import datetime
import math
from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from . import _core, _html
from .amounts import Number
from .answer import Answer
from .errors import Error


@dataclass(frozen=True, repr=False)
class Bound:
    """A moment of the calendar. `str` gives it in ISO 8601, for any year."""

    moment: int  # seconds from 1970-01-01T00:00:00 UTC
    strict: bool  # the endpoint can come ever closer to it, but is never there

    @property
    def datetime(self) -> datetime.datetime:
        """In UTC, with no time zone. Raises an Error outside the years 1 to 9999."""
        try:
            return datetime.datetime(1970, 1, 1) + datetime.timedelta(seconds=self.moment)
        except OverflowError:
            raise Error(f"a datetime cannot hold {self}") from None

    def __str__(self) -> str:
        return _core.format_moment(self.moment)

    def __repr__(self) -> str:
        return f"<Bound {self}{', strict' if self.strict else ''}>"


class Window(NamedTuple):
    """Where one endpoint can lie. None means no bound."""

    earliest: Bound | None
    latest: Bound | None

    def __str__(self) -> str:
        limits = [f"{words[bound.strict]} {bound}"
                  for bound, words in zip(self, (("from", "after"), ("by", "before"))) if bound]
        return ", ".join(limits) or "at any time"


class Range(NamedTuple):
    start: Window
    end: Window


class Limit(NamedTuple):
    amount: Number
    strict: bool  # values come ever closer to it, but never reach it


class Limits(NamedTuple):
    """None means no bound."""

    least: Limit | None
    most: Limit | None

    def __str__(self) -> str:
        said = [f"{words[limit.strict]} {limit.amount}"
                for limit, words in zip(self, (("at least", "more than"), ("at most", "less than"))) if limit]
        return ", ".join(said) or "any"


class Measures(NamedTuple):
    """A variable's exact bounds. Its start and end count from the start of `from_`, or else from 1970."""

    start: Limits
    end: Limits
    length: Limits


@dataclass(frozen=True, repr=False, eq=False)
class WhenResult(Answer):
    ranges: dict[Hashable, Range]  # empty unless the network is consistent
    proven: bool  # are they the tightest? If the call was stopped, they still hold
    measures: dict[Hashable, Measures] = field(default_factory=dict)
    _is_relative: bool = False

    def to_pandas(self) -> Any:
        """The table of the command's --output: a row for each variable, with None for no bound.

        Moments are ISO 8601's texts, since pandas holds only a few centuries. `strict` names the bounds never reached.
        """
        import pandas

        columns = ["earliest_start", "latest_start", "earliest_end", "latest_end", "least_length", "most_length"]
        rows = []
        for name, (start, end, length) in (self.measures or self._measures_of_ranges()).items():
            limits = [*start, *end, *length]
            cells: list[object] = [limit and limit.amount for limit in limits]
            if not self._is_relative:
                cells[:4] = (limit and _moment_text(limit.amount) for limit in limits[:4])
            strict = [column for column, limit in zip(columns, limits) if limit and limit.strict]
            rows.append([name, *cells, " ".join(strict)])
        return pandas.DataFrame(rows, columns=["name", *columns, "strict"], dtype=object)

    def _measures_of_ranges(self) -> dict[Hashable, Measures]:
        """A result that qcn 0.2 pickled has only its ranges."""
        def limits(window: Window) -> Limits:
            return Limits(*(Limit(bound.moment, bound.strict) if bound else None for bound in window))

        return {name: Measures(limits(start), limits(end), Limits(None, None))
                for name, (start, end) in self.ranges.items()}

    def __repr__(self) -> str:
        return self._described(("measures" if self._is_relative else "ranges", "proven"))

    def _repr_html_(self) -> str:
        shown: Mapping[Hashable, Range | Measures] = self.ranges
        if self._is_relative:
            shown = self.measures
        rows = ((name, f"starts {each.start}", f"ends {each.end}") for name, each in shown.items())
        return _html.paragraph(self.verdict) + _html.table(rows, len(shown))


def _moment_text(seconds: Number) -> str:
    whole = math.floor(seconds)
    return _core.format_moment(whole) + (f"{seconds - whole:f}"[1:] if seconds != whole else "")
