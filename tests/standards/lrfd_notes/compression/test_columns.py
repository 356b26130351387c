"""The course's columns and beam-columns. Expected values are model-computed from the clauses."""

from math import pi, sqrt

import numpy as np
import pytest

from steeltools import InputError, OutOfScope, e090, sections
from steeltools import lrfd_notes as notes
from steeltools.units import ft, inch, kip, ksi
from tests.standards.cases import assert_values

STEEL = "50/65 ksi"


def curve(F_e, F_y=50, Q=1.0):
    return Q * 0.658 ** (Q * F_y / F_e) * F_y if Q * F_y / F_e <= 2.25 else 0.877 * F_e


def euler(slenderness):
    return pi**2 * 29_000 / slenderness**2


def inches(section, *names):
    power = {"A": 2, "I": 4, "J": 4, "C": 6}
    return [float(getattr(section, name) / inch ** power.get(name[0], 1)) for name in names]


def test_euler():
    r = notes.euler_buckling("192 in", "533 in4", "21.1 in2")
    assert_values(r, {"P_e": "4138.3 kip", "F_e": 4138.3 / 21.1 * ksi})


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        (
            ("336 in", "6.14 in", "26.5 in2", "50 ksi"),
            {"lambda_c": 0.72328, "F_cr": "40.168 ksi", "capacity": "904.78 kip"},
        ),
        (
            ("312 in", "2.02 in", "9.13 in2", "36 ksi"),
            {"lambda_c": 1.7322, "F_cr": "10.522 ksi", "capacity": "81.655 kip"},
        ),
    ],
)
def test_column_curve(given, expected):
    assert_values(notes.flexural_buckling(*given), expected)


@pytest.mark.parametrize(
    ("element", "b_over_t", "given", "Q"),
    [
        ("single angle", 10, {}, 1),
        ("single angle", 16, {}, 1.34 - 0.00447 * 16 * sqrt(50)),
        ("single angle", 25, {}, 15_500 / (50 * 625)),
        ("rolled flange", 16, {}, 1.415 - 0.00437 * 16 * sqrt(50)),
        ("rolled flange", 30, {}, 20_000 / (50 * 900)),
        ("built-up flange", 16, {"h_over_t_w": 36}, 0.88707),
        ("built-up flange", 30, {}, 26_200 * 0.763 / (50 * 900)),
        ("tee stem", 20, {}, 1.908 - 0.00715 * 20 * sqrt(50)),
        ("tee stem", 30, {}, 20_000 / (50 * 900)),
        ("box flange", 60, {"f": "25 ksi"}, 326 / 300 * (1 - 64.9 / 300)),
        ("box flange", 30, {}, 1),
        ("other stiffened element", 60, {"f": "25 ksi", "A_g": "120 in2"}, 0.5 + 326 / 600 * (1 - 57.2 / 300)),
    ],
)
def test_slender_element(element, b_over_t, given, Q):
    assert_values(notes.slender_element(element, b_over_t * inch, "1 in", "50 ksi", **given), {"value": Q})


def test_tee_by_its_properties():
    r = notes.torsional_buckling(**notes.torsional_buckling.example)
    expected = {"H": 0.91423, "F_ez": "136.56 ksi", "F_e": "44.67 ksi", "lambda_e": 0.89772, "capacity": "195.68 kip"}
    assert_values(r, expected | {"governing": "Flexural-torsional buckling"})


def test_uncoupled_modes():
    given = notes.torsional_buckling.example
    F_e = (pi**2 * 29_000 * 2.29 / 192**2 + 11_200 * 1.1) / 82.6
    assert_values(notes.torsional_buckling(**given | {"y_o": "0 in"}), {"F_e": F_e * ksi})
    r = notes.torsional_buckling(**given | {"KL_x": "20 ft"})
    assert_values(r, {"capacity": 0.85 * 8.96 * curve(euler(240 / sqrt(28.9 / 8.96)), 36) * kip})


@pytest.mark.parametrize(
    ("name", "given", "expected"),
    [
        ("W14X90", {"KL_x": "336 in", "KL_y": "168 in"}, 904.78),
        (
            "W14X90",
            {"KL_x": "60 in", "KL_y": "60 in", "KL_z": "300 in", "a": "1 m"},
            0.85 * 26.5 * curve((pi**2 * 29_000 * 16_000 / 300**2 + 11_200 * 4.06) / 1361),
        ),
        ("HSS6X6X1/2", {"KL_x": "120 in", "KL_y": "120 in"}, 0.85 * 9.74 * curve(euler(120 / 2.23))),
        (
            sections.round_tube("20 in", "0.25 in"),
            {"KL_x": "1 in", "KL_y": "1 in"},
            0.85 * pi * 19.75 * 0.25 * 50 * (1100 / 4000 + 2 / 3),
        ),
    ],
)
def test_member(name, given, expected):
    assert_values(notes.compression(name, STEEL, **given), {"capacity": expected * kip}, 2e-3)


def first_mode(section, KL, I_xy=0.0, centre=None):
    """The lowest eigenvalue of the three coupled equations, on the geometric axes."""
    A, I_x, I_y, J, C_w, x_o, y_o = inches(section, "A", "I_x", "I_y", "J", "C_w", "x_o", "y_o")
    x_o, y_o = centre or (x_o, y_o)
    k = pi**2 * 29_000 / KL**2
    stiffness = [[k * I_y, k * I_xy, 0], [k * I_xy, k * I_x, 0], [0, 0, k * C_w + 11_200 * J]]
    load = [[1, 0, y_o], [0, 1, -x_o], [y_o, -x_o, x_o**2 + y_o**2 + (I_x + I_y) / A]]
    return min(np.linalg.eigvals(np.linalg.solve(load, stiffness)).real) / A


@pytest.mark.parametrize("name", ["L4X4X1/2", "L6X4X5/8"])
def test_single_angle(name):
    section = sections.section(name)
    A, I_x, I_y, r_z, x_bar, y_bar, t = inches(section, "A", "I_x", "I_y", "r_z", "x_bar", "y_bar", "t_w")
    I_xy = -sqrt((I_x - A * r_z**2) * (I_y - A * r_z**2))
    F_e = first_mode(section, 30, I_xy, (t / 2 - x_bar, t / 2 - y_bar))
    r = notes.compression(section, STEEL, "30 in", "20 in")
    assert_values(r, {"capacity": 0.85 * A * curve(F_e) * kip}, 3e-3)
    loaded = r.replace(P_u="1 kip")
    assert [it.input for it in loaded.conditions] == ["concentric"]
    assert loaded.replace(concentric=False).status == "incomplete"


def test_tee_differs_from_e090():
    section = sections.section("WT7X34")
    F_e = first_mode(section, 60)
    r = notes.compression(section, STEEL, "60 in", "60 in")
    assert_values(r, {"phi_P_nz": 0.85 * 10 * curve(F_e) * kip}, 2e-3)
    assert e090.compression(section, STEEL, "60 in", "60 in")["phi_P_nz"] > 1.04 * r["phi_P_nz"]


@pytest.mark.parametrize(
    ("given", "extra"),
    [
        ({}, 0),
        ({"a": "30 in"}, 0),
        ({"a": "50 in"}, 50 / 0.776 - 50),
        ({"a": "30 in", "connectors": "snug-tight bolts"}, 30 / 0.776),
    ],
)
def test_double_angle(given, extra):
    section = sections.section("2L4X4X1/2X3/8")
    A, r_y = inches(section, "A", "r_y")
    r = notes.compression(section, STEEL, "120 in", "120 in", **given)
    assert_values(r, {"phi_P_ny": 0.85 * A * curve(euler(sqrt((120 / r_y) ** 2 + extra**2))) * kip}, 2e-3)


def test_connectors_too_far_apart_fail():
    assert notes.compression("2L4X4X1/2X3/8", STEEL, "120 in", "120 in", P_u="1 kip", a="80 in").ok is False


@pytest.mark.parametrize(
    ("element", "given", "lambda_p", "lambda_r"),
    [
        ("rolled flange in flexure", {}, 65 / 6, 141 / sqrt(26)),
        ("welded flange in flexure", {"h_over_t_w": 64}, 65 / 6, 162 / sqrt(39)),
        ("flange of a built-up column", {"h_over_t_w": 64}, None, 109 / sqrt(72)),
        ("rolled flange in compression", {}, None, 95 / 6),
        ("angle or other unstiffened element", {}, None, 76 / 6),
        ("tee stem", {}, None, 127 / 6),
        ("box flange", {}, 190 / 6, 238 / 6),
        ("perforated cover plate", {}, None, 317 / 6),
        ("web in flexure", {}, 640 / 6, 970 / 6),
        ("web in flexure", {"P_u": "32.4 kip", "A_g": "10 in2"}, 640 / 6 * 0.725, 970 / 6 * 0.926),
        ("web in flexure", {"P_u": "162 kip", "A_g": "10 in2"}, 191 / 6 * 1.83, 970 / 6 * 0.63),
        ("other stiffened element", {}, None, 253 / 6),
        ("round tube in compression", {}, None, 3300 / 36),
        ("round tube in flexure", {}, 2070 / 36, 8970 / 36),
    ],
)
def test_limits(element, given, lambda_p, lambda_r):
    r = notes.element_slenderness(element, "5 in", "1 in", "36 ksi", **given)
    assert_values(r, {"lambda_r": lambda_r} | ({"lambda_p": lambda_p, "regime": "Compact"} if lambda_p else {}))


@pytest.mark.parametrize(
    ("section", "given", "found"),
    [
        ("W18X50", {}, "Compact"),
        ("W14X90", {}, "Noncompact"),
        ("W18X50", {"P_u": "500 kip"}, "Noncompact"),
        ("W18X50", {"action": "compression"}, "Slender"),
        (sections.round_bar("1 in"), {}, "Compact"),
    ],
)
def test_classification(section, given, found):
    assert notes.classification(section, STEEL, **given).regime == found


STOREY = {"M_lt": "50 kip*ft", "sum_P_u": "2400 kip"}
MEMBER = {"P_u": "300 kip", "A_g": "20 in2", "r": sqrt(533 / 20) * inch, "KL_1": "192 in", "M_nt": "80 kip*ft"}
p = 300 / 4138.3


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        (
            STOREY | {"M1_over_M2": -0.95, "sum_P_e2": "20000 kip"},
            {"C_m": 0.98, "P_e1": "4138.3 kip", "B_1": 1.0566, "B_2": 1.1364, "M_u": "141.35 kip*ft"},
        ),
        (STOREY | {"sum_H": "100 kip", "Delta_oh": "1 in", "L": "192 in"}, {"B_2": 1 / 0.875}),
        ({"M1_over_M2": 0}, {"C_m": 0.6, "B_1": 1}),
        ({"ends": "restrained"}, {"C_m": 0.85}),
        ({"ends": "free to rotate"}, {"B_1": 1 / (1 - p)}),
        ({"supports": "pinned-pinned"}, {"B_1": 1 / (1 - p)}),
        ({"supports": "fixed-pinned", "load": "at midspan"}, {"B_1": (1 - 0.3 * p) / (1 - p)}),
        ({"supports": "fixed-fixed"}, {"C_m": 1 - 0.4 * p}),
        ({"P_u": "5000 kip"}, {"ok": False}),
    ],
)
def test_amplification(given, expected):
    assert_values(notes.moment_amplification(**MEMBER | given), expected)


@pytest.mark.parametrize(("P_u", "ratio"), [(300, 0.8438), (64, 0.05 + 141.35 / 335)])
def test_interaction(P_u, ratio):
    assert_values(notes.axial_interaction(P_u * kip, "640 kip", "141.35 kip*ft", "335 kip*ft"), {"ratio": ratio})


COLUMN = {"section": "W14X109", "steel": STEEL, "KL_x": "12 ft", "KL_y": "12 ft", "L_b": "12 ft"}
COLUMN |= {"P_u": "500 kip", "M_ux": "200 kip*ft"}
phi_P_n, phi_M_nx, phi_M_ny = 0.85 * 32 * curve(euler(144 / 3.73)), 0.9 * 50 * 192 / 12, 0.9 * 75 * 61.2 / 12


@pytest.mark.parametrize(
    ("given", "P_u", "M_ux", "M_uy"),
    [
        ({}, 500, 200, 0),
        ({"M_uy": "50 kip*ft"}, 500, 200, 50),
        (
            {"M_uy": "50 kip*ft", "C_mx": 1, "C_my": 1},
            500,
            200 / (1 - 500 / 32 / euler(144 / 6.22)),
            50 / (1 - 500 / 32 / euler(144 / 3.73)),
        ),
        ({"P_u": "2000 kip"}, 2000, 200, 0),
    ],
)
def test_beam_column(given, P_u, M_ux, M_uy):
    ratio = P_u / phi_P_n + 8 / 9 * (M_ux / phi_M_nx + M_uy / phi_M_ny)
    assert_values(notes.beam_column(**COLUMN | given), {"ratio": ratio, "ok": ratio <= 1}, 2e-3)


def test_unstable_beam_column_fails():
    assert notes.beam_column(**COLUMN | {"KL_x": "120 ft", "C_mx": 1}).ok is False


@pytest.mark.parametrize(("A_e", "strength"), [(None, 0.9 * 50 * 32), ("20 in2", 0.75 * 65 * 20)])
def test_tension_with_bending(A_e, strength):
    r = notes.tension_with_bending("W14X109", STEEL, 12 * ft, "500 kip", "200 kip*ft", A_e=A_e)
    assert_values(r, {"ratio": 500 / strength + 8 / 9 * 200 / phi_M_nx}, 2e-3)


def test_strong_column():
    assert_values(notes.strong_column("200; 200 kN*m", "300; 300 kN*m"), {"ratio": 2.25, "ok": False})
    r = notes.strong_column("500; 500 kN*m", "300; 300 kN*m", "400 kN", "1000 kN")
    assert_values(r, {"ratio": 4 / 3, "governing": "Level of axial force", "rho": 5 / 3})


UNEQUAL = sections.welded_i("600 mm", "150 mm", "12 mm", "8 mm", b_fb="300 mm", t_fb="20 mm")


@pytest.mark.parametrize(
    ("check", "given", "error", "words"),
    [
        ("beam_column", COLUMN | {"section": "HSS8X8X3/16"}, OutOfScope, "e090.beam_column"),
        ("beam_column", COLUMN | {"section": "W24X55", "KL_y": "1 ft", "P_u": "400 kip"}, OutOfScope, "Web"),
        ("classification", {"section": UNEQUAL, "steel": "A36"}, OutOfScope, "smaller flange"),
        ("moment_amplification", MEMBER | {"supports": "fixed-fixed", "C_m": 1}, InputError, "Table 5.1"),
        ("axial_interaction", notes.axial_interaction.example | {"M_uy": "1 kN*m"}, InputError, "about y"),
        ("strong_column", {"M_c": (), "M_b": "1 kN*m"}, InputError, "at least one"),
        ("strong_column", {"M_c": "1 kN*m", "M_b": "1 kN*m", "P_u": "1 kN"}, InputError, "design strength"),
        (
            "slender_element",
            notes.slender_element.example | {"element": "box flange", "A_g": "1 in2"},
            InputError,
            "more than",
        ),
    ],
)
def test_refusals(check, given, error, words):
    with pytest.raises(error, match=words):
        getattr(notes, check)(**given)
