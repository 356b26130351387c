"""A member in tension with its bolted end: Chapter 4 with Chapter 10."""

from steeltools.calc import InputError, OrZero, Signed, check, note, part, routine, step, unchecked
from steeltools.materials import Steel
from steeltools.sections import Section
from steeltools.standards.e090.bolts.bolt_strength import Faying, Surface, slip_resistance
from steeltools.standards.e090.bolts.rules import HOLES
from steeltools.standards.e090.connections import bolted_joint
from steeltools.standards.e090.connections.bolted_joint import Fasteners
from steeltools.standards.e090.connections.joint_rules import warn_if_light
from steeltools.standards.e090.tension.ties import Connected, member_effective_area, member_slenderness, member_strength
from steeltools.standards.inputs import BoltDiameter, OneThird, Pitch
from steeltools.standards.lrfd.basis import Method, design_basis
from steeltools.standards.lrfd.bolts import bolt_holes
from steeltools.standards.lrfd.bolts.bolt_holes import Edge, Hole
from steeltools.standards.lrfd.bolts.bolt_strength import Bolt, Threads
from steeltools.standards.lrfd.connections import plies
from steeltools.standards.lrfd.connections.joints import BoltRows, group_spacing, least_strength
from steeltools.standards.lrfd.connections.plies import Ply
from steeltools.standards.lrfd.materials import warn_if_too_thick
from steeltools.standards.lrfd.tension.net_path import Holes
from steeltools.standards.lrfd.tension.tie_ends import connected_part
from steeltools.units import Force, Length, Span, mm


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


@check("Chapter 4", design=True)
def bolted_tension_member(
    section: Section,
    steel: Steel,
    d: BoltDiameter,
    P_u: OrZero[Force] | None = None,
    rows: int | None = None,  # Bolts in each line along the force
    s: Pitch | None = None,
    L_e: Length | None = None,  # End distance, along the force
    g_1: Length | None = None,  # Gauge from the back of the section to the first line (centred if left out)
    lines: int = 1,  # Lines of bolts in one leg, flange or web
    g: Length | None = None,  # Gauge, between the lines
    stagger: OrZero[Length] = 0 * mm,  # Offset of every second line, along the force
    holes: Holes = (),  # In place of a pattern: each centre from the member's end, then across it
    connected: Connected | None = None,  # Connected elements
    t_g: Length | None = None,  # Thickness of each gusset
    gusset_steel: Steel | None = None,  # Steel of the gusset (that of the member if left out)
    L: Span | None = None,  # Length of the member
    grade: Bolt = "A325",  # Grade
    threads: Threads = "included",
    two_gussets: bool = False,  # There is a gusset on each face of the connected element
    hole: Hole = "standard",
    d_h: Length | None = None,  # Diameter of the hole or length of the slot (from the table if left out)
    edge: Edge = "sheared",
    exposed: bool = False,  # Unpainted steel, exposed to the weather
    deformation: bool = True,  # Deformation of the holes matters
    slip_critical: bool = False,  # The joint is slip-critical
    surface: Surface = "A",  # Class of the faying surfaces
    T_b: Force | None = None,  # Pretension of a bolt that the table does not list
    grip: Length | None = None,  # Total thickness of the parts joined, for A307 bolts
    x_bar: OrZero[Length] | None = None,  # Eccentricity of the connection (from the section if left out)
    method: Method = "LRFD",
    one_third: OneThird = False,
    R_u: OrZero[Force] | None = None,  # With ASD, the factored force for what has no ASD form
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
    _bolts, _planes, _gussets = bolts_and_planes(section, _part, _ply, two_gussets)
    N_b = _bolts  # Number of bolts
    N_s = _planes  # Shear planes
    _shear = bolted_joint.bolts_of_joint(
        Fasteners(grade, threads, d, N_b, N_s), _found.L_j, 1.0, grip, P_u, None, basis
    )
    _slip = None
    if slip_critical:
        _slip = slip_resistance(grade, d, Faying(hole, surface, None, T_b), N_b, N_s, P_u, None, basis)
    _on_gusset = None
    _gusset_block = None
    _thinner = _ply.t
    if t_g is None:
        unchecked("Gusset: give its thickness")
    else:
        _thinner = min(_thinner, t_g)
        _steel = gusset_steel or steel
        _gusset = plies.gusset_of(_ply, t_g, _gussets)
        with part("Gusset"):
            note("Its end distance is taken as the member's. Check its width separately, as a connecting element.")
            _on_gusset = bolted_joint.bearing_of_joint(_gusset, _hole, _more, _steel.F_u, deformation, P_u, basis)
            if not _both:
                _gusset_block = bolted_joint.block_of_joint(
                    _gusset, _hole, _steel.F_y, _steel.F_u, _factored, basis.asd, False
                )
    group_spacing(HOLES, _found, _hole, _more, _thinner, edge, exposed, True)
    _strengths = (_member, _bearing, _block, _shear, _slip, _on_gusset, _gusset_block)
    warn_if_light(_strengths, basis.asd)
    return least_strength(_strengths, basis.asd)
