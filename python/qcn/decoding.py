"""From a model's scores to the best labels that can hold together."""

from __future__ import annotations

import os
import threading
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import nullcontext
from typing import Any, Unpack, overload

from . import _core
from ._meanings import meanings_of
from ._read_options import ReadOptions
from ._table import DataFrame, Table, is_frame, reading
from .answer import OnProgress, Progress, limits
from .calculus import Path, encoded_path
from .constraint import Relations, relation_list
from .errors import Error
from .labellings import Decoding, Decodings
from .network import Network

Labels = Sequence[str] | Mapping[str, Relations]


@overload
def decode(scores: Path | DataFrame, *, log: bool = ..., time_limit: float | None = ...,
           on_progress: OnProgress = ..., threads: int = ..., **options: Unpack[ReadOptions]) -> Decodings: ...


@overload
def decode(scores: Any, pairs: Iterable[tuple[Hashable, Hashable]], labels: Labels, *, given: Network | None = ...,
           log: bool = ..., time_limit: float | None = ..., on_progress: OnProgress = ...,
           **options: Unpack[ReadOptions]) -> Decoding: ...


def decode(scores: Any, pairs: Iterable[tuple[Hashable, Hashable]] | None = None, labels: Labels | None = None, *,
           given: Network | None = None, log: bool = False, time_limit: float | None = None,
           on_progress: OnProgress = None, threads: int = 0, **options: Unpack[ReadOptions]) -> Decoding | Decodings:
    """Gives each pair one of its labels, so that all can hold together and the sum of their scores is greatest.

    With `pairs` and `labels`, `scores` is an array with a row for each pair and a column for each label, and
    minus infinity rules a label out. `labels` are relations' names, or a dict from your names to their relations.
    The constraints of `given` hold too. `log` sums logarithms instead.

    >>> scores = numpy.array([[0.9, 0.1], [0.8, 0.2], [0.4, 0.6]])
    >>> qcn.decode(scores, [("a", "b"), ("b", "c"), ("a", "c")], ["before", "after"])
    Decoding(verdict='consistent', labels=['before', 'before', 'before'], score=2.1, proven=True)

    Otherwise `scores` is a DataFrame or a file as `qcn decode` takes it. Its documents are decoded side by side
    on `threads` threads, by default one for each core, and `time_limit` is for each.

    >>> qcn.decode("examples/scores.csv", calculus="partial")[0].score
    2.05
    """
    if pairs is not None and labels is not None:
        return _decode_array(scores, pairs, labels, given, log, limits(time_limit, on_progress), options)
    if pairs is not None or labels is not None or given is not None:
        raise TypeError("pairs= and labels= go together, and given= needs both; a table states its own hard rows")
    if not is_frame(scores) and not isinstance(scores, str | os.PathLike):
        raise TypeError("decode takes a DataFrame or a path, or else an array with pairs and labels")
    table = Table(scores, options) if is_frame(scores) else None
    if table and not table.rows:
        return Decodings()
    with reading(table, options) as (chosen, listener, events):
        documents = _core.read_scores(table.text if table else encoded_path(scores), bool(table), chosen, listener)

    def decode_document(document: _core.Scores, watch: OnProgress) -> Decoding:
        network = table.network_of(document.network(), events) if table else Network._as_read(document.network())
        with table.errors_by_row() if table else nullcontext():
            return _decoded(document, network, log, limits(time_limit, watch), table)

    return Decodings(_side_by_side(decode_document, documents, threads or _core.available_cores(), on_progress))


def _side_by_side(work: Callable[[_core.Scores, OnProgress], Decoding], documents: list[_core.Scores], threads: int,
                  on_progress: OnProgress) -> list[Decoding]:
    if threads == 1 or len(documents) == 1:
        return [work(document, on_progress) for document in documents]
    abandoned = threading.Event()

    def watch(progress: Progress) -> None:
        # Only the main thread hears Ctrl-C.
        if abandoned.is_set():
            raise InterruptedError
        if on_progress is not None:
            on_progress(progress)

    with ThreadPoolExecutor(threads) as pool:
        try:
            return list(pool.map(lambda document: work(document, watch), documents))
        finally:
            abandoned.set()


def _decoded(scores: _core.Scores, given: Network, log: bool, call_limits: _core.Limits,
             table: Table | None) -> Decoding:
    fields = scores.decode(log, call_limits)
    lines = fields.pop("lines")
    object_of = given._names.object_of
    return Decoding(**fields, pairs=[(object_of(source), object_of(target)) for source, target in scores.pairs()],
                    _given=given, _labels=scores.labels(),
                    _rows=[(line, table.row_at(line)) for line in lines] if table else None)


def _decode_array(scores: Any, pairs: Iterable[tuple[Hashable, Hashable]], labels: Labels, given: Network | None,
                  log: bool, call_limits: _core.Limits, options: ReadOptions) -> Decoding:
    if given is not None:
        options["calculus"] = options.get("calculus") or given.calculus
    label_names = relation_list(labels)
    calculus, relations = meanings_of(list(labels.values() if isinstance(labels, Mapping) else label_names), options)
    meanings = list(zip(label_names, relations, strict=True))
    scores = _in_order_of(label_names, scores)
    if given is not None and given.calculus != calculus:
        raise Error(f"the given network is in {given.calculus.name}, not in {calculus.name}")
    network = Network(calculus) if given is None else given.copy()
    listed = [(source, target) for source, target in _as_lists(pairs)]
    names = {variable: network._declare(variable)
             for variable in dict.fromkeys(variable for pair in listed for variable in pair)}
    try:
        matrix = [[float(value) for value in row] for row in _as_lists(scores)]
    except TypeError:
        raise Error("the scores must be numbers, with a row for each pair and a column for each label") from None
    core = _core.Scores(network._core, meanings, [(names[source], names[target]) for source, target in listed], matrix)
    return _decoded(core, network, log, call_limits, None)


def _as_lists(array: Any) -> Any:
    """NumPy's arrays and PyTorch's tensors give Python's own values far faster this way."""
    array = array.to_numpy() if is_frame(array) else array
    return array.tolist() if hasattr(array, "tolist") else array


def _in_order_of(names: list[str], scores: Any) -> Any:
    """A DataFrame's columns go by their names, if those are the labels'."""
    if not is_frame(scores) or not set(names) & set(scores.columns):
        return scores
    if not set(names) <= set(scores.columns):
        raise Error(f"the columns {list(scores.columns)} have only some of the labels {names}")
    return scores[names]
