"""Local buckling of the flanges and webs of beams, Appendix 6.1.

``zone`` is the range of the member's unbraced length, which plots against that length shade whatever governs.
"""

from steeltools.calc import OutOfScope, Reading, limit_state, note, regime, step, warn
from steeltools.standards.e090.elements import TUBE
from steeltools.standards.e090.flexure.bending import BENDING
from steeltools.standards.e090.rules import LIMITS, unequal_flange_limit
from steeltools.standards.lrfd.borrowed import E090, transition
from steeltools.standards.lrfd.borrowed import flange_buckling as flange_buckling
from steeltools.standards.lrfd.elements import limits
from steeltools.standards.lrfd.elements.slender import reduced_width
from steeltools.standards.lrfd.flexure.bending import limiting_stress
from steeltools.units import Area, Force, Inertia, Length, Modulus, Moment, MPa, Stress

TUBE_RESIDUAL = Reading(
    "Table A-6.1.1",
    "interpreted",
    "The text gives no residual stress for a formed tube. That of a rolled shape, 70 MPa, is used.",
)
ROUND_TRANSITION = Reading(
    "Table A-6.1.1",
    "corrected",
    "Note [h] says that this equation replaces A-6.1-4. It replaces A-6.1-3: it belongs between the two limits, and "
    "meets the elastic stress 66 000/(D/t) at the upper one.",
)


@step("Appendix 6.1")
def web_buckling(
    h: Length,
    t_w: Length,
    F_y: Stress,
    M_p: Moment,
    _S: Modulus,
    A: Area,
    P_u: Force | None,
    zone: str,
    M_u: Moment | None,
    _h_c: Length | None = None,
    R_e: float | None = None,
) -> Moment:
    """Web local buckling.

    ``_h_c`` is passed where the smaller of two flanges is in compression, and ``R_e`` for a hybrid.
    """
    lambda_ = h / t_w  # Web slenderness
    if P_u:
        P_y = F_y * A  # Axial yield load
        p = limits.axial_level(LIMITS, P_u, P_y)
        lambda_p, lambda_r = limits.compressed_web_limits(LIMITS, F_y, p)
    else:
        lambda_p, lambda_r = limits.web_limits(LIMITS, F_y)
    if lambda_ <= lambda_p:
        M_n = M_p  # A-6.1-1 Compact
    else:
        if _h_c is not None:
            if not P_u:
                p = 0.0  # Level of axial compression
            lambda_r = unequal_flange_limit(h, _h_c, F_y, p)
        if lambda_ > lambda_r:
            raise OutOfScope(
                "Appendix 6.1",
                "With this axial force the web is slender: h/t_w = {value} is above λ_r = {limit}. Chapter 7 covers "
                "slender webs only in I sections."
                if P_u
                else "The web is slender: h/t_w = {value} is above λ_r = {limit}. Chapter 7 covers slender webs "
                "only in I sections, through the beam and plate girder checks.",
                value=lambda_,
                limit=lambda_r,
            )
        if R_e is None:
            M_r = F_y * _S  # [Table] Limiting buckling moment
        else:
            M_r = min(R_e * F_y * _S, M_p)  # [Table] Limiting buckling moment
        M_n = transition(E090, lambda_, lambda_p, lambda_r, M_p, M_r)
    phi_M_nw = BENDING.phi_b * M_n  # Design strength
    regime(zone)
    limit_state("Web local buckling", phi_M_nw, M_u)
    return phi_M_nw


@step("Appendix 2.5.3b")
def effective_modulus(b: Length, t: Length, d: Length, A: Area, I: Inertia, F_y: Stress) -> Modulus:
    """Effective section, with the flange at the yield stress."""
    b_e = reduced_width(TUBE, b, t, F_y)
    A_i = (b - b_e) * t  # Ineffective area
    y_f = (d - t) / 2  # Distance from the flange to the centroid
    e = A_i * y_f / (A - A_i)  # Shift of the neutral axis
    I_eff = I - A_i * (t**2 / 12 + y_f**2) - (A - A_i) * e**2  # Effective moment of inertia
    S_eff = I_eff / (d / 2 + e)  # Effective section modulus
    return S_eff


@step("Appendix 6.1")
def box_flange_buckling(
    b: Length,
    t: Length,
    F_y: Stress,
    M_p: Moment,
    S_eff: Modulus,
    welded: bool,
    zone: str,
    M_u: Moment | None,
) -> Moment:
    """Flange local buckling."""
    lambda_ = b / t  # Flange slenderness
    lambda_p, lambda_r = limits.box_flange_limits(LIMITS, F_y)
    if lambda_ <= lambda_p:
        M_n = M_p  # A-6.1-1 Compact
    elif lambda_ <= lambda_r:
        F_L = limiting_stress(BENDING, F_y, welded)
        if not welded:
            note(TUBE_RESIDUAL)
        M_r = F_L * S_eff  # [Table] Limiting buckling moment
        M_n = transition(E090, lambda_, lambda_p, lambda_r, M_p, M_r)
    else:
        M_n = min(F_y * S_eff, M_p)  # A-6.1-4 Slender
        warn(
            "Table A-6.1.1 gives a slender box flange F_y S_eff, but only F_L S_eff to one at the noncompact limit, so "
            "a thinner wall can come out stronger. The table is followed as printed."
        )
    phi_M_nf = BENDING.phi_b * M_n  # Design strength
    regime(zone)
    limit_state("Flange local buckling", phi_M_nf, M_u)
    return phi_M_nf


@step("Appendix 6.1")
def round_buckling(D: Length, t: Length, F_y: Stress, M_p: Moment, S: Modulus, M_u: Moment | None) -> Moment:
    """Local buckling of the wall."""
    lambda_ = D / t  # Diameter-thickness ratio
    lambda_p = 14_200 * MPa / F_y  # [Table] Compact limit
    lambda_r = 62_000 * MPa / F_y  # [Table] Noncompact limit
    if lambda_ <= lambda_p:
        M_n = M_p  # A-6.1-1 Compact
        regime("Plastic")
    elif lambda_ <= lambda_r:
        M_n = min((4200 * MPa / lambda_ + F_y) * S, M_p)  # Noncompact
        note(ROUND_TRANSITION)
        regime("Inelastic")
    elif lambda_ < 90_000 * MPa / F_y:
        F_cr = 66_000 * MPa / lambda_  # [Table] Critical stress
        M_n = min(S * F_cr, M_p)  # A-6.1-4 Slender
        regime("Elastic")
    else:
        raise OutOfScope(
            "Table A-6.1.1", "D/t = {value} must be below {limit}.", value=lambda_, limit=90_000 * MPa / F_y
        )
    phi_M_nf = BENDING.phi_b * M_n  # Design strength
    limit_state("Local buckling of the wall", phi_M_nf, M_u)
    return phi_M_nf
