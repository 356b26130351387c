"""A beam or purlin with all its limit states: C3, and deflection on the effective inertia."""

from typing import Annotated, Literal

from steeltools import InputError, OutOfScope, check, step
from steeltools.calc import Between, OrZero, Text, limit_state, note, requirement, unchecked, unshown, warn
from steeltools.materials import Steel
from steeltools.sections import ColdFormed
from steeltools.standards.aisi96 import shear
from steeltools.standards.aisi96.basis import E, Method, factored_load, member_notices
from steeltools.standards.aisi96.combined import roofs
from steeltools.standards.aisi96.concentrated import crippling
from steeltools.standards.aisi96.concentrated.crippling import I_SECTION, SINGLE_WEB, Bearing, Loading, Position
from steeltools.standards.aisi96.elements import effective
from steeltools.standards.aisi96.elements.flats import Side, web_area
from steeltools.standards.aisi96.elements.limits import Web
from steeltools.standards.aisi96.flexure import beams
from steeltools.standards.aisi96.flexure.lateral_buckling import Gradient, Route, Unbraced
from steeltools.standards.aisi96.materials import raised_yield
from steeltools.standards.inputs import BeamSpan, StiffenerSpacing
from steeltools.units import Force, Length, LineLoad, Modulus, Moment, Span, Stress

Bracing = Literal["discrete braces", "through-fastened, simple span", "through-fastened, continuous", "standing seam"]
_IN_SERVICE = Text("Effective section under service load")


@step("C3.2")
def beam_shear(section: ColdFormed, F_y: Stress, a: Length | None, method: Method, V_u: OrZero[Force] | None) -> Force:
    """Shear."""
    n, h = web_area(section, "top")
    V_d = shear.sheet_shear(h, section.t, F_y, a, method)
    if unshown(n > 1):
        V_d = n * V_d  # All the webs
    limit_state("Shear", V_d, V_u)
    return V_d


@step("C3.4")
def beam_crippling(
    section: ColdFormed,
    F_y: Stress,
    N: Length,
    position: Position,
    loading: Loading,
    method: Method,
    P_u: OrZero[Force] | None,
) -> Force:
    """Web crippling."""
    n, h = web_area(section, "top")
    _lipped = section.shape == "RHS" or (bool(section.D) and section.shape != "hat")
    _single = "single web, stiffened flanges" if _lipped else "single web, unstiffened flanges"
    _kind, _factors = ("I-section", I_SECTION) if section.shape == "I" else (_single, SINGLE_WEB)
    P_n = crippling.nominal_crippling(h, section.t, section.R, Bearing(N, position, loading), F_y, _kind)
    if unshown(n > 1):
        P_n = n * P_n  # All the webs
    P_d = factored_load(P_n, _factors, method)
    limit_state("Web crippling", P_d, P_u)
    return P_d


@step("B2.1(b)")
def beam_deflection(
    section: ColdFormed, F_y: Stress, S_e: Modulus, side: Side, L: Span, q_s: LineLoad, n_L: float
) -> None:
    """Deflection of a simple span."""
    M_s = q_s * L**2 / 8  # Service moment
    if M_s > S_e * F_y:
        requirement("The section stays elastic under service load", False)
        return
    _found = effective.at_moment(section, side, M_s, F_y)
    f_d = _found.f_c  # Stress at the compression face, by iteration
    y_c, I_e = effective.bent_section(section, side, _found, _IN_SERVICE, False)
    note("The inertia at midspan is used for the whole span, with Procedure I. Both are on the safe side.")
    Delta: Length = 5 * q_s * L**4 / (384 * E * I_e)  # Deflection at midspan
    Delta_max: Length = L / n_L  # Chosen limit; the specification sets none
    limit_state("Deflection", Delta_max, Delta)


@step()
def short_span(section: ColdFormed, L: Span) -> None:
    _projection = section.B / 2 if section.shape in ("hat", "RHS") else section.B + section.D * (section.shape == "I")
    if unshown(L < 30 * _projection):
        warn("The span is under 30 flange widths. With concentrated loads, check shear lag too (B1.1(c)).")


@step()
def sheathed_moment(
    section: ColdFormed,
    F_y: Stress,
    S_e: Modulus,
    bracing: Bracing,
    L: Span | None,
    R: float | None,
    method: Method,
    M_u: OrZero[Moment] | None,
) -> Moment:
    note("The unbraced length and Cb are not used with this bracing.")
    if bracing == "standing seam":
        if R is None:
            raise InputError("R", "A standing-seam roof needs the reduction factor from its base test.")
        M_d = roofs.seamed_moment(section, F_y, S_e, R, method, M_u)
        return M_d
    if L is None:
        raise InputError("L", "A through-fastened beam needs its span.")
    _spans = "continuous" if bracing == "through-fastened, continuous" else "simple span"
    M_d = roofs.fastened_moment(section, F_y, S_e, L, _spans, method, M_u)
    return M_d


@check("C3", design=True, covers=["C3.1.3", "C3.1.4"])
def beam(
    section: ColdFormed,
    steel: Steel,
    L_b: OrZero[Span],  # Unbraced length (zero if braced all along)
    M_u: OrZero[Moment] | None = None,
    V_u: OrZero[Force] | None = None,
    P_u: OrZero[Force] | None = None,  # Concentrated load or reaction
    N: Length | None = None,  # Bearing length
    method: Method = "LRFD",
    C_b: Gradient = 1,
    M_uv: OrZero[Moment] | None = None,  # Moment where the shear and the reaction act (the greatest if left out)
    position: Position = "end",  # Position (an end is within 1.5 h of the member's end)
    loading: Loading = "one flange",  # Loading (two flanges if opposed loads are within 1.5 h)
    bracing: Bracing = "discrete braces",  # Bracing (through-fastened means the tension flange, as under uplift)
    route: Route | None = None,  # Route for lateral buckling (simplified for a Z if left out)
    R: Annotated[float, Between(0.05, 1)] | None = None,  # Reduction factor from the base test of a standing seam
    L: BeamSpan | None = None,
    q_s: LineLoad | None = None,  # Uniform service load, for the deflection of a simple span
    n_L: float = 240,  # Span over the greatest deflection allowed
    web: Web = "unreinforced",  # Stiffeners of the web
    a: StiffenerSpacing | None = None,
    side: Literal["top", "bottom"] = "top",  # Compressed side of the sketch
    reserve: bool = False,  # Use the inelastic reserve
    cold_work: bool = False,  # Use the cold work of forming
) -> Moment:
    """Beam or purlin.

    Bending about x, shear, web crippling, their interactions and deflection. The load must not twist the member. In
    ASD, give service loads.
    """
    if section.shape in ("L", "tube"):
        raise OutOfScope("C3.2", "Shear and crippling need a flat, upright web. Use aisi96.flexure for this section.")
    if (a is None) == (web == "bearing and intermediate stiffeners"):
        raise InputError("a", "Give the distance a when the web has intermediate stiffeners, and only then.")
    if q_s is not None and L is None:
        raise InputError("L", "The deflection needs the span.")
    if M_uv is not None and M_u is None:
        raise InputError("M_u", "Give the greatest moment too, so that bending alone is checked.")
    if M_uv is not None and M_u is not None and M_uv > M_u:
        raise InputError("M_uv", "It cannot exceed M_u, which is the greatest moment.")
    member_notices(section, steel)
    F_y = raised_yield(section, steel, side, True) if cold_work else steel.F_y
    _discrete, _idle = bracing == "discrete braces", R is not None and bracing != "standing seam"
    if _idle:
        warn("The factor R was not used. It needs a standing seam as the bracing.")
    _reserve = reserve and beams.reserve_allowed(section, side, L_b, cold_work or not _discrete)
    M_do, S_e = beams.section_moment(section, F_y, side, method, M_u, web, True, _reserve, V_u)
    if _discrete:
        M_d = beams.braced_moment(section, F_y, side, M_do, Unbraced(L_b, None, C_b, 1.0, route), method, M_u)
    else:
        M_d = sheathed_moment(section, F_y, S_e, bracing, L, R, method, M_u)
    V_d = beam_shear(section, steel.F_y, a, method, V_u)
    if M_uv is None:
        M_uv = M_u  # Moment taken with the shear and the reaction
    if M_uv is not None and V_u is not None:
        shear.shear_interaction(M_uv, M_do, V_u, V_d, a is not None)
    _loaded = bool(P_u) or (P_u is None and (bool(M_u) or bool(V_u)))
    if web != "unreinforced":
        warn("Web crippling is left to the bearing stiffeners, which must meet B6.1.")
        if _loaded:
            unchecked("Bearing stiffeners")  # [B6.1]
    elif N is None and P_u is not None and not P_u:
        note("No load bears on the flanges, so web crippling does not apply.")
    elif N is None:
        unchecked("Web crippling")  # [C3.4]
        note("Give the bearing length N. If cleats carry the reaction straight to the web, give P_u = 0.")
    else:
        P_d = beam_crippling(section, steel.F_y, N, position, loading, method, P_u)
        if M_uv is not None and P_u is not None:
            crippling.crippling_interaction(P_u, P_d, M_uv, M_do, section.shape != "I", method)
        elif _loaded and P_u is None:
            unchecked("Web crippling")  # [C3.4]
            note("Give the concentrated load or reaction P_u.")
    if L is not None:
        short_span(section, L)
    if q_s is not None and L is not None:
        beam_deflection(section, F_y, S_e, side, L, q_s, n_L)
    return M_d
