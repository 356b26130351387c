"""A composite beam with studs under positive moment: all but the checks of the bare steel."""

from steeltools.calc import InputError, OrZero, OutOfScope, ceil, note, part, requirement, step, unchecked, warn
from steeltools.materials import Steel
from steeltools.sections import Section
from steeltools.standards.lrfd.composite.composite_flexure import (
    concrete_area,
    elastic_strength,
    plastic_strength,
    refuse_other_shapes,
    slab_width,
    warn_if_few_connectors,
    web_is_compact,
)
from steeltools.standards.lrfd.composite.detailing import deck_anchorage, greatest_pitch, slab_thickness, stud_details
from steeltools.standards.lrfd.composite.shear_connectors import (
    CompositeRules,
    connector_modulus,
    reduction,
    stud_strength,
)
from steeltools.units import Density, Force, Length, Moment, Span, Stress


@step()
def rib_concrete(ribs: str, b_eff: Length, w_r: Length | None, s_r: Length | None) -> Length | None:
    if w_r is None:
        return None
    if s_r is None:
        raise InputError("s_r", "This input is required for a slab on steel deck.")
    if w_r >= s_r:
        raise InputError("s_r", "The rib spacing must be greater than the rib width, {w_r}.", w_r=w_r)
    if ribs == "perpendicular":
        note("The concrete in ribs across the beam is not counted.")
        return None
    b_r = b_eff * w_r / s_r  # Width of all the ribs within the effective width
    return b_r


@step()
def shear_span(L: Span, L_v: Span | None) -> Span:
    if L_v is None:
        L_v = L / 2  # From maximum to zero moment
    if L_v > L:
        raise InputError("L_v", "This length cannot be greater than the span.")
    return L_v


@step()
def studs_provided(
    code: CompositeRules, V_hf: Force, Q_n: Force, n_s: int | None, N_r: int, L_v: Span, s_max: Length
) -> tuple[int, Length]:
    n_req = ceil(V_hf / Q_n)  # @count Studs for full composite action
    if n_s is None:
        n_s = N_r * max(ceil(n_req / N_r), ceil(L_v / s_max))  # Studs between maximum and zero moment
    s_l: Length = L_v / ceil(n_s / N_r)  # Spacing of the rows, evenly spread
    return n_s, s_l


@step()
def row_of_studs(
    b_f: Length, d_s: Length, N_r: int, L_e: OrZero[Span] | None, ribs: str, s_l: Length, s_r: Length | None
) -> OrZero[Length] | None:
    b_s = 4 * d_s * (N_r - 1) + d_s  # Width of a row, with its studs four diameters apart
    requirement("The row fits on the flange", b_s <= b_f)
    if ribs == "perpendicular" and s_r is not None:
        requirement("There is a rib for each row", s_l >= s_r)
    if L_e is None:
        return None
    if L_e < b_s / 2:
        raise InputError("L_e", "The studs would stand outside the edge of the slab.")
    c_s: Length = L_e - b_s / 2  # Side cover at the slab edge
    return c_s


@step()
def staged_moment(shored: bool, M_1: OrZero[Moment] | None) -> OrZero[Moment]:
    if shored:
        M_0: Moment = 0  # With shores the bare steel carries no moment
        return M_0
    if M_1 is None:
        raise InputError("M_1", "A slender web is checked stage by stage. Give this moment, or choose shores.")
    return M_1


@step()
def beam_with_studs(
    code: CompositeRules,
    section: Section,
    steel: Steel,
    L: Span,
    s: Span,
    t_c: Length,
    f_c_prime: Stress,
    H_s: Length,
    M_u: Moment | None,
    n_s: int | None,
    d_s: Length,
    N_r: int,
    ribs: str,
    h_r: Length | None,
    w_r: Length | None,
    s_r: Length | None,
    shored: bool,
    M_1: Moment | None,
    L_e: Span | None,
    L_v: Span | None,
    M_up: Moment | None,
    n_p: int | None,
    over_web: bool,
    w_c: Density,
    F_us: Stress,
) -> Moment:
    refuse_other_shapes(section)
    if (M_up is None) != (n_p is None):
        raise InputError("n_p" if n_p is None else "M_up", "A concentrated load needs its moment and its studs.")
    if shored and M_1:
        warn("The beam is shored, so the moment on the bare steel is ignored.")
    F_y = steel.F_y
    b_eff = slab_width(code, L, s, L_e)
    E_c = connector_modulus(code, f_c_prime, w_c)
    R = reduction(code, ribs, h_r, w_r, H_s, d_s, N_r)
    Q_n = stud_strength(code, d_s, F_us, f_c_prime, E_c, R)
    with part("Composite action"):
        b_r = rib_concrete(ribs, b_eff, w_r, s_r)
        A_c = concrete_area(b_eff, t_c, h_r, b_r)
        P_y = section.A * F_y  # Yield force of the steel section
        V_hf = min(0.85 * f_c_prime * A_c, P_y)  # @V_h Horizontal shear for full composite action
        t_s = slab_thickness(t_c, h_r, H_s)
        s_max = greatest_pitch(code, ribs, t_s)
        L_v = shear_span(L, L_v)
        n_s, s_l = studs_provided(code, V_hf, Q_n, n_s, N_r, L_v, s_max)
        if n_s * Q_n >= V_hf:  # Full composite action
            V_h = V_hf
        else:  # Partial composite action
            V_h = n_s * Q_n  # @partial Horizontal shear
        eta = V_h / V_hf  # Degree of composite action
        warn_if_few_connectors(V_h, V_hf)
    _compact = web_is_compact(code, section, F_y)
    if _compact:
        phi_M_n = plastic_strength(code, section, F_y, P_y, V_h, f_c_prime, b_eff, t_c, h_r, b_r, M_u)
    elif eta < 1:
        raise OutOfScope(
            code.ref("elastic"),
            "A slender web needs elastic stresses, and the text has no formula for the slip of a partly composite "
            "beam. Use at least {count} studs.",
            count=ceil(V_hf / Q_n),
        )
    else:
        M_1 = staged_moment(shored, M_1)
        phi_M_n = elastic_strength(code, section, F_y, f_c_prime, E_c, b_eff, t_c, t_s, M_1, M_u)
    if n_p is not None:
        if n_p > n_s:
            raise InputError("n_p", "These studs are some of the {count} up to the maximum moment.", count=n_s)
        with part("At the concentrated load"):  # @point_load
            if _compact:
                V_hp = min(V_hf, n_p * Q_n)  # @partial Horizontal shear
                plastic_strength(code, section, F_y, P_y, V_hp, f_c_prime, b_eff, t_c, h_r, b_r, M_up)
            else:
                unchecked("Studs up to the load, with a slender web")
    c_s = row_of_studs(section.b_f, d_s, N_r, L_e, ribs, s_l, s_r)
    stud_details(code, ribs, d_s, H_s, section.t_f, over_web, t_c, t_s, s_l, s_max, None, c_s)
    deck_anchorage(code, ribs, s_l, None)
    return phi_M_n


@step()
def construction_length(L: Span, L_b: OrZero[Span] | None, M_1: OrZero[Moment] | None) -> OrZero[Span]:
    note("The steel alone carries all that is applied before the concrete reaches 75 % of its strength.")
    if M_1 is None:
        unchecked("Moment on the bare steel, which was not given")
    if L_b is None:
        L_b = L  # No bracing within the span
    return L_b
