"""The critical path through a layout of holes, and its picture. The tensile force acts along x."""

from collections.abc import Sequence
from itertools import pairwise

from steeltools.calc import InputError, OrZero, Signed, Text, routine
from steeltools.calc.figures import Circle, Drawing, Label, Line, Point, Polygon, Shape
from steeltools.units import Length

# Centres of holes: along the member, then across it. On an angle, across is from the heel and negative on one leg.
Holes = tuple[tuple[Signed[Length], Signed[Length]], ...]
# The pitch s and the gauge g of each diagonal of a chain.
Diagonals = tuple[tuple[Length, Length], ...]

MOST_HOLES = 400


def _offsets(first: Point, second: Point, heel: float) -> Point:
    """Pitch and gauge from one hole to another further across. A gauge that crosses the heel loses its thickness."""
    return abs(second[0] - first[0]), second[1] - first[1] - (heel if first[1] < 0 < second[1] else 0)


def _rank(chain: tuple[float, tuple[Point, ...]]) -> Point:
    removed, path = chain
    return round(removed, 6), sum(x for x, _ in path)


def critical_path(holes: Sequence[Point], w_h: float, heel: float = 0) -> tuple[Point, ...]:
    """The holes, in order across, of the straight or zigzag chain that removes the most width.

    Each hole removes ``w_h`` and each diagonal gives back s²/(4g). Of equal chains, the one furthest along x is
    taken. ``heel`` is an angle's thickness, or zero for a flat part.
    """
    if len(holes) > MOST_HOLES:
        raise InputError("holes", "Give at most {n} holes.", n=MOST_HOLES)
    ordered = sorted(holes, key=lambda hole: hole[1])
    best: list[tuple[float, tuple[Point, ...]]] = []
    for hole in ordered:
        found: tuple[float, tuple[Point, ...]] = (w_h, (hole,))
        for other, (removed, path) in zip(ordered, best, strict=False):
            s, g = _offsets(other, hole, heel)
            if s**2 + g**2 < w_h**2:
                raise InputError("holes", "Two holes overlap. Give each centre along the member, then across it.")
            if g > 1e-6:
                found = max(found, (removed + w_h - s**2 / (4 * g), (*path, hole)), key=_rank)
        best.append(found)
    return max(best, key=_rank)[1]


@routine
def critical_chain(holes: Holes, w_h: Length, heel: OrZero[Length]) -> tuple[int, Diagonals]:
    """Chain of holes that removes the most."""
    path = critical_path(holes, w_h, heel)
    offsets = [_offsets(first, second, heel) for first, second in pairwise(path)]
    return len(path), tuple((s, g) for s, g in offsets if s > 1e-6)


def path_line(holes: Sequence[Point], w_h: float, heel: float, low: float, high: float) -> Line:
    """The critical path from the edge at ``low`` to the edge at ``high``."""
    path = critical_path(holes, w_h, heel)
    return Line([(path[0][0], low), *path, (path[-1][0], high)], "tension")


def draw_net_path(
    holes: Sequence[Point], d_h: float, w_h: float, heel: float = 0, edges: Point | None = None
) -> Drawing:
    """The holes and their critical path. ``edges`` are the part's sides, where they are known."""
    along, across = zip(*holes, strict=True)
    low, high = edges or (min(across) - 2 * d_h, max(across) + 2 * d_h)
    start, end = min(along) - 3 * d_h, max(along) + 3 * d_h
    line = path_line(holes, w_h, heel, low, high)
    shapes: list[Shape] = [Polygon([(start, low), (end, low), (end, high), (start, high)], "muted")]
    if heel and low < 0 < high:
        shapes += [Line([(start, 0), (end, 0)], "axis", dashed=True), Label((end + d_h / 2, 0), Text("Heel"), "start")]
    shapes += [*(Circle(hole, d_h / 2) for hole in holes), line]
    return Drawing(Text("Critical net path"), shapes)
