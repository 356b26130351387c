"""Reports of 25, 50, 100 and 200 checks in each format: the processor time for one check must not grow."""

import os
from time import perf_counter

from scripts.benchmarks._timing import verdict
from steeltools import e090
from steeltools._style import Style
from steeltools.calc import Result
from steeltools.reports import FORMATS, report_bytes

SIZES = (25, 50, 100, 200)
ALLOWED = 1.25  # Growth in the time for one check, from the smallest report to the largest.


def _clock() -> float:
    """Processor time, with that of Typst's process. Windows does not count that, so there it is elapsed time."""
    return perf_counter() if os.name == "nt" else sum(os.times()[:4])


def _results(count: int, seed: int) -> list[Result]:
    """Columns and beams in turn. No length is used twice, so that no sheet or plot is found in a cache."""
    lengths = (f"{3 + (number + seed / 100) / 100:.4f} m" for number in range(count))
    return [
        e090.flexure(section="W18X50", steel="A992", L_b=length, M_u=f"{200 + number + seed} kN-m")
        if number % 2
        else e090.compression(section="W14X90", steel="A992", KL_x=length, KL_y=length, P_u=f"{2000 + seed} kN")
        for number, length in enumerate(lengths)
    ]


def main() -> bool:
    how, met = Style("es", "mks"), []
    for turn, suffix in enumerate(FORMATS):
        report_bytes(_results(2, 99), suffix, how)
        each = []
        for step, count in enumerate(SIZES):
            results, start = _results(count, 10 * turn + step), _clock()
            report_bytes(results, suffix, how)
            each.append((_clock() - start) / count)
            print(f"  {suffix:<6}{count:4} checks{each[-1] * count:8.2f} s{each[-1] * 1000:7.1f} ms each")
        growth = each[-1] / each[0]
        met.append(verdict(f"{growth:.2f} times the time for each check, for a target of {ALLOWED}", growth <= ALLOWED))
    return all(met)
