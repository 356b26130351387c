"""Shear and moment connections and column splices. Plain numbers are in kip and inches."""

from math import hypot, pi, sqrt

import pytest

from steeltools import InputError, OutOfScope, e090
from steeltools.lrfd_notes import (
    bolt_group,
    bolted_flange_plate,
    column_splice,
    column_stiffeners,
    connection_class,
    double_angle,
    flange_bending,
    single_plate,
    splice_forces,
    web_yielding,
    welded_flange_plate,
)
from steeltools.standards.e090.concentrated.stiffened_web import stiffener_proportions
from steeltools.standards.lrfd_notes.connections.column_stiffeners import buckling_strength
from steeltools.units import inch, kip, magnitude
from tests.standards.cases import assert_close, assert_values

BEAM, COLUMN = "I 18x7.5x0.6x0.35 in", "I 14x14x0.8x0.5 in"
STEELS = {"steel": "50/65 ksi", "plate_steel": "36/58 ksi"}
BOLT = 0.75 * 48 * pi * 0.75**2 / 4
SIXTEENTH = 0.75 * 0.6 * 70 * 0.707 / 16  # One inch of a 1/16 in fillet.


def assert_strengths(result, expected):
    found = {state.name: state.capacity for state in result.limit_states}
    for name, strength in expected.items():
        assert_close(found[name], strength * kip, 2e-4, name)


def block(F_y, F_u, t, L_v, n_v, L_t, n_t, w=0.875):
    return 0.75 * t * max(F_u * (L_t - n_t * w) + 0.6 * F_y * L_v, F_y * L_t + 0.6 * F_u * (L_v - n_v * w))


def strut(b, t, L):
    return 0.85 * 0.658 ** ((0.65 * L * sqrt(12) / (t * pi)) ** 2 * 36 / 29000) * 36 * b * t


def warned(result, words):
    return any(words in warning for warning in result.warnings)


TAB = single_plate.example | STEELS | {"beam": BEAM}
COPE = {"d_c": "2 in", "c": "4 in"}


def test_single_plate():
    C, t = bolt_group(4, 1, "3 in", "3 in").value, 5 / 16
    assert C == pytest.approx(2.81, abs=0.01)
    result = single_plate(**TAB)
    assert_strengths(
        result,
        {
            "Bolts: Bolt shear": C * BOLT,
            "Plate: Hole bearing": C * 0.75 * 1.5 * t * 58,
            "Plate: Shear yielding": 0.54 * 36 * 12 * t,
            "Plate: Shear rupture": 0.45 * 58 * 8.5 * t,
            "Plate: Block shear": block(36, 58, t, 10.5, 3.5, 1.5, 0.5),
            "Plate: Bending with shear": 1 / hypot(1 / (0.54 * 36 * 12 * t), 3 / (0.9 * 36 * 36 * t)),
            "Plate: Rupture in bending": 0.75 * 58 * t * (36 - 0.875 * 12) / 3,
            "Web of the beam: Hole bearing": C * 0.75 * 2.4 * 0.75 * 0.35 * 65,
            "Web of the beam: Web shear": 0.54 * 50 * 18 * 0.35,
            "Welds: Weld metal": 4 * SIXTEENTH / hypot(1 / 24, 3 / 48),
            "Welds: Base metal, shear rupture": 0.45 * 65 * 0.71 / hypot(1 / 24, 3 / 48),
        },
    )
    assert_values(result, {"value": C * BOLT * kip, "ratio": 38 / (C * BOLT), "ok": True})


def test_net_modulus_with_a_hole_at_the_middle():
    Z_n = 5 / 16 * (81 / 4 - 0.875 * 6 - 0.875**2 / 4)
    assert_values(single_plate(**TAB | {"rows": 3}), {"Z_n": f"{Z_n} in3"})


@pytest.mark.parametrize(("F_cr", "stress", "ok"), [(None, 50, None), ("30 ksi", 30, True), ("90 ksi", 50, True)])
def test_coped_web(F_cr, stress, ok):
    y = (4.5 * 0.3 + 5.39 * 8.3) / 9.89
    S = (7.5 * 0.6**3 / 12 + 4.5 * (y - 0.3) ** 2 + 0.35 * 15.4**3 / 12 + 5.39 * (8.3 - y) ** 2) / (16 - y)
    result = single_plate(**TAB | COPE, F_cr=F_cr)
    expected = {
        "Hole bearing": result["C"] * 0.75 * 1.5 * 0.35 * 65,
        "Shear yielding": 0.54 * 50 * 16 * 0.35,
        "Shear rupture": 0.45 * 65 * 12.5 * 0.35,
        "Block shear": block(50, 65, 0.35, 10.5, 3.5, 2.5, 0.5),
        "Bending at the cope": 0.9 * stress * S / 4.5,
    }
    assert_strengths(result, {f"Web of the beam: {name}": value for name, value in expected.items()})
    assert result.ok is ok


ANGLES = double_angle.example | {"beam": BEAM, "steel": "50/65 ksi", "angle_steel": "36/58 ksi"}


def test_bolted_angles():
    C, t = bolt_group(4, 1, "3 in", "2.25 in").value, 2 * magnitude(double_angle(**ANGLES)["t_a"]) / 25.4
    assert t == pytest.approx(5 / 8, rel=0.005)
    assert_strengths(
        double_angle(**ANGLES),
        {
            "Bolts on the web: Bolt shear": 2 * C * BOLT,
            "Legs on the beam: Hole bearing": C * 0.75 * 1.25 * t * 58,
            "Legs on the beam: Shear rupture": 0.45 * 58 * 8.5 * t,
            "Legs on the beam: Block shear": block(36, 58, t, 10.5, 3.5, 1.25, 0.5),
            "Web of the beam: Hole bearing": C * 0.75 * 1.75 * 0.35 * 65,
            "Bolts on the support: Bolt shear": 8 * BOLT,
            "Legs on the support: Hole bearing": 4 * 0.75 * 2.4 * 0.75 * t * 58,
            "Legs on the support: Block shear": block(36, 58, t, 10.5, 3.5, 1.5, 0.5),
            "Support: Hole bearing": 8 * 0.75 * 2.4 * 0.75 * 0.71 * 65,
        },
    )


@pytest.mark.parametrize(("long_leg", "leg"), [("on the support", 4), ("on the beam", 3.5)])
def test_welded_angles(long_leg, leg):
    # Each weld takes V/2, and a couple V leg/2 whose forces are 2L/3 apart; the pull peaks at the foot of 5L/6.
    per_kip = hypot(1 / 24, leg / 2 / 8 * 2 / 10)
    result = double_angle(**ANGLES, w="1/4 in", long_leg=long_leg)
    t = magnitude(result["t_a"]) / 25.4
    assert_strengths(
        result, {"Welds: Weld metal": 4 * SIXTEENTH / per_kip, "Welds: Angles, shear rupture": 0.45 * 58 * t / per_kip}
    )


@pytest.mark.parametrize(
    ("check", "changes", "words", "ok"),
    [
        (single_plate, {"e": "5 in", "V_u": "9 kip"}, "buckle sideways", None),
        (single_plate, {"rows": 2, "V_u": "9 kip"}, "shorter than half", True),
        (single_plate, {"beam": "W18X97", "t_p": "1/2 in"}, "may not let the beam rotate", True),
        (single_plate, {"t_p": "9 in"}, "up to a thickness", False),
        (double_angle, {"angle": "L4X4X3/4"}, "too stiff", True),
        (column_stiffeners, {"b_bf": "13 in"}, "wider than the column", True),
        (column_stiffeners, {"P_c": None}, "axial force in the column", None),
        (column_splice, {"V_u": "5 kip"}, "plates on the web", None),
        (splice_forces, {"h": "5 ft"}, "2 to 3 ft", None),
    ],
)
def test_warnings(check, changes, words, ok):
    result = check(**check.example | changes)
    assert warned(result, words) and result.ok is ok
    assert not warned(check(**check.example), words)


@pytest.mark.parametrize(
    ("check", "changes", "governing"),
    [
        (single_plate, {"s": "2 in"}, "Least spacing"),
        (single_plate, {"L_ev": "1 in"}, "Plate: Least end distance"),
        (single_plate, {"L_eh": "4 in"}, "Plate: Greatest edge distance"),
        (single_plate, {"L_g": "2.25 in"}, "Web of the beam: Least edge distance"),
        (single_plate, {"w": "3/16 in"}, "Welds: Minimum fillet size"),
        (single_plate, {"rows": 2, "d": "1/2 in"}, "Least strength of a connection"),
        (double_angle, {"g": "3.25 in"}, "Legs on the support: Least edge distance"),
    ],
)
def test_detailing(check, changes, governing):
    assert_values(check(**check.example | changes | {"V_u": "1 kip"}), {"ok": False, "governing": governing})


@pytest.mark.parametrize(
    ("M", "regime"), [(0, "Simple"), (24, "Simple"), (25, "Semi-rigid"), (108, "Semi-rigid"), (109, "Rigid")]
)
def test_classes(M, regime):
    assert_values(connection_class(f"{M} kN*m", "120 kN*m"), {"value": M / 120, "regime": regime})


@pytest.mark.parametrize(("R_u", "stiffened", "ok"), [(100, False, True), (101, False, False), (101, True, None)])
def test_seat(R_u, stiffened, ok):
    assert connection_class("0 kN*m", "1 kN*m", R_u * kip, stiffened).ok is ok


def test_reference_case_for_a_column():
    """Model-computed from 6.13.3."""
    assert_close(flange_bending("0.605 in", "36 ksi", "99 in").value, "74.12 kip")
    assert_close(web_yielding("12 in", "1.3125 in", "0.39 in", "36 ksi", "0.57 in", "99 in").value, "100.14 kip")
    assert_close(buckling_strength("12 in", "9.5 in", "0.39 in", "36 ksi", "99 in", None).value, "138.24 kip")


JOINT = STEELS | {"column": COLUMN, "b_bf": "7.5 in", "t_bf": "0.6 in", "P_bf": "150 kip", "P_c": "0 kip"}
PAIR = {"b_st": "4 in", "t_st": "0.5 in", "w_st": "5/16 in"}
BUCKLING = 0.9 * 4100 * 0.125 * sqrt(50) / 12.4


@pytest.mark.parametrize(("x", "share", "spread"), [(None, 1, 5), ("3 in", 0.5, 2.5)])
def test_bare_column(x, share, spread):
    result, web = column_stiffeners(**JOINT, x=x), 25 * (spread * 0.8 + 0.6)
    expected = {"Flange local bending": share * 180, "Web local yielding": web, "Web buckling": share * BUCKLING}
    assert_strengths(result, {f"Column with no stiffeners: {name}": value for name, value in expected.items()})
    needed = {"A_st_req": f"{(150 - web) / 32.4} in2", "b_st_min": "3.5 in", "t_st_min": "0.3 in"}
    assert_values(result, {"value": web * kip, "ok": False} | needed)


@pytest.mark.parametrize(("depth", "l"), [("full depth", 12.4), ("half depth", 7)])
def test_stiffened_column(depth, l):
    result = column_stiffeners(**JOINT | PAIR, depth=depth)
    assert_strengths(
        result,
        {
            "Stiffeners: Yielding": 115 + 32.4 * 4,
            "Welds to the flange: Weld metal": 115 + 16 * 5 * SIXTEENTH,
            "Welds to the web: Weld metal": 4 * l * 5 * SIXTEENTH,
            "Welds to the web: Base metal, shear rupture": 0.45 * 58 * l,
            "Panel zone shear": 0.54 * 50 * 7,
        },
    )
    assert result.ok


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"P_2": "100 kip"}, {"P_un": "50 kip", "ok": True}),
        ({"P_2": "-100 kip"}, {"P_un": "250 kip", "ok": False, "governing": "Panel zone shear"}),
        ({"w_st": None}, {"ok": None}),
        ({"P_bf": None}, {"ok": None, "capacity": "189 kip"}),
        ({"b_st": "3.4 in"}, {"governing": "Stiffeners: Width of the stiffeners"}),
        ({"t_st": "0.29 in"}, {"governing": "Stiffeners: Thickness of the stiffeners"}),
        ({"b_st": "6 in", "t_st": "0.35 in"}, {"governing": "Stiffeners: Slenderness of the stiffeners"}),
    ],
)
def test_stiffener_rules(changes, expected):
    assert_values(column_stiffeners(**JOINT | PAIR | changes), expected)


def test_half_depth_stiffeners_on_a_web_that_buckles():
    assert warned(column_stiffeners(**JOINT | PAIR | {"P_bf": "270 kip"}, depth="half depth"), "full depth")


MEMBERS = STEELS | {"beam": BEAM, "column": COLUMN, "M_u": "2250 kip*in"}
BOLTED, WELDED = bolted_flange_plate.example | MEMBERS, welded_flange_plate.example | MEMBERS


def test_bolted_flange_plate():
    Z_e = 4.5 * 17.4 + 0.35 * 16.8**2 / 4 - (4.5 - 5 / 6 * 1.3 * 3.3) * 17.4
    result = bolted_flange_plate(**BOLTED | PAIR)
    assert_strengths(
        result,
        {
            "Bolt shear": 8 * BOLT * (7 / 6) ** 2,
            "Plate: Hole bearing": 8 * 0.75 * 2.4 * 0.875 * 0.75 * 58,
            "Plate: Tensile yielding": 32.4 * 5.25,
            "Plate: Tensile rupture": 43.5 * 3.75,
            "Plate: Block shear": block(36, 58, 0.75, 10.5, 3.5, 5.5, 1.5, 1),
            "Plate in compression: Flexural buckling": strut(7, 0.75, 3),
            "Flange: Hole bearing": 8 * 0.75 * 2.4 * 0.875 * 0.6 * 65,
            "Flange: Block shear": block(50, 65, 0.6, 21, 7, 3.5, 1, 1),
            "Beam: Bending at the holes": 45 * Z_e / 18.75,
        },
    )
    moment = strut(7, 0.75, 3) * 18.75
    assert_values(result, {"P_bf": "120 kip", "V_f": "125 kip", "phi_M_n": moment * kip * inch, "ratio": 2250 / moment})


def test_one_pair_of_bolts_in_a_flange_that_keeps_its_strength():
    result = bolted_flange_plate(**BOLTED | {"rows": 1, "steel": "36/62 ksi", "M_2": "750 kip*in"})
    assert "Z_e" not in result
    assert_values(result, {"KL": 0.65 * 2 * inch, "P_un": "80 kip", "phi_M_n": 2 * BOLT * 49 / 36 * 18 * kip * inch})


@pytest.mark.parametrize(
    ("changes", "l_w", "base", "A_e"),
    [
        ({}, 24, 65 * 0.6, 5.25),
        ({"l": "8 in"}, 16, 65 * 0.6, 0.75 * 5.25),
        ({"l": "8 in", "end_weld": True}, 22, 65 * 0.6, 5.25),
        ({"b_p": "9 in", "t_p": "0.5 in", "l": "14 in"}, 28, 58 * 0.5, 0.87 * 4.5),
    ],
)
def test_welded_flange_plate(changes, l_w, base, A_e):
    assert_strengths(
        welded_flange_plate(**WELDED | changes),
        {
            "Fillets to the beam: Weld metal": l_w * 5 * SIXTEENTH,
            "Fillets to the beam: Base metal, shear rupture": 0.45 * base * l_w,
            "Plate: Tensile rupture": 43.5 * A_e,
        },
    )


def test_fillets_need_room():
    result = welded_flange_plate(**WELDED | {"b_p": "7.25 in", "M_u": "1 kip*in"})
    assert_values(result, {"governing": "Fillets to the beam: Room for the fillets", "ok": False})


@pytest.mark.parametrize(
    ("given", "P_s", "T_s"),
    [
        ({}, 400, 0),
        ({"milled": True}, 200, 0),
        ({"milled": True, "bending": True}, 300, 0),
        ({"milled": True, "share": 0.25, "P_D": "100 kip", "P_W": "200 kip"}, 100, 170),
        ({"P_D": "100 kip", "P_W": "100 kip", "P_E": "100 kip"}, 400, 60),
    ],
)
def test_splice_forces(given, P_s, T_s):
    expected = {"P_s": P_s * kip, "T_s": f"{T_s} kip", "value": max(P_s, T_s) * kip}
    assert_values(splice_forces("400 kip", **given), expected)


@pytest.mark.parametrize(
    ("changes", "C_p", "T_p"),
    [
        ({}, 100, 43.5),
        ({"milled": False, "P_W": "0 kip"}, 200, 0),
        ({"M_u": "1400 kip*in", "P_u": "20 kip"}, 82.5, 143.5),
    ],
)
def test_column_splice(changes, C_p, T_p):
    result = column_splice(**column_splice.example | STEELS | {"section": COLUMN} | changes)
    bolts = 6 * BOLT * (7 / 6) ** 2
    assert_values(result, {"C_p": C_p * kip, "T_p": f"{T_p} kip", "ratio": max(C_p, T_p) / bolts})
    assert_strengths(
        result, {"Plate in compression: Flexural buckling": strut(10, 0.5, 3), "Flange: Tensile rupture": 48.75 * 9.6}
    )


@pytest.mark.parametrize(
    ("check", "changes", "error", "message"),
    [
        (single_plate, {"beam": "WT9X30"}, InputError, "I or a channel"),
        (single_plate, {"rows": 1}, InputError, "two bolts"),
        (single_plate, {"rows": 6}, InputError, "flat of the web"),
        (single_plate, {"s": "0.8 in"}, InputError, "overlap"),
        (single_plate, {"L_g": "2.8 in"}, InputError, "cuts the edge"),
        (single_plate, {"c": "4 in"}, InputError, "both the depth"),
        (single_plate, COPE | {"d_c": "0.3 in"}, InputError, "remove the flange"),
        (single_plate, COPE | {"d_c": "10 in"}, OutOfScope, "deeper than half"),
        (double_angle, {"angle": "C10X20"}, InputError, "single angle"),
        (double_angle, {"e": "3.25 in"}, InputError, "flat width"),
        (connection_class, {"M": "130 kip*ft"}, InputError, "cannot exceed"),
        (column_stiffeners, {"column": "C10X20"}, InputError, "equal flanges"),
        (column_stiffeners, {"b_st": "4 in"}, InputError, "both the width"),
        (column_stiffeners, PAIR | {"b_st": "7 in"}, InputError, "pass the edge"),
        (column_stiffeners, PAIR | {"b_st": "0.2 in"}, InputError, "wider than the fillet"),
        (column_stiffeners, PAIR | {"P_2": "1 kip", "depth": "half depth"}, InputError, "must be full depth"),
        (column_stiffeners, {"P_2": "-200 kip"}, InputError, "greater moment"),
        (bolted_flange_plate, {"g": "6.5 in"}, InputError, "cuts the web"),
        (welded_flange_plate, {"b_p": "9 in", "end_weld": True}, InputError, "narrower"),
        (welded_flange_plate, {"l": "5 in"}, OutOfScope, "shorter than the plate"),
        (splice_forces, {"milled": False, "share": 0.5}, InputError, "whole load"),
        (splice_forces, {"bending": True, "share": 0.3}, OutOfScope, "at least half"),
    ],
)
def test_refusals(check, changes, error, message):
    with pytest.raises(error, match=message):
        check(**check.example | changes)


@pytest.mark.parametrize(
    ("check", "changes", "title"),
    [
        (single_plate, COPE, "Single plate"),
        (double_angle, {}, "Double angle"),
        (column_stiffeners, PAIR | {"depth": "half depth"}, "Column under a flange force"),
        (bolted_flange_plate, PAIR, "Flange-plate moment connection"),
        (welded_flange_plate, {}, "Flange-plate moment connection"),
        (column_splice, {}, "Column splice"),
    ],
)
def test_sketches(check, changes, title):
    assert title in check(**check.example | changes)._repr_html_()


@pytest.mark.parametrize(
    ("check", "changes"),
    [
        (single_plate, {"e": "5 in"}),
        (single_plate, {"rows": 2}),
        (single_plate, {"beam": "W18X97", "t_p": "1/2 in"}),
        (double_angle, {"angle": "L4X4X3/4"}),
    ],
)
def test_limits_recalled_from_practice_say_so(check, changes):
    for given, recalled in ((changes, True), ({}, False)):
        assert any("recalled" in reading.reason for reading in check(**check.example | given).readings) is recalled


@pytest.mark.parametrize(
    ("P_bf", "P_2", "force"),
    [
        (150, -150, 189 / 2),
        (150, -75, 189 / 1.5),
        (150, 0, 189),
        (150, 150, 115 + 80 * SIXTEENTH),
        (None, -1, 189 / 2),
        (0, 0, 189),
    ],
)
def test_a_beam_on_the_other_flange_shares_the_panel_zone(P_bf, P_2, force):
    given = {"P_bf": None if P_bf is None else P_bf * kip, "P_2": P_2 * kip}
    assert_close(column_stiffeners(**JOINT | PAIR | given).value, force * kip, 2e-4)


@pytest.mark.parametrize(("check", "given"), [(bolted_flange_plate, BOLTED), (welded_flange_plate, WELDED)])
def test_a_moment_connection_gives_its_capacity_and_the_moment_of_its_ratio(check, given):
    for changes in ({}, {"M_u": None}, {"rows": 1} if "rows" in given else {"l": "6 in"}):
        result = check(**given | changes)
        assert_close(result.value, result.capacity)
    sway = check(**given | PAIR, M_2="-2250 kip*in")
    assert_values(sway, {"governing": "Panel zone shear", "phi_M_n": 2250 / sway.ratio * kip * inch})


@pytest.mark.parametrize(("check", "given"), [(bolted_flange_plate, BOLTED), (welded_flange_plate, WELDED)])
def test_a_plate_wider_than_the_column_does_not_pass(check, given):
    light = given | {"M_u": "500 kip*in", "P_c": "0 kip"}
    assert [check(**light | {"column": f"I 14x{b_f}x0.8x0.5 in"}).ok for b_f in (7, 5.9)] == [True, None]


def test_fillets_with_no_stiffeners_are_reported():
    assert warned(column_stiffeners(**JOINT, w_st="5/16 in"), "was not used")


def test_stiffeners_are_wider_than_in_e090():
    narrow = column_stiffeners(**JOINT | PAIR | {"b_st": "2.5 in"})
    assert narrow.governing == "Stiffeners: Width of the stiffeners"
    assert stiffener_proportions("2.5 in", "0.5 in", "0.5 in", "36 ksi", "7.5 in", "0.6 in").ok


def test_a_milled_splice_takes_load_only_in_the_course():
    assert_close(splice_forces("400 kip", milled=True).value, "200 kip")
    assert_close(e090.bearing_splice("400 kip", column=True).value, 0 * kip)
