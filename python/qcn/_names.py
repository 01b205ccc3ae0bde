"""The library knows variables by name. This keeps the user's object for each name."""

from __future__ import annotations

import datetime
import re
import unicodedata
from collections.abc import Callable, Hashable, Iterable
from typing import Any, NamedTuple

from . import _core
from .errors import Error, notices, notify

# The kind of the variable of this name, or None if there is none.
KindOf = Callable[[str], str | None]

_DATE_MARK = re.compile(r"@[-+0-9]")
_ONLY_A_DATE = re.compile(r"@[-+:/.,0-9twqhzxs ]*", re.IGNORECASE)  # as in files, @2pac may be a name


class Spelling(NamedTuple):
    """How the library is to know a variable."""

    variable: Hashable
    name: str
    is_new: bool = False
    is_date: bool = False  # told only if it is new


def date_text(value: Any) -> str | None:
    """In ISO 8601, if it is a date."""
    if isinstance(value, datetime.date):
        text = value.isoformat()
    elif type(value).__name__ == "datetime64":  # NumPy's, which may be a year or a month too
        text = str(value)
    elif type(value).__name__ == "Period":  # pandas's
        # Its start_time holds only the years from 1677 to 2262.
        return "/".join(_start_of(each) for each in (value, value + 1))
    else:
        return None
    if text == "NaT":
        raise Error("a date is missing (NaT)")
    whole, fraction, offset = re.split(r"(\.\d+|$)", text, maxsplit=1)
    if fraction.strip(".0"):
        notify("dates have whole seconds, so a time with a fraction stands for all of its second")
    return whole + offset


def _start_of(period: Any) -> str:
    start = period.asfreq("s", "start")
    return f"{start.year:04}-{start.month:02}-{start.day:02}T{start.hour:02}:{start.minute:02}:{start.second:02}"


def identity_of(value: Hashable) -> Hashable:
    """Python calls some different dates equal: a year and its first day, or the two 2:30s when the clocks go back."""
    if isinstance(value, datetime.datetime) and value.tzinfo is not None and value.utcoffset() is not None:
        second = round(value.timestamp() - value.microsecond / 1e6)  # the same in every zone
        return datetime.datetime, second, value.microsecond, getattr(value, "nanosecond", 0)
    is_date = isinstance(value, datetime.date) or type(value).__name__ == "datetime64"
    return (value, re.sub(r"\.0+$", "", str(value).replace(" ", "T"))) if is_date else value


def is_marked_date(name: str) -> bool:
    """Would a table's cell be read, or refused, as a date?"""
    try:
        return name.startswith("@") and (bool(_DATE_MARK.match(name)) or _core.is_date(name, lambda _: None))
    except Error:
        return True


def _as_name(text: str) -> str:
    """The library takes UTF-8 that is not empty, and counts equivalent spellings as one."""
    if text.isascii():
        return text or "''"
    return unicodedata.normalize("NFC", text.encode(errors="backslashreplace").decode())


def _is_date(name: str) -> bool:
    with notices() as listener:
        if _core.is_date(name, listener):
            return True
    if _ONLY_A_DATE.fullmatch(name):
        raise Error(f"{name!r} is no date such as @1789-07-14")
    notify(f"{name!r} is no date such as @1789-07-14, so it is taken as a name")
    return False


class Names:
    """Most strings are their own names, and are not listed. Entries are only ever added."""

    def __init__(self, objects: Iterable[tuple[str, Hashable]] = ()) -> None:
        self.objects = dict(objects)
        self._names = {identity_of(variable): name for name, variable in self.objects.items()}

    def copy(self) -> Names:
        return Names(self.objects.copy().items())

    def object_of(self, name: str) -> Hashable:
        return self.objects.get(name, name)

    def spell(self, variable: Hashable, kind_of: KindOf, has_dates: bool,
              as_text: Callable[[Hashable], str] = str) -> Spelling:
        """Changes nothing: `keep` does, once the library has taken the name."""
        known = self._names.get(identity_of(variable))
        if known is not None and kind_of(known):
            return Spelling(variable, known)
        date = None if isinstance(variable, str) else date_text(variable)
        if date and has_dates:
            return self._spell_date(variable, "@" + date, kind_of)
        if date:
            notify("dates are for Allen's algebra, so here a date is just a name")
        is_text = isinstance(variable, str)
        name = _as_name(str.__str__(variable) if isinstance(variable, str) else as_text(variable))
        if not kind_of(name):
            is_date = is_text and has_dates and is_marked_date(name) and _is_date(name)
            return Spelling(variable, name, True, is_date)
        owner = self.object_of(name)
        if is_text and (kind_of(name) == "date" or isinstance(owner, str) and _are_equivalent(owner, variable)):
            return Spelling(variable, name)
        if is_text or isinstance(owner, str):
            notify(f"{variable!r} is another variable than {owner!r}")
        number = len(self.objects) + 1
        while kind_of(f"{name} ({number})"):
            number += 1
        return Spelling(variable, f"{name} ({number})", True)

    @staticmethod
    def _spell_date(variable: Hashable, name: str, kind_of: KindOf) -> Spelling:
        if kind_of(name) not in (None, "date"):
            raise Error(f"{name!r} is both a date and a name here")
        if not _is_date(name):
            raise Error(f"{variable!r} is no date that qcn can hold")
        return Spelling(variable, name, not kind_of(name), True)

    def keep(self, spelling: Spelling) -> None:
        if spelling.is_new and (type(spelling.variable) is not str or spelling.variable != spelling.name):
            self.objects[spelling.name] = spelling.variable
            self._names[identity_of(spelling.variable)] = spelling.name


def _are_equivalent(first: str, second: object) -> bool:
    return isinstance(second, str) and unicodedata.normalize("NFC", first) == unicodedata.normalize("NFC", second)
