"""A moment on a group of bolts or welds. It moves the load sideways, or with no load it acts as a couple."""

from typing import Annotated

from steeltools.calc import OrZero, Selection, Signed, Text, cosd, given, note, routine, sind, step, unshown
from steeltools.units import Angle, Force, Length, Moment

AppliedMoment = Annotated[Selection[Signed[Moment]] | None, Text("Moment besides that of the load, positive clockwise")]


@routine
def couple_sense(P_u: OrZero[Force] | None, M_u: Signed[Moment] | None) -> Signed[float]:
    # 1 for a clockwise moment that acts alone, -1 for an anticlockwise one, and otherwise 0.
    return 0.0 if P_u or not M_u else 1.0 if M_u > 0 else -1.0


@step()
def moved_load(
    _e: Signed[Length],
    _e_y: Signed[Length],
    _alpha: Signed[Angle],
    P_u: OrZero[Force] | None,
    M_u: Signed[Moment] | None,
) -> tuple[Length, Length]:
    if not (P_u and M_u):
        return _e, _e_y
    e, e_y, alpha = _e, _e_y, _alpha
    e = e + M_u / P_u * cosd(alpha)  # Eccentricity, with the moment
    if unshown(alpha != 0):
        e_y = e_y + M_u / P_u * sind(alpha)  # Height of the load, with the moment
    return e, e_y


@step()
def couple_force(_arm: Signed[Length], M_u: Signed[Moment]) -> Force:
    r_max = given(abs(_arm))  # From the centroid to the farthest point of the group
    P_u = abs(M_u) / r_max  # Each force of a couple with that arm
    note("The moment acts alone. It is taken as a couple, and the strengths that follow are forces of that couple.")
    return P_u


@step()
def couple_strength(phi_P_n: Force, _arm: Signed[Length]) -> None:
    r_max = given(abs(_arm))
    phi_M_n = phi_P_n * r_max  # Strength of the group under a moment alone
