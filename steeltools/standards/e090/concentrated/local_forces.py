"""The limit states of a flange or a web under a concentrated force: 11.1.2 to 11.1.6."""

from steeltools.calc import InputError, OrZero, Reading, check, limit_state, sqrt
from steeltools.standards.inputs import OverallDepth, WebDepth
from steeltools.standards.lrfd import concentrated
from steeltools.standards.lrfd.concentrated import LocalRules
from steeltools.units import Force, Length, MPa, Stress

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
        "reaction": "11.1.3",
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
        "long_bearing": concentrated.long_bearing("11.1.4"),
        "sidesway": "11.1.5",
        "held": "11.1-6",
        "free": "11.1-7",
    },
)


flange_bending = concentrated.flange_bending.under("11.1.2", LOCAL, covers=["11.1.2"])


web_yielding = concentrated.web_yielding.under("11.1.3", LOCAL, covers=["11.1.3"])


web_crippling = concentrated.web_crippling.under("11.1.4", LOCAL, covers=["11.1.4"])


web_sidesway = concentrated.web_sidesway.under("11.1.5", LOCAL, covers=["11.1.5"])


@check("11.1.6", covers=["11.1.6"])
def web_compression_buckling(
    d: OverallDepth,
    h: WebDepth,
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
