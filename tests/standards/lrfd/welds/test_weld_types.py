"""Fillet, groove and plug welds in the three texts. Values are model-computed unless a source is named."""

from math import pi

import pytest

from steeltools import InputError, OutOfScope, e090, lrfd_notes, nsr98
from tests.standards.cases import assert_close, assert_values

FILLET = {"w": "6 mm", "l": "200 mm", "electrode": "480 MPa"}
JOINT = FILLET | {"steel": "A36", "t": "10 mm", "t_2": "12 mm", "n": 2, "R_u": "10 kN"}
GROOVE = {"t": "20 mm", "l": "250 mm", "electrode": "480 MPa", "steel": "A36", "R_u": "10 kN"}
BEVEL = {"groove": "bevel or V", "D": "15 mm", "alpha": 45}
PLUG = {"d": "20 mm", "electrode": "480 MPa", "steel": "A36", "t": "10 mm", "t_2": "12 mm", "R_u": "10 kN"}
AREAS = {"A_w": "1000 mm2", "A_BM": "2000 mm2", "electrode": "480 MPa", "steel": "A36", "R_u": "10 kN"}
ASD = {"method": "ASD"}


def newtons(value):
    return f"{value} N"


def broken(result):
    return [state.name for state in result.limit_states if state.ok is False]


def test_reference_cases():
    assert_values(e090.fillet_strength(**FILLET, n=2), {"A_w": "1697.1 mm^2", "capacity": "366.56 kN"}, 0.005)
    assert_values(e090.fillet_strength(**FILLET, n=2, **ASD), {"capacity": "244.38 kN"}, 0.005)
    eight = FILLET | {"w": "8 mm", "l": "300 mm"}
    found = e090.fillet_strength(**eight, theta=60, directional=True)
    assert_values(found, {"F_w": "404.05 MPa", "capacity": "514.28 kN"}, 0.005)
    assert_values(nsr98.fillet_strength(**eight), {"t_e": "5.656 mm", "l_e": "300 mm", "capacity": "366.51 kN"}, 0.005)
    assert_values(nsr98.groove_weld(**GROOVE | BEVEL), {"t_e": "12 mm", "phi_R_nw": "691.2 kN"}, 0.005)
    assert_values(nsr98.groove_weld(**GROOVE | BEVEL, action="shear"), {"phi_R_nw": "648 kN"}, 0.005)
    found = nsr98.fillet_weld(**JOINT | {"t_2": "16 mm"})
    assert_values(found, {"w_min": "6 mm", "w_max": "8 mm", "l_lap_min": "50 mm"}, 0.005)
    found = lrfd_notes.fillet_strength(w="0.5 in", l="12 in", electrode="70 ksi", process="SAW")
    assert_values(found, {"t_e": "0.4635 in", "capacity": "175.2 kip"}, 0.005)


def test_published_fillets_at_an_angle():
    """AISC Design Examples v13.0 (2005), Example J.2: 6.96 kip/in for one weld, 19.5 kip/in for two at 60°."""
    given = {"w": "0.3125 in", "l": "10 in", "electrode": "E70"}
    assert_close(e090.fillet_strength(**given).capacity, "69.6 kip", 0.005)
    assert_close(e090.fillet_strength(**given, n=2, theta=60, directional=True).capacity, "195 kip", 0.005)


@pytest.mark.parametrize(
    ("text", "changes", "A_w"),
    [
        (e090, {"w": "10 mm", "process": "SAW"}, 2000),
        (lrfd_notes, {"w": "10 mm", "process": "SAW"}, (7.07 + 2.794) * 200),
        (e090, {"w": "12 mm", "process": "SAW"}, (8.484 + 3) * 200),
        (e090, {"w_2": "8 mm"}, 4.8 * 200),
        (nsr98, {"w": "12 mm", "w_2": "16 mm", "process": "SAW"}, 12.6 * 200),
        (e090, {"l": "20 mm"}, 0.707 * 5 * 20),
        (e090, {"l": "500 mm"}, 4.242 * 420),
        (nsr98, {"l": "500 mm", "theta": 45}, 4.242 * 420),
        (e090, {"l": "500 mm", "theta": 90}, 4.242 * 500),
        (lrfd_notes, {"l": "500 mm"}, 4.242 * 500),
    ],
)
def test_fillet_area(text, changes, A_w):
    assert_values(text.fillet_strength(**FILLET | changes), {"A_w": f"{A_w} mm^2", "capacity": newtons(216 * A_w)})


@pytest.mark.parametrize(
    ("changes", "A_w"),
    [({}, 4.242 * pi * 37), ({"l": "90 mm", "n": 2}, 8.484 * (pi * 37 + 100)), ({"d": "12 mm"}, pi * 36)],
)
@pytest.mark.parametrize("text", [e090, nsr98])
def test_fillet_in_hole(text, changes, A_w):
    found = text.fillet_in_hole(**{"w": "6 mm", "d": "40 mm", "electrode": "480 MPa"} | changes)
    assert_values(found, {"capacity": newtons(216 * A_w)})


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, {"A_v": "4000 mm^2", "phi_R_nv": "720 kN", "phi_R_ny": "540 kN", "governing": "Weld metal", "ok": True}),
        ({"joint": "lap on both faces"}, {"capacity": "324 kN", "value": "324 kN"}),
        ({"joint": "tee on both sides"}, {"capacity": "270 kN", "governing": "Base metal, shear yielding"}),
        ({"joint": "tee on one side", "directional": True, "theta": 30}, {"A_v": "4000 mm^2", "F_w": "338.91 MPa"}),
        ({"joint": "web to flange", "l": "1 m"}, {"l_e": "1000 mm"}),
        ({"theta": 90}, {"A_t": "2000 mm^2", "phi_R_ny": "450 kN", "phi_R_nr": "510 kN"}),
        ({"theta": 90, "intermittent": True}, {"A_t": "4000 mm^2"}),
        ({"theta": 90, "joint": "lap on both faces", "n": 4, "intermittent": True}, {"A_t": "4800 mm^2"}),
        ({"theta": 90, "joint": "tee on both sides"}, {"A_t": "2000 mm^2", "A_v": "4800 mm^2"}),
        (ASD, {"capacity": newtons(144 * 1696.8), "status": "incomplete"}),
        (ASD | {"F_v": "50 MPa"}, {"capacity": "200 kN", "ok": True}),
        (ASD | {"F_v": "45 MPa", "one_third": True}, {"capacity": "240 kN", "R_aw": newtons(192 * 1696.8)}),
        (ASD | {"theta": 90}, {"R_aBM": "300 kN", "ok": True}),
        (ASD | {"theta": 90, "steel": "A572-65"}, {"R_aBM": "540 kN"}),
    ],
)
def test_fillet_joint(changes, expected):
    assert_values(e090.fillet_weld(**JOINT | changes), expected)


def test_base_metal_in_each_text():
    tee = JOINT | {"joint": "tee on both sides"}
    assert_values(lrfd_notes.fillet_weld(**tee), {"capacity": "360 kN", "ok": True})
    assert_values(nsr98.fillet_weld(**tee), {"capacity": newtons(216 * 1696.8), "status": "incomplete"})
    borrowed = nsr98.fillet_weld(**tee, use_e090=True)
    assert_values(borrowed, {"capacity": "270 kN", "ok": True})
    assert "E.090 10.5-3" in borrowed.latex()
    assert nsr98.plug_weld(**PLUG).status == "incomplete"
    assert nsr98.groove_weld(**GROOVE | BEVEL, action="shear").status == "incomplete"
    assert nsr98.groove_weld(**GROOVE | BEVEL, action="shear", use_e090=True).ok


@pytest.mark.parametrize(
    ("joint", "plates", "welds"),
    [("lap", 2, 1), ("lap on both faces", 3, 2), ("tee on one side", 2, 1), ("web to flange", 2, 2)],
)
def test_section_through_the_joint(joint, plates, welds):
    roles = [getattr(shape, "role", "") for shape in e090.fillet_weld(**JOINT, joint=joint).figures[0].shapes]
    assert (roles.count("metal"), roles.count("weld")) == (plates, welds)


def test_the_course_may_deduct_the_ends():
    assert_values(lrfd_notes.fillet_weld(**JOINT, deduct_ends=True), {"A_w": f"{2 * 4.242 * 188} mm^2"})


@pytest.mark.parametrize(
    ("t", "peru", "colombia", "course"),
    [
        (6, 3, 3, 2),
        (6.35, 3, 3, 2),
        (6.5, 5, 3, 3),
        (7.1, 5, 5, 3),
        (13, 5, 5, 4),
        (19, 6, 6, 4),
        (19.05, 6, 6, 4),
        (20, 8, 8, 5),
    ],
)
def test_minimum_fillet(t, peru, colombia, course):
    given = JOINT | {"t": "5 mm", "t_2": f"{t} mm"}
    for text, size in ((e090, peru), (nsr98, colombia), (lrfd_notes, course * 25.4 / 16)):
        assert_values(text.fillet_weld(**given), {"w_min": f"{size} mm"})


@pytest.mark.parametrize("text", [e090, nsr98])
@pytest.mark.parametrize(
    ("w", "t", "t_2", "failures"),
    [
        ("3/16 in", "1/4 in", "1/4 in", []),
        ("3/16 in", "1/4 in", "1/2 in", []),
        ("1/4 in", "1/4 in", "1/4 in", ["Maximum fillet size"]),
        ("1/4 in", "0.313 in", "3/4 in", []),
        ("1/4 in", "8 mm", "8 mm", []),
        ("3/16 in", "3/8 in", "9/16 in", ["Minimum fillet size"]),
        ("5/16 in", "3/8 in", "1 in", []),
        ("4.8 mm", "10 mm", "10 mm", ["Minimum fillet size"]),
        ("5 mm", "6.4 mm", "6 mm", ["Maximum fillet size"]),
        ("5 mm", "3/16 in", "3/16 in", []),
    ],
)
def test_inch_sizes_meet_the_limits_as_the_tables_round_them(text, w, t, t_2, failures):
    assert broken(text.fillet_weld(**JOINT | {"w": w, "t": t, "t_2": t_2})) == failures


def test_inch_sizes_keep_their_true_strength():
    assert_values(e090.fillet_weld(**JOINT | {"w": "3/16 in"}), {"t_e": f"{0.707 * 4.7625} mm"})
    found = e090.groove_weld(**GROOVE | {"t": "1/2 in"}, groove="J or U", D="3/16 in")
    assert_values(found, {"t_e": "4.7625 mm", "ok": True})


THIN_WEB = {"joint": "web to flange", "w": "5 mm", "t": "8 mm", "t_2": "25 mm"}
SIDES = "Side welds at least as long as they are apart"


@pytest.mark.parametrize(
    ("text", "changes", "failures"),
    [
        (e090, {"w": "8.2 mm"}, ["Maximum fillet size"]),
        (lrfd_notes, {"w": "8.2 mm"}, []),
        (e090, {"w": "10 mm", "built_out": True}, []),
        (e090, {"w": "10 mm", "joint": "tee on one side"}, []),
        (e090, {"w": "5 mm", "t": "5 mm"}, []),
        (e090, {"t": "5 mm", "t_2": "25 mm"}, ["Minimum fillet size", "Maximum fillet size"]),
        (e090, THIN_WEB, []),
        (e090, THIN_WEB | {"t": "12 mm"}, ["Minimum fillet size"]),
        (lrfd_notes, THIN_WEB, ["Minimum fillet size"]),
        (nsr98, {"w": "3 mm", "reinforcing": True}, []),
        (e090, {"l": "39 mm", "intermittent": True}, ["Length of each piece"]),
        (nsr98, {"l": "39 mm", "intermittent": True}, []),
        (e090, {"s": "201 mm"}, [SIDES]),
        (e090, {"s": "195 mm", "l_r": "12 mm"}, [SIDES]),
        (e090, {"s": "210 mm", "l": "300 mm"}, []),
        (lrfd_notes, {"s": "210 mm", "l": "300 mm"}, ["Maximum distance between side welds"]),
        (e090, {"l_lap": "49 mm"}, ["Length of the lap"]),
        (e090, {"l_lap": "25 mm", "t": "4 mm", "t_2": "4 mm", "w": "4 mm"}, []),
        (lrfd_notes, {"l_lap": "25 mm", "t": "4 mm", "t_2": "4 mm", "w": "4 mm"}, ["Length of the lap"]),
        (lrfd_notes, {"l_r": "11 mm"}, ["Minimum end return"]),
        (e090, {"l_r": "25 mm", "flexible": True}, ["Maximum end return on a flexible part"]),
        (e090, {"electrode": "E80XX"}, []),
        (e090, {"electrode": "E90XX"}, ["Filler at most one level above the matching one"]),
    ],
)
def test_fillet_limits(text, changes, failures):
    assert broken(text.fillet_weld(**JOINT | changes)) == failures


@pytest.mark.parametrize(
    ("text", "changes", "t_e"),
    [
        (e090, {"t_2": "16 mm"}, 16),
        (e090, BEVEL, 12),
        (lrfd_notes, BEVEL, 11.825),
        (e090, BEVEL | {"alpha": 60}, 15),
        (nsr98, {"groove": "J or U", "D": "15 mm"}, 15),
        (e090, {"groove": "flare bevel", "R": "32 mm"}, 10),
        (e090, {"groove": "flare V", "R": "32 mm", "process": "GMAW-S"}, 16),
        (e090, {"groove": "flare V", "R": "25 mm", "process": "GMAW"}, 9.375),
        (lrfd_notes, {"groove": "flare V", "R": "25 mm", "process": "GMAW"}, 12.5),
    ],
)
def test_groove_throat(text, changes, t_e):
    found = text.groove_weld(**GROOVE | changes)
    assert_values(found, {"t_e": f"{t_e} mm", "A_w": f"{250 * t_e} mm^2"})
    assert bool(found.figures) == ("R" not in changes)


@pytest.mark.parametrize(
    ("t", "peru", "colombia", "course"),
    [(6, 3, 3, 2), (12, 5, 5, 3), (19, 6, 6, 4), (38, 8, 8, 5), (57, 10, 10, 6), (151, 16, 13, 8), (153, 16, 16, 10)],
)
def test_minimum_throat(t, peru, colombia, course):
    given = GROOVE | {"groove": "J or U", "D": "2 mm", "t": f"{t} mm"}
    for text, size in ((e090, peru), (nsr98, colombia), (lrfd_notes, course * 25.4 / 16)):
        assert_values(text.groove_weld(**given), {"t_e_min": f"{size} mm", "ok": False})


def test_the_throat_need_not_exceed_the_thinner_part():
    assert e090.groove_weld(**GROOVE | {"groove": "J or U", "D": "6 mm", "t": "6 mm", "t_2": "40 mm"}).ok


@pytest.mark.parametrize(
    ("weld", "action", "lrfd", "asd"),
    [
        ("complete penetration", "tension", 450, 300),
        ("complete penetration", "compression", 450, 300),
        ("complete penetration", "parallel to the axis", 450, 300),
        ("complete penetration", "shear", 230.4, 144),
        ("partial penetration", "tension", 230.4, 144),
        ("partial penetration", "compression", 225, 150),
        ("partial penetration", "parallel to the axis", 450, 300),
        ("partial penetration", "shear", 216, 144),
        ("fillet", "shear", 216, 144),
        ("fillet", "parallel to the axis", 450, 300),
        ("plug or slot", "shear", 216, 144),
    ],
)
def test_table_of_strengths(weld, action, lrfd, asd):
    given = AREAS | {"weld": weld, "action": action}
    for text in (e090, nsr98, lrfd_notes):
        assert_values(text.weld_strength(**given), {"capacity": f"{lrfd} kN", "value": f"{lrfd} kN"})
    assert_values(e090.weld_strength(**given, **ASD), {"capacity": f"{asd} kN"})
    assert_values(e090.weld_strength(**given, **ASD, one_third=True), {"value": f"{asd * 4 / 3} kN"})


@pytest.mark.parametrize(("weld", "action", "kN"), [("complete", "shear", 135), ("partial", "tension", 225)])
def test_the_base_metal_can_govern(weld, action, kN):
    found = e090.weld_strength(**AREAS | {"A_BM": "1000 mm2"}, weld=f"{weld} penetration", action=action)
    assert_values(found, {"capacity": f"{kN} kN"})


@pytest.mark.parametrize(
    ("text", "steel", "electrode", "matching", "status"),
    [
        (e090, "A36", "E6011", False, "pass"),
        (e090, "A500-B rectangular", "410 MPa", False, "pass"),
        (e090, "A572-50", "E7018", False, "pass"),
        (e090, "A572-50", "E7024", True, "fail"),
        (e090, "A572-50", "E60XX", True, "fail"),
        (e090, "A572-50", "E9018", True, "fail"),
        (e090, "A572-50", "E70XX", False, "incomplete"),
        (e090, "A572-50", "E70XX", True, "pass"),
        (e090, "A572-65", "E7018", False, "fail"),
        (e090, "A992", "E7018", False, "incomplete"),
        (e090, "A588", "E7018", True, "pass"),
        (nsr98, "A36", "E7018", False, "incomplete"),
        (lrfd_notes, "A992", "E6011", True, "fail"),
    ],
)
def test_matching_filler_in_tension(text, steel, electrode, matching, status):
    assert text.groove_weld(**GROOVE | {"steel": steel, "electrode": electrode}, matching=matching).status == status


@pytest.mark.parametrize("text", [e090, nsr98, lrfd_notes])
def test_a_weak_filler_is_allowed_in_compression(text):
    assert text.groove_weld(**GROOVE | {"steel": "A572-65", "electrode": "E6011"}, action="compression").ok


@pytest.mark.parametrize(("steel", "ksi"), [("A53-B", 60), ("A709-50W", 70), ("A572-60", 80)])
def test_table_of_fillers(steel, ksi):
    assert_values(e090.matching_filler(steel=steel), {"value": f"{ksi} ksi"})
    assert e090.matching_filler(steel=steel, electrode="E8018").ok


SLOT = {"l": "80 mm"}
THICK = {"t": "40 mm", "d": "50 mm", "t_2": "40 mm"}


@pytest.mark.parametrize(
    ("changes", "expected", "failures"),
    [
        ({}, {"d_max": "22.5 mm", "phi_R_nw": newtons(216 * 100 * pi), "capacity": newtons(180 * 100 * pi)}, []),
        ({"t_2": "3 mm"}, {"capacity": newtons(180 * 60 * pi)}, []),
        ({"t": "5 mm", "d": "16 mm"}, {"d_min": "13 mm", "d_max": "16 mm"}, []),
        ({"d": "17 mm"}, {"d_min": "18 mm"}, ["Diameter of the hole"]),
        (THICK, {"t_p": "20 mm", "d_max": "51 mm"}, []),
        (THICK | {"t_p": "19 mm"}, {"t_p_min": "20 mm"}, ["Thickness of the weld"]),
        ({"t": "20 mm", "d": "30 mm"}, {"t_p": "16 mm"}, []),
        ({"n": 2}, {"status": "incomplete", "A_w": f"{200 * pi} mm^2"}, []),
        ({"n": 4, "s": "79 mm", "g": "80 mm"}, {"ok": False}, ["Spacing of the plugs"]),
        (SLOT, {"A_w": f"{1200 + 100 * pi} mm^2", "p": f"{120 + 20 * pi} mm"}, []),
        (SLOT | {"r": "5 mm"}, {"A_w": f"{1500 + 25 * pi} mm^2"}, ["Radius of the corners"]),
        ({"l": "101 mm"}, {"ok": False}, ["Length of the slot"]),
        ({"l": "50 mm", "t": "6 mm", "d": "14 mm"}, {"d_max": "13.5 mm"}, ["Width of the slot"]),
        (SLOT | {"s": "159 mm", "g": "80 mm"}, {"ok": False}, ["Spacing of the slots along a line"]),
        (SLOT | {"s": "160 mm", "g": "79 mm"}, {"ok": False}, ["Spacing of the lines of slots"]),
    ],
)
def test_plug_and_slot(changes, expected, failures):
    for found in (e090.plug_weld(**PLUG | changes), nsr98.plug_weld(**PLUG | changes, use_e090=True)):
        assert_values(found, expected)
        assert broken(found) == failures


def test_plug_by_asd():
    assert_values(e090.plug_weld(**PLUG, **ASD), {"capacity": newtons(144 * 100 * pi), "status": "incomplete"})


@pytest.mark.parametrize(
    ("check", "changes", "error", "message"),
    [
        (e090.fillet_weld, {"n": 3, "joint": "tee on both sides"}, InputError, "even number"),
        (e090.fillet_weld, {"l_lap": "50 mm", "joint": "tee on one side"}, InputError, "Only a lap"),
        (e090.fillet_weld, {"l_r": "200 mm"}, InputError, "return must be shorter"),
        (e090.fillet_weld, ASD | {"directional": True}, OutOfScope, "no ASD form"),
        (e090.fillet_weld, {"one_third": True}, InputError, "ASD"),
        (e090.fillet_weld, {"F_v": "100 MPa"}, InputError, "ASD"),
        (lrfd_notes.fillet_weld, {"deduct_ends": True, "l_r": "1 in"}, InputError, "no returns"),
        (e090.fillet_strength, {"w_2": "5 mm"}, InputError, "shorter leg"),
        (e090.fillet_in_hole, {"w": "21 mm"}, InputError, "plug weld"),
        (e090.fillet_in_hole, {"l": "30 mm"}, InputError, "shorter than it is wide"),
        (e090.groove_weld, {"alpha": 44}, OutOfScope, "45°"),
        (e090.groove_weld, {"alpha": None}, InputError, "needs this input"),
        (e090.groove_weld, {"D": None}, InputError, "needs this input"),
        (e090.groove_weld, {"groove": "flare V"}, InputError, "needs this input"),
        (e090.groove_weld, {"D": "21 mm"}, InputError, "deeper"),
        (e090.groove_weld, {"D": "3 mm"}, InputError, "no throat"),
        (e090.groove_weld, {"groove": "complete"}, InputError, "partial"),
        (e090.weld_strength, {"weld": "fillet"}, OutOfScope, "counts as shear"),
        (e090.matching_filler, {"steel": "A992"}, OutOfScope, "AWS"),
        (e090.plug_weld, {"t_p": "11 mm"}, InputError, "thicker"),
        (e090.plug_weld, {"l": "15 mm"}, InputError, "shorter than it is wide"),
        (e090.plug_weld, {"l": "80 mm", "r": "12 mm"}, InputError, "half the width"),
        (e090.plug_weld, {"r": "10 mm"}, InputError, "belongs to a slot"),
    ],
)
def test_refusals(check, changes, error, message):
    with pytest.raises(error, match=message):
        check(**check.example | changes)
