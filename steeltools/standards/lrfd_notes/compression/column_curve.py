"""Euler's load, the column curve and the slenderness of a built-up column: 3.2, 3.4 and 3.6."""

from steeltools.calc import OrZero, Reading, Rules, check, limit_state, note, pi, sqrt, step
from steeltools.standards.lrfd.compression.column_curve import CurveRules, Reduction, flexural_stress, snug_slenderness
from steeltools.standards.lrfd_notes.rules import E
from steeltools.units import Area, Force, Inertia, Length, Span, Stress

CURVE = CurveRules(
    standard="lrfd_notes",
    phi_c=0.85,
    E=E,
    refs={
        "curve": "3.4",
        "strength": "3.8",
        "inelastic": "3.9",
        "elastic": "3.10",
        "slenderness": "3.11",
        "preferred": "3.4",
        "reduced_inelastic": "3.15",
        "reduced_elastic": "3.16",
    },
)


@check("3.2", covers=["euler"])
def euler_buckling(
    KL: Span,
    I: Inertia,  # Moment of inertia about the axis of buckling
    A_g: Area,
) -> Force:
    """Euler's buckling load.

    The elastic load of a perfect column. It is not a design strength: a real column carries less.
    """
    P_e = pi**2 * E * I / KL**2  # 3.1 Elastic buckling load
    r = sqrt(I / A_g)  # Radius of gyration about the axis of buckling
    F_e = pi**2 * E / (KL / r) ** 2  # 3.2 Elastic buckling stress
    return P_e


@check("3.4", covers=["column-flexural"], not_covered=["local buckling", "the other modes of buckling"])
def flexural_buckling(
    KL: Span,
    r: Length,  # Radius of gyration about the axis of buckling
    A_g: Area,
    F_y: Stress,
    P_u: OrZero[Force] | None = None,
    Q: Reduction = 1.0,  # Reduction for slender elements
) -> Force:
    """Flexural buckling about one axis."""
    KL_over_r = KL / r  # Slenderness ratio
    F_cr = flexural_stress(CURVE, KL_over_r, F_y, Q)
    phi_P_n = CURVE.phi_c * F_cr * A_g  # 3.8
    limit_state("Flexural buckling", phi_P_n, P_u)
    return phi_P_n


SNUG = Reading(
    "3.13", "restored", "The equation is blank. That of AISC LRFD 1986 is used, whose symbols the notes list."
)
TIGHT = Reading(
    "3.12", "restored", "The equation is blank. That of AISC LRFD 1986 is used, whose symbols the notes list."
)
_RULES = Rules(standard="lrfd_notes", refs={"snug": SNUG})


@step()
def connector_slenderness(KL_over_r: float, a: Length, r_i: Length, snug: bool) -> float:
    if snug:
        return snug_slenderness(_RULES, KL_over_r, a, r_i)
    if a / r_i > 50:
        KL_over_r_m = sqrt(KL_over_r**2 + (a / r_i - 50) ** 2)  # 3.12 Modified slenderness, welds or tightened bolts
    else:
        KL_over_r_m = KL_over_r  # 3.12 Slenderness with closely spaced connectors
    note(TIGHT)
    return KL_over_r_m
