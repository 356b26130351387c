"""What each annotation accepts."""

import pytest

from steeltools import InputError
from steeltools._errors import FormulaError
from steeltools.units import kN, m, mm

POINTS = "tuple[tuple[Signed[Length], Signed[Length]], ...]"


@pytest.mark.parametrize(
    ("annotation", "given", "expected"),
    [
        ("Span", "4,5 m", 4.5 * m),
        ("OrZero[Force]", "0 kN", 0 * kN),
        ("Signed[Force]", "-2 kN", -2 * kN),
        ("Annotated[float, Between(-1, 1)]", "-1", -1),
        ("Force | None = None", " ", None),
        ("Length = 2 * mm", "", 2 * mm),
        ("OrZero[Length] = 0", "", 0 * mm),
        ("int", "3", 3),
        ("int", 3.0, 3),
        ("bool", "Sí", True),
        ("bool", "no", False),
        ("bool", False, False),
        ("Literal['LRFD', 'ASD']", " asd ", "ASD"),
        ("Literal['yes', 'no']", "si", "yes"),
        ("Literal[1, -1]", -1, -1),
        ("Literal[1, -1]", "-1", -1),
        ("Literal['a', 'A']", "A", "A"),
        ("tuple[Length, ...]", "50; 7,5 cm", (500 * mm, 75 * mm)),
        ("tuple[Length, ...]", "50 mm, 1 m", (50 * mm, 1 * m)),
        ("tuple[Length, ...]", 5 * mm, (5 * mm,)),
        (POINTS, "0, 0 mm; -75, 50 mm", ((0 * mm, 0 * mm), (-75 * mm, 50 * mm))),
    ],
)
def test_accepted(define, annotation, given, expected):
    assert define(f"x: {annotation}", "pass")(x=given).inputs["x"] == expected


@pytest.mark.parametrize(
    ("annotation", "given", "message"),
    [
        ("Length", None, "required"),
        ("Length", 5, "needs a unit"),
        ("Length", "0 mm", "greater than zero"),
        ("OrZero[Force]", "-1 kN", "negative"),
        ("Annotated[float, Between(-1, 1)]", 1.01, "at most 1"),
        ("Annotated[float, Between(-1, 1)]", -2, "at least -1"),
        ("int", 2.5, "whole number"),
        ("bool", "perhaps", "neither yes nor no"),
        ("bool", -1, "neither yes nor no"),
        ("Literal['x', 'y']", "z", "one of: x, y"),
        ("tuple[Length, ...]", "50; 75", "needs a unit"),
        ("tuple[Length, ...]", "50; -75 mm", "greater than zero"),
        ("tuple[Length, ...]", (), ""),
        (POINTS, "0, 0, 0 mm", "needs 2 values"),
    ],
)
def test_refused(define, annotation, given, message):
    with pytest.raises(InputError, match=f"^x: .*{message}"):
        define(f"x: {annotation}", "pass")(x=given)


@pytest.mark.parametrize(
    ("args", "given", "message"),
    [
        ((), {"Fy": "1 MPa"}, "Did you mean F_y"),
        ((), {"zzz": 1}, "It takes: F_y"),
        (("1 MPa",), {"F_y": "1 MPa"}, "given twice"),
        (("1 MPa", 2), {}, "takes only"),
    ],
)
def test_wrong_names(define, args, given, message):
    with pytest.raises(InputError, match=message):
        define("F_y: Stress", "pass")(*args, **given)


@pytest.mark.parametrize("parameters", ["a", "*a: float", "**a: float"])
def test_parameters_need_a_name_and_an_annotation(define, parameters):
    with pytest.raises(FormulaError, match="annotation"):
        define(parameters, "pass")
