"""Thresholds and factors that E.090 and the course share. Expected values are model-computed from the texts."""

from math import sqrt

import pytest

from steeltools import InputError, e090, lrfd_notes, sections
from steeltools.calc import plain
from tests.standards.cases import assert_values
from tests.standards.lrfd.members import STEEL, built, says, states, tried, varied, warns

BOTH = pytest.mark.parametrize("text", [e090, lrfd_notes], ids=["e090", "lrfd_notes"])


@BOTH
@pytest.mark.parametrize(("W", "E"), [(9, 4), (0, 5)])
@pytest.mark.parametrize("sign", [1, -1])
def test_every_combination(text, W, E, sign):
    D, L, S = 10, 7, 30
    quake, with_quake = (E, 0.5 * L + 0.2 * S) if text is e090 else (1.5 * E, max(0.5 * L, 0.2 * S))
    lateral = max(1.3 * W, quake)
    sizes = [
        1.4 * D,
        1.2 * D + 1.6 * L + 0.5 * S,
        1.2 * D + 1.6 * S + max(0.5 * L, 0.8 * W),
        1.2 * D + 1.3 * W + 0.5 * L + 0.5 * S,
        1.2 * D + quake + with_quake,
        0.9 * D + lateral,
    ]
    r = text.load_combinations(f"{sign * D} kN", f"{sign * L} kN", S=f"{sign * S} kN", W=f"{W} kN", E=f"{E} kN")
    end = "" if sign > 0 else "_min"
    assert_values(r, {f"U_{n}{end}": f"{sign * size} kN" for n, size in enumerate(sizes, 1)})
    assert_values(r, {"U_min": f"{0.9 * D - lateral} kN"} if sign > 0 else {"U_2": f"{-1.2 * D} kN"})
    assert r.regime == ("Combination 1.4-3" if text is e090 else "Combination 1.4c")
    assert says(r, "whichever direction") is (W > 0)


@pytest.mark.parametrize(
    ("check", "defaults"),
    [
        (e090.tension_with_bending, {"C_b": 1}),
        (e090.box_lateral_buckling, {"C_b": 1}),
        (e090.beam, {"n_L": 360}),
        (lrfd_notes.tension_with_bending, {"C_b": 1}),
        (lrfd_notes.biaxial_bending, {"C_b": 1}),
        (lrfd_notes.beam, {"n_L": 360}),
    ],
)
def test_a_default_is_the_stated_value(check, defaults):
    left_out = varied(check, **dict.fromkeys(defaults))
    assert {name: left_out.inputs[name] for name in defaults} == defaults


@pytest.mark.parametrize(
    ("text", "element", "start", "end", "a", "b", "elastic"),
    [
        (e090, "single angle", 200, 407, 1.34, 0.0017, 106_900),
        (e090, "rolled flange", 250, 464, 1.415, 0.00166, 137_900),
        (e090, "built-up flange", 287, 526, 1.415, 0.00145, 180_600),
        (e090, "tee stem", 335, 464, 1.908, 0.00272, 137_900),
        (lrfd_notes, "single angle", 76, 155, 1.34, 0.00447, 15_500),
        (lrfd_notes, "rolled flange", 95, 176, 1.415, 0.00437, 20_000),
        (lrfd_notes, "built-up flange", 109, 200, 1.415, 0.00381, 26_200),
        (lrfd_notes, "tee stem", 127, 176, 1.908, 0.00715, 20_000),
    ],
)
def test_ranges_of_an_unstiffened_element(text, element, start, end, a, b, elastic):
    check, F_y, root = (
        (e090.unstiffened_element, "256 MPa", 16) if text is e090 else (text.slender_element, "36 ksi", 6)
    )
    k_c = 0.763 if element == "built-up flange" else 1
    for x in (0.99 * start, 1.0002 * start, 1.02 * start, 0.99 * end, 1.02 * end):
        Q_s = 1 if x < start else min(a - b * x, 1) if x < end else elastic / x**2
        assert_values(check(element, f"{x * sqrt(k_c)} mm", f"{root} mm", F_y), {"value": Q_s}, 1e-7)


@pytest.mark.parametrize(
    "check", [e090.tension_with_bending, lrfd_notes.tension_with_bending, lrfd_notes.biaxial_bending]
)
def test_the_gradient_about_x_does_not_reach_y(check):
    box, text = built(sections.box, 100, 400, 16, 16), e090 if check.scope == "e090" else lrfd_notes
    r = varied(check, section=box, steel=STEEL, L_b="40 m", C_b=2, M_uy="1 kN*m")
    found = states(r)["Bending about y: Lateral-torsional buckling"].capacity
    assert (
        found
        == text.flexure(box, STEEL, "40 m", axis="y").capacity
        < text.flexure(box, STEEL, "0 m", axis="y").capacity
    )


SWAY = {"sum_P_u": "10000 kN", "M_ltx": "1 kN*m", "sum_P_e2x": "50000 kN"}
DRIFT = {"sum_P_u": "10000 kN", "L": "4 m"} | {"M_ltx": "1 kN*m", "sum_H_x": "500 kN", "Delta_ohx": "10 mm"}
DRIFT_Y = {"M_lty": "1 kN*m", "sum_H_y": "500 kN", "Delta_ohy": "10 mm"}


@BOTH
@pytest.mark.parametrize(("given", "left"), [(SWAY, True), (DRIFT | {"M_uy": None}, False), (DRIFT | DRIFT_Y, False)])
def test_an_axis_with_no_sway_moment_is_not_covered(text, given, left):
    r = varied(text.beam_column, **given)
    assert r.ok
    assert any("by sway" in item for item in r.not_covered) is left


SPAN = {"section": "W18X50", "steel": "A992", "L": "6 m", "self_weight": False}


def test_wind_with_a_roof_load():
    r = e090.beam(**SPAN, w_D="1 kN/m", w_Lr="2 kN/m", w_W="10 kN/m")
    assert_values(r, {"w_u": f"{1.2 + 0.5 * 2 + 13} kN/m"})


def test_a_roof_load_deflects_a_beam_with_point_loads():
    r = e090.beam(**SPAN, w_Lr="10 kN/m", points="3 m, 1 kN, 0 kN")
    EI = 200_000 * plain(sections.section("W18X50")).I_x
    assert_values(r, {"Delta_L": f"{5 * 10 * 6000**4 / (384 * EI)} mm"})


def test_a_brace_at_the_tip_and_one_beyond_it():
    given = SPAN | {"support": "cantilever", "points": "6 m, 9 kN, 0 kN"}
    assert_values(e090.beam(**given, braces="5999.999999 mm"), {"C_b": 12.5 / 7.5})
    with pytest.raises(InputError, match="beyond the end"):
        e090.beam(**given, braces="6.01 m")


ANGLES = {"section": built(sections.angle, 100, 100, 10), "b": "300 mm"}


@pytest.mark.parametrize("size", ["b", "d"])
def test_components_may_touch_but_not_overlap(size):
    assert_values(varied(e090.laced_column, **ANGLES | {size: "200 mm"}), {"A_g": "7600 mm2"})
    with pytest.raises(InputError, match="at least 200 mm"):
        varied(e090.laced_column, **ANGLES | {size: "199 mm"})


@pytest.mark.parametrize("sizes", [{"b": "400 mm", "d": "250 mm"}, {"b": "250 mm", "d": "400 mm"}])
def test_connectors_lie_on_the_components(sizes):
    with pytest.raises(InputError, match="from 200 mm to 400 mm"):
        varied(e090.laced_column, **ANGLES | sizes, g="199 mm")


@pytest.mark.parametrize("axis", ["x", "y"])
def test_a_laced_column_names_its_axis(axis):
    assert varied(e090.laced_column, **{f"KL_{axis}": "15 m"}).governing.endswith(f"about {axis}")


def test_the_lacing_that_is_assumed():
    found = tried(varied(e090.laced_column, toes="outwards"))
    assert (found["theta"], found["g"]) == pytest.approx((45, 300 - 2 / 3 * plain(sections.section("C12X30")).b_f))


@pytest.mark.parametrize(("theta", "flat"), [(44, True), (45, False)])
def test_the_preferred_slope_of_double_lacing(theta, flat):
    assert warns(varied(e090.laced_column, lacing="double", theta=theta), "preferably") is flat


def test_the_length_of_a_bolted_end_is_advised():
    assert says(varied(e090.built_up_spacing, L_w=None), "over 525")
