"""Both sides of each limit of the members and their elements. Expected values come from by_formula, in N and mm."""

import re
from math import acos, pi, sin, sqrt

import pytest

from steeltools.calc import plain
from steeltools.sections import AluminiumSection
from tests.standards.cirsoc701.by_formula import T6, WELDED, Curves
from tests.standards.cirsoc701.joint_tables import assert_row, run

SHEET = Curves(150, aged=False)  # 3004-H34.
S_2_FLANGE, S_2_WEB = (0.5 * B / (k * D) for (B, D, _), k in ((SHEET.p, 1.6), (SHEET.br, 0.65)))
B_T, D_T = Curves(220, 71700, aged=False).t  # 5086-H34.
S_LIP = 1.28 * sqrt(70300 / 145)  # 5052-H32.
R_Y = sqrt((8 * 100**3 / 6 + 184 * 5**3 / 12) / 2520)
TEE = {"section": "T 120x60x5x4", "compressed": "bottom", "load": "on a flange, towards the shear centre"}
SEAM = {"section": "CHS 100x4", "L_b": "0 m", "longitudinal_weld": "middle of the webs"}


def tube_share(d, t):
    """Of a round tube's flange, which lies beyond two thirds of the radius, for a seam at its middle."""
    return min(25.4 / ((d - t) / 2) / acos(2 / 3 * d / (d - t)), 1)


def eta(share):
    return "angle_point_interaction", {"P_u": f"{70 * share} kN", "M_uw": "1.3 kN*m", "M_uz": "0 kN*m"}


ROWS = [
    (*eta(0.2), {"value": 0.2 + 8 / 9 * 0.5}),
    (*eta(0.19), {"value": 0.095 + 0.5}),
    (
        "curved_element",
        {"alloy": "5086-H34", "S_c": "1 cm3", "f_u": None},
        {"S_1": ((B_T - 1.17 * 0.95 * 220 / 0.85) / D_T) ** 2},
    ),
    (
        "web_in_bending",
        {"stiffened": True},
        {"N*mm": 1.3 * 0.95 * 240 * 310e3, "d_1": "120 mm", "d_s": "48 mm", "m": 0.29},
    ),
    ("web_in_bending", {"d_1": "119 mm"}, {"m": 1.3 / (1 + 121 / 119)}),
    ("web_in_bending", {"d_1": "121 mm"}, {"m": 1.15 - 119 / 242}),
    ("edge_stiffened_element", {"b": "20 mm"}, {"rho_ST": 1, "r_s": f"{9 / sqrt(3)} mm"}),
    ("edge_stiffened_element", {"b": "120 mm"}, f"b/t = {2 * S_LIP:.2f}"),
    ("intermediate_stiffened_element", {"I_o": "0.004 cm4"}, {"lambda_s": 115.5 * sqrt(1.4 / (1 + sqrt(2.067)))}),
    (
        "effective_width",
        {"b": f"{1.66 * S_2_FLANGE:.4f} mm", "f_s": "140 MPa"},
        {"regime": "Post-buckling", "S_2": S_2_FLANGE},
    ),
    ("effective_width", {"b": f"{1.64 * S_2_FLANGE:.4f} mm", "f_s": "140 MPa"}, {"regime": "Fully effective"}),
    ("effective_width", {"element": "web"}, {"S_2": S_2_WEB}),
    ("bar_lateral_buckling", {"L_b": "0 m"}, {"N*mm": 1.3 * 0.95 * 240 * 20e3}),
    ("bar_lateral_buckling", {}, {"lambda_": 100 / 12 * sqrt(6)}),
    ("lateral_torsional_buckling", {"C_b": None}, {"lambda_": 1500 / 24}),
    ("box_lateral_buckling", {"C_b": None}, {"lambda_": 2 * 4000 * 22.4e3 / sqrt(37.4e4 * 86.6e4)}),
    ("elastic_critical_moment", {"j": "0 mm", "I_yc": None, "d_f": None, "g_o": "-80 mm"}, {"U": "-40 mm"}),
    ("moment_gradient", {"I_yc_over_I_y": 0.101}, {"value": 250 / 150}),
    ("simple_span_factors", {"a": 0.25}, {"C_1": 1.45 * sin(pi / 4) ** 2 / (pi**2 * 3 / 16)}),
    ("angle_flexure", {"axis": "w", "C_b": 2}, {"M_ob": f"{1.3 * 0.46 * 69600 * 450**2 / 2500} N*mm"}),
    ("angle_lateral_buckling", {"M_ob": "7 kN*m"}, {"regime": "Inelastic"}),
    ("angle_lateral_buckling", {"M_ob": "9 kN*m"}, {"regime": "Yielding"}),
    (
        "angle_lateral_buckling",
        {"M_ob": "1.5 kN*m", "transverse_weld": "at the supports", "t": "6 mm"},
        {"regime": "Yielding at the weld", "N*mm": 0.85 * 1.3 * 105 * 8600},
    ),
    (
        "angle_lateral_buckling",
        {"M_ob": "1.4 kN*m", "transverse_weld": "at the supports", "t": "6 mm"},
        {"regime": "Elastic"},
    ),
    ("global_buckling", {"transverse_weld": "at the supports"}, {"regime": "Yielding at the weld"}),
    ("global_buckling", {"transverse_weld": "at the supports", "KL": "6 m"}, {"regime": "Elastic"}),
    ("flexure", TEE, {"g_o": "-2.5 mm"}),
    ("flexure", {"section": "RHS 102x100x3", "L_b": "60 m"}, {"governing": "Lateral-torsional buckling"}),
    (
        "flexure",
        {"section": "CHS 200x4", "longitudinal_weld": "top seam", "compressed": "top"},
        {"rho_w": tube_share(200, 4)},
    ),
    ("moment_amplification", {"M1_over_M2": None, "C_m": 1.04 * 0.801858, "simplified": True}, {"B_1": 1.04}),
    ("moment_amplification", {"M1_over_M2": None, "C_m": 1.06 * 0.801858, "simplified": True}, "at most 1.05"),
    ("tension", {"section": "I 60x40x5x5", "A_e": "3 cm2", "longitudinal_weld": "at the junctions"}, {"rho_w": 1}),
]


@pytest.mark.parametrize(("name", "changes", "expected"), ROWS)
def test_values(name, changes, expected):
    assert_row(name, changes, expected)


def sizes(text):
    return plain(AluminiumSection.parse(text))


def strips(walls, y_o):
    """j of C.5.2.2.3-6, over thin strips. Each wall is (width, top, bottom, middle), from the compressed side."""
    cells = [
        (b, (y_2 - y_1) / 200, y_1 + (y_2 - y_1) * (i + 0.5) / 200, x) for b, y_1, y_2, x in walls for i in range(200)
    ]
    y_c = sum(b * h * y for b, h, y, _ in cells) / sum(b * h for b, h, _, _ in cells)
    I = sum(b * h * (y - y_c) ** 2 for b, h, y, _ in cells)
    return sum(b * h * (y - y_c) * ((y - y_c) ** 2 + x**2 + b**2 / 12) for b, h, y, x in cells) / (2 * I) - (y_o - y_c)


def test_monosymmetry_of_a_tee_and_of_a_channel_on_its_back():
    j = strips([(4, 0, 115, 0), (60, 115, 120, 0)], 117.5)
    assert_row("flexure", TEE, {"j": f"{j} mm", "U": f"{-1.25 - abs(j)} mm"})
    s = sizes("U 40x100x4x4")
    j = strips([(40, 0, 4, 0), (4, 4, 100, 18), (4, 4, 100, -18)], s.x_bar - abs(s.x_o))
    given = {"section": s.name, "axis": "y", "compressed_y": "web", "load": TEE["load"]}
    assert_row("flexure", given, {"j": f"{j} mm", "g_o": f"{s.x_bar - 100 - abs(s.x_o)} mm"})


@pytest.mark.parametrize(
    ("b_f", "b_fb", "compressed", "C_b"),
    [(48, 100, "top", 1), (48.6, 100, "top", 2), (100, 47.5, "top", 1), (100, 48.6, "top", 2), (100, 100.1, "top", 2)],
)
def test_very_unequal_flanges_gain_nothing_from_the_gradient(b_f, b_fb, compressed, C_b):
    section = f"I 200x{b_f}x8x2x{b_fb}x8"
    share = b_f**3 / (b_f**3 + b_fb**3 + 184)
    r_y = sqrt((8 * b_f**3 / 6 + 184 * 8 / 12) / (16 * b_f + 368))
    given = {"section": section, "C_b": 2, "compressed": compressed}
    assert_row("flexure", given, {"I_yc_over_I_y": share})
    assert lateral(run("flexure", given)) == pytest.approx([T6.beam(1500 / r_y / sqrt(C_b)) * modulus(section, "top")])


def lateral(result):
    return [plain(state.capacity) for state in result.limit_states if state.name.endswith("torsional buckling")]


def modulus(section, side):
    s = sizes(section)
    return s.I_x / (s.y_bar if side == "top" else s.d - s.y_bar)


def test_in_reverse_curvature_only_the_smaller_flange_is_limited():
    section = "I 200x101x8x2x100x8"
    expected = [
        T6.beam(1500 / sqrt((8 * b**3 / 6 + 184 * 8 / 12) / (16 * b + 368) * C_b)) * modulus(section, side)
        for b, C_b, side in ((101, 2, "top"), (100, 1.67, "bottom"))
    ]
    assert lateral(run("flexure", {"section": section, "C_b": 2, "compressed": "both"})) == pytest.approx(expected)


@pytest.mark.parametrize("name", ["beam_column", "tension_with_bending"])
def test_bending_about_y_takes_no_moment_gradient(name):
    given = {"section": "BOX 40x200x3x3", "L_b": "8 m", "M_uy": "1 kN*m", "C_b": 2, "P_u": "1 kN"}
    s = sizes(given["section"])
    phi_M_ny = min(T6.box(2 * 8000 * s.S_y / sqrt(s.I_x * s.J)), T6.web(194 / 3)) * s.S_y
    assert_row(name, given, {"phi_M_ny": f"{phi_M_ny} N*mm"})


@pytest.mark.parametrize("axis", ["x", "y"])
def test_a_small_sway_amplifies_the_axial_force_by_its_own_factor(axis):
    sway = {f"M_lt{axis}": "0 kN*m", "sum_P_u": "100 kN", f"sum_P_e2{axis}": "5100 kN", "P_lt": "10 kN"}
    assert_row("beam_column", sway, {"P_u": "60.2 kN"})


@pytest.mark.parametrize(("B_2", "words"), [(1.09, "k = 1 may be used"), (1.11, "The columns of rigid frames")])
def test_which_effective_length_goes_with_the_sway(B_2, words):
    assert words in run("moment_amplification", {"sum_P_e2": f"{360 / (1 - 1 / B_2):.4f} kN"}).latex()


def test_a_wide_corner_counts_as_four_thicknesses():
    s = sizes("RHS 100x200x2 R20")
    assert_row("flexure", {"section": s.name}, {"N*mm": T6.internal((200 - 2 * 10) / 2) * s.S_x})


def test_shear_in_the_back_of_a_channel_and_in_a_flat_bar():
    s = sizes("U 200x60x12x3")
    assert_row("shear", {"section": s.name, "axis": "y"}, {"Q": f"{88 * 3 * (s.x_bar - 1.5)} mm3", "t": "3 mm"})
    limit = pi * sqrt(0.85 * 69600 / 129.6) / 5.1  # Where an outstand of half the depth buckles at 0.54 Fy.
    for factor, status in ((0.99, "pass"), (1.01, "incomplete")):
        given = {"section": f"PL {20 * limit * factor:.2f}x10", "V_u": "1 kN"}
        assert_row("shear", given, {"status": status})


def test_a_weld_in_the_span_leaves_nothing_for_a_seam_to_blend():
    given = {"transverse_weld": "in the span", "longitudinal_weld": "at the junctions"}
    s = sizes("I 200x100x8x5")
    assert_row("flexure", given, {"N*mm": WELDED.beam(1500 / R_Y / sqrt(1.13)) * s.S_x})
    assert_row("shear", given, {"N": WELDED.shear(184 / 5) * 920})
    for name in ("flexure", "compression", "shear"):
        result = run(name, given)
        assert "rho_w" not in result.values and "F.2.1" not in [reading.ref for reading in result.readings]
        assert "whole section is taken" in result.latex()


def test_a_section_that_seams_affect_throughout_is_all_weld_affected():
    given = {"section": "PL 40x20", "longitudinal_weld": "middle of the webs", "filler": "5356", "A_e": None}
    for name, changes in (("tension", {}), ("flexure", {"axis": "y"})):
        result = run(name, given | changes)
        assert "phi_F_pw" not in result.values


@pytest.mark.parametrize(
    ("section", "weld", "A_w"),
    [
        ("I 200x52x8x5", "middle of the flanges", 2 * (50.8 * 8 + 21.4 * 5)),
        ("BOX 200x100x8x5", "middle of the flanges", 2 * 50.8 * 8),
        ("I 400x200x40x60", "middle of the flanges", 2 * 50.8 * 45.4),
        ("BOX 52x200x3x8", "middle of the webs", 2 * (46 * 8 + 2 * 2.4 * 29.4)),
        ("T 60x200x6x5", "middle of the webs", 50.8 * 5),
    ],
)
def test_the_metal_within_reach_of_a_seam(section, weld, A_w):
    assert_row("tension", {"section": section, "longitudinal_weld": weld, "A_e": None}, {"A_w": f"{A_w} mm2"})


@pytest.mark.parametrize(
    ("axis", "weld", "share"),
    [
        ("y", "middle of the webs", 1),
        ("x", "middle of the flanges", 1),
        ("x", "middle of the webs", 0),
        ("y", "top seam", 0),
    ],
)
def test_seams_of_a_round_tube(axis, weld, share):
    # The seams reach 0.86 rad, past the flange's 0.81: all of it if they lie in it, and 0.1 rad from beside it.
    reach, half = 25.4 / 29.5, acos(2 / 3 * 61 / 59)
    beside = (reach + half - pi / 2) * (2 if axis == "x" else 1) / (2 * half)
    result = run(
        "flexure", SEAM | {"section": "CHS 61x2", "axis": axis, "longitudinal_weld": weld, "compressed": "top"}
    )
    assert result["A_w"] / result["A_BM"] == pytest.approx(share or beside)


@pytest.mark.parametrize(
    ("name", "changes", "refs"),
    [
        ("lateral_torsional_buckling", {"L_b": "0.5 m"}, ["C.5.2.1-2", "C.5.2.1-4", "C.5.2.1-5"]),
        ("lateral_torsional_buckling", {"L_b": "5 m"}, ["C.5.2.1-3"]),
        *[("bar_lateral_buckling", {"L_b": L}, [f"C.5.2.4-{n}"]) for n, L in enumerate(("0 m", "0.6 m", "5 m"), 1)],
        *[
            ("box_lateral_buckling", {"L_b": L, "alloy": "5083-O"}, [f"C.5.2.5-{n}"])
            for n, L in enumerate(("0 m", "20 m", "900 m"), 1)
        ],
        ("angle_leg_buckling", {"leg": "uniform compression", "t": "20 mm"}, ["C.7.1.1-6"]),
        ("edge_stiffened_element", {}, ["C.4.7-2", "C.4.7-4"]),
        ("flat_element", {"b": "10 mm"}, ["C.4.6-1"]),
    ],
)
def test_the_sheet_cites_the_equation_of_its_range(name, changes, refs):
    assert set(refs) <= {getattr(row, "ref", None) for row in run(name, changes).sheet().rows}


def test_an_unequal_angle_gains_no_more_than_30_percent_from_the_gradient():
    M_ob = [run("angle_flexure", {"section": "L 75x50x6", "axis": "w", "C_b": C_b})["M_ob"] for C_b in (1, 2)]
    assert M_ob[1] / M_ob[0] == pytest.approx(1.3)


@pytest.mark.parametrize(
    ("name", "changes"),
    [("flexure", {"L_b": "0 m"}), ("flat_element", {"b": "10 mm"}), ("curved_element", {}), ("web_shear", {})],
)
def test_a_shape_factor_of_one_is_not_printed(name, changes):
    assert not re.search(r"(?<![\d._^])\b1 \\cdot", run(name, changes).latex())
