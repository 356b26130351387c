"""What a joint's pass says about things that were left unstated."""

import pytest

from steeltools import e090, lrfd_notes, nsr98

PLATE = {"steel": "A36", "t": "16 mm", "d": "3/4 in", "rows": 3, "s": "75 mm", "L_e": "40 mm", "L_s": "70 mm"}
PLATE |= {"V_u": "190 kN"}


def conditions(result):
    assert result.ok
    return [condition.input for condition in result.conditions]


@pytest.mark.parametrize(
    ("check", "own", "hint"),
    [
        (e090.bolted_joint, {}, {"mu": 0.2}),
        (lrfd_notes.bolted_joint, {}, {"V_s": "110 kN", "T_s": "150 kN", "T_u": "0 kN"}),
        (nsr98.bolted_joint, {"use_e090": True}, {"V_s": "130 kN", "F_v": "117 MPa"}),
    ],
)
def test_an_input_against_slip_is_not_ignored_and_the_grade_is_a_choice(check, own, hint):
    assert conditions(check(**PLATE, **own)) == []
    assert not check(**PLATE, **own, grade="A307").ok
    assert conditions(check(**PLATE, **own, **hint)) == ["slip_critical"]
    assert conditions(check(**PLATE, **own, **hint, slip_critical=False)) == []


@pytest.mark.parametrize(("R_u", "expected"), [("420 kN", []), ("450 kN", ["joint"])])
def test_four_welds_may_be_on_both_faces_of_a_gusset(R_u, expected):
    # On both faces the gusset yields at 0.9 × 0.6 × 250 × 8 × 2 × 200 = 432 kN.
    welds = {"w": "6 mm", "l": "200 mm", "electrode": "E70XX", "steel": "A36", "t": "10 mm", "t_2": "8 mm", "n": 4}
    assert conditions(e090.fillet_weld(**welds, theta=0, R_u=R_u)) == expected


def test_a_factored_force_below_the_service_one_gives_no_pass():
    light = PLATE | {"V_u": "100 kN", "method": "ASD"}
    assert e090.bolted_joint(**light, R_u="100 kN").ok
    assert e090.bolted_joint(**light, R_u="99 kN").status == "incomplete"


def test_a_factored_force_beside_no_method_suggests_asd():
    assert conditions(e090.bolted_joint(**PLATE, R_u="290 kN")) == ["method"]
    assert conditions(e090.bolted_joint(**PLATE, R_u="290 kN", method="LRFD")) == []


@pytest.mark.parametrize(("L_e", "ok"), [("3 in", True), ("3.1 in", False)])
def test_an_eccentric_group_keeps_within_twelve_thicknesses_of_an_edge(L_e, ok):
    group = {"rows": 4, "columns": 1, "pitch": "3 in", "e": "3 in", "d": "3/4 in", "steel": "A36", "t": "1/4 in"}
    assert lrfd_notes.bolt_group(**group, P_u="30 kip", L_e=L_e).ok is ok


@pytest.mark.parametrize(("w", "named"), [("300 mm", True), ("180 mm", False)])
def test_a_wide_pin_plate_by_asd_names_the_rupture_that_lrfd_checks(w, named):
    result = e090.pin_plate(steel="A36", t="10 mm", w=w, d="120 mm", a="150 mm", P_u="50 kN", method="ASD")
    assert any("rupture beside the hole" in item for item in result.not_covered) is named


def test_a_cope_and_a_second_beam_are_named():
    tab, stiffeners = lrfd_notes.single_plate, lrfd_notes.column_stiffeners
    assert "a cope in the beam" in tab(**tab.example | {"d_c": None, "c": None}).not_covered
    other = "a moment connection on the column's other flange"
    assert other in stiffeners(**stiffeners.example | {"P_2": None}).not_covered
    assert other not in stiffeners(**stiffeners.example | {"P_2": "1 kip", "depth": "full depth"}).not_covered
