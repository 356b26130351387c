"""A section drawn to scale, with its centroid at the origin. Outlines start with the top fibre at y = 0."""

from collections.abc import Iterable, Sequence
from math import acos, atan2, cos, hypot, pi, sin, tan
from typing import TYPE_CHECKING

from steeltools._text import Text
from steeltools.calc.figures import Circle, Dimension, Drawing, Label, Line, Point, Polygon, Shape

if TYPE_CHECKING:
    from steeltools.sections._section import Section

Corner = tuple[float, float, float]  # x, y and the radius that rounds it.

_ARC_STEPS = 8
_SLOPES = {"S": 1 / 6, "ST": 1 / 6, "C": 1 / 6, "UPN": 0.08}


def _arc(before: Corner, corner: Corner, after: Corner) -> list[Point]:
    """The arc that replaces a corner, made smaller if the sides are too short for it."""
    x, y, radius = corner
    sides = [(end[0] - x, end[1] - y) for end in (before, after)]
    lengths = [hypot(*side) for side in sides]
    if radius <= 0 or not min(lengths):
        return [(x, y)]
    (ux, uy), (vx, vy) = ((dx / length, dy / length) for (dx, dy), length in zip(sides, lengths, strict=True))
    half = acos(ux * vx + uy * vy) / 2
    radius = min(radius, 0.8 * min(lengths) * tan(half))
    reach = radius / sin(half) / hypot(ux + vx, uy + vy)
    cx, cy = x + (ux + vx) * reach, y + (uy + vy) * reach
    start = atan2(y + uy * radius / tan(half) - cy, x + ux * radius / tan(half) - cx)
    sweep = (pi - 2 * half) * (1 if ux * vy < uy * vx else -1)
    angles = (start + sweep * step / _ARC_STEPS for step in range(_ARC_STEPS + 1))
    return [(cx + radius * cos(angle), cy + radius * sin(angle)) for angle in angles]


def _rounded(corners: Sequence[Corner]) -> list[Point]:
    count = len(corners)
    return [point for i in range(count) for point in _arc(corners[i - 1], corners[i], corners[(i + 1) % count])]


def _mirrored(half: Sequence[Corner]) -> list[Corner]:
    return [*half, *((-x, y, radius) for x, y, radius in reversed(half))]


def _flange(s: "Section", root: float, tip: float, t: float) -> list[Corner]:
    """A top flange from its outer corner to the web. A tapered one has the thickness t halfway along."""
    slope = 0.05 if s.family == "UPN" and s.d > 300 else _SLOPES.get(s.family, 0)
    taper = slope * (tip - root) / 2
    return [(tip, 0, 0), (tip, taper - t, t / 2 if slope else 0), (root, -t - taper, s.k - s.t_f - taper)]


def _with_bottom(s: "Section", root: float, share: float) -> list[Corner]:
    bottom = _flange(s, root, share * s.b_fb, s.t_fb)
    return [*_flange(s, root, share * s.b_f, s.t_f), *((x, -s.d - y, radius) for x, y, radius in reversed(bottom))]


def _angle(s: "Section", back: float) -> list[Point]:
    t, tip, fillet = s.t_w, back + s.b_f, s.k - s.t_w
    toe = min(fillet, t) * 0.7
    inside = [(tip, -t, toe), (back + t, -t, fillet), (back + t, -s.d, toe)]
    return _rounded([(back, 0, 0), (tip, 0, 0), *inside, (back, -s.d, 0)])


def _tube_radius(s: "Section") -> float:
    """Flats 3t under the sides are a rule for slenderness; the tables' corners have a radius of 2t."""
    if s.welded or s.k <= s.t_f:
        return 0
    return 2 * s.t_w if abs(s.k - 1.5 * s.t_w) < 0.01 * s.t_w and " R" not in s.name else s.k


def _rectangle(width: float, top: float, bottom: float, radius: float = 0) -> list[Point]:
    return _rounded(_mirrored([(width / 2, -top, radius), (width / 2, -bottom, radius)]))


def _disc(radius: float, centre: float) -> list[Point]:
    return [(radius * cos(pi * step / 36), centre + radius * sin(pi * step / 36)) for step in range(72)]


def _outlines(s: "Section") -> list[list[list[Point]]]:
    """Each piece of metal, as its outline and then its holes, with x measured from the centroid."""
    match s.shape:
        case "I":
            return [[_rounded(_mirrored(_with_bottom(s, s.t_w / 2, 0.5)))]]
        case "T":
            return [[_rounded(_mirrored([*_flange(s, s.t_w / 2, s.b_f / 2, s.t_f), (s.t_w / 2, -s.d, 0)]))]]
        case "C":
            return [[[(x - s.x_bar, y) for x, y in _rounded([(0, 0, 0), *_with_bottom(s, s.t_w, 1), (0, -s.d, 0)])]]]
        case "L":
            return [[_angle(s, -s.x_bar)]]
        case "2L":
            right = _angle(s, s.gap / 2)
            return [[right], [[(-x, y) for x, y in right]]]
        case "box":
            radius = _tube_radius(s)
            hollow = _rectangle(s.b_f - 2 * s.t_w, s.t_f, s.d - s.t_f, radius - s.t_w)
            return [[_rectangle(s.b_f, 0, s.d, radius), hollow]]
        case "pipe":
            return [[_disc(s.d / 2, -s.d / 2), _disc(s.d / 2 - s.t_w, -s.d / 2)]]
        case "bar":
            return [[_disc(s.d / 2, -s.d / 2)]]
    return [[_rectangle(s.b_f, 0, s.d)]]


def _axes(s: "Section", left: float, right: float, margin: float) -> Iterable[Shape]:
    top, bottom = s.y_bar, s.y_bar - s.d
    yield Line([(left - margin / 2, 0), (right + margin / 2, 0)], "axis", dashed=True)
    yield Line([(0, top + margin / 2), (0, bottom - margin / 2)], "axis", dashed=True)
    yield Label((right + 0.7 * margin, 0), "x", "start", "axis")
    yield Label((0, bottom - margin), "y", "middle", "axis")
    if s.shape == "L":
        dx, dy = (s.y_bar + margin / 2) * s.tan_alpha, s.y_bar + margin / 2
        yield Line([(-dx, -dy), (dx, dy)], "axis", dashed=True)
        yield Label((dx + margin / 4, dy), "z", "middle", "axis")
    if s.shape == "C":
        yield Circle((-s.x_o, 0), margin / 10, "accent")
        yield Label((-s.x_o, margin / 2), "O", "middle", "accent")


def _dimensions(s: "Section", left: float, right: float, margin: float) -> Iterable[Shape]:
    top, bottom = s.y_bar, s.y_bar - s.d
    clear = max(s.x_o + left, 0) if s.shape == "C" else 0
    yield Dimension((left, bottom), (left, top), 1.3 * margin + clear, "d")
    if s.shape == "pipe":
        yield Dimension((0, top), (0, top - s.t_w), right, "t")
    if s.shape in ("pipe", "bar"):
        return
    ends = {"2L": (s.gap / 2, right), "I": (-s.b_f / 2, s.b_f / 2)}.get(s.shape, (left, right))
    symbol = "t" if s.shape == "plate" else "b_f" if s.shape in ("I", "C", "T") else "b"
    yield Dimension((ends[0], top), (ends[1], top), margin, symbol)
    if s.shape == "plate":
        return
    alike = s.shape in ("L", "2L") or (s.shape == "box" and s.t_f == s.t_w)
    yield Dimension((ends[1], top), (ends[1], top - s.t_f), margin, "t" if alike else "t_f")
    if not alike:
        web, level = -s.t_w / 2 if s.shape in ("I", "T") else left, bottom + 0.28 * s.d
        yield Dimension((web, level), (web + s.t_w, level), 0, "t_w")
    if s.shape == "I" and (s.b_f, s.t_f) != (s.b_fb, s.t_fb):
        yield Dimension((-s.b_fb / 2, bottom), (s.b_fb / 2, bottom), -2.2 * margin, "b_fb")
        yield Dimension((s.b_fb / 2, bottom + s.t_fb), (s.b_fb / 2, bottom), margin, "t_fb")


def sketch(s: "Section") -> Drawing | None:
    """The drawing of a section in its plain form, or None if its outline is unknown."""
    if s.shape == "other":
        return None
    pieces = [[[(x, y + s.y_bar) for x, y in ring] for ring in piece] for piece in _outlines(s)]
    across = [x for piece in pieces for x, _ in piece[0]]
    left, right = min(across), max(across)
    margin = 0.11 * max(s.d, right - left)
    metal = [Polygon(outline, holes=holes) for outline, *holes in pieces]
    shapes = [*metal, *_axes(s, left, right, margin), *_dimensions(s, left, right, margin)]
    return Drawing(Text("{name}", name=s.text()), shapes)
