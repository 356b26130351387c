"""Both sides of each limit in the course's connections. Plain numbers are in kip and inches."""

from math import pi, sqrt

import pytest

from steeltools import InputError
from steeltools import lrfd_notes as notes
from steeltools.calc._conditions import alternatives, confirmation
from steeltools.units import inch, kip
from tests.standards.cases import assert_close, assert_values

STEELS = {"steel": "50/65 ksi", "plate_steel": "36/58 ksi"}
BEAM = {"beam": "I 18x7.5x0.6x0.35 in"}  # The flat of its web is 16.8 in.
COLUMN = STEELS | {"column": "I 14x14x0.8x0.5 in"}
PAIR = COLUMN | {"b_st": "4 in", "t_st": "0.5 in", "w_st": "5/16 in"}
COVER = {"section": "I 18x7.5x0.6x0.35 in", "b_p": "7 in", "t_p": "2 in", "V_u": "50 kip"}


def run(check, **changes):
    return check(**{name: value for name, value in (check.example | changes).items() if value is not None})


def broken(result):
    return [state.name for state in result.limit_states if state.ok is False]


@pytest.mark.parametrize(
    ("check", "given", "name", "limit", "past", "rule"),
    [
        (notes.bolt_group, {}, "pitch", 2.25, 2.2, "Least spacing"),
        (notes.cover_plate_bolts, {}, "s", 2.625, 2.6, "Least pitch"),
        (notes.tee_hanger, {}, "s", 2.25, 2.2, "Least pitch"),
        (notes.tee_hanger, {}, "g", 2.25, 2.2, "Least spacing"),
        (notes.tee_hanger, {"rows": 1}, "s", 2, 1.95, "Least end distance"),
        (notes.column_stiffeners, PAIR, "b_st", 3.5, 3.495, "Stiffeners: Width of the stiffeners"),
        (
            notes.column_stiffeners,
            PAIR | {"t_st": "0.3 in"},
            "b_st",
            4.75,
            4.8,
            "Stiffeners: Slenderness of the stiffeners",
        ),
        (notes.bolted_flange_plate, BEAM, "g", 5.25, 5.3, "Flange: Least side distance"),
        (notes.welded_flange_plate, BEAM, "b_p", 6.875, 6.89, "Fillets to the beam: Room for the fillets"),
        (notes.single_plate, {}, "s", 2.25, 2.2, "Least spacing"),
    ],
)
def test_limits(check, given, name, limit, past, rule):
    assert [rule in broken(run(check, **given | {name: size * inch})) for size in (limit, past)] == [False, True]


@pytest.mark.parametrize(
    ("check", "given", "name", "limit", "past", "words"),
    [
        (notes.splice_forces, {}, "h", 24, 23.5, "2 to 3 ft"),
        (notes.splice_forces, {}, "h", 36, 36.5, "2 to 3 ft"),
        (notes.single_plate, {}, "e", 3.5, 3.55, "buckle sideways"),
        (notes.single_plate, {"beam": "W18X97"}, "t_p", 0.4375, 0.439, "let the beam rotate"),
        (notes.single_plate, BEAM | {"rows": 3}, "s", 2.7, 2.65, "shorter than half"),
    ],
)
def test_warnings(check, given, name, limit, past, words):
    found = [run(check, **given | {name: size * inch}).warnings for size in (limit, past)]
    assert [any(words in warning for warning in warnings) for warnings in found] == [False, True]


@pytest.mark.parametrize(("t", "stiff"), [(0.625, False), (0.64, True)])
def test_stiff_angles(t, stiff):
    assert any("too stiff" in it for it in run(notes.double_angle, angle=f"L 4x4x{t} in").warnings) is stiff


@pytest.mark.parametrize(
    ("check", "given", "name", "limit", "past"),
    [
        (notes.column_stiffeners, PAIR, "b_st", 6.75 * inch, 6.8 * inch),
        (notes.double_angle, {"angle": "L 4x4x0.5 in"}, "g", 0.945 * inch, 0.93 * inch),
        (notes.double_angle, {"angle": "L 4x4x0.5 in"}, "g", 3.555 * inch, 3.57 * inch),
        (notes.single_plate, {}, "L_eh", 0.445 * inch, 0.43 * inch),
        (notes.single_plate, BEAM, "s", 4.6 * inch, 4.61 * inch),
        (notes.single_plate, BEAM | {"rows": 2, "c": "4 in"}, "d_c", 9 * inch, 9.1 * inch),
        (notes.splice_forces, {"bending": True}, "share", 0.5, 0.49),
        (notes.splice_forces, {"milled": False}, "share", 1, 0.99),
        (notes.bolt_group_fit, {}, "pitch", 3.059 * inch, 3.061 * inch),
    ],
)
def test_refusals(check, given, name, limit, past):
    assert run(check, **given | {name: limit}).values
    with pytest.raises(InputError):
        run(check, **given | {name: past})


@pytest.mark.parametrize(("both", "I"), [(True, 28 * (100 + 1 / 3)), (False, 14 / 3 + 14 * 14.88 / 28.88 * 100)])
def test_inertia_that_cover_plates_add(both, I):
    I_x = (7.5 * 18**3 - 7.15 * 16.8**3) / 12
    assert_values(run(notes.cover_plate_bolts, **COVER, both=both), {"I": f"{I_x + I} in4", "L_e": "2.625 in"}, 1e-6)


@pytest.mark.parametrize(("share", "failures"), [(0.99, []), (1.01, ["Least pitch"])])
def test_the_pitch_that_a_cover_plate_needs_must_fit(share, failures):
    first = run(notes.cover_plate_bolts, s=None)
    V_u = share * 275 * kip * first["s_q"] / (2.625 * inch)
    assert broken(run(notes.cover_plate_bolts, s=None, V_u=V_u)) == failures


@pytest.mark.parametrize(("alpha", "reported"), [(0.99, True), (1.01, False)])
def test_prying_is_reported_up_to_the_second_hinge(alpha, reported):
    T = 4.5 * 36 * 0.25 * (1 + alpha * (1 - 0.8125 / 4.5)) / (4.44 * 1.425)
    assert ("Q" in run(notes.prying_force, t_f="0.5 in", T=T * kip)) is reported


@pytest.mark.parametrize(("d_b", "F_ub"), [(1, 120), (1.02, 105)])
def test_large_bolts_are_weaker(d_b, F_ub):
    assert_values(run(notes.prying_ratio, d_b=d_b * inch), {"beta": 36 / (pi * F_ub)})


def test_a_hanger_with_one_row_has_no_pitch():
    assert "Least pitch" not in [state.name for state in run(notes.tee_hanger, rows=1).limit_states]
    assert run(notes.tee_hanger).regime == "Thin flange"


@pytest.mark.parametrize(("x", "share"), [(7, 1), (6.9, 0.5)])
def test_web_buckling_near_the_end(x, share):
    found = run(notes.column_stiffeners, **COLUMN, x=x * inch)
    assert_values(found, {"P_wb": share * 4100 * 0.125 * sqrt(50) / 12.4 * kip})


def test_stiffeners_clear_the_fillets_of_a_rolled_column():
    found = run(notes.column_stiffeners, **PAIR | {"column": "W14X99"})
    assert_values(found, {"l_st": (14.2 - 2 * 1.38) * inch}, 1e-3)


def test_a_balancing_beam_with_no_force_to_compare():
    assert_values(run(notes.column_stiffeners, **PAIR, P_bf=None, P_2="1 kip"), {"value": 0.54 * 50 * 7 * kip})


def test_what_is_assumed_of_the_column_end_and_a_splice():
    found = run(notes.column_stiffeners, **COLUMN, x=None, P_bf="100 kip")
    assert_values(found, {"x": "22 in"})
    assert_close(confirmation(notes.column_stiffeners, found.inputs, found.conditions[0])["x"], "22 in")
    splice = run(notes.column_splice, M_u="10 kip*ft")
    (shear,) = alternatives(notes.column_splice, splice.inputs, splice._given)
    assert_close(shear.changes["V_u"], "2 kip")


@pytest.mark.parametrize(("d", "assumed"), [("20 mm", True), ("21 mm", False)])
def test_closer_edges_are_tried_only_where_allowed(d, assumed):
    found = run(notes.single_plate, d=d)
    assert ("L_ev" in [it.name for it in alternatives(notes.single_plate, found.inputs, found._given)]) is assumed


@pytest.mark.parametrize(("p", "eta"), [(0.205, 0.205), (0.195, 0.0975)])
def test_the_two_interactions_of_a_spliced_column(p, eta):
    found = run(notes.column_splice, section=COLUMN["column"], **STEELS, P_u=p * 42.5 * 28.6 * kip)
    assert_values(found, {"eta": eta})


def test_the_free_length_of_a_welded_plate():
    assert_values(run(notes.welded_flange_plate), {"KL": "0.65 in"})


@pytest.mark.parametrize(
    ("changes", "pried"),
    [({}, True), ({"P_u": "1 kip"}, False), ({"P_u": None}, True), ({"P_u": None, "section": "WT7X79.5"}, False)],
)
def test_the_picture_of_a_hanger_has_prying_forces_only_where_they_act(changes, pried):
    drawing = run(notes.tee_hanger, **changes).figures[0]
    assert ("Q" in [getattr(shape, "label", None) for shape in drawing.shapes]) is pried
