"""The package's exception and warning."""

from __future__ import annotations

import sys
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from types import FrameType

from . import _core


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

    def __str__(self) -> str:
        place = ":".join(str(part) for part in (self.file, self.line, self.column) if part)
        return f"{place}: {self.message}" if place else self.message


class Notice(UserWarning):
    """What qcn had to assume, or could not keep. The work goes on."""


def from_library(message: str, file: str, line: int, column: int) -> Error:
    """What the extension module raises."""
    return Error(_with_keyword(message), file or None, line or None, column or None)


def _with_keyword(message: str) -> str:
    for phrase in _core.advice_on_columns:
        start, found, columns = message.rpartition(phrase)
        if found:
            return f"{start}{phrase}columns={columns.split(',')}"
    for phrase, keyword in _core.keywords_by_advice.items():
        if message.endswith(phrase):
            return f"{message}, with {keyword}"
    return message


def notify(message: str) -> None:
    """Warns, and points at the user's line."""
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame and frame.f_globals.get("__name__", "").partition(".")[0] in ("qcn", "contextlib"):
        frame = frame.f_back
        level += 1
    warnings.warn(_with_keyword(message), Notice, stacklevel=level)


@contextmanager
def notices(reword: Callable[[str], str] | None = None) -> Iterator[Callable[[str], None]]:
    """Gives a listener for the library. Its notices become warnings once the call has ended."""
    heard: list[str] = []
    try:
        yield heard.append
    finally:
        for message in heard:
            notify(reword(message) if reword else message)
