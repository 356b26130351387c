"""Web-tapered members, clause by clause: Appendix 6.3."""

from dataclasses import dataclass
from typing import Annotated, Literal

from steeltools import InputError, OutOfScope, check, step
from steeltools.calc import Between, OrZero, Reading, Record, limit_state, note, pi, regime, sqrt, unshown, warn
from steeltools.standards.e090.compression.column_curve import CURVE
from steeltools.standards.e090.flexure.bending import BENDING
from steeltools.standards.e090.rules import E
from steeltools.standards.lrfd.compression.column_curve import Reduction, column_curve
from steeltools.units import Area, Force, Length, Modulus, Moment, Span, Stress

Gradient = Literal[
    "no allowance",
    "middle of three segments",
    "two segments, peak at the large end",
    "two segments, peak at the small end",
    "zero at the small end",
]
EndRatio = Annotated[float, Between(-1, 1)]

TAPER_LIMIT = Reading(
    "Appendix 6.3.1",
    "interpreted",
    "The second limit can be read in the text as 0.6 or as 6.0. It is taken as 6.0, as in AISC LRFD 1993.",
)
REDUCED_STRESS = Reading(
    "A-6.3-2",
    "interpreted",
    "The text has Q only in the slenderness, so that slender elements would raise the strength. Q also multiplies F_y "
    "in the column curve, as in Appendix 2.5.3.",
)


@dataclass(frozen=True)
class Taper(Record):
    """The tapering ratio and length of a member, and how its moment varies."""

    gamma: OrZero[float]
    L: Span
    gradient: str
    r: EndRatio | None


@step("Appendix 6.3.1")
def taper_ratio(d_o: Length, d_L: Length, L: Span) -> float:
    """Taper."""
    if d_L < d_o:
        raise InputError("d_L", "The depth at the large end cannot be less than that at the small end, {d}.", d=d_o)
    gamma = (d_L - d_o) / d_o  # A-6.3-1 Taper ratio
    gamma_max = min(0.268 * L / d_o, 6.0)  # Greatest taper ratio
    note(TAPER_LIMIT)
    if gamma > gamma_max:
        raise OutOfScope("Appendix 6.3.1", "The taper ratio, {value}, is above {limit}.", value=gamma, limit=gamma_max)
    return gamma


@check("Appendix 6.3.3", topic="Compression", covers=["A6.3.3"])
def tapered_compression(
    KL_x: Span,  # Effective length about x, with the factor of the tapered member
    KL_y: Span,
    r_ox: Length,  # Radius of gyration about x at the small end
    r_oy: Length,  # Radius of gyration about y at the small end
    A_g: Area,  # Area at the small end
    F_y: Stress,
    Q: Reduction = 1.0,  # Reduction for slender elements
    P_u: OrZero[Force] | None = None,
) -> Force:
    """Compressive strength of a tapered member.

    The effective length about x comes from an analysis of the tapered member, referred to its small end.
    """
    S = max(KL_x / r_ox, KL_y / r_oy)  # Governing slenderness ratio
    if S > 200:
        warn("KL/r = {value} is above the preferred limit of 200 (2.7).", value=S)
    lambda_eff = S / pi * sqrt(Q * F_y / E)  # A-6.3-2 Effective slenderness parameter
    if unshown(Q < 1):
        note(REDUCED_STRESS)
    F_cr = column_curve(CURVE, lambda_eff, Q * F_y)
    phi_P_n = CURVE.phi_c * A_g * F_cr  # 5.2-1
    limit_state("Flexural buckling", phi_P_n, P_u)
    return phi_P_n


@step()
def gradient_factor(gamma: OrZero[float], gradient: str, r: EndRatio | None) -> float:
    if gradient in ("no allowance", "zero at the small end"):
        if r is not None:
            raise InputError("r", "This moment gradient takes no ratio. Choose one with two or three segments.")
        if gradient == "no allowance":
            B = 1.0  # No allowance for the moment gradient or for adjacent segments
        else:
            B = 1.75 / (1 + 0.25 * sqrt(gamma))  # A-6.3-11 No bending stress at the small end
    elif r is None:
        raise InputError("r", "Give the ratio of the moments or stresses, negative in single curvature.")
    elif gradient == "middle of three segments":
        B = 1 + (0.37 + 0.50 * gamma) * (1 + min(r, 0))  # A-6.3-8 Factor with a positive ratio taken as zero
    elif r == 0:
        raise OutOfScope("Appendix 6.3.4", "With two segments the ratio of the stresses may not be zero.")
    elif gradient == "two segments, peak at the large end":
        B = max(1 + (0.58 - 0.70 * gamma) * (1 + r), 1)  # A-6.3-9 Greatest stress at the large end
    else:
        B = 1 + (0.55 + 2.20 * gamma) * (1 + r)  # A-6.3-10 Greatest stress at the small end
    return B


@step("Appendix 6.3.4")
def tapered_buckling(
    taper: Taper, d_o: Length, A_f: Area, r_To: Length, S_x: Modulus, F_y: Stress, M_u: Moment | None
) -> Moment:
    """Lateral-torsional buckling."""
    L = taper.L
    B = gradient_factor(taper.gamma, taper.gradient, taper.r)
    h_s = 1 + 0.0230 * taper.gamma * sqrt(L * d_o / A_f)  # Length factor for torsion
    h_w = 1 + 0.00385 * taper.gamma * sqrt(L / r_To)  # Length factor for warping
    F_s_gamma = 0.41 * E / (h_s * L * d_o / A_f)  # A-6.3-6 Buckling stress from torsion
    F_w_gamma = 5.9 * E / (h_w * L / r_To) ** 2  # A-6.3-7 Buckling stress from warping
    F_e = B * sqrt(F_s_gamma**2 + F_w_gamma**2)  # Elastic stress
    if F_e <= F_y / 3:
        F_b_gamma = F_e  # A-6.3-5 Elastic buckling
        regime("Elastic")
    else:
        F_b_gamma = min(2 / 3 * (1 - F_y / (6 * F_e)) * F_y, 0.60 * F_y)  # A-6.3-4 Inelastic buckling
        regime("Inelastic")
    M_n = 5 / 3 * S_x * F_b_gamma  # A-6.3-3 Nominal strength
    phi_M_nb = BENDING.phi_b * M_n  # Design strength
    limit_state("Lateral-torsional buckling", phi_M_nb, M_u)
    return phi_M_nb


@check("Appendix 6.3.4", covers=["A6.3.4"], not_covered=["local buckling"])
def tapered_flexure(
    L: Span,  # Unbraced length
    d_o: Length,  # Depth at the small end
    d_L: Length,  # Depth at the large end
    A_f: Area,  # Area of the compression flange
    r_To: Length,  # Radius of gyration of the compression flange with a third of the compressed web, at the small end
    S_x: Modulus,  # Elastic section modulus at the critical section
    F_y: Stress,
    gradient: Gradient = "no allowance",  # Moment gradient
    r: EndRatio | None = None,  # Ratio M1/M2 or fb1/fb2 over the segments, negative in single curvature
    M_u: OrZero[Moment] | None = None,
) -> Moment:
    """Lateral-torsional buckling of a tapered member.

    For equal flanges of constant area. Local buckling is not part of this clause.
    """
    gamma = taper_ratio(d_o, d_L, L)
    phi_M_n = tapered_buckling(Taper(gamma, L, gradient, r), d_o, A_f, r_To, S_x, F_y, M_u)
    return phi_M_n
