"""Eccentric fillet weld groups: 6.10."""

from math import exp
from typing import Any, Literal

from steeltools.calc import OrZero, Reading, Signed, Table, check, figure, limit_state, lookup, note, routine, step
from steeltools.materials import Electrode, Steel
from steeltools.standards.lrfd.welds.fillet import Process
from steeltools.standards.lrfd.welds.fillet_joint import Slant
from steeltools.standards.lrfd.welds.weld_elements import Converged, Curve
from steeltools.standards.lrfd.welds.weld_group import (
    Analysis,
    Direction,
    Group,
    centre_found,
    described,
    elastic_group,
    group_equilibrium,
    group_geometry,
    group_parts,
    sketch,
    solved,
)
from steeltools.standards.lrfd.welds.weld_lines import Segments, Shape
from steeltools.standards.lrfd_notes.welds.rules import BASE, LEAST_LEG, WELDS
from steeltools.units import Flow, Force, Length, Stress, inch, kip

WITH_LENGTH = Reading(
    "6.10",
    "corrected",
    "The notes print an element's moment without its length, which the two force components have. It is included.",
)
CAPPED = Reading(
    "6.10",
    "interpreted",
    "The notes limit the stress of an element to 0.6 FEXX and do not say how. Each element is capped and the centre "
    "is found again. Scaling down the whole solution until no element passes the limit gives less, and is shown too.",
)
ELECTRODES = Table("6.11", "Electrode coefficient", {"E60": 0.857, "E70": 1.0, "E80": 1.03, "E90": 1.16})


def _fracture(theta: Any) -> Any:
    return 0.11 * (theta / 5 + 1) ** -0.47


def _stress(theta: Any, Delta: Any) -> Any:
    import numpy as np

    k_1, k_2 = 8.27 * np.exp(0.0114 * theta), 0.4 * np.exp(0.0146 * theta)
    return (10 + theta) / (10 + 0.582 * theta) * 0.791 * (-np.expm1(-k_1 * Delta / 0.11)) ** k_2


def _capped_stress(theta: Any, Delta: Any) -> Any:
    return _stress(theta, Delta).clip(max=0.6)


# The curve of critical_element, for all the elements at once, with deformations in inches.
ULTIMATE, CURVE = Curve(_fracture, _stress), Curve(_fracture, _capped_stress)


@routine
def _solved(group: Group, scale: Flow) -> tuple[Converged, Converged]:
    return solved(CURVE, group, scale), solved(ULTIMATE, group, scale)


@step()
def critical_element(theta: Slant, t_e: Length, F_EXX: Stress) -> Flow:
    R_ult: Flow = (10 + theta) / (10 + 0.582 * theta) * 0.791 * F_EXX * t_e  # 6.6 Its ultimate strength
    Delta_0 = 0.11 * inch  # Deformation at fracture along the axis
    Delta_max = Delta_0 * (theta / 5 + 1) ** -0.47  # 6.7 Its deformation at fracture
    k_1 = 8.27 * exp(0.0114 * theta)
    k_2 = 0.4 * exp(0.0146 * theta)
    R_i: Flow = R_ult * (1 - exp(-k_1 * Delta_max / Delta_0)) ** k_2  # 6.9 Its force per unit length
    R_max: Flow = 0.6 * F_EXX * t_e  # Limit on the force of any element
    note(CAPPED)
    note("Each other element deforms in proportion to its distance from the centre, and follows the same curve.")
    return R_max


@step("6.10")
def turning_group(
    _group: Group, w: Length, t_e: Length, F_EXX: Stress, P_u: OrZero[Force] | None
) -> tuple[Force, Length]:
    """Instantaneous centre method."""
    _scale = t_e * F_EXX
    _found, _free = _solved(_group, _scale)
    theta = centre_found(_found)
    R_max = critical_element(theta, t_e, F_EXX)
    P_n = group_equilibrium(_found)
    note(WITH_LENGTH)
    phi_R_nw = 0.75 * P_n  # [6.10] Design strength of the weld metal
    limit_state("Weld metal", phi_R_nw, P_u)  # [6.10]
    _load, _peak = _free.sum_R_p, _free.f_max
    P_ult = _load  # Ultimate load with no limit on the stress, not for design
    f_ult = _peak  # Greatest force per unit length under that load
    phi_P_s = 0.75 * P_ult * R_max / f_ult  # That solution scaled down to the limit, for comparison
    L_e = P_n / R_max  # Length of concentric weld that would be as stressed
    figure(sketch, _group, w, CURVE)
    return phi_R_nw, L_e


@check("6.10", design=True, covers=["weld-group-elastic", "weld-group-ic"])
def weld_group(
    w: Length,  # Size of the fillet (its leg)
    electrode: Electrode,  # Electrode
    shape: Shape,  # Layout of the welds
    e: Signed[Length],  # Eccentricity: horizontal distance from the centroid to the load
    h: Length | None = None,  # Height of the group, or diameter of the circle
    b: Length | None = None,  # Width of the group
    P_u: OrZero[Force] | None = None,  # Load on the group
    angle: Direction = 0,  # Angle of the load from the downward vertical, positive to the right
    e_y: Signed[Length] = 0,  # Height of the point of the load above the centroid
    segments: Segments | None = None,  # Ends of each segment: x1, y1, x2, y2
    analysis: Analysis = "instantaneous centre",  # Method of analysis
    steel: Steel | None = None,  # Steel (the weaker, if the parts differ)
    t: Length | None = None,  # Thickness of the part whose edge is welded
    t_2: Length | None = None,  # Thickness of the other part
    process: Process = "SMAW",  # Welding process
) -> Force:
    """Eccentric weld group.

    Fillets on a lap joint, under a load in their plane. The origin is the lower left corner of a shape, or the centre
    of a circle. A C opens to the right, and an L has its horizontal weld on top.
    """
    _group = described(shape, h, b, segments, e, e_y, angle)
    t_e, e_n = group_geometry(WELDS, _group, w, process, e, e_y, angle)
    if analysis == "elastic":
        _weld, L_e = elastic_group(WELDS, _group, w, t_e, e_n, electrode.F_EXX, P_u)
    else:
        _weld, L_e = turning_group(_group, w, t_e, electrode.F_EXX, P_u)
    _least = group_parts(WELDS, BASE, _weld, L_e, w, steel, t, t_2, P_u)
    if t is not None and t_2 is not None:
        note(LEAST_LEG)
    return _least


@check("6.10", covers=["weld-group-table"])
def weld_group_table(
    C: float,  # Coefficient from the AISC LRFD Manual, with the resistance factor included
    w: Length,  # Size of the fillet (its leg)
    L: Length,  # Characteristic length of the group
    electrode: Literal["E60", "E70", "E80", "E90"] = "E70",  # Electrode
    P_u: OrZero[Force] | None = None,  # Load on the group
) -> Force:
    """Weld group by a tabulated coefficient.

    The weld metal alone. From 2005 on the AISC tables leave the resistance factor out: multiply their C by 0.75.
    """
    C_1 = lookup(ELECTRODES, electrode)
    D = 16 * w / inch  # Size in sixteenths of an inch
    phi_R_nw = C * C_1 * D * L * kip / inch  # 6.11 Design strength of the weld metal
    limit_state("Weld metal", phi_R_nw, P_u)  # 6.11
    return phi_R_nw
