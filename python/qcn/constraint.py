"""One statement of a network."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from typing import NamedTuple

Relations = str | Iterable[str]


def relation_list(relations: Relations) -> list[str]:
    names = [relations] if isinstance(relations, str) or not isinstance(relations, Iterable) else list(relations)
    if not all(isinstance(name, str) for name in names):
        raise TypeError(f"expected a relation's name or a list of them, not {relations!r}")
    return names


class Origin(NamedTuple):
    """The last fields of a Constraint."""

    text: str
    place: str
    line: int | None = None
    row: Hashable = None


NO_ORIGIN = Origin("", "")  # the library's own account will do


@dataclass(frozen=True, repr=False, slots=True)
class Constraint:
    """One of `relations` holds from `source` to `target`. `Network.add` makes one.

    >>> qcn.Network().add("call", ["before", "meets"], "lunch", weight=2)
    <Constraint 1: 'call' {before, meets} 'lunch', weight 2>
    """

    id: int  # counts from 1, in the order of adding
    source: Hashable
    relations: tuple[str, ...]
    target: Hashable
    weight: float  # what dropping it costs
    group: str | None  # those of one group are blamed and dropped together
    hard: bool  # never blamed, never dropped
    text: str  # as its file has it, or else as a .qcn file would
    place: str  # such as "line 7", "row 3" or "constraint 2"
    line: int | None  # in its file
    row: Hashable  # the index of its row, if it came from a DataFrame

    @property
    def label(self) -> str:
        """The relations as one text, such as "before" or "{before, meets}"."""
        return self.relations[0] if len(self.relations) == 1 else "{" + ", ".join(self.relations) + "}"

    def _origin(self) -> Origin:
        """What stays true of it in a network where it has another id."""
        if self.place == f"constraint {self.id}":
            return NO_ORIGIN
        return Origin(self.text, self.place, self.line, self.row)

    def _said(self) -> str:
        return f"{self.source!r} {self.label} {self.target!r}"

    def __repr__(self) -> str:
        parts = [self._said()]
        parts += [f"weight {self.weight:g}"] if self.weight != 1 else []
        parts += [f"group {self.group!r}"] if self.group else []
        parts += ["hard"] if self.hard else []
        parts += [self.place] if self.place != f"constraint {self.id}" else []
        return f"<Constraint {self.id}: {', '.join(parts)}>"


@dataclass(frozen=True, repr=False, slots=True)
class Gap(Constraint):
    """Bounds the time from an endpoint of `source` to one of `target`. Its `relations` are all that there are.

    >>> qcn.Network().add_length("bake", datetime.timedelta(minutes=40))
    <Constraint 1: 'bake' lasts 40 minutes>
    """

    between: tuple[str, str]  # "start" or "end", of the source and of the target
    amounts: str  # such as "35 to 38 years"

    @property
    def label(self) -> str:
        if self.source == self.target and self.between == ("start", "end"):
            return f"lasts {self.amounts}"
        return f"({self.between[0]} to {self.between[1]}: {self.amounts})"

    def _said(self) -> str:
        return f"{self.source!r} {self.label}" + ("" if self.label.startswith("lasts") else f" {self.target!r}")
