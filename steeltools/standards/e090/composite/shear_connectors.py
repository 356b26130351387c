"""Shear connectors and steel deck: 9.3.5 and 9.5."""

from typing import Literal

from steeltools.calc import OrZero, check
from steeltools.standards.e090.composite.rules import COMPOSITE
from steeltools.standards.lrfd.composite.detailing import all_details
from steeltools.standards.lrfd.composite.shear_connectors import (
    Ribs,
    connector_count,
    elastic_modulus,
    interface_shear,
    one_channel,
    one_stud,
)
from steeltools.units import Area, Density, Force, Length, MPa, Stress, kg_m3


@check("9.2.2")
def concrete_modulus(f_c_prime: Stress, w_c: Density = 2300 * kg_m3) -> Stress:
    """Elastic modulus of concrete."""
    return elastic_modulus(COMPOSITE, f_c_prime, w_c)


@check("9.5.3", covers=["9.5.3"])
def stud_connector(
    d_s: Length,
    f_c_prime: Stress,
    w_c: Density = 2300 * kg_m3,
    F_u: Stress = 415 * MPa,  # Tensile strength of the stud
    ribs: Ribs = "solid",
    h_r: Length | None = None,
    w_r: Length | None = None,
    H_s: Length | None = None,
    N_r: int = 1,
    V_h: Force | None = None,
) -> Force:
    """Headed stud.

    Nominal strength in a solid slab or on steel deck, and the number that a horizontal shear needs. No resistance
    factor applies.
    """
    return one_stud(COMPOSITE, d_s, f_c_prime, w_c, F_u, ribs, h_r, w_r, H_s, N_r, V_h)


@check("9.5.4", covers=["9.5.4"])
def channel_connector(
    t_f: Length,
    t_w: Length,
    L_c: Length,  # Length of the channel
    f_c_prime: Stress,
    w_c: Density = 2300 * kg_m3,
    V_h: Force | None = None,
) -> Force:
    """Channel connector.

    Nominal strength in a solid slab, and the number that a horizontal shear needs. No resistance factor applies.
    """
    return one_channel(COMPOSITE, t_f, t_w, L_c, f_c_prime, w_c, V_h)


@check("9.5.2", covers=["9.5.2"])
def horizontal_shear(
    A_s: Area | None = None,  # Area of the steel section
    F_y: Stress | None = None,
    A_c: Area | None = None,  # Area of the slab within the effective width
    f_c_prime: Stress | None = None,
    Q_n: Force | None = None,  # Nominal strength of one connector
    sum_Q_n: Force | None = None,
    moment: Literal["positive", "negative"] = "positive",  # Sign of the moment
    A_r: Area | None = None,  # Area of the developed slab bars
    F_yr: Stress = 420 * MPa,
    A_w: Area | None = None,  # Area of the web of a hybrid beam
    F_yw: Stress | None = None,
) -> Force:
    """Horizontal shear and number of connectors.

    Positive moment takes the steel and the slab; negative moment takes the bars. Leave out the strength of the
    connectors for full composite action.
    """
    V_h = interface_shear(COMPOSITE, moment, A_s, F_y, A_c, f_c_prime, A_w, F_yw, A_r, F_yr, sum_Q_n)
    connector_count(COMPOSITE, V_h, Q_n)
    return V_h


@check("9.5.6", covers=["9.5.6"])
def stud_detailing(
    d_s: Length,
    H_s: Length,
    t_f: Length,
    t_c: Length,  # Thickness of the slab above any ribs
    s_l: Length,  # Spacing of the studs along the beam
    N_r: int = 1,
    s_t: Length | None = None,  # Spacing of the studs across the beam
    c_s: OrZero[Length] | None = None,  # Side cover, where the slab has an edge nearby
    over_web: bool = False,
    ribs: Ribs = "solid",
    h_r: Length | None = None,
    w_r: Length | None = None,
    s_a: Length | None = None,  # Spacing of the deck anchors
) -> Length:
    """Detailing of studs and deck.

    Sizes, cover and spacing. The value is the greatest spacing allowed along the beam.
    """
    return all_details(COMPOSITE, d_s, H_s, t_f, t_c, s_l, N_r, s_t, c_s, over_web, ribs, h_r, w_r, s_a)
