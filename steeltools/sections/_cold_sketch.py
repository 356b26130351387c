"""A cold-formed section drawn to scale, with its centroid at the origin."""

from collections.abc import Iterator, Sequence
from math import cos, radians, sin, sqrt, tan
from typing import TYPE_CHECKING

from steeltools._text import Text
from steeltools.calc.figures import Circle, Dimension, Drawing, Label, Line, Point, Polygon, Shape
from steeltools.sections._sketch import _disc

if TYPE_CHECKING:
    from steeltools.sections._cold_formed import ColdFormed


def _sizes(s: "ColdFormed", margin: float) -> Iterator[Shape]:
    top, bottom, left = s.c_top, -s.c_bottom, -s.c_left
    if s.shape == "L":
        heel = s.x_o - s.t / sqrt(2)
        yield Dimension((heel, 0), (heel + s.B / sqrt(2), s.B / sqrt(2)), margin, "B")
        return
    yield Dimension((left, bottom), (left, top), margin + max(left - s.x_o, 0), "H")
    if s.shape == "tube":
        yield Dimension((0, top), (0, top - s.t), s.c_right, "t")
    elif s.shape == "hat":
        yield Dimension((-s.B / 2, top), (s.B / 2, top), margin + s.y_o - top, "B")
        yield Dimension((s.c_right - s.D, bottom), (s.c_right, bottom), -margin, "D")
    else:
        back = {"C": left, "Z": -s.t / 2, "I": 0, "box": left, "RHS": left}[s.shape]
        tip = back + s.B
        yield Dimension((back, top), (tip, top), margin, "B")
        yield Dimension((back, 0.45 * bottom), (back + s.t, 0.45 * bottom), 0, "t")
        if s.D:
            slope = radians(s.theta)
            clear = s.c_right - tip if s.shape == "box" else s.t * tan(slope / 2)
            yield Dimension((tip, top), (tip + s.D * cos(slope), top - s.D * sin(slope)), margin / 2 + clear, "D")


def sketch(s: "ColdFormed", outlines: Sequence[Sequence[Point]]) -> Drawing:
    """The drawing of a section in its plain form."""
    margin = 0.11 * max(s.c_top + s.c_bottom, s.c_left + s.c_right)
    if s.shape == "tube":
        shapes: list[Shape] = [Polygon(_disc(s.H / 2, 0), holes=[_disc(s.H / 2 - s.t, 0)])]
    elif s.shape == "RHS":
        shapes = [Polygon(outlines[0], holes=outlines[1:])]
    else:
        shapes = [Polygon(outline) for outline in outlines]
    shapes += [
        Line([(-s.c_left - margin / 2, 0), (s.c_right + margin / 2, 0)], "axis", dashed=True),
        Line([(0, s.c_top + margin / 2), (0, -s.c_bottom - margin / 2)], "axis", dashed=True),
        Label((s.c_right + 0.7 * margin, 0), "x", "start", "axis"),
        Label((0, -s.c_bottom - margin), "y", "middle", "axis"),
    ]
    if s.x_o or s.y_o:
        beside = (s.x_o, -margin / 2) if s.x_o else (margin / 2, s.y_o)
        shapes += [Circle((s.x_o, s.y_o), margin / 10, "accent"), Label(beside, "O", "middle", "accent")]
    return Drawing(Text("{name}", name=s.name), [*shapes, *_sizes(s, margin)])
