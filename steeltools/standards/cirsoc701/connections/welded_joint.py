"""The fillet-welded end of a tension member, with every limit state."""

from steeltools.calc import InputError, OrZero, Reading, check, figure, note, part, step, warn
from steeltools.materials._alloy import Alloy, Product
from steeltools.sections._aluminium import AluminiumSection
from steeltools.standards.cirsoc701.connections.block_shear import welded_block
from steeltools.standards.cirsoc701.connections.joint_sketches import draw_welded_lap
from steeltools.standards.cirsoc701.connections.joint_tables import WeldFiller
from steeltools.standards.cirsoc701.connections.laps import Lap, lap_of
from steeltools.standards.cirsoc701.elements.members import member_material
from steeltools.standards.cirsoc701.tension import net_area
from steeltools.standards.cirsoc701.tension.ties import axial_tension
from steeltools.standards.cirsoc701.welds import weld_strength
from steeltools.standards.cirsoc701.welds.fillers import advise_filler
from steeltools.units import Area, Force, Length

WHOLE_END = Reading(
    "F.2.1",
    "interpreted",
    "The whole section of the member is taken as weld-affected at a welded end. This is on the safe side where part of "
    "it lies more than 25 mm from the welds.",
)


@step("B.4.1")
def welded_end_area(lap: Lap, A_g: Area, L_w: Length, end_weld: bool) -> Area:
    """Effective net area."""
    if lap.shape != "plate":
        x_bar = lap.x_bar  # Eccentricity of the connection
        U = net_area.lag_factor(x_bar, L_w)
        A_e = U * A_g  # B.4.1-3 Effective net area
    elif end_weld:
        A_e = A_g  # [B.4.1] Effective net area
    else:
        U = net_area.edge_weld_factor(L_w, lap.b)
        A_e = U * A_g  # B.4.1-5 Effective net area
    return A_e


@check("F.3", design=True)
def welded_joint(
    section: AluminiumSection,
    alloy: Alloy,
    filler: WeldFiller,  # Filler alloy
    w: Length,  # Leg of the fillet
    L_w: Length,  # Length of each of the two side welds
    t_2: Length,  # Thickness of the gusset
    P_u: OrZero[Force] | None = None,
    end_weld: bool = False,  # Also welded across the end
    short_leg: bool = False,  # Angle connected by its short leg
    product: Product | None = None,
    alloy_2: Alloy | None = None,  # Alloy of the other part (the same if left out)
    product_2: Product | None = None,  # Product of the other part
) -> Force:
    """Welded joint.

    A plate, angle or channel in tension, lapped on a gusset with fillet welds: the welds, the weld-affected member
    with its shear lag, and block shear of the gusset.
    """
    _lap = lap_of(section, short_leg)
    if w > _lap.t * (1 + 1e-9) and (end_weld or _lap.shape != "C"):
        raise InputError("w", "The fillet's leg cannot exceed the edge that it runs along, {t}.", t=_lap.t)
    _alloy_2, _product_2 = alloy_2 or alloy, product_2 or (None if alloy_2 else product)
    advise_filler(alloy.name, _alloy_2.name, filler)
    b = _lap.b  # Width of the element
    with part("Member"):
        _metals = member_material(section, alloy, product, (), "at the supports", "none", filler)
        note(WHOLE_END)
        A_g = section.A
        A_e = welded_end_area(_lap, A_g, L_w, end_weld)
        phi_P_n = axial_tension(_metals, A_g, A_e, P_u)
    with part("Gusset"):
        _gusset = weld_strength.affected_metal(_alloy_2, _product_2, t_2, filler)
        A_gv = 2 * L_w * t_2  # Gross area in shear
        A_gt = b * t_2  # Gross area in tension
        phi_R_bs = welded_block(_gusset, A_gv, A_gt, P_u)
        note("The gusset's own section needs a separate check.")
    with part("Welds"):
        F_uwt, F_uwv = weld_strength.weaker_of(_metals.welded, _gusset)
        A_BM = weld_strength.fillet_face(w, L_w, 2, True)
        if end_weld:
            A_BM_e = min(w, b / 4) * b  # [F.3.2.2] Fused face of the end weld
            A_BM = A_BM + A_BM_e  # Area of the fused face
        phi_R_w = weld_strength.fillet_strength(A_BM, filler, F_uwt, F_uwv, P_u)
    if _lap.shape == "L":
        warn("The angle's eccentricity in the plane of the joint is not included (E.1.4).")
    phi_R_n = min(phi_P_n, phi_R_bs, phi_R_w)  # Design strength of the joint
    figure(draw_welded_lap, b, L_w, w, end_weld)
    return phi_R_n
