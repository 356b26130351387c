from dataclasses import replace
from functools import cache

import pytest

from steeltools import cirsoc701
from steeltools.calc import plain
from steeltools.calc.figures import Chart, Drawing, Label, Line, Polygon
from steeltools.materials import Alloy
from steeltools.standards.cirsoc701.compression.overall_buckling import COLUMN
from steeltools.standards.cirsoc701.elements import parts as elements
from steeltools.standards.cirsoc701.elements.curves import CURVED_WALL, curve_point
from steeltools.standards.cirsoc701.elements.local import CURVED_FLANGE, STIFFENED_WEB
from steeltools.standards.cirsoc701.elements.stiffened_elements import RIBBED, RIBBED_FLANGE
from steeltools.standards.cirsoc701.flexure.lateral import BAR, BEAM, BOX
from steeltools.standards.cirsoc701.materials.buckling_constants import nominal_crossing, with_constants
from steeltools.standards.cirsoc701.shear import PANEL, PLAIN_WEB
from tests.every_check.curves import assert_continuous, assert_monotonic
from tests.standards.cases import assert_values
from tests.standards.cirsoc701.by_formula import T6, WELDED, Curves

CURVES = [
    (COLUMN, Curves.column),
    (elements.OUTSTAND, Curves.outstand),
    (elements.ELASTIC_OUTSTAND, Curves.elastic_outstand),
    (elements.INTERNAL, Curves.internal),
    (RIBBED, Curves.ribbed),
    (CURVED_WALL, Curves.curved),
    (BEAM, Curves.beam),
    (BAR, Curves.bar),
    (BOX, Curves.box),
    (elements.ROUND_TUBE, Curves.tube),
    (elements.OUTSTAND_FLANGE, Curves.outstand),
    (elements.INTERNAL_FLANGE, Curves.internal),
    (CURVED_FLANGE, lambda curves, x: curves.curved(x, 1.17)),
    (RIBBED_FLANGE, Curves.ribbed),
    (elements.FREE_EDGE, Curves.free_edge),
    (elements.WEB, Curves.web),
    (replace(elements.WEB, m=1.2), lambda curves, x: curves.web(x, 1.2)),
    (STIFFENED_WEB, lambda curves, x: curves.web(x, 0.29)),
    (PLAIN_WEB, Curves.shear),
    (PANEL, lambda curves, x: curves.shear(x, 1.375)),
]


@cache
def every_metal():
    found = {}
    for name in Alloy.options():
        alloy = Alloy.parse(name)
        for welded, rows in ((False, alloy.rows), (True, alloy.welded_rows)):
            aged = not welded and name.partition("-")[2][:2] in ("T5", "T6")
            found |= {(row.F_yc, row.E, aged, row.F_yt): (name, row) for row in rows}
    return [(name, with_constants(row), Curves(*key)) for key, (name, row) in found.items()]


@pytest.mark.parametrize(("code", "formula"), CURVES, ids=[code.clause for code, _ in CURVES])
def test_every_alloy_follows_the_formula_and_never_gains_with_slenderness(code, formula):
    assert len(every_metal()) > 80
    for name, metal, curves in every_metal():
        _, S_1, S_2 = curve_point.plain(code, metal, 1.0)
        points = {S_2 * share for share in (0.001, 0.1, 0.3, 0.6, 0.9, 0.9999, 1.0001, 1.2, 3)}
        points = sorted(points | {S_1 * share for share in (0.9999, 1.0001) if S_1 > 0})
        found = [curve_point.plain(code, metal, x)[0] for x in points]
        assert found == pytest.approx([formula(curves, x) for x in points], rel=1e-7), name
        assert all(b <= 1.006 * a for a, b in zip(found, found[1:], strict=False)), name
        before, after = (curve_point.plain(code, metal, S_2 * share)[0] for share in (0.9999, 1.0001))
        assert 0.85 < after / before < 0.88 if code.clause == "C.5.3.1" else abs(after / before - 1) < 0.006, name


def test_the_unfactored_tube_curves_cross_except_in_the_softest_welded_metals():
    assert all((nominal_crossing.plain(metal) is None) == (metal.F_yc <= 45) for _, metal, _ in every_metal())
    r = cirsoc701.buckling_constants("5005-H34", welded=True)
    assert "C_t" not in r and "Ct does not exist" in r.latex()


@pytest.mark.parametrize(
    ("alloy", "constants"),
    [
        ("6063-T6", {"B_c": "187.80 MPa", "C_p": 74.04, "C_t": 190.8, "C_br": 81.16, "C_tb": 70.60, "C_v": 97.24}),
        ("6063-T5", {"B_c": "119.26 MPa", "C_p": 93.34, "C_t": 275.4, "C_br": 102.96, "C_tb": 95.32, "C_v": 122.61}),
    ],
)
def test_constants(alloy, constants):
    assert_values(cirsoc701.buckling_constants(alloy, t="3 mm"), constants, 5e-4)


def test_welded_metal_takes_the_constants_of_unaged_tempers():
    r = cirsoc701.buckling_constants("6061-T6", welded=True, filler="5356")
    assert_values(r, {"B_c": f"{WELDED.c[0]} MPa", "C_p": WELDED.p[2], "k_1": 0.5, "k_2": 2.04})


def test_a_first_limit_above_the_second_does_not_hide_buckling():
    # a_e/t = 63.9 lies below S1 = 64.0 and above S2 = 59.1.
    r = cirsoc701.web_shear("6061-T6", h=f"{63.9 * 1.7**0.5} mm", t="1 mm", a=f"{63.9 * 1.7**0.5} mm")
    assert_values(r, {"S_1": 64.0, "S_2": 59.07, "phi_F_vL": "118.4 MPa"}, 1e-3)


def test_a_negative_first_limit_leaves_no_plateau():
    flange = cirsoc701.curved_element("6061-T6", R_b="9 mm", t="1 mm", S_c="1 cm3")
    assert_values(flange, {"S_1": 0, "phi_F_nL": f"{0.85 * (296.11 - 10.662 * 3)} MPa"})
    box = cirsoc701.box_lateral_buckling("6063-T5", "0 m", "20 cm3", "30 cm4", "80 cm4", t="3 mm")
    assert_values(box, {"S_1": 0, "phi_F": f"{0.85 * 119.26} MPa"})


def test_the_second_limit_in_shear_is_where_the_factored_curves_first_cross():
    assert_values(cirsoc701.web_shear("5052-H32", h="100 mm", t="2 mm"), {"S_2": 80.9}, 1e-3)


@pytest.mark.parametrize("weld", ["none", "at the supports", "in the span"])
@pytest.mark.parametrize("alloy", ["6063-T6", "5083-H111"])
def test_a_column_weakens_steadily(alloy, weld):
    r = cirsoc701.global_buckling(alloy, "1 m", "20 mm", transverse_weld=weld)
    assert_continuous(r, "KL", "0.05 m", "4 m", jump=6e-3)
    assert_monotonic(r, "KL", "0.05 m", "4 m", rising=False, jump=6e-3)


def test_the_chart_has_both_metals_the_limits_and_the_case():
    [chart] = cirsoc701.flat_element("6061-T6", "60 mm", "2 mm", "both edges").figures
    unwelded, welded, current = chart.series
    assert unwelded.y == pytest.approx([T6.internal(x) for x in unwelded.x])
    assert welded.y == pytest.approx([WELDED.internal(x) for x in welded.x])
    assert (*current.x, *current.y) == pytest.approx((30, T6.internal(30)))
    assert [mark.x for mark in chart.marks] == pytest.approx([12.31, 32.84], rel=1e-3)


@pytest.mark.parametrize(
    ("alloy", "weld", "count", "S_2"),
    [
        ("2014-T6", "none", 2, Curves(360, 75200).c[2]),
        ("6061-T6", "at the supports", 4, 65.85),
        ("6061-T6", "in the span", 3, 132.2),
    ],
)
def test_the_chart_follows_the_welds(alloy, weld, count, S_2):
    r = cirsoc701.global_buckling(alloy, "1 m", "20 mm", transverse_weld=weld, filler="5356")
    [chart] = r.figures
    assert (len(chart.series), chart.series[-1].y[0]) == (count, pytest.approx(plain(r.value)))
    assert chart.marks[-1].x == pytest.approx(S_2, rel=1e-3)


@pytest.mark.parametrize(
    ("section", "welds", "element", "zones"),
    [
        ("I 200x150x4x6", {}, "Flanges (C.4.5.1)", 0),
        ("I 200x60x8x3", {"transverse_weld": "in the span"}, "Web (C.4.6)", 1),
        ("L 75x50x4", {"longitudinal_weld": "top seam"}, "Long leg (C.4.5.2)", 2),
        ("RHS 120x60x2", {"longitudinal_weld": "middle of the webs"}, "Webs (C.4.6)", 2),
        ("CHS 100x3", {"longitudinal_weld": "middle of the flanges"}, "Wall (C.4.9)", 2),
    ],
)
def test_the_drawing_marks_the_weakest_element_and_the_zones(section, welds, element, zones):
    figures = cirsoc701.compression(section, "6061-T6", "1 m", "1 m", **welds).figures
    assert [type(figure) for figure in figures] == [Chart, Chart, Drawing, Drawing]
    shapes = figures[2].shapes
    assert f"Weakest element: {element}" in [str(shape.text) for shape in shapes if isinstance(shape, Label)]
    assert sum(isinstance(shape, Polygon | Line) and shape.role == "weld" for shape in shapes) == zones
