"""Composite columns in E.090 and NSR-98. The values are model-computed from the clause."""

from math import pi, sqrt

import pytest

from steeltools import InputError, e090, nsr98
from steeltools.calc import plain
from steeltools.calc.figures import Circle
from tests.standards.cases import assert_values

AREAS = {"kind": "encased", "F_y": "345 MPa", "f_c_prime": "28 MPa", "A_r": "2040 mm2"}
COLUMN = {"steel": "345/450 MPa", "KL_x": "5 m", "KL_y": "5 m", "f_c_prime": "28 MPa", "P_u": "500 kN"}
ENCASED = COLUMN | {"section": "I 300x250x16x10", "b": "400 mm", "h": "500 mm", "n_b": 4, "d_b": "25 mm"}
ENCASED |= {"d_t": "10 mm", "s_t": "250 mm"}
BOX, PIPE = COLUMN | {"section": "BOX 300x250x10"}, COLUMN | {"section": "CHS 324x8"}


def broken(result):
    return [str(state.name) for state in result.limit_states if state.ok is False]


@pytest.mark.parametrize(
    ("text", "inputs", "expected"),
    [
        (
            e090,
            {"F_yr": "380 MPa", "A_s": "11400 mm2", "A_c": "189060 mm2", "r": "65.3 mm", "h_p": "450 mm", "KL": "5 m"},
            {"F_my": "671.21 MPa", "E_m": "279370 MPa", "r_m": "135 mm", "lambda_c": 0.57786, "value": "5655.7 kN"},
        ),
        (
            nsr98,
            {"A_s": "13600 mm2", "A_c": "234360 mm2", "r": "77 mm", "h_p": "500 mm", "KL": "4.5 m"},
            {"F_my": "674.4 MPa", "E_m": "286500 MPa", "lambda_c": 0.46331, "value": "7126.2 kN", "P_e": "42729 kN"}
            | {"E_c": "25098 MPa", "r_m": "150 mm"},
        ),
        (
            nsr98,
            {"kind": "filled", "F_y": "317 MPa", "w_c": "2400 kg/m3", "A_s": "5420 mm2", "A_r": "0 mm2"}
            | {"A_c": "32280 mm2", "r": "74.6 mm", "KL": "4 m"},
            {"F_my": "458.75 MPa", "E_m": "263730 MPa", "lambda_c": 0.71183, "value": "1709.6 kN", "P_e": "4907 kN"}
            | {"E_c": "26752 MPa"},
        ),
    ],
)
def test_cases(text, inputs, expected):
    assert_values(text.composite_compression(**AREAS | inputs), expected)


def strength(c_E, c, A_s, A_r, A_c, KL, r, F_y=345):
    F_my = F_y + (c[0] * 380 * A_r + c[1] * 28 * A_c) / A_s
    E_m = 200_000 + c[2] * c_E * 2300**1.5 * sqrt(28) * A_c / A_s
    squared = (KL / (pi * r)) ** 2 * F_my / E_m
    return 0.85 * A_s * F_my * (0.658**squared if squared <= 2.25 else 0.877 / squared)


BARS, FILLED, CAST = pi * 25**2, (1, 0.85, 0.4), (0.7, 0.6, 0.2)
R_X = sqrt((250 * 300**3 - 240 * 268**3) / 12 / 10_680)
R_BOX = sqrt((300 * 250**3 - 280 * 230**3) / 12 / 10_600)
RING = (pi * 316 * 8, 0, pi * 154**2)


@pytest.mark.parametrize(("text", "c_E"), [(e090, 0.041), (nsr98, 0.043)])
@pytest.mark.parametrize(
    ("inputs", "terms"),
    [
        (ENCASED, (CAST, 10_680, BARS, 189_320 - BARS, 5000, 120)),
        (ENCASED | {"KL_x": "9 m"}, (CAST, 10_680, BARS, 189_320 - BARS, 9000, 150)),
        (ENCASED | {"KL_x": "30 m", "h": "420 mm"}, (CAST, 10_680, BARS, 157_320 - BARS, 30_000, R_X)),
        (BOX, (FILLED, 10_600, 0, 64_400, 5000, R_BOX)),
        (BOX | {"n_b": 4, "d_b": "25 mm", "b": "1 m"}, (FILLED, 10_600, BARS, 64_400 - BARS, 5000, R_BOX)),
        (PIPE | {"steel": "450/550 MPa"}, (FILLED, *RING, 5000, sqrt(324**2 + 308**2) / 4, 380)),
    ],
)
def test_axial_strength(text, c_E, inputs, terms):
    assert plain(text.composite_column(**inputs).value) == pytest.approx(strength(c_E, *terms))


def test_walls_and_corners():
    assert_values(nsr98.composite_column(**BOX), {"t_f_min": "5.9948 mm", "t_w_min": "7.1937 mm"})
    assert_values(nsr98.composite_column(**PIPE), {"t_min": "4.7577 mm"})
    r = e090.composite_column(**COLUMN, section="RHS 300x200x10 R15")
    assert plain(r["A_c"]) == pytest.approx(280 * 180 - (4 - pi) * 15**2)


@pytest.mark.parametrize(
    ("inputs", "rule"),
    [
        (PIPE | {"section": "CHS 324x4.5"}, "Wall thickness"),
        (BOX | {"section": "BOX 300x250x7"}, "Thickness of the side walls"),
        (BOX | {"section": "BOX 250x300x7"}, "Thickness of the top and bottom walls"),
        (BOX | {"f_c_prime": "19 MPa"}, "Least concrete strength"),
        (BOX | {"f_c_prime": "56 MPa"}, "Greatest concrete strength"),
        (BOX | {"f_c_prime": "26 MPa", "w_c": "1800 kg/m3"}, "Least strength of lightweight concrete"),
        (ENCASED | {"b": "540 mm"}, "Steel area of at least 4 %"),
        (ENCASED | {"c": "35 mm"}, "Cover of the reinforcement"),
        (ENCASED | {"s_t": "270 mm"}, "Tie spacing"),
        (ENCASED | {"d_t": "7.5 mm"}, "Area of the ties"),
        (ENCASED | {"d_b": "9 mm"}, "Area of the longitudinal bars"),
    ],
)
def test_limits(inputs, rule):
    assert broken(e090.composite_column(**inputs)) == broken(nsr98.composite_column(**inputs, use_e090=True)) == [rule]


def test_picture_places_the_bars():
    shapes = e090.composite_column(**ENCASED | {"n_b": 6}).figures[0].shapes
    bars = {shape.centre for shape in shapes if isinstance(shape, Circle)}
    assert bars == {(x, y) for x in (-137.5, 0, 137.5) for y in (-187.5, 187.5)}


def test_the_texts_part():
    light = BOX | {"f_c_prime": "28 MPa", "w_c": "1800 kg/m3"}
    assert (e090.composite_column(**light).ok, nsr98.composite_column(**light, use_e090=True).ok) == (True, False)
    assert (nsr98.composite_column(**ENCASED).ok, nsr98.composite_column(**ENCASED, use_e090=True).ok) == (None, True)
    assert nsr98.composite_column.inputs.keys() ^ e090.composite_column.inputs.keys() == {"method", "use_e090"}


@pytest.mark.parametrize("text", [e090, nsr98])
def test_load_transfer(text):
    assert_values(text.composite_load_transfer(A_B="40000 mm2", f_c_prime="28 MPa"), {"capacity": "1142.4 kN"})


def strips_moment(depth, steel, concrete, bars=()):
    """The plastic moment from the widths of steel and concrete at each height, and (height, area) of the bars."""
    fibres = [
        (y, steel(abs(y)) / 4, 345, concrete(abs(y)) / 4) for y in (i / 4 + 0.125 - depth / 2 for i in range(4 * depth))
    ]
    fibres = sorted([*fibres, *((y, area, 380, -area) for y, area in bars)], reverse=True)
    force, moment = -sum(A * F for _, A, F, _ in fibres), 0.0
    for y, A, F, A_c in fibres:
        gain = min(2 * A * F + 0.85 * 28 * A_c, -force)
        force, moment = force + gain, moment + gain * y
    return moment


def about_x(y):
    return 10 if y < 134 else 250 if y < 150 else 0


def about_y(y):
    return 300 if y < 5 else 32 if y < 125 else 0


def chord(radius, y):
    return 2 * sqrt(max(radius**2 - y**2, 0))


@pytest.mark.parametrize(
    ("inputs", "strips"),
    [
        (
            ENCASED | {"M_ux": "1 kN*m"},
            (500, about_x, lambda y: 400 - about_x(y), [(187.5, BARS / 2), (-187.5, BARS / 2)]),
        ),
        (
            ENCASED | {"M_uy": "1 kN*m"},
            (400, about_y, lambda y: 500 - about_y(y), [(137.5, BARS / 2), (-137.5, BARS / 2)]),
        ),
        (
            BOX | {"M_ux": "1 kN*m", "n_b": 4, "d_b": "20 mm"},
            (300, lambda y: 20 if y < 140 else 250, lambda y: 230 * (y < 140)),
        ),
        (PIPE | {"M_ux": "1 kN*m"}, (324, lambda y: chord(162, y) - chord(154, y), lambda y: chord(154, y))),
    ],
)
def test_plastic_moment_of_the_section(inputs, strips):
    assert plain(e090.composite_column(**inputs)["M_np"]) == pytest.approx(strips_moment(*strips), rel=1e-3)


@pytest.mark.parametrize("p", [0, 0.15, 0.25, 0.5])
def test_column_in_bending(p):
    P_u = p * strength(0.041, FILLED, 10_600, 0, 64_400, 5000, R_BOX)
    M_np = strips_moment(300, lambda y: 20 if y < 140 else 250, lambda y: 230 * (y < 140))
    M_n0 = 345 * (250 * 300**2 - 230 * 280**2) / 4
    m = 200e6 / (0.85 * (M_n0 + (M_np - M_n0) * min(p / 0.3, 1)))
    r = e090.composite_column(**BOX | {"P_u": f"{P_u} N", "M_ux": "200 kN*m"})
    assert r.ratio == pytest.approx(p + 8 / 9 * m if p >= 0.2 else p / 2 + m, rel=1e-4)


GIVEN = {"P_u": "900 kN", "phi_P_n": "6000 kN", "M_ux": "420 kN*m", "M_n0": "610 kN*m", "M_np": "820 kN*m"}
WEAK = {"M_uy": "50 kN*m", "M_n0y": "200 kN*m", "M_npy": "400 kN*m"}


@pytest.mark.parametrize("text", [e090, nsr98])
@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, {"M_n": "715 kN*m", "ratio": 0.76607}),
        ({"P_u": "1500 kN"}, {"ratio": 0.25 + 8 / 9 * 420 / (0.85 * 785)}),
        ({"P_u": "2400 kN", "phi_b": 0.9}, {"ratio": 0.4 + 8 / 9 * 420 / (0.9 * 820)}),
        ({"P_e1": "9000 kN"}, {"ratio": 0.075 + 420 / 0.9 / (0.85 * 715)}),
        ({"P_e1": "800 kN"}, {"ok": False}),
        (WEAK, {"ratio": 0.76607 + 50 / (0.85 * 300)}),
    ],
)
def test_interaction(text, changes, expected):
    assert_values(text.composite_interaction(**GIVEN | changes), expected)


@pytest.mark.parametrize(
    ("check", "inputs", "words"),
    [
        (e090.composite_column, BOX | {"method": "ASD"}, "only by LRFD"),
        (e090.composite_column, COLUMN | {"section": "C10X20"}, "I-shape"),
        (e090.composite_column, ENCASED | {"s_t": None}, "s_t"),
        (e090.composite_column, ENCASED | {"n_b": 2}, "four bars"),
        (e090.composite_column, ENCASED | {"n_b": 5}, "even number"),
        (e090.composite_column, ENCASED | {"n_b": 60}, "no room"),
        (e090.composite_column, ENCASED | {"b": "340 mm"}, "does not fit"),
        (e090.composite_column, BOX | {"n_b": 4}, "d_b"),
        (e090.composite_column, BOX | {"n_b": 4, "d_b": "200 mm"}, "no room"),
        (e090.composite_column, BOX | {"P_u": None, "M_ux": "1 kN*m"}, "may be zero"),
        (e090.composite_column, ENCASED | {"section": "I 300x200x16x10x250x16", "M_ux": "1 kN*m"}, "symmetric"),
        (e090.composite_compression, AREAS | {"A_s": "100 cm2", "A_c": "900 cm2", "r": "7 cm", "KL": "4 m"}, "h_p"),
        (e090.composite_interaction, GIVEN | {"M_uy": "50 kN*m"}, "M_n0y"),
    ],
)
def test_refusals(check, inputs, words):
    with pytest.raises(InputError, match=words):
        check(**inputs)
