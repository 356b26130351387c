"""Each limit of Chapter 13, just met and just passed. Values are model-computed from the clauses; bare ones are mm."""

import pytest

from steeltools import InputError
from tests.standards.cases import assert_values
from tests.standards.e090.test_fabrication import FLUSH, GROUP_1, SQUARE, WELDED_COLUMN, run

WELD, CYCLIC = {"t": 10, "u": 0}, {"t": 10, "service": "cyclic"}


@pytest.mark.parametrize(
    ("name", "given", "key", "limit"),
    [
        ("weld_acceptance", WELD | {"l_w": 10, "l": 500}, "Delta_w", 1.6),
        ("weld_acceptance", WELD | {"s_300": 15}, "s_25", 10),
        ("weld_acceptance", WELD | {"s_25": 5}, "s_300", 19),
        ("weld_acceptance", CYCLIC | {"n_p": 1}, "d_p", 2),
        ("thermal_cutting", {"t": 20, "h_n": 6}, "rho_A", 0.02),
        ("thermal_cutting", {"t": 20, "R_a": 0, "rho_A": 0.5}, "h_n", 5),
        ("thermal_cutting", {"t": 20, "R_a": 0, "h_d": 10}, "l_d", 25),
        ("thermal_cutting", {"t": 20, "R_a": 0, "l_d": 30}, "h_d", 3),
        ("hole_making", {"d": 8, "A514": True}, "t", 11),
        ("hole_making", {"d": 20, "A514": True, "made": "sub-punched and reamed"}, "t", 13),
        ("hole_making", {"d": 20}, "t_s", 6),
        ("hole_making", {"d": 20}, "i", 0.05),
        ("weld_fit_up", {"joint": "butt", "t": 8}, "g", 16),
        ("weld_fit_up", {"joint": "butt", "t": 20}, "g", 19),
        ("weld_profile", {"face": FLUSH, "t": 10}, "u", 0.5),
        ("weld_profile", {"face": FLUSH, "t": 40}, "u", 1),
        ("weld_profile", {"face": FLUSH, "t": 40}, "R_a", 0.0063),
        ("mill_tolerance", {"item": "depth", "d": 305, "b_f": 150, "L": "9 m"}, "rho", 1.025),
    ],
)
def test_greatest_value(name, given, key, limit):
    assert [run(name, **given, **{key: limit * share}).ok for share in (0.99, 1, 1.01)] == [True, True, False]


BEAM = {"d": 305, "b_f": 150, "L": "9 m"}


@pytest.mark.parametrize(
    ("name", "given", "value"),
    [
        ("thermal_cutting", {"t": 101}, 0.05),
        ("hole_making", {"d": 2.05}, 5.05),
        ("weld_profile", {"face": "fillet", "W": 8.1}, 3),
        ("shop_tolerance", {"item": "specified camber", "L": "18.1 m"}, 13 + 2 * 3.2),
        ("shop_tolerance", {"item": WELDED_COLUMN, "L": "14.3 m"}, 10.3),
        ("mill_tolerance", BEAM | {"item": "sweep", "use": SQUARE, "L": "14.3 m"}, 10.32),
        ("mill_tolerance", BEAM | {"item": "sweep", "use": SQUARE, "L": "6 m"}, 6.4),
        ("mill_tolerance", BEAM | {"item": "length", "d": 610, "L": "9.1 m"}, 11.6),
        ("mill_tolerance", BEAM | {"item": "length", "d": 611, "L": "10.55 m"}, 16.2),
        ("mill_tolerance", BEAM | {"item": "flanges out of square", "d": 306}, 8),
        ("erection_tolerance", {"item": "exterior column, inwards", "n": 30}, 40),
        ("erection_tolerance", {"item": "exterior column, outwards", "n": 40}, 75),
        ("erection_tolerance", {"item": "exterior column, along the building", "n": 30}, 65),
        ("erection_tolerance", {"item": "envelope of the exterior columns", "L": "120 m"}, 53),
    ],
)
def test_value_beside_a_threshold(name, given, value):
    assert_values(run(name, **given), {"value": f"{value} mm"})


@pytest.mark.parametrize(
    ("name", "given", "expected"),
    [
        ("bolt_inspection", {"n": 100}, {"value": 10}),
        ("base_plate_finish", {"t": 51}, {"value": 2}),
        ("weld_acceptance", CYCLIC, {"n_p_max": 1}),
        ("preheat", {"t": 10, "grade": GROUP_1, "T_a": "-18.1 °C"}, {"ok": False}),
    ],
)
def test_other_thresholds(name, given, expected):
    assert_values(run(name, **given), expected)


@pytest.mark.parametrize(
    ("name", "given", "key", "limit", "words"),
    [
        ("thermal_cutting", {"t": 50, "l_d": 30}, "h_d", 6, "completely"),
        ("weld_fit_up", {"joint": "fillet", "t": 10}, "g", 1.6, "Add the opening"),
        ("weld_profile", {"face": FLUSH, "t": 10}, "R_a", 0.0032, "parallel"),
    ],
)
def test_advice_starts_above_a_limit(name, given, key, limit, words):
    sheets = [run(name, **given, **{key: limit * share}).sheet() for share in (1, 1.01)]
    assert [any(words in row.label for row in sheet.rows) for sheet in sheets] == [False, True]


def test_an_exterior_column_has_a_sense():
    with pytest.raises(InputError, match="senses"):
        run("erection_tolerance", item="exterior column, inwards", n=5, Delta=-10)
