"""What a set of labels means."""

from __future__ import annotations

from collections.abc import Sequence

from . import _core
from ._read_options import ReadOptions
from ._table import quoted, reading
from .calculus import Calculus
from .constraint import Relations, relation_list
from .errors import Diagnostic, Error


def meanings_of(labels: Sequence[Relations], options: ReadOptions) -> tuple[Calculus, list[list[str]]]:
    """The labels are read as a table's would be, since one name can settle the calculus or another's meaning."""
    texts = (each if isinstance(each, str) else "{" + ", ".join(relation_list(each)) + "}" for each in labels)
    table = "from,to,relation\n" + "".join(f"a,b,{quoted(text)}\n" for text in texts)
    try:
        with reading(None, options) as (chosen, listener, _):
            read = _core.read(table, True, chosen, lambda notice: listener(_unplaced(notice)) if labels else None)[0]
    except Error as error:
        raise Error(error.message) if error.file == "<text>" else error from None
    return Calculus._of(read.calculus()), [statement[1] for statement in read.statements()]


def _unplaced(notice: Diagnostic) -> Diagnostic:
    return Diagnostic(notice.text) if notice.file == "<text>" else notice
