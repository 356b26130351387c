"""Pins, built-up members, plastic design and other member clauses. Values are model-computed from the clauses."""

from math import hypot, pi, sqrt

import pytest

import steeltools as st
from steeltools import e090, sections
from steeltools.calc import plain
from tests.standards.cases import assert_values

W18, W14, C12, L4 = (plain(sections.section(name)) for name in ("W18X50", "W14X82", "C12X30", "L4X4X3/8"))
I_PLATED = W18.I_x + 2 * (1920 * (W18.d / 2 + 6) ** 2 + 160 * 12**3 / 12)
Q_PLATE = 1920 * (W18.d / 2 + 6)
Q_FLANGE = Q_PLATE + W18.b_f * W18.t_f * (W18.d - W18.t_f) / 2
HOLED = {"section": "I 400x200x15x8", "A_fg": "3000 mm2", "A_fn": "2208 mm2"}
PERFORATED = "perforated_plate"


def run(name, changes):
    check = getattr(e090, name)
    return check(**check.example | changes)


def curve(slenderness, F_y=250, Q=1):
    square = slenderness**2 * F_y / (pi**2 * 200e3)
    return Q * 0.658 ** (Q * square) * F_y if Q * square <= 2.25 else 0.877 * F_y / square


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        *(
            ("impact_load", {"L": "100 kN", "source": source}, {"value": f"{total} kN"})
            for source, total in zip(
                e090.impact_load.inputs["source"].spec.choices, (200, 120, 150, 133, 125, 110), strict=True
            )
        ),
        ("crane_forces", {}, {"H_t": "23 kN", "H_l": "19 kN"}),
        (
            "pin_plate",
            {"d_h": "51 mm"},
            {"b_eff": "48 mm", "A_sf": "3040 mm^2", "phi_P_nt": "460.8 kN", "phi_P_nv": "547.2 kN"}
            | {"phi_P_ny": "612 kN", "capacity": "270 kN", "governing": "Bearing on the pin", "ok": True},
        ),
        ("pin_plate", {"w": "101 mm", "P_u": None}, {"b_eff": "25 mm", "capacity": "240 kN", "A_req": "800 mm^2"}),
        ("pin_plate", {"w": "101 mm", "force": "compression"}, {"capacity": "270 kN"}),
        ("pin_plate", {"method": "ASD"}, {"P_at": "214.2 kN", "capacity": "180 kN"}),
        ("pin_plate", {"method": "ASD", "one_third": True, "P_u": None}, {"P_at": "285.6 kN", "capacity": "240 kN"}),
        ("eyebar", {}, {"capacity": "270 kN", "b_e": "56.25 mm", "ok": True}),
        ("eyebar", {"t": "12 mm", "nuts": True, "P_u": "100 kN"}, {"capacity": "202.5 kN", "ok": True}),
        ("eyebar", {"method": "ASD"}, {"capacity": "180 kN"}),
        ("eyebar", {"method": "ASD", "one_third": True}, {"capacity": "240 kN"}),
        ("flange_holes", {}, {"A_fe": "2238.04 mm^2"}),
        ("flange_holes", {"F_y": "250 MPa", "F_u": "400 MPa", "A_fn": "2070 mm2"}, {"A_fe": "2755 mm^2"}),
        # The same beam with a tension flange 160 mm wide, summed plate by plate.
        ("flange_holes", HOLED, {"A_fe": "2400 mm^2", "Z_e": "1302050 mm^3", "S_e": "1086814 mm^3"}),
        ("flange_holes", HOLED | {"section": "I 100x200x15x8"}, {"Z_e": f"{264800 - 600 * 85} mm^3"}),
        ("hybrid_conditions", {"F_yb": "345 MPa"}, {"capacity": "931.5 kN", "ok": True}),
        ("cover_plate", {}, {"a_prime": "160 mm", "F_p": f"{330e6 * Q_PLATE / I_PLATED} N"}),
        (
            "cover_plate",
            {"ends": "smaller end weld"},
            {"a_prime": "240 mm", "q_p": f"{250e3 * Q_PLATE / I_PLATED} N/mm"},
        ),
        (
            "cover_plate",
            {"ends": "no end weld", "w_u": "90 kN/m"},
            {"a_prime": "320 mm", "q_w": f"{hypot(250e3 * Q_FLANGE / I_PLATED, 90)} N/mm"},
        ),
        ("cover_plate", {"ends": "slip-critical bolts", "t_p": "40 mm"}, {"ok": True}),
        ("stress_limits", {}, {"capacity": "195.5 MPa", "phi_F_v": "135 MPa", "phi_F_crv": "127.5 MPa", "ok": True}),
        ("stress_limits", {"F_crn": None, "F_crv": None}, {"capacity": "225 MPa", "status": "incomplete"}),
        (
            "stress_limits",
            {"F_crn": None, "F_crv": None, "buckles": False, "f_un": None},
            {"ratio": 60 / 135, "ok": True},
        ),
        ("stress_limits", {"F_crv": None, "f_uv": None}, {"ratio": 170 / 195.5, "ok": True}),
        ("plastic_bracing", {}, {"L_pd": f"{17400 * W18.r_y / 250} mm", "ok": True}),
        ("plastic_bracing", {"section": "PL 200x20", "L_b": None}, {"L_pd": f"{24150 * 20 / sqrt(12) / 250} mm"}),
        ("plastic_bracing", {"section": "PL 200x20", "M1_over_M2": -1}, {"L_pd": f"{20700 * 20 / sqrt(12) / 250} mm"}),
        ("plastic_bracing", {"section": "HSS8X8X1/2"}, {"value": None}),
        ("plastic_design", {}, {"capacity": f"{0.75 * 0.85 * 250 * W14.A} N", "ok": True}),
        ("plastic_design", {"frame": "braced"}, {"capacity": f"{0.85 * 0.85 * 250 * W14.A} N"}),
        ("plastic_design", {"section": "RB 80", "P_u": None}, {"ok": True}),
        ("plastic_design", {"section": "CHS 200x6", "P_u": None}, {"ok": True}),
        ("moment_redistribution", {}, {"M_ir": "288 kN*m", "M_jr": "252 kN*m", "M_sr": "200 kN*m", "ok": True}),
        ("moment_redistribution", {"P_u": "100 kN", "P_c": "1000 kN"}, {"P_max": "127.5 kN"}),
        ("moment_redistribution", {"P_u": "200 kN", "P_c": "1000 kN", "method": "ASD"}, {"P_max": "150 kN"}),
        ("built_up_tie", {}, {"a_max": "5820 mm", "l_min": "146.67 mm", "t_min": "4.4 mm", "ok": True}),
        ("built_up_tie", {"l_p": None, "t_p": None, "s": None}, {"status": "computed"}),
        ("built_up_spacing", {}, {"s_max": "254.25 mm", "ok": True}),
        ("built_up_spacing", {"t": "20 mm", "L_w": None, "s": None}, {"s_max": "300 mm"}),
        ("built_up_spacing", {"staggered": True}, {"s_max": "379.47 mm"}),
        ("built_up_spacing", {"staggered": True, "t": "20 mm"}, {"s_max": "450 mm"}),
        ("built_up_spacing", {"d_b": "20 mm", "s_e": "80 mm", "L_e": "525 mm"}, {"ok": True}),
        (PERFORATED, {}, {"b_n": "175 mm", "lambda_r": 52.494, "ok": True}),
        ("laced_column", {"n_b": 3, "s_b": "120 mm", "d_b": "20 mm", "L_w": "85 mm", "l_i": "110 mm"}, {"ok": True}),
    ],
)
def test_values(name, changes, expected):
    assert_values(run(name, changes), expected)


@pytest.mark.parametrize(
    ("name", "changes", "rule"),
    [
        ("pin_plate", {"d_h": "52 mm"}, "Clearance of the pin"),
        ("pin_plate", {"a": "47 mm"}, "Width beyond the hole"),
        ("pin_plate", {"a": "50 mm", "P_u": None}, "Net area beyond the hole"),
        ("pin_plate", {"c": "30 mm"}, "Net area at the cut corners"),
        ("eyebar", {"t": "9 mm", "nuts": True, "P_u": None}, "Width of the body"),
        ("eyebar", {"d": "65 mm"}, "Diameter of the pin"),
        ("eyebar", {"R": "189 mm"}, "Transition radius"),
        ("eyebar", {"t": "12 mm", "P_u": None}, "Thickness without external nuts"),
        ("eyebar", {"steel": "690/760 MPa", "t": "15 mm"}, "Hole in high-strength steel"),
        ("eyebar", {"D": "176 mm"}, "Width beside the hole"),
        ("hybrid_conditions", {"A_fb": "61 cm2"}, "Flanges of equal area"),
        ("hybrid_conditions", {"F_yb": "250 MPa"}, "Flanges of the same grade"),
        ("cover_plate", {"ends": "slip-critical bolts", "t_p": "41 mm"}, "Area of bolted cover plates"),
        ("plastic_design", {"steel": "485/585 MPa"}, "Yield stress for plastic analysis"),
        ("plastic_design", {"L_b": "8.3 m"}, "Unbraced length next to the hinge"),
        ("plastic_design", {"L": "21 m"}, "Slenderness of the column"),
        ("plastic_design", {"section": "W14X90", "steel": "A992"}, "Flange: Compact element"),
        ("plastic_design", {"section": "I 700x250x20x8"}, "Web: Compact element"),
        ("plastic_design", {"section": "CHS 200x5", "P_u": None}, "Compact element"),
        ("moment_redistribution", {"L_b": "4.3 m"}, "Unbraced length next to the hinge"),
        ("built_up_tie", {"l_p": "146 mm"}, "Length of the tie plates"),
        ("built_up_tie", {"t_p": "4 mm"}, "Thickness of the tie plates"),
        ("built_up_tie", {"s": "151 mm"}, "Spacing of connectors in the tie plates"),
        ("built_up_spacing", {"L_w": "349 mm"}, "Length of the end welds"),
        ("built_up_spacing", {"s": "255 mm"}, "Spacing along the outside plate"),
        ("built_up_spacing", {"d_b": "20 mm", "s_e": "81 mm", "L_e": "525 mm"}, "Spacing of the end bolts"),
        ("built_up_spacing", {"d_b": "20 mm", "s_e": "80 mm", "L_e": "524 mm"}, "Length of the bolted end"),
        (PERFORATED, {"t": "5.5 mm"}, "Width-thickness ratio"),
        (PERFORATED, {"l_h": "251 mm"}, "Length of the holes"),
        (PERFORATED, {"s_h": "299 mm"}, "Clear distance between holes"),
        (PERFORATED, {"r_h": "37 mm"}, "Radius of the holes"),
        ("laced_column", {"t_b": "6.2 mm"}, "Slenderness of the lacing"),
        ("laced_column", {"t_b": "3 mm", "b_b": "150 mm", "lacing": "double"}, "Slenderness of the lacing"),
        ("laced_column", {"b_b": "24 mm"}, "Strength of the lacing"),
        ("laced_column", {"KL_x": "1.5 m", "KL_y": "1.5 m"}, "Slenderness: Spacing of connectors"),
        ("laced_column", {"l_p": "219 mm"}, "Length of the end tie plates"),
        ("laced_column", {"l_i": "109 mm"}, "Length of the intermediate tie plates"),
        ("laced_column", {"t_p": "4.3 mm"}, "Thickness of the tie plates"),
        ("laced_column", {"L_w": "83 mm"}, "Welds of the tie plates"),
        ("laced_column", {"n_b": 2, "s_b": "60 mm", "d_b": "20 mm"}, "Bolts in the tie plates"),
        ("laced_column", {"n_b": 3, "s_b": "121 mm", "d_b": "20 mm"}, "Spacing of the bolts in the tie plates"),
    ],
)
def test_one_rule_is_broken(name, changes, rule):
    assert [state.name for state in run(name, changes).limit_states if state.ok is False] == [rule]


@pytest.mark.parametrize(
    ("name", "changes", "words"),
    [
        ("built_up_tie", {"a": "6 m", "g": None, "l_p": None, "t_p": None}, "limit of 300"),
        ("laced_column", {"theta": 55}, "at least 60°"),
        ("laced_column", {"b": "460 mm"}, "use double lacing"),
        ("pin_plate", {"t": "250 mm"}, "up to a thickness"),
    ],
)
def test_preferences_warn(name, changes, words):
    assert any(words in warning for warning in run(name, changes).warnings)


def welded(slenderness, a, r, h):
    alpha = h / (2 * r)
    return sqrt(slenderness**2 + 0.82 * alpha**2 / (1 + alpha**2) * (a / r) ** 2)


@pytest.mark.parametrize(
    ("changes", "s", "h"),
    [
        ({}, C12, 300 - 2 * C12.x_bar),
        ({"toes": "outwards"}, C12, 300 - 2 * C12.b_f + 2 * C12.x_bar),
        ({"connectors": "snug-tight bolts"}, C12, 300 - 2 * C12.x_bar),
        ({"section": "W14X82", "b": "600 mm", "g": "200 mm"}, W14, 600 - W14.b_f),
    ],
)
def test_two_components(changes, s, h):
    r = run("laced_column", {"KL_x": "3 m", "g": "200 mm"} | changes)
    a, unit = 400 / sqrt(3), 7000 / hypot(s.r_y, h / 2)
    slenderness = hypot(unit, a / s.r_y) if "connectors" in changes else welded(unit, a, s.r_y, h)
    strength = 0.85 * 2 * s.A * curve(slenderness)
    expected = {"capacity": f"{strength} N", "P_b": f"{0.02 * strength / sqrt(3)} N"}
    assert_values(r, expected | {"phi_P_nb": f"{0.85 * 400 * curve(100)} N"})


@pytest.mark.parametrize(("given", "d"), [({}, 450), ({"d": "350 mm"}, 350), ({"g": f"{450 - L4.b_f} mm"}, 450)])
def test_four_angles(given, d):
    r = run("laced_column", {"section": "L4X4X3/8", "b": "450 mm", "lacing": "double", "theta": 45} | given)
    g, h = 450 - L4.b_f, d - 2 * L4.y_bar
    strength = 0.85 * 4 * L4.A * curve(welded(7000 / hypot(L4.r_x, h / 2), g, L4.r_x, h))
    bar = {"P_b": f"{0.02 * strength * sqrt(2) / 4} N", "l_over_r": 0.7 * g * sqrt(24) / 8}
    assert_values(r, {"capacity": f"{strength} N"} | bar)


def test_slender_web_of_a_component():
    s = plain(sections.section("I 400x150x12x5"))
    r = run("laced_column", {"section": s.name, "b": "600 mm", "KL_y": "3 m"})
    root = sqrt(0.85 * curve(7000 / s.r_x))
    Q = 1 - (376 - 856 * 5 / root * (1 - 150 / (75.2 * root))) * 5 / s.A
    assert_values(r, {"Q": Q, "capacity": f"{0.85 * 2 * s.A * curve(7000 / s.r_x, Q=Q)} N"})


@pytest.mark.parametrize(
    ("name", "changes", "words"),
    [
        ("pin_plate", {"d_h": "49 mm"}, "smaller than the pin"),
        ("pin_plate", {"w": "51 mm"}, "wider than the hole"),
        ("eyebar", {"D": "70 mm"}, "The head"),
        ("flange_holes", {"A_fn": "2800 mm2"}, "gross area"),
        ("flange_holes", {"F_u": "300 MPa"}, "yield stress"),
        ("flange_holes", {"section": "W14X90"}, "has an area"),
        ("cover_plate", {"section": "C10X20"}, "equal flanges"),
        ("hybrid_conditions", {"A_g": "120 cm2"}, "two flanges"),
        ("plastic_bracing", {"section": "C10X20"}, "Plastic design is for"),
        ("plastic_bracing", {"section": "I 500x150x12x8x250x16"}, "Plastic design is for"),
        ("plastic_design", {"L": None}, "its length"),
        ("moment_redistribution", {"beam": "cantilever"}, "may not be redistributed"),
        ("moment_redistribution", {"steel": "690/760 MPa"}, "may not be redistributed"),
        ("moment_redistribution", {"P_u": "10 kN"}, "needs this input"),
        ("built_up_tie", {"g": None}, "lines of connectors"),
        ("built_up_spacing", {"d_b": "20 mm"}, "bolted end"),
        (PERFORATED, {"b_h": "300 mm"}, "must fit"),
        (PERFORATED, {"r_h": "70 mm"}, "cannot exceed half"),
        ("laced_column", {"section": "WT7X34"}, "one component"),
        ("laced_column", {"b": "150 mm"}, "overlap"),
        ("laced_column", {"section": "L4X4X3/8", "d": "200 mm"}, "overlap"),
        ("laced_column", {"section": "L4X4X3/8", "toes": "outwards"}, "Only channels"),
        ("laced_column", {"d": "300 mm"}, "only for four angles"),
        ("laced_column", {"g": "100 mm"}, "lie on the components"),
        ("laced_column", {"b_b": "5 mm"}, "less than its thickness"),
        ("laced_column", {"L_w": "90 mm", "l_p": None}, "need its length"),
        ("laced_column", {"n_b": 3}, "bolted tie plate"),
    ],
)
def test_refusals(name, changes, words):
    with pytest.raises(st.InputError, match=words):
        run(name, changes)
