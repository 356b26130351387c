"""Yielding and rupture of the plates in a connection. Keys: rupture, yielding, tension_yielding, tension_rupture."""

from steeltools.calc import Rules, step, unchecked, unshown, warn
from steeltools.materials import Steel
from steeltools.units import Area, Force, Length, Stress


@step()
def within_thickness(steel: Steel, _t: Length) -> None:
    if unshown(_t > steel.t_max > 0):
        warn("The strengths of this steel hold up to a thickness of {limit}.", limit=steel.t_max)
        unchecked("Strengths of the steel at this thickness")


@step()
def rupture_in_shear(code: Rules, F_u: Stress, A_nv: Area) -> Force:
    phi_R_nv = 0.75 * 0.6 * F_u * A_nv  # @rupture Rupture of the net area in shear
    return phi_R_nv


@step()
def yielding_in_shear(code: Rules, F_y: Stress, A_g: Area) -> Force:
    phi_R_ny = 0.90 * 0.60 * A_g * F_y  # @yielding Yielding of the gross area in shear
    return phi_R_ny


@step()
def yielding_in_tension(code: Rules, F_y: Stress, A_g: Area) -> Force:
    phi_R_ny = 0.90 * A_g * F_y  # @tension_yielding Yielding of the gross area
    return phi_R_ny


@step()
def rupture_in_tension(code: Rules, F_u: Stress, A_e: Area) -> Force:
    phi_R_nr = 0.75 * A_e * F_u  # @tension_rupture Rupture of the net area
    return phi_R_nr
