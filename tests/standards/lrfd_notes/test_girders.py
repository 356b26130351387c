"""The course's plate girders and concentrated forces. Expected values are model-computed, in kip and inches."""

from math import sqrt

import pytest

import steeltools as st
from steeltools import e090, lrfd_notes
from steeltools.units import ft, inch, kip, ksi, magnitude, mm
from tests.standards.cases import assert_values

HYBRID = {"h": "64 in", "t_f": "1 in", "S_xc": "1487.3 in3", "r_T": "5.345 in", "F_yf": "50 ksi", "F_yw": "36 ksi"}
LONGITUDINAL = {"longitudinal": True, "a": "60 in"}
MOMENTS = {"A_1": None, "A_2": None, "A_w": None, "M_1": "400 kip*ft", "M_2": "300 kip*ft"}
U, V = (0.355 / 0.57) ** 1.5, 0.355**2 * sqrt(36 * 0.57 / 0.355)
SWAY, Z = 0.85 * 0.355**3 * 0.57 / 15.5**2, 15.5 / 0.355 / 32


def changed(check, **changes):
    return check(**check.example | changes)


@pytest.mark.parametrize(
    ("check", "changes", "expected"),
    [
        ("web_yielding", {}, {"value": "156.55 kip"}),
        ("web_crippling", {}, {"value": "144.72 kip"}),
        ("girder_flexure", {"S_xc": "1822.8 in3"}, {"F_crb": "31.923 ksi", "R_PG": 0.97051, "value": "50826 kip*in"}),
        (
            "girder_flexure",
            HYBRID | {"L_b": "120 in"},
            {"F_crb": "50 ksi", "F_crf": "48.32 ksi", "R_PG": 0.9669, "R_e": 0.98725, "value": "61742 kip*in"},
        ),
        ("tension_field", {}, {"k_v": 8.4722, "C_v": 0.20637, "value": "284.52 kip"}),
        ("stiffener_inertia", {}, {"value": "1.2817 in4"}),
        ("stiffener_area", {}, {"value": "3.5141 in2"}),
        ("stiffener_spacing", {}, {"value": "42.23 in"}),
    ],
)
def test_reference_cases(check, changes, expected):
    assert_values(changed(getattr(lrfd_notes, check), **changes), expected, 5e-4)


def test_the_limit_that_the_notes_print_for_a36():
    assert_values(changed(lrfd_notes.girder_web_aashto), {"value": 192}, 0.005)


@pytest.mark.parametrize(
    ("check", "changes", "expected"),
    [
        ("girder_web_limit", {}, {"value": 2000 / 6}),
        ("girder_web_limit", {"a": "110 in"}, {"value": 14_000 / sqrt(36 * 52.5)}),
        ("girder_web_limit", {"a": None}, {"value": 260}),
        ("girder_flexure", {"L_b": "803.4 in"}, {"F_crb": 286_000 / 150**2 * ksi}),
        ("girder_flexure", {"t_f": "0.3125 in"}, {"F_crf": 11_200 / 32**2 * ksi}),
        ("tension_field", {"panel": "end"}, {"value": 0.54 * 36 * 22.578 * 0.20637 * kip}),
        ("stiffener_need", {}, {"value": 0.54 * 22.578 * 220_000 / 224**2 * kip, "ok": True}),
        ("stiffener_need", {"V_u": "100 kip"}, {"ok": False}),  # The printed, inelastic C_v would give 137 kip.
        ("girder_flange_area", {}, {"value": (56_000 / (35 * 71.1) - 21.875 / 6) * inch**2, "I_x": "56880 in4"}),
        ("girder_flange_area", {"M_u": "100 kip*ft"}, {"value": "0 in2"}),
        ("girder_cutoff", {}, {"value": 60 * sqrt(7.5 / 26.15) * ft}),
        ("girder_cutoff", MOMENTS, {"value": "30 ft"}),
        ("girder_web_aashto", {"f_b": "19.8 ksi"}, {"value": 163.45, "ok": True}),
        ("girder_web_aashto", LONGITUDINAL, {"value": 326.91, "I_s_min": "7.1824 in4", "y_s": "12 in", "ok": None}),
        ("girder_web_aashto", LONGITUDINAL | {"f_b": "15 ksi", "I_s": "7.2 in4"}, {"value": 340, "ok": True}),
        ("girder_web_aashto", LONGITUDINAL | {"I_s": "7 in4", "A_s": "2 in2"}, {"ok": False}),
        ("girder_bend_buckling", {}, {"value": 650_000 / 224**2 * ksi, "M_over_M_y": 0.97051}),
        ("girder_bend_buckling", {"edges": "restrained by the flanges"}, {"lambda_y": 153.66}),
        (
            "girder_bend_buckling",
            {"edges": "longitudinal stiffener", "t_w": "1 in"},
            {"lambda_y": 312.25, "M_over_M_y": 1},
        ),
        ("girder_bend_buckling", {"t_w": "0.175 in"}, {"M_over_M_y": 1 - 0.0005 * 12.25 / 22.5 * (400 - 980 / 6)}),
        ("stiffener_spacing", {"V_u": "400 kip"}, {"value": 251 * 0.3125 / sqrt(19.6847**2 / 36 - 1.25561) * inch}),
        ("stiffener_spacing", {"V_u": "60 kip"}, {"value": (260 / 224) ** 2 * 70 * inch}),
        ("stiffener_spacing", {"V_u": "50 kip"}, {"value": None, "ok": True}),
        ("stiffener_spacing", {"V_u": "440 kip"}, {"value": None, "ok": False}),
        ("stiffener_spacing", {"V_u": "5 kip", "t_w": "0.25 in"}, {"value": (260 / 280) ** 2 * 70 * inch}),
        ("stiffener_spacing", {"V_u": "1070.9 kip", "t_w": "0.875 in"}, {"value": "210 in"}),
        ("flange_bending", {}, {"value": 5.625 * 0.57**2 * 36 * kip}),
        ("flange_bending", {"x": "5 in"}, {"value": 5.625 * 0.57**2 * 18 * kip}),
        ("web_yielding", {"x": "3 in"}, {"value": 9.125 * 36 * 0.355 * kip}),
        ("web_crippling", {"x": "3 in", "N": "3 in"}, {"value": 51 * V * (1 + 9 / 17.99 * U) * kip}),
        ("web_crippling", {"x": "3 in"}, {"value": 51 * V * (1 + (24 / 17.99 - 0.2) * U) * kip}),
        ("web_sidesway", {}, {"value": 960_000 * SWAY * (1 + 0.4 * Z**3) * kip}),
        ("web_sidesway", {"held": False, "M_u": "300 kip*ft"}, {"value": 480_000 * SWAY * 0.4 * Z**3 * kip}),
    ],
)
def test_branches(check, changes, expected):
    r = changed(getattr(lrfd_notes, check), **changes)
    assert_values(r, expected, 2e-4)
    assert all(figure.series for figure in r.figures)


@pytest.mark.parametrize("V_u", [120, 300, 360, 430])
def test_the_spacing_found_just_carries_the_shear(V_u):
    a = changed(lrfd_notes.stiffener_spacing, V_u=V_u * kip).value
    assert changed(lrfd_notes.tension_field, a=a, panel="end", V_u=V_u * kip).ratio == pytest.approx(1, abs=0.003)


@pytest.mark.parametrize(
    ("changes", "symbol", "course", "peru"),
    [
        ({"L_b": "0 m"}, "R_PG", 1 - 0.0005 * 0.97222 * (224 - 163.333), 1 - 0.97222 / 1491.67 * (224 - 161.857)),
        ({}, "M_nt", 1823 * 36 * 0.97051 * kip * inch, 1823 * 36 * kip * inch),
        ({"t_f": "0.4 in"}, "F_crf", "18 ksi", 180_690 * 0.35 / 625 / 6.89476 * ksi),
    ],
    ids=["R_PG", "tension flange", "flange buckling"],
)
def test_where_the_course_and_e090_part(changes, symbol, course, peru):
    inputs = lrfd_notes.girder_flexure.example | changes
    assert_values(lrfd_notes.girder_flexure(**inputs), {symbol: course})
    assert_values(e090.girder_flexure(**inputs), {symbol: peru})


@pytest.mark.parametrize(
    ("M_u", "V_u", "course", "peru"),
    [(50, 50, 0.8125, None), (76, 45, None, None), (60, 90, None, None), (90, 90, 1.4625, 1.4625)],
)
def test_the_interaction_has_another_trigger(M_u, V_u, course, peru):
    inputs = (M_u * kip * ft, "100 kip*ft", V_u * kip, "100 kip")
    assert_values(lrfd_notes.girder_interaction(*inputs), {"value": course})
    assert_values(e090.girder_interaction(*inputs), {"value": peru})


@pytest.mark.parametrize(
    ("check", "changes", "words"),
    [
        ("girder_flexure", {"L_b": "70 ft"}, "28 600"),
        ("girder_web_limit", {}, "upper limit"),
        ("stiffener_need", {}, "Both limits"),
        ("flange_bending", {"x": "0 in"}, "do not halve"),
    ],
)
def test_the_sheet_says_what_was_corrected(check, changes, words):
    assert words in " ".join(row.label for row in changed(getattr(lrfd_notes, check), **changes).sheet().rows)


def test_plate_girder():
    inputs = {"section": "I 72.25x20x1.125x0.3125 in", "steel": "36/58 ksi", "L_b": "30 ft", "a": "84 in"}
    r = changed(lrfd_notes.plate_girder, **inputs, M_u="42000 kip*in", V_u="240 kip")
    assert_values(r, {"r_T": "5.356 in", "ratio": (42_000 / 50_826 + 0.625 * 240 / 284.52) / 1.375, "ok": True}, 2e-4)
    assert "as a beam" in changed(lrfd_notes.plate_girder, section="I 1540x450x20x12").warnings[0]


@pytest.mark.parametrize(
    "changes",
    [{}, {"L_b": "12 m"}, {"steel": "A572-50", "V_u": "2500 kN"}, {"h": "1100 mm", "t_w": "6 mm", "b_f": "500 mm"}],
)
def test_proportions_give_the_thinnest_flange_that_passes(changes):
    r = changed(lrfd_notes.girder_proportions, **changes)
    given = {name: r.inputs[name] for name in ("steel", "L_b", "M_u", "V_u")}
    h, b_f, t_f, t_w = (magnitude(r.inputs.get(name) or r[name]) for name in ("h", "b_f", "t_f", "t_w"))

    def girder(t):
        name = f"I {h + 2 * t:g}x{b_f:g}x{t:g}x{t_w:g}"
        return lrfd_notes.plate_girder(name, **given, a=r["a_max"] * 0.99, b_st=150 * mm, t_st=12 * mm)

    assert (r.ok, girder(t_f).ok, girder(t_f - 1).ok) == (True, True, False)


def test_proportions_start_from_the_span():
    # A 9 mm web would carry only 724 kN. A flange of 6947 mm² is just compact at a width of 387 mm.
    assert_values(changed(lrfd_notes.girder_proportions), {"h": "1650 mm", "t_w": "10 mm", "b_f": "390 mm"})


@pytest.mark.parametrize(
    ("changes", "strength"),
    [
        ({}, (5 + 12) * 36 * 0.5),
        ({"force": "tension"}, 5.625 * 36),
        ({"force": "end reaction", "x": "6 in"}, 68 * 0.75 * 0.25 * (1 + 1.8 * 0.5**1.5) * sqrt(72)),
        ({"L_b": "440 in"}, 0.85 * 480_000 * 0.125 / 22**2 * 0.4),
    ],
)
def test_concentrated_force(changes, strength):
    inputs = {"section": "I 24x10x1x0.5 in", "steel": "36/58 ksi", "N": "12 in", "x": "100 in", "L_b": "50 in"}
    assert_values(lrfd_notes.concentrated_force(**inputs | changes), {"capacity": strength * kip})


@pytest.mark.parametrize(
    ("check", "changes", "error", "words"),
    [
        ("girder_flange_area", {"h_g": "60 in"}, st.InputError, "centroids"),
        ("girder_cutoff", {"A_2": "30 in2"}, st.InputError, "A_2"),
        ("girder_cutoff", MOMENTS | {"M_2": "500 kip*ft"}, st.InputError, "M_2"),
        ("girder_cutoff", {"M_1": "500 kip*ft"}, st.InputError, "either"),
        ("girder_web_aashto", {"f_b": "40 ksi"}, st.InputError, "yield stress"),
        ("girder_web_aashto", {"longitudinal": True}, st.InputError, "transverse"),
        ("girder_web_aashto", LONGITUDINAL | {"a": "100 in"}, st.OutOfScope, "0.5 to 1.5"),
        ("girder_web_aashto", LONGITUDINAL | {"A_s": "3 in2"}, st.OutOfScope, "a tenth"),
        ("girder_bend_buckling", {"A_f": "0.5 in2"}, st.OutOfScope, "no strength"),
        ("girder_proportions", {"V_u": "90000 kN"}, st.InputError, "100 mm"),
        ("girder_proportions", {"h": "2500 mm", "t_w": "1 mm", "b_f": "50 mm"}, st.InputError, "100 mm"),
        ("girder_proportions", {"b_f": "60 mm"}, st.InputError, "100 mm"),
    ],
)
def test_refusals(check, changes, error, words):
    with pytest.raises(error, match=words):
        changed(getattr(lrfd_notes, check), **changes)
