"""What the defaults of composite members assume. The values are model-computed from the clause."""

from math import pi, sqrt

import pytest

from steeltools import InputError, e090, find, lrfd_notes, nsr98
from steeltools.calc import plain
from steeltools.calc._conditions import alternatives
from steeltools.units import kg_m3
from tests.standards.cases import assert_close, assert_values
from tests.standards.lrfd.composite.test_beams import BEAM, DECK, ENCASED, HOGGING, SLAB, SLENDER, not_computed
from tests.standards.lrfd.composite.test_columns import BOX, GIVEN, R_BOX
from tests.standards.lrfd.composite.test_columns import ENCASED as CAST


def open_inputs(result):
    return {condition.input: condition.ratio for condition in result.conditions}


R_X = sqrt((250 * 300**3 - 230 * 280**3) / 12 / 10_600)
E_M = 200_000 + 0.4 * 0.041 * 2300**1.5 * sqrt(28) * 64_400 / 10_600
B_X, B_Y = (1 / (1 - 1500e3 / (pi**2 * E_M * 10_600 * r**2 / 5000**2)) for r in (R_X, R_BOX))
BENT = BOX | {"P_u": "1500 kN", "M_ux": "100 kN*m", "M_uy": "50 kN*m"}


@pytest.mark.parametrize(
    ("changes", "B_x", "B_y"),
    [({"second_order": False}, B_X, B_Y), ({"C_mx": 0.6}, 1, B_Y), ({"C_my": 0.95}, B_X, 0.95 * B_Y)],
)
def test_first_order_moments_are_amplified_about_both_axes(changes, B_x, B_y):
    amplified = BENT | {"M_ux": f"{100 * B_x} kN*m", "M_uy": f"{50 * B_y} kN*m"}
    assert e090.composite_column(**BENT | changes).ratio == pytest.approx(e090.composite_column(**amplified).ratio)


def test_a_column_beyond_its_buckling_load_fails():
    assert e090.composite_column(**BENT | {"KL_x": "20 m"}, second_order=False).ok is False


def test_given_strengths_take_a_slender_column_for_first_order_moments():
    r = e090.composite_interaction(**GIVEN | {"M_ux": "540 kN*m"})
    assert open_inputs(r) == {"second_order": pytest.approx(0.075 + 540 / (1 - 900 / 8040) / (0.85 * 715))}
    assert not r.replace(second_order=True).conditions
    with pytest.raises(InputError, match="P_e1"):
        r.replace(second_order=False)


STATED = BEAM | {"n_s": 21, "d_s": "19 mm", "w_c": "2300 kg/m3", "L_e": "1.25 m"}


@pytest.mark.parametrize(
    ("check", "inputs", "name", "alternative"),
    [
        ("e090.composite_beam", STATED, "n_s", 13),
        ("e090.composite_beam", STATED | {"N_r": 2, "L_v": "3.1 m"}, "n_s", 20),
        (
            "e090.composite_beam",
            STATED | DECK | {"s_r": "400 mm", "L": "18 m", "d_s": "20 mm", "t_c": "50 mm", "s": "1 m", "L_e": "0.5 m"},
            "n_s",
            22,
        ),
        ("e090.composite_beam", STATED | {"L_v": "0.2 m"}, "n_s", 1),
        ("e090.composite_beam", STATED, "d_s", "16 mm"),
        ("e090.composite_beam", STATED, "w_c", 2100 * kg_m3),
        ("lrfd_notes.composite_beam", STATED, "w_c", 1800 * kg_m3),
        ("e090.composite_beam", STATED, "L_e", "0.3 m"),
        ("e090.composite_beam", STATED | {"s": "0.5 m"}, "L_e", "0.25 m"),
        ("e090.composite_beam", STATED, "V_u", "150 kN"),
        ("e090.composite_beam", STATED | {"L_v": "3 m"}, "V_u", "200 kN"),
        ("e090.composite_plastic_moment", SLAB, "sum_Q_n", "976 kN"),
        ("e090.composite_plastic_moment", SLAB | {"b_eff": "500 mm"}, "sum_Q_n", "535.5 kN"),
        ("e090.composite_negative_moment", HOGGING, "sum_Q_n", "252 kN"),
        ("e090.composite_negative_moment", HOGGING, "F_yr", "280 MPa"),
        ("e090.composite_column", CAST, "c", "50 mm"),
        ("e090.composite_column", CAST, "w_c", 2100 * kg_m3),
        ("e090.encased_beam", ENCASED, "L_b", "10 m"),
        ("e090.encased_beam", ENCASED | {"M_1": "50 kN*m"}, "L_b", "10 m"),
    ],
)
def test_alternatives(check, inputs, name, alternative):
    check = find(check)
    given = {key: value for key, value in inputs.items() if key != name}
    (found,) = (it for it in alternatives(check, check.bind(**given), given) if it.name == name)
    assert_close(found.changes[name], alternative)


def test_a_moment_implies_a_shear():
    r = e090.composite_beam(**STATED | {"L": "2.7 m", "V_u": None, "N_r": 2})
    assert open_inputs(r) == {"V_u": pytest.approx(4 * 300 / 2.7 / 432)}


@pytest.mark.parametrize("text", [e090, nsr98, lrfd_notes])
def test_a_shear_alone_does_not_pass_a_beam(text):
    assert "Bending: give the required moment" in not_computed(text.composite_beam(**BEAM | {"M_u": None}))


def test_wide_studs_leave_the_deck_to_spot_welds():
    r = e090.composite_beam(**STATED | DECK | {"n_s": 8, "M_u": "200 kN*m"})
    assert open_inputs(r) == {"s_a": None}
    assert not r.replace(s_a="450 mm").conditions and r.replace(s_a="460 mm").ok is False


@pytest.mark.parametrize(("check", "more"), [(e090, {}), (nsr98, {"use_e090": True}), (lrfd_notes, {})])
def test_stiffeners_that_carry_the_shear_must_be_stiff_enough(check, more):
    # The web alone carries 0.9 × 910 000 × 6800/102.25² = 533 kN, and the least inertia is 818 × 8³ × 0.5.
    given = STATED | SLENDER | more | {"n_s": 60, "shored": True, "a_s": "818 mm"}
    assert not check.composite_beam(**given | {"V_u": "525 kN"}).conditions
    r = check.composite_beam(**given | {"V_u": "540 kN"})
    assert open_inputs(r) == {"I_st": None}
    assert (r.replace(I_st="21 cm4").ok, r.replace(I_st="20.9 cm4").ok) == (True, False)


@pytest.mark.parametrize(("text", "more"), [(e090, {}), (nsr98, {"use_e090": True})])
def test_an_encased_beam_is_checked_bare(text, more):
    beam = ENCASED | more
    assert_values(text.encased_beam(**beam, M_1="280 kN*m"), {"ratio": 280 / 273.14, "ok": False})
    unbraced = e090.flexure(beam["section"], beam["steel"], "10 m").capacity
    assert_close(text.encased_beam(**beam, M_1="150 kN*m", L_b="10 m").capacity, unbraced)
    assert open_inputs(text.encased_beam(**beam | {"M_u": "260 kN*m"})) == {
        "L_b": pytest.approx(130e6 / plain(unbraced))
    }
    assert not text.encased_beam(**beam | {"M_u": "260 kN*m"}, M_1="0 kN*m").conditions
    assert text.encased_beam(**beam, L_b="6 m").status == "incomplete"
    assert text.encased_beam(**beam | {"M_u": None}, M_1="50 kN*m").status == "incomplete"
