"""The clauses of Chapter 7, one by one, and the stiffeners of Appendix 6.2.3."""

from dataclasses import replace

from steeltools.calc import OrZero, check, note, part, requirement
from steeltools.standards.e090.flexure.beams import plausible_gradient
from steeltools.standards.e090.girders.rules import GIRDER, PANEL
from steeltools.standards.lrfd.girders.girder_flexure import given_girder, web_within_limit
from steeltools.standards.lrfd.girders.girder_stiffeners import (
    Arrangement,
    Panel,
    anchoring_area,
    both_actions,
    given_panel,
    least_inertia,
    stands_unstiffened,
    unstiffened_strength,
)
from steeltools.units import Area, Force, Inertia, Length, Modulus, Moment, Span, Stress, mm

# The appendix rounds the constant of 7.4 to 1100.
APPENDIX = replace(PANEL, c_need=1100, refs={**PANEL.refs, "need": "Appendix 6.2.3", "needless": "Appendix 6.2.3"})
WEB = {"d": "1536 mm", "h": "1500 mm", "t_w": "8 mm", "F_yw": "250 MPa"}


@check("7.1", covers=["7.1"])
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


@check("7.2", covers=["7.2"])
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
    plausible_gradient(C_b)
    phi_M_n = given_girder(GIRDER, h, t_w, b_f, t_f, S_xc, r_T, F_yf, L_b, C_b, F_yw, S_xt, h_c, M_u)
    return phi_M_n


@check("7.3", covers=["7.3"])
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


@check("7.4")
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


@check("Appendix 6.2.3")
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


@check("7.4", covers=["7.4"])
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


@check("7.5", covers=["7.5"])
def girder_interaction(M_u: OrZero[Moment], phi_M_n: Moment, V_u: OrZero[Force], phi_V_n: Force) -> float | None:
    """Moment with shear in a plate girder.

    For a web that is designed with a tension field.
    """
    return both_actions(PANEL, M_u, phi_M_n, V_u, phi_V_n)


@check("Appendix 6.2.3", covers=["A6.2.3"])
def stiffener_detailing(
    d: Length,  # Overall depth
    h: Length,  # Clear depth of the web
    t_w: Length,
    F_yw: Stress,
    a: Length,  # Clear distance between transverse stiffeners
    V_u: OrZero[Force] | None = None,
    I_st: Inertia | None = None,  # Moment of inertia of the stiffener
    e: OrZero[Length] | None = None,  # From the end of the stiffener's weld to the toe of the flange's weld
    g: OrZero[Length] | None = None,  # Clear gap between intermittent fillets
    s: Length | None = None,  # Spacing of the bolts that join the stiffener to the web
    P_f: Force | None = None,  # Force in the compression flange, if bracing is joined to the stiffener
) -> Inertia:
    """Detailing of transverse stiffeners.

    Whether they are needed, their stiffness, and how they are joined. Each size that is given is checked.
    """
    with part("With no stiffeners", governs=False):
        unstiffened_strength(APPENDIX, d, h, t_w, F_yw, V_u)
    I_st_min = least_inertia(APPENDIX, a, h, t_w, I_st)
    e_min = 4 * t_w  # Least distance from the end of the weld to the flange's weld
    e_max = 6 * t_w  # Greatest distance from the end of the weld to the flange's weld
    if e is not None:
        requirement("End of the stiffener's weld", e_min <= e <= e_max)
    g_max = min(16 * t_w, 250 * mm)  # Greatest clear gap between intermittent fillets
    if g is not None:
        requirement("Gap between intermittent fillets", g <= g_max)
    s_max = 300 * mm  # Greatest spacing of bolts
    if s is not None:
        requirement("Spacing of the stiffener's bolts", s <= s_max)
    if P_f is not None:
        R_u = 0.01 * P_f  # Force for the joint between the stiffener and the compression flange
    note(
        "A stiffener that carries no concentrated force may stop short of the tension flange. A single stiffener must "
        "be joined to a compression flange that is a plate."
    )
    return I_st_min
