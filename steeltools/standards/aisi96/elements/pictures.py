"""The effective section as a picture: what counts, what is lost, the stresses and the neutral axis."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from steeltools.calc import Text
from steeltools.calc.figures import Dimension, Drawing, Label, Line, Point, Polygon, Role, Shape
from steeltools.sections import ColdFormed
from steeltools.sections._cold_formed import profile_of
from steeltools.standards.aisi96.elements.flats import Loss, layout_of, turned
from steeltools.units import Stress, quantity

if TYPE_CHECKING:
    from steeltools.standards.aisi96.elements.effective import Effective


def gaps(losses: tuple[Loss, ...]) -> Iterator[tuple[Point, Point]]:
    """The two ends of every ineffective part."""
    for flat, g, s in losses:
        for (x, y), (x_2, y_2) in flat.places if g > 1e-9 * flat.w else ():
            a, b = ((x + (x_2 - x) * at / flat.w, y + (y_2 - y) * at / flat.w) for at in (s, s + g))
            yield a, b


def _metal(section: ColdFormed, side: str, losses: tuple[Loss, ...]) -> tuple[list[Shape], float, float, float]:
    """The section with its compressed side on top, its left and right ends, and its size."""
    line = profile_of(section).moved(lambda x, y: turned((x, y), side))
    xs, ys = zip(*(point for outline in line.outlines for point in outline), strict=True)
    size = max(max(xs) - min(xs), max(ys) - min(ys))
    # Thin sheet is drawn thicker than it is, or its colour could not be told.
    width = section.t + size / 55
    shapes: list[Shape] = [Line(points, "accent", width) for points in (*line.bends, *(w[1:] for w in line.walls))]
    shapes += [Line([turned(end, side) for end in gap], "concrete", 1.1 * width) for gap in gaps(losses)]
    return shapes, min(xs), max(xs), size


def _key(x: float, y: float, size: float, axis: bool = False) -> list[Shape]:
    entries: list[tuple[Role, float | None, Text]] = [
        ("accent", size / 40, Text("Effective")),
        ("concrete", size / 40, Text("Ineffective")),
        ("axis", None, Text("Gross axis")),
    ]
    shapes: list[Shape] = []
    for row, (role, width, words) in enumerate(entries[: 3 if axis else 2]):
        level = y - (0.14 + 0.11 * row) * size
        shapes.append(Line([(x, level), (x + 0.1 * size, level)], role, width, dashed=width is None))
        shapes.append(Label((x + 0.13 * size, level), words, "start"))
    return shapes


def bending_picture(section: ColdFormed, side: str, found: "Effective", title: Any) -> Drawing:
    """The effective section in bending, beside its stress diagram."""
    gross = layout_of(section, side)
    shapes, left, right, size = _metal(section, side, found.losses)
    top, bottom, axis = gross.y_g, gross.y_g - gross.H, gross.y_g - found.y_c
    f_t = found.f_c * (gross.H - found.y_c) / found.y_c
    # A fixed scale up to 400 MPa, so that the diagram grows with the stress.
    scale = 0.3 * size / max(400, found.f_c, f_t)
    zero = right + 0.4 * size
    push, pull = zero + scale * found.f_c, zero - scale * f_t
    shapes += [
        Polygon([(zero, axis), (zero, top), (push, top)], "compression"),
        Polygon([(zero, axis), (zero, bottom), (pull, bottom)], "tension"),
        Label((zero, top + 0.07 * size), quantity(found.f_c, Stress), "middle", "compression"),
        Label((zero, bottom - 0.07 * size), quantity(-f_t, Stress), "middle", "tension"),
        Line([(left - 0.05 * size, 0), (right + 0.12 * size, 0)], "axis", dashed=True),
        Line([(left - 0.1 * size, axis), (zero + 0.18 * size, axis)], "tension", dashed=True),
        Label((zero + 0.2 * size, axis), Text("Neutral axis"), "start", "tension"),
        Dimension((left, axis), (left, top), 0.14 * size, "y_c"),
    ]
    return Drawing(title, shapes + _key(left, bottom, size, axis=True))


def column_picture(section: ColdFormed, losses: tuple[Loss, ...], f: float) -> Drawing:
    """The effective section under a uniform stress."""
    shapes, left, right, size = _metal(section, "top", losses)
    top, bottom = section.c_top, -section.c_bottom
    zero = right + 0.2 * size
    push = zero + 0.3 * size * f / max(400, f)
    shapes += [
        Polygon([(zero, bottom), (zero, top), (push, top), (push, bottom)], "compression"),
        Label((zero, top + 0.06 * size), quantity(f, Stress), "start", "compression"),
    ]
    return Drawing(Text("Effective section in compression"), shapes + _key(left, bottom, size))
