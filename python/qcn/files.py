"""Reading and writing files."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Unpack

from . import _core
from ._read_options import ReadOptions
from ._table import reading
from .calculus import Path, encoded_path
from .conflicts import Reduction, Repair
from .errors import Error, notices
from .network import Network
from .results import CheckResult


def as_list(networks: Network | Iterable[Network]) -> list[Network]:
    listed = [networks] if isinstance(networks, Network) else list(networks)
    for each in listed:
        if not isinstance(each, Network):
            raise TypeError(f"expected a Network, not {each!r}")
    if not listed:
        raise Error("there is no network")
    return listed


def read(path: Path, **options: Unpack[ReadOptions]) -> list[Network]:
    """The networks of a file or a folder, in any format that the command reads. Their variables are strings.

    >>> qcn.read("examples/alibi.qcn")
    [<Network 'alibi.qcn' in allen: 6 variables, 7 constraints>]
    """
    with reading(None, options) as (chosen, listener, _):
        return [Network._as_read(core) for core in _core.read(encoded_path(path), False, chosen, listener)]


def parse(text: str | bytes, **options: Unpack[ReadOptions]) -> list[Network]:
    """As `read`, from the content of a file.

    >>> [net.name for net in qcn.parse("network x\\na before b\\nnetwork y\\na after b")]
    ['x', 'y']
    """
    content = text.encode(errors="surrogatepass") if isinstance(text, str) else text
    with reading(None, options) as (chosen, listener, _):
        return [Network._as_read(core) for core in _core.read(content, True, chosen, listener)]


def write(networks: Network | Iterable[Network], path: Path, format: str | None = None) -> None:
    """Writes a file, whole or not at all, in `format` or else in that of its extension.

    A variable is written as its `str`. A Notice tells what the format cannot hold.
    """
    with notices() as listener:
        _core.write([each._core for each in as_list(networks)], encoded_path(path), format or "", listener)


def to_text(networks: Network | Iterable[Network], format: str = "qcn") -> str:
    """What `write` would write.

    >>> print(qcn.to_text(qcn.parse("a precedes b")), end="")
    calculus allen
    a before b
    """
    with notices() as listener:
        return _core.to_text([each._core for each in as_list(networks)], format, listener)


def write_back(results: Iterable[Repair[Network] | Reduction[Network]], path: Path) -> None:
    """Writes a file again less the removed constraints, with every other byte as it was.

    `results` are repairs or reductions of networks of one file, which was read with `keep_source=True`.
    """
    cuts = []
    for result in results:
        if result.removed is None:
            raise Error(f"{result._asked.network.name!r} has no repair, so nothing is written")
        cuts.append((result._asked.network._core, [each.id for each in result.removed]))
    if not cuts:
        raise Error("there is no result")
    with notices() as listener:
        _core.write_back(cuts, encoded_path(path), listener)


def check(networks: Network | Iterable[Network], path: Path, *, time_limit: float | None = None) -> list[CheckResult]:
    """Checks a certificate file, which has a section for each of the networks, as `qcn solve --proof` writes it."""
    cores = [each._core for each in as_list(networks)]
    return [CheckResult(**fields) for fields in _core.Network.check_file(cores, encoded_path(path), (time_limit, None))]
