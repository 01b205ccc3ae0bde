"""The keywords that all readers share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Literal, TypedDict

from .calculus import Calculus, Path, as_calculus, encoded_path

NameStyle = Literal["upper", "alspaugh", "dense", "timeml"]


class ReadOptions(TypedDict, total=False):
    """Each is the command's option of that name. None is needed unless qcn asks for it."""

    calculus: Calculus | Path | None
    check_laws: bool
    strict: bool
    format: str | None
    names: NameStyle | None
    timeml_during: Literal["equals", "during"] | None
    encoding: str | None
    columns: Sequence[str] | None
    document_column: str | None
    dates: bool
    date_order: Literal["dmy", "mdy"] | None
    circa: int | None
    events: Any  # the path of a table of events, or such a DataFrame
    keep_source: bool  # for write_back


def core_options(given: ReadOptions) -> dict[str, Any]:
    """`events` must be a path by now."""
    known = ReadOptions.__annotations__
    for keyword in given.keys() - known.keys():
        raise TypeError(f"unexpected keyword {keyword!r}; the options for reading are {', '.join(known)}")
    options: dict[str, Any] = dict.fromkeys(known) | {"check_laws": True} | dict(given)
    if options["calculus"] is not None:
        options["calculus"] = as_calculus(options["calculus"], options["check_laws"])._core
    if options["events"] is not None:
        options["events"] = encoded_path(options["events"])
    if options["circa"] is not None:
        options["circa"] = str(options["circa"])
    options["columns"] = ",".join(name or "-" for name in column_list(given))
    return options


def column_list(given: ReadOptions) -> list[str]:
    columns = given.get("columns") or ()
    return columns.split(",") if isinstance(columns, str) else list(columns)
