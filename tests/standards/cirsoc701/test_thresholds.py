"""Both sides of each limit of the joints, sheeting, fabrication and tests. Plain arithmetic in N and mm."""

from math import exp, pi, sqrt

import pytest

from steeltools import InputError
from tests.standards.cirsoc701.joint_tables import assert_row, run

PULL = {"V_u": None, "P_vs": None, "P_u": "1 N", "d_w": "14 mm", "p": "1.8 mm", "P_ts": "9 kN", "n_s": 1}
UNC = PULL | {"thread": "UNC (C, D, F, G, T)", "A_sn": "10 mm2/mm"}
SUNK = PULL | {"h_c": "1 mm"}
POLE = {"treatment": "6005, welded in T1 and aged to T5"}
WIDE = {"section": "PL 300x4", "P_u": "1 kN", "t_2": "8 mm"}

# (check, changes, input, the last value that is allowed, the first that is not)
RULES = [
    ("least_fastener_spacing", {"fastener": "rivet"}, "s", "36 mm", "35.9 mm"),
    ("cladding_laps", {"fastener": "rivet"}, "d", "5 mm", "4.9 mm"),
    ("cladding_laps", {"slope": 30}, "h", "25.1 mm", "25 mm"),
    ("cladding_tests", {}, "theta", 45, 44.9),
    ("screwed_joint", PULL, "d_w", "7.94 mm", "7.9 mm"),
    ("screwed_joint", PULL, "t_w", "1.27 mm", "1.26 mm"),
    ("screwed_joint", {"s": None, "V_u": "1 N"}, "n_s", 1, 2),
    ("bolted_joint", WIDE, "g", "155 mm", "156 mm"),
    ("bolted_joint", WIDE | {"double_shear": True}, "g", "235 mm", "236 mm"),
    ("bolted_joint", WIDE | {"g": "156 mm"}, "lines", 1, 2),
    ("heating_time", {"alloy": "5083-H116"}, "T", "230 °C", "229 °C"),
    ("rivet_head", {}, "d_c", "14 mm", "13.9 mm"),
    ("casting_lot", {"F_ut_B26": "200 MPa"}, "F_ut", "150 MPa", "149 MPa"),
    ("fillet_weld", {"intermittent": True, "R_u": "1 kN"}, "L_w", "38 mm", "37.9 mm"),
    ("tested_strength", {"R_u": "1 kN"}, "X", "21.9; 19; 19.5; 19.6 kN", "22.05; 19; 19.45; 19.5 kN"),
    ("tested_strength", {"R_u": "1 kN"}, "X", "20; 20; 20; 20; 20; 20; 24 kN", "20; 20; 20; 20; 20; 24 kN"),
]
RANGES = [
    ("aluminium_bolt", {}, "d", "12.06 mm", "12.062 mm"),
    ("aluminium_bolt", {}, "p", "10 mm", "10.1 mm"),
    ("hole_size", {"d_h": None}, "d", "12.06 mm", "12.062 mm"),
    ("hole_size", {"d_h": None}, "d", "12.763 mm", "12.765 mm"),
    ("rivet_shear", {}, "L_c", "1.59 mm", "1.58 mm"),
    ("cladding_laps", {}, "slope", 16, 15.9),
    ("cladding_laps", {}, "h", "25.1 mm", "25 mm"),
    ("cladding_tests", {}, "theta", 90, 91),
    ("screwed_joint", UNC, "t_2", "10 mm", "10.1 mm"),
    ("screwed_joint", PULL, "t_2", "1 mm", "0.99 mm"),
    ("screwed_joint", SUNK, "t_1", "1.5 mm", "1.49 mm"),
    ("screwed_joint", SUNK, "t_1", "4.99 mm", "5 mm"),
    ("welded_joint", {}, "w", "8 mm", "8.1 mm"),
    ("aged_pole", {}, "t", "10 mm", "10.1 mm"),
    ("aged_pole", POLE, "t", "6 mm", "6.1 mm"),
    ("casting_lot", {"n_ok": None}, "N", 2, 1),
    ("welded_tube_area", {}, "b_t", "183.9 mm", "184 mm"),
    ("single_row_area", {}, "w", "16.05 mm", "16 mm"),
    ("simple_span_factors", {"load": "two point loads"}, "a", 0.5, 0.51),
    ("curved_element", {"transverse_weld": "in the span"}, "R_b", "40 mm", "40.5 mm"),
    ("effective_width", {"element": "flange with an edge stiffener"}, "phi_F_nL", "142.5 MPa", "143 MPa"),
]


@pytest.mark.parametrize(("name", "changes", "key", "inside", "outside"), RULES)
def test_rules(name, changes, key, inside, outside):
    assert run(name, changes | {key: inside}).ok
    assert not run(name, changes | {key: outside}).ok


@pytest.mark.parametrize(("name", "changes", "key", "inside", "outside"), RANGES)
def test_ranges(name, changes, key, inside, outside):
    assert run(name, changes | {key: inside}).value
    with pytest.raises(InputError):
        run(name, changes | {key: outside})


def screw(given, t_2, P_not):
    return "screwed_joint", given | {"t_2": f"{t_2} mm"}, {"phi_P_not": f"{P_not / 2} N"}


def between(t_1, t_2):
    """Four screws in shear, between tilting and bearing."""
    bearing = 1.7 * 5.5 * min(220 * t_1, 205 * t_2)
    least = min(2.1 * sqrt(t_2**3 * 5.5) * 205, bearing)
    given = {"t_1": f"{t_1} mm", "t_2": f"{t_2} mm"}
    return "screwed_joint", given, {"N": 4 * (least + (bearing - least) * (t_2 / t_1 - 1) / 1.5)}


def phi_of(beta):
    """For results of 20, 20, 22 and 22, with C_P = 15/4."""
    return 1.65 * exp(-beta * sqrt(0.06**2 + 0.05**2 + 3.75 * (4 / 3) / 21**2 + 0.21**2))


A_BN = pi / 4 * (12 - 1.191 * 1.75) ** 2
FOUR = {"X": "20; 20; 22; 22 kN", "F_test": None, "F_spec": None}
X_75 = (450 * 37.5 + 264 * 3) / 714  # From the heel of an L 75x50x6 to its centroid, along the long leg.
ANGLE = {"section": "L 75x50x6", "lines": 1, "eccentric": True, "bolt": "A325", "L_s": "40 mm"}
ANGLE |= {"slip_critical": True, "T_m": "50 kN", "P_s": "1 kN"}
K_E = sqrt(1 + (3 * (35 - X_75) * 45 / 4050) ** 2)
NEAR = ANGLE | {"L_s": "45 mm"}
K_NEAR = sqrt(1 + (3 * (30 - X_75) * 45 / 4050) ** 2)
VALUES = [
    ("aluminium_bolt", {"G_f": "55 mm"}, {"N": 0.65 * 255 * A_BN / (0.5 + 55 / 108)}),
    ("bolt_bearing", {"d_b": "24.5 mm"}, {"N": 1.7 * 205 * 60}),
    ("slip_resistance", {"mu": None}, {"N": 0.4 * 91_000}),
    screw(UNC, 2, 1.2 * 5.5 * 2 * 170),
    screw(UNC, 3.1, 1.2 * 5.5 * 170 * 3.28 + 1.16 * 2050 * -0.09),
    screw(UNC, 6.3, 0.58 * 2050 * 6.3),
    screw(PULL, 2, 1.2 * 5.5 * 2 * 170),
    screw(PULL, 3.7, 1.2 * 5.5 * 170 * 3.5 + 3.26 * 5.5 * 205 * 0.1),
    ("screwed_joint", PULL | {"t_2": "1 mm"}, {"governing": "Pull-out"}),
    ("screwed_joint", PULL | {"t_2": "7 mm"}, {"governing": "Pull-over"}),
    ("screwed_joint", {"n_s": 2}, {"N": 2 * 1.7 * 220 * 5.5 * 1.2, "regime": "Bearing"}),
    ("screwed_joint", {"t_2": "1 mm"}, {"N": 4 * 2.1 * sqrt(5.5) * 205, "regime": "Tilting"}),
    ("screwed_joint", {"t_1": "0.2 mm", "t_2": "0.51 mm"}, {"N": 4 * 1.7 * 220 * 5.5 * 0.2}),
    between(1.2, 1.24),
    ("bolted_joint", ANGLE, {"k_e": K_E, "phi_R_s": f"{60 / K_E} kN", "phi_R_b": f"{3 * 442 * 120 / K_E} N"}),
    (
        "bolted_joint",
        NEAR,
        {
            "phi_R_s": f"{60 / K_NEAR} kN",
            "phi_R_b": f"{3 * 442 * 120 / K_NEAR} N",
            "phi_R_v": f"{3 * 0.75 * 330 * 36 * pi / K_NEAR} N",
        },
    ),
    ("bolted_joint", ANGLE | {"rows": 1}, {"phi_R_s": "20 kN"}),
    ("bolted_joint", {"lines": None, "g": None}, {"phi_R_v": f"{3 * 0.65 * 255 * A_BN} N"}),
    (
        "bolted_joint",
        {"section": "PL 120x3", "bolt": "A325", "h_c": "2 mm", "rows": 1, "washers": True},
        {"N": 2 * 1.7 * 260 * 12 * 2},
    ),
    # Two lines 30 mm apart, with the outer one 20 mm from the toe: the block runs from the inner one to the toe.
    (
        "bolted_joint",
        {"section": "L 100x100x4", "bolt": "A325", "g": "30 mm", "L_s": "20 mm", "s": "30 mm"},
        {"N": 0.85 * (165 * (90 - 2.5 * 16) * 4 + 240 * 50 * 4)},
    ),
    (
        "bolted_joint",
        {"rows": 1, "L_e": "24 mm", "t_2": "8 mm"},
        {"phi_R_bs": f"{0.85 * (138.6 * 384 + 260 * 44 * 8)} N"},
    ),
    ("welded_joint", {"section": "PL 20x8", "end_weld": True}, {"A_BM_e": "100 mm2"}),
    ("fillet_weld", {"L_w": "24.5 mm"}, {"A_BM": "147 mm2"}),
    ("fillet_weld", {"L_w": "610 mm"}, {"A_BM": "3600 mm2"}),
    ("single_row_area", {"n_1": 3, "washers": True}, {"U": 1}),
    ("casting_lot", {"N": 51, "n_ok": None}, {"value": 8}),
    ("tested_strength", FOUR | {"member": "tension member"}, {"N": 21_000 * phi_of(3), "C_P": 3.75}),
    ("tested_strength", FOUR | {"member": "connection", "k_s": 1.1}, {"N": 21_000 * phi_of(3.5)}),
    ("tested_strength", FOUR | {"M_m": 1.1 * 1.02 / phi_of(2.5)}, {"phi": 1.02, "warns": "exceeds 1"}),
    ("tested_strength", {}, {"k": 240 / 255}),
]


@pytest.mark.parametrize(("name", "changes", "expected"), VALUES)
def test_values(name, changes, expected):
    assert_row(name, changes, expected)


@pytest.mark.parametrize(
    ("name", "changes", "ref", "marked"),
    [
        ("hole_size", {"d": "0.75 in", "d_h": None}, "E.2.1", True),
        ("hole_size", {"d": "0.875 in", "d_h": None, "hole": "oversized"}, "E.2.1", True),
        ("hole_size", {"d": "0.875 in", "d_h": None}, "E.2.1", False),
        ("web_crippling", {"theta": 89}, "D.9-4", True),
        ("web_crippling", {"theta": 90}, "D.9-4", False),
        ("web_crippling", {"theta": 60, "R_i": "0 mm"}, "D.9-4", False),
    ],
)
def test_a_doubtful_reading_is_marked_only_where_it_matters(name, changes, ref, marked):
    assert (ref in [reading.ref for reading in run(name, changes).readings]) == marked


def test_the_other_fillers_are_listed():
    assert "Alternatives: 4043, 4047, 5183, 5556." in run("filler_selection", {}).latex()
