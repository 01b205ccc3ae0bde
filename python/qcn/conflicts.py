"""The results that name constraints: of explain, repair and reduce."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Generic, Protocol, TypeVar

from . import _html
from ._core import Network as CoreNetwork
from .answer import Answer
from .constraint import Constraint, Origin
from .errors import Error

# A Network gives these results, and they hold a Network. They know it only by this outline, so that neither module
# has to import the other.
AnyNetwork = TypeVar("AnyNetwork", bound="_Outline")


class _Outline(Protocol):
    _core: CoreNetwork

    def constraint(self, id: int) -> Constraint: ...
    def without(self: AnyNetwork, dropped: Iterable[Constraint | int]) -> AnyNetwork: ...
    def _frozen(self: AnyNetwork, core: CoreNetwork, origins: list[Origin]) -> AnyNetwork: ...
    def _renumbered(self: AnyNetwork, by_id: Mapping[int, Constraint]) -> AnyNetwork: ...


@dataclass(frozen=True, eq=False)
class Snapshot(Generic[AnyNetwork]):
    """The constraints that stood when a question was asked."""

    network: AnyNetwork
    standing: list[Constraint] | None = None  # a Reasoner's, whose ids are not those of `network`

    def constraints(self, ids: list[int]) -> list[Constraint]:
        return [self.network.constraint(id) if self.standing is None else self._by_id[id] for id in ids]

    @cached_property
    def _by_id(self) -> dict[int, Constraint]:
        return {each.id: each for each in self.standing or ()}

    @cached_property
    def with_own_ids(self) -> AnyNetwork:
        """The network, in which each constraint has the id that the user knows."""
        return self.network if self.standing is None else self.network._renumbered(self._by_id)

    def without(self, dropped: list[Constraint]) -> AnyNetwork:
        if self.standing is None:
            return self.network.without(dropped)
        numbers = {each.id: number for number, each in enumerate(self.standing, 1)}
        placed = self.network._frozen(self.network._core, [each._origin() for each in self.standing])
        return placed.without(numbers[each.id] for each in dropped)


@dataclass(frozen=True, repr=False, eq=False)
class Explanation(Answer):
    """If the call was stopped, the conflicts are real but not `proven`."""

    conflicts: list[list[Constraint]]  # one empty conflict if the hard constraints conflict by themselves
    hard_conflict: list[Constraint]  # those at fault in that case
    proven: bool  # minimal, smallest or complete, as was asked
    lower_bound: int  # for smallest=True: no conflict is smaller
    certificate: str | None
    _asked: Snapshot[Any]
    solver_calls: int = 0

    _shown = ("conflicts", "proven")

    def reason(self, index: int = 0) -> list[str]:
        """Why the conflict of this index cannot hold, in steps. Empty if no reason is short.

        >>> net = qcn.parse("a before b\\nb meets a")[0]
        >>> net.explain().reason()[-1]
        'so a would start before itself.'
        """
        conflict = self.conflicts[index] or self.hard_conflict
        network: _Outline = self._asked.with_own_ids
        return network._core.reason([each.id for each in conflict])

    def _repr_html_(self) -> str:
        parts = [_html.paragraph(self.verdict)]
        network: _Outline = self._asked.with_own_ids
        for conflict in self.conflicts[:10]:
            blamed = conflict or self.hard_conflict
            parts += [_html.figure(network._core.conflict_figure([each.id for each in blamed])),
                      _html.constraints(blamed)]
        if len(self.conflicts) > 10:
            parts.append(_html.paragraph(f"and {len(self.conflicts) - 10} more conflicts"))
        return "".join(parts)


@dataclass(frozen=True, repr=False, eq=False)
class Repair(Answer, Generic[AnyNetwork]):
    """The verdict is that of the network before the repair. If the call was stopped, it is the best so far."""

    removed: list[Constraint] | None  # None if there is no repair, or none was found in time
    cost: float | None
    lower_bound: float  # no repair costs less
    proven: bool  # that none is cheaper, or that there is none
    minimal: bool  # that no removed constraint could be put back
    hard_conflict: list[Constraint]  # if there is no repair: the hard constraints at fault
    _asked: Snapshot[AnyNetwork]

    _shown = ("removed", "cost", "proven")

    @cached_property
    def network(self) -> AnyNetwork:
        """What is left, numbered afresh. Raises an Error if there is no repair."""
        if self.removed is None:
            raise Error("the hard constraints conflict" if self.proven else "no repair was found in time")
        return self._asked.without(self.removed)

    def _repr_html_(self) -> str:
        if self.hard_conflict:
            return _html.paragraph("These hard constraints conflict:") + _html.constraints(self.hard_conflict)
        if not self.removed:
            return _html.paragraph(self.verdict if self.removed == [] else "No repair was found in time.")
        quality = "A cheapest repair" if self.proven else "The best repair so far"
        return _html.paragraph(f"{quality} drops these, at a cost of {self.cost:g}:") + _html.constraints(self.removed)


@dataclass(frozen=True, repr=False, eq=False)
class Reduction(Answer, Generic[AnyNetwork]):
    removed: list[Constraint]  # those that the rest implies; none if the network is inconsistent
    proven: bool  # that no other is implied
    _asked: Snapshot[AnyNetwork]

    _shown = ("removed", "proven")

    @cached_property
    def network(self) -> AnyNetwork:
        """What is left, numbered afresh."""
        return self._asked.without(self.removed)

    def _repr_html_(self) -> str:
        return _html.paragraph(f"{self.verdict}; the others imply these:") + _html.constraints(self.removed)
