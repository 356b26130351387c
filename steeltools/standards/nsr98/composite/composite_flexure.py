"""Composite beams, clause by clause: F.2.9.3.1 to F.2.9.3.3."""

from typing import Literal

from steeltools.calc import OrZero, OutOfScope, check, unchecked, warn
from steeltools.materials import Steel
from steeltools.sections import Section
from steeltools.standards.e090.composite.composite_flexure import compact_and_braced, natural_bond
from steeltools.standards.e090.flexure.beams import flexure
from steeltools.standards.lrfd.composite.composite_flexure import (
    encased_strength,
    hogging_by_blocks,
    refuse_other_shapes,
    sagging_by_blocks,
    sagging_by_stresses,
    slab_width,
)
from steeltools.standards.nsr98.composite.rules import COMPOSITE
from steeltools.units import Area, Density, Force, Length, Moment, MPa, Span, Stress, kg_m3, mm


@check("F.2.9.3.1", covers=["effective-width"])
def effective_slab_width(
    L: Span,  # Span
    s: Span,  # Distance to the adjacent beam
    L_e: OrZero[Span] | None = None,  # Distance to the slab edge, for an edge beam
    s_2: Span | None = None,  # Distance to the beam on the other side, if different
) -> Length:
    """Effective width of the slab."""
    return slab_width(COMPOSITE, L, s, L_e, s_2)


@check("F.2.9.3.2(a)", covers=["beam-positive-plastic"])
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


@check("F.2.9.3.2(b)", covers=["beam-positive-elastic"])
def composite_elastic_moment(
    section: Section,
    steel: Steel,
    b_eff: Length,
    t_c: Length,  # Thickness of the slab above any ribs
    f_c_prime: Stress,
    M_1: OrZero[Moment],  # Factored moment on the bare steel (zero if shored)
    h_r: OrZero[Length] = 0 * mm,
    w_c: Density = 2300 * kg_m3,
    M_u: OrZero[Moment] | None = None,
) -> Moment:
    """Positive moment by elastic stresses.

    For a slender web, with full composite action. The required moment is the total, with that on the bare steel.
    """
    F_y = steel.F_y
    return sagging_by_stresses(COMPOSITE, section, F_y, f_c_prime, w_c, b_eff, t_c, h_r, M_1, M_u)


@check("F.2.9.3.2", covers=["beam-negative"])
def composite_negative_moment(
    section: Section,
    steel: Steel,
    L_b: OrZero[Span],  # Unbraced length of the bottom flange
    A_r: Area | None = None,  # Area of the developed slab bars
    y_r: Length | None = None,  # Height of the bars above the steel
    F_yr: Stress = 420 * MPa,
    sum_Q_n: Force | None = None,
    C_b: float = 1.0,
    M_u: OrZero[Moment] | None = None,
    use_e090: bool = False,  # Take from E.090 the rules that the excerpt lacks
) -> Moment:
    """Negative moment in a composite beam.

    The steel alone or, if slab bars are given and the beam is compact and braced, the plastic composite section.
    """
    refuse_other_shapes(section)
    F_y = steel.F_y
    if not use_e090:
        if A_r is None:
            raise OutOfScope("F.2.9.3.2", "The steel alone follows F.2.6, which the excerpt lacks. Take it from E.090.")
        unchecked("Compact and braced steel beam, by F.2.2.5, which the excerpt lacks")
        return hogging_by_blocks(COMPOSITE, section, F_y, A_r, F_yr, y_r, sum_Q_n, M_u)
    warn("The excerpt lacks F.2.6, so the bare steel beam is checked by Chapter 6 of E.090.")
    if A_r is not None and compact_and_braced(section, F_y, L_b):
        return hogging_by_blocks(COMPOSITE, section, F_y, A_r, F_yr, y_r, sum_Q_n, M_u)
    return flexure(section, steel, L_b, C_b=C_b, M_u=M_u, compressed="bottom")


@check("F.2.9.3.3", covers=["encased-beam"])
def encased_beam(
    section: Section,
    steel: Steel,
    c_s: Length,  # Cover at the sides
    c_b: Length,  # Cover below the beam
    y_t: Length,  # Top of the steel below the top of the slab
    t_c: Length,  # Thickness of the slab
    mesh: bool,  # Mesh or bars against spalling
    M_u: OrZero[Moment] | None = None,
    stresses: Literal["plastic", "elastic"] = "plastic",  # Plastic on the steel alone, or elastic with the slab
    f_c_prime: Stress | None = None,
    b_eff: Length | None = None,
    M_1: OrZero[Moment] | None = None,  # Factored moment on the bare steel (zero if shored)
    w_c: Density = 2300 * kg_m3,
    use_e090: bool = False,  # Take from E.090 the rules that the excerpt lacks
) -> Moment:
    """Encased beam.

    A beam cast in concrete with its slab, and joined to it by natural bond.
    """
    F_y = steel.F_y
    if use_e090:
        warn("The excerpt lacks F.2.9.1, so the conditions for natural bond are those of E.090.")
        natural_bond(c_s, c_b, y_t, t_c, mesh)
    else:
        unchecked("Conditions for natural bond, by F.2.9.1, which the excerpt lacks")
    return encased_strength(COMPOSITE, section, F_y, stresses, f_c_prime, w_c, b_eff, t_c, y_t, M_1, M_u)
