"""Pictures of welds."""

from math import dist, hypot

from steeltools.calc import Text, tand
from steeltools.calc.figures import Arrow, Circle, Dimension, Drawing, Label, Line, Point, Polygon, Shape
from steeltools.standards.lrfd.welds import weld_lines
from steeltools.standards.lrfd.welds.weld_elements import Curve, turned
from steeltools.standards.lrfd.welds.weld_lines import Layout, Load

MOST_LISTED = 12  # The most lines that are numbered in the picture and listed on the sheet.
_ARROWS = 24
_FARTHEST = 3  # A centre or a load farther away than this many times the group's size would shrink it to a dot.


def _stations(group: Layout) -> list[Point]:
    """Evenly spaced points along the welds."""
    points, ahead = [], group.L / _ARROWS / 2
    for line in group.lines:
        size = weld_lines.length(line)
        while ahead < size:
            points.append((line[0] + (line[2] - line[0]) * ahead / size, line[1] + (line[3] - line[1]) * ahead / size))
            ahead += group.L / _ARROWS
        ahead -= size
    return points


def _resisting(group: Layout, load: Load, curve: Curve | None) -> tuple[list[tuple[Point, Point]], Point | None, Point]:
    """The force at each station, the centre, and the critical point."""
    if curve is None:
        reach = weld_lines.without_noise(load.arm, group.L, 1e-9) and (group.I_x + group.I_y) / group.L / load.arm
        centre = (-load.resultant[1] * reach, load.resultant[0] * reach) if reach else None
        return (
            [(at, weld_lines.elastic_force(group, load, *at)) for at in _stations(group)],
            centre,
            weld_lines.most_stressed(group, load),
        )
    found = turned(curve, group, load)
    nearest = [int(((found.x - x) ** 2 + (found.y - y) ** 2).argmin()) for x, y in _stations(group)]
    *points, critical = ((float(found.x[i]), float(found.y[i])) for i in (*nearest, found.critical))
    forces = [(float(found.f_x[i]), float(found.f_y[i])) for i in nearest]
    return list(zip(points, forces, strict=True)), found.centre, critical


def draw_group(group: Layout, load: Load, w: float, curve: Curve | None = None) -> Drawing:
    """The welds, their centroid, the load, the centre and the forces that resist. No curve means elastic."""
    xs, ys = ([line[i + k] for line in group.lines for k in (0, 2)] for i in (0, 1))
    left, right, low, high = min(xs), max(xs), min(ys), max(ys)
    size = max(right - left, high - low)
    forces, centre, critical = _resisting(group, load, curve)
    scale = 0.2 * size / max(hypot(*force) for _, force in forces)
    shapes: list[Shape] = [Line([line[:2], line[2:]], "weld", min(w, size / 25)) for line in group.lines]
    shapes += [Arrow((x, y), (x - scale * f_x, y - scale * f_y), role="compression") for (x, y), (f_x, f_y) in forces]
    shapes += [Line([(-x, -y), (x, y)]) for x, y in ((0.03 * size, 0), (0, 0.03 * size))]
    shapes += [Label((0.04 * size, -0.05 * size), "G", "start"), Circle(critical, 0.02 * size, "tension")]
    if curve and 1 < len(group.lines) <= MOST_LISTED:
        for number, (x_1, y_1, x_2, y_2) in enumerate(group.lines, 1):
            shapes.append(Label((0.7 * x_1 + 0.3 * x_2, 0.7 * y_1 + 0.3 * y_2), str(number)))
    if centre and hypot(*centre) <= _FARTHEST * size:
        shapes += [Line([centre, critical], "axis", dashed=True), Circle(centre, 0.015 * size, "accent")]
        shapes.append(Label((centre[0], centre[1] - 0.08 * size), Text("Centre"), role="accent"))
    elif centre:
        shapes.append(Label((0, low - 0.45 * size), Text("The centre is too far away to draw.")))
    shrink = 1 / max(1.0, hypot(*load.point) / (_FARTHEST * size))
    x, y = (shrink * value for value in load.point)
    tail = (x - 0.4 * size * load.direction[0], y - 0.4 * size * load.direction[1])
    shapes.append(Arrow(tail, (x, y), "P" if shrink == 1 else Text("P, farther than drawn"), "tension"))
    if load.couple:
        shapes.append(Arrow((0, -0.4 * size), (0, 0), "P", "tension"))
    if shrink == 1:
        shapes.append(Dimension((0, 0), (x, 0), (1 if x > 0 else -1) * (max(high, y) + 0.3 * size), load.arm_name))
    shapes += [
        Dimension(
            (left, low),
            (left, high),
            0.25 * size + max(0, left - centre[0] if centre and dist(centre, (0, 0)) < size else 0),
        ),
        Dimension((left, low), (right, low), -0.28 * size),
    ]
    return Drawing("Weld group, with the forces that resist the load", shapes, large=True)


def _plate(left: float, low: float, right: float, high: float) -> Polygon:
    return Polygon([(left, low), (right, low), (right, high), (left, high)])


def draw_fillet(joint: str, w: float, t: float, t_2: float) -> Drawing:
    """A section through a lap or a tee joint."""
    reach = 2.5 * max(w, t, t_2)
    shapes: list[Shape] = [_plate(-reach, -t_2, reach, 0), Dimension((reach, 0), (reach, -t_2), t_2 / 2, "t_2")]
    if joint.startswith("lap"):
        for face, side in ((0.0, 1), (-t_2, -1))[: 1 + (joint != "lap")]:
            shapes.append(_plate(-1.4 * reach, face, 0, face + side * t))
            shapes.append(Polygon([(0, face), (w, face), (0, face + side * w)], "weld"))
        shapes.append(Dimension((-1.4 * reach, 0), (-1.4 * reach, t), t / 2, "t"))
    else:
        shapes += [_plate(-t, 0, 0, reach), Dimension((-t, reach), (0, reach), t / 2, "t")]
        for face, side in ((0.0, 1), (-t, -1))[: 1 + (joint != "tee on one side")]:
            shapes.append(Polygon([(face, 0), (face + side * w, 0), (face, w)], "weld"))
    shapes.append(Dimension((w, 0), (w, w), -w / 2, "w"))
    return Drawing("Section through the joint", shapes)


def draw_groove(groove: str, t: float, t_e: float, D: float | None, angle: float | None) -> Drawing | None:
    """A butt joint with its effective throat. The groove is drawn from one side, whatever the real preparation."""
    if groove.startswith("flare"):
        return None
    depth = t if groove == "complete" or D is None else D
    half = depth * tand(min(angle or 60, 120) / 2)
    floor = [(-0.6 * half, 0.2 * depth - depth), (0, -depth), (0.6 * half, 0.2 * depth - depth)]
    fill = [(-half, 0.0), *(floor if groove == "J or U" else floor[1:2]), (half, 0.0)]
    reach = half + 1.5 * t
    shapes: list[Shape] = [_plate(-reach, -t, 0, 0), _plate(0, -t, reach, 0), Polygon(fill, "weld")]
    shapes += [Dimension((-reach, -t), (-reach, 0), t / 3, "t"), Dimension((reach, 0), (reach, -t_e), t / 3, "t_e")]
    return Drawing("Section through the joint", shapes)
