"""Yielding and lateral-torsional buckling of compact beams, 6.1.1.1 and 6.1.1.2."""

from typing import Annotated, Literal

from steeltools.calc import (
    Assumed,
    InputError,
    OrZero,
    Signed,
    Text,
    check,
    limit_state,
    note,
    regime,
    step,
    unshown,
    warn,
)
from steeltools.standards.e090.rules import E, G
from steeltools.standards.inputs import TorsionConstant
from steeltools.standards.lrfd.borrowed import E090, quarter_point_gradient
from steeltools.standards.lrfd.flexure import bending
from steeltools.standards.lrfd.flexure.bending import BendingRules, Lateral, Unbraced
from steeltools.standards.lrfd.member_inputs import Rolled
from steeltools.units import Area, Inertia, Length, Modulus, Moment, MPa, Span, Stress, Warping

BENDING = BendingRules(
    standard="e090",
    phi_b=0.90,
    E=E,
    G=G,
    stress=MPa,
    rolled=70,
    welded=115,
    c_p=788,
    c_box_p=26_000,
    c_box_r=400_000,
    refs={
        "yielding": "6.1.1.1",
        "M_n": "6.1-1",
        "residual": "6.1.1.2a",
        "M_r": "6.1-7",
        "buckling": "6.1.1.2",
        "L_p": "6.1-4",
        "X_1": "6.1-8",
        "X_2": "6.1-9",
        "L_r": "6.1-6",
        "braced": "6.1-1",
        "inelastic": "6.1-2",
        "M_cr": "6.1-13",
        "elastic": "6.1-12",
        "box_L_p": "6.1-5",
        "box_L_r": "6.1-10",
        "box_M_cr": "6.1-14",
    },
)
Side = Literal["top", "bottom", "both"]
CompressedSide = Annotated[
    Side,
    Text("Side in compression (tees, double angles, unequal flanges)"),
    Assumed(
        "the top is the side in compression",
        "With the bottom compressed",
        lambda section: "bottom" if section.y_o else None,
    ),
]


@step()
def plausible_gradient(C_b: float) -> float:
    if unshown(not 1 <= C_b <= 5):
        warn("Equation 6.1-3 gives C_b between 1 and 5, and {C_b} was entered. No more than 5 is used.", C_b=C_b)
    if unshown(C_b > 5):
        C_b = 5.0  # 6.1-3 Moment gradient factor
    return C_b


@step()
def moduli_agree(Z: Modulus, S: Modulus) -> None:
    if Z < S:
        raise InputError("", "The plastic modulus, {Z}, cannot be less than the elastic modulus, {S}.", Z=Z, S=S)


@step("6.1.1.1")
def hybrid_yielding(
    F_yf: Stress, F_yw: Stress, Z: Modulus, Z_w: Modulus, S: Modulus, M_u: Moment | None
) -> tuple[Moment, Moment]:
    """Yielding of a hybrid section."""
    if F_yw > F_yf:
        raise InputError("F_yw", "The web of a hybrid section cannot be stronger than its flanges.")
    if Z_w >= Z:
        raise InputError("Z_w", "The web's plastic modulus must be less than that of the whole section.")
    M_y = F_yf * S  # Moment at first yield
    M_p = min(F_yf * (Z - Z_w) + F_yw * Z_w, 1.5 * M_y)  # Plastic moment
    M_n = M_p  # 6.1-1 Nominal strength
    phi_M_p = BENDING.phi_b * M_n  # Design strength
    regime("Plastic")
    limit_state("Yielding", phi_M_p, M_u)
    return M_p, phi_M_p


@check("6.1.1.1", covers=["6.1.1.1"], not_covered=["local buckling", "lateral-torsional buckling"])
def flexural_yielding(
    F_y: Stress,
    Z: Modulus,  # Plastic section modulus
    S: Modulus,  # Elastic section modulus
    M_u: OrZero[Moment] | None = None,
    F_yw: Stress | None = None,  # Yield stress of the web, if the section is hybrid
    Z_w: Modulus | None = None,  # Plastic modulus of the web alone, if the section is hybrid
) -> Moment:
    """Plastic moment.

    For a compact, laterally braced beam. A hybrid section has equal flanges, whose steel gives the yield stress.
    """
    moduli_agree(Z, S)
    if F_yw is None and Z_w is None:
        M_p, phi_M_p = bending.yielding(BENDING, F_y, Z, S, M_u)
    elif F_yw is None or Z_w is None:
        raise InputError("F_yw" if F_yw is None else "Z_w", "A hybrid section needs both F_yw and Z_w.")
    else:
        M_p, phi_M_p = hybrid_yielding(F_y, F_yw, Z, Z_w, S, M_u)
    phi_M_n = phi_M_p
    return phi_M_n


@check("6.1.1.2a", covers=["6.1.1.2-Cb"])
def moment_gradient(
    M_max: Signed[Moment],  # Greatest moment in the unbraced segment
    M_A: Signed[Moment],  # Moment at the quarter point
    M_B: Signed[Moment],  # Moment at the middle
    M_C: Signed[Moment],  # Moment at the three-quarter point
    cantilever: bool = False,  # Cantilever with an unbraced tip
) -> float:
    """Moment gradient factor.

    The clause takes the absolute value of each moment, so they may carry their signs. A factor of 1 is always safe.
    """
    if cantilever:
        C_b = 1.0  # Cantilever with an unbraced tip
        return C_b
    if M_max == 0 or abs(M_max) < max(abs(M_A), abs(M_B), abs(M_C)):
        raise InputError("M_max", "This must be the moment of greatest magnitude in the segment, and not zero.")
    return quarter_point_gradient(E090, M_max, M_A, M_B, M_C)


@check("6.1.1.2", covers=["6.1.1.2-I"], not_covered=["local buckling"])
def lateral_torsional_buckling(
    L_b: OrZero[Span],
    F_y: Stress,
    A: Area,  # Area of the section
    S_x: Modulus,
    Z_x: Modulus,
    I_y: Inertia,
    r_y: Length,
    J: TorsionConstant,
    C_w: Warping,
    C_b: float = 1.0,
    fabrication: Rolled = "rolled",  # Fabrication
    M_u: OrZero[Moment] | None = None,
) -> Moment:
    """Lateral-torsional buckling of an I or a channel.

    For compact, doubly symmetric I shapes and channels bent about the major axis.
    """
    moduli_agree(Z_x, S_x)
    note("The section is taken as compact: local buckling is not part of this clause.")
    M_p, phi_M_p = bending.yielding(BENDING, F_y, Z_x, S_x, M_u)
    F_L = bending.limiting_stress(BENDING, F_y, fabrication == "welded")
    C_b = plausible_gradient(C_b)
    phi_M_nb, _ = bending.i_buckling(BENDING, Unbraced(L_b, C_b), M_p, F_y, F_L, Lateral(A, S_x, I_y, r_y, J, C_w), M_u)
    phi_M_n = min(phi_M_p, phi_M_nb)
    return phi_M_n


@check("6.1.1.2", covers=["6.1.1.2-box"], not_covered=["local buckling"])
def box_lateral_buckling(
    L_b: OrZero[Span],
    F_y: Stress,
    A: Area,  # Area of the section
    S_x: Modulus,
    Z_x: Modulus,
    r_y: Length,
    J: TorsionConstant,
    C_b: float = 1.0,
    M_u: OrZero[Moment] | None = None,
) -> Moment:
    """Lateral-torsional buckling of a box or a rectangular bar.

    For solid bars and compact boxes bent about the major axis.
    """
    moduli_agree(Z_x, S_x)
    note("The section is taken as compact: local buckling is not part of this clause.")
    M_p, phi_M_p = bending.yielding(BENDING, F_y, Z_x, S_x, M_u)
    M_r = F_y * S_x  # 6.1-11 Limiting buckling moment
    C_b = plausible_gradient(C_b)
    phi_M_nb, _ = bending.box_buckling(BENDING, Unbraced(L_b, C_b), M_p, M_r, A, r_y, J, M_u)
    phi_M_n = min(phi_M_p, phi_M_nb)
    return phi_M_n
