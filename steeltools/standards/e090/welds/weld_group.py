"""Eccentric fillet weld groups: Appendix 10.2.4(b), and the elastic method with the strength of 10.2.4."""

from steeltools.calc import (
    Demand,
    OrZero,
    OutOfScope,
    Safe,
    Selection,
    Signed,
    check,
    figure,
    limit_state,
    note,
    sind,
    step,
    unshown,
)
from steeltools.materials import Electrode, Steel
from steeltools.standards.e090.welds.rules import BASE, FILLET_BASE, WELDS
from steeltools.standards.e090.welds.weld_filler import not_overmatched
from steeltools.standards.e090.welds.weld_types import directional_stress
from steeltools.standards.inputs import FilletSize, OneThird
from steeltools.standards.lrfd.basis import Method, design_basis
from steeltools.standards.lrfd.connections import applied_moment
from steeltools.standards.lrfd.connections.applied_moment import AppliedMoment
from steeltools.standards.lrfd.welds import assumptions, fillet, groups
from steeltools.standards.lrfd.welds.assumptions import Slant
from steeltools.standards.lrfd.welds.fillet import Process
from steeltools.standards.lrfd.welds.groups import Analysis, Direction, Group
from steeltools.standards.lrfd.welds.weld_curve import CURVE, on_curve
from steeltools.standards.lrfd.welds.weld_lines import Segments, Shape
from steeltools.units import Force, Length, Stress


@step()
def critical_element(theta: Slant, w: Length, F_EXX: Stress) -> Stress:
    Delta_u = min(1.087 * (theta + 6) ** -0.65 * w, 0.17 * w)  # Deformation of the element at fracture
    Delta_m = 0.209 * (theta + 2) ** -0.32 * w  # Deformation of the element at the greatest stress
    p = Delta_u / Delta_m
    F_w = directional_stress(F_EXX, theta)
    F_wi = F_w * (p * (1.9 - 0.9 * p)) ** 0.3  # Stress in the critical element
    note("Each other element deforms in proportion to its distance from the centre, and follows the same curve.")
    return F_wi


@step("Appendix 10.2.4")
def turning_group(
    _group: Group, w: Length, t_e: Length, F_EXX: Stress, P_u: OrZero[Force] | None
) -> tuple[Force, Length]:
    """Instantaneous centre method."""
    _scale = t_e * F_EXX
    _found = on_curve(_group, _scale)
    theta = groups.centre_found(_found)
    critical_element(theta, w, F_EXX)
    P_n = groups.group_equilibrium(_found, _group.couple)
    phi_R_nw = 0.75 * P_n  # [Appendix 10.2.4] Design strength of the weld metal
    limit_state("Weld metal", phi_R_nw, P_u)  # [Appendix 10.2.4]
    f_max = _found.f_max  # Greatest force per unit length
    L_e = P_n / f_max  # Length of concentric weld that would be as stressed
    figure(groups.sketch, _group, w, CURVE)
    return phi_R_nw, L_e


@check("Appendix 10.2.4", design=True, covers=["A10.2.4b"], not_covered=groups.NOT_IN_A_GROUP)
def weld_group(
    w: FilletSize,
    electrode: Electrode,
    shape: Shape,  # Layout of the welds
    e: Signed[Length],  # Eccentricity: horizontal distance from the centroid to the load
    h: Selection[Length] | None = None,  # Height of the group, or diameter of the circle
    b: Selection[Length] | None = None,  # Width of the group
    P_u: Demand[Force] | None = None,  # Load on the group
    angle: Selection[Direction] = 0,  # Angle of the load from the downward vertical, positive to the right
    e_y: Selection[Signed[Length]] = 0,  # Height of the point of the load above the centroid
    segments: Selection[Segments] | None = None,  # Ends of each segment: x1, y1, x2, y2
    analysis: Selection[Analysis] = "instantaneous centre",  # Method of analysis
    steel: Safe[Steel] | None = None,  # Steel (the weaker, if the parts differ)
    t: Safe[Length] | None = None,  # Thickness of the part whose edge is welded
    t_2: Safe[Length] | None = None,  # Thickness of the other part
    process: Safe[Process] = "SMAW",
    method: Method = "LRFD",
    one_third: OneThird = False,
    F_v: Safe[Stress] | None = None,  # Allowable shear stress of the base metal, for ASD
    M_u: AppliedMoment = None,
    built_out: assumptions.BuiltOut = False,
    restrained: assumptions.Restrained = False,
    whole: assumptions.WholeConnection = False,
) -> Force:
    """Eccentric weld group.

    Fillets on a lap joint, under a load in their plane. The origin is the lower left corner of a shape, or the centre
    of a circle. A C opens to the right, and an L has its horizontal weld on top. For a moment alone, give M_u and no
    load.
    """
    basis = design_basis(method, one_third, F_v)
    if method == "ASD" and analysis != "elastic":
        raise OutOfScope("Appendix 10.2.4", "The appendix has no ASD form. Use LRFD, or the elastic method.")
    e, e_y = applied_moment.moved_load(e, e_y, angle, P_u, M_u)
    _sense = applied_moment.couple_sense(P_u, M_u)
    _group = groups.described(shape, h, b, segments, e, e_y, angle, _sense)
    if _group.couple and M_u is not None:
        P_u = applied_moment.couple_force(_group.e, M_u)
    t_e, e_n = groups.group_geometry(WELDS, _group, w, process, e, e_y, angle)
    t_e = groups.long_lines(WELDS, _group, w, t_e)
    if analysis == "elastic":
        _weld, L_e = groups.elastic_group(WELDS, _group, w, t_e, e_n, electrode.F_EXX, P_u, basis)
    else:
        _weld, L_e = turning_group(_group, w, t_e, electrode.F_EXX, P_u)
    _least = groups.group_base(BASE, _weld, L_e, steel, t, t_2, P_u, basis)
    groups.group_size(WELDS, w, t, t_2, built_out)
    if steel is not None:
        note(FILLET_BASE)
        not_overmatched(steel, electrode)
    if unshown(shape == "line" and sind(angle) != 0) and not _group.couple:
        fillet.both_ends(WELDS, restrained)
    if _group.couple:
        applied_moment.couple_strength(_least, _group.e)
    fillet.least_strength(WELDS, _least, whole, basis)
    return _least
