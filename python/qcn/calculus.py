"""Qualitative calculi."""

from __future__ import annotations

import os
from typing import Any

from . import _core
from .errors import Error, notices

Path = str | os.PathLike[str]


def encoded_path(path: Path) -> bytes:
    encoded = os.fsencode(path)
    if not encoded or b"\0" in encoded:
        raise Error(f"{path!r} is no path")
    return encoded


class Calculus:
    """A built-in calculus, or that of a .spec file. Wherever one is asked for, its name or path will do.

    >>> rcc8 = qcn.Calculus("rcc8")
    >>> rcc8.compose("NTPP", "EC"), rcc8.converse("TPP")
    (('DC',), 'TPPI')
    """

    def __init__(self, name_or_path: Path = "allen", *, check_laws: bool = True) -> None:
        with notices() as listener:
            self._core = _core.Calculus(encoded_path(name_or_path), check_laws, listener)

    @classmethod
    def _of(cls, core: _core.Calculus) -> Calculus:
        calculus = cls.__new__(cls)
        calculus._core = core
        return calculus

    @staticmethod
    def builtins() -> list[str]:
        """The names of the built-in calculi."""
        return _core.builtin_calculi()

    @property
    def name(self) -> str:
        return self._core.name()

    @property
    def relations(self) -> tuple[str, ...]:
        """The base relations, by the names that results use."""
        return tuple(self._core.relations())

    @property
    def closure_decides(self) -> bool:
        """If not, the best verdict is "closed"."""
        return self._core.closure_decides()

    def compose(self, first: str, second: str) -> tuple[str, ...]:
        """What can hold from x to z, if `first` holds from x to y and `second` from y to z."""
        names = self.relations
        return tuple(names[base] for base in self._core.compose(self._index(first), self._index(second)))

    def converse(self, relation: str) -> str:
        """What holds from y to x, if `relation` holds from x to y."""
        return self.relations[self._core.converse(self._index(relation))]

    def _index(self, relation: str) -> int:
        if relation not in self.relations:
            raise Error(f"{self.name} has no base relation {relation!r} (there are {', '.join(self.relations)})")
        return self.relations.index(relation)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Calculus) and self._core.source() == other._core.source()

    def __hash__(self) -> int:
        return hash(self._core.source())

    def __repr__(self) -> str:
        return f"Calculus({self._core.source()!r})"

    def __reduce__(self) -> tuple[Any, ...]:
        return _reload, (self._core.source(),)


def _reload(source: str) -> Calculus:
    # Whoever loaded it first has seen the laws checked, or chose not to.
    return Calculus(source, check_laws=False)


def as_calculus(calculus: Calculus | Path, check_laws: bool = True) -> Calculus:
    return calculus if isinstance(calculus, Calculus) else Calculus(calculus, check_laws=check_laws)
