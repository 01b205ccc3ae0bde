"""The package's exception and warning."""

from __future__ import annotations

import sys
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from types import FrameType
from typing import NamedTuple


class Error(ValueError):
    """Something that you can mend: bad input, an unknown name, or a request past a limit.

    `file`, `line` and `column` are None where they are not known.

    >>> try:
    ...     qcn.parse("a before b\\nb befor c")
    ... except qcn.Error as error:
    ...     print(error.line, error.column)
    2 3
    """

    def __init__(self, message: str, file: str | None = None, line: int | None = None,
                 column: int | None = None) -> None:
        super().__init__(message, file, line, column)
        self.message = message
        self.file = file
        self.line = line
        self.column = column
        self._diagnostic = Diagnostic(message, file or "", line or 0, column or 0)

    def __str__(self) -> str:
        place = ":".join(str(part) for part in (self.file, self.line, self.column) if part)
        return f"{place}: {self.message}" if place else self.message


class Notice(UserWarning):
    """What qcn had to assume, or could not keep. The work goes on."""


class Diagnostic(NamedTuple):
    """An error or a notice as the library gives it. Empty and 0 mean that a part is not known."""

    text: str
    file: str = ""
    line: int = 0
    column: int = 0
    other_lines: Sequence[int] = ()  # that the text also speaks of
    setting: str = ""  # the one that would help, which the text names

    def message(self, place: Callable[[int], str] = "line {}".format) -> str:
        return self.text + (f" (see {', '.join(map(place, self.other_lines))})" if self.other_lines else "")

    def error(self) -> Error:
        error = Error(self.message(), self.file or None, self.line or None, self.column or None)
        error._diagnostic = self
        return error


def notify(message: str) -> None:
    """Warns, and points at the user's line."""
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame and frame.f_globals.get("__name__", "").partition(".")[0] in ("qcn", "contextlib"):
        frame = frame.f_back
        level += 1
    warnings.warn(message, Notice, stacklevel=level)


@contextmanager
def notices(reword: Callable[[Diagnostic], Diagnostic] | None = None) -> Iterator[Callable[[Diagnostic], None]]:
    """Gives a listener for the library. Its notices become warnings once the call has ended."""
    heard: list[Diagnostic] = []
    try:
        yield heard.append
    finally:
        for notice in heard:
            notify(str((reword(notice) if reword else notice).error()))
