"""One instantaneous-centre solve of a bolt group, against the ezbolt package (the `benchmarks` extra)."""

from importlib.util import find_spec
from itertools import count
from math import cos, isclose, radians, sin

from scripts.benchmarks._timing import race, verdict
from steeltools import lrfd_notes
from steeltools.units import inch

# Rows, columns, eccentricity in inches and angle. The first two are the examples in ezbolt's own documentation.
GROUPS = ((4, 1, 4, 0), (4, 2, 2, 45), (8, 3, 12, 15))


def theirs(rows: int, columns: int, e: float, angle: float) -> float:
    """The coefficient by ezbolt, with its two elastic analyses switched off so that only the centre is timed."""
    import ezbolt

    group = ezbolt.BoltGroup()
    for column in range(columns):
        for row in range(rows):
            group.add_bolt_single(3 * column, 3 * row)
    group.solve_elastic = group.solve_ECR = lambda: None
    # It stops at an unbalanced force of 0.01, which is a thousandth of this load. steeltools goes to a millionth.
    V_x, V_y = 10 * sin(radians(angle)), -10 * cos(radians(angle))
    return group.solve(V_x, V_y, V_y * e, verbose=False)["Instant Center of Rotation Method"]["Cu"]


def ours(rows: int, columns: int, e: float, angle: float) -> float:
    """The coefficient by the public check, with its units, its validation and its elastic analysis."""
    return lrfd_notes.bolt_group(rows, columns, 3 * inch, e * inch, 3 * inch, angle).value


def compare(rows: int, columns: int, e: float, angle: float) -> float:
    """How many times faster steeltools solves one group. No eccentricity is used twice, so no cache can answer."""
    assert isclose(theirs(rows, columns, e, angle), ours(rows, columns, e, angle), rel_tol=0.01)
    first, second = count(e, 0.001), count(e + 1e-6, 0.001)
    name = f"{rows} x {columns} bolts, e = {e} in, {angle}°"
    baseline, fast = race(
        {
            f"ezbolt, {name}": lambda: theirs(rows, columns, next(first), angle),
            f"steeltools, {name}": lambda: ours(rows, columns, next(second), angle),
        },
        rounds=20,
    )
    return baseline / fast


def main() -> bool | None:
    if find_spec("ezbolt") is None:
        print("  Skipped: install the benchmarks extra, which brings ezbolt.")
        return None
    gains = [compare(*group) for group in GROUPS]
    return verdict(f"{min(gains):.0f} to {max(gains):.0f} times faster (target: 10)", min(gains) >= 10)
