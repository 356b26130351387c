"""Flexure of tees and double angles, 6.1.1.2c."""

from typing import Literal

from steeltools.calc import OrZero, Reading, check, limit_state, note, pi, regime, sqrt, step, unshown
from steeltools.sections import Section
from steeltools.standards.e090.elements import ANGLE, BUILT_UP, ROLLED, STEM
from steeltools.standards.e090.flexure.bending import BENDING, moduli_agree
from steeltools.standards.e090.rules import LIMITS, E, G
from steeltools.standards.inputs import OverallDepth, TorsionConstant
from steeltools.standards.lrfd.elements import slender
from steeltools.standards.lrfd.flexure import bending
from steeltools.units import Inertia, Length, Modulus, Moment, MPa, Span, Stress

SIDEWAYS = Reading(
    "6.1-15",
    "interpreted",
    "The text treats tees and double angles only when they are loaded in their plane of symmetry. Where the other "
    "axis is the major one, 6.1-15 is used with the axes exchanged and B = 0, since the section is symmetric about it.",
)
TEE_ABOUT_Y = Reading(
    "Table A-6.1.1",
    "interpreted",
    "The table's minor-axis row leaves out tees and double angles. A tee whose flange is compact as that of an I "
    "reaches the plastic moment of 6.1.1.1. Other tees and all double angles are held to first yield, and to the "
    "stress Q_s F_y of Appendix 2.5.3a.",
)


@step("6.1.1.2c")
def first_yield(F_y: Stress, S: Modulus, M_u: Moment | None) -> tuple[Moment, Moment]:
    """Yielding."""
    M_y = F_y * S  # Moment at first yield
    M_n = M_y  # Strength at first yield
    phi_M_y = BENDING.phi_b * M_n  # Design strength
    regime("First yield")
    limit_state("Yielding", phi_M_y, M_u)
    return M_y, phi_M_y


@step("6.1.1.2c")
def tee_buckling(
    L_b: OrZero[Span], d: Length, I_y: Inertia, J: Inertia, M_max: Moment, stem: str, M_u: Moment | None
) -> Moment:
    """Lateral-torsional buckling."""
    if stem == "tension":
        B = 2.3 * (d / L_b) * sqrt(I_y / J)  # 6.1-16 Stem in tension
    else:
        B = -2.3 * (d / L_b) * sqrt(I_y / J)  # 6.1-16 Stem in compression
    M_cr = pi * sqrt(E * I_y * G * J) / L_b * (B + sqrt(1 + B**2))  # 6.1-15 Elastic critical moment
    M_n = min(M_cr, M_max)  # Nominal strength
    return bending.buckling_strength(BENDING, M_n, "Elastic", M_u)


@step("6.1.1.2c")
def sideways_buckling(L_b: Span, I_x: Inertia, J: Inertia, M_max: Moment, M_u: Moment | None) -> Moment:
    """Lateral-torsional buckling."""
    M_cr = pi * sqrt(E * I_x * G * J) / L_b  # 6.1-15 Elastic critical moment
    note(SIDEWAYS)
    M_n = min(M_cr, M_max)  # Nominal strength
    return bending.buckling_strength(BENDING, M_n, "Elastic", M_u)


@step()
def tee_strength(
    L_b: OrZero[Span],
    F_y: Stress,
    d: Length,
    I_y: Inertia,
    J: Inertia,
    S_x: Modulus,
    Z_x: Modulus,
    stem: str,
    M_u: Moment | None,
) -> Moment:
    if stem == "tension":
        _limit, phi_M_p = bending.yielding(BENDING, F_y, Z_x, S_x, M_u)
    else:
        _limit, phi_M_y = first_yield(F_y, S_x, M_u)
    if not L_b:
        note("The member is braced all along, so there is no lateral-torsional buckling.")
        return phi_M_p if stem == "tension" else phi_M_y
    return tee_buckling(L_b, d, I_y, J, _limit, stem, M_u)


@step()
def tee_reduction(section: Section, F_y: Stress, element: str) -> float:
    if element == "stem":
        b_over_t = section.d / section.t_w  # Slenderness of the stem
        _rules = STEM if section.shape == "T" else ANGLE
    elif section.shape == "2L":
        b_over_t = section.b_f / section.t_f  # Flange slenderness
        _rules = ANGLE if section.gap else ROLLED
    else:
        b_over_t = section.b_f / (2 * section.t_f)  # Flange slenderness
        _rules = ROLLED
        if section.welded:
            k_c = 0.763  # Sections other than I shapes
            return slender.built_up_factor(BUILT_UP, b_over_t, F_y, k_c)
    return slender.unstiffened_factor(_rules, b_over_t, F_y)


@step("Appendix 2.5.3a")
def tee_element(section: Section, F_y: Stress, axis: str, element: str, M_u: Moment | None) -> Moment | None:
    """Local buckling."""
    Q_s = tee_reduction(section, F_y, element)
    if unshown(Q_s >= 1):
        return None
    if axis == "y":
        S_c = section.S_y  # Elastic section modulus to the fibre in compression
    elif element == "stem":
        S_c = section.I_x / (section.d - section.y_bar)  # Elastic section modulus to the fibre in compression
    else:
        S_c = section.I_x / section.y_bar  # Elastic section modulus to the fibre in compression
    M_n = Q_s * F_y * S_c  # Slender
    phi_M_nf = BENDING.phi_b * M_n  # Design strength
    regime("Local buckling")
    limit_state("Stem local buckling" if element == "stem" else "Flange local buckling", phi_M_nf, M_u)
    return phi_M_nf


@step()
def tee_about_x(section: Section, F_y: Stress, L_b: OrZero[Span], side: str, M_u: Moment | None) -> Moment:
    if side == "top":
        note("The flange is in compression and the stem in tension, all along the unbraced length.")
    else:
        note("The tip of the stem is in compression.")
    _stem = "tension" if side == "top" else "compression"
    phi_M_nb = tee_strength(L_b, F_y, section.d, section.I_y, section.J, section.S_x, section.Z_x, _stem, M_u)
    phi_M_nf = tee_element(section, F_y, "x", "flange" if side == "top" else "stem", M_u)
    phi_M_n = phi_M_nb if phi_M_nf is None else min(phi_M_nb, phi_M_nf)
    return phi_M_n


@step()
def tee_about_y(section: Section, F_y: Stress, L_b: OrZero[Span], M_u: Moment | None) -> Moment:
    note(TEE_ABOUT_Y)
    if section.shape == "T" and section.b_f / (2 * section.t_f) <= LIMITS.flange_p / sqrt(F_y / MPa):
        _limit, phi_M_nb = bending.yielding(BENDING, F_y, section.Z_y, section.S_y, M_u)
    else:
        _limit, phi_M_nb = first_yield(F_y, section.S_y, M_u)
    if unshown(section.I_y > section.I_x and L_b > 0):
        phi_M_nb = sideways_buckling(L_b, section.I_x, section.J, _limit, M_u)
    phi_M_nf = tee_element(section, F_y, "y", "flange", M_u)
    phi_M_n = phi_M_nb if phi_M_nf is None else min(phi_M_nb, phi_M_nf)
    return phi_M_n


@check("6.1.1.2c", covers=["6.1.1.2c"], not_covered=["local buckling"])
def tee_flexure(
    L_b: OrZero[Span],
    F_y: Stress,
    d: OverallDepth,
    I_y: Inertia,
    J: TorsionConstant,
    S_x: Modulus,  # Elastic section modulus to the tip of the stem
    Z_x: Modulus,
    stem: Literal["tension", "compression"],  # Stress at the tip of the stem
    M_u: OrZero[Moment] | None = None,
) -> Moment:
    """Flexure of a tee or a double angle.

    For loads in the plane of symmetry and no slender element. Choose compression if the tip of the stem is compressed
    anywhere in the unbraced length.
    """
    moduli_agree(Z_x, S_x)
    note("The section is taken as compact: local buckling is not part of this clause.")
    phi_M_n = tee_strength(L_b, F_y, d, I_y, J, S_x, Z_x, stem, M_u)
    return phi_M_n
