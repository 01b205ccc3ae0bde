"""To and from pandas, which only `to_pandas` imports."""

from __future__ import annotations

import re
from collections.abc import Hashable, Iterable, Iterator
from typing import Unpack

from . import _core
from ._names import is_marked_date
from ._read_options import ReadOptions
from ._table import DataFrame, Table, is_frame, reading
from .errors import notify
from .files import as_list
from .network import Network

_FULL_DATE = re.compile(r"\d{4}-\d\d-\d\d($|[T ]\d)")
_COLUMNS = ["document", "from", "relation", "to", "weight", "group", "hard", "calculus"]


def from_pandas(frame: DataFrame, **options: Unpack[ReadOptions]) -> list[Network]:
    """One network for each document of a DataFrame, which is read as its CSV file would be.

    Variables and documents stay your own objects, and each constraint's `row` is the index of its row.

    >>> frame = pandas.DataFrame({"doc": 7, "e1": [1, 2], "label": "before", "e2": [2, 1], "score": [0.9, 0.6]})
    >>> [net.repair().removed for net in qcn.from_pandas(frame)]
    [[<Constraint 2: 2 before 1, weight 0.6, row 1>]]
    """
    if not is_frame(frame):
        raise TypeError(f"expected a DataFrame, not {type(frame).__name__}")
    table = Table(frame, options)
    if not table.rows:
        return []
    if not frame.index.is_unique:
        notify("the index has duplicates, so a constraint's row names several rows; reset_index() mends that")
    with reading(table, options) as (chosen, listener, events):
        cores = _core.read(table.text, True, chosen, listener)
    dated = (name for core in cores for name, *_ in core.variables() if _FULL_DATE.match(name))
    if not options.get("dates") and (first := next(dated, None)):
        notify(f"texts such as {first!r} are just names; they count as dates with dates=True")
    return [table.network_of(core, events) for core in cores]


def to_pandas(networks: Network | Iterable[Network]) -> DataFrame:
    """One row for each constraint and each instant, as `from_pandas` reads them.

    Alternatives are parted by "|". The columns `document` and `calculus` are left out if they say nothing.

    >>> qcn.to_pandas(qcn.parse("network tea\\na {before, meets} b"))
      document from      relation to  weight group   hard
    0      tea    a  before|meets  b     1.0  None  False
    """
    import pandas

    listed = as_list(networks)
    documents = _distinct(each.name for each in listed)
    rows = [(document, *row, each.calculus._core.source()) for document, each in zip(documents, listed)
            for row in _rows(each)]
    # As objects, since pandas would make floats of whole numbers beside a gap, and datetimes of dates.
    frame = pandas.DataFrame(rows, columns=_COLUMNS, dtype=object).astype({"weight": float, "hard": bool})
    silent = {"document": len(listed) == 1 and listed[0].name == "", "calculus": (frame["calculus"] == "allen").all()}
    return frame.drop(columns=[name for name, is_silent in silent.items() if is_silent])


def _distinct(names: Iterable[Hashable]) -> list[Hashable]:
    taken: dict[Hashable, None] = {}
    for name in names:
        while name in taken or name == "":
            name = f"{name or 'network'} ({len(taken) + 1})"
        taken[name] = None
    return list(taken)


def _rows(network: Network) -> Iterator[tuple[object, ...]]:
    def cell(variable: Hashable) -> Hashable:
        is_misleading = isinstance(variable, str) and is_marked_date(variable) and network.kind(variable) != "date"
        return f"'{variable}" if is_misleading else variable

    network._refuse_gaps("to_pandas")
    for each in network:
        yield cell(each.source), "|".join(each.relations) or "{}", cell(each.target), each.weight, each.group, each.hard
    for name, kind, *_ in network._core.variables():
        if kind == "instant":
            yield cell(network._names.object_of(name)), "instant", None, 1.0, None, False
