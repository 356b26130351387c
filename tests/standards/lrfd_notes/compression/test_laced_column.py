"""Built-up columns of the course, and where they part from E.090. Values are model-computed from the clauses."""

from math import hypot, pi, sqrt

import pytest

from steeltools import e090, lrfd_notes, sections
from steeltools.calc import plain
from tests.standards.cases import assert_values

E = 29_000 * 6.894757
C12, L4 = (plain(sections.section(name)) for name in ("C12X30", "L4X4X3/8"))
COLUMN = {"section": "C12X30", "steel": "250/400 MPa", "KL_x": "3 m", "KL_y": "7 m", "b": "300 mm"}
COLUMN |= {"b_b": "50 mm", "t_b": "8 mm", "g": "200 mm"}


def strength(A_g, slenderness):
    return 0.85 * A_g * 0.658 ** (slenderness**2 * 250 / (pi**2 * E)) * 250


@pytest.mark.parametrize(
    ("t", "staggered", "course", "peru"),
    [
        ("0.5 in", False, "10.583 in", "270.05 mm"),
        ("1 in", False, "12 in", "300 mm"),
        ("0.5 in", True, "15.833 in", "403.05 mm"),
        ("1 in", True, "18 in", "450 mm"),
    ],
)
def test_stitch_spacing(t, staggered, course, peru):
    for text, expected in ((lrfd_notes, course), (e090, peru)):
        assert_values(text.built_up_spacing("14 in", t, "36 ksi", staggered=staggered), {"value": expected})


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ({"a": "1000 mm"}, {"value": 85, "ok": True}),
        ({"a": "1400 mm"}, {"value": hypot(85, 20), "ok": True}),
        ({"a": "800 mm", "snug": True}, {"value": hypot(85, 40)}),
        ({"a": "1800 mm"}, {"ok": False}),
        ({"a": "1800 mm", "KL_over_r_x": 95}, {"value": hypot(85, 40), "ok": True}),
    ],
)
def test_modified_slenderness(given, expected):
    assert_values(lrfd_notes.modified_slenderness(85, r_i="20 mm", **given), expected)


def test_e090_is_stricter_with_welded_connectors():
    given = {"r_i": "20 mm", "r_ib": "30 mm", "h": "60 mm"}
    assert_values(e090.modified_slenderness(85, "1000 mm", **given), {"value": sqrt(85**2 + 0.41 * (100 / 3) ** 2)})
    assert e090.modified_slenderness(85, "1400 mm", **given).ok is False


def test_two_channels():
    r = lrfd_notes.laced_column(**COLUMN)
    phi_P_n = strength(2 * C12.A, 7000 / hypot(C12.r_y, 150 - C12.x_bar))
    expected = {"capacity": f"{phi_P_n} N", "P_b": f"{0.02 * phi_P_n / sqrt(3)} N", "l_over_r": 100}
    assert_values(r, expected | {"phi_P_nb": f"{strength(400, 100)} N", "l_min": "200 mm", "t_min": "4 mm"})
    assert [reading.status for reading in r.readings].count("corrected") == 1
    assert e090.laced_column(**COLUMN).capacity < 0.998 * r.capacity


def test_four_angles_with_snug_bolts():
    changes = {"section": "L4X4X3/8", "b": "450 mm", "KL_x": "9 m", "g": "350 mm", "lacing": "double", "theta": 45}
    slenderness = hypot(9000 / hypot(L4.r_x, 225 - L4.y_bar), 350 / L4.r_z)
    r = lrfd_notes.laced_column(**COLUMN | changes, snug=True)
    assert_values(r, {"capacity": f"{strength(4 * L4.A, slenderness)} N"})


def test_single_lacing_ends_at_15_inches_or_375_mm():
    wide = COLUMN | {"b": "450 mm", "g": "378 mm"}
    for text, warned in ((lrfd_notes, False), (e090, True)):
        assert any("double lacing" in warning for warning in text.laced_column(**wide).warnings) is warned


@pytest.mark.parametrize(("snug", "slenderness"), [(True, 102.45), (False, 81.216)])
def test_reference_case_of_modified_slenderness(snug, slenderness):
    """Model-computed from equations 3.12 and 3.13."""
    assert_values(lrfd_notes.modified_slenderness(80, "48 in", "0.75 in", snug), {"value": slenderness})
