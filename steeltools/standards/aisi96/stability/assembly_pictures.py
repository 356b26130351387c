"""Sketches of a sheathed wall, a line of purlins and a beam of two channels."""

from math import cos, radians, sin

from steeltools.calc import Text
from steeltools.calc.figures import Arrow, Circle, Dimension, Drawing, Label, Line, Point, Polygon, Shape
from steeltools.sections import ColdFormed
from steeltools.sections._cold_formed import profile_of
from steeltools.standards.lrfd.composite.figures import rectangle


def _member(section: ColdFormed, at: Point, width: float, degrees: float = 0.0, side: int = 1) -> list[Shape]:
    c, s = cos(radians(degrees)), sin(radians(degrees))
    line = profile_of(section).moved(lambda x, y: (at[0] + side * x * c - y * s, at[1] + side * x * s + y * c))
    return [Line(points, "accent", width) for points in (*line.bends, *(wall[1:] for wall in line.walls))]


def wall_section(section: ColdFormed, s_w: float) -> Drawing:
    """Two studs between their boards, in plan."""
    face, board, reach = section.H / 2 + s_w / 300, 12.7, s_w / 4
    shapes: list[Shape] = [
        Polygon(rectangle(-reach, s_w + reach, side * face, side * (face + board)), "concrete") for side in (1, -1)
    ]
    for x in (0, s_w):
        shapes += _member(section, (x, 0), s_w / 130)
        shapes += [Line([(x, side * (face - board)), (x, side * (face + board))]) for side in (1, -1)]
    shapes.append(Dimension((0, face + board), (s_w, face + board), s_w / 10, "s_w"))
    shapes.append(Label((s_w / 2, -face - board - s_w / 14), Text("Sheathing")))
    return Drawing(Text("Section through the wall"), shapes)


def roof_section(section: ColdFormed, theta: float, upslope: bool) -> Drawing:
    """Three of the purlins under their deck, with the force that the anchorage applies."""
    H, c, s = section.H, cos(radians(theta)), sin(radians(theta))

    def at(along: float, up: float) -> Point:
        return H * (along * c - up * s), H * (along * s + up * c)

    shapes: list[Shape] = [Line([at(-0.6, y), at(4.2, y)], "muted", H / 18) for y in (0.55, -0.55)]
    for along in (0, 1.8, 3.6):
        shapes += _member(section, at(along, 0), H / 25, theta)
    x, y = at(1.8, 0.6)
    tail, head = at(-0.7, 0.45), at(-1.7, 0.45)
    shapes.append(Arrow((x, y + 0.8 * H), (x, y), "W"))
    shapes += [Arrow(tail, head) if upslope else Arrow(head, tail), Label(at(-1.3, 0.75), Text("Anchorage"))]
    return Drawing(Text("Section through the roof"), shapes)


def brace_plan(a: float, places: tuple[float, ...]) -> Drawing:
    """A beam between braces, the length that loads one of them, and the concentrated loads."""
    shapes: list[Shape] = [Line([(-1.15 * a, 0), (1.15 * a, 0)], "muted", a / 30)]
    shapes.append(Line([(-a / 2, 0), (a / 2, 0)], "accent", a / 30))
    shapes += [Line([(x, 0), (x, -0.3 * a)], "outline", a / 80) for x in (-a, 0, a)]
    shapes += [Circle((x, 0), a / 28, "tension") for x in places if x <= 1.15 * a]
    shapes += [Dimension((-a, 0), (0, 0), a / 6, "a", span=True), Label((0, -0.38 * a), Text("This brace"))]
    return Drawing(Text("Plan of the braces"), shapes)


def paired_section(section: ColdFormed, g: float) -> Drawing:
    """Two channels back to back, with their two rows of connectors."""
    size, reach = section.H, section.H / 12
    shapes: list[Shape] = []
    for side in (1, -1):
        shapes += _member(section, (side * (section.c_left + size / 150), 0), section.t + size / 90, side=side)
        shapes.append(Line([(-reach, side * g / 2), (reach, side * g / 2)], "bolt", size / 25))
    shapes.append(Dimension((0, -g / 2), (0, g / 2), section.B + size / 8, "g"))
    return Drawing(Text("Two channels back to back"), shapes)
