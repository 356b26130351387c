"""Sketches of the building connections."""

from steeltools.calc import Text
from steeltools.calc.figures import Arrow, Circle, Dimension, Drawing, Line, Polygon, Shape
from steeltools.sections import Section
from steeltools.standards.lrfd.girders import panels


def _column(section: Section, low: float, high: float) -> list[Shape]:
    """A length of column seen across its web, with its right face at x = 0."""
    return [
        panels.rectangle(-section.d, low, section.d, high - low, "muted"),
        *(panels.rectangle(x, low, section.t_f, high - low) for x in (-section.d, -section.t_f)),
    ]


def draw_tee(t_f: float, t_w: float, a: float, b: float, d: float, pried: bool) -> Drawing:
    """A tee under its support, with the forces on its flange."""
    bolt = t_w / 2 + b
    tip, drop = bolt + a, t_f + 0.9 * (a + b)
    shapes: list[Shape] = [
        panels.rectangle(-1.15 * tip, 0, 2.3 * tip, t_f, "muted"),
        panels.rectangle(-tip, -t_f, 2 * tip, t_f),
        panels.rectangle(-t_w / 2, -drop, t_w, drop - t_f),
        Arrow((0, -drop), (0, -drop - 0.4 * tip), role="tension"),
        Dimension((t_w / 2, -t_f), (bolt, -t_f), -0.3 * tip - d, "b"),
        Dimension((-tip, -t_f), (-bolt, -t_f), -0.3 * tip - d, "a"),
        Dimension((tip, 0), (tip, -t_f), 0.35 * tip, "t_f"),
    ]
    for side in (-1, 1):
        x = side * bolt
        shapes.append(panels.rectangle(x - d / 2, -t_f, d, 2 * t_f, "bolt"))
        shapes += [panels.rectangle(x - 0.8 * d, y, 1.6 * d, 0.6 * d, "bolt") for y in (t_f, -t_f - 0.6 * d)]
        top = t_f + 0.6 * d
        shapes.append(Arrow((x, top), (x, top + 0.5 * tip), role="tension"))
        if pried:
            shapes.append(Arrow((side * tip, t_f + 0.3 * tip), (side * tip, 0), "Q", "compression"))
    return Drawing(Text("Tee in tension"), shapes, large=True)


def draw_cover_plates(section: Section, b_p: float, t_p: float, both: bool) -> Drawing:
    """An I with its bolted plates."""
    d, b_f, t_f = section.d, section.b_f, section.t_f
    shapes: list[Shape] = [
        panels.rectangle(-section.t_w / 2, 0, section.t_w, d),
        *(panels.rectangle(-b_f / 2, y, b_f, t_f) for y in (0, d - t_f)),
        *(panels.rectangle(-b_p / 2, y, b_p, t_p, "accent") for y in (d, -t_p)[: 1 + both]),
        Dimension((-b_p / 2, d + t_p), (b_p / 2, d + t_p), d / 8, "b_p"),
        Dimension((-b_f / 2, 0), (-b_f / 2, d), d / 8 + max(b_p - b_f, 0) / 2, "d"),
    ]
    return Drawing(Text("Section with cover plates"), shapes)


def _stiffeners(column: Section, levels: tuple[float, ...], t_st: float | None, full: bool) -> list[Shape]:
    if t_st is None:
        return []
    length = (column.d - 2 * column.t_f) if full else column.d / 2
    return [panels.rectangle(-column.t_f - length, y - t_st / 2, length, t_st, "accent") for y in levels]


def draw_stiffeners(column: Section, t_bf: float, t_st: float | None, full: bool) -> Drawing:
    """A column where one flange of a beam meets it."""
    d = column.d
    shapes = [
        *_column(column, -0.6 * d, 0.6 * d),
        *_stiffeners(column, (0,), t_st, full),
        panels.rectangle(0, -t_bf / 2, 0.5 * d, t_bf),
        Arrow((d, 0), (0.52 * d, 0), "P", "compression"),
        Dimension((-d, -0.6 * d), (0, -0.6 * d), -0.15 * d, "d"),
    ]
    return Drawing(Text("Column under a flange force"), shapes)


def draw_flange_plates(
    beam: Section,
    column: Section,
    t_p: float,
    gap: float,
    end: float,
    bolts: tuple[float, ...],
    d: float,
    t_st: float | None,
    full: bool,
) -> Drawing:
    """The joint from the side. The plates reach ``end``, and are welded if no ``bolts`` are placed along them."""
    depth, far = beam.d, end + 0.5 * beam.d
    levels = (-t_p / 2, depth + t_p / 2)
    shapes = [*_column(column, -0.35 * depth, 1.35 * depth), *_stiffeners(column, levels, t_st, full)]
    shapes += panels.elevation(beam, gap, far)
    for y, face, out in zip(levels, (0, depth), (-1, 1), strict=True):
        shapes.append(panels.rectangle(0, y - t_p / 2, end, t_p, "accent"))
        shapes.append(Polygon([(0, face), (t_p, face + out * t_p), (0, face + out * t_p)], "weld"))
        for x in bolts:
            shapes.append(Line([(x, face - out * (beam.t_f + d / 2)), (x, face + out * (t_p + d / 2))], "bolt", d))
        if not bolts:
            shapes.append(Line([(gap, face), (end, face)], "weld", d))
    shapes += [
        Arrow((far, levels[1]), (far + 0.35 * depth, levels[1]), role="tension"),
        Arrow((far + 0.35 * depth, levels[0]), (far, levels[0]), "P", "compression"),
        Dimension((0, depth + t_p), (end, depth + t_p), 0.15 * depth),
        Dimension((far, levels[1]), (far, levels[0]), 0.12 * depth, "h_o"),
    ]
    return Drawing(Text("Flange-plate moment connection"), shapes, large=True)


def draw_splice(column: Section, t_p: float, d: float, rows: int, s: float | None, L_e: float) -> Drawing:
    """The splice seen across the web."""
    levels = [L_e + row * (s or 0) for row in range(rows)]
    end, depth = levels[-1] + L_e, column.d
    top = end + 0.3 * depth
    shapes = [*_column(column, -top, top), Line([(-depth, 0), (0, 0)])]
    for face, out in ((0, 1), (-depth, -1)):
        shapes.append(panels.rectangle(face, -end, out * t_p, 2 * end, "accent"))
        ends = (face - out * (column.t_f + d / 2), face + out * (t_p + d / 2))
        shapes += [Line([(x, side * y) for x in ends], "bolt", d) for y in levels for side in (-1, 1)]
    shapes += [
        Arrow((-depth / 2, top + 0.4 * depth), (-depth / 2, top), "P", "compression"),
        Dimension((t_p, end), (t_p, -end), 0.25 * depth),
        Dimension((-depth, -top), (0, -top), -0.15 * depth),
    ]
    return Drawing(Text("Column splice"), shapes, large=True)


def draw_web_joint(
    title: Text,
    beam: Section,
    top: float,
    rows: int,
    s: float,
    d: float,
    a: float,
    width: float,
    L_ev: float,
    gap: float,
    cope: tuple[float | None, float | None],
    w: float | None,
) -> Drawing:
    """A plate or a pair of angles on a beam's web. The first bolt is ``top`` below the top of the beam."""
    depth, (d_c, c) = beam.d, cope
    levels = [depth - top - row * s for row in range(rows)]
    high, low = levels[0] + L_ev, levels[-1] - L_ev
    far = max(width, gap + (c or 0)) + 0.5 * depth
    shapes: list[Shape] = [panels.rectangle(-0.06 * depth, -0.1 * depth, 0.06 * depth, 1.2 * depth)]
    if d_c and c:
        outline = [(gap, 0), (far, 0), (far, depth), (gap + c, depth), (gap + c, depth - d_c), (gap, depth - d_c)]
        shapes += [Polygon(outline, "muted"), panels.rectangle(gap, 0, far - gap, beam.t_fb)]
        shapes.append(panels.rectangle(gap + c, depth - beam.t_f, far - gap - c, beam.t_f))
        shapes.append(Dimension((gap, depth), (gap + c, depth), 0.1 * depth, "c"))
    else:
        shapes += panels.elevation(beam, gap, far)
    shapes.append(panels.rectangle(0, low, width, high - low, "accent"))
    if w:
        shapes.append(panels.rectangle(0, low, w, high - low, "weld"))
    shapes += [Circle((a, y), d / 2, "bolt") for y in levels]
    shapes += [
        Dimension((0, 0), (a, 0), -0.16 * depth, "e"),
        Dimension((-0.06 * depth, low), (-0.06 * depth, high), 0.1 * depth, "L"),
        Dimension((width, levels[0]), (width, levels[1]), 0.08 * depth, "s"),
        Dimension((far, depth), (far, 0), 0.1 * depth),
    ]
    return Drawing(title, shapes, large=True)
