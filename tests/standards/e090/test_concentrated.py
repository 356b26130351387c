"""Chapter 11. Expected values are model-computed, in N and mm, unless a source is named."""

from math import pi, sqrt

import pytest

import steeltools as st
from steeltools import e090
from steeltools.units import kN, magnitude, mm
from tests.every_check.curves import assert_continuous
from tests.standards.cases import assert_values

STEEL = "250/400 MPa"


def changed(check, **changes):
    return check(**check.example | changes)


@pytest.mark.parametrize(
    ("check", "changes", "strength"),
    [
        # Cases e090-36, e090-37 and e090-38 are the examples.
        ("flange_bending", {}, 408.02),
        ("flange_bending", {"x": "144 mm"}, 204.01),
        ("flange_bending", {"x": "145 mm", "b_p": "28.5 mm", "b_f": "190 mm"}, 408.02),
        ("flange_bending", {"b_p": "28 mm", "b_f": "190 mm"}, None),
        ("web_yielding", {}, 908.21),
        ("web_yielding", {"x": "457 mm"}, 686.98),
        ("web_crippling", {}, 753.27),
        ("web_crippling", {"x": "228.5 mm"}, 753.27),
        ("web_crippling", {"x": "228 mm", "N": "45.7 mm"}, 292.34),
        ("web_crippling", {"x": "100 mm"}, 393.68),
        ("web_sidesway", {}, 786.3),
        ("web_sidesway", {"M_u": "500 kN*m"}, 393.15),
        ("web_sidesway", {"M_u": None}, 393.15),
        ("web_sidesway", {"held": False}, 414.55),
        ("web_sidesway", {"held": False, "L_b": "4.9 m"}, None),
        ("web_sidesway", {"L_b": "3.6 m"}, None),
        ("web_compression_buckling", {}, 327.97),
        ("web_compression_buckling", {"x": "228 mm"}, 163.98),
        ("panel_zone_shear", {}, 637.02),
        ("panel_zone_shear", {"P_u": "2300 kN"}, 742.82),
    ],
)
def test_each_limit_state(check, changes, strength):
    assert_values(changed(getattr(e090, check), **changes), {"value": strength and strength * kN})


def test_published_end_reaction():
    """AISC Design Examples v13.0 (2005), Example K.4: a W21x62."""
    web = {"d": "21 in", "t_w": "0.4 in", "F_yw": "50 ksi", "x": "0 in"}
    assert_values(e090.web_yielding(**web, k="1.12 in", N="0 in"), {"value": "55.8 kip"}, 0.006)
    assert_values(e090.web_yielding(**web, k="1.12 in", N="1 in"), {"value": "75.8 kip"}, 0.006)
    assert_values(e090.web_crippling(**web, t_f="0.615 in", N="0 in"), {"value": "71.7 kip"}, 0.006)


def test_end_crippling_is_continuous():
    assert_continuous(changed(e090.web_crippling, x="0 mm"), "N", "0 mm", "400 mm")


@pytest.mark.parametrize(("N", "ok"), [("28 mm", False), ("28.5 mm", True)])
def test_an_end_reaction_bears_on_at_least_k(N, ok):
    assert changed(e090.web_yielding, N=N, x="20 mm", R_u="10 kN", reaction=True).ok is ok


@pytest.mark.parametrize(("P_u", "share"), [(4400, 1), (5309.55, 1.9 - 1.2 * 0.9)])
def test_panel_deformation(P_u, share):
    r = changed(e090.panel_zone_shear, P_u=P_u * kN, deformation=True, b_cf="369 mm", t_cf="18 mm", d_b="457 mm")
    assert_values(r, {"value": 742.82 * (1 + 3 * 369 * 18**2 / (457 * 356 * 11.2)) * share * kN})


def test_a_squashed_column_has_no_sound_panel():
    assert changed(e090.panel_zone_shear, P_u="6000 kN", V_u="1 kN").ok is False


JOINT = {"section": "I 400x300x20x10", "steel": STEEL, "beam": "I 515x200x15x8", "P_u": "1000 kN"}
JOINT |= {"plate_steel": None}


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"t_d": None}, {"V_u": "870 kN", "capacity": "540 kN", "t_d_req": "6.7901 mm", "ok": False}),
        ({"t_d": None, "M_u2": None, "V_c": None}, {"V_u": "600 kN", "t_d_req": "5.1841 mm"}),
        ({"t_d": None, "M_u2": None, "deformation": True}, {"capacity": "634.37 kN", "ok": True}),
        ({}, {"capacity": "1026 kN", "R_d": "412.11 kN", "ok": True}),
        ({"t_d": "3 mm", "plate_steel": "345/450 MPa"}, {"capacity": "601.43 kN"}),
    ],
)
def test_panel_zone(changes, expected):
    r = changed(e090.panel_zone, **JOINT | changes)
    assert_values(r, expected)
    assert r.figures[0].shapes


MEMBER = {"section": "I 640x200x20x8", "steel": STEEL, "N": "100 mm", "x": "2 m", "R_u": "100 kN", "L_b": "1 m"}
BENDING, YIELDING = 0.9 * 6.25 * 400 * 250, 200 * 250 * 8
BUCKLING = 0.9 * 10_765 * 512 * sqrt(250) / 600
SWAY = 0.85 * 3.31e6 * 512 * 20 / 600**2  # Without its term in rho.


def crippling(t_w=8, c=355, N=100):
    return 0.75 * c * t_w**2 * (1 + 3 * N / 640 * (t_w / 20) ** 1.5) * sqrt(250 * 20 / t_w)


def column(strip, b=90, t=10, t_w=8, h=600):
    A, I = 2 * b * t + strip * t_w**2, (t * ((2 * b + t_w) ** 3 - t_w**3) + strip * t_w**4) / 12
    return 0.85 * A * 250 * 0.658 ** ((0.75 * h / sqrt(I / A) / pi) ** 2 * 250 / 200_000)


PAIR = {"b_st": "90 mm", "t_st": "10 mm"}
PLATE = {"b_p": "180 mm", "t_p": "16 mm"}
HELD = {"restraint": "held against rotation", "L_b": "10 m"}


@pytest.mark.parametrize(
    ("changes", "strength", "governing"),
    [
        ({}, YIELDING, "Web local yielding"),
        ({"N": "300 mm"}, crippling(N=300), "Web crippling"),
        ({"force": "end reaction", "x": "50 mm"}, crippling(c=178), "Web crippling"),
        ({"force": "tension", "N": "300 mm"}, BENDING, "Flange local bending"),
        ({"force": "tension", "N": "300 mm", "b_p": "20 mm"}, 400 * 250 * 8, "Web local yielding"),
        ({"force": "beam moment"}, YIELDING, "Web local yielding"),
        ({"force": "compression on both flanges"}, BUCKLING, "Web compression buckling"),
        ({"force": "beam moments on both flanges"}, BUCKLING, "Web compression buckling"),
        ({"L_b": "10 m"}, SWAY * 0.4 * 1.5**3, "Sidesway web buckling"),
        (HELD | {"M_u": "100 kN*m"}, 2 * SWAY * (1 + 0.4 * 1.5**3), "Sidesway web buckling"),
        ({"L_b": "10 m", "restraint": "both flanges braced"}, YIELDING, "Web local yielding"),
        (PAIR, column(25), "Buckling of the stiffeners"),
        (PAIR | {"force": "end reaction", "x": "50 mm"}, column(12), "Buckling of the stiffeners"),
        (PAIR | {"L_b": "10 m"}, SWAY * 0.4 * 1.5**3, "Sidesway web buckling"),
        (PAIR | HELD | {"R_u": "300 kN"}, 0.75 * 1.8 * 250 * 1300, "Bearing of the stiffeners"),
        (PAIR | PLATE | {"force": "tension", "c": "20 mm"}, YIELDING + 225 * 1400, "Yielding of the stiffeners"),
        (PAIR | PLATE | {"force": "beam moments on both flanges"}, BUCKLING + 225 * 1300, "Yielding of the stiffeners"),
        ({"t_d": "6 mm"}, YIELDING + crippling(6), "Web with its doubler"),
        ({"t_d": "12 mm", "force": "tension"}, BENDING, "Flange local bending"),
        (HELD | {"t_d": "12 mm"}, SWAY * 1.5**3 * 1.4, "Sidesway web buckling"),
    ],
)
def test_concentrated_force(changes, strength, governing):
    r = e090.concentrated_force(**MEMBER | changes)
    assert (magnitude(r.capacity), r.governing) == (pytest.approx(strength), governing)
    assert r.value == r.capacity
    assert r.figures[0].shapes


@pytest.mark.parametrize(
    ("changes", "ok"),
    [
        ({"L_b": None}, None),
        (PAIR | {"force": "tension"}, None),
        (PAIR | PLATE | {"force": "tension"}, True),
        (PAIR | PLATE | {"b_p": "285 mm"}, False),
        (PAIR | PLATE | {"t_p": "21 mm"}, False),
        (PAIR | {"t_st": "5.6 mm"}, False),
        (PAIR | {"R_u": None}, None),
        ({"t_d": "6 mm", "R_u": None}, None),
        ({"force": "end reaction", "x": "10 mm", "N": "15 mm"}, False),
    ],
)
def test_verdicts(changes, ok):
    assert e090.concentrated_force(**MEMBER | changes).ok is ok


def test_a_reaction_loads_the_bottom_flange_and_a_rolled_shape_has_its_fillet():
    unequal = MEMBER | {"section": "I 640x200x20x8x200x12", "x": "50 mm"}
    assert_values(e090.concentrated_force(**unequal, force="end reaction"), {"phi_R_ny": 130 * 2 * kN})
    assert "each of them" in e090.concentrated_force(**unequal, force="compression on both flanges").warnings[0]
    assert_values(changed(e090.concentrated_force), {"phi_R_ny": (5 * 24.689 + 150) * 9.017 * 0.345 * kN}, 2e-3)


def test_bearing_stiffener():
    r = changed(e090.bearing_stiffener)
    assert magnitude(r.capacity) == pytest.approx(column(12, 180, 14, 8, 1500))
    assert_values(changed(e090.bearing_stiffener, b_f="208 mm"), {"capacity": 0.75 * 1.8 * 0.25 * 2 * 75 * 14 * kN})


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, {"C_p": 0.070999, "C_s": 0.063914, "value": 0.12852, "I_d_min": "41466 mm4/m", "ok": True}),  # e090-39
        ({"secondary": "trusses or joists"}, {"C_s": 0.063914 / 0.85}),
        ({"I_d": "4 cm4/m"}, {"ratio": 1.03664, "ok": False}),
        ({"I_d": None}, {"ok": None}),
        ({"I_p": "10000 cm4"}, {"ratio": (0.070999 * 3.5 + 0.9 * 0.063914) / 0.25, "ok": False}),
        ({"secondary": "the deck itself", "S": None, "I_s": None, "L_s": "2 m"}, {"C_s": 505 * 16 / 120_000}),
    ],
)
def test_ponding(changes, expected):
    r = changed(e090.ponding, **changes)
    assert_values(r, expected)
    assert bool(r.warnings) == (r.ok is False) or r.ok is None
    assert r.figures[0].shapes


@pytest.mark.parametrize(
    ("check", "changes", "words"),
    [
        ("web_yielding", {"k": "230 mm"}, "half the depth"),
        ("web_crippling", {"t_f": "230 mm"}, "half the depth"),
        ("web_compression_buckling", {"h": "500 mm"}, "overall depth"),
        ("concentrated_force", {"section": "HSS8X4X1/4"}, "I section"),
        ("concentrated_force", {"b_st": 80 * mm}, "both the width"),
        ("concentrated_force", PAIR | {"t_d": "8 mm"}, "not both"),
        ("concentrated_force", PAIR | {"c": "90 mm"}, "corner clip"),
        ("panel_zone_shear", {"deformation": True}, "b_cf"),
        ("panel_zone", {"beam": "C12X25"}, "beam: Give an I"),
        ("panel_zone", {"V_c": "2000 kN"}, "cannot exceed"),
        ("ponding", {"secondary": "the deck itself"}, "neither S nor I_s"),
        ("ponding", {"I_s": None}, "I_s: Give"),
        ("ponding", {"S": "10 m"}, "further apart"),
    ],
)
def test_refusals(check, changes, words):
    with pytest.raises(st.InputError, match=words):
        changed(getattr(e090, check), **changes)
