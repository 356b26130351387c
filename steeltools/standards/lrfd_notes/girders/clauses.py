"""The rules for plate girders, one by one: 4.23 to 4.29."""

from steeltools.calc import OrZero, check
from steeltools.standards.lrfd.girders.girder_flexure import given_girder, web_within_limit
from steeltools.standards.lrfd.girders.girder_stiffeners import (
    Arrangement,
    Panel,
    anchoring_area,
    both_actions,
    given_panel,
    least_inertia,
    stands_unstiffened,
)
from steeltools.standards.lrfd_notes.flexure.bending import capped_gradient
from steeltools.standards.lrfd_notes.girders.rules import GIRDER, PANEL
from steeltools.units import Area, Force, Inertia, Length, Modulus, Moment, Span, Stress

WEB = {"d": "72.25 in", "h": "70 in", "t_w": "0.3125 in", "F_yw": "36 ksi"}


@check("4.23", covers=["girder-web-limit"])
def girder_web_limit(
    h: Length,  # Clear depth of the web
    t_w: Length,
    F_yf: Stress,
    a: Length | None = None,  # Clear distance between transverse stiffeners
) -> float:
    """Greatest web slenderness of a plate girder.

    The limit keeps the compression flange from buckling into the web.
    """
    return web_within_limit(GIRDER, h, t_w, F_yf, a)


@check("4.25", covers=["girder-flexure", "girder-fcr"])
def girder_flexure(
    h: Length,  # Clear depth of the web
    t_w: Length,
    b_f: Length,  # Width of the compression flange
    t_f: Length,  # Thickness of the compression flange
    S_xc: Modulus,  # Elastic section modulus to the compression flange
    r_T: Length,  # Radius of gyration of the compression flange with a third of the compressed web
    F_yf: Stress,
    L_b: OrZero[Span],
    C_b: float = 1.0,
    F_yw: Stress | None = None,  # Yield stress of the web, if the section is hybrid
    S_xt: Modulus | None = None,  # Elastic section modulus to the tension flange, if the flanges are unequal
    h_c: Length | None = None,  # Twice the depth of the web in compression, if the flanges are unequal
    M_u: OrZero[Moment] | None = None,
) -> Moment:
    """Plate girder in bending.

    Yielding of the tension flange and buckling of the compression flange, for an I with a slender web.
    """
    C_b = capped_gradient(C_b)
    phi_M_n = given_girder(GIRDER, h, t_w, b_f, t_f, S_xc, r_T, F_yf, L_b, C_b, F_yw, S_xt, h_c, M_u)
    return phi_M_n


@check("4.28", covers=["tension-field"])
def tension_field(
    d: Length,  # Overall depth
    h: Length,  # Clear depth of the web
    t_w: Length,
    F_yw: Stress,
    a: Length,  # Clear distance between transverse stiffeners
    panel: Panel = "end",  # Kind of panel
    V_u: OrZero[Force] | None = None,
) -> Force:
    """Shear with tension field action.

    Only an interior panel of a girder of one steel and constant depth may count the field. Its stiffeners and the
    interaction with the moment have checks of their own.
    """
    phi_V_n, _, _field = given_panel(PANEL, d, h, t_w, F_yw, a, panel, V_u)
    return phi_V_n


@check("4.28", covers=["stiffener-need"])
def stiffener_need(
    d: Length,  # Overall depth
    h: Length,  # Clear depth of the web
    t_w: Length,
    F_yw: Stress,
    V_u: OrZero[Force] | None = None,
) -> Force:
    """Web with no stiffeners.

    The check passes where a girder can do without transverse stiffeners.
    """
    return stands_unstiffened(PANEL, d, h, t_w, F_yw, V_u)


@check("4.27", covers=["stiffener-inertia"])
def stiffener_inertia(
    a: Length,  # Clear distance between transverse stiffeners
    h: Length,  # Clear depth of the web
    t_w: Length,
    I_st: Inertia | None = None,  # Moment of inertia of the stiffener
) -> Inertia:
    """Stiffness of a transverse stiffener.

    The moment of inertia is about the middle of the web for a pair, and about its face for a single stiffener.
    """
    return least_inertia(PANEL, a, h, t_w, I_st)


@check("4.28", covers=["stiffener-area"])
def stiffener_area(
    d: Length,  # Overall depth
    h: Length,  # Clear depth of the web
    t_w: Length,
    F_yw: Stress,
    a: Length,  # Clear distance between transverse stiffeners
    V_u: OrZero[Force],
    arrangement: Arrangement = "single plate",  # Arrangement of the stiffeners
    F_yst: Stress | None = None,  # Yield stress of the stiffener (that of the web if left out)
    A_st: Area | None = None,  # Area of the stiffener, or of the pair
) -> Area:
    """Area of a stiffener that anchors a tension field.

    For the stiffeners of an interior panel.
    """
    return anchoring_area(PANEL, d, h, t_w, F_yw, a, V_u, F_yst, arrangement, A_st)


@check("4.29", covers=["girder-interaction"])
def girder_interaction(M_u: OrZero[Moment], phi_M_n: Moment, V_u: OrZero[Force], phi_V_n: Force) -> float | None:
    """Moment with shear in a plate girder.

    For a web that is designed with a tension field.
    """
    return both_actions(PANEL, M_u, phi_M_n, V_u, phi_V_n)
