"""Eccentric bolt groups and the bolts of a cover plate. Plain numbers are in kip and inches."""

import random
from math import cos, exp, hypot, radians, sin

import pytest

from steeltools import InputError, OutOfScope
from steeltools.lrfd_notes import bolt_group, bolt_group_fit, bolt_pattern, cover_plate_bolts
from steeltools.units import inch, kip, magnitude, mm
from tests.standards.cases import assert_values

FIVE = {"rows": 5, "columns": 1, "pitch": "3 in", "e": "8 in"}
PLATE = {"d": "3/4 in", "steel": "A36", "t": "1/4 in", "L_e": "1.25 in"}


# AISC Manual, Part 7, as quoted in the tests of github.com/Kodestruct/Kodestruct.Design (the first two) and in the
# examples of github.com/wcfrobert/ezbolt (Tables 7-6 and 7-7, with the worst bolt by the elastic method).
@pytest.mark.parametrize(
    ("rows", "columns", "e", "angle", "C", "elastic"),
    [
        (4, 1, 8, 0, 1.34, None),
        (3, 3, 3, 0, 5.79, None),
        (4, 1, 4, 0, 2.36, 40 / 18.87),
        (4, 2, 2, 45, 6.62, 113.1 / 20.67),
    ],
)
def test_published_coefficients(rows, columns, e, angle, C, elastic):
    result = bolt_group(rows, columns, "3 in", e * inch, "3 in", angle)
    assert_values(result, {"C": C, "value": C, "ok": None} | ({"C_e": elastic} if elastic else {}), 0.01)


def test_reference_case():
    """Model-computed from 6.3 to 6.5."""
    result = bolt_group(**FIVE, phi_r_n="15.9 kip", P_u="30 kip")
    assert_values(result, {"C": 2.036, "phi_P_n": "32.372 kip", "C_e": 1.7556, "C_a": 2.0567, "ok": True}, 1e-3)


def unbalanced(points, centre, e, e_y, angle, C):
    """What the bolts about a centre leave of the load's two forces and its moment, over the load."""
    (x_0, y_0), (p_x, p_y) = centre, (sin(radians(angle)), -cos(radians(angle)))
    arm = (e - x_0) * p_y - (e_y - y_0) * p_x
    radii = [hypot(x - x_0, y - y_0) for x, y in points]
    forces = [(1 - exp(-3.4 * r / max(radii))) ** 0.55 * (1 if arm > 0 else -1) for r in radii]
    F_x = sum(-R * (y - y_0) / r for R, r, (x, y) in zip(forces, radii, points, strict=True))
    F_y = sum(R * (x - x_0) / r for R, r, (x, y) in zip(forces, radii, points, strict=True))
    return F_x / C - p_x, F_y / C - p_y, sum(R * r for R, r in zip(forces, radii, strict=True)) / (C * arm) - 1


@pytest.mark.parametrize("seed", range(25))
def test_any_layout_is_in_equilibrium(seed):
    draw = random.Random(seed)
    points = [(draw.uniform(0, 400), draw.uniform(0, 600)) for _ in range(draw.randint(2, 12))]
    e, e_y, angle = draw.uniform(-900, 900), draw.uniform(-300, 300), draw.uniform(-180, 180)
    result = bolt_pattern([(x * mm, y * mm) for x, y in points], e * mm, angle=angle, e_y=e_y * mm)
    x, y = (sum(values) / len(points) for values in zip(*points, strict=True))
    centre = (x + magnitude(result["x_0"]), y + magnitude(result["y_0"]))
    assert unbalanced(points, centre, x + e, y + e_y, angle, result["C"]) == pytest.approx((0, 0, 0), abs=1e-4)
    assert_values(result, {"x_bar": x * mm, "y_bar": y * mm})


def test_converges_at_any_angle_from_a_nanometre_to_a_hundred_metres():
    draw = random.Random(4)
    for _ in range(600):
        rows, columns = draw.choice([(1, 2), (1, 3), (2, 1), (3, 1), (3, 3), (4, 2), (7, 1), (12, 4)])
        e = draw.choice([-1, 1]) * 10 ** draw.uniform(-6, 5)
        angle = draw.choice([0, 45, 90, 180, draw.uniform(-360, 360)])
        C = bolt_group.plain(rows, columns, 75.0, e, 75.0, angle)
        elastic = bolt_group.plain(rows, columns, 75.0, e, 75.0, angle, analysis="elastic")
        assert 0.98 * elastic <= C <= rows * columns * (1 + 1e-12)


@pytest.mark.parametrize(
    ("changes", "C"),
    [
        ({"e": "0 in"}, 5),
        ({"angle": 90}, 5),
        ({"rows": 1, "e": "0 in"}, 1),
        ({"e": "1e-9 in"}, 5 * 0.981505),
        ({"e": "1e-4 in"}, 5 * 0.981505),
        ({"e": "-8 in"}, 2.03595),
        ({"angle": 180}, 2.03595),
        ({"e": "6000 in"}, (2 * 6 * 0.981505 + 2 * 3 * (1 - exp(-1.7)) ** 0.55) / 6000),
        ({"analysis": "elastic"}, 1 / hypot(1 / 5, 8 * 6 / 90)),
    ],
)
def test_limiting_loads(changes, C):
    result = bolt_group(**FIVE | changes)
    assert_values(result, {"C": C})
    assert "<svg" in result._repr_html_()


def test_a_search_that_fails_says_so():
    with pytest.raises(InputError, match="did not converge"):
        bolt_group(**FIVE | {"e": "1e9 m"})


def test_a_large_group_has_no_table():
    assert "Force R on each bolt" in bolt_group(**FIVE).latex()
    assert "Force R on each bolt" not in bolt_group(12, 4, "3 in", "8 in", "3 in").latex()


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        (PLATE | {"P_u": "25 kip"}, {"capacity": 2.03595 * 0.75 * 1.25 * 0.25 * 58 * kip, "ok": True}),
        (PLATE | {"t": "1 in", "P_u": "33 kip"}, {"capacity": 2.03595 * 0.75 * 48 * 0.441786 * kip, "ok": False}),
        (PLATE | {"L_e": "3 in", "shear_planes": 2}, {"capacity": 2.03595 * 0.75 * 2.4 * 0.75 * 0.25 * 58 * kip}),
        (PLATE | {"L_e": "1 in", "P_u": "1 kip"}, {"governing": "Least edge distance", "ok": False}),
        (PLATE | {"L_e": "3 in", "pitch": "2 in"}, {"R_e": (2 - 13 / 32) * 0.25 * 58 * kip, "ok": False}),
        (PLATE | {"rows": 1, "e": "0 in"}, {"capacity": 0.75 * 1.25 * 0.25 * 58 * kip}),
        ({"d": "3/4 in", "P_u": "1 kip"}, {"ok": None}),
        ({"P_u": "20 kip"}, {"ok": None, "r_u": 20 / 2.03595 * kip}),
    ],
)
def test_verdict(given, expected):
    assert_values(bolt_group(**FIVE | given), expected, 2e-3)


def test_fit_for_two_lines():
    alpha, beta = 0.0125 + 0.0814 + 0.0555 - 0.00822, 0.651 - 0.0183 - 0.0313 + 0.00625
    exact = bolt_group(4, 2, "3 in", "10 in", "3 in").value
    assert_values(bolt_group_fit(4, 2, "10 in"), {"C_a": alpha * 108**beta, "value": exact})


@pytest.mark.parametrize("columns", [1, 2])
@pytest.mark.parametrize("rows", [2, 5, 12])
@pytest.mark.parametrize("e", [3, 6, 24])
def test_fit_is_near_the_exact_value_in_its_range(rows, columns, e):
    assert 0.91 < bolt_group_fit(rows, columns, e * inch)["C_a_over_C"] < 1.16


@pytest.mark.parametrize(
    "changes",
    [{"e": "2 in"}, {"e": "25 in"}, {"pitch": "6 in"}, {"rows": 13}, {"columns": 3}, {"columns": 2, "gauge": "5.5 in"}],
)
def test_fit_is_refused_outside_its_range(changes):
    given = FIVE | {"gauge": "3 in"} | changes
    assert "C_a" not in bolt_group(**given)
    with pytest.raises(OutOfScope, match="fit holds only"):
        bolt_group_fit(**given)


COVER = {"section": "I 500x200x20x10", "steel": "250/400 MPa", "b_p": "180 mm", "t_p": "12 mm", "d_b": "20 mm"}
I_BEAM = (200 * 500**3 - 190 * 460**3) / 12
SHIFT = 2160 * 256 / (12600 + 2160)
ONE_BOLT = 0.75 * 48 * 6.894757 * 314.159


@pytest.mark.parametrize(
    ("both", "Q", "I"),
    [
        (True, 2160 * 256, I_BEAM + 180 * (524**3 - 500**3) / 12),
        (False, 2160 * (256 - SHIFT), I_BEAM + 180 * (262**3 - 250**3) / 3 - 14760 * SHIFT**2),
    ],
)
def test_pitch_from_shear_flow(both, Q, I):
    s_q = 2 * ONE_BOLT / (1.2e6 * Q / I)
    result = cover_plate_bolts(**COVER, V_u="1200 kN", both=both, s="100 mm")
    assert_values(result, {"value": s_q * mm, "ratio": 100 / s_q, "ok": True})


def test_pitch_limits_of_a_cover_plate():
    greatest = 127 * 12 / (250 / 6.894757) ** 0.5 * mm
    assert_values(cover_plate_bolts(**COVER, V_u="50 kN"), {"value": greatest, "ok": None})
    assert not cover_plate_bolts(**COVER, V_u="50 kN", s="260 mm").ok
    assert cover_plate_bolts(**COVER, V_u="5000 kN").ok is False
    thin = cover_plate_bolts(**COVER | {"t_p": "4 mm"}, V_u="50 kN")
    assert_values(thin, {"capacity": f"{2 * 0.75 * 2.4 * 20 * 4 * 400} N"})


@pytest.mark.parametrize(
    ("check", "given", "message"),
    [
        (bolt_group, FIVE | {"rows": 1}, "single bolt"),
        (bolt_group, FIVE | {"columns": 2}, "gauge"),
        (bolt_group, FIVE | {"rows": 401}, "at most"),
        (bolt_group, FIVE | {"d": "3 in"}, "overlap"),
        (bolt_group, FIVE | PLATE | {"L_e": "0.4 in"}, "cuts the edge"),
        (bolt_group, FIVE | {"d": "1 in", "phi_r_n": "9 kip"}, "not both"),
        (bolt_pattern, {"bolts": "0, 0 mm; 0, 0 mm; 0, 75 mm", "e": "1 m"}, "same point"),
        (bolt_pattern, {"bolts": [(0 * mm, y * mm) for y in range(401)], "e": "1 m"}, "from 1 to"),
        (cover_plate_bolts, COVER | {"V_u": "1 kN", "n": 9}, "do not fit"),
        (cover_plate_bolts, COVER | {"V_u": "1 kN", "section": "C10X20"}, "equal flanges"),
    ],
)
def test_refusals(check, given, message):
    with pytest.raises(InputError, match=message):
        check(**given)


def test_a_plate_given_with_no_bolt_is_reported():
    result = bolt_group(4, 1, "3 in", "6 in", phi_r_n="10 kip", P_u="5 kip", t="1/8 in")
    assert "were not used" in result.warnings[0]


def test_the_sheet_has_no_english_subscripts():
    sheet = bolt_group(**bolt_group.example).latex(lang="es")
    assert "C_{e}" in sheet and "elastic" not in sheet and "fit" not in sheet
