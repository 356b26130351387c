"""Composite columns: F.2.9.2 and F.2.9.4."""

from typing import Annotated, Literal

from steeltools.calc import Between, OrZero, check, step, warn
from steeltools.materials import Steel
from steeltools.sections import Section
from steeltools.standards.e090.composite.rules import COLUMN as E090
from steeltools.standards.lrfd.composite.composite_column import (
    Bars,
    confined_bearing,
    one_axis,
    steel_share,
    whole_column,
)
from steeltools.standards.lrfd.composite.composite_interaction import bent_column, column_in_bending
from steeltools.standards.lrfd.materials import warn_if_too_thick
from steeltools.standards.nsr98.composite.rules import COLUMN
from steeltools.units import Area, Density, Force, Length, Moment, MPa, Span, Stress, kg_m3, mm


@step()
def warn_if_borrowed(use_e090: bool) -> None:
    if use_e090:
        warn("The excerpt lacks items (a) and (b) of F.2.9.2.1, so those of E.090 are checked.")


@check("F.2.9.2", design=True, covers=["column-limits"])
def composite_column(
    section: Section,
    steel: Steel,
    KL_x: Span,
    KL_y: Span,
    f_c_prime: Stress,
    P_u: OrZero[Force] | None = None,
    M_ux: OrZero[Moment] | None = None,
    M_uy: OrZero[Moment] | None = None,
    b: Length | None = None,  # Width of the encasement, along the flanges
    h: Length | None = None,  # Depth of the encasement, along the web
    n_b: Bars = 0,  # Number of longitudinal bars
    d_b: Length | None = None,  # Diameter of the longitudinal bars
    d_t: Length | None = None,  # Diameter of the ties
    s_t: Length | None = None,  # Spacing of the ties
    c: Length = 40 * mm,  # Clear cover of the ties
    F_yr: Stress = 420 * MPa,
    w_c: Density = 2300 * kg_m3,
    use_e090: bool = False,  # Take from E.090 the rules that the excerpt lacks
) -> Force:
    """Composite column.

    An I-shape encased in reinforced concrete, or a box or pipe filled with concrete: the limits to qualify, buckling
    about both axes and, with moments that include second-order effects, their interaction. LRFD only.
    """
    warn_if_borrowed(use_e090)
    warn_if_too_thick(section, steel)
    _details = E090 if use_e090 else None
    F_y = steel.F_y
    phi_P_n = whole_column(
        COLUMN, _details, section, F_y, KL_x, KL_y, f_c_prime, P_u, b, h, n_b, d_b, d_t, s_t, c, F_yr, w_c
    )
    bent_column(COLUMN, section, F_y, f_c_prime, P_u, phi_P_n, M_ux, M_uy, b, h, n_b, d_b, d_t, c, F_yr)
    return phi_P_n


@check("F.2.9.2.2", covers=["composite-column"])
def composite_compression(
    kind: Literal["encased", "filled"],  # Encased shape or filled tube
    KL: Span,
    r: Length,  # Radius of gyration of the steel
    A_s: Area,  # Area of the steel section
    A_c: Area,  # Area of concrete
    F_y: Stress,
    f_c_prime: Stress,
    h_p: Length | None = None,  # Size of the encasement in the plane of buckling
    A_r: OrZero[Area] = 0 * mm**2,  # Area of the longitudinal bars
    F_yr: Stress = 420 * MPa,
    w_c: Density = 2300 * kg_m3,
    P_u: OrZero[Force] | None = None,
    use_e090: bool = False,  # Take from E.090 the rules that the excerpt lacks
) -> Force:
    """Axial strength of a composite section.

    Buckling about one axis, from the areas. The limits on walls, bars and ties are left to the composite column check.
    """
    warn_if_borrowed(use_e090)
    _details = E090 if use_e090 else None
    steel_share(_details, A_s, A_r, A_c)
    return one_axis(COLUMN, kind, KL, r, h_p, A_s, A_r, A_c, F_y, F_yr, f_c_prime, w_c, P_u)


@check("F.2.9.2.4", covers=["load-transfer"])
def composite_load_transfer(
    A_B: Area,  # Loaded area
    f_c_prime: Stress,
    R_u: OrZero[Force] | None = None,  # Share of the load that the concrete carries
) -> Force:
    """Load transfer to the concrete of a column.

    Direct bearing, where the concrete is wider than the loaded area on at least one side and is restrained against
    spreading on the others.
    """
    return confined_bearing(COLUMN, A_B, f_c_prime, R_u)


@check("F.2.9.4", covers=["composite-interaction"])
def composite_interaction(
    P_u: OrZero[Force],
    phi_P_n: Force,
    M_ux: OrZero[Moment],
    M_n0: Moment,  # Nominal moment as a beam, with no axial force
    M_np: Moment,  # Plastic moment of the composite section
    phi_b: Annotated[float, Between(0.85, 0.9)] = 0.85,  # Resistance factor for bending
    P_e1: Force | None = None,  # Elastic buckling load, to amplify the moment about x
    C_m: Annotated[float, Between(0.2, 1)] = 1.0,  # Equivalent moment factor
    M_uy: OrZero[Moment] | None = None,  # Moment about y, with second-order effects
    M_n0y: Moment | None = None,  # Nominal moment as a beam, about y
    M_npy: Moment | None = None,  # Plastic moment of the composite section about y
) -> float:
    """Composite member in compression and bending.

    From strengths found elsewhere. The check of axial strength gives the elastic buckling load.
    """
    return column_in_bending(COLUMN, P_u, phi_P_n, M_ux, M_n0, M_np, phi_b, P_e1, C_m, M_uy, M_n0y, M_npy)
