"""Both sides of each threshold of the members by LRFD. Expected values are model-computed from the clauses."""

from math import pi, sqrt

import pytest

from steeltools import InputError, OutOfScope, e090, sections
from steeltools.calc import plain
from steeltools.standards.e090.rules import LIMITS
from steeltools.standards.lrfd.borrowed import E090, PanelFlanges, panel_strength
from steeltools.standards.lrfd.elements.limits import axial_level
from tests.standards.cases import assert_values
from tests.standards.e090.given_sections import other
from tests.standards.lrfd.members import F_Y, STEEL, built, says, states, tried, varied, warns, welded


@pytest.mark.parametrize(("KL", "slender"), [("1990 mm", False), ("2010 mm", True)])
def test_the_preferred_slenderness(KL, slender):
    checks = e090.allowable_compression, e090.flexural_buckling, e090.slender_column
    found = [check(KL, "10 mm", "10 cm2", F_Y) for check in checks]
    found.append(e090.tapered_compression(KL, KL, "10 mm", "10 mm", "10 cm2", F_Y))
    assert [warns(r, "limit of 200") for r in found] == [slender] * 4


@pytest.mark.parametrize(("x", "F_cr"), [(1.48, 0.81 * 0.658 ** (1.48**2)), (1.52, 0.877 * 0.81 / 1.52**2)])
def test_a_column_with_slender_elements_turns_elastic(x, F_cr):
    KL = x / 0.9 * pi * sqrt(200_000 / 256) * 10
    assert_values(e090.slender_column(f"{KL} mm", "10 mm", "10 cm2", F_Y, 0.81), {"F_cr": f"{F_cr * 256} MPa"}, 1e-6)


def test_a_column_with_no_reduction():
    assert says(e090.slender_column("1 m", "20 mm", "10 cm2", F_Y), "5.2-2")
    assert e090.compression(other(), STEEL, "3 m", "3 m")["Q"] == 1
    assert [len(varied(e090.tapered_compression, Q=Q).readings) for Q in (None, 0.99)] == [0, 1]


def test_the_more_slender_flange_reduces_a_column():
    assert e090.compression(welded(300, 400, 10, 12, 200, 10), STEEL, "3 m", "3 m")["b_over_t"] == pytest.approx(20)


def test_a_double_angle_at_its_widest_spacing():
    pair = {"section": "2L4X4X3/8X3/8", "steel": "A36", "KL_x": "2 m", "KL_y": "5 m", "connectors": "snug-tight bolts"}
    s = plain(sections.section(pair["section"]))
    a_max = 0.75 * 5000 / s.r_y * s.r_z
    assert_values(e090.compression(**pair), {"a_max": f"{a_max} mm"})
    assert tried(e090.compression(**pair))["a"] == pytest.approx(a_max)
    loosest = e090.compression(**pair, a=f"{a_max} mm").capacity
    assert [e090.compression(**pair, P_u=k * loosest).status for k in (0.995, 1.005)] == ["pass", "incomplete"]


def test_an_unstable_beam_column():
    assert states(varied(e090.beam_column, KL_y="20 m"))["Stability of the member"].ok is False


@pytest.mark.parametrize(("r_h", "ok"), [("38 mm", True), ("37.5 mm", False)])
def test_the_radius_of_an_access_hole(r_h, ok):
    assert varied(e090.perforated_plate, r_h=r_h).ok is ok


def test_walls_that_nearly_fill_a_tube():
    assert e090.stiffened_element("round tube", "204 mm", "100 mm", F_Y).value == 1
    assert_values(e090.round_tube_flexure("100 mm", "49 mm", F_Y), {"Z": f"{(100**3 - 2**3) / 6} mm3"})


def test_the_thinnest_round_tube():
    assert_values(e090.round_tube_flexure("350 mm", "1 mm", F_Y), {"F_cr": f"{66_000 / 350} MPa"})
    with pytest.raises(OutOfScope, match=r"below 351\.6"):
        e090.round_tube_flexure("355 mm", "1 mm", F_Y)


def test_the_effective_inertia_of_a_box():
    box = built(sections.box, 200, 600, 8, 8)
    s = plain(box)
    lost = s.b_flat - 856 * 8 / 16 * (1 - 170 / (s.b_flat / 8 * 16))
    I_eff = s.I_x - lost * 8**3 / 12 - lost * 8 * 96**2 - (lost * 8 * 96) ** 2 / (s.A - lost * 8)
    assert_values(e090.flexure(box, STEEL, "0 m"), {"I_eff": f"{I_eff} mm4"}, 1e-9)


@pytest.mark.parametrize(("h", "k_c"), [(200, 0.763), (640, 0.5), (1400, 0.35)])
def test_the_coefficient_of_a_welded_flange(h, k_c):
    assert_values(e090.flexure(welded(h + 20, 300, 10, 10), STEEL, "0 m"), {"k_c": k_c})


@pytest.mark.parametrize(("A_fn", "A_fe"), [(770, 1000), (766, 5 / 6 * 400 / 256 * 766)])
def test_holes_begin_to_count(A_fn, A_fe):
    assert_values(e090.flange_holes(F_Y, "400 MPa", "1000 mm2", f"{A_fn} mm2"), {"value": f"{A_fe} mm2"})


def test_a_holed_flange_must_be_that_of_the_section():
    def holed(A_fg):
        return e090.flange_holes(F_Y, "400 MPa", f"{A_fg} mm2", "600 mm2", welded(300, 100, 10, 10))

    for A_fg in (960, 1040):
        assert_values(holed(A_fg), {"A_h": f"{A_fg - 5 / 6 * 400 / 256 * 600} mm2"})
    for A_fg in (940, 1060):
        with pytest.raises(InputError, match="has an area"):
            holed(A_fg)


def test_the_inertia_with_cover_plates():
    I = (200 * 380**3 - 200 * 300**3 + 100 * 300**3 - 90 * 280**3) / 12
    r = e090.cover_plate(welded(300, 100, 10, 10), "200 mm", "40 mm", "1 kN", "1 kN*m")
    assert_values(r, {"I": f"{I} mm4"}, 1e-9)


@pytest.mark.parametrize(("C_b", "doubted"), [(0.99, True), (1, False), (5, False), (5.1, True)])
def test_the_range_of_the_gradient(C_b, doubted):
    r = e090.flexure("WT7X45", STEEL, "2 m", C_b)
    assert warns(r, "between 1 and 5") is doubted
    assert says(r, "does not apply to tees") is (C_b != 1)


def test_a_hybrid_stops_at_one_and_a_half_times_first_yield():
    r = e090.flexural_yielding(F_Y, "200 cm3", "100 cm3", F_yw="250 MPa", Z_w="10 cm3")
    assert_values(r, {"M_p": "38.4 kN*m"})


@pytest.mark.parametrize(("I_yc", "C_b"), [(98, 1), (102, 2), (890, 2), (910, 1)])
def test_very_unequal_flanges_lose_the_gradient(I_yc, C_b):
    sizes = {"I_y": "1000 cm4", "I_yc": f"{I_yc} cm4", "r_yc": "10 mm", "L_b": "15 m"}
    uniform, graded = (varied(e090.monosymmetric_buckling, **sizes, C_b=given) for given in (1, 2))
    assert graded.capacity / uniform.capacity == pytest.approx(C_b)


@pytest.mark.parametrize(("b_f", "factor"), [(210, 1.5), (216, 1)])
def test_a_tee_about_y_is_plastic_only_with_a_compact_flange(b_f, factor):
    tee = built(sections.tee, 200, b_f, 10, 12)
    assert_values(e090.flexure(tee, STEEL, "0 m", axis="y"), {"value": f"{0.9 * factor * 256 * plain(tee).S_y} N*mm"})


@pytest.mark.parametrize(("M_uo", "C_m"), [("0 kN*m", 1 - 0.45 + 0.15), ("260 kN*m", 1 + 0.05 + 0.075)])
def test_the_moment_factor_of_a_tapered_member(M_uo, C_m):
    P_ex = pi**2 * 200_000 * plain(sections.section("I 400x200x12x6")).I_x / 40_000**2
    r = varied(e090.tapered_beam_column, KL_x="40 m", P_u=f"{0.45 * P_ex} N", M_uo=M_uo, gradient=None)
    assert_values(r, {"C_m_prime": C_m})


def web(check, slenderness, *a):
    return check("1040 mm", "1000 mm", f"{1000 / slenderness} mm", F_Y, *a)


@pytest.mark.parametrize("check", [e090.unstiffened_web_shear, e090.stiffened_web_shear])
def test_ranges_of_a_web_in_shear(check):
    assert [web(check, it).regime for it in (68, 69, 85, 87, 259)] == ["Plastic", *["Inelastic"] * 2, *["Elastic"] * 2]
    with pytest.raises(OutOfScope, match="260"):
        web(check, 262)


def test_stiffeners_that_count_are_not_covered():
    assert [len(web(e090.stiffened_web_shear, 80, a).not_covered) for a in ("3 m", "3.1 m")] == [1, 0]


@pytest.mark.parametrize(
    "section",
    [welded(400, 300, 10, 8, 200, 10), welded(400, 200, 10, 8, 300, 10), built(sections.tee, 200, 300, 10, 8)],
)
def test_the_flange_that_buckles_in_shear(section):
    assert_values(e090.shear(section, STEEL, axis="y"), {"b_over_t": 15})


@pytest.mark.parametrize(("axis", "buckles"), [("x", True), ("y", False)])
def test_a_plate_buckles_in_shear_only_on_edge(axis, buckles):
    r = e090.shear(built(sections.plate, 200, 20), STEEL, axis=axis)
    assert any("Shear buckling" in name for name in states(r)) is buckles


@pytest.mark.parametrize(("D", "F_y", "ok"), [(350, 256, True), (355, 256, False), (100, 450, True), (100, 455, False)])
def test_what_may_hold_a_hinge(D, F_y, ok):
    assert e090.plastic_design(built(sections.round_tube, D, 10), f"{F_y}/600 MPa", "1 m", 0).ok is ok


def test_redistribution_stops_at_the_strength_of_a514():
    assert_values(varied(e090.moment_redistribution, steel="615/700 MPa"), {"value": "288 kN*m"})
    with pytest.raises(OutOfScope, match="A514"):
        varied(e090.moment_redistribution, steel="620/700 MPa")


@pytest.mark.parametrize(("P_u", "reduced"), [("127 kN", True), ("128 kN", False)])
def test_a_lightly_loaded_column_shares_the_redistribution(P_u, reduced):
    assert says(varied(e090.moment_redistribution, P_u=P_u, P_c="1000 kN"), "may be designed") is reduced


@pytest.mark.parametrize(
    ("p", "deformation", "factor"),
    [(0.39, False, 1), (0.41, False, 0.99), (1.02, False, 0.4), (0.74, True, 1.15), (0.76, True, 1.15 * 0.988)],
)
def test_axial_force_on_a_panel(p, deformation, factor):
    flanges = PanelFlanges(deformation, 200.0, 20.0, 400.0)
    found = panel_strength.plain(E090, 250.0, 4000.0, 400.0, 10.0, p * 1e6, flanges)
    assert found == pytest.approx(0.9 * 0.6 * 250 * 4000 * factor)


@pytest.mark.parametrize(("p", "limit"), [(0.122, 1680 * (1 - 2.75 * 0.122)), (0.128, 500 * (2.33 - 0.128))])
def test_the_compact_limit_of_a_compressed_web(p, limit):
    r = e090.element_slenderness("web in flexure", "400 mm", "10 mm", F_Y, P_u=f"{p * 230.4} kN", A_g="1000 mm2")
    assert_values(r, {"lambda_p": limit / 16})
    assert axial_level.plain(LIMITS, 2.0, 1.0) == 1


def test_the_class_of_a_tee_by_its_flange():
    r = e090.classification(built(sections.tee, 100, 300, 10, 12), STEEL, "compression")
    assert_values(r, {"value": 15 / (285 / sqrt(256 / 0.763))})


@pytest.mark.parametrize(("C", "stable"), [(0.245, True), (0.255, False)])
def test_the_limit_of_ponding(C, stable):
    r = e090.ponding("10 m", "1 m", f"{505e4 / C} mm4", I_d="1e6 cm4/m", secondary="the deck itself")
    assert (r.ok, warns(r, "cannot be taken as stable")) == (stable, not stable)
