"""How many bolts an eccentric group is worth. The keys of the rules are centre, curve and C."""

from math import exp

from steeltools.calc import (
    OrZero,
    Rules,
    Signed,
    Text,
    balance,
    cosd,
    figure,
    given,
    note,
    sind,
    sqrt,
    step,
    tabulate,
    unshown,
)
from steeltools.standards.lrfd.bolts import bolt_forces
from steeltools.standards.lrfd.bolts.bolt_forces import DELTA_MAX, MOST_LISTED, Bolts
from steeltools.standards.lrfd.connections import applied_moment
from steeltools.standards.lrfd.tension.net_path import Holes
from steeltools.standards.lrfd.welds.groups import Analysis, Direction
from steeltools.units import Area, Force, Length, Moment, inch


@step()
def elastic_coefficient(_group: Bolts, n: int, I: Area, e_n: Signed[Length], theta: Direction) -> float:
    """Elastic method."""
    x, y = bolt_forces.most_loaded(_group)  # Most loaded bolt, from the centroid
    if _group.couple:
        f_x = e_n * y / I  # Horizontal force on the bolt, per unit of load
        f_y = e_n * x / I  # Vertical force on the bolt, per unit of load
    else:
        f_x = sind(theta) / n + e_n * y / I  # Horizontal force on the bolt, per unit of load
        f_y = cosd(theta) / n + e_n * x / I  # Vertical force on the bolt, per unit of load
    C_e = 1 / sqrt(f_x**2 + f_y**2)  # Elastic coefficient
    return C_e


@step("@centre")
def centre_coefficient(code: Rules, _group: Bolts) -> float:
    """Instantaneous centre method."""
    _found = bolt_forces.turning(_group)
    Delta_max = given(DELTA_MAX * inch)  # Deformation of the farthest bolt
    R_max = (1 - exp(-10 * Delta_max / inch)) ** 0.55  # @curve Force on that bolt, as a share of its strength
    if not _found.turns:
        note("The group moves without turning, so its centre is at infinity.")
        n = _group.n
        C = n * R_max  # Coefficient of the group
        return C
    x_0 = _found.x_0  # Instantaneous centre, to the right of the centroid, found by iteration
    y_0 = _found.y_0  # Instantaneous centre, above the centroid
    note("Each other bolt deforms in proportion to its distance r from the centre, and follows the same curve.")
    if unshown(_group.n <= MOST_LISTED):
        tabulate(
            "Force R on each bolt, as a share of the strength of one",
            (Text("Bolt"), "x", "y", "r", "Delta", "R", "R_p", "M_0"),
            _found.rows,
        )
    sum_R_p = _found.sum_R_p  # Sum of the bolt forces, along the load
    sum_R_n = _found.sum_R_n  # Sum of the bolt forces, across the load
    sum_M_0 = _found.sum_M_0  # Sum of their moments R·r about the centre
    e_0 = _found.e_0  # Arm of the load about the centre
    C = sum_M_0 / e_0  # @C Coefficient of the group
    if not _group.couple:
        balance("Forces and moments give the same load", sum_R_p, C)
    return C


@step()
def group_coefficient(code: Rules, _group: Bolts, analysis: Analysis) -> tuple[float, Area]:
    n = _group.n  # Number of bolts
    _elastic = analysis == "elastic"
    if _group.concentric:
        C = n  # Coefficient for a load through the centroid
        figure(bolt_forces.draw_bolts, _group, _elastic)
        return C, _group.I
    I = _group.I  # Sum of x² + y², from the centroid
    e, e_y, theta = _group.e, _group.e_y, _group.angle
    if _group.couple:
        e_n = given(_group.e)  # Arm of the couple, positive clockwise
    elif unshown(theta != 0):
        e_n = e * cosd(theta) + e_y * sind(theta)  # Arm of the load about the centroid, positive clockwise
    else:
        e_n = e  # Arm of the load about the centroid, positive clockwise
    C_e = elastic_coefficient(_group, n, I, e_n, theta)
    if _elastic:
        C = C_e  # Coefficient of the group
    else:
        C = centre_coefficient(code, _group)
    figure(bolt_forces.draw_bolts, _group, _elastic)
    return C, I


@step()
def loaded_group(
    _points: Holes,
    _e: Signed[Length],
    _e_y: Signed[Length],
    _angle: Direction,
    P_u: OrZero[Force] | None,
    M_u: Signed[Moment] | None,
) -> tuple[Bolts, Force | None]:
    _e, _e_y = applied_moment.moved_load(_e, _e_y, _angle, P_u, M_u)
    _sense = applied_moment.couple_sense(P_u, M_u)
    _group = bolt_forces.placed(_points, _e, _e_y, _angle, _sense)
    if _group.couple and M_u is not None:
        P_u = applied_moment.couple_force(_group.e, M_u)
    return _group, P_u
