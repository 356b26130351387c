"""D.4 to D.10. Expected values are model-computed in plain floats (N, mm, MPa), apart from the package."""

from math import pi, sqrt

import pytest

from steeltools import InputError, OutOfScope
from steeltools import cirsoc701 as c
from steeltools.calc import plain
from tests.standards.cases import assert_values

E = 69600


def run(name, **change):
    return getattr(c, name)(**{**getattr(c, name).example, **change})


def test_reference_cases():
    """Cases cirsoc701-32 and cirsoc701-33, model-computed from the clauses."""
    r = c.effective_width("3004-H34", "flange supported on both edges", "10 cm", "0.1 cm", "70 MPa", product="sheet")
    assert_values(r, {"F_cr": "26.833 MPa", "b_e": "6.1914 cm"}, 0.005)
    r = c.web_crippling("3004-H34", "0.12 cm", "5 cm", "interior", "0.3 cm", product="sheet")
    assert_values(r, {"C_wa": "0.19242 kN", "C_wb": "1.3 cm", "capacity": "2.531 kN"}, 0.005)


@pytest.mark.parametrize(("f_w", "f_vw", "normal", "shear"), [(50, 4, 120, 64), (-100, -20, 30, 56)])
def test_torsion_with_bending(f_w, f_vw, normal, shear):
    r = run("torsion_with_bending", S="200 cm3", f_w=f"{f_w} MPa", f_vw=f"{f_vw} MPa")
    assert [state.ratio for state in r.limit_states] == pytest.approx([normal / 150, shear / 131])


@pytest.mark.parametrize(
    ("more", "expected"), [({}, 0.66), ({"wall": "curved wall or round tube"}, 0.91), ({"linear": True}, 1.15)]
)
def test_shear_with_compression_and_bending(more, expected):
    r = run("shear_interaction", S="200 cm3", f_n="75 MPa", f_v="40 MPa", phi_F_vL="100 MPa", **more)
    assert r.ratio == pytest.approx(expected)


@pytest.mark.parametrize(
    ("name", "change", "expected"),
    [
        ("longitudinal_stiffener", {}, {"d_s": "120 mm", "D": 1, "A_h": "450 mm^2", "ratio": 25 / 34.605}),
        ("longitudinal_stiffener", {"sides": "one side"}, {"D": 3.5, "A_h": "225 mm^2", "ratio": 25 / 15.1875}),
        ("longitudinal_stiffener", {"I_o": "50 cm4"}, {"ratio": 0.5}),
        ("longitudinal_stiffener", {"I_req": None}, {"ok": None, "I_s": "34.605 cm^4"}),
        ("shear_stiffener", {}, {"a": "595 mm", "ratio": 35 / 46.867, "ok": True}),
        ("shear_stiffener", {"sides": "one side"}, {"a": "600 mm", "ratio": 35 / 20.833, "ok": False}),
        ("shear_stiffener", {"t_s": "4 mm", "s": None}, {"ok": False}),
        ("shear_stiffener", {"t_s": "4 mm", "lipped": True}, {"ok": True}),
        ("shear_stiffener", {"I_st": None}, {"ok": None}),
        # The printed form, in kN, cm and MPa.
        ("bearing_stiffener", {}, {"I_b": f"{28 + 19.5 * 100 * 60**2 / (pi**2 * E)} cm^4", "A_pb": "504 mm^2"}),
        ("bearing_stiffener", {"P_ubs": "150 kN"}, {"f_pb": "297.62 MPa", "ok": None}),
        ("bearing_stiffener", {"sides": "one side"}, {"f_pb": "396.83 MPa", "ok": False}),
        ("bearing_stiffener", {"I_st": None, "r": None}, {"I_b": "10.219 cm^4", "ok": None}),
        ("bearing_stiffener", {"I_st": None, "P_ubs": "600 kN"}, {"ok": False}),
    ],
)
def test_stiffeners(name, change, expected):
    assert_values(run(name, **change), expected)


@pytest.mark.parametrize(
    ("element", "b", "f_s", "more", "F_cr"),
    [
        ("flange supported on one edge", 40, 100, {}, pi**2 * E / (5.1 * 20) ** 2),
        ("flange supported on one edge", 40, 60, {}, None),
        ("flange supported on one edge", 33, 120, {}, None),  # Above Fcr, but under 1.65 S2 = 17.0.
        ("flange supported on both edges", 160, 100, {}, pi**2 * E / (1.6 * 80) ** 2),
        ("web", 400, 100, {}, pi**2 * E / (0.65 * 200) ** 2),
        ("web", 400, 100, {"d_1": "300 mm"}, pi**2 * E / ((1.15 - 1 / 6) * 200) ** 2),
        ("web with a longitudinal stiffener", 800, 100, {}, pi**2 * E / (0.29 * 400) ** 2),
        ("flange with an edge stiffener", 60, 100, {"phi_F_nL": "114 MPa"}, 57),
        ("flange with an intermediate stiffener", 60, 100, {"lambda_s": 110}, 0.85 * pi**2 * E / 110**2),
    ],
)
def test_effective_width(element, b, f_s, more, F_cr):
    r = c.effective_width("6061-T6", element, f"{b} mm", "2 mm", f"{f_s} MPa", **more)
    assert plain(r.value) == pytest.approx(b * sqrt(F_cr / f_s) if F_cr else b)


def crippling(t, N, F=240, end=False, sine=1.0, C_wb=10.0):
    return 0.9 * t**2 * sine * (0.46 * F + 0.02 * sqrt(E * F)) * (1.2 * (N + 33) if end else N + 140) / C_wb


@pytest.mark.parametrize(
    ("place", "more", "expected"),
    [
        ("at an end", {}, crippling(2, 50, end=True, C_wb=14)),
        ("interior", {"theta": 60}, crippling(2, 50, sine=sqrt(3) / 2, C_wb=16)),
        ("interior", {"welded": True}, crippling(2, 50, 105, C_wb=14)),
    ],
)
def test_one_web(place, more, expected):
    assert plain(c.web_crippling("6061-T6", "2 mm", "50 mm", place, "4 mm", **more).capacity) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("place", "expected"), [("interior", 0.64**1.5 + (3000 / crippling(2, 50)) ** 1.5), ("at an end", 0.64)]
)
def test_one_web_with_bending(place, expected):
    r = c.web_crippling("6061-T6", "2 mm", "50 mm", place, "0 mm", P_u="3 kN", M_u="0.64 kN*m", phi_M_n="1 kN*m")
    assert r.ratio == pytest.approx(expected)


@pytest.mark.parametrize(
    ("section", "place", "more", "expected"),
    [
        ("I 200x100x8x5", "interior", {}, crippling(5, 80)),
        ("U 100x50x5x4", "at an end", {}, crippling(4, 80, end=True)),
        ("RHS 100x50x3", "interior", {}, 2 * crippling(3, 80)),
        ("RHS 100x50x3 R3", "interior", {}, 2 * crippling(3, 80, C_wb=13)),
        ("I 200x100x8x5", "interior", {"longitudinal_weld": "at the junctions"}, crippling(5, 80, 105)),
    ],
)
def test_the_webs_of_a_section(section, place, more, expected):
    assert plain(c.concentrated_force(section, "6061-T6", "80 mm", place, **more).capacity) == pytest.approx(expected)


def test_a_section_with_bending():
    assert run("concentrated_force", M_u=None).ok is None
    phi_M_n = plain(c.flexure("I 200x100x8x5", "6061-T6", "1 m").capacity)
    assert run("concentrated_force").ratio == pytest.approx((18e6 / phi_M_n) ** 1.5 + (45e3 / crippling(5, 80)) ** 1.5)


@pytest.mark.parametrize(
    ("name", "change", "error", "words"),
    [
        ("shear_stiffener", {"s": "5 mm"}, InputError, "spacing"),
        ("bearing_stiffener", {"r": "50 mm"}, InputError, "fillet"),
        ("effective_width", {"element": "flange with an edge stiffener"}, InputError, "design stress"),
        ("effective_width", {"element": "flange with an edge stiffener", "phi_F_nL": "200 MPa"}, InputError, "at most"),
        ("effective_width", {"element": "flange with an intermediate stiffener"}, InputError, "slenderness"),
        ("web_crippling", {"theta": 100}, InputError, "theta"),
        ("web_crippling", {"M_u": "1 kN*m"}, InputError, "flexural strength"),
        ("concentrated_force", {"P_u": None}, InputError, "concentrated load"),
        ("concentrated_force", {"L_b": None}, InputError, "unbraced length"),
        ("concentrated_force", {"section": "CHS 100x4"}, OutOfScope, "flat webs"),
    ],
)
def test_refusals(name, change, error, words):
    with pytest.raises(error, match=words):
        run(name, **change)
