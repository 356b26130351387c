"""Chapter 7 and Appendix 6.2.3. Expected values are model-computed, in N and mm, unless a source is named."""

from math import sqrt

import pytest

import steeltools as st
from steeltools import e090, sections
from steeltools.calc import plain
from steeltools.calc.figures import Polygon
from steeltools.units import kN, m, magnitude, mm
from tests.every_check.curves import assert_continuous, assert_monotonic
from tests.standards.cases import assert_values

STEEL, STRONG = "250/400 MPa", "345/450 MPa"
GIRDER = "I 1536x450x18x8"
WEB = {"d": "1536 mm", "h": "1500 mm", "t_w": "8 mm", "F_yw": "250 MPa"}


def changed(check, **changes):
    return check(**check.example | changes)


def girder_moment(name, F_yf, L_b, C_b=1.0, F_yw=None, side="top"):
    """7.2 in plain arithmetic."""
    s, F_yw = plain(sections.section(name)), F_yw or F_yf
    b, t, y = (s.b_f, s.t_f, s.y_bar) if side == "top" else (s.b_fb, s.t_fb, s.d - s.y_bar)
    h_c, a_r, root = 2 * (y - t), s.h * s.t_w / (b * t), sqrt(F_yf)
    r_T = sqrt((t * b**3 + h_c / 6 * s.t_w**3) / 12 / (b * t + h_c / 6 * s.t_w))
    k_c = min(max(4 / sqrt(s.h / s.t_w), 0.35), 0.763)

    def stress(x, p, r, c, C_b):
        return min(F_yf, C_b * (F_yf * (1 - (x - p) / (r - p) / 2) if x <= r else c / x**2))

    F_cr = min(
        stress(L_b / r_T, 788 / root, 1985 / root, 1_970_000, C_b),
        stress(b / 2 / t, 170 / root, 604 * sqrt(k_c) / root, 180_690 * k_c, 1),
    )
    R_PG = min(1, 1 - a_r / (1200 + 300 * a_r) * (h_c / s.t_w - 2550 / sqrt(F_cr)))
    R_c, R_t = ((12 + a_r * (3 * x - x**3)) / (12 + 2 * a_r) for x in (min(F_yw / F_cr, 1), F_yw / F_yf))
    return 0.9 * s.I_x * min(R_PG * R_c * F_cr / y, R_t * F_yf / (s.d - y))


@pytest.mark.parametrize(
    ("F_yf", "a", "limit"),
    [(250, 2250, 332.04), (250, 2260, 319.46), (250, None, 260), (345, None, 242.24), (345, 1000, 282.65)],
)
def test_greatest_web_slenderness(F_yf, a, limit):
    r = e090.girder_web_limit("1500 mm", "5 mm", f"{F_yf} MPa", a and a * mm)
    assert_values(r, {"value": limit, "ratio": 300 / limit, "ok": limit > 300})


def test_case_e090_22():
    r = changed(e090.girder_flexure, r_T="116.34 mm")
    expected = {"k_c": 0.35, "F_crb": "250 MPa", "F_crf": "231.56 MPa", "a_r": 1.4815, "R_PG": 0.98205}
    assert_values(r, expected | {"M_nt": "3770.5 kN*m", "M_nc": "3429.6 kN*m", "capacity": "3086.7 kN*m"})
    assert_values(e090.flexure(GIRDER, STEEL, "5 m"), {"r_T": "116.34 mm", "capacity": "3086.7 kN*m"})


def test_given_unequal_flanges_and_a_stocky_web():
    r = changed(e090.girder_flexure, S_xt="11000 cm3", h_c="1200 mm")
    assert_values(r, {"R_PG": 1, "capacity": "2475 kN*m", "governing": "Yielding of the tension flange"})
    assert "not slender" in r.warnings[0]


@pytest.mark.parametrize(
    ("name", "L_b", "C_b", "side", "governing"),
    [
        ("I 1550x400x25x8", 0, 1, "top", "Yielding of the compression flange"),
        ("I 1550x400x25x8", 9000, 1, "top", "Lateral-torsional buckling"),
        ("I 1550x400x25x8", 9000, 1.2, "top", "Lateral-torsional buckling"),
        ("I 1550x400x25x8", 9000, 2, "top", "Yielding of the compression flange"),
        ("I 1550x400x25x8", 18000, 1.3, "top", "Lateral-torsional buckling"),
        ("I 1550x400x25x8", 13500, 2.5, "top", "Yielding of the compression flange"),
        ("I 1520x500x10x8", 2000, 1, "top", "Flange local buckling"),
        ("I 1550x500x30x8x300x20", 2000, 1, "top", "Yielding of the tension flange"),
        ("I 1550x500x30x8x300x20", 6000, 1, "bottom", "Lateral-torsional buckling"),
        ("I 1250x400x30x8x300x20", 0, 1, "bottom", "Yielding of the compression flange"),  # By A-2.5-2 alone.
    ],
)
def test_flexure_goes_to_chapter_7(name, L_b, C_b, side, governing):
    r = e090.flexure(name, STEEL, L_b * mm, C_b, compressed=side)
    assert magnitude(r.capacity) == pytest.approx(girder_moment(name, 250, L_b, C_b, side=side))
    assert r.governing == governing


@pytest.mark.parametrize(("name", "side"), [("I 850x400x25x6", "top"), ("I 850x400x25x6x380x25", "bottom")])
def test_an_axial_force_can_make_a_girder(name, side):
    r = e090.beam_column(name, STEEL, "3 m", "3 m", "7 m", "2000 kN", "500 kN*m", compressed=side)
    assert magnitude(r["phi_M_nx"]) == pytest.approx(girder_moment(name, 250, 7000, side=side))


def test_strength_falls_smoothly_with_the_unbraced_length():
    r = e090.flexure("I 1550x400x25x8", STEEL, "5 m")
    assert_continuous(r, "L_b", "0 m", "30 m", jump=1e-3)
    assert_monotonic(r, "L_b", "0 m", "30 m", rising=False, jump=1e-3)


@pytest.mark.parametrize("L_b", [0, 6000, 14000])
def test_hybrid_girder(L_b):
    r = e090.hybrid_beam("I 1550x400x25x8", STRONG, STEEL, L_b * mm)
    assert magnitude(r.capacity) == pytest.approx(girder_moment("I 1550x400x25x8", 345, L_b, F_yw=250))


def test_hybrid_beam_with_equal_flanges():
    r = e090.hybrid_beam("I 640x300x20x10", STRONG, STEEL, "0 m")
    assert magnitude(r.capacity) == pytest.approx(0.9 * (345 * 6000 * 620 + 250 * 10 * 600**2 / 4))


@pytest.mark.parametrize(
    ("name", "M_p"),
    [
        # Plate forces of 2070, 1500 and 1380 kN put the axis 162 mm into the web.
        ("I 640x300x20x10x200x20", 2070e3 * 172 + 2500 * (162**2 + 438**2) / 2 + 1380e3 * 448),
        # 5175, 1500 and 690 kN: the axis is in the top flange, 21.348 mm down.
        ("I 640x500x30x10x200x10", 172_500 * (21.348**2 + 8.652**2) / 2 + 1500e3 * 308.652 + 690e3 * 613.652),
    ],
)
def test_hybrid_beam_with_unequal_flanges(name, M_p):
    assert magnitude(e090.hybrid_beam(name, STRONG, STEEL, "0 m").capacity) == pytest.approx(0.9 * M_p, rel=1e-5)


def test_unequal_hybrid_with_its_small_flange_in_compression():
    name = "I 640x300x20x6x200x20"
    s = plain(sections.section(name))
    M_p = 2070e3 * 80 + 1500 * (70**2 + 530**2) / 2 + 1380e3 * 540  # The axis is 70 mm into the web.
    M_r = (12 + 0.9 * (3 * 250 / 345 - (250 / 345) ** 3)) / 13.8 * 345 * s.S_x
    compact, limit = 1680 / sqrt(345), 665 / sqrt(345) * (1 + 2.83 * 300 / (620 - s.y_bar))
    M_n = M_p - (M_p - M_r) * (100 - compact) / (limit - compact)
    r = e090.hybrid_beam(name, STRONG, STEEL, "0 m", compressed="bottom")
    assert (magnitude(r.capacity), r.governing) == (pytest.approx(0.9 * M_n), "Web local buckling")


def test_a_web_of_the_same_steel_is_not_hybrid():
    assert e090.hybrid_beam("W18X50", STRONG, STRONG, "3 m").capacity == e090.flexure("W18X50", STRONG, "3 m").capacity


def test_case_e090_23():
    r = e090.stiffener_area(**WEB, a="1800 mm", V_u="1000 kN")
    assert_values(r, {"k_v": 8.4722, "C_v": 0.29304, "phi_V_n": "1139 kN", "value": "1529.4 mm2"})
    assert_values(e090.stiffener_inertia("1800 mm", "1500 mm", "8 mm"), {"j": 0.5, "value": "460800 mm4", "ok": None})


def test_published_end_panel():
    """AISC Design Examples v13.0 (2005), Example G.8b."""
    r = e090.tension_field("36 in", "32.865 in", "0.313 in", "36 ksi", "59.157 in")
    assert_values(r, {"k_v": 6.54, "C_v": 0.721, "V_n": "176 kip", "capacity": "159 kip"}, 0.01)


@pytest.mark.parametrize(
    ("t_w", "a", "panel", "share"),
    [
        (20, 1500, "interior", 1),
        (14, 1500, "interior", 0.9184 + 0.0816 / (1.15 * sqrt(2))),
        (14, 1500, "end", 0.9184),
        (8, 1500, "interior", 0.345884 + 0.654116 / (1.15 * sqrt(2))),
        (8, 1500, "hybrid or tapered", 0.345884),
        (8, 2900, "interior", 0.172942),  # a/h is above (260/187.5)².
        (12, 4600, "interior", 0.38912),  # a/h is above 3.
    ],
)
def test_tension_field(t_w, a, panel, share):
    r = e090.tension_field(**WEB | {"t_w": t_w * mm}, a=a * mm, panel=panel)
    assert magnitude(r.capacity) == pytest.approx(0.54 * 250 * 1536 * t_w * share, rel=1e-5)


def test_shear_counts_a_tension_field_only_when_asked():
    assert_values(e090.shear(GIRDER, STEEL, "1800 mm"), {"capacity": "485.05 kN"})
    r = e090.shear(GIRDER, STEEL, "1800 mm", tension_field=True)
    assert_values(r, {"capacity": "1139 kN"})
    assert "interior panel" in r.warnings[0]
    assert_values(e090.shear(GIRDER, STEEL, "5 m", tension_field=True), {"capacity": "286.89 kN"})
    assert_values(e090.shear("I 1540x300x20x5", STEEL, "1 m"), {"capacity": 0.9 * 182 * 16.25 * 7700 / 300**2 * kN})


@pytest.mark.parametrize(
    ("t_w", "V_u", "strength", "ok"),
    [
        (8, 280, 286.89, True),
        (8, 300, 286.89, False),
        (8, None, 286.89, None),
        (25, 300, 5184, True),
        (5, 10, 70.042, False),
    ],
)
def test_need_for_stiffeners(t_w, V_u, strength, ok):
    r = e090.stiffener_need(**WEB | {"t_w": t_w * mm}, V_u=V_u and V_u * kN)
    assert_values(r, {"value": strength * kN, "ok": ok})


@pytest.mark.parametrize(
    ("changes", "A_st", "ok"),
    [
        ({"arrangement": "pair"}, 0, True),
        ({"arrangement": "single angle", "F_yst": "345 MPa"}, (2681.4 * 0.75 - 1152) * 250 / 345, True),
        ({"A_st": "1500 mm2"}, 1529.4, False),
        ({"a": "5 m", "V_u": "100 kN"}, 0, None),
        ({"V_u": "1200 kN", "A_st": "90 cm2"}, 2681.4 * 1.2 - 1152, False),
    ],
)
def test_stiffener_area(changes, A_st, ok):
    assert_values(changed(e090.stiffener_area, **changes), {"value": A_st * mm**2, "ok": ok})


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"a": "750 mm", "I_st": "310 cm4"}, {"j": 8, "value": "3072000 mm4", "ok": True}),
        ({"a": "750 mm"}, {"ok": False}),
        ({"e": "30 mm"}, {"e_min": "32 mm", "ok": False}),
        ({"e": "50 mm"}, {"e_max": "48 mm", "ok": False}),
        ({"g": "130 mm"}, {"g_max": "128 mm", "ok": False}),
        ({"t_w": "20 mm", "e": None, "g": None, "I_st": None}, {"g_max": "250 mm", "lambda_0": 1100 / sqrt(250)}),
        ({"s": "310 mm"}, {"ok": False}),
        ({"s": "300 mm", "P_f": "2000 kN"}, {"R_u": "20 kN", "ok": True}),
    ],
)
def test_stiffener_detailing(changes, expected):
    assert_values(changed(e090.stiffener_detailing, **changes), expected)


@pytest.mark.parametrize(
    ("M_u", "V_u", "eta", "ratio"),
    [(2850, 950, 1.4357, 1.0441), (3000, 680, None, 0.96774), (2300, 1100, None, 0.95652), (2325, 690, 1.125, 0.81818)],
    ids=["case e090-24", "low shear", "low moment", "at both thresholds"],
)
def test_moment_with_shear(M_u, V_u, eta, ratio):
    r = e090.girder_interaction(M_u * kN * m, "3100 kN*m", V_u * kN, "1150 kN")
    assert_values(r, {"value": eta, "ratio": ratio, "ok": ratio < 1})


PANEL = {"section": GIRDER, "steel": STEEL, "M_u": "2500 kN*m", "V_u": "900 kN"}
NO_SIZE = {"b_st": None, "t_st": None}


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, {"ratio": (2500 / 3086.7 + 0.625 * 900 / 1139) / 1.375, "A_st": "1600 mm2", "I_st": "5998933 mm4"}),
        ({"M_u": "500 kN*m"}, {"ratio": 900 / 1139, "governing": "Web shear", "ok": True}),
        ({"tension_field": False}, {"phi_V_n": "486.12 kN", "ok": False}),
        ({"stiffeners": "single plate"}, {"I_st": "2666667 mm4", "A_st_min": "1261.2 mm2", "ok": False}),
        (
            {"stiffeners": "single plate", "stiffener_steel": "450/550 MPa", "t_st": "9 mm"},
            {"A_st_min": "700.67 mm2", "ok": True},
        ),
        ({"b_st": "35 mm"}, {"I_st": "316027 mm4", "ok": False}),
        (NO_SIZE, {"I_st_min": "460800 mm4", "ok": None}),
        (NO_SIZE | {"a": None, "V_u": "250 kN"}, {"ratio": 250 / 286.89, "ok": True}),
        (NO_SIZE | {"a": "5 m", "V_u": "250 kN"}, {"ratio": 250 / 286.89, "ok": True}),
        ({"steel": STRONG, "web_steel": STEEL}, {"phi_V_n": "486.12 kN", "ok": False}),
    ],
)
def test_plate_girder(changes, expected):
    assert_values(changed(e090.plate_girder, **PANEL | changes), expected, 2e-4)


def test_stiffeners_that_only_admit_the_web_are_checked():
    changes = NO_SIZE | {"section": "I 1540x400x20x5", "a": "2 m", "V_u": "50 kN", "M_u": "100 kN*m"}
    assert_values(changed(e090.plate_girder, **PANEL | changes), {"k_v": 5, "I_st_min": "125000 mm4", "ok": None})


@pytest.mark.parametrize(("t_st", "ok"), [(6.3, False), (6.4, True)])
def test_a_stiffener_may_not_buckle_locally(t_st, ok):
    assert_values(changed(e090.plate_girder, t_st=t_st * mm), {"t_min": 100 * sqrt(250) / 250 * mm, "ok": ok})


@pytest.mark.parametrize("field", [True, False])
def test_the_picture_shows_the_field_only_where_it_counts(field):
    shapes = changed(e090.plate_girder, tension_field=field).figures[0].shapes
    assert any(isinstance(shape, Polygon) and shape.role == "tension" for shape in shapes) == field


@pytest.mark.parametrize(
    ("check", "changes", "error", "words"),
    [
        ("plate_girder", {"section": "C12X25"}, st.InputError, "I section"),
        ("plate_girder", {"web_steel": STRONG}, st.InputError, "stronger"),
        ("plate_girder", {"section": "I 1540x400x20x4"}, st.OutOfScope, "stiffener spacing"),
        ("plate_girder", {"section": "I 1520x100x10x8"}, st.OutOfScope, "limit of 10"),
        ("plate_girder", {"t_st": None}, st.InputError, "both the width"),
        ("plate_girder", {"a": None}, st.InputError, "spacing too"),
        ("hybrid_beam", {"section": "W18X50"}, st.InputError, "welded"),
        ("girder_flexure", {"h_c": "3100 mm"}, st.InputError, "2h"),
        ("girder_flexure", {"t_w": "1 mm", "h_c": "3000 mm", "t_f": "2 mm", "b_f": "80 mm"}, st.OutOfScope, "R_PG"),
        ("tension_field", {"h": "1600 mm"}, st.InputError, "overall depth"),
        ("shear", {"tension_field": True, "a": None}, st.InputError, "spacing"),
        ("shear", {"tension_field": True, "axis": "y"}, st.InputError, "web of an I"),
    ],
)
def test_refusals(check, changes, error, words):
    with pytest.raises(error, match=words):
        changed(getattr(e090, check), **changes)
