"""Pictures of base plates and bearing plates."""

from steeltools.calc.figures import Arrow, Dimension, Drawing, Label, Line, Polygon, Shape
from steeltools.sections import Section
from steeltools.standards.lrfd.bases import plan
from steeltools.standards.lrfd.girders.panels import rectangle
from steeltools.units import Force, Stress, quantity


def _i_shape(section: Section, bottom: float) -> Polygon:
    b, w, d, t, t_b, b_b = section.b_f / 2, section.t_w / 2, section.d, section.t_f, section.t_fb, section.b_fb / 2
    half = [(b_b, 0), (b_b, t_b), (w, t_b), (w, d - t), (b, d - t), (b, d)]
    return Polygon([(x, bottom + y) for x, y in (*half, *((-x, y) for x, y in reversed(half)))])


def draw_base(section: Section, B: float, N: float, B_2: float | None, N_2: float | None, A_2: float | None) -> Drawing:
    """The base from above, with the lines about which the plate bends."""
    x, y = 0.4 * section.b_f, 0.475 * section.d
    shapes = [*plan(B, N, B_2, N_2, A_2), _i_shape(section, -section.d / 2)]
    for side in (-1, 1):
        shapes.append(Line([(side * x, -N / 2), (side * x, N / 2)], "axis", dashed=True))
        shapes.append(Line([(-B / 2, side * y), (B / 2, side * y)], "axis", dashed=True))
    shapes += [Dimension((0, y), (0, N / 2), 0, "m"), Dimension((x, 0), (B / 2, 0), 0, "n")]
    return Drawing("Base plate in plan", shapes, large=True)


def draw_pressure(N: float, P_u: float, e: float, Y: float, f_max: float, f_min: float) -> Drawing:
    """The plate from the side, with the resultant above it and the pressure below."""
    end, t, depth = N / 2, N / 25, 0.3 * N
    low = depth * f_min / f_max
    shapes: list[Shape] = [
        rectangle(-end, 0, N, t),
        Polygon([(end - Y, 0), (end, 0), (end, -depth), (end - Y, -low)], "compression"),
        Line([(0, 0), (0, 0.3 * N)], "axis", dashed=True),
        Arrow((e, 0.3 * N), (e, t)),
        Label((e + t, 0.17 * N), quantity(P_u, Force), "start", "accent"),
        Label((end + t, -depth / 2), quantity(f_max, Stress), "start"),
        Dimension((end, 0), (-end, 0), depth + 0.24 * N, "N"),
    ]
    if e:
        shapes.append(Dimension((0, 0.3 * N), (e, 0.3 * N), t, "e"))
    if Y < N:
        shapes.append(Dimension((end, 0), (end - Y, 0), depth + 0.1 * N, "Y"))
    else:
        shapes.append(Label((-end - t, -low / 2), quantity(f_min, Stress), "end"))
    return Drawing("Pressure under the plate", shapes)


def draw_seat(section: Section, B: float, t: float, k: float, B_2: float | None) -> Drawing:
    """The beam in section on its plate, with the critical sections at k from the web's centre."""
    width = B_2 or B
    size = max(section.d, B)
    shapes: list[Shape] = [
        rectangle(-width / 2, -t - size / 4, width, size / 4, "concrete"),
        rectangle(-B / 2, -t, B, t, "muted"),
        _i_shape(section, 0),
        *(Line([(x, -t), (x, size / 4)], "axis", dashed=True) for x in (-k, k)),
        Dimension((B / 2, -t), (k, -t), 0.35 * size, "n"),
        Dimension((B / 2, -t), (-B / 2, -t), 0.52 * size, "B"),
    ]
    return Drawing("Beam on its bearing plate", shapes)
