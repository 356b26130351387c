"""Prying. Plain numbers are in kip and inches."""

from math import pi

import pytest

from steeltools import InputError
from steeltools.lrfd_notes import prying_force, prying_ratio, tee_hanger
from steeltools.sections import section
from steeltools.units import inch, kip, magnitude
from tests.standards.cases import assert_values

CASE, TESTED = prying_force.example, prying_ratio.example
HANGER = tee_hanger.example | {"steel": "50/65 ksi"}


def test_reference_case():
    """Model-computed from 6.12."""
    expected = {"rho": 0.6, "delta": 0.81944, "t_c": "1.0788 in", "alpha": 0.47427, "Q": "3.3585 kip"}
    assert_values(prying_force(**CASE), expected | {"B_c": "23.358 kip", "ok": True})


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"t_f": "1.25 in"}, {"Q": "0 kip", "B_c": "20 kip", "capacity": "29.8 kip"}),
        ({"T": "10 kip"}, {"Q": "0 kip", "ok": True}),
        ({"a": "4 in"}, {"a_prime": (1.25 * 1.8 + 0.375) * inch}),
        ({"T": None}, {"ok": None, "capacity": "24.026 kip"}),
        (
            {"t_f": "0.5 in", "T": "12 kip"},
            {"capacity": 4.5 * 36 * 0.25 * 1.81944 / (4.44 * 1.425) * kip, "governing": "Bending of the flange"},
        ),
    ],
)
def test_manual_method(changes, expected):
    assert_values(prying_force(**CASE | changes), expected)


def test_a_flange_past_its_second_hinge_fails_and_reports_no_force():
    result = prying_force(**CASE | {"t_f": "0.5 in", "T": "12 kip"})
    assert result["alpha"] > 1 and result.ok is False and "Q" not in result


def test_at_its_strength_the_bolt_carries_exactly_B():
    assert_values(prying_force(**CASE | {"T": prying_force(**CASE).value}), {"B_c": "29.8 kip", "ratio": 1})


D2 = 0.875**2
A_B = pi * D2 / 4
BETA = 36 / (120 * pi)
A325 = (175 * D2 - 72) / (105 * D2 + 84)


@pytest.mark.parametrize(
    ("changes", "q", "a"),
    [
        ({}, A325, 1.5),
        ({"grade": "A490"}, (175 * D2 - 56) / (93 * D2 + 84), 1.5),
        ({"a": "3 in"}, (175 * D2 - 72) / (140 * D2 + 84), 2),
        ({"formula": "tests (6.12)"}, (15 * 1.5 * 1.75**2 * A_B - 4) / (10 * 2.25 * 6.75 * A_B + 20), 1.5),
        ({"formula": "plastic hinge (d)", "a": "3 in"}, (1.75 * D2 - 4 * BETA) / (3 * D2 + 4 * BETA), 3),
        ({"t": "2 in"}, 0, 1.5),
    ],
)
def test_empirical_formulas(changes, q, a):
    moments = {"M_1": 20 * (1.6875 - q * a) * kip * inch, "M_2": f"{20 * q * a} kip*in"}
    assert_values(prying_ratio(**TESTED | changes), {"Q": f"{20 * q} kip", "T_u": 20 * (1 + q) * kip} | moments)


@pytest.mark.parametrize(("changes", "F_ub"), [({"d_b": "1.125 in"}, 105), ({"grade": "A490"}, 150)])
def test_strength_of_the_bolt_steel(changes, F_ub):
    assert_values(prying_ratio(**TESTED | changes), {"beta": 36 / (pi * F_ub)})


def test_flange_strengths():
    assert_values(prying_ratio(**TESTED), {"phi_M_p": "32.4 kip*in", "phi_M_pn": 32.4 * (1 - 15 / 64) * kip * inch})


@pytest.mark.parametrize(("rows", "s", "p"), [(2, 4, 4), (1, 6, 4), (3, 3, 3)])
def test_hanger(rows, s, p):
    tee = section("WT9X30")
    b_f, t_f, t_w = (magnitude(size) / 25.4 for size in (tee.b_f, tee.t_f, tee.t_w))
    B, b = 0.75 * 90 * pi * 0.75**2 / 4, (4 - t_w) / 2
    hinge = p * 50 * t_f**2 / 4.44  # The flange's moment at the stem; moments about the prying force give T.
    T = (B * ((b_f - 4) / 2 + 0.375) + hinge) / ((b_f - 4) / 2 + b)
    expected = {
        "phi_P_b": 2 * rows * T * kip,
        "phi_P_f": 2 * rows * hinge * (2 - 0.8125 / p) / (b - 0.375) * kip,
        "phi_P_w": 45 * t_w * rows * s * kip,
    }
    assert_values(tee_hanger(**HANGER | {"rows": rows, "s": s * inch}), expected)


def test_a_thick_hanger_develops_its_bolts():
    result = tee_hanger(**HANGER | {"section": "WT7X79.5", "g": "5.5 in", "s": "5.5 in"})
    assert_values(result, {"capacity": 4 * 29.8206 * kip, "regime": "Thick flange"})


def test_hanger_edge_distance():
    assert_values(tee_hanger(**HANGER | {"g": "6 in", "P_u": "1 kip"}), {"governing": "Least side distance"})


@pytest.mark.parametrize(
    ("check", "changes", "message"),
    [
        (prying_force, {"d_h": "0.7 in"}, "larger than the bolt"),
        (prying_force, {"p": "0.8 in"}, "overlap"),
        (prying_force, {"b": "0.4 in"}, "cuts the stem"),
        (tee_hanger, {"section": "W18X50"}, "Give a tee"),
        (tee_hanger, {"g": "7 in"}, "cuts the stem"),
    ],
)
def test_refusals(check, changes, message):
    with pytest.raises(InputError, match=message):
        check(**check.example | changes)
