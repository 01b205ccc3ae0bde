"""What a Network and a Reasoner have in common."""

from __future__ import annotations

import threading
from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Mapping
from typing import Generic

from . import _core
from ._names import Names, Spelling
from .amounts import Amounts, range_text
from .answer import OnProgress, limits
from .calculus import Calculus
from .conflicts import AnyNetwork, Explanation, Repair, Snapshot
from .constraint import Constraint, Gap, Origin, Relations, relation_list
from .errors import Error, notify
from .results import QueryResult
from .solutions import Solution, SolveResult


def _tell_of_uncounted_dates(network: _core.Network, time_limit: float | None) -> None:
    """This takes a second search, whose failure must not lose the answer of the first."""
    try:
        is_contradicted = network.contradicts_its_dates(limits(time_limit, None))
    except (Error, MemoryError) as error:
        notify(f"the dates in its file were not tested against this network: {str(error) or 'out of memory'}")
        return
    if is_contradicted:
        notify("the dates in its file contradict this network; they count with dates=True")


class ConstraintSet(ABC, Generic[AnyNetwork]):
    """Variables are any hashable objects. A `date`, a `datetime` or a text such as "@1793" is a date."""

    def __init__(self, calculus: Calculus, names: Names) -> None:
        self._calculus = calculus
        self._has_dates = calculus._core.has_intervals()
        self._names = names
        self._lock = threading.RLock()  # a name is chosen and taken in two steps

    @property
    def calculus(self) -> Calculus:
        return self._calculus

    @property
    @abstractmethod
    def _solver(self) -> _core.Network | _core.Reasoner:
        """The library's object."""

    @abstractmethod
    def _kind_of(self, name: str) -> str | None:
        """None if there is no such variable."""

    @abstractmethod
    def _add(self, statement: _core.Statement, source: Spelling, target: Spelling) -> Constraint:
        """Once the library has taken the statement, it keeps the spellings."""

    @abstractmethod
    def _snapshot(self) -> Snapshot[AnyNetwork]:
        """It stays as it is when this changes."""

    @abstractmethod
    def _with_dates(self, dates: list[Spelling]) -> _core.Network | _core.Reasoner:
        """The library's object for a question about these new dates."""

    def _keep(self, spelling: Spelling, kind: str = "interval") -> None:
        self._names.keep(spelling)

    def _spell(self, variable: Hashable) -> Spelling:
        spelling = self._names.spell(variable, self._kind_of, self._has_dates)
        if spelling.is_new and type(variable).__name__ == "Timestamp" and spelling.name.endswith("T00:00:00"):
            notify("a Timestamp is one second, also at midnight; for the whole day, give its .date()")
        return spelling

    def _spell_pair(self, source: Hashable, target: Hashable) -> tuple[Spelling, Spelling]:
        first = self._spell(source)
        second = self._spell(target)
        if first.is_new and second.is_new and (first.name == second.name or source == target):
            # The second must see the first, which is not yet kept.
            names = self._names.copy()
            names.keep(first)
            kind = "date" if first.is_date else "interval"
            second = names.spell(target, lambda name: kind if name == first.name else self._kind_of(name),
                                 self._has_dates)
        return first, second

    def _asked_pair(self, source: Hashable, target: Hashable) -> tuple[Spelling, Spelling]:
        pair = self._spell_pair(source, target)
        for spelling in pair:
            if spelling.is_new and not spelling.is_date:
                raise Error(f"there is no variable {spelling.variable!r}")
        return pair

    def _constraint(self, id: int, statement: _core.Statement, origin: Origin) -> Constraint:
        source, relations, target, weight, group, hard, gap = statement
        common = (id, self._names.object_of(source), tuple(relations), self._names.object_of(target),
                  weight, group or None, hard, *origin)
        return Constraint(*common) if gap is None else Gap(*common, (gap[0], gap[2]), gap[1])

    def add(self, source: Hashable, relations: Relations, target: Hashable, *, weight: float = 1,
            group: str | None = None, hard: bool = False) -> Constraint:
        """States that one of `relations` holds from `source` to `target`. If it raises, nothing has changed.

        `weight` is the cost of dropping the constraint. Those of a `group` are blamed and dropped together,
        and a `hard` one never is.

        >>> net = qcn.Network()
        >>> net.add(("day", 1), "during", datetime.date(1789, 7, 14))
        <Constraint 1: ('day', 1) during datetime.date(1789, 7, 14)>
        """
        names = relation_list(relations)
        attributes = _attributes(weight, group, hard)
        with self._lock:
            first, second = self._spell_pair(source, target)
            if second.is_date and any(not str(name).isalpha() for name in names):
                names = self._beside_new_date(first.name, names, second.name)
            return self._add((first.name, names, second.name, *attributes, None), first, second)

    def add_length(self, variable: Hashable, amounts: Amounts, *, weight: float = 1, group: str | None = None,
                   hard: bool = False) -> Constraint:
        """States how long the variable lasts.

        `amounts` is a number, a timedelta, a text such as "35 to 38 years", or a pair of a least and a most, of which
        one may be None. A network has units on all its amounts or on none.

        >>> qcn.Network().add_length("talk", (20, 30))
        <Constraint 1: 'talk' lasts 20 to 30>
        """
        return self.add_gap(variable, amounts, variable, between=("start", "end"), weight=weight, group=group,
                            hard=hard)

    def add_gap(self, source: Hashable, amounts: Amounts, target: Hashable, *,
                between: tuple[str, str] = ("end", "start"), weight: float = 1, group: str | None = None,
                hard: bool = False) -> Constraint:
        """States the time from the end of `source` to the start of `target`, or `between` other endpoints.

        >>> qcn.Network().add_gap("meeting", "at least 1 hour", "lunch").text
        'lunch starts at least 1 hour after meeting ends'
        """
        text, has_no_least = range_text(amounts)
        own, other = between
        statement_end = (*_attributes(weight, group, hard), (own, text, other, has_no_least))
        with self._lock:
            first, second = self._spell_pair(source, target)
            if first.is_date or second.is_date:
                trial = _core.Network(self._calculus._core, [], [])
                trial.add_date(first.name if first.is_date else second.name)
                trial.add((first.name, [], second.name, *statement_end), [])  # raises for a number with no unit
            return self._add((first.name, [], second.name, *statement_end), first, second)

    def _beside_new_date(self, source: str, relations: list[str], date: str) -> list[str]:
        """A phrase such as "ends before" has its own meaning beside a date, of which the library is yet to hear."""
        trial = _core.Network(self._calculus._core, [], [])
        trial.add_date(date)
        if self._kind_of(source) == "instant":
            trial.add_instant(source)
        return trial.statement(trial.add((source, relations, date, 1, "", False, None), []))[1]

    def add_instant(self, variable: Hashable) -> None:
        """Makes the variable a point among intervals, and adds it if it is new.

        >>> net = qcn.Network()
        >>> net.add_instant("bell")
        >>> _ = net.add("bell", "any", "lesson")
        >>> net.query("bell", "lesson").relations
        ['before', 'after', 'starts', 'during', 'finishes']
        """
        with self._lock:
            spelling = self._spell(variable)
            if spelling.is_date:
                raise Error(f"{variable!r} is a date, so it cannot be an instant; let an instant start it")
            self._solver.add_instant(spelling.name)
            self._keep(spelling, "instant")

    def solve(self, *, time_limit: float | None = None, on_progress: OnProgress = None, solution: bool = True,
              certificate: bool = False, engine: str = "auto", threads: int = 1, seed: int = 1,
              node_limit: int | None = None, statistics: bool = False, shortest: bool = False,
              options: Mapping[str, object] | None = None) -> SolveResult:
        """Can all the constraints hold?

        `threads=0` gives a hard search all cores. `options` are the engines' own, by the command's names, as in
        `{"heuristic": "max"}`. `shortest` asks for the least time from the first start to the last end.

        >>> qcn.parse("tea before walk")[0].solve()
        SolveResult(verdict='consistent', timeline={'tea': (0, 1), 'walk': (2, 3)})
        """
        solver = self._held()
        fields = solver.solve(
            {"solution": solution, "certificate": certificate, "engine": engine, "threads": threads, "seed": seed,
             "node_limit": node_limit, "statistics": statistics, "shortest": shortest,
             "options": {name: str(value) for name, value in dict(options or {}).items()}},
            limits(time_limit, on_progress))
        times = fields.pop("times")
        if fields["solution"]:
            network = solver if isinstance(solver, _core.Network) else solver.network()
            fields["solution"] = Solution(fields["solution"], self._names, self._calculus, times, network)
        if fields["verdict"] == "consistent" and isinstance(solver, _core.Network):
            time_left = None if time_limit is None else max(time_limit - fields["seconds"], 0)
            _tell_of_uncounted_dates(solver, time_left)
        is_shown = solution and fields["verdict"] == "inconsistent"
        return SolveResult(**fields, _refuted=self._snapshot() if is_shown else None)

    def explain(self, *, smallest: bool = False, all: bool = False, limit: int | None = None,
                time_limit: float | None = None, on_progress: OnProgress = None,
                on_conflict: Callable[[list[Constraint]], object] | None = None, certificate: bool = False,
                engine: str = "auto", method: str | None = None) -> Explanation:
        """Which constraints cannot hold together? Gives one minimal conflict, a `smallest` one, or `all`.

        For `all`, `limit` bounds their number, and `on_conflict` gets each as it is found. `method` is the
        command's --method, or with `smallest` its --smallest-method.

        >>> net = qcn.parse("a before b\\nb before c\\nb meets a")[0]
        >>> [each.line for each in net.explain(smallest=True).conflicts[0]]
        [1, 3]
        """
        if smallest and all or not all and (limit is not None or on_conflict is not None):
            raise Error("all=True is needed for limit and on_conflict, and does not go with smallest=True")
        with self._lock:
            asked, solver = self._snapshot(), self._held()
        listener = on_conflict
        fields = solver.explain(
            {"goal": "all" if all else "smallest" if smallest else "one", "limit": limit, "engine": engine,
             "method": method, "certificate": certificate},
            None if listener is None else _translating(listener, asked), limits(time_limit, on_progress))
        fields["conflicts"] = [asked.constraints(ids) for ids in fields["conflicts"]]
        fields["hard_conflict"] = asked.constraints(fields["hard_conflict"])
        return Explanation(**fields, _asked=asked)

    def repair(self, *, time_limit: float | None = None, on_progress: OnProgress = None,
               engine: str = "auto") -> Repair[AnyNetwork]:
        """What is the cheapest set of constraints to drop? This object stays as it is.

        >>> repair = qcn.parse("a before b [weight=3]\\nb before a [weight=2]")[0].repair()
        >>> repair.removed, repair.network.solve().verdict
        ([<Constraint 2: 'b' before 'a', weight 2, line 2>], 'consistent')
        """
        with self._lock:
            asked, solver = self._snapshot(), self._held()
        fields = solver.repair({"engine": engine}, limits(time_limit, on_progress))
        if fields["removed"] is not None:
            fields["removed"] = asked.constraints(fields["removed"])
        fields["hard_conflict"] = asked.constraints(fields["hard_conflict"])
        return Repair(**fields, _asked=asked)

    def query(self, source: Hashable, target: Hashable, *, time_limit: float | None = None,
              on_progress: OnProgress = None, engine: str = "auto") -> QueryResult:
        """Which relations can hold from `source` to `target`? Either may be any date.

        >>> qcn.parse("siege during @1793")[0].query("siege", datetime.date(1789, 7, 14)).relations
        ['after']
        """
        with self._lock:
            pair = self._asked_pair(source, target)
            solver = self._with_dates([spelling for spelling in pair if spelling.is_new])
        return QueryResult(**solver.query(pair[0].name, pair[1].name, engine, limits(time_limit, on_progress)))

    def _held(self) -> _core.Network | _core.Reasoner:
        return self._with_dates([])


def _attributes(weight: float, group: str | None, hard: bool) -> tuple[float, str, bool]:
    if not isinstance(group, str | None):
        raise TypeError(f"a group is named by a str, not by {group!r}")
    return float(weight), group or "", bool(hard)


def _translating(listener: Callable[[list[Constraint]], object],
                 asked: Snapshot[AnyNetwork]) -> Callable[[list[int]], object]:
    return lambda ids: listener(asked.constraints(ids))
