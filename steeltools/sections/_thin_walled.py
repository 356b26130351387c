"""The centre line of a cold-formed shape, and the properties that follow from it. All in plain millimetres."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import pairwise
from math import cos, dist, radians, sin, sqrt, tan
from typing import NamedTuple

from steeltools.calc.figures import Point

_CHORDS = 12


class Wall(NamedTuple):
    """A flat. A flange starts at the web and a lip at its flange; a hat's crown is its "web"."""

    kind: str
    start: Point
    end: Point


class Profile(NamedTuple):
    """Flats and bends, and the outline of each piece of metal, from the centroid. A lip follows its flange."""

    walls: tuple[Wall, ...]
    bends: tuple[tuple[Point, ...], ...]
    outlines: tuple[tuple[Point, ...], ...]

    def segments(self) -> list[tuple[Point, Point]]:
        """The whole centre line as straight pieces."""
        return [wall[1:] for wall in self.walls] + [pair for bend in self.bends for pair in pairwise(bend)]

    def moved(self, move: Callable[[float, float], Point]) -> "Profile":
        walls = tuple(Wall(kind, move(*start), move(*end)) for kind, start, end in self.walls)
        bends, outlines = (tuple(tuple(move(*point) for point in line) for line in lines) for lines in self[1:])
        return Profile(walls, bends, outlines)

    def joined(self, other: "Profile") -> "Profile":
        return Profile(self.walls + other.walls, self.bends + other.bends, self.outlines + other.outlines)


def flats(shape: str, H: float, B: float, D: float, t: float, R: float, theta: float) -> tuple[float, float, float]:
    """The flat widths of the web, a flange and a lip. For a hat: of the crown, a side and a brim."""
    e = R + t
    if shape == "RHS":
        return H - 2 * e, B - 2 * e, 0.0
    if shape == "hat":
        H, B = B, H
    at_lip = e * tan(radians(theta / 2)) if D else 0.0
    return 0.0 if shape == "L" else H - 2 * e, B - e - at_lip, D - at_lip


def _piece(shape: str, h: float, w: float, d: float, t: float, r: float, theta: float) -> Profile:
    """One sheet with its web upright at x = 0: the upper half is walked, and the lower is its image."""
    x, y, heading = 0.0, h / 2, radians(90)
    nodes, walls, bends = [(x, y, heading)], [], []
    legs = [("flange", 45 if shape == "L" else 90, w), ("lip", -theta if shape == "hat" else theta, d)]
    for kind, turn, length in legs[: 2 if d else 1]:
        step = radians(turn) / _CHORDS
        for _ in range(_CHORDS):
            chord = 2 * r * abs(sin(step / 2))
            x, y, heading = x + chord * cos(heading - step / 2), y + chord * sin(heading - step / 2), heading - step
            nodes.append((x, y, heading))
        bends.append(tuple(node[:2] for node in nodes[-_CHORDS - 1 :]))
        start, x, y = (x, y), x + length * cos(heading), y + length * sin(heading)
        walls.append(Wall(kind, start, (x, y)))
        nodes.append((x, y, heading))
    faces = tuple(tuple((x - side * sin(a), y + side * cos(a)) for x, y, a in nodes) for side in (t / 2, -t / 2))
    upper = Profile(tuple(walls), tuple(bends), faces)
    lower = upper.moved(lambda x, y: (-x if shape == "Z" else x, -y))
    below = lower.outlines[::-1] if shape == "Z" else lower.outlines
    outline = (*below[0][::-1], *faces[0], *faces[1][::-1], *below[1])
    web = (Wall("web", (0.0, h / 2), (0.0, -h / 2)),) if h else ()
    return Profile(upper.walls + web + lower.walls, upper.bends + lower.bends, (outline,))


def _ring(h: float, w: float, t: float, r: float) -> Profile:
    """A rectangular tube, whose outlines are its outside and its hollow."""

    def corners(radius: float) -> list[tuple[Point, ...]]:
        centres = ((w / 2, h / 2), (-w / 2, h / 2), (-w / 2, -h / 2), (w / 2, -h / 2))
        turns = [[radians(90 * (corner + i / _CHORDS)) for i in range(_CHORDS + 1)] for corner in range(4)]
        arcs = zip(centres, turns, strict=True)
        return [tuple((x + radius * cos(a), y + radius * sin(a)) for a in angles) for (x, y), angles in arcs]

    bends = corners(r)
    walls = tuple(Wall("web" if i % 2 == 0 else "flange", bends[i - 1][-1], bends[i][0]) for i in range(4))
    return Profile(walls, tuple(bends), tuple(sum(corners(r + side), ()) for side in (t / 2, -t / 2)))


def _integral(pieces: Sequence[tuple[Point, Point]], u: Sequence[Point], v: Sequence[Point]) -> float:
    """The integral along the line of the product of two quantities, each given at the ends of every piece."""
    terms = zip(pieces, u, v, strict=True)
    return sum(dist(*piece) * (2 * a * c + a * d + b * c + 2 * b * d) / 6 for piece, (a, b), (c, d) in terms)


def _columns(pieces: Sequence[tuple[Point, Point]]) -> tuple[list[Point], list[Point], list[Point]]:
    return [(1.0, 1.0)] * len(pieces), [(p[0], q[0]) for p, q in pieces], [(p[1], q[1]) for p, q in pieces]


def _centroid(pieces: Sequence[tuple[Point, Point]]) -> Point:
    one, x, y = _columns(pieces)
    length = _integral(pieces, one, one)
    return _integral(pieces, one, x) / length, _integral(pieces, one, y) / length


@lru_cache(maxsize=256)
def profile(shape: str, H: float, B: float, D: float, t: float, R: float, theta: float) -> Profile:
    """The centre line with round corners."""
    if shape == "RHS":
        return _ring(*flats(shape, H, B, D, t, R, theta)[:2], t, R + t / 2)
    whole = _piece(shape, *flats(shape, H, B, D, t, R, theta), t, R + t / 2, theta)
    if shape in ("I", "box"):
        shift = t / 2 if shape == "I" else t / 2 - B
        whole = whole.moved(lambda x, y: (x + shift, y)).joined(whole.moved(lambda x, y: (-x - shift, y)))
    if shape == "hat":
        whole = whole.moved(lambda x, y: (y, -x))
    x_c, y_c = _centroid(whole.segments())
    return whole.moved(lambda x, y: (x - x_c, y - y_c))


def bending_properties(found: Profile, t: float) -> dict[str, float]:
    """Area, inertias and the distances to the outer faces, by the linear method: no element has its own t³."""
    pieces = found.segments()
    one, x, y = _columns(pieces)
    A, I_x, I_y, I_xy = (t * _integral(pieces, u, v) for u, v in ((one, one), (y, y), (x, x), (x, y)))
    xs, ys = zip(*(point for outline in found.outlines for point in outline), strict=True)
    faces = {"c_left": -min(xs), "c_right": max(xs), "c_top": max(ys), "c_bottom": -min(ys)}
    return {"A": A, "I_x": I_x, "I_y": I_y, "I_xy": I_xy if abs(I_xy) > 1e-9 * I_x else 0.0, **faces}


def _square_line(shape: str, a: float, b: float, c: float, theta: float) -> list[Point]:
    if shape == "L":
        return [(b / sqrt(2), b / sqrt(2)), (0.0, 0.0), (b / sqrt(2), -b / sqrt(2))]
    turn = radians(theta)
    upper = [(b + c * cos(turn), a / 2 - c * sin(turn)), (b, a / 2), (0.0, a / 2)]
    return upper + [(-x if shape == "Z" else x, -y) for x, y in reversed(upper)]


def _round_line(shape: str, H: float, B: float, D: float, t: float, R: float, theta: float) -> list[Point]:
    half = _piece(shape, *flats(shape, H, B, D, t, R, theta), t, R + t / 2, theta)
    count = len(half.bends) // 2
    upper = [*(point for bend in half.bends[:count] for point in bend), half.walls[count - 1].end]
    return upper[::-1] + [(-x if shape == "Z" else x, -y) for x, y in upper]


def _open_warping(shape: str, line: Sequence[Point], t: float) -> tuple[float, float, float]:
    x_c, _ = _centroid(list(pairwise(line)))
    pieces = list(pairwise((x - x_c, y) for x, y in line))
    one, x, y = _columns(pieces)

    def sectorial(pole: float) -> list[Point]:
        areas = [0.0]
        for (x_1, y_1), (x_2, y_2) in pieces:
            areas.append(areas[-1] + (x_1 - pole) * y_2 - (x_2 - pole) * y_1)
        return list(pairwise(areas))

    if shape == "Z":
        x_o = j = 0.0
    else:
        x_o = _integral(pieces, sectorial(0), y) / _integral(pieces, y, y)
        cubic = 0.0
        for p, q in pieces:  # Simpson's rule, which is exact here.
            points = ((1, *p), (4, (p[0] + q[0]) / 2, (p[1] + q[1]) / 2), (1, *q))
            cubic += dist(p, q) / 6 * sum(weight * u * (u**2 + v**2) for weight, u, v in points)
        j = cubic / (2 * _integral(pieces, x, x)) - x_o
    if shape == "L":
        return 0.0, j, 0.0
    omega = sectorial(x_o)
    C_w = t * (_integral(pieces, omega, omega) - _integral(pieces, omega, one) ** 2 / _integral(pieces, one, one))
    return C_w, j, 0.0 if shape == "Z" else -x_o - x_c


def warping_properties(shape: str, H: float, B: float, D: float, t: float, theta: float) -> tuple[float, float, float]:
    """C_w, j, and m from the shear centre to the web's centre line, with square corners as in published tables."""
    at_lip = tan(radians(theta / 2)) * t / 2 if D else 0.0
    a, b, c = H - t, B - t / 2 - at_lip, D - at_lip
    if shape == "I":
        # Sectorial areas about the centre, at the root and the tip of a lip.
        u = a * b / 2
        v = u + c * (b * sin(radians(theta)) + a / 2 * cos(radians(theta)))
        return 4 * t * (b * u**2 + c * (u**2 + u * v + v**2)) / 3, 0.0, 0.0
    return _open_warping(shape, _square_line(shape, a, b, c, theta), t)


@lru_cache(maxsize=256)
def round_warping(
    shape: str, H: float, B: float, D: float, t: float, R: float, theta: float
) -> tuple[float, float, float]:
    """C_w, j and m of a C, a Z or a hat, along its real centre line."""
    return _open_warping(shape, _round_line(shape, H, B, D, t, R, theta), t)
