from math import pi, sqrt
from typing import Annotated, Literal

import pytest

import steeltools as st
from steeltools import e090
from steeltools._style import Style
from steeltools._text import say
from steeltools.calc import Between, OrZero, Signed, limit_state, requirement
from steeltools.calc.figures import Axis, Band, Chart, Series
from steeltools.study._curves import curve, plotted_inputs
from steeltools.study._ranges import input_range
from steeltools.units import Angle, Force, Length, Moment, Span, kN, m, mm
from steeltools.views._plot import convert

COLUMN = {"KL": "4.5 m", "r": "94 mm", "A_g": "171 cm2", "F_y": "345 MPa"}


@st.check(ranges={"L": ("0 m", "10 m")})
def beam(L: OrZero[Span], M_u: Moment, V_u: Force | None = None) -> Moment:
    if L > 8 * m:
        raise st.OutOfScope("1", "Too long.")
    M_d = 100 * kN * m
    V_d = 50 * kN
    limit_state("Flexure", M_d, M_u)
    limit_state("Shear", V_d, V_u)
    requirement("Least span", L >= 1 * m)
    return M_d


@st.check()
def assorted(
    n: int, t: Length, M: Signed[Moment], k: Annotated[float, Between(-1, 1)], theta: Angle, side: Literal["a", "b"]
) -> Length:
    s = n * t
    return s


def bands(chart):
    return [(say(band.label), band.start, band.end) for band in chart.bands]


def test_the_column_curve_changes_regime_where_the_slenderness_is_one_and_a_half():
    chart = curve(e090.flexural_buckling(**COLUMN, P_u="3000 kN"))
    edge = pytest.approx(1.5 * 94 * pi / sqrt(345 / 200000), abs=0.5)
    (first, _, end), (second, start, _) = bands(chart)
    assert (first.split()[0], second.split()[0], end, start) == ("Inelastic", "Elastic", edge, edge)
    line, point = chart.series
    assert line.y[-1] == pytest.approx(0.85 * 17100 * 0.877 * 200000 * (94 * pi / line.x[-1]) ** 2)
    assert (point.x, point.y) == ([4500], [pytest.approx(0.85 * 17100 * 345 * 0.658**0.400548, rel=1e-5)])
    assert [mark.y for mark in chart.marks] == [3e6]


def test_a_beam_is_plastic_up_to_its_first_limiting_length_and_elastic_past_its_second():
    result = e090.flexure(section="W14X90", steel="A992", L_b="6 m")
    L_p, L_r = (pytest.approx(result[name] / mm, abs=1) for name in ("L_p", "L_r"))
    plastic, inelastic, elastic = bands(curve(result))
    assert (plastic, inelastic, elastic[:2]) == (("Plastic", 0, L_p), ("Inelastic", L_p, L_r), ("Elastic", L_r))


def test_the_demand_is_a_line_when_it_is_the_input_plotted():
    chart = curve(e090.flexural_buckling(**COLUMN), "P_u")
    _, demand = chart.series
    assert demand.y == demand.x
    assert not chart.marks


def test_refused_points_are_gaps_and_a_broken_rule_is_named():
    chart = curve(beam(L="4 m", M_u="60 kN m"))
    line = chart.series[0]
    assert {y for x, y in zip(line.x, line.y, strict=True) if x > 8000.001} == {None}
    assert bands(chart) == [
        ("Not met: Least span", 0, pytest.approx(1000, abs=0.5)),
        ("Flexure", pytest.approx(1000, abs=0.5), pytest.approx(8000, abs=0.5)),
        ("Out of scope", pytest.approx(8000, abs=0.5), 10000),
    ]


@pytest.mark.parametrize("shear", ["10 kN", None])
def test_a_moment_and_a_force_never_share_an_axis(shear):
    chart = curve(beam(L="4 m", M_u="60 kN m", V_u=shear), "V_u")
    line = chart.series[0]
    assert line.y == pytest.approx([max(0.6, x / 50e3) for x in line.x])
    assert [mark.y for mark in chart.marks] == [1]


def test_a_count_is_sampled_at_whole_numbers_and_a_plain_value_is_plotted():
    line = curve(assorted(3, "10 mm", "0 kN m", 0, 30, "a")).series[0]
    assert (line.x, line.y) == (list(range(1, 10)), [10 * n for n in range(1, 10)])


def test_only_numbers_can_be_plotted_against():
    assert plotted_inputs(assorted) == ["n", "t", "M", "k", "theta"]
    with pytest.raises(st.InputError, match="not a number"):
        curve(assorted(3, "10 mm", "0 kN m", 0, 30, "a"), "side")


@pytest.mark.parametrize(
    ("check", "name", "value", "expected"),
    [
        (beam, "L", 4 * m, (0, 10000, 50)),
        (beam, "L", 20 * m, (0, 30000, 100)),
        (e090.flexural_buckling, "KL", 5 * m, (50, 13500, 50)),
        (e090.flexural_buckling, "P_u", None, (0, 6e6, 2e4)),
        (assorted, "t", 10 * mm, (2.5, 20, 0.1)),
        (assorted, "M", -50 * kN * m, (-1e8, 1e8, 1e6)),
        (assorted, "k", 0, (-1, 1, 0.01)),
        (assorted, "n", 12, (1, 24, 1)),
    ],
)
def test_ranges(check, name, value, expected):
    assert input_range(check, name, value) == pytest.approx(expected)


def test_a_range_is_round_in_the_display_system():
    ends = input_range(e090.flexural_buckling, "KL", 4.5 * m, Style(units="us"))
    assert [end / 304.8 for end in ends] == pytest.approx([0.2, 45, 0.2])


def test_a_band_has_the_colour_of_its_limit_states_curve():
    series = [Series(name, [0, 1], [1, 1]) for name in ("Governing", "A", "B")]
    shades = [Band(name, 0, 1) for name in ("B", "Other", "A")]
    plot = convert(Chart("", Axis("x"), Axis("y"), series, [], shades), Style())
    assert [shade.colour for shade in plot.shades] == [plot.curves[2].colour, "violet", plot.curves[1].colour]


def test_curves_of_two_methods_take_the_symbol_of_neither():
    column = e090.compression(section="W14X90", steel="A992", KL_x="4 m", KL_y="4 m")
    plot = convert(st.curves(column, "KL_y", method=["LRFD", "ASD"], lang="es")._picture, Style(lang="es"))
    assert (plot.y_title, [line.name for line in plot.curves]) == ("Capacidad (kN)", ["LRFD", "ASD"])
