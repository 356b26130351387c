"""Combinations, service limits, sheeting, fabrication, castings and strengths from tests."""

from math import exp, log, pi, sqrt
from statistics import mean, stdev

import pytest

from tests.standards.cirsoc701.joint_tables import assert_row, run

NONE = dict.fromkeys(("L", "L_r", "S", "W"))
LOADS = [
    ("load_combinations", {"heavy_live": True, "traps_snow": True, "cirsoc_102": True}, {"N": 49000, "U_5": "33.1 kN"}),
    ("load_combinations", {}, {"U_min": "-10.2 kN", "regime": "Combination A.3-4", "warns": "changes sign"}),
    (
        "load_combinations",
        NONE | {"F": "2 kN", "T": "1 kN", "H": "3 kN", "F_a": "5 kN"},
        {"N": 28400, "U_6": "21.8 kN"},
    ),
    ("load_combinations", NONE | {"H": "-20 kN", "F_a": "-4 kN", "W": "5 kN"}, {"N": -33000, "U_max": "20 kN"}),
    ("load_combinations", NONE | {"D": "-10 kN", "L": "-5 kN", "E": "8 kN"}, {"N": -22500, "U_max": "-1 kN"}),
    ("moment_combinations", {}, {"value": "10.4 kN*m"}),
    ("line_load_combinations", {}, {"value": "2.88 kN/m"}),
    ("service_combinations", {"T": "10 kN"}, {"N": 32200, "U_1": "25 kN", "U_2": "28.9 kN"}),
    ("service_combinations", {"L": "-40 kN", "S": "3 kN"}, {"N": -30000, "U_max": "22 kN"}),
    ("deflection_combinations", {}, {"value": "12.1 mm"}),
]
WALL = {"use": "wall", "profile": "sinusoidal", "p": "76 mm"}
SERVICE = [
    ("deflection_limits", {"f_o": "5 mm"}, {"value": "16 mm", "ratio": 9 * 300 / 4000}),
    (
        "deflection_limits",
        {"use": "floor that carries columns", "cantilever": True},
        {"value": "20 mm", "f_L_lim": "16 mm"},
    ),
    ("deflection_limits", {"use": "curtain wall"}, {"value": "15 mm", "ok": True}),
    ("deflection_limits", {"use": "roof", "f": None, "f_L": None}, {"value": "20 mm", "f_L_lim": "16 mm"}),
    ("deflection_limits", {"f": None}, {"ok": None}),
    ("deflection_limits", {"f_L": None}, {"ok": None}),
    ("drift_limits", {}, {"value": "8 mm"}),
    ("drift_limits", {"scope": "whole building", "H": "9 m"}, {"value": "30 mm"}),
    ("cladding_laps", {}, {"value": "230 mm", "b_min": "90 mm", "ok": True}),
    ("cladding_laps", {"slope": 26, "profile": "sinusoidal", "p": "100 mm"}, {"value": "150 mm", "ok": False}),
    ("cladding_laps", WALL, {"value": "100 mm", "b_min": "38 mm"}),
    ("cladding_laps", WALL | dict.fromkeys(("L_lap", "b_lap", "d", "s", "L_e")) | {"h": "51 mm"}, {"value": "150 mm"}),
    *[("cladding_laps", bad, {"ok": False}) for bad in ({"d": "5 mm"}, {"s": "301 mm"}, {"L_e": "51 mm"})],
    ("cladding_laps", {"h": "25 mm", "slope": 30}, {"ok": False}),
    ("cladding_laps", {"h": "25 mm"}, "slope of at least"),
    ("cladding_laps", {"slope": 15}, "slope of at least"),
    ("cladding_laps", {"slope": None}, "its slope"),
    ("cladding_laps", {"p": None}, "pitch"),
    ("cladding_tests", {}, {"value": 447 / 1.5 ** (1 / 3), "ratio": 18 / 25}),
    ("cladding_tests", {"q": "9 kPa"}, {"value": 37 * sqrt(170 / 9), "ok": False}),
    *[("cladding_tests", bad, {"ok": False}) for bad in ({"theta": 40}, {"feature": "unsymmetric webs"})],
    ("cladding_tests", {"theta": 40, "tested": True}, {"ok": True}),
    ("cladding_tests", {"theta": 100}, "90"),
    ("cladding_tests", {"L": None}, "span"),
    ("interpolated_sheet_strength", {}, {"value": f"{exp(log(0.8) + log(9 / 7) / log(12 / 7) * log(1.9 / 0.8))} kN*m"}),
    ("interpolated_sheet_strength", {"t_i": "1.3 mm"}, "between"),
    ("interpolated_sheet_strength", {"t_max": "0.7 mm"}, "exceed"),
]
SHOP = [
    ("heating_time", {}, {"value": f"{exp(log(0.5) + log(205 / 200) / log(205 / 190) * log(4))} h"}),
    *[("heating_time", {"T": f"{T} °C"}, {"value": f"{t} h"}) for T, t in ((80, 1e5), (175, 10), (230, 1 / 12))],
    ("heating_time", {"T": "60 °C"}, {"ok": True}),
    *[("heating_time", {"alloy": "5083-H116", "T": f"{T} °C"}, {"ok": T == 260}) for T in (150, 260, 300)],
    ("heating_time", {"T": "240 °C"}, "after heating"),
    ("heating_time", {"alloy": "3003-H14"}, "after heating"),
    ("punched_hole", {"d_p": "13 mm"}, {"value": "1.5 mm", "ok": False}),
    ("punched_hole", {"t": "2 mm", "d_p": None}, {"value": "0.8 mm", "ok": True}),
    *[("punched_hole", bad, {"ok": False}) for bad in ({"casting": True}, {"t": "15 mm", "d_p": None})],
    ("rivet_head", {"head": "cone, 127°"}, {"value": "14 mm", "h_min": "6.5 mm", "ok": False}),
    ("rivet_head", {"d_c": None, "h_c": None}, {"h_min": "4 mm"}),
    ("straightness", {}, {"value": "6.25 mm"}),
]
LAMBDA_C = 150 / pi * sqrt(93 / 70000)
B_C = 93 * (1 + sqrt(93 / 6900))
RESULTS = (20.4, 21.8, 19.6, 22.1, 20.9)
SCATTER = 2.4 * (stdev(RESULTS) / mean(RESULTS)) ** 2
STRESSES = (262, 270, 266, 259, 268, 265)
TESTS = [
    ("casting", {}, {"N": 0.95 * 134 * 800, "phi_P_nu": f"{0.85 * 196 * 650} N"}),
    ("casting", {"specimens": "at specified locations", "A_e": None}, {"F_ut": "228 MPa", "N": 0.95 * 179 * 800}),
    ("casting", {"cast": "356.0-T6", "mould": "sand", "A_g": None, "A_e": None, "P_u": None}, {"F_yc": "105 MPa"}),
    (
        "casting",
        {"cast": "535.0-F", "KL_over_r": 150},
        {"B_c": f"{B_C} MPa", "phi_F_ng": f"{(0.14 * LAMBDA_C + 0.58) * 93 / LAMBDA_C**2} MPa"},
    ),
    ("casting", {"mould": "sand"}, "no entry"),
    ("casting", {"A_g": None}, "gross area"),
    *[
        ("casting_lot", {"N": N, "n_ok": None}, {"value": n, "n_min": k})
        for N, n, k in ((50, 2, 2), (500, 8, 7), (501, 13, 11))
    ],
    ("casting_lot", {"n_ok": 6}, {"ok": False}),
    ("casting_lot", {"F_ut": "150 MPa", "F_ut_B26": "205 MPa"}, {"ok": False}),
    ("casting_lot", {"F_yt": "150 MPa"}, "together"),
    ("casting_lot", {"n_ok": 9}, "Only 8"),
    ("casting_lot", {"N": 1}, "at least two"),
    ("tested_stress", {}, {"value": f"{mean(STRESSES) - 5.062 * stdev(STRESSES)} MPa"}),
    ("tested_stress", {"X": ["260 MPa", "262 MPa"] * 14}, {"K": 3.158}),
    ("tested_fastener", {"X": "9; 9.1; 9.2 kN"}, {"N": 9100 - 1055}),
    ("tested_fastener", {"X": "9; 9.1 kN"}, "at least 3"),
    ("tested_fastener", {"X": "5; 9; 13 kN"}, "scatter"),
    ("tested_strength", {"k_s": 0.9}, {"N": 19150 * 240 / 255 * 0.9}),
    ("tested_strength", {"F_test": "230 MPa", "k_s": 1.1}, {"N": 19150}),
    (
        "tested_strength",
        {"member": "welded connection", "failure": "rupture", "alpha": 1},
        {"phi": 1.5 * exp(-3.5 * sqrt(0.06**2 + 0.15**2 + SCATTER + (0.105**2 + 0.0625) / 2.05**2))},
    ),
    ("tested_strength", {"M_m": 1.3, "V_F": 0.05}, {"phi": 0.91366 * 1.3 / 1.1, "warns": "exceeds 1"}),
    ("tested_strength", {"X": "20; 20; 20; 24 kN", "R_u": "1 kN"}, {"ok": False}),
    ("tested_strength", {"X": "20; 21; 22 kN"}, "at least 4"),
    ("tested_strength", {"F_spec": None}, "together"),
]


@pytest.mark.parametrize(("name", "changes", "expected"), LOADS + SERVICE + SHOP + TESTS)
def test_row(name, changes, expected):
    assert_row(name, changes, expected)


ENVIRONMENTS = (
    *("rural", "moderate urban, not industrial", "moderate industrial", "severe urban or industrial"),
    *("marine, not industrial", "moderate marine", "severe marine", "in fresh water", "in sea water"),
)


@pytest.mark.parametrize(
    ("changes", "needs"),
    [
        ({"metal": "5083"}, "---P--P--"),
        ({"t": "3 mm"}, "---P--PPP"),
        ({"metal": "5083", "other": "5251 welded tube or forging", "t": "2 mm"}, "-PPPPPPPP"),
        ({"metal": "7020"}, "--PPPPPPP"),
        ({"other": "7020", "welded": True}, "-PPPPPPPP"),
    ],
)
def test_corrosion(changes, needs):
    found = [run("corrosion_protection", changes | {"environment": place}) for place in ENVIRONMENTS]
    assert "".join("P" if result.value else "-" for result in found) == needs
    assert [result.ok for result in found] == [need == "-" for need in needs]


def test_protection_does_not_make_immersion_advisable():
    given = {"metal": "7020", "protected": True, "environment": "in fresh water"}
    assert run("corrosion_protection", given).ok
    assert not run("corrosion_protection", given | {"welded": True}).ok
    assert not run("corrosion_protection", given | {"environment": "in sea water"}).ok
