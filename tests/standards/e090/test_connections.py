"""Whole joints and members with their ends. Expected values are model-computed, apart from the code."""

from dataclasses import replace
from math import pi

import pytest

import steeltools as st
from steeltools import e090
from steeltools.calc import plain
from steeltools.calc.figures import Line, Polygon
from steeltools.sections import Section
from steeltools.units import magnitude, mm
from tests.standards.cases import assert_values

A = pi * 100
STEEL = {"steel": "250/400 MPa"}
JOINT = STEEL | {"t": "10 mm", "d": "20 mm", "rows": 3, "lines": 2, "s": "70 mm", "g": "90 mm"}
JOINT |= {"L_e": "40 mm", "L_s": "50 mm", "V_u": "200 kN"}
END = STEEL | {"d": "20 mm", "rows": 3, "s": "70 mm", "L_e": "40 mm", "t_g": "10 mm", "P_u": "100 kN"}
ANGLE = END | {"section": "L6X4X3/8", "g_1": "90 mm"}
WELDED = STEEL | {"electrode": "480 MPa", "w": "5 mm", "l_1": "200 mm", "t_g": "10 mm", "P_u": "100 kN"}
UNEQUAL = replace(Section.parse("W8X31"), t_fb=20 * mm)
ASD = {"method": "ASD", "R_u": "300 kN"}


def strengths(result):
    return {state.name: magnitude(state.capacity) for state in result.limit_states if state.form == "strength"}


def assert_strengths(result, expected):
    """Zero stands for a limit state that must be absent."""
    found = strengths(result)
    assert {name: found.get(name, 0) for name in expected} == pytest.approx(expected, rel=1e-6)


def sizes(name):
    return plain(Section.parse(name))


def block(L_v, n_v, L_t, L_nt, t, w=24):
    tension, shear = 400 * L_nt, 240 * (L_v - n_v * w)
    return 0.75 * t * (150 * L_v + tension if tension >= shear else shear + 250 * L_t)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        (
            {},
            {
                "Bolt shear": 6 * 0.75 * 330 * A,
                "Hole bearing": 6 * 144e3,
                "Tensile yielding": 225 * 1900,
                "Tensile rupture": 300 * 1420,
                "Block shear": block(180, 2.5, 140, 140 - 36, 10),
            },
        ),
        ({"L_s": "120 mm"}, {"Tensile rupture": 300 * 0.85 * 3300, "Block shear": block(360, 5, 90, 66, 10)}),
        ({"L_s": "120 mm", "plate": "member"}, {"Tensile rupture": 300 * 2820}),
        ({"g": "250 mm", "L_s": "35 mm"}, {"Block shear": block(360, 5, 70, 46, 10)}),
        (
            {"plies": 2, "shear_planes": 2},
            {"Bolt shear": 12 * 247.5 * A, "Hole bearing": 12 * 144e3, "Tensile rupture": 600 * 1420},
        ),
        ({"stagger": "35 mm"}, {"Tensile rupture": 3000 * (142 + 35**2 / 360), "Hole bearing": 6 * 144e3}),
        ({"rows": 1, "lines": 1}, {"Hole bearing": 120e3, "Block shear": block(40, 0.5, 50, 38, 10)}),
        ({"rows": 20}, {"Bolt shear": 40 * 0.75 * 264 * A}),
        ({"filler": "16 mm"}, {"Bolt shear": 6 * 247.5 * A * 0.846}),
        ({"grade": "A307", "grip": "120 mm"}, {"Bolt shear": 6 * 0.75 * 165 * A / 1.1}),
        ({"T_u": "100 kN", "V_u": None}, {"Bolt tension": 6 * 465 * A}),
        ({"T_u": "100 kN", "V_u": "300 kN"}, {"Bolt tension with shear": 0.75 * (6 * 807 * A - 1.9 * 300e3)}),
        (
            {"slip_critical": True, "filler": "30 mm", "hole": "long slot across", "L_s": "60 mm"},
            {"Slip": 0.7 * 1.13 * 0.33 * 852e3, "Bolt shear": 6 * 247.5 * A, "Tensile rupture": 3000 * (210 - 104)},
        ),
        (
            {"slip_critical": True, "hole": "short slot along"},
            {"Tensile rupture": 300 * 1420, "Block shear": block(180, 2.5, 140, 104, 10, 28)},
        ),
        ({"d": "3/4 in"}, {"Tensile rupture": 300 * 1420, "Hole bearing": 6 * 7200 * 19.05}),
        ({"d": "3/4 in", "d_h": "21 mm"}, {"Tensile rupture": 300 * 1440}),
        (
            ASD,
            {"Bolt shear": 870 * A, "Hole bearing": 6 * 96e3, "Tensile yielding": 285e3, "Tensile rupture": 284e3},
        ),
        (ASD | {"stagger": "35 mm", "filler": "16 mm"}, {"Hole bearing": 6 * 96e3, "Bolt shear": 870 * A * 0.846}),
        (ASD | {"L_s": "120 mm", "one_third": True}, {"Tensile rupture": 4 / 3 * 200 * 0.85 * 3300}),
        (ASD | {"T_u": "50 kN", "V_u": "0 kN"}, {"Bolt tension": 1800 * A}),
        (ASD | {"T_u": "50 kN"}, {"Bolt tension with shear": ((6 * A * 303) ** 2 - 4.39 * 200e3**2) ** 0.5}),
        (ASD | {"slip_critical": True}, {"Slip": 720 * A}),
    ],
)
def test_joint(changes, expected):
    assert_strengths(e090.bolted_joint(**JOINT | changes), expected)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, {"ok": True, "governing": "Tensile rupture", "value": "426 kN"}),
        ({"V_u": None}, {"ok": None, "capacity": "426 kN"}),
        ({"hole": "oversized"}, {"ok": False}),
        ({"L_s": "33 mm"}, {"ok": False, "governing": "Least side distance"}),
        ({"g": "50 mm"}, {"ok": False, "governing": "Least spacing"}),
        ({"s": "250 mm"}, {"ok": False, "governing": "Greatest pitch"}),
        ({"L_e": "25 mm"}, {"ok": True}),
        (ASD, {"ok": True, "value": f"{870 * A} N"}),
        (ASD | {"R_u": None}, {"ok": None}),
        (ASD | {"V_u": None}, {"ok": None}),
        (ASD | {"R_u": "600 kN"}, {"ok": False, "governing": "Block shear"}),
    ],
)
def test_verdict(changes, expected):
    assert_values(e090.bolted_joint(**JOINT | changes), expected)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"R_u": "1 kN"}, "already factored"),
        (ASD | {"R_u": "1 kN"}, "less than the service"),
        ({"L_e": "20 mm", "V_u": "400 kN"}, "equal share"),
        ({"steel": "A36", "t": "250 mm"}, "hold up to a thickness"),
    ],
)
def test_warnings(changes, words):
    assert any(words in warning for warning in e090.bolted_joint(**JOINT | changes).warnings)


def test_picture_shows_the_path_and_the_block():
    shapes = e090.bolted_joint(**JOINT | {"stagger": "35 mm", "L_s": "120 mm"}).figures[0].shapes
    (path,) = [shape.points for shape in shapes if isinstance(shape, Line) and shape.role == "tension"]
    (piece,) = [shape.points for shape in shapes if isinstance(shape, Polygon) and shape.role == "accent"]
    assert path == [(180, 0), (180, 120), (215, 210), (215, 330)]
    assert piece[:4] == [(0, 120), (180, 120), (215, 210), (0, 210)]


def test_angle_by_one_leg():
    L = sizes("L6X4X3/8")
    expected = {
        "Member: Tensile rupture": 300 * (L.A - 24 * L.t_w) * (1 - L.x_bar / 140),
        "Member: Hole bearing": 3 * 14400 * L.t_w,
        "Member: Block shear": block(180, 2.5, 62.4, 50.4, L.t_w),
        "Bolt shear": 3 * 247.5 * A,
        "Gusset: Hole bearing": 3 * 144e3,
        "Gusset: Block shear": 0,
    }
    assert_strengths(e090.bolted_tension_member(**ANGLE), expected)
    short = e090.bolted_tension_member(**ANGLE | {"connected": "short leg", "g_1": "60 mm"})
    assert_values(short, {"U": 1 - L.y_bar / 140, "A_gt": f"{41.6 * L.t_w} mm2"})
    assert e090.bolted_tension_member(**ANGLE | {"t_g": None}).ok is None


def test_path_across_the_heel():
    L = sizes("L6X4X3/8")
    holes = "40, 60 mm; 120, 60 mm; 80, -60 mm; 160, -60 mm"
    result = e090.bolted_tension_member(**ANGLE | {"rows": None, "holes": holes})
    assert_values(result, {"U": 1, "A_n": f"{L.A - (48 - 1600 / (4 * (120 - L.t_w))) * L.t_w} mm2"})


def test_tension_plane_keeps_every_bolt_inside_the_block():
    plate = END | {"section": "PL 400x10", "rows": None}
    ahead = e090.bolted_tension_member(**plate, holes="40, 140 mm; 140, 200 mm; 40, 260 mm")
    behind = e090.bolted_tension_member(**plate, holes="140, 140 mm; 40, 200 mm; 140, 260 mm")
    assert strengths(ahead)["Member: Block shear"] == pytest.approx(block(80, 1, 120, 120, 10))
    assert strengths(behind)["Member: Block shear"] == pytest.approx(block(280, 1, 120, 96, 10))


def test_other_shapes():
    W, C, T, L = map(sizes, ("W8X31", "C10X20", "WT7X24", "2L4X4X3/8"))
    two = {"lines": 2, "g": "120 mm"}
    toe = W.b_f - 120
    for given, expected in [
        (
            two | {"section": "W8X31"},
            {
                "Member: Block shear": block(360, 5, toe, toe - 24, 2 * W.t_f),
                "Bolt shear": 12 * 247.5 * A,
                "Gusset: Block shear": block(360, 5, 120, 96, 20),
            },
        ),
        (
            two | {"section": "C10X20", "two_gussets": True, "gusset_steel": "345/450 MPa"},
            {
                "Member: Tensile rupture": 300 * (C.A - 48 * C.t_w) * (1 - C.x_bar / 140),
                "Member: Block shear": block(360, 5, 120, 96, C.t_w),
                "Bolt shear": 12 * 247.5 * A,
                "Gusset: Hole bearing": 12 * 162e3,
            },
        ),
        ({"section": "C10X20"}, {"Member: Block shear": 0}),
        (
            {"section": "C10X20", "connected": "flanges", "g_1": "38 mm"},
            {"Member: Block shear": block(180, 2.5, C.b_f - 38, C.b_f - 50, 2 * C.t_f)},
        ),
        (
            {"section": "WT7X24", "connected": "web", "g_1": "100 mm"},
            {"Member: Block shear": block(180, 2.5, T.d - 100, T.d - 112, T.t_w)},
        ),
        (
            {"section": "2L4X4X3/8", "g_1": "60 mm", "slip_critical": True},
            {
                "Member: Tensile rupture": 300 * (L.A - 48 * L.t_w) * (1 - L.x_bar / 140),
                "Member: Hole bearing": 6 * 14400 * L.t_w,
                "Bolt shear": 6 * 247.5 * A,
                "Slip": 1.13 * 0.33 * 852e3,
                "Gusset: Hole bearing": 3 * 144e3,
            },
        ),
        (ASD | {"section": "PL 100x10"}, {"Member: Tensile rupture": 200 * 760, "Member: Tensile yielding": 150e3}),
    ]:
        assert_strengths(e090.bolted_tension_member(**END | given), expected)


def test_welded_ends():
    L, C, W, H = map(sizes, ("L4X4X3/8", "C10X20", "W8X31", "HSS6.625X0.280"))
    metal = 0.75 * 288 * 0.707 * 5
    for given, expected in [
        (
            {"section": "L4X4X3/8", "l_2": "100 mm"},
            {
                "Member: Tensile rupture": 300 * L.A * (1 - L.x_bar / 150),
                "Welds: Weld metal": 300 * metal,
                "Base metal": 180 * 300 * L.t_w,
                "Gusset: Block shear": block(300, 0, 101.6, 101.6, 10),
            },
        ),
        (
            {"section": "2L4X4X3/8"},
            {"Welds: Weld metal": 800 * metal, "Gusset: Block shear": block(400, 0, 101.6, 101.6, 10)},
        ),
        (
            {"section": "C10X20", "end_weld": True},
            {"Welds: Weld metal": 654 * metal, "Base metal": (180 * 400 + 300 * 254) * C.t_w},
        ),
        (
            {"section": "W8X31"},
            {"Welds: Weld metal": 800 * metal, "Gusset: Block shear": block(400, 0, W.b_f, W.b_f, 20)},
        ),
        ({"section": "PL 120x10"}, {"Member: Tensile rupture": 300 * 1200 * 0.87}),
        ({"section": "PL 120x10", "end_weld": True}, {"Member: Tensile rupture": 300 * 1200}),
        (
            {"section": "HSS6.625X0.280"},
            {
                "Member: Tensile rupture": 300 * (H.A - 24 * H.t_w) * (1 - H.Z_x / H.A / 200),
                "Base metal": 180 * 800 * H.t_w,
            },
        ),
        (ASD | {"section": "PL 100x10"}, {"Welds: Weld metal": 144 * 3.535 * 400, "Member: Tensile yielding": 150e3}),
        (ASD | {"section": "PL 100x10", "one_third": True}, {"Welds: Weld metal": 192 * 3.535 * 400}),
    ]:
        assert_strengths(e090.welded_tension_member(**WELDED | given), expected)
    assert e090.welded_tension_member(**WELDED, section="PL 100x10", method="ASD").ok is None
    assert e090.welded_tension_member(**WELDED | {"w": "9 mm"}, section="PL 100x10").ok is False


@pytest.mark.parametrize(("one_third", "factor"), [(False, 1), (True, 4 / 3)])
def test_member_by_allowable_stress(one_third, factor):
    how = {"method": "ASD", "one_third": one_third}
    areas = e090.tensile_strength(A_g="1000 mm2", A_e="700 mm2", F_y="250 MPa", F_u="400 MPa", **how)
    assert_strengths(areas, {"Tensile yielding": 150e3 * factor, "Tensile rupture": 140e3 * factor})
    member = e090.tension(section="PL 100x10", **STEEL, d_h="28 mm", n_h=1, L="1 m", **how)
    assert_values(member, {"capacity": f"{140 * factor} kN"})


@pytest.mark.parametrize(
    ("check", "given", "words"),
    [
        (e090.bolted_joint, JOINT | {"s": None}, "their pitch"),
        (e090.bolted_joint, JOINT | {"g": None}, "their gauge"),
        (e090.bolted_joint, JOINT | {"rows": 10**9}, "at most 400"),
        (e090.bolted_joint, JOINT | {"s": "21 mm"}, "overlap"),
        (e090.bolted_joint, JOINT | {"L_e": "10 mm"}, "cuts the edge"),
        (e090.bolted_joint, JOINT | {"L_s": "10 mm"}, "outside the flat width"),
        (e090.bolted_joint, JOINT | {"L_e": "11.5 mm", "rows": 1}, "no net area"),
        (e090.bolted_joint, JOINT | {"plies": 2}, "needs a shear plane"),
        (e090.bolted_joint, JOINT | {"grade": "A307", "slip_critical": True}, "A325 or A490"),
        (e090.bolted_tension_member, ANGLE | {"g_1": None}, "Give the gauge"),
        (e090.bolted_tension_member, ANGLE | {"g_1": "15 mm"}, "web or the heel"),
        (e090.bolted_tension_member, ANGLE | {"rows": 1}, "longer than its eccentricity"),
        (e090.bolted_tension_member, ANGLE | {"rows": None}, "number of holes"),
        (e090.bolted_tension_member, ANGLE | {"L_e": None}, "required"),
        (e090.bolted_tension_member, ANGLE | {"holes": "40, 60 mm"}, "not both"),
        (e090.bolted_tension_member, ANGLE | {"rows": None, "holes": "40, -60 mm"}, "as positive"),
        (e090.bolted_tension_member, ANGLE | {"rows": None, "holes": "40, 60 mm;" * 401}, "at most 400"),
        (e090.bolted_tension_member, ANGLE | {"connected": "all elements"}, "Choose one element"),
        (e090.bolted_tension_member, ANGLE | {"section": "HSS8X4X3/16"}, "Bolt a plate"),
        (e090.bolted_tension_member, ANGLE | {"section": "2L4X4X3/8", "g_1": "60 mm", "two_gussets": True}, "single"),
        (
            e090.bolted_tension_member,
            END | {"section": "2L4X4X3/8", "rows": None, "holes": "40, 60 mm; 80, -60 mm"},
            "connected legs only",
        ),
        (e090.bolted_tension_member, END | {"section": UNEQUAL}, "Unequal flanges"),
        (e090.bolted_tension_member, END | {"section": "W8X31"}, "web or the heel"),
        (e090.welded_tension_member, WELDED | {"section": "W8X31", "connected": "web"}, "Weld a plate"),
        (e090.welded_tension_member, WELDED | {"section": "HSS8X4X3/16", "end_weld": True}, "side welds only"),
    ],
)
def test_refusals(check, given, words):
    with pytest.raises(st.InputError, match=words):
        check(**given)
