"""Properties of figures made of rectangles, and of solid and hollow rounded ones, in mm."""

from collections.abc import Sequence
from itertools import pairwise
from math import pi, sqrt, tanh
from typing import NamedTuple

Properties = dict[str, float]


class Rectangle(NamedTuple):
    """A rectangle from its top left corner, with y measured downwards."""

    x: float
    y: float
    width: float
    height: float


def _plastic_axis(parts: Sequence[Rectangle], area: float) -> float:
    """The level that halves the area."""
    levels = sorted({level for part in parts for level in (part.y, part.y + part.height)})
    above = [sum(part.width * min(max(level - part.y, 0), part.height) for part in parts) for level in levels]
    pairs = pairwise(zip(levels, above, strict=True))
    (top, low), (bottom, high) = next(pair for pair in pairs if pair[1][1] >= area / 2)
    return top + (bottom - top) * (area / 2 - low) / (high - low)


def _bending(parts: Sequence[Rectangle], area: float) -> tuple[float, float, float, float]:
    """The centroid, I, the smaller S, and Z about the horizontal axis."""
    centroid = sum(width * height * (y + height / 2) for _, y, width, height in parts) / area
    axis = _plastic_axis(parts, area)
    I = Z = reach = 0.0
    for _, top, width, height in parts:
        bottom = top + height
        I += width * ((bottom - centroid) ** 3 - (top - centroid) ** 3) / 3
        Z += width * ((bottom - axis) * abs(bottom - axis) - (top - axis) * abs(top - axis)) / 2
        reach = max(reach, bottom - centroid, centroid - top)
    return centroid, I, I / reach, Z


def of_rectangles(*parts: Rectangle) -> Properties:
    """Area, centroid and bending properties of rectangles that do not overlap."""
    A = sum(part.width * part.height for part in parts)
    y_bar, I_x, S_x, Z_x = _bending(parts, A)
    x_bar, I_y, S_y, Z_y = _bending([Rectangle(y, x, height, width) for x, y, width, height in parts], A)
    about_x = {"y_bar": y_bar, "I_x": I_x, "S_x": S_x, "Z_x": Z_x}
    return {"A": A, "x_bar": x_bar, "I_y": I_y, "S_y": S_y, "Z_y": Z_y, **about_x}


def of_angle(d: float, b: float, t: float) -> Properties:
    """An angle with square corners, its vertical leg d on the left and its horizontal leg b on top."""
    parts = Rectangle(0, 0, t, d), Rectangle(t, 0, b - t, t)
    found = of_rectangles(*parts)
    x_bar, y_bar, I_x, I_y = (found[key] for key in ("x_bar", "y_bar", "I_x", "I_y"))
    I_xy = sum(w * h * (x + w / 2 - x_bar) * (y + h / 2 - y_bar) for x, y, w, h in parts)
    I_z = (I_x + I_y) / 2 - sqrt(((I_x - I_y) / 2) ** 2 + I_xy**2)
    return found | {
        "r_z": sqrt(I_z / found["A"]),
        "tan_alpha": abs(I_xy) / (I_x - I_z),
        "J": (d + b - t) * t**3 / 3,
        "C_w": t**3 * ((d - t / 2) ** 3 + (b - t / 2) ** 3) / 36,
        "x_o": x_bar - t / 2,
        "y_o": y_bar - t / 2,
    }


def _rounded(d: float, b: float, r: float) -> tuple[float, float, float]:
    """A, I and Z of a solid rectangle of depth d, with corners of radius r."""
    corner = (1 - pi / 4) * r**2
    arm = r * (10 - 3 * pi) / (12 - 3 * pi)
    own = (1 - 5 * pi / 16) * r**4 - corner * arm**2
    y = d / 2 - arm
    return b * d - 4 * corner, b * d**3 / 12 - 4 * (own + corner * y**2), b * d**2 / 4 - 4 * corner * y


def of_tube(d: float, b: float, t: float, inside: float) -> Properties:
    """A tube with rounded corners. J is Bredt's, on the mid-line of the wall."""
    found: Properties = {}
    for axis, depth, width in (("x", d, b), ("y", b, d)):
        outer, inner = _rounded(depth, width, inside + t), _rounded(depth - 2 * t, width - 2 * t, inside)
        A, I, Z = (whole - hole for whole, hole in zip(outer, inner, strict=True))
        found |= {"A": A, f"I_{axis}": I, f"S_{axis}": 2 * I / depth, f"Z_{axis}": Z}
    enclosed = _rounded(d - t, b - t, inside + t / 2)[0]
    return found | {"J": 4 * enclosed**2 * t**2 / found["A"]}


def of_ring(d: float, bore: float) -> Properties:
    """A round tube, or a round bar if it has no bore."""
    I, Z = pi * (d**4 - bore**4) / 64, (d**3 - bore**3) / 6
    bending = {"I_x": I, "I_y": I, "S_x": 2 * I / d, "S_y": 2 * I / d, "Z_x": Z, "Z_y": Z}
    return {"A": pi * (d**2 - bore**2) / 4, "J": 2 * I, **bending}


def rectangle_torsion(long: float, short: float) -> float:
    """Saint-Venant's series for J of a solid rectangle."""
    series = sum(tanh(n * pi * long / (2 * short)) / n**5 for n in range(1, 40, 2))
    return long * short**3 / 3 * (1 - 192 * short / (pi**5 * long) * series)
