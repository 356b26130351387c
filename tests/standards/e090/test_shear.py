"""Shear. Expected values are model-computed, by the plain arithmetic here, unless a source is given."""

from dataclasses import replace
from math import pi, sqrt

import pytest

import steeltools as st
from steeltools import e090, sections
from steeltools.calc import plain
from steeltools.units import inch, magnitude, mm
from tests.standards.cases import assert_values

MODEL = "model-computed from the clause"
STEEL = "345/450 MPa"


@pytest.mark.parametrize(
    ("web", "expected", "rtol", "source"),
    [
        (("457 mm", "407 mm", "9 mm", "345 MPa"), {"A_w": "4113 mm^2", "phi_V_n": "766.25 kN"}, 0.005, MODEL),
        (("560 mm", "530 mm", "8 mm", "345 MPa"), {"A_w": "4480 mm^2", "phi_V_n": "744.73 kN"}, 0.005, MODEL),
        (("740 mm", "700 mm", "6 mm", "345 MPa"), {"A_w": "4440 mm^2", "phi_V_n": "267.16 kN"}, 0.005, MODEL),
        (("1040 mm", "1000 mm", "9 mm", "250 MPa", "1000 mm"), {"k_v": 10, "phi_V_n": "1116.8 kN"}, 0.005, MODEL),
        (
            ("23.7 in", 50.1 * 0.43 * inch, "0.43 in", "50 ksi"),
            {"V_n": "306 kip"},
            0.005,
            "AISC Design Examples G.1A, as quoted in github.com/xcfem/xc",
        ),
        (
            ("36 in", 105 * 0.313 * inch, "0.313 in", "36 ksi", 1.8 * 105 * 0.313 * inch),
            {"k_v": 6.54, "V_n": "176 kip", "phi_V_n": "159 kip"},
            0.01,
            "AISC Design Examples v13.0, Example G.8b",
        ),
    ],
)
def test_reference_cases(web, expected, rtol, source):
    check = e090.unstiffened_web_shear if len(web) == 4 else e090.stiffened_web_shear
    assert_values(check(*web), expected, rtol)


@pytest.mark.parametrize(
    ("t_w", "a", "k_v", "V_n"),
    [
        (20, "1 m", 10, 0.6 * 250 * 1040 * 20),
        (20, None, 5, 0.6 * 250 * 1040 * 20),
        (9, "3.1 m", 5, 910_000 * 1040 * 9 * 0.009**2),
        (5, "1.6 m", 5 + 5 / 1.6**2, 182_000 * (5 + 5 / 1.6**2) * 1040 * 5 / 200**2),
        (5, "1.7 m", 5, 910_000 * 1040 * 5 / 200**2),
        (3.5, "0.5 m", 25, 182_000 * 25 * 1040 * 3.5 * 0.0035**2),
    ],
)
def test_stiffener_spacing(t_w, a, k_v, V_n):
    r = e090.stiffened_web_shear("1040 mm", "1000 mm", f"{t_w} mm", "250 MPa", a)
    assert_values(r, {"k_v": k_v, "capacity": f"{0.9 * V_n} N"})


def channel_area():
    s = plain(sections.section("C12X25"))
    Q = 2 * s.t_f * (s.b_f - s.x_bar) ** 2 / 2
    return s.I_y * 2 * s.t_f / Q


YIELD = 0.54 * 345
BOX_I = (200 * 400**3 - 188 * 380**3) / 12


@pytest.mark.parametrize(
    ("name", "axis", "phi_V_n"),
    [
        ("W14X90", "x", YIELD * 14 * 0.44 * 25.4**2),
        ("C12X25", "x", YIELD * 12 * 0.387 * 25.4**2),
        ("I 1200x300x20x6", "x", 0.9 * 910_000 * 7200 / (1160 / 6) ** 2),
        ("T 200x150x12x10", "x", YIELD * 2000),
        ("T 200x150x12x5", "x", 0.9 * 182_000 * 1.2 * 1000 / 40**2),
        ("2L 100x75x8x10", "x", YIELD * 1600),
        ("2L 100x75x8x10", "y", YIELD * 800),
        ("T 200x150x12x10", "y", YIELD * (12 * 150**3 + 188_000) / 12 * 12 / (12 * 75**2 / 2)),
        ("I 400x200x12x8", "y", YIELD * (24 * 200**3 + 376 * 512) / 12 / (100**2 / 2)),
        ("I 400x100x12x8x200x12", "y", YIELD * (12 * 200**3 + 12 * 100**3 + 376 * 512) / 12 / (100**2 / 2)),
        ("C12X25", "y", YIELD * channel_area()),
        ("PL 200x20", "x", YIELD * 4000 / 1.5),
        ("PL 200x20", "y", YIELD * 4000 / 1.5),
        ("PL 400x5", "x", 0.85 * 182_000 * 1.2 / 80**2 * 2000 / 1.5),
        ("RB 40", "x", YIELD * 0.75 * pi * 400),
        ("CHS 200x10", "y", YIELD * pi * (200**4 - 180**4) / 64 * 20 / ((200**3 - 180**3) / 12)),
        ("CHS 400x2", "x", 0.85 * 156_000 / 200**1.5 * pi * (400**4 - 396**4) / 64 * 4 / ((400**3 - 396**3) / 12)),
        (
            "BOX 400x200x10x6",
            "x",
            0.85 * 207 * 491 * sqrt(5 / 345) / (380 / 6) * BOX_I * 12 / (2000 * 195 + 6 * 190**2),
        ),
        ("BOX 400x200x10x6", "y", YIELD * (400 * 200**3 - 380 * 188**3) / 12 * 20 / (380 * 6 * 97 + 10 * 100**2)),
    ],
)
def test_every_shape(name, axis, phi_V_n):
    r = e090.shear(name, STEEL, V_u=f"{phi_V_n / 2} N", axis=axis)
    assert magnitude(r.capacity) == magnitude(r.value) == pytest.approx(phi_V_n)
    assert_values(r, {"ratio": 0.5, "ok": True})


def test_stiffeners_count_only_on_a_web():
    assert_values(e090.shear("I 1040x300x20x9", "250/400 MPa", "1 m"), {"capacity": "1116.8 kN"})
    r = e090.shear("HSS8X8X1/4", STEEL, "200 mm")
    assert r.capacity == r.replace(a=None).capacity
    assert "ignored" in r.warnings[0]


def test_a_channel_with_a_slender_web_is_pointed_out():
    channel = replace(sections.section("C15X33.9"), t_w=1.5 * mm)
    assert "Chapter 7" in e090.shear(channel, STEEL).warnings[0]
    with pytest.raises(st.OutOfScope, match="limit for a channel"):
        e090.shear(replace(channel, t_w=1 * mm), STEEL, "0.3 m")


@pytest.mark.parametrize(
    ("check", "inputs", "error", "words"),
    [
        ("shear", ("L4X4X1/4", STEEL), st.OutOfScope, "Single Angle"),
        ("shear", ("I 1500x300x20x5", STEEL), st.OutOfScope, "unstiffened"),
        ("shear", ("I 1500x300x20x4", STEEL, "1 m"), st.OutOfScope, "stiffener spacing"),
        ("stiffened_web_shear", ("1500 mm", "1460 mm", "5 mm", "250 MPa"), st.OutOfScope, "unstiffened"),
        ("unstiffened_web_shear", ("400 mm", "460 mm", "5 mm", "250 MPa"), st.InputError, "overall depth"),
    ],
)
def test_refusals(check, inputs, error, words):
    with pytest.raises(error, match=words):
        getattr(e090, check)(*inputs)
