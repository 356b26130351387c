from math import pi, sqrt

import pytest

from steeltools import InputError, OutOfScope
from steeltools import cirsoc701 as c
from steeltools.calc import plain
from steeltools.sections import AluminiumSection
from tests.standards.cases import assert_values
from tests.standards.cirsoc701.by_formula import T6

S = plain(AluminiumSection.parse("RHS 120x80x4"))
TUBE = {"section": S.name, "alloy": "6061-T6", "L_b": "2.5 m", "P_u": "50 kN", "M_ux": "4 kN*m"}
COLUMN = TUBE | {"KL_x": "2.5 m", "KL_y": "2.5 m"}
P_N = S.A * T6.column(2500 / S.r_y)
M_NX = S.S_x * T6.box(2 * 2500 * S.S_x / sqrt(S.I_y * S.J))
M_NY = S.S_y * T6.internal(28)
P_EX, P_EY = (pi**2 * 69600 * I / 2500**2 for I in (S.I_x, S.I_y))
SWAY_X = {"M_ltx": "1 kN*m", "sum_P_u": "400 kN", "sum_P_e2x": "2000 kN"}
SWAY_Y = {"M_lty": "0.5 kN*m", "sum_P_u": "400 kN", "sum_H_y": "20 kN", "Delta_ohy": "10 mm", "L": "2.5 m"}


@pytest.mark.parametrize(
    ("given", "P", "M_x", "M_y"),
    [
        ({}, 50e3, 4e6, 0),
        ({"M_uy": "1 kN*m"}, 50e3, 4e6, 1e6),
        ({"M1_over_M2_x": 0.5}, 50e3, 4e6, 0),
        ({"M1_over_M2_x": -1, "M_uy": "1 kN*m", "C_my": 0.9}, 50e3, 4e6 / (1 - 50e3 / P_EX), 0.9e6 / (1 - 50e3 / P_EY)),
        ({"KL_1x": "1.25 m"}, 50e3, 4e6 / (1 - 50e3 / (4 * P_EX)), 0),
        (SWAY_X | {"P_lt": "8 kN"}, 60e3, 4e6 / (1 - 58e3 / P_EX) + 1.25e6, 0),
        (SWAY_Y, 50e3, 4e6 / (1 - 50e3 / P_EX), 0.5e6 / (1 - 400 / 4250)),
        (SWAY_Y | {"frame": "braced"}, 50e3, 4e6 / (1 - 50e3 / P_EX), 0.5e6 / (1 - 400 / 5000)),
        ({"M_uy": "1 kN*m", "second_order": False}, 50e3, 4e6 / (1 - 50e3 / P_EX), 1e6 / (1 - 50e3 / P_EY)),
        ({"M_uy": "1 kN*m", "M1_over_M2_x": 0.5}, 50e3, 4e6, 1e6 / (1 - 50e3 / P_EY)),
    ],
)
def test_beam_column(given, P, M_x, M_y):
    assert c.beam_column(**COLUMN | given).ratio == pytest.approx(P / P_N + M_x / M_NX + M_y / M_NY)


@pytest.mark.parametrize(
    ("check", "given"),
    [
        (c.beam_column, COLUMN | {"P_u": f"{1.01 * P_EX} N", "C_mx": 1}),
        (c.beam_column, COLUMN | {"P_u": f"{1.01 * P_EY} N", "C_my": 1}),
        (c.beam_column, COLUMN | SWAY_X | {"sum_P_u": "2020 kN"}),
        (c.beam_column, COLUMN | SWAY_Y | {"sum_P_u": "4292.5 kN"}),
        (c.moment_amplification, c.moment_amplification.example | {"sum_P_u": "2020 kN"}),
    ],
)
def test_instability_is_a_failed_check(check, given):
    assert_values(check(**given), {"ok": False, "value": None, "ratio": 1.01})


P_E1 = pi**2 * 69600 * 900e4 / 3500**2
B_2 = 1 / (1 - 360e3 / (pi**2 * 69600 * 900e4 * (1 / 4000**2 + 1 / 2000**2)))


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        (
            dict.fromkeys(("M_lt", "P_lt", "sum_P_u", "sum_P_e2", "M1_over_M2")),
            {"M_u": f"{6 / (1 - 90e3 / P_E1)} kN*m", "P_u": "90 kN"},
        ),
        ({"sum_P_e2": None, "columns": "900 cm4, 4 m; 900 cm4, 2 m", "Y_i": "500 kN"}, {"B_2": B_2, "N_i": "1 kN"}),
        ({"M1_over_M2": 0, "simplified": True}, {"M_u": f"{9 / 0.82} kN*m"}),
    ],
)
def test_amplification(changes, expected):
    assert_values(c.moment_amplification(**c.moment_amplification.example | changes), expected)


def test_a_storey_lighter_than_its_column_is_pointed_out():
    assert "less than that on this member" in " ".join(c.beam_column(**COLUMN | SWAY_X | {"sum_P_u": "40 kN"}).warnings)


@pytest.mark.parametrize(
    ("given", "stretched", "compressed"),
    [
        ({}, 4e6 / (0.85 * 240 * S.S_x) + 50e3 / (221 * S.A), 4e6 / M_NX - 50e3 / (221 * S.A)),
        (
            {"M_uy": "1 kN*m", "A_e": "12 cm2", "phi_b": 0.95},
            4e6 / (228 * S.S_x) + 1e6 / (228 * S.S_y) + 50 / 265.2,
            4e6 / M_NX + 1e6 / M_NY - 50 / 265.2,
        ),
        (
            {"M_ux": "0.5 kN*m", "transverse_weld": "at the supports"},
            0.5e6 / (0.85 * 105 * S.S_x) + 50e3 / (99.75 * S.A),
            0,
        ),
    ],
)
def test_tension_with_bending(given, stretched, compressed):
    assert_values(c.tension_with_bending(**TUBE | given), {"eta_t": stretched, "eta_c": compressed, "ratio": stretched})


def test_tension_does_not_excuse_a_moment_that_fails_alone():
    r = c.tension_with_bending(**TUBE | {"M_ux": "7 kN*m", "S_nt": f"{0.5 * S.S_x} mm3"})
    assert_values(
        r, {"ratio": 7e6 / (221 * 0.5 * S.S_x), "governing": "Bending about x: Rupture in tension", "ok": False}
    )


TENSION = {"force": "tension", "M_nxt": "16 kN*m", "M_nyt": "5 kN*m"}


@pytest.mark.parametrize(
    ("changes", "ratio"),
    [
        (TENSION, 4 / 13.6 + 0.8 / 4.25 + 1 / 3),
        (TENSION | {"M_uy": None, "phi_M_nx": "5 kN*m"}, 0.8),
        (TENSION | {"phi_M_nx": "5 kN*m", "phi_M_ny": "1 kN*m"}, 1.6 - 1 / 3),
    ],
)
def test_interaction_from_strengths(changes, ratio):
    assert c.axial_interaction(**c.axial_interaction.example | changes).ratio == pytest.approx(ratio)


@pytest.mark.parametrize(
    ("check", "changes", "error", "message"),
    [
        (c.beam_column, SWAY_X | {"sum_P_u": "700 kN"}, OutOfScope, "above 1.5"),
        (c.beam_column, {"P_lt": "5 kN"}, InputError, "give the sway moment"),
        (c.beam_column, {"sum_P_e2y": "500 kN"}, InputError, "M_lty"),
        (c.beam_column, SWAY_X | {"sum_P_u": None}, InputError, "total axial force"),
        (c.beam_column, SWAY_Y | {"L": None}, InputError, "one of the two"),
        (c.beam_column, {"C_mx": 1}, InputError, "not both"),
        (c.moment_amplification, {"columns": "900 cm4, 4 m"}, InputError, "not both"),
        (c.moment_amplification, {"simplified": True}, OutOfScope, "1.05"),
        (c.axial_interaction, {"phi_M_ny": None}, InputError, "design strength about y"),
        (c.axial_interaction, {"force": "tension"}, InputError, "first yield"),
    ],
)
def test_refusals(check, changes, error, message):
    with pytest.raises(error, match=message):
        check(**check.example | changes)


@pytest.mark.parametrize(("section", "power"), [("I 200x100x8x5", 2), ("CHS 100x4", 1)])
def test_shear_at_the_same_section_adds_its_interaction(section, power):
    beam = c.flexure(section, "6061-T6", "1 m")
    V_d = c.shear(section, "6061-T6", L="1 m").capacity
    P_d = c.compression(section, "6061-T6", "1 m", "1 m").capacity
    M_u, V_u = 0.8 * beam.capacity, 0.7 * V_d
    assert beam.replace(M_u=M_u, V_u=V_u).ratio == pytest.approx(0.8**power + 0.49)
    column = c.beam_column(section, "6061-T6", "1 m", "1 m", "1 m", 0.1 * P_d, M_u, V_u=V_u)
    assert column.ratio == pytest.approx(0.1 + 0.8**power + 0.49)


def test_shear_of_an_angle_is_checked_alone_and_a_tube_needs_its_length():
    angle = c.flexure("L 75x75x6", "6061-T6", "1 m", M_u="0.5 kN*m", V_u="60 kN")
    assert angle.ratio == pytest.approx(60_000 / (0.54 * 240 * 450))
    tube = c.flexure("CHS 100x4", "6061-T6", "0 m", M_u="1 kN*m", V_u="5 kN")
    assert (tube.status, tube.replace(L_s="2 m").status) == ("incomplete", "pass")
