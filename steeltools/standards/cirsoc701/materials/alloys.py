"""Properties of aluminium and its alloys: A.2, C.1 and C.2."""

from steeltools.calc import InputError, OrZero, OutOfScope, Signed, Text, check, note, part, tabulate
from steeltools.materials._alloy import Alloy, Filler, Product
from steeltools.standards.cirsoc701.materials import factors, strengths
from steeltools.standards.cirsoc701.materials.buckling_constants import FAMILIES, nominal_crossing, show_constants
from steeltools.standards.inputs import Thickness
from steeltools.units import Area, Density, Length, MassPerLength, MPa, Span, Stress, Temperature, degC, parse

_rho = parse("2700 kg/m3", Density)
FACTORS = (
    (Text("General yielding"), "φy", factors.phi_y),
    (Text("Beams and their elements"), "φb", factors.phi_b),
    (Text("Elements of columns"), "φc", factors.phi_c),
    (Text("Rupture"), "φu", factors.phi_u),
    (Text("Elastic buckling of tubes"), "φcp", factors.phi_cp),
    (Text("Elastic shear buckling"), "φv", factors.phi_v),
    (Text("Inelastic shear buckling"), "φvp", factors.phi_vp),
    (Text("Web crippling"), "φw", factors.phi_w),
)


@check("A.2.1", covers=["A.2.1"])
def thermal_movement(
    L: Span,  # Length of the member
    T_min: Signed[Temperature],  # Lowest service temperature
    T_max: Signed[Temperature],  # Highest service temperature
    A_g: Area | None = None,
) -> Length:
    """General properties and thermal movement.

    The standard holds for service temperatures from −45 °C to 95 °C and mainly static loads.
    """
    if T_min > T_max:
        raise InputError("T_min", "The lowest temperature is above the highest.")
    if T_min < -45 * degC or T_max > 95 * degC:
        raise OutOfScope("A.1.1", "The standard holds only for service temperatures from −45 °C to 95 °C.")
    nu = 0.33  # [A.2.1] Poisson's ratio
    rho_al = _rho  # [A.2.1] Density
    epsilon_T = 23e-6 * (T_max - T_min) / degC  # [A.2.1] Thermal strain
    Delta_L: Length = epsilon_T * L  # Free change of length
    if A_g is not None:
        w: MassPerLength = rho_al * A_g  # Mass per unit length
    return Delta_L


@check("A.2.2", covers=["A.2-1", "A.2-2"])
def alloy_properties(
    alloy: Alloy,
    product: Product | None = None,
    t: Thickness | None = None,
    welded: bool = False,  # Within 25 mm of a weld
    filler: Filler | None = None,
) -> Stress:
    """Mechanical properties of an alloy.

    The minimum values of Table A.2-1 and, next to a weld, of Table A.2-2.
    """
    _metals = strengths.metals_of(alloy, product, (t,), "none", filler, welded)
    strengths.parent_properties(alloy.name, _metals.base)
    F_yv = _metals.base.F_yv  # [Table A.2-1] Yield stress in shear
    E = _metals.base.E
    E_d = E - 700 * MPa  # [Table A.2-1] Modulus of elasticity for deflections
    G = 3 * E / 8  # C.4.3-7 Shear modulus
    if welded:
        strengths.welded_properties(alloy.name, _metals.welded)
        F_ywv = _metals.welded.F_ywv  # [Table A.2-2] Yield stress in shear
        F_ywt = _metals.welded.F_ywt
        return F_ywt
    F_yt = _metals.base.F_yt
    return F_yt


@check("C.1", covers=["C.1"])
def resistance_factors(
    alloy: Alloy,
    lambda_c: OrZero[float],  # Slenderness parameter of a column
) -> float:
    """Resistance factors.

    Those of members, with the coefficient that divides an alloy's tensile strength. Connections have their own.
    """
    tabulate("Resistance factors (Table C.1-1)", (Text("Limit state"), Text("Factor"), Text("Value")), FACTORS)
    _row = alloy.rows[0]
    K_t = _row.K_t  # [Table C.1-2] Coefficient on the tensile strength
    if alloy.welded_rows:
        note("Within 25 mm of a weld, Kt = 1.")
    return factors.column_factor(lambda_c)


@check("C.2", covers=["C.2"])
def buckling_constants(
    alloy: Alloy,
    product: Product | None = None,
    t: Thickness | None = None,
    welded: bool = False,  # Within 25 mm of a weld
    filler: Filler | None = None,
) -> Stress:
    """Buckling constants.

    Table C.2-2 serves the tempers T5 to T9. Table C.2-1 serves the others, and all weld-affected metal.
    """
    _metals = strengths.material(alloy, product, (t,), (), "at the supports" if welded else "none", filler)
    _metal = _metals.welded if welded else _metals.base
    with part("Buckling constants"):
        show_constants(_metal, FAMILIES)
        C_t = nominal_crossing(_metal)  # [C.2] Curved elements in compression
        if C_t is None:
            note("Ct does not exist for so soft a metal. Design uses the factored curves, which do meet.")
        C_tb = ((_metal.B_tb - _metal.B_t) / (_metal.D_tb - _metal.D_t)) ** 2  # [C.2] Curved elements in bending
        note("Flat elements in bending take k1 = 0.50 and k2 = 2.04 in every temper.")
    B_c = _metal.B_c
    return B_c
