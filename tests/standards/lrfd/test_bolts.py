"""Bolts by NSR-98 and the course, and where the three texts part.

Expected values are model-computed from the clauses unless a source is named.
"""

from itertools import combinations, pairwise
from math import pi
from random import Random

import pytest

import steeltools as st
from steeltools import e090, lrfd_notes, nsr98
from steeltools.standards.lrfd.tension.net_path import critical_path
from steeltools.units import magnitude
from tests.standards.cases import assert_values

A = pi * 25.4**2 / 4
BOLT = {"grade": "A325", "threads": "included", "d": "1 in"}
SLIP = {"grade": "A325", "d": "1 in"}
BOTH = BOLT | {"V_u": f"{100 * A} N", "T_u": "1 kN"}
RIVET_1, RIVET_2 = {"grade": "rivet, grade 1"}, {"grade": "rivet, grade 2 or 3"}
ROD = {"grade": "threaded part", "F_u": "400 MPa", "d": "25.4 mm"}
LAYOUT = {"d": "1 in", "t": "0.5 in", "steel": "36/58 ksi"}
LINE = LAYOUT | {"L_e": "2 in", "n": 2, "s": "3 in"}
AREAS = {"steel": "50/65 ksi", "A_gv": "5 in2", "A_nv": "3.906 in2", "A_gt": "1.25 in2", "A_nt": "1.031 in2"}
JOINT = LAYOUT | {"rows": 2, "lines": 2, "s": "3 in", "g": "4 in", "L_e": "2 in", "L_s": "2 in", "V_u": "50 kip"}
BORROW = {"use_e090": True}


@pytest.mark.parametrize(
    ("check", "given", "expected"),
    [
        (nsr98.bolt_shear, BOLT | {"d": "19.1 mm"}, {"capacity": "70.914 kN"}),
        (nsr98.bolt_tension, SLIP | {"d": "19.1 mm"}, {"capacity": "133.23 kN"}),
        (nsr98.bolt_shear, BOLT | ROD, {"capacity": "60.805 kN"}),
        (nsr98.bolt_tension, ROD, {"capacity": "114.01 kN"}),
        (
            nsr98.bolt_slip,
            SLIP | {"d": "22.2 mm", "F_v": "117 MPa", "V_s": "38 kN"},
            {"capacity": "45.288 kN", "ratio": 0.83908},
        ),
        (lrfd_notes.block_shear, AREAS, {"phi_R_n_1": "162.76 kip", "phi_R_n_2": "161.13 kip"}),
        (lrfd_notes.bolt_shear, BOLT | {"d": "7/8 in"}, {"capacity": "21.648 kip"}),
        (lrfd_notes.bolt_bearing, LINE | {"d": "7/8 in"}, {"capacity": f"{2 * 45.675} kip"}),
        (
            lrfd_notes.bolt_spacing,
            LAYOUT | {"d": "7/8 in", "s": "3 in", "L_e": "1.25 in", "V_u": "20 kip"},
            {"L_P": "0.91954 in", "s_P": "1.3883 in"},
        ),
        (lrfd_notes.bolt_slip, SLIP | {"d": "7/8 in", "T_s": "10 kip"}, {"capacity": "7.6013 kip"}),
        # AISC Design Examples v13.0 (2005), K.1 and J.5.
        (lrfd_notes.bolt_shear, BOLT | {"d": "3/4 in"}, {"capacity": "15.9 kip"}),
        (lrfd_notes.bolt_tension, SLIP | {"d": "3/4 in"}, {"capacity": "29.8 kip"}),
    ],
)
def test_reference_cases(check, given, expected):
    assert_values(check(**given), expected, 0.003)


@pytest.mark.parametrize(
    ("d", "forces", "holes", "edges", "kips", "inches"),
    [
        ("1/2", (55, 70), (14, 16, 18, 35), (22, 19), (12, 15), (0.875, 0.75)),
        ("5/8", (80, 110), (18, 20, 22, 40), (29, 22), (19, 24), (1.125, 0.875)),
        ("3/4", (120, 160), (21, 24, 26, 45), (32, 25), (28, 35), (1.25, 1)),
        ("7/8", (170, 215), (24, 28, 30, 55), (38, 29), (39, 49), (1.5, 1.125)),
        ("1", (225, 285), (27, 32, 34, 60), (44, 32), (51, 64), (1.75, 1.25)),
        ("1 1/8", (250, 350), (31.575, 36.575, 38.575, 71.4375), (51, 38), (56, 80), (2, 1.5)),
        ("1 1/4", (315, 450), (), (57, 41), (71, 102), (2.25, 1.625)),
        ("1 3/8", (380, 540), (), (61.119, 43.656), (85, 121), (2.40625, 1.71875)),
        ("1 1/2", (455, 660), (), (66.675, 47.625), (103, 148), (2.625, 1.875)),
    ],
)
def test_inch_tables(d, forces, holes, edges, kips, inches):
    d = f"{d} in"
    for grade, force, kip in zip(("A325", "A490"), forces, kips, strict=True):
        assert_values(nsr98.bolt_pretension(grade=grade, d=d), {"value": f"{force} kN"})
        assert_values(lrfd_notes.bolt_slip(grade=grade, d=d, T_s="1 kip"), {"T_b": f"{kip} kip"})
    for hole, size in zip(("standard", "oversized", "short slot across", "long slot across"), holes, strict=False):
        assert_values(nsr98.bolt_hole(d=d, hole=hole), {"value": f"{size} mm"})
    for edge, metric, customary in zip(("sheared", "rolled or gas cut"), edges, inches, strict=True):
        assert_values(nsr98.bolt_spacing(d=d, t="1 in", edge=edge), {"value": f"{metric} mm"})
        assert_values(lrfd_notes.bolt_spacing(**LAYOUT | {"d": d}, edge=edge), {"value": f"{customary} in"})


@pytest.mark.parametrize(
    ("check", "given", "stress"),
    [
        (nsr98.bolt_shear, BOLT | RIVET_1, 0.75 * 170),
        (nsr98.bolt_shear, BOLT | RIVET_2 | {"joint_length": "2 m"}, 0.75 * 180),
        (nsr98.bolt_shear, BOLT | {"grade": "A490", "threads": "excluded"}, 0.75 * 520),
        (nsr98.bolt_tension, SLIP | RIVET_1, 0.75 * 310),
        (nsr98.bolt_tension, SLIP | RIVET_2, 0.75 * 415),
        (nsr98.bolt_interaction, BOTH | BORROW, 0.75 * 617),
        (nsr98.bolt_interaction, BOTH | BORROW | RIVET_1, 0.75 * 227),
        (nsr98.bolt_interaction, BOTH | BORROW | RIVET_2, 0.75 * 358),
        (nsr98.bolt_interaction, BOTH | {"F_t_prime": "600 MPa"}, 0.75 * 600),
        (nsr98.bolt_slip, SLIP | {"F_v": "83 MPa", "hole": "long slot along"}, 0.85 * 83),
        (nsr98.bolt_slip, SLIP | BORROW | {"F_v": "117 MPa", "T_s": "45 kN"}, 0.8 * 117),
        (nsr98.upset_rod, {"steel": "250/400 MPa", "d": "20 mm", "D": "1 in"}, 300),
    ],
)
def test_nsr98(check, given, stress):
    assert magnitude(check(**given).value) == pytest.approx(stress * A)


@pytest.mark.parametrize(
    ("check", "given", "kips"),
    [
        (lrfd_notes.bolt_shear, BOLT | {"grade": "A307"}, 0.75 * 24 * pi / 4),
        (lrfd_notes.bolt_shear, BOLT | {"grade": "A490", "threads": "excluded"}, 0.75 * 75 * pi / 4),
        (lrfd_notes.bolt_tension, SLIP | {"grade": "A490"}, 0.75 * 113 * pi / 4),
        (lrfd_notes.bolt_interaction, BOTH | {"V_u": "20 kip"}, 0.75 * (117 * pi / 4 - 38)),
        (lrfd_notes.bolt_interaction, BOTH | {"V_u": "10 kip", "grade": "A307"}, 0.75 * (59 * pi / 4 - 19)),
        (lrfd_notes.bolt_slip, SLIP | {"hole": "long slot along"}, 0.85 * 12 * pi / 4),
        (lrfd_notes.bolt_slip, SLIP | {"hole": "oversized", "grade": "A490"}, 18 * pi / 4),
        (lrfd_notes.bolt_bearing, LINE | {"deformation": False}, 21.75 * (2 + 3 - 17 / 32)),
        (lrfd_notes.bolt_bearing, LINE | {"hole": "long slot across", "d_h": "2.5 in"}, 21.75 * 4),
        (lrfd_notes.bolt_bearing, LINE | {"hole": "oversized", "d_h": "1.25 in"}, 21.75 * (1.875 + 73 / 32)),
        (lrfd_notes.bolt_bearing, LINE | {"hole": "long slot along", "d_h": "2.5 in"}, 21.75 * (1.25 + 33 / 32)),
    ],
)
def test_course(check, given, kips):
    assert_values(check(**given), {"value": f"{kips} kip"})


@pytest.mark.parametrize(
    ("changes", "ok"),
    [
        ({"s": "3 in"}, True),
        ({"s": "3 in", "V_u": "54 kip"}, False),
        ({"s": "3.1875 in", "hole": "oversized", "d_h": "1.25 in"}, True),
        ({"s": "3.18 in", "hole": "oversized", "d_h": "1.25 in"}, False),
        ({"s": "3.3 in", "hole": "short slot along", "d_h": "2.4 in"}, False),
        ({"L_e": "1.3 in", "edge": "rolled or gas cut"}, None),
        ({"L_e": "1.3 in", "edge": "rolled or gas cut", "V_u": "28 kip"}, True),
        ({"L_e": "1.3 in", "edge": "rolled or gas cut", "V_u": "29 kip"}, False),
        ({"L_e": "1.8 in", "hole": "oversized", "d_h": "1.25 in"}, False),
        ({"L_s": "6.1 in", "t": "1 in"}, False),
    ],
)
def test_course_layout(changes, ok):
    assert lrfd_notes.bolt_spacing(**LAYOUT | changes).ok is ok


# Where the texts part


def test_block_shear_takes_the_larger_sum_only_in_the_course():
    assert_values(lrfd_notes.block_shear(**AREAS), {"capacity": "162.76 kip"})
    assert_values(e090.block_shear(**AREAS), {"capacity": "161.13 kip"})


@pytest.mark.parametrize(("length", "reduced"), [(1260, (nsr98,)), (1280, (nsr98, lrfd_notes))])
def test_long_joints_start_at_three_lengths(length, reduced):
    for text in (e090, nsr98, lrfd_notes):
        share = text.bolt_shear(**BOLT, joint_length=f"{length} mm").value / text.bolt_shear(**BOLT).value
        assert share == pytest.approx(0.8 if text in reduced else 1)


def test_least_and_greatest_pitch():
    given = {"d": "24 mm", "t": "20 mm", "s": "66 mm"}
    assert e090.bolt_spacing(**given).ok and nsr98.bolt_spacing(**given).ok
    assert lrfd_notes.bolt_spacing(**given, steel="A36").ok is False
    exposed = given | {"s": "178 mm", "exposed": True}
    assert (e090.bolt_spacing(**exposed).ok, nsr98.bolt_spacing(**exposed).ok) == (True, False)


def test_bearing_between_bolts_deducts_the_hole_only_in_the_course():
    close = LINE | {"s": "2.75 in"}
    assert_values(e090.bolt_bearing(**close), {"L_i": "2.25 in"})
    assert_values(lrfd_notes.bolt_bearing(**close), {"L_i": "2.21875 in"})


def test_slip_is_at_factored_load_only_in_e090():
    slot = SLIP | {"hole": "long slot across"}
    assert_values(e090.bolt_slip(**slot, T_b="51 kip"), {"value": f"{0.7 * 1.13 * 0.33 * 51} kip"})
    assert_values(lrfd_notes.bolt_slip(**slot), {"value": f"{3 * pi} kip"})
    windy = nsr98.bolt_slip(**slot, F_v="100 MPa", V_s=f"{100 * A} N", wind=True)
    assert_values(windy, {"ratio": 0.75})


def test_series_of_bolts_and_rivets():
    for text, other in ((e090, "1 in"), (nsr98, "24 mm")):
        with pytest.raises(st.OutOfScope):
            text.bolt_pretension(grade="A325", d=other)
    assert_values(nsr98.bolt_spacing(d="7/8 in", t="1 in", beam_end=True), {"value": "32 mm"})
    assert_values(e090.bolt_spacing(d="22 mm", t="1 in", beam_end=True), {"value": "38 mm"})
    with pytest.raises(st.InputError, match="not an option"):
        e090.bolt_shear(**BOLT | RIVET_1)


def test_each_text_deducts_its_own_hole():
    for text, more, width in ((e090, {}, "32 mm"), (nsr98, BORROW, "29 mm"), (lrfd_notes, {}, "1.125 in")):
        assert_values(text.bolted_joint(**JOINT, **more), {"w_h": width, "ok": True})


# Whole joints


def test_course_joint():
    result = lrfd_notes.bolted_joint(**JOINT, T_u="40 kip", slip_critical=True, V_s="35 kip", T_s="25.5 kip")
    found = {state.name: magnitude(state.capacity) / 4448.2216 for state in result.limit_states if state.capacity}
    expected = {
        "Bolt shear": 36 * pi,
        "Bolt tension with shear": 0.75 * (117 * pi - 95),
        "Slip": 17 * pi * 0.875,
        "Hole bearing": 4 * 52.2,
        "Tensile yielding": 0.9 * 36 * 4,
        "Tensile rupture": 0.75 * 58 * 2.875,
        "Block shear": 0.375 * (58 * (6 - 1.5 * 1.125) + 21.6 * 5),
    }
    assert found == pytest.approx(expected)


SLIPPING = {"slip_critical": True}
NSR_SLIP = BORROW | SLIPPING | {"F_v": "117 MPa", "V_s": "30 kip"}


@pytest.mark.parametrize(
    ("text", "changes", "ok"),
    [
        (nsr98, {}, None),
        (nsr98, {"V_u": "500 kip"}, False),
        (nsr98, {"phi_R_p": "100 kip"}, None),
        (nsr98, {"phi_R_b": "100 kip", "phi_R_p": "100 kip"}, True),
        (nsr98, {"phi_R_b": "40 kip", "phi_R_p": "100 kip"}, False),
        (nsr98, {"phi_R_b": "100 kip", "phi_R_p": "100 kip", "T_u": "1 kip"}, None),
        (nsr98, {"L_e": "1.5 in"}, False),
        (nsr98, BORROW | {"T_u": "1 kip", "V_s": "1 kip"}, True),
        (nsr98, NSR_SLIP | {"hole": "oversized"}, True),
        (nsr98, NSR_SLIP | {"V_s": None}, None),
        (nsr98, NSR_SLIP | {"T_s": "1 kip"}, None),
        (lrfd_notes, SLIPPING, None),
        (lrfd_notes, SLIPPING | {"V_s": "30 kip", "V_u": None}, None),
        (lrfd_notes, SLIPPING | {"V_s": "30 kip", "T_u": "1 kip"}, None),
        (lrfd_notes, {"g": "2.9 in"}, False),
        (lrfd_notes, {"hole": "oversized", "d_h": "1.25 in", "s": "3.25 in", "V_s": "1 kip"}, True),
        (lrfd_notes, {"hole": "long slot across", "d_h": "2.5 in", "g": "3.4 in", "L_s": "3 in"}, False),
        (lrfd_notes, {"rows": 1, "lines": 1, "V_u": "20 kip"}, True),
    ],
)
def test_a_joint_passes_only_when_all_of_it_was_checked(text, changes, ok):
    assert text.bolted_joint(**JOINT | changes).ok is ok


def test_what_nsr98_lacks():
    assert "Taken from E.090: Hole bearing" in [
        state.name for state in nsr98.bolted_joint(**JOINT | BORROW).limit_states
    ]
    assert nsr98.bolt_slip(**SLIP, F_v="117 MPa", V_s="1 kN", T_s="1 kN").ok is None
    large = {"d": "1 in", "t": "0.5 in", "hole": "oversized", "L_s": "46.5 mm"}
    assert (nsr98.bolt_spacing(**large, C_2="2 mm").ok, nsr98.bolt_spacing(**large | BORROW).ok) == (True, False)


@pytest.mark.parametrize(
    ("check", "changes", "words"),
    [
        (nsr98.bolt_interaction, {"use_e090": False}, "Table F.2-11"),
        (nsr98.bolt_interaction, {"F_t_prime": "700 MPa"}, "cannot exceed"),
        (nsr98.bolt_spacing, {"hole": "oversized"}, "Table F.2-14"),
        (nsr98.bolt_spacing, BORROW | {"hole": "oversized", "C_2": "2 mm"}, "not both"),
        (nsr98.bolt_slip, {"F_v": "117 ksi"}, "Check its unit"),
        (nsr98.bolted_joint, SLIPPING, "Table F.2-12"),
        (nsr98.bolted_joint, {"phi_R_b": "1 kN"}, "not both"),
        (lrfd_notes.bolt_bearing, {"hole": "oversized"}, "Give the size"),
        (lrfd_notes.bolt_bearing, {"d_h": "1 in"}, "Leave it out"),
    ],
)
def test_refusals(check, changes, words):
    with pytest.raises(st.InputError, match=words):
        check(**check.example | changes)


@pytest.mark.parametrize("seed", range(20))
def test_path_search_agrees_with_trying_every_chain(seed):
    grid = [(x, y) for x in range(0, 200, 35) for y in (-90, -40, 40, 100, 150)]
    holes = sorted(Random(seed).sample(grid, 8), key=lambda hole: hole[1])

    def removed(chain):
        steps = [(b[0] - a[0], b[1] - a[1] - 10 * (a[1] < 0 < b[1])) for a, b in pairwise(chain)]
        return 24 * len(chain) - sum(s**2 / (4 * g) for s, g in steps) if all(g for _, g in steps) else 0

    best = max(removed(chain) for count in range(1, 6) for chain in combinations(holes, count))
    assert removed(critical_path(holes, 24, 10)) == pytest.approx(best)


def test_reference_case_of_spacing_in_nsr98():
    given = {"d": "19.1 mm", "t": "10 mm", "s": "70 mm", "L_e": "40 mm"}
    expected = {"value": "32 mm", "L_max": "120 mm", "s_max": "240 mm"}
    assert_values(nsr98.bolt_spacing(**given), expected)
    assert_values(nsr98.bolt_spacing(**given, edge="rolled or gas cut"), {"value": "25 mm"})
    assert [nsr98.bolt_spacing(**given | {"s": f"{s} mm"}).ok for s in (50.93, 50.94)] == [False, True]


def test_nsr98_questions_the_stress_against_slip():
    with pytest.raises(st.InputError, match="F.2-8"):
        nsr98.bolt_slip(**SLIP, F_v="330 MPa")
    for hole, doubted in (("standard", False), ("oversized", True), ("long slot across", True)):
        warnings = nsr98.bolt_slip(**SLIP, F_v="120 MPa", hole=hole).warnings
        assert any("Check F_v" in warning for warning in warnings) is doubted


@pytest.mark.parametrize(
    ("check", "words"),
    [
        *((check, "Table 1-2") for check in (lrfd_notes.bolt_bearing, lrfd_notes.bolted_joint, lrfd_notes.bolt_group)),
        (lrfd_notes.prying_ratio, "Table J3.3"),
    ],
)
def test_the_course_says_what_it_corrects_and_restores(check, words):
    assert any(words in reading.ref + reading.reason for reading in check(**check.example).readings)
