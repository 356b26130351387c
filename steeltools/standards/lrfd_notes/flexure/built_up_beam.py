"""Cover plates and welded wide-flange beams: 4.17 and 4.18."""

from steeltools import InputError, OutOfScope, check, step
from steeltools.calc import Text, figure, limit_state, note, requirement, sqrt, unshown
from steeltools.calc.figures import Dimension, Drawing, Polygon
from steeltools.standards.inputs import WebDepth
from steeltools.standards.lrfd_notes.flexure.beams import require_compact
from steeltools.standards.lrfd_notes.flexure.bending import BENDING
from steeltools.standards.lrfd_notes.rules import LIMITS, TABLE_LIMITS
from steeltools.units import Area, Length, Modulus, Moment, Stress, ksi


def two_plates(h: float, b: float, t: float, t_w: float, names: tuple[str, str, str]) -> Drawing:
    """Two plates a clear distance apart. With no web thickness, what lies between them is only suggested."""

    def centred(width: float, bottom: float, top: float) -> list[tuple[float, float]]:
        return [(-width / 2, bottom), (width / 2, bottom), (width / 2, top), (-width / 2, top)]

    if t_w:
        between = [Polygon(centred(t_w, 0, h))]
    else:
        parts = (h / 45, 0, h), (0.8 * b, 0, h / 28), (0.8 * b, h - h / 28, h)
        between = [Polygon(centred(*part), "muted") for part in parts]
    plates = [Polygon(centred(b, -t, 0)), Polygon(centred(b, h, h + t))]
    sizes = [
        Dimension((-b / 2, 0), (-b / 2, h), h / 10, names[0]),
        Dimension((-b / 2, h + t), (b / 2, h + t), h / 10, names[1]),
        Dimension((b / 2, h + t), (b / 2, h), h / 10, names[2]),
    ]
    return Drawing(Text("Built-up section"), [*between, *plates, *sizes])


@step()
def plastic_strength(Z: Modulus, F_y: Stress, M_u: Moment) -> None:
    phi_M_n = BENDING.phi_b * Z * F_y  # 4.7 Design strength
    limit_state("Yielding", phi_M_n, M_u)


@check(
    "4.17",
    covers=["cover-plate"],
    not_covered=["local buckling", "lateral-torsional buckling", "shear", "the connections"],
)
def cover_plate(
    M_u: Moment,
    F_y: Stress,
    Z_w: Modulus,  # Plastic modulus of the rolled shape
    d: Length,  # Depth of the rolled shape
    t_p: Length,  # Thickness of each plate
    b_p: Length | None = None,  # Width of each plate, to check it
) -> Area:
    """Cover plates on a rolled beam.

    The area of each of two equal plates, one on each flange, fastened along both edges.
    """
    note("The beam is taken as compact and laterally braced. Its fasteners and cut-off points are separate checks.")
    Z_req = M_u / (BENDING.phi_b * F_y)  # 4.57 Plastic modulus needed
    if Z_req <= Z_w:
        A_p: Area = 0  # Shape with no need of plates
    else:
        A_p = (Z_req - Z_w) / (d + t_p)  # 4.58 Area needed in each plate
    b_min = A_p / t_p  # Least width
    b_max = LIMITS.box_p / sqrt(F_y / ksi) * t_p  # [Table 1-3] Greatest width of a compact plate
    note(TABLE_LIMITS)
    if b_p is None:
        if unshown(b_min > b_max):
            requirement("Compact plate", b_min <= b_max)
        return A_p
    requirement("Compact plate", b_p <= b_max)
    Z = Z_w + b_p * t_p * (d + t_p)  # Plastic section modulus
    plastic_strength(Z, F_y, M_u)
    figure(two_plates, d, b_p, t_p, 0, ("d", "b_p", "t_p"))
    return A_p


@check("4.18", covers=["builtup-beam"], not_covered=["lateral-torsional buckling", "shear", "the connections"])
def built_up_beam(
    M_u: Moment,
    F_y: Stress,
    h: WebDepth,
    t_w: Length,
    t_f: Length,
    b_f: Length | None = None,  # Flange width, to check it
) -> Area:
    """Flanges of a welded beam.

    The area of each flange of a compact, laterally braced I with no stiffeners.
    """
    h_over_t_w = h / t_w  # Web slenderness
    lambda_r = LIMITS.web_r / sqrt(F_y / ksi)  # Limit between a beam and a plate girder
    if h_over_t_w > lambda_r:
        raise OutOfScope(
            "4.18", "h/t_w = {value} is above {limit}: this is a plate girder.", value=h_over_t_w, limit=lambda_r
        )
    lambda_p = LIMITS.web_p / sqrt(F_y / ksi)  # 4.59 Compact limit
    require_compact(Text("Web"), h_over_t_w, lambda_p)
    note("The beam is taken as laterally braced. Shear and the welds are separate checks.")
    Z_req = M_u / (BENDING.phi_b * F_y)  # 4.60 Plastic modulus needed
    Z_w = t_w * h**2 / 4  # Plastic modulus of the web
    A_f = max(Z_req - Z_w, 0) / (h + t_f)  # 4.63 Area needed in each flange
    b_min = A_f / t_f  # Least width
    b_max = 2 * LIMITS.flange_p / sqrt(F_y / ksi) * t_f  # 4.59 Greatest width of a compact flange
    if b_f is None:
        if unshown(b_min > b_max):
            requirement("Compact flange", b_min <= b_max)
        return A_f
    if b_f <= t_w:
        raise InputError("b_f", "The flange must be wider than the web is thick.")
    requirement("Compact flange", b_f <= b_max)
    Z = Z_w + b_f * t_f * (h + t_f)  # 4.61 Plastic section modulus
    plastic_strength(Z, F_y, M_u)
    figure(two_plates, h, b_f, t_f, t_w, ("h", "b_f", "t_f"))
    return A_f
