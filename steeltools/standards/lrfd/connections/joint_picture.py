"""The picture of a bolted part."""

from collections.abc import Sequence
from itertools import pairwise
from math import copysign, cos, pi, sin

from steeltools.calc import Text
from steeltools.calc.figures import Arrow, Circle, Dimension, Drawing, Label, Line, Point, Polygon, Shape
from steeltools.standards.lrfd.bolts.bolt_holes import Opening
from steeltools.standards.lrfd.connections.plies import Block, Ply
from steeltools.standards.lrfd.tension.net_path import path_line


def _hole(centre: Point, hole: Opening) -> list[Shape]:
    x, y = centre
    radius = min(hole.h_x, hole.h_y) / 2
    a, b = hole.h_x / 2 - radius, hole.h_y / 2 - radius
    arc = [(cos(pi * i / 12), sin(pi * i / 12)) for i in range(24)]
    rim = [(x + radius * u + copysign(a, u), y + radius * v + copysign(b, v)) for u, v in arc]
    return [Polygon(rim, "hole") if a or b else Circle(centre, radius), Circle(centre, hole.d / 2 * 0.7, "bolt")]


def _dimensions(ply: Ply, hole: Opening) -> Sequence[Shape]:
    line = ply.lines()[0]
    along = [0, *(x for x, _ in line[:2])]
    across = [found[0][1] for found in ply.lines()]
    top = [*([0] if ply.heel and across[0] > 0 else [ply.low]), *across, ply.high]
    return [
        *(Dimension((a, ply.low), (b, ply.low), -1.2 * hole.d) for a, b in pairwise(along)),
        *(Dimension((0, a), (0, b), 1.2 * hole.d) for a, b in pairwise(top) if len(top) < 9),
    ]


def draw_joint(ply: Ply, hole: Opening, w_y: float | None, block: Block | None) -> Drawing:
    """The holes of a part, with the critical net path and the weakest block."""
    end = max(x for x, _ in ply.holes) + 3 * hole.d
    shapes: list[Shape] = [Polygon([(0, ply.low), (end, ply.low), (end, ply.high), (0, ply.high)], "muted")]
    for outline in block.outlines if block else ():
        shapes += [Polygon([*outline, (0, outline[-1][1])], "accent"), Line(outline, "accent")]
    shapes += [Line([(0, y), (end, y)], "axis", dashed=True) for y in ply.web or ([0] if ply.heel else [])]
    shapes += [shape for centre in ply.holes for shape in _hole(centre, hole)]
    middle = (ply.low + ply.high) / 2
    shapes += [Arrow((end + hole.d / 2, middle), (end + 3 * hole.d, middle), role="outline"), *_dimensions(ply, hole)]
    if w_y:
        path = path_line(ply.holes, w_y, ply.heel, ply.low, ply.high)
        x, above = path.points[-1][0], ply.high + 0.6 * hole.d
        shapes += [path, Label((x, above), Text("Net path"), "start", "tension")]
        if block:
            shapes.append(Label((x - hole.d, above), Text("Block shear"), "end", "accent"))
    if ply.heel:
        shapes.append(Label((end + hole.d / 2, 0), Text("Heel"), "start"))
    return Drawing(Text("Bolt layout"), shapes)
