"""Details of built-up members: 4.2 in tension and 5.4 in compression."""

from steeltools.calc import InputError, Text, check, requirement, warn
from steeltools.standards.e090.compression.column_curve import CURVE
from steeltools.standards.e090.rules import LIMITS
from steeltools.standards.inputs import PlateThickness
from steeltools.standards.lrfd.compression import laces
from steeltools.standards.lrfd.compression.laces import LacingRules
from steeltools.standards.lrfd.elements.limits import uniform_limit
from steeltools.units import Length, MPa, Stress, mm

LACING = LacingRules(
    standard="e090",
    curve=CURVE,
    stress=MPa,
    length=mm,
    in_line=335,
    in_line_cap=300,
    staggered=500,
    staggered_cap=450,
    widest_single=375,
    double_if_wider=False,
    refs={"clause": "5.4", "shear": "5.4"},
)


@check("4.2", topic="Tension", covers=["4.2"])
def built_up_tie(
    a: Length,  # Spacing of connectors or tie plates
    r_i: Length,  # Least radius of gyration of one component
    g: Length | None = None,  # Distance between the lines of connectors
    l_p: Length | None = None,  # Length of the tie plates
    t_p: Length | None = None,  # Thickness of the tie plates
    s: Length | None = None,  # Spacing of bolts or intermittent welds in a tie plate
) -> Length:
    """Details of a built-up member in tension.

    The result is the greatest preferred spacing of connectors. Parts in continuous contact also follow 10.3.5.
    """
    a_max = 300 * r_i  # [4.2] Greatest preferred spacing
    if a > a_max:
        warn("Between connectors a component has l/r = {value}, above the preferred limit of 300.", value=a / r_i)
    if g is not None:
        l_min = 2 / 3 * g  # [4.2] Least length of a tie plate
        t_min = g / 50  # [4.2] Least thickness
        if l_p is not None:
            requirement("Length of the tie plates", l_p >= l_min)
        if t_p is not None:
            requirement("Thickness of the tie plates", t_p >= t_min)
    elif l_p is not None or t_p is not None:
        raise InputError("g", "Tie plates need the distance between the lines of connectors.")
    if s is not None:
        requirement("Spacing of connectors in the tie plates", s <= 150 * mm)  # [4.2]
    return a_max


built_up_spacing = laces.built_up_spacing.under(
    "5.4", LACING, Text("Parts in continuous contact also follow 10.3.5."), covers=["5.4-detailing"]
)


@check("5.4")
def perforated_plate(
    g: Length,  # Distance between the lines of connectors
    t: PlateThickness,
    F_y: Stress,
    b_h: Length,  # Width of an access hole
    l_h: Length,  # Length of an access hole
    s_h: Length,  # Clear distance between holes
    r_h: Length,  # Least radius of a hole's outline
) -> Length:
    """Perforated cover plate of a column.

    If it meets these conditions, its net width at a hole counts towards the design strength.
    """
    if b_h >= g:
        raise InputError("b_h", "The hole must fit between the lines of connectors, {g} apart.", g=g)
    if 2 * r_h > min(b_h, l_h):
        raise InputError("r_h", "The radius cannot exceed half of the hole's smaller size.")
    lambda_r = uniform_limit(LIMITS, LIMITS.perforated_r, F_y)
    requirement("Width-thickness ratio", g / t <= lambda_r)  # [5.4]
    requirement("Length of the holes", l_h <= 2 * b_h)  # [5.4]
    requirement("Clear distance between holes", s_h >= g)  # [5.4]
    requirement("Radius of the holes", r_h >= 38 * mm)  # [5.4]
    b_n = g - b_h  # Net width between the lines of connectors
    return b_n
