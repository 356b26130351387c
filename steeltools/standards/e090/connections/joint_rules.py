"""General rules for connections: 10.1."""

from steeltools.calc import OrZero, check, step, unshown, warn
from steeltools.standards.lrfd.basis import Method
from steeltools.standards.lrfd.connections import joint_rules
from steeltools.standards.lrfd.connections.joint_rules import JointRules
from steeltools.units import Force, Length, kN

JOINTS = JointRules(
    standard="e090",
    unit=kN,
    least=45,
    tall=38,
    crane=45,
    crane_unit=kN,
    steep=20,
    refs={"splice": "10.1.4", "access": "10.1.5", "least": "10.1.6", "pretension": "10.1.9"},
)


@step()
def warn_if_light(_strengths: tuple[Force | None, ...], _asd: bool) -> None:
    _least = 27 * kN if _asd else JOINTS.least * kN
    if unshown(any(strength is not None and strength < _least for strength in _strengths)):
        warn("The connection carries less than {force}, which 10.1.6 allows only in secondary members.", force=_least)


@check("10.1.4", covers=["10.1.4"])
def bearing_splice(
    P_u: OrZero[Force],  # Required compressive strength of the member
    D: OrZero[Force] = 0,  # Compression from the dead load, unfactored
    W: OrZero[Force] = 0,  # Tension from wind, unfactored
    E: OrZero[Force] = 0,  # Tension from the earthquake, unfactored
    column: bool = False,  # The member is a column
    R_c: Force | None = None,  # Strength of the connection, to compare
    method: Method = "LRFD",
) -> Force:
    """Force in a compression splice that bears."""
    if method == "ASD":
        T_u = max(max(W, E / 1.4) - 0.75 * D, 0)  # [10.1.4] Tension across the joint
    else:
        T_u = max(max(1.3 * W, E) - 0.9 * D, 0)  # 1.4-6 Tension across the joint
    R_req = joint_rules.splice_force(JOINTS, P_u, T_u, column)
    joint_rules.against_strength(R_req, R_c)
    return R_req


@check("10.1.5", topic="Welds", covers=["10.1.5"])
def access_hole(
    t: Length,  # Thickness of the part with the hole
    l: Length | None = None,  # Length of the access hole
    h: Length | None = None,  # Height of the access hole
) -> Length:
    """Weld access hole."""
    return joint_rules.access_size(JOINTS, t, l, h)


@check("10.1.6", covers=["10.1.6"])
def minimum_connection(
    R_u: OrZero[Force],  # Force from the analysis
    R_c: Force | None = None,  # Strength of the connection, to compare
    secondary: bool = False,  # Secondary member: lacing, a sag rod or a girt
    P_c: Force | None = None,  # Strength of the member, if it belongs to a truss
    method: Method = "LRFD",
) -> Force:
    """Least force on a connection.

    At the end of a truss member, an analysis that includes handling, transport and erection may justify less than half
    its strength.
    """
    if method == "ASD" and not secondary:
        R_req = max(R_u, 27 * kN)  # [10.1.6] Force to design the connection for
    else:
        R_req = joint_rules.least_force(JOINTS, R_u, secondary)
    if P_c is not None:
        R_req = max(R_req, 0.5 * P_c)  # [10.1.6] At the end of a truss member
    joint_rules.against_strength(R_req, R_c)
    return R_req


pretension_required = joint_rules.pretension_required.under("10.1.9", JOINTS, covers=["10.1.9"])
