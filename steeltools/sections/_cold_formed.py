"""A cold-formed section: its outside sizes, and its gross and torsional properties."""

from collections.abc import Mapping
from dataclasses import dataclass
from math import hypot, pi, sqrt
from typing import Any, Literal

from steeltools._errors import InputError
from steeltools.calc import Subject, Text, dress, plain
from steeltools.calc.figures import Drawing
from steeltools.sections._built import DENSITY
from steeltools.sections._cold_sketch import sketch
from steeltools.sections._thin_walled import (
    Profile,
    bending_properties,
    flats,
    profile,
    round_warping,
    warping_properties,
)
from steeltools.units import Angle, Area, Inertia, Length, MassPerLength, Modulus, Stress, Warping, quantity

ColdShape = Literal["C", "Z", "hat", "L", "I", "box", "tube", "RHS"]

_LISTED = "H B D t R theta A I_x I_y I_xy S_x S_y r_x r_y r_2 J C_w x_o y_o r_o j mass".split()
_LABELS = {
    "H": Text("Outside depth"),
    "B": Text("Outside width"),
    "D": Text("Outside length of the lip"),
    "t": Text("Thickness"),
    "R": Text("Inside bend radius"),
    "theta": Text("Angle of the lip, in degrees"),
    "A": Text("Area"),
    "I_xy": Text("Product of inertia"),
    "r_2": Text("Least radius of gyration"),
    "J": Text("Torsion constant"),
    "C_w": Text("Warping constant, with square corners except in a hat"),
    "x_o": Text("Shear centre from the centroid"),
    "y_o": Text("Shear centre from the centroid"),
    "r_o": Text("Polar radius about the shear centre"),
    "j": Text("Monosymmetry property"),
    "w": Text("Mass per unit length"),
}


@dataclass(frozen=True, kw_only=True)
class ColdFormed(Subject):
    """A section bent from one thickness of sheet, with x horizontal and y vertical. A size that it lacks is zero.

    A "C" has its web on the left, with or without lips, and a "Z" its top flange on the right. "I" and "box" are two
    channels, back to back and toe to toe, each ``B`` wide. A "hat" has its crown, ``B`` wide, on top. An equal angle
    "L" has its heel on the left and x on its bisector. ``H`` is the diameter of a round "tube", and an "RHS" is
    a rectangular one.

    Area, inertias and J have round corners. C_w, j and the shear centre have square ones, as in published tables,
    except in a hat.
    """

    labels = _LABELS
    shape: ColdShape
    H: Length
    B: Length = 0
    D: Length = 0  # A lip or a brim, to the meeting of the outer faces.
    t: Length
    R: Length = 0
    theta: Angle = 90
    radius_assumed: bool = False
    F_y_named: Stress = 0  # The yield stress that ends a stud's name.
    h: Length = 0  # Flat of the web, or of a hat's crown.
    w: Length = 0  # Flat of a flange, a leg or a hat's side.
    d: Length = 0  # Flat of a lip or a brim.
    A: Area
    I_x: Inertia
    I_y: Inertia
    I_xy: Inertia = 0
    S_x: Modulus  # The smaller of the two.
    S_y: Modulus
    r_x: Length
    r_y: Length
    r_2: Length  # About the minor principal axis.
    J: Inertia
    C_w: Warping = 0
    x_o: Length = 0  # Shear centre from the centroid: negative, to the left.
    y_o: Length = 0  # Positive, above a hat's crown.
    m: Length = 0  # Shear centre from the centre line of the web or crown.
    r_o: Length
    j: Length = 0
    c_top: Length  # From the centroid to each outer face.
    c_bottom: Length
    c_left: Length
    c_right: Length
    mass: MassPerLength

    def __hash__(self) -> int:
        return hash(self.name)

    @property
    def closed(self) -> bool:
        """Whether it is a box or a tube, which do not buckle by twisting."""
        return self.shape in ("box", "tube", "RHS")

    def properties(self) -> Mapping[str, Any]:
        """The sizes and properties that matter for this shape."""
        hidden = {"Z": "", "L": "H r_2", "tube": "I_y S_y r_y r_2 r_o"}.get(self.shape, "r_2").split()
        hidden += ["theta"] if self.theta == 90 else []
        values = {name: getattr(self, name) for name in _LISTED if name not in hidden}
        return {"w" if name == "mass" else name: value for name, value in values.items() if value}

    def sketch(self) -> Drawing:
        """The outline to scale, with its sizes, axes and shear centre."""
        return sketch(plain(self), profile_of(plain(self)).outlines)


def profile_of(s: ColdFormed) -> Profile:
    """The centre line of a plain section that is not a round tube."""
    return profile(s.shape, s.H, s.B, s.D, s.t, s.R, s.theta)


def _tube(H: float, t: float) -> dict[str, float]:
    inside = H - 2 * t
    if inside <= 0:
        raise InputError("", "The wall leaves no hollow. Give the outside diameter, then the thickness.")
    I = pi * (H**4 - inside**4) / 64
    faces = dict.fromkeys(("c_top", "c_bottom", "c_left", "c_right"), H / 2)
    return {"A": pi * (H - t) * t, "I_x": I, "I_y": I, "I_xy": 0.0, "J": 2 * I, **faces}


def _bent(shape: ColdShape, H: float, B: float, D: float, t: float, R: float, theta: float) -> dict[str, float]:
    h, w, d = flats(shape, H, B, D, t, R, theta)
    if min(w, h if shape != "L" else w, d if D else w) <= 1e-6 * t:
        raise InputError(
            "",
            "The bends leave no flat in the web, a flange or a lip: each square bend takes R + t = {e}.",
            e=quantity(R + t, Length),
        )
    line = profile(shape, H, B, D, t, R, theta)
    if D and shape != "hat":
        (root, _), (x, y) = line.walls[0].start, line.walls[1].end
        if (y <= 0 and shape != "Z") or x <= root:
            raise InputError("", "The lips are so long that they meet each other or the web.")
    found = bending_properties(line, t) | {"h": h, "w": w, "d": d}
    found["J"] = found["A"] * t**2 / 3
    if shape in ("box", "RHS"):
        # The closed cell, without any lips inside it.
        r, across, up = R + t / 2, (2 * B if shape == "box" else B) - t, H - t
        found["J"] = 4 * (across * up - (4 - pi) * r**2) ** 2 * t / (2 * (across + up) - (8 - 2 * pi) * r)
        return found
    if shape == "hat":
        found["C_w"], found["j"], found["m"] = round_warping(shape, H, B, D, t, R, theta)
    else:
        found["C_w"], found["j"], found["m"] = warping_properties(shape, H, B, D, t, theta)
    if shape == "C":
        found["x_o"] = t / 2 - found["c_left"] - found["m"]
    elif shape == "hat":
        found["y_o"] = found["c_top"] - t / 2 + found["m"]
    elif shape == "L":
        found["x_o"] = t / 2 - found["c_left"] - (sqrt(2) - 1) * (R + t / 2)
    return found


def build(
    name: str, shape: ColdShape, H: float, B: float, D: float, t: float, R: float, theta: float = 90, **more: Any
) -> ColdFormed:
    """A section from its outside sizes in millimetres."""
    for size in (H, t) if shape == "tube" else (H, B, t, R, D or t):
        if not 0.01 <= size <= 20_000:
            raise InputError("", "{value} is not a realistic size for a section.", value=quantity(size, Length))
    if not 10 <= theta <= 170:
        raise InputError("", "The angle of a lip must be between 10° and 170°; 90° is a square lip.")
    found: dict[str, Any] = _tube(H, t) if shape == "tube" else _bent(shape, H, B, D, t, R, theta)
    A, I_x, I_y = found["A"], found["I_x"], found["I_y"]
    I_2 = (I_x + I_y) / 2 - hypot((I_x - I_y) / 2, found["I_xy"])
    found |= {"r_x": sqrt(I_x / A), "r_y": sqrt(I_y / A), "r_2": sqrt(I_2 / A), "mass": A * DENSITY}
    found["S_x"] = I_x / max(found["c_top"], found["c_bottom"])
    found["S_y"] = I_y / max(found["c_left"], found["c_right"])
    found["r_o"] = hypot(found["r_x"], found["r_y"], found.get("x_o", 0), found.get("y_o", 0))
    return dress(ColdFormed(name=name, shape=shape, H=H, B=B, D=D, t=t, R=R, theta=theta, **found | more))
