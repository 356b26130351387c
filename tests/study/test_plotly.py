import subprocess
import sys

import pytest
from plotly.graph_objects import Figure

import steeltools as st
from steeltools import e090
from steeltools.calc import limit_state, requirement
from steeltools.calc.figures import Chart
from steeltools.units import Force, Length, kN, mm, tonf
from steeltools.views._palette import LIGHT

BEAM = e090.flexure(section="W14X90", steel="A992", L_b="6 m", M_u="60 tonf-m")


def traces(figure):
    assert isinstance(figure, Figure)
    return {trace.name: trace for trace in figure.data}


@st.check
def strap(b: Length, P_u: Force) -> Force:
    R = b * kN / mm
    limit_state("Yielding", R, P_u)
    requirement("Width", b <= 80 * mm)
    return R


def test_curves_name_each_limit_state_and_keep_a_restyling():
    study = st.curves(BEAM, "L_b", lang="es", units="mks")
    point = traces(study.figure)["Punto actual"]
    assert (*point.x, *point.y) == pytest.approx((6, BEAM.capacity / (1000 * tonf * mm)))
    assert len(study.figure.data) > 3 and all(trace.showlegend for trace in study.figure.data)
    study.figure.update_layout(title="Mine")
    assert study.figure.layout.title.text == "Mine"


def test_a_map_and_its_surface_hold_the_ratio_and_mark_a_broken_rule():
    study = st.ratio_map(strap(b="50 mm", P_u="40 kN"), "b", "P_u", x_over=(20 * mm, "100 mm"), points=5)
    grid, (surface, level, point) = study.figure.data[0], study.surface.data
    assert (grid.type, surface.type) == ("heatmap", "surface") and "Fails" in traces(study.figure)
    for row, P_u in enumerate(grid.y):
        fails = [P_u > b * 1.000001 or b > 80 for b in grid.x]
        assert list(grid.z[row]) == list(surface.z[row]) == pytest.approx([P_u / b for b in grid.x])
        assert [bool(it) for it in surface.surfacecolor[row]] == ["Fails" in it for it in grid.text[row]] == fails
    assert level.z[0][0] == 1 and (*point.x, *point.y, *point.z) == pytest.approx((50, 40, 0.8))


def test_a_map_without_a_demand_shows_the_capacity_in_display_units():
    study = st.ratio_map(BEAM.replace(M_u=None), "L_b", "C_b", points=5, units="mks")
    assert study.surface.data[-1].z[0] == pytest.approx(BEAM.capacity / (1000 * tonf * mm))


def test_a_ranking_has_a_bar_to_each_side():
    figure = st.sensitivity(strap(b="50 mm", P_u="40 kN")).figure
    lowered, raised = ([bar.base + x for x in bar.x] for bar in figure.data)
    assert lowered == pytest.approx([40 / 45, 36 / 50]) and raised == pytest.approx([40 / 55, 44 / 50])


def test_sizing_shows_a_pass_with_conditions_in_amber():
    found = st.size(BEAM.replace(M_u="10 tonf-m", L_b="3 m"), family="WT")
    shown = traces(found.figure)
    amber, green = shown["OK with conditions"], shown["OK"]
    assert (amber.marker.color, green.marker.color) == (LIGHT["weld"], LIGHT["green"])
    assert set(amber.customdata) == {it.name for it in found._passing if it.conditions} != set()
    assert not set(amber.customdata) & set(green.customdata) and "Click" not in found.figure.to_json()


def test_a_chart_of_a_result_follows_the_configured_style():
    result = e090.beam_column(**e090.beam_column.example)
    chart = next(item for item in result.figures if isinstance(item, Chart))
    st.configure(units="mks")
    assert chart.figure.data[-1].y[0] == pytest.approx(result["P_u"] / tonf)


def test_plotly_loads_only_for_a_figure():
    code = """
import sys, steeltools as st
study = st.curves(st.e090.flexure(section="W14X90", steel="A992", L_b="3 m"), "L_b")
assert study.svg and "plotly" not in sys.modules and study.figure and "plotly" in sys.modules
"""
    subprocess.run([sys.executable, "-c", code], check=True)
