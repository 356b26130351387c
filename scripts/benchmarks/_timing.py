"""Timing that treats a baseline and steeltools alike."""

from collections.abc import Callable, Mapping
from statistics import median
from time import perf_counter


def race(
    runners: Mapping[str, Callable[[], object]], rounds: int, clock: Callable[[], float] = perf_counter
) -> list[float]:
    """Print and give the median seconds of each runner. After one untimed call they take turns, to share any load."""
    times: dict[str, list[float]] = {name: [] for name in runners}
    for _ in range(rounds + 1):
        for name, run in runners.items():
            start = clock()
            run()
            times[name].append(clock() - start)
    for name, (_, *timed) in times.items():
        print(f"  {name:<58}{median(timed) * 1000:10.2f} ms  (best {min(timed) * 1000:.2f})")
    return [median(timed[1:]) for timed in times.values()]


def verdict(finding: str, met: bool) -> bool:
    """Print a finding and whether it meets its target."""
    print(f"  {finding}: {'met' if met else 'MISSED'}")
    return met
