"""A DataFrame goes through the library's reader of tables, so that it means what its CSV file would."""

from __future__ import annotations

import datetime
import os
import re
import tempfile
from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager, nullcontext
from typing import Any

from . import _core
from ._names import Names, Spelling, date_text, identity_of, is_marked_date
from ._read_options import ReadOptions, column_list, core_options
from .amounts import amount_text
from .constraint import NO_ORIGIN, Origin
from .errors import Diagnostic, Error, notices, notify
from .network import Network

DataFrame = Any  # pandas is optional, and has no type information of its own

_Textual = (str, int, float)
_TEXT_FILE = "<text>"  # the library's name for a table in memory
_EVENTS_FILE = "events.csv"
_UNPRINTABLE = re.compile("[\0-\x1f\x7f\x85\u2028\u2029\ud800-\udfff]")


def is_frame(value: object) -> bool:
    return any(kind.__name__ == "DataFrame" and kind.__module__.startswith("pandas") for kind in type(value).__mro__)


def quoted(text: str) -> str:
    """As a cell, on one line: a line's number must tell its row."""
    if not text.isprintable():
        text = _UNPRINTABLE.sub(lambda found: ascii(found[0])[1:-1], text.strip())
    return '"' + text.replace('"', '""') + '"'


def _plain_cell(value: Any) -> str:
    if isinstance(value, str):
        return quoted(value)
    if isinstance(value, datetime.timedelta):
        return amount_text(value)
    if isinstance(value, list | tuple | set | frozenset) or getattr(value, "ndim", 0) == 1:
        return quoted("{" + ", ".join(map(str, value)) + "}")
    return quoted(date_text(value) or str(value))


def _holds_days(column: Any) -> bool:
    """pandas has no type for days, and keeps them as midnights."""
    if column.dtype.kind != "M" or not column.dropna().dt.normalize().equals(column.dropna()):
        return False
    if column.dt.tz is not None and any(time.utcoffset() for time in column.dropna()):
        notify(f"the midnights of the column {column.name!r} are read as those days in UTC")
    return True


def _values(column: Any) -> list[Any]:
    """None where one is missing."""
    if column.dtype.name == "category" and column.cat.categories.dtype.kind == "M":
        column = column.astype(column.cat.categories.dtype)
    values: list[Any] = column.dt.date.tolist() if _holds_days(column) else column.tolist()
    missing = column.isna()
    return [None if gap else value for value, gap in zip(values, missing.tolist())] if missing.any() else values


class _Cells:
    """Gives each of the user's objects a text of its own."""

    def __init__(self, has_dates: bool) -> None:
        self.names = Names()
        self._has_dates = has_dates
        self._kinds: dict[str, str] = {}
        self._cells: dict[Hashable, str] = {None: ""}

    def of(self, values: list[Hashable]) -> list[str]:
        is_plain = set(map(type, values)) <= {*_Textual, type(None)}
        keys = values if is_plain else list(map(identity_of, values))
        first_values = dict(zip(reversed(keys), reversed(values)))
        for key in dict.fromkeys(keys):
            if key not in self._cells:
                self._cells[key] = self._new_cell(first_values[key])
        return list(map(self._cells.__getitem__, keys))

    def _new_cell(self, value: Hashable) -> str:
        if isinstance(value, _Textual):
            # It means what it would in a file: spaces around it do not count, and 1 is "1".
            cell = quoted(value.strip() if isinstance(value, str) else _as_read_back(value))
            name = cell[1:-1].replace('""', '"')
            if name not in self._kinds:
                self._kinds[name] = "date" if self._has_dates and is_marked_date(name) else "interval"
                self.names.keep(Spelling(value, name, True))
            if isinstance(self.names.object_of(name), _Textual) or self._kinds[name] == "date":
                return cell
        spelling = self.names.spell(value, self._kinds.get, self._has_dates, _as_read_back)
        self.names.keep(spelling)
        self._kinds.setdefault(spelling.name, "date" if spelling.is_date else "interval")
        return quoted(spelling.name)


def _as_read_back(value: Hashable) -> str:
    """A text for an object, with nothing in it that the reader would change."""
    # A column of whole numbers with a gap becomes one of floats.
    text = str(int(value)) if isinstance(value, float) and value.is_integer() else str(value)
    return " ".join(_UNPRINTABLE.sub(" ", text).split()).lstrip("'@#") or "?"


def _roles(header: list[str], document_column: str | None) -> list[str]:
    try:
        return _core.column_roles(header, document_column)
    except Error as error:
        if error._diagnostic.setting:
            raise
        raise Error(f"{error.message}; rename some of the columns {header}") from None


class Table:
    """The text of a frame, and the way back to its rows and objects."""

    def __init__(self, frame: DataFrame, options: ReadOptions, like: Table | None = None) -> None:
        self._variables: _Cells = like._variables if like else _Cells(has_dates=True)
        self._documents: _Cells = like._documents if like else _Cells(has_dates=False)
        self.rows: list[Hashable] = frame.index.tolist()
        has_unnamed_level = frame.index.nlevels > 1 and None in frame.index.names
        levels = [name for name in frame.index.names if name is not None and name not in frame.columns]
        frame = frame.reset_index(levels) if levels else frame
        header = column_list(options) or [str(name) for name in frame.columns]
        if len(header) != len(frame.columns):
            raise Error(f"columns= has {len(header)} names, and the DataFrame has {len(frame.columns)} columns")
        roles = _roles(header, options.get("document_column"))
        self.document_column = dict(zip(roles, header)).get("document", options.get("document_column"))
        if has_unnamed_level and self.document_column is None:
            notify("this is read as one document; if a level of the index tells documents apart, name it 'document'")
        kept = [place for place, name in enumerate(header) if name != "-"]
        columns = [self._cells(frame.iloc[:, place], roles[place]) for place in kept]
        lines = [",".join(quoted(header[place]) for place in kept), *map(",".join, zip(*columns))]
        self.text = "\n".join(lines) + "\n"

    def _cells(self, column: Any, role: str) -> list[str]:
        values = _values(column)
        if role in ("from", "to", "name", "document"):
            return (self._documents if role == "document" else self._variables).of(values)
        if column.dtype.kind == "f" and all(value is None or value.is_integer() for value in values):
            values = [value if value is None else int(value) for value in values]  # years, or marks, with a gap
        write: Callable[[Any], str] = repr if column.dtype.kind in "biuf" else _plain_cell
        return ["" if value is None else write(value) for value in values]

    def row_at(self, line: int) -> Hashable:
        return self.rows[line - 2]

    def place(self, line: int) -> str:
        return f"row {self.row_at(line)!r}" if 2 <= line < len(self.rows) + 2 else "the header"

    def reworded(self, diagnostic: Diagnostic, start: str = "") -> Diagnostic:
        """With rows in place of the lines of the text."""
        place = start + self.place(diagnostic.line) if diagnostic.line else start.rstrip(", ")
        return Diagnostic((place and place + ": ") + diagnostic.message(self.place))

    @contextmanager
    def errors_by_row(self, file: str = _TEXT_FILE) -> Iterator[None]:
        try:
            yield
        except Error as error:
            if error.file is None or os.path.basename(error.file) != file:
                raise
            raise self.reworded(error._diagnostic, "" if file == _TEXT_FILE else "events, ").error() from None

    def network_of(self, core: _core.Network, events: Table | None) -> Network:
        """The network that was read from this table, in the user's terms."""
        origins = []
        for id in range(1, core.constraint_count() + 1):
            text, line, place = core.origin(id)
            if place == f"line {line}" or place.startswith(_TEXT_FILE):
                origins.append(Origin(text, self.place(line), None, self.row_at(line)))
            elif events is not None and line:
                origins.append(Origin(text, "events, " + events.place(line)))
            else:
                origins.append(Origin(text, place, line) if line else NO_ORIGIN)
        variables = core.variables()
        objects = self._variables.names.objects
        names = Names((name, objects[name]) for name, *_ in variables if name in objects)
        document = "" if core.name() == _TEXT_FILE else self._documents.names.object_of(core.name())
        # Built afresh, so that the library speaks of no lines.
        return Network._of(_core.Network(core.calculus(), variables, core.statements()), names, document, None, origins)


def _reworded(notice: Diagnostic, table: Table | None, events: Table | None) -> Diagnostic:
    if events and os.path.basename(notice.file) == _EVENTS_FILE:
        return events.reworded(notice, "events, ")
    return table.reworded(notice) if table and notice.file == _TEXT_FILE else notice


@contextmanager
def reading(table: Table | None, options: ReadOptions) -> Iterator[tuple[dict[str, Any], _core.Listener, Table | None]]:
    """Gives the library's options and listener, and the table of events if that is a DataFrame."""
    if table is not None:
        options = options.copy()
        options.update({"format": "csv", "columns": None, "document_column": table.document_column})
    with (_events_as_file(table, options) as (options, events),
          notices(lambda notice: _reworded(notice, table, events)) as listener,
          table.errors_by_row() if table else nullcontext()):
        yield core_options(options), listener, events


@contextmanager
def _events_as_file(table: Table | None, options: ReadOptions) -> Iterator[tuple[ReadOptions, Table | None]]:
    if not is_frame(options.get("events")):
        yield options, None
        return
    events = Table(options["events"], {"document_column": options.get("document_column")}, like=table)
    with tempfile.TemporaryDirectory(prefix="qcn-") as folder, events.errors_by_row(_EVENTS_FILE):
        path = os.path.join(folder, _EVENTS_FILE)
        with open(path, "w", encoding="utf-8") as file:
            file.write(events.text)
        options = options.copy()
        options["events"] = path
        yield options, events
