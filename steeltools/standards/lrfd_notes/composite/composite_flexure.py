"""Composite beams, clause by clause: 4.8 to 4.11 and 4.15."""

from typing import Literal

from steeltools.calc import InputError, OrZero, check, part, step
from steeltools.materials import Steel
from steeltools.sections import Section
from steeltools.standards.lrfd.composite.composite_flexure import (
    encasement,
    refuse_other_shapes,
    sagging_by_blocks,
    sagging_by_stresses,
    slab_width,
    transformed_section,
)
from steeltools.standards.lrfd.composite.shear_connectors import elastic_modulus
from steeltools.standards.lrfd_notes.composite.rules import COMPOSITE
from steeltools.standards.lrfd_notes.flexure.beams import flexure
from steeltools.units import (
    Area,
    Density,
    Force,
    Inertia,
    Length,
    MassPerLength,
    Moment,
    Span,
    Stress,
    ft,
    inch,
    lb,
    lb_ft3,
)


@step()
def trial_area(M_u: Moment, d: Length, t_c: Length, F_y: Stress) -> Area:
    A_s = M_u / ((0.5 * d + 0.8 * t_c) * F_y)  # 4.47 Estimated area, with no resistance factor
    return A_s


@check("4.9", covers=["effective-width"])
def effective_slab_width(
    L: Span,  # Span
    s: Span,  # Distance to the adjacent beam
    L_e: OrZero[Span] | None = None,  # Distance to the slab edge, for an edge beam
    s_2: Span | None = None,  # Distance to the beam on the other side, if different
    rule: Literal["AISC", "AASHTO"] = "AISC",  # Specification followed
    t_c: Length | None = None,  # Thickness of the slab, for AASHTO
) -> Length:
    """Effective width of the slab."""
    if rule == "AISC":
        return slab_width(COMPOSITE, L, s, L_e, s_2)
    if t_c is None:
        raise InputError("t_c", "This input is required for the AASHTO rule.")
    if s_2 is not None:
        raise InputError("s_2", "The AASHTO rule is given for equally spaced beams only.")
    if L_e is None:
        b_eff: Length = min(L / 4, s, 12 * t_c)  # 4.9 Interior beam
    else:
        b_eff = min(L / 12, s / 2, 6 * t_c)  # 4.9 Edge beam
    return b_eff


@check("4.10")
def composite_plastic_moment(
    section: Section,
    steel: Steel,
    b_eff: Length,
    t_c: Length,  # Thickness of the slab above any ribs
    f_c_prime: Stress,
    h_r: OrZero[Length] | None = None,
    sum_Q_n: Force | None = None,
    M_u: OrZero[Moment] | None = None,
) -> Moment:
    """Positive moment by plastic stresses.

    For a compact web. Leave out the strength of the connectors for full composite action. Concrete in ribs is not
    counted.
    """
    F_y = steel.F_y
    return sagging_by_blocks(COMPOSITE, section, F_y, f_c_prime, b_eff, t_c, h_r, sum_Q_n, M_u)


@check("4.10")
def composite_elastic_moment(
    section: Section,
    steel: Steel,
    b_eff: Length,
    t_c: Length,  # Thickness of the slab above any ribs
    f_c_prime: Stress,
    M_1: OrZero[Moment],  # Factored moment on the bare steel (zero if shored)
    h_r: OrZero[Length] = 0 * inch,
    w_c: Density = 145 * lb_ft3,
    M_u: OrZero[Moment] | None = None,
) -> Moment:
    """Positive moment by elastic stresses.

    For a slender web, with full composite action. The required moment is the total, with that on the bare steel.
    """
    F_y = steel.F_y
    return sagging_by_stresses(COMPOSITE, section, F_y, f_c_prime, w_c, b_eff, t_c, h_r, M_1, M_u)


@check("4.10")
def composite_negative_moment(
    section: Section,
    steel: Steel,
    L_b: OrZero[Span],  # Unbraced length of the bottom flange
    C_b: float = 1.0,
    M_u: OrZero[Moment] | None = None,
) -> Moment:
    """Negative moment in a composite beam.

    The notes count the steel alone.
    """
    refuse_other_shapes(section)
    return flexure(section, steel, L_b, C_b=C_b, M_u=M_u)


@check("4.8", covers=["encased-beam"])
def encased_beam(
    c_s: Length,  # Cover at the sides
    c_b: Length,  # Cover below the beam
    y_t: Length,  # Top of the steel below the top of the slab
    mesh: bool,  # Mesh or bars against spalling
) -> Length:
    """Encased beam.

    The conditions for natural bond between the beam and the concrete. The value is the least cover.
    """
    encasement(COMPOSITE, c_s, c_b, y_t, mesh)
    c_min = min(c_s, c_b, y_t)  # Least cover
    return c_min


@check("4.15", covers=["composite-prelim"])
def composite_trial_size(
    M_u: Moment,
    d: Length,  # Nominal depth of the steel beam
    t_c: Length,  # Thickness of the slab above any ribs
    F_y: Stress,
    h_r: OrZero[Length] = 0 * inch,
    a: Length = 2 * inch,  # Assumed depth of the concrete block
) -> MassPerLength:
    """Trial size of a composite beam.

    Two estimates with which to pick a first section. They are not a check.
    """
    if a > t_c:
        raise InputError("a", "The concrete block cannot be deeper than the slab.")
    trial_area(M_u, d, t_c, F_y)
    Y_con = h_r + t_c  # From the top of the steel to the top of the slab
    A_2 = M_u / ((d / 2 + Y_con - a / 2) * 0.85 * F_y)  # 4.55 Area from the lever arm
    w: MassPerLength = 3.4 * A_2 / inch**2 * lb / ft  # 4.55 Estimated weight
    return w


@check("4.15", covers=["composite-inertia"])
def composite_inertia(
    section: Section,
    steel: Steel,
    sum_Q_n: Force,
    Y_2: Length,  # From the top of the steel to the slab force
    b_eff: Length | None = None,
    t_c: Length | None = None,  # Thickness of the slab above any ribs
    f_c_prime: Stress | None = None,
    h_r: OrZero[Length] = 0 * inch,
    w_c: Density = 145 * lb_ft3,
) -> Inertia:
    """Moment of inertia of a composite beam.

    The lower bound, for deflections. With the slab's data it adds the fully composite transformed section, for brief
    and for sustained loads.
    """
    refuse_other_shapes(section)
    A_s = section.A  # Area of the steel section
    I_x = section.I_x
    A_e = min(sum_Q_n / steel.F_y, A_s)  # Steel area equivalent to the slab force, which cannot exceed the yield force
    y_s = section.d - section.y_bar  # Centroid of the steel above its underside
    y_ENA = (A_s * y_s + A_e * (section.d + Y_2)) / (A_s + A_e)  # Elastic neutral axis above the underside
    I_LB = I_x + A_s * (y_ENA - y_s) ** 2 + A_e * (section.d + Y_2 - y_ENA) ** 2  # 4.56 Lower-bound moment of inertia
    if b_eff is None and t_c is None and f_c_prime is None:
        return I_LB
    if b_eff is None or t_c is None or f_c_prime is None:
        _missing = "b_eff" if b_eff is None else "t_c" if t_c is None else "f_c_prime"
        raise InputError(_missing, "This input is required for the transformed section.")
    E_c = elastic_modulus(COMPOSITE, f_c_prime, w_c)
    d_g = h_r + t_c + section.y_bar  # From the top of the slab to the centroid of the steel
    with part("Brief loads"):  # 4.11
        n = COMPOSITE.E / E_c  # Modular ratio
        transformed_section(A_s, I_x, d_g, b_eff, t_c, n)
    with part("Sustained loads"):  # 4.11
        n = 2 * COMPOSITE.E / E_c  # Modular ratio, doubled for creep
        transformed_section(A_s, I_x, d_g, b_eff, t_c, n)
    return I_LB
