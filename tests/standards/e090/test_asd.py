"""Allowable stresses. Expected values are model-computed from the clauses, by the arithmetic here."""

from math import pi, sqrt

import pytest

import steeltools as st
from steeltools import e090, sections
from steeltools.calc import plain
from steeltools.units import magnitude
from tests.standards.cases import assert_values

A36, A992 = "250/400 MPa", "345/450 MPa"


def shape(name):
    return plain(sections.section(name))


def axial_stress(slenderness, F_y):
    x = slenderness / sqrt(2 * pi**2 * 200e3 / F_y)
    return (1 - x * x / 2) * F_y / (5 / 3 + 3 * x / 8 - x**3 / 8) if x <= 1 else euler_stress(slenderness)


def euler_stress(slenderness):
    return 12 * pi**2 * 200e3 / (23 * slenderness**2)


def near(found, expected, rel=1e-6):
    assert magnitude(found) == pytest.approx(expected, rel=rel)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, {"C_c": 125.66, "F_a": "107.98 MPa", "capacity": "636.02 kN", "regime": "Inelastic"}),
        ({"one_third": True}, {"capacity": "848.03 kN"}),
        ({"KL": "10.773 m"}, {"F_a": "23.353 MPa", "regime": "Elastic", "ok": False}),
    ],
)
def test_allowable_compression(changes, expected):
    assert_values(e090.allowable_compression(**e090.allowable_compression.example | changes), expected)


@pytest.mark.parametrize("name", ["W14X90", "HSS8X8X1/2", "HSS6.625X0.280", "RB 80"])
def test_column_without_twisting(name):
    s, r = shape(name), e090.compression(name, A36, "6 m", "3 m", P_u="100 kN", method="ASD")
    near(r.capacity, s.A * axial_stress(max(6000 / s.r_x, 3000 / s.r_y), 250))
    near(r.replace(one_third=True).capacity, 4 / 3 * magnitude(r.capacity))
    assert "service loads" in r.latex()


@pytest.mark.parametrize(
    ("name", "given", "mode"),
    [
        ("WT7X34", {}, "Flexural-torsional buckling"),
        ("2L4X4X1/2", {"a": "600 mm", "P_u": "100 kN"}, "Flexural-torsional buckling"),
        ("C10X30", {"KL_x": "3 m", "KL_y": "0.5 m", "KL_z": "3 m"}, "Flexural-torsional buckling"),
        ("W14X90", {"KL_z": "12 m"}, "Torsional buckling"),
    ],
)
def test_twisting_takes_twice_the_service_force(name, given, mode):
    factored = e090.compression(**{"section": name, "steel": A36, "KL_x": "1 m", "KL_y": "3 m"} | given)
    assert factored.governing == mode
    for one_third in (False, True):
        r = factored.replace(method="ASD", one_third=one_third)
        near(r.capacity, magnitude(factored.capacity) / 2)
        assert r.governing == mode


def test_unknown_shape_is_incomplete():
    moduli = {"S_x": "400 cm3", "Z_x": "480 cm3", "S_y": "250 cm3", "Z_y": "300 cm3", "C_w": "0 cm6"}
    s = sections.from_properties(
        "Frame",
        "other",
        d="200 mm",
        x_o="0 mm",
        y_o="0 mm",
        **moduli,
        A="60 cm2",
        I_x="4000 cm4",
        I_y="1500 cm4",
        J="3000 cm4",
    )
    r = e090.compression(s, A36, "4 m", "4 m", P_u="100 kN", method="ASD")
    near(r.capacity, 6000 * axial_stress(80, 250))
    assert r.status == "incomplete"


def lateral(b, t, t_w, y_c, L, F_y, C_b=1.0):
    third = (y_c - t) / 3
    s = L / sqrt((t * b**3 + third * t_w**3) / 12 / (b * t + third * t_w))
    if s > sqrt(3516e3 * C_b / F_y):
        return 1172e3 * C_b / s**2
    return min((2 / 3 - F_y * s * s / (10550e3 * C_b)) * F_y, 0.6 * F_y)


@pytest.mark.parametrize(
    ("name", "F_y", "L_b", "given", "F_b"),
    [
        ("W18X50", 250, 2, {}, 165),
        ("W18X50", 250, 2, {"one_third": True}, 220),
        ("W18X50", 485, 1, {}, 291),
        ("I 400x300x12x8", 250, 1, {}, 250 * (0.79 - 0.00076 * 12.5 * sqrt(250))),
        ("I 664x300x12x8", 250, 1, {}, 250 * (0.79 - 0.00076 * 12.5 * sqrt(250 * 80**0.46 / 4.05))),
        ("I 1000x300x20x8", 250, 1, {}, 150),
        ("I 400x200x16x8", 345, 1, {"hybrid": True}, 207),
        ("C10X20", 250, 0.5, {}, 150),
        ("C10X20", 250, 4, {}, 82700 * 69.596 * 11.0744 / (4000 * 254)),
        ("I 800x250x14x8", 250, 3.3, {}, 150),
        ("I 800x250x14x8", 250, 6, {}, lateral(250, 14, 8, 400, 6000, 250)),
        ("I 800x250x14x8", 250, 10, {"C_b": 1.3}, lateral(250, 14, 8, 400, 10000, 250, 1.3)),
        ("I 300x200x20x10", 250, 10, {}, 82700 * 4000 / (10000 * 300)),
        ("I 300x200x20x10", 250, 10, {"hybrid": True}, lateral(200, 20, 10, 150, 10000, 250)),
        ("I 300x400x10x8", 250, 5.2, {}, 250 * (0.79 - 0.00076 * 20 * sqrt(250))),
        ("I 400x300x12x8", 250, 9, {}, lateral(300, 12, 8, 200, 9000, 250)),
        ("W18X50", 250, 9, {"axis": "y"}, 187.5),
        ("I 400x300x12x8", 250, 9, {"axis": "y"}, 250 * (1.075 - 0.0019 * 12.5 * sqrt(250))),
        ("I 300x400x10x8", 250, 9, {"axis": "y"}, 150),
        ("C10X20", 250, 9, {"axis": "y"}, 150),
        ("RB 50", 250, 9, {}, 187.5),
        ("PL 200x20", 250, 9, {"axis": "y"}, 187.5),
        ("PL 200x20", 250, 0.25, {}, 150),
        ("BOX 300x200x10x10", 250, 6.6, {}, 165),
        ("BOX 300x200x10x10", 250, 6.7, {}, 150),
        ("BOX 300x200x10x10", 250, 14.1, {"M1_over_M2": 0.5}, 165),
        ("BOX 300x200x10x10", 250, 14.2, {"M1_over_M2": 0.5}, 150),
        ("BOX 300x200x21x10", 250, 1, {}, 150),
        ("BOX 300x200x10x10", 250, 1, {"axis": "y"}, 165),
        ("BOX 300x200x8x8", 250, 1, {"axis": "y"}, 150),
        ("CHS 200x5", 250, 9, {}, 165),
        ("CHS 200x3", 250, 9, {}, 150),
        ("T 150x200x16x10", 250, 2, {}, 150),
        ("T 150x200x16x10", 250, 0, {"compressed": "both"}, 150),
        ("2L4X4X1/2", 250, 1, {}, 150),
    ],
)
def test_bending_stress(name, F_y, L_b, given, F_b):
    r, s = e090.allowable_bending(name, f"{F_y} MPa", f"{L_b} m", **given), shape(name)
    near(r.capacity, F_b * (s.S_y if given.get("axis") == "y" else s.S_x), 1e-4)


def test_noncompact_flange_case():
    r = e090.flexure("W14X90", A992, "3 m", method="ASD")
    assert_values(r, {"L_c": "3962.5 mm", "F_b": "222.77 MPa"}, 0.005)


def test_unequal_flanges_and_long_tees():
    s = shape("I 900x300x20x8x200x16")
    below = 900 - s.y_bar
    r = e090.flexure(s.name, A36, "8 m", compressed="bottom", method="ASD")
    near(r.capacity, lateral(200, 16, 8, below, 8000, 250) * s.I_x / below)
    near(r.replace(compressed="both", one_third=True).capacity, 4 / 3 * magnitude(r.capacity))
    near(r.replace(compressed="top", L_b="4 m").capacity, 150 * s.I_x / below)
    t = shape("T 150x200x16x10")
    r = e090.flexure(t.name, A36, "60 m", method="ASD")
    near(r.capacity, min(82700 * 3200 / (60000 * 150) * t.I_x / t.y_bar, 150 * t.S_x))


def test_wide_flange_warns():
    assert "250/√Fy" in e090.flexure("I 300x400x10x8", A36, "0 m", axis="y", method="ASD").warnings[0]


@pytest.mark.parametrize(
    ("name", "given", "V_a"),
    [
        ("I 400x200x12x8", {}, 100 * 3200),
        ("I 400x200x12x8", {"one_third": True}, 400 / 3 * 3200),
        ("I 664x200x12x8", {}, 250 / 2.89 * 500 / 80 * sqrt(5.34 / 250) * 664 * 8),
        ("I 984x200x12x8", {}, 310e3 * 5.34 / 120**2 / 2.89 * 984 * 8),
        ("I 984x200x12x8", {"a": "1920 mm"}, 310e3 * 6.34 / 120**2 / 2.89 * 984 * 8),
        ("I 984x200x12x8", {"a": "480 mm"}, 100 * 984 * 8),
        ("I 984x200x12x8", {"a": "768 mm"}, 250 / 2.89 * 500 / 120 * sqrt((4 + 5.34 / 0.64) / 250) * 984 * 8),
        ("T 150x200x16x10", {"a": "1 m"}, 100 * 1500),
        ("T 300x200x16x6", {}, 310e3 * 1.2 / 50**2 / 2.89 * 1800),
        ("2L 100x100x10", {}, 100 * 2000),
    ],
)
def test_shear(name, given, V_a):
    near(e090.shear(name, A36, method="ASD", **given).capacity, V_a)


def test_shear_clause():
    near(e090.allowable_shear("984 mm", "960 mm", "8 mm", "250 MPa").capacity, 310e3 * 5.34 / 120**2 / 2.89 * 7872)


ABOUT_Y = {"f_by": "20 MPa", "F_by": "187.5 MPa", "KL_over_r_y": 80}


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, {"F_e_prime": "286.08 MPa", "eta_1": 0.89994, "eta_2": 0.75758, "ratio": 0.89994}),
        ({"f_a": "16 MPa"}, {"ratio": 16 / 108 + 70 / 165}),
        ({"f_a": "20 MPa", "C_mx": 0.4}, {"ratio": 20 / 150 + 70 / 165}),
        (ABOUT_Y, {"ratio": 0.89994 + 20 / 187.5 / (1 - 50 / 160.92), "ok": False}),
        ({"one_third": True}, {"eta_1": 50 / 144 + 0.85 * 70 / 220 / (1 - 50 / 381.44), "eta_2": 0.25 + 70 / 220}),
        (ABOUT_Y | {"f_a": "10 MPa", "one_third": True}, {"ratio": 10 / 144 + 70 / 220 + 20 / 250}),
        ({"f_a": "290 MPa"}, {"value": None, "ok": False, "ratio": 290 / 108}),
        (ABOUT_Y | {"KL_over_r_y": 150}, {"value": None, "ok": False}),
    ],
)
def test_compression_interaction(changes, expected):
    check = e090.allowable_compression_interaction
    assert_values(check(**check.example | changes), expected)


def test_tension_interaction():
    r = e090.allowable_tension_interaction("50 MPa", "150 MPa", "85 MPa", "165 MPa", "15 MPa", "187.5 MPa")
    near(r.ratio, 1 / 3 + 85 / 165 + 0.08)


@pytest.mark.parametrize(("given", "C_mx"), [({}, 1), ({"C_mx": 0.85}, 0.85), ({"M1_over_M2_x": -0.5}, 0.8)])
@pytest.mark.parametrize("k", [1, 4 / 3])
def test_beam_column(given, C_mx, k):
    s = shape("W14X82")
    r = e090.beam_column(
        "W14X82", A36, "8 m", "4 m", "3 m", "700 kN", "90 kN*m", "10 kN*m", method="ASD", one_third=k > 1, **given
    )
    f_a = 700e3 / s.A
    x = C_mx * 90e6 / s.S_x / (165 * k) / (1 - f_a / (k * euler_stress(8000 / s.r_x)))
    y = 10e6 / s.S_y / (187.5 * k) / (1 - f_a / (k * euler_stress(4000 / s.r_y)))
    near(r.ratio, f_a / (k * axial_stress(4000 / s.r_y, 250)) + x + y)
    near(r.replace(M_uy=None)["eta_1"], r.ratio - y)


@pytest.mark.parametrize(("given", "P_a", "k"), [({}, None, 1), ({"A_e": "40 cm2", "one_third": True}, 800e3, 4 / 3)])
def test_tension_with_bending(given, P_a, k):
    s = shape("W10X33")
    r = e090.tension_with_bending("W10X33", A36, "2 m", "300 kN", "40 kN*m", method="ASD", **given)
    near(r.ratio, (300e3 / (P_a or 150 * s.A) + 40e6 / (165 * s.S_x)) / k)


@pytest.mark.parametrize(
    ("loads", "one_third", "U", "case"),
    [
        ({"D": 400, "L": 250, "L_r": 60, "R": 20, "W": 90, "E": 140}, False, 810, "With earthquake"),
        ({"D": 400, "L": 250, "L_r": 60, "W": 90, "E": 140}, True, 710, "Gravity loads"),
        ({"D": 100, "W": 300}, True, 300, "With wind"),
        ({"D": -100, "L": 50, "S": -20, "W": 30}, False, -150, "With wind"),
    ],
)
def test_service_combinations(loads, one_third, U, case):
    r = e090.load_combinations(**{k: f"{v} kN" for k, v in loads.items()}, method="ASD", one_third=one_third)
    assert_values(r, {"value": f"{U} kN", "regime": case})


@pytest.mark.parametrize(
    ("name", "changes", "words"),
    [
        ("compression", {"section": "W21X44"}, "only by LRFD"),
        ("flexure", {"section": "I 1400x300x20x6"}, "only by LRFD"),
        ("flexure", {"section": "I 400x500x8x8"}, "only by LRFD"),
        ("flexure", {"section": "L4X4X1/4"}, "for this shape"),
        ("flexure", {"section": "PL 200x20"}, "unbraced length"),
        ("flexure", {"section": "2L4X4X1/2"}, "unbraced length"),
        ("flexure", {"section": "2L4X4X1/2", "axis": "y"}, "unbraced length"),
        ("flexure", {"section": "WT7X34", "compressed": "bottom"}, "unbraced length"),
        ("flexure", {"section": "BOX 700x100x10x10"}, "own analysis"),
        ("shear", {"section": "HSS8X8X1/2"}, "no ASD form"),
        ("shear", {"section": "I 1400x300x20x6"}, "plate girder"),
        ("shear", {"tension_field": True}, "only by LRFD"),
        ("beam_column", {"M_ltx": "0 kN*m"}, "sway moments"),
    ],
)
def test_no_asd_form(name, changes, words):
    check = getattr(e090, name)
    with pytest.raises(st.OutOfScope, match=words):
        check(**check.example | changes, method="ASD")


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        *(
            (name, {"one_third": True})
            for name in "compression flexure shear beam_column tension_with_bending load_combinations eyebar".split()
        ),
        ("beam_column", {"method": "ASD", "C_mx": 0.85, "M1_over_M2_x": 0}),
        ("tension_with_bending", {"method": "ASD", "A_e": "90 cm2"}),
        ("allowable_bending", {"hybrid": True}),
        ("allowable_shear", {"h": "900 mm"}),
        ("allowable_tension_interaction", {"f_by": "5 MPa"}),
        ("allowable_compression_interaction", {"f_by": "5 MPa", "F_by": "150 MPa"}),
    ],
)
def test_contradictory_inputs(name, changes):
    check = getattr(e090, name)
    with pytest.raises(st.InputError):
        check(**check.example | changes)
