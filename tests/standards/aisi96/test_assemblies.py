"""Chapters A, D and F and B6, against plain arithmetic in N and mm. Each row changes the check's example."""

from math import exp, hypot, pi, radians, sin, sqrt

import pytest

from steeltools import InputError, OutOfScope, aisi96
from steeltools.calc import plain
from steeltools.sections import cold_formed
from steeltools.units import magnitude
from tests.standards.aisi96.examples import assert_numbers, run

KSI, KIP = 6.894757, 4448.222
E, G = 29_500 * KSI, 11_300 * KSI
ASD = {"method": "ASD"}
C, Z = plain(cold_formed("C 150x50x15x2 R2")), plain(cold_formed("Z 200x65x20x1.5 R3"))
U = {"section": "U 200x52x2 R2"}
M_U = 2500 / (100 + 200 / 3)
POINT = {**U, "w_u": None, "N": "100 mm"}
ROOT = sqrt(E / 345)
THIRDS, MIDSPAN, SPANS = {"restraint": "at the third points"}, {"restraint": "at midspan"}, {"continuous": True}
CHANNEL = {"section": "C 200x70x20x2 R3"}
LOW = {"steel": "500/520 MPa", "epsilon_l": 22, "epsilon_u": 4}
THREE = {"R": "39; 40; 41 kN"}
PUNCHED = {"web": "other holes", "b_h": "38 mm", "l_h": "102 mm", "s_h": "610 mm", "e_h": "300 mm"}


def anchorage(factor, k, e_b, e_n, e_d, e_t, e_l=0, n=6, theta=3):
    b, d, t, span = (size / 25.4 for size in (65, 200, 1.5, 6000))
    return factor * (k * b**e_b * span**e_l / (n**e_n * d**e_d * t**e_t) - sin(radians(theta))) * 80e3


def phi(M_m, V_M, V_F, beta, C_phi=1.5, V_Q=0.21):
    return C_phi * M_m * exp(-beta * sqrt(V_M**2 + V_F**2 + 5.7 * 0.065**2 + V_Q**2))


VALUES = [
    ("ductility", {}, {"ok": True}),
    ("ductility", {"epsilon": 8}, {"ok": False}),
    ("ductility", {"epsilon": 8, "gauge": "8 in (203 mm)"}, {"ok": True}),
    ("ductility", {"steel": "500/520 MPa"}, {"value": 1.04, "ok": False}),
    ("ductility", LOW, {"ok": True}),
    ("ductility", {**LOW, "epsilon_u": 2}, {"ok": False}),
    ("ductility", {**LOW, "p": 0.2}, {"ok": False}),
    ("deck_steel", {}, {"F_y": 412.5, "F_u": 62 * KSI}),
    ("deck_steel", {"F_sy": "560 MPa", "F_su": "560 MPa"}, {"F_y": 60 * KSI, "F_u": 420}),
    ("delivered_thickness", {"t_d": "1.42 mm"}, {"value": 1.425, "ok": False}),
    ("delivered_thickness", {"t_d": None}, {"ok": None}),
    ("load_combinations", {}, {"value": 45.7e3, "U_1": 34.8e3, "U_min": -7.4e3}),
    ("load_combinations", {"heavy": True}, {"U_3": 40.4e3, "U_4": 53.1e3, "U_5": 32.4e3}),
    ("load_combinations", {"repair": True}, {"U_3": 32.6e3}),
    ("load_combinations", {"E": "30 kN", "earthquake": "strength level"}, {"value": 53.4e3, "U_min": -19.2e3}),
    ("load_combinations", {"D": "-12 kN", "L": "-18 kN"}, {"value": -43.2e3, "U_max": 7.4e3}),
    ("load_combinations", {"F": "1 kN", "H": "2 kN", "P": "3 kN", "T": "-4 kN"}, {"value": 53.8e3}),
    ("load_combinations", {"H": "-40 kN"}, -71.4e3),
    ("load_combinations", ASD, {"value": 49e3, "U_min": -2e3}),
    ("load_combinations", {**ASD, "F": "1 kN"}, 50e3),
    ("load_combinations", {**ASD, "reduce": True}, {"value": 36.75e3, "U_min": -1.5e3}),
    ("load_combinations", {**ASD, "reduce": True, "W": None}, {"value": 35e3, "U_min": 12e3}),
    ("load_combinations", {**ASD, "E": "30 kN", "earthquake": "strength level"}, 55.1e3),
    ("load_combinations", {**ASD, "E": "30 kN", "earthquake": "strength level", "member": "diaphragm"}, 65e3),
    ("moment_combinations", {}, 7.04e6),
    ("line_load_combinations", {}, {"value": 1.26, "U_min": 0.225 - 1.17 * 0.9}),
    (
        "bearing_stiffener",
        {},
        {"value": 0.85 * 345 * 260, "P_nb": 268 * 345 * 0.658 ** (345 / (pi**2 * E) * (190 / 12) ** 2)},
    ),
    ("bearing_stiffener", {"L_st": "60 mm", "steel_s": "A653-33"}, {"b_2": 24 * 0.962, "value": 0.85 * 230 * 260}),
    ("bearing_stiffener", {"r": "1.5 mm"}, 0.85 * 268 * 0.877 * pi**2 * E / (190 / 1.5) ** 2),
    ("bearing_stiffener", {"w_s": None, "w_u": "23 mm"}, {"ok": False}),
    ("bearing_stiffener", {"w_s": "78 mm", "w_u": None}, {"ok": False}),
    ("bearing_stiffener", {"w_s": None, "w_u": None}, {"ok": None}),
    ("shear_stiffener", {}, {"I_smin": 1518.75, "value": (1 - 1.53 * ROOT**2 * 9.34 / 4e4) / 2 * (2 - sqrt(2)) * 810}),
    (
        "shear_stiffener",
        {"t": "3.3 mm", "kind": "pair"},
        (1 - 1.11 * 0.011 * ROOT * sqrt(9.34)) / 2 * (2 - sqrt(2)) * 990,
    ),
    ("shear_stiffener", {"t": "5 mm", "I_s": "6 cm4", "A_s": None}, {"value": 0, "ok": True}),
    ("shear_stiffener", {"a": "520 mm", "A_s": "9 cm2"}, {"I_smin": 6**4, "ok": False}),
    ("shear_stiffener", {"I_s": None}, {"ok": None}),
    ("shear_stiffener", {"A_s": None}, {"ok": None}),
    ("column_connectors", {}, 1500 * C.r_y / hypot(C.r_y, C.c_left)),
    ("column_connectors", {"axis": "x"}, 1500 * C.r_y / C.r_x),
    ("beam_connectors", U, {"m": M_U, "value": 1000}),
    ("beam_connectors", {**U, "w_u": "20 kN/m"}, 280 * 1500 / (M_U * 60)),
    ("beam_connectors", {**POINT, "P_s": "20 kN"}, {"T_r": 20e3 * M_U / 280, "value": 1000}),
    ("beam_connectors", {**POINT, "P_s": "40 kN"}, 280 * 1500 / (M_U * 400)),
    ("cover_plate_connectors", {}, 75),
    ("cover_plate_connectors", {"w": None}, 2.32 * sqrt(E / 150)),
    ("cover_plate_connectors", {"w": "10 mm"}, 2.22 * ROOT),
    ("cover_plate_connectors", {"q": "100 N/mm"}, 50),
    ("cover_plate_connectors", {"q": None}, {"ok": None}),
    ("cover_plate_connectors", {"s": "63 mm", "fillets": True}, {"ok": False}),
    ("purlin_anchorage", {}, anchorage(0.5, 0.220, 1.5, 0.72, 0.9, 0.6)),
    ("purlin_anchorage", {"n_p": 2}, anchorage(0.55, 0.220, 1.5, 0.72, 0.9, 0.6, n=4)),
    (
        "purlin_anchorage",
        {"n_p": 30, "theta": 30},
        {"value": anchorage(0.5, 0.22, 1.5, 0.72, 0.9, 0.6, 0, 20, 30), "ok": False},
    ),
    ("purlin_anchorage", THIRDS, anchorage(0.5, 0.474, 1.22, 0.57, 0.89, 0.33)),
    ("purlin_anchorage", MIDSPAN, anchorage(1, 0.224, 1.32, 0.65, 0.83, 0.5)),
    ("purlin_anchorage", SPANS, anchorage(0.87, 0.053, 1.88, 0.95, 1.07, 0.94, 0.13)),
    ("purlin_anchorage", {**SPANS, "brace": "outermost"}, anchorage(0.63, 0.053, 1.88, 0.95, 1.07, 0.94, 0.13)),
    ("purlin_anchorage", SPANS | THIRDS, anchorage(0.57, 0.181, 1.15, 0.54, 1.11, 0.29, 0.25)),
    ("purlin_anchorage", SPANS | MIDSPAN, anchorage(1.05, 0.116, 1.32, 0.7, 1, 0.5, 0.18)),
    ("purlin_anchorage", {**CHANNEL, "R_d": None}, 2000),
    ("purlin_anchorage", CHANNEL | MIDSPAN, 4000),
    ("purlin_anchorage", CHANNEL | SPANS, 4000),
    ("purlin_bracing", U, 1.5 * M_U / 200 * 5000),
    (
        "purlin_bracing",
        {"section": Z.name, "P": "1; 2; 4 kN", "x": "0.6; 1; 2.5 m", "R_d": None},
        9900 * Z.I_xy / Z.I_x,
    ),
    ("box_beam_bracing", {}, 8.6 * ROOT**2),
    ("diaphragm", {}, 7.8),
    ("diaphragm", {"failure": "buckling", **ASD}, 12 / 2.65),
    ("diaphragm", {"failure": "welds", "load": "earthquake"}, 6),
    ("tested_strength", THREE, 40e3 * phi(1.1, 0.1, 0.05, 2.5)),
    ("tested_strength", {**THREE, "component": "sheet at an arc seam weld", **ASD}, 25e3 * phi(1.1, 0.2, 0.1, 3.5)),
    (
        "tested_strength",
        {**THREE, "component": "beam with its tension flange through-fastened"},
        40e3 * phi(1.1, 0.1, 0.05, 1.5, 1.6, 0.43),
    ),
    ("tested_strength", {**THREE, "M_m": 1, "V_M": 0.15}, 40e3 * phi(1, 0.15, 0.05, 2.5)),
    ("tested_strength", {**THREE, "distortion": True, "F_t": "400 MPa", "F_s": "300 MPa"}, 30e3),
    ("tested_strength", {**THREE, "distortion": True, "F_t": "250 MPa", "F_s": "300 MPa"}, 40e3),
    ("tested_strength", {"R": "30; 40; 41 kN", "R_u": "1 kN"}, {"ok": False}),
    ("tested_strength", {"R": "30; 40; 41; 40; 40; 40 kN", "R_u": "1 kN"}, {"ok": True}),
    ("flats_yield", {}, 375.3 * 345 / 365),
    ("flats_yield", {"F_yv": "340 MPa"}, 375.3),
]


@pytest.mark.parametrize(("name", "changes", "expected"), VALUES)
def test_values(name, changes, expected):
    assert_numbers(run(name, **changes), expected)


def stud_stresses(s, L, Q, limit, F_y=345):
    """The overall buckling stress, and the first stress on a fine grid at which the sheathing fails."""
    ex, ey, exy = (pi**2 * E * inertia / (s.A * L**2) for inertia in (s.I_x, s.I_y, s.I_xy))
    t, r2, x = (G * s.J + pi**2 * E * s.C_w / L**2) / (s.A * s.r_o**2), s.r_o**2, -s.x_o
    Q_a, Q_t = Q / s.A, Q * s.H**2 / (4 * s.A * r2)
    beta, u, v = 1 - x**2 / r2, ex + ey + Q_a, ex + t + Q_t
    critical = {
        "C": min(ey + Q_a, (v - sqrt(v**2 - 4 * beta * ex * (t + Q_t))) / (2 * beta)),
        "Z": min(t + Q_t, (u - sqrt(u**2 - 4 * (ex * ey + ex * Q_a - exy**2))) / 2),
        "I": min(ey + Q_a, ex),
    }[s.shape]
    C_o, D_o, E_o = L / 350, L / 700, L / s.H / 1e4
    for F in (i / 50 for i in range(1, 50 * F_y)):
        k = 4 * F * (F_y - F) / F_y**2 if F > F_y / 2 else 1
        a, b, c = k * ex - F, k * ey - F + Q_a, k * t + Q_t - F
        C_1, E_1 = F * C_o / b, 0
        if s.shape == "C":
            E_1 = F * (a * (r2 * E_o - x * D_o) - F * x * (D_o - x * E_o)) / (a * r2 * c - (F * x) ** 2)
        if s.shape == "Z":
            C_1, E_1 = F * (C_o * a - D_o * k * exy) / (b * a - (k * exy) ** 2), F * E_o / c
        if pi / L * (abs(C_1) + abs(E_1) * s.H / 2) > limit:
            return critical, F
    return critical, F_y


@pytest.mark.parametrize("name", ["C 92x41x13x1.4 R2", "Z 92x41x13x1.4 R2", "2C 92x41x13x0.9 R2"])
@pytest.mark.parametrize(
    ("L", "Q", "limit"), [(1200, 150e3, 0.01), (2700, 32e3, 0.007), (4800, 107e3, 0.008), (900, 900e3, 0.05)]
)
def test_sheathed_stresses(name, L, Q, limit):
    result = run("wall_stud", section=name, L=f"{L} mm", s="12 in", sheathing="tested", Q_o=f"{Q} N", gamma_bar=limit)
    critical, first = stud_stresses(plain(cold_formed(name)), L, Q, limit)
    assert magnitude(result["sigma_CR"]) == pytest.approx(critical, rel=1e-5)
    assert magnitude(result["F_nc"]) == pytest.approx(first, abs=0.025)


def test_closer_screws_stiffen_the_sheathing():
    assert_numbers(run("wall_stud", s="6 in", sheathing="fibreboard"), {"Q": 1.5 * 7.2 * KIP})


@pytest.mark.parametrize(("method", "factor"), [("LRFD", 1), ("ASD", 1.8)])
def test_stud_interaction(method, factor):
    stud = {"section": "362S162-54", "steel": "A653-50", "method": method}
    s, P = plain(cold_formed("362S162-54")), 6000
    P_d = magnitude(run("wall_stud", method=method, M_ux=None).value)
    M_x, *M_y = (magnitude(aisi96.flexure(**stud, L_b="0 m", side=side).value) for side in ("top", "left", "right"))
    alpha_x, alpha_y = (1 - factor * P * 2700**2 / (pi**2 * E * inertia) for inertia in (s.I_x, s.I_y))
    result = run("wall_stud", method=method, P_u="6 kN", M_uy="0.02 kN*m")
    m_x, m_y = 0.6e6 / M_x, 0.02e6 / min(M_y)
    expected = P / P_d + m_x / alpha_x + m_y / alpha_y
    assert result.ratio == pytest.approx(expected, rel=1e-5)
    assert run("wall_stud", method=method, P_u=None).ratio == pytest.approx(m_x)


def test_a_sheathed_stud_may_pass_its_bare_weak_axis_euler_load():
    assert run("wall_stud", P_u="22 kN", M_ux="0.1 kN*m").ok


def rho(w, t, f, k):
    slenderness = 1.052 / sqrt(k) * w / t * sqrt(f / E)
    return 1 if slenderness <= 0.673 else (1 - 0.22 / slenderness) / slenderness


def test_punched_area_of_a_track():
    s = plain(cold_formed("U 100x30x1.2 R2"))
    result = run("punched_stud", section=s.name, KL_x="1 m", KL_y="0.5 m", KL_t="0.5 m")
    f, strip = magnitude(result["F_n"]), (s.h - 38) / 2
    lost = 38 + 2 * strip * (1 - rho(strip, 1.2, f, 0.43)) + 2 * s.w * (1 - rho(s.w, 1.2, f, 0.43))
    assert_numbers(result, 0.85 * f * (s.A - 1.2 * lost))


def test_holes_weaken_a_sheathed_stud():
    circular = {"web": "circular holes", "b_h": "38 mm", "s_h": "610 mm"}
    solid, drilled, punched = (run("wall_stud", **holes) for holes in ({}, circular, PUNCHED))
    assert solid.value > drilled.value
    assert solid.value > punched.value
    assert solid["P_no"] > punched["P_no"]
    assert any("holes in bending" in item for item in punched.not_covered)


@pytest.mark.parametrize(
    ("name", "changes", "error", "words"),
    [
        ("ductility", {"epsilon_l": 22}, InputError, "both"),
        ("deck_steel", {"F_su": "500 MPa"}, InputError, "less than"),
        ("load_combinations", {"reduce": True}, InputError, "belongs to ASD"),
        ("load_combinations", {"reduce": True, "member": "diaphragm", **ASD}, InputError, "diaphragm"),
        ("bearing_stiffener", {"t_s": None}, InputError, "thickness"),
        ("shear_stiffener", {"t": "0.9 mm"}, OutOfScope, "limit"),
        ("column_connectors", {"section": Z.name}, OutOfScope, "one of them"),
        ("beam_connectors", {"g": "210 mm"}, InputError, "depth"),
        ("beam_connectors", {"P_s": "5 kN"}, InputError, "bearing length"),
        ("purlin_anchorage", {"section": "2C 92x41x13x0.9 R2"}, OutOfScope, "C and Z"),
        ("purlin_bracing", {"P": "1; 2 kN", "x": "1 m"}, InputError, "each load"),
        ("tested_strength", {"R": "40; 41 kN"}, OutOfScope, "three tests"),
        ("tested_strength", {"F_t": "400 MPa"}, InputError, "both"),
        ("flats_yield", {"A": "100 mm2"}, InputError, "one area"),
        ("wall_stud", {"section": "L 50x2 R2"}, OutOfScope, "must be a C"),
        ("wall_stud", {"steel": "380/480 MPa"}, OutOfScope, "Fy"),
        ("wall_stud", CHANNEL, OutOfScope, "deep"),
        ("wall_stud", {"L": "5 m"}, OutOfScope, "long"),
        ("wall_stud", {"L": "0.2 m"}, InputError, "shorter"),
        ("wall_stud", {"s_w": "800 mm"}, OutOfScope, "studs must"),
        ("wall_stud", {"s": "400 mm"}, OutOfScope, "screws must"),
        ("wall_stud", {"sheathing": "tested"}, InputError, "gamma_bar"),
        ("wall_stud", {"b_h": "38 mm"}, InputError, "kind of holes"),
        ("wall_stud", {"web": "other holes"}, InputError, "width"),
        ("wall_stud", {**PUNCHED, "l_h": None}, InputError, "length"),
        ("punched_stud", {"b_h": "90 mm"}, InputError, "whole depth"),
        ("punched_stud", {"b_h": "50 mm"}, OutOfScope, "wide"),
        ("punched_stud", {"s_h": "500 mm"}, OutOfScope, "apart"),
        ("punched_stud", {"section": "U 90x40x5 R3"}, OutOfScope, "20 times"),
    ],
)
def test_refusals(name, changes, error, words):
    with pytest.raises(error, match=words):
        run(name, **changes)
