"""Shear connectors and steel deck: 4.13 and 4.14."""

from typing import Literal

from steeltools.calc import InputError, OrZero, OutOfScope, check, note, sqrt, step, warn
from steeltools.standards.lrfd.composite.detailing import all_details
from steeltools.standards.lrfd.composite.shear_connectors import (
    Ribs,
    connector_count,
    elastic_modulus,
    one_channel,
    one_stud,
    refuse_odd_concrete,
    slab_force,
)
from steeltools.standards.lrfd_notes.composite.rules import COMPOSITE, STUD_LENGTH
from steeltools.units import Area, Density, Force, Length, Stress, ksi, lb_ft3, psi


@step()
def modular_ratio(E_c: Stress) -> float:
    n = COMPOSITE.E / E_c  # 4.9 Modular ratio
    return n


@check("4.9", covers=["concrete-modulus"])
def concrete_modulus(
    f_c_prime: Stress,
    w_c: Density = 145 * lb_ft3,
    rule: Literal["AISC", "ACI"] = "AISC",  # Specification followed
) -> Stress:
    """Elastic modulus of concrete.

    With the modular ratio. The ACI formula is for normal-weight concrete; connectors use the AISC one.
    """
    if rule == "AISC":
        E_c = elastic_modulus(COMPOSITE, f_c_prime, w_c)
    else:
        refuse_odd_concrete(f_c_prime)
        if w_c < 130 * lb_ft3:
            raise OutOfScope("4.9", "The ACI formula is for normal-weight concrete. Use the AISC one.")
        E_c = 57_000 * sqrt(f_c_prime / psi) * psi  # 4.9 Elastic modulus of the concrete
    modular_ratio(E_c)
    return E_c


@check("4.14", covers=["stud", "deck-reduction"])
def stud_connector(
    d_s: Length,
    f_c_prime: Stress,
    w_c: Density = 145 * lb_ft3,
    F_u: Stress = 60 * ksi,  # Tensile strength of the stud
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


@check("4.14", covers=["channel-connector"])
def channel_connector(
    t_f: Length,
    t_w: Length,
    L_c: Length,  # Length of the channel
    f_c_prime: Stress,
    w_c: Density = 145 * lb_ft3,
    V_h: Force | None = None,
) -> Force:
    """Channel connector.

    Nominal strength in a solid slab, and the number that a horizontal shear needs. No resistance factor applies.
    """
    return one_channel(COMPOSITE, t_f, t_w, L_c, f_c_prime, w_c, V_h)


@check("4.14", covers=["connector-count"])
def horizontal_shear(
    A_s: Area,  # Area of the steel section
    F_y: Stress,
    A_c: Area,  # Area of the slab within the effective width
    f_c_prime: Stress,
    Q_n: Force | None = None,  # Nominal strength of one connector
    sum_Q_n: Force | None = None,
) -> Force:
    """Horizontal shear and number of connectors.

    Leave out the strength of the connectors for full composite action.
    """
    P_y = A_s * F_y  # 4.43 Yield force of the steel section
    V_h = slab_force(COMPOSITE, f_c_prime, A_c, P_y, sum_Q_n)
    connector_count(COMPOSITE, V_h, Q_n)
    return V_h


@check("4.14", covers=["connector-legacy"])
def legacy_connector(
    f_c_prime: Stress,
    d_s: Length | None = None,
    t_f: Length | None = None,
    t_w: Length | None = None,
    L_c: Length | None = None,  # Length of the channel
) -> Force:
    """Older formulas for connectors.

    Give a stud's diameter, or a channel's three sizes. These test formulas are for comparison only.
    """
    refuse_odd_concrete(f_c_prime)
    warn("This older formula is for comparison only. Do not design with it.")
    if d_s is not None and t_f is None and t_w is None and L_c is None:
        Q_n: Force = 930 * d_s**2 * sqrt(f_c_prime / psi) * psi  # 4.48 Stud at least four diameters long
        note(STUD_LENGTH)
    elif d_s is None and t_f is not None and t_w is not None and L_c is not None:
        Q_n = 550 * (t_f + 0.5 * t_w) * L_c * sqrt(f_c_prime / psi) * psi  # 4.49 Channel connector
    else:
        raise InputError("d_s", "Give either the stud's diameter or all three sizes of the channel.")
    return Q_n


@check("4.13", covers=["deck-stud-detailing"])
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
) -> Length:
    """Detailing of studs and deck.

    Sizes, cover and spacing. The value is the greatest spacing allowed along the beam.
    """
    return all_details(COMPOSITE, d_s, H_s, t_f, t_c, s_l, N_r, s_t, c_s, over_web, ribs, h_r, w_r, None)
