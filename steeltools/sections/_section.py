"""A cross-section's sizes and properties."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from steeltools._style import Style
from steeltools.calc import Subject, Text
from steeltools.calc._specs import plain
from steeltools.calc.figures import Drawing
from steeltools.sections._sketch import sketch
from steeltools.units import Area, Inertia, Length, MassPerLength, Modulus, Warping

Shape = Literal["I", "C", "T", "L", "2L", "box", "pipe", "plate", "bar", "other"]

_BENDING = "A I_x I_y S_x S_y Z_x Z_y r_x r_y J"
_LISTED = {
    "I": f"d b_f t_f t_w h {_BENDING} C_w",
    "C": f"d b_f t_f t_w h {_BENDING} C_w x_bar x_o",
    "T": f"d b_f t_f t_w {_BENDING} C_w y_bar y_o",
    "L": f"d b_f t_w {_BENDING} C_w r_z x_bar y_bar",
    "2L": f"d b_f t_w gap {_BENDING} C_w r_z y_bar y_o",
    "box": f"d b_f t_f t_w h b_flat {_BENDING}",
    "pipe": "d t_w A I_x S_x Z_x r_x J",
    "plate": f"d t_w {_BENDING}",
    "bar": "d A I_x S_x Z_x r_x J",
    "other": f"d {_BENDING} C_w x_o y_o",
}
_UNEQUAL_I = f"d b_f t_f b_fb t_fb t_w h {_BENDING} C_w y_bar y_o"
_SYMBOLS = {"mass": "w", "gap": "s", "b_flat": "b"}
_LABELS = {
    "d": Text("Depth"),
    "h": Text("Clear depth of the web"),
    "A": Text("Area"),
    "J": Text("Torsion constant"),
    "w": Text("Mass per unit length"),
    "k": Text("Flange face to toe of fillet"),
    "b_fb": Text("Bottom flange width"),
    "t_fb": Text("Bottom flange thickness"),
    "r_z": Text("Least radius of gyration"),
    "x_bar": Text("Position of the centroid"),
    "y_bar": Text("Position of the centroid"),
    "x_o": Text("Shear centre from the centroid"),
    "y_o": Text("Shear centre from the centroid"),
    "s": Text("Gap between the angles"),
    "b": Text("Flat width"),
}


@dataclass(frozen=True, kw_only=True)
class Section(Subject):
    """A rolled, welded or solid section, with x horizontal and y vertical. A size that a shape lacks is zero.

    ``d`` is the overall depth or diameter. ``b_f`` and ``t_f`` belong to the top flange, to a box's overall width
    and top wall, to one angle's horizontal leg, and (``b_f`` only) to a plate's thickness. ``t_w`` is the web, the
    stem, one side wall of a box, a pipe's wall, an angle's vertical leg or a plate's thickness. A tee or a double
    angle has its flange on top; so has a single angle, whose long leg is vertical. Tubes carry their design wall
    thickness. A square bar has the shape "plate", and "bar" is round.
    """

    labels = _LABELS
    family: str
    shape: Shape
    welded: bool = False
    label: str = field(default="", compare=False)  # What sheets print, where that is not the name.
    d: Length = 0
    b_f: Length = 0
    t_f: Length = 0
    t_w: Length = 0
    t_nom: Length = 0  # Nominal wall of a tube.
    b_fb: Length = 0  # Bottom flange of an I, channel or box; the same as the top unless the flanges are unequal.
    t_fb: Length = 0
    h: Length = 0  # Web depth clear of fillets or corners, for h/t_w.
    b_flat: Length = 0  # Flat width of a box's top wall, for b/t.
    k: Length = 0  # Outer face of the flange to the toe of the fillet, design value.
    gap: Length = 0  # Between the angles of a pair.
    A: Area
    I_x: Inertia
    I_y: Inertia
    S_x: Modulus  # The smaller of the top and bottom moduli.
    S_y: Modulus
    Z_x: Modulus
    Z_y: Modulus
    r_x: Length
    r_y: Length
    r_z: Length = 0  # Least radius of one angle, alone or in a pair.
    J: Inertia
    C_w: Warping = 0
    x_bar: Length = 0  # Centroid from the back of a channel's web or of one angle's vertical leg.
    y_bar: Length = 0  # Centroid below the top fibre.
    x_o: Length = 0  # Shear centre from the centroid, as magnitudes.
    y_o: Length = 0
    tan_alpha: float = 0  # Slope of a single angle's principal axes.
    mass: MassPerLength = 0

    def properties(self) -> Mapping[str, Any]:
        """The sizes and properties that matter for this shape."""
        unequal = self.shape == "I" and (self.b_f, self.t_f) != (self.b_fb, self.t_fb)
        symbols = (_UNEQUAL_I if unequal else _LISTED[self.shape]).split()
        return {_SYMBOLS.get(name, name): value for name in (*symbols, "mass") if (value := getattr(self, name))}

    def sketch(self) -> Drawing | None:
        """The outline to scale, with its main dimensions and axes."""
        return sketch(plain(self))

    def text(self, how: Style | None = None) -> str:
        return self.label or self.name
