"""The protocol of docs/performance.md, which best_run.hpp has too."""

import subprocess
import time
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

MOST_RUNS = 20
ENOUGH_SECONDS = 2


def best_seconds(*works: Callable[[], object]) -> list[float]:
    """The least time of each. The works take turns, so that a slow spell of the machine falls on all of them."""
    times: list[list[float]] = [[] for _ in works]
    for _ in range(MOST_RUNS):
        for work, own in zip(works, times):
            if sum(own) < ENOUGH_SECONDS:
                start = time.perf_counter()
                work()
                own.append(time.perf_counter() - start)
    return [min(own) for own in times]


def process(command: Sequence[str | Path], limit: float | None = None) -> Callable[[], object]:
    """The work of one whole process, which must succeed. Past the limit, it raises TimeoutExpired."""
    return partial(subprocess.run, command, check=True, capture_output=True, timeout=limit)
