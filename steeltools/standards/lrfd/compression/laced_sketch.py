"""The cross-section and the elevation of a laced column."""

from steeltools.calc.figures import Dimension, Drawing, Label, Line, Point, Polygon, Shape
from steeltools.sections import Section


def _rectangle(half_width: float, bottom: float, top: float) -> list[Point]:
    return [(-half_width, bottom), (half_width, bottom), (half_width, top), (-half_width, top)]


def draw_laced_section(section: Section, b: float, h_x: float, h_y: float | None, toes: str, t_b: float) -> Drawing:
    """The components in place, with the planes of lacing."""
    one = section.sketch()
    outline = next(shape.points for shape in (one.shapes if one else ()) if isinstance(shape, Polygon))
    flip = -1 if toes == "outwards" else 1
    corner = [(flip * x - h_x / 2, y + (h_y or 0) / 2) for x, y in outline]
    top, side, margin = max(y for _, y in corner), b / 2, 0.15 * b
    rows = (1,) if h_y is None else (1, -1)
    shapes: list[Shape] = [Polygon([(i * x, j * y) for x, y in corner]) for i in (1, -1) for j in rows]
    for sign in (1, -1):
        reach, level = side - section.b_f / 4, sign * (top + t_b / 2)
        shapes.append(Line([(-reach, level), (reach, level)], "accent", t_b))
        if h_y is not None:
            reach, level = top - section.d / 4, sign * (side + t_b / 2)
            shapes.append(Line([(level, -reach), (level, reach)], "accent", t_b))
    shapes += [
        Line([(-side - margin / 2, 0), (side + margin / 2, 0)], "axis", dashed=True),
        Line([(0, -top - margin / 2), (0, top + margin / 2)], "axis", dashed=True),
        Label((side + 0.7 * margin, 0), "x", "start", "axis"),
        Label((0, -top - margin), "y", "middle", "axis"),
        Dimension((-side, top), (side, top), margin, "b"),
        Dimension((-side, -top), (-side, top), margin, "d"),
    ]
    return Drawing("Built-up section", shapes)


def draw_lacing(b_f: float, g: float, a: float, b_b: float, lacing: str, l_p: float | None) -> Drawing:
    """One laced face, from an end tie plate up."""
    plate, rise = l_p or g, a / 2 if lacing == "single" else a
    bays, start = 4 if lacing == "single" else 2, plate + b_b
    top = start + bays * rise + b_b
    shapes: list[Shape] = [Polygon([(x + i * g / 2, y) for x, y in _rectangle(b_f / 2, 0, top)]) for i in (1, -1)]
    shapes.append(Polygon(_rectangle(g / 2 + b_f / 4, 0, plate), "muted"))
    for bay in range(bays):
        for sign in ((-1) ** bay,) if lacing == "single" else (1, -1):
            low = start + bay * rise
            shapes.append(Line([(sign * g / 2, low), (-sign * g / 2, low + rise)], "accent", b_b))
    shapes += [
        Dimension((g / 2, start + a), (g / 2, start), b_f / 2 + 0.25 * g, "a"),
        Dimension((-g / 2, 0), (-g / 2, plate), b_f / 2 + 0.25 * g, "l_p"),
        Dimension((-g / 2, top), (g / 2, top), 0.25 * g, "g"),
    ]
    return Drawing("Lacing and end tie plate", shapes)
