"""The course's load combinations and members in tension. Expected values are model-computed from the clauses."""

import pytest

from steeltools import InputError, OutOfScope, e090, sections
from steeltools import lrfd_notes as notes
from steeltools.units import inch, kip, ksi
from tests.standards.cases import assert_values

LOADS = {"D": "100 kip", "L": "120 kip", "L_r": "20 kip", "S": "30 kip", "R": "10 kip", "W": "60 kip", "E": "40 kip"}


def test_the_six_combinations():
    expected = {"U_1": 140, "U_2": 327, "U_3": 228, "U_4": 273, "U_5": 240, "U_min": 12, "U_max": 327}
    r = notes.load_combinations(**LOADS)
    assert_values(r, {name: value * kip for name, value in expected.items()} | {"regime": "Combination 1.4b"})


@pytest.mark.parametrize(
    ("given", "U_5"),
    [
        ({"L": "10 kip"}, 120 + 60 + 6),
        ({"garage": True}, 120 + 60 + 120),
        ({"w_L": "101 psf"}, 120 + 60 + 120),
        ({"w_L": "100 psf"}, 120 + 60 + 60),
    ],
)
def test_earthquake_acts_with_live_load_or_snow(given, U_5):
    assert_values(notes.load_combinations(**LOADS | given), {"U_5": U_5 * kip})


def test_earthquake_differs_from_e090():
    assert_values(e090.load_combinations(**LOADS), {"U_5": (120 + 40 + 60 + 6) * kip})
    assert_values(notes.moment_combinations("10 kN*m", E="100 kN*m"), {"value": "162 kN*m", "U_min": "-141 kN*m"})
    assert_values(e090.moment_combinations("10 kN*m", E="100 kN*m"), {"value": "112 kN*m", "U_min": "-91 kN*m"})


def test_negative_effects():
    assert_values(notes.load_combinations("10 kN", L="-4 kN", E="2 kN"), {"U_5_min": "7 kN", "U_min": "5.6 kN"})
    r = notes.line_load_combinations("-10 kN/m", L="-4 kN/m", S="-5 kN/m", E="20 kN/m")
    assert_values(r, {"value": "-44 kN/m", "U_max": "21 kN/m", "regime": "Combination 1.4e"})


@pytest.mark.parametrize(
    ("given", "w_n"),
    [
        ({"d_b": "0.75 in", "holes": "0, 2.5 in; 1.5, 5.5 in; 0, 8.5 in"}, 8.75),
        ({"d_b": "0.75 in", "holes": "0, 2.5 in; 4, 5.5 in; 0, 8.5 in"}, 11 - 2 * 0.875),
        ({"d_b": "0.75 in", "n_h": 2}, 9.25),
        ({"d_h": "13/16 in", "n_h": 2}, 9.25),
        ({"d_b": "0.75 in", "holes": "0, -2 in; 2, 2.5 in", "angle": True}, 11 - 1.75 + 4 / (4 * 4)),
    ],
)
def test_net_area(given, w_n):
    assert_values(notes.net_area("11 in", "0.5 in", **given), {"w_n": w_n * inch, "A_n": w_n / 2 * inch**2})


def test_hole_deduction_differs_from_e090():
    given = {"b": "200 mm", "t": "10 mm", "d_h": "22 mm", "n_h": 2}
    assert_values(notes.net_area(**given), {"w_n": "152.825 mm"})
    assert_values(e090.net_area(**given), {"w_n": "152 mm"})


FLANGES = {"connection": "flanges of a W, M, S or tee", "b_f": "8.02 in", "d": "10.1 in"}
PLATE = {"connection": "plate with edge welds", "w": "6 in"}


@pytest.mark.parametrize(
    ("given", "U"),
    [
        (FLANGES | {"n_l": 3}, 0.9),
        (FLANGES | {"n_l": 3, "b_f": "6.7 in"}, 0.85),
        (FLANGES | {"n_l": 2}, 0.75),
        (FLANGES | {"welded": True}, 0.9),
        ({"n_l": 4}, 0.85),
        ({}, 0.75),
        ({"connection": "all elements"}, 1),
        (PLATE | {"l": "12 in"}, 1),
        (PLATE | {"l": "10 in"}, 0.87),
        (PLATE | {"l": "6 in"}, 0.75),
    ],
)
def test_shear_lag(given, U):
    assert_values(notes.effective_net_area("11.13 in2", **given), {"U": U, "A_e": 11.13 * U * inch**2})


@pytest.mark.parametrize(("A_g", "A_e", "gross", "net"), [(13.3, 10.017, 598.5, 488.33), (3, 2.61, 135, 127.24)])
def test_yield_and_rupture(A_g, A_e, gross, net):
    r = notes.tensile_strength(A_g * inch**2, A_e * inch**2, "50 ksi", "65 ksi")
    assert_values(r, {"phi_P_ny": gross * kip, "capacity": net * kip})


BOLTS = {"d_b": "0.75 in", "n_l": 3}
WELDS = {"connection": "longitudinal welds"}


@pytest.mark.parametrize(
    ("section", "given", "A_e"),
    [
        ("W10X45", BOLTS | {"n_h": 4, "L": "5 m"}, 0.9 * (13.3 - 4 * 0.875 * 0.62)),
        ("W18X50", BOLTS | {"n_h": 4}, 0.85 * (14.7 - 4 * 0.875 * 0.57)),
        ("W10X45", BOLTS | {"n_h": 2, "connected": "web"}, 0.85 * (13.3 - 2 * 0.875 * 0.35)),
        ("W10X45", BOLTS | {"holes": "0, -2.75 in; 0, 2.75 in"}, 0.9 * (13.3 - 4 * 0.875 * 0.62)),
        ("W10X45", {"n_l": 2}, 0.75 * 13.3),
        ("W10X45", {"connection": "transverse welds"}, 2 * 8.02 * 0.62),
        ("W10X45", WELDS | {"connected": "all elements"}, 13.3),
        ("WT5X22.5", WELDS, 0.9 * 6.63),
        ("WT9X25", WELDS, 0.85 * 7.34),
        ("L4X4X3/8", BOLTS | {"n_h": 1, "l": "6 in"}, 0.85 * (2.86 - 0.875 * 0.375)),
        ("HSS6X6X1/2", WELDS, 0.85 * 9.74),
        (sections.plate("6 in", "0.5 in"), WELDS | {"l": "10 in"}, 2.61),
        (sections.round_bar("1 in"), {}, 0.7854),
    ],
)
def test_member(section, given, A_e):
    r = notes.tension(section, "50/65 ksi", **given)
    assert_values(r, {"A_e": A_e * inch**2, "phi_P_nu": 0.75 * 65 * A_e * kip}, 2e-3)


def test_shear_lag_differs_from_e090():
    given = {"section": "L4X4X3/8", "steel": "A36", "connection": "longitudinal welds", "l": "4 in"}
    assert_values(notes.tension(**given), {"U": 0.85})
    assert_values(e090.tension(**given), {"U": 1 - 1.13 / 4}, 2e-3)


def test_rod_takes_the_resistance_factor_that_the_notes_omit():
    r = notes.threaded_rod("1 in", "50/65 ksi")
    assert_values(r, {"capacity": 0.75 * 0.75 * 65 * 0.785398 * kip, "governing": "Rupture at the threads"})
    assert "Corrected" in r.latex()


def test_sizing():
    given = {"P_u": "200 kip", "steel": "36/58 ksi", "U": 0.85, "A_h": "1 in2"}
    assert_values(notes.tension_sizing(**given, L="300 in"), {"A_g": (200 / 36.975 + 1) * inch**2, "r_min": "1 in"})
    assert_values(notes.tension_sizing(**given | {"U": 1}), {"A_g": 200 * kip / (32.4 * ksi)})
    assert_values(notes.tension_sizing(**given, P_uc="11 kip", phi_P_nc="20 kip"), {"ratio": 1.1, "ok": False})


TIE = {"section": "W10X45", "steel": "A36"}
AREA = {"b": "11 in", "t": "0.5 in"}
STRENGTH = {"A_g": "3 in2", "A_e": "2 in2", "F_y": "36 ksi", "F_u": "58 ksi"}


@pytest.mark.parametrize(
    ("check", "given", "error", "words"),
    [
        ("tension", TIE | {"n_l": 1}, OutOfScope, "one bolt"),
        ("tension", TIE | {"d_b": "1 in"}, InputError, "number of holes"),
        ("tension", TIE | {"n_h": 2}, InputError, "diameter of the bolts"),
        ("tension", TIE | BOLTS | {"n_h": 19, "connection": "transverse welds"}, InputError, "leaves nothing"),
        ("tension", TIE | WELDS | {"section": sections.plate("6 in", "0.5 in")}, InputError, "length of the"),
        ("net_area", AREA | {"d_b": "1 in"}, InputError, "number of holes"),
        ("net_area", AREA | {"d_b": "1 in", "n_h": 1, "holes": "0, 1 in"}, InputError, "not both"),
        ("net_area", AREA | {"d_b": "1 in", "holes": "0, 0 in; 0, 11 in"}, InputError, "do not fit"),
        ("effective_net_area", {"A": "3 in2", **PLATE, "l": "5 in"}, OutOfScope, "may not be shorter"),
        ("effective_net_area", {"A": "3 in2", **PLATE}, InputError, "needs this input"),
        ("effective_net_area", {"A": "3 in2", **FLANGES, "d": None}, InputError, "needs this input"),
        ("tensile_strength", STRENGTH | {"A_e": "4 in2"}, InputError, "cannot exceed"),
        ("tensile_strength", STRENGTH | {"F_u": "30 ksi"}, InputError, "cannot be less"),
        ("tension_sizing", {"P_u": "1 kip", "steel": "A36", "P_uc": "1 kip"}, InputError, "design strength"),
    ],
)
def test_refusals(check, given, error, words):
    with pytest.raises(error, match=words):
        getattr(notes, check)(**given)
