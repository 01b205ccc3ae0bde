"""The result of solve."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from . import _core, _html
from ._names import Names
from .amounts import Number
from .answer import Answer
from .calculus import Calculus
from .conflicts import Explanation, Snapshot
from .errors import Error

Timeline = dict[Hashable, tuple[int, int]]
Times = dict[Hashable, tuple[Number, Number]]
Scenario = dict[tuple[Hashable, Hashable], str]


class Solution:
    """One way for all the constraints to hold."""

    _times: tuple[list[Number], bool] = ([], False)  # a solution that qcn 0.2 pickled has none of its own
    _network: _core.Network | None = None  # for the figure; a pickle leaves it out

    def __init__(self, lists: _core.SolutionLists, names: Names, calculus: Calculus,
                 times: tuple[list[Number], bool] = _times, network: _core.Network | None = None) -> None:
        self._network = network
        self._times = times
        self._variables, self._endpoints, self._entries = lists
        self._names = names
        self._calculus = calculus

    @cached_property
    def timeline(self) -> Timeline:
        """Each variable's (start, end), which are equal for a point or an instant. Empty in other calculi.

        Only the order of these numbers means anything.
        """
        extents = zip(self._endpoints[::2], self._endpoints[1::2])
        return dict(zip(map(self._names.object_of, self._variables), extents))

    @cached_property
    def times(self) -> Times:
        """Each variable's exact (start, end). Empty unless there are gaps, or the shortest timeline was asked for.

        With units these are seconds, and with dates they count from 1970, as a timestamp does.

        >>> qcn.parse("tea lasts 2.5\\ntea meets walk\\nwalk lasts 4")[0].solve().times
        {'tea': (0, Decimal('2.5')), 'walk': (Decimal('2.5'), Decimal('6.5'))}
        """
        numbers, _ = self._times
        return dict(zip(map(self._names.object_of, self._variables), zip(numbers[::2], numbers[1::2])))

    @cached_property
    def scenario(self) -> Scenario:
        """The base relation of each constrained pair."""
        variables = [self._names.object_of(name) for name in self._variables]
        relations = self._calculus.relations
        entries = zip(self._entries[::3], self._entries[1::3], self._entries[2::3])
        return {(variables[source], variables[target]): relations[base] for source, target, base in entries}

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "_network"}

    def __repr__(self) -> str:
        return f"<Solution of {len(self._variables)} variables>"

    def _repr_html_(self) -> str:
        if self._endpoints and self._network is not None:
            times = list(map(float, self._times[0]))
            return _html.figure(self._network.solution_figure(self._endpoints, self._entries, times))
        return _html.table(((a, relation, b) for (a, b), relation in self.scenario.items()), len(self.scenario))


@dataclass(frozen=True, repr=False, eq=False)
class SolveResult(Answer):
    """True if consistent and false if inconsistent. As a truth value, any other verdict raises an Error."""

    solution: Solution | None
    certificate: str | None
    engine: str  # the one that answered
    nodes: int
    statistics: dict[str, dict[str, str | int]]  # by engine; the names are for people, and may change
    _refuted: Snapshot[Any] | None
    heuristic: str | None = None  # of the engine "refinement"
    length: Number | None = None  # these three are for shortest=True
    lower_bound: Number | None = None
    proven: bool = False

    @property
    def times(self) -> Times:
        """Those of the solution. Raises an Error if there is none."""
        return self._found().times

    @property
    def timeline(self) -> Timeline:
        """That of the solution. Raises an Error if there is none."""
        return self._found().timeline

    @property
    def scenario(self) -> Scenario:
        """That of the solution. Raises an Error if there is none."""
        return self._found().scenario

    def _found(self) -> Solution:
        if self.solution is None:
            cause = "none was asked for" if self.verdict in ("consistent", "closed") else f"it is {self.verdict}"
            raise Error(f"the result has no solution: {cause}")
        return self.solution

    def __bool__(self) -> bool:
        if self.verdict not in ("consistent", "inconsistent"):
            raise Error(f"the verdict {self.verdict} is neither true nor false")
        return self.verdict == "consistent"

    def __repr__(self) -> str:
        if self.solution is not None and self.solution._times[0]:
            return self._described(("times",) if self.length is None else ("length", "proven", "times"))
        has_timeline = self.solution is not None and self.solution._endpoints
        return self._described(("timeline",) if has_timeline else ("scenario",) if self.solution else ())

    def _repr_html_(self) -> str:
        if self._refuted is not None:
            explanation: Explanation = self._refuted.with_own_ids.explain(time_limit=2)
            return explanation._repr_html_()
        return _html.paragraph(self.verdict) + (self.solution._repr_html_() if self.solution else "")
