"""Appendix 6.3. Expected values are model-computed, in N and mm."""

from math import hypot, pi, sqrt

import pytest

import steeltools as st
from steeltools import e090, sections
from steeltools.calc import plain
from steeltools.units import kN, m, magnitude
from tests.every_check.curves import assert_continuous
from tests.standards.cases import assert_values

STEEL = "250/400 MPa"
MEMBER = {"section": "I 400x200x12x6", "steel": STEEL, "d_L": "600 mm", "L": "5 m"}
PHI_M_N = 346.26  # kN·m, of that member with no moment at its small end.


def changed(check, **changes):
    return check(**check.example | changes)


def test_case_e090_45():
    expected = {"gamma": 0.5, "B": 1.4871, "h_s": 1.332, "h_w": 1.0186, "F_s_gamma": "73.875 MPa"}
    expected |= {"F_w_gamma": "131.19 MPa", "F_b_gamma": "135.65 MPa", "capacity": PHI_M_N * kN * m}
    assert_values(changed(e090.tapered_flexure), expected, 2e-4)
    assert_values(changed(e090.tapered_beam, **MEMBER), expected, 1e-3)


@pytest.mark.parametrize(
    ("gradient", "r", "d_L", "B"),
    [
        ("no allowance", None, 600, 1),
        ("middle of three segments", -0.5, 600, 1.31),
        ("middle of three segments", 0.5, 600, 1.62),
        ("two segments, peak at the large end", -0.5, 600, 1.115),
        ("two segments, peak at the large end", -0.5, 800, 1),
        ("two segments, peak at the small end", 0.2, 600, 2.98),
    ],
)
def test_gradient(gradient, r, d_L, B):
    assert_values(changed(e090.tapered_flexure, gradient=gradient, r=r, d_L=f"{d_L} mm"), {"B": B})


def test_elastic_and_capped_stress():
    F_s = 82_000 / ((1 + 0.0115 * 50) * 2500)
    F_w = 1_180_000 / ((1 + 0.001925 * sqrt(15_000 / 53.7)) * 15_000 / 53.7) ** 2
    r = changed(e090.tapered_flexure, L="15 m", gradient="no allowance")
    assert magnitude(r["F_b_gamma"]) == pytest.approx(hypot(F_s, F_w))
    assert_values(changed(e090.tapered_flexure, L="1 m"), {"F_b_gamma": "150 MPa"})
    assert_continuous(r, "L", "1 m", "20 m")


@pytest.mark.parametrize(("KL_x", "KL_y", "Q"), [(9, 4, 1), (20, 4, 0.8), (9, 10, 0.8), (9, 7, 1)])
def test_compression(KL_x, KL_y, Q):
    x = max(KL_x / 0.169, KL_y / 0.0476) / pi * sqrt(Q * 250 / 200_000)
    F_cr = Q * 250 * (0.658 ** (x * x) if x <= 1.5 else 0.877 / x**2)
    r = changed(e090.tapered_compression, KL_x=KL_x * m, KL_y=KL_y * m, Q=Q)
    assert magnitude(r.capacity) == pytest.approx(0.85 * 7060 * F_cr)


@pytest.mark.parametrize("name", ["I 400x200x12x6", "I 300x200x12x10", "I 500x200x12x4"])
def test_a_column_with_stocky_flanges_is_its_small_end(name):
    r = e090.tapered_column(name, STEEL, "700 mm", "5 m", "9 m", "3 m")
    prismatic = e090.compression(name, STEEL, "9 m", "3 m", "0.1 m")
    assert magnitude(r.capacity) == pytest.approx(magnitude(prismatic.capacity))


def test_slender_flanges_are_judged_at_the_large_end():
    r = e090.tapered_column("I 300x300x10x8", STEEL, "900 mm", "5 m", "5 m", "3 m")
    assert_values(r, {"k_c": 4 / sqrt(110)})
    assert r["Q"] < e090.compression("I 300x300x10x8", STEEL, "5 m", "3 m")["Q"]


def modulus(d, b=200, t=12, t_w=6):
    return plain(sections.section(f"I {d}x{b}x{t}x{t_w}")).S_x


@pytest.mark.parametrize("M_uo", [200, -200])
def test_the_small_end_can_be_critical(M_uo):
    r = e090.tapered_beam(**MEMBER, M_u="200 kN*m", M_uo=M_uo * kN * m)
    F_b = 2 / 3 * (1 - 250 / (6 * hypot(73.875, 131.19))) * 250
    assert r.ratio == pytest.approx(200e6 / modulus(400) / (1.5 * F_b), rel=1e-3)


def test_the_critical_section_can_be_inside():
    r = e090.tapered_beam("I 300x120x8x8", STEEL, "1200 mm", "4 m", "100 kN*m", "0 kN*m")
    greatest = max(1e6 * i / modulus(300 + 9 * i, 120, 8, 8) for i in range(101))
    assert magnitude(r["f_b"]) == pytest.approx(greatest, rel=1e-4)
    assert 0 < magnitude(r["z"]) < 4000
    assert r.figures[0].shapes


@pytest.mark.parametrize("d_L", [800, 1100])
def test_the_large_end_buckles_locally_as_a_braced_beam(d_L):
    r = e090.tapered_beam("I 700x360x10x6", STEEL, f"{d_L} mm", "2 m")
    assert magnitude(r.capacity) == pytest.approx(magnitude(e090.flexure(f"I {d_L}x360x10x6", STEEL, "0 m").capacity))


@pytest.mark.parametrize(("d_L", "strength"), [(450, 0.54 * 0.25 * 2400), (900, 819 * 5400 / 146**2)])
def test_shear_at_the_weaker_end(d_L, strength):
    r = e090.tapered_beam(**MEMBER | {"d_L": f"{d_L} mm"}, M_u="1 kN*m", V_u="100 kN")
    assert r.ratio == pytest.approx(100 / strength)


@pytest.mark.parametrize(
    ("changes", "C_m"),
    [
        ({}, lambda q: 1 - 0.9 * q + 0.6 * q * q),
        ({"M_uo": None}, lambda q: 1 + 0.1 * q + 0.3 * q * q),
        ({"amplify": False}, None),
    ],
)
def test_beam_column(changes, C_m):
    r = changed(e090.tapered_beam_column, **MEMBER, KL_x="15 m", P_u="400 kN", M_u="100 kN*m", **changes)
    P_ex = pi**2 * 200 * plain(sections.section(MEMBER["section"])).I_x / 15_000**2
    B_1 = max(C_m(400 / (0.9 * P_ex)) / (1 - 400 / P_ex), 1) if C_m else 1
    axial = 400 * kN / e090.tapered_column(**MEMBER, KL_x="15 m", KL_y="5 m").capacity
    assert r.ratio == pytest.approx(axial + 8 / 9 * B_1 * 100 / PHI_M_N, rel=1e-3)


@pytest.mark.parametrize(("A_e", "phi_P_n"), [(None, 0.225 * 7056), ("40 cm2", 1200)])
def test_tension_with_bending(A_e, phi_P_n):
    r = changed(e090.tapered_beam_column, **MEMBER, axial="tension", A_e=A_e)
    assert r.ratio == pytest.approx(60 / phi_P_n + 260 / PHI_M_N, rel=1e-3)


def test_instability_fails():
    assert_values(changed(e090.tapered_beam_column, P_u="6000 kN"), {"ok": False, "value": None})


@pytest.mark.parametrize(
    ("check", "changes", "error", "words"),
    [
        ("tapered_flexure", {"d_L": "300 mm"}, st.InputError, "cannot be less"),
        ("tapered_flexure", {"d_L": "1750 mm"}, st.OutOfScope, "3.35"),
        ("tapered_flexure", {"d_L": "2900 mm", "L": "20 m"}, st.OutOfScope, "above 6"),
        ("tapered_flexure", {"r": -0.5}, st.InputError, "takes no ratio"),
        ("tapered_flexure", {"gradient": "middle of three segments"}, st.InputError, "Give the ratio"),
        ("tapered_flexure", {"gradient": "two segments, peak at the large end", "r": 0}, st.OutOfScope, "not be zero"),
        ("tapered_beam", {"section": "W18X50"}, st.OutOfScope, "welded I"),
        ("tapered_beam", {"M_uo": "10 kN*m"}, st.InputError, "zero moment"),
        ("tapered_beam", {"M_u": None, "M_uo": "10 kN*m"}, st.InputError, "large end too"),
    ],
)
def test_refusals(check, changes, error, words):
    with pytest.raises(error, match=words):
        changed(getattr(e090, check), **changes)
