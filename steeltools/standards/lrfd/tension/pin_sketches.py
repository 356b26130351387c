"""The pictures of pin-connected plates and eyebars."""

from math import acos, cos, pi, sin, sqrt

from steeltools.calc.figures import Arrow, Circle, Dimension, Drawing, Point, Polygon, Shape

BEYOND_THE_EYE = ("bending, shear and bearing of the pin itself", "the other parts of the joint", "fatigue")


def _ring(radius: float, start: float = 0, end: float = 2 * pi, centre: Point = (0, 0)) -> list[Point]:
    angles = (start + (end - start) * i / 48 for i in range(49))
    return [(centre[0] + radius * cos(angle), centre[1] + radius * sin(angle)) for angle in angles]


def draw_plate(w: float, d: float, d_h: float, a: float, c: float | None, tension: bool) -> Drawing:
    """The end of a pin-connected plate."""
    end, back, top = d_h / 2 + a, -1.2 * w, w / 2
    cut = 0 if c is None else min(max(end + top - (d_h / 2 + c) * sqrt(2), 0), top)
    outline = [(back, top), (end - cut, top), (end, top - cut), (end, cut - top), (end - cut, -top), (back, -top)]
    near, far = (back - 0.05 * w, 0), (back - 0.45 * w, 0)
    shapes: list[Shape] = [
        Polygon(outline, holes=[_ring(d_h / 2)]),
        Circle((0, 0), d / 2, "bolt"),
        Arrow(near, far) if tension else Arrow(far, near),
        Dimension((end, top), (end, -top), 0.2 * w, "w"),
        Dimension((d_h / 2, 0), (end, 0), 0.65 * w, "a"),
        Dimension((-d / 2, 0), (d / 2, 0), -0.7 * w, "d"),
    ]
    return Drawing("Pin-connected plate", shapes)


def draw_eyebar(w: float, d: float, d_h: float, D: float, R: float) -> Drawing:
    """The head of an eyebar, with its transition to the body."""
    turn = acos((R + w / 2) / (R + D / 2))
    start = -(R + D / 2) * sin(turn)
    back = start - w
    upper = [(back, w / 2), *_ring(R, -pi / 2, turn - pi / 2, (start, R + w / 2)), *_ring(D / 2, pi / 2 + turn, 0)]
    shapes: list[Shape] = [
        Polygon([*upper, *((x, -y) for x, y in reversed(upper))], holes=[_ring(d_h / 2)]),
        Circle((0, 0), d / 2, "bolt"),
        Dimension((back, -w / 2), (back, w / 2), 0.12 * D, "w"),
        Dimension((0, D / 2), (0, -D / 2), 0.65 * D, "D"),
        Dimension((-d / 2, 0), (d / 2, 0), -0.68 * D, "d"),
    ]
    return Drawing("Eyebar", shapes)
