"""Chapters A7 and B, and the clause calculations of chapter C. Expected values are plain arithmetic in N and mm."""

from math import sqrt

import pytest

import steeltools as st
from steeltools import aisi96
from steeltools.calc import plain

KSI = 6.894757
E = 29500 * KSI
K = 894 * 345 / E
S = 1.28 * sqrt(E / 345)


def winter(w, t, f, k):
    slenderness = 1.052 / sqrt(k) * w / t * sqrt(f / E)
    return w if slenderness <= 0.673 else w * (1 - 0.22 / slenderness) / slenderness


def run(name, changes):
    check = getattr(aisi96, name)
    return check(**check.example | changes)


K_WEB = 4 + 2 * 0.5**3 + 2 * 0.5
LAMBDA = 0.526 * 180 * sqrt(60 / E)
I_A = 1.5**4 * (128 * 200 / S - 285)
C_2 = 100 / (1.5**4 * (115 * 40 / S + 5))
END = 1.5**2 * K * (1.33 - 0.33 * K) * 0.85 * KSI
INSIDE = 1.5**2 * K * (1.22 - 0.22 * K) * 0.94 * KSI
H_T, ROOT, M = 190 / 1.5, sqrt(50), 1.5 / 1.905
FIRST = END * (331 - 0.61 * H_T) * 1.5
PLAIN, PAIR = {"kind": "single web, unstiffened flanges"}, {"kind": "I-section"}
TWO, INTERIOR = {"loading": "two flanges"}, {"position": "interior"}
T2FY = 1.5**2 * 345

VALUES = [
    ("effective_width", {"w": "30 mm"}, {"b": 30}),
    ("deflection_width", {"procedure": "I"}, {"b_d": winter(225, 1.25, 200, 4)}),
    ("deflection_width", {"w": "30 mm"}, {"b_d": 30}),
    ("deflection_width", {"f_d": "60 MPa"}, {"rho": (1.358 - 0.461 / LAMBDA) / LAMBDA}),
    ("deflection_width", {"f_d": "345 MPa"}, {"b_d": winter(225, 1.25, 345, 4)}),
    ("width_with_holes", {"f": "50 MPa"}, {"b": 65}),
    ("web_width", {"f_2": "162.5 MPa"}, {"b_2": 0.6 * winter(240, 1.5, 325, K_WEB)}),
    ("web_width", {"f_2": "325 MPa"}, {"w_e": winter(240, 1.5, 325, 4)}),
    ("web_width", {"w": "100 mm"}, {"w_e": 100}),
    ("edge_stiffened_flange", {"w": "15 mm"}, {"b": 15, "d_s": winter(14, 1.5, 345, 0.43)}),
    (
        "edge_stiffened_flange",
        {"d": None, "D": None, "I_s": "100 mm4", "A_s_prime": "30 mm2"},
        {"b": winter(60, 1.5, 345, C_2 ** (1 / 3) * 3.57 + 0.43), "A_s": 30 * C_2, "C_1": 2 - C_2},
    ),
    ("intermediate_stiffener", {"b_o": "45 mm", "w": "18 mm"}, {"b": 18, "A_s": 35}),
    (
        "intermediate_stiffener",
        {"b_o": "300 mm", "w": "140 mm"},
        {"b": winter(140, 1.5, 345, 3 * (300 / I_A) ** (1 / 3) + 1), "A_s": 35 * 300 / I_A},
    ),
    ("multiple_stiffeners", {"w": "10 mm"}, {"I_min": 18.4 * 1.2**4, "b_e": 10, "A_ef": 45}),
    (
        "multiple_stiffeners",
        {"w": "30 mm", "b_o": "500 mm", "I_sf": "9000 mm4"},
        {"t_s": 6, "b_oe": winter(500, 6, 275, 4) - 0.6 * (500 / 6 - 60)},
    ),
    ("multiple_stiffeners", {"w": "30 mm", "b_o": "300 mm", "I_sf": "5400 mm4"}, {"b_oe": winter(300, 6, 275, 4)}),
    (
        "multiple_stiffeners",
        {"w": "120 mm", "edges": "a web and an edge stiffener"},
        {"A_ef": 45 * (winter(120, 1.2, 275, 4) - 4.8) / 120},
    ),
    ("flange_limit", {"w": "135 mm", "element": "adequate edge stiffener"}, {"w_over_t_max": 90}),
    ("flange_limit", {"w": "600 mm", "element": "stiffened"}, {"w_over_t_max": 500}),
    ("web_limit", {"h": "380 mm", "web": "bearing stiffeners"}, {"h_over_t_max": 260}),
    ("flange_curling", {}, {"w_f": sqrt(0.061 * 150 * E / 120) * 2**0.25}),
    ("shear_lag", {}, {"b_max": 0.84 * 80}),
    ("shear_lag", {"L": "3 m"}, {"b_max": 80}),
    ("cold_work", {"R": "0.05 mm", "C": 1}, {"F_ya": 310}),
    ("moment_gradient", {}, {"C_b": 100 / 88}),
    ("end_moment_coefficient", {}, {"C_m": 0.8}),
    ("end_moment_coefficient", {"case": "sidesway"}, {"C_m": 0.85}),
    ("end_moment_coefficient", {"case": "braced, loaded, free ends"}, {"C_m": 1}),
    ("web_shear", {"a": "70 mm"}, {"k_v": 4 + 5.34 * 4, "V_d": 0.6 * 345 * 280}),
    ("web_shear", {"h": "500 mm", "a": "520 mm"}, {"V_d": 0.9 * 0.905 * E * (5.34 + 4 / 1.04**2) * 8 / 500}),
    ("bending_and_shear", {"stiffened": True}, {"eta": 6.8 / 10.2}),
    ("bending_and_shear", {"stiffened": True, "M_u": "9.18 kN*m", "V_u": "12.96 kN"}, {"eta": 1.6 * 0.9 / 1.3}),
    ("web_crippling", {}, {"P_n": FIRST}),
    ("web_crippling", {"theta": 45}, {"P_n": 0.775 * FIRST}),
    ("web_crippling", {"R": "10 mm", "deck": True}, {"P_n": FIRST * 0.5 / 0.85}),
    ("web_crippling", {"steel": "550/620 MPa"}, {"P_n": FIRST * 1.34 / (K * (1.33 - 0.33 * K))}),
    ("web_crippling", {"t": "2 mm", "R": "4 mm", "t_s": "6 mm"}, {"P_n": 1.3 * END / 0.5625 * 273.05 * 1.375}),
    ("web_crippling", PLAIN, {"P_n": END * (217 - 0.28 * H_T) * 1.5}),
    ("web_crippling", PLAIN | {"N": "150 mm"}, {"P_n": END * (217 - 0.28 * H_T) * 2.21}),
    ("web_crippling", TWO, {"P_n": END * (244 - 0.57 * H_T) * 1.5}),
    ("web_crippling", INTERIOR, {"P_n": INSIDE * (538 - 0.74 * H_T) * 1.35}),
    ("web_crippling", INTERIOR | TWO, {"P_n": INSIDE * (771 - 2.26 * H_T) * 1.065}),
    ("web_crippling", PAIR, {"P_d": 0.8 * T2FY * (1 + H_T / 750) * (10 + 1.25 * ROOT)}),
    ("web_crippling", PAIR | {"h": "270 mm"}, {"P_n": T2FY * 1.2 * (10 + 1.25 * ROOT)}),
    ("web_crippling", PAIR | INTERIOR, {"P_n": T2FY * (1.49 - 0.53 * K) * (0.88 + 0.12 * M) * (15 + 3.25 * ROOT)}),
    ("web_crippling", PAIR | TWO, {"P_n": T2FY * (0.98 - H_T / 865) / K * (0.64 + 0.31 * M) * (10 + 1.25 * ROOT)}),
    (
        "web_crippling",
        PAIR | TWO | INTERIOR | {"h": "90 mm"},
        {"P_n": T2FY / K * (0.82 + 0.15 * M) * (15 + 3.25 * ROOT)},
    ),
    ("bending_and_crippling", {}, {"ratio": (1.07 * 5 / 8.7 + 6 / 10.2) / 1.42}),
    ("bending_and_crippling", {"webs": "I-section"}, {"ratio": (0.82 * 5 / 8.7 + 6 / 10.2) / 1.32}),
    ("bending_and_crippling", {"webs": "I-section", "method": "ASD"}, {"ratio": (1.1 * 5 / 8.7 + 6 / 10.2) / 1.5}),
    ("bending_and_crippling", {"s_w": "200 mm"}, {"ratio": 6 / 10.2}),
    (
        "bending_and_crippling",
        {"webs": "I-section", "h_over_t": 50, "lambda_f": 0.6, "F_y": "345 MPa"},
        {"ratio": 6 / 10.2},
    ),
    (
        "bending_and_crippling",
        {"webs": "I-section", "h_over_t": 60, "lambda_f": 0.6, "F_y": "345 MPa"},
        {"eta": 0.82 * 5 / 8.7 + 6 / 10.2},
    ),
    ("section_properties", {"section": "CHS 100x2"}, {"r_x": sqrt(100**2 + 96**2) / 4}),
]


@pytest.mark.parametrize(("name", "changes", "expected"), VALUES)
def test_values(name, changes, expected):
    result = run(name, changes)
    found = {symbol: result.ratio if symbol == "ratio" else plain(result[symbol]) for symbol in expected}
    assert found == pytest.approx(expected, rel=1e-5)


def test_weak_stiffeners_fail():
    assert run("multiple_stiffeners", {"I_s": "500 mm4"}).ok is False


@pytest.mark.parametrize(
    ("name", "changes", "clause"),
    [
        ("deflection_width", {"f_d": "400 MPa"}, "B2.1"),
        *(("width_with_holes", {name: size}, "B2.2") for name, size in {"d_h": "46 mm", "t": "1.2 mm"}.items()),
        ("width_with_holes", {"s_h": "70 mm"}, "B2.2"),
        ("edge_stiffened_flange", {"theta": 35}, "B4.2"),
        ("edge_stiffened_flange", {"D": "50 mm"}, "B4.2"),
        ("multiple_stiffeners", {"w": "601 mm"}, "B1.1"),
        ("flange_limit", {"w": "91 mm"}, "B1.1"),
        ("web_limit", {"h": "301 mm"}, "B1.2"),
        ("shear_lag", {"L": "0.4 m"}, "B1.1"),
        ("cold_work", {"steel": "345/400 MPa"}, "A7.2"),
        ("cold_work", {"steel": "200/750 MPa"}, "A7.2"),
        ("cold_work", {"R": "18 mm"}, "A7.2"),
        ("cold_work", {"angle": 130}, "A7.2"),
        ("web_shear", {"h": "401 mm"}, "B1.2"),
        ("web_shear", {"a": "430 mm"}, "B6.2"),
        *(("web_crippling", {name: size}, "C3.4") for name, size in {"h": "301 mm", "R": "10 mm", "theta": 40}.items()),
        ("web_crippling", {"N": "320 mm"}, "C3.4"),
        ("web_crippling", {"h": "20 mm"}, "C3.4"),
        ("web_crippling", {"t_s": "6 mm"}, "C3.4"),
        ("web_crippling", INTERIOR | {"steel": "1400/1600 MPa"}, "C3.4"),
    ],
)
def test_out_of_scope(name, changes, clause):
    with pytest.raises(st.OutOfScope, match=clause):
        run(name, changes)


@pytest.mark.parametrize(
    ("name", "changes", "reason"),
    [
        ("web_width", {"f_2": "330 MPa"}, "Swap"),
        ("edge_stiffened_flange", {"d": "18 mm"}, "shorter"),
        ("edge_stiffened_flange", {"I_s": "100 mm4"}, "either"),
        ("intermediate_stiffener", {"w": "130 mm"}, "narrower"),
        ("multiple_stiffeners", {"w": "30 mm", "b_o": "20 mm", "I_sf": "9000 mm4"}, "narrower"),
        ("moment_gradient", {"M_B": "9 kN*m"}, "at least as large"),
        ("bending_and_crippling", {"webs": "I-section", "h_over_t": 50}, "together"),
        ("effective_section", {"shape": "hat", "D": "0 mm"}, "brims"),
        ("effective_section", {"shape": "hat", "theta": 50}, "square"),
        ("effective_section", {"D": "4 mm"}, "no flat"),
    ],
)
def test_bad_input(name, changes, reason):
    with pytest.raises(st.InputError, match=reason):
        run(name, changes)
