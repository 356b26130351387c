"""A member in tension with its bolted end: Chapter 4 with Chapter 10."""

from typing import Annotated

from steeltools.calc import (
    Assumed,
    Demand,
    InputError,
    OrZero,
    Safe,
    Selection,
    Signed,
    Text,
    check,
    limit_state,
    not_covered,
    note,
    part,
    routine,
    step,
    unchecked,
    unshown,
)
from steeltools.materials import Steel
from steeltools.sections import Section
from steeltools.standards.e090.bolts.bolt_strength import Faying, Surface, slip_resistance
from steeltools.standards.e090.bolts.rules import HOLES
from steeltools.standards.e090.connections import bolted_joint
from steeltools.standards.e090.connections.bolted_joint import Fasteners
from steeltools.standards.e090.connections.joint_rules import TieMember, least_connection
from steeltools.standards.e090.tension import gussets
from steeltools.standards.e090.tension.gussets import BoltedWidth, GussetSteel
from steeltools.standards.e090.tension.ties import member_effective_area, member_slenderness, member_strength
from steeltools.standards.inputs import BoltDiameter, OneThird, Pitch
from steeltools.standards.lrfd.basis import Method, design_basis
from steeltools.standards.lrfd.bolts import bolt_holes
from steeltools.standards.lrfd.bolts.bolt_holes import Edge, Hole, Increments, Opening
from steeltools.standards.lrfd.bolts.bolt_strength import Threads
from steeltools.standards.lrfd.connections import off_centre, plies
from steeltools.standards.lrfd.connections.assumptions import Exposed, JointGrade
from steeltools.standards.lrfd.connections.connected_parts import within_thickness
from steeltools.standards.lrfd.connections.joints import BoltRows, group_spacing, least_strength
from steeltools.standards.lrfd.connections.plies import Ply
from steeltools.standards.lrfd.materials import warn_if_too_thick
from steeltools.standards.lrfd.tension.assumptions import UsualElement
from steeltools.standards.lrfd.tension.net_path import Holes
from steeltools.standards.lrfd.tension.tie_ends import connected_part, list_connectors
from steeltools.units import Force, Length, Span, mm


def _member_end(L_e: Length | None, holes: Holes) -> Length | None:
    return min(x for x, _ in holes) if holes else L_e


def _shorter_end(d: Length, L_e: Length | None, holes: Holes) -> Length | None:
    return 1.5 * d if (_member_end(L_e, holes) or d) > 1.5 * d else None


GussetEnd = Annotated[
    Length | None,
    Text("End distance in the gusset (that of the member if left out)"),
    Assumed("the gusset has the member's end distance", "With only {value}", _shorter_end, _member_end),
]


@routine
def element_of(section: Section, part: str, holes: Holes) -> Ply:
    shape, d, b, t_f, t_w = section.shape, section.d, section.b_f, section.t_f, section.t_w
    if shape == "plate":
        return Ply(holes=holes, t=min(d, t_w), low=0, high=max(d, t_w))
    if shape not in ("L", "2L", "I", "C", "T"):
        raise InputError("section", "Bolt a plate, one or two angles, a channel, a tee or an I shape.")
    if part == "all elements":
        raise InputError("connected", "Choose one element. For both legs of an angle, give holes on each of them.")
    if shape in ("L", "2L"):
        leg, other = (d, b) if part == "web" else (b, d)
        return Ply(holes=holes, t=t_w, low=-other, high=leg, heel=t_w, n_p=1 if shape == "L" else 2)
    if part == "web":
        high = d - section.t_fb
        return Ply(holes=holes, t=t_w, low=t_f, high=high, free_low=False, free_high=shape == "T")
    if shape == "C":
        return Ply(holes=holes, t=t_f, low=t_w, high=b, free_low=False, n_p=2)
    if shape == "I" and (b, t_f) != (section.b_fb, section.t_fb):
        raise InputError("section", "Unequal flanges do not share the force equally. Check each as a bolted joint.")
    return Ply(holes=holes, t=t_f, low=0, high=b, web=((b - t_w) / 2, (b + t_w) / 2), n_p=2 if shape == "I" else 1)


@routine
def first_line(section: Section, part: str, lines: int, g: Length | None, g_1: Length | None) -> Signed[Length]:
    if g_1 is not None:
        return g_1
    ply = element_of(section, part, ())
    if ply.heel or ply.free_low != ply.free_high:
        raise InputError("g_1", "Give the gauge from the back of the section to the first line of bolts.")
    return (ply.low + ply.high - (lines - 1) * (g or 0)) / 2


@routine
def on_both_legs(ply: Ply) -> bool:
    across = [y for _, y in ply.holes]
    if ply.heel and max(across) < 0:
        raise InputError("holes", "Measure the holes of the connected leg as positive.")
    if ply.heel and min(across) < 0 and ply.n_p > 1:
        raise InputError("holes", "In a pair of angles, give holes on the connected legs only.")
    return bool(ply.heel) and min(across) < 0


@routine
def bolts_and_planes(section: Section, part: str, ply: Ply, two_gussets: bool) -> tuple[int, int, int]:
    # The bolts, the shear planes of each, and the gussets that share the force.
    if section.shape == "2L" and part == "web":
        if two_gussets:
            raise InputError("two_gussets", "Angles back to back hold a single gusset between them.")
        return len(ply.holes), 2, 1
    planes = 2 if two_gussets else 1
    return len(ply.holes) * ply.n_p, planes, planes * ply.n_p


@step()
def member_layout(section: Section, _part: str, array: BoltRows, g_1: Length | None, holes: Holes) -> Ply:
    if holes:
        if array.rows is not None:
            raise InputError("holes", "Give either the number of holes or their positions, not both.")
        return element_of(section, _part, holes)
    if array.rows is None:
        raise InputError("rows", "Give the number of holes or their positions.")
    if array.L_e is None:
        raise InputError("L_e", "This input is required.")
    _y = first_line(section, _part, array.lines, array.g, g_1)
    _holes = plies.pattern(array.rows, array.lines, array.s, array.g, array.L_e, _y, array.stagger)
    return element_of(section, _part, _holes)


@step()
def gusset_end(hole: Opening, more: Increments, L_eg: Length | None, edge: Edge) -> None:
    if L_eg is None:
        note("Its end distance is taken as the member's.")
        return
    if unshown(L_eg <= hole.h_x / 2):
        raise InputError("L_eg", "A hole cuts the edge.")
    L_min = bolt_holes.least_edge(HOLES, hole, edge, False, False)
    bolt_holes.least_edges(HOLES, L_eg, None, L_min, more, True)


@routine
def axis_of(section: Section, part: str, ply: Ply) -> Length | None:
    # 10.1.7 lets the eccentricity be ignored in angles and the like: shapes that are not symmetric across the element.
    if section.shape in ("L", "2L") or (section.shape, part) in (("T", "web"), ("C", "flanges")):
        return None
    return section.y_bar if part == "web" else ply.high / 2


# Less than a millimetre is the rounding of a gauge.
@step()
def eccentric_bolts(
    section: Section, _part: str, ply: Ply, _strengths: tuple[Force | None, ...], P_u: OrZero[Force] | None
) -> Force | None:
    _axis = axis_of(section, _part, ply)
    if _axis is None or unshown(off_centre.bolt_offset(ply.holes, _axis) < 1 * mm):
        return None
    e = off_centre.bolt_offset(ply.holes, _axis)  # [10.1.7] Eccentricity
    if unshown(len(ply.holes) == 1):
        unchecked("One bolt off the axis bends the member: centre it")  # [10.1.7]
        return None
    k_e = off_centre.bolt_peak(ply.holes, _axis)
    _least = min(strength for strength in _strengths if strength is not None)
    R_0 = _least  # Least strength of the bolts and their holes, if concentric
    R_ec = R_0 / k_e  # [10.1.7] Strength with the eccentricity
    limit_state("Bolts off the member's axis", R_ec, P_u)  # [10.1.7]
    return R_ec


@check("Chapter 4", design=True, not_covered=gussets.BEYOND_THE_END)
def bolted_tension_member(
    section: Section,
    steel: Steel,
    d: BoltDiameter,
    P_u: Demand[Force] | None = None,
    rows: Selection[int] | None = None,  # Bolts in each line along the force
    s: Selection[Pitch] | None = None,
    L_e: Selection[Length] | None = None,  # End distance, along the force
    g_1: Selection[Length] | None = None,  # Gauge from the back of the section to the first line (centred if left out)
    lines: Selection[int] = 1,  # Lines of bolts in one leg, flange or web
    g: Selection[Length] | None = None,  # Gauge, between the lines
    stagger: Selection[OrZero[Length]] = 0 * mm,  # Offset of every second line, along the force
    holes: Selection[Holes] = (),  # In place of a pattern: each centre from the member's end, then across it
    connected: UsualElement = None,
    t_g: Selection[Length] | None = None,  # Thickness of each gusset
    gusset_steel: GussetSteel = None,
    L: Selection[Span] | None = None,  # Length of the member
    grade: JointGrade = "A325",
    threads: Safe[Threads] = "included",
    two_gussets: Safe[bool] = False,  # There is a gusset on each face of the connected element
    hole: Selection[Hole] = "standard",
    d_h: Selection[Length] | None = None,  # Diameter of the hole or length of the slot (from the table if left out)
    edge: Safe[Edge] = "sheared",
    exposed: Exposed = False,
    deformation: Safe[bool] = True,  # Deformation of the holes matters
    slip_critical: Selection[bool] = False,  # The joint is slip-critical
    surface: Safe[Surface] = "A",  # Class of the faying surfaces
    T_b: Selection[Force] | None = None,  # Pretension of a bolt that the table does not list
    grip: Selection[Length]
    | None = None,  # Total thickness of the parts joined, for A307 bolts (from the plates if left out)
    x_bar: Selection[OrZero[Length]] | None = None,  # Eccentricity of the connection (from the section if left out)
    method: Method = "LRFD",
    one_third: OneThird = False,
    R_u: Demand[Force] | None = None,  # With ASD, the factored force for what has no ASD form
    member: TieMember = None,
    b_g: BoltedWidth = None,
    L_eg: GussetEnd = None,
) -> Force:
    """Tension member with a bolted end.

    Finds the critical net path and the weakest block, and checks the member, the bolts, bearing and spacing. Measure
    across from a plate's or flange's edge, or from the back of the section; on an angle, the other leg is negative.
    """
    basis = design_basis(method, one_third)
    warn_if_too_thick(section, steel)
    F_y = steel.F_y
    F_u = steel.F_u
    _part = connected_part(section, connected, True)
    _ply = member_layout(section, _part, BoltRows(rows, lines, s, g, stagger, L_e), g_1, holes)
    _both = on_both_legs(_ply)
    _hole = bolt_holes.tabulated_hole(HOLES, hole, d, d_h)
    _found = plies.spacing_of(_ply, _hole)
    bolt_holes.permitted_use(HOLES, hole, slip_critical)
    _more = bolt_holes.increments(HOLES, _hole)
    _factored = bolted_joint.factored_force(P_u, R_u, basis.asd)
    with part("Member"):
        A_g = section.A
        A_n = bolted_joint.net_area_of(_ply, _hole, A_g)
        _lagging = "all elements" if _both else _part
        l = _found.L_j  # Length of the connection
        A_e = member_effective_area(section, "bolts", _lagging, A_g, A_n, l, x_bar)
        _member = member_strength(A_g, A_e, F_y, F_u, P_u, basis)
        _bearing = bolted_joint.bearing_of_joint(_ply, _hole, _more, F_u, deformation, P_u, basis)
        _block = bolted_joint.block_of_joint(_ply, _hole, F_y, F_u, _factored, basis.asd)
        member_slenderness(section, L)
        list_connectors(section)
    _bolts, _planes, _gussets = bolts_and_planes(section, _part, _ply, two_gussets)
    N_b = _bolts  # Number of bolts
    N_s = _planes  # Shear planes
    _grip = grip or _ply.t * (_planes if not two_gussets else 1) + (t_g or _ply.t) * (2 if two_gussets else 1)
    _shear = bolted_joint.bolts_of_joint(
        Fasteners(grade, threads, d, N_b, N_s), _found.L_j, 1.0, _grip, P_u, None, basis
    )
    _slip = None
    if slip_critical:
        _slip = slip_resistance(grade, d, Faying(hole, surface, None, T_b), N_b, N_s, P_u, None, basis)
    _on_gusset = None
    _gusset_block = None
    _width = None
    _thinner = _ply.t
    if t_g is None:
        unchecked("Gusset: give its thickness")
    else:
        _thinner = min(_thinner, t_g)
        _steel = gusset_steel or steel
        _gusset = plies.gusset_of(_ply, t_g, _gussets, L_eg)
        with part("Gusset"):
            within_thickness(_steel, t_g)
            gusset_end(_hole, _more, L_eg, edge)
            _on_gusset = bolted_joint.bearing_of_joint(_gusset, _hole, _more, _steel.F_u, deformation, P_u, basis)
            if _both:
                not_covered("the lug angle, and block shear of the gusset")
            else:
                _gusset_block = bolted_joint.block_of_joint(
                    _gusset, _hole, _steel.F_y, _steel.F_u, _factored, basis.asd, False
                )
            _width = gussets.bolted_width(_gusset, _steel, _hole.h_y, b_g, _factored)
            if basis.asd and _width is not None:
                bolted_joint.require_factored(_factored)
    _off_axis = eccentric_bolts(section, _part, _ply, (_shear, _slip, _bearing, _on_gusset), P_u)
    _rolled = not section.welded and section.shape != "plate" and (section.shape != "T" or _part != "web")
    group_spacing(HOLES, _found, _hole, _more, _thinner, edge, exposed, True, _rolled)
    _own = (_bearing, _shear, _slip, _on_gusset, _off_axis)
    _lrfd = (_block, _gusset_block, _width)
    least_connection(_own, _lrfd, _member, member, basis)
    _strengths = (_member, *_own) if basis.asd else (_member, *_own, *_lrfd)
    return least_strength(_strengths, basis.asd)
