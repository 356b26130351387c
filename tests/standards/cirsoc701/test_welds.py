"""Welded members, F.2, in 6061-T6 with a welded yield stress of 105 MPa."""

from math import acos, pi, sqrt

import pytest

from steeltools import InputError, OutOfScope
from steeltools import cirsoc701 as c
from steeltools.calc import plain
from steeltools.sections import AluminiumSection
from steeltools.standards.cirsoc701.welds.zones import affected_areas
from tests.standards.cases import assert_values
from tests.standards.cirsoc701.by_formula import T6, WELDED

I = plain(AluminiumSection.parse("I 200x100x8x5"))
JUNCTION = 55.8 * 8 + 25.4 * 5
ARC = 2 * acos(2 / 3 * 75 / 73.5) * 73.5 * 3


def blend(share, base, welded):
    return base - share * (base - welded)


@pytest.mark.parametrize(
    ("text", "where", "side", "areas"),
    [
        (I.name, "at the junctions", None, (2 * JUNCTION, 2520)),
        (I.name, "at the junctions", "top", (55.8 * 8 + (100 / 3 - 8) * 5, 800 + (100 / 3 - 8) * 5)),
        (I.name, "at the junctions", "left", (0, 2 * 8 * 50 / 3)),
        (I.name, "middle of the webs", None, (254, 2520)),
        (I.name, "middle of the webs", "bottom", (0, 800 + (100 / 3 - 8) * 5)),
        ("RHS 120x60x2", "top seam", None, (101.6, 704)),
        ("RHS 120x60x2", "middle of the flanges", None, (203.2, 704)),
        ("RHS 120x60x2", "middle of the webs", "right", (101.6, 240 + 32)),
        ("SHS 40x2", "at the junctions", None, (304, 304)),
        ("L 75x50x5", "at the junctions", None, (30.4 * 5 + 25.4 * 5, 600)),
        ("CHS 150x3", "top seam", None, (152.4, pi * 441)),
        ("CHS 150x3", "top seam", "top", (152.4, ARC)),
        ("CHS 150x3", "top seam", "bottom", (0, ARC)),
        ("CHS 150x3", "middle of the flanges", "bottom", (152.4, ARC)),
        ("CHS 150x3", "middle of the webs", "left", (152.4, ARC)),
        ("CHS 25x2", "middle of the webs", None, (pi * 46, pi * 46)),
    ],
)
def test_affected_areas(text, where, side, areas):
    assert affected_areas.plain(AluminiumSection.parse(text), where, side) == pytest.approx(areas)


@pytest.mark.parametrize(
    ("slenderness", "weld", "stress"),
    [
        (5, "at the supports", 0.95 * 105),
        (50, "at the supports", (1 - 0.21 * 50 / pi * sqrt(240 / 69600)) * 105),
        (75, "at the supports", 0.748 * 105),
        (120, "at the supports", T6.column(120)),
        (120, "in the span", WELDED.column(120)),
    ],
)
def test_transverse_welds_in_a_column(slenderness, weld, stress):
    r = c.global_buckling("6061-T6", f"{slenderness} cm", "1 cm", t="5 mm", transverse_weld=weld)
    assert plain(r.value) == pytest.approx(stress)


@pytest.mark.parametrize(("b", "stress"), [(20, 0.95 * 105), (100, T6.internal(100))])
def test_an_element_welded_on_its_edges(b, stress):
    r = c.flat_element("6061-T6", f"{b} mm", "1 mm", "both edges", weld="at the supports")
    assert plain(r.value) == pytest.approx(stress)


def test_a_column_welded_at_the_junctions():
    whole = blend(2 * JUNCTION / 2520, T6.column(700 / I.r_y), WELDED.column(700 / I.r_y))
    r = c.compression(I.name, "6061-T6", "0.7 m", "0.7 m", longitudinal_weld="at the junctions")
    assert plain(r.value) == pytest.approx(80 * whole + 2440 * 0.95 * 105)


def test_a_column_with_seams_in_its_walls():
    share, r_y = 203.2 / 704, plain(AluminiumSection.parse("RHS 120x60x2")).r_y
    whole = blend(share, T6.column(600 / r_y), WELDED.column(600 / r_y))
    webs, flanges = (min(whole, blend(share, T6.internal(x), WELDED.internal(x))) for x in (58, 28))
    r = c.compression("RHS 120x60x2", "6061-T6", "0.6 m", "0.6 m", longitudinal_weld="middle of the webs")
    assert plain(r.value) == pytest.approx(16 * whole + 464 * webs + 224 * flanges)


def test_a_small_affected_area_is_ignored_and_a_weld_in_the_span_overrides():
    plainly = {"section": I.name, "alloy": "6061-T6", "KL_x": "2 m", "KL_y": "2 m"}
    seam = plainly | {"longitudinal_weld": "middle of the webs"}
    assert c.compression(**seam).value == c.compression(**plainly).value
    assert plain(c.compression(**seam, transverse_weld="in the span").value) == pytest.approx(
        2520 * WELDED.column(2000 / I.r_y)
    )


def test_a_round_tube_with_a_circumferential_weld():
    r = c.flexure("CHS 120x3", "6061-T6", "2 m", transverse_weld="at the supports")
    S = pi * (120**4 - 114**4) / (32 * 120)
    expected = 1.17 * 0.95 * 105, 1.24 * 0.85 * 165, WELDED.tube(19.5)
    assert [plain(state.capacity) / S for state in r.limit_states] == pytest.approx(expected)
    with pytest.raises(OutOfScope, match="Rb/t = 20"):
        c.compression("CHS 150x3", "6061-T6", "1 m", "1 m", transverse_weld="at the supports")


FLANGE = (55.8 * 8 + (100 / 3 - 8) * 5) / (800 + (100 / 3 - 8) * 5)
X = 2000 / I.r_y


@pytest.mark.parametrize(
    ("welds", "stresses"),
    [
        ({"transverse_weld": "at the supports"}, (99.75, 140.25, 99.75, 99.75, 129.675)),
        (
            {"transverse_weld": "in the span"},
            (99.75, 140.25, WELDED.beam(X), WELDED.outstand(47.5 / 8), WELDED.web(36.8)),
        ),
        (
            {"longitudinal_weld": "at the junctions"},
            (
                blend(FLANGE, 228, 99.75),
                blend(FLANGE, 221, 140.25),
                blend(FLANGE, T6.beam(X), WELDED.beam(X)),
                99.75,
                129.675,
            ),
        ),
    ],
)
def test_beams(welds, stresses):
    r = c.flexure(I.name, "6061-T6", "2 m", **welds)
    assert [plain(state.capacity) / I.S_x for state in r.limit_states] == pytest.approx(stresses)


def test_a_seam_on_top_weakens_only_the_side_it_is_on():
    r = c.flexure("SHS 100x5", "6061-T6", "2 m", compressed="both", longitudinal_weld="top seam")
    S, share = (100**4 - 90**4) / 600, 254 / (500 + 10 * (50 / 3 - 5))
    found = [plain(state.capacity) / S for state in r.limit_states]
    assert found[0::4] == pytest.approx([228, blend(share, 228, 99.75)])
    assert found[2::4] == pytest.approx([blend(share, T6.internal(18), WELDED.internal(18)), T6.internal(18)])


@pytest.mark.parametrize(
    ("welds", "stress"),
    [
        ({"transverse_weld": "at the supports"}, 99.75),
        ({"longitudinal_weld": "middle of the webs"}, blend(0.508, 228, 99.75)),
    ],
)
def test_a_flat_bar_about_its_minor_axis(welds, stress):
    r = c.flexure("PL 100x8", "6061-T6", "2 m", axis="y", **welds)
    assert plain(r.limit_states[-1].capacity) == pytest.approx(1.3 * stress * 6400 / 6)


@pytest.mark.parametrize(
    ("given", "yielding", "rupture"),
    [
        ({"transverse_weld": "at the supports"}, 99.75 * 800, 140.25 * 800),
        ({"longitudinal_weld": "middle of the webs"}, blend(0.508, 228, 99.75) * 800, blend(0.508, 221, 140.25) * 800),
        (
            {"longitudinal_weld": "middle of the webs", "A_n": "6 cm2"},
            blend(406.4 / 600, 228, 99.75) * 800,
            blend(406.4 / 600, 221, 140.25) * 600,
        ),
    ],
)
def test_tension(given, yielding, rupture):
    assert_values(c.tension("PL 100x8", "6061-T6", **given), {"phi_P_ny": f"{yielding} N", "phi_P_nu": f"{rupture} N"})


@pytest.mark.parametrize(("A_w", "stress"), [(14.9, 150), (15, 142.5), (100, 100)])
def test_partly_welded_stress(A_w, stress):
    assert_values(c.partly_welded_stress("150 MPa", "100 MPa", f"{A_w} cm2", "100 cm2"), {"value": f"{stress} MPa"})


@pytest.mark.parametrize(
    ("check", "changes", "message"),
    [
        (c.partly_welded_stress, {"A_w": "25 cm2"}, "area that contains it"),
        (c.partly_welded_stress, {"phi_F_w": "150 MPa"}, "the unwelded one"),
        (c.compression, {"section": "CHS 100x4", "longitudinal_weld": "at the junctions"}, "no such place"),
        (c.compression, {"section": "RB 50", "longitudinal_weld": "top seam"}, "no such place"),
        (c.compression, {"alloy": "6066-T6", "transverse_weld": "in the span"}, "no welded properties"),
    ],
)
def test_refusals(check, changes, message):
    with pytest.raises(InputError, match=message):
        check(**check.example | changes)
