"""A network, and what can be asked of it."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from typing import Any, Literal

from . import _core, _html
from ._constraint_set import ConstraintSet
from ._names import Names, Spelling
from .answer import OnProgress, limits
from .calculus import Calculus, Path, as_calculus
from .conflicts import Reduction, Snapshot
from .constraint import NO_ORIGIN, Constraint, Origin
from .errors import Error
from .ranges import Bound, Limit, Limits, Measures, Range, WhenResult, Window
from .results import CheckResult, CloseResult, Figure, Report, ScenarioCount, Shown, Theorem
from .solutions import Solution

_PICKLE_VERSION = 2  # which adds gaps, and is written only for a network with some


class Network(ConstraintSet["Network"]):
    """Constraints as they were given: two on one pair stay two. Iterating gives them in order.

    Variables are any hashable objects, and results hold those same objects. A `date`, a `datetime` or a text
    such as "@1793" is a date. Threads may share a network: a call sees it as it was when the call began.

    >>> net = qcn.Network()
    >>> _ = net.add("tea", "before", "walk"), net.add("walk", "meets", "dinner")
    >>> net.query("tea", "dinner").relations
    ['before']
    """

    def __init__(self, calculus: Calculus | Path = "allen", *, name: Hashable = "") -> None:
        self._start(_core.Network(as_calculus(calculus)._core, [], []), Names(), name, None, [])

    def _start(self, core: _core.Network, names: Names, name: Hashable, file: str | None,
               origins: list[Origin]) -> None:
        super().__init__(Calculus._of(core.calculus()), names)
        self._core = core
        self._name = name
        self._file = file
        self._origins = origins  # of the first constraints, where the library does not know them; never changed
        if core.name() != str(name):
            core.set_name(str(name).encode(errors="backslashreplace"))

    @classmethod
    def _of(cls, core: _core.Network, names: Names, name: Hashable, file: str | None,
            origins: list[Origin]) -> Network:
        network = cls.__new__(cls)
        network._start(core, names, name, file, origins)
        return network

    @classmethod
    def _as_read(cls, core: _core.Network) -> Network:
        return cls._of(core, Names(), core.name(), core.file() or None, [])

    def _derived(self, core: _core.Network, origins: list[Origin]) -> Network:
        """Another network on the same variables."""
        return self._of(core, self._names.copy(), self._name, self._file, origins)

    def _frozen(self, core: _core.Network, origins: list[Origin]) -> Network:
        """The same, for one that never changes and so can share the names."""
        return self._of(core, self._names, self._name, self._file, origins)

    @property
    def name(self) -> Hashable:
        """That of its document, or else of its file."""
        return self._name

    @property
    def file(self) -> str | None:
        return self._file

    @property
    def variables(self) -> list[Hashable]:
        """In the order in which they first appeared."""
        return [self._names.object_of(name) for name, *_ in self._core.variables()]

    @property
    def constraints(self) -> list[Constraint]:
        return list(self)

    def constraint(self, id: int) -> Constraint:
        """The constraint of this id. Ids count from 1."""
        return self._constraint(id, self._core.statement(id), self._origin(id))

    def _origin(self, id: int) -> Origin:
        if id <= len(self._origins) and self._origins[id - 1] != NO_ORIGIN:
            return self._origins[id - 1]
        text, line, place = self._core.origin(id)
        return Origin(text, place, line or None)

    def kind(self, variable: Hashable) -> str:
        """In Allen's algebra, "interval", "instant" or "date"."""
        return self._core.kind(self._known_name(variable)) or ""

    def _known_name(self, variable: Hashable) -> str:
        spelling = self._spell(variable)
        if spelling.is_new:
            raise Error(f"there is no variable {variable!r}")
        return spelling.name

    def add_variable(self, variable: Hashable) -> None:
        """Adds a variable that no constraint need mention."""
        self._declare(variable)

    def _declare(self, variable: Hashable) -> str:
        with self._lock:
            spelling = self._spell(variable)
            if spelling.is_new:
                (self._core.add_date if spelling.is_date else self._core.add_variable)(spelling.name)
                self._keep(spelling)
            return spelling.name

    def copy(self) -> Network:
        """A network that changes apart from this one."""
        with self._lock:
            return self._derived(self._core.copy(), self._origins)

    def without(self, dropped: Iterable[Constraint | int]) -> Network:
        """The same variables and all the other constraints, numbered afresh. It takes constraints or their ids."""
        ids = {self._own_id(each) for each in dropped}
        origins = [origin for id, origin in enumerate(self._origins, 1) if id not in ids]
        return self._derived(self._core.without(list(ids)), origins)

    def _own_id(self, constraint: Constraint | int) -> int:
        if not isinstance(constraint, Constraint):
            return constraint
        if self.constraint(constraint.id) != constraint:
            raise Error(f"{constraint!r} is of another network")
        return constraint.id

    def _renumbered(self, by_id: Mapping[int, Constraint]) -> Network:
        """Gives the constraints these ids, which rise. Each id between them gets a constraint that says nothing."""
        statements = dict(zip(by_id, self._core.statements()))
        variables = self._core.variables()
        ids = range(1, max(by_id, default=0) + 1)
        padded = [statements.get(id) or (variables[0][0], ["any"], variables[0][0], 0, "", False, None)
                  for id in ids]
        origins = [by_id[id]._origin() if id in by_id else NO_ORIGIN for id in ids]
        return self._derived(_core.Network(self._calculus._core, variables, padded), origins)

    def show(self) -> Shown:
        """What the constraints say, for you to compare with what you meant.

        >>> qcn.parse("rest starts after roast")[0].show().meanings
        ['rest starts after roast starts']
        """
        fields = self._core.show()
        fields["named_once"] = [self._names.object_of(name) for name in fields["named_once"]]
        return Shown(**fields)

    def close(self, *, minimal: bool = False, new: bool = False, graph: Literal["complete", "chordal"] = "complete",
              time_limit: float | None = None, on_progress: OnProgress = None) -> CloseResult[Network]:
        """Removes from each pair the relations that a third variable rules out, until none is left to remove.

        `minimal` keeps just those that occur in some solution, and `new` just the pairs that were tightened.

        >>> qcn.parse("a meets b\\nb meets c")[0].close(new=True).network.constraints
        [<Constraint 1: 'a' before 'c'>]
        """
        if graph not in ("complete", "chordal") or minimal and graph != "complete":
            raise Error("the graph must be 'complete' or, unless minimal=True, 'chordal'")
        fields = self._core.close(minimal, graph == "chordal", new, limits(time_limit, on_progress))
        fields["network"] = self._derived(fields["network"], [])
        return CloseResult(**fields)

    def reduce(self, *, time_limit: float | None = None, on_progress: OnProgress = None) -> Reduction[Network]:
        """Finds constraints that the others imply, until none is.

        >>> qcn.parse("a meets b\\nb meets c\\na before c")[0].reduce().removed
        [<Constraint 3: 'a' before 'c', line 3>]
        """
        asked = self._snapshot()
        fields = asked.network._core.reduce(limits(time_limit, on_progress))
        fields["removed"] = asked.constraints(fields["removed"])
        return Reduction(**fields, _asked=asked)

    def when(self, *variables: Hashable, from_: Hashable = None, time_limit: float | None = None,
             on_progress: OnProgress = None) -> WhenResult:
        """The tightest bounds in the calendar, for these variables or for all that are no dates.

        `measures` has their lengths too, and with `from_` it counts from that variable's start.

        >>> qcn.parse("b starts 10 to 60 after a starts")[0].when(from_="a").measures["b"].start.most
        Limit(amount=60, strict=False)
        >>> qcn.parse("siege during @1793")[0].when().ranges["siege"].end.latest
        <Bound 1794-01-01T00:00:00, strict>
        """
        names = [self._known_name(each) for each in variables]
        origin = None if from_ is None else self._asked_pair(from_, from_)[0]
        core = self._with_dates([origin] if origin and origin.is_new else [])
        fields = core.when(names, origin.name if origin else None, limits(time_limit, on_progress))
        ranges, measures = {}, {}
        for name, moments, amounts in fields.pop("ranges"):
            bounds = [bound and Bound(*bound) for bound in moments]
            ranges[self._names.object_of(name)] = Range(Window(*bounds[:2]), Window(*bounds[2:]))
            exact = [limit and Limit(*limit) for limit in amounts]
            measures[self._names.object_of(name)] = Measures(*map(Limits, exact[::2], exact[1::2]))
        return WhenResult(**fields, ranges=ranges, measures=measures, _is_relative=origin is not None)

    def count(self, *, on_scenario: Callable[[Solution], object] | None = None, time_limit: float | None = None,
              on_progress: OnProgress = None) -> ScenarioCount:
        """In how many ways can every pair of variables have a base relation? `on_scenario` gets each.

        >>> qcn.parse("a {before, meets} b\\nb before c")[0].count().count
        2
        """
        def pass_on(lists: _core.SolutionLists) -> None:
            if on_scenario is not None:
                on_scenario(Solution(lists, self._names, self._calculus, network=core))

        core = self._core.copy()
        listener = None if on_scenario is None else pass_on
        return ScenarioCount(**core.count(listener, limits(time_limit, on_progress)))

    def check(self, certificate: str | bytes, *, time_limit: float | None = None) -> CheckResult:
        """Does the text of a certificate prove its verdict for this network? No engine takes part.

        >>> net = qcn.parse("a before b\\nb before a")[0]
        >>> net.check(net.solve(certificate=True).certificate)
        CheckResult(verdict='inconsistent', accepted=True)
        """
        return CheckResult(**self._core.check(certificate, limits(time_limit, None)))

    def theorem(self, *, query: tuple[Hashable, Hashable] | None = None, engine: str = "auto",
                time_limit: float | None = None, on_progress: OnProgress = None) -> Theorem:
        """The verdict as a Coq theorem with its proof. With `query`, the relations that must hold between a pair.

        >>> "Theorem inconsistent" in qcn.parse("a before b\\nb before a")[0].theorem().text
        True
        """
        with self._lock:
            pair = None if query is None else self._asked_pair(*query)
            core = self._with_dates([each for each in pair or () if each.is_new])
        names = None if pair is None else (pair[0].name, pair[1].name)
        return Theorem(**core.theorem(names, engine, limits(time_limit, on_progress)))

    def report(self, *, order_only: bool = False, time_limit: float | None = None,
               on_progress: OnProgress = None) -> Report:
        """The command's page: a timeline, or the smallest conflict and the cheapest repair.

        Dates and amounts are drawn to scale, unless `order_only` is set.
        """
        return Report(**self._core.report(order_only, limits(time_limit, on_progress)))

    def figure(self, *, order_only: bool = False, time_limit: float | None = None,
               on_progress: OnProgress = None) -> Figure:
        """The timeline or the smallest conflict as one figure, in black and white.

        >>> qcn.parse("siege during @1793")[0].figure().svg[:4]
        '<svg'
        """
        return Figure(**self._core.figure(order_only, limits(time_limit, on_progress)))

    @property
    def _solver(self) -> _core.Network:
        return self._core

    def _kind_of(self, name: str) -> str | None:
        return self._core.kind(name)

    def _refuse_gaps(self, operation: str) -> None:
        if self._core.has_gaps():
            raise Error(f"{operation} cannot take lengths or gaps; qcn.write() and pickle can")

    def _add(self, statement: _core.Statement, source: Spelling, target: Spelling) -> Constraint:
        id = self._core.add(statement, [each.name for each in (source, target) if each.is_date])
        self._keep(source)
        self._keep(target)
        return self.constraint(id)

    def _snapshot(self) -> Snapshot[Network]:
        return Snapshot(self._frozen(self._core.copy(), self._origins))

    def _with_dates(self, dates: list[Spelling]) -> _core.Network:
        core = self._core.copy()
        for date in dates:
            core.add_date(date.name)
        return core

    def __len__(self) -> int:
        return self._core.constraint_count()

    def __iter__(self) -> Iterator[Constraint]:
        return map(self.constraint, range(1, len(self) + 1))

    def __copy__(self) -> Network:
        return self.copy()

    def __repr__(self) -> str:
        name = f" {self._name!r}" if self._name != "" else ""
        return (f"<Network{name} in {self._calculus.name}: {self._core.variable_count()} variables, "
                f"{len(self)} constraints>")

    def _repr_html_(self) -> str:
        return _html.paragraph(repr(self)[1:-1]) + _html.constraint_table(self, len(self))

    def __getstate__(self) -> dict[str, Any]:
        with self._lock:
            has_gaps = self._core.has_gaps()
            return {"version": _PICKLE_VERSION if has_gaps else 1, "calculus": self._calculus, "name": self._name,
                    "file": self._file, "variables": self._core.variables(),
                    "statements": [each if has_gaps else each[:-1] for each in self._core.statements()],
                    "objects": list(self._names.objects.items()),
                    "origins": [tuple(each._origin()) for each in self]}

    def __setstate__(self, state: dict[str, Any]) -> None:
        if state["version"] > _PICKLE_VERSION:
            raise Error("this pickle needs a newer qcn")
        statements = [(*each, None) if state["version"] == 1 else each for each in state["statements"]]
        core = _core.Network(state["calculus"]._core, state["variables"], statements)
        self._start(core, Names(state["objects"]), state["name"], state["file"],
                    [Origin(*origin) for origin in state["origins"]])
