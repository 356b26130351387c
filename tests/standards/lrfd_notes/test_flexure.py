"""The course's beams, purlins and deflections. Expected values are model-computed from the clauses."""

from math import cos, radians, sin, sqrt

import pytest

from steeltools import InputError, OutOfScope, e090, sections
from steeltools import lrfd_notes as notes
from steeltools.units import ft, inch, kip, kN, m, mm
from tests.every_check.curves import assert_continuous, assert_monotonic
from tests.standards.cases import assert_values

STEEL = "50/65 ksi"
W18 = notes.lateral_torsional_buckling.example
BOX = {"shape": "box", "F_y": "50 ksi", "A": "16 in2", "S_x": "50 in3", "Z_x": "60 in3", "r_y": "2 in", "J": "100 in4"}


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        (
            W18,
            {
                "L_p": "70.004 in",
                "L_r": "187.17 in",
                "phi_M_p": "4545 kip*in",
                "M_r": "3556 kip*in",
                "capacity": "3695.8 kip*in",
            },
        ),
        (
            W18 | {"F_y": "36 ksi", "L_b": "336 in", "C_b": 1.3},
            {"L_p": "82.5 in", "L_r": "246.04 in", "capacity": "1731.3 kip*in"},
        ),
        (W18 | {"F_y": "36 ksi", "L_b": "336 in", "C_b": 3}, {"capacity": 1731.3 / 1.3 * 2.3 * kip * inch}),
        (W18 | {"L_b": "60 in", "fabrication": "welded"}, {"M_r": 33.5 * 88.9 * kip * inch, "capacity": "4545 kip*in"}),
        (BOX | {"L_b": "100 in"}, {"L_p": "100 in", "L_r": "2280 in", "capacity": "2700 kip*in"}),
        (BOX | {"L_b": "1190 in"}, {"capacity": "2250 kip*in"}),
        (BOX | {"L_b": "4560 in"}, {"capacity": "900 kip*in"}),
    ],
)
def test_lateral_buckling(given, expected):
    assert_values(notes.lateral_torsional_buckling(**given), expected)


def test_strength_falls_smoothly_with_length():
    r = notes.flexure(**notes.flexure.example)
    assert_continuous(r, "L_b", "0 m", "15 m", jump=1e-3)
    assert_monotonic(r, "L_b", "0 m", "15 m", rising=False, jump=1e-3)


@pytest.mark.parametrize(
    ("ends", "given", "C_b"),
    [
        ((40, 80), {}, 1.3),
        ((80, 80), {}, 1),
        ((0, -80), {}, 1.75),
        ((-80, 80), {}, 2.3),
        ((40, 80), {"formula": "reciprocal"}, 1.25),
        ((-80, 80), {"formula": "reciprocal"}, 2.3),
        ((0, 80), {"M_max": "-80 kN*m"}, 1),
        ((0, 80), {"cantilever": True}, 1),
        ((0, 0), {}, 1),
    ],
)
def test_moment_gradient(ends, given, C_b):
    assert_values(notes.moment_gradient(*(M * kN * m for M in ends), **given), {"C_b": C_b})


def test_moment_gradient_differs_from_e090():
    assert_values(e090.moment_gradient(*(M * kN * m for M in (80, 20, 40, 60))), {"C_b": 12.5 / 7.5})


@pytest.mark.parametrize(
    ("layers", "expected"),
    [
        ("60, 100 mm", {"S": "100 cm3", "Z": "150 cm3", "f": 1.5, "M_y": "25 kN*m", "M_p": "37.5 kN*m"}),
        (
            "100, 20 mm; 20, 100 mm",
            {"y_e": "40 mm", "y_p": "20 mm", "S": "66.6667 cm3", "Z": "120 cm3", "M_p": "25 kN*m"},
        ),
    ],
)
def test_plastic_section(layers, expected):
    assert_values(notes.plastic_section(layers, "250 MPa"), expected)


@pytest.mark.parametrize(
    ("section", "given", "M_n"),
    [
        ("W18X50", {"L_b": "144 in"}, 3695.8 / 0.9),
        ("W18X50", {"L_b": "144 in", "axis": "y"}, 1.5 * 50 * 10.7),
        ("C10X30", {"L_b": "0 in"}, 50 * 26.7),
        ("HSS6X6X1/2", {"L_b": "500 in"}, 50 * 19.8),
        (sections.box("4 in", "8 in", "0.5 in", "0.5 in"), {"L_b": "0 in", "axis": "y"}, 50 * (4 * 64 - 3 * 49) / 4),
        (sections.round_tube("10 in", "0.5 in"), {"L_b": "500 in"}, 50 * (1000 - 729) / 6),
        (sections.plate("6 in", "1 in"), {"L_b": "0 in"}, 50 * 9),
    ],
)
def test_flexure(section, given, M_n):
    assert_values(notes.flexure(section, STEEL, **given), {"capacity": 0.9 * M_n * kip * inch}, 2e-3)


def test_box_limiting_moment_differs_from_e090():
    box = sections.box("12 in", "4 in", "0.5 in", "0.5 in")
    S_x = (4 * 12**3 - 3 * 11**3) / 72
    assert_values(notes.flexure(box, STEEL, "30 ft"), {"M_r": 33.5 * S_x * kip * inch})
    assert notes.flexure(box, STEEL, "30 ft").capacity < 0.99 * e090.flexure(box, STEEL, "30 ft").capacity


def test_biaxial():
    r = notes.biaxial_bending("W18X50", STEEL, "0 m", "2000 kip*in", "200 kip*in")
    expected = {
        "Z_x_req": (2000 + 200 * 101 / 16.6) / 45 * inch**3,
        "S_x_req": (2000 + 200 * 88.9 / 10.7) / 45 * inch**3,
    }
    assert_values(r, expected | {"ratio": 2000 / 4545 + 200 / (0.9 * 75 * 10.7)}, 1e-3)


@pytest.mark.parametrize(
    ("t_w", "a", "phi_V_n"),
    [
        (0.5, None, 0.9 * 30 * 13),
        (0.375, None, 238.27),
        (0.25, None, 0.9 * 26_400 * 5 * 6.5 / 98**2),
        (0.25, "24.5 in", 0.9 * 30 * 6.5 * 187 * sqrt(10 / 50) / 98),
        (0.125, "50 in", 0.9 * 26_400 * 5 * 3.25 / 196**2),
    ],
)
def test_web_shear(t_w, a, phi_V_n):
    assert_values(notes.web_shear("26 in", "24.5 in", t_w * inch, "50 ksi", a), {"capacity": phi_V_n * kip})


@pytest.mark.parametrize(
    ("section", "axis", "A_w"),
    [
        ("W18X50", "x", 18 * 0.355),
        (sections.box("8 in", "4 in", "0.5 in", "0.5 in"), "x", 7),
        (sections.box("8 in", "4 in", "0.5 in", "0.5 in"), "y", 3),
    ],
)
def test_shear(section, axis, A_w):
    assert_values(notes.shear(section, STEEL, axis=axis), {"capacity": 27 * A_w * kip}, 1e-3)


@pytest.mark.parametrize(
    ("given", "coefficient", "n"),
    [
        ({"w": 10 * kip / (30 * ft)}, 5 / 384, 360),
        ({"P": "10 kip", "limit": "total load"}, 1 / 48, 240),
        ({"P": "10 kip", "place": "at the third points", "limit": "urban bridge"}, (1 / 3) * (3 - 4 / 9) / 24, 1000),
        ({"P": "10 kip", "place": "at the quarter points", "n": 500}, 0.25 * 2.75 / 24 + 1 / 48, 500),
    ],
)
def test_deflection(given, coefficient, n):
    Delta = coefficient * 10 * 360**3 / (29_000 * 800)
    r = notes.deflection("30 ft", "800 in4", **given)
    assert_values(r, {"Delta": Delta * inch, "ratio": Delta * n / 360})
    assert_values(r, {"Delta_1": Delta * inch}, 4e-3)


def test_deflections_add():
    r = notes.deflection("30 ft", "800 in4", 10 * kip / (30 * ft), "10 kip")
    assert_values(r, {"value": 13 / 384 * 10 * 360**3 / (29_000 * 800) * inch})


@pytest.mark.parametrize(
    ("given", "n", "warned"),
    [
        ({"F_y": "250 MPa", "D_over_T": 0.3}, 22.2, False),
        ({"F_y": "345 MPa", "D_over_T": 0.55, "d": "200 mm"}, 23.5, True),
        ({"member": "purlin", "d": "300 mm"}, 24, False),
        ({"member": "plate girder"}, 15, False),
    ],
)
def test_span_to_depth(given, n, warned):
    r = notes.span_to_depth("6 m", **given)
    assert_values(r, {"d_min": 6000 / n * mm})
    assert bool(r.warnings) == warned


@pytest.mark.parametrize(("n_r", "divisor", "T_u"), [(0, 8, 0), (1, 32, 1.25 * 3), (2, 90, 1.1 * 2)])
def test_purlin_moments(n_r, divisor, T_u):
    r = notes.purlin_moments("2 kN/m", 30, "6 m", n_r)
    assert_values(r, {"M_ux": sqrt(3) * 4.5 * kN * m, "M_uy": 36 / divisor * kN * m, "T_u": T_u * kN})
    about_y = r.figures[0].series[1].y
    assert max(map(abs, about_y)) == pytest.approx(36e6 / divisor)
    assert about_y[-1] == pytest.approx(0, abs=1e-3)


PURLIN = {"section": "W8X18", "steel": STEEL, "L": "144 in", "s": "6 ft", "theta": 20, "n_r": 2}
PURLIN |= {"q_D": "10 psf", "q_Lr": "20 psf"}


@pytest.mark.parametrize(("given", "wind", "share"), [({}, 0, 0.5), ({"top_flange": False, "q_W": "10 psf"}, 60, 1)])
def test_purlin(given, wind, share):
    c, s = cos(radians(20)), sin(radians(20))
    w_u = 1.2 * 78 + 1.6 * 120 * c
    M_ux, M_uy = (w_u * c + 0.8 * wind) * 144 / 8 * 0.012, w_u * s * 144 / 90 * 0.012
    Delta = 5 * (78 + 120 * c) * c / 12_000 * 144**4 / (384 * 29_000 * 61.9)
    eta = M_ux / (45 * 17) + M_uy / (share * 67.5 * 3.04)
    assert_values(notes.purlin(**PURLIN | given), {"eta": eta, "Delta": Delta * inch}, 2e-3)


def test_uplift_has_the_whole_span_unbraced():
    r = notes.purlin(**PURLIN | {"q_W": "-80 psf", "L": "20 ft", "n_r": 1})
    w_n = (0.9 * 78 * cos(radians(20)) - 1.3 * 480) / 1000
    assert_values(r, {"L_b": "20 ft", "w_n": w_n * kip / ft, "V_u": -10 * w_n * kip}, 1e-3)
    assert "L/24" in r.warnings[0]


COVER = {"M_u": "19200 kip*in", "F_y": "36 ksi", "Z_w": "461 in3", "d": "27.38 in", "t_p": "0.5 in"}
WELDED = {"M_u": "32400 kip*in", "F_y": "36 ksi", "h": "40 in", "t_w": "0.5 in", "t_f": "1 in"}


@pytest.mark.parametrize(
    ("check", "given", "expected"),
    [
        ("cover_plate", COVER, {"Z_req": "592.59 in3", "A_p": "4.72 in2", "ok": None}),
        ("cover_plate", COVER | {"M_u": "9000 kip*in"}, {"A_p": "0 in2"}),
        ("cover_plate", COVER | {"t_p": "0.25 in"}, {"ok": False}),
        ("cover_plate", COVER | {"b_p": "10 in"}, {"capacity": 32.4 * (461 + 5 * 27.88) * kip * inch, "ok": True}),
        ("cover_plate", COVER | {"b_p": "16 in"}, {"ok": False}),
        ("built_up_beam", WELDED, {"A_f": 800 / 41 * inch**2, "ok": None}),
        ("built_up_beam", WELDED | {"t_f": "0.5 in"}, {"ok": False}),
        ("built_up_beam", WELDED | {"b_f": "20 in"}, {"ratio": 1000 / 1020, "ok": True}),
        ("built_up_beam", WELDED | {"b_f": "22 in"}, {"ok": False}),
    ],
)
def test_built_up(check, given, expected):
    assert_values(getattr(notes, check)(**given), expected)


BEAM = {"steel": STEEL, "L_b": "1 m"}


@pytest.mark.parametrize(
    ("check", "given", "error", "words"),
    [
        ("flexure", BEAM | {"section": "HSS8X8X3/16"}, OutOfScope, "Flange.*e090.flexure"),
        ("flexure", BEAM | {"section": "I 1000x300x25x8"}, OutOfScope, "Web"),
        ("flexure", BEAM | {"section": sections.round_tube("20 in", "0.25 in")}, OutOfScope, "Wall"),
        ("flexure", BEAM | {"section": "WT7X34"}, OutOfScope, "equal flanges"),
        ("flexure", BEAM | {"section": sections.plate("6 in", "1 in")}, OutOfScope, "no lateral-torsional"),
        ("shear", {"section": "W18X50", "steel": STEEL, "axis": "y"}, OutOfScope, "e090.shear"),
        ("web_shear", notes.web_shear.example | {"t_w": "2 mm"}, OutOfScope, "260"),
        ("web_shear", notes.web_shear.example | {"h": "30 in"}, InputError, "cannot exceed"),
        ("lateral_torsional_buckling", W18 | {"C_w": None}, InputError, "needs this input"),
        ("lateral_torsional_buckling", W18 | {"Z_x": "1 in3"}, InputError, "cannot be less"),
        ("moment_gradient", {"M_1": "2 kN*m", "M_2": "1 kN*m"}, InputError, "Swap"),
        ("plastic_section", {"layers": (), "F_y": "36 ksi"}, InputError, "at least one"),
        ("deflection", {"L": "1 m", "I_x": "1 in4"}, InputError, "uniform load"),
        ("span_to_depth", {"L": "6 m"}, InputError, "needs this input"),
        ("span_to_depth", {"L": "6 m", "F_y": "65 ksi", "D_over_T": 0.3}, OutOfScope, "50 ksi"),
        ("span_to_depth", {"L": "6 m", "F_y": "36 ksi", "D_over_T": 0.6}, OutOfScope, "no entry"),
        ("built_up_beam", WELDED | {"t_w": "0.2 in"}, OutOfScope, "plate girder"),
        ("built_up_beam", WELDED | {"t_w": "0.3 in"}, OutOfScope, "compact limit"),
        ("built_up_beam", WELDED | {"b_f": "0.3 in"}, InputError, "wider"),
    ],
)
def test_refusals(check, given, error, words):
    with pytest.raises(error, match=words):
        getattr(notes, check)(**given)


@pytest.mark.parametrize(("n_r", "coefficient"), [(0, 5 / 384), (1, 0.005416), (2, 0.006884)])
def test_a_purlin_also_deflects_along_the_slope(n_r, coefficient):
    """The coefficients are those of one, two and three equal spans."""
    r = notes.purlin(**PURLIN | {"L": "240 in", "n_r": n_r})
    w = (78 + 120 * cos(radians(20))) * sin(radians(20)) / 12_000
    assert_values(r, {"Delta_t": coefficient * w * (240 / (n_r + 1)) ** 4 / (29_000 * 7.97) * inch}, 5e-3)
    free = {state.name: state for state in r.replace(held=False).limit_states}
    assert free["Deflection along the slope"].ok == (n_r > 0)


def test_the_numbers_of_the_blank_equations_are_said_to_be_inferred():
    r = notes.flexure("W18X50", "A992", "4 m")
    assert {reading.ref for reading in r.readings if "inferred" in reading.reason} == {"4.11", "4.12", "4.13"}
