"""The picture of a panel zone."""

from steeltools.calc import Text
from steeltools.calc.figures import Arrow, Dimension, Drawing, Label, Shape
from steeltools.sections import Section
from steeltools.standards.lrfd.girders.panels import rectangle
from steeltools.units import Force, Length, quantity


def draw_joint(column: Section, beam: Section, M_u1: float, M_u2: float | None, t_d: float | None) -> Drawing:
    """The joint from the side, with the force in each beam flange."""
    d_c, d_b, t_c, t_b = column.d, beam.d, column.t_f, beam.t_f
    stub, arm = 0.5 * d_b, d_b - t_b
    shapes: list[Shape] = [rectangle(t_c, -stub, d_c - 2 * t_c, d_b + 2 * stub, "muted")]
    shapes += [rectangle(x, -stub, t_c, d_b + 2 * stub) for x in (0, d_c - t_c)]
    shapes.append(rectangle(t_c, 0, d_c - 2 * t_c, d_b, "compression"))
    if t_d:
        shapes.append(rectangle(column.k, t_b, d_c - 2 * column.k, d_b - 2 * t_b))
        shapes.append(Label((d_c / 2, d_b / 2), quantity(t_d, Length)))
    for moment, face, out in ((M_u1, d_c, 1), (M_u2, 0, -1)):
        if moment or out > 0:
            start, tip = min(face, face + out * stub), face + out * stub
            shapes.append(rectangle(start, t_b, stub, d_b - 2 * t_b, "muted"))
            shapes += [rectangle(start, y, stub, t_b) for y in (0, d_b - t_b)]
        if moment:
            # One flange pushes on the column, and its arrow carries the label; the other pulls.
            pushing, pulling = (t_b / 2, d_b - t_b / 2)[::out]
            far = tip + out * stub
            shapes.append(Arrow((far, pushing), (tip, pushing), quantity(moment / arm, Force)))
            shapes.append(Arrow((tip, pulling), (far, pulling)))
    shapes.append(Dimension((0, -stub), (d_c, -stub), -0.15 * d_b, "d_c"))
    return Drawing(Text("Panel zone"), shapes)
