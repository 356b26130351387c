"""The layout of the holes in a bolted part. x runs from the part's end, and the force pulls the bolts towards it."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import reduce
from itertools import combinations, pairwise
from math import hypot

from steeltools.calc import InputError, OrZero, Record, Signed, routine
from steeltools.calc.figures import Point
from steeltools.standards.lrfd.bolts.bolt_holes import Opening
from steeltools.standards.lrfd.tension.net_path import MOST_HOLES, Holes
from steeltools.units import Length


@dataclass(frozen=True, kw_only=True)
class Ply(Record):
    """A plate, or one element of a shape, laid flat between ``low`` and ``high``."""

    holes: Holes
    t: Length
    low: Signed[Length]
    high: Signed[Length]
    free_low: bool = True  # Whether the side is an edge, and not a junction with another element.
    free_high: bool = True
    heel: OrZero[Length] = 0  # The thickness of an angle, whose heel is at y = 0.
    web: tuple[Signed[Length], ...] = ()  # The faces of the web that stands on a flange.
    n_p: int = 1  # Equal parts that share the force.

    def across(self, first: float, second: float) -> float:
        """The flat width between two ordinates."""
        low, high = sorted((first, second))
        return high - low - (self.heel if low < 0 < high else 0)

    def lines(self) -> list[list[Point]]:
        """The holes of each line along the force, from the low side and from the end."""
        found: dict[float, list[Point]] = {}
        for hole in sorted(self.holes):
            found.setdefault(round(hole[1], 3), []).append(hole)
        return [found[y] for y in sorted(found)]


@dataclass(frozen=True)
class Spacing(Record):
    """The distances of a layout that the rules limit. Zero stands for one that the layout lacks."""

    N_b: int
    L_j: OrZero[Length]  # From the first bolt to the last.
    s_min: OrZero[Length]  # Between any two centres.
    s_line: OrZero[Length]  # The least and the greatest pitch along a line.
    s_far: OrZero[Length]
    clear: OrZero[Length]  # Between the rims of two holes.
    L_e: Length
    L_s: OrZero[Length]
    L_far: Length


@dataclass(frozen=True)
class Block(Record):
    """A way for every bolt to tear out, with the outline of each piece.

    The planes in shear and in tension each have a length, a number of holes and the width that one hole takes.
    """

    t: Length  # Of all the equal parts together.
    L_v: Length
    n_v: float
    w_v: Length
    L_t: Length
    n_t: float
    w_t: Length
    w_s: OrZero[Length]  # Width that the diagonals regain.
    outlines: tuple[Holes, ...]

    def joined(self, other: "Block") -> "Block":
        """Both pieces at once."""
        added = ("L_v", "n_v", "L_t", "n_t", "w_s", "outlines")
        return replace(self, **{name: getattr(self, name) + getattr(other, name) for name in added})


@routine
def pattern(
    rows: int, lines: int, s: Length | None, g: Length | None, L_e: Length, y: Signed[Length], stagger: OrZero[Length]
) -> Holes:
    if rows > 1 and s is None:
        raise InputError("s", "Two or more bolts in a line need their pitch.")
    if lines > 1 and g is None:
        raise InputError("g", "Two or more lines of bolts need their gauge.")
    if rows * lines > MOST_HOLES:
        raise InputError("rows", "Give at most {n} holes.", n=MOST_HOLES)
    return tuple(
        (L_e + row * (s or 0) + line % 2 * stagger, y + line * (g or 0)) for line in range(lines) for row in range(rows)
    )


@routine
def flat_plate(holes: Holes, t: Length, L_s: Length, plies: int) -> Ply:
    return Ply(holes=holes, t=t, low=0, high=max(y for _, y in holes) + L_s, n_p=plies)


@routine
def gusset_of(ply: Ply, t: Length, count: int, L_e: Length | None = None) -> Ply:
    # The other part of the joint, whose end lies beyond the last bolt: by default, at the same distance.
    along = [x for x, _ in ply.holes]
    holes = tuple((max(along) + (L_e or min(along)) - x, y) for x, y in ply.holes)
    return replace(ply, holes=holes, t=t, free_low=False, free_high=False, web=(), n_p=count)


def _check_inside(ply: Ply, hole: Opening) -> None:
    solid = ply.web or ((-ply.heel, ply.heel) if ply.heel else ())
    for x, y in ply.holes:
        low, high = y - hole.h_y / 2, y + hole.h_y / 2
        if x <= hole.h_x / 2:
            raise InputError("L_e", "A hole cuts the edge.")
        if low <= ply.low or high >= ply.high:
            raise InputError(
                "", "A hole falls outside the flat width of the part. Check the gauges and side distances."
            )
        if solid and low < solid[1] and high > solid[0]:
            raise InputError("", "A hole cuts the web or the heel. Check the gauges.")


def _clear(ply: Ply, hole: Opening, first: Point, second: Point) -> float:
    """The distance between the rims of two holes, each a circle drawn out along its slot."""
    width = min(hole.h_x, hole.h_y)
    along = max(abs(first[0] - second[0]) - (hole.h_x - width), 0)
    return hypot(along, max(ply.across(first[1], second[1]) - (hole.h_y - width), 0)) - width


@routine
def spacing_of(ply: Ply, hole: Opening) -> Spacing:
    if len(ply.holes) > MOST_HOLES:
        raise InputError("holes", "Give at most {n} holes.", n=MOST_HOLES)
    _check_inside(ply, hole)
    pairs = list(combinations(ply.holes, 2))
    clear = min((_clear(ply, hole, *pair) for pair in pairs), default=0)
    if pairs and clear <= 0:
        raise InputError("", "The holes overlap.")
    along, across = zip(*ply.holes, strict=True)
    pitches = [second[0] - first[0] for line in ply.lines() for first, second in pairwise(line)]
    sides = []
    if ply.free_low and not (ply.heel and min(across) > 0):
        sides.append(min(across) - ply.low)
    if ply.free_high:
        sides.append(ply.high - max(across))
    # The limit on the greatest distance is to a bolt's nearest edge, so one side is enough for a single line.
    furthest = min(sides, default=0) if len(set(across)) == 1 else max(sides, default=0)
    return Spacing(
        N_b=len(ply.holes),
        L_j=max(along) - min(along),
        s_min=min((hypot(a[0] - b[0], ply.across(a[1], b[1])) for a, b in pairs), default=0),
        s_line=min(pitches, default=0),
        s_far=max(pitches, default=0),
        clear=clear,
        L_e=min(along),
        L_s=min(sides, default=0),
        L_far=max(min(along), furthest),
    )


@routine
def equal_lines(ply: Ply) -> tuple[tuple[int, int, Length, Length | None], ...]:
    # For each kind of line: how many there are, its bolts, its end distance and its least pitch.
    kinds = Counter(
        (len(line), round(line[0][0], 9), round(min((b[0] - a[0] for a, b in pairwise(line)), default=0), 9) or None)
        for line in ply.lines()
    )
    return tuple((count * ply.n_p, *kind) for kind, count in kinds.items())


def _tension_path(ply: Ply, tops: Sequence[Point], w_y: float, to_edge: bool) -> tuple[float, list[Point]]:
    """The width lost, and the path, from the first of ``tops`` to the last or on to an edge.

    ``tops`` are the last holes of the lines. The path may pass behind a hole, but never leave its bolt outside.
    """
    best = [(w_y / 2, [tops[0]])]
    for j, (x, y) in enumerate(tops[1:], 1):
        options = []
        for i, (x_0, y_0) in enumerate(tops[:j]):
            if all(a <= x_0 + (x - x_0) * (b - y_0) / (y - y_0) + 1e-6 for a, b in tops[i + 1 : j]):
                lost = best[i][0] + w_y - (x - x_0) ** 2 / (4 * ply.across(y_0, y))
                options.append((lost, [*best[i][1], (x, y)]))
        best.append(max(options))
    if not to_edge:
        return best[-1][0] - w_y / 2, best[-1][1]
    return max(found for i, found in enumerate(best) if all(x <= tops[i][0] + 1e-6 for x, _ in tops[i:]))


def _piece(ply: Ply, lines: Sequence[Sequence[Point]], edge: float | None, w_x: float, w_y: float) -> Block:
    """One piece that shears along its first line, and along its last unless it reaches an edge."""
    lost, path = _tension_path(ply, [line[-1] for line in lines], w_y, edge is not None)
    sheared = [lines[0], lines[-1]] if edge is None else [lines[0]]
    length = sum(line[-1][0] for line in sheared)
    n_v = sum(len(line) - 0.5 for line in sheared)
    n_t = len(path) - (1 if edge is None else 0.5)
    outline = [(0, path[0][1]), *path, (0, path[-1][1]) if edge is None else (path[-1][0], edge)]
    width = ply.across(path[0][1], outline[-1][1])
    if n_v * w_x >= length or lost >= width:
        raise InputError("", "The holes leave no net area between them or next to an edge.")
    # The net width is never more than the gross one.
    regained = round(n_t * w_y - max(lost, 0), 9)
    return Block(ply.t * ply.n_p, length, n_v, w_x, width, n_t, w_y, regained, (tuple(outline),))


def blocks(ply: Ply, w_x: float, w_y: float) -> Iterator[Block]:
    """Every block that frees all the bolts. A hole takes ``w_x`` from a shear plane and ``w_y`` from a tension one."""
    lines = ply.lines()
    cuts: list[list[tuple[Sequence[Sequence[Point]], float | None]]] = []
    if len(lines) > 1:
        cuts.append([(lines, None)])
    if ply.free_high:
        cuts.append([(lines, ply.high)])
    if ply.free_low:
        cuts.append([(lines[::-1], ply.low)])
    if ply.free_low and ply.free_high:
        cuts += [[(lines[:i][::-1], ply.low), (lines[i:], ply.high)] for i in range(1, len(lines))]
    for cut in cuts:
        spans = [sorted((part[0][0][1], part[-1][0][1] if edge is None else edge)) for part, edge in cut]
        if not ply.web or not any(low < ply.web[0] < high for low, high in spans):
            yield reduce(Block.joined, (_piece(ply, part, edge, w_x, w_y) for part, edge in cut))
