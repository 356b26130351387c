"""A single angle's principal axes, section moduli and sketch.

The heel is at the top left and the long leg hangs from it. The major axis w runs from the heel inwards, and the minor
axis z from the tip of the long leg towards that of the short one.
"""

from dataclasses import dataclass
from functools import lru_cache
from itertools import product
from math import atan, cos, degrees, sin, sqrt

from steeltools.calc import Record, Text, routine
from steeltools.calc.figures import Drawing, Label, Line, Point, Polygon, Shape
from steeltools.sections import Section
from steeltools.sections._aluminium import rectangles
from steeltools.sections._sketch import sketch
from steeltools.units import Angle, Inertia, Length, Modulus


@dataclass(frozen=True, kw_only=True)
class AngleAxes(Record):
    """The properties of an angle about w and z. Each pair of moduli runs to the long leg's tip, then the short one's.

    ``beta_w`` is for the short leg in compression.
    """

    alpha: Angle
    I_w: Inertia
    I_z: Inertia
    beta_w: Length
    S_w1: Modulus
    S_w2: Modulus
    S_z1: Modulus
    S_z2: Modulus


def _across(s: Section, axis: str) -> Point:
    """The unit normal to an axis, with y upwards, that points to the tip which names the sense of bending."""
    alpha = atan(s.tan_alpha)
    return {"x": (0, -1), "y": (1, 0), "w": (-sin(alpha), -cos(alpha)), "z": (cos(alpha), -sin(alpha))}[axis]


def _arms(s: Section, left: float, down: float) -> Point:
    """A point's distances from w and from z, given from the heel."""
    x, y = left - s.x_bar, s.y_bar - down
    (a, b), (c, d) = _across(s, "w"), _across(s, "z")
    return a * x + b * y, c * x + d * y


@lru_cache(maxsize=256)
def _axes(s: Section) -> AngleAxes:
    t, I_z = s.t_w, s.A * s.r_z**2
    I_w, total = s.I_x + s.I_y - I_z, 0.0
    # Two Gauss points each way integrate a cubic exactly.
    gauss = 0.5 - sqrt(1 / 12), 0.5 + sqrt(1 / 12)
    for wall, i, j in product(rectangles(s), gauss, gauss):
        z, w = _arms(s, wall.x + i * wall.width, wall.y + j * wall.height)
        total += z * (w**2 + z**2) * wall.width * wall.height / 4
    return AngleAxes(
        alpha=degrees(atan(s.tan_alpha)),
        I_w=I_w,
        I_z=I_z,
        beta_w=0.0 if s.d == s.b_f else total / I_w - 2 * _arms(s, t / 2, t / 2)[0],
        S_w1=I_w / _arms(s, 0, s.d)[0],
        S_w2=-I_w / _arms(s, s.b_f, 0)[0],
        S_z1=I_z / _arms(s, t, s.d)[1],
        S_z2=I_z / _arms(s, s.b_f, t)[1],
    )


@routine
def angle_axes(section: Section) -> AngleAxes:
    return _axes(section)


def _beyond(points: list[Point], normal: Point) -> list[Point]:
    """The part of a polygon on one side of a line through the origin."""
    kept = []
    for (x_1, y_1), (x_2, y_2) in zip(points, [*points[1:], points[0]], strict=True):
        start, end = x_1 * normal[0] + y_1 * normal[1], x_2 * normal[0] + y_2 * normal[1]
        if start >= 0:
            kept.append((x_1, y_1))
        if start * end < 0:
            share = start / (start - end)
            kept.append((x_1 + share * (x_2 - x_1), y_1 + share * (y_2 - y_1)))
    return kept


def angle_drawing(s: Section, axis: str, tip: str) -> Drawing | None:
    """The plain angle with its four axes, and the part that one moment compresses."""
    outline = sketch(s)
    if outline is None:
        return None
    metal, *rest = outline.shapes
    u, v = _across(s, "z")
    shapes: list[Shape] = [metal]
    if tip != "either":
        x, y = _across(s, axis)
        for left, top, width, height in rectangles(s):
            corners = [(left, top), (left + width, top), (left + width, top + height), (left, top + height)]
            points = [(across - s.x_bar, s.y_bar - down) for across, down in corners]
            if zone := _beyond(points, (x, y) if tip == "in compression" else (-x, -y)):
                shapes.append(Polygon(zone, "compression"))
        words = Text("Compressed by the moment about {axis}", axis=axis)
        shapes.append(Label((s.b_f / 2 - s.x_bar, s.y_bar - 1.22 * s.d), words, "middle", "compression"))
    back, reach = s.x_bar / u + 0.04 * s.d, 0.45 * s.d
    shapes.append(Line([(-back * u, -back * v), (reach * u, reach * v)], "axis", dashed=True))
    shapes.append(Label((1.08 * reach * u, 1.08 * reach * v), "w", "start", "axis"))
    return Drawing(Text("{name}, bent about {axis}", name=s.text(), axis=axis), [*shapes, *rest])
