"""A beam from its span and loads, against the closed forms of beam theory. Expected values are model-computed."""

from dataclasses import replace

import pytest

from steeltools import InputError, e090, lrfd_notes, sections
from steeltools.standards.lrfd.flexure.statics import Loaded
from steeltools.units import kN, m, mm
from tests.standards.cases import assert_values

BEAM = {"section": "W18X50", "steel": "A992", "L": "6 m", "self_weight": False}
UNIFORM = BEAM | {"w_D": "10 kN/m", "w_L": "5 kN/m"}  # 20 kN/m, factored.
POINT = BEAM | {"points": "2 m, 50 kN, 25 kN"}  # 100 kN, factored.
EI = 200_000 * 800 * 25.4**4 / 1e9  # kN·m²


@pytest.mark.parametrize(
    ("given", "support", "M_u", "V_u", "EI_Delta"),
    [
        (UNIFORM, "simply supported", 90, 60, 5 * 15 * 6**4 / 384),
        (UNIFORM, "cantilever", 360, 120, 15 * 6**4 / 8),
        (UNIFORM, "fixed ends", 60, 60, 15 * 6**4 / 384),
        (POINT, "simply supported", 800 / 6, 400 / 6, 75 * 2 * 32**1.5 / (9 * 3**0.5 * 6)),
        (POINT, "cantilever", 200, 100, 75 * 4 * 16 / 6),
        (POINT, "fixed ends", 3200 / 36, 100 * 16 * 10 / 216, 2 * 75 * 64 * 4 / (3 * 14**2)),
        (BEAM | {"points": "6 m, 50 kN, 25 kN"}, "cantilever", 600, 100, 75 * 216 / 3),
        (UNIFORM | {"points": "0 m, 50 kN, 0 kN; 6 m, 50 kN, 0 kN"}, "simply supported", 90, 60, 5 * 15 * 6**4 / 384),
    ],
)
@pytest.mark.parametrize("text", [e090, lrfd_notes])
def test_statics(text, given, support, M_u, V_u, EI_Delta):
    expected = {"M_u": M_u * kN * m, "V_u": V_u * kN, "Delta_T": EI_Delta / EI * m, "Delta_T_max": 25 * mm}
    r = text.beam(**given, support=support)
    assert_values(r, expected | {"Delta_L": EI_Delta / EI / 3 * m}, 1e-3)
    assert max(abs(M) for curve in r.figures[2].series for M in curve.y) == pytest.approx(M_u * 1e6)
    assert max(abs(V) for curve in r.figures[1].series for V in curve.y) == pytest.approx(V_u * 1e3)


def test_fixed_ends_neither_move_nor_turn():
    span = Loaded("fixed ends", 6, 3, ((1, 20), (4.5, 7)))
    assert span.sag(6) == pytest.approx(0, abs=1e-9)
    assert span.sag(6 - 1e-6) / 1e-6 == pytest.approx(0, abs=1e-4)


@pytest.mark.parametrize(
    ("given", "L_b", "by_e090", "by_course"),
    [
        (UNIFORM, 6, 12.5 / 11, 1),
        (UNIFORM | {"braces": "3 m"}, 3, 12.5 / 9.625, 12.5 / 9.625),
        (UNIFORM | {"braces": "4; 2; 2; 0 m"}, 2, 12.5 / (6.5 + 6 * 35 / 36), 1),
        (UNIFORM | {"deck": True}, 0, 1, 1),
        (UNIFORM | {"deck": True, "support": "fixed ends"}, 6, 12.5 / 5.25, 1),
        (UNIFORM | {"support": "cantilever"}, 6, 1, 1),
        (BEAM | {"support": "cantilever", "points": "6 m, 9 kN, 0 kN", "braces": "6 m"}, 6, 12.5 / 7.5, 1.75),
        (POINT | {"braces": "2 m", "points": "2 m, 100 kN, 0 kN", "L": "10 m"}, 8, 12.5 / 7.5, 1.75),
    ],
)
def test_each_text_has_its_own_gradient(given, L_b, by_e090, by_course):
    for text, C_b in ((e090, by_e090), (lrfd_notes, by_course)):
        capacity = text.flexure("W18X50", "A992", L_b * m, C_b).capacity
        assert_values(text.beam(**given), {"L_b": L_b * m, "C_b": C_b, "value": capacity})


@pytest.mark.parametrize(
    ("given", "w_u", "L_b"),
    [
        ({"w_L": "0 kN/m"}, 14, 0),
        ({"w_Lr": "2 kN/m"}, 21, 0),
        ({"w_Lr": "10 kN/m"}, 30.5, 0),
        ({"w_Lr": "10 kN/m", "garage": True}, 33, 0),
        ({"w_Lr": "10 kN/m", "w_W": "5 kN/m"}, 32, 0),
        ({"w_W": "10 kN/m"}, 27.5, 0),
        ({"w_W": "-20 kN/m"}, -17, 6),
        ({"self_weight": True}, 20 + 1.2 * 0.7297, 0),
        ({"w_D": "0 kN/m", "w_L": "0 kN/m"}, 0, 0),
    ],
)
@pytest.mark.parametrize("text", [e090, lrfd_notes])
def test_governing_combination(text, given, w_u, L_b):
    r = text.beam(**UNIFORM | given, deck=True)
    assert_values(r, {"w_u": w_u * kN / m, "M_u": abs(w_u) * 4.5 * kN * m, "L_b": L_b * m})


def test_hogging_compresses_the_bottom_of_an_unequal_i():
    section = sections.welded_i("500 mm", "250 mm", "16 mm", "10 mm", b_fb="180 mm", t_fb="16 mm")
    r = e090.beam(**UNIFORM | {"section": section}, support="cantilever")
    assert_values(r, {"value": e090.flexure(section, "A992", "6 m", compressed="bottom").capacity})


def test_deflection_can_govern():
    r = e090.beam(**UNIFORM, deck=True, n_L=6000)
    assert_values(r, {"governing": "Live-load deflection", "ratio": 25 * 6**4 / 384 / EI * 1000, "ok": False}, 1e-3)


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"braces": "7 m"}, "beyond the end"),
        ({"points": "7 m, 1 kN, 1 kN"}, "beyond the end"),
        ({"braces": ["1 m"] * 51}, "at most 50"),
    ],
)
def test_refusals(given, words):
    with pytest.raises(InputError, match=words):
        e090.beam(**UNIFORM | given)


def test_a_section_with_no_mass_cannot_add_its_weight():
    section = replace(sections.section("W18X50"), mass=0)
    with pytest.raises(InputError, match="mass is not known"):
        e090.beam(section, "A992", "6 m", "10 kN/m")
