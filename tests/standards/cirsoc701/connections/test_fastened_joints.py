"""Areas, bolts, rivets and screws. Expected values are plain arithmetic in N and mm."""

from math import pi, sqrt

import pytest

from tests.standards.cirsoc701.joint_tables import assert_row


def mm2(value):
    return {"value": f"{value} mm2"}


WELDED_PLATE = {"transfer": "plate welded along both edges", "A": "800 mm2", "w": "100 mm"}
RHS = {"section": "RHS 100x50x3", "b_t": "20 mm"}
AREAS = [
    ("gross_area", {}, mm2(2060)),
    ("gross_area", {"b": "75; 50 mm", "t": "6 mm", "angle": True}, mm2(119 * 6)),
    ("gross_area", {"angle": True}, "two legs"),
    ("gross_area", {"t": "5; 6 mm"}, "one for each"),
    ("net_area", {"long_slots": True}, mm2(1200 - 2 * 16 * 8)),
    ("net_area", {"holes": "0, 40 mm; 150, 80 mm"}, mm2(1200 - 128)),
    ("net_area", {"holes": "0, -40 mm; 30, 40 mm", "angle": True}, mm2(1200 - 8 * (32 - 900 / 288))),
    ("net_area", {"A_g": "5 cm2"}, "spread"),
    ("net_area", {"A_g": "120 mm2", "holes": "0, 0 mm"}, "no net area"),
    ("effective_net_area", {}, mm2(768 * 0.79)),
    ("effective_net_area", {"L": "1 m", "transfer": "longitudinal welds"}, mm2(768 * 0.9)),
    ("effective_net_area", {"transfer": "every element"}, mm2(768)),
    ("effective_net_area", {"transfer": "transverse welds", "A_c": "4 cm2"}, mm2(400)),
    *[("effective_net_area", WELDED_PLATE | {"L": f"{L} mm"}, mm2(A)) for L, A in ((200, 800), (150, 696), (100, 600))],
    ("effective_net_area", WELDED_PLATE | {"L": "99 mm"}, "at least as long"),
    ("effective_net_area", WELDED_PLATE | {"w": None}, "width of the plate"),
    ("effective_net_area", {"transfer": "one row of bolts"}, "connected elements"),
    ("effective_net_area", {"L": None}, "length"),
    ("effective_net_area", {"x_bar": None}, "eccentricity"),
    ("effective_net_area", {"L": "20 mm"}, "longer than"),
    ("welded_tube_area", {"end": "welded all round"}, mm2(pi * 96 * 4)),
    ("welded_tube_area", RHS, mm2((864 - 60) * (1 - 12500 / 600 / 150))),
    ("welded_tube_area", RHS | {"turned": True}, mm2((864 - 60) * (1 - 20000 / 600 / 150))),
    ("welded_tube_area", RHS | {"turned": True, "end": "two side gussets"}, mm2(864 * (1 - 10000 / 600 / 150))),
    ("welded_tube_area", {"end": "two side gussets"}, "only for a rectangular"),
    ("welded_tube_area", {"section": "L 50x50x5"}, "tubes"),
    ("welded_tube_area", {"L": None}, "length"),
    ("welded_tube_area", {"b_t": "300 mm"}, "must fit"),
    ("single_row_area", {}, mm2(320 * 2.5 * 12 / 80)),
    ("single_row_area", {"washers": True, "faces": 2}, mm2(640 * 0.55)),
    ("single_row_area", {"n_1": 3}, mm2(160)),
    ("single_row_area", {"n_1": 5}, "no net area"),
    ("single_row_area", {"d_h": "10 mm"}, "smaller"),
]

A_BN = pi / 4 * (12 - 1.191 * 1.75) ** 2
HOLES = [
    ("12 mm", "standard", 14),
    ("8 mm", "oversized", 11),
    ("16 mm", "short slot across", 22),
    ("27 mm", "long slot across", 67),
    ("30 mm", "oversized", 38),
    ("0.625 in", "standard", 11 / 16 * 25.4),
    ("0.75 in", "standard", 13 / 16 * 25.4),
    ("0.875 in", "oversized", 17 / 16 * 25.4),
    ("0.875 in", "long slot along", 35 / 16 * 25.4),
    ("1.25 in", "short slot along", 1.625 * 25.4),
]
SLIP = {"standard": 1, "oversized": 0.85, "short slot along": 0.85, "long slot across": 0.7, "long slot along": 0.6}
B_P, D_P = 308.73, 2.0562  # 6061-T6
LAMBDA_C = 100 / 2 / (4 / sqrt(12)) / pi * sqrt(240 / 69600)
SINGLE = [
    *[("hole_size", {"d": d, "hole": hole, "d_h": None}, {"value": f"{size} mm"}) for d, hole, size in HOLES],
    ("hole_size", {"d_h": "15 mm"}, {"ok": False}),
    ("hole_size", {"hole": "oversized"}, {"ok": False}),
    ("hole_size", {"hole": "oversized", "slip_critical": True}, {"ok": True}),
    ("hole_size", {"d": "18 mm", "d_h": "20 mm"}, {"ok": None}),
    ("hole_size", {"d": "10 mm", "hole": "short slot across"}, "no such hole"),
    ("least_fastener_spacing", {"s": "30 mm"}, {"value": 20 / 24, "ok": True}),
    ("least_fastener_spacing", {"s": "35 mm", "fastener": "rivet"}, {"ok": False}),
    ("least_fastener_spacing", {"s": None, "L_s": "17 mm", "d_b": "40 mm"}, {"value": 1, "ok": False}),
    ("tension_fastener_spacing", {"g": "156 mm"}, {"value": "155 mm", "ok": False}),
    (
        "plate_between_fasteners",
        {},
        {
            "phi_F_ng": f"{(1 - 0.21 * LAMBDA_C) * (269.85 - 1.6803 * 43.301)} MPa",
            "phi_F_nL": f"{0.85 * (B_P - 1.6 * D_P * 24)} MPa",
        },
    ),
    ("plate_between_fasteners", {"g": None, "L_s": "80 mm"}, {"value": f"{0.85 * pi**2 * 69600 / 102**2} MPa"}),
    ("plate_between_fasteners", {"g": "160 mm", "reverses": True}, {"ok": False, "s_max": "155 mm"}),
    ("plate_between_fasteners", {"g": None}, "either"),
    ("aluminium_bolt", {}, {"ratio": (8000 / 425 + 6000 / 255) / 0.65 / A_BN, "warns": "stand-in"}),
    ("aluminium_bolt", {"bolt": "7075-T73", "G_f": "81 mm", "N_s": 2}, {"N": 0.65 * 2 * 280 * A_BN / 1.25}),
    ("aluminium_bolt", {"d": "0.5 in", "bolt": "6061-T6"}, {"phi_R_nt": f"{0.65 * 290 * 84.507} N"}),
    ("aluminium_bolt", {"d": "13 mm"}, "pitch"),
    ("aluminium_bolt", {"p": "11 mm"}, "no core"),
    ("steel_bolt_shear", {}, {"N": 0.75 * 330 * 64 * pi}),
    ("steel_bolt_shear", {"threads": "excluded", "N_s": 2}, {"N": 1.5 * 415 * 64 * pi}),
    *[("slip_resistance", {"hole": hole, "N_s": 2}, {"N": phi * 72800}) for hole, phi in SLIP.items()],
    ("bolt_bearing", {"d_b": None, "h_c": "2 mm", "welded": True}, {"N": 1.7 * 115 * 12 * 4}),
    ("bolt_bearing", {"d_b": "30 mm", "hole": "oversized"}, {"N": 0.85 * 1.34 * 205 * 60}),
    ("bolt_bearing", {"d_b": "15 mm", "hole": "long slot across", "R_u": "1 kN"}, {"ok": False}),
    ("bolt_bearing", {"h_c": "6 mm"}, "deeper"),
    ("rivet_shear", {"d_h": None, "L_c": "2 mm"}, {"N": 0.65 * 180 * pi / 4 * 6.35**2, "ok": True}),
    ("rivet_shear", {"d_h": "6.7 mm"}, {"ok": False}),
    ("rivet_shear", {"d_h": "6 mm"}, "smaller"),
    ("rivet_shear", {"P_u": "1 kN"}, "tension"),
    ("rivet_shear", {"L_c": "1.5 mm"}, "cavity"),
    ("rivet_bearing", {"d_b": "10 mm"}, {"N": 0.85 * 260 * 6.2 * 3 * 10 / 12}),
    ("block_shear", {"A_gt": "6 cm2", "A_nt": "5 cm2"}, {"N": 0.85 * (138.6 * 880 + 260 * 500)}),
    ("block_shear", {"A_nv": "9 cm2"}, "cannot exceed"),
    ("pinned_joint", {"M_u": "0.5 kN*m"}, {"value": "0.48 kN*m", "ok": False}),
]

STEEL = {"bolt": "A325", "threads": "excluded"}
GRIPPED = STEEL | {"slip_critical": True, "T_m": "50 kN", "P_s": "40 kN"}
ANGLE = {"section": "L 75x50x6", "lines": 1, "g": None} | STEEL
JOINTS = [
    ("bolted_joint", {}, {"N": 6 * 0.65 * 255 * A_BN, "A_e": "704 mm2", "ok": True}),
    ("bolted_joint", {"threads": "excluded"}, {"N": 6 * 0.65 * 255 * 36 * pi}),
    ("bolted_joint", STEEL, {"N": 0.85 * 260 * 704, "governing": "Member: Rupture of the net section"}),
    (
        "bolted_joint",
        {"double_shear": True, "t_2": "25 mm"},
        {"phi_R_v": f"{12 * 0.65 * 255 * A_BN / (0.5 + 58 / 108)} N"},
    ),
    ("bolted_joint", STEEL | {"t_2": "2 mm"}, {"N": 6 * 1.7 * 260 * 24, "governing": "Gusset: Bearing"}),
    ("bolted_joint", STEEL | {"t_2": "2 mm", "double_shear": True, "h_c": "1 mm"}, {"N": 6 * 1.7 * 260 * 36}),
    # Two rows at the least distances: the block between the lines tears out.
    (
        "bolted_joint",
        STEEL | {"rows": 2, "s": "30 mm", "g": "30 mm", "L_e": "24 mm"},
        {"N": 0.85 * (165 * 2 * 30 * 8 + 240 * 30 * 8), "governing": "Member: Block shear"},
    ),
    ("bolted_joint", {"rows": 1}, {"A_e": "352 mm2"}),
    ("bolted_joint", {"rows": 1, "washers": True}, {"A_e": f"{704 * 0.7} mm2"}),
    ("bolted_joint", {"stagger": "22.5 mm"}, {"A_n": f"{704 + 8 * 22.5**2 / 240} mm2"}),
    ("bolted_joint", {"stagger": "22.5 mm", "hole": "long slot across"}, {"A_n": f"{960 - 64 * 8} mm2"}),
    ("bolted_joint", {"t_2": "3 mm", "b_2": "110 mm"}, {"N": 0.85 * 260 * (110 - 32) * 3}),
    ("bolted_joint", {"t_2": "3 mm", "b_2": "110 mm", "rows": 1}, {"A_e2": f"{2.5 * 24 / 110 * 78 * 3} mm2"}),
    ("bolted_joint", {"eccentric": True}, "Only an angle"),
    (
        "riveted_joint",
        {"eccentric": True},
        {"N": 0.65 * 180 * 25 * pi / (1 / 16 + ((27.5 - 6812.5 / 475) * 52.5 / 6125) ** 2) ** 0.5},
    ),
    ("bolted_joint", ANGLE, {"A_e": f"{618 * (1 - 12.244 / 90)} mm2", "leaves": "eccentric"}),
    ("bolted_joint", ANGLE | {"short_leg": True, "L_s": "20 mm"}, {"A_e": f"{618 * (1 - 24.744 / 90)} mm2"}),
    ("bolted_joint", ANGLE | {"rows": 1}, {"A_e": "354 mm2"}),
    ("bolted_joint", ANGLE | {"section": "U 100x50x5x4"}, {"A_e": f"{796 * (1 - 15.372 / 90)} mm2"}),
    ("bolted_joint", GRIPPED, {"phi_R_s": "120 kN", "ok": True}),
    ("bolted_joint", GRIPPED | {"P_s": "125 kN"}, {"ok": False}),
    ("bolted_joint", GRIPPED | {"T_m": None}, {"ok": None}),
    *[
        ("bolted_joint", bad, {"ok": False})
        for bad in ({"s": "29 mm"}, {"s": "240 mm"}, {"g": "86 mm"}, {"L_e": "17 mm"})
    ],
    ("bolted_joint", {"slip_critical": True}, "zinc"),
    ("bolted_joint", {"T_m": "50 kN"}, "only for a slip"),
    ("bolted_joint", {"section": "CHS 100x4"}, "joins a plate"),
    ("bolted_joint", {"short_leg": True}, "short leg"),
    ("bolted_joint", {"L_s": "30 mm"}, "centred"),
    ("bolted_joint", {"g": "110 mm"}, "outside"),
    ("bolted_joint", ANGLE | {"double_shear": True}, "Only a plate"),
    ("bolted_joint", ANGLE | {"stagger": "5 mm"}, "two or more"),
    ("riveted_joint", {}, {"N": 4 * 0.65 * 180 * 25 * pi, "ok": True}),
    ("riveted_joint", {"t_2": "2 mm", "d_h": "10.3 mm"}, {"N": 4 * 0.85 * 260 * 10.3 * 2}),
    ("riveted_joint", {"section": "PL 50x5", "rows": 1}, {"A_e": "95 mm2"}),
    ("riveted_joint", {"s": "29 mm"}, {"ok": False}),
]

# 3004-H34 under the head, with Fut = 220 and Fyt = 170; 6063-T6 behind it, with 205 and 170.
PULL = {"V_u": None, "P_vs": None, "P_u": "1 kN", "d_w": "14 mm", "p": "1.8 mm", "P_ts": "9 kN", "n_s": 1}
UNC = PULL | {"thread": "UNC (C, D, F, G, T)", "A_sn": "10 mm2/mm"}
TILT, BEAR = 2.1 * sqrt(2.5**3 * 5.5) * 205, 1.7 * 220 * 5.5 * 1.2
PULL_OUT = [
    (PULL, 1.5, 1.01 * 5.5 * 1.5 * 170),
    (PULL, 3.6, 1.2 * 5.5 * 3.6 * 170),
    (PULL, 7.5, 1.63 * 5.5 * 7.5 * 205),
    (PULL | {"L_p": "3 mm"}, 12, 1.2 * 5.5 * 3 * 170),
    (UNC, 1.5, 1.01 * 5.5 * 1.5 * 170),
    (UNC, 3, 1.2 * 5.5 * 3 * 170),
    (UNC, 5, 1.2 * 5.5 * 170 * 1.38 + 1.16 * 10 * 205 * 1.81),
    (UNC, 8, 0.58 * 10 * 8 * 205),
]
THIN_TILT = 2.1 * sqrt(1.5**3 * 5.5) * 205
SCREWS = [
    *[(given | {"t_2": f"{t} mm"}, {"phi_P_not": f"{P / 2} N"}) for given, t, P in PULL_OUT],
    ({}, {"N": 4 * min(TILT, BEAR), "ok": True}),
    ({"t_2": "1.5 mm"}, {"N": 4 * (THIN_TILT + (BEAR - THIN_TILT) * 0.25 / 1.5)}),
    ({"t_2": "3 mm", "d_b": "9 mm", "h_c": "0.4 mm"}, {"N": 4 * 1.7 * 220 * 5.5 * 9 / 11}),
    ({"P_vs": "4 kN"}, {"N": 6400}),
    ({"P_vs": None}, {"ok": None}),
    ({"d_b": None}, {"ok": None}),
    ({"s": "100 mm", "tension_member": True}, {"ok": False}),
    (PULL | {"crown": True, "d_w": "19 mm"}, {"N": 0.35 * 1.2 * 220 * 10.5}),
    (PULL | {"h_c": "1 mm", "t_1": "2 mm"}, {"phi_P_nov": f"{0.5 * (0.27 + 2.9 / 5.5) * 11 * 170} N"}),
    (PULL | {"h_c": "1 mm", "t_1": "4.9 mm", "d": "4.2 mm"}, {"phi_P_nov": f"{0.5 * 1.865 * 4.2 * 4.9 * 170} N"}),
    (PULL | {"t_w": "1 mm"}, {"ok": False}),
    (PULL | {"P_ts": None}, {"ok": None}),
    (PULL | {"V_u": "1 kN", "P_vs": "8 kN"}, {"ok": True, "leaves": "interaction"}),
    ({"d": "0.25 in"}, "4.2 mm to 6.3 mm"),
    (PULL | {"d_w": None}, "head or washer"),
    (PULL | {"d_w": "5 mm"}, "larger than the hole"),
    (PULL | {"p": None}, "pitch"),
    (PULL | {"t_2": "8 mm"}, "engagement"),
    (PULL | {"h_c": "1 mm"}, "countersunk"),
    (UNC | {"t_2": "4 mm", "A_sn": None}, "stripping"),
]


@pytest.mark.parametrize(("name", "changes", "expected"), AREAS + SINGLE + JOINTS)
def test_areas_bolts_and_rivets(name, changes, expected):
    assert_row(name, changes, expected)


@pytest.mark.parametrize(("changes", "expected"), SCREWS)
def test_screws(changes, expected):
    assert_row("screwed_joint", changes, expected)
