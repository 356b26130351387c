"""A cross-section's sizes and properties."""

from dataclasses import dataclass
from typing import Literal

from steeltools.calc import Subject
from steeltools.units import Area, Inertia, Length, MassPerLength, Modulus, Warping

Shape = Literal["I", "C", "T", "L", "2L", "box", "pipe", "plate", "bar", "other"]


@dataclass(frozen=True, kw_only=True)
class Section(Subject):
    """A rolled, welded or solid section, with x horizontal and y vertical. A size that a shape lacks is zero.

    ``d`` is the overall depth or diameter. ``b_f`` and ``t_f`` belong to the top flange, to a box's overall width
    and top wall, to one angle's horizontal leg, and (``b_f`` only) to a plate's thickness. ``t_w`` is the web, the
    stem, one side wall of a box, a pipe's wall, an angle's vertical leg or a plate's thickness. A tee or a double
    angle has its flange on top. Tubes carry their design wall thickness.
    """

    family: str
    shape: Shape
    welded: bool = False
    d: Length = 0
    b_f: Length = 0
    t_f: Length = 0
    t_w: Length = 0
    b_fb: Length = 0  # Bottom flange of an I; the same as the top unless the flanges are unequal.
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
