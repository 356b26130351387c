from math import isnan, sqrt
from xml.etree.ElementTree import fromstring

import pytest

import steeltools as st
from steeltools import cirsoc701, e090
from steeltools._style import Style
from steeltools._text import say
from steeltools.calc import OrZero, Signed, limit_state, requirement, unchecked
from steeltools.study._curves import curve
from steeltools.units import Force, Length, Moment, Span, kN, m, mm
from steeltools.views import chart_data, figure_svg

BEAM = e090.flexure(section="W14X90", steel="A992", L_b="6 m", M_u="600 kN m")


@st.check(ranges={"L": ("1 m", "10 m"), "P": ("0 kN", "200 kN")})
def strut(L: Span, P: OrZero[Force] | None = None) -> Force:
    """Squashing governs up to 3 m, and buckling from there to 8 m."""
    if L > 8 * m:
        raise st.OutOfScope("1", "Too long.")
    P_y = 100 * kN
    P_e = 900 * kN * (m / L) ** 2
    limit_state("Squashing", P_y, P)
    limit_state("Buckling", P_e, P)
    P_d = min(P_y, P_e)
    return P_d


@st.check(ranges={"L": ("0 m", "10 m")})
def stairs(L: OrZero[Span], P: Force) -> Force:
    """Plateaus of 100, 50, 80 and 20 kN, with a gap before the third."""
    if 5 * m < L < 6 * m:
        raise st.OutOfScope("1", "Not tabulated.")
    if L <= 2 * m:
        P_d = 100 * kN
    elif L <= 5 * m:
        P_d = 50 * kN
    elif L < 7 * m:
        P_d = 80 * kN
    else:
        P_d = 20 * kN
    limit_state("Strength", P_d, P)
    return P_d


@st.check()
def bolts(n: int, s: Length, P: Force, M: Signed[Moment] = 0 * kN * m, blind: bool = False) -> Force:
    R_d = n * 30 * kN
    P_t = P + abs(M) / m
    limit_state("Shear", R_d, P_t)
    requirement("Spacing", s >= 60 * mm)
    if blind:
        unchecked("Bearing")
    return R_d


def test_curves_have_a_column_for_each_limit_state_and_a_reason_for_each_gap():
    study = st.curves(strut("4 m", "50 kN"), at=["2 m", "6 m", "9 m"])
    table = study.table
    assert list(table["L [m]"]) == [2, 6, 9]
    assert list(table["Squashing [kN]"][:2]) == [100, 100]
    assert list(table["Buckling [kN]"][:2]) == pytest.approx([225, 25])
    assert list(table["capacity [kN]"][:2]) == pytest.approx([100, 25])
    assert list(table["governing"]) == ["Squashing", "Buckling", ""]
    assert isnan(table["Buckling [kN]"][2])
    assert table["reason"][2].endswith("Too long.")
    assert study.remarks == ("From about 8 m to 9 m: Outside the scope of 1: Too long.",)
    assert [say(series.name) for series in study._picture.series][:3] == ["Governing", "Squashing", "Buckling"]


def test_curves_can_show_ratios_and_need_no_value_of_the_varied_input():
    table = st.curves(strut, "L", at=["2 m", "6 m"], P="50 kN", show="ratio", units="us").table
    assert list(table["L [ft]"]) == pytest.approx([2 / 0.3048, 6 / 0.3048])
    assert list(table["Buckling"]) == pytest.approx([50 / 225, 2])


def test_a_step_is_drawn_upright():
    line = curve(stairs("1 m", "10 kN")).series[0]
    high = max(x for x, y in zip(line.x, line.y, strict=True) if y == 100e3)
    assert min(x for x in line.x if x > high) - high < 1


def test_a_ratio_axis_stops_short_of_an_instability():
    member = cirsoc701.beam_column("L 75x6", "6061-T6", "1 m", "1 m", "1 m", "9 kN", "0.4 kN*m", C_mx=1)
    chart = curve(member)
    assert max(filter(None, chart.series[0].y)) > 1000
    assert chart_data(chart, Style())["layout"]["yaxis"]["range"] == [0, 2]
    assert ">1.5<" in figure_svg(chart, Style())
    far = curve(member.replace(P_u="170 kN"))
    assert (far.y.cap, say(far.marks[-1].label)[:13]) == (5, "Off the scale")


def test_a_broken_rule_is_shaded_as_failing():
    assert curve(bolts(4, "80 mm", "100 kN"), "s").bands[0].colour == "tension"


def test_a_design_table_has_a_column_for_each_section():
    study = st.curves(e090.flexure, "L_b", at=["1 m", "9 m"], section=["W14X61", "W14X90"], steel="A992", units="mks")
    assert list(study.table) == ["L_b [m]", "W14X61 [tonf·m]", "W14X90 [tonf·m]", "reason"]
    assert study.table["W14X61 [tonf·m]"][0] == pytest.approx(0.9 * 345 * 102 * 25.4**3 / 9.80665e6, rel=2e-3)
    assert study.table["W14X90 [tonf·m]"][1] == pytest.approx(BEAM.replace(L_b="9 m").capacity / (9.80665 * kN * m))
    assert "<td>9</td>" in study._repr_html_()


def test_a_family_is_tabulated_whole_and_plotted_in_part():
    study = st.curves(BEAM, family="W12", at=["2 m", "4 m"])
    assert (len(study._picture.series), study.table.shape) == (12, (2, 29 + 2))


def area(pieces):
    return sum(
        abs(sum(x_0 * y_1 - x_1 * y_0 for (x_0, y_0), (x_1, y_1) in zip(it, [*it[1:], it[0]], strict=True))) / 2
        for it in pieces
    )


def test_a_map_has_the_unit_contour_and_the_regions_where_they_are():
    study = st.ratio_map(strut("4 m", "50 kN"), "L", "P", y_over=("1 kN", "200 kN"))
    figure = study._picture
    points = [point for segment in figure.boundary for point in segment]
    assert [y for _, y in points] == pytest.approx([min(100e3, 900e9 / x**2) for x, _ in points], rel=2e-3)
    widths = {say(region.label): area(region.pieces) / 199e3 for region in figure.regions}
    # Each of two borders is the middle of an eighth of a cell.
    assert widths == pytest.approx({"Squashing": 2000, "Buckling": 5000, "Out of scope": 2000}, abs=9000 / 49 / 8)
    assert area(figure.failing) == pytest.approx(200e3 * 7000 - 100e3 * 2000 - 900e9 * (1 / 3000 - 1 / 8000), rel=5e-3)
    assert study.remarks[0].endswith("Too long.")
    assert (len(study.table), list(study.table)[:2]) == (2500, ["L [m]", "P [kN]"])


def test_under_one_interaction_the_regions_are_the_limit_states_that_feed_it():
    figure = st.ratio_map(e090.beam_column(**e090.beam_column.example), "KL_x", "KL_y", points=12)._picture
    assert {"Compression: Flexural buckling about x", "Compression: Flexural buckling about y"} <= {
        say(region.label) for region in figure.regions
    }


def test_the_ranking_follows_the_formula():
    table = st.sensitivity(strut("6 m", "20 kN")).table
    assert list(table["input"]) == ["L", "P"]
    assert list(table["ratio lowered"]) == pytest.approx([0.8 * 0.81, 0.8 * 0.9])
    assert list(table["swing [%]"]) == pytest.approx([40, 20])
    assert st.sensitivity(strut("6 m"), change=0.2).table["capacity raised [kN]"][0] == pytest.approx(25 / 1.44)


def test_the_strength_of_the_material_is_ranked():
    table = st.sensitivity(BEAM, section="W14X61", L_b="1 m").table.set_index("input")
    assert table["swing [%]"]["F_y"] == pytest.approx(100 * (1 / 0.9 - 1 / 1.1))
    assert table["swing [%]"]["F_u"] == 0
    stub = st.sensitivity(cirsoc701.global_buckling("6351-T6", "10 mm", "50 mm")).table
    assert (stub["input"][0], stub["swing [%]"][0]) == ("F_y", pytest.approx(20))


def test_the_ranking_says_what_its_bars_cannot():
    assert st.sensitivity(bolts(4, "62 mm", "60 kN")).remarks == (
        "With s lowered: “Spacing” fails.",
        "Whole numbers move by one: n.",
        "Not varied, being zero: M.",
    )
    assert st.sensitivity(strut("7.5 m", "9 kN")).remarks[0].startswith("With L raised: Outside the scope")


@pytest.mark.parametrize(
    ("result", "name", "options", "text"),
    [
        (strut("4 m", "50 kN"), "L", {}, "4.242 m"),  # 4.24264 would round up.
        (strut("4 m", "50 kN"), "L", {"units": "us"}, "13.91 ft"),
        (strut("4 m", "50 kN"), "L", {"max_ratio": 0.5}, "3 m"),
        (strut("4 m", "5 kN"), "L", {}, "8 m"),
        (strut("2 m"), "P", {}, "100 kN"),
        (stairs("1 m", "90 kN"), "L", {}, "2 m"),
        (stairs("1 m", "70 kN"), "L", {}, "6.999 m"),
        (stairs("1 m", "70 kN"), "L", {"over": ("0 m", "4 m")}, "2 m"),
        (bolts(2, "80 mm", "100 kN"), "n", {}, "4"),
        (bolts(4, "80 mm", "100 kN"), "s", {}, "60 mm"),
        (bolts(4, "80 mm", "100 kN"), "M", {"find": "smallest"}, "-20 kN·m"),
        (bolts(40, "80 mm", "100 kN"), "P", {}, "1200 kN"),
    ],
)
def test_goal_seek_gives_a_value_that_passes_as_it_is_shown(result, name, options, text):
    goal = st.goal_seek(result, name, **options)
    assert (goal.status, goal.text) == ("found", text)
    assert text in repr(goal)
    assert result.replace(**{name: text}).ok
    assert goal.result.inputs[name] == goal.value


def test_goal_seek_lists_the_stretches_in_between():
    goal = st.goal_seek(stairs("1 m", "70 kN"))
    assert list(goal.table["status"]) == ["pass", "fail", "out of scope", "pass", "fail"]
    assert list(goal.table["L to [m]"][:4]) == pytest.approx([2, 5, 6, 7])
    assert "From about 2 m to 5 m: “Strength” fails." in goal.remarks
    assert st.goal_seek(strut("4 m", "50 kN")).value / m == pytest.approx(sqrt(18), abs=1e-3)


@pytest.mark.parametrize(
    ("result", "name", "find", "status", "words"),
    [
        (strut("4 m", "150 kN"), "L", None, "none", "The lowest ratio is 1.5"),
        (bolts(4, "80 mm", "100 kN", blind=True), "n", None, "none", "Not checked: Bearing"),
        (bolts(4, "80 mm", "100 kN"), "s", "largest", "no limit", "No upper limit"),
        (strut("4 m", "50 kN"), "L", "smallest", "no limit", "No lower limit"),
        (BEAM.replace(L_b="1 m"), "C_b", None, "no limit", "No limit was found"),
    ],
)
def test_goal_seek_says_when_there_is_no_answer(result, name, find, status, words):
    goal = st.goal_seek(result, name, find=find)
    assert (goal.status, goal.value, goal.result) == (status, None, None)
    assert words in repr(goal)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: st.curves(3), "Give a result"),
        (lambda: st.curves(BEAM, "section"), "numeric input"),
        (lambda: st.curves(BEAM, over="3 m"), "two ends"),
        (lambda: st.curves(BEAM, over=("3 m", "300 cm")), "different ends"),
        (lambda: st.curves(BEAM, over=(1, 5)), "unit"),
        (lambda: st.curves(BEAM, "L_b", L_b=["1 m", "2 m"]), "as a list in at"),
        (lambda: st.curves(BEAM, family="W14", C_b=[1, 2]), "one input only"),
        (lambda: st.curves(strut, over=("9 m", "12 m")), "Too long"),
        (lambda: st.curves(strut("2 m"), show="ratio"), "nothing to plot"),
        (lambda: st.ratio_map(BEAM, "L_b", "L_b"), "two different"),
        (lambda: st.ratio_map(BEAM, points=1), "at least 5"),
        (lambda: st.sensitivity(BEAM, change=10), "at most 0.9"),
        (lambda: st.goal_seek(strut("2 m")), "without a demand"),
        (lambda: st.goal_seek(st.lrfd_notes.effective_length(1, 2, True)), "no limit state"),
        (lambda: st.goal_seek(BEAM, find="longest"), "largest"),
    ],
)
def test_refusals(call, words):
    with pytest.raises(st.InputError, match=words):
        call()


@pytest.mark.parametrize("study", ["curves", "ratio_map", "sensitivity", "goal_seek"])
def test_each_study_is_a_plot_in_the_users_language_and_units(study):
    found = getattr(st, study)(BEAM, lang="es", units="mks")
    words = "".join(fromstring(found.svg).itertext())
    assert "Demanda" in words
    assert "kN" not in words
    assert found.svg in found._repr_html_()
