"""The tables and thresholds of bolts, pins and bolted parts in the three texts. Values are model-computed."""

from math import pi

import pytest

import steeltools as st
from steeltools import e090, lrfd_notes, nsr98
from steeltools.units import magnitude
from tests.standards.cases import assert_values
from tests.standards.e090.test_connections import END, JOINT, STEEL, WELDED, assert_strengths, block

A = pi * 100
ASD = {"method": "ASD"}
HOLES = ("standard", "oversized", "short slot across", "short slot along", "long slot across", "long slot along")
PLATE = STEEL | {"t": "10 mm", "d": "20 mm"}
PIN = STEEL | {"t": "16 mm", "w": "170 mm", "d": "50 mm", "a": "70 mm"}
EYE = STEEL | {"t": "16 mm", "w": "72 mm", "d": "75 mm", "D": "190 mm", "R": "200 mm"}


def says(result, words):
    return any(words in text for text in (*result.warnings, *(row.label for row in result.sheet().rows)))


@pytest.mark.parametrize(
    ("grade", "MPa", "ksi"),
    [
        ("A325", (120, 100, 100, 100, 80, 70), (17, 15, 15, 15, 12, 12)),
        ("A490", (145, 125, 125, 125, 100, 90), (21, 18, 18, 18, 15, 15)),
    ],
)
def test_stresses_against_slip(grade, MPa, ksi):
    for hole, metric, customary in zip(HOLES, MPa, ksi, strict=True):
        bolt = {"grade": grade, "d": "20 mm", "hole": hole}
        assert_values(e090.bolt_slip(**bolt, **ASD, mu=0.33), {"value": f"{metric * A} N"})
        assert_values(lrfd_notes.bolt_slip(**bolt), {"F_v": f"{customary} ksi"})


@pytest.mark.parametrize(("grade", "limits"), [("A325", (117, 103, 103, 83)), ("A490", (145, 124, 124, 103))])
def test_nsr98_questions_a_stress_5_percent_above_the_usual(grade, limits):
    for hole, limit in zip(("standard", "oversized", "short slot across", "long slot across"), limits, strict=True):
        found = [nsr98.bolt_slip(grade, "1 in", f"{limit * share} MPa", hole=hole) for share in (1.04, 1.06)]
        assert [says(result, "Check F_v") for result in found] == [False, True]


@pytest.mark.parametrize(
    ("text", "unit", "grade", "shear", "tension"),
    [
        (lrfd_notes, "ksi", "A307", (24, 24), 45),
        (lrfd_notes, "ksi", "A325", (48, 60), 90),
        (lrfd_notes, "ksi", "A490", (60, 75), 113),
        (nsr98, "MPa", "A307", (165, 165), 310),
        (nsr98, "MPa", "A325", (330, 415), 620),
        (nsr98, "MPa", "A490", (415, 520), 780),
    ],
)
def test_nominal_stresses(text, unit, grade, shear, tension):
    for threads, F_v in zip(("included", "excluded"), shear, strict=True):
        assert_values(text.bolt_shear(grade, threads, "1 in"), {"F_v": f"{F_v} {unit}"})
    assert_values(text.bolt_tension(grade, "1 in"), {"F_t": f"{tension} {unit}"})


@pytest.mark.parametrize(
    ("d", "oversized", "short", "edge_oversized", "edge_short"),
    [(22, 3, 5, 2, 3), (24, 5, 6, 3, 3), (27, 6, 8, 3, 5)],
)
def test_increments_in_millimetres(d, oversized, short, edge_oversized, edge_short):
    for hole, C_1, C_2 in (("oversized", oversized, edge_oversized), ("short slot along", short, edge_short)):
        assert_values(e090.bolt_spacing(f"{d} mm", "10 mm", hole=hole), {"C_1": f"{C_1} mm", "C_2": f"{C_2} mm"})


@pytest.mark.parametrize(
    ("d", "oversized", "short", "edge_oversized", "edge_short"),
    [("7/8", 2, 3, 1, 2), ("1", 3, 4, 2, 2), ("1 1/8", 4, 5, 2, 3)],
)
def test_increments_in_sixteenths(d, oversized, short, edge_oversized, edge_short):
    for hole, C_1, C_2 in (("oversized", oversized, edge_oversized), ("short slot along", short, edge_short)):
        result = lrfd_notes.bolt_spacing(f"{d} in", "1 in", "A36", hole=hole, d_h="1.5 in")
        assert_values(result, {"C_1": f"{C_1 / 16} in", "C_2": f"{C_2 / 16} in"})


OPEN = PLATE | {"n": 2, "deformation": False}
FLANGE = {"A": "1000 mm2", "connection": "flanges of a W, M, S or tee", "n_l": 3, "d": "300 mm"}
INTERACTION = {"threads": "excluded", "d": "20 mm", "V_u": f"{50 * A} N", "T_u": "1 kN"}


@pytest.mark.parametrize(
    ("check", "given", "expected"),
    [
        (e090.bolt_interaction, INTERACTION | ASD | {"grade": "A307"}, {"F_v": "70 MPa", "F_t_prime": "90 MPa"}),
        (
            lrfd_notes.bolt_interaction,
            {"grade": "A490", "threads": "included", "d": "1 in", "V_u": f"{10 * pi} kip", "T_u": "1 kip"},
            {"F_t_prime": "71 ksi"},
        ),
        (e090.bolt_bearing, OPEN | ASD | {"L_e": "40 mm", "s": "90 mm"}, {"value": f"{(400 + 600) * 200} N"}),
        (lrfd_notes.bolt_bearing, PLATE | {"L_e": "40 mm"}, {"value": "120 kN"}),
        (e090.bolted_filler, {"t": "6.2 mm"}, {"value": 1 - 0.0154 * 0.2}),
        (e090.bolted_joint, JOINT | {"filler": "7 mm"}, {"phi_R_nv": f"{6 * 247.5 * A * 0.9846} N"}),
        (e090.bolted_joint, PLATE | {"rows": 1, "L_e": "40 mm", "L_s": "40 mm"}, {"N_b": 1}),
        (lrfd_notes.bolted_joint, PLATE | {"rows": 1, "L_e": "40 mm", "L_s": "40 mm"}, {"N_b": 1}),
        (nsr98.bolted_joint, PLATE | {"rows": 1, "L_e": "40 mm", "L_s": "40 mm"}, {"N_b": 1}),
        (
            nsr98.bolt_spacing,
            {"d": "1 in", "t": "20 mm", "s": "90 mm", "L_e": "50 mm"},
            {"s_max": "300 mm", "L_max": "150 mm"},
        ),
        (nsr98.bolt_spacing, {"d": "1 1/8 in", "t": "20 mm", "beam_end": True}, {"value": "51 mm"}),
        (lrfd_notes.effective_net_area, FLANGE | {"b_f": "200 mm"}, {"U": 0.90}),
        (lrfd_notes.effective_net_area, FLANGE | {"b_f": "199 mm"}, {"U": 0.85}),
        (lrfd_notes.tension, STEEL | {"section": "WT6X20", "n_l": 3}, {"U": 0.90}),  # 8.01 in against 7.96 in
        (lrfd_notes.tension_sizing, STEEL | {"P_u": "225 kN"}, {"A_gu": "1000 mm2"}),
        (e090.slenderness_limit, {"KL": "1 m", "r": "10 mm"}, {"KL_max": "2 m"}),
        (e090.slenderness_limit, {"KL": "1 m", "r": "10 mm", "member": "tension"}, {"KL_max": "3 m"}),
        (e090.bolt_spacing, {"d": "20.1 mm", "t": "10 mm"}, {"value": "34 mm"}),
        (e090.bolt_spacing, {"d": "20.103 mm", "t": "10 mm"}, {"value": "38 mm"}),
        (
            e090.pin_plate,
            PIN,
            {
                "b_eff": "48 mm",
                "phi_P_ny": "612 kN",
                "phi_P_nt": "460.8 kN",
                "phi_P_nv": "547.2 kN",
                "A_req": "1536 mm2",
            },
        ),
        (e090.pin_plate, PIN | {"w": "131 mm", "P_u": "150 kN"}, {"b_eff": "40 mm", "A_req": "500 mm2"}),
        (e090.pin_plate, PIN | ASD | {"one_third": True}, {"P_at": f"{150 * 119 * 16} N"}),
        (e090.eyebar, EYE, {"b": "57 mm", "b_e": "54 mm", "value": f"{225 * 72 * 16} N"}),
        (e090.eyebar, EYE | {"D": "136 mm"}, {"A_e": "960 mm2"}),
        (e090.eyebar, EYE | ASD, {"value": f"{150 * 72 * 16} N"}),
        (e090.eyebar, EYE | ASD | {"one_third": True}, {"value": f"{200 * 72 * 16} N"}),
    ],
)
def test_values(check, given, expected):
    assert_values(check(**given), expected)


LOADED = PIN | {"P_u": "450 kN", "w": "300 mm"}  # It needs 1500 mm2 across the hole.


@pytest.mark.parametrize(
    ("check", "given", "key", "met", "broken", "rule"),
    [
        (e090.pin_plate, PIN, "d_h", 51, 51.01, "Clearance of the pin"),
        (e090.pin_plate, PIN, "a", 48, 47.9, "Width beyond the hole"),
        (e090.pin_plate, LOADED, "a", 62.5, 62.4, "Net area beyond the hole"),
        (e090.pin_plate, LOADED, "c", 62.5, 62.4, "Net area at the cut corners"),
        (e090.eyebar, EYE, "w", 128, 128.1, "Width of the body"),
        (e090.eyebar, EYE, "d", 63, 62.9, "Diameter of the pin"),
        (e090.eyebar, EYE, "R", 190, 189, "Transition radius"),
        (e090.eyebar, EYE, "t", 13, 12.9, "Thickness without external nuts"),
        (e090.eyebar, EYE | {"steel": "486/600 MPa"}, "d", 79, 79.1, "Hole in high-strength steel"),
        (e090.eyebar, EYE, "D", 172.1, 172, "Width beside the hole"),
        (e090.bolted_joint, JOINT | {"lines": 2}, "L_s", 120, 121, "Greatest edge distance"),
        (
            e090.bolted_tension_member,
            END | {"section": "PL 300x10", "lines": 2, "g": "80 mm"},
            "g_1",
            120,
            121,
            "Greatest edge distance",
        ),
        (
            e090.bolted_tension_member,
            END | {"section": "L 150x40x6", "t_g": "20 mm"},
            "g_1",
            78,
            77,
            "Greatest edge distance",
        ),
    ],
)
def test_rules(check, given, key, met, broken, rule):
    def holds(size):
        return all(state.ok for state in check(**given | {key: f"{size} mm"}).limit_states if state.name == rule)

    assert (holds(met), holds(broken)) == (True, False)


SHORT = JOINT | {"L_e": "20 mm"}  # An end bolt bears 0.75, or by ASD 0.5, of 80 kN.
WIDE_PIN = STEEL | ASD | {"t": "10 mm", "d": "300 mm", "a": "300 mm"}  # 4.3-1 gives 216 kN, or 1.2 × 180 kN.
LIGHT = JOINT | {"grade": "A307", "rows": 1, "lines": 1}


@pytest.mark.parametrize(
    ("check", "given", "key", "quiet", "loud", "words"),
    [
        (e090.bolted_joint, SHORT, "V_u", "359 kN", "361 kN", "equal share"),
        (e090.bolted_joint, SHORT | ASD, "V_u", "239 kN", "241 kN", "equal share"),
        (e090.bolted_joint, SHORT | ASD | {"one_third": True}, "V_u", "319 kN", "321 kN", "equal share"),
        (e090.bolted_joint, JOINT | {"V_u": "900 kN"}, "L_e", "30 mm", "29.9 mm", "equal share"),
        (e090.bolted_joint, LIGHT, "d", "22 mm", "20 mm", "less than 45"),
        (e090.pin_plate, WIDE_PIN, "w", "460 mm", "462 mm", "can be unsafe"),
        (e090.bolt_spacing, {"d": "24 mm", "t": "10 mm"}, "s", "63.9 mm", "64 mm", "three diameters"),
        (e090.bolt_spacing, {"d": "24 mm", "t": "10 mm"}, "s", "72 mm", "71.9 mm", "three diameters"),
        (lrfd_notes.bolt_spacing, PLATE, "L_e", "29.9 mm", "30 mm", "full bearing strength"),
        (nsr98.access_hole, {}, "t", "50 mm", "51 mm", "Preheat"),
        (e090.tension, STEEL | {"section": "PL 100x12", "n_h": 0}, "L", "1.039 m", "1.04 m", "preferred limit of"),
        (
            e090.block_shear,
            STEEL | {"A_gv": "1000 mm2", "A_gt": "1000 mm2", "A_nt": "1000 mm2"},
            "A_nv",
            "626 mm2",
            "624 mm2",
            "later AISC",
        ),
    ],
)
def test_remarks(check, given, key, quiet, loud, words):
    assert [says(check(**given | {key: value}), words) for value in (quiet, loud)] == [False, True]


FLANGES = END | {"section": "I 300x200x10x40", "lines": 2, "g": "100 mm"}


@pytest.mark.parametrize(
    ("check", "given", "key", "taken", "refused"),
    [
        (e090.bolted_filler, {}, "t", "19 mm", "19.1 mm"),
        (e090.pin_plate, PIN, "d_h", "50.5 mm", "49.9 mm"),
        (e090.eyebar, EYE, "D", "77 mm", "76 mm"),
        (e090.bolted_joint, JOINT, "L_s", "12.1 mm", "11 mm"),
        (e090.bolted_joint, JOINT | {"s": None}, "rows", 1, 2),
        (e090.bolted_tension_member, FLANGES, "g_1", "68.9 mm", "69.1 mm"),
        (e090.bolted_tension_member, FLANGES, "g_1", "31.1 mm", "30.9 mm"),
        (
            e090.net_area,
            {"b": "200 mm", "t": "10 mm", "d_h": "23 mm"},
            "holes",
            "0, 0 mm; 15, 20.1 mm",
            "0, 0 mm; 15, 19.9 mm",
        ),
        (nsr98.bolt_slip, {"grade": "A325", "d": "1 in"}, "F_v", "329 MPa", "330 MPa"),
    ],
)
def test_edge_of_what_is_accepted(check, given, key, taken, refused):
    check(**given | {key: taken})
    with pytest.raises(st.InputError):
        check(**given | {key: refused})


FLAT = END | {"section": "PL 400x10", "rows": None}


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        # The block between the lines, whose tension plane has a diagonal and fails first.
        (
            FLAT | {"holes": "40, 140 mm; 70, 260 mm"},
            {"Member: Block shear": block(110, 1, 120, 96 + 30**2 / 480, 10)},
        ),
        # From the furthest line to the near edge, on either side.
        (
            FLAT | {"holes": "40, 40 mm; 40, 100 mm; 140, 40 mm; 140, 100 mm"},
            {"Member: Block shear": block(140, 1.5, 100, 64, 10)},
        ),
        (
            FLAT | {"holes": "40, 300 mm; 40, 360 mm; 140, 300 mm; 140, 360 mm"},
            {"Member: Block shear": block(140, 1.5, 100, 64, 10)},
        ),
        # The third line is level with the first.
        (
            END | {"section": "PL 300x10", "lines": 3, "g": "80 mm", "stagger": "35 mm", "rows": 1},
            {"Member: Tensile rupture": 3000 * (300 - 72 + 2 * 35**2 / 320), "Member: Hole bearing": 3000 * (80 + 48)},
        ),
        (END | {"section": "T 150x200x10x8", "lines": 2, "g": "100 mm"}, {"Bolt shear": 6 * 247.5 * A}),
        (END | {"section": "PL 100x10", "rows": 2}, {"Gusset: Tensile yielding": 2250 * 140 / 3**0.5}),
    ],
)
def test_layouts(given, expected):
    assert_strengths(e090.bolted_tension_member(**given), expected)


def test_centred_lines_of_bolts_are_concentric():
    result = e090.bolted_tension_member(**END | {"section": "PL 300x10", "lines": 2, "g": "200 mm"})
    assert_strengths(result, {"Bolts off the member's axis": 0, "Member: Block shear": block(360, 5, 100, 76, 10)})


@pytest.mark.parametrize(("section", "b"), [("T 150x120x10x8", 120), ("CHS 120x8", 120)])
def test_one_gusset(section, b):
    result = e090.welded_tension_member(**WELDED, section=section)
    assert_strengths(result, {"Gusset: Block shear": block(400, 0, b, b, 10)})


def test_least_allowable_tension_of_a_joint():
    # 140 MPa on an A307 bolt reaches 27 kN at 15.67 mm.
    pulled = LIGHT | ASD | {"V_u": None, "T_u": "1 kN", "member": "main member"}
    assert [e090.bolted_joint(**pulled | {"d": d}).ok is False for d in ("15.6 mm", "15.7 mm")] == [True, False]


def test_the_table_of_diagonals():
    result = e090.net_area("250 mm", "10 mm", "22 mm", holes="0, 50 mm; 50, 125 mm")
    assert "8.333" in result._repr_html_().partition("Diagonals of the chain")[2].partition("Width regained")[0]


@pytest.mark.parametrize("how", [{}, ASD])
def test_no_factor_shows_for_what_is_not_there(how):
    result = e090.bolted_joint(**JOINT | how)
    assert "k_f" not in result.values
    assert not says(result, "each of the equal parts")


def test_very_unequal_welds_count_their_balanced_lengths():
    wide = WELDED | {"section": "T 150x600x10x8", "l_2": "20 mm", "end_weld": True}
    assert magnitude(e090.welded_tension_member(**wide)["k_e"]) == pytest.approx(820 / 640)


def test_the_spacing_across_a_heel_loses_the_thickness():
    # 60 mm along the backs of the legs is 50 mm of metal, under 8/3 of 20 mm.
    angle = END | {"section": "L 100x100x10", "rows": None}
    found = [e090.bolted_tension_member(**angle, holes=f"40, -30 mm; 40, {y} mm") for y in (30, 34)]
    assert [result.governing == "Least spacing" for result in found] == [True, False]


def test_the_outstanding_leg_is_no_edge_of_the_bolts():
    assert e090.bolted_tension_member(**END | {"section": "L6X6X3/8", "g_1": "57 mm", "lines": 2, "g": "64 mm"}).ok


@pytest.mark.parametrize(
    ("changes", "words"),
    [({"rows": 2, "s": None}, "their pitch"), ({"L_e": "11 mm"}, "cuts the edge")],
)
def test_the_cause_of_a_bad_layout(changes, words):
    with pytest.raises(st.InputError, match=words):
        e090.bolted_joint(**JOINT | changes)


@pytest.mark.parametrize("changes", [{"L_s": "120 mm"}, {"L_s": "40 mm"}])
def test_a_straight_tension_plane_regains_nothing(changes):
    assert not says(e090.bolted_joint(**JOINT | changes), "regained")


def test_both_sides_of_a_plate_tear_out_with_two_lines_each():
    holes = "; ".join(f"{x}, {y} mm" for x in (40, 110) for y in (35, 95, 505, 565))
    result = e090.bolted_tension_member(**FLAT | {"section": "PL 600x10", "holes": holes})
    assert_strengths(result, {"Member: Block shear": block(220, 3, 190, 190 - 72, 10)})


def test_no_block_crosses_the_web():
    flange = END | {
        "section": "T 150x200x10x8",
        "rows": None,
        "holes": "40, 40 mm; 110, 40 mm; 40, 160 mm; 110, 160 mm",
    }
    assert_strengths(e090.bolted_tension_member(**flange), {"Member: Block shear": block(220, 3, 80, 56, 10)})
