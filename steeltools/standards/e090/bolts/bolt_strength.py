"""The strength of bolts and threaded parts, and slip: 10.3.1, 10.3.6 to 10.3.9 and 10.3.11."""

from dataclasses import dataclass
from typing import Annotated, Literal

from steeltools.calc import Between, OrZero, OutOfScope, Record, ceil, check, given, limit_state, step, warn
from steeltools.materials import Steel
from steeltools.standards.e090.bolts import asd_bolts
from steeltools.standards.e090.bolts.rules import ALLOWABLE, BOLTS
from steeltools.standards.inputs import BoltDiameter, OneThird, ShearPlanes
from steeltools.standards.lrfd.basis import Basis, Method, design_basis
from steeltools.standards.lrfd.bolts import bolt_strength
from steeltools.standards.lrfd.bolts.bolt_holes import Hole
from steeltools.standards.lrfd.bolts.bolt_strength import Grade, HighStrength, Threads
from steeltools.standards.lrfd.connections.connected_parts import within_thickness
from steeltools.units import Force, Length, Stress, mm

Surface = Literal["A", "B", "C"]
Friction = Annotated[float, Between(0.1, 1)]


@dataclass(frozen=True)
class Faying(Record):
    """The holes and surfaces of a slip-critical joint, and its pretension if no table gives it."""

    hole: Hole
    surface: Surface
    mu: float | None
    T_b: Force | None


@check("10.3.1", covers=["10.3.1"])
def bolt_pretension(
    grade: HighStrength,  # Grade
    d: BoltDiameter,
) -> Force:
    """Minimum bolt pretension.

    Bolts may be left snug-tight only where they carry no tension, slip is acceptable, and neither loosening nor
    fatigue matters.
    """
    return bolt_strength.listed_pretension(BOLTS, grade, d)


@check("10.3.6", covers=["10.3.6", "10.3.6-ASD"], not_covered=["bearing at the holes"])
def bolt_shear(
    grade: Grade,  # Grade
    threads: Threads,
    d: BoltDiameter,
    shear_planes: ShearPlanes = 1,
    joint_length: OrZero[Length] | None = None,  # Length of a tension splice, from the first bolt to the last
    V_u: OrZero[Force] | None = None,  # Shear on one bolt
    F_u: Stress | None = None,  # Tensile strength of a threaded part
    method: Method = "LRFD",
    one_third: OneThird = False,
) -> Force:
    """One bolt in shear.

    For a bearing-type joint. Bearing at the holes is a separate check.
    """
    basis = design_basis(method, one_third)
    A_b = bolt_strength.shank_area(d)
    if not basis.asd:
        return bolt_strength.one_in_shear(BOLTS, grade, threads, A_b, shear_planes, joint_length, F_u, V_u)
    bolt_strength.check_material(grade, F_u)
    N_s = given(shear_planes)  # Shear planes
    F_v = asd_bolts.allowable_shear(grade, threads, F_u, joint_length, one_third)
    R_av = F_v * A_b * N_s  # [10.3.6] Allowable shear on one fastener
    limit_state("Bolt shear", R_av, V_u)  # [10.3.6]
    return R_av


@check("10.3.6", covers=["10.3.6", "10.3.6-ASD"], not_covered=["bending of the plate, and prying"])
def bolt_tension(
    grade: Grade,  # Grade
    d: BoltDiameter,
    T_u: OrZero[Force] | None = None,  # Tension on one bolt, with any prying
    F_u: Stress | None = None,  # Tensile strength of a threaded part
    method: Method = "LRFD",
    one_third: OneThird = False,
) -> Force:
    """One bolt or threaded rod in tension."""
    basis = design_basis(method, one_third)
    A_b = bolt_strength.shank_area(d)
    if not basis.asd:
        return bolt_strength.one_in_tension(BOLTS, grade, A_b, F_u, T_u)
    bolt_strength.check_material(grade, F_u)
    F_t = asd_bolts.allowable_tension(grade, F_u, one_third)
    R_at = F_t * A_b  # [10.3.6] Allowable tension on one fastener
    limit_state("Bolt tension", R_at, T_u)  # [10.3.6]
    return R_at


@check(
    "10.3.7", covers=["10.3.7", "10.3.7-ASD"], not_covered=["bearing at the holes", "bending of the plate, and prying"]
)
def bolt_interaction(
    grade: Grade,  # Grade
    threads: Threads,
    d: BoltDiameter,
    V_u: OrZero[Force],  # Shear on one bolt
    T_u: OrZero[Force],  # Tension on one bolt, with any prying
    shear_planes: ShearPlanes = 1,
    joint_length: OrZero[Length] | None = None,  # Length of a tension splice, from the first bolt to the last
    F_u: Stress | None = None,  # Tensile strength of a threaded part
    method: Method = "LRFD",
    one_third: OneThird = False,
) -> Force:
    """One bolt in tension and shear.

    For a bearing-type joint. Bearing at the holes is a separate check.
    """
    basis = design_basis(method, one_third)
    A_b = bolt_strength.shank_area(d)
    N_s = given(shear_planes)  # Shear planes
    f_v = bolt_strength.acting_shear(V_u, A_b, N_s)
    if not basis.asd:
        bolt_strength.one_in_shear(BOLTS, grade, threads, A_b, N_s, joint_length, F_u, V_u)
        F_t = bolt_strength.tension_stress(BOLTS, grade, F_u)
        F_t_prime = bolt_strength.combined_stress(BOLTS, grade, threads, F_u, F_t, f_v)
        return bolt_strength.tension_with_shear(BOLTS, F_t_prime, A_b, T_u)
    bolt_strength.check_material(grade, F_u)
    F_v = asd_bolts.allowable_shear(grade, threads, F_u, joint_length, one_third)
    R_av = F_v * A_b * N_s  # [10.3.6] Allowable shear on one fastener
    limit_state("Bolt shear", R_av, V_u)  # [10.3.6]
    F_t = asd_bolts.allowable_tension(grade, F_u, one_third)
    F_t_prime = asd_bolts.allowable_with_shear(grade, threads, F_u, F_t, f_v, one_third)
    R_at = F_t_prime * A_b  # [10.3.7] Allowable tension on one fastener
    limit_state("Bolt tension with shear", R_at, T_u)  # [10.3.7]
    return R_at


@check("10.3.6", covers=["10.3.6", "10.3.6-ASD"])
def upset_rod(
    steel: Steel,
    d: Length,  # Diameter of the body
    D: Length,  # Major diameter of the thread
    method: Method = "LRFD",
) -> Force:
    """Upset end of a rod.

    The threaded end must be stronger than the body, which is then checked as a member in tension.
    """
    within_thickness(steel, D)
    F_y = steel.F_y
    F_u = steel.F_u
    if method == "ASD":
        F_t = bolt_strength.tension_stress(ALLOWABLE, "threaded part", F_u)
        F_b = 0.60 * F_y  # Stress of the body
        return bolt_strength.upset_end(ALLOWABLE, d, D, F_t, F_b)
    F_t = bolt_strength.tension_stress(BOLTS, "threaded part", F_u)
    F_b = F_y  # Stress of the body
    return bolt_strength.upset_end(BOLTS, d, D, F_t, F_b)


@step()
def slip_coefficient(surface: Surface) -> float:
    if surface == "A":
        mu = 0.33  # [10.3.8a] Class A: clean mill scale
    elif surface == "B":
        mu = 0.50  # [10.3.8a] Class B: blast-cleaned
    else:
        mu = 0.40  # [10.3.8a] Class C: galvanized and roughened
    return mu


@step()
def factored_slip(
    hole: Hole, mu: float, T_b: Force, N_b: int, N_s: int, V_u: OrZero[Force] | None, T_u: OrZero[Force] | None
) -> Force:
    if hole == "standard":
        phi = 1.0  # [10.3.8a] Resistance factor
    elif hole == "long slot across":
        phi = 0.70  # [10.3.8a] Resistance factor
    elif hole == "long slot along":
        phi = 0.60  # [10.3.8a] Resistance factor
    else:
        phi = 0.85  # [10.3.8a] Resistance factor
    phi_R_str = phi * 1.13 * mu * T_b * N_b * N_s  # [10.3.8a] Slip resistance at factored load
    if T_u:
        k_s = max(1 - T_u / (1.13 * T_b * N_b), 0)  # [10.3.9a] Reduction for the applied tension
        phi_R_str = k_s * phi_R_str  # [10.3.9a] Slip resistance at factored load
    limit_state("Slip", phi_R_str, V_u)  # [10.3.8a]
    return phi_R_str


@step("10.3.8")
def slip_resistance(
    grade: str,
    d: Length,
    faying: Faying,
    N_b: int,
    N_s: int,
    V_u: OrZero[Force] | None,
    T_u: OrZero[Force] | None,
    basis: Basis,
) -> Force:
    """Slip."""
    mu = faying.mu
    T_b = faying.T_b
    if not basis.asd:
        T_b = bolt_strength.pretension(BOLTS, grade, d, T_b)
        if mu is None:
            mu = slip_coefficient(faying.surface)
        return factored_slip(faying.hole, mu, T_b, N_b, N_s, V_u, T_u)
    if mu is not None and mu < 0.33:
        raise OutOfScope("10.3.8b", "The allowable stresses need a slip coefficient of at least 0.33. Use LRFD.")
    if mu is not None or faying.surface != "A":
        warn("ASD has stresses for Class A surfaces alone, so the better surface was not counted.")
    A_b = bolt_strength.shank_area(d)
    return asd_bolts.allowable_slip(grade, d, A_b, faying.hole, N_b, N_s, T_b, V_u, T_u, one_third=basis.one_third)


@check("10.3.8", covers=["10.3.8a", "10.3.8b"], not_covered=["the strength of the bolts", "bearing at the holes"])
def bolt_slip(
    grade: HighStrength,  # Grade
    d: BoltDiameter,
    N_b: int = 1,  # Number of bolts
    shear_planes: ShearPlanes = 1,
    hole: Hole = "standard",
    V_u: OrZero[Force] | None = None,  # Shear on the joint
    T_u: OrZero[Force] | None = None,  # Tension on the joint
    surface: Surface = "A",  # Class of the faying surfaces
    mu: Friction | None = None,  # Slip coefficient from tests, in place of the class
    T_b: Force | None = None,  # Pretension of a bolt that the table does not list
    method: Method = "LRFD",
    one_third: OneThird = False,
) -> Force:
    """Slip of a joint.

    LRFD checks slip at factored load and ASD at service load.
    """
    basis = design_basis(method, one_third)
    N_s = given(shear_planes)  # Shear planes
    return slip_resistance(grade, d, Faying(hole, surface, mu, T_b), N_b, N_s, V_u, T_u, basis)


@step()
def grip_factor(d: Length, L_g: Length) -> float:
    k_g = 1 + 0.01 * max(L_g - 5 * d, 0 * mm) / (2 * mm)  # [10.3.11] Increase in the number of bolts
    return k_g


@check("10.3.11", covers=["10.3.11"])
def long_grip(
    grip: Length,  # Total thickness of the parts joined
    d: BoltDiameter,
    N_b: float,  # Bolts needed for strength
) -> int:
    """A307 bolts with a long grip."""
    k_g = grip_factor(d, grip)
    N = ceil(k_g * N_b)  # [10.3.11] Bolts to provide
    return N
