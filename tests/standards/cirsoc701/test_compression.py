"""Axial force and single elements. Expected values come from by_formula and from sizes, in N and mm."""

from math import pi, sqrt

import numpy as np
import pytest

from steeltools import InputError, OutOfScope
from steeltools import cirsoc701 as c
from steeltools.calc import plain
from steeltools.sections import AluminiumSection
from tests.every_check.curves import assert_monotonic
from tests.standards.cases import assert_values
from tests.standards.cirsoc701.by_formula import T6, WELDED, twisting

ALLOY = "6061-T6"


def weighted(A, whole, *elements):
    return A * whole - sum(area * max(whole - local, 0) for area, local in elements)


def column(section, KL_x, KL_y, KL_z=None, **more):
    return c.compression(section, ALLOY, f"{KL_x} mm", f"{KL_y} mm", KL_z and f"{KL_z} mm", **more)


def sizes(text):
    return plain(AluminiumSection.parse(text))


def euler(slenderness):
    return pi**2 * 69600 / slenderness**2


I_X = sqrt((100 * 150**3 - 97 * 142**3) / 12 / 1226)
I_Y = sqrt((2 * 4 * 100**3 + 142 * 27) / 12 / 1226)
I_PARTS = (776, T6.outstand(48.5 / 4)), (426, T6.internal(142 / 3))


@pytest.mark.parametrize(
    ("given", "strength", "governing"),
    [
        (("I 150x100x4x3", 2000, 2000), 1226 * T6.column(2000 / I_Y), "Flexural buckling about y"),
        (
            ("I 150x100x4x3", 600, 600),
            weighted(1226, T6.column(600 / I_Y), *I_PARTS),
            "Flexural buckling about y, with local buckling",
        ),
        (("I 150x100x4x3", 9000, 600), 1226 * T6.column(9000 / I_X), "Flexural buckling about x"),
        (("SHS 100x2", 800, 800, 800), weighted(784, T6.column(800 / 40.017), (768, T6.internal(48))), None),
        (
            ("BOX 120x60x4x2", 500, 500),
            weighted(928, T6.column(500 / 23.695), (448, T6.internal(56)), (448, T6.internal(14))),
            None,
        ),
        (("CHS 150x1.5", 500, 500), pi * 148.5 * 1.5 * T6.curved(49.5), None),
        (("RB 25", 500, 400), pi * 12.5**2 * T6.column(80), "Flexural buckling about x"),
        (("SB 30", 100, 100), 900 * 0.95 * 240, None),
        (("PL 100x10", 300, 300), 1000 * T6.column(30 * sqrt(12)), "Flexural buckling about y"),
    ],
)
def test_doubly_symmetric_columns(given, strength, governing):
    r = column(*given)
    assert plain(r.capacity) == pytest.approx(strength, rel=1e-3)
    assert governing in (None, r.governing) and r.ok is None


def test_torsional_buckling_of_an_i():
    s = sizes("I 150x100x4x3")
    F_e = (26100 * s.J + pi**2 * 69600 * s.C_w / 3000**2) / (s.I_x + s.I_y)
    r = column(s.name, 1000, 500, 3000)
    assert (r.governing, plain(r.value)) == (
        "Torsional buckling",
        pytest.approx(1226 * T6.column(pi * sqrt(69600 / F_e))),
    )


def test_a_tubes_corner_radius_counts_as_at_most_four_thicknesses():
    assert_values(column("SHS 100x2 R14", 500, 500), {"phi_F_nL": f"{T6.internal(40)} MPa", "A_i": f"{4 * 68 * 2} mm2"})


@pytest.mark.parametrize(("KL_y", "KL_z", "count"), [(500, 1000, 2), (400, 300, 2), (1500, 500, 1)])
def test_a_slender_channel_takes_each_axis_with_its_own_outstand_curve(KL_y, KL_z, count):
    s, web = sizes("U 100x50x3"), (282, T6.internal(94 / 3))
    coupled = twisting(582, s.I_x, s.I_y, s.J, s.C_w, s.x_o, euler(1000 / s.r_x), KL_z)
    about_x = weighted(582, T6.column(coupled), (282, T6.outstand(47 / 3)), web)
    about_y = weighted(582, T6.column(KL_y / s.r_y), (282, T6.elastic_outstand(47 / 3)), web)
    r = column(s.name, 1000, KL_y, KL_z)
    assert plain(r.capacity) == pytest.approx(min(about_x, about_y))
    assert sum(state.form == "strength" for state in r.limit_states) == count


@pytest.mark.parametrize(
    ("text", "parts"),
    [
        ("T 60x80x6", [(444, T6.outstand(37 / 6)), (324, T6.outstand(9))]),
        ("I 150x100x8x5x60x6", [(760, T6.outstand(47.5 / 8)), (330, T6.outstand(27.5 / 6)), (680, T6.internal(27.2))]),
    ],
)
def test_columns_symmetric_about_y(text, parts):
    s = sizes(text)
    coupled = twisting(s.A, s.I_x, s.I_y, s.J, s.C_w, s.y_o, euler(600 / s.r_y), 600)
    r = column(text, 300, 600)
    assert plain(r.value) == pytest.approx(weighted(s.A, T6.column(coupled), *parts))
    assert r.governing.startswith("Flexural-torsional")


def test_an_equal_angle_buckles_about_its_principal_axes_with_the_longer_length():
    assert plain(column("L 50x50x5", 1500, 700).value) == pytest.approx(475 * T6.column(1500 / 9.829), rel=1e-3)
    s = sizes("L 75x75x4")
    I_z = s.A * s.r_z**2
    I_w = 2 * s.I_x - I_z
    coupled = twisting(s.A, I_w, I_z, s.J, s.C_w, sqrt(2) * s.x_o, euler(900 / sqrt(I_w / s.A)), 900)
    assert plain(column(s.name, 900, 900).value) == pytest.approx(s.A * T6.column(coupled))


def test_an_unequal_angle_takes_the_lowest_root():
    r = column("L 75x50x4", 900, 900)
    assert_values(
        r, {"r_x": "26.11 mm", "r_y": "11.02 mm", "x_o": "17.58 mm", "y_o": "15.96 mm"}, 0.015
    )  # By finite elements.
    x, y, r_o, F_x, F_y, F_t = plain([r[name] for name in ("x_o", "y_o", "r_o", "F_ex", "F_ey", "F_et")])
    mass = np.array([[1, 0, x], [0, 1, y], [x, y, r_o**2]])
    F_e = min(np.linalg.eigvals(np.linalg.solve(mass, np.diag([F_x, F_y, F_t * r_o**2]))))
    legs = (284, T6.elastic_outstand(71 / 4)), (184, T6.elastic_outstand(46 / 4))
    assert plain(r.value) == pytest.approx(weighted(484, T6.column(pi * sqrt(69600 / F_e)), *legs))


def test_the_simpler_flexural_torsional_equation():
    r = c.torsional_buckling(**c.torsional_buckling.example, simplified=True)
    assert_values(r, {"F_e": f"{1666.2 * 187.94 / (1666.2 + 187.94)} MPa"})


@pytest.mark.parametrize("section", ["I 150x100x4x3", "U 100x50x3", "T 80x80x4", "L 75x75x4"])
def test_a_longer_column_is_never_stronger(section):
    assert_monotonic(column(section, 800, 800), "KL_y", "0.05 m", "3 m", rising=False, jump=6e-3)


@pytest.mark.parametrize(("KL", "ok"), [("4 m", True), ("4.01 m", False)])
def test_the_slenderness_limit_is_200(KL, ok):
    assert c.global_buckling(ALLOY, KL, "20 mm", A_g="10 cm2", P_u="1 kN").ok is ok


def test_a_stress_alone_is_not_a_pass():
    r = c.global_buckling("6351-T6", "1 m", "20 mm")
    assert r.ok is None and r.capacity == r["phi_F_ng"]


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ({}, {"capacity": f"{0.85 * 260 * 1000} N", "governing": "Rupture of the net section"}),
        ({"A_n": "9 cm2"}, {"capacity": f"{0.85 * 260 * 900} N"}),
        ({"A_n": "9 cm2", "A_e": "7 cm2"}, {"capacity": f"{0.85 * 260 * 700} N"}),
        ({"alloy": "2014-T6"}, {"capacity": f"{0.85 * 415 / 1.25 * 1000} N"}),
        ({"alloy": "6063-T5"}, {"capacity": f"{0.95 * 110 * 1000} N", "governing": "Yielding of the gross section"}),
        ({"L": "0.86 m", "P_u": "1 kN"}, {"ok": True}),
        ({"L": "0.87 m", "P_u": "1 kN"}, {"ok": False}),
        ({"L": "9 m", "P_u": "1 kN", "pretensioned": True}, {"ok": True}),
        ({"section": "L 50x50x5", "L": "3 m", "P_u": "1 kN"}, {"ok": False, "r": "9.829 mm"}),
    ],
)
def test_tension(given, expected):
    assert_values(c.tension(**{"section": "PL 100x10", "alloy": ALLOY} | given), expected)


S = 1.28 * sqrt(69600 / 240)


@pytest.mark.parametrize(
    ("b", "given", "rho", "free", "lip"),
    [
        (14, {"d_s": "6 mm"}, 1, T6.outstand, 3),
        (40, {"d_s": "8 mm", "theta": 45}, 8 * sqrt(0.5 / 3) / (18 * (20 / S - 1 / 3)), T6.outstand, 4),
        (60, {"r_s": "5 mm", "symmetric": False}, 5 / (3 * (30 / S + 3)), T6.elastic_outstand, 1),
        (60, {"d_s": "40 mm", "D_s": "44 mm", "S_c": "10 cm3"}, 1, T6.outstand, 20),
    ],
)
def test_edge_stiffener(b, given, rho, free, lip):
    r = c.edge_stiffened_element(**{"alloy": ALLOY, "b": f"{b} mm", "t": "2 mm", "D_s": "10 mm"} | given)
    stress = min(free(b / 2) + rho * (T6.internal(b / 2) - free(b / 2)), free(lip))
    assert_values(r, {"rho_ST": rho, "value": f"{stress} MPa"})
    assert plain(r.capacity) == pytest.approx(stress * (1e4 if "S_c" in given else 1))


def test_an_edge_stiffener_in_welded_metal():
    r = c.edge_stiffened_element(ALLOY, "60 mm", "2 mm", "20 mm", r_s="12 mm", weld="in the span")
    assert_values(r, {"S": 1.28 * sqrt(69600 / 105), "value": f"{WELDED.internal(30)} MPa"})


@pytest.mark.parametrize(
    ("given", "capacity"),
    [
        ({"I_o": "50 cm4"}, T6.internal(25)),
        ({"I_o": "40 mm4"}, T6.internal(52)),
        ({"S_c": "10 cm3", "f_u": None}, 165.12e4),
    ],
)
def test_an_intermediate_stiffener_lies_between_its_bounds(given, capacity):
    r = c.intermediate_stiffened_element(**c.intermediate_stiffened_element.example | given)
    assert plain(r.capacity) == pytest.approx(capacity, rel=1e-4)


@pytest.mark.parametrize(("support", "value"), [("thick edge", 8.8), ("thin edge", 10), ("both edges", 10)])
def test_tapered_element(support, value):
    assert_values(c.tapered_element("45 mm", "6 mm", "3 mm", support), {"delta": 1, "value": value})


@pytest.mark.parametrize(
    ("check", "changes", "error", "message"),
    [
        (c.global_buckling, {"A_g": None}, InputError, "needs the gross area"),
        (c.global_buckling, {"A_w": "13 cm2"}, InputError, "no less than the weld-affected"),
        (c.global_buckling, {"alloy": "5052-H32"}, InputError, "sheet, plate"),
        (c.compression, {"section": "I 300x200x25x10", "alloy": "6351-T6"}, OutOfScope, "25 mm is outside"),
        (c.local_global_interaction, {"A_i": "4 cm2"}, InputError, "one stress for each"),
        (c.local_global_interaction, {"A_g": "6 cm2"}, InputError, "more than the gross"),
        (c.tension, {"A_e": "9 cm2"}, InputError, "cannot exceed the gross"),
        (c.tension, {"A_n": "6 cm2"}, InputError, "must lie between"),
        (c.tension, {"pretensioned": True}, InputError, "rods and straps"),
        (c.tapered_element, {"t_max": "9.1 mm"}, OutOfScope, "δ = 2"),
        (c.tapered_element, {"t_max": "2 mm"}, InputError, "exceeds the greatest"),
        (c.flat_element, {"M_u": "1 kN*m"}, InputError, "needs the section modulus"),
        (c.flat_element, {"S_c": "1 cm3"}, InputError, "not the stress"),
        (
            c.flat_element,
            {"S_c": "1 cm3", "support": c.flat_element.inputs["support"].spec.choices[1]},
            InputError,
            "for columns",
        ),
        (c.curved_element, {"R_b": "1 mm"}, InputError, "too thick"),
        (c.curved_element, {"transverse_weld": "at the supports"}, OutOfScope, "Rb/t = 20"),
        (c.edge_stiffened_element, {"b": "115 mm"}, OutOfScope, "below b/t"),
        (c.edge_stiffened_element, {"D_s": "41 mm"}, OutOfScope, "0.8"),
        (c.edge_stiffened_element, {"r_s": "5 mm"}, InputError, "one of the two"),
        (c.edge_stiffened_element, {"d_s": "14 mm"}, InputError, "overall depth"),
        (c.intermediate_stiffened_element, {"b_o": "99 mm"}, InputError, "whole width"),
    ],
)
def test_refusals(check, changes, error, message):
    with pytest.raises(error, match=message):
        check(**check.example | changes)
