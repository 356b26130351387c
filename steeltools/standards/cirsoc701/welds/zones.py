"""Where longitudinal welds lie in a section, and the metal they affect. All in plain numbers, from the top left."""

from functools import lru_cache
from itertools import pairwise, product
from math import acos, cos, pi
from typing import Literal

from steeltools.calc import InputError, routine
from steeltools.sections import Section
from steeltools.sections._aluminium import rectangles
from steeltools.sections._geometry import Rectangle
from steeltools.units import Area

Longitudinal = Literal["none", "at the junctions", "middle of the webs", "middle of the flanges", "top seam"]
Direction = Literal["top", "bottom", "left", "right"]

REACH = 25.4  # Each side of a weld's centre line, F.2.2.
OPPOSITE = {"top": "bottom", "bottom": "top", "left": "right", "right": "left"}
# On a round tube, as angles from the top.
SEAMS = {"middle of the webs": (pi / 2, -pi / 2), "middle of the flanges": (0.0, pi), "top seam": (0.0,)}
_ANGLES = {"top": 0.0, "right": pi / 2, "bottom": pi, "left": -pi / 2}


def extent(s: Section) -> tuple[float, float]:
    """The overall width, and the centroid from the left."""
    width = max(s.b_f, s.b_fb) or s.d
    return width, s.x_bar if s.shape in ("C", "L") else width / 2


def fibre(s: Section, side: str) -> float:
    """From the centroid to the extreme fibre on one side."""
    width, x_c = extent(s)
    return {"top": s.y_bar, "bottom": s.d - s.y_bar, "left": x_c, "right": width - x_c}[side]


def weld_points(s: Section, where: str) -> list[tuple[float, float]]:
    """The welds' centre lines. A junction has one on each face of the web."""
    if s.shape == "bar" or (where == "at the junctions" and s.shape in ("pipe", "plate")):
        raise InputError("longitudinal_weld", "This section has no such place for a weld.")
    if s.shape == "pipe":
        return []
    middle, levels = extent(s)[0] / 2, [s.t_f, s.d - s.t_fb] if s.b_fb else [s.t_f]
    webs = [part for part in rectangles(s) if part.width == s.t_w]
    if where == "at the junctions":
        return [(x, y) for web in webs for x in (web.x, web.x + web.width) for y in levels]
    if where == "middle of the webs":
        return [(web.x + web.width / 2, web.y + web.height / 2) for web in webs]
    both = where == "middle of the flanges" and (s.b_fb or s.shape == "plate")
    return [(middle, s.t_f / 2), (middle, s.d - s.t_fb / 2)][: 2 if both else 1]


def _cuts(start: float, length: float, centres: list[float]) -> list[tuple[float, float]]:
    inside = {centre + side for centre in centres for side in (-REACH, REACH) if 0 < centre + side - start < length}
    return list(pairwise(sorted({start, start + length} | inside)))


def affected_cells(s: Section, where: str) -> list[Rectangle]:
    """The metal within reach of a weld along each wall, as rectangles that do not overlap."""
    points, cells = weld_points(s, where), []
    for wall in rectangles(s):
        across, down = (
            _cuts(wall.x, wall.width, [x for x, _ in points]),
            _cuts(wall.y, wall.height, [y for _, y in points]),
        )
        for (left, right), (top, bottom) in product(across, down):
            if any(max(abs((left + right) / 2 - x), abs((top + bottom) / 2 - y)) < REACH for x, y in points):
                cells.append(Rectangle(left, top, right - left, bottom - top))
    return cells


def seam_reach(s: Section, where: str) -> float:
    """The angle that each seam of a round tube affects on each side."""
    return min(REACH / ((s.d - s.t_w) / 2), pi / len(SEAMS[where]))


def _outer_area(s: Section, parts: list[Rectangle], side: str | None) -> float:
    """The area beyond two thirds of the way to one side's extreme fibre; with no side, all of it."""
    if side is None:
        return sum(part.width * part.height for part in parts)
    area, depth = 0.0, fibre(s, side) / 3
    for x, y, width, height in parts:
        start = {"top": y, "bottom": s.d - y - height, "left": x, "right": extent(s)[0] - x - width}[side]
        along, across = (height, width) if side in ("top", "bottom") else (width, height)
        area += across * min(max(depth - start, 0), along)
    return area


def _tube_areas(s: Section, where: str, side: str | None) -> tuple[float, float]:
    # Measured on the wall's mid-line, which in a very thick tube would fall short of the flange.
    reach, half = seam_reach(s, where), pi if side is None else acos(min(2 / 3 * s.d / (s.d - s.t_w), 0.9))
    offsets = [acos(cos(seam - _ANGLES[side or "top"])) + turn for seam in SEAMS[where] for turn in (0, -2 * pi)]
    affected = sum(max(min(half, offset + reach) - max(-half, offset - reach), 0) for offset in offsets)
    return s.A * affected / (2 * pi), s.A * half / pi


@lru_cache(maxsize=256)
def _areas(s: Section, where: str, side: str | None) -> tuple[float, float]:
    if s.shape in ("pipe", "bar") and not weld_points(s, where):
        return _tube_areas(s, where, side)
    walls = rectangles(s)
    corners = s.A / _outer_area(s, walls, None)  # Below 1 only for a tube with rounded corners.
    return corners * _outer_area(s, affected_cells(s, where), side), corners * _outer_area(s, walls, side)


@routine
def affected_areas(section: Section, where: str, side: str | None) -> tuple[Area, Area]:
    """From the section's geometry, 25.4 mm each side of each weld."""
    return _areas(section, where, side)
