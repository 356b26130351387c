"""Column bases with a moment, 5.4."""

from steeltools import OutOfScope, check, step
from steeltools.calc import (
    OrZero,
    Reading,
    Rules,
    Safe,
    Selection,
    figure,
    limit_state,
    note,
    part,
    regime,
    unchecked,
    unshown,
    warn,
)
from steeltools.materials import Steel
from steeltools.sections import Section
from steeltools.standards.inputs import PlateThickness
from steeltools.standards.lrfd import bases
from steeltools.standards.lrfd.base_sketches import draw_pressure
from steeltools.standards.lrfd_notes.bases.base_plate import plate_bending
from steeltools.units import Area, Force, Length, Moment, Stress

PRESSURE_CAP = Reading(
    "5.13", "corrected", "The notes put no limit on the root of A₂/A₁ here. It is limited to 2, as in equation 3.34."
)
PEAK_EVERYWHERE = Reading(
    "5.4",
    "interpreted",
    "The notes give no thickness for a plate with a moment. The method of 3.8 is used with the greatest pressure "
    "acting under the whole plate, which is on the safe side.",
)
MOMENT_BASE = Rules(standard="lrfd_notes", refs={"whole": "5.13", "part": PRESSURE_CAP})


@step("5.4")
def edge_pressure(B: Length, N: Length, P_u: Force, M_u: Moment) -> Stress:
    """Pressure under the plate."""
    e: Length = M_u / P_u  # Eccentricity
    if unshown(e >= N / 2):
        raise OutOfScope(
            "5.4",
            "The eccentricity, {e}, reaches the edge of the plate, so the anchors must take tension. The notes give "
            "no method for that. Without it the plate must be longer than {N}.",
            e=e,
            N=2 * e,
        )
    if e <= N / 6:
        f_max = P_u / (B * N) + 6 * M_u / (B * N**2)  # 5.11 Greatest pressure
        f_min = P_u / (B * N) * (1 - 6 * e / N)  # 5.11 Least pressure
        regime("The whole plate bears")
        figure(draw_pressure, N, P_u, e, N, f_max, f_min)
    else:
        Y = 3 * (N / 2 - e)  # Length in contact, with the resultant at a third of it
        f_max = 2 * P_u / (B * Y)  # Greatest pressure
        regime("Part of the plate lifts")
        figure(draw_pressure, N, P_u, e, Y, f_max, 0)
    return f_max


@check(
    "5.4",
    design=True,
    covers=["moment-base"],
    not_covered=[
        "shear at the base",
        "a moment about the other axis",
        "the anchors",
        "the weld to the column",
        "a plate off the centre of its support",
        "the footing",
    ],
)
def moment_base(
    B: Length,  # Width of the plate, along the flanges
    N: Length,  # Length of the plate, in the plane of the moment
    f_c_prime: Stress,
    P_u: Force,  # Compression that acts with the moment
    M_u: OrZero[Moment],
    B_2: Safe[Length] | None = None,  # Width of the support
    N_2: Safe[Length] | None = None,  # Length of the support
    A_2: Safe[Area] | None = None,  # Or the area of the support similar to the plate and concentric with it
    section: Selection[Section] | None = None,  # Column, bent about its major axis
    steel: Selection[Steel] | None = None,  # Steel of the plate
    t: Selection[PlateThickness] | None = None,
) -> Stress:
    """Column base with a moment.

    For a base that stands with no tension in its anchors. Check the combination with the least compression too. Give
    the column, the steel and the thickness to check the plate as well as the concrete.
    """
    A_1 = B * N  # Area of the plate
    A_2 = bases.supporting_area(B, N, B_2, N_2, A_2)
    k_A = bases.confinement(MOMENT_BASE, f_c_prime, A_1, A_2)
    phi_F_p = bases.design_pressure(f_c_prime, k_A)
    f_max = edge_pressure(B, N, P_u, M_u)
    limit_state("Bearing on the concrete", phi_F_p, f_max)  # 5.13
    if unshown(f_max > phi_F_p):
        warn("Enlarge the plate or the support. The notes give no method that counts on tension in the anchors.")
    if section is None or steel is None or t is None:
        unchecked("Bending of the plate")
        warn("Give the column, the steel of the plate and its thickness to check its bending.")
        return phi_F_p
    with part("Plate under the greatest pressure", governs=False):
        P_u_eq = f_max * A_1  # Concentric load that gives the same pressure
        note(PEAK_EVERYWHERE)
        phi_P_b = plate_bending(section, steel, B, N, t, f_c_prime, A_2, P_u_eq)
    phi_F_b = phi_P_b / A_1  # Pressure that the plate carries
    limit_state("Bending of the plate", phi_F_b, f_max)
    phi_F_n = min(phi_F_p, phi_F_b)
    return phi_F_n
