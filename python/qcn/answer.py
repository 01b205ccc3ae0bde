"""What all results and long calls have in common."""

from __future__ import annotations

import dataclasses
import reprlib
from collections.abc import Callable
from dataclasses import dataclass
from typing import ClassVar, Literal

from . import _core

Verdict = Literal["consistent", "inconsistent", "closed", "unknown"]

_brief = reprlib.Repr()
_brief.maxother = _brief.maxstring = 120


@dataclass(frozen=True)
class Progress:
    """What `on_progress` gets, ten times a second. An exception that it raises ends the call."""

    seconds: float
    steps: int  # nodes and conflicts for solve; solver calls for the others
    best: float | None  # so far: the size of a conflict, the cost of a repair, or a score
    bound: float | None  # what `best` cannot get past


OnProgress = Callable[[Progress], object] | None


def limits(time_limit: float | None, on_progress: OnProgress) -> _core.Limits:
    if on_progress is None:
        return time_limit, None
    listener = on_progress
    return time_limit, lambda *fields: listener(Progress(*fields))


@dataclass(frozen=True, repr=False, eq=False)
class Answer:
    """What every result starts with. A verdict other than "unknown" is right even if the call was stopped.

    "closed" says that no contradiction was found, where that is not known to prove consistency.
    """

    verdict: Verdict
    stopped_by: str | None  # such as "time limit"
    seconds: float

    _shown: ClassVar[tuple[str, ...]] = ()

    def __setstate__(self, state: dict[str, object]) -> None:
        """A result that an earlier release pickled lacks the newer fields."""
        defaults = {each.name: each.default_factory() for each in dataclasses.fields(self)
                    if each.default_factory is not dataclasses.MISSING}
        vars(self).update(defaults | state)

    def __repr__(self) -> str:
        return self._described(self._shown)

    def _described(self, fields: tuple[str, ...]) -> str:
        values = ((name, getattr(self, name)) for name in ("verdict", *fields, "stopped_by"))
        shown = ", ".join(f"{name}={_brief.repr(value)}" for name, value in values if value is not None)
        return f"{type(self).__name__}({shown})"
