import json
import re
from itertools import combinations
from math import inf, nan
from typing import get_args
from xml.etree import ElementTree

import pytest

from steeltools._style import Style
from steeltools.calc.figures import (
    Arrow,
    Axis,
    Band,
    Chart,
    Circle,
    Dimension,
    Drawing,
    Label,
    Line,
    Mark,
    Polygon,
    Role,
    Series,
)
from steeltools.views import chart_data, figure_svg, stylesheet
from steeltools.views._chart import ticks
from steeltools.views._palette import COLOURS, LIGHT
from steeltools.views._svg import text_box
from tests.views.samples import HOSTILE, envelope, plate

SI, MKS = Style(), Style("es", "mks", True)


def parts(figure, tag, how=SI):
    return ElementTree.fromstring(figure_svg(figure, how)).findall(f"{{*}}{tag}")


def texts(figure, how=SI):
    return ["".join(node.itertext()) for node in parts(figure, "text", how)]


def points(path):
    return [(float(x), float(y)) for x, y in re.findall(r"[ML](\S+) ([-\d.]+)", path.get("d"))]


def test_a_drawing_is_to_scale_with_y_upwards():
    (x0, y0), (x1, _), (_, y2), _ = points(parts(plate(150, 10), "path")[0])
    assert (x1 - x0) / (y0 - y2) == pytest.approx(2, rel=0.002)
    assert float(parts(plate(150, 10), "circle")[0].get("r")) / (x1 - x0) == pytest.approx(11 / 300, rel=0.01)


@pytest.mark.parametrize(
    ("how", "expected"), [(SI, "tw = 12.7 mm"), (MKS, "tw = 1,27 cm"), (Style(units="us"), "tw = 0.5 in")]
)
def test_dimensions_are_in_display_units(how, expected):
    assert expected in texts(plate(150, 12.7), how)


@pytest.mark.parametrize(("offset", "above"), [(20, True), (-20, False)])
def test_a_dimension_lies_to_the_left_of_its_direction(offset, above):
    (text,) = parts(Drawing("", [Dimension((0, 0), (3000, 0), offset, "L", span=True)]), "text")
    assert text.text == "L = 3 m"
    assert (float(text.get("y")) < 0) is above


@pytest.mark.parametrize("width", [20, 150, 900])
def test_texts_do_not_overlap_or_leave_the_frame(width):
    root = ElementTree.fromstring(figure_svg(plate(width, 10), SI))
    left, top, across, down = map(float, root.get("viewBox").split())
    boxes = []
    for node in root.findall("{*}text"):
        markup = node.text + "".join(f"<sub>{below.text}</sub>{below.tail or ''}" for below in node)
        place = float(node.get("x")), float(node.get("y")) - 4.2
        boxes.append(text_box(*place, markup, node.get("text-anchor"), "transform" in node.attrib))
    assert len(boxes) == 7
    assert max(a.overlap(b) for a, b in combinations(boxes, 2)) < 10
    assert all(left < box.left < box.right < left + across and top < box.top < box.bottom < top + down for box in boxes)


@pytest.mark.parametrize("role", get_args(Role))
def test_every_role_has_colours_for_both_themes(role):
    corners = [(0, 0), (9, 0), (9, 9)]
    shapes = [Polygon(corners, role), Line(corners, role), Circle((0, 0), 2, role), Arrow((0, 0), (5, 5), "F", role)]
    markup = figure_svg(Drawing("", [*shapes, Label((1, 1), "a", role=role)]), SI)
    light, dark = COLOURS[role]
    assert light in markup and "var(" not in markup
    assert f'[fill="{light}"]{{fill:{dark}}}' in stylesheet()


def test_light_colours_are_distinct():
    assert len(set(LIGHT.values())) == len(LIGHT)


@pytest.mark.parametrize(
    "figure",
    [
        Drawing("", []),
        Drawing("", [Arrow((1, 1), (1, 1)), Dimension((1, 1), (1, 1)), Polygon([]), Circle((1, 1), 0)]),
        Drawing("", [Dimension((0, 0), (30, 40), 5)]),
        Chart("", Axis("x"), Axis("y"), []),
        Chart("", Axis("x"), Axis("y"), [Series("a", [2], [-3])]),
        Chart(
            "",
            Axis("x"),
            Axis("y"),
            [Series("a", [1, 2, 3], [nan, inf, None])],
            [Mark("m", y=inf)],
            [Band("b", 2, inf)],
        ),
        Chart("", Axis("x"), Axis("y"), [Series("a", [0.3, 0.1 + 0.2], [1e-12, 1e12])]),
    ],
)
def test_degenerate_figures_are_valid(figure):
    markup = figure_svg(figure, SI)
    assert float(ElementTree.fromstring(markup).get("width")) > 0
    assert not re.search(r"nan|inf", markup)


@pytest.mark.parametrize(
    ("low", "high", "expected"),
    [
        (0, 93, [0, 20, 40, 60, 80, 100]),
        (-0.3, 0.7, [-0.4, -0.2, 0, 0.2, 0.4, 0.6, 0.8]),
        (0, 12, [0, 2.5, 5, 7.5, 10, 12.5]),
    ],
)
def test_ticks(low, high, expected):
    assert ticks(low, high, 5) == pytest.approx(expected)


def test_a_chart_names_its_axes_series_marks_and_bands():
    assert {"Lb (m)", "Design strength (kN)", "φPn", HOSTILE, "Lp", "Pu", "Plastic", "1000"} <= set(texts(envelope()))
    assert "Resistencia de diseño (tonf)" in texts(envelope(), MKS)


def test_a_point_lies_where_the_axes_say():
    labels = {"".join(node.itertext()): node for node in parts(envelope(), "text")}
    point = parts(envelope(), "circle")[0]
    assert float(point.get("cx")) == pytest.approx(float(labels["1"].get("x")))
    low, high = (float(labels[name].get("y")) - 4.2 for name in ("800", "1000"))
    assert float(point.get("cy")) == pytest.approx(low + (high - low) / 4, abs=0.2)


def test_a_gap_breaks_the_curve():
    strokes = [path for path in parts(envelope(), "path") if path.get("stroke") == LIGHT["accent"]]
    assert [len(points(path)) for path in strokes] == [2, 2, 2]  # Two runs and the legend's sample.


def test_plotly_data():
    found = json.loads(json.dumps(chart_data(envelope(), MKS), allow_nan=False))
    curve, hostile, current = found["data"]
    assert curve["name"] == "φP<sub>n</sub>"
    assert curve["x"] == [0, 2, 3, 4, 6]
    assert curve["y"][:3] == [pytest.approx(9e5 / 9806.65), pytest.approx(8e5 / 9806.65), None]
    assert "<" not in hostile["name"] and "$" not in hostile["name"]
    assert current["mode"] == "markers"
    layout = found["layout"]
    assert layout["xaxis"]["title"]["text"] == "L<sub>b</sub> (m)"
    assert [shape["x1"] for shape in layout["shapes"]] == [2, 6, 2, 1]
    assert layout["shapes"][-1]["y0"] == pytest.approx(6e5 / 9806.65)
    assert layout["separators"][0] == ","


def test_plotly_accepts_the_data():
    from plotly.graph_objects import Figure

    assert Figure(chart_data(envelope(), SI, dark=True)).layout.font.color == COLOURS["outline"][1]
