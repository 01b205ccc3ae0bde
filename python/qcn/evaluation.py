"""Scoring a system's links against gold ones."""

from __future__ import annotations

import os
from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field
from typing import Any, Literal, Unpack

from . import _core, _html
from ._read_options import ReadOptions
from ._table import DataFrame, is_frame
from .answer import OnProgress, limits
from .calculus import Path
from .constraint import Constraint
from .errors import notices
from .files import as_list, read
from .frames import from_pandas
from .network import Network

_Side = Literal["gold", "system"]


@dataclass(frozen=True)
class LinkCounts:
    """A link, its converse and its repeats count once. One that allows any relation does not count."""

    links: int
    verified: int  # by the other side
    inconsistent: int  # documents of this side
    dropped: int  # by repair=True, and so not among `links`


@dataclass(frozen=True)
class UnverifiedLink:
    side: _Side
    link: Constraint
    contradicted: bool  # otherwise it is only not implied
    against: list[Constraint]  # those of the other side that rule it out
    reason: list[str] = field(repr=False)  # in steps


@dataclass(frozen=True, eq=False)
class Agreement:
    precision: float  # the verified share of the system's links
    recall: float  # the same of the gold links
    f1: float
    gold: LinkCounts
    system: LinkCounts

    def _row(self) -> dict[str, object]:
        counts = {f"{side}_{name}": count for side in ("gold", "system")
                  for name, count in vars(getattr(self, side)).items()}
        return {"precision": self.precision, "recall": self.recall, "f1": self.f1, **counts}


@dataclass(frozen=True, eq=False)
class DocumentAgreement(Agreement):
    name: Hashable
    errors: list[UnverifiedLink] = field(repr=False)  # empty unless errors=True


@dataclass(frozen=True, eq=False)
class Evaluation(Agreement):
    """The counts are sums over the documents."""

    documents: list[DocumentAgreement] = field(repr=False)
    proven: bool  # false if some link was left undecided, and so does not count as verified
    stopped_by: str | None = field(repr=False)
    seconds: float = field(repr=False)

    def to_pandas(self) -> DataFrame:
        """One row for each document."""
        import pandas

        return pandas.DataFrame([{"document": each.name, **each._row()} for each in self.documents])

    def _repr_html_(self) -> str:
        worst = sorted(self.documents, key=lambda each: each.f1)[:5] if len(self.documents) > 1 else []
        named: list[tuple[Hashable, Agreement]] = [("all documents", self), *((each.name, each) for each in worst)]
        rows = [(name, f"{each.precision:.4f}", f"{each.recall:.4f}", f"{each.f1:.4f}") for name, each in named]
        return _html.table([("", "precision", "recall", "F1"), *rows], len(rows) + 1)


def evaluate(gold: Path | DataFrame | Network | Iterable[Network],
             system: Path | DataFrame | Network | Iterable[Network], *, repair: bool = False, errors: bool = False,
             time_limit: float | None = None, on_progress: OnProgress = None,
             **options: Unpack[ReadOptions]) -> Evaluation:
    """How many of each side's links does the other side imply? A side is a file, a folder, a DataFrame or networks.

    `repair` first repairs each inconsistent document of the system. `errors` lists the links that are not verified.

    >>> score = qcn.evaluate(qcn.parse("a before b\\nb before c"), qcn.parse("b after a\\na before c"))
    >>> score.precision, score.recall
    (1.0, 0.5)
    """
    gold_side, system_side = _documents(gold, options), _documents(system, options)
    with notices() as listener:
        fields = _core.evaluate([each._core for each in gold_side], [each._core for each in system_side], repair,
                                errors, listener, limits(time_limit, on_progress))
    documents = []
    absent = Network()
    for own_fields, gold_index, system_index, gold_errors, system_errors in fields.pop("documents"):
        own_gold = absent if gold_index is None else gold_side[gold_index]
        own_system = absent if system_index is None else system_side[system_index]
        unverified = [*_unverified("system", own_system, system_errors, own_gold),
                      *_unverified("gold", own_gold, gold_errors, own_system)]
        name = (own_system if gold_index is None else own_gold).name
        documents.append(DocumentAgreement(**_with_counts(own_fields), name=name, errors=unverified))
    return Evaluation(**_with_counts(fields), documents=documents)


def _documents(side: Any, options: ReadOptions) -> list[Network]:
    if is_frame(side):
        return from_pandas(side, **options)
    if isinstance(side, str | bytes | os.PathLike):
        return read(os.fsdecode(side), **options)
    listed = [side] if isinstance(side, Network) else list(side)
    return as_list(listed) if listed else []


def _with_counts(fields: dict[str, Any]) -> dict[str, Any]:
    return {**fields, "gold": LinkCounts(*fields["gold"]), "system": LinkCounts(*fields["system"])}


def _unverified(side: _Side, network: Network, errors: list[Any], other: Network) -> list[UnverifiedLink]:
    return [UnverifiedLink(side, network.constraint(id), contradicted, list(map(other.constraint, against)), reason)
            for id, contradicted, against, reason in errors]
