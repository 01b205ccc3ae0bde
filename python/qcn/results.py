"""The results of show, query, close, count, check, theorem, report and figure."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass, field
from typing import Generic

from . import _html
from .answer import Answer
from .conflicts import AnyNetwork


@dataclass(frozen=True, repr=False, eq=False)
class Shown(Answer):
    """Nothing is solved, so the verdict is "unknown"."""

    meanings: list[str]  # of each constraint, in plain words about starts and ends
    named_once: list[Hashable]  # the variables, dates aside, that just one constraint names: often slips

    _shown = ("meanings", "named_once")


@dataclass(frozen=True, repr=False, eq=False)
class QueryResult(Answer):
    relations: list[str]  # each holds in some solution
    undecided: list[str]  # empty unless the call was stopped
    proven: bool = True

    _shown = ("relations",)


@dataclass(frozen=True, repr=False, eq=False)
class CloseResult(Answer, Generic[AnyNetwork]):
    """Here "closed" says only that no pair lost all its relations."""

    network: AnyNetwork  # with the same solutions, and one constraint for each pair that is not left free
    proven: bool = True

    _shown = ("network",)


@dataclass(frozen=True, repr=False, eq=False)
class ScenarioCount(Answer):
    count: int  # so far, if the call was stopped
    proven: bool = True
    engine: str = "auto"
    heuristic: str | None = None
    nodes: int = 0

    _shown = ("count",)


@dataclass(frozen=True, repr=False, eq=False)
class CheckResult(Answer):
    """True if accepted. The verdict is the one that the certificate proves, or else "unknown"."""

    accepted: bool
    reason: str | None  # for a rejection, with the certificate's line

    _shown = ("accepted", "reason")

    def __bool__(self) -> bool:
        return self.accepted


@dataclass(frozen=True, repr=False, eq=False)
class Theorem(Answer):
    text: str | None  # of a Coq file; None if the call was stopped
    proven: bool = True
    relations: list[str] = field(default_factory=list)  # for a query: those of which one must hold


@dataclass(frozen=True, repr=False, eq=False)
class Report(Answer):
    html: str  # one page that needs no other file

    def _repr_html_(self) -> str:
        return _html.page(self.html)


@dataclass(frozen=True, repr=False, eq=False)
class Figure(Answer):
    svg: str | None  # None if the call was stopped before there was anything to draw

    def _repr_svg_(self) -> str | None:
        return self.svg
