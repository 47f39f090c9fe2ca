"""Timing a call."""

import time
from collections.abc import Callable


def best_of(repeats: int, call: Callable[[], object]) -> float:
    """The shortest of several runs, in seconds: noise only ever adds."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        call()
        times.append(time.perf_counter() - start)
    return min(times)
