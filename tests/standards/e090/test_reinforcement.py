"""Stiffeners, doublers, their welds, and what their defaults assume. Values are model-computed, in N and mm."""

from math import sqrt

import pytest

import steeltools as st
from steeltools import e090, lrfd_notes
from steeltools.calc._conditions import confirmation
from steeltools.materials import Electrode
from steeltools.units import kN, magnitude, mm
from tests.standards.cases import assert_values
from tests.standards.e090.test_concentrated import HELD, JOINT, MEMBER, PAIR, PLATE, YIELDING, changed, crippling

E60, E70 = (0.45 * 0.707 * magnitude(Electrode.parse(name).F_EXX) for name in ("E60", "E70"))  # For 1 mm of leg.
STRONG = "345/450 MPa"


def open_inputs(result):
    return {condition.input: condition.ratio for condition in result.conditions}


def broken(result):
    return [str(it.name).rpartition(": ")[2] for it in result.limit_states if it.governs and it.ok is False]


def numbers(result, *names):
    return [magnitude(result[name]) for name in names]


@pytest.mark.parametrize("text", [e090, lrfd_notes])
def test_a_bearing_that_reaches_the_end_is_at_the_end(text):
    def strength(check, N, x):
        return magnitude(changed(check, d="400 mm", N=N * mm, x=x * mm).value)

    for check, N, x in ((text.web_crippling, 300, 250), (text.web_yielding, 700, 450)):
        assert strength(check, N, x - 1) == strength(check, N, 0) < strength(check, N, x) == strength(check, N, 2000)


def test_an_end_that_can_twist_needs_stiffeners():
    r = e090.concentrated_force(**MEMBER | {"force": "end reaction", "x": "50 mm"})
    assert open_inputs(r) == {"end_held": None}
    assert (r.replace(end_held=False).ok, r.replace(end_held=False, **PAIR).ok) == (False, True)
    assert not r.replace(end_held=True).conditions


def test_a_flange_that_is_held_sways_over_a_wider_range():
    r = e090.concentrated_force(**MEMBER | {"L_b": "7.5 m", "R_u": "380 kN"})
    assert open_inputs(r) == {"restraint": pytest.approx(380e3 / (0.85 * 3.31e6 * 512 * 20 / 600**2 * 4.2))}


def test_stiffeners_take_the_whole_force_where_sidesway_is_unknown():
    assert_values(e090.concentrated_force(**MEMBER | PAIR | HELD | {"L_b": None}), {"R_st": "100 kN"})


@pytest.mark.parametrize("text", [e090, lrfd_notes])
def test_unequal_flanges_may_be_loaded_on_the_thinner(text):
    r = text.concentrated_force(**MEMBER | {"section": "I 640x200x20x8x200x12", "force": "tension", "R_u": "300 kN"})
    assert open_inputs(r) == {"flange": pytest.approx(300e3 / (0.9 * 6.25 * 144 * 250))}


STIFFENED = MEMBER | PAIR | PLATE | {"R_u": "600 kN", "c": "25 mm"}


@pytest.mark.parametrize(
    ("changes", "q_u"),
    [
        ({}, (600e3 - YIELDING) / 1100),
        ({"c": None}, (600e3 - YIELDING) / 1100),
        ({"c": "40 mm"}, (600e3 - YIELDING) / 1040),
        ({"force": "compression on both flanges"}, 0),
        (
            {"force": "beam moments on both flanges", "groove_welds": True},
            2 * (600e3 - 0.9 * 10_765 * 512 * sqrt(250) / 600) / 1100,
        ),
    ],
)
def test_welds_of_stiffeners_to_the_web(changes, q_u):
    r = e090.concentrated_force(**STIFFENED | changes)
    assert numbers(r, "q_u", "w_req") == pytest.approx([q_u, q_u / (2 * E60)])
    r = r.replace(w="6 mm", electrode="E70")
    assert numbers(r, "phi_q_w", "phi_q_BM") == pytest.approx([12 * E70, 0.45 * 400 * 10])


@pytest.mark.parametrize(
    ("changes", "rules"),
    [
        ({"w": "4 mm"}, ["Minimum fillet size"]),
        ({"w": "5 mm"}, []),
        # 0.9 × 250 × 10 N/mm takes two fillets of 8.5 mm.
        ({"w": "8.4 mm", "force": "tension"}, ["The fillets develop the stiffener"]),
        ({"w": "8.6 mm", "force": "tension"}, []),
        ({"w": "5 mm", "force": "tension", "groove_welds": True}, []),
        ({"w": "5 mm", "force": "tension", "R_u": "390 kN"}, []),
    ],
)
def test_sizes_of_the_stiffeners_fillets(changes, rules):
    assert broken(e090.concentrated_force(**STIFFENED | changes)) == rules


def test_stiffeners_in_tension_rest_on_their_welds_and_their_steel():
    r = e090.concentrated_force(**STIFFENED | {"force": "tension", "steel": STRONG, "R_u": "900 kN", "N": "100 mm"})
    assert open_inputs(r) == {"w": None, "plate_steel": pytest.approx(900e3 / (552e3 + 0.9 * 250 * 1300), rel=3e-3)}


def test_larger_clips_leave_less_of_a_stiffener_in_bearing():
    r = changed(e090.bearing_stiffener, b_f="208 mm", R_u="700 kN")
    assert open_inputs(r) == {"c": pytest.approx(700e3 / (0.75 * 1.8 * 250 * 2 * 60 * 14))}
    assert confirmation(r.check, r.inputs, r.conditions[0]) == {"c": 25 * mm}


def test_the_sheet_gives_the_fillet_that_develops_a_stiffener():
    assert numbers(e090.concentrated_force(**STIFFENED, force="tension"), "w_req") == pytest.approx([2250 / (2 * E60)])


def test_welds_of_a_doubler():
    r = e090.concentrated_force(**MEMBER | {"t_d": "6 mm", "R_u": "500 kN", "w": "5 mm"})
    q_u = 500e3 * crippling(6) / (YIELDING + crippling(6)) / 1200
    assert numbers(r, "q_u", "phi_q_w") == pytest.approx([q_u, 5 * E60])
    assert (r.replace(w="6 mm").ok, r.replace(w="6.1 mm").ok) == (True, False)
    assert numbers(r.replace(**HELD, t_d="12 mm"), "q_u") == pytest.approx([500e3 / 1200])


def test_welds_of_a_panels_doubler():
    r = changed(e090.panel_zone, **JOINT, groove_welds=False)
    assert open_inputs(r) == {"w": pytest.approx(412_110 / 360 / (8 * E60), rel=1e-4)}
    assert r.replace(w="9 mm").ok and not r.replace(groove_welds=True).conditions


def test_a_slender_panel_buckles_before_it_yields():
    r = changed(e090.panel_zone, **JOINT | {"section": "I 900x300x18x6", "t_d": None, "P_u": "0 kN"})
    assert magnitude(r.capacity) == pytest.approx(0.9 * 910_000 * 5400 / 144**2)
    for h, share in ((690, 1), (700, 491 * sqrt(5 / 250) / 70)):
        assert_values(r.replace(section=f"I {h + 40}x300x20x10"), {"capacity": 1.35 * (h + 40) * share * kN})


def test_plates_too_thick_for_their_grade_cannot_pass():
    assert changed(e090.panel_zone, plate_steel="S355", t_d="60 mm").status == "incomplete"
    assert e090.concentrated_force(**MEMBER, plate_steel="S355", t_d="60 mm").status == "incomplete"


@pytest.mark.parametrize("text", [e090, lrfd_notes])
def test_flange_to_web_welds(text):
    q_u = 820e3 * 9000 * 760 / ((450 * 1540**3 - 442 * 1500**3) / 12)
    r = changed(text.plate_girder, steel="250/400 MPa", w=None)
    assert numbers(r, "q_u", "w_req") == pytest.approx([q_u, q_u / (2 * E60)])
    assert "the flange-to-web welds" in r.not_covered
    assert numbers(r.replace(w="8 mm"), "phi_q_w", "phi_q_BM") == pytest.approx([16 * E60, 1440])
    assert broken(r.replace(w="1.5 mm")) == ["Weld metal"] + ["Minimum fillet size"] * (text is lrfd_notes)


@pytest.mark.parametrize("section", ["I 1550x500x30x8x300x20", "I 1550x300x20x8x500x30"])
def test_the_flange_with_the_greater_first_moment_sizes_the_welds(section):
    y = (15_000 * 15 + 12_000 * 780 + 6000 * 1540) / 33_000
    I = 15_000 * ((y - 15) ** 2 + 75) + 12_000 * ((780 - y) ** 2 + 187_500) + 6000 * ((1540 - y) ** 2 + 400 / 12)
    assert numbers(changed(e090.plate_girder, section=section), "q_u") == pytest.approx([820e3 * 15_000 * (y - 15) / I])


def test_a_stocky_web_needs_more_than_light_fillets():
    r = e090.plate_girder("I 840x400x20x20", STRONG, "0 m", "100 kN*m", "2000 kN")
    q_u = 2000e3 * 8000 * 410 / ((400 * 840**3 - 380 * 800**3) / 12)
    assert open_inputs(r) == {"w": pytest.approx(q_u / (10 * E60))}


def test_defaults_of_a_girder():
    assert open_inputs(changed(e090.plate_girder, stiffeners=None, V_u="900 kN", M_u="2000 kN*m")) == {
        "stiffeners": None
    }
    r = e090.hybrid_beam("I 640x300x20x10x200x20", STRONG, "250/400 MPa", "8 m", M_u="700 kN*m")
    assert open_inputs(r) == {"compressed": pytest.approx(r.replace(compressed="bottom").ratio)}
    r = changed(e090.stiffener_area, F_yw="345 MPa", V_u="1300 kN", A_st="20 cm2")
    assert open_inputs(r) == {"F_yst": None}


@pytest.mark.parametrize(
    ("changes", "counted"),
    [
        ({"V_u": "286 kN"}, False),
        ({"V_u": "287 kN"}, True),
        ({"V_u": None}, True),
        ({"V_u": None, "t_w": "21.5 mm"}, True),
        ({"V_u": None, "t_w": "21.7 mm"}, False),
        ({"V_u": "1 kN", "t_w": "5.7 mm"}, True),
        ({"V_u": "1 kN", "t_w": "5.8 mm"}, False),
    ],
)
def test_stiffeners_are_checked_where_the_web_needs_them(changes, counted):
    assert bool(broken(changed(e090.tension_field, I_st="1 cm4", **changes))) is counted


@pytest.mark.parametrize(
    ("check", "changes", "words"),
    [
        ("concentrated_force", {"w": "6 mm"}, "no stiffener or doubler"),
        ("concentrated_force", {"section": "I 120x300x20x8", "c": "40 mm"} | PAIR, "against the web"),
        ("panel_zone", {"w": "6 mm"}, "not both"),
        ("plate_girder", {"section": "W36X150"}, "rolled section"),
    ],
)
def test_refusals(check, changes, words):
    with pytest.raises(st.InputError, match=words):
        changed(getattr(e090, check), **changes)
