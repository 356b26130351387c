"""What the members of E.090 and the course assume, enforce and borrow. Expected values are model-computed."""

from math import pi, sqrt

import pytest

from steeltools import OutOfScope, e090, lrfd_notes
from steeltools.calc import plain
from steeltools.sections import section
from steeltools.units import magnitude
from tests.standards.cases import assert_values

BOTH = pytest.mark.parametrize("text", [e090, lrfd_notes], ids=["e090", "lrfd_notes"])
W8 = {"section": "W8X31", "steel": "A36", "KL_x": "5 m", "KL_y": "5 m", "L_b": "5 m", "P_u": "480 kN"}
UNEQUAL = "I600x300x16x8x150x10"


def assumed(result):
    return {condition.input: condition.ratio for condition in result.conditions}


def at_its_limit(check, demand, **inputs):
    return check(**inputs | {demand: 0.99 * check(**inputs).capacity})


@BOTH
def test_first_order_moments_are_a_condition_and_either_axis_amplifies_both(text):
    given = W8 | {"M_ux": "10 kN*m", "M_uy": "15 kN*m"}
    amplified = text.beam_column(**given, C_mx=1, C_my=1).ratio
    assert amplified == pytest.approx(1.166, abs=2e-3)
    assert assumed(text.beam_column(**given)) == {"second_order": pytest.approx(amplified)}
    assert text.beam_column(**given, second_order=True).conditions == ()
    for first_order in ({"second_order": False}, {"C_mx": 1}, {"C_my": 1}, {"KL_1y": "5 m"}):
        assert text.beam_column(**given | first_order).ratio == pytest.approx(amplified)


@BOTH
def test_braces_that_do_not_hold_twist(text):
    r = at_its_limit(text.compression, "P_u", section="W14X90", steel="A992", KL_x="6 m", KL_y="3 m")
    assert assumed(r) == {"KL_z": pytest.approx(r.replace(KL_z="6 m").ratio)}
    assert r.replace(KL_z="3 m").conditions == ()


@pytest.mark.parametrize(("text", "share"), [(e090, 0.75), (lrfd_notes, 1)])
def test_snug_bolts_are_tried_at_the_widest_spacing(text, share):
    pair = section("2L4X4X3/8X3/8")
    r = text.compression(pair, "A36", "2 m", "5 m", P_u="300 kN")
    widest = share * r.inputs["KL_y"] / pair.r_y * pair.r_z
    assert assumed(r)["connectors"] == pytest.approx(r.replace(a=widest, connectors="snug-tight bolts").ratio)


@BOTH
def test_holes_and_shear_lag_in_a_bent_tie(text):
    r = text.tension_with_bending("W10X39", "A992", "0 m", "2200 kN", "0 kN*m")
    assert assumed(r) == {"A_e": pytest.approx(2200e3 / (0.75 * 450 * 0.75 * plain(section("W10X39")).A))}


@BOTH
def test_a_steel_beyond_its_thickness_cannot_pass(text):
    assert text.compression("W14X211", "S355", "3 m", "3 m", P_u="1 kN").status == "pass"  # Flanges of 39.6 mm.
    assert text.compression("W14X233", "S355", "3 m", "3 m", P_u="1 kN").status == "incomplete"  # 43.7 mm.


@BOTH
@pytest.mark.parametrize("name", ["l_p", "t_p"])
def test_a_laced_column_needs_its_tie_plates(text, name):
    r = text.laced_column(**text.laced_column.example | {name: None})
    assert r.status == "incomplete"
    assert any(f"give {name}" in warning for warning in r.warnings)


@pytest.mark.parametrize(("text", "g", "ok"), [(lrfd_notes, 15, True), (lrfd_notes, 15.1, False), (e090, 15.1, True)])
def test_only_the_course_forbids_wide_single_lacing(text, g, ok):
    sizes = {"b": "18 in", "g": f"{g} in", "t_b": "0.5 in", "l_p": "16 in", "t_p": "0.4 in"}
    assert text.laced_column(**text.laced_column.example | sizes).ok is ok


@pytest.mark.parametrize("name", ["W14X90", "W12X65", "W8X31"])
@pytest.mark.parametrize("axis", ["x", "y"])
def test_the_course_borrows_the_rule_for_a_noncompact_flange(name, axis):
    s, F_L = plain(section(name)), 345 - 68.948
    M_p, M_r = (345 * s.Z_x, F_L * s.S_x) if axis == "x" else (345 * min(s.Z_y, 1.5 * s.S_y), 345 * s.S_y)
    share = (s.b_f / (2 * s.t_f) - 170 / sqrt(345)) / (370 / sqrt(F_L) - 170 / sqrt(345))
    r = lrfd_notes.flexure(name, "A992", "1 m", axis=axis)
    assert_values(r, {"capacity": f"{0.9 * (M_p - (M_p - M_r) * share)} N*mm"})
    assert "E.090 Table A-6.1.1" in r._repr_html_()
    assert lrfd_notes.beam_column(**W8 | {"section": name, "steel": "A992"}, M_ux="5 kN*m").ok


def test_self_weight_does_not_lift_the_gradient_of_a_uniform_moment():
    given = {"section": "W21X44", "steel": "A992", "L": "30 ft", "braces": "15 ft"}
    r = lrfd_notes.beam(**given, points="3 ft, 30 kip, 30 kip; 27 ft, 30 kip, 30 kip")
    assert 1 < r["C_b"] < 1.02
    assert r.ok is False


@pytest.mark.parametrize(("deck", "both"), [(False, True), (True, False)])
def test_reverse_curvature_takes_the_smaller_flange(deck, both):
    loads = {"w_D": "8 kN/m", "w_L": "7 kN/m", "support": "fixed ends", "braces": "2.6; 11.4 m", "deck": deck}
    r = e090.beam(UNEQUAL, "A36", "14 m", **loads)
    assert (r.ratio == pytest.approx(1.66, abs=5e-3)) is both


ASD = {"section": "W12X35", "steel": "A36", "KL_x": "6 m", "KL_y": "6 m", "L_b": "6 m", "M_ux": "80 kN*m"}


@pytest.mark.parametrize(
    ("given", "C_m", "C_b"),
    [
        ({"M1_over_M2_x": 0}, 0.6, 1),
        ({"M1_over_M2_x": -0.625}, 0.85, 1),
        ({"C_mx": 0.98}, 0.98, 1),
        ({"C_mx": 0.85}, 0.85, 1.04),
        ({}, 1, 1.04),
    ],
)
def test_asd_credits_the_gradient_once_in_a_braced_frame(given, C_m, C_b):
    s = plain(section("W12X35"))
    F_a, F_e = (12 * pi**2 * 200_000 / (23 * (6000 / r) ** 2) for r in (s.r_y, s.r_x))
    f_a, F_b = 0.153 * F_a, 82_700 * C_b / (6000 * s.d / (s.b_f * s.t_f))
    r = e090.beam_column(**ASD | given, P_u=f"{f_a * s.A} N", C_b=1.04, method="ASD")
    assert_values(r, {"eta_1": 0.153 + C_m * 80e6 / s.S_x / ((1 - f_a / F_e) * F_b)})


def test_a_tapered_beam_assumes_its_small_end_and_its_shear():
    member = {"section": "I 300x300x20x4", "steel": "A36", "d_L": "500 mm", "L": "1 m", "M_u": "500 kN*m"}
    r = e090.tapered_beam(**member)
    assert assumed(r) == {
        "V_u": pytest.approx(r.replace(V_u="500 kN").ratio),
        "M_uo": pytest.approx(r.replace(M_uo="500 kN*m").ratio),
    }
    assert assumed(r.replace(M_uo="-100 kN*m")) == {"V_u": pytest.approx(r.replace(V_u="600 kN").ratio)}


def test_a_column_of_a_sway_frame_is_assumed_braced_out_of_its_plane():
    r = lrfd_notes.frame_column(**lrfd_notes.frame_column.example | {"KL_y": None})
    assert assumed(r)["KL_y"] == pytest.approx(r.replace(KL_y="8 m").ratio)
    assert r.replace(sway=False).conditions == ()


def test_a_hinge_may_not_compress_the_smaller_flange():
    hinge = {"section": UNEQUAL, "F_y": "250 MPa", "L_b": "0.5 m"}
    assert assumed(e090.plastic_bracing(**hinge, M1_over_M2=0)) == {"compressed": None}
    with pytest.raises(OutOfScope, match="smaller flange"):
        e090.plastic_bracing(**hinge, M1_over_M2=0.01)


@pytest.mark.parametrize("check", [e090.stiffened_web_shear, lrfd_notes.web_shear])
def test_a_stiffened_web_has_a_greatest_slenderness(check):
    assert magnitude(check("1040 mm", "1000 mm", "3.1 mm", "250 MPa", "1 m").capacity) > 0
    with pytest.raises(OutOfScope, match="plate girder"):
        check("1040 mm", "1000 mm", "2.9 mm", "250 MPa", "1 m")
