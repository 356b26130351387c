"""General rules for connections: F.2.10.1."""

from steeltools.calc import OrZero, check, note, requirement, unchecked, unshown
from steeltools.standards.lrfd.connections.joint_rules import (
    Fastening,
    JointRules,
    Place,
    access_size,
    against_strength,
    least_force,
    pretension_by_height,
    splice_force,
)
from steeltools.units import Force, Length, Span, Temperature, degC, kN, mm, tonf

JOINTS = JointRules(
    standard="nsr98",
    unit=kN,
    least=45,
    tall=40,
    crane=5,
    crane_unit=tonf,
    steep=22,
    refs={"splice": "F.2.10.1.4", "access": "F.2.10.1.6", "least": "F.2.10.1.7", "pretension": "F.2.10.1.11"},
)


@check("F.2.10.1.4")
def bearing_splice(
    P_u: OrZero[Force],  # Required compressive strength of the member
    T_u: OrZero[Force],  # Tension across the joint under combination B.2.5-6
    column: bool = False,  # The member is a column
    R_c: Force | None = None,  # Strength of the connection, to compare
) -> Force:
    """Force in a compression splice that bears."""
    R_req = splice_force(JOINTS, P_u, T_u, column)
    against_strength(R_req, R_c)
    return R_req


@check("F.2.10.1.6", topic="Welds", covers=["access-hole"])
def access_hole(
    t: Length,  # Thickness of the part with the hole
    l: Length | None = None,  # Length of the access hole
    h: Length | None = None,  # Height of the access hole
    heavy: bool = False,  # Heavy section: ASTM A6 group 4 or 5, or built of plates over 50 mm
    T: Temperature | None = None,  # Preheat of the groove-welded splice
) -> Length:
    """Weld access hole, and preheat of a heavy splice."""
    l_min = access_size(JOINTS, t, l, h)
    if unshown(heavy or t > 50 * mm):
        T_min = 180 * degC  # [F.2.10.2.8] Least preheat of a heavy section
        if T is None:
            unchecked("Preheat")  # [F.2.10.2.8]
        else:
            requirement("Preheat", T >= T_min)  # [F.2.10.2.8]
        note("Grind thermal cuts to bright metal, and inspect them with magnetic particles or dye penetrant.")
    return l_min


@check("F.2.10.1.7", covers=["min-connection"])
def minimum_connection(
    R_u: OrZero[Force],  # Force from the analysis
    R_c: Force | None = None,  # Strength of the connection, to compare
    secondary: bool = False,  # Secondary member: lacing, a sag rod or a girt
) -> Force:
    """Least force on a connection."""
    R_req = least_force(JOINTS, R_u, secondary)
    against_strength(R_req, R_c)
    return R_req


@check("F.2.10.1.11", covers=["pretension-required"])
def pretension_required(
    place: Place,  # Connection
    H: Span,  # Height from the pavement to the top of the roof beams
    B: Span | None = None,  # Least horizontal dimension of the structure
    fastening: Fastening = "snug bolts",  # Kind of fastening
    Q: Force | None = None,  # Capacity of the crane, if the structure carries one
    dynamic: bool = False,  # It supports running machinery, impact or load reversal
    h_r: OrZero[Span] = 0,  # Rise of the roof
    i: OrZero[float] = 0,  # Slope of the roof, in percent
) -> Span:
    """Where snug bolts are not allowed.

    The limits on height are for multi-storey structures.
    """
    return pretension_by_height(JOINTS, place, fastening, H, B, Q, dynamic, h_r, i)
