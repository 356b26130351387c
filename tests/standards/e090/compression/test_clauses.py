"""Clause calculations for columns. Values are model-computed from the clause unless a source is named."""

import pytest

from steeltools import InputError, OutOfScope, e090
from tests.standards.cases import assert_values

TEE = {"KL_y": "3 m", "A_g": "6450 mm2", "r_x": "46 mm", "r_y": "62.5 mm", "J": "624e3 mm4", "y_o": "23.6 mm"}
OPEN = {"KL_x": "3 m", "KL_y": "3 m", "KL_z": "3 m", "A_g": "3930 mm2", "J": "154e3 mm4", "C_w": "30.1e9 mm6"}
COUPLED = {"r_o": "125.13 mm", "H": 0.89883, "F_ez": "300.49 MPa", "F_e": "297.18 MPa", "lambda_e": 0.9172}
COUPLED |= {"F_cr": "175.8 MPa", "capacity": "587.26 kN", "governing": "Flexural-torsional buckling"}
PAIR = {"KL_over_r": 85, "a": "1000 mm", "r_i": "19.8 mm", "r_ib": "31.2 mm", "h": "67.4 mm"}


@pytest.mark.parametrize(
    ("KL", "r", "A_g", "F_y", "expected"),
    [
        ("9 m", "156 mm", "17100 mm2", "345 MPa", (0.76272, "270.44 MPa", "3930.9 kN", "Inelastic")),
        ("8 m", "51.3 mm", "5890 mm2", "250 MPa", (1.755, "71.184 MPa", "356.38 kN", "Elastic")),
        ("12 m", "50 mm", "1000 mm2", "250 MPa", (2.70095, "30.054 MPa", "25.546 kN", "Elastic")),
    ],
)
def test_flexural_buckling(KL, r, A_g, F_y, expected):
    result = e090.flexural_buckling(KL, r, A_g, F_y)
    assert_values(result, dict(zip(("lambda_c", "F_cr", "capacity", "regime"), expected, strict=True)))
    assert bool(result.warnings) == (KL == "12 m")


def test_tee():
    expected = {"r_o": "81.112 mm", "H": 0.91535, "F_cry": "291.49 MPa", "F_crz": "1135.2 MPa", "F_crft": "283.5 MPa"}
    assert_values(e090.tee_buckling(**TEE, F_y="345 MPa"), expected | {"capacity": "1554.3 kN"})
    assert_values(e090.flexural_buckling("1.5 m", "46 mm", "6450 mm2", "345 MPa"), {"F_cr": "319.18 MPa"})


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ({"I_x": "1.61e6 mm4", "I_y": "53.7e6 mm4", "y_o": "39.8 mm"}, COUPLED | {"F_ey": "2996.9 MPa"}),
        ({"I_y": "1.61e6 mm4", "I_x": "53.7e6 mm4", "x_o": "39.8 mm"}, COUPLED | {"F_ex": "2996.9 MPa"}),
        # With equal flexural stresses the cubic has a root at that stress, and a lower one.
        (
            {"I_x": "2e6 mm4", "I_y": "2e6 mm4", "x_o": "30 mm", "y_o": "40 mm"},
            {"F_ex": "111.616 MPa", "F_ez": "1337.46 MPa", "F_e": "105.23 MPa", "regime": "Elastic"},
        ),
        (
            {"I_x": "53.7e6 mm4", "I_y": "1.61e6 mm4", "Q": 0.8},
            {"F_e": "334.305 MPa", "F_cr": "155.70 MPa", "governing": "Torsional buckling"},
        ),
    ],
)
def test_torsional_buckling(given, expected):
    assert_values(e090.torsional_buckling(**OPEN, **given, F_y="250 MPa"), expected, 2e-4)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, {"alpha": 1.0801, "value": 87.628, "a_max": "1262.25 mm", "ok": True}),
        ({"connectors": "snug-tight bolts"}, {"value": 98.872}),
        ({"a": "1300 mm"}, {"ok": False}),
        ({"a": "1300 mm", "KL_over_r_x": 100}, {"a_max": "1485 mm", "ok": True}),
    ],
)
def test_modified_slenderness(changes, expected):
    assert_values(e090.modified_slenderness(**PAIR | changes), expected)


# At F_y = 400 MPa, b/t times the root of F_y is 2 b in mm.
@pytest.mark.parametrize(
    ("element", "b", "h_over_t_w", "Q_s"),
    [
        ("single angle", 100, None, 1),
        ("single angle", 150, None, 0.83),
        ("single angle", 250, None, 0.4276),
        ("rolled flange", 125, None, 1),
        ("rolled flange", 200, None, 0.751),
        ("rolled flange", 250, None, 0.5516),
        ("tee stem", 160, None, 1),
        ("tee stem", 200, None, 0.82),
        ("tee stem", 250, None, 0.5516),
        ("built-up flange", 100, 64, 1),
        ("built-up flange", 101.4, 64, 1),
        ("built-up flange", 150, 64, 0.799817),
        ("built-up flange", 250, 64, 0.3612),
        ("built-up flange", 250, 200, 0.25284),
        ("built-up flange", 250, 20, 0.551191),
        ("built-up flange", 250, None, 0.551191),
    ],
)
def test_unstiffened_element(element, b, h_over_t_w, Q_s):
    result = e090.unstiffened_element(element, f"{b} mm", "10 mm", "400 MPa", h_over_t_w)
    assert_values(result, {"Q_s": Q_s})
    assert [reading.status for reading in result.readings] == ["restored"] * (b == 250)


def test_bending_stress_on_a_slender_flange():
    result = e090.unstiffened_element("rolled flange", "200 mm", "10 mm", "400 MPa", f_b="280 MPa")
    assert_values(result, {"capacity": "270.36 MPa", "ok": False})


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        (("other stiffened element", "400 mm", "6 mm", "160 MPa", "8400 mm2"), {"b_e": "333.81 mm", "Q_a": 0.95272}),
        (("other stiffened element", "320 mm", "10 mm", "400 MPa"), {"b_e": "320 mm", "Q_a": 1}),
        (("box flange", "320 mm", "10 mm", "400 MPa"), {"b_e": "314.3125 mm", "Q_a": 0.982227}),
        (("box flange", "500 mm", "10 mm", "400 MPa", "20000 mm2", 4), {"b_e": "355.24 mm", "Q_a": 0.71048}),
        (("round tube", "400 mm", "4 mm", "400 MPa"), {"Q_a": 0.856667}),
        (("round tube", "400 mm", "10 mm", "400 MPa"), {"Q_a": 1}),
    ],
)
def test_stiffened_element(given, expected):
    assert_values(e090.stiffened_element(*given), expected)


@pytest.mark.parametrize(
    ("KL", "expected"),
    [
        ("4 m", {"Q": 0.88, "lambda_c": 0.61499, "F_cr": "191.39 MPa", "capacity": "1366.5 kN"}),
        ("10 m", {"lambda_c": 1.53747, "F_cr": "92.106 MPa", "regime": "Inelastic"}),
        ("12 m", {"F_cr": "64.411 MPa", "regime": "Elastic"}),
    ],
)
def test_slender_column(KL, expected):
    flange = e090.unstiffened_element("built-up flange", "150 mm", "10 mm", "250 MPa", 400 / 6)
    assert_values(flange, {"k_c": 0.4899, "Q_s": 0.92367})
    assert_values(e090.slender_column(KL, "73.198 mm", "8400 mm2", "250 MPa", flange.value, 0.95272), expected)


def test_published_slender_web():
    """AISC Design Examples v13.0, E.2, with its stress f. The area and r_y are those of its three plates."""
    web = e090.stiffened_element("other stiffened element", "15 in", "0.25 in", "28.9 ksi", "19.75 in2")
    assert_values(web, {"b_e": "12.5 in", "Q_a": 0.966}, 0.01)
    column = e090.slender_column("15 ft", "2.079 in", "19.75 in2", "50 ksi", Q_a=web.value)
    assert_values(column, {"F_cr": "28.5 ksi", "capacity": f"{0.85 * 562} kip"}, 0.01)


@pytest.mark.parametrize(
    ("check", "changes", "error", "words"),
    [
        (e090.modified_slenderness, {"h": None}, InputError, "h: Welds"),
        (e090.modified_slenderness, {"r_ib": None}, InputError, "r_ib: Welds"),
        (e090.modified_slenderness, {"r_ib": "10 mm"}, InputError, "least radius"),
        (e090.stiffened_element, {"n": 4}, InputError, "more than the section"),
        (e090.stiffened_element, {"element": "round tube", "t": "300 mm"}, InputError, "half the diameter"),
        (e090.stiffened_element, {"element": "round tube", "t": "0.5 mm"}, OutOfScope, "below 562.5"),
        (e090.slender_column, {"Q_s": 1.2}, InputError, "at most 1"),
    ],
)
def test_refusals(check, changes, error, words):
    with pytest.raises(error, match=words):
        check(**check.example | changes)
