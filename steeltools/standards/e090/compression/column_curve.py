"""Flexural buckling, 5.2.1."""

from steeltools.calc import OrZero, check, limit_state, warn
from steeltools.standards.e090.rules import E
from steeltools.standards.lrfd.compression.column_curve import CurveRules, critical_stress
from steeltools.units import Area, Force, Length, Span, Stress

CURVE = CurveRules(
    standard="e090",
    phi_c=0.85,
    E=E,
    refs={
        "curve": "5.2.1",
        "strength": "5.2-1",
        "inelastic": "5.2-2",
        "elastic": "5.2-3",
        "slenderness": "5.2-4",
        "preferred": "2.7",
        "reduced_inelastic": "A-2.5-15",
        "reduced_elastic": "A-2.5-16",
    },
)


@check("5.2.1", covers=["5.2.1"], not_covered=["local buckling", "the other modes of buckling"])
def flexural_buckling(
    KL: Span,
    r: Length,  # Radius of gyration about the axis of buckling
    A_g: Area,
    F_y: Stress,
    P_u: OrZero[Force] | None = None,
) -> Force:
    """Flexural buckling about one axis.

    For members with no slender element.
    """
    if KL / r > 200:
        warn("KL/r = {value} is above the preferred limit of 200 (2.7).", value=KL / r)
    F_cr = critical_stress(CURVE, KL, r, F_y, E)
    phi_P_n = CURVE.phi_c * A_g * F_cr  # 5.2-1
    limit_state("Flexural buckling", phi_P_n, P_u)
    return phi_P_n
