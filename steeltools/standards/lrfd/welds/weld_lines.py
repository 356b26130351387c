"""A weld group as straight lines of unit width: its layout and its elastic properties. All in plain numbers."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import combinations, pairwise
from math import dist, hypot
from typing import Literal, NamedTuple

from steeltools.calc import InputError, Signed, cosd, sind
from steeltools.calc.figures import Point
from steeltools.units import Length

Shape = Literal["C", "L", "line", "two vertical lines", "two horizontal lines", "box", "circle", "segments"]
Segments = tuple[tuple[Signed[Length], Signed[Length], Signed[Length], Signed[Length]], ...]
Lines = tuple[tuple[float, float, float, float], ...]

_MOST = 100
_CHORDS = 120  # A circle's length and inertia are then within 0.06 %, on the safe side.


class Layout(NamedTuple):
    """``lines`` are measured from the centroid, and ``x_bar`` and ``y_bar`` from the origin of the user's sketch."""

    lines: Lines
    L: float
    x_bar: float
    y_bar: float
    I_x: float
    I_y: float
    shortest: float  # The shortest continuous run.


class Load(NamedTuple):
    """A load's direction, and its point from the centroid. A ``couple`` adds the opposite force at the centroid."""

    direction: Point
    point: Point
    couple: bool = False

    @property
    def resultant(self) -> Point:
        """The net force, per unit of load."""
        return (0.0, 0.0) if self.couple else self.direction

    @property
    def arm_name(self) -> str:
        """The symbol of its arm in a picture."""
        return "r_max" if self.couple else "e"

    @property
    def arm(self) -> float:
        """Its anticlockwise moment about the centroid, per unit of load."""
        return self.point[0] * self.direction[1] - self.point[1] * self.direction[0]


def load_at(e: float, e_y: float, angle: float, couple: bool = False) -> Load:
    """The load that points down when ``angle`` is zero, and to the right at 90 degrees."""
    return Load((sind(angle), -cosd(angle)), (e, e_y), couple)


def length(line: Sequence[float]) -> float:
    """The length of one line."""
    return hypot(line[2] - line[0], line[3] - line[1])


def _paths(shape: Shape, h: float, b: float) -> list[list[Point]]:
    if shape == "circle":
        return [[(h / 2 * cosd(360 * i / _CHORDS), h / 2 * sind(360 * i / _CHORDS)) for i in range(_CHORDS + 1)]]
    paths: dict[str, list[list[Point]]] = {
        "line": [[(0, 0), (0, h)]],
        "two vertical lines": [[(0, 0), (0, h)], [(b, 0), (b, h)]],
        "two horizontal lines": [[(0, 0), (b, 0)], [(0, h), (b, h)]],
        "C": [[(b, 0), (0, 0), (0, h), (b, h)]],
        "L": [[(0, 0), (0, h), (b, h)]],
        "box": [[(0, 0), (0, h), (b, h), (b, 0), (0, 0)]],
    }
    return paths[shape]


def _overlap(first: Sequence[float], second: Sequence[float]) -> bool:
    x, y, size = first[0], first[1], length(first)
    c, s = (first[2] - x) / size, (first[3] - y) / size
    ends = [(second[i] - x, second[i + 1] - y) for i in (0, 2)]
    low, high = sorted(a * c + b * s for a, b in ends)
    return all(abs(b * c - a * s) <= 1e-6 * size for a, b in ends) and min(high, size) - max(low, 0) > 1e-6 * size


def _typed_lines(segments: Lines) -> Lines:
    if not 0 < len(segments) <= _MOST:
        raise InputError("segments", "Give from 1 to {most} segments, each as x1, y1, x2, y2.", most=_MOST)
    for number, line in enumerate(segments, 1):
        if not length(line):
            raise InputError("segments", "Segment {number} has no length.", number=number)
    for (i, first), (j, second) in combinations(enumerate(segments, 1), 2):
        if _overlap(first, second):
            raise InputError("segments", "Segments {first} and {second} overlap.", first=i, second=j)
    return segments


def _shortest_run(lines: Lines) -> float:
    runs: list[tuple[list[Point], float]] = []
    for line in lines:
        ends, total = [line[:2], line[2:]], length(line)
        near = [any(dist(a, b) <= 1e-6 * total for a in ends for b in run[0]) for run in runs]
        for run, joined in zip(runs, near, strict=True):
            if joined:
                ends, total = ends + run[0], total + run[1]
        runs = [run for run, joined in zip(runs, near, strict=True) if not joined] + [(ends, total)]
    return min(total for _, total in runs)


@lru_cache(maxsize=32)
def layout(shape: Shape, h: float | None, b: float | None, segments: Lines) -> Layout:
    """The lines of a named shape or of a list of segments, with their properties."""
    if shape == "segments":
        lines = _typed_lines(segments)
        shortest = _shortest_run(lines)
    elif segments:
        raise InputError("shape", "Choose “segments” to use the list of segments, or clear the list.")
    elif h is None or (b is None and shape not in ("line", "circle")):
        raise InputError("h" if h is None else "b", "This shape needs this input.")
    else:
        paths = _paths(shape, h, b or 0.0)
        lines = tuple((*start, *end) for path in paths for start, end in pairwise(path))
        shortest = min(sum(dist(*pair) for pair in pairwise(path)) for path in paths)
    L = sum(map(length, lines))
    centroid = [sum(length(line) * (line[i] + line[i + 2]) for line in lines) / (2 * L) for i in (0, 1)]
    x, y = (without_noise(value, L) for value in centroid)
    lines = tuple(
        (without_noise(x_1 - x, L), without_noise(y_1 - y, L), without_noise(x_2 - x, L), without_noise(y_2 - y, L))
        for x_1, y_1, x_2, y_2 in lines
    )
    I_y, I_x = (sum(length(k) * (k[i] ** 2 + k[i] * k[i + 2] + k[i + 2] ** 2) for k in lines) / 3 for i in (0, 1))
    return Layout(lines, L, x, y, I_x, I_y, shortest)


def without_noise(value: float, size: float, share: float = 1e-12) -> float:
    """Zero for what rounding alone has left of a value."""
    return value if abs(value) > share * size else 0.0


def elastic_force(group: Layout, load: Load, x: float, y: float) -> Point:
    """The force per unit length at a point, for a unit load."""
    twist = load.arm / (group.I_x + group.I_y)
    return load.resultant[0] / group.L - twist * y, load.resultant[1] / group.L + twist * x


def most_stressed(group: Layout, load: Load) -> Point:
    """The end of a line where the elastic force is greatest; the first of several that tie."""
    ends = [end for line in group.lines for end in (line[:2], line[2:])]
    forces = [hypot(*elastic_force(group, load, *end)) for end in ends]
    peak = max(forces) * (1 - 1e-12)
    return next(end for end, force in zip(ends, forces, strict=True) if force >= peak)


def counted_length(group: Layout, load: Load, longest: float) -> float:
    """The group's length when no line counts for more than ``longest``, unless it is square to the load."""
    total = 0.0
    for line in group.lines:
        along = (line[2] - line[0]) * load.direction[0] + (line[3] - line[1]) * load.direction[1]
        capped = load.couple or without_noise(along, length(line), 1e-9)
        total += min(length(line), longest) if capped else length(line)
    return total
