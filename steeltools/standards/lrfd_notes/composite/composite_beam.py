"""The design check of a composite beam."""

from steeltools.calc import OrZero, OutOfScope, check, part, routine, unchecked
from steeltools.materials import Steel
from steeltools.sections import Section
from steeltools.standards.lrfd.composite.composite_beam import beam_with_studs, construction_length
from steeltools.standards.lrfd.composite.shear_connectors import Ribs
from steeltools.standards.lrfd_notes.composite.rules import COMPOSITE
from steeltools.standards.lrfd_notes.flexure.beams import flexure
from steeltools.standards.lrfd_notes.shear import shear
from steeltools.units import Density, Force, Length, Moment, Span, Stress, inch, ksi, lb_ft3


@routine
def bare_beam_has_rule(section: Section, steel: Steel, L_b: OrZero[Span]) -> bool:
    try:
        flexure(section, steel, L_b)
    except OutOfScope:
        return False
    return True


@check("4.10", design=True, covers=["composite-flexure"])
def composite_beam(
    section: Section,
    steel: Steel,
    L: Span,  # Span
    s: Span,  # Distance to the adjacent beam
    t_c: Length,  # Thickness of the slab above any ribs
    f_c_prime: Stress,
    H_s: Length,
    M_u: OrZero[Moment] | None = None,
    V_u: OrZero[Force] | None = None,
    n_s: int | None = None,  # Studs between maximum and zero moment (blank for full action)
    d_s: Length = 0.75 * inch,
    N_r: int = 1,
    ribs: Ribs = "solid",
    h_r: Length | None = None,
    w_r: Length | None = None,
    s_r: Length | None = None,  # Spacing of the ribs
    shored: bool = False,  # Shored until the concrete hardens
    M_1: OrZero[Moment] | None = None,  # Factored moment on the bare steel
    L_b: OrZero[Span] | None = None,  # Unbraced length during construction (blank for the span)
    C_b: float = 1.0,
    L_e: OrZero[Span] | None = None,  # Distance to the slab edge, for an edge beam
    L_v: Span | None = None,  # From maximum to zero moment (blank for half the span)
    M_up: OrZero[Moment] | None = None,  # Factored moment under a concentrated load
    n_p: int | None = None,  # Studs between that load and zero moment
    a_s: Length | None = None,  # Clear distance between transverse stiffeners
    over_web: bool = False,
    w_c: Density = 145 * lb_ft3,
    F_us: Stress = 60 * ksi,  # Tensile strength of the stud
) -> Moment:
    """Composite beam.

    An I-shape joined by studs to a solid slab or a slab on steel deck, under positive moment: full or partial action,
    shear, the construction stage and detailing. The required moment is the total, with that on the bare steel. LRFD
    only. Deflection is not checked.
    """
    phi_M_n = beam_with_studs(
        COMPOSITE, section, steel, L, s, t_c, f_c_prime, H_s, M_u, n_s, d_s, N_r, ribs, h_r, w_r, s_r, shored, M_1,
        L_e, L_v, M_up, n_p, over_web, w_c, F_us,
    )  # fmt: skip
    with part("Shear in the steel web"):  # 4.11
        shear(section, steel, a=a_s, V_u=V_u)
    if not shored:
        with part("Construction stage"):  # 4.10
            L_b = construction_length(L, L_b, M_1)
            if bare_beam_has_rule(section, steel, L_b):
                flexure(section, steel, L_b, C_b=C_b, M_u=M_1)
            else:
                unchecked("Bending of the bare steel, which is outside the rules for compact beams")
    return phi_M_n
