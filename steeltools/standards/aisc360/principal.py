"""The principal axes of a single angle: w is the major one and z the minor one."""

from dataclasses import dataclass
from math import atan, atan2, cos, sin, sqrt

from steeltools.calc import OrZero, Record, routine
from steeltools.sections import Section
from steeltools.units import Inertia, Length, Modulus


@dataclass(frozen=True)
class Principal(Record):
    """The moduli are to the heel's corner and to the middle of each toe, as in the AISC tables."""

    cos_alpha: float
    sin_alpha: float
    I_w: Inertia
    I_z: Inertia
    S_w_top: Modulus  # To the toe of the horizontal leg.
    S_w_bottom: Modulus
    S_z_heel: Modulus
    S_z_top: Modulus
    S_z_bottom: Modulus
    w_o: Length  # The shear centre from the centroid, along each axis.
    z_o: OrZero[Length]
    beta_w: OrZero[Length]  # Its magnitude.


def _asymmetry(d: float, b: float, t: float) -> float:
    """(1/I_w) ∫ z (w² + z²) dA − 2 z_o with square corners. Two Gauss points each way are exact for a cubic."""
    shares = (1 - 1 / sqrt(3)) / 2, (1 + 1 / sqrt(3)) / 2
    legs = (0, t, d), (t, b - t, t)
    points = [(x + u * wide, v * deep, wide * deep / 4) for x, wide, deep in legs for u in shares for v in shares]
    A = sum(dA for _, _, dA in points)
    x_c, y_c = sum(x * dA for x, _, dA in points) / A, sum(y * dA for _, y, dA in points) / A
    points = [(x - x_c, y - y_c, dA) for x, y, dA in points]
    alpha = atan2(-2 * sum(x * y * dA for x, y, dA in points), sum((y * y - x * x) * dA for x, y, dA in points)) / 2

    def z(x: float, y: float) -> float:
        return y * cos(alpha) - x * sin(alpha)

    I_w = sum(z(x, y) ** 2 * dA for x, y, dA in points)
    return abs(sum(z(x, y) * (x * x + y * y) * dA for x, y, dA in points) / I_w - 2 * z(t / 2 - x_c, t / 2 - y_c))


@routine
def principal_axes(section: Section) -> Principal:
    d, b, t, alpha = section.d, section.b_f, section.t_w, atan(section.tan_alpha)
    I_z = section.A * section.r_z**2
    I_w = section.I_x + section.I_y - I_z

    def place(x: float, y: float) -> tuple[float, float]:
        x, y = x - section.x_bar, y - section.y_bar
        return abs(x * cos(alpha) + y * sin(alpha)), abs(y * cos(alpha) - x * sin(alpha))

    (w_top, z_top), (w_bottom, z_bottom), (w_o, z_o) = place(b, t / 2), place(t / 2, d), place(t / 2, t / 2)
    return Principal(
        cos(alpha),
        sin(alpha),
        I_w,
        I_z,
        S_w_top=I_w / z_top,
        S_w_bottom=I_w / z_bottom,
        S_z_heel=I_z / place(0, 0)[0],
        S_z_top=I_z / w_top,
        S_z_bottom=I_z / w_bottom,
        w_o=w_o,
        z_o=0.0 if d == b else z_o,
        beta_w=0.0 if d == b else _asymmetry(d, b, t),
    )
