"""Gussets, eccentric ends, least strengths and what an end assumes. Values are model-computed, apart from the code."""

from math import hypot, pi

import pytest

import steeltools as st
from steeltools import e090, lrfd_notes, nsr98
from steeltools.calc._conditions import alternatives, confirmation
from steeltools.units import magnitude
from tests.standards.e090.given_sections import other
from tests.standards.e090.test_connections import ASD, END, JOINT, STEEL, WELDED, assert_strengths, block, strengths

TAN = 3**-0.5
A = pi * 100
FLAT = END | {"section": "PL 200x10", "lines": 2, "g": "80 mm"}
LAP = WELDED | {"section": "PL 100x10"}
METAL = 0.75 * 288 * 0.707 * 5  # One millimetre of weld.
LEAST, HALF = "Least strength of a connection", "The end carries half the member's strength"
JOINTS = [(e090.bolted_joint, {}), (nsr98.bolted_joint, {"use_e090": True}), (lrfd_notes.bolted_joint, {})]


def unmet(result):
    return [state.name for state in result.limit_states if state.ok is False and state.form != "strength"]


def open_inputs(result):
    return {condition.input for condition in result.conditions}


def adverse(check, name, given):
    """What is tried in place of an input that is left out, in N and mm."""
    found = [it.changes for it in alternatives(check, check.bind(**given), given) if it.name == name]
    return [{key: value if isinstance(value, str) else magnitude(value) for key, value in it.items()} for it in found]


def gusset(width, holes=0, t=10, F_y=250, F_u=400):
    net = min(width - holes, 0.85 * width)
    return {"Gusset: Tensile yielding": 0.9 * F_y * width * t, "Gusset: Tensile rupture": 0.75 * F_u * net * t}


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, gusset(80 + 280 * TAN, 48)),
        ({"rows": 6}, gusset(80 + 700 * TAN, 48)),
        ({"lines": 1}, gusset(280 * TAN, 24)),
        ({"stagger": "35 mm"}, gusset(80 + 350 * TAN, 48 - 35**2 / 320)),
        ({"b_g": "150 mm", "gusset_steel": "345/450 MPa"}, gusset(150, 48, 10, 345, 450)),
        ({"b_g": "400 mm", "two_gussets": True}, gusset(80 + 280 * TAN, 48, 20)),
        ({"rows": 1}, gusset(0)),
        ({"rows": 1, "b_g": "104.1 mm"}, gusset(104.1, 48)),
        (
            {"L_eg": "25 mm"},
            {"Gusset: Hole bearing": 6000 * (25 + 96), "Gusset: Block shear": block(330, 5, 80, 56, 10)},
        ),
        ({"grade": "A307", "t_g": "120 mm"}, {"Bolt shear": 6 * 123.75 * A / 1.15}),
        ({"grade": "A307", "t_g": "60 mm", "two_gussets": True}, {"Bolt shear": 12 * 123.75 * A / 1.15}),
    ],
)
def test_bolted_gusset(changes, expected):
    assert_strengths(e090.bolted_tension_member(**FLAT | changes), expected)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, gusset(100 + 400 * TAN)),
        ({"l_2": "100 mm"}, gusset(100 + 300 * TAN)),
        ({"b_g": "100 mm"}, gusset(100)),
        ({"section": "I 300x200x10x8"}, gusset(200 + 400 * TAN, t=20)),
    ],
)
def test_welded_gusset(changes, expected):
    assert_strengths(e090.welded_tension_member(**LAP | changes), expected)


def test_the_grip_of_a_joint_comes_from_its_plates():
    result = e090.bolted_joint(**JOINT | {"grade": "A307", "t": "40 mm", "shear_planes": 2, "filler": "4 mm"})
    assert_strengths(result, {"Bolt shear": 12 * 123.75 * A / 1.12})


def test_unequal_welds_are_eccentric():
    # 200 and 160 mm, 100 mm apart. The far end of the short weld is the most loaded point.
    x_c, y_c = (200 * 100 + 160 * 80) / 360, 160 * 100 / 360
    J = 200 * ((100 - x_c) ** 2 + y_c**2) + 160 * ((80 - x_c) ** 2 + (100 - y_c) ** 2) + (200**3 + 160**3) / 12
    twist = (50 - y_c) * 360 / J
    k = hypot(1 + twist * (100 - y_c), twist * x_c)
    expected = {"Weld metal, with the eccentricity": 360 * METAL / k, "Base metal, with the eccentricity": 648e3 / k}
    assert_strengths(e090.welded_tension_member(**LAP, l_2="160 mm"), expected)
    angle = e090.welded_tension_member(**LAP | {"section": "L4X4X3/8"}, l_2="160 mm")
    assert_strengths(angle, dict.fromkeys(expected, 0))


@pytest.mark.parametrize(("end_weld", "length", "e"), [(False, 200, 50), (True, 500, 150 * 100 / 600)])
def test_a_longer_weld_never_weakens_the_end(end_weld, length, e):
    wide = WELDED | {"section": "T 150x300x10x8", "l_2": "100 mm", "end_weld": end_weld}
    result = e090.welded_tension_member(**wide)
    assert strengths(result)["Weld metal, with the eccentricity"] >= length * METAL * (1 - 1e-9)
    assert strengths(result)["Weld metal, with the eccentricity"] < (length + 100) * METAL
    assert magnitude(result["e"]) == pytest.approx(e)


@pytest.mark.parametrize(("g_1", "e"), [(60, 0), (60.98, 0), (61, 1), (40, 20)])
def test_bolts_off_the_axis(g_1, e):
    twist = e * 6 / (4 * 70**2 + 6 * 40**2)
    expected = 6 * 247.5 * A / hypot(1 + 40 * twist, 70 * twist) if e else 0
    result = e090.bolted_tension_member(**FLAT, g_1=f"{g_1} mm")
    assert_strengths(result, {"Bolts off the member's axis": expected})


def test_one_bolt_off_the_axis_cannot_pass():
    one = END | {"section": "PL 100x10", "rows": 1, "P_u": "20 kN"}
    assert e090.bolted_tension_member(**one).ok
    assert e090.bolted_tension_member(**one, g_1="40 mm").ok is None


@pytest.mark.parametrize(
    ("changes", "ok"),
    [
        ({}, True),
        ({"g_1": "50.2 mm"}, True),
        ({"g_1": "50.3 mm"}, False),
        ({"section": "PL 63.5x12", "g_1": None}, False),
    ],
)
def test_a_rolled_toe_is_not_sheared(changes, ok):
    usual = END | {"section": "L3X3X1/4", "d": "3/4 in", "g_1": "1.75 in"}
    given = usual | changes
    assert e090.bolted_tension_member(**given).ok is ok


# PL 50x20 yields at 225 kN, or 150 kN by ASD.
@pytest.mark.parametrize(
    ("how", "unit", "force", "rule"),
    [
        ({}, METAL, 112.5e3, HALF),
        (ASD, METAL * 2 / 3, 75e3, HALF),
        ({}, METAL, 45e3, LEAST),
        (ASD, METAL / 1.5, 27e3, LEAST),
    ],
)
@pytest.mark.parametrize("share", [0.99, 1, 1.01])
def test_least_strength_of_an_end(how, unit, force, rule, share):
    end = {"section": "PL 50x20" if rule == HALF else "PL 20x10", "l_1": f"{share * force / (2 * unit)} mm"}
    result = e090.welded_tension_member(**LAP | how | end, member="truss member")
    assert (rule in unmet(result)) is (share < 1)


@pytest.mark.parametrize("one_third", [False, True])
@pytest.mark.parametrize("share", [0.99, 1.01])
def test_by_asd_a_gusset_carries_half_the_design_strength(one_third, share):
    thin = {"b_g": "100 mm", "t_g": f"{5 * share} mm", "member": "truss member", "one_third": one_third}
    assert (HALF in unmet(e090.welded_tension_member(**LAP | ASD | thin))) is (share < 1)


@pytest.mark.parametrize(("check", "own"), JOINTS)
def test_a_light_joint_is_only_for_secondary_members(check, own):
    light = JOINT | own | {"grade": "A307", "d": "5/8 in", "rows": 1, "lines": 1, "V_u": "10 kN"}
    assert open_inputs(check(**light)) == {"member"}
    assert unmet(check(**light, member="main member")) == [LEAST]
    assert check(**light, member="secondary member").conditions == ()
    # In tension 0.75 × 310 MPa gives 46.0 kN on a 5/8 in bolt and 29.5 kN on a 1/2 in one.
    pulled = light | {"V_u": None, "T_u": "10 kN", "member": "main member"}
    assert unmet(check(**pulled)) == []
    assert unmet(check(**pulled | {"d": "1/2 in"})) == [LEAST]


def test_a_plate_that_is_a_truss_member():
    wide = JOINT | {"L_s": "110 mm", "rows": 2, "grade": "A325", "plate": "member", "t": "20 mm"}
    assert open_inputs(e090.bolted_joint(**wide)) == {"member"}
    assert unmet(e090.bolted_joint(**wide, member="truss member")) == [HALF]
    assert e090.bolted_joint(**JOINT, member="truss member").ok is None


@pytest.mark.parametrize(
    ("changes", "p", "stress"),
    [
        ({"b": "30 mm"}, 60, 225 / 4),
        ({"b": "45 mm"}, 70, 225 / 4),
        ({"b": "45 mm", "s": "100 mm"}, 85, 225 / 4),
        ({"b": "45 mm", "rows": 1, "lines": 6}, 85, 225 / 4),
        ({"b": "11.1 mm", **ASD}, 22.2, 187.5 / 6),
        ({"b": "30 mm", "one_third": True, **ASD}, 60, 250 / 6),
    ],
)
def test_bolts_in_tension_bend_the_plate(changes, p, stress):
    arm = float(changes["b"].split()[0]) - 10
    result = e090.bolted_joint(**JOINT | changes, T_u="50 kN")
    assert_strengths(result, {"Bending of the plate": 6 * stress * p * 100 / arm})


@pytest.mark.parametrize(("check", "own"), JOINTS)
def test_a_thin_plate_under_bolts_in_tension_is_no_plain_pass(check, own):
    pulled = JOINT | own | {"grade": "A325", "V_u": "0 kN", "T_u": "300 kN"}
    (condition,) = check(**pulled).conditions
    assert (condition.input, condition.ratio) == ("b", pytest.approx(300e3 * 35 / (6 * 56.25 * 70 * 100)))
    assert check(**pulled, b="45 mm").ok is False
    assert check(**pulled, b="0 mm").conditions == ()


@pytest.mark.parametrize(
    ("check", "how", "stress"),
    [
        (e090.tension, {}, 0.75 * 0.75 * 450),
        (e090.tension, {"method": "ASD"}, 0.33 * 450),
        (lrfd_notes.tension, {}, 0.75 * 0.75 * 450),
    ],
)
def test_a_threaded_rod(check, how, stress):
    rod = {"section": "RB 20", "steel": "345/450 MPa", "P_u": f"{1.02 * stress * A} N", **how}
    assert open_inputs(check(**rod)) == {"threaded"}
    assert magnitude(check(**rod, threaded=True).value) == pytest.approx(stress * A)
    assert check(**rod, connection="longitudinal welds").conditions == ()


def holes(n_h, d_h=22):
    return [{"n_h": n_h, "d_h": pytest.approx(d_h)}]


@pytest.mark.parametrize(
    ("section", "given", "name", "expected"),
    [
        ("I 300x200x10x8", {}, "n_h", holes(4)),
        ("I 300x200x10x8", {"connected": "web"}, "n_h", holes(2)),
        ("T 150x200x10x8", {}, "n_h", holes(2)),
        ("L 150x100x10", {}, "n_h", holes(1)),
        ("PL 40x10", {}, "n_h", holes(1, 14)),
        ("CHS 200x10", {"connection": "longitudinal welds"}, "n_h", holes(2, 12)),
        ("PL 40x10", {"connection": "longitudinal welds"}, "n_h", []),
        (other(), {}, "n_h", [{"n_h": 1, "d_h": 22, "t": pytest.approx(750 / 22)}]),
        ("L 150x100x10", {}, "connected", [{"l": 225}]),
        ("I 300x200x10x8x200x16", {}, "connected", [{"l": 450, "x_bar": 112.5}]),
        ("L 150x100x10", {"l": "200 mm"}, "connected", [{"connected": "short leg"}]),
        ("L 100x100x10", {"l": "200 mm"}, "connected", []),
        ("T 150x200x10x8", {"l": "200 mm"}, "connected", [{"connected": "web"}]),
        ("PL 40x10", {}, "connected", []),
    ],
)
def test_the_end_that_is_tried(section, given, name, expected):
    assert adverse(e090.tension, name, STEEL | {"section": section} | given) == expected


@pytest.mark.parametrize("check", [e090.tension, lrfd_notes.tension])
def test_holes_that_are_not_given_are_a_condition(check):
    plate = STEEL | {"section": "PL 80x10", "P_u": "175 kN"}
    assert open_inputs(check(**plate)) == {"n_h"}
    assert check(**plate, n_h=0).conditions == check(**plate | {"P_u": "150 kN"}).conditions == ()


def test_shear_lag_is_tried_on_a_section_given_by_its_properties():
    (condition,) = e090.tension(other(), "345/450 MPa", "1500 kN", n_h=0).conditions
    assert condition.ratio == pytest.approx(1500e3 / (0.75 * 450 * 0.75 * 5000))


@pytest.mark.parametrize(
    ("check", "given", "name", "expected"),
    [
        (e090.bolted_tension_member, FLAT, "b_g", 80 + 40 + 140 * TAN),
        (e090.bolted_tension_member, FLAT | {"rows": 1}, "b_g", 160),
        (e090.bolted_tension_member, FLAT, "L_eg", 30),
        (e090.bolted_tension_member, FLAT | {"L_e": "30.5 mm"}, "L_eg", 30),
        (e090.bolted_tension_member, FLAT | {"L_e": "30 mm"}, "L_eg", None),
        (e090.welded_tension_member, LAP, "b_g", 110 + 200 * TAN),
        (e090.bolted_joint, JOINT | {"T_u": "1 kN", "lines": 1}, "b", 50),
        (e090.connecting_element, STEEL | {"A_g": "1000 mm2"}, "A_n", 750),
    ],
)
def test_the_size_that_is_tried(check, given, name, expected):
    assert adverse(check, name, given) == ([{name: pytest.approx(expected)}] if expected else [])


@pytest.mark.parametrize(("steel", "tried"), [("255/405 MPa", False), ("256/400 MPa", True), ("250/406 MPa", True)])
def test_a_gusset_of_mild_steel_is_tried(steel, tried):
    check, given = e090.welded_tension_member, LAP | {"steel": steel}
    assert ("gusset_steel" in [it.name for it in alternatives(check, check.bind(**given), given)]) is tried


@pytest.mark.parametrize(
    ("check", "given", "width"),
    [
        (e090.welded_tension_member, WELDED | {"t_g": "8 mm", "P_u": "550 kN"}, 111.6 + 200 * TAN),
        (e090.bolted_tension_member, END | {"g_1": "60 mm", "grade": "A325", "P_u": "300 kN"}, 40 + 140 * TAN),
    ],
)
def test_confirming_a_wide_gusset_keeps_the_whitmore_width(check, given, width):
    result = check(**given, section="2L4X4X3/8")
    (condition,) = [it for it in result.conditions if it.input == "b_g"]
    stated = confirmation(check, result.inputs, condition)
    assert magnitude(stated["b_g"]) == pytest.approx(2 * width)
    assert result.replace(**stated).ratio == result.ratio


def test_a_fillet_may_be_built_out():
    full = LAP | {"w": "10 mm"}
    assert e090.welded_tension_member(**full).ok is False
    assert e090.welded_tension_member(**full, built_out=True).ok


@pytest.mark.parametrize(("t", "ok"), [("200 mm", True), ("204 mm", None)])
def test_a_steel_beyond_its_thickness_cannot_pass(t, ok):
    assert e090.bolt_bearing("A36", t, "20 mm", "40 mm", V_u="1 kN").ok is ok


@pytest.mark.parametrize(
    ("check", "given", "words"),
    [
        (e090.bolted_tension_member, FLAT | {"b_g": "104 mm"}, "do not fit"),
        (e090.bolted_tension_member, FLAT | {"L_eg": "11 mm"}, "L_eg: A hole cuts the edge"),
        (e090.welded_tension_member, LAP | {"b_g": "99 mm"}, "narrower"),
        (e090.bolted_joint, JOINT | {"T_u": "1 kN", "b": "11 mm"}, "cuts the part"),
        (e090.tension, STEEL | {"section": "PL 80x10", "threaded": True}, "round bar"),
    ],
)
def test_refusals(check, given, words):
    with pytest.raises(st.InputError, match=words):
        check(**given)
