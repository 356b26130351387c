"""Identities that hold for every row of the catalogue, and figures from published tables."""

from math import pi, sqrt

import pytest
from pytest import approx

from steeltools import InputError
from steeltools.calc._specs import plain
from steeltools.sections import Section, families, family, section
from steeltools.sections._catalogue import rows
from steeltools.units import cm, ft, inch, kg, lb, m

COUNTS = {"W": 289, "M": 16, "S": 28, "HP": 22, "C": 32, "MC": 40, "L": 137, "WT": 289, "MT": 14, "ST": 28, "2L": 639}
COUNTS |= {"HSS": 714, "Pipe": 51, "IPE": 18, "HEA": 24, "HEB": 24, "HEM": 24, "UPN": 18}
ALWAYS = "d t_w A I_x I_y S_x S_y Z_x Z_y r_x r_y J y_bar mass"
FILLED = {
    "I": "b_f t_f b_fb t_fb h k C_w",
    "C": "b_f t_f b_fb t_fb h k C_w x_bar x_o",
    "T": "b_f t_f h k C_w y_o",
    "L": "b_f t_f h k C_w r_z x_bar x_o y_o tan_alpha",
    "2L": "b_f t_f h k C_w r_z x_bar y_o",
    "box": "b_f t_f b_fb t_fb h b_flat k t_nom",
    "pipe": "t_nom",
}
every_family = pytest.mark.parametrize("name", COUNTS)


def test_the_catalogue_is_whole_and_names_each_section_once():
    assert {name: len(family(name)) for name in families()} == COUNTS
    assert len(set(Section.options())) == len(Section.options()) == sum(COUNTS.values())
    assert Section.options()[:3] == ("W4X13", "W5X16", "W5X19")


@every_family
def test_exactly_the_fields_that_apply_are_filled(name):
    for s in map(plain, family(name)):
        filled = {key for key, value in vars(s).items() if type(value) is float and value > 0} - {"gap"}
        assert filled == set(f"{ALWAYS} {FILLED[s.shape]}".split()), s.name


@every_family
def test_bending_identities(name):
    for s in map(plain, family(name)):
        c_x = {"C": s.b_f - s.x_bar, "L": s.b_f - s.x_bar, "2L": s.b_f + s.gap / 2, "pipe": s.d / 2}
        reaches = max(s.y_bar, s.d - s.y_bar), c_x.get(s.shape, s.b_f / 2)
        axes = zip((s.I_x, s.I_y), (s.S_x, s.S_y), (s.Z_x, s.Z_y), (s.r_x, s.r_y), reaches, strict=True)
        for I, S, Z, r, c in axes:
            assert (r, S) == approx((sqrt(I / s.A), I / c), rel=0.025 if name == "Pipe" else 0.013), s.name
            assert S < Z < sqrt(s.A * I), s.name
        # Tubes are weighed with their nominal wall.
        assert s.mass == approx(7.85e-9 * s.A * (s.t_nom or s.t_w) / s.t_w, rel=0.07), s.name


@every_family
def test_shear_centres_give_the_tabulated_polar_radius_and_flexural_constant(name):
    for row in rows(name):
        s = plain(section(row["name"]))
        offset = s.x_o**2 + s.y_o**2
        polar = offset + (s.I_x + s.I_y) / s.A
        assert bool(row["r_o"]) == (offset > 0 and name != "UPN")
        assert not row["r_o"] or sqrt(polar) == approx(float(row["r_o"]) * 25.4, rel=0.011), s.name
        assert not row["H"] or 1 - offset / polar == approx(float(row["H"]), rel=0.011), s.name


@every_family
def test_identities_of_each_shape(name):
    for s in map(plain, family(name)):
        if s.shape in ("I", "C"):
            assert 0.99 * (s.d - 2 * s.k) < s.h < s.d - 2 * s.t_f, s.name
        if s.shape == "I":
            assert s.C_w == approx(s.I_y * (s.d - s.t_f) ** 2 / 4, rel=0.015), s.name
        if s.shape == "L":
            I_z = s.A * s.r_z**2
            assert s.d >= s.b_f and s.tan_alpha**2 == approx((s.I_y - I_z) / (s.I_x - I_z), rel=0.025), s.name
        if s.shape == "2L":
            one = plain(section("L" + "X".join(s.name[2:].removesuffix("LLBB").removesuffix("SLBB").split("X")[:3])))
            own = one.I_x if s.name.endswith("SLBB") else one.I_y
            assert s.I_y == approx(2 * own + s.A * (s.x_bar + s.gap / 2) ** 2, rel=0.015), s.name
            assert (s.A, s.J, s.r_z) == approx((2 * one.A, 2 * one.J, one.r_z), rel=0.01), s.name
        if s.shape == "box":
            assert (s.h, s.b_flat) == approx((s.d - 3 * s.t_w, s.b_f - 3 * s.t_w), rel=0.005), s.name
        if s.shape == "pipe":
            assert s.A == approx(pi * (s.d - s.t_w) * s.t_w, rel=0.035), s.name
        if s.t_nom:
            assert s.t_w == approx(0.93 * s.t_nom, rel=0.01), s.name


@every_family
def test_every_name_reads_as_its_own_row(name):
    for s in family(name):
        assert plain(section(s.name)) == plain(s)
    for row in rows(name):
        # DN 20 pipes share their metric names with the 20 in pipes.
        if metric := row["metric"].replace("Pipe20S", "Pipe DN20S").replace("Pipe20X", "Pipe DN20X"):
            assert section(metric).name == row["name"]


@pytest.mark.parametrize(
    ("name", "symbol", "expected"),
    [
        ("W14X90", "Z_x", 157 * inch**3),
        ("W14X90", "C_w", 16000 * inch**6),
        ("W14X90", "mass", 90 * lb / ft),
        ("C15X50", "x_bar", 0.799 * inch),
        ("C15X50", "h", 17.7 * 0.716 * inch),
        ("L4X3X1/2", "d", 4 * inch),
        ("L4X3X1/2", "y_bar", 1.32 * inch),
        ("2L4X3X1/2X3/8SLBB", "d", 3 * inch),
        ("2L4X3X1/2X3/8SLBB", "gap", 0.375 * inch),
        ("HSS6X6X1/4", "t_w", 0.233 * inch),
        ("IPE300", "I_x", 8356 * cm**4),
        ("IPE300", "J", 20.12 * cm**4),
        ("IPE300", "mass", 42.2 * kg / m),
        ("HEB200", "Z_x", 642.5 * cm**3),
        ("HEB200", "C_w", 171100 * cm**6),
        ("UPN200", "A", 32.2 * cm**2),
        ("UPN200", "I_y", 148 * cm**4),
    ],
)
def test_tabulated_figures(name, symbol, expected):
    assert getattr(section(name), symbol) / expected == approx(1, rel=0.003)


@pytest.mark.parametrize(
    ("name", "first", "count"),
    [("w", "W6X8.5", 289), ("W14", "W14X22", 38), ("W 360", "W14X22", 38), ("HSS2x2", "HSS2X2X1/8", 3)],
)
def test_a_family_comes_lightest_first(name, first, count):
    found = family(name)
    masses = [plain(s).mass for s in found]
    assert (found[0].name, len(found), masses) == (first, count, sorted(masses))


@pytest.mark.parametrize("name", ["Q", "W15", ""])
def test_an_unknown_family_lists_the_known(name):
    with pytest.raises(InputError, match="W, M, S"):
        family(name)


@pytest.mark.parametrize(
    ("name", "diameter"),
    [("HSS10.750X0.375", 10.75), ("HSS6.625X0.280", 6.625), ("HSS2.375X0.154", 2.375), ("Pipe10STD", 10.75)],
)
def test_round_tubes_keep_their_whole_diameter(name, diameter):
    assert plain(section(name)).d == approx(diameter * 25.4)


def test_every_round_hss_has_the_diameter_of_its_name():
    tubes = [plain(tube) for tube in family("HSS") if tube.shape == "pipe"]
    assert tubes
    assert [tube.d / 25.4 for tube in tubes] == approx([float(tube.name[3:].split("X")[0]) for tube in tubes])
