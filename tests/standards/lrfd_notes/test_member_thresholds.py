"""Both sides of each threshold of the course's members. Expected values are model-computed from the notes."""

from math import atan, cos, log, pi, sin, sqrt

import pytest

from steeltools import OutOfScope, sections
from steeltools import lrfd_notes as notes
from steeltools.calc import plain
from steeltools.calc._conditions import confirmation
from tests.standards.cases import assert_values
from tests.standards.lrfd.members import built, says, states, tried, varied, warns, welded

STEEL = "36/58 ksi"


@pytest.mark.parametrize(("a", "expected"), [(49, 10), (52, sqrt(104))])
def test_connectors_begin_to_count(a, expected):
    assert_values(notes.modified_slenderness(10, f"{a} in", "1 in"), {"value": expected})


def test_a_double_angle_with_no_spacing():
    s = plain(sections.section("2L4X4X3/8X3/8"))
    free = notes.compression("2L4X4X3/8X3/8", "A36", "2 m", "5 m")
    r = free.replace(P_u=0.99 * free.capacity)
    assert tried(r)["a"] == pytest.approx(5000 / s.r_y * s.r_z)
    spacing = next(it for it in r.conditions if it.input == "a")
    assert plain(confirmation(r.check, r.inputs, spacing)) == {"a": pytest.approx(50 * s.r_z)}
    assert says(r, f"{50 * s.r_z:.1f}")


@pytest.mark.parametrize("offset", ["x_o", "y_o"])
def test_either_offset_couples_the_twist(offset):
    r = varied(notes.torsional_buckling, **{"x_o": "0 mm", "y_o": "0 mm", offset: "20 mm"})
    assert any("Flexural-torsional" in name for name in states(r))


def test_the_shear_centre_of_an_unequal_angle():
    s = plain(sections.section("L6X4X5/8"))
    u, v, alpha = s.x_bar - s.t_w / 2, s.y_bar - s.t_w / 2, atan(s.tan_alpha)
    expected = {"x_o": f"{u * cos(alpha) + v * sin(alpha)} mm", "y_o": f"{v * cos(alpha) - u * sin(alpha)} mm"}
    assert_values(notes.compression("L6X4X5/8", STEEL, "1 m", "1 m"), expected)


def test_a_slightly_larger_compression_flange_is_classified():
    assert notes.classification(welded(600, 205, 16, 8, 200, 16), STEEL).regime == "Compact"


@pytest.mark.parametrize(("element", "limit", "c"), [("box flange", 238, 64.9), ("other stiffened element", 253, 57.2)])
def test_a_stiffened_element_begins_to_lose_width(element, limit, c):
    for x, Q_a in ((0.99 * limit, 1), (1.02 * limit, 326 / (1.02 * limit) * (1 - c / (1.02 * limit)))):
        assert_values(notes.slender_element(element, f"{x} in", "6 in", "36 ksi"), {"value": Q_a})


def test_the_thinnest_round_column():
    def column(D):
        return notes.compression(built(sections.round_tube, D, 1), STEEL, "1 m", "1 m")

    assert_values(column(360), {"Q": 1100 / (36 * 360) + 2 / 3})
    with pytest.raises(OutOfScope, match="D/t"):
        column(363)


@pytest.mark.parametrize(
    ("given", "used", "doubted"), [(0.99, 0.99, True), (1, 1, False), (2.3, 2.3, False), (2.35, 2.3, True)]
)
def test_the_range_of_the_gradient(given, used, doubted):
    r = notes.flexure("W18X50", STEEL, "20 m", given)
    assert r.capacity / r.replace(C_b=1).capacity == pytest.approx(used)
    assert warns(r, "between 1 and 2.3") is doubted


SPAN = {"section": "W18X50", "steel": STEEL, "L": "6 m", "self_weight": False}


@pytest.mark.parametrize(("bulge", "straight"), [(0.0195, True), (0.0205, False)])
def test_a_diagram_is_straight_within_two_per_cent(bulge, straight):
    w = 4 * bulge * 100 / (3 * (1 - 4 * bulge))  # The bulge of a half span, w l²/8, over the peak, P l/2 + w l²/2.
    r = notes.beam(**SPAN, w_D=f"{w} kN/m", points="3 m, 100 kN, 0 kN", braces="3 m")
    assert_values(r, {"C_b": 1.75 if straight else 12.5 / (7.5 + 8.5 * bulge)})


def test_a_peak_between_the_braces_has_no_gradient():
    assert notes.beam(**SPAN, w_D="10 kN/m", braces="4 m")["C_b"] == 1


@pytest.mark.parametrize(("top_flange", "share"), [(True, 0.5), (False, 1)])
def test_a_purlin_ranks_its_combinations_as_it_checks_them(top_flange, share):
    r = varied(notes.purlin, q_W=None, top_flange=top_flange)
    x, y = (notes.flexure("C10X15.3", "A36", "3 m", axis=axis).capacity for axis in "xy")
    eta = r["M_ux"] / x + r["M_uy"] / (share * y)
    rows = next(entry.content[1] for entry in r._trace.entries if entry.kind == "table")
    assert (r["eta"], max(row[4] for row in rows)) == pytest.approx((eta, eta))
    assert_values(r, {"L_b": "3 m", "Delta_max": "25 mm"})


@pytest.mark.parametrize(("L", "shallow"), [("238 in", False), ("242 in", True)])
def test_a_shallow_purlin(L, shallow):
    assert warns(varied(notes.purlin, L=L), "L/24") is shallow


@pytest.mark.parametrize(("w_L", "gamma_L"), [("100 psf", 0.5), ("102 psf", 1)])
def test_a_heavy_live_load(w_L, gamma_L):
    assert varied(notes.load_combinations, w_L=w_L)["gamma_L"] == gamma_L


def test_the_limit_for_buildings_in_general():
    assert_values(varied(notes.deflection, limit="buildings in general"), {"Delta_max": "30 mm"})


@pytest.mark.parametrize(
    ("F_y", "ratios"), [(36, (20, 22.2, 25, 29)), (37, (20,)), (38, (14,)), (50, (14, 16, 18, 21, 26)), (51, (14,))]
)
def test_table_4_2(F_y, ratios):
    for D_over_T, n in zip((0.2, 0.3, 0.4, 0.5, 0.6), ratios, strict=False):
        assert_values(notes.span_to_depth("6 m", F_y=f"{F_y} ksi", D_over_T=D_over_T), {"value": f"{6 / n} m"})


def test_other_depths():
    for member, n in {"bridge beam": 25, "composite beam": 24, "composite beam with vibration": 20}.items():
        assert_values(notes.span_to_depth("6 m", member), {"value": f"{6 / n} m"})
    with pytest.raises(OutOfScope, match="50 ksi"):
        notes.span_to_depth("6 m", F_y="52 ksi", D_over_T=0.3)


def test_ranges_of_a_web_in_shear():
    def web(slenderness, a=None):
        return notes.web_shear("42 in", "40 in", f"{40 / slenderness} in", "36 ksi", a)

    assert [web(it).regime for it in (86, 88, 259)] == ["Inelastic", "Elastic", "Elastic"]  # 234 √5 / 6 = 87.2
    assert [len(web(80, a).not_covered) for a in ("120 in", "121 in")] == [1, 0]
    with pytest.raises(OutOfScope, match="4.5.*260"):
        web(262)


@pytest.mark.parametrize(("G", "shown"), [(0.049, False), (0.051, True), (99, True), (102, False)])
def test_the_chart_equation_is_shown_between_the_ends_of_its_scales(G, shown):
    assert ("f_1" in notes.effective_length(G, 1, True).values) is shown


@pytest.mark.parametrize(("G", "K"), [(1.95, 18.05 / 20 * sqrt(2.95)), (2.05, 0.9 * sqrt(3.05))])
def test_the_two_formulas_for_sway(G, K):
    assert_values(notes.approximate_effective_length(G, G, True), {"value": K})


@pytest.mark.parametrize(("p", "tau"), [(0.38, 1), (0.3901, 1), (0.405, -2.724 * 0.405 * log(0.405)), (1.01, 1)])
def test_the_stiffness_reduction_begins(p, tau):
    assert_values(notes.stiffness_reduction(f"{p * 0.85 * 36} kip", "1 in2", "36 ksi"), {"value": tau}, 1e-7)


def test_a_frame_column_braced_between_floors_may_twist_over_its_length():
    assert [tried(varied(notes.frame_column, KL_y=KL_y)).get("KL_z") for KL_y in ("2 m", "5 m")] == [4000, None]


@pytest.mark.parametrize(
    ("supports", "uniform", "point"),
    [("pinned-pinned", 0, -0.2), ("fixed-pinned", -0.4, -0.3), ("fixed-fixed", -0.4, -0.2)],
)
def test_table_5_1(supports, uniform, point):
    P_e = pi**2 * 29_000 * 10 / 100**2
    for load, psi in (("uniform", uniform), ("at midspan", point)):
        r = notes.moment_amplification(
            f"{P_e / 2} kip", "10 in2", "1 in", "100 in", "1 kip*ft", supports=supports, load=load
        )
        assert_values(r, {"C_m": 1 + psi / 2})
