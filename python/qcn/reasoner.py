"""A network that changes between questions."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NoReturn

from . import _core
from ._constraint_set import ConstraintSet
from ._names import Spelling
from .calculus import Calculus, Path
from .conflicts import Snapshot
from .constraint import Constraint, Origin
from .errors import Error
from .network import Network


class Reasoner(ConstraintSet[Network]):
    """Keeps its last solution and refutation, and searches again only where a change has broken them.

    It starts from a network, whose constraints keep their ids, or empty in a calculus. No id is given twice.
    It takes one call at a time: another, from a thread or a callback, raises an Error.

    >>> day = qcn.Reasoner()
    >>> first, second = day.add("a", "before", "b"), day.add("b", "before", "a")
    >>> day.solve().verdict
    'inconsistent'
    >>> day.retract(first)
    >>> day.solve().verdict
    'consistent'
    """

    def __init__(self, start: Network | Calculus | Path = "allen") -> None:
        network = start.copy() if isinstance(start, Network) else Network(start)
        super().__init__(network.calculus, network._names)
        self._first = network
        self._core = _core.Reasoner(network._core)
        self._standing = {each.id: each for each in network}
        self._kinds: dict[str, str] = {}  # of the variables that came later

    def retract(self, constraint: Constraint | int) -> None:
        """Takes back a constraint, or that of an id. Its variables stay."""
        id = constraint.id if isinstance(constraint, Constraint) else constraint
        with self._lock:
            if isinstance(constraint, Constraint) and self._standing.get(id, constraint) != constraint:
                raise Error(f"{constraint!r} is of another network")
            self._core.retract(id)
            del self._standing[id]

    @property
    def constraints(self) -> list[Constraint]:
        """Those that stand, in order."""
        return list(self._standing.values())

    def network(self) -> Network:
        """The constraints that stand, numbered afresh from 1. Certificates are for this."""
        return self._snapshot().without([])

    @property
    def _solver(self) -> _core.Reasoner:
        return self._core

    def _kind_of(self, name: str) -> str | None:
        return self._kinds.get(name) or self._first._kind_of(name)

    def _keep(self, spelling: Spelling, kind: str = "interval") -> None:
        super()._keep(spelling)
        if spelling.is_new:
            self._kinds[spelling.name] = "date" if spelling.is_date else kind

    def _add(self, statement: _core.Statement, source: Spelling, target: Spelling) -> Constraint:
        id, kept, text = self._core.add(statement, [each.name for each in (source, target) if each.is_date])
        self._keep(source)
        self._keep(target)
        self._standing[id] = self._constraint(id, kept, Origin(text, f"constraint {id}"))
        return self._standing[id]

    def _snapshot(self) -> Snapshot[Network]:
        with self._lock:
            return Snapshot(self._first._frozen(self._core.network(), []), self.constraints)

    def _with_dates(self, dates: list[Spelling]) -> _core.Reasoner:
        for date in dates:
            self._core.add_date(date.name)
            self._keep(date)
        return self._core

    def __len__(self) -> int:
        return len(self._standing)

    def __iter__(self) -> Iterator[Constraint]:
        return iter(self.constraints)

    def __repr__(self) -> str:
        return f"<Reasoner in {self._calculus.name}: {len(self)} constraints>"

    def __getstate__(self) -> NoReturn:
        raise TypeError("a Reasoner cannot be pickled or copied; its network() can")
