"""Every row of the text's tables, and its factors, caps and defaults. Expected values are in N and mm."""

from math import exp, hypot, pi, radians, sqrt

import pytest

from steeltools import InputError
from steeltools.calc import plain
from steeltools.sections import cold_formed
from steeltools.standards.aisi96.combined import sheathing
from tests.standards.aisi96.elements.test_widths import KSI, E, K, S, winter
from tests.standards.aisi96.examples import assert_numbers, run
from tests.standards.aisi96.test_assemblies import anchorage

KIP = 4448.222
ASD = {"method": "ASD"}
ROOT = sqrt(E / 345)


@pytest.mark.parametrize(
    ("grade", "d", "F_nt", "F_nv", "intercepts"),
    [
        ("A307", 10, 40.5, (24, 24), (52, 47)),
        ("A307", 16, 45, (27, 27), (58.5, 52)),
        ("A325", 16, 90, (54, 72), (110, 113)),
        ("A354 BD", 10, 101, (59, 90), (122, 127)),
        ("A449", 10, 81, (47, 72), (100, 101)),
        ("A490", 16, 112.5, (67.5, 90), (136, 141)),
    ],
)
def test_bolts(grade, d, F_nt, F_nv, intercepts):
    slopes = ((4, 4), (2.4, 2.4)) if grade == "A307" else ((3.6, 2.8), (2.4, 1.9))
    for method, start, pair in zip(("ASD", "LRFD"), intercepts, slopes, strict=True):
        for threads, shear, slope in zip(("included", "excluded"), F_nv, pair, strict=True):
            V_u = f"{0.4 * shear * KSI * pi * d**2 / 4} N"
            found = run("bolt_strength", grade=grade, d=f"{d} mm", method=method, threads=threads, V_u=V_u)
            combined = min(start - slope * 0.4 * shear, F_nt)
            assert_numbers(found, {"F_nt": F_nt * KSI, "F_nv": shear * KSI, "F_nt_prime": combined * KSI})


SPOTS = {0.010: 0.13, 0.020: 0.48, 0.030: 1.00, 0.040: 1.42, 0.050: 1.65, 0.060: 2.28, 0.070: 2.83, 0.080: 3.33}
SPOTS |= {0.090: 4.00, 0.100: 4.99, 0.110: 6.07, 0.125: 7.29, 0.190: 10.16, 0.250: 15.00}
LAG = {6: 0.55, 8: 0.67, 10: 0.73, 12: 0.78, 14: 0.82, 16: 0.86, 18: 0.89, 20: 0.91, 25: 0.96, 27.5: 0.98}
BOARDS = {"gypsum": (24, 0.008), "lignocellulosic board": (12, 0.009), "fibreboard": (7.2, 0.007)}
BOARDS["heavily impregnated fibreboard"] = (14.4, 0.010)
DIAPHRAGMS = [
    ("buckling", "wind", 2.65, 0.60),
    ("welds", "earthquake", 3.0, 0.50),
    ("welds", "wind", 2.35, 0.55),
    ("welds", "other loads", 2.45, 0.65),
    ("mechanical fasteners", "earthquake", 2.5, 0.60),
    ("mechanical fasteners", "wind", 2.0, 0.65),
    ("mechanical fasteners", "other loads", 2.45, 0.65),
]
STATISTICS = {
    "shear stiffener or lateral buckling": (1.00, 0.06, 0.05, 2.5),
    "axial load with bending": (1.05, 0.10, 0.05, 2.5),
    "weld metal, flare weld or resistance weld": (1.10, 0.10, 0.10, 3.5),
    "sheet at an arc spot weld": (1.10, 0.10, 0.15, 3.5),
    "sheet at a fillet weld": (1.10, 0.08, 0.15, 3.5),
    "bolted connection": (1.10, 0.08, 0.05, 3.5),
    "screwed connection": (1.10, 0.10, 0.10, 3.5),
}
TABLES = [
    *(("resistance_weld", {"t": f"{t} in"}, {"P_n": kips * KIP}) for t, kips in SPOTS.items()),
    *(("shear_lag", {"L": f"{80 * ratio} mm"}, 80 * rho) for ratio, rho in LAG.items()),
    *(("wall_stud", {"sheathing": name}, {"Q_o": Q * KIP, "gamma_bar": g}) for name, (Q, g) in BOARDS.items()),
    *(("diaphragm", {"failure": how, "load": load}, 12 * phi) for how, load, _, phi in DIAPHRAGMS),
    *(("diaphragm", {"failure": how, "load": load, **ASD}, 12 / Omega) for how, load, Omega, _ in DIAPHRAGMS),
    *(
        (
            "tested_strength",
            {"R": "39; 40; 41 kN", "component": name},
            {"phi": 1.5 * M_m * exp(-beta * hypot(V_M, V_F, 0.065 * sqrt(5.7), 0.21))},
        )
        for name, (M_m, V_M, V_F, beta) in STATISTICS.items()
    ),
    *(
        ("purlin_anchorage", {"continuous": True, "restraint": where, "brace": brace}, {"C": C})
        for where, brace, C in (
            ("at the supports", "any other", 0.81),
            ("at the third points", "second from the end", 0.48),
            ("at the third points", "any other", 0.48),
            ("at midspan", "second from the end", 0.90),
            ("at midspan", "any other", 0.90),
        )
    ),
]

PAIR, PLAIN = {"kind": "I-section"}, {"kind": "single web, unstiffened flanges"}
END = 1.5**2 * K * (1.33 - 0.33 * K) * 0.85 * KSI * (217 - 0.28 * 190 / 1.5)
INTERIOR = {"location": "interior support or load"}
TEAR, RUPTURE = "Tear-out of the sheet", "Rupture of the net section"
C, Z = plain(cold_formed("C 200x70x20x2 R3")), plain(cold_formed("Z 200x60x20x2 R3"))
TUBE = plain(cold_formed("CHS 200x1.2"))
TILT = 4.2 * sqrt(0.9**3 * 4.8) * 310
WIDE_FLAT = {"b_o": "300 mm", "w": "140 mm", "I_s": "9000 mm4"}
LOADS = {"D": "10 kN", "L": "0 kN", "L_r": "0 kN", "W": "0 kN"}
CORNER = 4.5 * pi / 2  # The centre line of a square bend, with R = t = 3 mm.


def corners(section, share):
    return ("tension", {"section": section, "cold_work": True, "A_n": "100 mm2"}, {"C": share})


VALUES = [
    (
        "flexure",
        {"section": "U 100x30x3 R3", "L_b": "0 m", **ASD},
        345 * plain(cold_formed("U 100x30x3 R3")).S_x / 1.67,
    ),
    ("flexure", {"section": "U 100x30x3 R3", "L_b": "0 m", "reserve": True}, {"C_y": 1}),
    ("flexure", {"section": "2U 100x30x3 R3", "L_b": "0 m", "side": "left", "reserve": True}, {"V_max": 34776}),
    ("flexure", {"section": "RHS 100x50x3 R3", "L_b": "1 m", "cold_work": True}, {"C": 2 * CORNER / (38 + 2 * CORNER)}),
    corners("L 50x3 R3", CORNER / (88 + CORNER)),
    corners("2U 100x50x3 R3", 2 * CORNER / (176 + 2 * CORNER)),
    corners("BOX U 100x50x3 R3", 2 * CORNER / (176 + 2 * CORNER)),
    corners("SHS 100x3 R3", CORNER / (88 + CORNER)),
    corners("C 100x50x20x3 R3 60°", 6 * (CORNER + 4.5 * radians(60)) / plain(cold_formed("C 100x50x20x3 R3 60°")).A),
    corners("C 100x50x20x3 R3 59°", 6 * CORNER / plain(cold_formed("C 100x50x20x3 R3 59°")).A),
    ("cold_work", {}, {"theta": 90}),
    ("compression", {"section": "CHS 100x3"}, {"A_o": pi * 97 * 3}),
    ("compression", {"section": TUBE.name}, {"R": 3000 / TUBE.r_x / (pi * ROOT * sqrt(2))}),
    ("beam_column", {"section": "RHS 150x50x3 R3", "P_u": "1 kN", "KL_y": "3 m"}, {"ok": False}),
    ("beam_column", {"section": "RHS 150x50x3 R3", "P_u": "1 kN"}, {"ok": True}),
    ("wall_stud", {}, {"alpha_y": 1}),
    ("wall_stud", {"sheathing": "fibreboard"}, {"gamma": 0.007}),
    ("net_section", {"s": "200 mm"}, 0.65 * 0.575 * 450 * 380),
    ("resistance_weld", {"n": None}, 0.65 * 2.28 * KIP),
    ("beam", {"n_L": None}, {"Delta_max": 25}),
    ("purlin_strut", {}, {"a": 30}),
    ("section_properties", {"section": C.name}, {"J": C.A * 4 / 3}),
    ("section_properties", {"section": Z.name}, {"I_2": (Z.I_x + Z.I_y) / 2 - hypot((Z.I_x - Z.I_y) / 2, Z.I_xy)}),
    ("beam_connectors", {}, {"m": 68 * 400 / (4 * C.I_x) * (68 * 200 + 40 * (200 - 1600 / 600))}),
    ("cover_plate_connectors", {"w": "24 mm", "f_c": "50 MPa"}, {"s_c": 72}),
    ("cover_plate_connectors", {"t": "2 mm", "steel": "200/300 MPa", "w": "20 mm"}, {"s_c": 2.22 * sqrt(E / 200)}),
    ("web_crippling", {"R": "1 mm"}, {"C_4": 1}),
    ("web_crippling", {"R": "1 mm", "position": "interior"}, {"C_2": 1}),
    ("web_crippling", PLAIN | {"N": "91.5 mm"}, {"P_n": END * (0.71 + 0.015 * 61)}),
    ("web_crippling", PLAIN | {"N": "88.5 mm"}, {"P_n": END * 1.59}),
    ("web_crippling", PAIR | {"position": "interior", "steel": "450/550 MPa"}, {"C_5": 0.6}),
    ("bearing_stiffener", INTERIOR | {"L_st": "100 mm"}, {"b_1": 50 * 0.84}),
    ("bearing_stiffener", INTERIOR | {"L_st": "300 mm"}, {"b_1": 50}),
    ("shear_stiffener", {"kind": "single plate"}, {"D": 2.4}),
    ("intermediate_stiffener", {"I_s": "9000 mm4"}, {"k": 4, "A_s": 35}),
    ("intermediate_stiffener", WIDE_FLAT, {"k": 4, "A_s": 35}),
    ("multiple_stiffeners", {"w": "15 mm"}, {"I_min": 1.2**4 * 3.66 * sqrt(12.5**2 - 0.136 * E / 275)}),
    ("deflection_width", {}, {"lambda_c": 0.256 + 0.328 * 180 / ROOT}),
    ("edge_stiffened_flange", {"I_s": None}, {"I_s": 14**3 * 1.5 / 12}),
    (
        "edge_stiffened_flange",
        {"d": None, "D": None, "I_s": f"{1.5**4 * (115 * 40 / S + 5) / 8} mm4", "A_s_prime": "30 mm2"},
        {"b_1": winter(60, 1.5, 345, 2.215) * 15 / 16, "b_2": winter(60, 1.5, 345, 2.215) / 16},
    ),
    ("load_combinations", LOADS | {"S": "5 kN"}, {"U_3": 20e3, "U_5": 13e3}),
    ("load_combinations", LOADS | {"R_r": "5 kN"}, {"U_3": 20e3}),
    ("load_combinations", LOADS | {"T": "5 kN"}, 20e3),
    ("load_combinations", LOADS | {"L": "-5 kN", "S": "-5 kN"}, {"U_max": 14e3}),
    ("load_combinations", LOADS | {"E": "5 kN", **ASD}, 15e3),
    (
        "purlin_anchorage",
        {"n_p": 4},
        {"value": anchorage(0.5, 0.22, 1.5, 0.72, 0.9, 0.6, n=4), "Delta_max": 6000 / 360},
    ),
    ("purlin_anchorage", {"n_p": 21}, anchorage(0.5, 0.22, 1.5, 0.72, 0.9, 0.6, n=20)),
    (
        "purlin_bracing",
        {"section": Z.name, "w_u": "0 kN/m", "P": "1; 1 kN", "x": "0.6; 0.61 m"},
        (1000 + 1400 * 0.695) * Z.I_xy / Z.I_x,
    ),
    ("net_section", {"r": None}, 0.65 * 0.6 * 450 * 380),
    ("net_section", {"s": "20 mm", **ASD}, {RUPTURE: 450 * 380 / 2.22}),
    ("net_section", {"washers": "under head and nut", "ply": "double shear, inside sheet"}, 0.65 * 0.91 * 450 * 380),
    ("bolted_connection", {"n_r": None, "n_c": None, **ASD}, {TEAR: 60 * 450 / 2}),
    ("bolted_connection", {"steel": "400/432 MPa"}, {TEAR: 4 * 0.7 * 60 * 432}),
    ("arc_spot_weld", {"steel": "400/430 MPa"}, {TEAR: 2 * 0.6 * 0.9 * 40 * 322.5}),
    # With two rows the end one governs once 2 (2.5 d/s) < 0.5 + 1.25 d/s, that is for s > 7.5 d.
    ("bolted_connection", {"n_c": 1, "e_t": "47 mm"}, {RUPTURE: 585 * (94 - 14.2875) * (0.5 + 1.25 * 12.7 / 94)}),
    ("bolted_connection", {"n_c": 1, "e_t": "48.2 mm"}, {RUPTURE: 585 * (96.4 - 14.2875) * 5 * 12.7 / 96.4}),
    ("screwed_connection", {"t_1": "0.6 mm", "t_2": "1.5 mm", "steel_2": "100/110 MPa"}, {"P_ns": 2.7 * 7.2 * 110}),
    ("screwed_connection", {"t_1": "0.85 mm", "t_2": "0.9 mm"}, {"P_ns": TILT + (2.7 * 4.08 * 310 - TILT) / 25.5}),
    ("fillet_weld", {"L": "50 mm", **ASD}, 2 * 0.75 * 100 * 450 / 2.5),
    ("groove_weld", {"loading": "shear", **ASD}, {"Weld metal": 150 * 70 * KSI / 2.5}),
    ("flare_weld", {"groove": "flare V", "R": "12.8 mm"}, {"t_w": 4.8}),
    ("flare_weld", {"groove": "flare V", "R": "12.7 mm"}, {"t_w": 6.35}),
]


@pytest.mark.parametrize(("name", "changes", "expected"), TABLES + VALUES)
def test_values(name, changes, expected):
    assert_numbers(run(name, **changes), expected)


@pytest.mark.parametrize(("p", "amplified"), [(0.149, False), (0.151, True)])
def test_a_small_axial_load_needs_no_amplification(p, amplified):
    P_d = run("compression", section="C 200x75x20x2 R3", KL_x="4 m", KL_y="2 m", KL_t="2 m").value
    assert ("eta_1" in run("beam_column", P_u=p * P_d).values) == amplified


def test_bending_with_crippling_in_asd():
    assert run("bending_and_crippling", **ASD).ratio == pytest.approx((1.2 * 5 / 8.7 + 6 / 10.2) / 1.5)


@pytest.mark.parametrize(
    ("changes", "number", "reverses"),
    [({}, 2, True), ({"W": "0 kN"}, 2, False), ({"W": "0 kN", "W_n": "90 kN"}, 6, True)],
)
def test_the_governing_combination_is_named(changes, number, reverses):
    result = run("load_combinations", **changes)
    assert f"Combination {number} governs." in [row.label for row in result.sheet().rows]
    assert bool(result.warnings) == reverses


@pytest.mark.parametrize(
    ("changes", "least"),
    [({"P_ss": None}, "4.52 kN"), ({"P_u": None, "T_u": "1 kN", "d_w": "10 mm"}, "2.372 kN")],
)
def test_the_strength_that_a_screw_needs(changes, least):
    # 1.25 × 2.7 × 0.9 × 4.8 × 310 N in shear, and 1.25 × 0.85 × 1.5 × 4.8 × 310 N in tension.
    assert any(least in row.label for row in run("screwed_connection", **changes).sheet().rows)


@pytest.mark.parametrize("share", [0.49, 0.52])
def test_the_modulus_falls_above_half_the_yield_stress(share):
    s, F = plain(cold_formed("2C 92x41x13x0.9 R2")), share * 345
    tau = 4 * share * (1 - share) if share > 0.5 else 1
    gamma, _ = sheathing.strain.plain(s, F, 345, 2700, sheathing.Elastic(900, 200, 900, 0), 50, 0)
    assert gamma == pytest.approx(pi * F / 350 / (200 * tau - F + 50))


def test_no_effective_width_exceeds_its_flat():
    # Just above λ = 0.673, B2.1-3 and B2.1-8 both give a little more than 1.
    assert run("effective_width", f=f"{E * (0.67305 / 0.526 * 1.5 / 140) ** 2} MPa")["rho"] == 1
    assert run("deflection_width", f_d=f"{E * (0.679 / 0.526 / 180) ** 2} MPa")["rho"] == 1


def test_a_hat_buckles_alike_as_a_beam():
    hat = {"section": "HAT 60x50x15x3 R3", "L_b": "2 m"}
    assert run("beam", **hat)["M_e"] == run("flexure", **hat)["M_e"]


@pytest.mark.parametrize(("n_c", "shared"), [(1, False), (2, True)])
def test_equal_shares_are_marked_for_several_bolts(n_c, shared):
    assert ("E3.1" in [reading.ref for reading in run("bolted_connection", n_r=1, n_c=n_c).readings]) == shared


def test_two_screws_need_their_spacing():
    with pytest.raises(InputError, match="spacing"):
        run("screwed_connection", n=2, s=None)


@pytest.mark.parametrize(("t_1", "regime"), [("0.7 mm", "Bearing on the sheet"), ("2 mm", "Tilting")])
def test_a_screw_tilts_in_thin_sheet(t_1, regime):
    assert run("screwed_connection", t_1=t_1).regime == regime
