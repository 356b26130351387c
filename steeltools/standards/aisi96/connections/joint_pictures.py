"""Sketches of welded, bolted and screwed connections in sheet."""

from math import cos, pi, sin

from steeltools.calc import Text
from steeltools.calc.figures import Arrow, Circle, Dimension, Drawing, Label, Line, Point, Polygon, Role, Shape
from steeltools.standards.lrfd.composite.figures import rectangle

_MOST_DRAWN = 12


def _box(left: float, right: float, bottom: float, top: float, role: Role = "metal") -> Polygon:
    return Polygon(rectangle(left, right, bottom, top), role)


def _arc(x: float, y: float, radius: float, start: float, end: float) -> list[Point]:
    angles = (pi * (start + (end - start) * i / 12) for i in range(13))
    return [(x + radius * cos(angle), y + radius * sin(angle)) for angle in angles]


def puddle_plan(d: float, L: float, e: float, e_t: float, e_w: float | None) -> Drawing:
    """An arc spot weld, or a seam of length ``L``, near the corner of its sheet."""
    starts = [e] if e_w is None else [e, e + L + e_w + d / 2]
    right, top = starts[-1] + L + 2 * d, e_t + 2 * d
    size = max(right, top)
    shapes: list[Shape] = [_box(0, right, 0, top)]
    shapes += [Polygon(_arc(x, e_t, d / 2, 0.5, 1.5) + _arc(x + L, e_t, d / 2, -0.5, 0.5), "weld") for x in starts]
    shapes += [
        Dimension((0, e_t), (e, e_t), -e_t - size / 10, "e"),
        Dimension((e, 0), (e, e_t), e + size / 10, "e_t"),
        Arrow((right + size / 4, e_t), (right + size / 2, e_t), "P"),
    ]
    across = (e, e + L, "L") if L else (e - d / 2, e + d / 2, "d")
    shapes.append(Dimension((across[0], e_t), (across[1], e_t), 2 * d + size / 12, across[2]))
    if e_w is not None:
        shapes.append(Dimension((e + L, e_t), (e + L + e_w, e_t), -e_t - size / 4.5, "e_w"))
    return Drawing(Text("Plan of the weld"), shapes)


def puddle_section(d: float, d_e: float, t: float) -> Drawing:
    """A cut through an arc spot weld in uplift."""
    below = max(2 * t, d / 5)
    nugget = [(-d / 2, t), (-d_e / 2, 0), (0, -below / 3), (d_e / 2, 0), (d / 2, t), (d / 4, t + d / 14)]
    shapes: list[Shape] = [
        _box(-1.2 * d, 1.2 * d, -below, 0, "muted"),
        _box(-1.5 * d, 1.5 * d, 0, t),
        Polygon([*nugget, (-d / 4, t + d / 14)], "weld"),
        Dimension((-d / 2, t), (d / 2, t), d / 3, "d"),
        Dimension((-d_e / 2, 0), (d_e / 2, 0), -below - d / 4, "d_e"),
    ]
    shapes += [Arrow((x, t), (x, t + d / 1.5)) for x in (-1.2 * d, 1.2 * d)]
    return Drawing(Text("Section through the weld"), shapes)


def line_weld_plan(L: float, along: bool, butt: bool) -> Drawing:
    """One line of weld, with the force along it or across it."""
    bead, top = L / 20, 0.6 * L
    shapes: list[Shape] = [
        _box(0, L, -top, 0) if butt else _box(-0.25 * L, 1.25 * L, -top, top / 2, "muted"),
        _box(0, L, 0, top),
        _box(0, L, -bead, bead if butt else 0, "weld"),
        Dimension((0, 0), (L, 0), -top - L / 8, "L"),
        Arrow((1.15 * L, 0.45 * L), (1.6 * L, 0.45 * L), "P") if along else Arrow((L / 2, 0.4 * L), (L / 2, L), "P"),
    ]
    return Drawing(Text("Plan of the weld"), shapes)


def flare_section(t: float, R: float, vee: bool) -> Drawing:
    """A cut through a flare groove, filled flush."""
    reach, middle = 2.5 * R, max(R - t / 2, t / 2)
    bend = _arc(R, -R, R, 0.5, 1)
    shapes: list[Shape] = [] if vee else [_box(-1.5 * t, 0, -reach, R, "muted")]
    for side in (1, -1)[: 1 + vee]:
        line = [(reach, -t / 2), *_arc(R, -R, middle, 0.5, 1), (t / 2, -reach)]
        shapes.append(Line([(side * x, y) for x, y in line], "metal", t))
        shapes.append(Polygon([(side * x, y) for x, y in [(0, 0), *bend]], "weld"))
    shapes += [Dimension((0, 0), (R, 0), R / 2, "R"), Dimension((reach, 0), (reach, -t), R / 3, "t")]
    return Drawing(Text("Section through the weld"), shapes)


def bolt_plan(
    d: float, along: float, across: float, rows: int, columns: int, p: float, g: float, e: float, e_t: float
) -> Drawing | None:
    """The bolts in the end of a sheet, with its critical net section."""
    if max(rows, columns) > _MOST_DRAWN:
        return None
    last, b = e + (rows - 1) * p, 2 * e_t + (columns - 1) * g
    right = last + max(3 * d, b / 3)
    gap, slot = max(right, b) / 10, (across - along) / 2
    shapes: list[Shape] = [_box(0, right, 0, b), Line([(last, 0), (last, b)], "tension", dashed=True)]
    for x, y in ((e + i * p, e_t + j * g) for i in range(rows) for j in range(columns)):
        shapes.append(Polygon(_arc(x, y + slot, along / 2, 0, 1) + _arc(x, y - slot, along / 2, 1, 2), "hole"))
        shapes.append(Circle((x, y), d / 2, "bolt"))
    shapes += [
        Dimension((0, 0), (e, 0), -gap, "e"),
        Dimension((0, 0), (0, e_t), gap, "e_t"),
        Arrow((right + 1.5 * gap, b / 2), (right + 4 * gap, b / 2), "P"),
    ]
    if rows > 1:
        shapes.append(Dimension((e, b), (e + p, b), gap, "p"))
    if columns > 1:
        shapes.append(Dimension((0, e_t), (0, e_t + g), 2.5 * gap, "g"))
    return Drawing(Text("Plan of the connection"), shapes)


def screw_section(d: float, t_1: float, t_2: float, e: float, d_w: float | None, shear: bool) -> Drawing:
    """A cut through one screw and the two sheets."""
    head, end = (d_w or 1.8 * d) / 2, min(e, 6 * d)
    reach, tip = end + 2.5 * d, -t_2 - 1.5 * d
    shapes: list[Shape] = [
        _box(-end, reach, 0, t_1),
        _box(-reach, end, -t_2, 0, "muted"),
        Polygon([(-d / 2, t_1), (-d / 2, tip), (0, tip - d), (d / 2, tip), (d / 2, t_1)], "bolt"),
        _box(-head, head, t_1, t_1 + d / 5, "bolt"),
        _box(-0.7 * d, 0.7 * d, t_1 + d / 5, t_1 + 0.8 * d, "bolt"),
        Label((end, t_1 + d / 2), Text("Sheet 1")),
        Label((-end, -t_2 - d / 1.5), Text("Sheet 2")),
        Dimension((-d / 2, tip), (d / 2, tip), -1.6 * d, "d"),
    ]
    if shear:
        shapes.append(Arrow((reach + d / 2, t_1 / 2), (reach + 2.5 * d, t_1 / 2)))
        shapes.append(Arrow((-reach - d / 2, -t_2 / 2), (-reach - 2.5 * d, -t_2 / 2)))
    if d_w is not None:
        shapes.append(Dimension((-head, t_1), (head, t_1), 1.6 * d, "d_w"))
    return Drawing(Text("Section through one screw"), shapes)
