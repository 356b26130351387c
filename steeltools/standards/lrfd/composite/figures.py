"""Pictures of composite sections. All arguments are plain numbers in N and mm."""

from collections.abc import Iterator
from dataclasses import replace
from math import cos, pi, sin

from steeltools.calc import Text
from steeltools.calc.figures import Circle, Dimension, Drawing, Label, Line, Point, Polygon, Role, Shape
from steeltools.sections import Section
from steeltools.sections._sketch import sketch
from steeltools.units import Force, Length, quantity


def rectangle(left: float, right: float, bottom: float, top: float) -> list[Point]:
    """The four corners."""
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def metal(section: Section, lift: float = 0.0) -> list[Polygon]:
    """The steel's outline, with its centroid ``lift`` above the origin."""
    drawing = sketch(section)
    pieces = [shape for shape in drawing.shapes if isinstance(shape, Polygon)] if drawing else []
    return [replace(piece, points=[(x, y + lift) for x, y in piece.points]) for piece in pieces]


def _block(x: float, width: float, bottom: float, top: float, role: Role, force: float, room: float) -> Iterator[Shape]:
    """A stress block, to the right of the axis at ``x`` in compression and to its left in tension."""
    if top > bottom:
        side, value = (1 if role == "compression" else -1), quantity(force, Force)
        name = Text("C = {force}", force=value) if side > 0 else Text("T = {force}", force=value)
        yield Polygon(rectangle(x, x + side * width, bottom, top), role)
        yield Label((x + (width if side > 0 else 0) + room, (bottom + top) / 2), name, "start", role)


def _steel_blocks(
    section: Section,
    half: float,
    top: float,
    y_pna: float,
    axis: float,
    V_h: float,
    P_y: float,
    roles: tuple[Role, Role],
) -> Iterator[Shape]:
    """The steel, its two blocks and the neutral axis at the level ``axis``. The top of the steel is at zero."""
    d = section.d
    x = half + 0.5 * d
    yield from metal(section, -section.y_bar)
    yield from _block(x, 0.28 * d, -y_pna, 0, roles[0], (P_y - V_h) / 2, 0.04 * d)
    yield from _block(x, 0.28 * d, -d, -y_pna, roles[1], (P_y + V_h) / 2, 0.04 * d)
    yield Line([(x, -d), (x, top)])
    yield Line([(-half, axis), (x, axis)], "accent", dashed=True)
    yield Label((half + 0.04 * d, axis + 0.05 * d), Text("PNA"), "start", "accent")
    yield Dimension((-half, -d), (-half, 0), 0.1 * d, "d")


def draw_sagging(
    section: Section, b_eff: float, t_c: float, h_r: float | None, a: float, y_pna: float, V_h: float, P_y: float
) -> Drawing:
    """The stress blocks under positive moment. A wide slab is drawn cut short."""
    d, h_r = section.d, h_r or 0.0
    half, top = max(min(b_eff / 2, 0.55 * d), section.b_f / 2, section.b_fb / 2), h_r + t_c
    shapes: list[Shape] = [Polygon(rectangle(-half, half, h_r, top), "concrete")]
    if h_r:
        shapes.append(Polygon(rectangle(-half, half, 0, h_r), "muted"))
    shapes += _block(half + 0.5 * d, 0.12 * d, top - a, top, "compression", V_h, 0.04 * d)
    shapes += _steel_blocks(section, half, top, y_pna, -y_pna or top - a, V_h, P_y, ("compression", "tension"))
    sizes = Text("b_eff = {b}; a = {a}", b=quantity(b_eff, Length), a=quantity(a, Length))
    shapes += Label((0, top + 0.08 * d), sizes), Dimension((-half, h_r), (-half, top), 0.1 * d, "t_c")
    return Drawing(Text("Stress blocks and plastic neutral axis (PNA)"), shapes)


def draw_hogging(section: Section, y_r: float, y_pna: float, V_h: float, P_y: float) -> Drawing:
    """The stress blocks under negative moment, with the slab bars in tension."""
    d = section.d
    half = max(0.55 * d, section.b_f / 2, section.b_fb / 2)
    shapes: list[Shape] = [Polygon(rectangle(-half, half, 0, 1.35 * y_r), "muted")]
    shapes += [Circle((half * place / 2.5, y_r), 0.015 * d, "bolt") for place in range(-2, 3)]
    shapes += _block(half + 0.5 * d, 0.28 * d, y_r - 0.012 * d, y_r + 0.012 * d, "tension", V_h, 0.04 * d)
    shapes += _steel_blocks(section, half, 1.35 * y_r, y_pna, -y_pna, V_h, P_y, ("tension", "compression"))
    shapes.append(Dimension((-half, 0), (-half, y_r), 0.1 * d, "y_r"))
    return Drawing(Text("Stress blocks and plastic neutral axis (PNA)"), shapes)


def bar_centres(b: float, h: float, count: int, d_b: float, d_t: float, c: float) -> Iterator[Point]:
    """Bars at the corners of the ties, and the others shared among the faces, opposite faces first."""
    x, y = (side / 2 - c - d_t - d_b / 2 for side in (b, h))
    corners = [(-x, -y), (x, -y), (x, y), (-x, y)]
    for turn, face in enumerate((0, 2, 1, 3)):
        (x_0, y_0), (x_1, y_1) = corners[face], corners[(face + 1) % 4]
        spaces = count // 4 + (turn < count % 4)
        yield from ((x_0 + (x_1 - x_0) * i / spaces, y_0 + (y_1 - y_0) * i / spaces) for i in range(spaces))


def draw_column(
    section: Section, b: float | None, h: float | None, n_b: int, d_b: float | None, d_t: float | None, c: float
) -> Drawing:
    """An encased shape with its bars and ties, or a filled tube."""
    steel, radius = metal(section), (d_b or 0) / 2
    shapes: list[Shape]
    if b and h and d_t:
        x, y = b / 2 - c - d_t / 2, h / 2 - c - d_t / 2
        tie = rectangle(-x, x, -y, y)
        shapes = [Polygon(rectangle(-b / 2, b / 2, -h / 2, h / 2), "concrete"), Line([*tie, *tie[:2]], "bolt", d_t)]
        bars, names = list(bar_centres(b, h, n_b, 2 * radius, d_t, c)), ("b", "h")
    else:
        b, h, names = section.b_f or section.d, section.d, ("b" if section.b_f else "D", "d" if section.b_f else "D")
        shapes = [Polygon(hole, "concrete") for piece in steel for hole in piece.holes]
        angles = [2 * pi * (i + 0.5) / n_b for i in range(n_b)]
        bars = [(0.32 * b * cos(angle), 0.32 * h * sin(angle)) for angle in angles]
    gap = 0.1 * max(b, h)
    shapes += [*steel, *(Circle(centre, radius, "bolt") for centre in bars)]
    shapes += [
        Line([(-b / 2 - gap / 2, 0), (b / 2 + gap / 2, 0)], "axis", dashed=True),
        Line([(0, -h / 2 - gap / 2), (0, h / 2 + gap / 2)], "axis", dashed=True),
        Label((b / 2 + 0.7 * gap, 0), "x", "start", "axis"),
        Label((0, -h / 2 - gap), "y", "middle", "axis"),
        Dimension((-b / 2, h / 2), (b / 2, h / 2), gap, names[0]),
        Dimension((-b / 2, -h / 2), (-b / 2, h / 2), gap, names[1]),
    ]
    return Drawing(Text("Composite section"), shapes)
