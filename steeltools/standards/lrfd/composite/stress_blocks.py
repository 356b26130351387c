"""The plastic moment of an encased or filled column, by integrating its stress blocks."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import pi, sqrt

from steeltools.calc import OrZero, Record, Signed, routine, solve
from steeltools.calc.figures import Point
from steeltools.sections import Section
from steeltools.standards.lrfd.composite import figures
from steeltools.units import Length, Moment, Stress

Rings = Sequence[Sequence[Point]]


@dataclass(frozen=True)
class Encasement(Record):
    """The sizes of the concrete around a column, its bars, and its ties with their cover."""

    b: Length | None
    h: Length | None
    n_b: int
    d_b: Length | None
    d_t: Length | None
    c: Length


def _above(rings: Rings, level: float) -> tuple[float, float]:
    """The area of some outlines above a level, and its first moment about y = 0."""
    area = moment = 0.0
    for ring in rings:
        own = first = 0.0
        for (x_0, y_0), (x_1, y_1) in zip(ring, [*ring[1:], ring[0]], strict=True):
            a, b = max(y_0, level), max(y_1, level)
            if a != b:
                x_a, x_b = (x_0 + (x_1 - x_0) * (y - y_0) / (y_1 - y_0) for y in (a, b))
                own += (x_a + x_b) * (b - a) / 2
                first += (x_a * (2 * a + b) + x_b * (a + 2 * b)) * (b - a) / 6
        area, moment = area + abs(own), moment + (first if own > 0 else -first)
    return area, moment


@routine
def block_moments(
    section: Section, axis: str, casing: Encasement, F_y: Stress, F_yr: Stress, f_c_prime: Stress
) -> tuple[Signed[Length], Moment, OrZero[Moment], Moment]:
    """Stress blocks integrated over the section, with no axial force and no concrete in tension."""
    b = casing.b
    h = casing.h
    piece = figures.metal(section)[0]
    outer, hollow = [piece.points], list(piece.holes)
    bars: Rings = []
    concrete: Rings = hollow
    if b and h and casing.d_b and casing.d_t:
        half = casing.d_b * sqrt(pi) / 4  # Each bar is a square of the same area.
        bars = [
            figures.rectangle(x - half, x + half, y - half, y + half)
            for x, y in figures.bar_centres(b, h, casing.n_b, casing.d_b, casing.d_t, casing.c)
        ]
        concrete = [figures.rectangle(-b / 2, b / 2, -h / 2, h / 2)]
    groups = [
        [[p if axis == "x" else p[::-1] for p in ring] for ring in rings] for rings in (outer, hollow, bars, concrete)
    ]
    reach = max(b or 0, h or 0, section.d, section.b_f)
    # The outline is a little off the tabulated properties, so the steel is scaled to its plastic modulus.
    drawn = 2 * (_above(groups[0], 0)[1] - _above(groups[1], 0)[1])
    scale = (section.Z_x if axis == "x" else section.Z_y) / drawn
    whole = [_above(rings, -reach) for rings in groups]

    def blocks(level: float, order: int) -> tuple[float, float, float]:
        """The net forces (order 0) or the moments (order 1) of the steel, the bars and the concrete."""
        solid, hole, bar, cast = (_above(rings, level)[order] for rings in groups)
        steel = 2 * (solid - hole) - (whole[0][order] - whole[1][order])
        net = cast - solid - bar if bars else cast
        return scale * F_y * steel, F_yr * (2 * bar - whole[2][order]), 0.85 * f_c_prime * net

    level = solve(lambda y: sum(blocks(y, 0)), -reach, reach)
    return level, *blocks(level, 1)
