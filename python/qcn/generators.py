"""Random networks."""

from __future__ import annotations

from typing import Literal

from . import _core
from .calculus import Calculus, Path, as_calculus
from .errors import notices
from .network import Network


def generate(model: Literal["h", "ba", "a", "planted"], n: int, density: float, *, count: int = 1, seed: int = 1,
             calculus: Calculus | Path = "allen", label_size: float | None = None,
             random_edges: bool = False) -> list[Network]:
    """The networks of `qcn generate`, on the variables "0", "1" and so on. `density` is its -d, or for "ba" its -m.

    >>> [len(net) for net in qcn.generate("h", 10, 4, count=2)]
    [20, 20]
    """
    options = {"model": model, "variables": n, "density": density, "seed": seed,
               "calculus": as_calculus(calculus)._core, "label_size": label_size, "random_edges": random_edges}
    with notices() as listener:
        # Later networks would give the first one's notices again.
        return [Network._as_read(_core.generate(options, index, listener if index == 0 else lambda notice: None))
                for index in range(count)]
