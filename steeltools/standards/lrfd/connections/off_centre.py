"""Bolts or welds whose centroid is off the axis of the member. The force acts along x."""

from collections.abc import Sequence
from math import hypot

from steeltools.calc import Signed, routine
from steeltools.calc.figures import Point
from steeltools.standards.lrfd.tension.net_path import Holes
from steeltools.units import Length

# The ends of a weld and its length; or the centre of a bolt, twice, and 1.
_Piece = tuple[Point, Point, float]


def _centroid(pieces: Sequence[_Piece]) -> Point:
    total = sum(size for _, _, size in pieces)
    x, y = (sum(size * (a[i] + b[i]) / 2 for a, b, size in pieces) / total for i in (0, 1))
    return x, y


def _peak_over_mean(pieces: Sequence[_Piece], axis: float) -> float:
    x_c, y_c = _centroid(pieces)
    J = sum(
        size
        * (hypot((a[0] + b[0]) / 2 - x_c, (a[1] + b[1]) / 2 - y_c) ** 2 + hypot(a[0] - b[0], a[1] - b[1]) ** 2 / 12)
        for a, b, size in pieces
    )
    twist = (axis - y_c) * sum(size for _, _, size in pieces) / J
    return max(hypot(1 + twist * (y - y_c), twist * (x - x_c)) for a, b, _ in pieces for x, y in (a, b))


def _welds(b: float, l_1: float, l_2: float, end_weld: bool) -> list[_Piece]:
    sides: list[_Piece] = [((0, 0), (l_1, 0), l_1), ((0, b), (l_2, b), l_2)]
    return [*sides, ((0, 0), (0, b), b)] if end_weld else sides


@routine
def weld_offset(b: Length, l_1: Length, l_2: Length, end_weld: bool) -> Length:
    """From the centroid of the welds to the axis of the member."""
    return abs(_centroid(_welds(b, l_1, l_2, end_weld))[1] - b / 2)


@routine
def weld_peak(b: Length, l_1: Length, l_2: Length, end_weld: bool) -> float:
    """Greatest force over the mean: by the elastic method or, if less, with the balanced lengths alone."""
    across = b if end_weld else 0
    balanced = (l_1 + l_2 + across) / (2 * min(l_1, l_2) + across)
    return min(_peak_over_mean(_welds(b, l_1, l_2, end_weld), b / 2), balanced)


@routine
def bolt_offset(holes: Holes, axis: Signed[Length]) -> Length:
    """From the centroid of the bolts to the axis of the member."""
    return abs(sum(y for _, y in holes) / len(holes) - axis)


@routine
def bolt_peak(holes: Holes, axis: Signed[Length]) -> float:
    """Greatest force over the mean, by the elastic method."""
    return _peak_over_mean([(hole, hole, 1) for hole in holes], axis)
