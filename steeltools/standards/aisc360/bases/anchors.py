"""Anchor rods: their steel by J9, and their pullout and breakout in tension by ACI 318."""

from dataclasses import dataclass
from typing import Literal

from steeltools.calc import (
    OrZero,
    Reading,
    Record,
    Table,
    limit_state,
    lookup,
    not_covered,
    note,
    pi,
    sqrt,
    step,
    unchecked,
    unshown,
)
from steeltools.standards.aisc360.basis import RUPTURE, Basis, available
from steeltools.standards.aisc360.bolts import strength
from steeltools.units import Area, Force, Length, Stress, inch, ksi, lbf, psi

RodGrade = Literal["F1554-36", "F1554-55", "F1554-105"]
RODS = Table(
    "ASTM F1554",
    "Tensile strength of anchor rods",
    {"F1554-36": 58 * ksi, "F1554-55": 75 * ksi, "F1554-105": 125 * ksi},
)
ROD_STEEL = Reading("ASTM F1554", "recalled", "The tensile strengths of the grades of anchor rod are from memory.")
ROD_BENDING = Reading(
    "Design Guide 1",
    "recalled",
    "Rods that take shear through welded washers also bend. They are taken in double curvature through the plate, "
    "with the plastic modulus of the shank, from memory.",
)
CONCRETE = Reading(
    "ACI 318",
    "recalled",
    "Pullout and breakout of cast-in headed rods in normal-weight concrete are from memory, compared with other "
    "programs. The text of ACI 318 was not at hand.",
)


@dataclass(frozen=True)
class Rods(Record):
    """Two rows of rods, each at ``f`` from the centre and ``g`` wide."""

    n_r: int
    f: Length
    g: Length
    d_r: Length


@dataclass(frozen=True)
class Embedment(Record):
    """The support, and how the rods are cast in it."""

    f_c_prime: Stress
    B_2: Length | None
    N_2: Length | None
    h_ef: Length | None
    A_brg: Area | None
    cracked: bool


@step("J9")
def rod_steel(rods: Rods, grade: str, t: Length, T_s: OrZero[Force], V_u: OrZero[Force] | None, basis: Basis) -> None:
    """Anchor rods."""
    n_r, d_r = rods.n_r, rods.d_r
    F_u = lookup(RODS, grade)
    note(ROD_STEEL)
    A_b = pi * d_r**2 / 4  # Nominal area of the rod
    F_nt = 0.75 * F_u  # [Table J3.2] Nominal tensile stress
    T_r = T_s / (n_r / 2)  # Tension on one rod
    if V_u:
        not_covered("the welded washers that pass the shear to the rods")
        not_covered("breakout and pryout of the concrete in shear")
        F_nv = 0.450 * F_u  # [Table J3.2] Nominal shear stress
        R_n = n_r * F_nv * A_b  # J3-1 Nominal strength
        R_cv = available(R_n, RUPTURE, basis)
        limit_state("Shear of the rods", R_cv, V_u)  # J3-1
        f_rv = V_u / (n_r * A_b)  # Acting shear stress
        f_b = V_u / n_r * (t / 2) / (d_r**3 / 6)  # Bending stress
        note(ROD_BENDING)
        T_r = T_r + f_b * A_b  # Tension on one rod, with the equivalent of its bending
        F_nt = strength.with_shear(F_nt, F_nv, f_rv, basis)
    R_n = F_nt * A_b  # J3-1 Nominal strength
    R_ct = available(R_n, RUPTURE, basis)
    limit_state("Tension of a rod", R_ct, T_r)  # J3-1


@step("ACI 318")
def anchorage(rods: Rods, cast: Embedment, N_ua: OrZero[Force] | None, _both_rows: bool) -> None:
    """Anchorage in the concrete."""
    h_ef, A_brg, B_2, N_2, f, g = cast.h_ef, cast.A_brg, cast.B_2, cast.N_2, rods.f, rods.g
    if h_ef is None or A_brg is None or B_2 is None or N_2 is None:
        unchecked("Anchorage in the concrete: give h_ef, A_brg, B_2 and N_2")
        return
    if N_ua is None:
        unchecked("Anchorage in the concrete has no ASD form: give N_ua")
        return
    note(CONCRETE)
    f_c_prime = min(cast.f_c_prime, 10 * ksi)  # Concrete strength that counts
    n = rods.n_r / 2  # Rods in one row
    psi_cP = 1.0 if cast.cracked else 1.4  # Factor for cracking
    phi_N_pn = 0.70 * n * psi_cP * 8 * A_brg * f_c_prime  # Pullout of one row
    limit_state("Pullout of the rods", phi_N_pn, N_ua)
    c_1 = N_2 / 2 - f  # From a row to the end of the support
    c_2 = (B_2 - g) / 2  # From the outer rods to its sides
    c_0 = 1.5 * h_ef  # Reach of the cone
    if unshown(min(c_1, c_2) < 0.4 * h_ef):
        unchecked("Side-face blowout, by ACI 318")
    if unshown(c_1 < c_0 and c_2 < c_0):
        unchecked("Breakout near three or more edges, by ACI 318")
        return
    b_c = 2 * min(c_2, c_0) + min(g, 2 * c_0 * (n - 1))  # Width of the cone
    if _both_rows:
        l_c = 2 * min(c_1, c_0) + 2 * min(f, c_0)  # Length of the cone
        N_ug = 2 * N_ua  # Both rows, each as the more loaded
    else:
        l_c = min(c_1, c_0) + min(c_1 + 2 * f, c_0)  # Length of the cone
        N_ug = N_ua  # Tension on one row of rods
    N_b = 24 * sqrt(f_c_prime / psi) * (h_ef / inch) ** 1.5 * lbf  # Breakout of one rod far from the edges
    psi_ed = min(0.7 + 0.3 * min(c_1, c_2) / c_0, 1)  # Factor for the nearest edge
    psi_cN = 1.0 if cast.cracked else 1.25  # Factor for cracking
    phi_N_cbg = 0.70 * b_c * l_c / (9 * h_ef**2) * psi_ed * psi_cN * N_b  # Breakout of the group
    limit_state("Breakout of the concrete", phi_N_cbg, N_ug)
