"""Base plates and bearing plates. Expected values are model-computed unless a source is named."""

from itertools import product

import pytest

from steeltools import InputError, OutOfScope, lrfd_notes
from steeltools.units import magnitude
from tests.standards.cases import assert_close, assert_values

BASE = {"section": "I 300x300x15x10", "steel": "250/400 MPa", "f_c_prime": "20 MPa"}
PLATE = BASE | {"B": "400 mm", "N": "400 mm", "t": "30 mm"}
MOMENT = {"B": "400 mm", "N": "600 mm", "f_c_prime": "20 MPa", "P_u": "600 kN"}
SEAT = {"section": "I 400x200x16x10", "steel": "250/400 MPa", "B": "232 mm", "N": "200 mm", "f_c_prime": "20 MPa"}


def test_case_base_plate_1():
    """Source: model-computed from the clause."""
    sizes = {"B": "16 in", "N": "18 in", "A_2": "576 in2", "d": "12.12 in", "b_f": "12 in", "t_f": "0.605 in"}
    r = lrfd_notes.base_plate_thickness(P_u="600 kip", F_y="36 ksi", f_c_prime="3 ksi", **sizes)
    expected = {"phi_P_p": "623.16 kip", "m": "3.243 in", "n": "3.2 in", "t_m": "1.163 in", "t_n": "1.1476 in"}
    expected |= {"P_o": "303 kip", "A_H": "99.513 in^2", "c": "2.4881 in", "t_c": "1.0787 in", "t_p": "1.163 in"}
    assert_values(r, expected, 0.005)


def test_published_w12x96():
    """Source: AISC Design Examples v13.0 (2005), Example J.7. The cantilever n governs, as in every edition."""
    sizes = {"B": "22 in", "N": "22 in", "t": "2 in", "A_2": "576 in2"}
    r = lrfd_notes.base_plate(section="W12X96", steel="36/58 ksi", f_c_prime="3 ksi", P_u="690 kip", **sizes)
    assert_values(r, {"phi_P_p": "808 kip", "m": "4.97 in", "n": "6.12 in", "t_p": "1.82 in", "ok": True}, 0.005)


@pytest.mark.parametrize(
    ("more", "expected"),
    [
        ({}, {"capacity": "1632 kN", "phi_P_m": "2531.25 kN", "governing": "Bearing on the concrete", "ok": None}),
        ({"t": "20 mm", "P_u": "1200 kN"}, {"capacity": "1125 kN", "t_p": "20.656 mm", "ok": False}),
        (
            {"B": "300 mm", "N": "300 mm", "t": "10 mm", "P_u": "400 kN"},
            {"c_t": "33.211 mm", "capacity": "397.23 kN", "governing": "Bending of the plate between the flanges"},
        ),
        ({"P_u": "10 kN"}, {"c": "0 mm", "t_p": "1.8856 mm"}),
        ({"P_u": "9000 kN"}, {"A_H": "90000 mm^2", "c": "142.5 mm", "ok": False}),
    ],
)
def test_base_plate(more, expected):
    assert_values(lrfd_notes.base_plate(**PLATE | more), expected)


@pytest.mark.parametrize("side", ["300 mm", "450 mm"])
def test_the_thickness_needed_carries_exactly_the_load(side):
    r = lrfd_notes.base_plate(**PLATE | {"B": side, "N": side, "P_u": "600 kN"})
    assert r.replace(t=r["t_p"]).ratio == pytest.approx(1)


def test_a_plate_too_thick_for_its_grade_cannot_pass():
    r = lrfd_notes.base_plate(**PLATE | {"steel": "S355", "t": "60 mm", "P_u": "100 kN"})
    assert r.status == "incomplete" and "thickness" in r.warnings[0]
    assert r.replace(t=r.inputs["steel"].t_max).ok


@pytest.mark.parametrize(
    ("more", "sizes", "ok"),
    [
        ({"P_u": "2000 kN"}, (400, 500, 34), True),
        ({"P_u": "2000 kN", "B_2": "1 m", "N_2": "1 m"}, (300, 350, 46), True),
        ({"P_u": "2000 kN", "B_2": "350 mm", "N_2": "1 m"}, (300, 600, 50), True),
        ({"P_u": "2000 kN", "B_2": "420 mm", "N_2": "420 mm"}, (420, 420, 30), False),
    ],
)
def test_sizing(more, sizes, ok):
    r = lrfd_notes.base_plate_sizing(**BASE, s_p="50 mm", s_t="2 mm", **more)
    assert [magnitude(r[name]) for name in "BN"] == pytest.approx(sizes[:2])
    assert r.ok is ok
    if ok:
        assert_close(r.value, f"{sizes[2]} mm")


def test_a_proposed_plate_passes_whenever_the_support_is_enough():
    for P_u, B_2, N_2 in product((50, 900, 1700, 3000), (310, 480, 900), (330, 555, 1500)):
        given = BASE | {"P_u": f"{P_u} kN", "B_2": f"{B_2} mm", "N_2": f"{N_2} mm"}
        r = lrfd_notes.base_plate_sizing(**given)
        checked = lrfd_notes.base_plate(**given, B=r["B"], N=r["N"], t=r["t"])
        assert r.ok == checked.ok == (P_u * 1000 <= 10.2 * B_2 * N_2), given


def test_case_moment_base_1():
    """Source: model-computed from the clause."""
    r = lrfd_notes.moment_base(P_u="250 kip", M_u="600 kip*in", B="16 in", N="20 in", f_c_prime="3 ksi", A_2="720 in2")
    assert_values(r, {"e": "2.4 in", "f_max": "1.3438 ksi", "phi_F_p": "2.295 ksi", "status": "incomplete"}, 0.005)


@pytest.mark.parametrize(
    ("more", "expected"),
    [
        ({"M_u": "0 kN*m"}, {"f_max": "2.5 MPa", "f_min": "2.5 MPa"}),
        ({"M_u": "60 kN*m"}, {"f_max": "5 MPa", "f_min": "0 MPa", "regime": "The whole plate bears"}),
        ({"M_u": "120 kN*m"}, {"Y": "300 mm", "f_max": "10 MPa", "regime": "Part of the plate lifts"}),
        ({"M_u": "150 kN*m"}, {"f_max": "20 MPa", "ok": False}),
        ({"M_u": "150 kN*m", "A_2": "9 m2"}, {"phi_F_p": "20.4 MPa", "ok": None}),
        (BASE | {"M_u": "60 kN*m", "t": "40 mm"}, {"capacity": "7.2562 MPa", "ratio": 0.68906, "ok": True}),
        (BASE | {"M_u": "60 kN*m", "t": "30 mm"}, {"governing": "Bending of the plate", "ok": False}),
    ],
)
def test_moment_base(more, expected):
    r = lrfd_notes.moment_base(**MOMENT | more)
    assert_values(r, expected)
    assert r.figures


def test_case_bearing_plate_1():
    """Source: model-computed from the clause."""
    r = lrfd_notes.bearing_plate_thickness(
        R_u="90 kip", f_c_prime="3 ksi", F_y="36 ksi", N="8 in", B="8 in", k="1.25 in"
    )
    assert_values(r, {"A_1_req": "58.824 in^2", "n": "2.75 in", "t_p": "0.81023 in", "ok": True}, 0.005)
    assert_values(r.replace(A_2="100 in2"), {"A_1_req": "34.602 in^2"})
    assert_values(r.replace(A_2="1000 in2"), {"A_1_req": "29.412 in^2"})


@pytest.mark.parametrize(
    ("more", "expected"),
    [
        ({"t": "25 mm"}, {"capacity": "326.25 kN", "governing": "Bending of the plate", "phi_R_ny": "600 kN"}),
        ({"t": "40 mm", "R_u": "400 kN"}, {"capacity": "473.28 kN", "t_p": "27.682 mm", "ok": True}),
        ({"t": "40 mm", "A_2": "1 m2"}, {"capacity": "506.1 kN", "governing": "Web crippling"}),
        ({"t": "40 mm", "N": "80 mm", "R_u": "10 kN"}, {"governing": "Least length of the plate", "ok": False}),
    ],
)
def test_bearing_plate(more, expected):
    assert_values(lrfd_notes.bearing_plate(**SEAT | more), expected, 1e-3)


@pytest.mark.parametrize(
    ("name", "changes", "error", "cause"),
    [
        ("base_plate", {"section": "HSS8X8X1/2"}, OutOfScope, "equal flanges"),
        ("base_plate", {"N": "11 in"}, InputError, "smaller than the column"),
        ("base_plate_thickness", {"t_f": "7 in"}, InputError, "half the depth"),
        ("base_plate_sizing", {"B_2": "11 in"}, InputError, "smaller than the column"),
        ("base_plate_sizing", {"B_2": None}, InputError, "both sides"),
        ("moment_base", {"M_u": "2500 kip*in"}, OutOfScope, "anchors must take tension"),
        ("bearing_plate_thickness", {"B": "2 in"}, InputError, "twice k"),
    ],
)
def test_refusals(name, changes, error, cause):
    check = getattr(lrfd_notes, name)
    with pytest.raises(error, match=cause):
        check(**check.example | changes)


def test_a_moment_base_gives_the_strength_of_a_plate_that_governs():
    assert_values(lrfd_notes.moment_base(**MOMENT | BASE, M_u="60 kN*m", t="40 mm"), {"value": "7.2562 MPa"})


def test_a_bearing_plate_may_be_at_the_edge_of_its_wall():
    r = lrfd_notes.bearing_plate(**SEAT, t="40 mm", R_u="490 kN", B_2="1 m", N_2="300 mm")
    assert [(it.input, it.ratio) for it in r.conditions] == [("centred", pytest.approx(490 / 473.28))]
    assert not r.replace(centred=True).conditions
