"""The limit states of a flange or a web under a concentrated force: 11.1.2 to 11.1.6."""

from steeltools.calc import InputError, OrZero, Reading, check, limit_state, requirement, sqrt, step
from steeltools.standards.lrfd.concentrated import (
    LocalRules,
    crippling_strength,
    flange_strength,
    sidesway_strength,
    yielding_strength,
)
from steeltools.units import Force, Length, Moment, MPa, Span, Stress

LONG_BEARING = Reading(
    "11.1-5b",
    "corrected",
    "The text has no plus sign after the 1. With it, the equation meets 11.1-5a at N/d = 0.2.",
)
LOCAL = LocalRules(
    standard="e090",
    stress=MPa,
    inside=355,
    end=178,
    elastic=6_620_000,
    yielded=3_310_000,
    refs={
        "bending": "11.1.2",
        "bending_R_n": "11.1-1",
        "halved": "11.1-1",
        "yielding": "11.1.3",
        "yielding_inside": "11.1-2",
        "yielding_end": "11.1-3",
        "crippling": "11.1.4",
        "crippling_inside": "11.1-4",
        "crippling_short": "11.1-5a",
        "crippling_long": LONG_BEARING,
        "sidesway": "11.1.5",
        "held": "11.1-6",
        "free": "11.1-7",
    },
)


@step()
def least_bearing(N: OrZero[Length], k: Length) -> None:
    requirement("Bearing length at an end reaction", N >= k)  # 11.1.3


@check("11.1.2", covers=["11.1.2"])
def flange_bending(
    t_f: Length,
    F_yf: Stress,
    x: OrZero[Length],  # Distance from the force to the end of the member
    R_u: OrZero[Force] | None = None,
    b_p: Length | None = None,  # Width of the flange or plate that delivers the force
    b_f: Length | None = None,
) -> Force | None:
    """Flange local bending.

    For a tensile force across the flange. Give both widths to see whether the load is too narrow for it to apply.
    """
    return flange_strength(LOCAL, t_f, F_yf, x, b_p, b_f, R_u)


@check("11.1.3", covers=["11.1.3"])
def web_yielding(
    d: Length,  # Overall depth
    k: Length,  # Flange face to toe of fillet
    t_w: Length,
    F_yw: Stress,
    N: OrZero[Length],  # Bearing length
    x: OrZero[Length],  # Distance from the force to the end of the member
    R_u: OrZero[Force] | None = None,
    reaction: bool = False,  # The force is an end reaction
) -> Force:
    """Web local yielding.

    For a tensile or a compressive force.
    """
    if reaction:
        least_bearing(N, k)
    return yielding_strength(LOCAL, d, k, t_w, F_yw, N, x, R_u)


@check("11.1.4", covers=["11.1.4"])
def web_crippling(
    d: Length,  # Overall depth
    t_f: Length,
    t_w: Length,
    F_yw: Stress,
    N: OrZero[Length],  # Bearing length
    x: OrZero[Length],  # Distance from the force to the end of the member
    R_u: OrZero[Force] | None = None,
) -> Force:
    """Web crippling.

    For a compressive force.
    """
    return crippling_strength(LOCAL, d, t_f, t_w, F_yw, N, x, R_u)


@check("11.1.5", covers=["11.1.5"])
def web_sidesway(
    h: Length,  # Clear depth of the web
    t_w: Length,
    b_f: Length,
    t_f: Length,
    L_b: Span,  # Longest unbraced length of either flange at the force
    held: bool = False,  # The loaded flange is held against rotation
    M_u: OrZero[Moment] | None = None,  # Moment at the force
    M_y: Moment | None = None,  # Moment at first yield
    R_u: OrZero[Force] | None = None,
) -> Force | None:
    """Sidesway web buckling.

    For a compressive force where the two flanges can move sideways, one against the other.
    """
    return sidesway_strength(LOCAL, h, t_w, b_f, t_f, L_b, held, M_u, M_y, R_u)


@check("11.1.6", covers=["11.1.6"])
def web_compression_buckling(
    d: Length,  # Overall depth
    h: Length,  # Clear depth of the web
    t_w: Length,
    F_yw: Stress,
    x: OrZero[Length],  # Distance from the force to the end of the member
    R_u: OrZero[Force] | None = None,
) -> Force:
    """Compression buckling of the web.

    For compressive forces on both flanges at the same place.
    """
    if h > d:
        raise InputError("h", "The clear depth of the web, {h}, cannot exceed the overall depth, {d}.", h=h, d=d)
    if x < d / 2:
        R_n = 0.5 * 10_765 * MPa * t_w**3 * sqrt(F_yw / MPa) / h  # 11.1-8 Near the end, half the strength
    else:
        R_n = 10_765 * MPa * t_w**3 * sqrt(F_yw / MPa) / h  # 11.1-8 Nominal strength
    phi_R_nb = 0.90 * R_n  # Design strength
    limit_state("Web compression buckling", phi_R_nb, R_u)
    return phi_R_nb
