"""Bearing on steel and on concrete. Expected values are model-computed from the clauses."""

import pytest

from steeltools import InputError, OutOfScope, e090
from tests.standards.cases import assert_close, assert_values

ASD, THIRD = {"method": "ASD"}, {"method": "ASD", "one_third": True}
PLATE = {"B": "400 mm", "N": "400 mm", "f_c_prime": "21 MPa"}


@pytest.mark.parametrize(("more", "strength"), [({}, 337.5), (ASD, 225), (THIRD, 300)])
def test_steel_bearing(more, strength):
    r = e090.steel_bearing(A_pb="1000 mm2", F_y="250 MPa", R_u="250 kN", **more)
    assert_values(r, {"capacity": f"{strength} kN", "ok": strength > 250})


@pytest.mark.parametrize(
    ("d", "more", "strength", "warns"),
    [
        (200, {}, 144, False),
        (635, {}, 457.2, False),
        (900, {}, 540, False),
        (200, ASD, 105.6, False),
        (200, THIRD, 140.8, False),
        (900, ASD, 475.2, True),
    ],
)
def test_roller(d, more, strength, warns):
    r = e090.roller_bearing(d=f"{d} mm", l="100 mm", F_y="250 MPa", **more)
    assert_close(r.capacity, f"{strength} kN")
    assert any("635" in warning for warning in r.warnings) == warns


def test_roller_of_soft_metal_is_refused():
    with pytest.raises(OutOfScope, match="90 MPa"):
        e090.roller_bearing(d="200 mm", l="100 mm", F_y="90 MPa")


def test_case_e090_35():
    """Source: model-computed from the clause."""
    r = e090.concrete_bearing(**PLATE, A_2="360000 mm2")
    assert_values(r, {"phi_P_p": "2570.4 kN"}, 0.005)
    assert_values(r.replace(**ASD), {"F_p": "11.025 MPa"}, 0.005)


@pytest.mark.parametrize(
    ("more", "strength"),
    [
        ({}, 1713.6),
        ({"A_2": "4 m2"}, 3427.2),
        ({"B_2": "500 mm", "N_2": "3 m"}, 2142),
        ({"B_2": "3 m", "N_2": "400 mm"}, 1713.6),
        (ASD, 1176),
        (ASD | {"A_2": "4 m2"}, 2352),
        (THIRD, 1568),
    ],
)
def test_concrete(more, strength):
    r = e090.concrete_bearing(**PLATE, **more)
    assert_close(r.capacity, f"{strength} kN")
    assert r.figures


def test_a_strength_in_the_wrong_unit_is_questioned():
    assert "unit" in e090.concrete_bearing(**PLATE | {"f_c_prime": "210 MPa"}).warnings[0]


@pytest.mark.parametrize(
    ("more", "cause"),
    [
        ({"A_2": "0.1 m2"}, "smaller than the plate"),
        ({"B_2": "1 m", "N_2": "390 mm"}, "smaller than the plate"),
        ({"B_2": "1 m"}, "both sides"),
        ({"B_2": "1 m", "N_2": "1 m", "A_2": "1 m2"}, "not both"),
        ({"one_third": True}, "ASD"),
    ],
)
def test_concrete_refusals(more, cause):
    with pytest.raises(InputError, match=cause):
        e090.concrete_bearing(**PLATE, **more)
