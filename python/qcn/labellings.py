"""The results of decode."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass
from functools import cached_property

from . import _html
from ._table import DataFrame
from .answer import Answer
from .errors import Error
from .network import Network


@dataclass(frozen=True, repr=False, eq=False)
class Decoding(Answer):
    """The labels of one document. The verdict says whether any labelling is consistent."""

    pairs: list[tuple[Hashable, Hashable]]
    indices: list[int] | None  # for each pair, its label's column; None if there is no labelling, or none in time
    score: float | None  # the sum
    upper_bound: float | None  # no consistent labelling scores more
    proven: bool  # that none does better, or that there is none
    _given: Network
    _labels: list[tuple[str, list[str]]]  # each with its relations
    _values: list[float]  # of the chosen labels
    _rows: list[tuple[int, Hashable]] | None  # of a DataFrame: their position and index

    _shown = ("labels", "score", "proven")

    @property
    def document(self) -> Hashable:
        return self._given.name

    @cached_property
    def labels(self) -> list[str] | None:
        """For each pair, its label as you named it."""
        return None if self.indices is None else [self._labels[index][0] for index in self.indices]

    @cached_property
    def network(self) -> Network:
        """The hard constraints, and one for each pair's label. Raises an Error if there is no labelling."""
        network = self._given.copy()
        for (source, target), index in zip(self.pairs, self._found()):
            network.add(source, self._labels[index][1], target)
        return network

    def _found(self) -> list[int]:
        if self.indices is None:
            cause = "can hold, with the labels that are scored and the hard constraints"
            cause = cause if self.proven else "was found in time"
            raise Error(f"no labelling{f' of {self.document!r}' if self.document != '' else ''} {cause}")
        return self.indices

    def _repr_html_(self) -> str:
        rows = ((source, label, target) for (source, target), label in zip(self.pairs, self.labels or ()))
        return _html.paragraph(self._described(("score", "proven"))) + _html.table(rows, len(self.labels or ()))


class Decodings(list[Decoding]):
    """One for each document, in order of first appearance."""

    @property
    def proven(self) -> bool:
        return all(each.proven for each in self)

    def to_pandas(self) -> DataFrame:
        """The columns document, from, to, relation and score. Raises an Error if a document has no labelling.

        Decoded from a DataFrame, each row has the index of the row that scored its label, and they are in the
        same order. So `frame["label"] = qcn.decode(frame).to_pandas()["relation"]` fills in a column.
        """
        import pandas

        rows = [(each.document, *pair, each._labels[index][0], value) for each in self
                for pair, index, value in zip(each.pairs, each._found(), each._values)]
        frame = pandas.DataFrame(rows, columns=["document", "from", "to", "relation", "score"])
        places = [place for each in self for place in each._rows or ()]
        if places:
            order = sorted(range(len(rows)), key=lambda at: places[at][0])
            frame = frame.iloc[order].set_axis(pandas.Index([places[at][1] for at in order]), axis=0)
        return frame.drop(columns="document") if [each.document for each in self] == [""] else frame

    def _repr_html_(self) -> str:
        rows = ((each.document, each.verdict, each.score, "proven" if each.proven else "not proven") for each in self)
        return _html.table(rows, len(self))
